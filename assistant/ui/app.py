"""The Textual app that every screen runs in. It hands on keys strictly in the order typed.

Textual gives a key to whichever widget has the focus when it arrives, so keys typed ahead of a new question or a new
screen would go to the old one. Here each key waits until everything that the last one set off has happened.
"""

import asyncio
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from textual import events
from textual._styles_cache import StylesCache
from textual.app import App, SystemCommand
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.screen import Screen
from textual.widget import Widget

from assistant.errors import EmdError
from assistant.settings import Settings
from assistant.ui.keys import QUIT, Key, read_keys
from assistant.ui.themes import DEFAULT_THEME, THEMES

Result = TypeVar("Result")

STYLESHEET = Path(__file__).with_name("emd.tcss")
_THREADS_TURN = 0.0005  # seconds that a busy thread can keep the screen waiting; Python's usual is ten times that
_CALM_TURNS = 6  # of the event loop with no message waiting, after which a key's effects are taken to be over
_LONGEST_WAIT = 5.0  # seconds that a key waits for widgets that never fall quiet


def explain(error: EmdError | OSError) -> str:
    return f"{error.filename or 'A file'}: {error.strerror}." if isinstance(error, OSError) else str(error)


class EmdScreen(Screen[Result]):
    app: "EmdApp"

    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        """Leaving the first screen ends the program. A job may end while the help is open, which then goes too."""
        if self not in self.app.screen_stack:
            return AwaitComplete()
        while self.app.screen is not self:
            self.app.pop_screen()
        if self is self.app.screen_stack[0]:
            self.app.exit()
            return AwaitComplete()
        return super().dismiss(result)

    def open(
        self,
        screen: Screen[Any],
        then: Callable[[Any], object] = lambda _: None,
        otherwise: Callable[[], object] = lambda: None,
    ) -> None:
        """`then` is given the screen's result. With none, which is how Esc leaves, `otherwise` is called."""

        def closed(result: object) -> None:
            with self.app.reporting():
                otherwise() if result is None else then(result)

        self.app.push_screen(screen, closed)

    def on_unmount(self) -> None:
        """Textual keeps the painted lines of its last 1,024 widgets alive, as the keys of this cache."""
        getattr(StylesCache.get_inner_outer, "cache_clear", lambda: None)()

    def may_quit(self) -> bool:
        """Ctrl+Q or Ctrl+C was pressed. A screen with something unsaved saves it, or warns and says no."""
        return True

    def commands(self) -> Iterable[SystemCommand]:
        """What the command palette offers here."""
        return ()


class KeyScreen(EmdScreen[Result]):
    """A screen with no focusable widget. It takes each key itself, even before it is painted."""

    def press(self, key: Key) -> None:
        raise NotImplementedError

    def keys_done(self) -> None:
        """No more keys are waiting, so now is the time to draw."""

    @property
    def typing(self) -> bool:
        """Whether free text is being typed, in which any character may be meant."""
        return False


