"""The truth about a patient: what a scenario states, and an unremarkable answer to everything else."""

from collections.abc import Collection, Iterator, Mapping
from datetime import UTC, datetime
from random import Random
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.call.asking import voice_of
from assistant.call.prompts import for_question
from assistant.call.reading import read_answer
from assistant.errors import EmdError, not_known
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import FALSE, Condition, Test, Value
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.wording import Voice
from assistant.training.phrasebook import Usual, condition, phrasebook
from assistant.training.scenario import Scenario

_NOON = datetime(2026, 1, 15, 12, tzinfo=UTC)
_NOTHING = ("no", "none", "normal")
_UNITS = {"age": "years", "duration": "minutes"}


class Fact(NamedTuple):
    value: Value
    shown: str
    typed: str  # what a dispatcher would enter


def read_fact(question: Question, text: str, where: str = "") -> Fact:
    """Choices go by their ids. Ages, times and numbers are written as they would be typed."""
    if question.kind in ("choice", "heard"):
        text = text.lower()
        if text not in (*question.choices, UNKNOWN):
            raise not_known(f"answer to '{question.id}':", text, (*question.choices, UNKNOWN), where)
        return Fact(text, question.choices.get(text, "Unknown"), text)
    try:
        return Fact(*read_answer(for_question(question, "key", Voice()), text, _NOON), text)
    except EmdError as error:
        raise EmdError(f"{question.id}: {error.message}", where) from None


def as_typed(question: Question, value: Value) -> str:
    return value if isinstance(value, str) else f"{value:g} {_UNITS.get(question.kind, '')}".strip()


class Patient:
    """`cards` are those that the call rightly passes through; None stands for all."""

    def __init__(self, agency: Agency, scenario: Scenario, seed: str, cards: Collection[int] | None) -> None:
        self._local, self._scope = agency.rules.local, agency.rules.scope
        self._book, self._scenario, self._cards = phrasebook(agency.deck), scenario, cards
        callers, random = self._book.callers, Random(f"{seed} patient")
        self._kind, complaint = callers.kinds[scenario.caller], callers.cards.get(scenario.card)
        self.facts: dict[str, Value] = {}
        self._known: dict[str, Fact] = {}
        self.steps: dict[str, str] = {}  # how instruction steps turn out
        self.learn({"callback": f"555-01{random.randrange(100):02}"})
        self.learn({"complaint": scenario.opening, **self._kind.truth})
        for name, value in (self._kind.settings | scenario.settings).items():
            self.learn(agency.rules.settings[name].values[value.lower()].set)
        raised = self._local.signals(scenario.card, self._known["complaint"].typed)
        self.learn({item.id: "yes" for item in raised} | scenario.truth)
        self.signals = {id for id in self._known if self._book.questions[id].kind == "heard"}  # true, or stated false
        self._implied = {"age": f"{round(sum(complaint.ages) / 2)}", **complaint.truth} if complaint else {}
        stated = [id for id in self._known if id not in self._implied]  # the complaint implies those, asked or not
        self.fact("party")  # this comes from the kind of caller, and no other answer implies it
        for id in stated:
            self._open_the_way_to(id)
        for question in agency.deck.entry.questions:
            if question.id != "card":
                self.fact(question.id)

    @property
    def voice(self) -> Voice:
        return voice_of(self._local, self.facts)

    @property
    def at_a_remove(self) -> bool:
        """Whether the caller passes on what someone at the scene says, and has not gone there since."""
        return bool(self._kind.relays) and all(self.facts.get(id) == text for id, text in self._kind.truth.items())

    @property
    def is_out(self) -> bool:
        return self.facts.get("conscious") == "no"

    @property
    def cannot_speak(self) -> bool:
        """Whether the caller was the patient, and has collapsed."""
        return self.is_out and self.facts.get("party") == "first"

    @property
    def settled_details(self) -> dict[str, frozenset[str]]:
        fitting = (item for item in self._book.story.settled if self._holds(item.when, item.where))
        return {kind: frozenset(details) for item in fitting for kind, details in item.details.items()}

    def is_telling(self, id: str) -> bool:
        """Whether this question has a true answer that follows from the patient's state, or is stated."""
        return id in self._scenario.truth or any(usual.when for usual in self._fitting(about=id))

    def learn(self, written: Mapping[str, str]) -> None:
        for id, text in written.items():
            if id in self._local.steps:
                self.steps[id] = text.lower()
            elif id != "card":
                self._known[id] = read_fact(self._book.questions[id], text)
                self.facts[id] = self._known[id].value

    def change(self, written: Mapping[str, str]) -> None:
        """What was merely usual before may no longer be."""
        if not written:
            return
        before = self._fitting()
        self.learn(written)
        after = self._fitting()
        for usual in (item for item in (*before, *after) if (item in before) != (item in after)):
            for id in usual.truth.keys() - written.keys():
                self._known.pop(id, None)
                self.facts.pop(id, None)

    def usual_step(self, id: str) -> str | None:
        return next((usual.truth[id] for usual in self._fitting(about=id)), None)

    def _fitting(self, about: str = "") -> list[Usual]:
        bearing = [item for item in self._book.callers.usual if not about or about in item.truth]
        return [item for item in bearing if self._holds(item.when, item.where)]

    def _holds(self, when: object, where: str) -> bool:
        return condition(self._scope, when, where).holds(self.facts)

    def fact(self, id: str) -> Fact:
        """The same whenever it is asked, until the patient changes."""
        if id not in self._known:
            text = self._default(self._book.questions[id])
            self.learn({id: UNKNOWN if self.is_foreign(id) and text not in ("yes", *_NOTHING) else text})
        return self._known[id]

    def is_foreign(self, id: str) -> bool:
        """Whether only another complaint's card asks this, so that its phrasings would tell another story."""
        if self._cards is None or id in self._local.deck.shared or id in self._scenario.truth:
            return False
        return not any(number in self._cards for number, _ in self._book.homes.get(id, ()))

    def _default(self, question: Question) -> str:
        id, knows = question.id, self._kind.knows_only
        if question.kind == "heard":
            return "no"
        for item in question.implied if id in self._local.deck.shared else ():
            if self._holds(item.when, item.where):
                return item.answer
        if knows is not None and id not in knows:
            return UNKNOWN
        for usual in self._book.callers.usual:
            if usual.when is None and id in self._implied:
                break
            if id in usual.truth and self._holds(usual.when, usual.where):
                return usual.truth[id]
        if id in self._implied:
            return self._implied[id]
        if question.kind == "text":
            return UNKNOWN
        if question.usual:
            return question.usual
        homes = [number for number, _ in self._book.homes.get(id, ())]
        return _least_alarming(self._local, question, [self._scenario.card] if self._scenario.card in homes else homes)

    def _open_the_way_to(self, id: str) -> None:
        """A stated answer implies whatever leads to its question: no short sentences without short breath."""
        machine = self._local.machine(self._scenario.card)
        if id not in machine.questions or self._kind.knows_only is not None:
            return
        gate = machine.scope.gate(machine.questions[id])
        for known, value in self.facts.items():
            gate = gate.after(known, value)
        for other in sorted(gate.questions):
            question = machine.scope.questions[other]
            if other in gate.questions and other not in self._known:
                usual = self._default(question)
                others = list(question.choices) if question.kind == "choice" else []
                for text in (usual, *others):
                    if (rest := gate.after(other, read_fact(question, text).value)) is not FALSE:
                        gate = rest
                        if text != usual:
                            self.learn({other: text})
                        break


