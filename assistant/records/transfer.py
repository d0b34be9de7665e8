"""Calls into a store from exported files, and where an export or a report may be written."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import IO

from assistant.errors import EmdError
from assistant.records.describe import counted
from assistant.records.exchange import read_lines
from assistant.records.location import Conflict, is_url
from assistant.records.store import Record, open_store


def file_path(name: str) -> Path:
    if is_url(name):
        raise EmdError("Expected a file here. A database's URL goes after --store.")
    return Path(name).expanduser()


def output_path(name: str) -> Path:
    path = file_path(name).resolve()
    if not path.parent.is_dir():
        raise EmdError("There is no such folder.", str(path.parent))
    if path.exists():
        if not path.is_file():
            raise EmdError("This is a folder or a device. Name a file, or leave out --output.", name)
        with path.open("rb") as file:
            if file.read(15) == b"SQLite format 3":
                raise EmdError("This is a store, which would be overwritten. Name another file.", name)
    return path


def import_calls(
    location: str | None,
    files: Sequence[tuple[IO[bytes], str]],
    progress: Callable[[int, int | None], None] = lambda done, total: None,
) -> str:
    """All of the calls in these seekable files, each given with its name, or none. Returns what to tell the user."""

    def lines(total: int | None = None) -> Iterator[tuple[str, Record]]:
        done = 0
        for file, name in files:
            file.seek(0)
            for line in read_lines(file, name):
                progress(done := done + 1, total)
                yield line

    total = sum(1 for _ in lines())  # a bad line is refused before the store is made or locked
    with open_store(location, create=True) as store:
        try:
            added = store.add_calls(record for _, record in lines(total))
        except Conflict as error:
            where = [place for place, record in lines(total) if record.call == error.call][-1]
            raise EmdError(f"{error.message} Nothing was imported.", where) from None
    known = f" Already there: {counted(added.known, 'call')}." if added.known else ""
    return f"Imported {counted(added.calls, 'call')} and {counted(added.reviews, 'review item')}.{known}"
