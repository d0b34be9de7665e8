"""The export format: JSON Lines, one call with its reviews on each line."""

import io
import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import asdict
from datetime import datetime
from pathlib import Path
from typing import IO, Any

from assistant.call.events import FORMAT_VERSION, Event, stored_event
from assistant.errors import EmdError
from assistant.files.text import encoding_of, write_whole
from assistant.records.record import REVIEW_KINDS, Record, Review, chain, compact, digest
from assistant.records.summary import as_name, summarize
from assistant.records.times import stamp

EXPORT_FORMAT = 1
LINE_LIMIT = 20_000_000  # characters

_LINE = {"format": int, "call": str, "console": str, "events": list, "reviews": list, "seal": str}
_EVENT = {"seq": int, "time": str, "offset": int | float, "type": str, "data": dict, "hash": str}
_REVIEW = {"id": str, "call": str, "kind": str, "author": str, "time": str, "data": dict}


def as_line(record: Record) -> str:
    hashes = chain(record.call, record.events)
    events = [
        {
            "seq": e.seq,
            "time": e.time,
            "offset": e.offset,
            "type": e.type,
            "data": dict(e.data),
            "hash": hashed,
        }
        for e, hashed in zip(record.events, hashes, strict=True)
    ]
    line = {"format": EXPORT_FORMAT, "call": record.call, "console": record.console, "events": events}
    line |= {"reviews": [asdict(review) for review in record.reviews], "seal": _seal(record, hashes[-1])}
    return compact(line) + "\n"


def _seal(record: Record, head: str) -> str:
    return digest(head, record.console, [review.hash for review in record.reviews])


def write_file(path: Path, records: Iterable[Record]) -> None:
    write_whole(path, map(as_line, records))


def read_lines(
    file: IO[bytes], name: str, set_aside: Callable[[str, str], bool] = lambda line, where: False
) -> Iterator[tuple[str, Record]]:
    """Each call of a seekable file, checked, with its file and line. `set_aside` takes a line that is no call."""
    encoding = encoding_of(file.read(65536))
    file.seek(0)
    lines = io.TextIOWrapper(file, encoding, errors="replace")
    try:
        for number, line in enumerate(iter(lambda: lines.readline(LINE_LIMIT + 1), ""), 1):
            where = f"{name}:{number}"
            if len(line) > LINE_LIMIT:
                raise EmdError(f"The line is over the limit of {LINE_LIMIT:,} characters.", where)
            if (line := line.strip().strip("\ufeff\x1a")) and not set_aside(line, where):
                yield where, _read_line(line, where)
    finally:
        if not file.closed:
            lines.detach()


def _read_line(line: str, where: str) -> Record:
    try:
        return _record(json.loads(line))
    except json.JSONDecodeError as error:
        cause = f"This is not valid JSON ({error.msg}, column {error.colno}). Each line holds one whole call."
    except EmdError as error:
        cause = error.message
    except (ValueError, TypeError, OverflowError, RecursionError):
        cause = "A value on this line is not one that 'emd export' writes."
    raise EmdError(cause, where)


def _record(line: Any) -> Record:
    if isinstance(line, dict):
        _check_format(line.get("format"), EXPORT_FORMAT)
    _check_fields(line, _LINE, "The line")
    call = line["call"]
    if not re.fullmatch("[0-9a-f]{16}", call):
        raise EmdError("A call's id is 16 lowercase hexadecimal characters.")
    events = [_event(item, seq) for seq, item in enumerate(line["events"], 1)]
    record = Record(call, events, [_review(item) for item in line["reviews"]], line["console"])
    types = [event.type for event in events]
    if types[:1] != ["started"] or "started" in types[1:] or "closed" in types[:-1]:
        raise EmdError("A call's events begin with 'started', and none follows 'closed'.")
    _check_format(events[0].data.get("format"), FORMAT_VERSION)
    hashes = chain(call, events)
    for item, hashed in zip(line["events"], hashes, strict=True):
        if item["hash"] != hashed:
            raise EmdError(f"Event {item['seq']} of call {call} was changed after it was exported.")
    if line["seal"] != _seal(record, hashes[-1]):
        raise EmdError(f"Call {call} was cut short, or its reviews were changed, after it was exported.")
    if not 0 <= (summarize(events)["card"] or 0) < 1000:
        raise ValueError
    return record


def _event(item: Any, seq: int) -> Event:
    _check_fields(item, _EVENT, f"Event {seq}")
    if item["seq"] != seq:
        raise EmdError(f"Event {seq} is missing or out of order.")
    if not 0 <= item["offset"] < 1e12 or not item["type"].isidentifier():
        raise ValueError
    return stored_event(seq, _time(item["time"]), float(item["offset"]), item["type"], item["data"])


def _review(item: Any) -> Review:
    _check_fields(item, _REVIEW, "A review")
    plain = all(as_name(item[name]) == item[name] for name in ("id", "author"))
    if item["kind"] == "acknowledgment" and not isinstance(item["data"].get("of"), list):
        raise ValueError
    if not (plain and item["id"] and item["kind"] in REVIEW_KINDS):
        raise ValueError
    return Review(**item | {"time": _time(item["time"])})


def _time(text: str) -> str:
    with suppress(ValueError, OverflowError):
        if (moment := datetime.fromisoformat(text)).tzinfo:
            return stamp(moment)  # the hashes show whether it is still the same moment
    raise EmdError(f"{text[:40]!r} is not a UTC time of the form 2026-01-31T09:30:00.250Z.")


def _check_format(version: object, known: int) -> None:
    if isinstance(version, int) and version > known:
        raise EmdError(f"This call is from a newer version (format {version}). Upgrade emd-assistant.")


def _check_fields(item: Any, fields: dict[str, Any], what: str) -> None:
    if not isinstance(item, dict):
        raise EmdError(f"{what} is not a JSON object, as 'emd export' writes it.")
    for name, kind in fields.items():
        if not isinstance(item.get(name), kind):
            raise EmdError(f"{what} has no valid '{name}', as 'emd export' writes it.")
    if extra := sorted(item.keys() - fields):
        raise EmdError(f"{what} has an unknown field, {extra[0][:40]!r}.")
