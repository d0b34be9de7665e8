import csv
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.agency.response import Unit
from assistant.codes import Level
from assistant.home import user_folder
from tests.calls import AGENCIES
from tests.plans.sheets import look_again, write_xlsx

HOT = (Unit("ambulance", "ALS", "hot"), Unit("first_responder", None, "hot"))
MIXED = (Unit("ambulance", "ALS", "cold"), Unit("first_responder", None, "hot"))
COLD = (Unit("ambulance", "ALS", "cold"), Unit("first_responder", None, "cold"))
ENGINE = (Unit("first_responder", None, "cold"),)
OPTIONS = ("--unit", "ALS ambulance=Medic", "--unit", "first responder=Pumper")
WORDS = ("--word", "Code 1=cold", "--word", "Code 3=hot")
RUN_SHEET = """\
Example County run sheet,,,,,,
Card,Level,Determin.,Suffix,Description,Medic,Pumper
Falls,,,,,,
17,A,1,,NOT DANGEROUS body area with deformity,Code 1,Code 1
17,A,2,,Not dangerous body area,Code1,code 1
17,A,2,g,Not dangerous body area - On the ground,Code 1,Code 3
17,A,3,,NON-RECENT (>6hrs) injuries,Code 1,Code 1
17,A,3,,NON-RECENT (>6hrs) injuries,Code 1,Code 3
17,A,4,,PUBLIC ASSIST (no injuries),N/A,Code 1
17,B,0,,Override,Code 1,Code 3
17,B,1,,POSSIBLE DANGEROUS body area,Code 1,Code 3
17,B,1,,POSSIBLE DANGEROUS body area,Code 1,Code 3
17,B,2,,SERIOUS hemorhage,Code 3,Code 3
17,B,3,,Unknown status/Other codes not applicable,Code 1,Code 1
17,D,1,,EXTREME FALL (> 30ft/10m),Code 3,Code 3
17,D,2,,Arrest,N/A,Code 3
17,D,3,,Unconscious,,
27,A,1g,,Non-recent peripheral wounds - Gunshot,Code 1,Code 3
27,A,1,s,Non-recent peripheral wounds - Stab,Code 1,Code 1
9,Omega,1,y,Expected death unquestionable - DNR,N/A,Code 1
26,Omega,49,,Boils,Code 1,Code 1
52,B,1,,Fire alarm,N/A,Code 3
GRASFIRE,,,,Grass fire,,Ask the chief
"""


def imported(emd, text, *options):
    Path("plan.csv").write_text(text, encoding="utf-8")
    run = emd("plan", "import", "plan.csv", "-o", "out.yaml", "--json", *options)
    assert run.status == 0, run.err
    return run, load_agency("out.yaml").plan


def sent(plan, code):
    response = plan.lookup(code).response
    return response.units, response.basis


def test_a_run_sheet_gives_its_own_rows_and_more_help_where_it_is_unclear(emd):
    run, plan = imported(emd, RUN_SHEET, *OPTIONS, *WORDS)
    expected = {
        "17A1": (COLD, "policy"),
        "17A2": (COLD, "policy"),
        "17A2G": (MIXED, "policy"),
        "17A3": (MIXED, "assumed"),  # two rows conflict
        "17A4": (ENGINE, "policy"),
        "17B0": (MIXED, "policy"),
        "17B3": (HOT, "fallback"),  # the sheet's B-3 is not a fall down stairs
        "17B4": (COLD, "assumed"),  # but it is our B-4
        "17D2": (HOT, "fallback"),
        "27A1S": (COLD, "policy"),
        "27A1G": (MIXED, "policy"),
        "27A1": (MIXED, "assumed"),
        "9O1y": (ENGINE, "policy"),
        "9O1x": (HOT, "fallback"),  # one suffix's row does not take the ambulance from another
    }
    assert {code: sent(plan, code) for code in expected} == expected
    found = plan.lookup("17A2").response
    assert (found.summary, found.citation) == ("Medic Code 1, Pumper Code 1", "plan.csv row 5")

    assert [(item["code"], item["matches"]) for item in run.of("disagrees")] == [("17-B-3", "17-B-4")]
    assert [(item["rows"], item["kept"]) for item in run.of("conflict")] == [([7, 8], 8)]
    assert [item["row"] for item in run.of("unused")] == [3, 12, 16, 17, 21, 22, 23]
    assert [item["code"] for item in run.of("no_ambulance")] == ["9-O-1Y", "17-A-4"]
    missing = {item["code"] for item in run.of("no_row")}
    assert {"17-B-4", "17-D-2", "17-D-3", "10-D-1"} <= missing and "17-A-1" not in missing


