"""Where each trainee stands on an assignment, worked out from the store's calls and entries."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from math import floor
from statistics import median

from assistant.classroom.assignment import Assignment
from assistant.classroom.marks import MarkedCall, Marker
from assistant.records.assigned import Place, abandoned_calls, assigned_calls
from assistant.records.classwork import read_entries
from assistant.records.describe import counted
from assistant.records.people import person_key, tidy_name
from assistant.records.study import Studied, studied
from assistant.review.figures import Share


@dataclass
class Attempt:
    assignment: Assignment
    id: str
    started: str
    blueprint: str
    number: int  # among this trainee's; 0 for one that was drawn from another blueprint
    calls: list[MarkedCall] = field(default_factory=list)  # in order, and only the first taking of each
    abandoned: bool = False
    doubled: bool = False  # a call of it was taken more than once
    protocols: set[tuple[str, str]] = field(default_factory=set)  # each call's agency and digest

    @property
    def counts(self) -> bool:
        return 0 < self.number <= self.assignment.attempts

    @property
    def closed_calls(self) -> int:
        return sum(call.row.status == "closed" for call in self.calls)

    @property
    def over(self) -> bool:
        return self.abandoned or self.closed_calls == self.assignment.calls

    @property
    def fault(self) -> str:
        """Why its record cannot be trusted."""
        if altered := next((call for call in self.calls if call.fault), None):
            return f"call {altered.number} does not verify. {altered.fault}"
        if gap := next((place for place, call in enumerate(self.calls, 1) if call.number != place), 0):
            return f"call {gap} is missing."
        return "a call of it was taken twice." if self.doubled else ""

    @property
    def mark(self) -> int:
        """A call that was not taken counts as 0. It is rounded down, so a mark that shows as the pass mark passes."""
        return floor(round(sum(call.mark for call in self.calls) / max(self.assignment.calls, 1), 6))

    @property
    def missed_arrest(self) -> bool:
        return any(call.missed_arrest for call in self.calls)

    @property
    def weak_calls(self) -> list[MarkedCall]:
        """Those under the pass mark, the worst first."""
        weak = (call for call in self.calls if call.mark < self.assignment.pass_mark or call.missed_arrest)
        return sorted(weak, key=lambda call: (not call.missed_arrest, call.mark))

    @property
    def passed(self) -> bool:
        """One that is not over cannot pass, or stopping the program would be a way round a hard call."""
        sound = self.counts and self.over and not self.fault and not self.missed_arrest
        return sound and self.mark >= self.assignment.pass_mark

    @property
    def ended(self) -> datetime:
        """When its last call began, so that a due date never hurries a call."""
        return datetime.fromisoformat(self.calls[-1].row.started if self.calls else self.started)

    @property
    def outcome(self) -> str:
        if not self.number:
            return "not counted: its calls were not the ones that the assignment now sets"
        if not self.counts:
            return "not counted: past the limit"
        if self.fault:
            return f"failed: {self.fault.rstrip('.')}"
        taken = f"{self.closed_calls} of {counted(self.assignment.calls, 'call')}"
        if not self.over:
            return f"unfinished, after {taken}"
        verdict = "passed" if self.passed else "failed: an arrest was missed" if self.missed_arrest else "failed"
        return verdict + (f"; abandoned in call {len(self.calls)} of {self.assignment.calls}" if self.abandoned else "")


@dataclass
class Standing:
    assignment: Assignment
    name: str
    attempts: list[Attempt] = field(default_factory=list)  # oldest first
    sittings: list[Studied] = field(default_factory=list)  # at this assignment's lessons

    @property
    def counted(self) -> list[Attempt]:
        return [attempt for attempt in self.attempts if attempt.counts]

    @property
    def unfinished(self) -> Attempt | None:
        return next((attempt for attempt in reversed(self.counted) if not attempt.over), None)

    @property
    def attempts_made(self) -> int:
        """With any that were not handed in."""
        return max((attempt.number for attempt in self.attempts), default=0)

    @property
    def attempts_left(self) -> int:
        return max(self.assignment.attempts - self.attempts_made, 0) if self.assignment.calls else 0

    @property
    def best(self) -> Attempt | None:
        return max(self.counted, key=lambda attempt: (attempt.passed, attempt.mark), default=None)

    def best_check(self, lesson: str) -> int | None:
        checks = (item.study.check for item in self.sittings if item.study.lesson == lesson)
        return max((check for check in checks if check is not None), default=None)

    @cached_property
    def _lessons_done(self) -> dict[str, datetime]:
        """When each lesson's check first reached the pass mark."""
        return {
            item.study.lesson: datetime.fromisoformat(item.time)
            for item in reversed(self.sittings)
            if item.study.check is not None and item.study.check >= self.assignment.pass_mark
        }

    @property
    def lessons_left(self) -> list[str]:
        return [id for id in self.assignment.lessons if id not in self._lessons_done]

    @property
    def mark(self) -> int | None:
        """The best attempt's. For lessons alone, the mean of their best checks."""
        if self.assignment.calls:
            return self.best.mark if self.best else None
        checks = [self.best_check(id) or 0 for id in self.assignment.lessons]
        return sum(checks) // len(checks) if self.sittings else None

    @property
    def passed_at(self) -> datetime | None:
        passes = [attempt.ended for attempt in self.counted if attempt.passed]
        if self.lessons_left or (self.assignment.calls and not passes):
            return None
        return max([*passes[:1], *self._lessons_done.values()])

    @property
    def passed(self) -> bool:
        return self.passed_at is not None

    @property
    def late(self) -> bool:
        """Passed after the due date; or, short of a pass, first tried after it."""
        deadline, done = self.assignment.deadline, self.passed_at or next((item.ended for item in self.counted), None)
        return bool(deadline and done and done > deadline)

    @property
    def status(self) -> str:
        if self.passed:
            return "passed late" if self.late else "passed"
        if self.unfinished:
            return "unfinished"
        if not (self.attempts_made or self.sittings):
            return "not started"
        if self.assignment.calls and not self.attempts_left and not any(item.passed for item in self.counted):
            return "failed"
        return "not passed yet"

    @cached_property
    def calls(self) -> list[MarkedCall]:
        """The scored calls of the attempts that count."""
        return [call for attempt in self.counted for call in attempt.calls if call.detail]

    @property
    def coded_right(self) -> Share:
        return Share(sum(call.triage == "right" for call in self.calls), len(self.calls))

    @property
    def under_triaged(self) -> int:
        return sum(call.triage == "under" for call in self.calls)

    @property
    def missed_arrests(self) -> int:
        return sum(call.missed_arrest for call in self.calls)

    def median_seconds(self, moment: str) -> float | None:
        times = [seconds for call in self.calls if (seconds := call.seconds_to(moment)) is not None]
        return round(median(times), 1) if times else None


