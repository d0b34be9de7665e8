"""How far one person has come in the course."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.lessons.lesson import Lesson, Listed, course
from assistant.protocol.deck import Deck
from assistant.records.store import open_store
from assistant.records.study import Study, studied


class Standing(NamedTuple):
    listed: Listed
    lesson: Lesson
    sittings: Sequence[Study] = ()

    @property
    def done(self) -> bool:
        return any(item.passed for item in self.sittings)

    @property
    def best(self) -> int | None:
        return max((item.check for item in self.sittings if item.check is not None), default=None)

    @property
    def words(self) -> str:
        if self.best is None:
            return "Begun" if self.sittings else ""
        return f"{'Done' if self.done else 'Not yet'}, {self.best}%"


def lessons(deck: Deck) -> list[Standing]:
    return [Standing(item, item.read()) for item in course(deck)]


def with_progress(rows: Sequence[Standing], location: str | None, person: str, wait: float = 30.0) -> list[Standing]:
    """`wait` is the seconds for which a locked store is tried."""
    with open_store(location, create=True, busy_timeout=wait) as store:
        sittings = [item.study for item in studied(store, person)]
    return [row._replace(sittings=[item for item in sittings if item.lesson == row.listed.id]) for row in rows]


def next_up(rows: Sequence[Standing]) -> Standing | None:
    return next((row for row in rows if not row.done), None)


def summary(rows: Sequence[Standing]) -> str:
    done, coming = sum(row.done for row in rows), next_up(rows)
    if coming is None:
        return f"You have done all {len(rows)} lessons. Go on to practice calls, which are timed and scored."
    onward = "Next is" if done else "Start with"
    return f"You have done {done} of {len(rows)} lessons. {onward} lesson {coming.listed.number}."
