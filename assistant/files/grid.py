"""A workbook's sheet, held as only the cells that have something in them, whatever the format."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from assistant.errors import EmdError

MAX_CELLS = 5_000_000  # that hold something, in all the sheets that are read
MAX_COLUMNS = 1_000  # that hold something, in one sheet
UNCALCULATED = "#FORMULA!"  # stands for a formula whose result was not saved with the file

Row = tuple[int, list[str]]  # its number, as a spreadsheet shows it, and its cells
Place = tuple[int, int]  # a row and a column, each from 1


class Budget:
    """Counts a workbook's cells before they are made, since a few bytes can repeat or merge one a billion times."""

    def __init__(self, name: str) -> None:
        self.name, self._left = name, MAX_CELLS

    def spend(self, cells: int) -> None:
        self.require(cells)
        self._left -= cells

    def require(self, cells: int) -> None:
        if cells > self._left:
            message = f"The workbook is over the limit of {MAX_CELLS:,} filled cells. Save the sheet as CSV."
            raise EmdError(message, self.name)


@dataclass
class Layout:
    """What a sheet shows besides its text. CSV has none of it."""

    sheet: str = ""
    hidden: bool = False
    columns: list[int] = field(default_factory=list)  # the sheet's column for each cell of a row; empty ones are gone
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    struck: set[Place] = field(default_factory=set)  # wholly or in part
    merged: dict[Place, Place] = field(default_factory=dict)  # a covered cell, and the cell whose text it repeats


@dataclass
class Grid:
    layout: Layout
    budget: Budget
    cells: dict[int, dict[int, str]] = field(default_factory=dict)  # by row, then by column
    merges: list[tuple[Place, Place]] = field(default_factory=list)  # the first and last cell of each

    def add_row(self, number: int, cells: dict[int, str], hidden: bool) -> None:
        if cells:
            self.budget.spend(len(cells))
            self.cells[number] = self.cells[number] | cells if number in self.cells else cells
            if hidden:
                self.layout.hidden_rows.add(number)

    def rows(self) -> Iterator[Row]:
        """A merged cell counts in each row and column that it covers."""
        numbers = sorted(self.cells)
        self.layout.columns = columns = sorted(set().union(*self.cells.values()))
        if len(columns) > MAX_COLUMNS:
            raise EmdError(f"A sheet is over the limit of {MAX_COLUMNS:,} filled columns.", self.budget.name)
        for first, last in self.merges:
            down = numbers[bisect_left(numbers, first[0]) : bisect_right(numbers, last[0])]
            across = columns[bisect_left(columns, first[1]) : bisect_right(columns, last[1])]
            self.budget.spend(len(down) * max(len(across), 1))
            self._spread(first, [(row, column) for row in down for column in across])
        index = {column: place for place, column in enumerate(columns)}
        for number in numbers:
            filled = self.cells.pop(number)
            cells = [""] * (index[max(filled)] + 1)
            for column, text in filled.items():
                cells[index[column]] = text
            yield number, cells

    def _spread(self, first: Place, covered: list[Place]) -> None:
        text = self.cells.get(first[0], {}).get(first[1], "")
        for row, column in covered:
            if text and (row, column) != first:
                self.cells[row][column], self.layout.merged[row, column] = text, first
                if first in self.layout.struck:
                    self.layout.struck.add((row, column))


def number_text(value: float) -> str:
    return str(int(value)) if value.is_integer() else repr(value)


def unstruck(runs: list[tuple[str, bool]]) -> tuple[str, bool]:
    """The pieces of a cell's text that are not struck (all of them, if each is), and whether any is struck."""
    standing = "".join(text for text, struck in runs if not struck)
    whole = "".join(text for text, _ in runs)
    return standing if standing.strip() else whole, any(struck and text.strip() for text, struck in runs)


def column_number(letters: str) -> int:
    """1 for A, 27 for AA."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters[:4].upper())))


def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number else ""
