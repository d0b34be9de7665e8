"""Deleting calls, which the ledger notes so that `emd verify` can tell a purge from a removal."""

from collections.abc import Iterable

from assistant.records import ledger, schema, search_index
from assistant.records.ledger import Entry
from assistant.records.reading import batches, rows_by_call
from assistant.records.sqlite import Sqlite
from assistant.records.store import Store


def purge(store: Store, calls: Iterable[str]) -> int:
    """Delete the calls with their reviews, and count them. Retention is the caller's to check."""
    writer, count = store.database.writer, 0
    for batch in batches(calls):
        with store.database.transaction(write=True) as connection:
            present = list(rows_by_call(connection, schema.calls, batch))
            reviews = rows_by_call(connection, schema.reviews, present)
            entries = [Entry("purged", call) for call in present]
            entries += [Entry("purged", call, review.id) for call in present for review in reviews[call]]
            for table in (schema.reviews, schema.events, schema.calls):
                connection.execute(table.delete().where(table.c.call.in_(present)))
            ledger.write(connection, writer, entries)
        count += len(present)
    if count and isinstance(store.database, Sqlite):
        # Deleted words would otherwise stay in the search index and in the write-ahead log.
        with store.database.transaction(write=True) as connection:
            connection.exec_driver_sql("INSERT INTO words(words) VALUES ('rebuild')")
            search_index.build(connection)
        with store.database.connection() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
    return count
