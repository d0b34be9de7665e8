"""The training screens, driven by keys."""

import pytest

from assistant.agency.load import load_agency
from assistant.records.recorder import Recorder
from assistant.training.course import Course
from assistant.training.sitting import Sitting
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.keys import Key
from assistant.ui.training import ProgressScreen, TrainingScreen
from assistant.ui.training.debrief import DebriefScreen
from tests.training.talking import until
from tests.ui.driving import burst, screen_text

NAME = "Ada [/b] Example"


@pytest.fixture
def recorder(home):
    recorder = Recorder(None)
    yield recorder
    recorder.close()


def app_for(recorder, course=None):
    agency = load_agency()
    sitting = course and Sitting(course, agency, recorder, NAME, None, personal=False)
    return EmdApp(TrainingScreen(agency, recorder, NAME, None, sitting))


async def take_call(pilot, **instead):
    """Enters what each reply means, except for the answers given here."""
    await burst(pilot)
    screen = pilot.app.screen
    call, caller = screen.console.call, screen.console.session.companion
    while not call.closed:
        prompt = call.prompt
        usual = {"card": "10", "holding": "completed"}.get(prompt.id, "done")
        text = instead.get(prompt.id) or (caller.reply.typed if caller.reply else usual)
        screen.press(Key("paste", text))
        screen.press(Key("enter"))
        assert call.closed or call.prompt is not prompt or prompt.id == "holding"
    await burst(pilot)


@pytest.mark.lowest
async def test_a_scenario_is_picked_debriefed_tried_again_and_shows_in_progress(recorder):
    app = app_for(recorder)
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "sindigestion he says")
        assert "10 Chest Pain" in screen_text(app) and len(app.screen.shown) == 1
        await burst(pilot, "\r")
        assert isinstance(app.screen, CallScreen)
        await take_call(pilot, clammy="no")
        assert "Under-triage" in screen_text(app)
        assert "that's the chili" in screen_text(app)
        await burst(pilot, "a")
        await take_call(pilot)
        assert "Right code. High compliance" in screen_text(app)
        await burst(pilot, "end", "\rg")
        await burst(pilot)
        assert isinstance(app.screen, ProgressScreen)
        assert NAME in screen_text(app) and "1 of the last 2 calls coded right" in screen_text(app)
        assert "✗✓" in screen_text(app)


async def test_an_exam_goes_from_call_to_call_and_then_gives_its_results(recorder):
    app = app_for(recorder, Course(exam=True, calls=2, scenario="10-just-indigestion"))
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot)
        await take_call(pilot, clammy="no")
        assert isinstance(app.screen, CallScreen)
        await take_call(pilot)
        assert isinstance(app.screen, DebriefScreen)
        assert "1 of 2 calls coded right; 1 under-triaged" in screen_text(app)


async def test_a_broken_scenario_of_ones_own_is_named_and_the_menu_stays(recorder, home):
    (home / "scenarios").mkdir()
    (home / "scenarios" / "own.yaml").write_text("title: Own\n")
    app = app_for(recorder)
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "p")
        assert "own.yaml:1: 'card' is missing" in " ".join(note.message for note in app._notifications)


async def test_enter_turns_a_long_debriefs_page_and_escape_leaves_only_the_transcript(recorder):
    app = app_for(recorder, Course(calls=2, scenario="10-just-indigestion"))
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot)
        await take_call(pilot, clammy="no", age="30", sex="female", callback="1")
        await burst(pilot, "t\x1b\r")
        assert app.screen.query_one("#debrief").scroll_y > 0
        await burst(pilot, "end", "\r")
        assert isinstance(app.screen, CallScreen)


async def test_enter_asks_tab_calms_and_a_mark_stands_beside_its_answer(recorder):
    app = app_for(recorder, Course(seed="a", scenario="21-the-angle-grinder"))
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot)
        session = app.screen.console.session
        assert "“" not in screen_text(app) and "press Enter to hear" in screen_text(app)
        await burst(pilot, "\r\r")
        assert "“" in screen_text(app)
        await burst(pilot, "9 Wrong St\r")
        assert "I have 9 Wrong St. Is that right?" in screen_text(app)
        await burst(pilot, "\r\r")
        assert "✗ Location" in screen_text(app) and "The number is" in screen_text(app)

        until(session, lambda: session.companion.mood.outburst)
        app.screen.console.follow()
        await burst(pilot, "\r\r\r")  # none of these asks again
        assert not session.companion.mood.hung_up and "Tab says something else" in screen_text(app)
        number = list(dict(session.companion.options(False))).index(session.companion.mood.outburst.needs[0]) + 1
        await burst(pilot, f"\t{number}\r")
        assert "that got through" in screen_text(app) and not session.companion.waiting


async def test_a_call_that_was_cut_off_is_resumed_from_the_menu(recorder):
    session = Sitting(Course(scenario="10-just-indigestion"), load_agency(), recorder, NAME, None, False).next()
    until(session, "card").leave()
    app = app_for(recorder)
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "u")
        assert app.screen.console.call.id == session.call.id and "breastbone" in screen_text(app)
