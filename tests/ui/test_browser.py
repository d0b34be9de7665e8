"""The browser of cards and criteria."""

import pytest
from textual.widgets import TabbedContent

from assistant.agency.load import load_agency
from assistant.ui.app import EmdApp
from assistant.ui.browser import BrowserScreen
from tests.ui.driving import burst, screen_text


def browser(agency="san-joaquin-2011"):
    return EmdApp(BrowserScreen(load_agency(agency)))


async def page(pilot, *keys):
    """The whole of the page that is open after these keys."""
    await burst(pilot, *keys)
    while pilot.app.workers:
        await burst(pilot)
    pane = pilot.app.screen.query_one(TabbedContent).active_pane
    return " ".join(pane.query_one("Pairs").render().plain.split())


@pytest.mark.lowest
async def test_a_card_typed_in_one_burst_opens_with_its_responses(home):
    async with browser().run_test(size=(80, 24)) as pilot:
        after = (await page(pilot, "17\r")).partition("17-A-4 ALPHA Public assist")[2]
        assert "Card 17: Falls" in screen_text(pilot.app)
        assert after.partition("Send ")[2].startswith("EMR, Code 2 Basis policy: San Joaquin 3202 (2011) III, card 17")
        await burst(pilot, "right")
        assert pilot.app.screen.card == 18
        await burst(pilot, "10\r")
        assert pilot.app.screen.card == 10
        await burst(pilot, "\x1bzz\r\x1b")
        assert pilot.app.return_code is None
        await burst(pilot, "\x1b")
        assert pilot.app.return_code == 0


async def test_the_criteria_and_what_is_assumed(home):
    async with browser().run_test(size=(80, 24)) as pilot:
        assert "two hours" in await page(pilot, "\t")
        shown = await page(pilot, "\t")
        assert "33-A-1, 33-A-3" in shown and "25-A-3" in shown and "Dispatchers do not advise aspirin" in shown
        assert "two hours" not in shown


async def test_an_agencys_text_is_not_markup(home, tmp_path):
    path = tmp_path / "odd.yaml"
    path.write_text("id: odd\nname: '[/b] County'\npolicy: '[red]'\nextends: contra-costa\n", encoding="utf-8")
    async with browser(str(path)).run_test(size=(80, 24)) as pilot:
        assert "[red] does not say" in await page(pilot, "\t") and "[/b] County" in screen_text(pilot.app)
