"""A store in an SQLite file, and its failures in plain words."""

import os
import sqlite3
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import Connection, QueuePool, create_engine, event
from sqlalchemy.exc import DisconnectionError

from assistant.errors import EmdError
from assistant.records.database import CANCELLED, FULL, LOCKED, READ_ONLY, Database
from assistant.records.location import Unavailable
from assistant.records.shares import is_on_share

Result = TypeVar("Result")

_WAIT_SLICE = 0.05  # seconds that SQLite waits for a lock by itself, deaf to Ctrl+C and to `cancel`
_BUSY = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED, sqlite3.SQLITE_PROTOCOL)
_CAUSES = {
    **dict.fromkeys(_BUSY, LOCKED),
    sqlite3.SQLITE_FULL: FULL,
    sqlite3.SQLITE_READONLY: READ_ONLY,
    sqlite3.SQLITE_PERM: READ_ONLY,
    sqlite3.SQLITE_IOERR: "The disk is full or failing.",
    sqlite3.SQLITE_CANTOPEN: "The store cannot be opened: its folder is read-only, full or gone.",
    sqlite3.SQLITE_INTERRUPT: CANCELLED,
    sqlite3.SQLITE_NOMEM: "The computer is out of memory.",
}
_CHANGED = (
    "The store changed while it was being read. Try again. To read it while calls are being recorded, "
    "this account needs to be able to write to its folder."
)


class _Connection(sqlite3.Connection):
    unlocked_since: tuple[int, ...] | None = None  # the file's state, if this connection reads it without locks


