"""Read what was typed in answer to a prompt."""

from datetime import datetime

from assistant.call.inputs import refuse_if_long
from assistant.call.prompts import Prompt
from assistant.errors import EmdError
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.words import answers


def read_answer(prompt: Prompt, typed: str, now: datetime) -> tuple[Value, str]:
    """The value, and the words that show what was understood."""
    refuse_if_long(typed)
    for id, label in prompt.choices:
        if id == typed:
            return id, label
    if not typed:
        raise EmdError("Type an answer, or 'unknown'.")
    if typed == UNKNOWN or answers.is_unknown(typed):
        return UNKNOWN, "Unknown"
    if prompt.kind == "text":
        return typed, typed
    if prompt.id == "card" and typed.isdigit():
        number = typed.lstrip("0")
        if number not in dict(prompt.choices):
            raise EmdError(f"This agency has no card {typed[:9]} in use.")
        return number, dict(prompt.choices)[number]
    if prompt.kind == "choice":
        id = answers.read_choice(typed, prompt.choices)
        return id, dict(prompt.choices)[id]
    if prompt.kind == "age":
        return answers.read_age(typed)
    question = prompt.question
    if prompt.kind == "duration":
        value, shown = answers.read_duration(typed, now)
        return value, shown.replace(" ago", f" {question.unit}") if question and question.unit else shown
    value, shown = answers.read_number(typed)
    if question and not question.unit and value % 1:
        raise EmdError("Give a whole number.")
    if question and not question.least <= value <= question.most:
        raise EmdError(f"Give a number from {question.least:g} to {question.most:g}.")
    return value, f"{shown} {question.unit}".strip() if question else shown
