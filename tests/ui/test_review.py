import sqlite3
from datetime import timedelta

import pytest

from assistant.records.location import Unavailable
from assistant.records.recorder import Recorder
from assistant.records.store import Record, open_store
from assistant.review.desk import Desk
from assistant.settings import Settings
from assistant.ui.app import EmdApp
from assistant.ui.home import HomeScreen
from assistant.ui.review import ReviewScreen, queue
from assistant.ui.review.call import CallReview
from tests.calls import NO_RED_FLAGS, NOON, WELL, do, start
from tests.records.samples import run_sql
from tests.review.calls import HOSTILE, numbers, taken
from tests.ui import driving


@pytest.fixture
def store(home):
    Settings(time_zone="UTC").save()
    flagged = taken(5, "2026-02-10T09:00Z", agency="merced")
    next(event for event in flagged.events if event.type == "rule").data["flag"] = True
    with open_store(str(home / "calls.db"), create=True) as opened:
        opened.add_calls(
            [
                taken(1, complaint=HOSTILE, mode="training"),
                taken(2, dispatcher="Ben", callback="unknown", sent_at=75),
                taken(3, dispatcher=HOSTILE, location="unknown"),
                taken(4, "2026-03-20T09:00Z", age="30", alert="yes", complaint="pain at the Zanzibar café"),
                flagged,
            ]
        )
        yield opened


def review(*args, **options):
    return EmdApp(ReviewScreen(*args, **options))


async def burst(pilot, *parts):
    """What is on the screen afterwards, with its borders and line ends as single spaces."""
    await driving.burst(pilot, *parts)
    return " ".join(driving.screen_text(pilot.app).replace("│", " ").split())


@pytest.mark.lowest
async def test_the_queue_is_worst_first_and_every_filter_narrows_it(store):
    store.add_review(f"{2:016x}", "comment", "Sam", {"text": "Seen"})
    app = review(store.name, "Sam")
    async with app.run_test(size=(80, 24)) as pilot:
        listed = app.screen
        assert "=SUM(A1) [/b]" in await burst(pilot) and numbers(listed.rows) == [3, 2, 4, 1, 5]
        for keys, calls in {
            "f12026-02\r": [5],
            "f2Ben\r": [2],
            "f3merced\r": [5],
            "f417\r": [],
            "f410\rf5alpha\r": [4],
            "f6partial\r": [2],
            "f72": [5],
            "f83": [2],
            "f93": [1],
            "f93f91": [3, 2, 4, 1, 5],
            "/zanz CAFE\r": [4],
            "m\r25\r\r": [3, 2, 4, 1],
            "m2026-02\r\r\r": [5],
            "o": [4, 3, 2, 1, 5],
        }.items():
            await burst(pilot, f"x{keys}")
            assert numbers(listed.rows) == calls, keys
        assert "sample of 2, seed audit" in await burst(pilot, "m\r2\raudit\r") and len(listed.rows) == 2


async def test_a_whole_review_typed_ahead(store):
    app = review(store.name, "")
    async with app.run_test(size=(80, 24)) as pilot:
        keys = ("\rn", "down", "down", "cquiet [/b] start\rSam\r", "x1caller ID had it\r", "d12no read-back\r")
        await burst(pilot, *keys, "v90\rsThanks\r")
        shown = await burst(pilot)
        assert "» Sam: quiet [/b] start" in shown and "Partial compliance, 7 points" in shown
        assert "Signed" in await burst(pilot, "\x1b")
    assert [(entry.kind, entry.author, dict(entry.data)) for entry in store.reviews(f"{2:016x}")] == [
        ("comment", "Sam", {"seq": 3, "text": "quiet [/b] start"}),
        ("deviation_dismissed", "Sam", {"deviation": "callback_missing@5", "reason": "caller ID had it"}),
        ("deviation_added", "Sam", {"seq": 3, "section": "case_entry", "severity": "major", "reason": "no read-back"}),
        ("customer_service", "Sam", {"score": 90}),
        ("sign_off", "Sam", {"text": "Thanks"}),
    ]


async def test_words_that_could_not_be_saved_are_kept(store, monkeypatch):
    def refuse(*_):
        raise Unavailable("The disk is full.")

    app = review(store.name, "Sam", call=f"{1:016x}")
    async with app.run_test(size=(80, 24)) as pilot:
        assert "from 0 to 100" in await burst(pilot, "v101\r")
        with monkeypatch.context() as patch:
            patch.setattr(app.screen_stack[0].desk.store, "add_review", refuse)
            shown = await burst(pilot, "\x1bd23a long reason\r")
        assert "The disk is full." in shown and "a long reason" in shown
        assert "not saved yet" in await burst(pilot, "ctrl+q")
        await burst(pilot, "\r")
    assert [entry.data["reason"] for entry in store.reviews(f"{1:016x}")] == ["a long reason"]


async def test_words_meant_for_a_refused_command_do_not_act_as_commands(store):
    async with review(store.name, "Sam", call=f"{1:016x}").run_test(size=(80, 24)) as pilot:
        assert "no deviation to dismiss" in await burst(pilot, "x1said so")
        await burst(pilot, "\rcFine\r")
    assert [entry.kind for entry in store.reviews(f"{1:016x}")] == ["comment"]


