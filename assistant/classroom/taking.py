"""A trainee at work on an assignment: what the screens and the plain dialogue both step through."""

import os
import secrets
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from assistant.call import events
from assistant.call.engine import Call
from assistant.call.event_data import ClosedData, NoData
from assistant.call.inputs import Input
from assistant.call.state import CallState
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.hand_in import hand_in_name, write_hand_in
from assistant.classroom.marks import Marker
from assistant.classroom.setting import known_assignments
from assistant.classroom.standing import Attempt, Standing, standings
from assistant.classroom.wording import call_outcome
from assistant.errors import EmdError
from assistant.home import user_folder
from assistant.records.assigned import Place
from assistant.records.classwork import Entry, add_entries
from assistant.records.describe import counted
from assistant.records.people import tidy_name
from assistant.records.recorder import Recorder
from assistant.records.store import Score, open_store
from assistant.session import Session
from assistant.training.debrief import Result, debrief
from assistant.training.exercise import Exercise

Line = tuple[str, str]  # as a debrief's


class Taking:
    def __init__(self, blueprint: Blueprint, recorder: Recorder, location: str | None, name: str) -> None:
        self.blueprint, self.assignment, self.name = blueprint, blueprint.assignment, tidy_name(name)
        self.recorder, self.location = recorder, location
        self._scores: dict[str, Score] = {}
        if self.assignment.withdrawn:
            raise EmdError(f"{self.assignment.name} has been withdrawn.")
        if not self.assignment.is_for(name):
            raise EmdError(
                f"{self.assignment.name} is set for {', '.join(self.assignment.to)}, and not for {self.name}."
            )

    def standing(self) -> Standing:
        self.recorder.flush()
        with open_store(self.location, create=True) as store:
            marker = Marker(store, self.blueprint.agency, self._scores)
            return standings(marker, self.assignment, self.name)[0]

    def rules(self, standing: Standing) -> list[str]:
        """What to know before the next attempt."""
        assignment, number = self.assignment, standing.attempts_made + 1
        if unfinished := standing.unfinished:
            return [f"Attempt {unfinished.number} is unfinished, and goes on at call {unfinished.closed_calls + 1}."]
        late = (deadline := assignment.deadline) is not None and datetime.now(UTC) > deadline
        return [
            f"Attempt {number} of {assignment.attempts} has {counted(assignment.calls, 'call')}, with no hints and no "
            "feedback until the end. It counts from its first question. If you leave during a call, the attempt ends "
            "and is marked as it stands. A missed arrest fails it.",
            *["The due date has passed, so this attempt will be marked as late."] * (late and not standing.passed),
        ]

    def attempt(self) -> "OpenAttempt":
        """The one that was cut off, or else a new one, which is on record before any of it is shown."""
        standing, assignment = self.standing(), self.assignment
        if any(call.row.status == "open" for attempt in standing.attempts for call in attempt.calls):
            raise EmdError(f"{self.name} is taking {assignment.name} in another window.")
        if earlier := standing.unfinished:
            place = Place(assignment.key, assignment.blueprint, earlier.id, earlier.number, earlier.closed_calls)
            cut_off = next((call.row.call for call in earlier.calls if call.row.status != "closed"), "")
            return OpenAttempt(self, place, cut_off)
        if not standing.attempts_left:
            raise EmdError(self.none_left(standing))
        place = Place(assignment.key, assignment.blueprint, secrets.token_hex(8), standing.attempts_made + 1, 0)
        self.blueprint.exercise(place.attempt, 1)  # a fault in the assignment must not cost an attempt
        with open_store(self.location, create=True) as store:
            add_entries(store, [Entry("attempt", assignment.key, (self.name,), place.as_context())])
        return OpenAttempt(self, place)

    def hand_in(self) -> str:
        """Write the file to send, beside the assignment's own if that can be done. Returns what to tell the trainee."""
        standing = self.standing()
        if standing.unfinished or not (standing.attempts or standing.sittings):
            return ""
        with open_store(self.location) as store:
            known = next(
                (item for item in known_assignments(store) if item.assignment.key == self.assignment.key), None
            )
            if known and known.from_center:
                return "There is nothing to hand in. Your work goes to the center at the next sync."
            if known and known.was_set:
                return "There is nothing to hand in, since the gradebook reads this same store."
            beside = Path(known.folder) if known and known.folder else None
            folder = beside if beside and os.access(beside, os.W_OK) else user_folder()
            path = folder / hand_in_name(self.assignment, self.name)
            held = write_hand_in(store, self.name, self.assignment, path)
        return f"To hand in, send this one file to your instructor: {path} ({held})"

    def none_left(self, standing: Standing) -> str:
        allowed = counted(self.assignment.attempts, "attempt")
        return f"{self.assignment.name} allows {allowed}, and {self.name} has made {standing.attempts_made}."


