"""The rubric: protocols/rubric.yaml with an agency's changes laid over it."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, Literal
from weakref import WeakKeyDictionary

from pydantic import BeforeValidator, Field

from assistant.agency.load import Agency
from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, Ids, Lower, listed, validate
from assistant.files.yaml import Table, read_yaml, where_of
from assistant.protocol.logic import Value
from assistant.protocol.models import LevelName, When
from assistant.scoring.results import LEVELS

Severity = Annotated[Literal["critical", "major", "moderate", "minor", "off"], Lower]
Points = Annotated[int, Field(ge=0, le=10_000)]
Percent = Annotated[float, Field(ge=0, le=100)]


class RubricFile(FileModel):
    points: dict[str, Points]
    levels: dict[str, Points]
    targets: dict[str, Annotated[float, Field(gt=0, le=86_400)]]
    high_priority: Annotated[tuple[LevelName, ...], BeforeValidator(listed)]
    sent_in_time: Percent
    at_most: dict[str, Percent]
    severities: dict[str, Severity]
    unknowns_allowed: Points
    number_tolerance: Percent
    silences_allowed: Points
    par_allowance: Points
    when: dict[str, When]
    excuses: dict[str, Ids]


class Rubric:
    """`values` holds the weights and targets."""

    def __init__(self, agency: Agency, own_changes: bool = True) -> None:
        deck = agency.deck
        paths = [root / "rubric.yaml" for root in deck.roots]
        layers = [(read_yaml(path), str(path)) for path in paths if path.exists()]
        if own_changes:
            layers += [(file.rubric, file.where) for file in agency.chain if file.rubric is not None]
        self.written = merged = layers[0][0]
        self.values = validate(RubricFile, merged, layers[0][1])
        for changes, where in layers[1:]:
            self.written = merged = _laid_over(merged, changes, "rubric key", where)
            self.values = validate(RubricFile, merged, where)
            _check_order(self.values, changes, where)
        self._agency = agency
        self._when = {
            name: agency.rules.scope.compile(when, self.values.where) for name, when in merged["when"].items()
        }
        for reasons in merged["excuses"].values():
            for reason in listed(reasons):
                if str(reason).lower() not in deck.entry.close_reasons:
                    raise not_known("reason to close", reason, deck.entry.close_reasons, where_of(reason))

    def holds(self, name: str, facts: Mapping[str, Value]) -> bool:
        return self._when[name].holds(facts)

    def level(self, points: int) -> str:
        *bounded, worst = LEVELS
        return next((name for name in bounded if points <= self.values.levels[name]), worst)

    @property
    def arrest_card(self) -> int:
        return self._agency.deck.words.arrest_card

    def saves_life(self, card: int | None, instruction: str) -> bool:
        """Whether the card gives this instruction before its routine ones."""
        deck = self._agency.deck
        entries = self._agency.rules.local.entries(card if card and card in deck.numbers else deck.entry.default_card)
        return any(item.key == instruction for name in ("safety", "arrest", "life") for item in entries[name])


def _laid_over(base: Table, changes: Any, what: str, where: str, depth: int = 0) -> Table:
    """Keys keep their own file and line, so that a bad value is reported where it was written."""
    if not isinstance(changes, dict):
        raise EmdError("Expected lines of the form 'key: value'.", where_of(changes, where))
    merged = Table(base)
    merged.where = where_of(changes, where)
    for key, value in changes.items():
        name, line = type(key)(key.lower()), where_of(key, where)
        name.where = line
        if name not in base:
            raise not_known(what, key, base, line)
        if value is None:
            raise EmdError(f"'{key}' needs a value.", line)
        nested = depth == 0 and isinstance(merged.pop(name), dict)
        merged.pop(name, None)
        merged[name] = _laid_over(base[name], value, f"key under '{name}':", line, 1) if nested else value
    return merged


def _check_order(values: RubricFile, changes: Any, where: str) -> None:
    for better, worse in pairwise(list(LEVELS)[:-1]):
        if values.levels[better] > values.levels[worse]:
            line = next((where_of(key) for key in changes if key.lower() == "levels"), where)
            raise EmdError(f"levels: '{better}' allows more points than '{worse}'.", line)


_built: WeakKeyDictionary[Agency, Rubric] = WeakKeyDictionary()


def rubric_for(agency: Agency) -> Rubric:
    """Raises for a mistake in the agency's `rubric:`, with its file and line."""
    if agency not in _built:
        _built[agency] = Rubric(agency)
    return _built[agency]
