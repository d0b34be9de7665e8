"""The written scenarios, to choose one from."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import DataTable, Input

from assistant.codes import read_code
from assistant.training.course import Library
from assistant.ui.look import FAINT, matching, plain, tagged
from assistant.ui.shell import Page, Table, key, panel
from assistant.ui.shell.pick import LIST_KEYS


class ScenarioList(Page[str]):
    """Dismisses with a scenario's name."""

    TITLE = "Scenarios"
    HELP = "Type to narrow the list: a word of a title, a card's number or name, or a level such as *delta*."
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "move('select_cursor')", "Take this call", "Take the marked call", priority=True),
        *LIST_KEYS,
    ]

    def __init__(self, library: Library) -> None:
        super().__init__()
        cards = library.agency.rules.local.available
        self._rows = [
            (name, item.title, str(item.card), cards.get(item.card, ("", ""))[1], read_code(item.code).level)
            for name, item in sorted(library.scenarios.items(), key=lambda pair: (pair[1].card, pair[1].title))
        ]
        self.shown = self._rows

    def body(self) -> ComposeResult:
        yield panel(Input(placeholder="Type a word, a card's number or a level", max_length=200), "Find")
        table = panel(Table(classes="fill"))
        table.can_focus = False
        yield table

    def on_mount(self) -> None:
        self._list()

    def on_input_changed(self) -> None:
        self._list()
        self.query_one(Table).move_cursor(row=0)

    def _list(self) -> None:
        sought = [(number, f"{title} {number} {card} {level.word}") for _, title, number, card, level in self._rows]
        self.shown = [self._rows[place] for place in matching(self.query_one(Input).value, sought)]
        rows = [
            (title[:40], tagged(level), plain(f"{number:>2} ") + plain(card, FAINT))
            for _, title, number, card, level in self.shown
        ]
        self.query_one(Table).fill(("Scenario", "Level", "Card"), rows, "No scenario has those words.")
        self.sub_title = f"{len(self.shown)} of {len(self._rows)}"

    async def action_move(self, action: str) -> None:
        await self.query_one(Table).run_action(action)

    def on_data_table_row_selected(self, event: DataTable.RowSelected) -> None:
        self.dismiss(self.shown[event.cursor_row][0])
