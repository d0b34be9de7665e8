"""What a call takes from the caller's words, in the engine and over JSON lines."""

import random

import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.records.record import Record
from assistant.records.redact import redact
from assistant.replay.usual import usual_answer
from tests.calls import AGENCIES, ENTRY, NOON, codes, do, emd, give, objects, of

HUSBAND = "my husband is 71 and he's got chest pain"
WIRE = "my husband was electrocuted, he's still holding the wire, he's not breathing"


def opened(complaint, listen=True, agency="icema-2024"):
    call = Call(load_agency(agency), Clock(NOON), listen=listen)
    give(call, location="12 Example St", callback="555-0142", complaint=complaint)
    return call


def test_what_was_heard_waits_for_the_card():
    call = opened("my husband collapsed and he's not breathing")
    assert (call.prompt.id, codes(call)) == ("card", [])
    assert {item.id: item.words for item in call.heard}["sex"] == "my husband"
    give(call, card="9", conscious="no")
    assert codes(call) == ["9-E-1"]


def test_going_back_over_the_card_or_the_complaint_undoes_what_was_heard():
    call = opened(HUSBAND)
    give(call, card="10")
    assert call.state.facts["age"] == 71
    do(call, "back")
    assert "age" not in call.state.facts and "age" in [item.id for item in call.heard]
    do(call, "back")
    assert call.heard == []


def test_a_corrected_complaint_replaces_what_was_heard_but_no_answer():
    call = opened(HUSBAND)
    give(call, card="10")
    do(call, "correct", id="age", answer="50")
    do(call, "correct", id="complaint", answer="my wife is 30 and she has chest pain")
    assert (call.state.facts["sex"], call.state.facts["age"]) == ("female", 50)


def test_striking_out_the_caller_as_patient_asks_whether_the_patient_is_awake():
    call = opened("I have chest pain")
    give(call, card="10")
    assert call.state.facts["conscious"] == "yes"
    do(call, "strike", id="party")
    give(call, party="second")
    assert call.prompt.id == "conscious"
    assert do(call, "strike", id="party")[-1].type == "refused"


def test_a_resumed_call_goes_on_listening():
    call = opened(HUSBAND)
    again = Call(call.agency, Clock(NOON), earlier=call.events)
    assert again.heard == call.heard
    give(again, card="10")
    assert again.prompt.id == "conscious"


def test_a_danger_that_was_ruled_out_can_be_raised_again():
    call = opened("my husband is not breathing")
    call.take_as_heard({"electricity": "maybe"})
    give(call, card="9", conscious="no", **{"hazard_electric.check": "no"})
    assert call.prompt.id == "cpr.ready"
    do(call, "note", text="he is holding a live wire")
    assert call.prompt.id == "hazard_electric.hands_off"


def test_a_danger_counts_even_in_an_answer_that_is_refused():
    call = opened("my husband collapsed")
    give(call, card="31", conscious="no")
    assert call.take(answer("no, he's still holding the live wire"))[0].type == "refused"
    assert call.prompt.id == "hazard_electric.hands_off"
    call.take(answer("done"))
    assert call.prompt.id == "breathing"


def test_redaction_keeps_the_facts_and_drops_the_words():
    call = opened(HUSBAND)
    [heard] = [event.data for event in redact(Record(call.id, call.events)).events if event.type == "heard"]
    assert (heard["facts"]["age"]["value"], heard["words"]) == (71, {})


def lines(complaint, *answers):
    return [{"answer": text} for text in ("12 Example St", "555-0142", complaint, *answers)]


def test_json_lines_print_what_was_heard_before_the_card(home):
    printed = objects(emd("call", "--json", "--listen", lines=lines(HUSBAND, "10")).stdout)
    assert [item.get("id", item["type"]) for item in printed] == [
        *list(ENTRY)[:3],
        "heard",
        "card",
        "card",
        "conscious",
    ]
    assert printed[3]["facts"] == {"sex": "male", "age": 71, "patients": 1, "chest_pain": "yes"}


def test_without_listen_case_entry_keeps_its_order_and_the_danger_still_counts(home):
    given = lines(WIRE, "9", "second", "1", "60", "male", "no", "no")
    printed = objects(emd("call", "--json", lines=given).stdout)
    prompts = [item for item in printed if item["type"] == "prompt"]
    assert [item["id"] for item in prompts] == [*ENTRY, "hazard_electric.hands_off"]
    assert "until the power is off" in prompts[4]["text"]
    assert "heard" not in [item["type"] for item in printed]


@pytest.mark.parametrize("agency", AGENCIES)
def test_putting_questions_off_never_sends_less(agency):
    """The same patient, asked in either order, is first sent at least the same level, and ends no lower."""
    local, pick = load_agency(agency).rules.local, random.Random(agency)
    for number in local.available:
        machine = local.machine(number)
        truth = {"card": str(number), "party": pick.choice(["second", "second", "third"])}
        truth |= {"age": pick.choice(["1", "8", "25", "45", "70"]), "sex": pick.choice(["male", "female"])}
        truth["patients"] = pick.choice(["1", "1", "3"])
        for question in machine.questions.values():
            if question.kind == "choice" and pick.random() < 0.2:
                truth[question.id] = pick.choice(list(question.choices))
        sent = []
        for listen in (False, True):
            call = opened("needs an ambulance", listen, agency)
            call.take_as_heard({"someone_else": "yes"})
            while call.state.determined is None:
                call.take(answer(truth.get(call.prompt.id) or usual_answer(call)))
            sent.append((call.state.code.level, of(call, "dispatch")[-1]["response"]["units"]))
        assert sent[1] == sent[0], truth
