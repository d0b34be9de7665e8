"""One sitting of a course: what the screens and the plain dialogue both step through."""

from collections.abc import Iterator

from assistant.agency.load import Agency
from assistant.call.engine import Call
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.training.course import Course, exercises
from assistant.training.debrief import Result
from assistant.training.exercise import Exercise
from assistant.training.history import attempts, weak_spots
from assistant.training.resume import resume


class Sitting:
    def __init__(
        self, course: Course, agency: Agency, recorder: Recorder, dispatcher: str, location: str | None, personal: bool
    ) -> None:
        """With `personal`, practice brings back what this trainee has got wrong. An exam never does."""
        self.course, self._recorder, self._dispatcher = course, recorder, dispatcher
        personal = personal and not course.exam and not course.scenario
        weak = weak_spots(attempts(location, dispatcher, agency)) if personal else []
        self._exercises: Iterator[Exercise] = exercises(course, agency, weak)
        self._exercise: Exercise | None = None
        self._number = 0
        self.results: list[Result] = []

    @property
    def over(self) -> bool:
        return self._number == self.course.length

    def next(self) -> Session:
        self._exercise = next(self._exercises)
        self._number += 1
        return self.again()

    def again(self) -> Session:
        """The same call, in the same words."""
        assert self._exercise
        title = self.course.title(self._number)
        return self._exercise.begin(self._recorder, self._dispatcher, self.course.exam, title, quick=self.course.quick)

    @classmethod
    def resuming(cls, call_id: str, agency: Agency, recorder: Recorder, dispatcher: str) -> tuple["Sitting", Session]:
        """A sitting of one call, which was cut off. An exam's call gets no marks, but it does get its debrief."""
        exercise, session = resume(call_id, recorder, agency)
        course = Course(calls=1, quick=not session.call.events[0].fields.get("conversation"))
        sitting = cls(course, agency, recorder, dispatcher, None, personal=False)
        sitting._exercise, sitting._number = exercise, 1
        return sitting, session

    def finish(self, call: Call) -> Result:
        assert self._exercise
        self.results.append(Result.of(self._exercise, call))
        return self.results[-1]
