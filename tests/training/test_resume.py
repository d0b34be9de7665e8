"""A training call that is cut off comes back with the same caller in the same state."""

from random import Random

import pytest

from assistant.agency.load import load_agency
from assistant.call.inputs import Input, answer
from assistant.cli import main
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.records.store import open_store
from assistant.session import Session
from assistant.training.course import Library
from assistant.training.exercise import from_file
from assistant.training.generator import generate
from assistant.training.resume import last_interrupted, resume
from tests.training.talking import rules, step, until


def anything(session, random):
    roll, caller = random.random(), session.companion
    if roll < 0.7:
        step(session)
    elif roll < 0.8:
        session.say(random.choice(["ask", *dict(caller.options(random.random() < 0.3))]))
    elif roll < 0.95:
        session.take(answer(random.choice([*dict(session.call.prompt.choices), "unknown", "7"])))
    else:
        session.take(random.choice([Input("back"), Input("changed"), Input("note", {"text": "apt 12"})]))


def mind(session):
    caller = session.companion
    said = [(line.kind, line.text, line.mood) for line in caller.log]
    return (
        said,
        caller.mood.distress,
        caller.marks,
        caller.cue,
        caller.waiting,
        caller.reply,
        caller.owed,
        caller.ending,
    )


def test_whatever_was_done_the_caller_comes_back_the_same(recorder):
    random, library = Random(5), Library(load_agency())
    eventful = [name for name, item in library.scenarios.items() if item.during or item.caller == "panicked"]
    for name in random.sample(sorted(eventful), 6):
        exercise = library.exercise(name, "cut")
        session = exercise.begin(recorder, "Ada Example", False, "", quick=random.random() < 0.25)
        for _ in range(random.randrange(5, 45)):
            if session.call.prompt.id != "holding":
                anything(session, random)
        if not session.call.closed:
            session.leave()
            _, resumed = resume(session.call.id, recorder, library.agency)
            assert mind(resumed) == mind(session), name
            assert resumed.call.prompt == session.call.prompt


def test_a_generated_call_is_resumed_finished_and_verifies(recorder, store):
    agency = load_agency()
    session = until(generate(agency, read_code("6-D-2"), "r").begin(recorder, "Ada Example", False, ""), "breathing")
    session.leave()
    with pytest.raises(EmdError, match="emd train --resume"):
        Session.resume(session.call.id, recorder)
    exercise, resumed = resume(last_interrupted(store, "Ada Example"), recorder, agency)
    assert resumed.call.now() - session.call.offset < 2
    assert rules(until(resumed).call) == [] and resumed.call.state.closed["code"] == exercise.code
    with open_store(store) as opened:
        assert [row.status for row in opened.calls()] == ["closed"]
    assert main(["verify", "--store", store]) == 0


def test_a_call_whose_scenario_has_changed_is_refused_and_kept(recorder, scenario):
    agency = load_agency()
    session = until(from_file(scenario(), agency).begin(recorder, "", False, ""), "card")
    session.leave()
    scenario(truth="{age: 59, clammy: yes}")
    with pytest.raises(EmdError, match="have changed"):
        resume(session.call.id, recorder, agency)
    scenario()
    assert resume(session.call.id, recorder, agency)[1].call.prompt.id == "card"
