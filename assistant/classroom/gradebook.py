"""An assignment's gradebook: each trainee's standing, and what the class as a whole gets wrong."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime, tzinfo
from functools import cached_property
from typing import Any, NamedTuple

from assistant.agency.load import Agency
from assistant.classroom.assignment import Assignment
from assistant.classroom.hand_in import Refusal
from assistant.classroom.marks import MarkedCall, Marker
from assistant.classroom.setting import known_assignments
from assistant.classroom.standing import Attempt, Standing, standings
from assistant.records.describe import counted
from assistant.records.times import local, stamp
from assistant.review.figures import Share
from assistant.review.names import deviation_key, deviation_name

COLUMNS = (
    *("trainee", "assignment", "status", "passed", "mark", "pass_mark", "attempts", "late", "passed_at"),
    *("lessons_done", "calls", "coded_right_percent", "under_triaged", "missed_arrests"),
    *("dispatch_seconds", "first_compression_seconds", "remarks"),
)


class Trouble(NamedTuple):
    """Something that went wrong, and how widely."""

    title: str
    trainees: int
    calls: list[MarkedCall]


class Gradebook:
    def __init__(self, marker: Marker, assignment: Assignment, agency: Agency, refused: Sequence[Refusal] = ()) -> None:
        self.assignment, self.agency, self.refused = assignment, agency, refused
        self.zone: tzinfo | None = marker.store.time_zone()
        self.made = datetime.now().astimezone(self.zone)
        self.standings = standings(marker, assignment)
        known = (item for item in known_assignments(marker.store) if item.assignment.key == assignment.key)
        self._as_set = next((item.assignment for item in known if item.was_set), assignment)

    @property
    def passed(self) -> Share:
        return Share(sum(standing.passed for standing in self.standings), len(self.standings))

    @cached_property
    def call_count(self) -> int:
        return sum(len(standing.calls) for standing in self.standings)

    @property
    def headline(self) -> str:
        if not self.standings:
            return "Nobody has handed in any work yet."
        return f"{self.passed.part} of {counted(self.passed.of, 'trainee')} passed."

    @cached_property
    def troubles(self) -> dict[str, list[Trouble]]:
        """By heading. What the most trainees got wrong comes first."""
        found = {
            "Deviations": self._gather(_deviations),
            "Calls coded wrong": self._gather(self._wrong_codes),
            "Questions misread": self._gather(lambda call: (label for _, label in call.detail["misread"])),
        }
        return {heading: troubles for heading, troubles in found.items() if troubles}

    def _gather(self, titles: Callable[[MarkedCall], Iterable[str]]) -> list[Trouble]:
        calls: defaultdict[str, list[MarkedCall]] = defaultdict(list)
        trainees: defaultdict[str, set[str]] = defaultdict(set)
        for standing in self.standings:
            for call in standing.calls:
                for title in set(titles(call)):
                    calls[title].append(call)
                    trainees[title].add(standing.name)
        found = [Trouble(title, len(trainees[title]), calls[title]) for title in calls]
        return sorted(found, key=lambda item: (-item.trainees, -len(item.calls), item.title))

    def _wrong_codes(self, call: MarkedCall) -> Iterator[str]:
        if call.triage != "right":
            deck, card = self.agency.deck, call.detail["card"]
            yield f"Card {card}, {deck.card(card).name}" if card in deck.numbers else f"Card {card}"

    def when(self, time: str) -> str:
        return f"{local(time, self.zone):%Y-%m-%d %H:%M}"

    def attempt_title(self, attempt: Attempt) -> str:
        if not attempt.number:
            return f"An attempt of {self.when(attempt.started)}, {attempt.outcome}"
        return f"Attempt {attempt.number}, {self.when(attempt.started)}: mark {attempt.mark}, {attempt.outcome}"

    def remarks(self, standing: Standing) -> list[str]:
        """What an instructor should know before trusting a row."""
        found = [f"Attempt {item.number} {item.outcome}." for item in standing.counted if item.fault]
        numbers = {attempt.number for attempt in standing.attempts}
        if unseen := sum(number not in numbers for number in range(1, min(standing.attempts_made, 1000))):
            found.append(f"Not handed in: {counted(unseen, 'earlier attempt')}.")
        if over := sum(attempt.number > self.assignment.attempts for attempt in standing.attempts):
            found.append(f"Not counted: {counted(over, 'attempt')} past the limit.")
        if other := sum(not attempt.number for attempt in standing.attempts):
            found.append(f"Not counted: {counted(other, 'attempt')} from a version of the assignment with other calls.")
        if resumed := sum(bool(call.detail.get("resumed")) for call in standing.calls):
            found.append(f"Cut off and resumed: {counted(resumed, 'call')}.")
        taken_under = {digest for item in standing.counted for id, digest in item.protocols if id == self.agency.id}
        if taken_under - {self.agency.digest}:
            found.append("Taken with other protocol files than this computer's: another version, or edited ones.")
        if not self.assignment.is_for(standing.name):
            found.append("The assignment was not set for this person.")
        return found

    @property
    def warning(self) -> str:
        ours, theirs = self.assignment.as_fields(), self._as_set.as_fields()
        if edited := sorted(key for key in ours.keys() | theirs.keys() if ours.get(key) != theirs.get(key)):
            return (
                f"The file has been edited since the assignment was set ({', '.join(edited)}). These grades follow the "
                "file. To make the change stand everywhere, run: emd assign --change FILE"
            )
        return ""

    def row(self, standing: Standing) -> dict[str, Any]:
        """One trainee's figures, for JSON and CSV."""
        right, lessons = standing.coded_right.percent, self.assignment.lessons
        return {
            "trainee": standing.name,
            "assignment": self.assignment.name,
            "status": standing.status,
            "passed": standing.passed,
            "mark": standing.mark,
            "pass_mark": self.assignment.pass_mark,
            "attempts": standing.attempts_made,
            "late": standing.late,
            "passed_at": standing.passed_at and stamp(standing.passed_at),
            "lessons_done": len(lessons) - len(standing.lessons_left),
            "calls": len(standing.calls),
            "coded_right_percent": None if right is None else round(right, 1),
            "under_triaged": standing.under_triaged,
            "missed_arrests": standing.missed_arrests,
            "dispatch_seconds": standing.median_seconds("dispatch"),
            "first_compression_seconds": standing.median_seconds("first_compression"),
            "remarks": self.remarks(standing),
        }


def _deviations(call: MarkedCall) -> Iterator[str]:
    for rule, section, severity in call.detail["deviations"]:
        yield f"{deviation_name(deviation_key(rule, section))} ({severity})"
