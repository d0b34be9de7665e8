import shutil
from pathlib import Path

import pytest

from assistant.home import shipped_protocols
from assistant.plans import mix
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from tests.calls import NO_RED_FLAGS, WELL, do, start
from tests.plans.sheets import write_xlsx
from tests.records.samples import run_sql, sample

TWO = ("--agency", "san-joaquin-2011", "--agency", "contra-costa")
# San Joaquin 2011: 10-D both Code 3; a public assist, the EMR alone at Code 2; 33-A-2, a BLS ambulance at Code 2.
COUNTS = {"10D2": 5, "17A4G": 3, "33A02": 2, "SICK": 4, "52B1": 6, "26O49": 1}


def test_a_code_side_by_side(emd):
    run = emd("compare", "17A4", "1Z1", *TWO, "--json")
    (found,) = run.of("code")
    assert [[unit["kind"] for unit in each["units"]] for each in found["responses"]] == [
        ["first_responder"],
        ["ambulance", "first_responder"],
    ]
    assert run.status == 1 and '"input": "1Z1"' in run.out


def test_only_where_two_differ(emd):
    assert [found["code"] for found in emd("compare", 10, *TWO, "--differ", "--json").of("code")] == ["10-A-1"]
    years = ("--agency", "san-joaquin-2011", "--agency", "san-joaquin-2023")
    assert emd("compare", *years, "--differ").out == "Codes that differ: 0.\n"


def test_a_card_shows_the_suffixes_that_matter(emd):
    codes = [found["code"] for found in emd("compare", 13, *TWO, "--json").of("code")]
    assert [code for code in codes if code.endswith("C")] == ["13-A-1C"]


def rows(form):
    return "".join(form.format(code=code, n=n) for code, n in COUNTS.items())


CALLS = [code for code, n in COUNTS.items() for _ in range(n)]
TABLES = {
    "counts": "code,calls\n" + rows("{code},{n}\n"),
    "no header": rows("{code},{n}\n"),
    "report": "Calls by code\n\nType;Call count\n" + rows("{code};{n},0\n") + "Total;21\n",
    "export": "incident,when,nature\n" + "".join(f"{i},3/1/18 0:00,{code:10}\n" for i, code in enumerate(CALLS)),
    "joined": "nature,unit\n" + "nature,unit\n".join(f"{code},M1\n" for code in CALLS),
    "bare": "\n".join(CALLS),
    "parts": "Card,Level,Number,Calls\n10,D,2,5\n17,Alpha,4g,3\n33,A,2,2\nSICK,,,4\n52,B,1,6\n26,Omega,49,1\n",
}


@pytest.mark.parametrize("name", [*TABLES, "xlsx"])
def test_every_call_is_counted_whatever_the_table(emd, name):
    if name == "xlsx":
        write_xlsx(Path("calls.dat"), {"Calls": [["Code", "Count"], *map(list, COUNTS.items())]})
    else:
        Path("calls.dat").write_text(TABLES[name], encoding="utf-8")
    run = emd("compare", "calls.dat", "--agency", "san-joaquin-2011", "--json")
    assert run.status == 0, run.err
    (whole,), (plan,) = run.of("mix"), run.of("agency")
    assert (whole["calls"], whole["compared"]) == (21, 10)
    assert [(item["reason"], item["value"], item["calls"]) for item in run.of("left_out")] == [
        ("not_a_code", "SICK", 4),
        ("no_card", "52-B-1", 6),
        ("no_determinant", "26-O-49", 1),
    ]
    expected = {"lights_and_siren": 0.5, "als": 0.5, "bls": 0.2, "first_responder": 0.8, "no_ambulance": 0.3}
    assert {name: plan["shares"][name] for name in expected} == expected


def test_a_plan_without_modes_is_not_shown_as_never_using_lights(emd):
    Path("calls.csv").write_text(TABLES["counts"], encoding="utf-8")
    lines = emd("compare", "calls.csv").out.splitlines()
    assert next(line for line in lines if line.startswith("icema")).split()[1] == "-"
    assert next(line for line in lines if line.startswith("san-joaquin-2011")).split()[1] == "50.0%"


def test_the_edition_changes_what_a_number_means(emd):
    Path("calls.csv").write_text('code,calls\n17A3,"1,200"\n9.00E+01,2\n', encoding="utf-8")
    for edition, without in (("current", 0), ("legacy", 1200)):
        run = emd("compare", "calls.csv", "--agency", "san-joaquin-2011", "--edition", edition, "--json")
        assert run.of("agency")[0]["calls"]["no_ambulance"] == without
    assert run.of("mix")[0]["left_out"]["mangled"] == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("first,final\n10D2,10D1\n", "--code"),
        ("code,2019,2020\n10D2,4,5\n17A4,1,2\n", "--count"),
        ("code,calls\n10D2,4\n17A4,many\n", "calls.csv:3: The count 'many'"),
        ("code,calls\n10D2,1.5\n", "whole number"),
        ("name,age\nPat,40\n", "--code"),
        ("code,calls\n", "no calls"),
        ("code,calls\nSICK,2\n", "No call has a code"),
    ],
)
def test_an_unclear_table_is_refused(emd, text, message):
    Path("calls.csv").write_text(text, encoding="utf-8")
    run = emd("compare", "calls.csv")
    assert run.status == 1 and message in run.err


