"""A class from the screens alone."""

import csv
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.classroom.assignment import read_assignment
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.training.trainee import PERFECT
from assistant.ui.app import EmdApp
from assistant.ui.classroom.classes import ClassesScreen
from assistant.ui.classroom.mine import MyAssignments
from assistant.ui.classroom.work import WorkScreen
from assistant.ui.review import ReviewScreen
from tests.classroom.conftest import center, emd, scratch_folders, server
from tests.classroom.school import CHEST, NO_CALLBACK, NOT_CLAMMY, grades, handed_in, seated
from tests.review.calls import HOSTILE, taken
from tests.ui.driving import burst, screen_text

__all__ = ["center", "emd", "scratch_folders", "server"]

SMALL = (80, 24)


@pytest.fixture
def seat():
    recorder = Recorder(None)
    yield lambda name: (load_agency(), recorder, name, None)
    recorder.close()


async def shown(pilot, *keys):
    """One key at a time, each after the work that the last one set off."""
    for key in keys or [""]:
        await burst(pilot, key)
        while any(not job.is_finished and job.node in pilot.app.screen_stack for job in pilot.app.workers):
            await pilot.pause(0.02)
        await burst(pilot)
    return " ".join(screen_text(pilot.app).replace("│", " ").split())


async def test_an_instructor_sets_an_assignment_and_changes_it(seat):
    async with EmdApp(ClassesScreen(*seat("Sam"))).run_test(size=SMALL) as pilot:
        assert "Press N" in await shown(pilot)
        assert "3 calls on card 10" in await shown(pilot, "n", "c", "10\r", "3\r\r")
        assert "Only indigestion" in await shown(pilot, "s", "indigestion\r")
        assert "whole number from 0 to 100" in await shown(pilot, "\r", "Week 1\r", "101\r\r2027-01-15\rAna; Ben\r\r")
        await shown(pilot, *["shift+tab"] * 4, "75\r\r\r\r\r")
        assert "Give that file to each trainee" in await shown(pilot, "\r")
        first = read_assignment(Path("week-1.yaml"))
        assert (first.work, first.pass_mark, first.to) == ("1 scenario, 3 calls on card 10", 75, ("Ana", "Ben"))
        await shown(pilot, "\x1b", "c", "\r\r4\r\r\r", "\r", "\r", "\x1b")
        second = read_assignment(Path("week-1.yaml"))
        assert (second.key, second.attempts, second.deadline) == (first.key, 4, first.deadline)
        assert "Withdrawn" in await shown(pilot, "x")


async def test_a_trainee_opens_a_file_takes_a_break_and_gives_up(emd, seat):
    emd("assign", "Week 1", *["--scenario", CHEST] * 3, "--store", "sam.sqlite")
    async with EmdApp(MyAssignments(*seat("Ana"))).run_test(size=SMALL) as pilot:
        assert "A missed arrest fails it" in await shown(pilot, "", "o", "week-1.yaml\r")
        assert "call 1 of 3" in await shown(pilot, "\r")
        assert "Leave it open" not in await shown(pilot, "f8")
        assert "unfinished, after 1 of 3 calls" in await shown(pilot, "1", "2")
        assert "call 2 of 3" in await shown(pilot, "\r")
        last = str(len(load_agency().deck.entry.close_reasons) + 1)
        assert "abandoned in call 2 of 3" in await shown(pilot, "f8", last, "2")
        assert "no attempt left" in await shown(pilot, "\x1b")
        assert "Failed" in await shown(pilot, "\x1b")
    assert grades(emd, "week-1-ana.handin", "--store", "sam.sqlite")["Ana"]["calls"] == 2


async def test_quitting_during_a_call_warns_first_and_then_ends_the_attempt(emd):
    emd("assign", "Week 1", "--scenario", CHEST)
    with seated("Ana") as taking:
        async with (app := EmdApp(WorkScreen(taking))).run_test(size=SMALL) as pilot:
            assert "Press that key again" in await shown(pilot, "", "\r", "ctrl+q")
            await burst(pilot, "ctrl+q")
    assert "week-1-ana.handin" in app.parting and grades(emd, "week-1-ana.handin")["Ana"]["status"] == "failed"


async def test_the_gradebook_takes_files_in_and_leads_into_any_call(emd, seat):
    emd("assign", "Week 1", "--scenario", CHEST, "--quick", "--pass", 90)
    handed_in("Ana", NO_CALLBACK), handed_in(HOSTILE, NOT_CLAMMY, store="x.sqlite")
    handed_in("Cy", PERFECT).write_text("{")
    async with EmdApp(ClassesScreen(*seat("Sam"))).run_test(size=SMALL) as pilot:
        told = await shown(pilot, "", "\r", "i", "week-1-ana.handin\r", "1")
        assert "Took 2 hand-ins" in told and "week-1-cy.handin is damaged" in told
        assert "0 of 2 trainees passed" in await shown(pilot, "\x1b")
        assert "Right code: 10-D-4" in await shown(pilot, "down", "\r")
        assert "mark 100, passed" in await shown(pilot, "\r", "x", "1", "The line was bad\r", "\x1b")
        assert "1 of 2 trainees passed" in await shown(pilot, "\x1b")
        assert "Under-triage: sent" in await shown(pilot, "\t", "\r")
        await shown(pilot, "\x1b", "w", "2", "\r", "\x1b")
        assert "It is not a certification" in await shown(pilot, "t")
    rows = csv.DictReader(Path("week-1-grades.csv").read_text("utf-8-sig").splitlines())
    assert [row["mark"] for row in rows] == ["0", "100"]


async def test_one_key_turns_a_reviewed_call_into_a_drill(emd):
    with open_store(None, create=True) as store:
        store.add_calls([taken(alert="yes", callback="unknown")])
    async with EmdApp(ReviewScreen(None, "Sam", call="0")).run_test(size=SMALL) as pilot:
        assert "right code is 10-C-3" in await shown(pilot, "", "r")
        assert "right code is 10-D-4" in await shown(pilot, "3", "clammy\r", "1")
        await shown(pilot, "1", "drill.yaml\r")
    drill = read_assignment(Path("drill.yaml"))
    assert (drill.to, drill.drill.deviations) == (("Ana",), ("callback_missing",))
    assert "should have been: Yes" in emd("show", "0").out


async def test_at_a_center_an_assignment_arrives_when_the_list_is_opened(emd, seat, center):
    emd("assign", "Week 1", "--lesson", "cpr", "--store", center.url)
    emd("center", "--url", center.login("console", "one"))
    async with EmdApp(MyAssignments(*seat("Ana"))).run_test(size=SMALL) as pilot:
        assert "Week 1" in await shown(pilot, "", "")
        assert "Press Enter for the lesson" in await shown(pilot, "\r")
