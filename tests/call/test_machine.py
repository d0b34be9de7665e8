"""The state machine that a call holds."""

import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.call.machine import Progress, Trigger
from assistant.errors import EmdError
from assistant.replay.usual import usual_answer
from tests.calls import ENTRY, NOON, WELL, do, give, start


@pytest.fixture
def fired(monkeypatch):
    """The triggers that calls fire."""
    triggers, fire = [], Progress.fire
    monkeypatch.setattr(
        Progress, "fire", lambda self, trigger, agenda: triggers.append(trigger) or fire(self, trigger, agenda)
    )
    return triggers


def test_a_call_passes_through_its_phases():
    call, phases = Call(load_agency(), Clock(NOON)), []
    answers = ENTRY | {"card": "27", "attacker_near": "no", "body_area": "chest", "bleeding": "spurting"}
    while call.prompt.id != "holding":
        phases.append(call.phase)
        call.take(answer(answers.get(call.prompt.id) or usual_answer(call)))
    phases.append(call.phase)
    do(call, "close")
    in_turn = [*dict.fromkeys(phases), call.phase]
    assert in_turn[:4] == ["case_entry", "safety", "key_questions", "life_support"]
    assert in_turn[-3:] == ["routine", "holding", "closed"]
    with pytest.raises(EmdError, match="closed"):
        do(call, "wait")


def test_the_state_names_the_open_question():
    call = start()
    assert call.progress.state == "key_questions.alert"
    give(call, **WELL | {"cocaine": None})
    assert call.progress.state == "refining.cocaine"
    do(call, "back")
    assert call.progress.state == "key_questions.heart_history"


def test_two_calls_on_one_card_keep_their_own_states():
    first, second = start(), start(alert="yes")
    assert (first.progress.state, second.progress.state) == ("key_questions.alert", "key_questions.breathing_normal")


def test_each_kind_of_input_is_a_trigger(fired):
    call = start("san-joaquin-2023", card="26", alert="yes", breathing_normal="yes")
    for happen, trigger in (
        (lambda: do(call, "correct", id="age", answer="70"), Trigger.CORRECTION),
        (lambda: give(call, chest_pain="yes"), Trigger.SHUNT),
        (lambda: do(call, "wait", at=130), Trigger.TIMEOUT),
        (lambda: give(call, color_change="no"), Trigger.ANSWER),
        (lambda: do(call, "changed"), Trigger.CHANGE),
    ):
        fired.clear()
        happen()
        assert fired[0] is trigger
