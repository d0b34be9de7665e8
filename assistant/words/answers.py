"""Read an age, a duration or a number as people type it.

Every word must be accounted for. Text that could mean two things raises an EmdError that says what to type.
"""

import re
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from assistant.errors import EmdError
from assistant.words.advice import Unclear, with_advice
from assistant.words.choices import is_unknown, read_choice
from assistant.words.clock import an_hour_before, minutes_since
from assistant.words.numbers import Token, strip_nearly, strip_rough, tidy, tokens
from assistant.words.quantities import (
    HOUR,
    MINUTE,
    MONTH,
    SECOND,
    TIME_UNITS,
    UNITS,
    YEAR,
    Amount,
    amounts,
    singular,
    total,
    words_of,
)

__all__ = ["Reading", "Scale", "is_unknown", "read_age", "read_choice", "read_duration", "read_number"]

_OLDEST = 125
_AGE_FILLER = re.compile(
    r"\b(?:old|of age|aged?|hes|shes|he is|she is|im|i am|they are|theyre|is|just|only|turned"
    r"|male|female|man|woman|boy|girl|baby)\b"
)
_DURATION_FILLER = re.compile(
    r"\b(?:it|ago|for|the (?:last|past)|past|back|earlier|started|began|happened|just|only|now|x)\b"
)
_NUMBER_FILLER = re.compile(
    r"\b(?:just|only|exactly|its|it is|there (?:is|are|was|were)|theres|of (?:them|us)|in all|in total|total"
    r"|altogether|every|within|in(?= \w))\b"
)
_PEOPLE_WORDS = (
    "people person patient pt victim casualty kid child children adult teen teenager baby man men woman women "
    "boy girl guy lady male female passenger driver occupant"
)
_PEOPLE = set(_PEOPLE_WORDS.split())
_ONE_PERSON = re.compile(
    r"(?:me|him|her|myself|himself|herself|(?:(?:he|she) is |hes |shes |im |i am )?alone|(?:the|that|this) one"
    r"|the (?:caller|patient|driver|baby)"
    r"|(?:my|his|her|our) (?:wife|husband|mom|mother|dad|father|son|daughter|baby|brother|sister|friend|neighbor))"
)
_AT_LEAST = re.compile(r"^at least | or more\b|\+$")
_MORE_THAN = re.compile(r"^(?:more than|over) ")
_COUNT_FILLER = re.compile(r"^(?:all|the(?= (?:two|three|four|\d)\b))\b|\b(?:are )?(?:hurt|injured|sick|involved)\b")


class Reading(NamedTuple):
    value: float
    shown: str


class Scale(NamedTuple):
    """What a number question counts or measures."""

    unit: str = ""  # such as "minutes apart"; a count has none
    least: float = 0
    most: float = 9999
    asked: str = "How many people?"  # a count may be typed with a noun from here


_ANY_COUNT = Scale()


def read_age(text: str) -> Reading:
    """An age in years."""
    return with_advice(_age, text)


def read_duration(text: str, now: datetime) -> Reading:
    """How long before `now` something happened, in minutes. `now` is local and aware."""
    return with_advice(lambda typed: _duration(typed, now), text)


def read_number(text: str, scale: Scale = _ANY_COUNT) -> Reading:
    """A count, or a measurement in the scale's unit."""
    plain, rough = strip_rough(text)
    plain, lead, nudge = strip_nearly(plain)
    plain = " ".join(_NUMBER_FILLER.sub(" ", plain).split())
    if scale.unit:
        number = _measured(plain, nudge, scale.unit)
    else:
        plain, bounded = _AT_LEAST.subn("", plain)
        plain, beyond = _MORE_THAN.subn("", plain)
        number = None if nudge else _counted(" ".join(_COUNT_FILLER.sub(" ", plain).split()), scale.asked)
        number = None if number is None else number + beyond
        lead = "at least " if bounded or beyond else ""
    if number is None or not scale.least <= number <= scale.most or (number % 1 and not scale.unit):
        what = f"number of {scale.unit}" if scale.unit else "whole number"
        raise EmdError(f"Type one {what}, from {scale.least:g} to {scale.most:g}.")
    return Reading(number, f"{_about(rough) if nudge else lead or _about(rough)}{number:g} {scale.unit}".strip())


def _age(text: str) -> Reading:
    plain, rough = strip_rough(text)
    if re.fullmatch(r"(?:a )?(?:new ?-?born|just born|born just now)(?: baby)?\.?", plain):
        return Reading(0, "newborn")
    if re.search(r"\d0 ?s\b|ties\b|\bteen|something|\b(?:elderly|adult|child|toddler|infant)\b", plain):
        raise Unclear("That covers several ages.", ["about 45"], "Type one best guess, such as")
    if re.fullmatch(r"[\d.]+ ?m\.?", plain):
        number = plain.rstrip("m. ")
        raise Unclear("The m can mean months or male.", [f"{number} mo", f"{number} years"])
    plain, lead, nudge = strip_nearly(plain)
    plain = re.sub(r"(?<![a-z])(?:y[/.]?o|yoa)\.? ?[mf]?\b", " years ", plain)
    plain = re.sub(r"(?<![a-z])m/o\b", " months ", plain)
    plain = re.sub(r"(?<![a-z])f\b|(?<=old) m\b", " ", plain)
    found = tokens(_AGE_FILLER.sub(" ", plain))
    if len(found) == 1 and plain != "half":
        found.append("years")
    parts = amounts(found, TIME_UNITS | ({"m": MONTH} if len(found) > 2 else {}))
    if not parts:
        raise Unclear("", ["67", "6 months", "3 weeks"], "Type one age, such as")
    years = _minutes(parts, nudge) / YEAR.size
    if years > _OLDEST:
        raise EmdError(f"That is over {_OLDEST} years. Type the age again.")
    return Reading(years, (lead or _about(rough)) + _spoken(parts))


