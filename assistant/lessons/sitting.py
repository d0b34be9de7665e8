"""One person's sitting at one lesson: what it shows under their agency, and the time that they spend."""

import time
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from random import Random
from threading import Lock
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.call.events import Event
from assistant.lessons.calls import exercise_for, for_agency, how_it_went, model_parts, tips
from assistant.lessons.lesson import Listed, Page
from assistant.lessons.policy import Policy, ruled, source
from assistant.lessons.quiz import Asked, Quiz, ask
from assistant.lessons.text import Block, Wording
from assistant.records.study import IDLE_SECONDS, Study, record_study
from assistant.session import Session
from assistant.training.exercise import Exercise, Unrecorded
from assistant.training.trainee import PERFECT

_SHORTEST = 5.0  # seconds: a lesson that was only opened and shut is not a sitting
_LONGEST = 86_400.0


class Shown(NamedTuple):
    title: str
    blocks: list[Block]


class Material:
    """A lesson as it is under one agency. Each part is worked out when it is first wanted."""

    def __init__(self, listed: Listed, agency: Agency, controls: Mapping[str, str]) -> None:
        self.listed, self.agency, self.lesson = listed, agency, listed.read()
        self.wording = Wording(agency.name, controls)
        self.model, self.guided = for_agency(self.lesson.model, agency), for_agency(self.lesson.guided, agency)
        self.title = f"Lesson {listed.number}: {self.lesson.title}"

    @cached_property
    def _policy(self) -> Policy:
        return Policy(self.agency, lambda: self.model_exercise.scenario if self.model else None)

    @cached_property
    def pages(self) -> list[Shown]:
        return [*map(self._page, self.lesson.pages)]

    @cached_property
    def closing_pages(self) -> list[Shown]:
        return [*map(self._page, self.lesson.closing_pages)]

    def _page(self, page: Page) -> Shown:
        policy, blocks = self._policy, list(self.wording.blocks(page.text, page.where))
        for code in page.responses:
            blocks += policy.response(code, page.where)
        for name in page.criteria:
            blocks += policy.stated(name, page.where)
        for request in page.requests:
            ruling = policy.ruling(request)
            blocks.append(self.wording.block("bullet", request.says, request.where))
            blocks[-1] = blocks[-1]._replace(text=f"{blocks[-1].text} **{ruled(ruling)}**")
            blocks.append(source(ruling["basis"], ruling["citation"]))
        blocks += policy.section(page.policy) if page.policy else ()
        return Shown(self.wording.fill(page.title, page.where), [*blocks, *self.wording.blocks(page.then, page.where)])

    @cached_property
    def model_exercise(self) -> Exercise:
        assert self.model
        return exercise_for(self.model, self.agency)

    @cached_property
    def model_events(self) -> list[Event]:
        return list(self.model_exercise.played_by(PERFECT, quick=False).events)

    @cached_property
    def model_parts(self) -> list[list[Block]]:
        return model_parts(self.model, self.model_events, self.wording) if self.model else []

    @cached_property
    def guided_exercise(self) -> Exercise:
        assert self.guided
        return exercise_for(self.guided, self.agency)

    @property
    def guided_intro(self) -> list[Block]:
        return list(self.wording.blocks(self.guided.intro, self.guided.where)) if self.guided else []

    @cached_property
    def questions(self) -> list[Asked]:
        return [ask(question, self._policy, self.wording) for question in self.lesson.check]


class _Timing(Unrecorded):
    """Keeps nothing of a guided call, but notices that the trainee is at work."""

    def __init__(self, touch: Callable[[], None]) -> None:
        super().__init__(None)
        self._touch = touch

    def record(self, call_id: str, events: Iterable[Event]) -> None:
        self._touch()


class Sitting:
    def __init__(
        self,
        material: Material,
        location: str | None,
        person: str,
        pass_mark: int | None = None,
        now: Callable[[], float] = time.monotonic,
    ) -> None:
        """`pass_mark` is an assignment's, in place of the lesson's own."""
        self.material, self._location, self._person, self._now = material, location, person, now
        self.pass_mark = material.lesson.pass_mark if pass_mark is None else pass_mark
        self.passed = False
        self._seconds, self._last = 0.0, now()
        self._unsaved: list[Study] = []
        self._saving = Lock()

    def touch(self) -> None:
        """The trainee did something."""
        before, self._last = self._last, self._now()
        self._seconds += min(self._last - before, IDLE_SECONDS)

    def guided_call(self) -> Session:
        material = self.material
        assert material.guided
        title = f"Lesson {material.listed.number}: guided call"
        session = material.guided_exercise.guided(title, tips(material.guided, material.wording))
        session.recorder = _Timing(self.touch)
        return session

    def after_call(self, session: Session) -> list[Block]:
        exercise = self.material.guided_exercise
        point = exercise.scenario.lesson if exercise.scenario.agency in ("", self.material.agency.id) else ""
        return [*how_it_went(exercise, session), *[Block("note", point)] * bool(point)]

    def quiz(self, chance: Random | None = None) -> Quiz:
        return Quiz(self.material.questions, chance or Random())

    def end(self, quiz: Quiz | None = None) -> None:
        """A check is finished, or the lesson is left. The time so far waits for `save`."""
        self.touch()
        lesson, seconds, self._seconds = self.material.lesson, min(self._seconds, _LONGEST), 0.0
        passed = quiz is not None and quiz.percent >= self.pass_mark
        self.passed |= passed
        if quiz or seconds >= _SHORTEST:
            about = {"lesson": self.material.listed.id, "title": lesson.title, "topic": lesson.topic}
            check = quiz.percent if quiz else None
            self._unsaved.append(Study(**about, seconds=round(seconds, 1), check=check, passed=passed))

    def finish(self) -> None:
        """The lesson is left."""
        self.end()
        self.save()

    def save(self) -> None:
        """Whatever the store refuses is tried again the next time."""
        with self._saving:
            while self._unsaved:
                record_study(self._location, self._person, self._unsaved[0])
                del self._unsaved[0]
