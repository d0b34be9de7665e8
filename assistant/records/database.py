"""Connections and transactions on either database."""

import secrets
import sqlite3
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from sqlalchemy import Connection, Engine, inspect, select
from sqlalchemy.exc import DBAPIError

from assistant.errors import EmdError
from assistant.records import schema

BUSY_TIMEOUT = 30.0  # seconds to wait for another program's lock
LOCKED = "The store is locked by another program."
FULL = "The disk is full."
READ_ONLY = "The store is read-only."
CANCELLED = "The request to the store was cancelled."


class Database(ABC):
    engine: Engine
    name: str  # safe to show
    readers_block_writers = False

    def __init__(self, busy_timeout: float) -> None:
        self.busy_timeout = busy_timeout
        self._cancellations = 0
        self._in_use: set[Any] = set()  # the driver's connections

    @property
    def writer(self) -> str:
        """Whose ledger this connection adds to."""
        return ""

    @property
    def console(self) -> str | None:
        """The login's name if it is a console's, which sees only its own calls."""
        return None

    @abstractmethod
    def _begin(self, connection: Connection, write: bool) -> None: ...

    @abstractmethod
    def _explain(self, error: BaseException | None) -> EmdError: ...

    @abstractmethod
    def _interrupt(self, driver: Any) -> None: ...

    def _commit(self, connection: Connection) -> None:
        connection.commit()

    def check_steady(self, connection: Connection) -> None:  # noqa: B027
        """Raises if what the connection has read may mix two moments of the store."""

    def check_structure(self) -> None:  # noqa: B027
        """Raises if the database's own pages or indexes are damaged."""

    def release_memory(self) -> None:  # noqa: B027
        """Give back the pages that are cached, so that a console does not grow with every call that it records."""

    def cancel(self) -> None:
        """Make whatever other threads are now running or waiting for raise Unavailable. A write is undone whole."""
        self._cancellations += 1
        for driver in list(self._in_use):
            self._interrupt(driver)

    @contextmanager
    def transaction(self, write: bool = False) -> Iterator[Connection]:
        """Readers see one moment of the store. Writers take turns."""
        with self.connection() as connection:
            self._begin(connection, write)
            yield connection
            self._commit(connection)

    @contextmanager
    def connection(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                self._in_use.add(driver := connection.connection.driver_connection)
                try:
                    yield connection
                except Exception:
                    self.check_steady(connection)
                    raise
                finally:
                    self._in_use.discard(driver)
                self.check_steady(connection)
        except DBAPIError as error:
            raise self._explain(error.orig) from None
        except sqlite3.Error as error:
            raise self._explain(error) from None

    def is_empty(self) -> bool:
        """Only reads, and refuses whatever is neither empty nor a store of this format."""
        with self.transaction() as connection:
            return self._is_empty(connection)

    def _is_empty(self, connection: Connection) -> bool:
        catalog = inspect(connection)
        tables = set(catalog.get_table_names())
        if not tables:
            return True
        version = ""
        if "meta" in tables and {"name", "value"} <= {found["name"] for found in catalog.get_columns("meta")}:
            version = str(connection.scalar(select(schema.meta.c.value).filter_by(name="format")))
        if not version.isdecimal():
            raise EmdError("This database is not a store of calls. It was left untouched.", self.name)
        if int(version) > schema.STORE_FORMAT:
            raise EmdError(
                f"This store is from a newer version (format {version}; this one reads "
                f"{schema.STORE_FORMAT}). It was left untouched. Upgrade emd-assistant.",
                self.name,
            )
        if missing := sorted(schema.metadata.tables.keys() - tables):
            raise EmdError(f"The store is damaged: it has no '{missing[0]}' table.", self.name)
        return False

    def create(self) -> None:
        with self.transaction(write=True) as connection:
            if self._is_empty(connection):  # or another process got here first
                schema.metadata.create_all(connection, checkfirst=False)
                for statement in schema.TEXT_SEARCH[connection.dialect.name]:
                    connection.exec_driver_sql(statement)
                facts = {"format": str(schema.STORE_FORMAT), "id": secrets.token_hex(8)}
                connection.execute(schema.meta.insert(), [{"name": n, "value": v} for n, v in facts.items()])


def run(connection: Connection, statement: str, values: tuple[Any, ...] | list[tuple[Any, ...]]) -> list[Any]:
    """Plain SQL with ? for each value, for what every answer waits for. A list of values runs it once for each.

    Compiling a statement and wrapping its result would cost an answer more than writing it does.
    """
    if is_sqlite(connection):
        driver: Any = connection.connection.driver_connection
        return list((driver.executemany if isinstance(values, list) else driver.execute)(statement, values))
    result = connection.exec_driver_sql(statement.replace("?", "%s"), values)
    return list(result) if result.returns_rows else []


def insert(connection: Connection, table: str, rows: Sequence[dict[str, Any]], ending: str = "") -> None:
    """Rows that all have the same keys, in the same order."""
    if rows:
        names, marks = ", ".join(f'"{name}"' for name in rows[0]), ", ".join("?" * len(rows[0]))
        run(connection, f"INSERT INTO {table} ({names}) VALUES ({marks}) {ending}", [(*row.values(),) for row in rows])


def is_sqlite(connection: Connection) -> bool:
    return connection.dialect.name == "sqlite"
