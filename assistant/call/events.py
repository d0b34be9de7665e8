"""Events: the transcript. Each is frozen, numbered, timestamped, and holds the words that were shown.

`Event` is the union of the types below, so a test of `event.type` tells mypy what `event.data` holds.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Final, Generic, Literal, TypeVar, cast, get_args

from assistant.call import event_data as holds

FORMAT_VERSION = 1

Data = TypeVar("Data", bound=Mapping[str, object])


@dataclass(frozen=True, slots=True)
class Stamped(Generic[Data]):
    seq: int  # 1, 2, 3 ... within the call
    time: str  # UTC, such as 2026-01-31T09:30:00.250Z
    offset: float  # seconds since the call began, from a monotonic clock
    data: Data

    @property
    def fields(self) -> Mapping[str, Any]:
        """The data, for code that treats every type of event alike."""
        return self.data

    def as_json(self) -> dict[str, Any]:
        return {"seq": self.seq, "time": self.time, "offset": self.offset, "type": cast(Event, self).type, **self.data}


class Started(Stamped[holds.StartedData]):
    type: Final[Literal["started"]] = "started"


class Scripted(Stamped[holds.NoData]):
    """A later input put the call on a scripted clock."""

    type: Final[Literal["scripted"]] = "scripted"


class Prompted(Stamped[holds.PromptData]):
    type: Final[Literal["prompt"]] = "prompt"


class Answered(Stamped[holds.AnswerData]):
    type: Final[Literal["answer"]] = "answer"


class Corrected(Stamped[holds.AnswerData]):
    type: Final[Literal["correction"]] = "correction"


class WentBack(Stamped[holds.NamedData]):
    type: Final[Literal["back"]] = "back"


class Refused(Stamped[holds.RefusedData]):
    type: Final[Literal["refused"]] = "refused"


class Heard(Stamped[holds.HeardData]):
    """Facts in the caller's words. They count from the update that follows, or that confirms them."""

    type: Final[Literal["heard"]] = "heard"


class Struck(Stamped[holds.NamedData]):
    """The dispatcher struck out something that was heard."""

    type: Final[Literal["struck"]] = "struck"


class Updated(Stamped[holds.UpdateData]):
    """Facts learned without a question."""

    type: Final[Literal["update"]] = "update"


class Withdrawn(Stamped[holds.NamedData]):
    """A correction took away what an inferred or heard fact stood on."""

    type: Final[Literal["withdrawn"]] = "withdrawn"


class CardChosen(Stamped[holds.CardData]):
    type: Final[Literal["card"]] = "card"


class Overridden(Stamped[holds.OverrideData]):
    type: Final[Literal["override"]] = "override"


class Dispatched(Stamped[holds.DispatchData]):
    type: Final[Literal["dispatch"]] = "dispatch"


class RuleShown(Stamped[holds.RuleData]):
    type: Final[Literal["rule"]] = "rule"


class SettingMade(Stamped[holds.SettingData]):
    type: Final[Literal["setting"]] = "setting"


class RuledOn(Stamped[holds.RulingData]):
    type: Final[Literal["ruling"]] = "ruling"


class PatientChanged(Stamped[holds.NoData]):
    type: Final[Literal["changed"]] = "changed"


class ToolOpened(Stamped[holds.ToolData]):
    type: Final[Literal["tool"]] = "tool"


class ScriptMoved(Stamped[holds.ScriptData]):
    """An instruction script moved on with no prompt."""

    type: Final[Literal["script"]] = "script"


class Noted(Stamped[holds.NoteData]):
    type: Final[Literal["note"]] = "note"


class CallerSpoke(Stamped[holds.CallerData]):
    """Training calls only."""

    type: Final[Literal["caller"]] = "caller"


class DispatcherSpoke(Stamped[holds.SaidData]):
    """Training calls only."""

    type: Final[Literal["said"]] = "said"


class TruthStated(Stamped[holds.TruthData]):
    """What a scenario holds to be right at this point. Training calls only."""

    type: Final[Literal["truth"]] = "truth"


class Resumed(Stamped[holds.NoData]):
    type: Final[Literal["resumed"]] = "resumed"


class Abandoned(Stamped[holds.NoData]):
    """The trainee left an assignment's attempt during this call."""

    type: Final[Literal["abandoned"]] = "abandoned"


class Closed(Stamped[holds.ClosedData]):
    type: Final[Literal["closed"]] = "closed"


Event = (
    Started
    | Scripted
    | Prompted
    | Answered
    | Corrected
    | WentBack
    | Refused
    | Heard
    | Struck
    | Updated
    | Withdrawn
    | CardChosen
    | Overridden
    | Dispatched
    | RuleShown
    | SettingMade
    | RuledOn
    | PatientChanged
    | ToolOpened
    | ScriptMoved
    | Noted
    | CallerSpoke
    | DispatcherSpoke
    | TruthStated
    | Resumed
    | Closed
    | Abandoned
)
OneEvent = TypeVar("OneEvent", bound=Event)

_BY_TYPE = {kind.type: kind for kind in get_args(Event)}


@dataclass(frozen=True, slots=True)
class _Unlisted(Stamped[Mapping[str, Any]]):
    """An imported call may hold a type that this release does not know. It is kept as it is."""

    type: str


def stored_event(seq: int, time: str, offset: float, type: str, data: Mapping[str, Any]) -> Event:
    """An event as it was read from a store or a file."""
    kind = _BY_TYPE.get(type)
    return cast(Event, kind(seq, time, offset, data) if kind else _Unlisted(seq, time, offset, data, type))


def of_type(kind: type[OneEvent], events: Iterable[Event]) -> list[OneEvent]:
    return [event for event in events if isinstance(event, kind)]
