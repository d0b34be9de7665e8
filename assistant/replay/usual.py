"""What a script answers where it says nothing, and which prompts an ordered script need not account for."""

from functools import cache

from assistant.call.engine import Call
from assistant.call.flow import CHANGE
from assistant.files.model import FileModel, Ids, load
from assistant.home import shipped_protocols
from assistant.protocol.models import UNKNOWN


class ReleasedPrompts(FileModel):
    questions: dict[int, Ids]
    steps_with_choices: Ids
    steps_that_ask: Ids
    sentences: Ids


@cache
def _released() -> tuple[dict[int, tuple[str, ...]], frozenset[str], frozenset[str]]:
    """Each card's questions, the steps that needed an answer, and the instructions that needed only 'done'."""
    file = load(ReleasedPrompts, shipped_protocols() / "released-prompts.yaml")
    return file.questions, frozenset((*file.steps_with_choices, *file.steps_that_ask)), frozenset(file.sentences)


def usual_answer(call: Call) -> str:
    """The open prompt's unremarkable answer: a question's `usual`, and otherwise the first choice."""
    prompt = call.prompt
    if prompt.question and prompt.id != "card":
        return prompt.question.usual_answer
    return prompt.choices[0][0] if prompt.choices and prompt.id != CHANGE else UNKNOWN


def needs_only_done(call: Call) -> bool:
    """Now, or in the first release."""
    return [id for id, _ in call.prompt.choices] == ["done"] or call.prompt.id in _released()[2]


def is_newer(call: Call) -> bool:
    """Whether the first release could not have given the open prompt here.

    Once a call is sent, any key question may be new there, since a card may come to ask it for the sake of the care.
    """
    prompt, (questions, steps, sentences) = call.prompt, _released()
    if prompt.entry:
        return (prompt.place or prompt.id) not in steps and prompt.id not in sentences
    asked_then = any(prompt.id in questions.get(number, ()) for number in call.coding.cards)
    return prompt.section == "key" and not call.state.reopened and (not asked_then or call.state.determined is not None)
