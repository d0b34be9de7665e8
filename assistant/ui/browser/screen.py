"""The browser: the cards, the agency's criteria, and what its policy leaves open."""

from collections.abc import Callable, Iterator
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import Input, TabbedContent, TabPane, Tabs

from assistant.agency.load import Agency
from assistant.ui.browser.pages import card_page, criteria_page, unsettled_page
from assistant.ui.look import Pair, plain
from assistant.ui.shell import Finder, Item, Page, Pairs, key, panel

_PAGES = {"criteria": ("Criteria and rules", criteria_page), "unsettled": ("Assumed and fallback", unsettled_page)}


class BrowserScreen(Page[None]):
    TITLE = "Cards"
    HELP = (
        "A **card** holds the questions for one kind of complaint, and the codes that their answers lead to. Type a "
        "card's number or name, and press **Enter** to read it. The last tab is for the medical director: it lists "
        "everything that the agency's policy does not state."
    )
    AUTO_FOCUS = "Finder Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("tab", "turn(1)", "Next tab", "Go to the next tab", priority=True),
        key("shift+tab", "turn(-1)", "Last tab", "Go to the tab before", False, True),
        key("right", "step(1)", "Next card", "While reading a card, go to the next", priority=True),
        key("left", "step(-1)", "Card before", "While reading a card, go to the one before", priority=True),
    ]

    def __init__(self, agency: Agency) -> None:
        super().__init__()
        self.agency, self.sub_title = agency, agency.name
        self.card: int | None = None  # the one that is shown

    def body(self) -> ComposeResult:
        deck = self.agency.deck
        with TabbedContent():
            with TabPane("Cards", id="cards"), Horizontal():
                yield panel(Finder(Item(number, deck.card(number).name, number=str(number)) for number in deck.numbers))
                yield panel(VerticalScroll(Pairs(), id="card-page"))
            for id, (title, _) in _PAGES.items():
                yield TabPane(title, panel(VerticalScroll(Pairs())), id=id)

    def on_mount(self) -> None:
        self.query_one(Tabs).can_focus = False

    def _fill(self, where: str, rows: Callable[[], Iterator[Pair]]) -> None:
        def show(found: list[Pair]) -> None:
            self.query_one(f"{where} Pairs", Pairs).show(found[1:])
            self.query_one(f"{where} Pairs").query_ancestor(VerticalScroll).scroll_home(animate=False)

        self.work(lambda: list(rows()), show, group=where, hold=False)

    def _show_card(self, number: int) -> None:
        if number != self.card:
            self.card = number
            self.query_one("#card-page").border_title = plain(f"Card {number}: {self.agency.deck.card(number).name}")
            self._fill("#card-page", lambda: card_page(self.agency, number))

    def on_finder_marked(self, event: Finder.Marked) -> None:
        if not self.has_class("reading"):
            self._show_card(event.value)

    def on_finder_chosen(self, event: Finder.Chosen) -> None:
        self._show_card(event.value)
        self._read(True)

    def _read(self, reading: bool) -> None:
        """On a narrow screen, the card takes the list's place."""
        self.set_class(reading, "reading")
        self.set_focus(self.query_one("#card-page" if reading else "Finder Input"))
        if not reading:
            self.query_one(Finder).reset(self.card)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if event.widget.id == "card-page" or isinstance(event.widget, Input):
            self.set_class(event.widget.id == "card-page", "reading")

    def on_key(self, event: events.Key) -> None:
        """While a card is being read, typing begins the search for another."""
        if self.focused is self.query_one("#card-page") and event.is_printable and (event.character or "").isalnum():
            event.stop()
            self._read(False)
            self.query_one(Input).insert_text_at_cursor(event.character or "")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "step" or getattr(self.focused, "id", "") == "card-page"

    def action_step(self, step: int) -> None:
        numbers = self.agency.deck.numbers
        self._show_card(numbers[(numbers.index(self.card or numbers[0]) + step) % len(numbers)])
        self.query_one(Finder).reset(self.card)

    def action_turn(self, step: int) -> None:
        tabs, ids = self.query_one(TabbedContent), ["cards", *_PAGES]
        self.set_focus(None)
        tabs.active = ids[(ids.index(tabs.active) + step) % len(ids)]

    def on_tabbed_content_tab_activated(self, event: TabbedContent.TabActivated) -> None:
        if (id := event.pane.id) in _PAGES:
            self.set_focus(event.pane.query_one(VerticalScroll))
            self._fill(f"#{id}", lambda: _PAGES[id][1](self.agency))
        elif self.focused is None:
            self._read(self.has_class("reading"))

    def action_back(self) -> None:
        tabs = self.query_one(TabbedContent)
        if tabs.active == "cards" and not self.has_class("reading") and not self.query_one(Input).value:
            self.dismiss()
        else:
            tabs.active = "cards"
            self._read(False)