def test_endless_different_values_are_counted_but_not_all_kept(emd, monkeypatch):
    monkeypatch.setattr(mix, "MAX_NAMED", 3)
    Path("calls.csv").write_text("code\n10D2\n" + "".join(f"X{n}\n" for n in range(6000)), encoding="utf-8")
    left_out = emd("compare", "calls.csv", "--agency", "merced", "--json").of("left_out")
    assert (len(left_out), sum(item["calls"] for item in left_out)) == (4, 6000)


@pytest.fixture
def calls(emd):
    """Three chest pains under San Joaquin 2011: an Alpha, a Charlie and a Delta."""
    made = {
        "10-A-1": start("san-joaquin-2011", **WELL | NO_RED_FLAGS | {"age": "25"}),
        "10-C-3": start("san-joaquin-2011", **WELL),
        "10-D-1": start("san-joaquin-2011", **WELL | {"alert": "no"}),
    }
    recorder = Recorder("calls.sqlite")
    for code, call in made.items():
        assert str(call.state.code) == code
        do(call, "close")
        recorder.record(call.id, call.events)
    recorder.close()
    return {code: call.id for code, call in made.items()}


def what_if(emd, *options):
    run = emd("compare", "--store", "calls.sqlite", "--json", *options)
    assert run.status == 0, run.err
    return run


def test_recorded_calls_are_unchanged_under_their_own_agency(emd, calls):
    assert what_if(emd).of("total")[0]["same"] == 3


def test_downgrades_come_first(emd, calls):
    Path("new.yaml").write_text(
        "id: new\nname: New\npolicy: Draft\nextends: san-joaquin-2011\n"
        "rows: [{card: 10, codes: C, send: bls_2}, {card: 10, codes: A, send: both_3}]\n",
        encoding="utf-8",
    )
    run = what_if(emd, "--agency", "new.yaml")
    (down,), (up,) = run.of("downgrade"), run.of("upgrade")
    assert (down["call"], up["call"]) == (calls["10-C-3"], calls["10-A-1"])
    assert down["why"] == "Loses the ambulance's lights and siren, ALS, the first responder"
    text = emd("compare", "--store", "calls.sqlite", "--agency", "new.yaml").out
    assert text.startswith("Downgrades (1)") and text.endswith("Calls: 3. Unchanged: 1.\n")


def test_an_altered_or_unrunnable_call_is_named_and_the_rest_are_replayed(emd, calls):
    with open_store("calls.sqlite") as store:
        run_sql(store, f"UPDATE events SET data = '{{}}' WHERE call = '{calls['10-A-1']}' AND type = 'dispatch'")
        store.add_calls([sample()])
    run = what_if(emd)
    why = {item["call"]: item["why"] for item in run.of("not_replayed")}
    assert "does not verify" in why[calls["10-A-1"]] and "cannot be run again" in why[sample().call]
    assert run.of("total")[0]["same"] == 2


def test_a_mode_that_a_plan_does_not_give_is_neither_lost_nor_gained(emd, calls):
    assert len(what_if(emd, "--agency", "icema-2024").of("changed")) == 3


@pytest.mark.parametrize("whole_copy", [False, True])
def test_a_question_that_was_never_asked_is_not_guessed(emd, calls, whole_copy):
    if whole_copy:
        shutil.copytree(shipped_protocols(), "draft")
    Path("draft/cards").mkdir(parents=True, exist_ok=True)
    card = (shipped_protocols() / "cards" / "10-chest-pain.yaml").read_text(encoding="utf-8")
    card = card.replace("\nquestions:\n", "\nquestions:\n  - {id: jaw_pain, label: Jaw, ask: Does the jaw hurt?}\n", 1)
    new = "  - {code: D-9, descriptor: Jaw pain, legacy: none, when: {jaw_pain: yes}}\n"
    Path("draft/cards/10-chest-pain.yaml").write_text(
        card.replace("\ndeterminants:\n", f"\ndeterminants:\n{new}"), "utf-8"
    )
    found = what_if(emd, "--protocols", "draft").of("needs_answer")
    assert {item["call"] for item in found} == {calls["10-A-1"], calls["10-C-3"]}
    assert {(item["needs"], item["after"]) for item in found} == {("jaw_pain", None)}


def test_a_folder_with_no_protocols_is_refused(emd, calls):
    assert "not a folder of protocols" in emd("compare", "--store", "calls.sqlite", "--protocols", "nowhere").err
