"""One call under review, stepped through or played at its real pace."""

import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import ClassVar

from textual import events
from textual.binding import BindingType
from textual.content import Content

from assistant.errors import EmdError
from assistant.plans.elsewhere import Outcome, elsewhere
from assistant.records.describe import clock
from assistant.records.store import Summary
from assistant.review.desk import Desk, Opened
from assistant.review.timeline import unsent
from assistant.ui.look import BLANK, FAINT, NOTICE, Pair, plain, tagged_code
from assistant.ui.review.entries import Entries, Reviewer
from assistant.ui.review.reading import CallPage
from assistant.ui.shell import Pairs, Reading, key


class CallReview(CallPage):
    TITLE = "Call"
    HELP = (
        "The **summary** lists what mattered in the call. Press a line's number, or click it, to go to its event in "
        "the **timeline**. A comment or a deviation that you add goes on the marked event. Nothing that you enter "
        "changes the call itself, and the dispatcher sees none of it until you sign off."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("c", "enter('comment')", "Comment", "Comment on the marked event"),
        key("d", "enter('deviation')", "Deviation", "Add a deviation at the marked event"),
        key("x", "enter('dismiss')", "Dismiss", "Dismiss a deviation, with a reason"),
        key("s", "enter('sign_off')", "Sign off", "Finish the review, and send it to the dispatcher"),
        key("n", "next", "Next", "Open the next call in the queue"),
        key("r", "enter('drill')", "Drill", "Make a drill of this call, for its dispatcher or for everyone"),
        key("space", "play", "Play", "Play the call from here at its real pace, or pause"),
        key("v", "enter('service')", "Service", "Mark customer service, from 0 to 100"),
        key("a", "agencies", "Other agencies", "See the same call under every other agency"),
        key("w", "script", "Write a script", "Write the call as a replay script, without personal details"),
    ]

    now: Callable[[], float] = staticmethod(time.monotonic)

    def __init__(
        self,
        desk: Desk,
        reviewer: Reviewer,
        call: str,
        following: Callable[[], str] | None = None,
        changed: Callable[[Summary], None] = lambda _: None,
    ) -> None:
        """`following` moves the queue on, and gives its next call. `changed` is told of each entry's effect."""
        super().__init__()
        self.desk, self.reviewer, self._first = desk, reviewer, call
        self._following, self._changed = following, changed
        self._origin: float | None = None  # while it plays, the moment at which the call began
        self._played = (0, 0.0)  # the place at which it was paused, and how far it had got

    def on_mount(self) -> None:
        self._load(self._first)
        self.set_interval(0.1, self.tick)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return super().check_action(action, parameters) and (action != "next" or self._following is not None)

    def _load(self, call: str, told: str = "") -> None:
        def loaded(opened: Opened) -> None:
            self.show(opened, self.desk.zone, self.place if told else 0)
            self._changed(opened.row)
            if told and unsent(opened):
                self.app.tell(f"{told} Sign off again for the dispatcher to see it.")

        self.work(lambda: self.desk.open(call), loaded, self.failed, group="call")

    def entries(self) -> Entries:
        def saved(told: str) -> None:
            self.app.tell(told)
            self._load(self.call.row.call, told)

        return Entries(self, self.desk, self.reviewer, self.call, self.moments[self.place], saved)

    def action_enter(self, entry: str) -> None:
        getattr(self.entries(), entry)()

    def action_next(self) -> None:
        if self._following:
            call = self._following()
            self.moments, self._played = [], (0, 0.0)  # nothing can be entered on the last call while this one loads
            self._load(call)

    def action_agencies(self) -> None:
        def show(outcomes: list[Outcome]) -> None:
            parts = [Pairs(_at_a_glance(outcomes)), Pairs(_in_full(outcomes))]
            self.open(Reading("The same call under every agency", parts))

        self.work(lambda: elsewhere(self.call.record.events), show)

    def action_script(self) -> None:
        def write() -> str:
            from assistant.review.script import write_script

            path, failure = write_script(self.call.record.events, Path.cwd())
            if failure:
                raise EmdError(f"Wrote {path.name}, but today's protocols take the call differently: {failure}")
            return f"Wrote {path}, with the personal details replaced. Run it with: emd replay {path.name}"

        self.work(write, lambda told: self.open(Reading("Replay script", [told])))

    # Playing.

    def on_key(self, event: events.Key) -> None:
        if event.key != "space":
            self._pause()

    def on_click(self) -> None:
        self._pause()

    def action_play(self) -> None:
        if self._origin is not None:
            self._pause()
            return
        place = self.place if self.place < len(self.moments) - 1 else 0
        self._origin = self.now() - (self._played[1] if self._played[0] == place else self.moments[place].event.offset)
        self.show_timeline(place + 1, place)

    def _pause(self) -> None:
        if self._origin is not None:
            self._played, self._origin = (self.place, self.now() - self._origin), None
            self.show_timeline(len(self.moments), self.place)
            self.query_one("#timeline").border_subtitle = ""

    def tick(self) -> None:
        if self._origin is not None:
            played, total = self.now() - self._origin, self.moments[-1].event.offset
            count = max(sum(moment.event.offset <= played for moment in self.moments), self.place + 1)
            if count != self.place + 1:
                self.show_timeline(count, count - 1)
            self.query_one("#timeline").border_subtitle = f"▶ Playing {clock(played)} of {clock(total)}"
            if count == len(self.moments):
                self._pause()


def _at_a_glance(outcomes: list[Outcome]) -> Iterator[Pair]:
    for item in outcomes:
        code = tagged_code(item.code).truncate(12, pad=True) if item.code else Content(" " * 12)
        yield (
            plain(item.agency).truncate(32, ellipsis=True),
            code + plain(item.verdict, NOTICE if item.differs else FAINT),
        )


def _in_full(outcomes: list[Outcome]) -> Iterator[Pair]:
    for agency, code, response, _, _, remarks in outcomes:
        yield from ((None, BLANK), (None, plain(agency, "bold $text-primary")))
        if response:
            yield BLANK, plain(f"{code or 'No code'}: {response.summary}")
            yield BLANK, plain(f"{response.basis}: {response.citation.rstrip('.')}. {response.note}".strip(), FAINT)
        yield from ((BLANK, plain(remark, NOTICE)) for remark in remarks)
