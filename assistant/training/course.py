"""Chooses a session's calls."""

import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from random import Random
from typing import Annotated

from pydantic import Field

from assistant.agency.load import Agency
from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, load
from assistant.protocol.deck import yaml_files
from assistant.protocol.models import LevelName
from assistant.training.check import faults
from assistant.training.exercise import Exercise, from_file
from assistant.training.generator import codes_on, generate
from assistant.training.history import Attempt
from assistant.training.scenario import Scenario, find_scenario, scenario_files

ANY_RULE = "any"
EXAM_CALLS = 10
_WRITTEN_CHANCE = 0.6  # that a call is a written scenario, where an unused one fits
_Share = Annotated[float, Field(ge=0)]


class CallMix(FileModel):
    otherwise: _Share
    cards: dict[int, dict[LevelName, _Share]]


def new_seed() -> str:
    return str(secrets.randbelow(900_000) + 100_000)


@dataclass(frozen=True)
class Course:
    exam: bool = False
    seed: str = field(default_factory=new_seed)
    calls: int | None = None  # without it, an exam has EXAM_CALLS, and practice goes on
    card: int | None = None
    level: Level | None = None
    rule: str = ""
    scenario: str = ""  # a name or a path
    quick: bool = False  # the caller replies at once, without being asked

    @property
    def length(self) -> int | None:
        return self.calls or (1 if self.scenario else EXAM_CALLS if self.exam else None)

    @property
    def is_drill(self) -> bool:
        return bool(self.card or self.level is not None or self.rule or self.scenario)

    def title(self, number: int) -> str:
        """It gives nothing away about the call."""
        name = "Exam" if self.exam else "Drill" if self.is_drill else "Practice"
        return f"{name}, call {number}" + (f" of {self.length}" if self.length else "")


def shipped_scenarios(agency: Agency) -> dict[str, Path]:
    return {path.stem.lower(): path for path in yaml_files(agency.deck.roots[0] / "scenarios")}


class Library:
    """The written scenarios that apply under one agency."""

    def __init__(self, agency: Agency, shipped_only: bool = False) -> None:
        self.agency = agency
        self.paths = shipped_scenarios(agency) if shipped_only else scenario_files(agency.deck)
        self.scenarios = {
            name: scenario for name, path in self.paths.items() if self._applies(scenario := load(Scenario, path), path)
        }

    def _applies(self, scenario: Scenario, path: Path) -> bool:
        if not scenario.agency:
            return all(card in self.agency.rules.local.available for card in (scenario.card, *scenario.also_cards))
        if scenario.agency.lower() == self.agency.id:
            return True
        if all(file.id != scenario.agency.lower() for file in self.agency.chain):
            return False
        try:  # an agency that extends another may have dropped or changed the rule
            return not any(faults(from_file(path, self.agency, own_agency=False)))
        except EmdError:
            return False

    def rules_to_drill(self) -> list[str]:
        if rules := sorted({scenario.rule for scenario in self.scenarios.values() if scenario.rule}):
            return rules
        raise EmdError(f"There is no scenario for a rule of {self.agency.name}.")

    def exercise(self, chosen: str | Code, seed: str) -> Exercise:
        """A written scenario by its name, or a call made up for a code."""
        if isinstance(chosen, Code):
            return generate(self.agency, chosen, seed)
        return from_file(self.paths[chosen], self.agency, seed, own_agency=False)


def exercises(course: Course, agency: Agency, weak: Sequence[Attempt] = ()) -> Iterator[Exercise]:
    """Without `weak`, the calls depend only on the course, the agency and the protocol files."""
    chooser = None if course.scenario else Chooser(course, Library(agency), weak)
    for number in range(course.length) if course.length else count():
        seed = f"{course.seed} {number}"
        if chooser:
            yield chooser.library.exercise(chooser.choose(number, seed), seed)
        else:
            yield from_file(find_scenario(agency.deck, course.scenario), agency, seed)


class Chooser:
    """Gives a written scenario's name, or a code to make a call for. It repeats nothing in `used` if it can help it."""

    def __init__(self, course: Course, library: Library, weak: Sequence[Attempt] = ()) -> None:
        self.course, self.library, self.weak = course, library, list(weak)
        self.agency = agency = library.agency
        self.used = set[str]()
        deck, cards = agency.deck, list(agency.rules.local.available)
        if course.card is not None and course.card not in cards:
            raise EmdError(f"{agency.name} has no card {course.card} in use.")
        if course.rule and course.rule not in (rules := [ANY_RULE, *self.library.rules_to_drill()]):
            raise not_known(f"rule to drill under {agency.id}:", course.rule, rules)
        mix = load(CallMix, deck.file("call-mix.yaml"))
        self.shares = {
            (card, level): mix.cards.get(card, {}).get(level, mix.otherwise)
            for card in cards
            for level in sorted({item.level for item in deck.card(card).determinants})
            if course.card in (None, card) and course.level in (None, level) and not course.rule
        }
        if course.card:  # a drill on a card draws its levels equally often
            self.shares = dict.fromkeys(self.shares, 1.0)
        self.written = {
            name: (scenario.card, read_code(scenario.code).level)
            for name, scenario in self.library.scenarios.items()
            if course.card in (None, scenario.card)
            and course.level in (None, read_code(scenario.code).level)
            and (not course.rule or (scenario.rule and course.rule in (ANY_RULE, scenario.rule)))
        }

    def choose(self, number: int, seed: str) -> str | Code:
        random = Random(seed)
        if number % 2 == 0 and (again := self._weak_spot()):
            return again
        while any(self.shares.values()):
            card, level = random.choices(list(self.shares), list(self.shares.values()))[0]
            unused = [name for name, (on, _) in self.written.items() if on == card and name not in self.used]
            fitting = [name for name in unused if self.written[name][1] == level] or unused * bool(self.course.card)
            if fitting and random.random() < _WRITTEN_CHANCE:
                return self._written(random.choice(fitting))
            if codes := sorted({code.bare for code in codes_on(self.agency, card) if code.level == level}):
                fresh = [code for code in codes if str(code) not in self.used] or codes
                self.used.add(str(code := random.choice(fresh)))
                return code
            del self.shares[card, level]  # the agency's criteria rule this level out
        if not self.written:
            raise EmdError(f"No call under {self.agency.name} fits this drill.")
        if self.used >= self.written.keys():
            self.used.clear()
        return self._written(random.choice([name for name in self.written if name not in self.used]))

    def _written(self, name: str) -> str:
        self.used.add(name)
        return name

    def _weak_spot(self) -> str | Code | None:
        """A written call comes back as it was, and a generated one as a new call for the same code."""
        while self.weak:
            missed = self.weak.pop(0)
            code = read_code(missed.code).bare
            if missed.scenario in self.written:
                return self._written(missed.scenario)
            if (code.card, code.level) in self.shares and code in {c.bare for c in codes_on(self.agency, code.card)}:
                return code
        return None
