"""Counting calls never guesses."""

from datetime import date
from pathlib import Path

import pytest

from tests.plans.workbooks import FORMATS, workbook

pytestmark = pytest.mark.lowest


def counted(emd, table, *options):
    if isinstance(table, str):
        Path("calls.csv").write_text(table.replace("|", "\n"), encoding="utf-8")
    return emd("compare", "calls.csv" if isinstance(table, str) else table, "--agency", "merced", "--json", *options)


def calls(run):
    assert run.status == 0, run.err
    return run.of("mix")[0]["calls"], run.of("mix")[0]["compared"]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Month,Code,Responses|Jan,6D1,30|Jan,5A1,20|Feb,6D1,7|Feb,5A1,3", 60),
        ("Month,Code,Call Count 2025|2025-03-01,6D1,30|2025-03-01,5A1,20", 50),
        ("Hour,Code,Calls|08:00,6D1,30|09:00,6D1,20", 50),
        ("Code,Jan,Feb,Total|6D1,10,20,30|5A1,15,5,20", 50),
        ("Code,Calls,% of calls|6D1,30,60|5A1,20,40", 50),
        ("Code,Calls|6D1,1.30E+02|5A1,2.4E+01|5A2,-", 154),
        ("Printed today|" * 45 + "Code,Calls|6D1,30|5A1,20", 50),
        ("Printed today|" * 45 + "Nature,Runs|6D1,30|5A1,20", 50),
        ("Code,Calls|Breathing,|6D1,30|5A1,20|Source: our CAD,", 50),
        ("Incident,Type|1,06D01 Breathing|2,5A1 - Back|3,Falls (17-A-2G)|4,17-A-2-G Fall", 4),
        ('Incident,Code|1,="06E01"|2,\'06D01', 2),
        ("Incident,Address,Type|1,12 E 5 Street,06D01 Breathing|2,9 A 1 Court,5A1 Back", 2),
        ("Time,Code,Minutes|10:31,6D1,45|10:52,6D1,38", 2),
        ("Time,Code,Unit|10:31,6D1,M1|Printed by CAD on Monday", 1),
        ("Code,Station,Priority|6D1,4,1|5A1,12,3", 2),
    ],
    ids=lambda value: str(value)[-40:],
)
def test_a_clear_table_is_counted(emd, table, expected):
    assert calls(counted(emd, table)) == (expected, expected)


@pytest.mark.parametrize(
    ("table", "option", "expected"),
    [
        ("Incident,Time,Code,Total|1,10:31,6D1,45|2,10:52,5A1,38", "none", 2),
        ("Incident,Code,Count|7001,6D1,2|7002,5A1,3", "none", 2),
        ("Unit,Code,Total|M1,6D1,45|M2,6D1,38", "none", 2),
        ("Month,Code,Dispatched|Jan,6D1,30|Feb,6D1,20|Mar,6D1,5", "Dispatched", 55),
        ("Date,Code,Llamadas|2025-03-01,6D1,30|2025-03-01,5A1,20", "Llamadas", 50),
        ("Code,Number|6D1,30|5A1,20", "Number", 50),
        ("Jan,6D1,30|Feb,6D1,20|Mar,6D1,5", "C", 55),
        ("Code,Calls,|,Day,Night|6D1,30,4|5A1,20,", "Calls Day+Calls Night", 54),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_column_that_may_be_a_count_is_asked_about(emd, table, option, expected):
    run = counted(emd, table)
    assert run.status == 1 and (f'--count "{option}"' in run.err or f"--count {option}" in run.err)
    assert calls(counted(emd, table, "--count", option)) == (expected, expected)


@pytest.mark.parametrize(
    ("table", "rows"),
    [
        ("Code,Calls|6D1,30|6D2,15|6 Total,45|5A1,5|Subtotal,5|Grand Total,50", [4, 6, 7]),
        ("Name,Code,Calls|Breathing,6D1,30|Back,5A1,20|Total for 2025,,50", [4]),
        ("Code,Month,Calls|6D1,Jan,30|6D1,Feb,20|6D1 Total,,50", [4]),
        ("Code,Month,Calls|6D1,Jan,30|6D1,Feb,20|6D1,Total,50", [4]),
        ("Code,Calls|6D1,30|5A1,20|,50", [4]),
        ("Row Labels,Calls|6 Breathing,45|6D1,30|6D2,15|Card 5,5|5A1,5", [2, 5]),
        ("Incident,Code|" + "7,6D1|" * 50 + "Total: 50,", [52]),
    ],
    ids=range(7),
)
def test_totals_are_left_out_and_named(emd, table, rows):
    run = counted(emd, table)
    assert (calls(run), [item["row"] for item in run.of("total_row")]) == ((50, 50), rows)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_merged_count_is_counted_once_and_given_to_no_code_by_guess(emd, kind):
    rows = [["Day", "Code", "Calls"], [date(2025, 3, 1), "6D1", 30], ["", "6D2"], ["", "5A1", 20], ["", "~~5A2~~", 1]]
    run = counted(emd, workbook(kind, rows, merged=["C2:C3"], hidden_rows=[4]))
    assert calls(run) == (51, 21)
    assert [(item["value"], item["calls"]) for item in run.of("left_out")] == [("6D1 + 6D2", 30)]
    assert (run.of("mix")[0]["hidden_rows"], run.of("mix")[0]["struck_rows"]) == ([4], [5])


@pytest.mark.parametrize("kind", FORMATS)
def test_a_code_that_the_spreadsheet_spoiled_is_left_out_with_its_cause(emd, kind):
    rows = [["Incident", "Code"], *enumerate([90, 310, 911, "#N/A", "6D1"], 1)]
    left_out = {item["value"]: item["reason"] for item in counted(emd, workbook(kind, rows)).of("left_out")}
    assert left_out == {"90": "mangled", "310": "mangled", "911": "not_a_code", "#N/A": "error"}


def test_an_error_in_place_of_a_count_names_its_cell(emd):
    assert "Cell B3 holds the error #DIV/0!" in counted(emd, "Code,Calls|6D1,30|5A1,#DIV/0!").err
