import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from assistant.call.inputs import answer
from assistant.errors import EmdError
from assistant.records.store import open_store
from assistant.training.trainee import PERFECT
from tests import calls
from tests.classroom.school import (
    ARREST,
    CHEST,
    HEARS_NO_ARREST,
    NO_CALLBACK,
    NOT_CLAMMY,
    attempt_at,
    card_of,
    grades,
    play,
    seated,
)

OWN = ("--store", "ana.sqlite")


def assign(emd, *words, calls=2):
    assert emd("assign", "Week 1", *["--scenario", CHEST] * calls, "--quick", *words).status == 0


@pytest.mark.parametrize(
    ("trainees", "mark", "passed"),
    [
        ([PERFECT, PERFECT], 100, True),
        ([NO_CALLBACK, NO_CALLBACK], 80, True),  # 3 points of 15 each
        ([PERFECT, NOT_CLAMMY], 50, False),
        ([PERFECT, None], 50, False),
        ([None], 0, False),
    ],
)
def test_the_mark_is_the_mean_of_the_calls_with_nothing_for_one_not_taken(emd, trainees, mark, passed):
    assign(emd)
    with seated("Ana") as taking:
        told = attempt_at(taking, *trainees).results()
    row = grades(emd, *OWN)["Ana"]
    assert (row["mark"], row["passed"], row["attempts"]) == (mark, passed, 1)
    assert f"Your mark is {mark}, and 80 passes." in told[0][1]


@pytest.mark.parametrize("how", [HEARS_NO_ARREST, None])
def test_a_missed_arrest_fails_whatever_the_mark(emd, how):
    assign(emd, "--scenario", ARREST, "--pass", 0, calls=0)
    with seated("Ana") as taking:
        attempt_at(taking, how)
    row = grades(emd, *OWN)["Ana"]
    assert (row["passed"], row["missed_arrests"], row["status"]) == (False, 1, "failed")


def test_an_attempt_is_on_record_before_any_input_and_the_limit_holds(emd):
    assign(emd, "--attempts", 2)
    take = ["train", "--assignment", "week-1.yaml", "--plain", *OWN, "--dispatcher"]
    first = calls.emd(*take, "Ana Silva")
    assert first.returncode == 0 and "abandoned in call 1 of 2" in first.stdout
    assert Path("week-1-ana-silva.handin").exists()
    with seated("ana  SILVA") as taking:
        attempt_at(taking, PERFECT)
    third = emd(*take, " AnaSilva")
    assert third.status == 1 and "allows 2 attempts" in third.err
    (row,) = grades(emd, *OWN).values()
    assert (row["trainee"], row["attempts"], row["passed"], row["mark"]) == ("Ana Silva", 2, True, 100)


