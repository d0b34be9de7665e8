"""One pass over a call's events, for the moments that scoring turns on."""

from collections.abc import Sequence
from typing import cast

from assistant.call import events as types
from assistant.call.events import Event, OneEvent
from assistant.call.state import CallState
from assistant.codes import Level
from assistant.protocol.logic import Value
from assistant.scoring.results import Timing
from assistant.scoring.rubric import Rubric

Given = types.Answered | types.Corrected
DETERMINANT = "determinant"  # in a par, beside the names of the timings


class Transcript:
    def __init__(self, events: Sequence[Event], rubric: Rubric) -> None:
        self.events, self.rubric, self.state = events, rubric, CallState()
        self.last = events[-1]
        self.given: dict[str, Given] = {}  # the latest answer to each question
        self.answers: list[Given] = []
        self.left: types.Prompted | None = None  # the prompt that was open at the end
        self.arrest: Event | None = None  # at which the answers first showed an arrest
        self._by_type: dict[type, list[Event]] = {}
        self._arrest_began: float | None = 0.0  # None when the transcript cannot tell
        for event in events:
            self._take(event)
        self.facts: dict[str, Value] = {**self.state.settings, **self.state.facts}
        self.truth = next(reversed(self.of(types.TruthStated)), None)
        self.conversation = events[0].type == "started" and events[0].data.get("conversation", False)
        self.timings = self._timings()

    def of(self, kind: type[OneEvent]) -> list[OneEvent]:
        return cast(list[OneEvent], self._by_type.get(kind, []))

    def allowed(self, name: str) -> float | None:
        """In a conversation, the seconds to a moment that are good enough with this caller, whatever the target."""
        par = self.truth.data.get("par", {}).get(name) if self.truth else None
        return None if par is None else round(par * (1 + self.rubric.values.par_allowance / 100), 1)

    def heard(self, kind: str) -> list[types.CallerSpoke]:
        return [event for event in self.of(types.CallerSpoke) if event.data["kind"] == kind]

    def holds(self, name: str) -> bool:
        return self.rubric.holds(name, self.facts)

    def excused(self, what: str) -> bool:
        """By the reason for closing. A simulated caller's call ends only in the way that it did."""
        reason = self.state.closed and self.state.closed["reason"]
        if self.truth:
            return what == "everything_left" and bool(self.heard("arrival"))
        return reason in self.rubric.values.excuses[what]

    @property
    def dead(self) -> bool:
        """Only a death criterion puts an arrest below Delta."""
        code = self.state.code
        return code is not None and code.level < Level.DELTA and self.holds("arrest")

    def _take(self, event: Event) -> None:
        self._by_type.setdefault(type(event), []).append(event)
        self.state.apply(event)
        asked_before = False
        if event.type == "prompt":
            self.left = event
        elif event.type == "answer" or event.type == "correction":
            asked_before = event.type == "answer" and "entry" in event.data
            self.given[event.data["id"]] = event
            self.answers.append(event)
        elif event.type != "update":
            return
        if self.arrest is None and self.rubric.holds("arrest", self.state.facts):
            self.arrest = event
            if asked_before or (event.type == "update" and event.data["why"] in ("change", "instruction")):
                self._arrest_began = None

    def _timings(self) -> dict[str, Timing]:
        values, found = self.rubric.values, {}
        if sent := self.of(types.Dispatched):
            level = next((event.data["level"] for event in sent if event.data["why"] == "determinant"), None)
            level = level or sent[-1].data["level"]
            urgent = level is not None and Level.read(level) in values.high_priority
            found["dispatch"] = self._timing(0.0, sent[0], values.targets["dispatch"] if urgent else None)
        began = self._arrest_began
        if self.truth:
            began = next((event.offset for event in self.of(types.TruthStated) if event.data["arrest"]), None)
        if self.arrest and began is not None and self.arrest.offset >= began:
            found["arrest_recognized"] = self._timing(began, self.arrest, values.targets["arrest_recognized"])
        pushed = next((e for e in self.of(types.Answered) if e.data.get("mark") == "first_compression"), None)
        if pushed:
            began = (self.arrest or pushed).offset if began is None else began
            target = values.targets["first_compression"]
            found["first_compression"] = self._timing(min(began, pushed.offset), pushed, target)
        return {name: timing._replace(allowed=self.allowed(name)) for name, timing in found.items()}

    def _timing(self, began: float, event: Event, target: float | None) -> Timing:
        pauses = (e.data.get("pause", 0) for e in self.of(types.CallerSpoke) if e.offset >= began and e.seq < event.seq)
        said = (e for e in self.of(types.DispatcherSpoke) if e.offset > began and e.seq < event.seq)
        recognizing = sum(min(e.data.get("delay", 0), e.offset - began) for e in said)
        seconds = round(max(event.offset - began - recognizing, 0), 1)
        return Timing(seconds, target, event.seq, min(seconds, sum(pauses)))


def par_of(events: Sequence[Event], rubric: Rubric) -> dict[str, float]:
    """From a perfect trainee's call: the seconds to each timed moment, and to the first determinant."""
    call = Transcript(events, rubric)
    coded = [event.offset for event in call.of(types.Dispatched) if event.data["why"] == DETERMINANT]
    return {name: timing.seconds for name, timing in call.timings.items()} | ({DETERMINANT: coded[0]} if coded else {})
