"""Lists of calls, written so that a page costs about the same in a store of any size."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any, Literal

from sqlalchemy import (
    ColumnElement,
    Connection,
    Select,
    and_,
    false,
    func,
    literal_column,
    select,
    text,
    tuple_,
)

from assistant.records import search_index
from assistant.records.database import is_sqlite
from assistant.records.record import compact
from assistant.records.schema import FILTERED, POSTGRES_WORDS, calls
from assistant.records.summary import Key, Summary, words
from assistant.records.times import stamp

Order = Literal["newest", "worst"]
_FEW = 1000  # up to this many matches are fetched and sorted; more are met soon enough along an index
_SUMMARIES: Select[Any] = select(*(calls.c[name] for name in Summary._fields))


@dataclass(frozen=True)
class Filter:
    """None leaves a field open."""

    calls: tuple[str, ...] | None = None  # whole ids
    since: datetime | None = None  # inclusive
    until: datetime | None = None  # exclusive
    dispatcher: str | None = None
    agency: str | None = None
    card: int | None = None
    level: str | None = None  # the code's letter
    score_level: str | None = None
    mode: str | None = None
    flagged: bool | None = None
    review: str | None = None
    text: str | None = None  # each word must begin a word of the call


def matching(connection: Connection, wanted: Filter) -> Select[Any]:
    """Every match, by way of the one index that seems to narrow it most."""
    query, sqlite, led = _SUMMARIES, is_sqlite(connection), False
    if wanted.calls is not None:
        query, led = query.where(calls.c.call.in_(wanted.calls)), True
    if wanted.text and wanted.text.strip():
        terms = _phrases(wanted)
        if not terms:
            return query.where(false())
        found, each = _has(calls.c.text, terms), " ".join(terms).split()
        if _common(connection, terms):
            found = func.coalesce(found, False)  # or PostgreSQL takes it for rare, and sorts the whole table
        elif sqlite:
            asked = " ".join(f'"{word}"*' for word in each)
            search = text(f"SELECT rowid FROM words WHERE words MATCH :asked LIMIT {_FEW}")
            if len(numbers := list(connection.scalars(search, {"asked": asked}))) < _FEW:
                query, led = query.where(calls.c.number.in_(numbers)), True
        else:
            asked = " & ".join(f"'{word}':*" for word in each)
            query = query.where(text(f"{POSTGRES_WORDS} @@ CAST(:asked AS tsquery)").bindparams(asked=asked))
        query = query.where(found)
    query = query.where(*_in_period(_unindexed("started") if sqlite and led else calls.c.started, wanted))
    given = list(_values(wanted).items())
    if sqlite and len(given) > 1:
        given.sort(key=lambda pair: _matches(connection, *pair))
    for name, value in given:
        query, led = query.where((_unindexed(name) if sqlite and led else calls.c[name]) == value), True
    return query


def _values(wanted: Filter) -> dict[str, object]:
    return {name: value for name in FILTERED if (value := getattr(wanted, name)) is not None}


def _phrases(wanted: Filter) -> list[str]:
    return [phrase for part in (wanted.text or "").split()[:20] if (phrase := words(part))]


def _unindexed(name: str) -> ColumnElement[Any]:
    """SQLite has no statistics to choose an index by; a plus sign takes a column out of the running."""
    return literal_column(f"+calls.{name}", calls.c[name].type)


def _in_period(started: ColumnElement[Any], wanted: Filter) -> list[ColumnElement[bool]]:
    since = [started >= stamp(wanted.since)] if wanted.since else []
    return since + ([started < stamp(wanted.until)] if wanted.until else [])


def _has(column: ColumnElement[str], terms: list[str]) -> ColumnElement[bool]:
    return and_(*((" " + column).like(f"% {term}%") for term in terms))


def _common(connection: Connection, terms: list[str]) -> bool:
    """Whether one recent call in a hundred matches. The word index would fetch every match."""
    recent = select(calls.c.text).order_by(calls.c.number.desc()).limit(_FEW).subquery()
    found = select(func.count()).where(_has(recent.c.text, terms))
    return connection.execute(found).scalar_one() * 100 > _FEW


def _matches(connection: Connection, name: str, value: object) -> int:
    """How many calls have the value, counting no further than a few."""
    some = select(calls.c[name]).where(calls.c[name] == value).limit(_FEW).subquery()
    return connection.execute(select(func.count()).select_from(some)).scalar_one()


def page(connection: Connection, wanted: Filter, order: Order, after: Key | None, limit: int) -> Select[Any]:
    names = ("score_points", "started", "call")[order != "worst" :]
    keys = [calls.c[name] for name in names]
    numbers = _candidates(connection, wanted, names, after, limit)
    if numbers is not None:
        query = _SUMMARIES.where(calls.c.number.in_(select(func.json_each(compact(numbers)).table_valued("value"))))
        return query.order_by(*(_unindexed(name).desc() for name in names)).limit(limit)
    query = matching(connection, wanted)
    if order == "worst" and (wanted.since or wanted.until):
        query = query.where(calls.c.score_points.in_(distinct("score_points")))  # seek to the period in each score
    if after:
        query = query.where(tuple_(*keys) < tuple_(*after[-len(keys) :]))
    return query.order_by(*(key.desc() for key in keys)).limit(limit)


def _candidates(
    connection: Connection, wanted: Filter, keys: Sequence[str], after: Key | None, limit: int
) -> list[int] | None:
    """The numbers of some matches, among which is the whole page. None where an ordinary index serves as well."""
    values, phrases = _values(wanted), _phrases(wanted)
    several = phrases or (len(values) > 1 and not (wanted.text or "").strip())
    if wanted.calls is not None or not several or not search_index.exists(connection):
        return None
    if wanted.flagged and not phrases and next(iter(values)) == "flagged" and "score_points" in keys:
        return None  # few calls are flagged, and their own index holds the other columns too
    word_terms: list[str] = []
    for phrase in phrases:
        word_terms += search_index.phrase_terms(connection, phrase, partial(_common, connection, [phrase]))
    if not (word_terms or values):
        return None

    def terms(points: int | None = None) -> list[str]:
        return search_index.value_terms(values, points) + word_terms

    conditions = [_unindexed(name) == value for name, value in values.items()]
    conditions += _in_period(_unindexed("started"), wanted) + ([_has(calls.c.text, phrases)] if phrases else [])
    if after:
        conditions.append(tuple_(*map(_unindexed, keys)) < tuple_(*after[-len(keys) :]))
    first, last = (stamp(moment) if moment else None for moment in (wanted.since, wanted.until))
    meeting = select(calls.c.number).where(*conditions)
    unclosed = meeting.where(calls.c.status == "open").order_by(*(_unindexed(key).desc() for key in keys))
    numbers = list(connection.scalars(unclosed.limit(limit)))

    def newest(points: int | None, before: str | None, count: int) -> list[int]:
        period = first, min(filter(None, (last, before)), default=None)
        return search_index.latest_matches(connection, terms(points), period, conditions, count)

    if "score_points" not in keys:
        return numbers + newest(None, after[1] if after else None, limit)
    few = search_index.some_matches(connection, terms(), (first, last), _FEW // 4)
    if len(few) < _FEW // 4:  # so few are sorted; more are fetched a score at a time
        return numbers + list(connection.scalars(meeting.where(calls.c.number.in_(few))))
    closed: list[int] = []
    for points in sorted(connection.scalars(distinct("score_points")), reverse=True):
        if len(closed) < limit and not (after and points > after[0]):
            before = after[1] if after and points == after[0] else None
            closed += newest(points, before, limit - len(closed))
    return numbers + closed


def distinct(name: str) -> Select[Any]:
    """An indexed column's values, in one seek each."""
    each = calls.alias()
    step = select(func.min(each.c[name]).label("value")).cte(recursive=True)
    following = select(func.min(each.c[name])).where(each.c[name] > step.c.value).scalar_subquery()
    steps = step.union_all(select(following).where(step.c.value.is_not(None)))
    return select(steps.c.value).where(steps.c.value.is_not(None))
