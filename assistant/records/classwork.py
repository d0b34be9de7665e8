"""What a class keeps beside its calls: assignments, the start of each attempt, and time spent on lessons.

The tables are made when the first entry is added, and a store without them has no entries. They change nothing
in the other tables, so the store's format stays the same.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, Literal, get_args

from sqlalchemy import Column, Connection, Index, MetaData, Table, Text, inspect, select
from sqlalchemy.dialects import postgresql, sqlite

from assistant.errors import EmdError
from assistant.records.people import person_key
from assistant.records.reading import batches
from assistant.records.record import compact, digest
from assistant.records.store import Store
from assistant.records.times import stamp

# set: an assignment, as its instructor set or changed it. copy: an assignment's file that was opened here.
# attempt: an attempt began. lesson: someone sat down to a lesson. hand-in: a file that was taken whole.
Kind = Literal["set", "copy", "attempt", "lesson", "hand-in"]
KINDS: tuple[Kind, ...] = get_args(Kind)
TRAINEES_KINDS: tuple[Kind, ...] = ("attempt", "lesson")
CENTER_NOT_READY = "This center is not yet set up for classes. Its owner runs: emd center --create --store URL"

metadata = MetaData()
classwork = Table(
    "classwork",
    metadata,
    Column("id", Text, primary_key=True),  # a hash of the next five, so an edit shows
    Column("kind", Text, nullable=False),
    Column("subject", Text, nullable=False),
    Column("people", Text, nullable=False),  # a JSON list of names; empty for everyone
    Column("time", Text, nullable=False),
    Column("data", Text, nullable=False),
    Column("people_keys", Text, nullable=False),  # each one's `person_key` between spaces, for the center's rights
    Column("console", Text, nullable=False),  # the login that gave it to the center; empty for this store's own
    Index("classwork_kind", "kind", "subject"),
)
console_people = Table(
    "console_people",
    metadata,
    Column("console", Text, primary_key=True),
    Column("person", Text, primary_key=True),
)


@dataclass(frozen=True)
class Entry:
    """Appended, and never changed."""

    kind: Kind
    subject: str  # an assignment's id, or a lesson's
    people: tuple[str, ...]
    data: Mapping[str, Any]
    time: str = field(default_factory=lambda: stamp(datetime.now(UTC)))
    console: str = ""

    @property
    def id(self) -> str:
        return digest(self.kind, self.subject, self.people, self.time, json.loads(compact(self.data)))


def has_tables(connection: Connection) -> bool:
    return inspect(connection).has_table(classwork.name)


def insert_new(connection: Connection, table: Table, rows: Sequence[Mapping[str, Any]]) -> None:
    dialect = sqlite if connection.dialect.name == "sqlite" else postgresql
    for batch in batches(rows):
        connection.execute(dialect.insert(table).on_conflict_do_nothing(), batch)


def add_entries(store: Store, entries: Iterable[Entry]) -> None:
    """One that the store already has is skipped."""
    writer = store.database.writer
    rows = [
        {
            "id": entry.id,
            "kind": entry.kind,
            "subject": entry.subject,
            "people": compact(entry.people),
            "time": entry.time,
            "data": compact(entry.data),
            "people_keys": "".join(f" {person_key(name)} " for name in entry.people),
            "console": writer or entry.console,
        }
        for entry in entries
    ]
    if not rows:
        return
    with store.database.transaction(write=True) as connection:
        if not has_tables(connection):
            if connection.dialect.name != "sqlite":  # they need the rights that only the owner can give
                raise EmdError(CENTER_NOT_READY, store.name)
            metadata.create_all(connection)
        insert_new(connection, classwork, rows)


def read_entries(store: Store, *kinds: Kind, subject: str = "", person: str | None = None) -> list[Entry]:
    """Oldest first, without any that was edited."""
    return [entry for _, entry in _read(store, kinds, subject, person) if entry]


def edited_entries(store: Store) -> list[str]:
    return [id for id, entry in _read(store, (), "", None) if not entry]


def _read(store: Store, kinds: Sequence[Kind], subject: str, person: str | None) -> Iterator[tuple[str, Entry | None]]:
    query = select(classwork).order_by(classwork.c.time, classwork.c.id)
    if kinds:
        query = query.where(classwork.c.kind.in_(kinds))
    if subject:
        query = query.filter_by(subject=subject)
    if person is not None:
        query = query.filter_by(people_keys=f" {person_key(person)} ")
    with store.database.transaction() as connection:
        rows = connection.execute(query).all() if has_tables(connection) else []
    for row in rows:
        try:
            entry = Entry(
                row.kind, row.subject, tuple(json.loads(row.people)), json.loads(row.data), row.time, row.console
            )
            yield row.id, entry if entry.id == row.id else None
        except (TypeError, ValueError):
            yield row.id, None
