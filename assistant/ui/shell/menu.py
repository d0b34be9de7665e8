"""A page of things to do, each with its key and what it is for."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, ClassVar, NamedTuple

from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from assistant.ui.look import FAINT, KEY
from assistant.ui.shell.page import Page, key, panel


class Entry(NamedTuple):
    section: str
    key: str
    title: str
    purpose: str  # up to 50 characters show at 80 columns
    run: Callable[[Any], object]  # given the page


class MenuPage(Page[None]):
    """An entry in `ENTRIES` is a line in the menu, a key, a row in F1's help and a command in the palette."""

    ENTRIES: ClassVar[Sequence[Entry]] = ()
    AUTO_FOCUS = "#menu"

    def __init_subclass__(cls, **options: Any) -> None:
        keys = [
            key(
                item.key,
                f"choose('{item.key}')",
                item.title,
                f"{item.title}: {item.purpose[0].lower()}{item.purpose[1:]}",
                show=False,
            )
            for item in cls.ENTRIES
        ]
        cls.BINDINGS = [*keys, *vars(cls).get("BINDINGS", ())]
        super().__init_subclass__(**options)

    def menu(self, title: str) -> OptionList:
        """The widget, for `body` to place."""
        self._roomy = self._has_room()
        return panel(OptionList(*self._options(), id="menu"), title)

    def _has_room(self) -> bool:
        """For each entry's purpose on a line of its own."""
        return self.app.size.height >= 2 * len(self.ENTRIES) + 2 * len({item.section for item in self.ENTRIES}) + 9

    def _options(self) -> list[Option]:
        options, width = list[Option](), max(len(item.title) for item in self.ENTRIES)
        for section, entries in groupby(self.ENTRIES, lambda item: item.section):
            gap = "\n" if options and self.app.size.height >= len(self.ENTRIES) + 13 else ""
            options.append(Option(Content.styled(gap + section.upper(), "bold $text-primary"), disabled=True))
            for item in entries:
                between = "\n    " if self._roomy else " " * (width + 2 - len(item.title))
                line = Content.assemble(
                    (f" {item.key.upper()}  ", KEY), (item.title, "bold"), between, (item.purpose, FAINT)
                )
                options.append(Option(line, item.key))
        return options

    def on_resize(self) -> None:
        if self._roomy != self._has_room():
            self._roomy, menu = not self._roomy, self.query_one("#menu", OptionList)
            marked = menu.highlighted
            menu.set_options(self._options()).highlighted = marked

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if event.option_list.id == "menu":
            with self.app.reporting():
                self.action_choose(event.option.id or "")

    def action_choose(self, letter: str) -> None:
        next(item for item in self.ENTRIES if item.key == letter).run(self)
