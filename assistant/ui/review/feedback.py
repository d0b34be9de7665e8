"""A supervisor's signed reviews, shown to the dispatcher until each is acknowledged."""

from datetime import tzinfo
from typing import ClassVar

from textual.binding import BindingType

from assistant.records.store import open_store
from assistant.review.desk import Desk, Opened
from assistant.ui.review.reading import CallPage
from assistant.ui.shell import key
from assistant.ui.shell.work import BUSY_TIMEOUT


class FeedbackScreen(CallPage):
    TITLE = "Feedback"
    AUTO_FOCUS = "#summary"
    SECTIONS = ("Review", "Comments", "Deviations", "Flagged", "Times")
    HELP = (
        "A supervisor has reviewed this call of yours. Press the number of a line in the summary, or click it, to see "
        "that moment in the timeline. **F2** says that you have read it. If you leave with **Esc**, it waits for you."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("f2", "acknowledge", "Acknowledge", "Say that you have read this feedback, and go on to the next"),
        key("t", "app.focus_next", "Summary or timeline", "Move between the summary and the timeline"),
    ]

    def __init__(self, location: str | None, dispatcher: str) -> None:
        super().__init__()
        self._location, self._dispatcher, self._read = location, dispatcher, 0

    def on_mount(self) -> None:
        self.work(self._oldest, self._show, self.failed)

    def _oldest(self) -> tuple[Opened, tzinfo | None, int] | None:
        with open_store(self._location, busy_timeout=BUSY_TIMEOUT) as store:
            desk, waiting = Desk(store), store.feedback_for(self._dispatcher)
            return (desk.open(waiting[0].call), desk.zone, len(waiting)) if waiting else None

    def _show(self, found: tuple[Opened, tzinfo | None, int] | None) -> None:
        if found is None:
            self.app.tell("You have read all of your feedback." if self._read else "No feedback is waiting for you.")
            self.dismiss()
            return
        self.title = f"Feedback, {self._read + 1} of {self._read + found[2]}"
        self.show(*found[:2])

    def action_acknowledge(self) -> None:
        def acknowledge() -> bool:
            call = self.call.row.call
            with open_store(self._location, busy_timeout=BUSY_TIMEOUT) as store:
                waiting = store.summary(call).review == "signed"  # unless it was acknowledged elsewhere meanwhile
                if waiting and store.reviews(call) != list(self.call.record.reviews):
                    return False
                if waiting:
                    store.add_review(call, "acknowledgment", self._dispatcher)
                return True

        def go_on(acknowledged: bool) -> None:
            self._read += acknowledged
            if not acknowledged:
                self.app.tell("More feedback has just come. Read it, then acknowledge.", trouble=True)
            self.on_mount()

        self.work(acknowledge, go_on, group="acknowledge")
