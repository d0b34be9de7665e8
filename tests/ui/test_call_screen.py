import pytest
from textual import events
from textual._xterm_parser import XTermParser

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.session import Session
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.call.tools import Taps
from tests.calls import NOON, WELL, codes, of
from tests.ui.driving import burst, click, screen_text

ENTRY = "12 oak\r34\rchest pain\r10\r21\r67\r1yy"


class Desk:
    def __init__(self, store, agency="san-joaquin-2011", listen=False):
        self.seconds, self.store, self.recorder = 0.0, store, Recorder(store)
        self.call = Call(load_agency(agency), Clock(NOON, lambda: self.seconds), listen=listen)
        self.screen = CallScreen(
            Session(self.call, self.recorder), lambda: Session.begin(self.call.agency, self.recorder, "")
        )
        self.app = EmdApp(self.screen)


@pytest.fixture
def desk(home):
    desks = []
    yield lambda *args: desks.append(Desk(str(home / "calls.db"), *args)) or desks[-1]
    for each in desks:
        each.recorder.close()


@pytest.mark.lowest
async def test_keys_typed_ahead_each_reach_their_own_question(desk):
    at = desk()
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, ENTRY + "ynn")
        shown = screen_text(at.app)
    assert [data["value"] for data in of(at.call, "answer")] == [
        *("12 oak", "34", "chest pain", "10", "second", 1, 67, "male", "yes", "yes", "yes", "no", "no")
    ]
    for text in ("10-D-2 DELTA", "Ambulance and EMR, Code 3", "Speaks in sentences: No", "III, card 10, Delta", "0:00"):
        assert text in shown
    with open_store(at.store) as store:
        assert len(store.events(at.call.id)) == len(at.call.events)


@pytest.mark.parametrize(("typed", "values"), [("yes\rnope\r", ["yes", "no"]), ("not sure\r", ["no", "unknown"])])
async def test_a_word_spelled_out_does_not_spill_into_the_next_question(desk, typed, values):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, ENTRY + "y" + typed)
    assert [data["value"] for data in of(at.call, "answer")][11:] == values


def kitty(text):
    """As a terminal with the kitty keyboard protocol sends it: Shift is a key of its own, and stays down for Enter."""
    shift, keys = "\x1b[57441;2u", {"\r": "\x1b[13;2u", "\b": "\x1b[127;2u", " ": "\x1b[32;2;32u"}
    return "".join(shift + keys.get(key, f"\x1b[{ord(key.lower())};2;{ord(key)}u") for key in text)


async def test_the_kitty_keyboard_protocol(desk):
    at = desk()
    async with at.app.run_test() as pilot:
        for text, then in ((kitty("OAK SX\bT\r"), ENTRY[7:]), (kitty("YES\rNO"), "")):
            for event in XTermParser().feed(text):
                at.app.post_message(event)
            await burst(pilot, *filter(None, [then]))
    values = [data["value"] for data in of(at.call, "answer")]
    assert (values[0], values[10:], at.screen.console.field.typed) == ("OAK ST", ["yes", "no"], "")


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        (["left", "left", "left", "k"], "12 Oak St"),
        (["home", "delete", "4", "end", "."], "42 Oa St."),
        (["ctrl+left", "ctrl+w", "Elm "], "12 Elm St"),
        (["home", "ctrl+right", "B", "ctrl+delete"], "12B St"),
        (["alt+left", "alt+backspace", "backspace", "th "], "12th St"),
        (["left", "left", "ctrl+u", "backspace"], "St"),
    ],
)
async def test_typed_text_can_be_edited(desk, keys, text):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, "12 Oa St", *keys, "\r")
    assert at.call.state.facts["location"] == text


async def test_a_correction_starts_from_the_old_text(desk):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(
            pilot, "12 oak\r", "f3", "end", " st\r34\r", "f4", "location\r", "home", "4\r", "f4", "callback\r56\r"
        )
        assert (at.call.state.facts["location"], at.call.state.facts["callback"]) == ("412 oak st", "56")
        await burst(pilot, ENTRY[10:], "f4", "age\r6x\r", "backspace", "8\r")
    assert at.call.state.facts["age"] == 68


