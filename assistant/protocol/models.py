"""The formats of cards, case entry, shared questions and instruction scripts (see docs/cards.md)."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from assistant.codes import Level
from assistant.errors import EmdError
from assistant.files.model import FileModel, Id, Ids, Lower, LowerKeys, listed
from assistant.words.ranges import check_ranges

UNKNOWN = "unknown"
MAX_CHOICES = 9  # one digit key each


def _level(value: Any) -> Level:
    try:
        return value if isinstance(value, Level) else Level.read(str(value))
    except EmdError as error:
        raise ValueError(error.message) from None


def _local_code(value: str) -> str:
    found = re.fullmatch(r"([EDCBAO])-?0*([1-9][0-9]?)", value.upper())
    if not found:
        raise ValueError(f"{value!r} should be a level and a number, such as D-2.")
    return f"{found[1]}-{found[2]}"


def _twin(value: str) -> str:
    return "none" if value.lower() == "none" else _local_code(value)


LevelName = Annotated[Level, PlainValidator(_level, json_schema_input_type=str)]
LocalCode = Annotated[str, AfterValidator(_local_code)]
When = Annotated[Any, Field(description="A condition: a term's name, or questions with their answers.")]
Facts = Annotated[dict[str, str], LowerKeys]
ByChoice = Annotated[dict[str, Ids], LowerKeys]
Terms = Annotated[dict[str, When], LowerKeys]


class Spoken(FileModel):
    """Words for the caller, with other words for a patient who is the caller, or a baby."""

    to_patient: str = ""
    about_baby: str = ""
    hint: str = ""  # for the dispatcher, not read out


class Implied(FileModel):
    answer: Id
    when: When


class Question(Spoken):
    id: Id = ""
    use: Id = ""  # a shared question, with any other key here replacing its own
    label: str = ""
    ask: str = ""
    aloud: bool = True
    kind: Annotated[Literal["choice", "text", "number", "age", "duration", "heard"], Lower] = "choice"
    choices: Facts = Field(default_factory=lambda: {"yes": "Yes", "no": "No"})
    ranges: ByChoice = Field(default_factory=dict)  # the amounts that each choice stands for
    synonyms: ByChoice = Field(default_factory=dict)  # other words that a dispatcher may type for a choice
    words: Ids = ()
    unit: str = ""
    least: float = 0
    most: float = 999
    tool: Annotated[Literal["", "breathing_timer", "pulse_count", "contraction_timer"], Lower] = ""
    if_unknown: Ids = ()
    ask_if: When = None
    early_if: When = None
    implied: tuple[Implied, ...] = ()
    safety: bool = False
    always: str = ""
    before_instructions: bool = False

    @model_validator(mode="after")
    def _complete(self) -> "Question":
        if bool(self.id) == bool(self.use):
            raise ValueError("A question has either an 'id' of its own or 'use' with a shared question's id.")
        for key in () if self.use else ("label", "words" if self.kind == "heard" else "ask"):
            if not getattr(self, key):
                raise ValueError(f"'{key}' is missing.")
        if not 2 <= len(self.choices) <= MAX_CHOICES or UNKNOWN in self.choices:
            raise ValueError(f"A question has 2 to {MAX_CHOICES} choices; 'unknown' is added for you.")
        for id in () if self.use else (*self.ranges, *self.synonyms):
            if self.kind != "choice" or id not in self.choices:
                raise ValueError(f"'{id}' has a range or a synonym, but is not one of this question's choices.")
        check_ranges(self.ranges)
        return self


class Determinant(FileModel):
    code: LocalCode
    descriptor: str
    legacy: Annotated[str, AfterValidator(_twin)]
    when: When
    unless: When = None
    unknown_status: bool = False
    no_patient: bool = False
    death: bool = False

    @property
    def level(self) -> Level:
        return Level.read(self.code[0])

    @property
    def number(self) -> int:
        return int(self.code[2:])


class Suffix(FileModel):
    letter: str = Field(pattern="^[A-Za-z]$")
    meaning: str
    when: When
    only_on: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()

    def fits(self, local_code: str) -> bool:
        return not self.only_on or any(item.upper() in (local_code, local_code[0]) for item in self.only_on)


class Shunt(FileModel):
    id: Id = ""
    to: int
    when: When
    why: str
    up_to: LevelName = Level.DELTA
    routing: bool = False


class Instruction(Spoken):
    say: str = ""
    script: Id = ""
    when: When = None
    priority: Annotated[Literal["safety", "arrest", "life", "routine"], Lower] = "routine"

    @model_validator(mode="after")
    def _one_thing(self) -> "Instruction":
        if bool(self.say) == bool(self.script):
            raise ValueError("An instruction has either 'say' or 'script'.")
        return self


class Card(FileModel):
    card: int = Field(ge=1, le=999)
    name: str
    words: Ids = ()
    weak_words: Ids = ()
    available_if: When = None
    brief: bool = False
    codes_itself: Ids = ()
    terms: Terms = Field(default_factory=dict)
    questions: tuple[Question, ...]
    shunts: tuple[Shunt, ...] = ()
    determinants: tuple[Determinant, ...] = ()
    suffixes: tuple[Suffix, ...] = ()
    instructions: tuple[Instruction, ...] = ()
    legacy: dict[LocalCode, str] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _consistent(self) -> "Card":
        seen = set()
        for item in self.determinants:
            if item.code in seen:
                raise EmdError(f"{item.code} is given twice.", item.where)
            seen.add(item.code)
            if item.legacy != "none" and item.legacy not in self.legacy:
                raise EmdError(f"{item.legacy} is not in this card's 'legacy' table.", item.where)
            if item.legacy != "none" and item.legacy[0] != item.code[0]:
                raise EmdError("A legacy twin is at the same level. Write 'legacy: none'.", item.where)
        for suffix in self.suffixes:
            for place in suffix.only_on:
                if not any(place.upper() in (code, code[0]) for code in seen):
                    raise EmdError(f"'{place}' is not a code or a level of this card.", suffix.where)
        return self


class SharedQuestions(FileModel):
    terms: Terms = Field(default_factory=dict)
    questions: tuple[Question, ...]


class CloseReason(FileModel):
    label: str
    send: bool = False  # help goes on what is known, if none has gone


class CaseEntry(SharedQuestions):
    default_card: int
    baby: When
    shunts: tuple[Shunt, ...]
    close_reasons: Annotated[dict[str, CloseReason], LowerKeys]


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
        if self.say and self.ask:
            raise ValueError("A step has 'say' or 'ask', not both.")
        if self.choices and not self.say:
            raise ValueError("A step with choices needs 'say'.")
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
    not_dead: Facts  # set as well when a patient who was coded as dead changes
    metronome_rate: int = Field(ge=100, le=120)
    pulse_seconds: int = Field(ge=10, le=60)
