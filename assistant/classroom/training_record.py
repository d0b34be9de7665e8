"""One person's training record: lessons, assignments, and hours by topic and month, against the requirement."""

from calendar import monthrange
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import cached_property
from math import ceil
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.models import TrainingRequirement
from assistant.classroom.blueprint import agency_of
from assistant.classroom.hours import seconds_spent
from assistant.classroom.marks import Marker
from assistant.classroom.setting import known_assignments
from assistant.classroom.standing import Standing, standings
from assistant.errors import EmdError
from assistant.records.classwork import TRAINEES_KINDS, read_entries
from assistant.records.describe import counted
from assistant.records.people import person_key, spellings, tidy_name
from assistant.records.store import Filter, Store
from assistant.records.study import Studied, studied
from assistant.records.times import local
from assistant.review.desk import Desk
from assistant.review.period import Period

NOT_A_CERTIFICATION = (
    "This is a record of practice with a training program. It is not a certification, "
    "and it does not show that anyone is qualified to take emergency calls."
)
KINDS = {"lesson": "Lessons", "training": "Simulated calls", "instructor": "Instructor-led calls"}
_HOUR = 3600


class Spell(NamedTuple):
    """One call, or one sitting at a lesson."""

    day: date
    seconds: float
    kind: str  # a key of KINDS
    topic: str
    about: int | str | None  # the card, or the lesson's id


class LessonLine(NamedTuple):
    title: str
    sittings: int
    seconds: float
    best_check: int | None
    passed_on: date | None


class Goal(NamedTuple):
    title: str
    seconds: float
    required: float  # seconds

    @property
    def met(self) -> bool:
        return self.seconds >= self.required

    @property
    def left(self) -> float:
        """Up to the next whole minute."""
        return 60 * ceil(max(self.required - self.seconds, 0) / 60)


def people(store: Store) -> list[str]:
    """Everyone with a call, a lesson or an attempt, each under one spelling."""
    names = [
        *store.values("dispatcher"),
        *(name for entry in read_entries(store, *TRAINEES_KINDS) for name in entry.people),
    ]
    return sorted(
        {person_key(name): tidy_name(name) for name in reversed(names) if name.strip()}.values(), key=str.casefold
    )


def months_up_to(last: date, months: int) -> Period:
    year, month = divmod(last.year * 12 + last.month - 1 - months, 12)
    return Period(date(year, month + 1, min(last.day, monthrange(year, month + 1)[1])) + timedelta(days=1), last)


