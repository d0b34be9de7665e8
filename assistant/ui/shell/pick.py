"""Choosing one thing from a list, by its number, by typing part of it, with the arrows, or with the mouse."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import Input, OptionList, Static

from assistant.ui.look import FAINT, KEY, matching, plain
from assistant.ui.shell.page import Modal

_ONE_KEY = 9  # in a list this short, a digit chooses at once


# For a list under a text box that keeps the focus. Whoever binds these has an `action_move`.
LIST_KEYS = [
    Binding(name, f"move('{action}')", show=False)
    for name, action in {"up": "cursor_up", "down": "cursor_down", "pageup": "page_up", "pagedown": "page_down"}.items()
]


class Item(NamedTuple):
    value: Any
    label: str | Content
    detail: str = ""  # a quieter second line
    number: str = ""  # by default, its place in the list


class Finder(Vertical):
    """A list that narrows as one types. The text box keeps the focus, and the arrows move in the list."""

    BINDINGS: ClassVar[list[BindingType]] = [*LIST_KEYS]

    @dataclass
    class Chosen(Message):
        value: Any

    @dataclass
    class Marked(Message):
        value: Any

    def __init__(self, items: Iterable[Item | tuple[Any, str]], current: Any = None, id: str | None = None) -> None:
        super().__init__(id=id)
        listed = (Item(*item) for item in items)
        self._items = [item._replace(number=item.number or str(place)) for place, item in enumerate(listed, 1)]
        self.shown, self._current = self._items, current

    def compose(self) -> ComposeResult:
        yield Input(placeholder="Type a number, or part of a name", compact=True, max_length=200, select_on_focus=False)
        options = OptionList(*map(self._line, self._items), compact=True)
        options.can_focus = False
        yield options

    def on_mount(self) -> None:
        self.mark(self._current)

    def mark(self, value: Any) -> None:
        values = [item.value for item in self.shown]
        self.query_one(OptionList).highlighted = values.index(value) if value is not None and value in values else 0

    def reset(self, value: Any) -> None:
        """The whole list again, with this value marked."""
        with self.prevent(Input.Changed):
            self.query_one(Input).value = ""
        if self.shown != self._items:
            self.shown = self._items
            self.query_one(OptionList).set_options(map(self._line, self.shown))
        self.mark(value)

    def _line(self, item: Item) -> Content:
        width = max(len(self._items[-1].number), len(item.number))
        label = item.label if isinstance(item.label, Content) else plain(item.label)
        line = Content.assemble((f"{item.number:>{width}}  ", KEY), label)
        return Content.assemble(line, f"\n{'':{width + 2}}", plain(item.detail, FAINT)) if item.detail else line

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        found = matching(event.value, [(item.number, f"{item.label} {item.detail}") for item in self._items])
        shown = [self._items[place] for place in found]
        if len(self._items) <= _ONE_KEY and len(shown) == 1 and event.value == shown[0].number:
            self.post_message(self.Chosen(shown[0].value))
        elif shown != self.shown:
            self.shown = shown
            self.query_one(OptionList).set_options(map(self._line, shown)).highlighted = 0 if shown else None

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.query_one(OptionList).action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self.post_message(self.Chosen(self.shown[event.option_index].value))

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        event.stop()
        if event.option_index < len(self.shown):
            self.post_message(self.Marked(self.shown[event.option_index].value))

    async def action_move(self, action: str) -> None:
        await self.query_one(OptionList).run_action(action)


class Pick(Modal[Any]):
    """Dismisses with the chosen item's value."""

    def __init__(
        self, title: str, items: Iterable[Item | tuple[Any, str]], current: Any = None, about: str = ""
    ) -> None:
        super().__init__(title, "Enter chooses · Esc cancels")
        self._finder, self._about = Finder(items, current), about

    def body(self) -> ComposeResult:
        if self._about:
            yield Static(plain(self._about), classes="about")
        yield self._finder

    def on_finder_chosen(self, event: Finder.Chosen) -> None:
        if self.is_active:
            self.dismiss(event.value)
