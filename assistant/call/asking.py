"""A question as it is put to this caller about this patient."""

from collections.abc import Mapping

from assistant.call.coding import Coding
from assistant.call.prompts import Prompt, for_question
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.wording import Voice, fill, speak

_worded: dict[tuple[str, Voice], Prompt] = {}  # by the line that a question is written on


def voice_of(local: LocalDeck, facts: Mapping[str, Value]) -> Voice:
    entry = local.deck.entry
    return Voice(
        facts.get("party") == "first" and facts.get("conscious") != "no",
        local.condition(entry.baby, entry.where).holds(facts),
        str(facts.get("sex", "")),
    )


def find_question(local: LocalDeck, coding: Coding, id: str) -> Question | None:
    """As the current card words it, or else as it is shared, or as any card has it."""
    return coding.machine.questions.get(id) or local.deck.shared.get(id) or local.every_question.get(id)


def ask(local: LocalDeck, question: Question, facts: Mapping[str, Value], voice: Voice) -> Prompt:
    prompt = _worded.get((question.where, voice))
    if prompt is None or prompt.question is not question:
        in_entry = any(item is question for item in local.deck.entry.questions)
        prompt = _worded[question.where, voice] = for_question(question, "entry" if in_entry else "key", voice)
    for words in question.instead:
        if local.condition(words.when, words.where).holds(facts):
            return prompt._replace(text=speak(words.say, words, voice), hint=fill(words.hint or question.hint, voice))
    if question.id == "card":
        complaint = facts.get("complaint", UNKNOWN)
        return prompt._replace(choices=local.suggestions("" if complaint == UNKNOWN else str(complaint)))
    return prompt
