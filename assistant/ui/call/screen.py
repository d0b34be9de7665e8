"""The call screen.

Given an `Opening` in place of a session, it shows the first question at once, and loads the engine while the
address is typed. So nothing that this module imports may import the engine.
"""

import gc
from collections.abc import Callable
from contextlib import suppress
from threading import Thread
from typing import TYPE_CHECKING

from textual import events
from textual.app import ComposeResult

from assistant.call.inputs import Input
from assistant.ui.app import KeyScreen
from assistant.ui.call.canvas import Canvas
from assistant.ui.call.frame import Frame
from assistant.ui.call.lines import Click
from assistant.ui.call.opening import Opening
from assistant.ui.keys import Key

if TYPE_CHECKING:
    from assistant.call.engine import Call  # noqa: F401
    from assistant.session import Session
    from assistant.ui.call.console import Console
    from assistant.ui.call.extension import Extension

_ABOUT = (
    "Read out the **bold** words, and enter what the caller answers. Type ahead as fast as you like: each key goes to "
    "the question that is open when its turn comes. You can also click a choice, an earlier answer or a key."
)


class CallScreen(KeyScreen["Call"]):
    """Dismisses with the call once it is closed, or with None if it is left open.

    With `begin`, a closed call stays on the screen instead, and Enter takes the next one.
    """

    def __init__(
        self,
        session: "Session | Opening",
        begin: "Callable[[], Session] | None" = None,
        extension: "Extension | None" = None,
    ) -> None:
        super().__init__()
        self._session, self._begin, self._extension = session, begin, extension
        self._loaded: Console | None = None
        self._opening = session if isinstance(session, Opening) else None
        self._canvas = Canvas(self._clicked)
        self._loading = Thread(target=self._load_ahead, daemon=True)
        self._warm = False
        self._beat = self._ticks = 0
        self._second = 0  # on the clock as last drawn

    def compose(self) -> ComposeResult:
        self.draw()
        yield self._canvas

    def on_mount(self) -> None:
        self.set_interval(0.2, self._tick)
        self.call_after_refresh(self.set_timer, 0.05, self._start_loading)

    def on_unmount(self) -> None:
        if self._extension:
            self._extension.close()

    def on_resize(self) -> None:
        self.draw()

    # Loading.

    def _start_loading(self) -> None:
        if not self._warm:
            self._loading.start()

    def _load_ahead(self) -> None:
        with suppress(Exception):  # a fault comes again in `_finish_loading`, on the thread that can report it
            import assistant.ui.call.panels  # noqa: F401

            self._loaded_session().warm()

    def _loaded_session(self) -> "Session":
        return self._session.load() if isinstance(self._session, Opening) else self._session

    def _finish_loading(self) -> None:
        if self._warm:
            return
        self._warm = True
        if self._loading.is_alive():
            self._loading.join()
        session = self._loaded_session()
        session.warm(strictly=True)
        if opening := self._opening:
            opening.hand_over()
            self._opening, self._loaded = None, self._take_up(session)
            if opening.editor.text:
                self._loaded.field.editor = opening.editor
        if not gc.get_freeze_count():  # the deck stays for good, and a collection that walked it would hold up a key
            gc.freeze()  # only once, since whatever is frozen is never freed
        gc.enable()
        self.app.call_later(self.set_interval, 60 / session.call.local.deck.care.metronome_rate, self._pulse)

    @property
    def console(self) -> "Console":
        if self._opening:
            self._finish_loading()
        self._loaded = self._loaded or self._take_up(self._loaded_session())
        return self._loaded

    def _take_up(self, session: "Session") -> "Console":
        from assistant.ui.call.console import Console

        return Console(session, self._extension, self._show)

    # Keys and the mouse.

    @property
    def typing(self) -> bool:
        return self._opening is not None or self.console.field.prompt.kind == "text"

    def press(self, key: Key) -> None:
        if self._opening and self._opening.press(key):
            return
        if not (key.text and self.console.field.prompt.id == "location"):
            self._finish_loading()
        if key.name in ("pageup", "pagedown"):
            self._scroll(max(self.size.height // 4, 1) * (1 if key.name == "pageup" else -1))
        elif self.console.call.closed:
            self._after_closing(key)
        else:
            self.console.press(key)
            self._leave_if_over()

    def keys_done(self) -> None:
        """Paints now. Textual's own turn to paint comes several messages and a timer later."""
        self.draw()
        if self.is_active and self._canvas.size:
            self._dirty_widgets.add(self._canvas)
            self._on_timer_update()

    def _clicked(self, click: Click) -> None:
        self._finish_loading()
        if click.kind == "key":
            self.press(Key(click.value))
        elif click.kind == "scroll":
            self.console.conversation.from_end = int(click.value)
        elif not self.console.call.closed:
            self.console.click(click)
            self._leave_if_over()
        self.draw()

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._wheel(event, 1)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._wheel(event, -1)

    def _wheel(self, event: events.MouseEvent, step: int) -> None:
        """Over a long list it moves in the list. Anywhere else it scrolls the conversation."""
        if self.console.field.long and not self.console.call.closed and event.screen_y >= self.size.height - 13:
            self.console.field.move(-step)
        else:
            self._scroll(2 * step)
        self.draw()

    def _scroll(self, lines: int) -> None:
        conversation = self.console.conversation
        conversation.from_end = max(conversation.from_end + lines, 0)

    def _after_closing(self, key: Key) -> None:
        if key.name == "enter" and self._begin:
            self._loaded = self._take_up(self._begin())
        elif key.command in ("t", "f1"):
            self._show(Input("help" if key.name == "f1" else "transcript"))
        elif key.name in ("up", "down"):
            self._scroll(1 if key.name == "up" else -1)
        elif key.command in ("escape", "q"):
            self._part()
            self.dismiss(self.console.call)

    def _show(self, page: Input) -> None:
        """The call's own keys close either page, and then act."""
        from assistant.ui.call.commands import help_rows
        from assistant.ui.shell import Reading
        from assistant.ui.shell.help import Help
        from assistant.ui.transcript import transcript

        console = self.console
        passes = [name for command in console.commands if command.keys[0] != "f1" for name in command.keys]
        if page.do == "help":
            glossary = console.call.local.deck.glossary
            shown: Help | Reading = Help(
                "taking a call", _ABOUT, help_rows(console.commands), glossary, console.words_on_screen()
            )
        else:
            shown = Reading("The transcript", [transcript(console.call.events)], at_end=True)
        shown.passes = [name for name in passes if name != "tab"]
        self.open(shown)

    # Leaving.

    def _leave_if_over(self) -> None:
        console = self.console
        if console.left:
            self._part()
            self.dismiss(None)
        elif console.call.closed and not self._begin:
            self.dismiss(console.call)

    def may_quit(self) -> bool:
        if not self._opening or self._opening.begun:
            self._finish_loading()
            self.console.leave()
            self._part()
        return True

    def _part(self) -> None:
        call = self.console.call
        if self.console.session.begun and not self.console.session.companion:
            self.app.parting = (
                f"Recorded. Read it with: emd show {call.id}"
                if call.closed
                else f"The call is still open. Go on with: emd call --resume {call.id}"
            )

    # Time.

    def _tick(self) -> None:
        if not self._warm:
            if self._loading.ident is None or self._loading.is_alive():
                return
            self._finish_loading()
            self.draw()
        console, self._ticks = self.console, self._ticks + 1
        if console.session.recorder.warning and self._ticks % 25 == 0:
            console.session.recorder.flush()
        sent = console.call.state.sent
        if console.tick() or int(console.call.now()) != self._second or console.taps:
            self.draw()
        if console.call.state.sent is not sent and not self.is_active:
            self.app.tell("Time has run out, and help has been sent. Esc returns to the call.", trouble=True)

    def _pulse(self) -> None:
        console = self.console
        if console.call.prompt.tool == "metronome" and not console.call.closed:
            self._beat += 1
            self.draw()
            if console.sound and not console.extension.beats(console):
                self.app.bell()
        else:
            self._beat = 0

    def draw(self) -> None:
        frame = Frame(*self.app.size)
        if self._opening:
            self._canvas.show(self._opening.whole(frame))
            return
        from assistant.ui.call.panels import whole

        self._second = int(self.console.call.now())
        self._canvas.show(whole(self.console, frame, self._beat))
