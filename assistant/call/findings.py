"""How a code is put into words. An unknown may raise the response, but it is never told as a finding."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from assistant.codes import Code
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import FALSE, Condition, Value
from assistant.protocol.machine import CardMachine
from assistant.protocol.models import UNKNOWN, Determinant, Question, RowOnly, Shunt, Suffix

_STATES_ITS_DOUBT = re.compile(
    r"\b(unknown|uncertain|unconfirmed|questionable|not verified|nobody can|cannot tell)\b", re.I
)


class Finding(NamedTuple):
    words: str
    answers: list[str]  # the ids of the questions that decided it
    in_doubt: bool  # it holds only because an unknown counts as the worse case


def describe(local: LocalDeck, code: Code, determinant: Determinant, facts: Mapping[str, Value]) -> Finding:
    """The descriptor, with the suffix's meaning: 'Ashen or gray color', or 'Color unknown (fallback)'."""
    answers, unknown = _grounds(local, code.card, determinant, facts)
    words, remarks = determinant.descriptor, []
    if unknown and not determinant.unknown_status and not _STATES_ITS_DOUBT.search(words):
        # An unknown age or sex leaves the finding itself standing.
        if all(question.kind == "age" or len(question.if_unknown) > 1 for question in unknown):
            remarks.append(_unknown(unknown).lower())
        else:
            words = _unknown(unknown)
        remarks.append("fallback")
    suffix = next((item for item in local.deck.card(code.card).suffixes if item.letter == code.suffix), None)
    if suffix:
        _, doubts = _grounds(local, code.card, suffix, facts)
        guessed = doubts and not _STATES_ITS_DOUBT.search(suffix.meaning)
        remarks.append(f"{suffix.letter}: {_unknown(doubts).lower()}" if guessed else suffix.meaning)
    return Finding(f"{words} ({'; '.join(remarks)})" if remarks else words, answers, bool(unknown))


def determinant_behind(local: LocalDeck, code: Code, facts: Mapping[str, Value]) -> Determinant | None:
    """The determinant or red flag with this code that holds. None if the code only lends its row."""
    machine = local.machine(code.card)
    known = {id: value for id, value in local.givens(code.card) if value} | dict(facts)
    for item in machine.determinants:
        same = (item.level, item.number) == (code.level, code.number) and not isinstance(item, RowOnly)
        if same and machine.scope.compile(item.when, item.where).holds(known):
            return item
    return None


def why_shunted(local: LocalDeck, card: int, shunt: Shunt, facts: Mapping[str, Value]) -> str:
    """`card` is the one that the shunt leaves."""
    if any(shunt is own for own in local.deck.card(card).shunts) and not _STATES_ITS_DOUBT.search(shunt.why):
        _, unknown = _grounds(local, card, shunt, facts)
        if unknown := [question for question in unknown if question.kind != "age"]:
            return f"{_unknown(unknown)}. As a fallback, that counts as the worse case."
    return shunt.why


def _unknown(questions: list[Question]) -> str:
    first, *others = (question.topic or question.label for question in questions)
    return " and ".join([first, *(other[:1].lower() + other[1:] for other in others)]) + " unknown"


def _grounds(
    local: LocalDeck, card: int, item: Determinant | Suffix | Shunt, facts: Mapping[str, Value]
) -> tuple[list[str], list[Question]]:
    """The answers that make a condition hold, and the unknown ones among them whose real answer could undo it."""
    when, machine = local.grounds(card, item), local.machine(card)
    answers = when.reasons(facts)
    if not any(facts[id] == UNKNOWN for id in answers):
        return answers, []
    unsaid = dict(local.givens(card))
    for id in when.questions:
        if (value := facts.get(id, unsaid.get(id))) != UNKNOWN:
            when = when.without(id) if value is None else when.after(id, value)
    if not _could_fail(machine, when):
        return answers, []
    unknown = [id for id in answers if facts[id] == UNKNOWN and id in when.questions]
    tested = [id for id in unknown if any(id == other and not test.anything for other, test in when.tests())]
    return answers, [machine.scope.questions[id] for id in tested or sorted(when.questions)]


def _could_fail(machine: CardMachine, when: Condition) -> bool:
    """Whether some known answers to the questions that remain make this false."""
    if not when.questions:
        return when is FALSE
    id = min(when.questions)
    known = (value for value in machine.samples(machine.scope.questions[id]) if value != UNKNOWN)
    return any(_could_fail(machine, when.after(id, value)) for value in known)