class OpenAttempt:
    def __init__(self, taking: Taking, place: Place, cut_off: str = "") -> None:
        """`place` is that of the last call that was finished, and `cut_off` the id of one that was interrupted."""
        self._taking, self._assignment, self._cut_off = taking, taking.assignment, cut_off
        self.place, self.over = place, False
        self._exercise: Exercise | None = None
        self._results: dict[int, Result] = {}

    def next(self) -> Session:
        """The call is recorded at once, so it counts even if it gets no input."""
        taking, assignment = self._taking, self._assignment
        place = self.place._replace(number=self.place.number + 1)
        exercise = taking.blueprint.exercise(place.attempt, place.number)
        title = f"{assignment.name}, call {place.number} of {assignment.calls}"
        if self._cut_off:
            session = self._resumed(exercise, title)
        else:
            context = place.as_context()
            session = exercise.begin(taking.recorder, taking.name, True, title, quick=assignment.quick, context=context)
            session.record_now()
        self.place, self._exercise, self._cut_off = place, exercise, ""
        return session

    def _resumed(self, exercise: Exercise, title: str) -> Session:
        """If the protocols have changed since, its caller cannot be made again. It is then closed as it stands."""
        recorder = self._taking.recorder
        earlier = recorder.resume(self._cut_off)
        if (earlier[0].fields["digest"], earlier[0].fields.get("exercise")) == (
            exercise.agency.digest,
            exercise.origin,
        ):
            return exercise.resume(recorder, earlier, title)
        last = earlier[-1]
        sent = CallState.rebuild(earlier).sent
        code, response = (sent["code"], sent["response"]) if sent else (None, None)
        closing = ClosedData(code=code, response=response, early=True, reason=None, shown="")
        recorder.record(self._cut_off, [events.Closed(last.seq + 1, last.time, last.offset, closing)])
        raise EmdError(
            "The call that was cut off cannot be resumed, since the protocols have changed. "
            "It is marked as it stands. Start again to go on with the rest of the attempt."
        )

    def finish(self, call: Call) -> None:
        assert self._exercise
        self._results[self.place.number] = Result.of(self._exercise, call)
        self.over |= self.place.number == self._assignment.calls

    def abandon(self, session: Session) -> None:
        """The call is closed where it stands, which lets it be scored and sent to a center."""
        if not session.call.closed:
            session.call.record(events.Abandoned, NoData())
            session.take(Input("close"))
        self.finish(session.call)
        self.over = True

    def results(self) -> list[Line]:
        """The mark, a line for each call, and the debrief of each that was taken at this sitting."""
        standing = self._taking.standing()
        attempt = next((item for item in standing.attempts if item.id == self.place.attempt), None)
        if attempt is None:
            raise EmdError("The attempt could not be read back from the store.")
        lines = [*_summary(standing, attempt)]
        for number, result in self._results.items():
            lines += [("text", ""), ("heading", f"Call {number}: {result.exercise.scenario.title}"), *debrief(result)]
        return lines


def _summary(standing: Standing, attempt: Attempt) -> Iterator[Line]:
    assignment = standing.assignment
    verdict = f"Attempt {attempt.number} of {assignment.attempts} {attempt.outcome}."
    yield (
        "right" if attempt.passed else "wrong",
        f"{verdict} Your mark is {attempt.mark}, and {assignment.pass_mark} passes.",
    )
    if standing.lessons_left:
        yield "note", f"The assignment also needs {counted(len(standing.lessons_left), 'more lesson')}."
    if not any(item.passed for item in standing.counted):
        left = standing.attempts_left
        yield "note", f"You have {counted(left, 'attempt')} left." if left else "That was your last attempt."
    yield "text", ""
    for call in attempt.calls:
        kind = "right" if call.mark >= assignment.pass_mark and not call.missed_arrest else "wrong"
        yield kind, f"{call.number:>2}. {call_outcome(call)} Mark {int(call.mark)}."
    if untaken := assignment.calls - len(attempt.calls):
        yield "wrong", f"Not taken, and marked 0: {counted(untaken, 'call')}."
