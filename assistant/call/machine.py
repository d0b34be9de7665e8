"""A call as a state machine, on `transitions`.

Each card has a machine. A state is a phase, such as `life_support`, or a phase with the card's open question, such as
`key_questions.alert`. A trigger is whatever has just happened. From any state it leads to the first phase in
`PRECEDENCE` that has something due, and `ask` then opens that phase's question. Nothing leads out of `closed`.
"""

from collections.abc import Callable
from enum import StrEnum
from functools import partial
from operator import is_
from typing import cast
from weakref import WeakKeyDictionary

from transitions import EventData, Machine, Transition

from assistant.call.coaching import Move
from assistant.call.flow import Agenda, Found
from assistant.call.prompts import Prompt
from assistant.protocol.machine import CardMachine
from assistant.protocol.models import Question


class Phase(StrEnum):
    CASE_ENTRY = "case_entry"
    SAFETY = "safety"
    KEY_QUESTIONS = "key_questions"
    LIFE_SUPPORT = "life_support"
    REFINING = "refining"
    ROUTINE = "routine"
    HOLDING = "holding"
    CLOSED = "closed"


class Trigger(StrEnum):
    ANSWER = "answer"
    CORRECTION = "correction"  # also going back, and striking out what was heard
    CHANGE = "change"  # in the patient
    SHUNT = "shunt"  # the call has moved to this card
    TIMEOUT = "timeout"
    NEWS = "news"  # anything else: a note, a request, a tool, a script that moved on by itself
    CLOSE = "close"


PRECEDENCE: tuple[tuple[Callable[[Agenda], Found], Phase], ...] = (
    (Agenda.change_menu, Phase.HOLDING),
    (Agenda.reopened_in_entry, Phase.CASE_ENTRY),
    (Agenda.reopened, Phase.KEY_QUESTIONS),
    (Agenda.warning, Phase.SAFETY),
    (Agenda.tool, Phase.LIFE_SUPPORT),
    (Agenda.first_aid_at_once, Phase.LIFE_SUPPORT),
    (Agenda.early_question, Phase.KEY_QUESTIONS),
    (Agenda.entry_question, Phase.CASE_ENTRY),
    (Agenda.arrival, Phase.HOLDING),
    (Agenda.safety_question, Phase.SAFETY),
    (Agenda.pressing_question, Phase.KEY_QUESTIONS),
    (Agenda.resuscitation, Phase.LIFE_SUPPORT),
    (Agenda.entry_before_care, Phase.CASE_ENTRY),
    (Agenda.life_saving_care, Phase.LIFE_SUPPORT),
    (Agenda.rest_of_entry, Phase.CASE_ENTRY),
    (Agenda.refining_question, Phase.REFINING),
    (Agenda.routine_instruction, Phase.ROUTINE),
    (Agenda.holding_line, Phase.HOLDING),
)


class _BareTransition(Transition):
    """Has conditions but no callbacks. Looking for those, and logging that it has, is most of a transition's time."""

    def execute(self, event_data: EventData) -> bool:
        for condition in self.conditions:
            if not condition.check(event_data):
                return False
        cast(Progress, event_data.model).state = cast(str, self.dest)
        return True


class _BareMachine(Machine):
    transition_cls = _BareTransition


_machines: WeakKeyDictionary[CardMachine, Machine] = WeakKeyDictionary()


class Progress:
    """Where one call is in its card's machine. The machines are shared, and keep no call."""

    def __init__(self) -> None:
        self.state: str = Phase.CASE_ENTRY.value

    @property
    def phase(self) -> Phase:
        return Phase(self.state.partition(".")[0])

    def fire(self, trigger: Trigger, agenda: Agenda) -> Prompt | Move:
        """What is due in the new state: a prompt, or a script's silent move, after which the caller fires again."""
        machine = self._machine_of(agenda.coding.machine)
        if trigger not in machine.events or self.state not in machine.events[trigger].transitions:
            _add_transitions(machine, trigger, self.state)
        found, phase = _first_due(agenda)
        machine.events[trigger].trigger(self, phase)
        if isinstance(found, Question) and found.id in agenda.coding.machine.questions:
            self._open(machine, found.id)
        return found if isinstance(found, Move) else agenda.as_prompt(found)

    def close(self, card: CardMachine) -> None:
        machine = self._machine_of(card)
        if Trigger.CLOSE not in machine.events or self.state not in machine.events[Trigger.CLOSE].transitions:
            _add_transitions(machine, Trigger.CLOSE, self.state)
        machine.events[Trigger.CLOSE].trigger(self)

    def _machine_of(self, card: CardMachine) -> Machine:
        if (machine := _machines.get(card)) is None:
            phases = [phase.value for phase in Phase]
            machine = _machines[card] = _BareMachine(None, phases, initial=None, auto_transitions=False)
        if self.state not in machine.states:  # the question that was open belongs to another card
            self.state = self.phase.value
        return machine

    def _open(self, machine: Machine, question: str) -> None:
        state, trigger = f"{self.state}.{question}", f"ask {question}"
        if state not in machine.states:
            machine.add_state(state)
            machine.add_transition(trigger, self.state, state)
        machine.events[trigger].trigger(self)


def _add_transitions(machine: Machine, trigger: Trigger, source: str) -> None:
    """Added when a call first needs them, since a card has thousands and a call uses a few."""
    if source == Phase.CLOSED:
        raise ValueError("Nothing follows the close of a call.")
    if trigger is Trigger.CLOSE:
        machine.add_transition(trigger, source, Phase.CLOSED.value)
        return
    due = dict.fromkeys(phase for _, phase in PRECEDENCE)
    for phase in sorted(due, key=lambda phase: not source.startswith(phase)):  # a call mostly stays in its phase
        machine.add_transition(trigger, source, phase.value, conditions=partial(is_, phase))


def _first_due(agenda: Agenda) -> tuple[Prompt | Question | Move, Phase]:
    for find, phase in PRECEDENCE:
        if (found := find(agenda)) is not None:
            return found, phase
    raise ValueError("The holding line is always due.")
