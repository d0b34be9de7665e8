"""Counts, shares and times over a period's calls, for the dashboard and the report."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from math import ceil
from typing import NamedTuple

from assistant.records.people import person_key
from assistant.records.store import Summary
from assistant.review.desk import Desk
from assistant.review.period import Period
from assistant.scoring import LEVELS, Rubric
from assistant.scoring.results import TIMINGS

_COMPLIANT = ("high", "compliant")


class Share(NamedTuple):
    part: int
    of: int

    @property
    def percent(self) -> float | None:
        return 100 * self.part / self.of if self.of else None


class Times:
    """Those that have a target. Held as counts of tenths of a second, so memory does not grow with the calls."""

    def __init__(self) -> None:
        self._seconds: Counter[float] = Counter()
        self.calls = self._met = 0

    def add(self, seconds: float, met: bool) -> None:
        self._seconds[seconds] += 1
        self.calls += 1
        self._met += met

    @property
    def in_time(self) -> Share:
        return Share(self._met, self.calls)

    @property
    def median(self) -> float | None:
        return (self._nth((self.calls + 1) // 2) + self._nth(self.calls // 2 + 1)) / 2 if self.calls else None

    @property
    def ninetieth(self) -> float | None:
        """By nearest rank, so it is a time that some call took."""
        return self._nth(ceil(self.calls * 9 / 10)) if self.calls else None

    def _nth(self, rank: int) -> float:
        for seconds in sorted(self._seconds):
            if (rank := rank - self._seconds[seconds]) <= 0:
                break
        return seconds


class Tally:
    def __init__(self) -> None:
        self.calls = self.flagged = self.reviewed = self.acknowledged = 0
        self.levels: Counter[str] = Counter()
        self.times = {name: Times() for name in TIMINGS}
        self.marks: Counter[int] = Counter()  # for customer service

    def add(self, row: Summary) -> None:
        self.calls += 1
        self.flagged += row.flagged
        self.reviewed += row.review in ("signed", "acknowledged")
        self.acknowledged += row.review == "acknowledged"
        if row.score_level in LEVELS and (detail := row.score_detail):
            self.levels[row.score_level] += 1
            for name, (seconds, target, met) in detail["timings"].items():
                if target is not None:
                    self.times[name].add(seconds, met)
            if "customer_service" in detail:
                self.marks[detail["customer_service"]] += 1

    @property
    def scored(self) -> int:
        return self.levels.total()

    def at(self, level: str) -> Share:
        return Share(self.levels[level], self.scored)

    @property
    def compliant(self) -> Share:
        return Share(sum(self.levels[level] for level in _COMPLIANT), self.scored)

    @property
    def service(self) -> float | None:
        return sum(mark * calls for mark, calls in self.marks.items()) / self.marks.total() if self.marks else None


class Goals(NamedTuple):
    seconds: dict[str, float]  # by the keys of TIMINGS
    sent_in_time: float
    at_most: dict[str, float]  # by level
    mixed: bool  # the calls' agencies differ in these, and the strictest of each is taken

    @classmethod
    def of(cls, rubrics: Iterable[Rubric]) -> "Goals":
        each = [(dict(r.values.targets), r.values.sent_in_time, dict(r.values.at_most)) for r in rubrics]
        return cls(
            {name: min(seconds[name] for seconds, _, _ in each) for name in each[0][0]},
            max(share for _, share, _ in each),
            {level: min(most[level] for _, _, most in each) for level in each[0][2]},
            any(item != each[0] for item in each),
        )

    @property
    def compliant(self) -> float:
        """The least that the limits on the other levels leave."""
        return max(100 - sum(self.at_most.values()), 0)


class Measure(NamedTuple):
    """A figure beside its target."""

    id: str
    title: str
    value: float | None  # None when no call bears on it
    unit: str  # percent or seconds
    share: Share  # for a time, the calls that were within the target
    target: float
    at_least: bool

    @property
    def met(self) -> bool | None:
        if self.value is None:
            return None
        return self.value >= self.target if self.at_least else self.value <= self.target


def measures(tally: Tally, goals: Goals) -> Iterator[Measure]:
    sent = tally.times["dispatch"].in_time
    title = f"High-priority calls sent within {goals.seconds['dispatch']:g} s"
    title = "High-priority calls sent in time" if goals.mixed else title
    yield Measure("sent_in_time", title, sent.percent, "percent", sent, goals.sent_in_time, True)
    for name in ("arrest_recognized", "first_compression"):
        times, title = tally.times[name], f"{TIMINGS[name]}, median"
        yield Measure(f"{name}_median", title, times.median, "seconds", times.in_time, goals.seconds[name], False)
    for level in reversed(LEVELS):
        if level in goals.at_most:
            share = tally.at(level)
            yield Measure(f"level_{level}", LEVELS[level], share.percent, "percent", share, goals.at_most[level], False)


class Figures:
    def __init__(self, desk: Desk, period: Period) -> None:
        self._desk, self.period, self.whole = desk, period, Tally()
        self.parts = {part: Tally() for part in period.parts()}
        self.dispatchers: defaultdict[str, Tally] = defaultdict(Tally)
        self.cards: defaultdict[int | None, Tally] = defaultdict(Tally)
        self.agencies: defaultdict[str, Tally] = defaultdict(Tally)
        self.deviations: Counter[tuple[str, str, str]] = Counter()  # by rule, section and severity
        self.triage: Counter[str] = Counter()  # against a scenario's truth
        self._misread: Counter[tuple[str, str]] = Counter()
        self._days: dict[date, Tally] = {}
        self._names: dict[str, str] = {}  # from each spelling of a name to the first that was met
        self._spellings: dict[str, str] = {}  # and from its `person_key`

    def add(self, row: Summary) -> None:
        day = self._desk.day(row)
        if day not in self._days:
            self._days[day] = self.parts[self.period.part(day)]
        if row.dispatcher not in self._names:
            self._names[row.dispatcher] = self._spellings.setdefault(person_key(row.dispatcher), row.dispatcher)
        groups = (
            self._days[day],
            self.dispatchers[self._names[row.dispatcher]],
            self.cards[row.card],
            self.agencies[row.agency],
        )
        for tally in (self.whole, *groups):
            tally.add(row)
        if detail := row.score_detail:
            self.deviations.update(map(tuple, detail["deviations"]))
            self._misread.update(set(map(tuple, detail["misread"])))
            if "triage" in detail:
                self.triage[detail["triage"]] += 1

    @property
    def goals(self) -> Goals:
        rubrics = self._desk.rubrics
        return Goals.of([rubrics.of(id) for id in self.agencies] or [rubrics.plain])

    @property
    def misread(self) -> list[tuple[str, str, int]]:
        """Each question's id and label, and the calls on which it was misread; the most first."""
        found = [(id, label, calls) for (id, label), calls in self._misread.items()]
        return sorted(found, key=lambda item: (-item[2], item[0]))

    def by_dispatcher(self) -> list[tuple[str, Tally]]:
        return sorted(self.dispatchers.items(), key=lambda item: (not item[0], item[0].casefold()))

    def by_card(self) -> list[tuple[int | None, Tally]]:
        return sorted(self.cards.items(), key=lambda item: (item[0] is None, item[0]))
