"""Adding to a store. Adding the same thing again changes nothing, and nothing stored is replaced."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from typing import Any

from sqlalchemy import Connection, select

from assistant.call.events import Event
from assistant.records import ledger, schema
from assistant.records.database import insert, run
from assistant.records.ledger import Entry
from assistant.records.location import Conflict
from assistant.records.reading import read_records, read_reviews
from assistant.records.record import Record, Review, chain, compact, link, review_status
from assistant.records.summary import BLANK, as_name, summarize

_READ = ("call", "head", *BLANK)


@dataclass
class Added:
    calls: int = 0  # new, or longer than they were
    reviews: int = 0
    known: int = 0  # calls whose events were all there already


class Writing:
    """The additions of one transaction."""

    def __init__(self, connection: Connection, writer: str) -> None:
        self.connection = connection
        self.writer = writer
        self.added = Added()
        self._rows: dict[str, list[dict[str, Any]]] = {"calls": [], "events": []}
        self._lost: dict[str, list[Entry]] = {}  # calls that the ledger lists, though their rows were deleted
        self._entries: list[Entry] = []

    def add(self, records: Sequence[Record]) -> None:
        """A record's events may start anywhere up to just past those stored."""
        calls = tuple(record.call for record in records)
        asked = f"SELECT {', '.join(_READ)} FROM calls WHERE call IN ({', '.join('?' * len(calls))})"
        stored = {row[0]: dict(zip(_READ, row, strict=True)) for row in run(self.connection, asked, calls)}
        self._lost |= ledger.standing(self.connection, [call for call in calls if call not in stored])[0]
        seen: set[str] = set()
        for place, record in enumerate(records):
            if record.call in seen:
                self._flush()
                self.add(records[place:])
                return
            seen.add(record.call)
            self._add(record, stored.get(record.call))
        self._flush()

    def _add(self, record: Record, row: Mapping[Any, Any] | None) -> None:
        if row and record.events[0].seq <= row["events"]:
            record = self._news(record)
        if record.events:
            self._append(record, row)
            self.added.calls += 1
        else:
            self.added.known += 1
        if record.reviews:
            self._flush()
            self.review(record.call, record.reviews)

    def _news(self, record: Record) -> Record:
        """What the record adds to the stored call, with which it must agree as far as both go."""
        call, first = record.call, record.events[0].seq
        found = read_records(self.connection, [call])
        if not found:
            raise Conflict(call, "is damaged in the store. Run 'emd verify'.")
        known = found[0]
        if first == 1 and known.redacted and not record.redacted:
            raise Conflict(call, "is in the store as a redacted copy. Put the full call in another store.")
        thinner = record.redacted and not known.redacted  # only its outline can match, and it adds nothing
        ours = known.events[first - 1 :]
        outline = attrgetter("seq", "time", "offset", "type") if thinner else partial(link, call)
        if any(outline(one) != outline(other) for one, other in zip(ours, record.events, strict=False)):
            raise Conflict(call, "is already in the store, with different events.")
        return Record(call, ()) if thinner else Record(call, record.events[len(ours) :], record.reviews)

    def _append(self, record: Record, row: Mapping[Any, Any] | None) -> None:
        call, before = record.call, row or BLANK
        if before["status"] == "closed":
            raise Conflict(call, "is closed, so it takes no more events.")
        if any(event.seq != seq for seq, event in enumerate(record.events, before["events"] + 1)):
            raise Conflict(call, f"has {before['events']} events stored, and the new ones do not follow.")
        hashes = chain(row["head"] if row else call, record.events)
        summary = summarize(record.events, before) | {"head": hashes[-1]}
        if row:
            changed = {name: value for name, value in summary.items() if value != row[name]}
            self._update(call, changed)
        else:
            console = self._first_console(call, hashes[-1]) if call in self._lost else as_name(record.console)
            self._rows["calls"].append(summary | {"call": call, "console": console, "review": "unreviewed"})
            self._entries.append(Entry("added", call, detail=console))
        if summary["status"] == "closed":
            self._entries.append(Entry("closed", call, detail=hashes[-1]))
        self._rows["events"] += map(_event_row, [call] * len(hashes), record.events, hashes)

    def _first_console(self, call: str, head: str) -> str:
        """Of a lost call, which may be put back only as the ledger saw it."""
        entries = [entry for entry in self._lost[call] if not entry.review]
        heads = [entry.detail for entry in entries if entry.action == "closed"]
        if heads and head not in heads:
            raise Conflict(call, "was removed from the store, and had other events than these.")
        return next((entry.detail for entry in reversed(entries) if entry.action == "added"), "")

    def _update(self, call: str, changed: Mapping[str, Any]) -> None:
        columns = ", ".join(f"{name} = ?" for name in changed)
        run(self.connection, f"UPDATE calls SET {columns} WHERE call = ?", (*changed.values(), call))

    def _flush(self) -> None:
        insert(self.connection, "calls", self._rows["calls"])
        # Some of a lost call's events may have been left behind.
        insert(self.connection, "events", self._rows["events"], "ON CONFLICT DO NOTHING" if self._lost else "")
        self._note(self._entries)
        self._rows, self._entries = {"calls": [], "events": []}, []

    def _note(self, entries: Sequence[Entry]) -> None:
        new = [entry for entry in entries if entry not in self._lost.get(entry.call, ())]
        ledger.write(self.connection, self.writer, new)

    def review(self, call: str, reviews: Sequence[Review]) -> None:
        """Add entries to a call that the store has."""
        query = select(schema.reviews.c.id, schema.reviews.c.hash)
        query = query.where(schema.reviews.c.id.in_([review.id for review in reviews]))
        hashes = {row.id: row.hash for row in self.connection.execute(query)}
        new = []
        for review in reviews:
            if review.id not in hashes:
                new.append(review)
            if review.call != call or hashes.setdefault(review.id, review.hash) != review.hash:
                raise Conflict(call, f"has a review, {review.id}, that differs from the one in the store.")
        if not new:
            return
        before = read_reviews(self.connection, call)
        self.connection.execute(schema.reviews.insert(), [_review_row(review) for review in new])
        self._note([Entry("added", call, review.id, hashes[review.id]) for review in new])
        changed = {}
        if (status := review_status([*before, *new])) != review_status(before):
            changed["review"] = status
        if any(review.kind.startswith(("deviation", "customer_service")) for review in new):
            changed["score_version"] = ""
        if changed:
            self._update(call, changed)
        self.added.reviews += len(new)


def _event_row(call: str, event: Event, hashed: str) -> dict[str, Any]:
    return {
        "call": call,
        "seq": event.seq,
        "time": event.time,
        "offset": float(event.offset),
        "type": event.type,
        "data": compact(dict(event.data)),
        "hash": hashed,
    }


def _review_row(review: Review) -> dict[str, Any]:
    return {
        "id": review.id,
        "call": review.call,
        "kind": review.kind,
        "author": review.author,
        "time": review.time,
        "data": compact(dict(review.data)),
        "hash": review.hash,
    }
