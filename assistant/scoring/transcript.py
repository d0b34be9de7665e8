"""One pass over a call's events, for the moments that scoring turns on."""

from collections.abc import Sequence

from assistant.call.events import Event
from assistant.call.state import CallState
from assistant.codes import Level
from assistant.protocol.logic import Value
from assistant.scoring.results import Timing
from assistant.scoring.rubric import Rubric


class Transcript:
    def __init__(self, events: Sequence[Event], rubric: Rubric) -> None:
        self.events, self.rubric, self.state = events, rubric, CallState()
        self.last = events[-1]
        self.given: dict[str, Event] = {}  # the latest answer to each question
        self.left: Event | None = None  # the prompt that was open at the end
        self.arrest: Event | None = None  # at which the answers first showed an arrest
        self._by_type: dict[str, list[Event]] = {}
        self._arrest_began: float | None = 0.0  # None when the transcript cannot tell
        for event in events:
            self._take(event)
        self.facts: dict[str, Value] = {**self.state.settings, **self.state.facts}
        self.truth = next(reversed(self.of("truth")), None)
        self.timings = self._timings()

    def of(self, type: str) -> list[Event]:
        return self._by_type.get(type, [])

    def heard(self, kind: str) -> list[Event]:
        return [event for event in self.of("caller") if event.fields["kind"] == kind]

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
        self._by_type.setdefault(event.type, []).append(event)
        self.state.apply(event)
        asked_before = False
        if event.type == "prompt":
            self.left = event
        elif event.type in ("answer", "correction"):
            asked_before = event.type == "answer" and "entry" in event.fields
            self.given[event.fields["id"]] = event
        elif event.type != "update":
            return
        if self.arrest is None and self.rubric.holds("arrest", self.state.facts):
            self.arrest = event
            if asked_before or event.data.get("why") in ("change", "instruction"):
                self._arrest_began = None

    def _timings(self) -> dict[str, Timing]:
        values, found = self.rubric.values, {}
        if sent := self.of("dispatch"):
            level = next((event.fields["level"] for event in sent if event.fields["why"] == "determinant"), None)
            level = level or sent[-1].fields["level"]
            urgent = level is not None and Level.read(level) in values.high_priority
            found["dispatch"] = self._timing(0.0, sent[0], values.targets["dispatch"] if urgent else None)
        began = self._arrest_began
        if self.truth:
            began = next((event.offset for event in self.of("truth") if event.fields["arrest"]), None)
        if self.arrest and began is not None and self.arrest.offset >= began:
            found["arrest_recognized"] = self._timing(began, self.arrest, values.targets["arrest_recognized"])
        pushed = next((e for e in self.of("answer") if e.data.get("mark") == "first_compression"), None)
        if pushed:
            began = (self.arrest or pushed).offset if began is None else began
            target = values.targets["first_compression"]
            found["first_compression"] = self._timing(min(began, pushed.offset), pushed, target)
        return found

    def _timing(self, began: float, event: Event, target: float | None) -> Timing:
        pauses = (e.fields.get("pause", 0) for e in self.of("caller") if e.offset >= began and e.seq < event.seq)
        seconds = round(event.offset - began, 1)
        return Timing(seconds, target, event.seq, min(seconds, sum(pauses)))