async def test_the_mouse_answers_corrects_scrolls_and_presses_keys(desk):
    at = desk()
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "12 ak")
        await click(pilot, "ak ")
        await burst(pilot, "o\r34\rchest pain\r")
        await click(pilot, "Chest Pain /")
        await click(pilot, "With the patient")
        await burst(pilot, "1\r67\r1y")
        assert "need the ambulance" not in screen_text(at.app)
        await burst(pilot, *["pageup"] * 5)
        assert "need the ambulance" in screen_text(at.app)
        await click(pilot, "Sex: Male")
        await click(pilot, "Female")
        await click(pilot, "F2 Changed")
    facts = at.call.state.facts
    assert (facts["location"], facts["card"], facts["party"], facts["sex"]) == ("12 oak", "10", "second", "female")
    assert at.call.state.changing


@pytest.mark.parametrize("strike", ["key", "click", "menu"])
async def test_what_was_heard_stands_beside_the_cards_and_can_be_struck_out(desk, strike):
    at = desk("merced", True)
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "12 oak\r34\rmy husband is 67 and has chest pain\r")
        assert "Age: 67" in screen_text(at.app)
        if strike == "click":
            await click(pilot, "Age: 67")
        else:
            key = next(item.key for item in at.screen.console.heard if item.id == "age")
            await burst(pilot, *([key] if strike == "key" else ["ctrl+x", "age\r"]))
        await burst(pilot, "chest\r")
    facts = at.call.state.facts
    assert (facts["card"], facts["sex"], "age" in facts) == ("10", "male", False)


async def test_a_digit_may_begin_an_amount(desk):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, ENTRY.replace("chest pain\r10", "hurt\r17"))
        while at.call.prompt.id != "fall_height":
            at.screen.console.give(WELL.get(at.call.prompt.id, "no"))
            assert not at.screen.console.message
        await burst(pilot, "12 feet\r")
    assert at.call.state.facts["fall_height"] == "long"


async def test_caller_text_stays_text(desk):
    at = desk()
    async with at.app.run_test(size=(120, 40)) as pilot:
        await burst(pilot, "[/b] [NOT BREATHING] 日本\r")
        at.app.post_message(events.Paste("one\r\ntwo\n\x1b[2J"))
        await burst(pilot, "\r")
        assert "[/b] [NOT BREATHING] 日本" in screen_text(at.app)
        assert "\x1b" not in screen_text(at.app)
    assert (at.call.state.facts["callback"], at.call.prompt.id) == ("one two \x1b[2J", "complaint")


async def test_the_default_counts_down_and_fires_with_no_key(desk):
    at = desk("san-joaquin-2023")
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "12 oak\r555-01")
        assert "Delta default in 2:00" in screen_text(at.app)
        at.seconds = 120
        while not at.call.state.sent:
            await pilot.pause(0.1)
        await burst(pilot, "42")
        assert "32-D-0" in screen_text(at.app) and "II.F" in screen_text(at.app)
        await burst(pilot, "\r")
    assert at.call.state.facts["callback"] == "555-0142"


async def test_menus_correct_override_request_and_end(desk):
    at = desk("merced")
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, ENTRY + "n", "f4", "alert\ry", "f4", "age\r20\r", "f7", "21", "f6", "cancel the r\r8")
        assert "REFUSED, flagged" in screen_text(at.app)
        await burst(pilot, "f7", "3a dog\r", "f8", "1")
        assert "is closed" in screen_text(at.app)
    assert (codes(at.call)[0], codes(at.call)[-1]) == ("10-D-1", "10-E-0")
    assert [(data["id"], data["value"]) for data in of(at.call, "correction")] == [("alert", "yes"), ("age", 20)]
    assert (of(at.call, "note"), at.call.state.closed["reason"]) == ([{"text": "a dog"}], "arrived")


