"""Read what was typed in answer to a prompt."""

from datetime import datetime
from functools import lru_cache

from assistant.call.inputs import refuse_if_long
from assistant.call.prompts import Prompt
from assistant.errors import EmdError
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.words.answers import Scale, read_age, read_duration, read_number
from assistant.words.choices import Meanings, is_unknown, read_choice

# Most ages and counts are typed again and again.
_read_age, _read_number = lru_cache(maxsize=256)(read_age), lru_cache(maxsize=256)(read_number)


def read_answer(prompt: Prompt, typed: str, now: datetime) -> tuple[Value, str]:
    """The value, and the words that show what was understood."""
    refuse_if_long(typed)
    labels = dict(prompt.choices)
    if typed in labels:
        return typed, labels[typed]
    if not typed:
        raise EmdError("Type an answer, or 'unknown'.")
    if typed == UNKNOWN or is_unknown(typed):
        return UNKNOWN, "Unknown"
    if prompt.kind == "text":
        return typed, typed
    if prompt.id == "card" and typed.isdigit():
        number = typed.lstrip("0")
        if number not in labels:
            raise EmdError(f"This agency has no card {typed[:9]} in use.")
        return number, labels[number]
    question = prompt.question
    if prompt.kind == "choice":
        meanings = Meanings(question.synonyms, question.ranges, question.label, prompt.text) if question else Meanings()
        id = read_choice(typed, prompt.choices, meanings)
        return id, labels[id]
    if prompt.kind == "age":
        return _read_age(typed)
    if prompt.kind == "duration":
        value, shown = read_duration(typed, now)
        return value, shown.replace(" ago", f" {question.unit}") if question and question.unit else shown
    scale = Scale(question.unit, question.least, question.most, prompt.text) if question else Scale()
    return _read_number(typed, scale)
