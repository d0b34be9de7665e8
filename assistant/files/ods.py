"""An OpenDocument workbook's sheets, streamed, so that a row repeated a million times costs nothing when empty."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from assistant.files.grid import UNCALCULATED, Budget, Grid, Layout, number_text, unstruck
from assistant.files.zipped_xml import attribute, elements, local_name

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


class Ods:
    """All the sheets are in one part, so all are read."""

    def __init__(self, archive: ZipFile, budget: Budget) -> None:
        self._struck: dict[str | None, bool] = {}  # by style, where it says
        self._hidden: set[str | None] = set()  # styles of sheets
        self._grids: dict[str, Grid] = {}
        self._budget = budget
        for style in elements(archive, "styles.xml", ["style"]) if "styles.xml" in archive.namelist() else ():
            self._style(style)
        self._start_sheet()
        for item in elements(archive, "content.xml", ["style", "table", "table-column", "table-row"]):
            kind = local_name(item.tag)
            if kind == "table-row":
                self._row(item)
            elif kind == "table-column":
                self._column(item)
            elif kind == "style":
                self._style(item)
            else:
                layout = self._grid.layout
                layout.sheet, layout.hidden = (
                    attribute(item, "name") or "",
                    attribute(item, "style-name") in self._hidden,
                )
                self._grids[layout.sheet] = self._grid
                self._start_sheet()
        self.names = list(self._grids)

    def sheet(self, name: str) -> Grid:
        return self._grids[name]

    def _start_sheet(self) -> None:
        self._grid, self._next_row, self._next_column = Grid(Layout(), self._budget), 1, 1
        self._struck_columns: list[range] = []

    def _style(self, style: Element) -> None:
        name, parent = attribute(style, "name"), attribute(style, "parent-style-name")
        if parent in self._struck:
            self._struck[name] = self._struck[parent]
        for properties in style:
            if line := attribute(properties, "text-line-through-style"):
                self._struck[name] = line != "none"
            if local_name(properties.tag) == "table-properties" and attribute(properties, "display") == "false":
                self._hidden.add(name)

    def _column(self, item: Element) -> None:
        columns = range(self._next_column, self._next_column + _times(item, "columns-repeated"))
        self._next_column = columns.stop
        if _is_hidden(item):
            self._grid.layout.hidden_columns.append(columns)
        if self._struck.get(item.get(_TABLE + "default-cell-style-name")):
            self._struck_columns.append(columns)

    def _row(self, row: Element) -> None:
        grid, rows = self._grid, range(self._next_row, self._next_row + _times(row, "rows-repeated"))
        self._next_row, column = rows.stop, 1
        cells: dict[int, str] = {}
        for cell in row:
            columns = range(column, column + _times(cell, "columns-repeated"))
            column = columns.stop
            style = cell.get(_TABLE + "style-name") or row.get(_TABLE + "default-cell-style-name")
            by_style = (
                self._struck.get(style, False) if style else any(columns.start in each for each in self._struck_columns)
            )
            text, struck = self._value(cell, by_style)
            if not text.strip() or local_name(cell.tag) == "covered-table-cell":
                continue
            self._budget.require(len(rows) * (len(cells) + len(columns)))
            cells |= dict.fromkeys(columns, text)
            if struck:
                grid.layout.struck.update((number, each) for number in rows for each in columns)
            down, across = _times(cell, "rows-spanned") - 1, _times(cell, "columns-spanned") - 1
            if down or across:
                grid.merges += [((number, columns.start), (number + down, columns.start + across)) for number in rows]
        for number in rows if cells else ():
            grid.add_row(number, dict(cells), _is_hidden(row))

    def _value(self, cell: Element, struck: bool) -> tuple[str, bool]:
        kind = cell.get(_OFFICE + "value-type")
        paragraphs = [item for item in cell if local_name(item.tag) == "p"]
        runs = [run for item in paragraphs for run in (("\n", False), *self._runs(item, struck))]
        shown, in_part = unstruck(runs[1:])
        if "error" in cell.attrib.values():
            return shown, struck
        if kind in ("float", "percentage", "currency"):
            return number_text(float(cell.attrib[_OFFICE + "value"])), struck
        if kind == "boolean":
            return "yes" if cell.get(_OFFICE + "boolean-value") == "true" else "no", struck
        if kind == "date":
            return cell.attrib[_OFFICE + "date-value"].replace("T", " "), struck
        if _TABLE + "formula" in cell.attrib and not (kind or paragraphs):
            return UNCALCULATED, struck
        return (shown, in_part) if paragraphs else (cell.get(_OFFICE + "string-value", ""), struck)

    def _runs(self, item: Element, struck: bool) -> Iterator[tuple[str, bool]]:
        struck = self._struck.get(attribute(item, "style-name"), struck)
        yield " " if local_name(item.tag) in ("s", "tab", "line-break") else item.text or "", struck
        for child in item:
            yield from self._runs(child, struck)
            yield child.tail or "", struck


def _times(item: Element, what: str) -> int:
    return max(int(item.get(f"{_TABLE}number-{what}", 1)), 1)


def _is_hidden(item: Element) -> bool:
    return item.get(_TABLE + "visibility", "visible") != "visible"