def test_rows_for_extra_codes_turn_them_on_and_survive_an_export(emd):
    text = "Code,Description,Units\n6D1,,ALS hot\n26O7,Constipation,BLS cold\n11A1f,,BLS cold\n1A3,Hiccups,BLS cold\n"
    run, plan = imported(emd, text)
    assert (run.of("imported")[0]["extra_codes"], load_agency("out.yaml").extra_codes) == ([11, 26], (11, 26))
    assert (sent(plan, "26O7")[1], sent(plan, "1A3")[1]) == ("policy", "fallback")
    assert "26-O-7,Constipation" in emd("plan", "export", "--agency", "out.yaml").out
    Path("calls.csv").write_text("Code\n26O07\n06D05\n", encoding="utf-8")
    assert emd("compare", "calls.csv", "--agency", "merced", "--json").of("mix")[0]["compared"] == 2


def test_an_imported_plan_passes_the_check(emd):
    imported(emd, RUN_SHEET, *OPTIONS, *WORDS)
    card = load_agency().deck.roots[0] / "cards" / "17-falls.yaml"
    run = emd("check", card, "--agency", "out.yaml")
    assert run.status == 0 and "Passed: cards 1" in run.out, run.out


def test_a_workbook_imports_like_its_csv(emd):
    rows = [[int(cell) if cell.isdecimal() else cell for cell in row] for row in csv.reader(RUN_SHEET.splitlines())]
    write_xlsx(Path("plan.xlsx"), {"Cover": [["Our plan"]], "Rows": rows})
    same = ("--id", "x", "--policy", "Plan", *OPTIONS, *WORDS)
    imported(emd, RUN_SHEET, *same)
    assert emd("plan", "import", "plan.xlsx", "-o", "book.yaml", *same).status == 0
    assert Path("book.yaml").read_bytes() == Path("out.yaml").read_bytes()


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (RUN_SHEET, OPTIONS, "'Code 1' (row 4), 'Code 3' (row 6). Give each as --word"),
        (RUN_SHEET, WORDS, "'Pumper' seems to say how a unit goes"),
        (RUN_SHEET, ("--unit", "ambulance=Medik"), "Did you mean 'Medic'?"),
        (RUN_SHEET, ("--unit", "Medic"), "should be UNIT=COLUMN"),
        (RUN_SHEET, ("--word", "Code 1=slow"), "should be WORD=MEANING"),
        ("Old,New,Units\n17A3,17A4,fire\n", (), "'Old', 'New'. Choose with --code"),
        ("Code,Crew\n17A3,two\n", (), "--unit"),
        ("Card,Level,Which,Units\n17,A,4,fire\n", (), "--number"),
        ("Code,Units\n17A4,fire\n", (), "No usable row sends an ambulance"),
        ("Code,Units,Basis\n17A4,ALS,polcy\n", (), "plan.csv:2: Unknown basis 'polcy'. Did you mean 'policy'?"),
    ],
    ids=range(10),
)
def test_what_is_unclear_stops_the_import_and_names_the_option(emd, text, options, message):
    Path("plan.csv").write_text(text, encoding="utf-8")
    run = emd("plan", "import", "plan.csv", "-o", "out.yaml", *options)
    assert (run.status, list(Path().glob("*.yaml"))) == (1, [])
    assert message in run.err


def test_levels_and_an_agencys_own_names_for_responses(emd):
    text = "Code,Response\nDelta,P1\n17-A,P3\n17-A-2G,P1\n"
    _, plan = imported(emd, text, "--word", "P1=ALS ambulance hot; first responder hot", "--word", "P3=BLS cold")
    assert sent(plan, "10D2") == sent(plan, "17A2G") == (HOT, "policy")
    assert sent(plan, "17A2") == ((Unit("ambulance", "BLS", "cold"),), "policy")
    assert plan.lookup("17A1").response.summary == "P3"


def test_a_unit_may_have_one_column_for_its_service_and_one_for_its_mode(emd):
    text = "Code,Ambulance service,Ambulance mode,First responder\n10D1,ALS,hot,x\n10A1,BLS,cold,\n10C1,ALS,N/A,\n"
    _, plan = imported(emd, text)
    assert sent(plan, "10D1")[0] == (Unit("ambulance", "ALS", "hot"), Unit("first_responder"))
    assert sent(plan, "10A1")[0] == (Unit("ambulance", "BLS", "cold"),)
    assert sent(plan, "10C1")[0] == (Unit("ambulance", "ALS"),)


LEGACY = "Code,Description,Units\n17A2,Non-recent injuries,BLS cold\n17A3,Public assist,fire\n17D3,Not alert,ALS hot\n"


def test_a_legacy_sheet_is_recognized_and_applied_by_meaning(emd):
    run, plan = imported(emd, LEGACY)
    assert run.of("imported")[0]["edition"] == "legacy"
    assert sent(plan, "17A3") == ((Unit("ambulance", "BLS", "cold"),), "policy")
    assert sent(plan, "17A4") == ((Unit("fire"),), "policy")


