"""A call as a reviewer reads it: each event, the silence before it, and what has been said of it."""

from dataclasses import replace
from typing import NamedTuple

from assistant.call.events import Event
from assistant.records.describe import clock, describe, describe_review
from assistant.records.people import is_self_review
from assistant.review.desk import Opened
from assistant.scoring import SECTIONS, Deviation, Timing
from assistant.scoring.results import TIMINGS

GAP = 10.0  # seconds of silence that are worth a line
_MENDING = ("correction", "back", "withdrawn", "refused")


class Note(NamedTuple):
    kind: str  # deviation, dismissed, comment, met or missed
    text: str


class Moment(NamedTuple):
    event: Event
    text: str
    gap: float  # since the event before, if that is long; else 0
    notes: list[Note]

    @property
    def mends(self) -> bool:
        return self.event.type in _MENDING or self.event.data.get("was") is not None

    @property
    def stands_out(self) -> bool:
        decisive = self.event.type in ("dispatch", "ruling", "override") or self.event.data.get("flag")
        return bool(self.gap or self.notes or self.mends or decisive)


def timeline(call: Opened) -> list[Moment]:
    """A note that names no event of the call goes on the first."""
    moments, before = [], 0.0
    for event in call.record.events:
        gap, before = event.offset - before, event.offset
        moments.append(Moment(event, describe(event), gap if gap >= GAP else 0.0, []))
    by_seq = {moment.event.seq: moment for moment in moments}

    def add(seq: object, note: Note) -> None:
        (by_seq.get(seq, moments[0]) if isinstance(seq, int) else moments[0]).notes.append(note)

    if call.score:
        for name, timing in call.score.timings.items():
            if timing.target is not None:
                add(timing.seq, Note("met" if timing.met else "missed", timing_words(name, timing)))
        for item in call.score.deviations:
            add(item.seq, Note("dismissed" if item.dismissed_by else "deviation", deviation_words(item)))
    for review in call.record.reviews:
        if is_self_review(review, call.row.dispatcher):
            marked = replace(review, data={**review.data, "self": True})
            seqs = (
                item.seq
                for item in (call.score.deviations if call.score else ())
                if item.id == review.data.get("deviation")
            )
            add(next(seqs, review.data.get("seq")), Note("comment", describe_review(marked)))
        elif review.kind == "comment":
            add(review.data.get("seq"), Note("comment", f"{review.author}: {review.data.get('text', '')}"))
    return moments


def timing_words(name: str, timing: Timing) -> str:
    waited = f", of which the caller took {clock(timing.waited)}" if timing.waited >= 1 else ""
    target = "" if timing.target is None else f"; target {clock(timing.target)} {'met' if timing.met else 'missed'}"
    return f"{TIMINGS[name]}: {clock(timing.seconds)}{waited}{target}"


def deviation_words(item: Deviation) -> str:
    source = f"added by {item.added_by}" if item.added_by else item.rule
    words = f"{item.severity.upper()}, {SECTIONS[item.section].lower()}: {item.words} ({source})"
    return f"Dismissed by {item.dismissed_by}: {item.dismissed_because}. Was {words}" if item.dismissed_by else words


def unsent(call: Opened) -> bool:
    """Whether a signed review has had entries since, of which the dispatcher will not be told."""
    kinds = [review.kind for review in call.record.reviews if not is_self_review(review, call.row.dispatcher)]
    return call.row.review == "acknowledged" and kinds[-1] not in ("sign_off", "acknowledgment")
