"""The format of an agency's file, and of the defaults behind it (see docs/agencies.md)."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from assistant.files.model import FileModel, Id, Ids, Lower, LowerKeys, listed
from assistant.protocol.models import Facts, LevelName, Question, Terms, When

Basis = Annotated[Literal["policy", "assumed", "fallback"], Lower]
Kind = Annotated[Literal["ambulance", "first_responder", "fire", "law", "poison_control"], Lower]
Mode = Annotated[Literal["hot", "cold"], Lower]
Section = Annotated[Literal["rows", "criteria", "rules"], Lower]


def _service(value: Any) -> Any:
    return {"als": "ALS", "bls": "BLS", "any": "any"}.get(value.lower(), value) if isinstance(value, str) else value


def _row_code(value: str) -> str:
    found = re.fullmatch(r"([EDCBAO])(?:-?0*([0-9]{1,2})-? ?([A-Z]{0,3}))?", value.upper())
    if not found:
        raise ValueError(f"{value!r} should be a level (D), a code (D-2) or a code with its suffix (A-2G).")
    return f"{found[1]}-{found[2]}{found[3]}" if found[2] else found[1]


class UnitSpec(FileModel):
    kind: Kind
    service: Annotated[Literal["ALS", "BLS", "any"] | None, BeforeValidator(_service)] = None
    mode: Mode | None = None


class ResponseSpec(FileModel):
    summary: str
    units: tuple[UnitSpec, ...]


class Cited(FileModel):
    cite: str = ""  # the place in this file's policy; with none, the basis is `assumed`
    basis: Basis = "policy"


class Row(Cited):
    card: int | None = None  # none for every card
    codes: Annotated[
        tuple[Annotated[str, AfterValidator(_row_code)], ...],
        BeforeValidator(listed, json_schema_input_type=str | list[str]),
    ]
    send: Id
    note: str = ""


class Borrowing(FileModel):
    card: int
    takes: int
    levels_only: bool = False
    note: str


class Criterion(Cited):
    value: Ids
    says: str = ""
    shown_when: When = None


class SettingValue(FileModel):
    label: str
    set: Facts = Field(default_factory=dict)


class Setting(FileModel):
    label: str
    values: Annotated[dict[str, SettingValue], LowerKeys]


class Rule(Cited):
    id: Id
    when: When = None
    says: str
    note: str = ""  # what we assumed in applying it, which makes the response `assumed`
    flag: bool = False
    on_change: bool = False
    send_early: Id = ""
    without: Kind | None = None
    if_nobody: Id = ""
    ambulance_mode: Mode | None = None
    add: Annotated[Literal["ambulance", "first_responder"] | None, Lower] = None
    move_to: int | None = None
    default_level: LevelName | None = None
    default_after: float = Field(default=0, ge=0)  # seconds from the moment that the location is known


class AboutRequest(FileModel):
    action: Ids
    source: Ids = ()  # none for anyone
    when: When = None
    says: str

    def covers(self, action: str, source: str) -> bool:
        return action in self.action and (not self.source or source in self.source)


class RequestRule(AboutRequest, Cited):
    allow: bool
    flag: bool = False
    set: Facts = Field(default_factory=dict)
    situation_report: bool = False
    limit_minutes: float = Field(default=0, ge=0)  # for a hold: the longest that one call may be held, in all


class Caution(AboutRequest):
    """A reason to flag a request that is allowed."""


class Comparison(FileModel):
    less: Id
    than: Id


class Retention(FileModel):
    calls_days: int = Field(default=90, ge=0)
    training_days: int = Field(default=1461, ge=0)
    cite: str = ""


class Sampling(FileModel):
    """Which calls a supervisor must review."""

    percent: float = Field(default=2, ge=0, le=100)  # APCO/NENA 1.107.1
    per_dispatcher: int = Field(default=2, ge=0)
    every_arrest: bool = True  # as the AHA asks
    cite: str = ""


class TrainingTopic(FileModel):
    name: str
    hours: float = Field(gt=0, le=10_000)
    cards: Annotated[tuple[int, ...], BeforeValidator(listed)] = ()
    lessons: Ids = ()


class TrainingRequirement(FileModel):
    hours: float = Field(gt=0, le=10_000)
    months: int = Field(default=12, ge=1, le=120)
    topics: tuple[TrainingTopic, ...] = ()
    cite: str = ""


class RuleBook(FileModel):
    criteria: Annotated[dict[str, Criterion], LowerKeys] = Field(default_factory=dict)
    settings: Annotated[dict[str, Setting], LowerKeys] = Field(default_factory=dict)
    states: Ids = ()
    terms: Terms = Field(default_factory=dict)
    rules: tuple[Rule, ...] = ()
    request_facts: tuple[Question, ...] = ()
    comparisons: Annotated[dict[str, Comparison], LowerKeys] = Field(default_factory=dict)
    requests: tuple[RequestRule, ...] = ()
    cautions: tuple[Caution, ...] = ()


class Defaults(RuleBook):
    agency: Id
    actions: Facts
    sources: Facts


class AgencyFile(RuleBook):
    id: Id = Field(pattern=r"^[a-z0-9][a-z0-9_-]*$")
    name: str
    policy: str  # begins every citation
    extends: str = ""
    inherit: Annotated[tuple[Section, ...], BeforeValidator(listed)] = ("rows", "criteria", "rules")
    inherit_note: str = ""
    edition: Annotated[Literal["current", "legacy"] | None, Lower] = None
    responses: Annotated[dict[str, ResponseSpec], LowerKeys] = Field(default_factory=dict)
    fullest: Id = ""
    rows: tuple[Row, ...] = ()
    borrow: tuple[Borrowing, ...] = ()
    extra_codes: Annotated[tuple[int, ...] | None, BeforeValidator(listed)] = None  # the cards on which calls use them
    retention: Retention | None = None
    review: Sampling | None = None
    training: TrainingRequirement | None = None
    rubric: Any = None  # changes to protocols/rubric.yaml, which scoring validates

    def citation(self, item: Cited) -> tuple[str, str]:
        """An item's basis and citation. Without a place in the policy, it is never shown as policy."""
        if item.cite:
            return item.basis, f"{self.policy} {item.cite}"
        return "assumed" if item.basis == "policy" else item.basis, f"{self.policy}, which does not say"
