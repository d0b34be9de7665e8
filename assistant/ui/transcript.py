"""A recorded call's events, to read."""

from collections.abc import Iterable

from textual.widgets import Static

from assistant.call.events import Event
from assistant.records.describe import clock, describe
from assistant.ui.look import BAD, CALLER, FAINT, NOTICE, plain
from assistant.ui.shell import Pairs

EVENT_STYLES = {
    "prompt": FAINT,
    "heard": FAINT,
    "update": FAINT,
    "script": FAINT,
    "truth": FAINT,
    "caller": CALLER,
    "dispatch": "bold",
    "rule": NOTICE,
    "ruling": NOTICE,
    "refused": BAD,
}


def transcript(events: Iterable[Event]) -> Static:
    shown = (event for event in events if event.type not in ("script", "truth"))
    rows = [
        (plain(f"{clock(event.offset):>5}", FAINT), plain(describe(event), EVENT_STYLES.get(event.type, "")))
        for event in shown
    ]
    return Pairs(rows)
