import csv
import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from assistant.records.store import open_store
from assistant.review.desk import Desk
from assistant.training.trainee import PERFECT
from tests.classroom.school import CHEST, NO_CALLBACK, NOT_CLAMMY, grades, handed_in, seated
from tests.review.calls import HOSTILE

FIXTURES = Path(__file__).with_name("fixtures")


@pytest.fixture(autouse=True)
def week_1(emd):
    assert emd("assign", "Week 1", "--scenario", CHEST, "--quick", "--attempts", 2).status == 0


def test_each_trainee_and_the_class_as_a_whole(emd):
    handed_in("Ana", NOT_CLAMMY, PERFECT), handed_in("Ben", NOT_CLAMMY, NOT_CLAMMY), handed_in("Cy", NO_CALLBACK)
    figures = ("status", "attempts", "mark", "coded_right_percent", "under_triaged")
    expected = {"Ana": ["passed", 2, 100, 50, 1], "Ben": ["failed", 2, 0, 0, 2], "Cy": ["passed", 1, 80, 100, 0]}
    for words in (["."], [], ["."], ["--afresh"]):  # taken in; from the store; taken in again; scored again
        assert {name: [row[key] for key in figures] for name, row in grades(emd, *words).items()} == expected
    text = emd("grades", "Week 1").out
    assert "2 of 3 trainees passed" in text
    assert ["Under-triage", "(critical)", "2", "3"] in [line.split() for line in text.splitlines()]
    call = grades(emd)["Ben"]["history"][0]["calls"][0]
    assert call in emd("grades", "week-1.yaml", "--trainee", "ben").out
    assert emd("show", call).status == emd("verify").status == 0


def _edit_answer(text):
    return text.replace("10-C-", "10-D-")


def _drop_call(text):
    head, _, *rest = text.splitlines(keepends=True)
    return "".join([head, *rest])


def _rename(text):
    return text.replace('"trainee":"Ben"', '"trainee":"Bo"')


@pytest.mark.parametrize("damage", [_edit_answer, _drop_call, _rename, lambda text: text[:-900], lambda text: ""])
def test_a_damaged_hand_in_is_named_and_the_rest_are_taken(emd, damage):
    bad, good = handed_in("Ben", NOT_CLAMMY, NO_CALLBACK), handed_in("Ana", PERFECT)
    bad.write_text(damage(bad.read_text()))
    done = emd("grades", "week-1.yaml", bad, good)
    assert done.status == 1 and f"{bad.name} is damaged" in done.err and "Took 1 hand-in" in done.err
    assert list(grades(emd)) == ["Ana"]


def test_foreign_missing_and_doubled_hand_ins_are_named(emd):
    emd("assign", "Week 1", "--scenario", CHEST, "--quick", "-o", "other.yaml")
    namesake = handed_in("Ben", PERFECT, assignment="other.yaml")
    early = shutil.copy(handed_in("Ana", NOT_CLAMMY), "early.handin")
    late = handed_in("Ana", PERFECT)
    Path("photo.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\xff")
    done = emd("grades", "week-1.yaml", namesake, "photo.png", "other.yaml", "gone.handin", early, late, late)
    assert done.status == 1
    for words in ("ben.handin is foreign: It is for another", "photo.png is foreign", "other.yaml is foreign"):
        assert words in done.err
    assert "gone.handin is damaged" in done.err and done.err.count("ana.handin is doubled") == 2
    assert {name: row["attempts"] for name, row in grades(emd, late, early).items()} == {"Ana": 2}


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n\r\n")])
def test_a_hand_in_survives_being_saved_by_another_program(emd, encoding, newline):
    path = handed_in("Iñés", PERFECT)
    path.write_bytes(path.read_text().replace("\n", newline).encode(encoding))
    assert grades(emd, path)["Iñés"]["passed"]


def test_the_trainees_own_scores_and_reviews_count_for_nothing(emd):
    handed_in("Ana", NO_CALLBACK)
    with open_store("ana.sqlite") as store:
        desk, call = Desk(store), store.calls()[0].call
        desk.dismiss(call, "A friend", desk.open(call).score.deviations[0].id, "No reason")
    emd("export", "--store", "ana.sqlite", "-o", "ana.jsonl")
    assert grades(emd, "ana.jsonl")["Ana"]["mark"] == 80


