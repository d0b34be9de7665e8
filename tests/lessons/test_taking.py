"""Taking lessons: on the screen, line by line, and in an assignment."""

import pytest

from assistant.agency.load import load_agency
from assistant.lessons.plain import take_lesson
from assistant.records.store import open_store
from assistant.records.study import studied
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.lessons import CourseScreen, LessonScreen
from tests.calls import emd
from tests.ui.driving import burst, click, screen_text

FIRST_CALL = ["12 Example St", "", "555-0100", "My dad is 80 and he fainted", "31", "yes", "yes", "no", "2"]


def checks(store):
    with open_store(store) as opened:
        return [(item.person, item.study.lesson, item.study.check) for item in studied(opened) if item.study.check]


@pytest.mark.lowest
async def test_a_lesson_from_its_first_page_to_the_next_lesson(store):
    async with EmdApp(CourseScreen(load_agency("merced"), "Ana [/b]", store)).run_test(size=(80, 24)) as pilot:
        await burst(pilot, "\r")
        lesson = pilot.app.screen
        assert isinstance(lesson, LessonScreen)
        await click(pilot, "Take a call")
        await burst(pilot, "\r")
        assert isinstance(pilot.app.screen, CallScreen) and "press Enter to hear" in screen_text(pilot.app)
        await burst(pilot, "12 Example St\r\r555-0100\rMy dad is 80 and he fainted\r31\ryyn", "f8", "responders\r")
        assert "You reached the right code" in screen_text(pilot.app)
        await burst(pilot, "\r\r")
        assert "What is sent" in screen_text(pilot.app) and "Assumed, not policy" in screen_text(pilot.app)
        await burst(pilot, "\t", "\r")  # a stray Enter answers nothing
        assert not lesson.quiz.chosen
        for right in (False, True, True, True, True):
            await burst(pilot, str([option.right for option in lesson.quiz.question.options].index(right) + 1))
            assert ("The answer is" in screen_text(pilot.app)) != right
            await burst(pilot, "\r")
        assert "4 of 5 right" in screen_text(pilot.app)
        await burst(pilot, "\r")
        await pilot.app.workers.wait_for_complete()
        await burst(pilot)
        assert "Done, 80%" in screen_text(pilot.app) and "Next is lesson 2" in screen_text(pilot.app)
    assert checks(store) == [("Ana [/b]", "levels", 80)]


class Typist:
    """Types the given lines, and then the input ends."""

    def __init__(self, lines):
        self.lines = iter(lines)

    def next(self, call=None):
        return next(self.lines, None)


def test_a_lesson_line_by_line(store, capsys):
    typed = ["", "s", "", *FIRST_CALL, "/close arrived", "", "", "", "nine", "1", "1", "1", "1", "1"]
    take_lesson("1", load_agency(), store, "Ana", Typist(typed), pass_mark=100)
    printed = capsys.readouterr().out
    for words in ("6-D-2 (Delta)", "Caller: My wife is 68", "You reached the right code", "Question 5 of 5", "You got"):
        assert words in printed
    assert "Recorded as" not in printed and "**" not in printed
    with open_store(store) as opened:
        assert studied(opened)[0].study.check == 20 * printed.count("\nRight: ") and opened.count() == 0


def test_an_assignment_begins_with_its_lesson(store, tmp_path):
    file = tmp_path / "week.yaml"
    file.write_text("name: Week 1\nlessons: [address]\n")
    done = emd("train", "--assignment", file, "--plain", "--dispatcher", "Ana", "--store", store, cwd=tmp_path)
    assert done.returncode == 0 and "Lesson 2: The address" in done.stdout and "once its check reaches" in done.stdout
