"""The calls that were taken for an assignment. Each says so in its first event."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import and_, select

from assistant.call.events import Event, stored_event
from assistant.records import schema
from assistant.records.reading import batches
from assistant.records.store import Store, Summary

_calls, _events = schema.calls.c, schema.events.c


class Place(NamedTuple):
    """Where a call stands in an assignment."""

    assignment: str  # its id
    blueprint: str  # a hash of what the assignment's calls were drawn from
    attempt: str  # a random id, which is also the seed of the attempt's calls
    attempt_number: int  # as the trainee's computer counted, so that an attempt left out of a hand-in is missed
    number: int  # of the call within the attempt, from 1

    @classmethod
    def read(cls, started: Mapping[str, Any]) -> "Place | None":
        """From the data of a call's first event."""
        try:
            place = cls(**started["assigned"])
        except (KeyError, TypeError):
            return None
        return place if [*map(type, place)] == [str, str, str, int, int] else None

    def as_context(self) -> dict[str, Any]:
        return {"assigned": self._asdict()}


class AssignedCall(NamedTuple):
    row: Summary
    place: Place
    protocols: str  # the digest of the protocols that it was taken under


def assigned_calls(store: Store, assignment: str = "") -> list[AssignedCall]:
    """Of one assignment, or of any. Oldest first."""
    sought = f'"assigned":{{"assignment":{json.dumps(assignment) if assignment else ""}'
    query = (
        select(*(_calls[name] for name in Summary._fields), _events.data)
        .join(schema.events, and_(_events.call == _calls.call, _events.seq == 1))
        .where(_calls.mode == "training", _events.data.contains(sought, autoescape=True))
        .order_by(_calls.started, _calls.call)
    )
    with store.database.transaction() as connection:
        rows = connection.execute(query).all()
    found = []
    for row in rows:
        try:
            started = json.loads(row[-1])
        except ValueError:  # `emd verify` names the call
            continue
        if place := Place.read(started):
            found.append(AssignedCall(store.as_summary(row[:-1]), place, str(started.get("digest"))))
    return found


def abandoned_calls(store: Store, calls: Sequence[str]) -> set[str]:
    """Those in which the trainee left the attempt."""
    found: set[str] = set()
    with store.database.transaction() as connection:
        for batch in batches(calls):
            found.update(
                connection.scalars(select(_events.call).where(_events.call.in_(batch)).filter_by(type="abandoned"))
            )
    return found


def is_under_way(events: Sequence[Event]) -> bool:
    return bool(events and Place.read(events[0].data) and events[-1].type != "closed")


def without_answers(events: Sequence[Event]) -> list[Event]:
    """A training call's transcript holds its right code from the start. An assigned call hides it until its end."""
    if not is_under_way(events):
        return list(events)

    def shown(event: Event) -> dict[str, Any]:
        if event.type == "caller":
            return {name: value for name, value in event.data.items() if name in ("id", "kind", "text")}
        return {name: value for name, value in event.data.items() if name not in ("scenario", "exercise")}

    return [stored_event(e.seq, e.time, e.offset, e.type, shown(e)) for e in events if e.type != "truth"]
