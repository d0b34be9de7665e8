"""Whether each row of a table is one call or has a count of calls. Where it could be either, the user is asked."""

import re
from itertools import pairwise

from assistant.errors import EmdError
from assistant.plans.cells import cell, narrowed, plain, whole_number
from assistant.plans.columns import Columns

_CALLS = {"count", "counts", "cnt", "calls", "incidents", "runs", "responses", "frequency", "freq", "volume"}
_ANYTHING = {"total", "totals", "sum", "n", "qty", "quantity"}  # of calls, or as well of minutes or units
COUNT_WORDS = _CALLS | _ANYTHING
_BESIDE_THEM = {"of", "number", "no", "num", "call", "incident", "run", "record", "grand", "in", "ytd", "annual"}
_YEAR = re.compile(r"(?:fy|cy)?(?:19|20)[0-9]{2}|(?:fy|cy)(?:[0-9]{2})?")
_ONE_CALL = {"id", "incident", "inc", "event", "call", "case", "cad", "run", "record", "report", "row"}
_NUMBER = {"number", "no", "num", "nbr"}
_LABELS = {
    *("year", "quarter", "month", "week", "day", "date", "hour", "priority", "zip", "code", "station", "district"),
    *("age", "unit", "card", "protocol", "rank", "zone", "battalion", "shift"),
}
_SHARE = re.compile(r"%|\b(?:percent|percentage|pct|share|avg|average|mean|median)\b", re.IGNORECASE)
_TIME_OF_DAY = re.compile(r"(?<![0-9:])[0-9]{1,2}:(?!00)[0-9]{2}")
_TOTAL = r"(?:(?:grand|sub)[ -]?)?(?:totals?|sum)"
_ONLY_TOTAL = re.compile(rf"{_TOTAL}(?: (?:calls|incidents|general))?:?", re.IGNORECASE)
_SAYS_TOTAL = re.compile(rf"\W*(?:{_TOTAL}\b.*|.*\b{_TOTAL}\W*|all(?: (?:calls|codes|cards|types))?)", re.IGNORECASE)


def count_columns(columns: Columns, places: list[int]) -> list[int]:
    """The column of counts, or none for a list of calls. `places` are the code's columns."""
    free = {index: values for index in columns.free() if (values := columns.values(index))}
    numeric = [index for index, values in free.items() if _mostly_whole(values)]
    words = {index: set(plain(cell(columns.names, index)).split()) for index in columns.free()}
    numbered = [index for index in free if _numbers_the_calls(words[index], free[index])]
    timed = [index for index, values in free.items() if any(map(_TIME_OF_DAY.search, values))]
    codes = [code for cells in columns.sample if any(code := tuple(cell(cells, index) for index in places))]
    each_once = len(set(codes)) == len(codes)

    named = [index for index in words if _names_a_count(words[index]) and not _SHARE.search(columns.name(index))]
    if len(named) > 1:
        raise _ask(columns, named)
    if named:
        (index,) = named
        is_list = timed or numbered or not (each_once or words[index] & _CALLS)
        if not is_list or set(free.get(index, ())) == {"1"}:
            return named
        if index in numeric:
            raise _ask(columns, named)

    possible = [
        index
        for index in numeric
        if index not in numbered
        and not (words[index] and words[index] - _NUMBER and words[index] <= _LABELS | _NUMBER | _ONE_CALL)
        and not _SHARE.search(columns.name(index))
        and (words[index] & COUNT_WORDS or not (timed or numbered))
    ]
    if not columns.names and each_once and list(free) == possible and len(possible) == 1 and possible[0] > max(places):
        return possible
    if possible:
        raise _ask(columns, possible)
    return []


def _mostly_whole(values: list[str]) -> bool:
    return sum(whole_number(narrowed(text)) is not None for text in values) * 2 >= len(values)


def _names_a_count(words: set[str]) -> bool:
    return bool(words & COUNT_WORDS) and all(map(_YEAR.fullmatch, words - COUNT_WORDS - _BESIDE_THEM))


def _numbers_the_calls(words: set[str], values: list[str]) -> bool:
    """An incident number, by its header, or by counting upward from a number too large to be a count."""
    numbers = [whole_number(text) or 0 for text in values if text[:1].isdecimal()]
    rising = len(numbers) > 2 and all(0 < later - earlier < 100 for earlier, later in pairwise(numbers))
    named = bool(words & _ONE_CALL) and words <= _ONE_CALL | _NUMBER | {"master"}
    return (named and len(numbers) * 2 > len(values)) or (rising and numbers[0] > 99_999 and not words & COUNT_WORDS)


def _ask(columns: Columns, possible: list[int]) -> EmdError:
    names = [columns.name(index) for index in possible[:12]]
    options = [
        name if names.count(name) == 1 else columns.table.letters(i) for i, name in zip(possible, names, strict=False)
    ]
    if len(names) == 1:
        advice = f'The column {names[0]!r} may be a count of calls. Give --count "{options[0]}" if it is,'
    else:
        advice = (
            f"The columns {', '.join(map(repr, names))} may be counts of calls. Give "
            f'--count "{options[0]}" for one, --count "{"+".join(options[:2])}" to add them up,'
        )
    return columns.error(f"{advice} or --count none if each row is one call.")


def total_label(code: str, others: list[str]) -> str:
    """The words that mark a row as a total of other rows, or nothing. `code` is what its code's cells say."""
    if len(code) < 100 and _SAYS_TOTAL.fullmatch(code):
        return code
    marks = _ONLY_TOTAL if code else _SAYS_TOTAL
    return next((f"{code} {text}".strip() for text in others if len(text) < 100 and marks.fullmatch(text)), "")
