"""Draws the pictures in docs/images from the real screens. Run: .venv/bin/python docs/screenshot.py"""

import asyncio
import os
import re
import tempfile
from datetime import UTC, datetime
from pathlib import Path

from textual.pilot import Pilot

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.records.recorder import Recorder
from assistant.review.demo_store import fill_demo
from assistant.session import Session
from assistant.settings import Settings
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.home import HomeScreen

IMAGES = Path(__file__).with_name("images")
SIZE = (120, 34)
ANSWERS = {
    "location": "12 Example St, apt 4",
    "callback": "555-0142",
    "complaint": "my husband is 67 and his chest hurts",
    "card": "10",
    "party": "second",
    "breathing_normal": "no",
    "full_sentence": "no",
}


async def save(pilot: Pilot[None], name: str, *keys: str) -> None:
    await pilot.press(*keys)
    await pilot.pause(0.5)
    while pilot.app.workers:
        await pilot.pause(0.5)
    await pilot.pause(0.5)
    picture = pilot.app.export_screenshot(title="emd")
    picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)  # so that it fetches nothing
    picture = picture.replace("Fira Code, monospace", "Fira Code, Menlo, Consolas, DejaVu Sans Mono, monospace")
    (IMAGES / f"{name}.svg").write_text(picture, encoding="utf-8")


async def draw_call() -> None:
    call, recorder, seconds = (
        Call(load_agency("san-joaquin-2011"), Clock(datetime.now(UTC)), listen=True),
        Recorder(None),
        0,
    )
    while not call.state.sent:
        seconds += 5
        call.take(answer(ANSWERS.get(call.prompt.id) or call.prompt.choices[0][0], at=seconds))
    async with EmdApp(CallScreen(Session(call, recorder))).run_test(size=SIZE) as pilot:
        await save(pilot, "call")
    recorder.close()


async def draw_the_rest() -> None:
    Settings(dispatcher="Ben Sample").save()
    store = str(fill_demo(load_agency(), None, lambda done, total: None).path)
    recorder = Recorder(store)
    async with EmdApp(HomeScreen(None, store, recorder)).run_test(size=SIZE) as pilot:
        await save(pilot, "home")
        await save(pilot, "dashboard", "r", "d")
        await save(pilot, "review", "escape", "enter", "2")
    recorder.close()


with tempfile.TemporaryDirectory() as home:
    os.environ["EMD_HOME"] = home
    IMAGES.mkdir(exist_ok=True)
    asyncio.run(draw_call())
    asyncio.run(draw_the_rest())
