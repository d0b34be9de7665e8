"""A store of calls and reviews. It works the same on SQLite and PostgreSQL."""

import json
import os
import secrets
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import Any, Self

from sqlalchemy import bindparam, func, select

from assistant.call.events import Event
from assistant.errors import EmdError, not_known
from assistant.records import query, schema, search_index
from assistant.records.database import BUSY_TIMEOUT, Database
from assistant.records.location import Unavailable, locate
from assistant.records.people import person_key
from assistant.records.postgres import Postgres
from assistant.records.presence import FilePresence, Presence, ServerPresence
from assistant.records.query import Filter, Order
from assistant.records.reading import as_event, batches, read_records, read_reviews, rows_by_call
from assistant.records.record import REVIEW_KINDS, Record, Review, ReviewKind, compact, signed_only, unacknowledged
from assistant.records.sqlite import Sqlite
from assistant.records.summary import Key, Score, Summary, as_name
from assistant.records.times import read_zone, stamp
from assistant.records.writing import Added, Writing
from assistant.settings import Settings

__all__ = ["Filter", "Record", "Review", "Score", "Store", "Summary", "open_store"]

EVERY = Filter()
_calls = schema.calls.c
_EMPTIED = "This file is empty, and was left untouched. If it held calls, restore it from a backup."
_BEING_CREATED = 0.3  # seconds allowed for another program to finish making the store
_INDEXED_UNASKED = 5_000  # calls; indexing more would hold up the first answer, so it is left to `emd index`


def open_store(location: str | None, create: bool = False, busy_timeout: float = BUSY_TIMEOUT) -> "Store":
    """None is the default store, which reads as empty until something is recorded."""
    place = locate(location)
    database: Database
    if isinstance(place, str):
        database = Postgres(place, busy_timeout)
        presence: Presence = ServerPresence(database)
    else:
        database, presence = Sqlite(_file(place, create, named=bool(location)), busy_timeout), FilePresence(place)
        database.name = str(place)
    try:
        if isinstance(database, Sqlite):
            _prepare_file(database, create)
        elif database.is_empty():
            if not create:
                raise EmdError("This database has no store yet. See 'emd center --help'.", database.name)
            database.create()
    except BaseException:
        database.engine.dispose()
        raise
    return Store(database, presence)


def _prepare_file(database: Sqlite, create: bool) -> None:
    if path := database.path:
        # SQLite would delete the log of an emptied file, and with it what may be all that is left.
        with suppress(FileNotFoundError):
            if Path(f"{path}-wal").stat().st_size and not path.stat().st_size:
                raise EmdError(_EMPTIED, database.name)
    if database.is_empty():
        if create or not path:
            database.create()
        else:
            time.sleep(_BEING_CREATED)
            if database.is_empty():
                raise EmdError(_EMPTIED, database.name)
    if path and os.access(path, os.W_OK):
        database.suit_share()
        if create:
            with database.transaction() as connection:
                size = connection.scalar(select(func.max(_calls.number))) or 0
                wanted = size <= _INDEXED_UNASKED and not search_index.exists(connection)
            if wanted:
                with suppress(Unavailable), database.transaction(write=True) as connection:  # it can wait
                    if not search_index.exists(connection):
                        search_index.build(connection)


def _file(path: Path, create: bool, named: bool) -> Path | None:
    if path.is_file():
        return path
    if path.exists():
        raise EmdError("A store is a file, and this is a folder or a device.", str(path))
    if create:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
        return path
    if named:
        raise EmdError("There is no such store.", str(path))
    return None