def standings(marker: Marker, assignment: Assignment, only: str | None = None) -> list[Standing]:
    """Everyone who is named in the assignment or has worked on it, by name; or only one person."""
    found: dict[str, Standing] = {}

    def of(name: str) -> Standing:
        return found.setdefault(person_key(name), Standing(assignment, tidy_name(name)))

    for name in assignment.to if only is None else [only]:
        of(name)
    for name, attempt in _attempts(marker, assignment, only):
        standing = of(name)
        as_set = attempt.blueprint == assignment.blueprint
        attempt.number = max(attempt.number, standing.attempts_made + 1) if as_set else 0
        standing.attempts.append(attempt)
    for sitting in studied(marker.store, only) if assignment.lessons else ():
        if sitting.study.lesson in assignment.lessons and (assignment.is_for(sitting.person) or only):
            of(sitting.person).sittings.append(sitting)
    return sorted(found.values(), key=lambda standing: standing.name.casefold())


def _attempts(marker: Marker, assignment: Assignment, only: str | None) -> Iterator[tuple[str, Attempt]]:
    """Oldest first. An attempt is known by its entry or by its calls, since either may arrive without the other."""
    store, found = marker.store, dict[tuple[str, str], tuple[str, Attempt]]()

    def note(name: str, id: str, started: str, blueprint: str, number: int) -> Attempt:
        return found.setdefault((person_key(name), id), (name, Attempt(assignment, id, started, blueprint, number)))[1]

    calls = assigned_calls(store, assignment.key)
    calls = [item for item in calls if only is None or person_key(item.row.dispatcher) == person_key(only)]
    takings: defaultdict[tuple[str, str], list[MarkedCall]] = defaultdict(list)
    for item, marked in zip(calls, marker.marked(calls), strict=True):
        row, place = item.row, item.place
        attempt = note(row.dispatcher, place.attempt, row.started, place.blueprint, place.attempt_number)
        takings[person_key(row.dispatcher), attempt.id].append(marked)
        attempt.protocols.add((row.agency, item.protocols))
    for entry in read_entries(store, "attempt", subject=assignment.key, person=only):
        if entry.people and (begun := Place.read(entry.data)):
            note(entry.people[0], begun.attempt, entry.time, begun.blueprint, begun.attempt_number)
    for key, taken in takings.items():
        _fill(found[key][1], taken)
    left = abandoned_calls(store, [attempt.calls[-1].row.call for _, attempt in found.values() if attempt.calls])
    for name, attempt in sorted(found.values(), key=lambda pair: pair[1].started):
        attempt.abandoned = any(call.row.call in left and call.row.status == "closed" for call in attempt.calls[-1:])
        yield name, attempt


def _fill(attempt: Attempt, taken: Sequence[MarkedCall]) -> None:
    first = {call.number: call for call in reversed(taken)}
    attempt.calls = [first[number] for number in sorted(first)]
    attempt.doubled = len(first) < len(taken)
