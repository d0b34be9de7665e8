import random
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.errors import EmdError
from assistant.plans.elsewhere import elsewhere
from assistant.records.record import Record
from assistant.records.redact import redact
from assistant.replay.runner import run_script
from assistant.replay.script import load_script
from assistant.review.script import write_script
from tests.calls import AGENCIES, ENTRY, NO_RED_FLAGS, NOON, ROOT, WELL, codes, do, give, of, start
from tests.review.calls import taken

PRIVATE = {"location": "9071 Zanzibar Way", "callback": "209-867-5309", "complaint": "Quentin Xu clutched at it"}
SECRETS = ("9071", "zanzibar", "867", "5309", "quentin", "xu", "clutched", "wilhelmina", "2026")


def replayed(events, folder):
    path, failure = write_script(events, folder)
    assert failure is None, path.read_text()
    return run_script(load_script(path)).call, path.read_text().lower()


def outline(events):
    """Everything that was decided, in order."""
    fields = ("id", "code", "card", "allowed", "name", "level", "reason")
    decided = ("dispatch", "card", "ruling", "tool", "override", "correction", "back", "changed", "setting", "closed")
    return [(e.type, *map(e.data.get, fields), e.data.get("response")) for e in events if e.type in decided]


def test_corrections_going_back_notes_and_requests_replay_without_the_details(tmp_path):
    call = Call(load_agency("merced"), Clock(NOON), "Wilhelmina", context={"scenario": "Wilhelmina"})
    give(call, **(ENTRY | PRIVATE))
    do(call, "correct", id="location", answer="9071 Zanzibar Way, apartment 5309")
    give(call, alert="no")
    do(call, "back")
    call.take(answer("Wilhelmina says 867"))  # refused
    give(call, **WELL)
    do(call, "correct", id="age", answer="about 30")
    give(call, **NO_RED_FLAGS)
    do(call, "note", text="Wilhelmina has the key")
    do(call, "request", action="upgrade", source="first_responder")
    do(call, "request", action="cancel", source="bystander")
    do(call, "close", reason="Quentin drove off", note="to Zanzibar")
    again, text = replayed(call.events, tmp_path)
    assert codes(again) == codes(call) and len(set(codes(call))) > 2
    assert outline(again.events) == outline(call.events)
    assert [secret for secret in (*SECRETS, call.id) if secret in text] == []
    assert "12 example st" in text


def test_a_default_sent_when_time_ran_out_on_a_real_clock(tmp_path):
    seconds = [0.0]
    call = Call(load_agency("san-joaquin-2023"), Clock(NOON, lambda: seconds[0]))
    give(call, **ENTRY)
    seconds[0] = 120.2
    do(call, "wait")
    assert [data["why"] for data in of(call, "dispatch")] == ["timeout"]
    assert codes(replayed(call.events, tmp_path)[0]) == codes(call)  # cut off here, with no input after it
    seconds[0] = 150
    give(call, alert="no")
    assert codes(replayed(call.events, tmp_path)[0]) == codes(call) and codes(call)[-1] == "10-D-1"


@pytest.mark.parametrize("redacted", [False, True])
def test_what_was_heard_in_the_complaint_is_still_heard(tmp_path, redacted):
    answers = {"card": "9", "conscious": "no", "breathing": "no"}
    plain = start(**answers, **PRIVATE)
    call = start(**answers, **PRIVATE | {"complaint": "Quentin Xu hanged himself in the garage, not an overdose"})
    assert codes(call) != codes(plain)
    events = redact(Record(call.id, call.events)).events if redacted else call.events
    again, text = replayed(events, tmp_path)
    assert codes(again) == codes(call)
    assert [data["facts"] for data in of(again, "update")] == [data["facts"] for data in of(call, "update")]
    assert not any(secret in text for secret in (*SECRETS, "garage"))