def test_an_export_of_only_the_good_attempt_does_not_hide_the_others(emd):
    shutil.copy("week-1.yaml", "mine.yaml")
    Path("mine.yaml").write_text(Path("mine.yaml").read_text().replace("attempts: 2", "attempts: 9"))
    handed_in("Ana", None, None, PERFECT, assignment="mine.yaml")
    with open_store("ana.sqlite") as store:
        emd("export", store.calls()[0].call, "--store", "ana.sqlite", "-o", "best.jsonl")
    row = grades(emd, "best.jsonl")["Ana"]
    assert (row["attempts"], row["passed"]) == (3, False)
    assert row["remarks"] == ["Not handed in: 2 earlier attempts.", "Not counted: 1 attempt past the limit."]


def test_the_instructors_file_decides_and_an_edit_to_it_is_pointed_out(emd):
    text = Path("week-1.yaml").read_text()
    Path("easy.yaml").write_text(text.replace(CHEST, "26-two-states-away"))
    row = grades(emd, handed_in("Ana", PERFECT, assignment="easy.yaml"))["Ana"]
    assert (row["attempts"], row["passed"]) == (0, False) and "other calls" in row["remarks"][0]
    assert grades(emd, handed_in("Ben", NO_CALLBACK))["Ben"]["passed"]
    Path("week-1.yaml").write_text(text.replace("pass: 80", "pass: 90"))
    assert (
        not grades(emd)["Ben"]["passed"]
        and "edited since the assignment was set (pass)" in emd("grades", "week-1.yaml").err
    )
    emd("assign", "--change", "week-1.yaml")
    assert emd("grades", "week-1.yaml").err == "" and not grades(emd, assignment="Week 1")["Ben"]["passed"]


def test_an_attempt_that_never_reached_a_second_call_is_handed_in_too(emd):
    with seated("Ana") as taking:
        taking.attempt().next()
    assert emd("hand-in", "week-1.yaml", "--dispatcher", "ana", "--store", "ana.sqlite", "-o", "a.handin").status == 0
    assert grades(emd, "a.handin")["Ana"]["status"] == "unfinished"
    assert "nothing to hand in" in emd("hand-in", "week-1.yaml", "--dispatcher", "Ben").err


def test_a_name_stays_text_in_the_page_the_sheet_and_the_terminal(emd):
    path = handed_in(HOSTILE, NOT_CLAMMY, store="hostile.sqlite")
    assert "\x1b" not in emd("grades", "week-1.yaml", path).out
    for name in ("grades.csv", "grades.html"):
        assert emd("grades", "week-1.yaml", "-o", name).status == 0
    (row,) = csv.DictReader(Path("grades.csv").read_text("utf-8-sig").splitlines())
    assert row["trainee"].startswith("'=SUM") and (row["passed"], row["mark"], row["attempts"]) == ("no", "0", "1")
    page = Path("grades.html").read_text()
    assert "<script>" not in page and "&lt;script&gt;" in page and "Under-triage: sent 10-C-" in page
    assert emd("grades", "week-1.yaml", "-o", "grades.pdf").status == 1


def test_the_first_format_of_each_file_still_opens(emd):
    shutil.copy(FIXTURES / "format-1.sqlite", "kept.sqlite")
    for words in ([FIXTURES / "format-1.handin"], ["--store", "kept.sqlite"]):
        row = grades(emd, *words, assignment=FIXTURES / "format-1.yaml")["Ana Silva"]
        assert (row["attempts"], row["calls"], row["history"][0]["outcome"]) == (
            1,
            1,
            "failed; abandoned in call 1 of 1",
        )
    assert emd("verify", "--store", "kept.sqlite").status == 0


def test_a_store_from_before_classes_is_left_as_it_is_until_it_is_used_for_one(emd):
    shutil.copy(Path(__file__).parent.parent / "records/fixtures/format-1.sqlite", "old.sqlite")
    assert grades(emd, "--store", "old.sqlite") == {}
    assert grades(emd, handed_in("Ana", PERFECT), "--store", "old.sqlite")["Ana"]["passed"]
    assert emd("verify", "--store", "old.sqlite").status == 0
    with closing(sqlite3.connect("old.sqlite")) as connection, connection:
        assert connection.execute("SELECT value FROM meta WHERE name = 'format'").fetchone() == ("1",)
        connection.execute("UPDATE classwork SET people = ? WHERE kind = 'attempt'", [json.dumps(["Ben"])])
    assert emd("verify", "--store", "old.sqlite").status == 1
