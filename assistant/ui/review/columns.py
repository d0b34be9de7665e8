"""The queue's columns. To add one, add a line to `COLUMNS`."""

from collections.abc import Callable
from datetime import tzinfo
from typing import NamedTuple

from textual.content import Content

from assistant.records.describe import clock
from assistant.records.store import Summary
from assistant.records.times import local
from assistant.review import names
from assistant.ui.look import BAD, FAINT, GOOD, NOTICE, plain, tagged_code

COMPLIANCE = {"high": GOOD, "compliant": GOOD, "partial": NOTICE, "low": "$text-error", "non-compliant": BAD}


class Column(NamedTuple):
    title: str  # one that starts with '>' aligns right
    cell: Callable[[Summary, tzinfo | None], str | Content]
    from_width: int = 0  # of the narrowest terminal that shows it
    stretches: bool = False  # the last such column in view takes the room that is left


def _compliance(row: Summary) -> Content:
    level = (row.score_level or "") if row.status == "closed" else row.status
    return plain(level.capitalize(), COMPLIANCE.get(level, NOTICE)) + plain(" !" * row.flagged, f"bold {NOTICE}")


COLUMNS = (
    Column("Compliance", lambda row, _: _compliance(row)),
    Column(">Pts", lambda row, _: str(row.score_points or "")),
    Column("Started", lambda row, zone: f"{local(row.started, zone):%b %d %H:%M}"),
    Column("Code", lambda row, _: tagged_code(row.code)),
    Column(">Sent", lambda row, _: "" if row.dispatch_seconds is None else clock(row.dispatch_seconds), 100),
    Column("Dispatcher", lambda row, _: row.dispatcher[:24] or plain(names.NO_NAME, FAINT), stretches=True),
    Column("Review", lambda row, _: "" if row.review == "unreviewed" else row.review.capitalize()),
    Column("Kind", lambda row, _: plain(names.MODES.get(row.mode, row.mode), FAINT), 110),
    Column("Card", lambda row, _: plain(names.card_name(row.card), FAINT), 124, stretches=True),
    Column("Agency", lambda row, _: plain(row.agency, FAINT), 160),
)
