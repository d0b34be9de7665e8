"""The home screen and the first run."""

import pytest

from assistant.records.recorder import Recorder
from assistant.settings import Settings
from assistant.ui.app import EmdApp
from assistant.ui.home import HomeScreen
from assistant.ui.lessons import LessonScreen
from tests.ui.driving import burst, click, screen_text


@pytest.fixture
def app(home):
    recorder = Recorder(None)
    yield lambda: EmdApp(HomeScreen(None, None, recorder))
    recorder.close()


@pytest.mark.lowest
async def test_a_first_run_asks_for_a_name_and_an_agency_and_offers_the_first_lesson(app):
    async with app().run_test(size=(80, 24)) as pilot:
        await burst(pilot, "\r")
        assert "Type a name" in screen_text(pilot.app)
        await burst(pilot, "Pat [/b] Example\rmerced\r\r")
        assert isinstance(pilot.app.screen, LessonScreen), screen_text(pilot.app)
        course = pilot.app.screen_stack[-2]
        assert "Lesson 1" in screen_text(pilot.app)
        assert (course.dispatcher, course.agency.id) == ("Pat [/b] Example", "merced")
    async with app().run_test(size=(80, 24)) as pilot:
        await burst(pilot)
        shown = screen_text(pilot.app)
    assert all(words in shown for words in ("Pat [/b] Example · Merced", "Needs a partner", "For training only"))


async def test_keys_typed_ahead_pass_through_the_dialogs_into_a_call_which_can_be_resumed(app):
    Settings(dispatcher="Ana").save()
    async with app().run_test(size=(80, 24)) as pilot:
        await burst(pilot, "nPat Example\r", "amerced\r", "\r12 oak\r")
        call = pilot.app.screen.console.call
        assert (call.agency.id, call.events[0].data["dispatcher"]) == ("merced", "Pat Example")
        await burst(pilot, "f8", "leave it\r")
        await pilot.app.workers.wait_for_complete()
        await burst(pilot)
        await click(pilot, "1 interrupted call")
        await burst(pilot, "\r34\r")
        resumed = pilot.app.screen.console.call
    assert (resumed.id, resumed.state.facts) == (call.id, {"location": "12 oak", "callback": "34"})
