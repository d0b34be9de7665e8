"""The one file that a trainee sends, and the instructor's taking it in.

It is an export of training calls behind one more line, which holds the trainee's entries and a hash of the whole.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from hashlib import file_digest
from pathlib import Path
from typing import IO, Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BaseModel, ValidationError

from assistant.classroom.assignment import Assignment
from assistant.classroom.marks import Marker
from assistant.classroom.setting import file_stem
from assistant.errors import EmdError
from assistant.files.text import encoding_of, write_whole
from assistant.records.assigned import Place, assigned_calls
from assistant.records.classwork import TRAINEES_KINDS, Entry, add_entries, read_entries
from assistant.records.describe import counted
from assistant.records.exchange import LINE_LIMIT, as_line, read_lines
from assistant.records.location import Conflict
from assistant.records.people import person_key, spellings, tidy_name
from assistant.records.record import Record, compact, digest
from assistant.records.store import Filter, Store
from assistant.records.times import stamp
from assistant.records.verify import Finding, checked_records

FORMAT = 1
SUFFIX = ".handin"
MOST_BYTES = 200_000_000
_MARK = '{"hand_in":'


class _Entry(BaseModel, extra="forbid"):
    kind: Literal["attempt", "lesson"]
    subject: str
    time: Annotated[str, AfterValidator(lambda text: stamp(datetime.fromisoformat(text)))]
    data: dict[str, Any]
    person: str


class _Head(BaseModel, extra="forbid"):
    hand_in: int
    trainee: str
    assignment: str  # its name; empty where the file holds all of a person's training
    entries: list[_Entry]
    calls: list[str]
    seal: str = ""

    def sealed(self) -> str:
        return digest(self.model_dump(exclude={"seal"}))


def hand_in_name(assignment: Assignment | None, name: str) -> str:
    return file_stem(assignment.name if assignment else "training", name) + SUFFIX


def write_hand_in(store: Store, name: str, assignment: Assignment | None, path: Path) -> str:
    """Returns what it holds, in words. Reviews stay behind, since a trainee could write their own."""
    key = assignment.key if assignment else ""
    entries = read_entries(store, *TRAINEES_KINDS, person=name)
    entries = [entry for entry in entries if entry.kind == "lesson" or key in ("", entry.subject)]
    if assignment:
        rows = [item.row for item in assigned_calls(store, key) if person_key(item.row.dispatcher) == person_key(name)]
    else:
        names = spellings(name, store.values("dispatcher"))
        rows = [row for one in names for row in store.stream(Filter(dispatcher=one, mode="training"))]
    calls = [row.call for row in rows if row.status == "closed"]
    attempts = sum(entry.kind == "attempt" for entry in entries)
    lessons = {entry.subject for entry in entries if entry.kind == "lesson"}
    if not (calls or attempts or (lessons.intersection(assignment.lessons) if assignment else lessons)):
        raise EmdError(
            f"{tidy_name(name)} has nothing to hand in{f' for {assignment.name}' if assignment else ''} yet."
        )
    head = _Head(
        hand_in=FORMAT,
        trainee=tidy_name(name),
        assignment=assignment.name if assignment else "",
        entries=[
            _Entry.model_validate(
                {"kind": e.kind, "subject": e.subject, "time": e.time, "data": e.data, "person": e.people[0]}
            )
            for e in entries
        ],
        calls=calls,
    )

    def lines() -> Iterator[str]:
        yield compact(head.model_dump() | {"seal": head.sealed()}) + "\n"
        for found in checked_records(store, calls):
            if isinstance(found, Finding):
                raise EmdError(f"Call {found.call} was altered, so it cannot be handed in. {found.problem}")
            yield as_line(replace(found, reviews=()))

    try:
        write_whole(path, lines())
    except OSError as error:
        raise EmdError(f"Cannot write the hand-in: {error.strerror}.", str(path)) from None
    counts = ((attempts, "attempt"), (len(calls), "call"), (len(lessons), "lesson"))
    return ", ".join(counted(number, noun) for number, noun in counts if number)


class Refusal(NamedTuple):
    file: str
    kind: str  # damaged, foreign or doubled
    words: str

    def __str__(self) -> str:
        return f"{self.file} is {self.kind}: {self.words}"


@dataclass
class Intake:
    taken: list[str] = field(default_factory=list)
    refused: list[Refusal] = field(default_factory=list)


class _Contents(NamedTuple):
    """What a file holds, which is enough to judge it without reading it again."""

    trainees: list[str]
    work: list[str]  # the ids of its calls and its entries
    subjects: list[str]  # the ids of its assignments and its lessons
    made_for: str


class _Foreign(EmdError):
    pass


def take_in(
    marker: Marker,
    assignment: Assignment | None,
    given: Iterable[Path],
    progress: Callable[[int, int], None] = lambda done, of: None,
) -> Intake:
    """Each file is taken whole or not at all. A folder stands for the hand-ins in it."""
    intake, seen = Intake(), dict[str, str]()
    known = {entry.subject: entry.data for entry in read_entries(marker.store, "hand-in")}
    for done, path in enumerate(paths := list(_files(given))):
        progress(done, len(paths))
        try:
            contents = _take(marker, assignment, path, known)
        except _Foreign as error:
            intake.refused.append(Refusal(str(path), "foreign", error.message))
        except Conflict as error:
            intake.refused.append(Refusal(str(path), "damaged", error.message))
        except EmdError as error:
            if not error.where.startswith(str(path)):  # the store's fault, and not this file's
                raise
            line = error.where.removeprefix(str(path)).lstrip(":")
            words = (
                f"Line {line} was cut short or changed, so ask for the file again. {error.message}"
                if line
                else error.message
            )
            intake.refused.append(Refusal(str(path), "damaged", words))
        else:
            earlier = next((seen[id] for id in contents.work if id in seen), None)
            if earlier is None or not seen.keys() >= set(contents.work):
                intake.taken.append(str(path))
            if earlier is not None:
                words = f"It repeats {' and '.join(contents.trainees)}'s work in {earlier}, which counts once."
                intake.refused.append(Refusal(str(path), "doubled", words))
            seen = dict.fromkeys(contents.work, str(path)) | seen
    progress(len(paths), len(paths))
    return intake


def hand_in_files(folder: Path) -> list[Path]:
    return sorted(item for item in folder.iterdir() if item.suffix.lower() == SUFFIX and item.name[0] != ".")


def _files(given: Iterable[Path]) -> Iterator[Path]:
    for path in given:
        inside = hand_in_files(path) if path.is_dir() else [path]
        if not inside:
            raise EmdError(f"This folder has no {SUFFIX} file.", str(path))
        yield from inside


def _take(marker: Marker, assignment: Assignment | None, path: Path, known: dict[str, Any]) -> _Contents:
    try:
        if path.exists() and not path.is_file():
            raise _Foreign("It is not a file.")
        if path.stat().st_size > MOST_BYTES:
            raise _Foreign(f"It is over the limit of {MOST_BYTES:,} bytes.")
        with path.open("rb") as file:
            fingerprint = file_digest(file, "sha256").hexdigest()
            if fingerprint in known:
                _check_belongs(contents := _Contents(**known[fingerprint]), assignment)
                return contents
            file.seek(0)
            head, records = _read(file, str(path))
    except OSError as error:
        raise EmdError(f"It cannot be read: {error.strerror}.", str(path)) from None
    entries = (
        [Entry(item.kind, item.subject, (item.person,), item.data, item.time) for item in head.entries] if head else []
    )
    places = [(record, Place.read(record.events[0].data)) for record in records]
    entries += [_attempt_of(record, place) for record, place in places if place and record.events[-1].type != "closed"]
    closed = [replace(record, reviews=()) for record in records if record.events[-1].type == "closed"]
    names = [*(entry.people[0] for entry in entries), *(str(item.events[0].data.get("dispatcher")) for item in closed)]
    contents = _Contents(
        [*{person_key(name): tidy_name(name) for name in names}.values()],
        [*(record.call for record in closed), *(entry.id[:16] for entry in entries)],
        sorted({*(entry.subject for entry in entries), *(place.assignment for _, place in places if place)}),
        head.assignment if head else "",
    )
    _check_belongs(contents, assignment)
    _add(marker, closed, [*entries, Entry("hand-in", fingerprint, (), contents._asdict())])
    known[fingerprint] = contents._asdict()
    return contents


def _read(file: IO[bytes], name: str) -> tuple[_Head | None, list[Record]]:
    """Every hash is checked. A plain export of calls has no head."""
    start = file.read(65536)
    first = start.decode(encoding_of(start), "ignore").lstrip("\ufeff \t\r\n")
    if not first:
        raise EmdError("It is empty.", name)
    if not first.startswith("{"):
        raise _Foreign("It is not a hand-in. A trainee makes one with 'emd hand-in'.")
    heads: list[_Head] = []

    def is_head(line: str, where: str) -> bool:
        if found := line.startswith(_MARK) and not heads:
            heads.append(_head(line, where))
        return found

    file.seek(0)
    records = [record for _, record in read_lines(file, name, is_head)]
    head = heads[0] if heads else None
    if head and [record.call for record in records] != head.calls:
        raise EmdError(f"It should hold {counted(len(head.calls), 'call')}, but was cut short or added to.", name)
    if any(record.redacted for record in records):
        raise _Foreign("It is a redacted export, which does not say whose calls they are.")
    return head, [record for record in records if record.events[0].data.get("mode") == "training"]


def _head(line: str, where: str) -> _Head:
    try:
        written = json.loads(line[:LINE_LIMIT])
        if isinstance(written["hand_in"], int) and written["hand_in"] > FORMAT:
            raise _Foreign("It is from a newer version. Upgrade emd-assistant.")
        head = _Head.model_validate(written)
        if compact(head.model_dump()) and head.seal == head.sealed():
            return head
    except (ValidationError, ValueError, OverflowError, RecursionError):
        pass
    raise EmdError("It does not match its hash.", where)


def _attempt_of(record: Record, place: Place) -> Entry:
    """A call that has not ended is not taken, but it shows that an attempt began."""
    started = record.events[0]
    return Entry("attempt", place.assignment, (str(started.data.get("dispatcher")),), place.as_context(), started.time)


def _check_belongs(contents: _Contents, assignment: Assignment | None) -> None:
    if not contents.work:
        raise _Foreign("It holds no training.")
    if not assignment:
        return
    if assignment.key not in contents.subjects and not set(assignment.lessons).intersection(contents.subjects):
        if person_key(contents.made_for) == person_key(assignment.name):
            raise _Foreign(f"It is for another assignment that is also called {assignment.name}.")
        raise _Foreign(
            f"It is for {contents.made_for}." if contents.made_for else f"It holds no work on {assignment.name}."
        )
    if strangers := [name for name in contents.trainees if not assignment.is_for(name)]:
        raise _Foreign(f"It is from {strangers[0]}, for whom {assignment.name} was not set.")


def _add(marker: Marker, records: Sequence[Record], entries: Sequence[Entry]) -> None:
    """The calls are scored here, while they are in hand. One that the store had is not, since it may have reviews."""
    store = marker.store
    had = {row.call for row in store.stream(Filter(calls=tuple(record.call for record in records)))}
    store.add_calls(records)
    add_entries(store, entries)
    marker.keep([marker.score(record) for record in records if record.call not in had])
