"""The formats of cards, case entry, shared questions and facts (see docs/cards.md)."""

import re
from functools import cached_property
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


class Wording(Spoken):
    when: When
    say: str


class Implied(FileModel):
    answer: Id
    when: When


class Question(Spoken):
    id: Id = ""
    use: Id = ""  # a shared question, with any other key here replacing its own
    label: str = ""
    ask: str = ""
    instead: tuple[Wording, ...] = ()  # the first that fits is asked in place of `ask`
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
    usual: str = ""  # the unremarkable answer, as it would be typed
    severity: Ids | None = None  # answers from the mildest to the worst; for a number, `rising` or `falling`
    topic: str = ""  # as in 'Color unknown', where the label does not read well there
    ask_if: When = None
    can_wait: When = None  # in case entry: on a call that listens, it is put off unless the response turns on it
    early_if: When = None
    implied: tuple[Implied, ...] = ()
    safety: bool = False
    always: str = ""
    before_instructions: bool = False
    comes_early: bool = False  # it keeps its place in the card's order, though others could raise the call further
    goes_with: Ids = ()  # a signal is not listed beside these facts, when they are heard too
    example: str = ""  # words that raise a signal, for a simulated caller to use
    tell_crew: str = ""  # passed on to the crew when a signal is yes

    @model_validator(mode="after")
    def _complete(self) -> "Question":
        if bool(self.id) == bool(self.use):
            raise ValueError("A question has either an 'id' of its own or 'use' with a shared question's id.")
        for key in () if self.use else ("label",) if self.kind == "heard" else ("label", "ask"):
            if not getattr(self, key):
                raise ValueError(f"'{key}' is missing.")
        if not 2 <= len(self.choices) <= MAX_CHOICES or UNKNOWN in self.choices:
            raise ValueError(f"A question has 2 to {MAX_CHOICES} choices; 'unknown' is added for you.")
        for id in () if self.use else (*self.ranges, *self.synonyms):
            if self.kind != "choice" or id not in self.choices:
                raise ValueError(f"'{id}' has a range or a synonym, but is not one of this question's choices.")
        check_ranges(self.ranges)
        return self

    @property
    def usual_answer(self) -> str:
        """Where none is written: a plain no, or else the first choice that unknown does not count as."""
        if self.usual or self.kind not in ("choice", "heard"):
            return self.usual or UNKNOWN
        calm = [id for id in self.choices if id not in self.if_unknown] or list(self.choices)
        return next((id for id in calm if id in ("no", "none", "normal")), calm[0])


class Determinant(FileModel):
    code: LocalCode
    descriptor: str
    legacy: Annotated[str, AfterValidator(_twin)]
    when: When
    unless: When = None
    row_also_when: When = None  # calls that are no better off, and get at least this response under their own code
    unknown_status: bool = False
    no_patient: bool = False
    death: bool = False

    @cached_property
    def level(self) -> Level:
        return Level.read(self.code[0])

    @cached_property
    def number(self) -> int:
        return int(self.code[2:])

    @property
    def adds_its_row(self) -> bool:
        """Whether its response counts when it holds and another determinant gives the code."""
        return self.when != "otherwise" and not self.death

    @property
    def red_flag(self) -> "RedFlag | None":
        return None


class RedFlag(FileModel):
    """A danger that hides behind a complaint and has no determinant. It raises the call as an override does."""

    id: Id
    level: LevelName
    descriptor: str
    when: When
    why: str


class FlagDeterminant(Determinant):
    """A red flag as a card's machine holds it: number 0 of its level, after the level's own determinants."""

    flag: RedFlag

    @classmethod
    def of(cls, flag: RedFlag) -> "FlagDeterminant":
        code, descriptor = f"{flag.level.letter}-0", flag.descriptor
        return cls.model_construct(
            code=code, descriptor=descriptor, legacy="none", when=flag.when, where=flag.where, flag=flag
        )

    @property
    def red_flag(self) -> RedFlag:
        return self.flag


class RowOnly(Determinant):
    """A determinant's `row_also_when`, as a card's machine holds it: it can give the response, but never the code."""

    @classmethod
    def of(cls, item: Determinant) -> "RowOnly":
        return cls.model_construct(
            code=item.code, descriptor=item.descriptor, legacy=item.legacy, when=item.row_also_when, where=item.where
        )


class Suffix(FileModel):
    letter: str = Field(pattern="^[A-Za-z]$")
    meaning: str
    when: When
    only_on: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()

    def fits(self, local_code: str) -> bool:
        if local_code.endswith("-0"):
            return False
        return not self.only_on or any(item.upper() in (local_code, local_code[0]) for item in self.only_on)


class Shunt(FileModel):
    id: Id = ""
    to: int
    when: When
    why: str
    up_to: LevelName = Level.DELTA
    routing: bool = False
    red_flag: Id = ""  # the name by which an agency can turn it off


class FactShunt(Shunt):
    """On any card, once that card has settled on a level no higher than `at_most`."""

    at_most: LevelName


class Instruction(Spoken):
    say: str = ""
    script: Id = ""
    when: When = None
    priority: Annotated[Literal["safety", "first", "reach", "arrest", "life", "routine"], Lower] = "routine"
    warns: Id = ""  # the danger that it warns of

    @model_validator(mode="after")
    def _one_thing(self) -> "Instruction":
        if bool(self.say) == bool(self.script):
            raise ValueError("An instruction has either 'say' or 'script'.")
        if self.warns and self.priority != "safety":
            raise ValueError("An instruction that 'warns' has 'priority: safety'.")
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
    facts: Terms = Field(default_factory=dict)  # the signals that this card's answers raise
    shunts: tuple[Shunt, ...] = ()
    determinants: tuple[Determinant, ...] = ()
    red_flags: tuple[RedFlag, ...] = ()
    not_compared: Facts = Field(default_factory=dict)  # questions that the proof of worse answers skips, and why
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


class SharedFacts(SharedQuestions):
    """The facts of a scene and of a patient, with what each brings on every card."""

    dangers: Ids  # in the order in which they are warned of
    instructions: tuple[Instruction, ...]
    shunts: tuple[FactShunt, ...] = ()


class CloseReason(FileModel):
    label: str
    send: bool = False  # help goes on what is known, if none has gone


class CaseEntry(SharedQuestions):
    default_card: int
    baby: When
    shunts: tuple[Shunt, ...]
    close_reasons: Annotated[dict[str, CloseReason], LowerKeys]
