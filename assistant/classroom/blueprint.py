"""From an assignment to the calls of one attempt."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import cycle, islice, product
from random import Random
from typing import Any

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.classroom.assignment import Assignment
from assistant.classroom.lessons import lesson_titles
from assistant.codes import Code, Level
from assistant.errors import EmdError, not_known
from assistant.files.model import validate
from assistant.home import user_folder
from assistant.training.course import Chooser, Course, Library, shipped_scenarios
from assistant.training.exercise import Exercise, from_file, prepare
from assistant.training.generator import codes_on
from assistant.training.scenario import Scenario


def agency_of(assignment: Assignment, given: Agency) -> Agency:
    """The assignment's own. `given` is this computer's, which may have come from a file."""
    if assignment.agency == given.id:
        return given
    if assignment.agency and assignment.agency not in agency_files(given.deck):
        raise EmdError(
            f"{assignment.name} is taken under the agency '{assignment.agency}', which this computer lacks. "
            f"Put that agency's file in {user_folder() / 'agencies'}, or give it with --agency."
        )
    return load_agency(assignment.agency)


def dealt(agency: Agency, calls: int, cards: Sequence[int], levels: Sequence[Level]) -> list[dict[str, Any]]:
    """A mix with the calls shared evenly among the cards and levels, leaving out a level that a card lacks."""
    pairs = [*product(dict.fromkeys(cards) or [None], dict.fromkeys(levels) or [None])]
    possible = [
        (card, level)
        for card, level in pairs
        if card not in agency.rules.local.available
        or level is None
        or any(code.level == level for code in codes_on(agency, card or 0))
    ]
    if calls < len(possible):
        raise EmdError(f"That takes at least {len(possible)} calls, one for each card and level that you named.")
    shares = Counter(islice(cycle(possible or pairs), calls))
    return [
        {"calls": count, "card": card, "level": None if level is None else level.letter}
        for (card, level), count in shares.items()
    ]


def read_part(text: str) -> dict[str, Any]:
    """One part of a mix, from such as 3:10, 2:E or 1:17:A."""
    found = re.fullmatch(r"([0-9]{1,4})(?::([0-9]{1,3}))?(?::([^\W\d]+))?", "".join(text.split()))
    if not found:
        raise EmdError(
            f"Cannot read {text[:40]!r}. Write the calls, then a card or a level or both: 3:10, 2:E, 1:17:A."
        )
    return {"calls": found[1], "card": found[2], "level": found[3] and Level.read(found[3]).letter}


class Blueprint:
    """Only shipped scenarios and those inside the assignment are drawn, so a trainee's own files never are."""

    def __init__(self, assignment: Assignment, given: Agency) -> None:
        self.assignment, self.agency = assignment, agency_of(assignment, given)
        self._shipped = shipped_scenarios(self.agency)
        self._drawn: dict[str, list[tuple[str | Code, bool]]] = {}
        self._latest: Exercise | None = None

    def check(self) -> None:
        """Refuse an assignment that could not be taken to its end."""
        assignment, lessons = self.assignment, lesson_titles(self.agency.deck)
        for id in assignment.lessons:
            if id not in lessons:
                raise not_known("lesson", id, lessons, assignment.where)
        try:
            for name in dict.fromkeys(assignment.scenarios):
                self._named(name, "")
            self._draw("")
        except EmdError as error:
            raise EmdError(error.message, error.where or assignment.where) from None

    def exercise(self, attempt: str, number: int) -> Exercise:
        """The same for the same attempt. No `--seed` gives it, since those seeds all end in a space and a number."""
        (chosen, named), seed = self._draw(attempt)[number - 1], f"{attempt}/{number}"
        if not (self._latest and self._latest.seed == seed):
            self._latest = self._named(str(chosen), seed) if named else self._library.exercise(chosen, seed)
        return self._latest

    @cached_property
    def _library(self) -> Library:
        return Library(self.agency, shipped_only=True)

    def _draw(self, attempt: str) -> list[tuple[str | Code, bool]]:
        """Each call, and whether the assignment names it. They are shuffled, so a call's place gives nothing away."""
        if attempt not in self._drawn:
            calls: list[tuple[str | Code, bool]] = [(name, True) for name in self.assignment.scenarios]
            used = set(self.assignment.scenarios)
            for part in self.assignment.mix:
                try:
                    chooser = Chooser(Course(card=part.card, level=part.level), self._library)
                    chooser.used = used
                    for _ in range(part.calls):
                        calls.append((chooser.choose(len(calls), f"{attempt}/draw/{len(calls)}"), False))
                except EmdError as error:
                    raise EmdError(f"There cannot be {part}. {error.message}", error.where or part.where) from None
            Random(attempt).shuffle(calls)
            self._drawn[attempt] = calls
        return self._drawn[attempt]

    def _named(self, name: str, seed: str) -> Exercise:
        own = self.assignment.own_scenarios
        if name in own:
            scenario = validate(Scenario, own[name], self.assignment.where)
            other = scenario.agency and scenario.agency.lower() != self.agency.id
            return prepare(name, scenario, load_agency(scenario.agency) if other else self.agency, seed, own[name])
        if name not in self._shipped:
            raise not_known("scenario", name, [*self._shipped, *own])
        return from_file(self._shipped[name], self.agency, seed)
