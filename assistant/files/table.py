"""The one reader of tables, whether CSV or a workbook."""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path

from assistant.errors import EmdError
from assistant.files.delimited import read_rows
from assistant.files.grid import UNCALCULATED, Layout, Place, Row, column_letters

HEAD = 2_000  # rows in which to look for the header and tell the columns apart

_START = 1 << 16
_FORMULA = ("=", "+", "-", "@", "\t", "\r", "'")
# What a spreadsheet shows for a formula that failed, in any language, or for a number too wide for its column.
_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/ ]*[!?]|#(?:N/?[ABDV]|I/T|Н/Д|GETTING_DATA|##+)|Err: ?[0-9]{3}", re.IGNORECASE)


def guarded(cell: str) -> str:
    """Text that a spreadsheet will not run as a formula."""
    return f"'{cell}" if cell.startswith(_FORMULA) else cell


def tidy(cell: str) -> str:
    """A cell without its padding or its guard, or the ="..." that keeps a spreadsheet from making it a number."""
    cell = cell.strip()
    if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
        return cell[2:-1].strip()
    return cell[1:].strip() if cell[:1] == "'" and cell[1:].startswith(_FORMULA) else cell


def error_in(cell: str) -> str:
    """Words for the spreadsheet's error that a tidy cell holds, or nothing."""
    if cell == UNCALCULATED:
        return "a formula that was saved without its result"
    return f"the error {cell}" if len(cell) < 30 and _ERROR.fullmatch(cell) else ""


class Table:
    """Iterating gives every row that has anything in it, once. For speed, only the cells of `head` are tidied.

    An `index` is a cell's place in such a row. It may not be the sheet's column, since empty columns are left out.
    """

    def __init__(
        self,
        name: str,
        rows: Iterator[Row],
        progress: Callable[[], float | None] = lambda: None,
        layout: Layout | None = None,
    ) -> None:
        self.name, self.layout = name, layout or Layout()
        self.progress = progress  # the share that has been read, where that is known
        self._first, self._rest = list(islice(rows, HEAD)), rows
        self.head = [(number, [cell and tidy(cell) for cell in cells]) for number, cells in self._first]

    def __iter__(self) -> Iterator[Row]:
        return chain(self._first, self._rest)

    def where(self, number: int) -> str:
        return f"{self.name}:{number}"

    def column(self, index: int) -> int:
        return self.layout.columns[index] if self.layout.columns else index + 1

    def letters(self, index: int) -> str:
        return column_letters(self.column(index))

    def cell_name(self, number: int, index: int) -> str:
        return f"{self.letters(index)}{number}"

    def merged_from(self, number: int, index: int) -> Place | None:
        """For a cell that a merge covers, the cell whose text it repeats."""
        return self.layout.merged.get((number, self.column(index))) if self.layout.merged else None

    def is_struck(self, number: int, index: int) -> bool:
        return (number, self.column(index)) in self.layout.struck

    def is_hidden(self, index: int) -> bool:
        return any(self.column(index) in columns for columns in self.layout.hidden_columns)


@contextmanager
def open_table(path: Path, sheet: str | None = None, fits: Callable[[Table], bool] = bool) -> Iterator[Table]:
    """The contents decide the format. Of a workbook's sheets, the one named, or else the only one that `fits`."""
    try:
        file = path.open("rb", buffering=_START)
    except OSError as error:
        raise EmdError(f"Cannot read the file: {error.strerror}.", str(path)) from None
    with file:
        assert isinstance(file, io.BufferedReader)
        start = file.peek(_START)
        zipped = start.startswith(b"PK\x03\x04")
        if zipped or start.startswith(b"\xd0\xcf\x11\xe0"):
            table = _one_sheet(str(path), file, zipped, sheet, fits)
        elif sheet:
            raise EmdError("This is CSV, which has no sheets. Leave out --sheet.", str(path))
        else:
            size = path.stat().st_size if file.seekable() else 0
            table = Table(str(path), read_rows(str(path), file, start), lambda: file.tell() / size if size else None)
        if not table.head:
            raise EmdError("The file is empty.", str(path))
        yield table


def _one_sheet(
    name: str, file: io.BufferedReader, zipped: bool, wanted: str | None, fits: Callable[[Table], bool]
) -> Table:
    from assistant.files.workbook import read_sheets

    tables = (Table(name, grid.rows(), layout=grid.layout) for grid in read_sheets(name, file, zipped, wanted))
    filled = [table for table in tables if table.head]
    fitting = [table for table in filled if fits(table)] or filled
    if len(fitting) > 1:
        names = (table.layout.sheet + " (hidden)" * table.layout.hidden for table in fitting)
        raise EmdError(f"Choose a sheet with --sheet: {', '.join(names)}.", name)
    return fitting[0] if fitting else Table(name, iter(()))
