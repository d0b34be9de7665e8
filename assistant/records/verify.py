"""Finds the calls that were edited, reordered, cut short or removed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, exists, select

from assistant.errors import EmdError
from assistant.records import ledger, schema
from assistant.records.reading import as_event, as_review, batches, rows_by_call
from assistant.records.record import Record, link, review_status
from assistant.records.store import Store
from assistant.records.summary import summarize

_UNREADABLE = (EmdError, ValueError, TypeError)


class Finding(NamedTuple):
    call: str
    problem: str


class _Altered(Exception):
    pass


def verify(store: Store) -> Iterator[Finding]:
    """The first thing wrong with each call, from one moment of the store, in flat memory."""
    named, login = set(), store.console
    with store.database.transaction() as connection:
        for finding in _findings(connection, login):
            if finding.call not in named:
                named.add(finding.call)
                store.database.check_steady(connection)
                yield finding
    store.database.check_structure()


def _findings(connection: Connection, login: str | None) -> Iterator[Finding]:
    queries = [select(schema.calls.c.call)] + [
        select(table.c.call).where(~exists().where(schema.calls.c.call == table.c.call)).distinct()
        for table in (schema.ledger, schema.events, schema.reviews)
    ]
    for query in queries:
        for batch in batches(connection.scalars(query.execution_options(yield_per=2000))):
            yield from (found for found in _check(connection, batch, login) if isinstance(found, Finding))
    yield from (Finding(str(call), problem) for call, problem in ledger.breaks(connection, login))


def checked_records(store: Store, calls: Iterable[str]) -> Iterator[Record | Finding]:
    """Each call, or what is wrong with it, so that a copy never gives an altered call fresh hashes."""
    for batch in batches(calls):
        with store.database.transaction() as connection:
            found = list(_check(connection, batch, store.console))
        yield from found


def alteration(store: Store, call: str) -> str:
    """What is wrong with one call, if anything."""
    return "".join(found.problem for found in checked_records(store, [call]) if isinstance(found, Finding))


def _check(connection: Connection, calls: Sequence[str], console: str | None) -> Iterator[Record | Finding]:
    tables = (schema.calls, schema.events, schema.reviews, schema.ledger)
    summaries, events, reviews, entries = (rows_by_call(connection, table, calls) for table in tables)
    for call in calls:
        withheld = bool(console and summaries[call] and summaries[call][0].review == "started")
        if withheld:  # a console's login does not see a review until it is signed off
            reviews[call] = [row for row in reviews[call] if row.kind == "acknowledgment"]
            entries[call] = [row for row in entries[call] if row.review in ("", *(seen.id for seen in reviews[call]))]
        balance: Counter[str] = Counter()  # by review id, and "" for the call: 1 if it should be there
        for entry in entries[call]:
            balance[entry.review] += {"added": 1, "purged": -1}.get(entry.action, 0)
        try:
            if summaries[call]:
                yield _record(summaries[call][0], events[call], reviews[call], entries[call], balance, withheld)
            elif events[call]:
                raise _Altered("It was removed from the list of calls, though its events remain.")
            elif reviews[call] or balance[""] > 0:
                raise _Altered("It was removed.")
        except _Altered as altered:
            yield Finding(str(call), str(altered))


def _record(
    summary: Any, events: list[Any], reviews: list[Any], entries: list[Any], due: Counter[str], withheld: bool
) -> Record:
    head = _check_events(summary, events)
    sealed = {(entry.action, entry.review, entry.detail) for entry in entries}
    _check_reviews(reviews, sealed, due)
    record = Record(summary.call, [*map(as_event, events)], [*map(as_review, reviews)], summary.console)
    if due[""] != 1:
        raise _Altered("The ledger does not list it: it was put in by hand, or its entry was removed.")
    closed = record.events[-1].type == "closed"
    if closed and ("closed", "", head) not in sealed:
        raise _Altered("Its events were edited: they are not the ones that the ledger saw closed.")
    actions = Counter(entry.action for entry in entries if not entry.review)
    if not closed and actions["closed"] > actions["purged"]:
        raise _Altered("It was cut short: the ledger saw it closed.")
    try:
        expected = summarize(record.events) | {
            "head": head,
            "review": "started" if withheld else review_status(record.reviews),
        }
    except _UNREADABLE:
        raise _Altered("Its events were edited, and can no longer be read.") from None
    edited = [name for name, value in expected.items() if getattr(summary, name) != value]
    if ("added", "", summary.console) not in sealed:
        edited.append("console")
    if edited:
        raise _Altered(f"Its summary was edited: {', '.join(edited)}.")
    return record


def _check_events(summary: Any, rows: list[Any]) -> str:
    previous: str = summary.call
    for seq, row in enumerate(rows, 1):
        if row.seq != seq:
            raise _Altered(f"Event {seq} was removed or moved.")
        try:
            intact = link(previous, as_event(row)) == row.hash
        except _UNREADABLE:
            intact = False
        if not intact:
            raise _Altered(f"Event {seq} was edited, or the events were reordered.")
        previous = row.hash
    if not rows or (isinstance(summary.events, int) and len(rows) < summary.events):
        raise _Altered(f"It was cut short: {len(rows)} of its {summary.events} events remain.")
    return previous


def _check_reviews(rows: list[Any], sealed: set[tuple[str, str, str]], due: Counter[str]) -> None:
    for row in rows:
        try:
            intact = as_review(row).hash == row.hash and ("added", row.id, row.hash) in sealed
        except _UNREADABLE:
            intact = False
        if not intact:
            raise _Altered(f"Its review entry {row.id} was edited, or put in by hand.")
    if gone := sorted((+due).keys() - {row.id for row in rows} - {""}):
        raise _Altered(f"Its review entry {gone[0]} was removed.")
