"""The same small workbook as xlsx, xls or ods. In a cell, ~~text~~ is struck through, and #REF! or #N/A is an error."""

import zipfile
from datetime import date
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter, range_boundaries

FORMATS = ("xlsx", "xls", "ods")
ERRORS = {"#REF!": 0x17, "#N/A": 0x2A}


def workbook(kind, rows, merged=(), hidden_rows=(), hidden_columns=(), stray=None, sheets=1):
    """`stray` is the place of one more cell. Sheets after the first have only that cell."""
    cells = {(r, c): value for r, row in enumerate(rows, 1) for c, value in enumerate(row, 1) if value != ""}
    far = {coordinate_to_tuple(stray): "x"} if stray else {}
    path = Path(f"book.{kind}")
    write = {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind]
    merges = [range_boundaries(each) for each in merged]
    write(path, [cells | far, *[far] * (sheets - 1)], merges, hidden_rows, hidden_columns)
    return path


def _pieces(text):
    return [(piece, bool(index % 2)) for index, piece in enumerate(text.split("~~")) if piece]


def _xlsx(path, sheets, merges, hidden_rows, hidden_columns):
    book = openpyxl.Workbook()
    for number, cells in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for place, value in cells.items():
            cell, pieces = sheet.cell(*place), _pieces(value) if isinstance(value, str) else [(value, False)]
            if len(pieces) > 1:
                cell.value = CellRichText([TextBlock(InlineFont(strike=struck), text) for text, struck in pieces])
            else:
                cell.value, cell.font = pieces[0][0], Font(strike=pieces[0][1])
    for left, top, right, bottom in merges:
        book.active.merged_cells.add(f"{get_column_letter(left)}{top}:{get_column_letter(right)}{bottom}")
    for row in hidden_rows:
        book.active.row_dimensions[row].hidden = True
    for column in hidden_columns:
        book.active.column_dimensions[get_column_letter(column)].hidden = True
    book.save(path)


def _xls(path, sheets, merges, hidden_rows, hidden_columns):
    book = xlwt.Workbook()
    styles = {False: xlwt.easyxf(), True: xlwt.easyxf("font: struck_out on")}
    for number, cells in enumerate(sheets):
        sheet = book.add_sheet(f"Sheet{number}")
        for (row, column), value in cells.items():
            if value in ERRORS:
                sheet.row(row - 1).set_cell_error(column - 1, ERRORS[value])
            elif not isinstance(value, str):
                style = xlwt.easyxf(num_format_str="M/D/YY" if isinstance(value, date) else "General")
                sheet.write(row - 1, column - 1, value, style)
            elif len(pieces := _pieces(value)) > 1:
                sheet.write_rich_text(row - 1, column - 1, [(text, styles[struck].font) for text, struck in pieces])
            else:
                sheet.write(row - 1, column - 1, pieces[0][0], styles[pieces[0][1]])
    first = book.get_sheet(0)
    for left, top, right, bottom in merges:
        first.merge(top - 1, bottom - 1, left - 1, right - 1)
    for row in hidden_rows:
        first.row(row - 1).hidden = True
    for column in hidden_columns:
        first.col(column - 1).hidden = True
    book.save(path)


def _ods(path, sheets, merges, hidden_rows, hidden_columns):
    spans = {(top, left): (bottom - top + 1, right - left + 1) for left, top, right, bottom in merges}
    tables = ""
    for number, cells in enumerate(sheets):
        tables += f'<table:table table:name="Sheet{number}">'
        tables += "".join(f"<table:table-column{_hiding(column in hidden_columns)}/>" for column in range(1, 9))
        for row, gap in _with_gaps({row for row, _ in cells}):
            tables += (
                f'<table:table-row table:number-rows-repeated="{gap}"><table:table-cell/></table:table-row>' * bool(gap)
            )
            tables += f"<table:table-row{_hiding(row in hidden_rows)}>"
            for column, gap in _with_gaps({column for each, column in cells if each == row}):
                tables += f'<table:table-cell table:number-columns-repeated="{gap}"/>' * bool(gap)
                tables += _ods_cell(cells[row, column], *spans.get((row, column), (1, 1)))
            tables += "</table:table-row>"
        tables += "</table:table>"
    write_ods(path, tables)


def _hiding(hidden):
    return ' table:visibility="collapse"' * hidden


def _with_gaps(numbers):
    numbers = sorted(numbers)
    return [(number, number - before - 1) for before, number in zip([0, *numbers], numbers, strict=False)]


def _ods_cell(value, down, across):
    start = f'<table:table-cell table:number-rows-spanned="{down}" table:number-columns-spanned="{across}"'
    if isinstance(value, date):
        return f'{start} office:value-type="date" office:date-value="{value}"/>'
    if not isinstance(value, str):
        return f'{start} office:value-type="float" office:value="{value}"/>'
    pieces = _pieces(value)
    text = "".join(
        f'<text:span text:style-name="struck">{escape(text)}</text:span>' if struck and pieces[1:] else escape(text)
        for text, struck in pieces
    )
    style = ' table:style-name="struck"' * all(struck for _, struck in pieces)
    return f'{start}{style} office:value-type="string"><text:p>{text}</text:p></table:table-cell>'


def write_ods(path, tables):
    names = ("office", "table", "text", "style")
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)
    struck = (
        '<style:style style:name="struck"><style:text-properties style:text-line-through-style="solid"/></style:style>'
    )
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{struck}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return path
