"""The sheets of a workbook in Excel's older format."""

import io
from typing import Any

import xlrd

from assistant.files.grid import Budget, Grid, Layout, number_text, unstruck


class Xls:
    def __init__(self, contents: bytes, budget: Budget) -> None:
        self._budget = budget
        self._book = xlrd.open_workbook(
            file_contents=contents, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.names: list[str] = self._book.sheet_names()

    def sheet(self, name: str) -> Grid:
        sheet = self._book.sheet_by_name(name)
        grid = Grid(Layout(name, bool(sheet.visibility)), self._budget)
        grid.layout.hidden_columns = [range(i + 1, i + 2) for i, info in sheet.colinfo_map.items() if info.hidden]
        grid.merges = [((top + 1, left + 1), (bottom, right)) for top, bottom, left, right in sheet.merged_cells]
        for row in range(sheet.nrows):
            cells = {}
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    text, struck = unstruck(self._runs(sheet, row, column))
                    if text.strip():
                        cells[column + 1] = text
                    if struck:
                        grid.layout.struck.add((row + 1, column + 1))
            grid.add_row(row + 1, cells, row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))
        self._book.unload_sheet(name)
        return grid

    def _runs(self, sheet: Any, row: int, column: int) -> list[tuple[str, bool]]:
        cell = sheet.cell(row, column)
        text = self._text(cell.ctype, cell.value)
        starts = [
            (0, self._book.xf_list[cell.xf_index].font_index),
            *sheet.rich_text_runlist_map.get((row, column), ()),
        ]
        ends = [*(start for start, _ in starts[1:]), len(text)]
        return [
            (text[start:end], bool(self._book.font_list[font].struck_out))
            for (start, font), end in zip(starts, ends, strict=True)
        ]

    def _text(self, kind: int, value: Any) -> str:
        if kind == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[value])
        if kind == xlrd.XL_CELL_BOOLEAN:
            return "yes" if value else "no"
        if kind == xlrd.XL_CELL_DATE and 0 <= value < 2_900_000:
            return str(xlrd.xldate_as_datetime(value, self._book.datemode))
        return value if isinstance(value, str) else number_text(float(value))
