"""A call joined to its recorder: what the call screen and the line drivers hold."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, Protocol

from assistant.agency.load import Agency, load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.inputs import Input
from assistant.errors import EmdError
from assistant.records.recorder import Recorder


class Companion(Protocol):
    """A simulated caller beside the dispatcher."""

    title: str
    lines: list[tuple[str, str]]  # shown now: a kind (caller, right, wrong or note) and its text

    def follow(self, call: Call, events: list[Event]) -> None:
        """Called at the start and after every input. It may `call.record(...)`."""

    def ask_again(self, call: Call) -> None:
        """The dispatcher repeats the question."""


class Session:
    """Each input's events are committed before `take` returns. A call with no input is not recorded."""

    def __init__(self, call: Call, recorder: Recorder, companion: Companion | None = None, recorded: int = 0) -> None:
        self.call, self.recorder, self.companion = call, recorder, companion
        self._recorded = recorded
        if companion:
            companion.follow(call, list(call.events))
        if recorded:
            self._record()

    @classmethod
    def begin(
        cls,
        agency: Agency,
        recorder: Recorder,
        dispatcher: str,
        companion: Companion | None = None,
        context: Mapping[str, Any] = {},
    ) -> "Session":
        mode = "training" if companion else "instructor"
        return cls(Call(agency, Clock.live(), dispatcher, mode, context), recorder, companion)

    @classmethod
    def resume(cls, call_id: str, recorder: Recorder, agency: Agency | None = None) -> "Session":
        """Under the agency that the call began with. One that was given as a path must be given again."""
        events = recorder.resume(call_id)
        opening = events[0].fields
        if opening["mode"] == "training":
            recorder.release(opening["call"])
            raise EmdError("A training call cannot be resumed, since its simulated caller is gone.")
        try:
            agency = agency if agency and agency.id == opening["agency"] else load_agency(opening["agency"])
        except EmdError as error:
            recorder.release(opening["call"])
            raise EmdError(f"{error} Give its file with --agency to resume this call.") from None
        clock = Clock.live(datetime.fromisoformat(events[0].time), events[-1].offset)
        return cls(Call(agency, clock, earlier=events), recorder, recorded=len(events))

    @property
    def begun(self) -> bool:
        return self._recorded > 0

    def warm(self, strictly: bool = False) -> None:
        """Load ahead what the call will need. A fault waits for a strict call, on the thread that can report it."""
        local = self.call.local
        try:
            self.recorder.warm()
            _ = local.deck.vocabulary, local.available, local.steps, local.deck.care
        except Exception:
            if strictly:
                raise

    def take(self, given: Input) -> list[Event]:
        events = self.call.take(given)
        if self.companion and not self.call.closed:
            self.companion.follow(self.call, events)
        self._record()
        return events

    def ask_again(self) -> None:
        if self.companion:
            self.companion.ask_again(self.call)
            self._record()

    def record_now(self) -> None:
        """For a call that counts even if it gets no input."""
        self._record()

    def leave(self) -> None:
        """Stop without closing: the call is listed as interrupted, and can be resumed."""
        if self.begun and not self.call.closed:
            self.recorder.release(self.call.id)

    def _record(self) -> None:
        if fresh := self.call.events[self._recorded :]:
            self._recorded += len(fresh)
            self.recorder.record(self.call.id, fresh)
