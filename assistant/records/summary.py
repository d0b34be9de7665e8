"""The row that lists and reports read in place of a call's events.

`emd verify` works each row out again, so a change to what an existing event adds needs a new store format.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from assistant.call.events import Event
from assistant.codes import read_code
from assistant.files.text import printable

Key = tuple[int, str, str]


class Summary(NamedTuple):
    call: str
    started: str  # UTC
    dispatcher: str
    agency: str
    mode: str
    card: int | None
    code: str | None
    level: str | None  # a letter
    status: str  # open, interrupted or closed
    dispatch_seconds: float | None  # to the first dispatch
    duration: float
    flagged: bool
    review: str  # one of REVIEW_STATUSES
    console: str
    score_level: str | None
    score_points: int  # higher is worse
    score_version: str  # empty until scored, and again once a review has changed the deviations
    score_detail: Any

    @property
    def key(self) -> Key:
        """Its place in either order: pass the last row's key to get the next page."""
        return self.score_points, self.started, self.call


class Score(NamedTuple):
    call: str
    level: str
    points: int  # higher is worse
    detail: Any = None  # small JSON


# The columns that follow from the events alone, before the first event.
BLANK: Mapping[str, Any] = {
    "started": "",
    "dispatcher": "",
    "agency": "",
    "mode": "",
    "card": None,
    "code": None,
    "level": None,
    "status": "open",
    "dispatch_seconds": None,
    "duration": 0.0,
    "flagged": False,
    "text": "",
    "events": 0,
}


def summarize(events: Iterable[Event], so_far: Mapping[str, Any] = BLANK) -> dict[str, Any]:
    row = {name: so_far[name] for name in BLANK}
    for event in events:
        data, found = event.fields, []
        match event.type:
            case "started":
                row["started"] = event.time
                row |= {name: as_name(data.get(name)) for name in ("dispatcher", "agency", "mode")}
                found = [data.get("call"), data.get("dispatcher"), data.get("scenario")]
            case "scripted":
                row["mode"] = "scripted"
            case "answer" | "correction" if data.get("kind") == "text":
                found = [data.get("typed") or data.get("shown")]
            case "note":
                found = [data.get("text")]
            case "card":
                row["card"] = None if data.get("card") is None else int(data["card"])
                found = [data.get("name")]
            case "rule" | "ruling" if data.get("flag"):
                row["flagged"] = True
            case "dispatch":
                if row["dispatch_seconds"] is None:
                    row["dispatch_seconds"] = float(event.offset)
                row |= _coded(data.get("code"))
                found = [data.get("code"), data.get("descriptor")]
            case "closed":
                row |= _coded(data.get("code")) | {"status": "closed"}
        row["duration"], row["events"] = float(event.offset), event.seq
        for text in found:
            if text and f" {(more := words(str(text)))} " not in f" {row['text']} ":
                row["text"] = f"{row['text']} {more}".strip()
    return row


def _coded(text: str | None) -> dict[str, Any]:
    if not text:
        return {"code": None, "level": None}
    code = read_code(text)
    return {"code": text, "level": code.level.letter, "card": code.card}


def as_name(value: object) -> str:
    """Text that either database can hold and index."""
    return printable(str(value or ""))[:200]


def words(text: str) -> str:
    """Text as it is searched: words without case or accents, one space apart."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(word[:60] for word in re.findall(r"[^\W_]+", text.casefold()))
