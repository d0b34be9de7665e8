"""An xlsx workbook's sheets, streamed.

openpyxl reads the number formats and dates. Its worksheets do not serve: the streaming one cannot tell of merged or
hidden cells, and the other makes an object for each cell that a merge covers.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from assistant.files.grid import UNCALCULATED, Budget, Grid, Layout, column_number, number_text, unstruck
from assistant.files.zipped_xml import attribute, elements, local_name

_ON = ("1", "true")
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_column = lru_cache(maxsize=None)(column_number)

Runs = list[tuple[str, bool | None]]  # pieces of text, and whether each is struck; None follows the cell's style


class _Style(NamedTuple):
    struck: bool = False
    date: bool = False


class Xlsx:
    def __init__(self, archive: ZipFile, budget: Budget) -> None:
        self._archive, self._budget = archive, budget
        self._members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        links = {
            link.get("Id"): (link.get("Type", "").rpartition("/")[2], posixpath.join("/xl", link.get("Target", "")))
            for link in self._read("xl/_rels/workbook.xml.rels", "Relationship")
        }
        parts = {"styles": "xl/styles.xml", "sharedStrings": "xl/sharedStrings.xml"} | dict(links.values())
        self._sheets: dict[str, tuple[str, bool]] = {}
        self._epoch: datetime = WINDOWS_EPOCH
        for item in self._read("xl/workbook.xml", "sheet", "workbookPr"):
            if item.get("date1904") in _ON:
                self._epoch = MAC_EPOCH
            elif (link := links.get(attribute(item, "id"))) and link[0] == "worksheet":
                self._sheets[item.attrib["name"]] = (link[1], item.get("state", "visible") != "visible")
        self.names = list(self._sheets)
        self._styles = self._read_styles(parts["styles"])
        self._strings = [_text(item) for item in self._read(parts["sharedStrings"], "si", optional=True)]

    def _read(self, part: str, *names: str, optional: bool = False) -> Iterator[Element]:
        key = posixpath.normpath(part).lstrip("/").lower()
        return iter(()) if optional and key not in self._members else elements(self._archive, self._members[key], names)

    def _read_styles(self, part: str) -> dict[str | None, _Style]:
        found = {
            local_name(item.tag): list(item) for item in self._read(part, "numFmts", "fonts", "cellXfs", optional=True)
        }
        formats = {str(id): code for id, code in BUILTIN_FORMATS.items()}
        formats |= {item.get("numFmtId", ""): item.get("formatCode", "") for item in found.get("numFmts", ())}
        struck = {str(id) for id, font in enumerate(found.get("fonts", ())) if _is_struck(font)}
        return {
            str(id): _Style(item.get("fontId") in struck, is_date_format(formats.get(item.get("numFmtId", ""), "")))
            for id, item in enumerate(found.get("cellXfs", ()))
        }

    def sheet(self, name: str) -> Grid:
        part, hidden = self._sheets[name]
        grid, number = Grid(Layout(name, hidden), self._budget), 0
        for item in self._read(part, "row", "col", "mergeCell"):
            kind = local_name(item.tag)
            if kind == "row":
                number = self._row(grid, item, int(item.get("r") or number + 1))
            elif kind == "mergeCell":
                left, top, right, bottom = range_boundaries(item.attrib["ref"])
                if left and top and right and bottom:
                    grid.merges.append(((top, left), (bottom, right)))
            elif item.get("hidden") in _ON:
                grid.layout.hidden_columns.append(range(int(item.attrib["min"]), int(item.attrib["max"]) + 1))
        return grid

    def _row(self, grid: Grid, row: Element, number: int) -> int:
        if "r" not in row.attrib and len(row) and (place := row[0].get("r")):
            number = coordinate_to_tuple(place)[0]
        cells, column, plain = {}, 0, _Style()
        for cell in row:
            place = cell.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            if not len(cell):
                continue
            style = self._styles.get(cell.get("s"), plain)
            text, struck = self._value(cell, style), style.struck
            if not isinstance(text, str):
                text, struck = unstruck([(piece, struck if own is None else own) for piece, own in text])
            if text.strip():
                cells[column] = text
                if struck:
                    grid.layout.struck.add((number, column))
        grid.add_row(number, cells, row.get("hidden") in _ON or row.get("ht") == "0")
        return number

    def _value(self, cell: Element, style: _Style) -> str | Runs:
        kind, space = cell.get("t", "n"), cell.tag[:-1]
        if kind == "inlineStr" and (inline := cell.find(space + "is")) is not None:
            return _text(inline)
        value = cell.findtext(space + "v")
        if not value:
            gives_empty_text = kind == "str" and value is not None
            return UNCALCULATED if cell.find(space + "f") is not None and not gives_empty_text else ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "yes" if value in _ON else "no"
        if kind != "n":
            return value
        try:
            return str(from_excel(float(value), self._epoch)) if style.date else number_text(float(value))
        except (ValueError, OverflowError):
            return value


def _is_struck(font: Element) -> bool:
    return any(local_name(item.tag) == "strike" and item.get("val", "1") in _ON for item in font)


def _text(item: Element) -> str | Runs:
    runs: Runs = []
    for child in item:
        if (kind := local_name(child.tag)) == "t":
            runs.append((_unescaped(child.text), None))
        elif kind == "r":
            font = child.find("{*}rPr")
            runs.append((_unescaped(child.findtext("{*}t")), None if font is None else _is_struck(font)))
    return runs[0][0] if len(runs) == 1 and runs[0][1] is None else runs


def _unescaped(text: str | None) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if text and "_x" in text else text or ""
