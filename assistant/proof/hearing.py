"""Checks that each answer and signal in a user's own hearing files belongs to a question."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from assistant.errors import not_known
from assistant.proof.failure import Failure
from assistant.protocol.deck import Deck
from assistant.protocol.models import Question


def check_hearing(deck: Deck) -> Iterator[Failure]:
    """The shipped files are passed over, since a user's own cards may well lack one of the shipped questions."""
    questions: defaultdict[str, list[Question]] = defaultdict(list)
    for item in (*deck.shared.values(), *(item for number in deck.numbers for item in deck.questions(number))):
        questions[item.id].append(item)
    signals = [id for id, items in questions.items() if items[0].kind == "heard"]
    for rule in deck.listener.rules:
        if rule.from_question or Path(rule.where).parent == deck.roots[0] / "hearing":
            continue
        asked = questions.get(rule.id, [])
        choices = list(dict.fromkeys(choice for item in asked for choice in item.choices))
        if not asked:
            kind, known = ("signal", signals) if rule.signal else ("question", list(questions))
            yield Failure(rule.where, not_known(kind, rule.id, known).message)
        elif rule.signal != (rule.id in signals):
            yield Failure(rule.where, f"'{rule.id}' belongs under '{'answers' if rule.signal else 'signals'}'.")
        elif asked[0].kind == "number":
            if not rule.value.isdecimal():
                yield Failure(rule.where, f"The answer to '{rule.id}' is a whole number, not '{rule.value}'.")
        elif rule.value not in choices:
            yield Failure(rule.where, not_known(f"'{rule.id}' choice", rule.value, choices).message)
