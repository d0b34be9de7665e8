"""A debrief leads with what matters."""

from assistant.agency.load import load_agency
from assistant.protocol.deck import default_deck
from assistant.scoring import rubric_for
from assistant.training.debrief import Result, debrief
from assistant.training.exercise import prepare
from assistant.training.phrasebook import phrasebook
from assistant.training.scenario import Scenario
from assistant.training.trainee import Trainee


def told(exercise, **slips):
    return [text for _, text in debrief(Result.of(exercise, exercise.played_by(Trainee(**slips))))]


def test_a_missed_arrest_is_the_headline_then_what_to_do_and_the_lesson(shipped):
    exercise = shipped("09-snoring-on-the-sofa")
    worst, next_time, lesson, *rest = told(exercise, answers={"conscious": "yes"}, closes_at="instruction")
    assert worst == "The patient was in cardiac arrest, and you missed it."
    assert next_time.startswith("Next time:") and "slapping his face" in next_time and "Awake: No" in next_time
    assert exercise.scenario.lesson in lesson
    assert "fewer is better" in rest[-1] and "critical at 15" in rest[-1]


def test_two_codes_that_differ_in_a_letter_are_explained_by_the_lung_disease():
    truth = {"age": "60", "breath_lung_disease": "other"}
    scenario = Scenario(title="Own", card=6, code="6-C-1O", opening="He is short of breath.", truth=truth)
    text = "\n".join(told(prepare("own", scenario, load_agency()), answers={"breath_lung_disease": "no"}))
    assert "You sent 6-C-1 " in text and "differ only in the letter" in text
    assert "The difference is in Lung disease" in text and "Alert" not in text


def test_a_wrong_card_is_the_thing_to_do_next_time(shipped):
    assert (
        "choose card 10" in told(shipped("10-just-indigestion"), answers={"complaint": "He feels off", "card": "22"})[1]
    )


def test_a_perfect_call_has_nothing_for_next_time(shipped):
    lines = told(shipped("10-just-indigestion"))
    assert "right help" in lines[0] and not [line for line in lines if "Next time" in line]


def test_every_rule_that_a_training_call_can_break_has_its_advice():
    judged_by_truth = {"status_unknown", "complaint_missing", "arrest_words_ignored", "many_unknowns"}
    rules = set(rubric_for(load_agency()).values.severities) - judged_by_truth
    assert rules == set(phrasebook(default_deck()).coaching.rules)
