"""The review screen: a stack of views on one surface, so that no key is lost between them."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from assistant.errors import EmdError
from assistant.records.store import EVERY, Filter, open_store
from assistant.review.desk import Desk
from assistant.ui.base import EmdApp, Key, KeyScreen
from assistant.ui.look import BAD, BLANK, GOOD, NOTICE, fitted, stacked, wrapped
from assistant.ui.review.call import CallView
from assistant.ui.review.dashboard import Dashboard
from assistant.ui.review.entries import Reviewer
from assistant.ui.review.queue import Queue
from assistant.ui.review.view import Asking, View, key_lines


class ReviewScreen(KeyScreen[None]):
    """Dismisses when the queue is left. `call` is one to open at once."""

    DEFAULT_CSS = """
    ReviewScreen { overflow: hidden hidden; }
    ReviewScreen #review { height: 1fr; padding: 0 1; text-wrap: nowrap; text-overflow: clip; }
    ReviewScreen #plots { height: 0; }
    ReviewScreen #foot { height: auto; padding: 0 1; text-wrap: nowrap; text-overflow: clip; }
    ReviewScreen #review-keys { height: auto; padding: 0 1; background: $panel; text-wrap: nowrap; }
    """

    def __init__(self, store_location: str | None, name: str, wanted: Filter = EVERY, call: str = "") -> None:
        super().__init__()
        store = open_store(store_location)
        try:
            self.desk = Desk(store)
            reviewer = Reviewer(self.desk, name)
            self.views: list[View] = [Queue(self.desk, reviewer, wanted)]
            if call:
                self.views.append(CallView(self.desk, reviewer, call))
        except BaseException:
            store.close()
            raise
        self._asking: Asking | None = None
        self._message = ("", "")  # and its style
        self._warned = False
        self._halted = False  # a command was refused, and what was typed ahead for it must not act as commands
        self._body, self._foot, self._bar = Static(id="review"), Static(id="foot"), Static(id="review-keys")
        self._plots = Horizontal(id="plots")

    def compose(self) -> ComposeResult:
        yield from (self._body, self._plots, self._foot, self._bar)

    def on_mount(self) -> None:
        self.set_interval(0.1, self._tick)
        self._draw()

    def on_unmount(self) -> None:
        self.desk.store.close()

    def on_resize(self) -> None:
        self._draw()

    @property
    def typing(self) -> bool:
        return self._asking is not None and not self._asking.field.prompt.choices

    def may_quit(self) -> bool:
        if self._warned or not (self._asking and self._asking.begun):
            return True
        self._warned = True
        self._message = ("This is not saved yet. Finish it, or press that key again to quit without it.", NOTICE)
        self._draw()
        return False

    def press(self, key: Key) -> None:
        if self._halted:
            if key.name in ("enter", "escape"):
                self._halted, self._message = False, ("", "")
                self._draw()
            return
        self._warned, self._message = False, ("", "")
        if self._asking and key.name == "escape":
            self._asking = None
        elif not self._asking and (key.name == "escape" or key.name.lower() == "q"):
            if len(self.views) == 1:
                self.dismiss()
                return
            self.views.pop()
            self._attempt(self.views[-1].resume)
        else:
            self._attempt(lambda: self._pass_on(key))
            self._halted = self._message[1] == BAD and not self._asking
        self._draw()

    def _pass_on(self, key: Key) -> None:
        result = self._asking.press(key) if self._asking else self.views[-1].press(key)
        if isinstance(result, str):
            self._asking, self._message = None, (result, GOOD)
        elif isinstance(result, Asking):
            self._asking = result
        elif result is not None:
            self.views.append(result)

    def _attempt(self, action: Callable[[], object]) -> bool:
        """True if there is something new to show."""
        try:
            return bool(action())
        except EmdError as error:
            self._message = (str(error), BAD)
        except OSError as error:
            self._message = (f"{error.filename or 'A file'}: {error.strerror}.", BAD)
        return True

    def _tick(self) -> None:
        if self.is_active and self._attempt(self.views[-1].tick):
            self._draw()

    def _draw(self) -> None:
        if not self._plots.is_attached:  # keys typed ahead; mounting draws them
            return
        view, width, height = self.views[-1], max(self.app.size.width - 2, 10), self.app.size.height
        keys = key_lines([("Enter", "Go on")] if self._halted else (self._asking or view).keys(), width)
        foot: list[Content] = self._asking.lines(width, max(height // 2, 6)) if self._asking else []
        text, style = self._message
        foot += fitted(wrapped(text, width, style), 4) if text else []
        rows = max(height - len(keys) - len(foot), 0)
        plotted = view.plot(self._plots, width, rows) if isinstance(view, Dashboard) else 0
        self._plots.styles.height = plotted
        self._body.update(stacked(view.lines(width, rows - plotted)))
        self._foot.display = bool(foot)
        self._foot.update(stacked(foot) if foot else BLANK)
        self._bar.update(stacked(keys))


class ReviewApp(EmdApp):
    """`emd review`: the review screen by itself."""

    def __init__(self, store_location: str | None, name: str, wanted: Filter = EVERY, call: str = "") -> None:
        self.review = ReviewScreen(store_location, name, wanted, call)
        super().__init__(self.review)
