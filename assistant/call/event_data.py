"""What each type of event holds. The data is plain JSON, stored as it stands (see docs/record-format.md).

A field that a released format lacks is `NotRequired`, since old calls are read with these same models.
"""

from typing import Any, Literal, NotRequired, TypedDict

Value = str | float
Json = dict[str, Any]
Section = Literal["entry", "key", "instruction", "open"]
SentBecause = Literal["determinant", "override", "timeout", "early", "closed"]
LearnedFrom = Literal["instruction", "change", "setting", "rule", "inferred", "heard"]


class NoData(TypedDict):
    pass


class StartedData(TypedDict):
    """The driver may add context of its own, such as the name of a script."""

    call: str
    format: int
    digest: str
    agency: str
    agency_name: str
    dispatcher: str
    mode: str  # instructor, scripted or training
    listen: NotRequired[bool]  # the caller's words may answer questions, and change their order
    scenario: NotRequired[str]
    exam: NotRequired[bool]
    exercise: NotRequired[dict[str, str]]  # what makes a training call's caller again, to resume it
    conversation: NotRequired[bool]  # the caller answers only when asked, and speech takes time
    redacted: NotRequired[bool]


class ChoiceData(TypedDict):
    id: str
    label: str


class PromptData(TypedDict):
    id: str
    kind: str
    text: str
    label: str
    section: Section
    choices: NotRequired[list[ChoiceData]]
    hint: NotRequired[str]
    tool: NotRequired[str]
    mark: NotRequired[str]
    aloud: NotRequired[bool]
    lead: NotRequired[str]  # the start of `text`, where that tells the caller what help is coming


class AnswerData(TypedDict):
    id: str
    kind: str
    label: str
    section: Section
    value: Value
    shown: str
    typed: str
    was: NotRequired[str | None]  # the earlier answer, after going back or in a correction
    entry: NotRequired[str]  # for an instruction: which one, and its next step
    next: NotRequired[str | None]
    mark: NotRequired[str]


class NamedData(TypedDict):
    id: str
    label: str


class RefusedData(TypedDict):
    id: str  # the open prompt
    message: str
    typed: str


class FactData(TypedDict):
    value: Value
    shown: str
    label: str


class UpdateData(TypedDict):
    facts: dict[str, FactData]
    why: LearnedFrom
    holds: bool  # the patient has changed, so the code is not lowered
    undoable: bool


class HeardData(TypedDict):
    facts: dict[str, FactData]
    words: dict[str, str]  # for each fact, the words that it came from
    source: str  # the id of the prompt whose answer had those words, or `note`


CardData = TypedDict(
    "CardData",
    {"card": int, "name": str, "from": int | None, "why": Literal["chosen", "shunt"], "reason": NotRequired[str]},
)


class OverrideData(TypedDict):
    level: str
    by: NotRequired[str]  # the source of the request that raised it


class DispatchData(TypedDict):
    code: str | None
    descriptor: str
    level: str | None
    response: Json
    why: SentBecause
    because: list[str]
    in_doubt: bool
    death: bool
    first: bool
    orders: list[str]  # what to tell the units when the response changes
    row: NotRequired[str]  # the determinant whose row gave the response, where that is not the code's own
    ends_ruling: NotRequired[bool]  # a further finding has undone a cancellation or a downgrade
    continuing: NotRequired[list[Json]]  # units sent before an upgrade, which go on though the response lacks them
    red_flag: NotRequired[str]  # the id of the red flag that raised the call
    alerts: NotRequired[list[str]]  # the dangers that the crew is told of


class RuleData(TypedDict):
    id: str
    text: str
    citation: str
    basis: str
    flag: bool  # a supervisor should look


class SettingData(TypedDict):
    name: str
    value: str
    shown: str


class HoldData(TypedDict):
    since: float  # the offset of the call's first hold
    until: float
    stated: bool  # the request gave a length; otherwise the hold runs to its limit


class RulingData(TypedDict):
    action: str
    source: str
    facts: dict[str, Value]
    allowed: bool
    reason: str
    citation: str
    basis: str
    flag: bool
    needs: list[str]
    level: NotRequired[str]
    set: NotRequired[dict[str, str]]
    response: NotRequired[Json]
    hold: NotRequired[HoldData]


class ToolData(TypedDict):
    name: str
    title: str


class ScriptData(TypedDict):
    entry: str
    step: str | None
    focus: NotRequired[bool]


class NoteData(TypedDict):
    text: str


class AddressPart(TypedDict):
    label: str
    text: str
    vital: bool  # the crew cannot find the patient without it
    exact: NotRequired[bool]  # another street is one letter away, so no slip of spelling passes


class SaidData(TypedDict):
    """What a trainee said aloud. `kind` is asked, read_back, follow_up, line, call_back or silence."""

    id: str  # the open prompt
    kind: str
    text: str
    line: NotRequired[str]  # which follow-up or line
    effect: NotRequired[str]  # a line calms, promises or scolds
    why: NotRequired[str]  # what is wrong with a line that does not calm
    heard: NotRequired[str]  # by a speech recognizer
    as_written: NotRequired[bool]
    delay: NotRequired[float]  # seconds that the recognizer cost, which no timing counts
    skipped: NotRequired[float]  # the seconds of speech so far that were put on the clock without being waited out


class CallerData(TypedDict, total=False):
    """`id` is the prompt replied to, and `kind` says which of the fields after `text` give the words' meaning."""

    id: str
    kind: str
    text: str
    means: Value
    value: Value
    shown: str
    name: str
    action: str
    source: str
    allowed: bool
    reason: str
    facts: Json
    pause: float
    refers_to: str  # earlier words that gave the answer
    mood: str
    parts: list[AddressPart]  # of a location
    needs: str  # what would get through to a caller in an outburst
    about: str  # the wrong entry that puzzles the caller


class TruthData(TypedDict):
    code: str | None
    descriptor: str | None
    response: Json | None
    card: int
    card_name: str
    cards: list[int]
    arrest: bool
    heard: NotRequired[dict[str, FactData]]  # the true value of each fact that was taken from typed words
    struck: NotRequired[list[str]]  # the signals that were true, and were struck out
    par: NotRequired[dict[str, float]]  # the seconds that a perfect trainee takes to each timed moment


class ClosedData(TypedDict):
    code: str | None
    response: Json | None
    early: bool
    reason: str | None
    shown: str
