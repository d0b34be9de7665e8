"""Amounts with their units, such as "1 hr 30", "5 ft 6 in" or "36+2", and conversion between units."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.words.numbers import Token, tokens


class Unit(NamedTuple):
    name: str
    measures: str
    size: float = 1.0  # in the base unit of what it measures
    zero: float = 0.0  # the base unit's reading when this one reads 0

    def to_base(self, number: float) -> float:
        return number * self.size + self.zero

    def from_base(self, amount: float) -> float:
        return round((amount - self.zero) / self.size, 9)


class Amount(NamedTuple):
    number: float
    unit: Unit

    def __str__(self) -> str:
        return f"{self.number:g} {self.unit.name if self.number == 1 else _plural(self.unit)}".strip()


_DAY = 24 * 60
NO_UNIT = Unit("", "count")
SECOND, MINUTE, HOUR = Unit("second", "time", 1 / 60), Unit("minute", "time"), Unit("hour", "time", 60)
DAY, WEEK = Unit("day", "time", _DAY), Unit("week", "time", 7 * _DAY)
MONTH, YEAR = Unit("month", "time", 365.25 * _DAY / 12), Unit("year", "time", 365.25 * _DAY)
FOOT, INCH, METER = Unit("foot", "length"), Unit("inch", "length", 1 / 12), Unit("meter", "length", 1 / 0.3048)
_SPELLINGS = {
    SECOND: "sec secs second seconds",
    MINUTE: "min mins minute minutes minuets",
    HOUR: "h hr hrs hour hours",
    DAY: "d day days",
    WEEK: "w wk wks week weeks",
    MONTH: "mo mos mon mth mths mnth mnths month months",
    YEAR: "y yr yrs year years",
    INCH: "in inch inches",
    FOOT: "ft foot feet",
    METER: "meter meters metre metres",
    Unit("cm", "length", 1 / 30.48): "cm centimeter centimeters centimetre centimetres",
    Unit("yard", "length", 3): "yd yds yard yards",
    Unit("story", "length", 10): "story stories storey storeys floor floors",
    Unit("mph", "speed"): "mph",
    Unit("kph", "speed", 1 / 1.609344): "kph kmh",
    Unit("mg/dL", "blood sugar"): "mgdl",
    Unit("mmol/L", "blood sugar", 18.016): "mmol mmoll",
    Unit("F", "temperature"): "f fahrenheit",
    Unit("C", "temperature", 1.8, 32): "c celsius",
    Unit("pound", "weight"): "lb lbs pound pounds",
    Unit("kg", "weight", 2.20462): "kg kgs kilo kilos kilogram kilograms",
    Unit("mg", "dose"): "mg milligram milligrams",
    Unit("percent", "share"): "% percent",
}
UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
TIME_UNITS = {word: unit for word, unit in UNITS.items() if unit.measures == "time"}
_PLURALS = {"foot": "feet", "inch": "inches", "story": "stories"}
_SMALLER = {HOUR: (MINUTE, 60), MINUTE: (SECOND, 60), FOOT: (INCH, 12)}  # the unit that "1 hr 30" leaves unsaid
_JOINED = (
    (r"(?<![a-z])(?:miles (?:an|per) hour|m\.p\.h\.?)", " mph "),
    (r"(?<![a-z])(?:(?:km|kilomet(?:er|re)s) (?:an|per) hour|km ?/ ?hr?)\b", " kph "),
    (r"(?<![a-z])mg ?/ ?dl\b", " mgdl "),
    (r"(?<![a-z])mmol ?/ ?l\b", " mmol "),
    (r"(?:°|\bdegrees?) ?(?=[fc]\b|fahrenheit|celsius)", " "),
)


def words_of(text: str) -> list[Token]:
    """The tokens of tidied text, with a unit of several words as one."""
    for pattern, word in _JOINED:
        text = re.sub(pattern, word, text)
    return tokens(text)


def counted(noun: str) -> Unit:
    """The unit of a count of things, such as cars."""
    name = singular(noun)
    return Unit(name, f"count of {name}")


def singular(word: str) -> str:
    return re.sub(r"(?<=\w\w[^su])s$", "", re.sub(r"(?<=\w\w)ies$", "y", word))


def amounts(found: Sequence[Token], units: Mapping[str, Unit]) -> list[Amount]:
    """Amounts of one thing, in falling order of unit, that use up every token. Empty if the tokens are not that."""
    parts: list[Amount] = []
    while found:
        match found:
            case [float(number), "of", "a" | "an", str(word), *rest] if number < 1:
                unit = units.get(word)
            case [float(number), "a" | "an", str(word), *rest] if number < 1:
                unit = units.get(word)
            case ["a" | "an", str(word), *rest]:
                number, unit = 1.0, units.get(word)
            case [float(number), str(word), *rest]:
                unit = units.get(word)
            case [float(number)] if parts and parts[-1].unit in _SMALLER:
                unit, limit = _SMALLER[parts[-1].unit]
                whole = number.is_integer() and parts[-1].number.is_integer()
                return [*parts, Amount(number, unit)] if whole and number < limit else []
            case _:
                return []
        if unit is None or (parts and (unit.measures != parts[-1].unit.measures or unit.size >= parts[-1].unit.size)):
            return []
        if rest in (["and", 0.5], ["and", 0.25]):
            number, rest = number + float(rest[1]), []
        parts.append(Amount(number, unit))
        found = rest[1:] if rest[:1] == ["and"] and len(rest) > 1 else rest
    return parts


def total(parts: Sequence[Amount]) -> float:
    """In the base unit: minutes for a time."""
    return sum(unit.to_base(number) for number, unit in parts)


def _plural(unit: Unit) -> str:
    if unit.measures in ("time", "length") or unit.name == "pound" or unit.measures.startswith("count of"):
        return _PLURALS.get(unit.name, unit.name if unit.name == "cm" else f"{unit.name}s")
    return unit.name
