"""Finds a table's header, which may stand under a title and may take several rows."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from assistant.files.grid import Row
from assistant.files.table import Table
from assistant.plans.cells import cell, code_in, is_code, is_level, same

_TITLE = 30  # rows; further down, a row is more likely a call with a local type than a header
_NUMERIC = re.compile(r"[0-9][0-9.,:/ -]*")


class Header(NamedTuple):
    rows: range  # their numbers; the table's body comes after them
    lines: list[list[str]]  # those rows, as they were written
    names: list[str]  # for each column, the words of all its rows
    other_names: list[list[str]]  # and those of them that belong to that column alone


def find_header(table: Table, known: set[str]) -> Header:
    """`known` are names that mark a row as the header."""
    holds_code = is_code if any(is_code(text) for _, cells in table.head for text in cells) else code_in
    first_code = next((i for i, (_, cells) in enumerate(table.head) if any(map(holds_code, cells))), len(table.head))
    above = table.head[:first_code]
    top, is_header = _likeliest(table, above, known)
    if not is_header:
        return Header(range(top + 1, top + 1), [], [], [])
    bottom = top
    while bottom + 1 < len(above) and _go_together(table, above[bottom], above[bottom + 1], known):
        bottom += 1
    while top and _heads(table, above[top - 1], above[top], known):
        top -= 1
    lines = [cells for _, cells in above[top : bottom + 1]]
    return Header(range(above[top][0], above[bottom][0] + 1), lines, *_names(above[top : bottom + 1]))


def _variety(cells: list[str]) -> int:
    """A title that is merged across the table counts once."""
    return len(set(cells) - {""})


def _likeliest(table: Table, above: list[Row], known: set[str]) -> tuple[int, bool]:
    """The place in `above` of the row with the most known names, or else of the first full one.

    With no header, the number of the last row before the body, and False.
    """
    scores = [(len(known.intersection(map(same, cells))), _variety(cells), -i) for i, (_, cells) in enumerate(above)]
    last = len(scores) - 1
    plausible = [score for i, score in enumerate(scores) if i < _TITLE or score[0] > 1 or i == last]
    usual = Counter(sum(map(bool, cells)) for _, cells in table.head).most_common(1)[0][0]
    if plausible and (best := max(plausible))[0]:
        return -best[2], True
    for place, (number, cells) in enumerate(above):
        if _variety(cells) > 1 and sum(map(bool, cells)) >= usual:
            is_data = any(_NUMERIC.fullmatch(text) or is_level(text) for text in cells)
            return (number - 1, False) if is_data else (place, True)
    return above[-1][0] if above and usual > 1 else 0, False


def _own(table: Table, row: Row) -> set[int]:
    """The columns in which a row has words of its own, not those of a merged neighbor."""
    return {index for index, text in enumerate(row[1]) if text and not table.merged_from(row[0], index)}


def _go_together(table: Table, upper: Row, lower: Row, known: set[str]) -> bool:
    """Whether the row under a header divides one of its columns, as Ambulance and Engine divide Response."""
    over, under = _own(table, upper), _own(table, lower)
    if lower[0] != upper[0] + 1 or any(map(is_level, lower[1])) or not under - over or len(under) < 2:
        return False
    names = known.intersection(same(lower[1][index]) for index in under) - {"no", "n"}
    return min(over, default=0) not in under or (bool(names) and not any(map(_NUMERIC.fullmatch, lower[1])))


def _heads(table: Table, upper: Row, lower: Row, known: set[str]) -> bool:
    """Whether the row over a header is part of it, and not a title."""
    over, under = _own(table, upper), _own(table, lower)
    if lower[0] != upper[0] + 1 or not over or over == {0}:
        return False
    repeats = len(under) > len({same(lower[1][index]) for index in under})
    named = any(same(upper[1][index]) in known for index in over)
    return repeats or (named and bool(over - under or under - over))


def _names(rows: list[Row]) -> tuple[list[str], list[list[str]]]:
    width = max(len(cells) for _, cells in rows)
    lines = [[cell(cells, index) for index in range(width)] for _, cells in rows]
    for upper, lower in pairwise(lines):
        for index in range(1, width):  # CSV keeps a merged cell's text in its first column only
            if not upper[index] and lower[index] and lower[index - 1]:
                upper[index] = upper[index - 1]
    words = [list(dict.fromkeys(filter(None, column))) for column in zip(*lines, strict=True)]
    columns_with = Counter(same(word) for column in words for word in column)
    alone = [[word for word in column if columns_with[same(word)] == 1] for column in words]
    return [" ".join(column) for column in words], alone
