"""What a supervisor does without the shell."""

import pytest

from assistant.agency.load import forget_agencies, load_agency
from assistant.records.store import open_store
from assistant.review import demo_store
from assistant.ui.app import EmdApp
from assistant.ui.review import ReviewScreen
from assistant.ui.tasks import TasksScreen
from tests.review.calls import taken
from tests.ui.driving import burst, screen_text


@pytest.fixture
async def pilot(home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with open_store(None, create=True) as store:
        store.add_calls([taken(1), taken(2, dispatcher="Ben"), taken(3, "2026-02-10T09:00Z")])
    async with EmdApp(TasksScreen(load_agency("merced"), "Sam", None)).run_test(size=(80, 24)) as pilot:
        yield pilot
    forget_agencies()


async def done(pilot, *keys):
    """What is said at the end. It is then closed."""
    await burst(pilot, *keys)
    while any(job.group == "jobs" for job in pilot.app.workers):  # a file picker's own worker never ends
        await burst(pilot)
    said = " ".join(screen_text(pilot.app).replace("│", " ").split())
    await burst(pilot, "\x1b")
    return said


@pytest.mark.lowest
async def test_a_report_and_guide_cards_are_written(pilot, tmp_path):
    assert "report on 2 calls, March 2026" in await done(pilot, "r\r\r\r\r")
    assert "Ben" in (tmp_path / "report-2026-03.html").read_text(encoding="utf-8")
    assert "no card 99" in await done(pilot, "g99", *"\r" * 2)
    await done(pilot, "g10\r\r", "cards\r")
    assert "10-D-2" in (tmp_path / "cards.html").read_text(encoding="utf-8")


async def test_calls_go_out_to_a_file_and_into_another_store(pilot, tmp_path):
    assert "Wrote 2 calls" in await done(pilot, "e2026-03\r\r\r")
    pilot.app.screen.location = str(tmp_path / "other.sqlite")
    assert "Imported 2 calls" in await done(pilot, "icalls.jsonl\r")
    assert "Verified 2 calls" in await done(pilot, "v")
    (tmp_path / "bad.jsonl").write_text("[/b]\n")
    assert "not valid JSON" in await done(pilot, "ibad.jsonl\r")


async def test_a_plan_is_exported_and_imported_as_an_agency_that_can_be_used_at_once(pilot):
    await done(pilot, "x\r")
    await done(pilot, "pplan-merced.csv\r", "My County", "\r" * 7)
    assert load_agency("my-county").plan.lookup("10-D-2").response.ambulance.mode == "hot"


async def test_the_demo_opens_in_the_review(pilot, monkeypatch):
    monkeypatch.setattr(demo_store, "_CALLS", 4)
    await burst(pilot, "d")
    while pilot.app.workers:
        await burst(pilot)
    assert isinstance(pilot.app.screen, ReviewScreen) and len(pilot.app.screen.rows) == 4
