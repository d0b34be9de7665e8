"""Trainees who err on purpose get the deviations that they earned, and no others."""

from dataclasses import replace

import pytest

from assistant.agency.load import load_agency
from assistant.call.inputs import Input, answer
from assistant.records.record import Record
from assistant.records.redact import redact
from assistant.scoring import rubric_for, score_call
from assistant.training.debrief import Result, debrief
from assistant.training.exercise import from_file
from assistant.training.trainee import PERFECT, Trainee
from tests.training.talking import rules, until

INDIGESTION, SNORING = "10-just-indigestion", "09-snoring-on-the-sofa"


@pytest.mark.parametrize(
    ("name", "slips", "earned"),
    [
        (INDIGESTION, {"answers": {"clammy": "no"}}, ["misread", "under_triage"]),
        (INDIGESTION, {"answers": {"color_change": "yes"}}, ["misread", "wrong_determinant"]),
        (INDIGESTION, {"answers": {"age": "60"}}, []),
        (INDIGESTION, {"answers": {"age": "85"}}, ["misread"]),
        (INDIGESTION, {"answers": {"location": "1 Example St"}}, ["location_wrong"]),
        (INDIGESTION, {"answers": {"callback": "unknown"}}, ["callback_wrong"]),
        (INDIGESTION, {"answers": {"complaint": "He feels off", "card": "22"}}, ["under_triage", "wrong_card"]),
        (INDIGESTION, {"closes_at": "instruction", "close_reason": "arrived"}, ["instructions_left"]),
        (INDIGESTION, {"closes_at": "conscious", "close_reason": "no_emergency"}, ["entry_left", "nothing_sent"]),
        (INDIGESTION, {"pace": lambda: 9.0}, ["slow_dispatch"]),
        (SNORING, {"answers": {"card": "31"}}, ["wrong_card"]),
        (SNORING, {"answers": {"breathing": "yes"}}, ["misread", "under_triage"]),
        (SNORING, {"answers": {"breathing": "no"}, "asks_again": False}, ["guessed", "wrong_determinant"]),
        (SNORING, {"closes_at": "cpr_adult.hands"}, ["life_saving_left"]),
        (SNORING, {"closes_at": "cpr.pushing"}, ["life_saving_left"]),
        (SNORING, {"pace": lambda: 13.0, "listens": False}, ["slow_arrest", "slow_compression", "slow_dispatch"]),
        ("10-second-thoughts", {"ignores": ["correction"]}, ["correction_missed", "under_coded"]),
        ("10-second-thoughts", {"answers": {"clammy": "yes"}}, ["misread", "over_triage"]),
        ("10-collapses-on-the-line", {"ignores": ["change"]}, ["change_missed", "under_triage"]),
        ("10-stockton-transfer", {"ignores": ["setting"]}, ["setting_missed"]),
        ("10-neighbor-calls-it-off", {"ignores": ["request"]}, ["request_missed"]),
        ("09-hospice-at-home", {"answers": {"complaint": "not breathing"}}, []),  # the caller speaks up at CPR
    ],
)
def test_a_slip_earns_its_deviations(shipped, name, slips, earned):
    assert rules(shipped(name).played_by(replace(PERFECT, **slips))) == earned


def test_a_redacted_copy_keeps_its_deviations(shipped):
    call = shipped(INDIGESTION).played_by(Trainee(answers={"clammy": "no"}))
    score = score_call(redact(Record(call.id, call.events)).events, rubric_for(call.agency))
    assert [item.rule for item in score.deviations] == ["misread", "under_triage"]


def test_gasps_called_breathing_twice_are_a_missed_arrest(shipped):
    deaf = {"breathing": "yes", "arrest_breaths": "yes", "breath_check": "labored", "airway.check": "steady"}
    deaf |= {"complaint": "He passed out", "breath_gap": "4"}
    assert {"arrest_missed", "under_triage"} <= set(rules(shipped(SNORING).played_by(Trainee(answers=deaf))))


def test_a_slow_callers_time_sends_the_default_and_is_not_the_trainees_fault(shipped):
    call = shipped("10-slow-to-answer").played_by(PERFECT)
    assert [event.data["why"] for event in call.events if event.type == "dispatch"] == ["timeout", "determinant"]
    assert rules(call) == []


def test_the_debrief_gives_the_reply_its_effect_and_the_times(shipped):
    exercise = shipped(INDIGESTION)
    lines = debrief(Result.of(exercise, exercise.played_by(Trainee(answers={"clammy": "no"}))))
    text = "\n".join(words for _, words in lines)
    assert ("caller", exercise.scenario.replies["clammy"]) in lines
    for part in ("Under-triage", "The right code is 10-D-4", "turns 10-D-4 into 10-C-3", "To dispatch: 0:"):
        assert part in text


@pytest.mark.parametrize(("exam", "kinds"), [(False, ["wrong", "caller"]), (True, ["caller"])])
def test_only_practice_says_at_once_that_a_reply_was_misread(shipped, recorder, exam, kinds):
    session = shipped(INDIGESTION).begin(recorder, "Ada Example", exam, "", quick=True)
    until(session, "clammy")
    session.take(answer("no"))
    assert [kind for kind, _ in session.companion.lines] == kinds
    session.take(Input("back"))
    until(session, "holding")
    session.take(answer("completed"))
    assert rules(session.call) == ["misread_corrected"]


def test_a_cancellation_entered_under_the_wrong_source(shipped, recorder):
    session = shipped("10-neighbor-calls-it-off").begin(recorder, "Ada Example", False, "", quick=True)
    until(session, lambda: session.companion.owed)
    session.take(Input("request", {"action": "cancel", "source": "reporting_party", "on_scene": "yes"}))
    session.take(answer("completed"))
    assert rules(session.call) == ["request_wrong"]


@pytest.mark.parametrize("card", [1, 6, 12, 17, 19, 26, 29, 31])
def test_the_wrong_card_gets_the_same_patient(scenario, card):
    exercise = from_file(scenario(), load_agency())
    call = exercise.played_by(Trainee(answers={"card": str(card)}))
    right, given = (
        {event.data["id"]: event.data["value"] for event in events if event.type == "answer"}
        for events in (exercise.key.events, call.events)
    )
    right["chest_pain"] = "yes"
    both = given.keys() & right.keys() - {"card"}
    assert len(both) >= 9
    assert {id: given[id] for id in both} == {id: right[id] for id in both}
