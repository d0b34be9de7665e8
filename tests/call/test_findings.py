"""An unknown may raise the response, but the screen and the crew are never told it as a finding."""

import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import Input, answer
from tests.calls import NOON


def sent_call(card, **answers):
    """Takes a call as far as its dispatch. A question that is not named gets its usual answer."""
    call = Call(load_agency("icema-2024"), Clock(NOON))
    answers = {"card": str(card), "age": "60", **answers}
    while not call.state.sent:
        prompt = call.prompt
        usual = prompt.question.usual_answer if prompt.question else prompt.choices[0][0]
        call.take(answer(answers.get(prompt.id, usual)))
    return call


@pytest.mark.parametrize(
    ("card", "answers", "code", "descriptor", "in_doubt"),
    [
        (5, {"color_change": "unknown"}, "5-D-2", "Color unknown (fallback)", True),
        (5, {"color_change": "yes"}, "5-D-2", "Ashen or gray color, 50 or over", False),
        (
            5,
            {"color_change": "yes", "age": "unknown"},
            "5-D-2",
            "Ashen or gray color, 50 or over (age unknown; fallback)",
            True,
        ),
        (10, {"alert": "unknown"}, "10-D-1", "Alertness unknown (fallback)", True),
        (10, {"conscious": "unknown"}, "10-D-1", "Consciousness unknown (fallback)", True),
        (9, {"conscious": "no", "breathing": "unknown"}, "9-E-2", "Uncertain breathing", True),
    ],
)
def test_the_descriptor_says_what_is_known(card, answers, code, descriptor, in_doubt):
    sent = sent_call(card, **answers).state.sent
    assert (sent["code"], sent["descriptor"], sent["in_doubt"]) == (code, descriptor, in_doubt)
    assert sent["response"]["descriptor"] == descriptor
    assert any("Fallback" in reason for reason in sent["because"]) is in_doubt


def test_the_crew_is_told_when_an_unknown_becomes_a_finding_and_when_it_stops_being_one():
    call = sent_call(5, color_change="unknown")
    assert call.descriptor_so_far == "Color unknown (fallback)"
    for typed, descriptor in (("yes", "Ashen or gray color, 50 or over"), ("unknown", "Color unknown (fallback)")):
        events = call.take(Input("correct", {"id": "color_change", "answer": typed}))
        [told] = [event.data for event in events if event.type == "dispatch"]
        assert (told["code"], told["descriptor"], told["orders"]) == ("5-D-2", descriptor, [])


def test_a_suffix_is_no_finding_either_and_the_rest_of_the_descriptor_stands():
    sent = sent_call(17, age="30", injury_any="no", fall_where="unknown").state.sent
    assert sent["code"] == "17-A-4G"
    assert sent["descriptor"].startswith("Public assist (G: ") and sent["descriptor"].endswith(" unknown)")


def test_a_shunt_on_an_unknown_says_so():
    call = sent_call(5, chest_pain="unknown")
    [moved] = [event.data for event in call.events if event.type == "card" and event.data["why"] == "shunt"]
    assert moved["card"] == 10 and moved["reason"].startswith("Chest pain unknown.")
