import csv
from datetime import UTC, datetime, timedelta

import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.classroom.assignment import as_yaml
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.drill import DrillDraft
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.protocol.wording import Voice
from assistant.records.store import Record, open_store
from assistant.replay.runner import run_script
from assistant.replay.script import load_script
from assistant.review.desk import Desk
from assistant.training.check import faults
from assistant.training.course import Library
from assistant.training.phrasebook import phrasebook
from assistant.training.trainee import PERFECT, Trainee
from assistant.training.wordings import in_own_words
from tests.calls import ENTRY, NOON, ROOT, WELL, do, give
from tests.classroom.school import CHEST, NOT_CLAMMY, attempt_at, seated
from tests.review.calls import taken

PRIVATE = {"location": "88 Secret Lane", "callback": "209-867-5309", "complaint": "Mr Quimby has chest pain"}


@pytest.fixture
def desk():
    with open_store("center.sqlite", create=True) as store:
        yield Desk(store)


def draft_of(desk, record):
    desk.store.add_calls([record])
    return DrillDraft(desk, desk.open(record.call), load_agency())


def as_record(call):
    return Record(call.id, call.events)


def played(assignment):
    exercise = Blueprint(assignment, load_agency()).exercise("a", 1)
    assert list(faults(exercise)) == []
    return exercise


def test_a_drill_has_the_reviewers_corrections_as_its_truth_and_nothing_personal(desk):
    record = taken(dispatcher="Ana Silva", alert="yes", **PRIVATE)
    desk.store.add_calls([record])
    desk.add_deviation(record.call, "Sam", 3, "key_questions", "major", "Mrs Quimby said that he was sweating")
    draft = draft_of(desk, record)
    assert draft.exercise.code == "10-C-3"
    with pytest.raises(EmdError, match="your own call"):
        draft.correct("ana silva", "clammy", "yes")
    draft.correct("Sam", "clammy", "yes")
    draft.correct("Sam", "age", "71 years old")
    draft = draft_of(desk, record)  # the corrections are part of the review
    assert {truth.id for truth in draft.truths() if truth.corrected} == {"clammy", "age"}
    assignment = draft.assign(to_everyone=False)
    exercise = played(assignment)
    assert (exercise.code, exercise.agency.id, assignment.to) == ("10-D-4", "san-joaquin-2011", ("Ana Silva",))
    assert exercise.scenario.truth["age"] in ("71", "71 years") and assignment.drill.deviations == (
        "reviewer.key_questions",
    )
    written = as_yaml(assignment.as_fields()["own_scenarios"])
    assert not [word for word in ("Secret", "867", "Quimby", "Ana", "Sam ", record.call) if word in written]
    assert draft.assign(to_everyone=True).name == f"{assignment.name} (2)"


def test_a_corrected_card_opens_its_own_questions(desk):
    draft = draft_of(desk, taken(agency="icema-2024", alert="yes"))
    draft.correct("Sam", "card", "6")
    assert draft.exercise.code.startswith("6-") and "cocaine" not in {truth.id for truth in draft.truths()}
    assert played(draft.assign(to_everyone=True)).scenario.card == 6


def test_a_patient_who_changed_changes_in_the_drill(desk):
    call = Call(load_agency(), Clock(NOON), "Ana")
    give(call, **ENTRY, **WELL)
    do(call, "request", action="cancel", source="bystander")
    do(call, "changed")
    do(call, "answer", answer="arrest")
    do(call, "close", reason="arrived")
    exercise = played(draft_of(desk, as_record(call)).assign(to_everyone=False))
    assert [item.request or item.change for item in exercise.scenario.during] == ["cancel", "arrest"]
    assert exercise.code == call.state.sent["code"] and "-E-" in exercise.code


def test_a_simulated_callers_truth_outranks_what_the_trainee_entered(desk):
    exercise = Library(load_agency()).exercise(CHEST, "seed")
    call = exercise.played_by(NOT_CLAMMY)
    draft = draft_of(desk, as_record(call))
    assert call.state.sent["code"] != draft.exercise.code == "10-D-4" and "under_triage" in draft.deviations


def test_the_report_shows_a_deviation_before_and_after_the_drill(desk, emd):
    now = datetime.now(UTC)

    def calls(first, days, faulty, clean, name="Ana"):
        answers = [{"callback": "unknown"}] * faulty + [{}] * clean
        return [taken(first + n, now + timedelta(days=days), name, **given) for n, given in enumerate(answers)]

    def figures():
        span = ["--since", now.date() - timedelta(days=1), "--until", now.date() + timedelta(days=5)]
        rows = csv.DictReader(emd("report", *span, "--format", "csv", "--store", "center.sqlite").out.splitlines())
        assert "Before and after each drill" in emd("report", *span, "--store", "center.sqlite").out
        return {
            row["figure"]: (row["count"], row["of"])
            for row in rows
            if row["name"].endswith("/callback_missing") and row["by"] == "drill"
        }

    before = calls(10, -20, faulty=3, clean=1)
    desk.store.add_calls([*calls(20, -200, 2, 0), *calls(30, 2, 1, 4, " ana"), *calls(40, 2, 2, 0, "Ben"), *before])
    assignment = draft_of(desk, before[0]).assign(to_everyone=False)
    assert figures() == {"before_drill": ("4", "9"), "after_drill": ("0", "0")}
    with seated("Ana", assignment.name, "center.sqlite") as taking:
        attempt_at(taking, PERFECT)
    assert figures() == {"before_drill": ("3", "4"), "after_drill": ("1", "5")}


@pytest.mark.parametrize("script", ["instructions/choking-adult", "instructions/worse-asks-color-and-sweat"])
def test_what_the_instructions_did_to_the_patient_does_not_lower_the_drills_code(desk, script):
    call = run_script(load_script(ROOT / "transcripts" / f"{script}.yaml")).call
    if not call.closed:
        do(call, "close")
    assert draft_of(desk, as_record(call)).exercise.code == call.state.sent["code"]


def test_a_drill_that_comes_out_lower_than_its_call_says_so(desk):
    call = Call(load_agency(), Clock(NOON), "Ana")
    give(call, **ENTRY, **WELL)
    do(call, "override", level="D")
    do(call, "close", reason="arrived")
    assert "LOWER than the call's 10-D-0" in draft_of(desk, as_record(call)).outcome


def test_a_danger_in_the_callers_words_is_in_the_drills_too(desk):
    record = taken(agency="icema-2024", complaint="Quimby was stabbed and his chest hurts")
    opening = draft_of(desk, record).exercise.scenario.opening
    assert "Quimby" not in opening and "violence" in [item.id for item in load_agency().deck.listener.hear(opening)]


def test_each_sentence_for_a_signal_is_heard_as_that_signal():
    deck = load_agency().deck
    sentences = {id[6:]: said[0] for id, said in phrasebook(deck).callers.phrases.items() if id.startswith("heard_")}
    heard = {id: deck.listener.hear(in_own_words(said, Voice(sex="female"))) for id, said in sentences.items()}
    assert sentences and not [id for id in heard if (id, "yes") not in [item[:2] for item in heard[id]]]


@pytest.mark.parametrize("chosen", ["26-touch-of-stomach-flu", read_code("26-A-5")])
def test_the_questions_that_a_misreading_skipped_keep_their_truth(desk, chosen):
    exercise = Library(load_agency()).exercise(chosen, "seed")
    call = exercise.played_by(Trainee(answers={"alert": "no"}))
    draft = draft_of(desk, as_record(call))
    assert call.state.sent["code"] != draft.exercise.code == exercise.code and "LOWER" not in draft.outcome
