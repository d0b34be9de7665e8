"""A long job behind a progress bar."""

from collections.abc import Callable
from typing import Any, Protocol

from textual.app import ComposeResult
from textual.widgets import ProgressBar, Static

from assistant.errors import EmdError
from assistant.ui.look import plain
from assistant.ui.shell.page import Modal


class Report(Protocol):
    def __call__(self, done: int, total: int | None = None, words: str = "") -> None:
        """Says how far the job has got. It raises `EmdError` once the user has stopped the job."""


class Progress(Modal[Any]):
    """Runs `job` in a thread, and dismisses with its result. A refusal stays on the dialog to be read."""

    def __init__(self, title: str, job: Callable[[Report], object]) -> None:
        super().__init__(title, "Esc stops")
        self._job, self._stopped = job, False
        self._latest: tuple[int, int | None, str] = (0, None, "Starting…")

    def body(self) -> ComposeResult:
        yield Static(id="doing")
        yield ProgressBar(show_eta=False)
        yield Static(id="problem")

    def on_mount(self) -> None:
        self._show()
        self._ticker = self.set_interval(0.1, self._show)
        self.work(lambda: self._job(self._report), self._done, self._refused)

    def on_unmount(self) -> None:
        self._stopped = True

    def _report(self, done: int, total: int | None = None, words: str = "") -> None:
        if self._stopped:
            raise EmdError("Stopped.")
        self._latest = (done, total, words or (f"{done:,} of {total:,}" if total else f"{done:,} so far"))

    def _show(self) -> None:
        done, total, words = self._latest
        self.query_one(ProgressBar).update(total=total, progress=done)
        self.query_one("#doing", Static).update(plain(words))

    def _done(self, result: object) -> None:
        self.dismiss(True if result is None else result)

    def _refused(self, why: str) -> None:
        self._ticker.stop()
        self.query("ProgressBar, #doing").set(display=False)
        self.query_one("#dialog").border_subtitle = "Esc closes"
        self.query_one("#problem", Static).update(plain(why))
        self.query_one("#problem").add_class("refused")