class Sqlite(Database):
    def __init__(self, path: Path | None, busy_timeout: float) -> None:
        """With no path, the database is in memory, and stands for a store not yet made."""
        super().__init__(busy_timeout)
        self.path = path
        self.name = str(path)
        self._refuses_writes = False
        self.engine = create_engine("sqlite://", creator=self._connect, poolclass=QueuePool, max_overflow=-1)
        event.listen(self.engine, "checkout", self._replace_if_outdated)

    def _connect(self) -> _Connection:
        if not self.path:
            return self._open(f"file:{id(self)}?mode=memory&cache=shared")
        log = Path(f"{self.path}-wal")
        for left in (log, Path(f"{self.path}-shm")):
            with suppress(OSError):  # made while the store was read-only, they would keep it so
                if os.access(self.path, os.W_OK) and not os.access(left, os.W_OK):
                    left.chmod(0o600)
        place = self.path.as_uri().removeprefix("file://")
        address = f"file://{place if place.startswith('/') else f'//{place}'}"  # the second is a Windows share
        for _ in range(5):  # the log comes and goes as the owner's programs start and end
            try:
                return self._open(f"{address}?mode=rw")
            except sqlite3.OperationalError as error:
                if _code(error) not in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN):
                    raise
            # With no log, the file alone is the store. An account that cannot make the log can read it only
            # without locks, so what it reads is good for as long as the file stays as it is.
            if not os.access(self.path.parent, os.W_OK) and (state := self._state()) and not state[-1]:
                connection = self._open(f"{address}?immutable=1")
                connection.unlocked_since = state
                return connection
            time.sleep(0.01)
        return self._open(f"{address}?mode=rw")

    def _open(self, address: str) -> _Connection:
        connection = sqlite3.connect(
            address, _WAIT_SLICE, isolation_level=None, check_same_thread=False, factory=_Connection, uri=True
        )
        connection.text_factory = lambda raw: raw.decode(errors="replace")
        try:
            mode = self._when_free(lambda: connection.execute("PRAGMA journal_mode").fetchone()[0])
            self.readers_block_writers = mode != "wal"
            # Outside WAL mode, a commit is durable only once the folder is flushed too, which EXTRA does.
            for pragma in ("synchronous=EXTRA", "secure_delete=ON", "cache_size=-32000"):
                connection.execute(f"PRAGMA {pragma}")
        except BaseException:
            connection.close()
            raise
        return connection

    def _state(self) -> tuple[int, ...]:
        """What a write to the file changes and, last, whether a program has a log open beside it."""
        with suppress(OSError):
            found = os.stat(str(self.path))
            logged = any(os.path.exists(f"{self.path}-{name}") for name in ("wal", "journal"))
            return found.st_ino, found.st_size, found.st_mtime_ns, logged
        return ()

    def _replace_if_outdated(self, connection: _Connection, *_: object) -> None:
        if connection.unlocked_since and connection.unlocked_since != self._state():
            raise DisconnectionError

    def release_memory(self) -> None:
        with suppress(EmdError), self.connection() as connection:
            connection.exec_driver_sql("PRAGMA shrink_memory")

    def check_steady(self, connection: Connection) -> None:
        since = None if connection.invalidated else _driver(connection).unlocked_since
        if since and since[:-1] != self._state()[:-1]:
            raise Unavailable(_CHANGED, self.name) from None

    def check_structure(self) -> None:
        with self.transaction() as connection:
            if connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar() != "ok":
                raise EmdError("The store's pages or indexes are damaged. Restore it from a backup.", self.name)

    def _when_free(self, action: Callable[[], Result]) -> Result:
        """Repeat the action while another program's lock is in its way."""
        deadline, cancellations = time.monotonic() + self.busy_timeout, self._cancellations
        while True:
            try:
                return action()
            except sqlite3.Error as error:
                if _code(error) not in _BUSY:
                    raise
                if cancellations != self._cancellations or time.monotonic() >= deadline:
                    cause = LOCKED if cancellations == self._cancellations else CANCELLED
                    raise Unavailable(cause, self.name) from None
                time.sleep(0.002)  # SQLite does not wait at all for some locks

    def _execute(self, connection: Connection, statement: str) -> Any:
        return self._when_free(lambda: _driver(connection).execute(statement).fetchone())

    def _begin(self, connection: Connection, write: bool) -> None:
        if write and self._refuses_writes:
            raise EmdError("There is no such store.", self.name)
        connection.begin()
        self._execute(connection, "BEGIN IMMEDIATE" if write else "BEGIN")
        if not write:
            self._execute(connection, "PRAGMA schema_version")  # takes the reader's lock now

    def _commit(self, connection: Connection) -> None:
        self._execute(connection, "COMMIT")
        connection.commit()

    def _interrupt(self, driver: Any) -> None:
        with suppress(sqlite3.ProgrammingError):  # it has just been closed
            driver.interrupt()

    def create(self) -> None:
        if self.path:
            with suppress(PermissionError):  # some shares have no modes
                self.path.chmod(0o600)  # SQLite gives its other files the same mode
            self._set_journal("DELETE" if is_on_share(self.path) else "WAL")
        super().create()
        self._refuses_writes = not self.path

    def suit_share(self) -> None:
        """The write-ahead log needs memory that all users of the file share, which two computers do not have."""
        if self.path and not self.readers_block_writers and is_on_share(self.path):
            self._set_journal("DELETE")

    def _set_journal(self, mode: str) -> None:
        with self.connection() as connection:
            self.readers_block_writers = self._execute(connection, f"PRAGMA journal_mode={mode}")[0] != "wal"

    def _explain(self, error: BaseException | None) -> EmdError:
        code, name = _code(error), getattr(error, "sqlite_errorname", type(error).__name__)
        if code == sqlite3.SQLITE_NOTADB:
            return EmdError("This file is not a store of calls. It was left untouched.", self.name)
        if code == sqlite3.SQLITE_CANTOPEN:
            for file in (self.name, f"{self.name}-wal", f"{self.name}-shm"):
                if os.path.exists(file) and not os.access(file, os.R_OK):
                    return Unavailable("This account is not allowed to read this file of the store.", file)
        if code == sqlite3.SQLITE_IOERR and "LOCK" in name:
            return Unavailable("This disk or share cannot lock files. Keep the store on a local disk.", self.name)
        if code in _CAUSES:
            return Unavailable(_CAUSES[code], self.name)
        # The driver's message is searched but never shown, since it can quote a caller's details.
        if "no such module" in str(error):
            return EmdError("This Python's SQLite was built without text search (FTS5).", self.name)
        if code == sqlite3.SQLITE_CORRUPT or any(sign in str(error) for sign in ("no such ", "has no column")):
            return EmdError(f"The store is damaged ({name}). Restore it from a backup.", self.name)
        return EmdError(f"SQLite refused the request ({name}). 'emd verify' checks the store.", self.name)


def _driver(connection: Connection) -> _Connection:
    driver = connection.connection.driver_connection
    assert isinstance(driver, _Connection)
    return driver


def _code(error: BaseException | None) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