class Store:
    """Safe to share between threads."""

    def __init__(self, database: Database, presence: Presence) -> None:
        self.database = database
        self.presence = presence
        self.name = database.name  # safe to show

    def close(self) -> None:
        self.database.engine.dispose()

    def cancel(self) -> None:
        """Make the queries and waits that other threads are now in raise Unavailable. Later ones work as usual."""
        self.database.cancel()

    @property
    def console(self) -> str | None:
        """The login's name if it is a console's, which sees only its own calls, and only signed reviews."""
        return self.database.console

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    # Calls

    def add_calls(self, records: Iterable[Record]) -> Added:
        """Add all of them, or none. What the store already has is skipped, and a conflict is refused."""
        writer = self.database.writer
        with self.database.transaction(write=True) as connection:
            writing = Writing(connection, writer)
            for batch in batches(records):
                writing.add(batch)
        return writing.added

    def summary(self, call: str) -> Summary:
        """The call with this id, or the only one whose id starts so."""
        start = as_name(call).strip().lower()
        with self.database.transaction() as connection:
            found = query.matching(connection, EVERY).where(_calls.call >= start, _calls.call < f"{start}~")
            rows = connection.execute(found.order_by(_calls.call).limit(2)).all()
        if not rows or not start:
            raise EmdError(f"There is no call {call[:40]!r} in {self.name}. 'emd calls' lists them.")
        if len(rows) > 1:
            raise EmdError(f"More than one call's id starts with {start!r}. Give more of it.")
        return self.as_summary(rows[0])

    def events(self, call: str) -> list[Event]:
        call = self.summary(call).call
        with self.database.transaction() as connection:
            return [as_event(row) for row in rows_by_call(connection, schema.events, [call])[call]]

    def records(self, calls: Iterable[str]) -> Iterator[Record]:
        """Events and reviews for many whole ids, read in batches."""
        for batch in batches(calls):
            with self.database.transaction() as connection:
                found = read_records(connection, batch)
            for record in found:
                yield replace(record, reviews=signed_only(record.reviews)) if self.console else record

    def calls(
        self, filter: Filter = EVERY, order: Order = "newest", after: Key | None = None, limit: int = 50
    ) -> list[Summary]:
        """A page. `after` is the `key` of the last row of the page before."""
        with self.database.transaction() as connection:
            rows = connection.execute(query.page(connection, filter, order, after, limit)).all()
        return [self.as_summary(row) for row in rows]

    def stream(self, filter: Filter = EVERY, newest_first: bool = False) -> Iterator[Summary]:
        """Every match, oldest first, in flat memory on a local disk."""
        keys = [key.desc() if newest_first else key.asc() for key in (_calls.started, _calls.call)]
        with self.database.transaction() as connection:
            found = query.matching(connection, filter).order_by(*keys)
            with connection.execute(found.execution_options(yield_per=1000)) as rows:
                if not self.database.readers_block_writers:
                    yield from map(self.as_summary, rows)
                    return
                everything = rows.all()  # an open query would lock out every writer, the caller included
        yield from map(self.as_summary, everything)

    def count(self, filter: Filter = EVERY) -> int:
        """Unlike a page, this costs more as the matches grow."""
        with self.database.transaction() as connection:
            found = query.matching(connection, filter).with_only_columns(func.count())
            return int(connection.execute(found.select_from(schema.calls)).scalar_one())

    def values(self, column: str) -> list[Any]:
        """The dispatchers, agencies, cards or the like that occur, in order."""
        with self.database.transaction() as connection:
            return list(connection.scalars(query.distinct(column)))

    def spelling(self, dispatcher: str) -> str:
        """A name as it is recorded, where it differs from just one in case or spacing."""
        alike = [name for name in self.values("dispatcher") if person_key(name) == person_key(dispatcher)]
        return alike[0] if len(alike) == 1 else dispatcher

    def as_summary(self, row: Sequence[Any]) -> Summary:
        """From the columns that `Summary` names."""
        found = Summary._make((*row[:-1], json.loads(row[-1] or "null")))
        if found.review == "started" and self.console:  # the score may hold the reviewer's unsigned changes
            found = found._replace(score_level=None, score_version="", score_detail=None)
        if found.status == "open" and not self.presence.is_live(found.call):
            return found._replace(status="interrupted")
        return found

    # Scores, which are derived and no part of the record

    def unscored(self, version: str, limit: int = 500) -> list[str]:
        """Ids of closed calls whose score is missing, out of date, or from another version."""
        found: list[str] = []
        with self.database.transaction() as connection:
            for other in (_calls.score_version < version, _calls.score_version > version):
                closed = select(_calls.call).where(_calls.status == "closed", other)
                found += connection.scalars(closed.order_by(_calls.score_version).limit(limit - len(found)))
        return found

    def set_scores(self, version: str, scores: Iterable[Score]) -> None:
        change = schema.calls.update().where(_calls.call == bindparam("id")).values(score_version=version)
        for batch in batches(scores, 2000):
            rows = [
                {"id": call, "score_level": level, "score_points": points, "score_detail": compact(detail)}
                for call, level, points, detail in batch
            ]
            with self.database.transaction(write=True) as connection:
                connection.execute(change, rows)

    # Reviews

    def add_review(self, call: str, kind: ReviewKind, author: str, data: Mapping[str, Any] | None = None) -> Review:
        """Append an entry. One that adds or dismisses a deviation makes the call `unscored` again."""
        if kind not in REVIEW_KINDS:
            raise not_known("kind of review", kind, REVIEW_KINDS)
        call, writer, data = self.summary(call).call, self.database.writer, dict(data or {})
        with self.database.transaction(write=True) as connection:
            earlier = read_reviews(connection, call)
            if kind == "acknowledgment":
                data["of"] = unacknowledged(earlier)
                if not data["of"]:
                    raise EmdError(f"Call {call} has no feedback to acknowledge.")
            moment = datetime.now(UTC)
            if earlier:  # entries sort by time, and another computer's clock may be ahead
                moment = max(moment, datetime.fromisoformat(earlier[-1].time) + timedelta(milliseconds=1))
            review = Review(secrets.token_hex(16), call, kind, as_name(author), stamp(moment), data)
            Writing(connection, writer).review(call, [review])
        return review

    def reviews(self, call: str) -> list[Review]:
        """Oldest first."""
        call = self.summary(call).call
        with self.database.transaction() as connection:
            found = read_reviews(connection, call)
        return signed_only(found) if self.console else found

    def feedback_for(self, dispatcher: str) -> list[Summary]:
        """The dispatcher's calls that are signed off and not yet acknowledged, oldest first."""
        return [
            row for row in self.stream(Filter(review="signed")) if person_key(row.dispatcher) == person_key(dispatcher)
        ]

    # Facts about the store

    def time_zone(self) -> tzinfo | None:
        """The center's zone, from the settings or else the store. None is this computer's."""
        return read_zone(Settings.load().time_zone or self.fact("time zone"))

    def fact(self, name: str) -> str:
        with self.database.transaction() as connection:
            return connection.scalar(select(schema.meta.c.value).filter_by(name=name)) or ""

    def set_fact(self, name: str, value: str) -> None:
        with self.database.transaction(write=True) as connection:
            connection.execute(schema.meta.delete().filter_by(name=name))
            connection.execute(schema.meta.insert(), {"name": name, "value": value})
