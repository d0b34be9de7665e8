"""Real calls, at chosen times and with chosen faults. The points are those of docs/scoring.md."""

from datetime import datetime

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.records.record import Record
from tests.calls import ENTRY, NO_RED_FLAGS, NOON, WELL, do, give

HOSTILE = '=SUM(A1) [/b] <script>"x"</script> \x1b[2J'


def taken(number=1, when=NOON, dispatcher="Ana", mode="instructor", sent_at=30, agency="san-joaquin-2011", **answers):
    """Chest pain and not alert, a Delta. No deviation, unless it is slow (1 point) or lacks a callback (3) or a
    location (15)."""
    seconds = [0.0]
    when = datetime.fromisoformat(when) if isinstance(when, str) else when
    call = Call(load_agency(agency), Clock(when, lambda: seconds[0]), dispatcher, mode, id=f"{number:016x}")
    give(call, **(ENTRY | answers))
    if mode == "scripted":
        do(call, "wait", at=sent_at)
    seconds[0] = sent_at
    give(call, **(WELL | NO_RED_FLAGS | {"alert": "no"} | answers))
    do(call, "close", reason="arrived")
    return Record(call.id, call.events)


def numbers(rows):
    return [int(getattr(row, "call", row)[1:], 16) for row in rows]
