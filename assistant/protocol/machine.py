"""What a card's answers so far leave open, and so which of its questions matters most.

A `Position` is what remains to be known on a card. Positions are shared and remember their step, so each is worked
out once. The call's state machine (call/machine.py) and `emd check` both move by these steps.
"""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeVar

from assistant.codes import Code, Level
from assistant.protocol.logic import FALSE, TRUE, Condition, Value
from assistant.protocol.models import UNKNOWN, Card, Determinant, FlagDeterminant, Question, RowOnly, Shunt
from assistant.protocol.scope import Scope

# Why a question is asked, most pressing first. Between SAFETY and CARE stand the levels that it could raise
# the call to, Echo first.
SAFETY, CARE, REFINE = 0, 7, 8

Key = TypeVar("Key", int, str)

# For each determinant, the later ones whose response could be fuller than its own. Both are in coding order.
Fuller = tuple[frozenset[int], ...]


def in_coding_order(card: Card, scope: Scope) -> tuple[Determinant, ...]:
    """The highest level first, then the lowest number, then the level's red flags. Those that give no code are last."""
    flags = (FlagDeterminant.of(flag) for flag in card.red_flags if not scope.turned_off(flag.id))
    coding = sorted((*card.determinants, *flags), key=lambda item: (-item.level, item.number or math.inf))
    return (*coding, *(RowOnly.of(item) for item in card.determinants if item.row_also_when is not None))


def _raising(level: Level) -> int:
    return CARE - 1 - level


class Remainder(NamedTuple):
    determinants: tuple[tuple[int, Condition, Condition], ...]  # index, when, unless
    shunts: tuple[tuple[int, Condition], ...]
    suffixes: tuple[tuple[int, Condition], ...]
    gates: tuple[tuple[str, Condition], ...]  # the unanswered questions that can still matter


class Step(NamedTuple):
    """What a position calls for."""

    best: Determinant | None
    suffix: str
    at_stake: Level | None  # the highest level that a remaining answer could raise the call to
    question: Question | None
    reason: int
    shunt: Shunt | None
    entry: tuple[tuple[str, int], ...]  # the unanswered case-entry questions that matter, each with its reason
    holding: tuple[Code, ...]  # of the determinants that hold, those whose response could be the fullest


class Position:
    __slots__ = ("edges", "left", "questions", "shunting", "staying", "step")

    def __init__(self, left: Remainder, questions: frozenset[str]) -> None:
        self.left, self.questions = left, questions
        self.edges: dict[tuple[str, Value], Position] = {}
        self.shunting = any(when is TRUE for _, when in left.shunts)
        self.step: Step | None = None
        self.staying: Position | None = None


