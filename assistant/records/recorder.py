"""Records calls as they happen, and keeps a call going when its store fails.

Importing this module does not import SQLAlchemy, which the first question must not wait for.
"""

import socket
import tempfile
import threading
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.call.events import Event
from assistant.errors import EmdError
from assistant.home import user_folder
from assistant.records.forwarder import Forwarder, center_url
from assistant.records.location import Unavailable, locate
from assistant.records.record import Record

if TYPE_CHECKING:
    from assistant.records.store import Store

_BUSY_TIMEOUT = 5.0  # seconds that a call waits for a locked store
_RETRY_TIMEOUT = 0.05  # and once that has failed


class Recorder:
    keeps_calls = True

    def __init__(self, location: str | None) -> None:
        self.warning: str | None = None  # set while events are held, and after `close` if any still are
        self._location = location
        self._place = locate(location)
        self._spills = user_folder() / "held" / sha256(ascii(str(self._place)).encode()).hexdigest()[:16]
        self._store: Store | None = None
        self._forwarder: Forwarder | None = None
        self._lock = threading.RLock()
        self._events: dict[str, list[Event]] = {}  # of each call that is open or has events held
        self._written: dict[str, int] = {}  # how many of them are in the store
        self._spilled: dict[str, int] = {}  # and how many in a file of held events
        self._cause = ""
        self._opened = False

    def warm(self) -> None:
        """Open the store ahead of the first answer. Raises only for one that must be refused."""
        with self._lock:
            try:
                self._open()
            except (Unavailable, OSError) as error:
                self._fail(error)

    def record(self, call_id: str, events: Iterable[Event]) -> None:
        """Commit the events, or hold them and set `warning`. Raises only as `warm` does."""
        with self._lock:
            self._events.setdefault(call_id, []).extend(events)
            self.flush()

    def flush(self) -> bool:
        """Write whatever is held. True when nothing is left."""
        with self._lock:
            failure: Exception | None = None
            for call in self._held():
                try:
                    self._write(call)
                except (EmdError, OSError) as error:
                    if not (self._opened or isinstance(error, Unavailable | OSError)):
                        raise
                    failure = error
                    if isinstance(error, Unavailable | OSError):
                        break
            if failure:
                self._fail(failure)
                for call in self._held():
                    with suppress(OSError):
                        self._spill(call, self._spills)
            elif self._store:
                self.warning, self._store.database.busy_timeout = None, _BUSY_TIMEOUT
            return failure is None

    def resume(self, call_id: str) -> list[Event]:
        """Take over an interrupted call. Its whole id is in the first event's `data["call"]`."""
        with self._lock:
            store = self._open()
            found = store.summary(call_id)
            call = found.call
            if found.status == "open" or not store.presence.claim(call):
                raise EmdError(f"Call {call} is still open in another window or on another console.")
            try:
                events = _resumable(store, call)
            except EmdError:
                store.presence.release(call)
                raise
            self._events[call], self._written[call] = list(events), len(events)
            return events

    def release(self, call_id: str) -> None:
        """Leave a call unfinished, so that it is listed as interrupted while this recorder goes on."""
        with self._lock:
            if self.flush():
                self._forget(call_id)

    def close(self) -> None:
        """Afterwards `warning` says where any events that could not be written are."""
        with self._lock:
            if self._store:
                self._store.database.busy_timeout = _BUSY_TIMEOUT
            with suppress(EmdError):  # a refused store was reported when it was opened
                if not self.flush():
                    self.warning = " ".join([self._cause, *map(self._rescue, self._held())])
            for call in list(self._events):
                self._forget(call)
            if self._forwarder:
                self._forwarder.stop()
            if self._store:
                self._store.close()
            self._store = self._forwarder = None

    def _open(self) -> "Store":
        if self._store is None:
            from assistant.records.store import open_store

            store = open_store(
                self._location, create=True, busy_timeout=_RETRY_TIMEOUT if self.warning else _BUSY_TIMEOUT
            )
            if isinstance(self._place, str):
                from assistant.records.roles import check_can_record

                check_can_record(store)
            self._store = store
            self._recover(store)
            with suppress(EmdError, OSError):  # unreadable settings are for the screen to report
                if isinstance(self._place, Path) and (url := center_url()):
                    self._forwarder = Forwarder(self._location, url)
            self._opened = True
        return self._store

    def _held(self) -> list[str]:
        return [call for call, events in self._events.items() if len(events) > self._written.get(call, 0)]

    def _write(self, call: str) -> None:
        store, events = self._open(), self._events[call]
        store.presence.claim(call)
        store.add_calls([Record(call, events[self._written.get(call, 0) :], console=socket.gethostname())])
        self._written[call] = len(events)
        if self._spilled.pop(call, None):
            with suppress(OSError):
                (self._spills / f"{call}.jsonl").unlink()
        if events[-1].type == "closed":
            self._forget(call)
            store.database.release_memory()
            if self._forwarder:
                self._forwarder.wake()

    def _forget(self, call: str) -> None:
        self._events.pop(call, None)
        self._written.pop(call, None)
        if self._store:
            self._store.presence.release(call)

    def _fail(self, error: Exception) -> None:
        if isinstance(error, EmdError):
            self._cause = error.message
        else:
            self._cause = f"The store cannot be written: {getattr(error, 'strerror', None) or 'no access'}."
        self.warning = f"{self._cause} The call goes on; its record is held and will be saved when it can be."
        if self._store:
            self._store.database.busy_timeout = _RETRY_TIMEOUT
            self._store.close()  # SQLite keeps a connection read-only once it was opened so

    def _spill(self, call: str, folder: Path) -> Path:
        from assistant.records.exchange import write_file

        path, events = folder / f"{call}.jsonl", self._events[call]
        if folder != self._spills or self._spilled.get(call) != len(events):
            for level in (user_folder(), folder.parent, folder) if folder == self._spills else ():
                level.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_file(path, [Record(call, events, console=socket.gethostname())])
            self._spilled[call] = len(events)
        return path

    def _rescue(self, call: str) -> str:
        with suppress(OSError):
            path = self._spill(call, self._spills)
            return f"Call {call} is kept in {path}, and goes into the store when the next call starts."
        with suppress(OSError):
            path = self._spill(call, Path(tempfile.gettempdir()))
            return f"Call {call} is kept in {path}. Read it in with 'emd import'."
        lost = len(self._events[call]) - max(self._written.get(call, 0), self._spilled.get(call, 0))
        return f"The last {lost} events of call {call} could not be saved anywhere."

    def _recover(self, store: "Store") -> None:
        """Take in the events that an earlier process had to leave in files."""
        from assistant.records.exchange import read_lines

        with suppress(OSError):
            for path in sorted(self._spills.glob("*.jsonl")):
                with suppress(EmdError, OSError):  # the file stays for the next try
                    if path.stem not in self._events and not store.presence.is_live(path.stem):
                        with path.open("rb") as file:
                            store.add_calls(record for _, record in read_lines(file, str(path)))
                        path.unlink()


def _resumable(store: "Store", call: str) -> list[Event]:
    from assistant.records.verify import checked_records

    (found,) = checked_records(store, [call])
    if not isinstance(found, Record):
        raise EmdError(f"Call {call} cannot be resumed. {found.problem}")
    if found.events[-1].type == "closed":
        raise EmdError(f"Call {call} is closed, so it cannot be resumed.")
    if found.redacted:
        raise EmdError(f"Call {call} is a redacted copy, so it cannot be resumed.")
    return list(found.events)
