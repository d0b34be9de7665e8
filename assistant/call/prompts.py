"""What a call puts in front of the dispatcher: a question, an instruction or a menu."""

from typing import NamedTuple

from assistant.call.event_data import PromptData, Section
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.wording import Voice, fill, speak

_AGE_UNITS = (("year", 1), ("month", 12), ("week", 365.25 / 7), ("day", 365.25))


class Prompt(NamedTuple):
    id: str
    kind: str
    text: str
    label: str
    section: Section
    choices: tuple[tuple[str, str], ...] = ()  # id and label; 'unknown' is always taken besides
    aloud: bool = True
    hint: str = ""
    tool: str = ""
    mark: str = ""
    question: Question | None = None
    entry: str = ""  # the instruction that this belongs to, if any
    place: str = ""  # and its step
    lead: str = ""  # the start of the text, where that tells the caller what help is coming

    def as_json(self) -> PromptData:
        data = PromptData(id=self.id, kind=self.kind, text=self.text, label=self.label, section=self.section)
        if self.kind == "choice":
            data["choices"] = [{"id": id, "label": label} for id, label in self.choices]
        if self.hint:
            data["hint"] = self.hint
        if self.tool:
            data["tool"] = self.tool
        if self.mark:
            data["mark"] = self.mark
        if self.lead:
            data["lead"] = self.lead
        if not self.aloud:
            data["aloud"] = False
        return data


def for_question(question: Question, section: Section, voice: Voice) -> Prompt:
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
    if question.kind == "age" and isinstance(value, float):
        unit, count = next((unit, value * each) for unit, each in _AGE_UNITS if value * each >= 2 or unit == "day")
        return f"{round(count, 1):g} {unit}{'' if round(count, 1) == 1 else 's'}"
    return fill(question.choices.get(value, value), voice) if isinstance(value, str) else f"{value:g}"
