"""What the screens are built from."""

import threading
from typing import ClassVar

import pytest
from textual.color import Color

from assistant.errors import EmdError
from assistant.settings import Settings
from assistant.ui.app import EmdApp
from assistant.ui.look import plain
from assistant.ui.shell import Check, Choice, FilePicker, Form, Page, Pairs, Pick, Progress, Text, key, work
from assistant.ui.themes import THEMES
from tests.ui.driving import burst, click, screen_text


def _save(values):
    if values["name"] == "x":
        raise EmdError("[/b] is too short.")
    return values


class Sample(Page[None]):
    TITLE, HELP = "Sample", "It is only a sample."
    BINDINGS: ClassVar = [key("f", "form", "Fill in", "Fill in the form"), key("p", "pick", "Pick")]

    def __init__(self):
        super().__init__()
        self.results = []

    def body(self):
        yield Pairs([(None, plain("Some words"))])

    def action_form(self):
        fields = [Choice("size", "Size", [(1, "One"), (2, "[/b]")], 2), Check("sure", "Sure"), Text("name", "Name")]
        self.open(Form("[/b]", fields, _save), self.results.append)

    def action_pick(self):
        self.open(Pick("Which?", [("a", "Apple [/b]"), ("b", "Berry")]), self.results.append)


@pytest.fixture
async def pilot(home):
    async with EmdApp(Sample()).run_test(size=(80, 24)) as pilot:
        pilot.page = pilot.app.screen
        yield pilot


@pytest.mark.lowest
async def test_keys_typed_ahead_reach_each_dialog_in_turn(pilot):
    await burst(pilot, "p2", "F\r \rpfp\r", "papp\r", "p", "alt+p", "down", "\r")
    assert pilot.page.results == ["b", {"size": 2, "sure": True, "name": "pfp"}, "a", "b"]


async def test_a_form_keeps_what_it_refused_and_warns_before_quitting(pilot):
    await burst(pilot, "f\r\rx\r")
    assert "[/b] is too short." in screen_text(pilot.app)
    await burst(pilot, "y", "ctrl+q")
    assert "not saved yet" in screen_text(pilot.app)
    await click(pilot, "Save")
    assert pilot.page.results == [{"size": 2, "sure": False, "name": "xy"}]


async def test_a_refusal_goes_back_to_the_one_box_that_was_typed_in(pilot):
    pilot.page.open(Form("Two", [Text("name", "Name"), Text("note", "Note")], _save), pilot.page.results.append)
    await pilot.pause()
    await burst(pilot, "x\r\r")
    await burst(pilot, "xy\r\r")
    assert pilot.page.results == [{"name": "xy", "note": ""}]


async def test_help_and_the_palette_know_a_pages_keys_and_a_theme_is_remembered(pilot):
    await click(pilot, "F1 Help")
    assert "only a sample" in screen_text(pilot.app) and "Fill in the form" in screen_text(pilot.app)
    await burst(pilot, "\tagonal")
    assert "Agonal breathing: " in screen_text(pilot.app)
    await burst(pilot, "\x1b", "ctrl+p", "light\r")
    assert (pilot.app.theme, Settings.load().theme) == ("light", "light")
    await burst(pilot, "ctrl+p", "pick\r1")
    assert pilot.page.results == ["a"]


async def test_text_dragged_over_is_copied_by_the_key_that_otherwise_quits(pilot):
    await pilot.mouse_down(offset=(5, 1))
    await pilot.hover(offset=(10, 1))
    await pilot.mouse_up(offset=(10, 1))
    await burst(pilot, "ctrl+c")
    assert (pilot.app.clipboard, pilot.app.return_code) == ("words", None)


async def test_the_file_picker_walks_folders_and_asks_before_replacing(pilot, tmp_path, monkeypatch):
    (tmp_path / "[b]in").mkdir()
    (tmp_path / "[b]in" / "a.csv").touch()
    monkeypatch.chdir(tmp_path)
    pilot.page.open(FilePicker("Save", (".csv",), saving=True), pilot.page.results.append)
    await burst(pilot, "[b]in\ra\r")
    assert "a.csv is there already" in screen_text(pilot.app) and not pilot.page.results
    await burst(pilot, "\r")
    assert pilot.page.results == [tmp_path / "[b]in" / "a.csv"]


async def test_a_job_that_never_ends_does_not_hold_up_quitting(pilot):
    never = threading.Event()
    pilot.page.open(Progress("Waiting", lambda report: never.wait(60)))
    await burst(pilot, "x", "ctrl+c")
    assert pilot.app.return_code == 0 and not never.is_set()
    never.set()


async def test_a_job_that_ends_under_the_help_closes_its_own_dialog(pilot, monkeypatch):
    monkeypatch.setattr(work, "_HOLD", 0)
    go = threading.Event()
    pilot.page.open(Progress("Waiting", lambda report: go.wait(60) and "done"), pilot.page.results.append)
    await burst(pilot, "f1")
    go.set()
    while not pilot.page.results:
        await burst(pilot)
    assert (pilot.page.results, pilot.app.screen) == (["done"], pilot.page)


def _luminance(color):
    red, green, blue = (
        v / 12.92 if v <= 0.03928 else ((v + 0.055) / 1.055) ** 2.4 for v in Color.parse(color).normalized
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05


@pytest.mark.parametrize("theme", THEMES.values(), ids=THEMES)
def test_text_has_the_contrast_that_wcag_asks(theme):
    inks = [color for name, color in theme.variables.items() if name.startswith("text")]
    for paper in (theme.background, theme.surface, theme.panel, theme.variables["block-cursor-background"]):
        for ink in inks:
            darker, lighter = sorted(map(_luminance, (ink, paper)))
            assert lighter / darker >= 4.5, (ink, paper)
