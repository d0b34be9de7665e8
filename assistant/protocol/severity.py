"""Which answers to a question are worse than which."""

from collections.abc import Iterable
from itertools import combinations

from assistant.errors import EmdError, not_known
from assistant.protocol.logic import Value
from assistant.protocol.models import Question

RISING, FALLING = "rising", "falling"


def worse_answers(question: Question, answers: Iterable[Value]) -> list[tuple[Value, Value]]:
    """Each pair of these answers in which the second is the worse."""
    given = list(answers)
    return list(combinations((value for value in _mildest_first(question, given) if value in given), 2))


def order_is_stated(question: Question) -> bool:
    """False where the order is only our guess from the usual answer."""
    return question.severity is not None or bool(question.if_unknown)


def _mildest_first(question: Question, answers: list[Value]) -> Iterable[Value]:
    written = question.severity
    if question.kind not in ("choice", "heard"):
        if written and written not in ((RISING,), (FALLING,)):
            raise EmdError(f"For an amount, 'severity' is {RISING} or {FALLING}.", question.where)
        amounts = (value for value in answers if not isinstance(value, str))
        return sorted(amounts, reverse=written == (FALLING,)) if written else ()
    if written is None:
        # Of two answers, the worse is the one that unknown counts as, or else the one that is not usual.
        has_order = question.kind == "choice" and len(question.choices) == 2 and len(question.if_unknown) < 2
        is_worse = question.if_unknown.__contains__ if question.if_unknown else question.usual_answer.__ne__
        return sorted(question.choices, key=is_worse) if has_order else ()
    for choice in written:
        if choice not in question.choices:
            raise not_known(f"answer to '{question.id}':", choice, question.choices, question.where)
    return written