def test_an_attempt_that_is_killed_goes_on_where_it_was(emd):
    assign(emd, "--pass", 50)
    command = [sys.executable, "-m", "assistant", "train", "--assignment", "week-1.yaml", "--plain", *OWN]
    with subprocess.Popen([*command, "--dispatcher", "Ana"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert any(b"[location]" in line for line in process.stdout)
        with seated("Ana") as taking, pytest.raises(EmdError, match="another window"):
            taking.attempt()
        process.kill()
    row = grades(emd, *OWN)["Ana"]
    assert (row["attempts"], row["status"]) == (1, "unfinished")
    (cut_off,) = row["history"][0]["calls"]
    assert "10-D-4" not in emd("show", cut_off, *OWN).out and CHEST not in emd("show", cut_off, "--json", *OWN).out
    with seated("Ana") as taking:
        attempt_at(taking, PERFECT)
    row = grades(emd, *OWN)["Ana"]
    assert (row["attempts"], row["mark"], row["history"][0]["calls"][0]) == (1, 100, cut_off)
    assert row["remarks"] == ["Cut off and resumed: 1 call."] and "10-D-4" in emd("show", cut_off, *OWN).out


def test_stopping_the_program_is_no_way_round_the_last_call(emd):
    assign(emd, "--pass", 50)
    with seated("Ana") as taking:
        attempt = taking.attempt()
        attempt.finish(play(attempt.next(), card_of(taking, attempt)))
        attempt.next().take(answer("1 Example St"))
    row = grades(emd, *OWN)["Ana"]
    assert (row["mark"], row["passed"]) == (50, False)


def test_a_call_that_cannot_be_resumed_is_marked_as_it_stands(emd, monkeypatch):
    assign(emd)
    with seated("Ana") as taking:
        taking.attempt().next()
    with seated("Ana") as taking:
        monkeypatch.setattr(taking.blueprint.agency, "digest", "upgraded")
        with pytest.raises(EmdError, match="protocols have changed"):
            taking.attempt().next()
        attempt_at(taking, PERFECT)
    assert grades(emd, *OWN)["Ana"]["mark"] == 50 and emd("verify", *OWN).status == 0


@pytest.mark.parametrize("words", [["--watch"], ["--seed", "a"], ["--card", 17], ["--list"]])
def test_nothing_that_shows_or_chooses_the_calls_goes_with_an_assignment(emd, words):
    assign(emd)
    done = emd("train", "--assignment", "week-1.yaml", "--plain", *words)
    assert (done.status, done.out) == (1, "") and f"{words[0]} does not go with --assignment" in done.err
    assert grades(emd) == {}


def test_no_feedback_is_given_during_an_attempt(emd):
    assign(emd)
    with seated("Ana") as taking:
        session = taking.attempt().next()
        play(session, 10, NOT_CLAMMY)
    assert {line.kind for line in session.companion.log}.isdisjoint({"right", "wrong", "hint"})


def test_only_those_named_can_take_it_and_the_others_show_as_not_started(emd):
    assign(emd, "--to", "Ana Silva", "--to", "Ben")
    assert "not for Cy" in emd("train", "--assignment", "week-1.yaml", "--plain", "--dispatcher", "Cy").err
    assert {name: (row["status"], row["attempts"]) for name, row in grades(emd).items()} == {
        "Ana Silva": ("not started", 0),
        "Ben": ("not started", 0),
    }


def test_late_work_is_taken_and_marked_late_until_the_date_is_moved(emd):
    assign(emd, "--due", "2020-01-01", calls=1)
    with seated("Ana") as taking:
        assert "marked as late" in taking.rules(taking.standing())[-1]
        attempt_at(taking, PERFECT)
    assert grades(emd, *OWN)["Ana"]["status"] == "passed late"
    emd("assign", "--change", "week-1.yaml", "--due", "2999-01-01")
    assert grades(emd, *OWN)["Ana"]["status"] == "passed"


def test_a_call_edited_in_the_store_fails_its_attempt(emd):
    assign(emd, calls=1)
    with seated("Ana") as taking:
        attempt_at(taking, NOT_CLAMMY)
    with closing(sqlite3.connect("ana.sqlite")) as connection, connection:
        connection.execute("UPDATE events SET data = replace(data, '10-C-', '10-D-')")
    row = grades(emd, *OWN, status=1)["Ana"]
    assert not row["passed"] and "does not verify" in row["remarks"][0]


def test_a_trainee_cannot_raise_a_mark_by_reviewing_the_call(emd):
    from assistant.review.desk import Desk

    assign(emd, calls=1)
    with seated("Ana") as taking:
        attempt_at(taking, NO_CALLBACK)
    (call,) = grades(emd, *OWN)["Ana"]["history"][0]["calls"]
    for reviewer, mark in ((" ana", 80), ("Sam", 100)):
        with open_store("ana.sqlite") as store:
            desk = Desk(store)
            desk.dismiss(call, reviewer, desk.open(call).score.deviations[0].id, "The line was bad")
        assert grades(emd, *OWN)["Ana"]["mark"] == mark
