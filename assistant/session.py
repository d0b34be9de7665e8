"""A call joined to its recorder: what the call screen and the line drivers hold."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple, Protocol

from assistant.agency.load import Agency, load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.inputs import Input
from assistant.errors import EmdError
from assistant.records.recorder import Recorder

ASK = "ask"  # to say the companion's cue, or else the open prompt
_CONVERSATION = ("caller", "said", "truth")  # types of event


class Spoken(NamedTuple):
    """One line of a training call. `kind` is caller or you for speech, and right, wrong, note or hint for the rest."""

    kind: str
    text: str
    seq: int = 0  # of the event that led to it: for a mark, the answer's
    begins: float = 0.0  # on the call's clock
    seconds: float = 0.0
    speaker: str = ""  # for a caller's line: `caller`, or someone else, such as `first_responder`
    mood: str = ""  # calm, anxious, panicked or angry
    aloud: str = ""  # the words alone, for a voice


class Companion(Protocol):
    """A simulated caller beside the dispatcher."""

    title: str
    marks: dict[str, bool]  # in practice, whether each answer is right, by its question's id

    @property
    def log(self) -> Sequence[Spoken]:
        """Everything said so far. It only grows."""

    @property
    def recent(self) -> int:
        """Where in `log` the lines that are still worth showing begin."""

    @property
    def opened(self) -> int:
        """Where in `log` the open prompt came."""

    @property
    def cue(self) -> str:
        """What the dispatcher is to say before the open prompt, if anything: the read-back of a location."""

    @property
    def waiting(self) -> bool:
        """Whether the caller has yet to answer the cue or the open prompt."""

    @property
    def asked(self) -> bool:
        """Whether the open prompt has been put to the caller, so that asking would be asking again."""

    @property
    def at_location(self) -> bool:
        """Whether the location is what is being talked about."""

    def options(self, about_location: bool) -> Sequence[tuple[str, str]]:
        """The id and the words of each thing that the dispatcher can say. A quick drill has none."""

    def follow(self, call: Call) -> None:
        """Called at the start and after every input. It may `call.record(...)`."""

    def before(self, call: Call, given: Input) -> None:
        """Called before every input. An answer to a prompt that was not asked asks it first."""

    def say(self, call: Call, what: str, heard: str = "", as_written: bool | None = None, delay: float = 0) -> None:
        """`what` is ASK or an option's id. The rest is what a speech recognizer made of it, and the time that cost."""

    def speaking(self, call: Call) -> bool:
        """Whether someone is still in the middle of a line."""

    def finish(self, call: Call) -> None:
        """Move the clock on to the end of what is being said, so that no key waits for it."""

    def tick(self, call: Call) -> bool:
        """Time has passed. True if the caller has spoken up."""


class Session:
    """Each input's events are committed before `take` returns. A call with no input is not recorded."""

    def __init__(self, call: Call, recorder: Recorder, companion: Companion | None = None, recorded: int = 0) -> None:
        self.call, self.recorder, self.companion = call, recorder, companion
        self._recorded = recorded
        if companion:
            companion.follow(call)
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
        listen: bool = True,
    ) -> "Session":
        mode = "training" if companion else "instructor"
        return cls(Call(agency, Clock.live(), dispatcher, mode, context, listen=listen), recorder, companion)

    @classmethod
    def resume(cls, call_id: str, recorder: Recorder, agency: Agency | None = None) -> "Session":
        """Under the agency that the call began with. One that was given as a path must be given again."""
        events = recorder.resume(call_id)
        opening = events[0].fields
        if opening["mode"] == "training":
            recorder.release(opening["call"])
            raise EmdError(f"This is a training call. Resume it with: emd train --resume {opening['call']}")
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
            _ = (
                local.deck.vocabulary,
                local.deck.listener,
                local.every_question,
                local.available,
                local.steps,
                local.deck.care,
            )
        except Exception:
            if strictly:
                raise

    def take(self, given: Input) -> list[Event]:
        """The engine's events. What was said is in the companion's log."""
        first = len(self.call.events)
        if self.companion and not self.call.closed:
            self.companion.before(self.call, given)
        self.call.take(given)
        if self.companion and not self.call.closed:
            self.companion.follow(self.call)
        return self._recorded_since(first)

    def say(self, what: str = ASK, heard: str = "", as_written: bool | None = None, delay: float = 0) -> list[Event]:
        """In training. Speech takes time, so an agency's timer may send help meanwhile."""
        first = len(self.call.events)
        if self.companion and not self.call.closed:
            self.companion.say(self.call, what, heard, as_written, delay)
        return self._recorded_since(first)

    def ask_again(self) -> None:
        self.say()

    def tick(self) -> bool:
        """True if a simulated caller has broken a silence."""
        spoke = bool(self.companion and self.begun and not self.call.closed and self.companion.tick(self.call))
        if spoke:
            self._record()
        return spoke

    def _recorded_since(self, first: int) -> list[Event]:
        self._record()
        return [event for event in self.call.events[first:] if event.type not in _CONVERSATION]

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