async def test_a_call_plays_at_its_real_pace(store, monkeypatch):
    seconds = [1000.0]
    monkeypatch.setattr(CallReview, "now", staticmethod(lambda: seconds[0]))
    app = review(store.name, "Sam", call=f"{2:016x}")
    async with app.run_test(size=(80, 24)) as pilot:

        async def after(passed):
            seconds[0] += passed
            app.screen.tick()
            return await burst(pilot)

        await burst(pilot, " ")
        shown = await after(74)
        assert "Playing 1:14 of 1:15" in shown and "Sent 10-D-1" not in shown
        await burst(pilot, " ")
        assert "Playing" not in await after(500)
        await burst(pilot, " ")
        assert "Closed" in await after(1)
        assert "a gap of 1:15" in await burst(pilot, "home", "right", "right")


async def test_a_call_opens_on_a_summary_whose_lines_lead_to_their_events(store):
    async with review(store.name, "Sam", call=f"{2:016x}").run_test(size=(140, 40)) as pilot:
        shown, page = await burst(pilot, "1"), pilot.app.screen
        assert all(words in shown for words in ("Code 10-D-1 Not alert", "To dispatch: 1:15", "No callback number"))
        assert page.moments[page.place].event.type == "dispatch"
        await driving.click(pilot, "2 ✗")
        assert page.moments[page.place].event.data["id"] == "callback"


async def test_other_agencies_and_a_script_are_one_key_each(store, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    call = start("san-joaquin-2011", age="30", complaint=HOSTILE, **WELL, **NO_RED_FLAGS)
    do(call, "close", reason="completed")
    # As if the card had not had this question when the call was taken.
    older = [event for event in call.events if event.data.get("id") != "cocaine"]
    older = [type(e)(seq, e.time, e.offset, e.data) for seq, e in enumerate(older, 1)]
    store.add_calls([Record(call.id, older)])
    async with review(store.name, "Sam", call=call.id).run_test(size=(80, 24)) as pilot:
        assert "[/b]" in await burst(pilot)
        shown = await burst(pilot, "a")
        assert shown.count("Needs another answer") == 5
        assert "Wrote" in await burst(pilot, "\x1b\x1b\rw")
    assert [path.name for path in tmp_path.glob("*.yaml")] == ["call-10-D-1.yaml"]


@pytest.mark.lowest
async def test_the_dashboard_keeps_the_kinds_of_call_apart_at_any_size(store):
    async with review(store.name, "Sam").run_test(size=(80, 24)) as pilot:
        shown = await burst(pilot, "d")
        assert "Instructor-led: 4 calls" in shown and "2026-03-02 to 2026-03-08 2 52 s 75 s !50% !0% !50%" in shown
        assert "target 60" in shown and "█" in shown
        assert "=SUM(A1) [/b]" in await burst(pilot, "2")
        assert "10 Chest Pain" in await burst(pilot, "3")
        assert "Training: 1 call" in await burst(pilot, "4k")
        assert "no calls of this kind" in await burst(pilot, "1p2020-01\r")
        for size in ((12, 4), (200, 60)):
            await pilot.resize_terminal(*size)
            await burst(pilot, "p\r123\x1b\rc\x1b\x1bf\x1bd")
        assert "target 60" in await burst(pilot)


async def test_a_locked_store_holds_up_neither_the_screen_nor_quitting(store):
    other = sqlite3.connect(store.name, isolation_level=None)
    other.execute("BEGIN IMMEDIATE")
    async with review(store.name, "Sam").run_test(size=(80, 24)) as pilot:
        await burst(pilot, "ctrl+c")
        assert pilot.app.return_code == 0 and not pilot.app.screen.rows
    other.close()


async def test_a_long_queue_is_scored_and_paged_as_it_goes(home, monkeypatch):
    for name in ("_PAGE", "_AT_ONCE", "_AT_A_TIME"):
        monkeypatch.setattr(queue, name, 7)
    with open_store(None, create=True) as store:
        store.add_calls(taken(n, NOON + timedelta(hours=n), sent_at=70 if n == 20 else 30) for n in range(30))
    app = review(None, "Sam")
    async with app.run_test(size=(80, 24)) as pilot:
        while "Scoring" in await burst(pilot):
            pass
        assert "30 of 30" in await burst(pilot, *["pagedown"] * 4)
        assert numbers(app.screen.rows) == [20, *(n for n in range(29, -1, -1) if n != 20)]


async def test_feedback_waits_on_the_home_screen_until_it_is_acknowledged(store, home):
    desk, call, recorder = Desk(store), f"{2:016x}", Recorder(store.name)
    desk.comment(call, "Sam", 3, "Read [/b] it back")
    Settings(dispatcher="ben").save()
    async with EmdApp(HomeScreen(None, store.name, recorder)).run_test(size=(140, 40)) as pilot:
        await burst(pilot, "f")
        assert isinstance(pilot.app.screen, HomeScreen)  # nothing is shown before it is signed off
        desk.sign_off(call, "Sam", "Calm voice")
        shown = await burst(pilot, "f")
        assert all(text in shown for text in ("Calm voice", "Read [/b] it back", "No callback number"))
        await burst(pilot, "\x1b")
        while "Feedback is waiting on 1 call" not in await burst(pilot):
            assert pilot.app.workers
        await burst(pilot, "f")
        desk.comment(call, "Sam", 3, "One more thing")
        assert "One more thing" in await burst(pilot, "f2") and store.summary(call).review == "signed"
        assert "Take a call" in await burst(pilot, "f2")
        assert "Acknowledged" in await burst(pilot, "r")
    recorder.close()


async def test_an_altered_call_says_so(store):
    run_sql(store, "UPDATE events SET data = replace(data, '555-0142', '555-0199')")
    async with review(store.name, "Sam", call=f"{4:016x}").run_test(size=(80, 24)) as pilot:
        assert "This record does not verify. Event" in await burst(pilot)
