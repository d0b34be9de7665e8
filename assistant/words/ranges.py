"""Place a typed amount, such as "8 weeks", among choices that declare ranges, such as "1 to 12 weeks"."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.words.advice import Unclear
from assistant.words.numbers import Token, strip_nearly, strip_rough, tidy
from assistant.words.quantities import METER, NO_UNIT, UNITS, WEEK, Amount, Unit, amounts, counted, total, words_of

_FORMS = "N, N to N, under N, over N, N or over, N or under"
_FILLER = re.compile(
    r"\b(?:(?:he|she|it|they|i|we)(?: (?:is|was|are|were|am))?|shes|hes|its|im|theyre|there (?:is|are|was|were)"
    r"|fell|from|only|just|exactly|going|doing|at(?! least| most)|pregnant|along|gone|gestation|high|tall|up(?! to)"
    r"|down|reads?|says|old|involved|of them)\b"
)
_ABOVE = re.compile(r"^(?:over|above|more than|greater than|>(?!=)) ?")
_FROM = re.compile(r"^(?:at least|>=|≥) ?| ?\bor (?:more|over|above|higher)\b| ?\+(?! ?\d)")
_BELOW = re.compile(r"^(?:under|below|less than|fewer than|<(?!=)) ?")
_UP_TO = re.compile(r"^(?:up to|at most|no more than|<=|≤) ?| ?\bor (?:less|under|below|fewer)\b")
_HAIR = 1e-6


class Range(NamedTuple):
    """From `low` up to, but not including, `high`. "10 to 29 feet" runs until 30, so it leaves no gap."""

    low: float
    high: float
    unit: Unit


def read_range(text: str) -> Range:
    """A range as a card declares it. Raises ValueError."""
    found = words_of(tidy(text))
    form = " ".join("N" if isinstance(token, float) else token for token in found if not _is_unit(token))
    names = {token for token in found if isinstance(token, str) and _is_unit(token)}
    units = {UNITS.get(name) or counted(name) for name in names}
    numbers = [token for token in found if isinstance(token, float)]
    if form not in _FORMS.split(", ") or len(units) > 1 or numbers != sorted(numbers):
        raise ValueError(f"'{text}' is not a range. Write one of these, with one unit: {_FORMS}.")
    first, last = numbers[0], numbers[-1]
    beyond = round(last + (1 if all(number.is_integer() for number in numbers) else 0.1), 9)
    open_ended = {
        "under N": (0.0, first),
        "over N": (beyond, math.inf),
        "N or over": (first, math.inf),
        "N or under": (0.0, beyond),
    }
    return Range(*open_ended.get(form, (first, beyond)), units.pop() if units else NO_UNIT)


def check_ranges(written: Mapping[str, Sequence[str]]) -> None:
    """Raises ValueError unless every range reads, and no amount belongs to two choices."""
    seen: list[tuple[str, str, Range]] = []
    for id, texts in written.items():
        for text in texts:
            new = read_range(text)
            for other_id, other_text, old in seen:
                if other_id != id and old.unit == new.unit and old.low < new.high and new.low < old.high:
                    raise ValueError(f"The ranges '{other_text}' and '{text}' overlap.")
            seen.append((id, text, new))


def place(text: str, written: Mapping[str, Sequence[str]]) -> str | None:
    """The choice whose range holds the typed amount. None if the text is no amount of what the ranges measure."""
    ranges = [(id, read_range(item)) for id, items in written.items() for item in items]
    declared = list(dict.fromkeys(item.unit for _, item in ranges))
    plain, _, nudge = strip_nearly(strip_rough(text)[0])
    plain = " ".join(_FILLER.sub(" ", plain).split())
    if WEEK in declared:  # as a midwife writes weeks and days
        plain = re.sub(r"^(\d\d?) ?(?:w[a-z]* ?)?\+ ?([0-6])(?: ?[wd][a-z]*)?$", r"\1 weeks \2 days", plain)
        plain = re.sub(r"^(\d\d?) ?/ ?40$", r"\1 weeks", plain)
        plain = re.sub(r"^week (\d+)$|^(\d+)(?:st|nd|rd|th) week$", r"\1\2 weeks", plain)
    bound = next((pattern for pattern in (_ABOVE, _FROM, _BELOW, _UP_TO) if pattern.search(plain)), None)
    ends = _ends(bound.sub("", plain) if bound else plain, declared)
    if not ends:
        return None
    bare = ends[0][0].unit == NO_UNIT
    whole = all(len(end) == 1 and end[0].number.is_integer() for end in ends) and not nudge
    if bare and not whole and declared[0] == UNITS["mgdl"]:  # only a meter in the other unit shows a decimal
        raise Unclear("Add the unit.", [f"{ends[0][0].number:g} {unit}" for unit in ("mmol/L", "mg/dL")])
    units = _units_to_try(ends[0][0].unit, declared)
    if not (bare or whole):  # "3 months" is a round figure, but "3.5 months" is worked out in weeks
        units.sort(key=lambda unit: unit.size)
    readings: dict[Unit, set[str | None]] = {}
    for unit in units:
        numbers = [(end[0].number if bare else unit.from_base(total(end))) + nudge for end in ends]
        own = [(id, item) for id, item in ranges if item.unit == unit]
        if found := _choices_between(min(numbers), max(numbers), bound, own):
            readings[unit] = found
            if not bare:
                break
    fits = set().union(*readings.values())
    if len(fits) == 1 and None not in fits:
        return fits.pop()
    if bare and len(readings) > 1 and len(ends) == 1 and not bound:
        raise Unclear("Add the unit.", [str(Amount(ends[0][0].number, unit)) for unit in readings])
    examples = [str(Amount(item.low or item.high - 1, item.unit)) for _, item in ranges if item.unit == declared[0]]
    cause = "That could be more than one of the answers." if len(fits) > 1 else "That fits none of the answers."
    raise Unclear(cause, examples[1:3], "Type one best guess, such as")


def _is_unit(token: Token) -> bool:
    return isinstance(token, str) and token not in ("to", "or", "over", "under") and (token.isalpha() or token == "%")


def _ends(plain: str, declared: Sequence[Unit]) -> list[list[Amount]]:
    """One amount, or the two ends of "10 to 15 feet". A number with no unit is given NO_UNIT."""
    measures = {unit.measures for unit in declared}
    units = {word: unit for word, unit in (UNITS | {"m": METER}).items() if unit.measures in measures}
    sides = [words_of(side) for side in re.split(r" to | or |(?<=\d) ?- ?(?=\d)", plain.removeprefix("between "))]
    if len(sides) > 2 or not all(sides):
        return []
    last = sides[-1][-1]
    if isinstance(last, str) and counted(last) in declared:
        units[last] = counted(last)
    if all(len(side) == 1 and isinstance(side[0], float) for side in sides):
        return [[Amount(float(side[0]), NO_UNIT)] for side in sides] if _units_to_try(NO_UNIT, declared) else []
    ends = [amounts([*side, last] if len(side) == 1 else side, units) for side in sides]
    return ends if all(ends) else []


def _units_to_try(typed: Unit, declared: Sequence[Unit]) -> list[Unit]:
    """A bare number may be in any declared unit, but counts things only where the ranges name none."""
    if typed == NO_UNIT:
        return [unit for unit in declared if not unit.measures.startswith("count of")]
    alike = [unit for unit in declared if unit.measures == typed.measures]
    return sorted(alike, key=lambda unit: unit != typed)


def _choices_between(
    low: float, high: float, bound: re.Pattern[str] | None, ranges: Sequence[tuple[str, Range]]
) -> set[str | None]:
    """The choices that the amounts from low to high fall in, with None among them if an end falls in none."""

    def holding(number: float) -> str | None:
        return next((id for id, item in ranges if item.low <= number < item.high), None)

    if bound is _ABOVE:
        low = high = low + (1 if low.is_integer() else _HAIR)
    elif bound is _BELOW:
        low = high = high - _HAIR
    ends = {holding(low), holding(high)}
    if ends == {None}:
        return set()
    low, high = -math.inf if bound in (_BELOW, _UP_TO) else low, math.inf if bound in (_ABOVE, _FROM) else high
    return ends | {id for id, item in ranges if item.low <= high and low < item.high}
