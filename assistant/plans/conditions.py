"""A card's conditions in words that someone who does not program can check against a policy."""

import math
from typing import Any

from assistant.protocol.local import LocalDeck, fact
from assistant.protocol.logic import FALSE, TRUE, Condition, Span, Test
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.scope import Scope
from assistant.protocol.wording import Voice, fill

Lines = tuple[str, ...]  # a sentence, or a heading and the items under it

TERM = "term "
_SPELLED_OUT = 2  # a term that tests more answers than this is named, and defined once
_ONE_LINE = 60
_UNITS = {
    "age": (("year", 1.0), ("month", 1 / 12), ("week", 7 / 365.25), ("day", 1 / 365.25)),
    "duration": (("week", 10080.0), ("day", 1440.0), ("hour", 60.0), ("minute", 1.0), ("second", 1 / 60)),
}
_CALL_FACTS = {
    "card_chosen": "Card first chosen",
    "dead": "Meets a death criterion",
    "sent": "Help has been sent",
    "entry_done": "Case entry is finished",
}


class Conditions:
    """The words come from the compiled condition, so they show what unknown counts as and what the agency chose."""

    def __init__(self, local: LocalDeck, number: int | None = None) -> None:
        deck = local.deck
        own = {item.id: item for item in deck.questions(number)} if number else {}
        self._terms = deck.terms | (deck.card(number).terms if number else {})
        self._questions = {
            id: item.model_copy(update={"implied": ()}) for id, item in {**local.common.questions, **own}.items()
        }
        whole = Scope(self._questions, self._terms, local.criteria, gated=False, lenient=True)
        self._gated = Scope({**local.common.questions, **own}, self._terms, local.criteria, bool(own), lenient=True)
        named = [name for name in self._terms if len(list(whole.compile(name, "").tests())) > _SPELLED_OUT]
        self._scope = with_named_terms(local, self._questions, self._terms, named)
        self._used: list[str] = []

    def possible(self, raw: Any) -> bool:
        """False where the agency's criteria rule it out."""
        return self._gated.compile(raw, "") is not FALSE

    def lines(self, raw: Any) -> Lines:
        """Empty for a condition that always holds."""
        condition = self._scope.compile(raw, "") if self.possible(raw) else FALSE
        if condition is TRUE:
            return ()
        if condition.question.startswith(TERM):  # a name alone says less than its definition
            return self.lines(self._terms[condition.question.removeprefix(TERM)])
        text = self._inline(condition)
        if not condition.parts or condition.op == "not" or (len(text) <= _ONE_LINE and "[" not in text):
            return (text,)
        return ("Any of these:" if condition.op == "any" else "All of these:", *map(self._inline, condition.parts))

    def sentence(self, raw: Any) -> str:
        condition = self._scope.compile(raw, "")
        return "" if condition is TRUE else self._inline(condition)

    def definitions(self) -> dict[str, Lines]:
        """Of the terms that have been named so far, and those that they name."""
        found: dict[str, Lines] = {}
        while name := next((name for name in self._used if _named(name) not in found), None):
            found[_named(name)] = self.lines(self._terms[name])
        return dict(sorted(found.items()))

    def _inline(self, condition: Condition, nested: bool = False) -> str:
        if condition is FALSE:
            return "Never, under this agency's criteria"
        if condition.op == "is":
            return self._answer(condition.question, condition.test)
        if condition.op == "not":
            inner = condition.parts[0]
            if inner.op == "any":
                text = " AND ".join(self._denied(part) for part in inner.parts)
                return f"[{text}]" if nested else text
            return self._denied(inner)
        joint = " OR " if condition.op == "any" else " AND "
        text = joint.join(
            self._inline(part, nested=condition.op == "any" or part.op != "not") for part in condition.parts
        )
        return f"[{text}]" if nested else text

    def _denied(self, condition: Condition) -> str:
        text = self._inline(condition)
        return f"NOT {text}" if condition.question.startswith(TERM) else f"NOT [{text}]"

    def _answer(self, id: str, test: Test) -> str:
        if id.startswith(TERM):
            self._used.append(id.removeprefix(TERM))
            return _named(id.removeprefix(TERM))
        question = self._questions.get(id) or fact(id, sorted(test.words - {UNKNOWN}))
        label = label_of(id, question)
        if test.anything:
            return f"{label}: any answer"
        if question.kind == "heard" and test.words == {"yes"}:
            return f"{label} (in the caller's words)"
        answers = [describe_span(span, question) for span in test.spans]
        answers += [fill(text, Voice()) or id.capitalize() for id, text in question.choices.items() if id in test.words]
        return f"{label}: {' / '.join([*answers, *['Unknown'] * (UNKNOWN in test.words)])}"


def with_named_terms(
    local: LocalDeck, questions: dict[str, Question], terms: dict[str, Any], named: list[str]
) -> Scope:
    """A scope in which each of these terms stays whole, as a yes-or-no question whose id starts with TERM."""
    stand_ins = {TERM + name: fact(TERM + name, ["yes", "no"]) for name in named}
    kept_whole = {name: {TERM + name: "yes"} for name in named}
    return Scope(questions | stand_ins, terms | kept_whole, local.criteria, gated=False, lenient=True)


def label_of(id: str, question: Question) -> str:
    return question.label if question.label != id else _CALL_FACTS.get(id, id.replace("_", " ").capitalize())


def _named(term: str) -> str:
    return f"“{term.replace('_', ' ')}”"


def describe_span(span: Span, question: Question) -> str:
    """A span stops short of its upper end."""
    low, high = span
    if high == math.inf:
        return f"over {_amount(low, question)}" if _just_past(low) else f"{_amount(low, question)} or over"
    top = f"{_amount(high, question)} or under" if _just_past(high) else f"under {_amount(high, question)}"
    if low == -math.inf:
        return top
    if question.kind != "duration" and low.is_integer() and high.is_integer():
        last = _amount(high - 1, question)
        return last if high - low == 1 else f"{low:g} to {last}"
    return f"at least {_amount(low, question)} but {top}"


def _just_past(amount: float) -> bool:
    return 0 < amount - round(amount, 6) < 1e-9


def _amount(amount: float, question: Question) -> str:
    for unit, size in _UNITS.get(question.kind, ()):
        count = round(amount / size, 6)
        if count.is_integer() and (count > 1 or unit not in ("day", "week")):
            return f"{count:g} {unit}{'s' * (count != 1)}"
    return f"{amount:g} {question.unit}".strip()