def _least_alarming(local: LocalDeck, question: Question, cards: list[int]) -> str:
    """The answer that points to the lowest determinant, or to none."""
    samples = local.machine(cards[0]).samples(question) if cards else list(question.choices)
    answers = [value for value in samples if value != UNKNOWN]
    alarm = dict.fromkeys(answers, -1.0)
    for number in cards:
        card, machine = local.deck.card(number), local.machine(number)
        stakes = [(float(item.level), local.grounds(number, item)) for item in card.determinants]
        stakes += [(-0.5, condition(machine.scope, item.when, item.where)) for item in card.suffixes]
        tests = [(level, *found) for level, grounds in stakes for found in _tests(grounds, question.id)]
        for shunt in card.shunts:  # an answer that merely fails to rule a shunt out does not point to it
            found = _tests(condition(machine.scope, shunt.when, shunt.where), question.id)
            tests += [(float(shunt.up_to), test, wanted) for test, wanted in found if wanted]
        for level, test, wanted in tests:
            for value in answers:
                if test.passes(value) is wanted and not test.anything:
                    alarm[value] = max(alarm[value], level)
    best = min(answers, key=lambda v: (v in question.if_unknown, v not in _NOTHING[1:], alarm[v], v != "no"))
    return as_typed(question, best)


def _tests(whole: Condition, id: str, wanted: bool = True) -> Iterator[tuple[Test, bool]]:
    """Each test of the question, and the result of it that helps the condition to hold."""
    if whole.question == id:
        yield whole.test, wanted
    for part in whole.parts:
        if id in part.questions:
            yield from _tests(part, id, wanted is not (whole.op == "not"))
