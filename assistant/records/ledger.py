"""The ledger: a hash chain of what entered and left the store, by which a whole call is missed.

Each database login has a chain of its own, because a console may not read another's.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, select

from assistant.records.database import insert, run
from assistant.records.record import digest
from assistant.records.schema import ledger, ledger_ends


class Entry(NamedTuple):
    action: str  # added, closed or purged
    call: str
    review: str = ""  # a review entry's id; empty for the call itself
    detail: str = ""  # an added call's console, a closed call's last hash, or a review's hash


def write(connection: Connection, writer: str, entries: Sequence[Entry]) -> None:
    if not entries:
        return
    end = run(connection, "SELECT number, call, hash FROM ledger_ends WHERE writer = ?", (writer,))
    number, follows, previous = end[0] if end else (0, "", "")
    rows = []
    for entry in entries:
        number += 1
        previous = digest(previous, writer, number, *entry, follows)
        rows.append(entry._asdict() | {"writer": writer, "number": number, "follows": follows, "hash": previous})
        follows = entry.call
    insert(connection, "ledger", rows)
    if end:
        change = "UPDATE ledger_ends SET number = ?, call = ?, hash = ? WHERE writer = ?"
        run(connection, change, (number, follows, previous, writer))
    else:
        insert(connection, "ledger_ends", [{"writer": writer, "number": number, "call": follows, "hash": previous}])


def standing(connection: Connection, calls: Sequence[str]) -> tuple[dict[str, list[Entry]], set[str]]:
    """The entries of those calls that the ledger says are in the store, and the calls that it says were purged."""
    entries: dict[str, list[Entry]] = defaultdict(list)
    asked = f"SELECT action, call, review, detail FROM ledger WHERE call IN ({', '.join('?' * len(calls))})"
    for row in run(connection, asked, tuple(calls)) if calls else ():
        entries[row[1]].append(Entry._make(row))
    actions = {call: Counter(entry.action for entry in found if not entry.review) for call, found in entries.items()}
    purged = {call for call, count in actions.items() if 0 < count["purged"] >= count["added"]}
    return {call: found for call, found in entries.items() if call not in purged}, purged


def breaks(connection: Connection, only: str | None) -> Iterator[tuple[str, str]]:
    """Each call at which a chain is broken, and how. `only` names the one chain to look at."""
    ends = {end.writer: end for end in connection.execute(select(ledger_ends))}
    writers = ends.keys() | set(connection.scalars(select(ledger.c.writer).distinct()))
    for writer in [only] if only else sorted(writers):
        number, call, previous = 0, "", ""
        query = select(ledger).filter_by(writer=writer).order_by(ledger.c.number)
        for row in connection.execute(query.execution_options(yield_per=2000)):
            fields = (row.number, row.action, row.call, row.review, row.detail, row.follows)
            if row.number != number + 1:
                yield row.follows, _GONE
            elif any(isinstance(field, bytes) for field in (*fields, previous)) or row.hash != digest(
                previous, writer, *fields
            ):
                yield row.call, "Its entry in the ledger was edited."
            number, call, previous = row.number, row.call, row.hash
        end = ends.get(writer)
        if end and end.number != number:
            yield end.call, _GONE
        elif number and not (end and (end.call, end.hash) == (call, previous)):
            yield call, "The ledger's end was edited or removed after this call."


_GONE = "It, or one of its reviews, was removed from the ledger, perhaps with the calls just before it."