def wander(seed):
    """A dispatcher who does anything that the call allows."""
    pick, seconds = random.Random(seed), [0.0]
    agency = load_agency(pick.choice(AGENCIES))
    call, defaults = Call(agency, Clock(NOON, lambda: seconds[0])), agency.rules.defaults
    typed = {
        "text": ["Quentin Xu, 9071 Zanzibar", "Xu is cold and stiff", "Wilhelmina overdosed, house on fire", "unknown"],
        "age": ["67", "6 months", "3 weeks", "about 34", "newborn", "2 and a half"],
        "duration": ["20 min", "since 9:07 am", "3 days", "90 seconds", "just now"],
        "number": ["1", "2", "5", "about 30"],
    }

    def reply(prompt):
        return pick.choice(typed.get(prompt.kind) or [id for id, _ in prompt.choices])

    for _ in range(pick.randrange(10, 70)):
        seconds[0] += pick.choice([0, 0.4, 3.217, 6, 45])
        match pick.randrange(30):
            case 0 | 1:
                do(call, "back")
            case 2 | 3 if call.state.said:
                id = pick.choice(list(call.state.said))
                do(call, "correct", id=id, answer=reply(call.prompt_for(id)))
            case 4:
                do(call, "tool", name=pick.choice(list(call.local.tools)))
            case 5:
                do(call, "changed")
            case 6:
                do(call, "override", level=pick.choice("BCDE"))
            case 7:
                name, setting = pick.choice(list(agency.rules.settings.items()))
                do(call, "set", **{name: pick.choice(list(setting.values))})
            case 8:
                fields = {"action": pick.choice(list(defaults.actions)), "source": pick.choice(list(defaults.sources))}
                do(call, "request", **fields, **{prompt.id: reply(prompt) for prompt in call.facts_wanted(fields)})
            case _:
                call.take(answer(reply(call.prompt)))
        if call.closed:
            return call
    do(call, "close", reason=pick.choice(["hung_up", "arrived", "Wilhelmina left"]))
    return call


def test_any_call_replays_to_the_same_decisions(tmp_path):
    seen = set()
    for seed in range(20):
        call = wander(seed)
        again, text = replayed(call.events, tmp_path)
        assert outline(again.events) == outline(call.events), seed
        assert not any(secret in text for secret in ("zanzibar", "quentin", "wilhelmina", "9:07")), seed
        seen |= {event.type for event in call.events} | {event.data.get("why") for event in call.events}
    assert seen >= {"back", "correction", "ruling", "tool", "timeout", "inferred", "setting", "changed", "override"}


def test_no_file_is_overwritten(tmp_path):
    (tmp_path / "call-10-D-1.yaml").write_text("mine")
    written = [write_script(taken().events, tmp_path).path.name for _ in range(2)]
    assert written == ["call-10-D-1-2.yaml", "call-10-D-1-3.yaml"]
    assert (tmp_path / "call-10-D-1.yaml").read_text() == "mine"


def test_a_call_that_the_protocols_now_take_differently_says_so(tmp_path):
    events = taken().events
    next(event for event in events if event.type == "dispatch").data["code"] = "10-A-1"
    assert "expected code 10-A-1, got 10-D-1" in write_script(events, tmp_path).failure


def test_a_call_from_an_agency_that_is_not_here_writes_nothing(tmp_path):
    with pytest.raises(EmdError, match="pandemic-drill"):
        write_script(taken(agency=str(Path(ROOT, "protocols", "drills", "pandemic.yaml"))).events, tmp_path)
    assert list(tmp_path.glob("*.yaml")) == []


def test_the_same_call_elsewhere():
    call = start("san-joaquin-2011", age="30", **WELL, **NO_RED_FLAGS)
    do(call, "close", reason="completed")
    own, *others = elsewhere(call.events)
    assert (own.code, own.verdict) == ("10-A-1", "As recorded")
    assert {item.agency for item in others} == {load_agency(id).name for id in AGENCIES if id != "san-joaquin-2011"}
    for id in set(AGENCIES) - {"san-joaquin-2011"}:
        live = start(id, age="30", **WELL, **NO_RED_FLAGS).state.sent
        there = next(item for item in others if item.agency == load_agency(id).name)
        assert (there.code, there.response.summary) == (live["code"], live["response"]["summary"])


def test_a_plan_that_gives_no_modes_is_not_called_less_help():
    verdicts = {item.agency: item.verdict for item in elsewhere(taken(agency="contra-costa").events)}
    assert verdicts["ICEMA (2024)"] == "Differs"
    assert verdicts["Contra Costa County (accredited centers)"] == "The same"
