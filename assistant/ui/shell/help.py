"""F1: what this screen is for, its keys, and the glossary."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Input, Markdown, Static, TabbedContent, TabPane

from assistant.codes import Level
from assistant.protocol.deck import default_deck
from assistant.ui.look import FAINT, KEY, badge, plain
from assistant.ui.shell.page import Modal, Pairs

EVERYWHERE = (
    ("Ctrl+P", "Find any command by its name, or change the theme"),
    ("Mouse", "Click, scroll, or drag over text. Ctrl+C then copies it"),
    ("Ctrl+Q", "Quit"),
)


class Help(Modal[None]):
    """Terms that appear in `on_screen` come first."""

    AUTO_FOCUS = "#about"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f1,enter,q", "back"),
        Binding("tab,shift+tab", "turn", priority=True),
        *(Binding(name, f"roll('{action}')") for name, action in (("up", "scroll_up"), ("down", "scroll_down"))),
        *(Binding(name, f"roll('{action}')") for name, action in (("pageup", "page_up"), ("pagedown", "page_down"))),
    ]

    def __init__(
        self,
        title: str,
        about: str,
        keys: Sequence[tuple[str, str]],
        glossary: Mapping[str, str] | None = None,
        on_screen: str = "",
    ) -> None:
        super().__init__(f"Help: {title}", "Tab turns to the glossary and back · Esc closes")
        self._about, self._keys = about, keys
        self._glossary = glossary or default_deck().glossary
        self._here = [term for term in self._glossary if term.lower() in on_screen.lower()]

    def body(self) -> ComposeResult:
        with TabbedContent():
            with TabPane("This screen", id="screen"), VerticalScroll(id="about"):
                if self._here:
                    yield Static(self._terms(self._here), classes="paragraph")
                if self._about:
                    yield Markdown(self._about, open_links=False)
                yield Pairs((plain(keys, KEY), plain(does)) for keys, does in self._keys)
            with TabPane("Glossary", id="glossary"):
                yield Input(placeholder="Type to find a term", compact=True, max_length=200)
                with VerticalScroll(id="terms", can_focus=False):
                    levels = (badge(level) for level in reversed(Level))
                    yield Static(Content(" ").join([plain("Most urgent first:", FAINT), *levels]), classes="paragraph")
                    yield Static(id="found")

    def _terms(self, names: Sequence[str]) -> Content:
        return Content("\n").join(
            plain(f"{name}: ", "bold $text-primary") + plain(self._glossary[name]) for name in names
        )

    def _find(self, words: str) -> None:
        names = [name for name, means in self._glossary.items() if words in f"{name} {means}".lower()]
        names.sort(key=lambda name: (words not in name.lower(), name.lower()))
        self.query_one("#found", Static).update(self._terms(names) if names else "No term has those words.")

    def on_input_changed(self, event: Input.Changed) -> None:
        self._find(event.value.strip().lower())

    def on_tabbed_content_tab_activated(self, event: TabbedContent.TabActivated) -> None:
        if event.pane.id == "glossary":
            self._find(self.query_one(Input).value.strip().lower())
        self.set_focus(self.query_one("Input" if event.pane.id == "glossary" else "#about"))

    def action_turn(self) -> None:
        tabs = self.query_one(TabbedContent)
        self.set_focus(None)
        tabs.active = "screen" if tabs.active == "glossary" else "glossary"

    async def action_roll(self, action: str) -> None:
        await self.query_one("#terms").run_action(action)