def _duration(text: str, now: datetime) -> Reading:
    plain, rough = strip_rough(text)
    if re.fullmatch(r"(?:it )?(?:(?:just |right )?now|just (?:happened|started)(?: now)?|0)[.!]*", plain):
        return Reading(0, "just now")
    if clock := minutes_since(plain, now):
        minutes, moment = clock
        hours, rest = divmod(int(minutes), 60)
        parts = [Amount(number, unit) for number, unit in ((hours, HOUR), (rest, MINUTE)) if number]
        return Reading(minutes, f"{_about(rough)}{_spoken(parts) or '0 minutes'} ago ({moment})")
    plain, lead, nudge = strip_nearly(plain)
    found = tokens(_DURATION_FILLER.sub(" ", plain).strip())
    if len(found) == 1 and isinstance(found[0], float):
        lengths = [f"{found[0]:g} {unit}" for unit in ("min", "hours", "days")]
        if re.fullmatch(r"[1-9][0-5]\d", plain):
            raise Unclear("Add a unit, or give a time of day.", [lengths[0], f"{plain}am", f"{plain}pm"])
        raise Unclear("Add a unit.", lengths)
    parts = amounts(found, TIME_UNITS | {"m": MINUTE, "s": SECOND})
    if not parts:
        examples = ["20 min", "2 days", an_hour_before(now)]
        raise Unclear("", examples, "Type one length of time or one time of day, such as")
    minutes = _minutes(parts, nudge)
    if minutes > _OLDEST * YEAR.size:
        raise EmdError(f"That is over {_OLDEST} years ago. Type the time again.")
    return Reading(minutes, f"{lead or _about(rough)}{_spoken(parts)} ago")


def _measured(plain: str, nudge: float, unit_name: str) -> float | None:
    """A number in the named unit, converted if it was typed in another unit of the same thing."""
    first, *others = words_of(tidy(unit_name))
    unit = UNITS.get(str(first))
    if "minute" in others:
        plain = re.sub(r"(?<![a-z])bpm\b|(?:\b(?:a|per) |/ ?)min(?:ute)?\b", " ", plain)
    found = words_of(plain)
    if others and found[-len(others) :] == others:  # "apart", or "between breaths"
        del found[-len(others) :]
    if not unit and found[1:] and singular(str(found[-1])) == singular(str(first)):
        del found[-1]
    match found:
        case [float(number)]:
            return number + nudge
        case ["none"]:
            return 0
    if unit is None:
        return None
    alike = {
        word: other for word, other in (UNITS | {"m": MINUTE, "s": SECOND}).items() if other.measures == unit.measures
    }
    parts = amounts(found, alike)
    return unit.from_base(total(parts) + nudge * parts[-1].unit.size) if parts else None


def _counted(plain: str, asked: str) -> float | None:
    """ "3", "3 kids", "both", or "2 adults and a child". A noun must be one of the things asked about."""
    nouns = {singular(word) for word in re.findall(r"[a-z]+", " ".join(re.findall(r"how many \w+ ?\w*", tidy(asked))))}
    nouns -= {"how", "many"}
    of_people = bool(nouns & _PEOPLE)
    nouns |= _PEOPLE if of_people else set()
    for word, digit in (("none", "0"), ("once", "1"), ("twice", "2"), ("both", "2")):
        plain = re.sub(rf"\b{word}\b", digit, plain)
    if (whole := _one_group(tokens(plain), nouns)) is not None:
        return whole
    counts = []
    groups = re.split(r",? and |, ", plain.strip(" .!"))
    for group in groups:
        found = tokens(group)
        alone = of_people and _ONE_PERSON.fullmatch(group)
        counts.append(1 if alone else _one_group(found, nouns) if len(found) == 2 else None)
    # "3 people, 1 child" may count the child twice.
    overlapping = len(groups) > 1 and re.search(r"\b(?:people|persons?|patients?|pts?|victims?)\b", plain)
    return None if None in counts or overlapping else float(sum(count or 0 for count in counts))


def _one_group(found: list[Token], nouns: set[str]) -> float | None:
    match found:
        case [float(number)]:
            return number
        case [float(number), str(noun)] if singular(noun) in nouns:
            return number
        case ["a" | "an", str(noun)] if noun in nouns:
            return 1.0
    return None


def _minutes(parts: Sequence[Amount], nudge: float) -> float:
    return max(total(parts) + nudge * parts[-1].unit.size, 0)


def _spoken(parts: Sequence[Amount]) -> str:
    return " ".join(str(Amount(n * 60, MINUTE) if unit == HOUR and 0 < n < 1 else Amount(n, unit)) for n, unit in parts)


def _about(rough: bool) -> str:
    return "about " if rough else ""
