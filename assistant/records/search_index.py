"""An SQLite index that finds a page of calls by several filters and words at once.

An ordinary index serves one filter, and every call that it yields must be read to test the others. This one is a
full-text table in which each word, each filter's value and the score are terms, so SQLite intersects their lists
without reading any call. A row's id begins with the call's start, so matches come newest first.

It holds closed calls only, so that an answer's commit never pays for it. Triggers keep it, whichever version of the
program writes. It is derived, and a store without it gives the same pages more slowly.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from sqlalchemy import ColumnElement, Connection, Select, column, literal_column, select, table, text

from assistant.records.database import is_sqlite, run
from assistant.records.schema import FILTERED, calls

Period = tuple[str | None, str | None]  # the first and the last time, as they are stored

_NUMBER_BITS = 30
_LAST_SECOND = 2**33 - 1
_MOST_SPELLINGS = 12  # a word that begins more terms than this is not looked up term by term
_LEVELS = "abcdeo"
_search = table("search", column("rowid"))
_SECOND: ColumnElement[int] = literal_column(f"search.rowid >> {_NUMBER_BITS}")
_NUMBER: ColumnElement[int] = literal_column(f"(search.rowid & {2**_NUMBER_BITS - 1})")


def _second(time: str) -> str:
    return f"max(0, min({_LAST_SECOND}, coalesce(CAST(strftime('%s', substr({time}, 1, 19)) AS INTEGER), 0)))"


def _entry(row: str) -> str:
    """SQL for a call's id and terms in the index. The code 10-D-2 is the words 10, d and 2, and also the term d_2."""
    joined = f"{row}.text"
    for letter in _LEVELS:
        joined = f"replace({joined}, ' {letter} ', ' {letter}_')"
    score = f"'_' || hex({row}.score_points)"
    plain = [f"' _{place}' || hex({row}.{name})" for place, name in enumerate(FILTERED)]
    values = " || ".join([*plain, *(f"{term} || {score}" for term in plain), f"' _' || {score}"])
    return f"({_second(f'{row}.started')} << {_NUMBER_BITS}) | {row}.number, {row}.text || ' ' || {joined} || {values}"


def exists(connection: Connection) -> bool:
    asked = "SELECT count(*) FROM sqlite_master WHERE name = 'search'"
    return is_sqlite(connection) and bool(connection.exec_driver_sql(asked).scalar())


def build(connection: Connection) -> None:
    """Make the index anew from the calls, within the caller's write transaction."""
    add = f"INSERT INTO search(rowid, terms) SELECT {_entry('new')} WHERE new.status = 'closed';"
    drop = f"INSERT INTO search(search, rowid, terms) SELECT 'delete', {_entry('old')} WHERE old.status = 'closed';"
    watched = ("status", "started", "text", "score_points", *FILTERED)
    changed = " OR ".join(f"old.{name} IS NOT new.{name}" for name in watched)
    for statement in (
        *(f"DROP TRIGGER IF EXISTS search_{name}" for name in ("add", "drop", "edit")),
        *(f"DROP TABLE IF EXISTS {name}" for name in ("search_terms", "search")),
        "CREATE VIRTUAL TABLE search USING fts5"
        "(terms, content='', tokenize=\"ascii tokenchars '_'\", detail=none, columnsize=0)",
        "CREATE VIRTUAL TABLE search_terms USING fts5vocab(search, instance)",
        f"INSERT INTO search(rowid, terms) SELECT {_entry('calls')} FROM calls WHERE status = 'closed' "
        "ORDER BY started, number",
        "INSERT INTO search(search) VALUES ('optimize')",
        f"CREATE TRIGGER search_add AFTER INSERT ON calls WHEN new.status = 'closed' BEGIN {add} END",
        f"CREATE TRIGGER search_drop AFTER DELETE ON calls BEGIN {drop} END",
        f"CREATE TRIGGER search_edit AFTER UPDATE OF {', '.join(watched)} ON calls "
        f"WHEN 'closed' IN (old.status, new.status) AND ({changed}) BEGIN {drop} {add} END",
    ):
        connection.exec_driver_sql(statement)


def value_terms(values: Mapping[str, object], points: int | None = None) -> list[str]:
    """With points, terms for those values at that score alone, so that trying every score reads each list but once."""
    score = "" if points is None else f"_{_hex(points)}"
    terms = [f"_{FILTERED.index(name)}{_hex(value)}{score}" for name, value in values.items()]
    return [_quoted(term) for term in terms or ([f"_{score}"] if score else [])]


def _hex(value: object) -> str:
    return str(int(value) if isinstance(value, bool) else value).encode().hex()


def phrase_terms(connection: Connection, phrase: str, is_common: Callable[[], bool]) -> list[str]:
    """Terms that every call with the phrase has. Its last word need only begin a word of the call.

    SQLite answers a prefix by merging the whole lists of all the terms that begin so, however few calls are wanted.
    Naming those terms instead lets it stop at a page.
    """
    *whole, last = phrase.split()
    if re.fullmatch(rf"[0-9]+ [{_LEVELS}] \w+", phrase):
        last = f"{whole.pop()}_{last}"
    spellings: list[str] = []
    while len(spellings) <= _MOST_SPELLINGS:
        start = f"{spellings[-1]}!" if spellings else last
        found = run(connection, "SELECT term FROM search_terms WHERE term >= ? LIMIT 1", (start,))
        if not (found and found[0][0].startswith(last)):
            return [*map(_quoted, whole), f"({' OR '.join(map(_quoted, spellings or [last]))})"]
        spellings.append(found[0][0])
    return [*map(_quoted, whole), *([] if is_common() else [f"{_quoted(last)}*"])]


def _quoted(term: str) -> str:
    return f'"{term}"'


def some_matches(connection: Connection, terms: Sequence[str], period: Period, limit: int) -> list[int]:
    """The numbers of closed calls with all the terms. Oldest first is the quicker way to find that there are few."""
    return list(connection.scalars(_matching(terms, period).limit(limit)))


def latest_matches(
    connection: Connection, terms: Sequence[str], period: Period, conditions: Sequence[ColumnElement[bool]], count: int
) -> list[int]:
    """The latest that also meet the conditions, with any others from the last one's second, which are in no order."""
    meets = select(calls.c.number).where(calls.c.number == _NUMBER, *conditions).exists()
    query = _matching(terms, period).add_columns(_SECOND).where(meets).order_by(_search.c.rowid.desc())
    numbers: list[int] = []
    last_second = None
    with connection.execute(query) as rows:
        for number, second in rows:
            if len(numbers) >= count and second != last_second:
                break
            numbers.append(number)
            last_second = second
    return numbers


def _matching(terms: Sequence[str], period: Period) -> Select[Any]:
    """The period is kept only to the second."""
    query = (
        select(_NUMBER).select_from(_search).where(text("search MATCH :terms").bindparams(terms=" AND ".join(terms)))
    )
    if period[0]:
        query = query.where(text(f"search.rowid >= {_second(':first')} << {_NUMBER_BITS}").bindparams(first=period[0]))
    if period[1]:
        end = f"({_second(':last')} << {_NUMBER_BITS}) | {2**_NUMBER_BITS - 1}"
        query = query.where(text(f"search.rowid <= ({end})").bindparams(last=period[1]))
    return query
