"""Draws the pictures in docs/images from the real screens. Run: .venv/bin/python docs/screenshot.py [NAME...]"""

import asyncio
import contextlib
import os
import re
import sys
import tempfile
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from textual.screen import Screen

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.classroom.assignment import Assignment, write_assignment
from assistant.classroom.hand_in import take_in
from assistant.classroom.marks import Marker
from assistant.classroom.setting import new_assignment, set_assignment
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.review.demo_store import fill_demo
from assistant.session import Session
from assistant.settings import Settings
from assistant.training.course import Course
from assistant.training.debrief import debrief
from assistant.training.sitting import Sitting
from assistant.training.trainee import PERFECT
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.classroom.gradebook import GradebookScreen
from assistant.ui.classroom.work import WorkScreen
from assistant.ui.home import HomeScreen
from assistant.ui.lessons import LessonScreen
from assistant.ui.review import ReviewScreen
from assistant.ui.training.debrief import DebriefScreen
from tests.classroom import school

IMAGES = Path(__file__).resolve().with_name("images")
WIDE, SMALL = (120, 34), (100, 26)
ANSWERS = {
    "location": "12 Example St, apt 4",
    "callback": "555-0142",
    "complaint": "my husband is 67 and his chest hurts",
    "card": "10",
    "party": "second",
    "breathing_normal": "no",
    "full_sentence": "no",
}
ATTEMPTS = {
    "Ana Silva": [PERFECT],
    "Ben Okafor": [school.NOT_CLAMMY, school.NO_CALLBACK],
    "Cy Tran": [school.NOT_CLAMMY],
}


def call(recorder: Recorder) -> Screen[Any]:
    taken, seconds = Call(load_agency("san-joaquin-2011"), Clock(datetime.now(UTC)), listen=True), 0
    while not taken.state.sent:
        seconds += 5
        taken.take(answer(ANSWERS.get(taken.prompt.id) or taken.prompt.choices[0][0], at=seconds))
    return CallScreen(Session(taken, recorder))


def lesson(_: Recorder, id: str = "arrest") -> LessonScreen:
    return LessonScreen(id, load_agency(), None, "Ana Silva")


def guided_call(recorder: Recorder) -> Screen[Any]:
    sitting = lesson(recorder, "levels").sitting
    session, card = sitting.guided_call(), sitting.material.guided_exercise.scenario.card
    school.play(session, card, until="alert")
    return CallScreen(session)


def misread_call(recorder: Recorder) -> Screen[Any]:
    sitting = Sitting(Course(scenario=school.CHEST, seed="manual"), load_agency(), recorder, "Ana Silva", None, False)
    result = sitting.finish(school.play(sitting.next(), 10, school.NOT_CLAMMY))
    return DebriefScreen(result.title, debrief(result), {"enter": "Next call", "a": "Again"}, result.call.events)


def week_1() -> Assignment:
    terms = {"name": "Week 1", "mix": [{"calls": 2, "card": 10}], "attempts": 2, "due": "2027-01-15"}
    with open_store("class.sqlite", create=True) as store:
        assignment = new_assignment(store, load_agency(), terms, [school.CHEST])
        set_assignment(store, assignment)
    write_assignment(assignment, Path("week-1.yaml"))
    return assignment


def own_work(_: Recorder) -> Screen[Any]:
    week_1()
    with school.seated("Ben Okafor") as taking:
        school.attempt_at(taking, school.NOT_CLAMMY)
    return WorkScreen(taking)


def gradebook(_: Recorder) -> Screen[Any]:
    assignment, agency = week_1(), load_agency()
    files = [school.handed_in(name, *attempts) for name, attempts in ATTEMPTS.items()]
    with open_store("class.sqlite") as store:
        take_in(Marker(store, agency), assignment, files)
    return GradebookScreen(assignment, agency, "class.sqlite", "Pat Example")


def demo() -> str:
    return str(fill_demo(load_agency(), None, lambda done, total: None).path)


def home(recorder: Recorder) -> Screen[Any]:
    Settings(dispatcher="Ben Sample").save()
    return HomeScreen(None, demo(), recorder)


def queue(_: Recorder) -> Screen[Any]:
    return ReviewScreen(demo(), "Sam Example")


LAST_MONTH = f"{datetime.now(UTC).replace(day=1) - timedelta(days=1):%Y-%m}"
SAMPLE = ["m", *LAST_MONTH, "enter", "enter", "enter"]

# Each picture's first screen, its size, and the keys that lead to it.
PICTURES: dict[str, tuple[Callable[[Recorder], Screen[Any]], tuple[int, int], list[str]]] = {
    "call": (call, WIDE, []),
    "home": (home, WIDE, []),
    "dashboard": (queue, WIDE, ["d"]),
    "review": (queue, WIDE, [*SAMPLE, "enter", "2"]),
    "sample": (queue, SMALL, SAMPLE),
    "lesson": (lesson, SMALL, ["tab", "enter"]),
    "guided-call": (guided_call, SMALL, ["enter"]),
    "debrief": (misread_call, SMALL, []),
    "assignment": (own_work, (100, 22), []),
    "gradebook": (gradebook, (100, 22), []),
}


async def draw(name: str) -> None:
    first, size, keys = PICTURES[name]
    recorder = Recorder(None)
    async with EmdApp(first(recorder)).run_test(size=size) as pilot:
        for key in ["", *keys, ""]:
            await pilot.press(*[key] * bool(key))
            await pilot.pause(0.1 if key else 1)
            while pilot.app.workers:
                await pilot.pause(0.5)
        picture = pilot.app.export_screenshot(title="emd")
    recorder.close()
    picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)  # so that it fetches nothing
    picture = picture.replace("Fira Code, monospace", "Fira Code, Menlo, Consolas, DejaVu Sans Mono, monospace")
    picture = picture.replace(str(Path.cwd()), "/home/ben/course")
    (IMAGES / f"{name}.svg").write_text(picture, encoding="utf-8")


if unknown := set(sys.argv[1:]) - PICTURES.keys():
    sys.exit(f"There is no picture named {min(unknown)}. The names are {', '.join(PICTURES)}.")
with tempfile.TemporaryDirectory() as os.environ["EMD_HOME"]:
    for chosen in sys.argv[1:] or PICTURES:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            asyncio.run(draw(chosen))
