"""The time that a person really spent on each call."""

import json
from collections.abc import Sequence
from contextlib import suppress

from sqlalchemy import Connection, and_, case, func, select

from assistant.records import schema
from assistant.records.reading import batches
from assistant.records.store import Store
from assistant.records.study import IDLE_SECONDS

_events = schema.events.c


def seconds_spent(store: Store, calls: Sequence[str]) -> dict[str, float]:
    """From one event to the next, without the time that a call lay interrupted or the rest of a long silence."""
    gap = _events.offset - func.lag(_events.offset, 1, 0.0).over(partition_by=_events.call, order_by=_events.seq)
    spent = dict.fromkeys(calls, 0.0)
    with store.database.transaction() as connection:
        for batch in batches(calls):
            gaps = select(_events.call, _events.type, gap.label("gap")).where(_events.call.in_(batch)).subquery().c
            counts = case((gaps.type == "resumed", 0.0), (gaps.gap > IDLE_SECONDS, IDLE_SECONDS), else_=gaps.gap)
            skipped = _not_waited_out(connection, batch)
            for call, seconds in connection.execute(select(gaps.call, func.sum(counts)).group_by(gaps.call)):
                spent[call] = max(seconds - skipped.get(call, 0.0), 0.0)
    return spent


def _not_waited_out(connection: Connection, calls: Sequence[str]) -> dict[str, float]:
    """A simulated call's clock gains a slow caller's pauses, and in a conversation any speech that is skipped.
    What the trainee last said carries the total of both."""
    of_calls, found = _events.call.in_(calls), dict[str, float]()
    pauses = select(_events.call, _events.data).where(of_calls, _events.type == "caller")
    for call, data in connection.execute(pauses.where(_events.data.contains('"pause":'))):
        with suppress(LookupError, TypeError, ValueError):
            found[call] = found.get(call, 0.0) + min(max(json.loads(data)["pause"], 0), IDLE_SECONDS)
    last = select(_events.call, func.max(_events.seq).label("seq")).where(of_calls, _events.type == "said")
    ends = last.group_by(_events.call).subquery()
    said = select(_events.call, _events.data).join(ends, and_(ends.c.call == _events.call, ends.c.seq == _events.seq))
    for call, data in connection.execute(said):
        with suppress(LookupError, TypeError, ValueError):
            found[call] = max(json.loads(data)["skipped"], 0.0)
    return found
