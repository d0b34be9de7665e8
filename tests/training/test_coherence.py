"""A simulated caller tells one story, and the debrief is fair about it."""

import pytest

from assistant.agency.load import load_agency
from assistant.codes import read_code
from assistant.protocol.deck import default_deck
from assistant.protocol.wording import Voice
from assistant.training.debrief import Result, debrief
from assistant.training.exercise import prepare
from assistant.training.generator import generate
from assistant.training.patient import Patient
from assistant.training.phrasebook import phrasebook
from assistant.training.scenario import Scenario
from assistant.training.trainee import PERFECT, Trainee
from assistant.training.wordings import in_own_words


def answers(call):
    return {event.data["id"]: event.data["value"] for event in call.events if event.type == "answer"}


def told(exercise, **entered):
    return "\n".join(text for _, text in debrief(Result.of(exercise, exercise.played_by(Trainee(answers=entered)))))


def written(card, truth, **more):
    return prepare(
        "own", Scenario(title="Own", card=card, code="1A1", opening="Help.", truth=truth, **more), load_agency()
    )


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("29-D-2n", {"crash_thrown": "yes", "crash_hurt": "yes"}),
        ("3-B-2", {"bite_wound": "bite"}),
        ("30-B-3", {"party": "third", "conscious": "unknown", "breathing": "unknown"}),
    ],
)
def test_a_generated_calls_answers_go_together(code, expected):
    for seed in "abc":
        truth = generate(load_agency(), read_code(code), seed).scenario.truth
        assert {id: truth.get(id, text) for id, text in expected.items()} == expected


def test_nobody_arrives_when_nobody_was_sent():
    call = generate(load_agency(), read_code("23-O-1"), "a").played_by(PERFECT)
    assert call.state.closed["reason"] == "completed"
    assert not [event for event in call.events if event.type == "caller" and event.data["kind"] == "arrival"]


def test_no_answer_makes_the_caller_the_patient():
    assert answers(written(29, {"crash_hurt": "yes", "body_area": "arm"}).played_by(PERFECT))["party"] == "second"


def test_a_caller_who_is_elsewhere_quotes_whoever_is_there():
    call = written(31, {"conscious": "no"}, caller="agency").played_by(PERFECT)
    said = {event.data["id"]: event.data["text"] for event in call.events if event.type == "caller"}
    assert said["airway.check"].endswith("'")
    assert "They" not in said["party"]


def test_every_shipped_choice_has_two_phrasings_in_every_voice():
    for file in phrasebook(default_deck()).files:
        for table in (file.replies, file.from_patient, file.about_baby, file.frightened):
            assert not [(id, choice) for id in table for choice, texts in table[id].items() if len(set(texts)) < 2]


def test_is_contracts_only_where_speech_would():
    text = "{He} {is} lost, and {he} {is} asking where {he} {is} now."
    assert in_own_words(text, Voice(sex="female")) == "She's lost, and she's asking where she is now."
    assert in_own_words(text, Voice(True)) == "I'm lost, and I'm asking where I am now."


def test_a_mistake_that_counts_only_after_another_is_not_called_harmless():
    text = told(written(17, {"age": "70"}), fall_cause="faint", color_change="yes")
    assert "into 31-D-5." in text
    assert "leaves the code as it is" not in text


def test_a_correction_that_was_taken_in_is_not_blamed_on_another_mistake(shipped):
    assert "That alone leaves the code as it is" in told(shipped("10-second-thoughts"), sex="unknown")


def test_another_complaints_questions_are_not_marked(shipped):
    text = told(shipped("30-a-pickup-game"), card="29", crash_hurt="yes", crash_kind="pedestrian")
    assert "This call belongs on card 30" in text
    assert "misread" not in text


def test_an_answer_that_only_rules_a_shunt_out_is_not_the_unremarkable_one():
    agency = load_agency(str(default_deck().roots[0] / "drills" / "pandemic.yaml"))
    flu = Scenario(title="Flu", card=36, code="36-A-3", opening="Help.", truth={})
    assert Patient(agency, flu, "", None).fact("chest_pain").value == "no"
