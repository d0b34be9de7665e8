import tracemalloc
import zipfile
from datetime import date

import pytest

from assistant.errors import EmdError
from assistant.files import grid
from assistant.files.delimited import MAX_LINE
from assistant.files.table import HEAD, guarded, open_table, tidy
from tests.plans.sheets import write_xlsx
from tests.plans.workbooks import FORMATS, workbook, write_ods

pytestmark = pytest.mark.lowest

TEXT = 'Code,Note\n10-D-2,"Café, upstairs"\n17-A-4,lift\n'
ROWS = [["Code", "Note"], ["10-D-2", "Café, upstairs"], ["17-A-4", "lift"]]


def read(path, **options):
    with open_table(path, **options) as table:
        return [[tidy(cell) for cell in cells] for _, cells in table]


def saved(tmp_path, data):
    path = tmp_path / "table.csv"
    path.write_bytes(data)
    return path


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        "Code;Note\n10-D-2;Café, upstairs\n17-A-4;lift".encode(),
        "sep=;\nCode;Note\n10-D-2;Café, upstairs\n17-A-4;lift\n\x1a".encode(),
        "Code\tNote\n10-D-2\tCafé, upstairs\n17-A-4\tlift\n".encode("utf-16"),
        '\n,\n Code , Note \n10-D-2 , "Café, upstairs" \n\n17-A-4,lift\n , \n'.encode(),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, data):
    assert read(saved(tmp_path, data)) == ROWS


def test_windows_text_may_show_itself_late(tmp_path):
    rows = read(saved(tmp_path, b"10-D-2,plain text\n" * (HEAD * 3) + "17-A-4,Café\n".encode("cp1252")))
    assert (len(rows), rows[-1]) == (HEAD * 3 + 1, ["17-A-4", "Café"])


@pytest.mark.parametrize("plain_rows", [0, HEAD * 3])
@pytest.mark.parametrize(
    ("sound", "garbled"),
    [("Café".encode(), b"Caf\xc3"), (b"Fall", "Падение".encode("cp1251")), (b"Caf\xe9", b"\x81")],
    ids=["damaged UTF-8", "Cyrillic", "no letter in Windows-1252"],
)
def test_text_that_would_be_garbled_is_refused_at_its_row(tmp_path, plain_rows, sound, garbled):
    path = saved(tmp_path, b"10-D-2,plain text\n" * plain_rows + b"17-A-4,%s\n17-A-3,%s\n" % (sound, garbled))
    with pytest.raises(EmdError, match=f"table.csv:{plain_rows + 2}: .*Save it as UTF-8"):
        read(path)


def test_rows_are_numbered_as_a_spreadsheet_shows_them(tmp_path):
    with open_table(saved(tmp_path, b'a,b\n\n1,"two\nlines"\n3,4\n')) as table:
        assert [number for number, _ in table] == [1, 3, 4]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x00\x00\x00\rIHDR" + bytes(range(1, 200)), "not a CSV, xlsx"),
        (b"<html><table><tr><td>10D2", "a web page"),
        (b"\xd0\xcf\x11\xe0rest", "Save it as xlsx or CSV"),
        (b"PK\x03\x04cut short", "not a readable xlsx"),
        (b'a,b\n1,"open\n2,x\n3,y\n', r":2: A quotation mark"),
        (b'a,b,c\n1,2,"open\n2,x,y\n3,y,z\n', r":2: A quotation mark"),
        (b'a,b,c\n1,"open,2\n2,"x",y\n', r":2: A quotation mark"),
        (b"a,b\n" + b"x," * MAX_LINE, ":2: A row is over the limit"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, data, cause):
    with pytest.raises(EmdError, match=cause):
        read(saved(tmp_path, data))


def test_a_workbook_gives_whole_numbers_and_fills_merged_cells(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"Plan": [["Card", "Level"], [17, "A"], ["", "B"]]}, merged="A2:A3")
    assert read(path) == [["Card", "Level"], ["17", "A"], ["17", "B"]]


def test_a_sheet_is_chosen_by_name_or_by_fit_and_never_by_guess(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"Cover": [["Our plan"]], "Plan": ROWS, "Blank": []})
    assert read(path, sheet="plan") == read(path, fits=lambda table: len(table.head) > 1) == ROWS
    with pytest.raises(EmdError, match="--sheet: Cover, Plan"):
        read(path)
    with pytest.raises(EmdError, match="Did you mean 'Plan'"):
        read(path, sheet="plans")


@pytest.mark.parametrize("kind", FORMATS)
def test_each_workbook_gives_text_numbers_and_dates_alike(tmp_path, monkeypatch, kind):
    monkeypatch.chdir(tmp_path)
    (row,) = read(workbook(kind, [["Café", 17, 2.5, "#N/A", date(2025, 3, 1)]]))
    assert (row[:4], row[4][:10]) == (["Café", "17", "2.5", "#N/A"], "2025-03-01")


@pytest.mark.parametrize(("kind", "stray"), [("xlsx", "XFD1048576"), ("ods", "XFD1048576"), ("xls", "IV4000")])
def test_memory_follows_the_filled_cells_and_not_the_corner(tmp_path, monkeypatch, kind, stray):
    monkeypatch.chdir(tmp_path)
    read(workbook(kind, ROWS))  # so that imports are not measured
    path = workbook(kind, ROWS, stray=stray, sheets=3)
    tracemalloc.start()
    with open_table(path, fits=lambda table: len(table.head) > 1) as table:
        *rows, (number, cells) = table
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert ([cells for _, cells in rows], table.cell_name(number, len(cells) - 1)) == (ROWS, stray)
    assert peak < 5_000_000


def test_a_merge_over_the_whole_sheet_costs_only_its_filled_cells(tmp_path):
    assert read(write_xlsx(tmp_path / "a.xlsx", {"Plan": ROWS}, merged="B2:XFD1048576"))[2] == ["17-A-4", ROWS[1][1]]


def test_the_limit_covers_every_sheet_together(tmp_path, monkeypatch):
    monkeypatch.setattr(grid, "MAX_CELLS", 10)
    path = write_xlsx(tmp_path / "a.xlsx", {"One": ROWS, "Two": ROWS})
    assert read(path, sheet="Two") == ROWS
    with pytest.raises(EmdError, match="limit of 10 filled cells"):
        read(path)


def test_a_cell_repeated_a_billion_times_is_refused_before_it_is_made(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="1000"><text:p>x</text:p></table:table-cell>'
    row = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    with pytest.raises(EmdError, match="filled cells"):
        read(write_ods(tmp_path / "a.ods", f"<table:table>{row}</table:table>"))


def test_a_strict_workbook_reads_like_any_other(tmp_path):
    usual = write_xlsx(tmp_path / "a.xlsx", {"Plan": ROWS})
    with zipfile.ZipFile(usual) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            for part in ("spreadsheetml", "officeDocument"):
                text = text.replace(f"schemas.openxmlformats.org/{part}/2006", f"purl.oclc.org/ooxml/{part}")
            new.writestr(name, text)
    assert read(tmp_path / "b.xlsx") == ROWS


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@x", "'=1", "'quoted'"])
def test_a_guard_comes_off_again(text):
    assert guarded(text) == f"'{text}"
    assert tidy(guarded(text)) == text