def test_a_legacy_sheet_called_current_still_sends_an_ambulance_to_the_injured(emd):
    run, plan = imported(emd, LEGACY, "--edition", "current")
    assert len(run.of("disagrees")) == 3
    assert sent(plan, "17A3") == ((Unit("ambulance", "BLS", "cold"),), "assumed")


def test_another_agency_lends_its_rules_but_no_rows(emd):
    _, plan = imported(emd, LEGACY, "--extends", "san-joaquin-2023")
    assert load_agency("out.yaml").rules.timed.item.default_after == 120
    assert sent(plan, "10D1") == ((Unit("ambulance", "ALS", "hot"),), "fallback")


def test_nothing_is_replaced_unasked(emd):
    Path("plan.csv").write_text(LEGACY, encoding="utf-8")
    Path("mine.yaml").write_text("precious", encoding="utf-8")
    for command in (("import", "plan.csv"), ("new", "mine"), ("export",)):
        assert "--force" in emd("plan", *command, "-o", "mine.yaml").err
    assert "shipped" in emd("plan", "import", "plan.csv", "--id", "merced", "--force").err
    assert Path("mine.yaml").read_text(encoding="utf-8") == "precious"
    assert emd("plan", "import", "plan.csv", "-o", "mine.yaml", "--force").status == 0
    assert load_agency("mine.yaml").id == "mine"


def answers(plan):
    for number in plan.deck.numbers:
        card = plan.deck.card(number)
        codes = [("current", item.code) for item in card.determinants] + [("legacy", code) for code in card.legacy]
        for edition, code in [*codes, *(("current", f"{level.letter}-0") for level in Level)]:
            for suffix in ("", "Q", *(item.letter for item in card.suffixes)):
                yield edition, number, code, suffix, plan.lookup(f"{number}-{code}{suffix}", edition).response


@pytest.mark.parametrize("agency", AGENCIES)
def test_an_export_imports_back_to_the_same_plan(emd, agency):
    assert emd("plan", "export", "--agency", agency, "-o", f"{agency}.csv").status == 0
    run = emd("plan", "import", f"{agency}.csv", "--json")
    assert run.status == 0, run.err
    assert [kind for kind in ("unused", "disagrees", "conflict", "no_row") if run.of(kind)] == []
    again = load_agency(str(user_folder() / "agencies" / f"{agency}-imported.yaml"))
    assert list(answers(again.plan)) == list(answers(load_agency(agency).plan))


def test_exported_text_is_no_formula_and_comes_back_as_it_was(emd):
    Path("odd.yaml").write_text(
        "id: odd\nname: Odd\npolicy: '@Plan'\nextends: merced\n"
        "responses: {two: {summary: '=1+1', units: [{kind: ambulance, service: any}, {kind: ambulance}]}}\n"
        "rows: [{card: 1, codes: A, send: two, cite: '1', note: '-yes: no'}]\n",
        encoding="utf-8",
    )
    text = emd("plan", "export", "--agency", "odd.yaml").out
    assert not [cell for row in csv.reader(text.splitlines()) for cell in row if cell.startswith(("=", "@", "-"))]
    _, plan = imported(emd, text)
    assert list(answers(plan)) == list(answers(load_agency("odd.yaml").plan))


def test_a_new_agency_is_listed_and_its_examples_work(emd):
    assert emd("plan", "new", "my-county", "--name", "Mine: No. 1", "--extends", "merced").status == 0
    path = user_folder() / "agencies" / "my-county.yaml"
    first, *lines = path.read_text(encoding="utf-8").splitlines()
    assert (path.parent / first.removeprefix("# yaml-language-server: $schema=")).is_file()
    look_again()
    assert "Mine: No. 1" in emd("plan", "list").out
    assert load_agency("my-county").plan.lookup("1A1").response.summary.startswith("Priority 3")

    examples = ("# responses:", "# rows:", "# criteria:", "#   ")
    path.write_text("\n".join(line[2:] if line.startswith(examples) else line for line in lines), encoding="utf-8")
    look_again()
    found = load_agency("my-county").plan.lookup("1A1").response
    assert (found.units, found.citation) == ((Unit("ambulance", "BLS", "cold"),), "Mine: No. 1 policy section 2")


def test_naming_one_unit_does_not_lose_another(emd):
    text = "Code,Medic Unit,Non-Medic Unit,Tablet\n10D1,hot,hot,Yes\n"
    run, plan = imported(emd, text, "--unit", "ALS ambulance=Medic Unit")
    assert (sent(plan, "10D1"), run.of("imported")[0]["ignored"]) == ((HOT, "policy"), ["Tablet"])
