"""Trainees who take an assignment as the screens do, each on a store of their own."""

from contextlib import contextmanager
from pathlib import Path

from assistant.agency.load import load_agency
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.setting import find_assignment, keep_copy
from assistant.classroom.taking import Taking
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.training.trainee import PERFECT, Trainee
from tests.calls import objects

CHEST = "10-just-indigestion"  # 10-D-4, because he is clammy
ARREST = "09-snoring-on-the-sofa"
NOT_CLAMMY = Trainee(answers={"clammy": "no"})  # which sends a Charlie: under-triage, a critical deviation
NO_CALLBACK = Trainee(answers={"callback": "555-9999"})  # one moderate deviation, of 3 points
HEARS_NO_ARREST = Trainee(closes_at="callback")


def play(session, card, trainee=PERFECT, until=None):
    while not session.call.closed and session.call.prompt.id != until:
        for given in trainee._next(session.call, session.companion, card):
            session.take(given)
    return session.call


@contextmanager
def seated(name, assignment="week-1.yaml", store=None):
    store = store or f"{name.split()[0].lower()}.sqlite"
    with open_store(store, create=True) as opened:
        found, path = find_assignment(opened, assignment)
        if path:
            keep_copy(opened, found, path)
    recorder = Recorder(store)
    try:
        yield Taking(Blueprint(found, load_agency()), recorder, store, name)
    finally:
        recorder.close()


def card_of(taking, attempt):
    return taking.blueprint.exercise(attempt.place.attempt, attempt.place.number).scenario.card


def attempt_at(taking, *trainees):
    """One trainee for each call, or one for all. None leaves the attempt at that call's first question."""
    attempt = taking.attempt()
    while not attempt.over:
        session = attempt.next()
        trainee = trainees[min(attempt.place.number, len(trainees)) - 1]
        if trainee is None:
            attempt.abandon(session)
        else:
            attempt.finish(play(session, card_of(taking, attempt), trainee))
    return attempt


def handed_in(name, *attempts, assignment="week-1.yaml", store=None):
    """Each attempt is a trainee, or a list of them. Gives the hand-in's path."""
    with seated(name, assignment, store) as taking:
        for trainees in attempts:
            attempt_at(taking, *(trainees if isinstance(trainees, list) else [trainees]))
        return Path(taking.hand_in().split(": ")[1].split(" (")[0])


def grades(emd, *words, assignment="week-1.yaml", status=0):
    done = emd("grades", assignment, "--json", *words)
    assert done.status == status, done.err
    return {row["trainee"]: row for row in objects(done.out)}
