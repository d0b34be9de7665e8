"""What a driver can hand to a call. JSON lines and replay scripts write these as objects."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from assistant.errors import EmdError, not_known

MAX_TEXT = 2_000
NO_TOOL = "none"  # as a tool's name, leaves the one that is open
MAX_SECONDS = 7 * 24 * 3600

# For each input, the fields that it needs and those that it may have. None: any, which the agency checks.
FIELDS: dict[str, tuple[tuple[str, ...], tuple[str, ...] | None]] = {
    "answer": (("answer",), ()),
    "wait": ((), ()),
    "back": ((), ()),
    "correct": (("id", "answer"), ()),
    "card": (("card",), ()),
    "override": (("level",), ()),
    "strike": (("id",), ()),
    "note": (("text",), ()),
    "changed": ((), ()),
    "tool": (("name",), ()),
    "set": ((), None),
    "request": (("action", "source"), None),
    "close": ((), ("reason", "note")),
}


class Input(NamedTuple):
    do: str
    fields: Mapping[str, str] = {}
    at: float | None = None  # seconds since the call began, on a scripted clock


def answer(text: str, at: float | None = None) -> Input:
    return Input("answer", {"answer": text}, at)


def refuse_if_long(text: str) -> None:
    if len(text) > MAX_TEXT:
        raise EmdError(f"That is over the limit of {MAX_TEXT:,} characters.")


def read_input(raw: Any) -> Input:
    if not isinstance(raw, dict) or not ("do" in raw or "answer" in raw):
        raise EmdError('An input is an object with "answer" or "do".')
    fields = {str(key): _text(key, value) for key, value in raw.items() if key != "at"}
    do = fields.pop("do", "answer").lower()
    if do not in FIELDS:
        raise not_known("input", do, FIELDS)
    needed, optional = FIELDS[do]
    for name in fields if optional is not None else ():
        if name not in (*needed, *(optional or ())):
            raise not_known(f"field for '{do}':", name, (*needed, *(optional or ()), "at"))
    for name in needed:
        if name not in fields:
            raise EmdError(f"'{do}' needs '{name}'.")
    return Input(do, fields, None if raw.get("at") is None else _seconds(raw["at"]))


def _text(name: object, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str | int | float):
        raise EmdError(f"'{str(name)[:60]}' must be a string.")
    return str(value).encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()


def _seconds(value: Any) -> float:
    try:
        seconds = math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        seconds = math.nan
    if not 0 <= seconds <= MAX_SECONDS:
        raise EmdError(f"'at' is the seconds since the call began: a number from 0 to {MAX_SECONDS:,}.")
    return seconds
