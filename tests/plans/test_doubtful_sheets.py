"""A plan's sheet as people really keep it. Doubt never turns into less help, and is named by cell."""

import csv
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.plans.units import written
from tests.plans.workbooks import FORMATS, workbook

pytestmark = pytest.mark.lowest
every_workbook = pytest.mark.parametrize("kind", FORMATS)
every_format = pytest.mark.parametrize("kind", ["csv", *FORMATS])

HEADER = ["Code", "Ambulance", "First Responder"]
BOTH_HOT = "ALS ambulance, lights and siren; first responder, lights and siren"
ALS_HOT = "ALS ambulance, lights and siren"
BLS_COLD = "BLS ambulance, no lights or siren"


def run_import(emd, kind, rows, **layout):
    if kind == "csv":
        with Path("book.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        workbook(kind, rows, **layout)
    return emd("plan", "import", f"book.{kind}", "-o", "out.yaml", "--json")


def gets(*codes):
    responses = (load_agency("out.yaml").plan.lookup(code).response for code in codes)
    return [(written(response.units), response.basis) for response in responses]


def refusal(run):
    assert (run.status, Path("out.yaml").exists()) == (1, False)
    return run.err


@every_format
def test_an_error_cell_stops_the_import(emd, kind):
    rows = [HEADER, ["6-D-1", "ALS hot", "#REF!"], ["6-C-1", "#N/A", "hot"], ["#REF!", "ALS hot", "hot"]]
    said = refusal(run_import(emd, kind, rows))
    assert "C2 holds the error #REF!; B3 holds the error #N/A; A4 holds the error #REF!" in said


@pytest.mark.parametrize("error", ["#NV", "#¡REF!", "#NAME?", "#DIV/0!", "Err:502", "#####"])
def test_any_spreadsheets_error_is_one_even_in_the_header(emd, error):
    rows = [["Code", "Ambulance", error], ["6-D-1", "ALS hot", "x"]]
    assert f"C1 holds the error {error}" in refusal(run_import(emd, "csv", rows))


def test_a_formula_with_no_result_is_not_an_empty_cell(emd):
    rows = [HEADER, ["6-D-1", "ALS hot", "hot"], ["6-D-2", "ALS hot", "=C2"]]
    assert "C3 holds a formula" in refusal(run_import(emd, "xlsx", rows))


def test_a_queried_no_is_not_a_no(emd):
    assert "'no?' (row 2)" in refusal(run_import(emd, "csv", [HEADER, ["6-D-1", "ALS hot", "no?"]]))


@every_workbook
def test_a_merged_cell_speaks_for_every_unit_and_row_that_it_covers(emd, kind):
    rows = [
        ["Our plan"],
        HEADER,
        ["Delta"],
        ["6-D-1", "ALS hot"],
        ["6-D-2"],
        ["6-D-3", "ALS ambulance hot; engine hot"],
    ]
    run = run_import(emd, kind, rows, merged=["A1:C1", "A3:C3", "B4:C5", "B6:C6"])
    assert run.status == 0, run.err
    assert gets("6D1", "6D2", "6D3") == [(BOTH_HOT, "policy")] * 3


def test_an_empty_cell_among_written_noes_is_not_policy(emd):
    run = run_import(emd, "csv", [HEADER, ["6-D-1", "ALS hot", ""], ["6-C-1", "ALS hot", "no"]])
    assert [item["cells"] for item in run.of("blank")] == [["C2"]]
    assert gets("6D1", "6C1") == [(ALS_HOT, "assumed"), (ALS_HOT, "policy")]


@pytest.mark.parametrize(
    ("header", "merged", "row"),
    [
        ([["Code", "Response", ""], ["", "Ambulance", "First Responder"]], ["A1:A2", "B1:C1"], ["ALS hot", "hot"]),
        ([["", "Response", ""], HEADER], ["B1:C1"], ["ALS hot", "hot"]),
        ([["Code", "Ambulance", "", "Engine"], ["", "Service", "Mode", "Response"]], ["B1:C1"], ["ALS", "hot", "hot"]),
        ([["", "Ambulance", "", "Engine"], ["Code", "Service", "Mode", "Mode"]], ["B1:C1"], ["ALS", "hot", "hot"]),
        ([["Code", "Ambulance", "", "Engine"], ["", "BLS", "ALS", ""]], ["B1:C1", "D1:D2"], ["no", "hot", "hot"]),
    ],
)
@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_header_may_take_two_rows(emd, kind, header, merged, row):
    run = run_import(emd, kind, [["Run cards"], *header, ["6-D-1", *row]], merged=[_lower(each) for each in merged])
    assert run.status == 0, run.err
    assert gets("6D1") == [(BOTH_HOT, "policy")]


def _lower(cells):
    return cells.replace("2", "3").replace("1", "2")


@every_workbook
def test_a_hidden_or_struck_row_is_named_and_can_only_add_help(emd, kind):
    rows = [
        HEADER,
        ["10-D", "ALS hot", "hot"],
        ["10-C-1", "BLS cold", "no"],  # hidden
        ["~~10-A-1~~", "BLS cold", "no"],
        ["17-A", "BLS cold", "no"],
        ["17-A-2G", "ALS hot", "no"],  # hidden
        ["17-A-1", "~~BLS cold~~ ALS hot", "no"],
        ["~~17-A-3~~", "~~ALS hot~~", "~~hot~~"],
        ["17-A-3", "BLS cold", "no"],
    ]
    run = run_import(emd, kind, rows, hidden_rows=[3, 6], hidden_columns=[3])
    assert [(item["row"], item["used"]) for item in run.of("hidden")] == [(3, False), (6, True)]
    struck = [(item["cells"], item["used"]) for item in run.of("struck")]
    assert struck == [(["A4"], False), (["B7"], True), (["A8", "B8", "C8"], False)]
    assert run.of("imported")[0]["hidden"] == ["column C (First Responder)"]
    assert gets("10C1", "10A1") == [(BOTH_HOT, "fallback")] * 2
    assert gets("17A2G", "17A1", "17A3") == [(ALS_HOT, "assumed"), (ALS_HOT, "assumed"), (BLS_COLD, "policy")]


@pytest.mark.parametrize(("kind", "number"), [("csv", "3.10E+02"), ("csv", "310"), *((kind, 310) for kind in FORMATS)])
def test_an_echo_that_became_a_number_stops_the_import(emd, kind, number):
    said = refusal(run_import(emd, kind, [HEADER, ["31-D-1", "ALS hot", "no"], [number, "ALS hot", "hot"]]))
    assert f"A3 holds the number {number}, which was probably 31-E-1" in said


def test_a_cell_with_several_codes_is_not_taken_for_its_first(emd):
    codes = ["6D01 Not alert", "6-D-2 to 4", "6-C-1, 6-C-2", "6-E-1 and 6-D-3"]
    run = run_import(emd, "csv", [HEADER, *([code, "ALS hot", "hot"] for code in codes)])
    assert [item["row"] for item in run.of("unused")] == [3, 4, 5]
    assert gets("6D1") == [(BOTH_HOT, "policy")]


def test_utf7_is_read(emd):
    text = "Code,Note,Ambulance\n6+AC0-D+AC0-1,+ACI-Gray, sweaty+ACI-,ALS hot\n"
    Path("plan.csv").write_text(text, encoding="ascii")
    assert emd("plan", "import", "plan.csv", "-o", "out.yaml").status == 0
    assert load_agency("out.yaml").plan.lookup("6D1").response.note == "Gray, sweaty"