async def test_a_timer_answers_with_its_reading_and_escape_leaves_a_tool(desk):
    at = desk()
    async with at.app.run_test(size=(120, 40)) as pilot:
        await burst(pilot, ENTRY + "n", "f5", "stroke\r", "\x1b", "f5", "pulse\r")
        while at.call.prompt.id != "pulse_rate":
            await burst(pilot, "\r")
        for at.seconds in range(16):
            await burst(pilot, " ")
        await burst(pilot, "\r")
    assert at.call.state.facts["pulse_rate"] == 60 and "stroke_face" not in at.call.state.facts


async def test_one_key_says_that_the_patient_has_changed_even_from_help(desk):
    at = desk()
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, ENTRY, "f1")
        assert "Alert: Awake, and answering" in screen_text(at.app)
        await burst(pilot, "f2", "1")
        while at.call.prompt.tool != "metronome":
            await burst(pilot, "1")
        assert "110 a minute" in screen_text(at.app)
    assert codes(at.call) == ["9-E-1"]


@pytest.mark.parametrize("merged", ["alt+n", "™"])
async def test_escape_then_a_quick_key_is_both_keys(desk, merged):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, ENTRY, "f8", merged)
    assert not at.call.closed and codes(at.call) == ["10-D-1"]


async def test_a_note_may_hold_the_characters_that_escape_merges_into(desk):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, ENTRY, "ctrl+n", "103º, £5\r")
    assert (of(at.call, "note"), at.call.prompt.id) == ([{"text": "103º, £5"}], "alert")


@pytest.mark.parametrize("quit", ["ctrl+q", "ctrl+c"])
async def test_quitting_loses_nothing(desk, quit):
    at = desk()
    async with at.app.run_test() as pilot:
        await burst(pilot, "12 oak\r555-01", quit)
    with open_store(at.store) as store:
        assert store.summary(at.call.id).status == "interrupted"
        assert "555-01" in store.events(at.call.id)[-1].data["text"]
    assert f"--resume {at.call.id}" in at.app.parting


async def test_a_store_that_cannot_be_written_warns_and_the_call_goes_on(home):
    (home / "gone").write_text("a file where the store's folder should be")
    at = Desk(str(home / "gone" / "calls.db"))
    async with at.app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, ENTRY + "n")
        assert "The call goes on" in " ".join(line.strip(" │") for line in screen_text(at.app).splitlines())
        (home / "gone").unlink()
        (home / "gone").mkdir()
        await burst(pilot, "\r")
    at.recorder.close()
    with open_store(at.store) as store:
        assert store.summary(at.call.id).code == "10-D-1"


async def test_resizing_to_a_tiny_terminal_loses_nothing(desk):
    at = desk()
    async with at.app.run_test(size=(80, 24)) as pilot:
        for size, keys in (((20, 5), ENTRY[:9]), ((1, 1), ENTRY[9:]), ((200, 60), "y"), ((40, 12), "n")):
            await pilot.resize_terminal(*size)
            await burst(pilot, keys)
        assert "whole sentence" in screen_text(at.app)
    assert at.call.prompt.id == "full_sentence"


@pytest.mark.parametrize(
    ("tool", "taps", "now", "reading"),
    [
        ("pulse_count", [n / 2 for n in range(40)], 20, 120),
        ("pulse_count", [0, 1, 2], 3, None),
        ("breathing_timer", [0, 4, 8], 9, 4),
        ("breathing_timer", [0, 4], 16, 12),  # the breath that has not come counts
        ("breathing_timer", [], 20, 20),
        ("contraction_timer", [0, 200, 290], 300, 1.5),
    ],
)
def test_the_timers(tool, taps, now, reading):
    timer = Taps(tool, 0, pulse_seconds=15)
    for time in taps:
        timer.tap(time)
    assert timer.reading(now) == reading
