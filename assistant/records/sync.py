"""Finished calls go to the center, and signed-off reviews come back.

Every step is one transaction that adds only what is missing, so a sync can be repeated or cut off.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from sqlalchemy import func, select

from assistant.errors import EmdError
from assistant.records import ledger, schema
from assistant.records.class_sync import ClassSync
from assistant.records.describe import counted
from assistant.records.location import Unavailable
from assistant.records.reading import batches, rows_by_call
from assistant.records.record import Record
from assistant.records.store import Filter, Store
from assistant.records.verify import Finding, checked_records

_calls, _ledger = schema.calls.c, schema.ledger.c
_CUT_SHORT = (
    "Some of its events were deleted at the center. Once the database's owner deletes its row in 'calls' too, "
    "a sync sends it again."
)


@dataclass
class Synced:
    calls_sent: int = 0
    reviews_sent: int = 0
    reviews_received: int = 0
    assignments_sent: int = 0
    assignments_received: int = 0
    results_received: int = 0  # calls that were taken for this store's assignments
    notes: list[str] = field(default_factory=list)
    problems: list[Finding] = field(default_factory=list)

    @property
    def class_news(self) -> list[str]:
        assignments = f"Assignments: {self.assignments_sent} sent, {self.assignments_received} received."
        results = f"Received {counted(self.results_received, 'call')} for the gradebook."
        return [assignments] * bool(self.assignments_sent or self.assignments_received) + [results] * bool(
            self.results_received
        )


def sync(console: Store, center: Store, thorough: bool = True) -> Synced:
    """A thorough sync compares every call; otherwise only what the ledger has gained since the last."""
    synced = Synced()
    login = center.console
    mark = f"forwarded to {center.fact('id')}"
    done = int(console.fact(mark) or 0)
    with console.database.transaction() as connection:
        end = connection.scalar(select(func.max(_ledger.number)).filter_by(writer="")) or 0
        touched = select(_ledger.call).where(_ledger.writer == "", _ledger.number > (0 if thorough else done))
        calls = list(dict.fromkeys(connection.scalars(touched.order_by(_ledger.number))))
    for batch in batches(calls, 50):
        _send(console, center, batch, login, synced)
    if end != done and not synced.problems:
        console.set_fact(mark, str(end))
    for status in ("signed", "acknowledged") if thorough else ("signed",):
        for batch in batches([row.call for row in center.stream(Filter(review=status))]):
            _receive(console, center, batch, synced)
    if end and (zone := center.fact("time zone")) != console.fact("time zone"):
        console.set_fact("time zone", zone)
    _sync_class(console, center, login, thorough, synced)
    return synced


def _sync_class(console: Store, center: Store, login: str | None, thorough: bool, synced: Synced) -> None:
    work = ClassSync(console, center, login)
    work.exchange_entries()
    synced.assignments_sent = len({entry.subject for entry in work.sent if entry.kind == "set"})
    synced.assignments_received = len({entry.subject for entry in work.received if entry.kind == "set"})
    synced.notes += work.notes
    for batch in batches(work.results() if thorough else [], 50):
        ours, theirs = _contents(console, batch), _contents(center, batch)
        news = [call for call in theirs if not theirs[call] <= ours.get(call, set())]
        synced.results_received += _add(console, _intact(center, news, synced), synced)[0]


def _contents(store: Store, calls: Sequence[str]) -> dict[str, set[str]]:
    """For each closed call, the hashes of its last event and of its reviews."""
    with store.database.transaction() as connection:
        closed = select(_calls.call, _calls.head, _calls.status).where(_calls.call.in_(calls))
        heads = [row for row in connection.execute(closed) if row.status == "closed"]
        reviews = rows_by_call(connection, schema.reviews, calls)
    return {row.call: {row.head, *(review.hash for review in reviews[row.call])} for row in heads}


def forwarded(center: Store, calls: Sequence[str]) -> set[str]:
    """Those that the center has with all their events, or has purged."""
    count = select(func.count()).where(schema.events.c.call == _calls.call).scalar_subquery()
    whole = select(_calls.call).where(_calls.call.in_(calls), _calls.status == "closed", _calls.events == count)
    with center.database.transaction() as connection:
        return set(connection.scalars(whole)) | ledger.standing(connection, calls)[1]


def _missing(console: Store, center: Store, calls: Sequence[str], synced: Synced) -> list[str]:
    """The closed calls of which the center lacks something, other than those that it has purged."""
    ours, theirs, had = _contents(console, calls), _contents(center, calls), forwarded(center, calls)
    missing = []
    for call in filter(ours.__contains__, calls):
        if call in theirs and call not in had:
            synced.problems.append(Finding(call, _CUT_SHORT))
        elif not ours[call] <= theirs[call] if call in theirs else call not in had:
            missing.append(call)
    return missing


def _intact(store: Store, calls: Sequence[str], synced: Synced) -> list[Record]:
    found = list(checked_records(store, calls))
    synced.problems += [item for item in found if isinstance(item, Finding)]
    return [item for item in found if isinstance(item, Record)]


def _send(console: Store, center: Store, calls: Sequence[str], login: str | None, synced: Synced) -> None:
    records = _intact(console, _missing(console, center, calls, synced), synced)
    if login:
        records = [
            replace(record, console=login, reviews=[r for r in record.reviews if r.kind == "acknowledgment"])
            for record in records
        ]
    with center.database.transaction() as connection:
        listed = ledger.standing(connection, [record.call for record in records])[0]
    lost = listed.keys() - _contents(center, list(listed)).keys()
    calls_sent, reviews_sent = _add(center, records, synced)
    for found in checked_records(center, sorted(lost - {problem.call for problem in synced.problems})):
        if isinstance(found, Finding):  # what was written at the center, a console cannot put back
            synced.problems.append(Finding(found.call, f"It was sent again, but does not verify. {found.problem}"))
    synced.calls_sent += calls_sent
    synced.reviews_sent += reviews_sent


def _receive(console: Store, center: Store, calls: Sequence[str], synced: Synced) -> None:
    ours, theirs = _contents(console, calls), _contents(center, calls)
    news = [call for call in theirs if call in ours and not theirs[call] <= ours[call]]
    synced.reviews_received += _add(console, _intact(center, news, synced), synced)[1]


def _add(store: Store, records: list[Record], synced: Synced) -> tuple[int, int]:
    """The calls and reviews added. One call that is refused does not hold up the others."""
    if not records:
        return 0, 0
    try:
        added = store.add_calls(records)
    except Unavailable:
        raise
    except EmdError as error:
        if len(records) > 1:
            counts = [_add(store, [record], synced) for record in records]
            return sum(calls for calls, _ in counts), sum(reviews for _, reviews in counts)
        synced.problems.append(Finding(records[0].call, error.message))
        return 0, 0
    return added.calls, added.reviews
