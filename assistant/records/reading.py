"""Rows to events, reviews and records."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, TypeVar

from sqlalchemy import Connection, Table, select

from assistant.call.events import Event, stored_event
from assistant.records import schema
from assistant.records.location import Damaged
from assistant.records.record import Record, Review

Item = TypeVar("Item")


def batches(items: Iterable[Item], size: int = 200) -> Iterator[list[Item]]:
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch


def rows_by_call(connection: Connection, table: Table, calls: Sequence[str]) -> dict[str, list[Any]]:
    query = select(table).where(table.c.call.in_(calls))
    order = [table.c[name] for name in ("call", "seq", "time", "id") if name in table.c]
    found = defaultdict(list)
    for row in connection.execute(query.order_by(*order)):
        found[row.call].append(row)
    return found


def as_event(row: Any) -> Event:
    return stored_event(row.seq, row.time, row.offset, row.type, _data(row))


def as_review(row: Any) -> Review:
    return Review(row.id, row.call, row.kind, row.author, row.time, _data(row))


def _data(row: Any) -> dict[str, Any]:
    try:
        data = json.loads(row.data)
    except (ValueError, TypeError):
        data = None
    if not isinstance(data, dict):
        raise Damaged(row.call)
    return data


def read_reviews(connection: Connection, call: str) -> list[Review]:
    return [as_review(row) for row in rows_by_call(connection, schema.reviews, [call])[call]]


def read_records(connection: Connection, calls: Sequence[str]) -> list[Record]:
    """Those of the calls that the store has, in the order given."""
    summaries, events, reviews = (
        rows_by_call(connection, table, calls) for table in (schema.calls, schema.events, schema.reviews)
    )
    return [
        Record(
            call,
            [as_event(row) for row in events[call]],
            [as_review(row) for row in reviews[call]],
            summaries[call][0].console,
        )
        for call in calls
        if summaries[call] and events[call]
    ]
