"""A call without its names, addresses, phone numbers and free text.

Only fields that are known to hold the protocol's own words are kept, so a new field is left out
until it is listed here.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from assistant.call.events import stored_event
from assistant.records.record import Record

REDACTED = "[redacted]"

_NOT_TEXT = ("choice", "number", "age", "duration")
_ANSWER = "id kind label section entry next mark"
_KEPT = {
    "started": "call format digest agency agency_name mode listen scenario assigned",
    "prompt": "id kind text label section choices hint tool mark aloud lead",
    "answer": _ANSWER,
    "correction": _ANSWER,
    "back": "id label",
    "refused": "id",
    "update": "facts why holds undoable",
    "heard": "facts source",
    "struck": "id label",
    "withdrawn": "id label",
    "card": "card name why from reason",
    "override": "level by",
    "dispatch": "code level descriptor response why because in_doubt first orders red_flag alerts "
    "continuing row ends_ruling",
    "rule": "id text citation basis flag",
    "setting": "name value shown",
    "ruling": "action source facts allowed reason citation basis flag needs level set response hold",
    "tool": "name title",
    "caller": "id kind name action source allowed reason facts pause mood needs about",
    "said": "id kind line effect why as_written delay skipped",
    "truth": "code level descriptor response card card_name cards arrest par heard struck",
    "script": "entry step focus",
    "closed": "code response reason shown early",
}
_KEPT_IN_REVIEWS = "seq section severity deviation score of self question"


def redact(record: Record) -> Record:
    if record.redacted:
        events = list(record.events)
    else:
        choices = [e.data.get("id") for e in record.events if e.data.get("kind") in _NOT_TEXT]
        events = [stored_event(e.seq, e.time, e.offset, e.type, _event(e.type, e.data, choices)) for e in record.events]
    reviews = [replace(r, author=REDACTED, data=_only(_KEPT_IN_REVIEWS, r.data)) for r in record.reviews]
    return Record(record.call, events, reviews)


def _event(kind: str, data: Mapping[str, Any], choices: list[Any]) -> dict[str, Any]:
    """`choices` are the ids of the questions that are not answered in free text."""
    kept = _KEPT.get(kind, "")
    if kind in ("answer", "correction") and data.get("kind") in _NOT_TEXT:
        kept += " value shown was"
    if kind == "caller" and (data.get("id") in choices or data.get("kind") == "setting"):
        kept += " means value shown"
    return _only(kept, data) | ({"redacted": True} if kind == "started" else {})


def _only(names: str, data: Mapping[str, Any]) -> dict[str, Any]:
    kept = names.split()
    return {name: value if name in kept else _blank(value) for name, value in data.items()}


def _blank(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {}
    if isinstance(value, list | tuple):
        return []
    return value if value in (None, "") or isinstance(value, bool) else REDACTED
