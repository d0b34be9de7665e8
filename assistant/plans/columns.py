"""Tells a table's columns apart, and finds the column or columns that hold its codes."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from assistant.errors import EmdError, not_known
from assistant.files.grid import column_number
from assistant.files.table import HEAD, Table
from assistant.plans.cells import cell, code_in, is_code, is_level, same
from assistant.plans.header import find_header

PARTS = ("card", "level", "number", "suffix")
_CODE_NAMES = {
    "code": ("code", "codes", "determinant code", "dispatch code", "emd code", "mpds code", "call type", "determinant"),
    "card": ("card", "card number", "card no", "protocol", "protocol number"),
    "level": ("level", "determinant level"),
    "number": ("number", "no", "num", "determinant", "determin", "det", "determinant number", "subdeterminant"),
    "suffix": ("suffix",),
}


def has_codes(table: Table) -> bool:
    return any(text and (code_in(text) or is_level(text)) for _, cells in table.head for text in cells)


class Columns:
    """`found` says which column was taken for what, so that the user can check it."""

    def __init__(self, table: Table, expected: Collection[str] = ()) -> None:
        """`expected` are further names that mark a row as the header."""
        self.table = table
        self.header = find_header(table, {same(name) for name in (*expected, *sum(_CODE_NAMES.values(), ()))})
        self.start, self.names = self.header.rows.stop - 1, self.header.names
        self.sample = [cells for number, cells in table.head if number > self.start and not self.is_header(cells)]
        self.width = max(map(len, [self.names, *self.sample]))
        self.found: dict[str, int] = {}

    def is_header(self, cells: list[str]) -> bool:
        """Exports that were joined end to end repeat it."""
        return any(all(map(lambda a, b: same(a) == same(b), cells, line)) for line in self.header.lines)

    def name(self, index: int) -> str:
        return cell(self.names, index) or self.table.letters(index)

    def values(self, index: int) -> list[str]:
        return [cells[index] for cells in self.sample if index < len(cells) and cells[index]]

    def free(self) -> list[int]:
        return [index for index in range(self.width) if index not in self.found.values()]

    def given(self, name: str) -> int:
        """By its header, or by its letter as a spreadsheet shows it."""
        matches = [index for index in range(self.width) if self._is_headed(index, {same(name)})]
        if len(matches) > 1:
            letters = " or ".join(self.table.letters(index) for index in matches)
            raise self.error(f"More than one column is headed {name!r}. Give its letter instead: {letters}.")
        if matches:
            return matches[0]
        numbers = [self.table.column(index) for index in range(self.width)]
        if re.fullmatch("[A-Za-z]{1,3}", name) and column_number(name) in numbers:
            return numbers.index(column_number(name))
        raise not_known("column", name, map(self.name, range(self.width)), self.where)

    def headed(self, names: Collection[str]) -> list[int]:
        wanted = set(map(same, names))
        return [index for index in self.free() if self._is_headed(index, wanted)]

    def all_names(self, index: int) -> list[str]:
        """Under a header of several rows, a column answers to all its words, or to those of one row."""
        return [self.names[index], *self.header.other_names[index]] if cell(self.names, index) else []

    def _is_headed(self, index: int, wanted: set[str]) -> bool:
        return not wanted.isdisjoint(map(same, self.all_names(index)))

    def take(self, role: str, given: str | None, names: Collection[str]) -> int | None:
        """The column that the option `--role` gives, or else the only one with one of these names."""
        matches = [self.given(given)] if given else self.headed(names)
        if len(matches) > 1:
            raise self.unclear(f"the {role}", matches, f"--{role}")
        if matches:
            self.found[role] = matches[0]
        return self.found.get(role)

    def unclear(self, what: str, matches: list[int], option: str) -> EmdError:
        names = ", ".join(repr(self.name(index)) for index in matches)
        return self.error(f"More than one column could hold {what}: {names}. Choose with {option} COLUMN.")

    def error(self, message: str) -> EmdError:
        return EmdError(message, self.where)

    @property
    def where(self) -> str:
        return self.table.where(self.start) if self.start else self.table.name

    def described(self) -> dict[str, str]:
        return {role: self.name(index) for role, index in self.found.items()}

    def hidden(self) -> list[str]:
        """What was read, though the spreadsheet does not show it: the sheet, or columns."""
        table, read = self.table, sorted(set(self.found.values()))
        columns = [f"column {table.letters(index)} ({self.name(index)})" for index in read if table.is_hidden(index)]
        return [f"the sheet {table.layout.sheet}"] * table.layout.hidden + columns


class CodeColumns(NamedTuple):
    """Either `code`, or the parts."""

    code: int | None = None
    card: int | None = None
    level: int | None = None
    number: int | None = None
    suffix: int | None = None


def find_code(columns: Columns, given: Mapping[str, str | None]) -> CodeColumns:
    """`given` has the options --code, --card, --level, --number and --suffix."""
    if given.get("code") and any(given.get(part) for part in PARTS[:3]):
        raise EmdError("Give either --code, or --card, --level and --number.")
    if given.get("code"):
        columns.take("code", given["code"], ())
    elif not any(given.get(part) for part in PARTS[:3]):
        matches, most = _holding_codes(columns)
        if len(matches) > 1:
            raise columns.unclear("the code", matches, "--code")
        in_parts = all(given.get(part) or columns.headed(_CODE_NAMES[part]) for part in PARTS[:2])
        if matches and (not in_parts or most * 2 > len(columns.sample)):
            columns.found["code"] = matches[0]
        elif not in_parts:
            columns.take("code", None, _CODE_NAMES["code"])
    for part in ("suffix",) if "code" in columns.found else PARTS:
        columns.take(part, given.get(part), _CODE_NAMES[part])
    found = CodeColumns(*(columns.found.get(role) for role in CodeColumns._fields))
    if found.code is None and (found.level is None or (found.card is None and found.number is not None)):
        within = f" in the first {HEAD:,} rows, which is as far as we look" * (len(columns.table.head) == HEAD)
        raise columns.error(
            f"No column holds codes such as 10-D-2{within}. Name it with --code COLUMN, or its parts with --card, "
            "--level and --number."
        )
    if found.code is None and found.number is None:
        numeric = [i for i in columns.free() if (values := columns.values(i)) and _mostly_small(values)]
        if numeric:
            raise columns.error(
                f"The column {columns.name(numeric[0])!r} may hold the determinant's number. If so, give --number "
                "COLUMN; if not, remove it from the table."
            )
    return found


def _holding_codes(columns: Columns) -> tuple[list[int], int]:
    """The columns with codes in them, and the most that one has. Codes alone win over codes with words."""
    alone = {index: sum(map(is_code, columns.values(index))) for index in columns.free()}
    with_words = {index: sum(code_in(text) is not None for text in columns.values(index)) for index in alone}
    counts = alone if max(alone.values(), default=0) * 2 >= max(with_words.values(), default=0) else with_words
    most = max(counts.values(), default=0)
    return [index for index, count in counts.items() if count * 10 > most], most


def _mostly_small(values: list[str]) -> bool:
    return sum(value.isdecimal() and len(value) < 3 for value in values) * 2 > len(values)
