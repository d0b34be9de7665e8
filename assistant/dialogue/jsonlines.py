"""A call over JSON lines (see docs/cli.md)."""

import json
import sys
from collections.abc import Callable, Iterable
from typing import Any

from assistant.call.engine import Call
from assistant.call.event_data import HeardData
from assistant.call.events import Event
from assistant.call.inputs import Input, read_input
from assistant.call.listening import is_signal
from assistant.dialogue.lines import Lines, TimeIsUp
from assistant.errors import EmdError
from assistant.files.text import printable
from assistant.session import Session

# The events that are passed on, with their public fields.
_NOTICES = {
    "dispatch": ("code", "response", "why", "because", "orders"),
    "ruling": ("allowed", "reason", "citation", "basis", "action", "source", "flag", "needs"),
    "rule": ("id", "text", "citation", "basis", "flag"),
    "card": ("card", "name", "why"),
    "closed": ("code", "response"),
}
_WHERE_PRESENT = ("red_flag", "alerts")


def converse(session: Session, begin: Callable[[], Session]) -> None:
    lines, warned = Lines(), None
    _prompt(session)
    while True:
        try:
            line = lines.next(session.call)
            if line is None:
                return
            given = read_input(_parse(line))
        except TimeIsUp:
            _notices(session, session.take(Input("wait")))
            continue
        except EmdError as error:
            _print({"type": "error", "message": error.message})
        else:
            _notices(session, session.take(given))
        if session.recorder.warning != warned and (warned := session.recorder.warning):
            print(f"emd: {printable(warned)}", file=sys.stderr)
        if session.call.closed:
            session = begin()
        _prompt(session)


def _parse(line: str) -> Any:
    if not line.strip():
        raise EmdError("The line is empty.")
    try:
        return json.loads(line, object_pairs_hook=_once_each)
    except json.JSONDecodeError as error:
        raise EmdError(f"This line is not JSON: {error.msg}, at column {error.colno}.") from None
    except (RecursionError, ValueError):
        raise EmdError("This line is nested too deeply, or holds too long a number.") from None


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key.lower() in found:
            raise EmdError(f"The key {key[:60]!r} is given twice.")
        found[key.lower()] = value
    return found


def _notices(session: Session, events: Iterable[Event]) -> None:
    for event in events:
        if event.type == "refused":
            _print({"type": "error", "message": event.fields["message"]})
        elif event.type == "heard" and session.call.state.listening:
            _print({"type": "heard", "call": session.call.id, **_heard(session.call, event.data), "at": event.offset})
        elif event.type in _NOTICES:
            fields = {name: event.fields[name] for name in _NOTICES[event.type]}
            fields |= {name: event.fields[name] for name in _WHERE_PRESENT if name in event.fields}
            _print({"type": event.type, "call": session.call.id, **fields, "at": event.offset})


def _heard(call: Call, data: HeardData) -> dict[str, Any]:
    """Answers to questions stand apart from signals, which no question asks for."""
    found: dict[str, Any] = {"facts": {}, "signals": {}, "words": data["words"]}
    for id, fact in data["facts"].items():
        value = fact["value"]
        whole = isinstance(value, float) and value.is_integer()
        found["signals" if is_signal(call.local, id) else "facts"][id] = int(value) if whole else value
    return found


def _prompt(session: Session) -> None:
    _print({"type": "prompt", **session.call.prompt.as_json()})


def _print(message: dict[str, Any]) -> None:
    print(json.dumps(message), flush=True)