class CardMachine:
    def __init__(
        self, card: Card, questions: Iterable[Question], shunts: Iterable[Shunt], scope: Scope, fuller: Fuller
    ) -> None:
        self.card, self.scope, self.fuller = card, scope, fuller
        self.questions = {question.id: question for question in questions}
        self.shunts = tuple(item for item in shunts if not scope.turned_off(item.red_flag))
        self.determinants = in_coding_order(card, scope)
        self._levels = tuple(item.level for item in self.determinants)
        self._coding = sum(not isinstance(item, RowOnly) for item in self.determinants)  # how many can give the code
        self._numbers = tuple(item.number for item in self.determinants)
        self._adds = tuple(item.adds_its_row for item in self.determinants)
        self._fits = [
            {index for index, item in enumerate(self.determinants) if suffix.fits(item.code)}
            for suffix in card.suffixes
        ]
        self._wanted = {id for id, question in self.questions.items() if question.safety or question.always}
        self.early = [
            (question, scope.compile(question.early_if, question.where))
            for question in self.questions.values()
            if question.early_if is not None
        ]
        whole = Remainder(
            tuple(
                (index, scope.compile(item.when, item.where), scope.compile(item.unless, item.where, FALSE))
                for index, item in enumerate(self.determinants)
            ),
            tuple((index, scope.compile(item.when, item.where)) for index, item in enumerate(self.shunts)),
            tuple((index, scope.compile(item.when, item.where)) for index, item in enumerate(card.suffixes)),
            tuple((id, scope.gate(question)) for id, question in self.questions.items()),
        )
        self._cuts = _cuts(whole)
        self._positions: dict[Remainder, Position] = {}
        self.start = self._reduce(whole)

    def samples(self, question: Question) -> list[Value]:
        """One answer from each class of answers that this card tells apart."""
        if question.kind == "heard":
            return [*sorted(question.choices, key=lambda id: id != "no")]
        if question.kind == "choice":
            return [*question.choices, UNKNOWN]
        cuts = self._cuts.get(question.id, [])
        if question.kind == "number":
            return [question.least, *(cut for cut in cuts if question.least < cut <= question.most), UNKNOWN]
        if not cuts:
            return [40.0, UNKNOWN]
        below = cuts[0] / 2
        return [math.floor(below) or below, *(math.ceil(cut) if cut > 1 else cut for cut in cuts), UNKNOWN]

    def walk(self, position: Position, facts: Mapping[str, Value]) -> Position:
        """Takes the answers in the order given, as far as the one that shunts."""
        for id, value in facts.items():
            if position.shunting:
                break
            if id in position.questions:
                position = self.advance(position, id, value)
        return position

    def class_of(self, id: str, value: Value) -> Value:
        """The same for any two answers that this card does not tell apart."""
        if isinstance(value, str):
            return value
        cuts = self._cuts.get(id, [])
        index = bisect_right(cuts, value)
        return cuts[index - 1] if index else -1.0

    def advance(self, position: Position, id: str, value: Value) -> Position:
        if id not in position.questions:
            return position
        if not isinstance(value, str):  # any number of its class will do, which keeps the edges few
            value = self.class_of(id, value)
        following = position.edges.get((id, value))
        if following is None:
            determinants, shunts, suffixes, gates = position.left
            answered = [
                (item[0], item[1].after(id, value), item[2].after(id, value))
                if id in item[1].questions or id in item[2].questions
                else item
                for item in determinants
            ]
            left = Remainder(
                tuple(answered),
                _after(shunts, id, value),
                _after(suffixes, id, value),
                _after([item for item in gates if item[0] != id], id, value),
            )
            following = position.edges[id, value] = self._reduce(left)
        return following

    def start_after(self, visited: Iterable[int]) -> Position:
        """The start for a call that was shunted here, and must not be sent back."""
        left = self.start.left
        shunts = tuple(item for item in left.shunts if self.shunts[item[0]].to not in visited)
        return self.start if shunts == left.shunts else self._reduce(left._replace(shunts=shunts))

    def still_counts_after(self, shunt: Shunt) -> bool:
        """A further finding leaves the card's complaint standing. A better-fitting card, or case entry, does not."""
        return not shunt.routing and any(shunt is own for own in self.card.shunts)

    def after_shunt(self, position: Position) -> Position:
        """What still counts of this card once the call has taken the shunt that is due."""
        if position.staying is None:
            taken = self.step(position).shunt
            assert taken
            shunts = tuple(
                (index, when)
                for index, when in position.left.shunts
                if self.shunts[index].to != taken.to and self.still_counts_after(self.shunts[index])
            )
            position.staying = self._reduce(position.left._replace(shunts=shunts))
        return position.staying

    def _reduce(self, left: Remainder) -> Position:
        """Drop all that can no longer change the code or the response."""
        determinants, floor = [], Level.OMEGA
        fuller: frozenset[int] | None = None  # once the code is certain to be this high: what could still send more
        for determinant in left.determinants:
            index, when, unless = determinant
            if when is not FALSE and unless is not TRUE and (fuller is None or index in fuller):
                determinants.append(determinant)
                if when is TRUE and unless is FALSE and index < self._coding:
                    floor = max(floor, self._levels[index])
                    later = self.fuller[index]
                    if not self._adds[index]:  # it stops counting if an earlier one comes to hold
                        later = later.union(*(self.fuller[earlier] for earlier, _, _ in determinants))
                    fuller = later if fuller is None else fuller & later
                    if not fuller:
                        break
        live = {index for index, _, _ in determinants}
        shunts = [item for item in left.shunts if item[1] is not FALSE and self.shunts[item[0]].up_to >= floor]
        suffixes = []
        for index, when in left.suffixes:
            if when is not FALSE and live & self._fits[index]:
                suffixes.append((index, when))
                if when is TRUE:
                    live -= self._fits[index]
        needed: set[str] = set()
        for _, when, unless in determinants:
            needed |= when.questions
            needed |= unless.questions
        for _, when in (*shunts, *suffixes):
            needed |= when.questions
        for id, gate in left.gates:
            if id in self._wanted and gate is not FALSE:
                needed.update(gate.questions, (id,))
        gates = tuple([item for item in left.gates if item[0] in needed and item[1] is not FALSE])
        key = Remainder(tuple(determinants), tuple(shunts), tuple(suffixes), gates)
        found = self._positions.get(key)
        return found or self._positions.setdefault(key, Position(key, frozenset(needed)))

    def _stakes(self, left: Remainder) -> Iterable[tuple[Level, Condition]]:
        for index, when, _ in left.determinants:
            if index < self._coding:
                yield self._levels[index], when
        for index, when in left.shunts:
            yield self.shunts[index].up_to, when

    def step(self, position: Position) -> Step:
        if position.step is None:
            position.step = self._decide(position.left)
        return position.step

    def _decide(self, left: Remainder) -> Step:
        best = next((index for index, when, _ in left.determinants if when is TRUE and index < self._coding), None)
        level = -1 if best is None else self._levels[best]
        raising = [(stake, when) for stake, when in self._stakes(left) if stake > level and when is not TRUE]
        shunt = next((self.shunts[index] for index, when in left.shunts if when is TRUE), None)
        reasons = self._reasons(left, best, raising)
        askable = (id for id, gate in left.gates if gate is TRUE and id in reasons and shunt is None)
        question = self.questions.get(min(askable, key=reasons.__getitem__, default=""))
        holding = [index for index, when, _ in left.determinants if when is TRUE and self._adds[index]]
        return Step(
            None if best is None else self.determinants[best],
            self._suffix(left, best),
            max((stake for stake, _ in raising), default=None),
            question,
            reasons[question.id] if question else REFINE,
            shunt,
            tuple(item for item in reasons.items() if item[0] not in self.questions),
            tuple(
                Code(self.card.card, self._levels[index], self._numbers[index], self._suffix(left, index))
                for index in holding
            ),
        )

    def _suffix(self, left: Remainder, determinant: int | None) -> str:
        for index, when in left.suffixes:
            if when is TRUE and determinant in self._fits[index]:
                return self.card.suffixes[index].letter
        return ""

    def _reasons(self, left: Remainder, best: int | None, raising: list[tuple[Level, Condition]]) -> dict[str, int]:
        """Why each unanswered question still matters."""
        reasons: dict[str, int] = {}

        def note(ids: Iterable[str], reason: int) -> None:
            for id in ids:
                if reason < reasons.get(id, REFINE + 1):
                    reasons[id] = reason

        for stake, when in raising:
            note(when.questions, _raising(stake))
        holding = set()
        for index, when, unless in left.determinants:
            if best is None or index <= best or index in self.fuller[best]:
                note(when.questions | unless.questions if when is TRUE else when.questions, REFINE)
                if when is TRUE:
                    holding.add(index)
        for index, when in left.suffixes:
            if holding & self._fits[index]:
                note(when.questions, REFINE)
        for _, when in left.shunts:
            note(when.questions, REFINE)
        for id, gate in left.gates:
            question = self.questions[id]
            if id in self._wanted:
                note((id, *gate.questions), SAFETY if question.safety else REFINE)
            if question.comes_early and id in reasons and raising:
                note((id,), _raising(max(stake for stake, _ in raising)))
            if question.before_instructions and id in reasons:
                note((id, *gate.questions), CARE)
        return reasons


def _after(items: Iterable[tuple[Key, Condition]], id: str, value: Value) -> tuple[tuple[Key, Condition], ...]:
    return tuple([(item[0], item[1].after(id, value)) if id in item[1].questions else item for item in items])


def _cuts(whole: Remainder) -> dict[str, list[float]]:
    """For each numeric question, the values at which some condition changes."""
    conditions = [
        condition for group in whole for item in group for condition in item[1:] if isinstance(condition, Condition)
    ]
    cuts: dict[str, set[float]] = {}
    for condition in conditions:
        for id, test in condition.tests():
            cuts.setdefault(id, set()).update(end for span in test.spans for end in span if math.isfinite(end))
    return {id: sorted(values) for id, values in cuts.items()}
