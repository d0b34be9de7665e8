"""What a call puts in front of the dispatcher: a question, an instruction or a menu."""

from typing import Any, NamedTuple

from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.wording import Voice, fill, speak


class Prompt(NamedTuple):
    id: str
    kind: str
    text: str
    label: str
    section: str  # entry, key, instruction or open
    choices: tuple[tuple[str, str], ...] = ()  # id and label; 'unknown' is always taken besides
    aloud: bool = True
    hint: str = ""
    tool: str = ""
    mark: str = ""
    question: Question | None = None
    entry: str = ""  # the instruction that this belongs to, if any
    place: str = ""  # and its step

    def as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {"id": self.id, "kind": self.kind, "text": self.text}
        if self.kind == "choice":
            data["choices"] = [{"id": id, "label": label} for id, label in self.choices]
        data |= {"label": self.label, "section": self.section}
        for name, value in (("hint", self.hint), ("tool", self.tool), ("mark", self.mark)):
            if value:
                data[name] = value
        return data if self.aloud else data | {"aloud": False}


def for_question(question: Question, section: str, voice: Voice) -> Prompt:
    choices = question.choices.items() if question.kind == "choice" else ()
    return Prompt(
        question.id,
        question.kind,
        speak(question.ask, question, voice),
        question.label,
        section,
        tuple((id, fill(label, voice)) for id, label in choices),
        question.aloud,
        fill(question.hint, voice),
        question.tool,
        question=question,
    )


def shown(question: Question, value: Value, voice: Voice) -> str:
    """The words for a fact that was learned without a question."""
    if value == UNKNOWN:
        return "Unknown"
    return fill(question.choices.get(value, value), voice) if isinstance(value, str) else f"{value:g}"