class TrainingRecord:
    """The period runs to today by default, and from the person's first day."""

    def __init__(
        self, desk: Desk, agency: Agency, name: str, since: date | None = None, until: date | None = None
    ) -> None:
        self._desk, self.agency, self.name = desk, agency, tidy_name(name)
        self.made = datetime.now().astimezone(desk.zone)
        self._file = next((file for file in reversed(agency.chain) if file.training), None)
        self._sittings = studied(desk.store, name)
        self._every_spell = [*self._lesson_spells(), *self._call_spells()]
        last = until or max([self.made.date(), since or date.min, *(spell.day for spell in self._every_spell)])
        self.period = Period(since or min([last, *(spell.day for spell in self._every_spell)]), last)
        self.spells = self._within(self.period)
        self.seconds = _total(self.spells)

    def _within(self, period: Period) -> list[Spell]:
        return [spell for spell in self._every_spell if period.first <= spell.day <= period.last]

    def day_of(self, time: str) -> date:
        return local(time, self._desk.zone).date()

    def passed_on(self, standing: Standing) -> date | None:
        return standing.passed_at and standing.passed_at.astimezone(self._desk.zone).date()

    def _lesson_spells(self) -> Iterator[Spell]:
        for _, time, study in self._sittings:
            yield Spell(self.day_of(time), study.seconds, "lesson", study.topic, study.lesson)

    def _call_spells(self) -> Iterator[Spell]:
        """A scripted call is on no real clock. A training call's topic is the card that it belonged on."""
        store, deck = self._desk.store, self.agency.deck
        names = spellings(self.name, store.values("dispatcher"))
        rows = [
            row
            for name in names
            for row in self._desk.scored(Filter(dispatcher=name))
            if row.mode in ("training", "instructor")
        ]
        spent = seconds_spent(store, [row.call for row in rows])
        for row in rows:
            card = (row.score_detail or {}).get("card", row.card)
            topic = deck.card(card).name if card in deck.numbers else "Calls with no card"
            yield Spell(self._desk.day(row), spent[row.call], row.mode, topic, card)

    def by_topic(self) -> list[tuple[str, dict[str, float]]]:
        """The most time first. Each has its seconds by kind."""
        found = _by_kind((spell.topic, spell) for spell in self.spells)
        return sorted(found.items(), key=lambda item: (-sum(item[1].values()), item[0]))

    def by_month(self) -> list[tuple[str, dict[str, float]]]:
        return sorted(_by_kind((f"{spell.day:%Y-%m}", spell) for spell in self.spells).items())

    @property
    def kinds(self) -> dict[str, str]:
        """Those that any time was spent on."""
        return {kind: title for kind, title in KINDS.items() if any(spell.kind == kind for spell in self.spells)}

    @property
    def summary(self) -> str:
        counts = Counter(spell.kind for spell in self.spells)
        passed = sum(line.passed_on is not None for line in self.lessons)
        calls = counted(counts["training"] + counts["instructor"], "call")
        assignments = counted(sum(standing.passed for standing in self.assignments), "assignment")
        return f"{calls} taken, {counted(passed, 'lesson')} passed, {assignments} passed"

    @cached_property
    def lessons(self) -> list[LessonLine]:
        by_lesson: dict[str, list[Studied]] = {}
        for sitting in self._sittings:
            if self.period.first <= self.day_of(sitting.time) <= self.period.last:
                by_lesson.setdefault(sitting.study.lesson, []).append(sitting)
        return [
            LessonLine(
                sittings[-1].study.title,
                len(sittings),
                sum(item.study.seconds for item in sittings),
                max((item.study.check for item in sittings if item.study.check is not None), default=None),
                next((self.day_of(item.time) for item in sittings if item.study.passed), None),
            )
            for sittings in by_lesson.values()
        ]

    @cached_property
    def assignments(self) -> list[Standing]:
        """Those worked on in the period, and those set by name for this person during it. Oldest first."""
        found = []
        for known in reversed(known_assignments(self._desk.store)):
            assignment, agency = known.assignment, self.agency
            with suppress(EmdError):
                agency = agency_of(assignment, agency)
            standing = standings(Marker(self._desk.store, agency, unkept={}), assignment, self.name)[0]
            times = [*(attempt.started for attempt in standing.attempts), *(item.time for item in standing.sittings)]
            times += [known.time] * (bool(assignment.to) and not assignment.withdrawn)
            if assignment.is_for(self.name) and any(
                self.period.first <= self.day_of(time) <= self.period.last for time in times
            ):
                found.append(standing)
        return found

    # The agency's requirement.

    @property
    def requirement(self) -> TrainingRequirement | None:
        return self._file.training if self._file else None

    @property
    def requirement_words(self) -> str:
        if not (self._file and (required := self.requirement)):
            return f"The file of {self.agency.name} sets no training requirement."
        source = f"{self._file.policy} {required.cite}" if required.cite else "set in the agency's file"
        window = months_up_to(self.period.last, required.months)
        return (
            f"{self.agency.name} requires {required.hours:g} hours in {counted(required.months, 'month')} ({source}). "
            f"That is counted from {window.first} through {window.last}."
        )

    @property
    def goals(self) -> list[Goal]:
        if not (required := self.requirement):
            return []
        spells = self._within(months_up_to(self.period.last, required.months))
        return [
            Goal("All training", _total(spells), required.hours * _HOUR),
            *(
                Goal(
                    topic.name,
                    _total(s for s in spells if s.about in (*topic.cards, *topic.lessons)),
                    topic.hours * _HOUR,
                )
                for topic in required.topics
            ),
        ]


def _total(spells: Iterable[Spell]) -> float:
    return sum(spell.seconds for spell in spells)


def _by_kind(keyed: Iterable[tuple[str, Spell]]) -> dict[str, dict[str, float]]:
    found: dict[str, dict[str, float]] = {}
    for key, spell in keyed:
        found.setdefault(key, dict.fromkeys(KINDS, 0.0))[spell.kind] += spell.seconds
    return found
