"""A call with its reviews, and the hashes that make a change to either evident."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Literal, get_args

from assistant.call.events import Event
from assistant.errors import EmdError

ReviewKind = Literal[
    "comment", "deviation_added", "deviation_dismissed", "customer_service", "sign_off", "acknowledgment"
]
REVIEW_KINDS: tuple[ReviewKind, ...] = get_args(ReviewKind)
REVIEW_STATUSES = ("unreviewed", "started", "signed", "acknowledged")

compact = json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode
_canonical = json.JSONEncoder(separators=(",", ":"), sort_keys=True).encode


def digest(*parts: Any) -> str:
    """SHA-256 of plain JSON values, whatever the order of their keys."""
    return sha256(_canonical(parts).encode()).hexdigest()


def link(previous: str, event: Event) -> str:
    """An event's hash. `previous` is the hash of the event before it, or the call's id for the first."""
    data = json.loads(compact(dict(event.data)))  # as it will be read back: lists for tuples, text keys
    return digest(previous, event.seq, event.time, float(event.offset), event.type, data)


def chain(previous: str, events: Iterable[Event]) -> list[str]:
    return [previous := link(previous, event) for event in events]


@dataclass(frozen=True, slots=True)
class Review:
    """One appended entry. An acknowledgment's `data["of"]` lists the sign-offs that it answers."""

    id: str
    call: str
    kind: ReviewKind
    author: str
    time: str
    data: Mapping[str, Any]

    @property
    def hash(self) -> str:
        data = json.loads(compact(dict(self.data)))
        return digest(self.id, self.call, self.kind, self.author, self.time, data)


@dataclass(frozen=True, slots=True)
class Record:
    call: str
    events: Sequence[Event]
    reviews: Sequence[Review] = ()
    console: str = ""

    @property
    def redacted(self) -> bool:
        return self.events[0].data.get("redacted") is True


@contextmanager
def well_formed() -> Iterator[None]:
    """Around whatever runs a recorded call again, since an imported call's events may have any shape."""
    try:
        yield
    except (AttributeError, LookupError, TypeError, ValueError):
        raise EmdError("This call's events cannot be run again.") from None


def unacknowledged(reviews: Sequence[Review]) -> list[str]:
    answered = [of for entry in reviews if entry.kind == "acknowledgment" for of in entry.data.get("of", ())]
    return [entry.id for entry in _by_others(reviews) if entry.kind == "sign_off" and entry.id not in answered]


def _by_others(reviews: Sequence[Review]) -> list[Review]:
    """Without the entries that are marked as a self-review."""
    return [entry for entry in reviews if entry.data.get("self") is not True]


def review_status(reviews: Sequence[Review]) -> str:
    """The same for any order of entries, so that two stores agree whatever their clocks say."""
    kinds = {entry.kind for entry in _by_others(reviews)}
    if "sign_off" in kinds:
        return "signed" if unacknowledged(reviews) else "acknowledged"
    return "started" if kinds - {"acknowledgment"} else "unreviewed"


def signed_only(reviews: Sequence[Review]) -> list[Review]:
    """What a dispatcher may see of one call's entries: none of the reviewer's, until the review is signed off."""
    signed = any(entry.kind == "sign_off" for entry in reviews)
    return [entry for entry in reviews if signed or entry.kind == "acknowledgment"]
