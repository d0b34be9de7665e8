"""Whatever a trainee enters, every reply comes from the one true patient."""

from random import Random

import pytest

from assistant.agency.load import load_agency
from assistant.call.inputs import Input, answer
from assistant.errors import EmdError
from assistant.protocol.deck import default_deck
from assistant.training.course import Library
from assistant.training.generator import codes_on, generate
from assistant.training.phrasebook import phrasebook
from assistant.training.trainee import PERFECT, Trainee
from tests.training.talking import rules, spoken, until

OPPOSITE = {"yes": "no", "no": "yes", "ineffective": "yes"}


def contradictions(exercise, call):
    """Stock words that need an awake patient, or an unconscious one, said of the other kind."""
    find, scenario = phrasebook(exercise.agency.deck).find_details, exercise.scenario
    state = {"yes": "awake", "no": "out"}.get(scenario.truth.get("conscious", "yes"))
    for event in call.events if state and scenario.caller != "distant" else ():
        if event.type == "caller" and event.data["kind"] == "change":
            return
        if event.type == "answer" and "." in event.data["id"] and event.data["value"] != "done":
            return  # a step may wake the patient, or find that they have passed out
        stock = event.type == "caller" and event.data["id"] not in (*scenario.replies, "complaint")
        if stock and event.data["kind"] == "reply" and state not in find(event.data["text"]).get("state", [state]):
            yield event.data["id"], event.data["text"]


def test_every_scenario_under_wrong_entries():
    """Awake and breathing in turn, and one other answer that is drawn."""
    random, library, puzzled, played = Random(14), Library(load_agency()), 0, 0
    for number, name in enumerate(library.scenarios):
        exercise = library.exercise(name, "story")
        prompts = {e.data["id"]: e.data for e in exercise.key.events if e.type == "prompt"}
        meant = {data["id"]: data["means"] for data in reversed(spoken(exercise.key, "reply")) if "means" in data}
        vital = ("conscious", "breathing")[number % 2]
        wrong = [{vital: OPPOSITE.get(exercise.scenario.truth.get(vital, "yes"), "yes")}]
        if keys := [id for id in meant if prompts[id]["section"] == "key" and prompts[id]["kind"] == "choice"]:
            id = random.choice(keys)
            wrong.append(
                {id: random.choice([item["id"] for item in prompts[id]["choices"] if item["id"] != meant[id]])}
            )
        for entries in wrong:
            try:
                call = exercise.played_by(Trainee(answers=entries))
            except EmdError:  # the same wrong answer, given every time, can keep a script going round
                continue
            assert not list(contradictions(exercise, call)), (name, entries)
            if not exercise.scenario.during:
                said = {data["id"]: data["means"] for data in reversed(spoken(call, "reply")) if "means" in data}
                questions = [id for id in said.keys() & meant.keys() if "." not in id]
                assert {id: said[id] for id in questions} == {id: meant[id] for id in questions}, (name, entries)
                played += "misread" in rules(call)
                puzzled += "misread" in rules(call) and bool(spoken(call, "puzzled"))
        assert not spoken(exercise.key, "puzzled"), name
        assert not list(contradictions(exercise, exercise.key)), name
    assert puzzled == played > 100


def test_a_patient_in_arrest_who_is_entered_as_awake_does_not_drift_off_and_can_be_recovered(shipped, recorder):
    session = until(shipped("09-snoring-on-the-sofa").begin(recorder, "", True, ""), "complaint")
    session.take(answer("her husband is making a noise"))
    until(session, "conscious").take(answer("yes"))
    until(session, lambda: session.call.prompt.id == "breathing" and not session.companion.waiting).take(answer("yes"))
    until(session, lambda: spoken(session.call, "puzzled"))
    (puzzled,) = spoken(session.call, "puzzled")
    assert puzzled["about"] == "conscious" and puzzled["id"] not in [
        data["id"] for data in spoken(session.call, "reply")
    ]
    session.take(Input("correct", {"id": "conscious", "answer": "no"}))
    session.take(Input("correct", {"id": "breathing", "answer": "ineffective"}))
    assert not {"arrest_missed", "misread", "under_triage"} & set(rules(until(session).call))
    assert session.call.state.closed["code"] == "9-E-2"


@pytest.mark.parametrize(("entries", "words"), [({"sex": "female"}, "he"), ({"clammy": "no"}, "chili")])
def test_a_caller_comes_back_to_a_wrong_entry_once(shipped, entries, words):
    (puzzled,) = spoken(shipped("10-just-indigestion").played_by(Trainee(answers=entries)), "puzzled")
    assert puzzled["about"] in entries and words in puzzled["text"].lower()


def test_asking_again_brings_the_same_details(conversation):
    session = conversation()
    until(session, lambda: session.call.prompt.id == "clammy" and not session.companion.waiting).say()
    first, again = [data["text"] for data in spoken(session.call, "reply") if data["id"] == "clammy"]
    assert first in again


def test_a_generated_calls_details_agree():
    agency, random, find = load_agency(), Random(2), phrasebook(default_deck()).find_details
    for card in (2, 3, 7, 14, 17, 21, 22, 27, 28, 29, 30):
        for code in random.sample(codes_on(agency, card), 2):
            call = generate(agency, code, "details").played_by(PERFECT)
            found = [find(data["text"]) for data in spoken(call, "reply") if data["id"] != "location"]
            for kind in {kind for details in found for kind in details} - {"state"}:
                assert frozenset.intersection(*(details[kind] for details in found if kind in details)), (code, kind)
