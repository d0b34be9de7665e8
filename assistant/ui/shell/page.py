"""The frame of a full screen, and of a dialog."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, ClassVar, TypeVar

from textual.app import ComposeResult, SystemCommand
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.geometry import Size
from textual.screen import ModalScreen, Screen
from textual.widget import Widget
from textual.widgets import Footer, Static

from assistant.files.text import printable
from assistant.ui.app import Result
from assistant.ui.look import FAINT, KEY, Pair, hanging, plain
from assistant.ui.shell.work import WorkingScreen

AnyWidget = TypeVar("AnyWidget", bound=Widget)

_SHOWN_AS = {"escape": "Esc", "slash": "/", "left": "←", "right": "→", "pageup": "PgUp", "pagedown": "PgDn"}


def key(keys: str, action: str, label: str, does: str = "", show: bool = True, priority: bool = False) -> Binding:
    """A key, with its place in the footer, in F1's help and in the command palette. A letter works in either case."""
    names = keys.split(",")
    shown = _SHOWN_AS.get(names[0], names[0].title())
    names += [name.upper() for name in names if len(name) == 1 and name.isalpha()]
    return Binding(",".join(names), action, label, show, shown, priority, tooltip=does or label)


def panel(widget: AnyWidget, title: str = "") -> AnyWidget:
    """Gives a widget the rounded border, with a title in it."""
    widget.add_class("panel", update=False)
    widget.border_title = plain(title)
    return widget


class Pairs(Static):
    """Two columns: short labels, and text that wraps beside them. A row with no label at all takes the whole width."""

    def __init__(self, rows: Iterable[Pair] = (), id: str | None = None) -> None:
        super().__init__(id=id)
        self.show(rows)

    def show(self, rows: Iterable[Pair]) -> None:
        self._rows = list(rows)
        self._laid_out = lru_cache(maxsize=2)(partial(hanging, self._rows))
        self.refresh(layout=True)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return self._laid_out(width).plain.count("\n") + 1

    def render(self) -> Content:
        return self._laid_out(self.size.width)


class Link(Static):
    """Words that run an action when clicked."""

    def __init__(self, words: Content, action: str) -> None:
        super().__init__(words)
        self._action = action

    async def on_click(self) -> None:
        await self.run_action(self._action)


class _Keys(Footer):
    """Shows the keys that fit whole, in the order bound. F1 lists them all."""

    _shown: object = None

    def bindings_changed(self, screen: Screen[Any]) -> None:
        """Textual's own builds the keys again at every change of focus, which is slow enough to feel."""
        now = (self.app.size.width, [item.binding for item in screen.active_bindings.values() if item.binding.show])
        if now != self._shown and self.app.app_focus:
            self._shown = now
            super().bindings_changed(screen)

    def compose(self) -> ComposeResult:
        keys: list[Any] = list(super().compose())
        keys.sort(key=lambda item: item.key == "escape")
        room = self.app.size.width - 1 - (10 if keys and keys[-1].key == "escape" else 0)
        for item in keys:
            room -= len(item.key_display) + len(item.description) + 3
            if room >= -2 or item.key == "escape":
                yield item


class Page(WorkingScreen[Result]):
    """A title bar, `body`, and a footer of keys. `HELP` is Markdown for F1, above the list of keys."""

    HELP = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("escape,q", "back", "Back", "Go back"),
        key("f1", "help", "Help", "Explain this screen, its keys and the terms", show=False),
    ]

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        self.size_up()
        with Horizontal(id="title-bar"):
            yield Static(" EMD ", id="brand")
            yield Static(self._heading(), id="title")
            for keys, label, action in (("F1", "Help", "screen.help"), ("^P", "Commands", "app.command_palette")):
                yield Link(Content.assemble((keys, KEY), f" {label}"), action)
        yield from self.body()
        yield _Keys(show_command_palette=False, compact=True)

    def _heading(self) -> Content:
        return Content.assemble(plain(self.title or "", "bold"), "  ", plain(self.sub_title or "", FAINT))

    def on_mount(self) -> None:
        for name in ("title", "sub_title"):
            self.watch(self, name, lambda: self.query_one("#title", Static).update(self._heading()), init=False)

    def on_resize(self) -> None:
        self.refresh_bindings()

    def action_back(self) -> None:
        self.dismiss()

    def action_help(self) -> None:
        from assistant.ui.shell.help import EVERYWHERE, Help

        rows = [(binding.key_display or "", binding.tooltip) for binding in self._offered()]
        self.open(Help(self.title or "", self.HELP, [*rows, *EVERYWHERE]))

    def _offered(self) -> Iterable[Binding]:
        """Each action once, even while a text box has the letters. The page's own come before Esc and F1."""
        found = {binding.action: binding for _, binding in self._bindings if binding.tooltip}
        offered = [binding for binding in found.values() if self.check_action(binding.action.partition("(")[0], ())]
        return sorted(offered, key=lambda binding: binding.action in ("back", "help"))

    def commands(self) -> Iterable[SystemCommand]:
        for binding in self._offered():
            run = partial(self.app.run_action, binding.action, self)
            does = binding.tooltip.removeprefix(f"{binding.description}: ")
            yield SystemCommand(binding.description, f"{does[:1].upper()}{does[1:]} ({binding.key_display})", run)


class Modal(WorkingScreen[Result], ModalScreen[Result]):
    """A dialog in the middle of the screen. Esc dismisses it with None."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "back", "Cancel"), Binding("f1", "help")]

    def __init__(self, title: str, hint: str = "Esc cancels") -> None:
        super().__init__()
        self.title, self._hint = title, hint
        self.passes: Collection[str] = ()  # keys that belong to the screen beneath

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        self.size_up()
        with panel(Vertical(id="dialog"), self.title or "") as dialog:
            dialog.border_subtitle = Content(self._hint).stylize("@click=screen.back")
            yield from self.body()

    def action_back(self) -> None:
        self.dismiss()

    def action_help(self) -> None:
        for page in [screen for screen in self.app.screen_stack if isinstance(screen, Page)][-1:]:
            page.action_help()


class Reading(Modal[None]):
    """Something to read, which scrolls. A string is one paragraph of plain text."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,q", "back"), Binding("space", "page")]

    def __init__(self, title: str, parts: Sequence[str | Content | Widget], at_end: bool = False) -> None:
        super().__init__(title, "Esc closes")
        self._parts, self._at_end = parts, at_end

    def body(self) -> ComposeResult:
        with VerticalScroll(id="reading") as scroll:
            for part in self._parts:
                text = Content(printable(part)) if isinstance(part, str) else part
                yield text if isinstance(text, Widget) else Static(text, classes="paragraph")
        if self._at_end:
            scroll.anchor()

    def action_page(self) -> None:
        self.query_one(VerticalScroll).scroll_page_down()


class Refusal(Modal[None]):
    """Says why a command cannot be done. Words typed ahead for it end here, and do not act as other commands."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "back")]

    def __init__(self, why: str) -> None:
        super().__init__("Not done", "Enter goes on")
        self._why = why

    def body(self) -> ComposeResult:
        yield Static(plain(self._why))