class EmdApp(App[None], inherit_bindings=False):
    TITLE = "EMD Assistant"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+q", "quit", "Quit", show=False)]
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (110, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (32, "-tall")]  # noqa: RUF012

    def __init__(self, first: Screen[Any]) -> None:
        # The call screen needs no stylesheet, and does not wait for it. Any other screen brings it along.
        super().__init__(css_path=first.CSS_PATH)
        self.parting = ""  # printed once the terminal is restored
        self.holds: dict[object, float] = {}  # jobs that keys wait for, each until this time at the latest
        self._first = first
        self._waiting: deque[events.Key | events.Paste] = deque()
        self._feeding: asyncio.Task[None] | None = None
        self._last_fed: Screen[Any] | None = None
        self.animation_level = "none"
        for theme in THEMES.values():
            self.register_theme(theme)
        saved = Settings.load().theme
        self.theme = saved if saved in THEMES else DEFAULT_THEME

    def get_default_screen(self) -> Screen[Any]:
        return self._first

    def launch(self) -> int:
        """An error is raised again outside the screen, for the command line to report."""
        sys.setswitchinterval(_THREADS_TURN)
        self.run()
        if self._exception:
            raise getattr(self._exception, "error", self._exception)  # a worker's failure wraps its error
        if self.parting:
            print(self.parting)
        return self.return_code or 0

    def _fatal_error(self) -> None:
        """Textual's own prints local variables, which hold the caller's details."""
        self._close_messages_no_wait()

    def panic(self, *renderables: object) -> None:
        self._fatal_error()

    # Telling the user.

    def tell(self, message: str, trouble: bool = False) -> None:
        self.clear_notifications()
        self.notify(message, severity="error" if trouble else "information", timeout=12 if trouble else 5, markup=False)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Something that is refused says why, and the screen stays."""
        try:
            yield
        except (EmdError, OSError) as error:
            self.tell(explain(error), trouble=True)

    async def run_action(self, *args: Any, **options: Any) -> bool:
        with self.reporting():
            return await super().run_action(*args, **options)
        return True

    # Commands.

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, EmdScreen):
            yield from screen.commands()
        for name in THEMES:
            colors = name.replace("-", " ")
            yield SystemCommand(f"Theme: {colors}", f"Use the {colors} colors from now on", partial(self.wear, name))
        yield SystemCommand("Quit", "Leave the program", self.action_quit)

    def wear(self, theme: str) -> None:
        self.theme = theme
        with self.reporting():
            replace(Settings.load(), theme=theme).save()

    async def action_quit(self) -> None:
        if all(screen.may_quit() for screen in reversed(self.screen_stack) if isinstance(screen, EmdScreen)):
            self.exit()

    # Keys.

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.Key | events.Paste) or event.is_forwarded:
            await super().on_event(event)
            return
        self._waiting.append(event)
        if self._feeding is None:
            self._feeding = asyncio.create_task(self._feed())

    async def keys_handled(self) -> None:
        """Returns once every key so far has had its whole effect."""
        await self._settle()
        while self._feeding:
            await self._feeding
            await self._settle()

    async def _feed(self) -> None:
        try:
            while self._waiting and not self._exit:
                await self._turn()
                screen, event = self.screen, self._waiting.popleft()
                typing = screen.typing if isinstance(screen, KeyScreen) else hasattr(screen.focused, "cursor_position")
                for key in read_keys(event, typing):
                    await self._hand_on(key)
            if isinstance(self._last_fed, KeyScreen) and not self._exit:
                self._last_fed.keys_done()
        except Exception as error:
            self._handle_exception(error)
        finally:
            self._feeding = None

    async def _turn(self) -> None:
        """A key screen needs no wait between its own keys."""
        if not isinstance(self.screen, KeyScreen) or self._last_fed not in (None, self.screen):
            await self._settle()
        self._last_fed = None

    async def _hand_on(self, key: Key) -> None:
        if self._last_fed:  # the second half of Esc and a key
            await self._turn()
        screen = self._last_fed = self.screen
        if key.name == "ctrl+c" and (selected := self._selected()):
            self.copy_to_clipboard(selected)
            screen.clear_selection()
            self.tell("Copied.")
        elif key.name in QUIT:
            await self.action_quit()
        elif isinstance(screen, KeyScreen):
            screen.press(key)
        elif key.name in getattr(screen, "passes", ()):
            await self.pop_screen()
            await self._hand_on(key)
        else:
            pasted = key.name == "paste"
            await super().on_event(events.Paste(key.text) if pasted else events.Key(key.name, key.text or None))

    def _selected(self) -> str:
        with suppress(IndexError):  # the text has changed since it was selected
            return self.screen.get_selected_text() or ""
        return ""

    async def _settle(self) -> None:
        calm, until = 0, time.monotonic() + _LONGEST_WAIT
        while calm < _CALM_TURNS and not self._exit and time.monotonic() < until:
            calm = 0 if self._busy() else calm + 1
            await asyncio.sleep(0 if calm else 0.002)

    def _busy(self) -> bool:
        if self.message_queue_size:
            return True
        held = any(until > time.monotonic() for until in self.holds.values())
        if held and not any(getattr(event, "key", "") in QUIT for event in self._waiting):
            return True
        screens = self.screen_stack
        entering = bool(self._waiting) and getattr(self._waiting[0], "key", "") == "enter"
        if entering and any(job.node is screens[-1] and not isinstance(job.node, EmdScreen) for job in self.workers):
            return True  # the command palette is still searching
        widgets = [*screens, *screens[-1].walk_children(Widget)] if screens else []
        return any(widget.message_queue_size or not widget.is_mounted for widget in widgets)
