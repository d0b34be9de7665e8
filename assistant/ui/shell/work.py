"""Running a job off the screen's thread, so that a slow or locked store never freezes the screen."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import TypeVar

from assistant.errors import EmdError
from assistant.ui.app import STYLESHEET, EmdScreen, Result, explain

Value = TypeVar("Value")

BUSY_TIMEOUT = 3.0  # seconds that a screen waits for a locked store before it says so
_HOLD = 3.0  # seconds that keys typed ahead wait for a job, since they are meant for what it will show


async def in_thread(job: Callable[[], Value]) -> Value:
    """The thread is a daemon. Textual's own would keep the program from ending until a lock's timeout."""
    outcome: Future[Value] = Future()

    def run() -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result(job())
            except Exception as error:
                outcome.set_exception(error)

    Thread(target=run, daemon=True).start()
    return await asyncio.wrap_future(outcome)


class WorkingScreen(EmdScreen[Result]):
    CSS_PATH = STYLESHEET

    def size_up(self) -> None:
        """Takes the classes for the terminal's size before the first paint. Textual adds them only after it."""
        app = self.app
        for steps, length in (
            (app.HORIZONTAL_BREAKPOINTS, app.size.width),
            (app.VERTICAL_BREAKPOINTS, app.size.height),
        ):
            self.add_class(max(step for step in steps or () if step[0] <= length)[1])

    def work(
        self,
        job: Callable[[], Value],
        then: Callable[[Value], object] = lambda _: None,
        failed: Callable[[str], object] | None = None,
        group: str = "",
        hold: bool = True,
    ) -> None:
        """Runs `job` in a thread, and then `then` with its result on the screen's own.

        A refusal goes to `failed`, or else is shown as a notice. A new job in a `group` drops the result of the one
        before it. With `hold`, keys typed meanwhile wait for the result.
        """
        app, ticket = self.app, object()

        def still_there() -> bool:
            return app.is_running and self in app.screen_stack

        async def run() -> None:
            try:
                value = await in_thread(job)
            except (EmdError, OSError) as error:
                failed(explain(error)) if failed and still_there() else app.tell(explain(error), trouble=True)
            else:
                if still_there():
                    with app.reporting():
                        then(value)
            finally:
                app.holds.pop(ticket, None)

        app.holds = {other: until for other, until in app.holds.items() if until > time.monotonic()}
        if hold:
            app.holds[ticket] = time.monotonic() + _HOLD
        self.run_worker(run, group=group or "jobs", exclusive=bool(group))  # type: ignore[arg-type]
