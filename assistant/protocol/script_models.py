"""The formats of instruction scripts, and of the care that applies on every card (see docs/cards.md)."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from assistant.errors import EmdError
from assistant.files.model import FileModel, Id, Ids, Lower, LowerKeys
from assistant.protocol.models import MAX_CHOICES, UNKNOWN, Facts, Instruction, Spoken, When, Wording


class StepChoice(FileModel):
    label: str
    when: When = None
    set: Facts = Field(default_factory=dict)
    next: Id = ""

    @model_validator(mode="before")
    @classmethod
    def _label_alone(cls, data: Any) -> Any:
        return {"label": data} if isinstance(data, str) else data


class Step(Spoken):
    id: Id
    when: When = None
    say: str = ""
    instead: tuple[Wording, ...] = ()  # the first that fits is said in place of `say`
    aloud: bool = True
    ask: Id = ""
    again: bool = False
    choices: Annotated[dict[str, StepChoice], LowerKeys] = Field(default_factory=dict)
    if_unknown: Id = ""
    set: Facts = Field(default_factory=dict)
    next: Id = ""
    tool: Annotated[Literal["", "metronome"], Lower] = ""
    mark: Annotated[Literal["", "first_compression"], Lower] = ""

    @model_validator(mode="after")
    def _one_thing(self) -> "Step":
        if self.choices and self.ask:
            raise ValueError("A step that has 'ask' takes that question's choices.")
        if (self.choices or self.instead) and not self.say:
            raise ValueError("A step with 'choices' or 'instead' needs 'say'.")
        if self.choices and self.if_unknown not in self.choices:
            raise ValueError("A step with choices needs 'if_unknown', naming the safest of them.")
        if len(self.choices) > MAX_CHOICES or UNKNOWN in self.choices:
            raise ValueError(f"A step has at most {MAX_CHOICES} choices; 'unknown' is added for you.")
        return self


class Script(FileModel):
    id: Id
    title: str
    source: str
    tool: bool = False  # offered in the tools menu
    steps: tuple[Step, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _distinct(self) -> "Script":
        seen = set()
        for step in self.steps:
            if step.id in seen:
                raise EmdError(f"The step '{step.id}' is given twice.", step.where)
            seen.add(step.id)
        return self


class Change(FileModel):
    label: str
    set: Facts
    card: int | None = None
    script: Id = ""
    restarts: Ids = ()  # scripts that start over, if they are called for, though they have run


class Care(FileModel):
    """What applies on every card: common instructions, and the ways that a patient can change."""

    instructions: tuple[Instruction, ...]
    changes: Annotated[dict[str, Change], LowerKeys]
    holding: tuple[Instruction, ...] = Field(min_length=1)  # the first that fits is said while the call stays open
    help_sent: tuple[Instruction, ...] = ()  # the first that fits is said once help has been sent
    not_dead: Facts  # set as well when a patient who was coded as dead changes
    metronome_rate: int = Field(ge=100, le=120)
    pulse_seconds: int = Field(ge=10, le=60)
