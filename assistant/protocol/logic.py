"""Conditions as interned trees, which shrink as answers arrive.

Giving a condition an answer yields what remains to be known. Equal remainders are the same object, so two
calls that differ only in what no longer matters are in the same state. That is what lets `emd check`
explore a whole card.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from assistant.protocol.models import UNKNOWN

Value = str | float


class Span(NamedTuple):
    """From `low` up to, but not including, `high`."""

    low: float
    high: float


class Test(NamedTuple):
    """Which answers to one question count."""

    words: frozenset[str] = frozenset()
    spans: tuple[Span, ...] = ()
    anything: bool = False

    def passes(self, value: Value) -> bool:
        if self.anything:
            return True
        if isinstance(value, str):
            return value in self.words
        return any(low <= value < high for low, high in self.spans)


class Condition:
    __slots__ = ("_after", "_split", "op", "parts", "question", "questions", "test")

    def __init__(self, op: str, parts: tuple["Condition", ...], question: str, test: Test) -> None:
        self.op, self.parts, self.question, self.test = op, parts, question, test
        self.questions: frozenset[str] = frozenset([question] if question else ()).union(
            *(part.questions for part in parts)
        )
        self._after: dict[tuple[str, Value], Condition] = {}
        self._split: _Split | None = None

    def after(self, question: str, value: Value) -> "Condition":
        """What remains once `question` has this answer."""
        if question not in self.questions:
            return self
        rest = self._after.get((question, value))
        if rest is None:
            if self.op == "is":
                rest = TRUE if self.test.passes(value) else FALSE
            elif self.op == "not":
                rest = negation(self.parts[0].after(question, value))
            else:
                rest = _join(self.op, (part.after(question, value) for part in self.parts))
            self._after[question, value] = rest
        return rest

    def without(self, question: str) -> "Condition":
        """What remains if `question` is never asked, and so matches nothing."""
        if question not in self.questions:
            return self
        if self.op == "is":
            return FALSE
        parts = [part.without(question) for part in self.parts]
        return negation(parts[0]) if self.op == "not" else _join(self.op, parts)

    def holds(self, facts: Mapping[str, Value]) -> bool:
        """True on these facts alone: a question that was not asked matches nothing."""
        op = self.op
        if op == "is":
            value = facts.get(self.question)
            return value is not None and self.test.passes(value)
        choices, others = self._split or self._split_parts()
        if op == "all":
            for question, words in choices:
                if facts.get(question) not in words:
                    return False
            for part in others:  # noqa: SIM110 - a call tests hundreds of conditions, and `all` is slower
                if not part.holds(facts):
                    return False
            return True
        for question, words in choices:
            if facts.get(question) in words:
                return op == "any"
        for part in others:
            if part.holds(facts):
                return op == "any"
        return op == "not"

    def _split_parts(self) -> "_Split":
        """Most parts only ask whether an answer is one of some words, which `holds` can see without a call."""
        parts = self.parts[0].parts if self.op == "not" and self.parts[0].op == "any" else self.parts
        plain = [part for part in parts if part.op == "is" and not part.test.spans and not part.test.anything]
        self._split = [(part.question, part.test.words) for part in plain], [p for p in parts if p not in plain]
        return self._split

    def reasons(self, facts: Mapping[str, Value], wanted: bool = True) -> list[str]:
        """The answered questions that make this come out as `wanted`. A known answer is preferred."""
        if self.op == "is":
            return [self.question] if self.question in facts else []
        if self.op == "not":
            return self.parts[0].reasons(facts, not wanted)
        found = [part.reasons(facts, wanted) for part in self.parts if part.holds(facts) is wanted]
        if (self.op == "any") is wanted:  # one part is enough
            return min(found, key=lambda ids: (not ids, any(facts[id] == UNKNOWN for id in ids)), default=[])
        return list(dict.fromkeys(id for ids in found for id in ids))

    def tests(self) -> Iterable[tuple[str, Test]]:
        if self.op == "is":
            yield self.question, self.test
        for part in self.parts:
            yield from part.tests()


_Split = tuple[list[tuple[str, frozenset[str]]], list[Condition]]
_NO_TEST = Test()
_interned: dict[tuple[str, tuple[Condition, ...], str, Test], Condition] = {}


def _make(op: str, parts: tuple[Condition, ...] = (), question: str = "", test: Test = _NO_TEST) -> Condition:
    key = (op, parts, question, test)
    return _interned.get(key) or _interned.setdefault(key, Condition(*key))


TRUE = _make("all")
FALSE = _make("any")


def answered(question: str, test: Test) -> Condition:
    return _make("is", (), question, test)


def negation(part: Condition) -> Condition:
    if part is TRUE or part is FALSE:
        return FALSE if part is TRUE else TRUE
    return part.parts[0] if part.op == "not" else _make("not", (part,))


def all_of(parts: Iterable[Condition]) -> Condition:
    return _join("all", parts)


def any_of(parts: Iterable[Condition]) -> Condition:
    return _join("any", parts)


def _join(op: str, parts: Iterable[Condition]) -> Condition:
    deciding = FALSE if op == "all" else TRUE
    kept: dict[Condition, None] = {}
    for part in parts:
        if part is deciding:
            return deciding
        for piece in part.parts if part.op == op else (part,):
            kept[piece] = None
    return next(iter(kept)) if len(kept) == 1 else _make(op, tuple(kept))
