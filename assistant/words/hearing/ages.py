"""The numbers in an opening that may be somebody's age."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.words.hearing.clauses import Clauses
from assistant.words.hearing.patterns import Span
from assistant.words.hearing.tokens import COMMA

_PER_YEAR = {"year": 1.0, "month": 12.0, "week": 365.25 / 7, "day": 365.25}
_OLDEST = 120


class Age(NamedTuple):
    years: float
    span: Span
    plain: bool  # said to be an age, as in "40 years old", and not a bare number
    names_a_person: bool  # "my 3 year old", "a 60 year old man"


def find_ages(clauses: Clauses) -> Iterator[Age]:
    for at, number in enumerate(clauses.scan.numbers):
        if clauses.words[at] == "a" and clauses.words[at + 2 : at + 3] == ["old"]:
            number = 1  # "a year old"
        age = _age_at(clauses, at, number) if number and clauses.is_literal((at, at + 1)) else None
        if age and age.years <= _OLDEST:
            yield age


def _age_at(clauses: Clauses, start: int, number: float) -> Age | None:
    words, end = clauses.words, start + 1
    if words[end : end + 3] == ["and", "a", "half"]:
        number, end = number + 0.5, end + 3
    if number == 100 and words[end] == "and" and (more := clauses.scan.numbers[end + 1]):
        number, end = number + more, end + 2
    corrected = clauses.follows("correction", end)
    if corrected and (better := clauses.scan.numbers[corrected - 1]):
        number, end = better, corrected
    unit = words[end].removesuffix("s")
    if unit in _PER_YEAR:
        end += 1
    years = number / _PER_YEAR.get(unit, 1.0)
    if unit in _PER_YEAR and (words[end] == "old" or words[end : end + 2] == ["of", "age"]):
        end += 1 if words[end] == "old" else 2
        person = clauses.is_in("person", end + clauses.is_in("describing", end))
        alone = clauses.is_in("determiner", start - 1) or start == 0
        if not person and clauses.follows("aged_thing", end):
            return None
        return Age(years, (start, end), True, person or alone)
    if unit in _PER_YEAR and unit != "year":
        # "She is 8 months" may be a pregnancy.
        infant = not clauses.spans("expecting") and bool(clauses.spans("infancy"))
        return Age(years, (start, end), False, False) if infant and _stands_alone(clauses, end) else None
    if words[end] in ("male", "female"):
        return Age(years, (start, end), True, True) if number > 1 else None
    if start == 0 and words[end] == COMMA and number > 1:
        return Age(years, (start, end), False, True)  # "68, sweaty, aching jaw"
    if clauses.lexicon["temperature"].has_number(number) and clauses.spans("feverish"):
        return None
    if _stands_alone(clauses, end):
        return Age(years, (start, end), words[start - 1] in ("age", "aged"), False)
    return None


def _stands_alone(clauses: Clauses, at: int) -> bool:
    """Whether what follows a number shows that it counts nothing: "she is 80 and...", not "she is 80 pounds"."""
    ends_clause = clauses.clause[at] != clauses.clause[at - 1]
    if clauses.words[at] in ("or", "to") and clauses.scan.numbers[at + 1]:
        return False
    starts_trouble = bool(clauses.scan.ends(clauses.lexicon["trouble"], at))
    return ends_clause or starts_trouble or clauses.is_in("after_age", at) or clauses.words[at].endswith(("ing", "ed"))
