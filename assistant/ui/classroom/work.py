"""One assignment, as its trainee sees it."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll

from assistant.classroom.hand_in import hand_in_name, write_hand_in
from assistant.classroom.lessons import lesson_titles
from assistant.classroom.standing import Standing
from assistant.classroom.taking import Line, OpenAttempt, Taking
from assistant.records.store import open_store
from assistant.session import Session
from assistant.ui.classroom.attempt import AttemptCall
from assistant.ui.classroom.parts import sentence, status
from assistant.ui.lessons import LessonScreen
from assistant.ui.look import BAD, FAINT, GOOD, KEY, NOTICE, Pair, plain
from assistant.ui.shell import Item, Page, Pairs, Pick, Report, key, panel
from assistant.ui.training.debrief import DebriefScreen

if TYPE_CHECKING:
    from assistant.voice.headset import Headset

_DONE, _NOT_DONE, _TO_DO = plain("✓", GOOD), plain("✗", BAD), plain("·", FAINT)


class WorkScreen(Page[None]):
    HELP = (
        "An assignment has lessons, calls or both. You can take a lesson as often as you like, and it is done once its "
        "check reaches the pass mark. The calls are taken in an **attempt**, which draws its own calls and gives no "
        "help until the end. Each call starts at 100 and loses marks for each slip. Your best attempt counts."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "next_lesson", "Next lesson", "Take the next lesson that is not done"),
        key("enter", "attempt", "Start the attempt", "Start an attempt at the calls"),
        key("enter", "resume", "Go on", "Go on with the attempt that is unfinished"),
        key("l", "lessons", "Lessons", "Choose any of the assignment's lessons"),
        key("h", "hand_in", "Hand in", "Save the file to send to your instructor"),
    ]

    def __init__(self, taking: Taking, headset: "Headset | None" = None) -> None:
        super().__init__()
        self._headset = headset
        self.taking, self.assignment = taking, taking.assignment
        self.title, self.sub_title = self.assignment.name, taking.name
        self.standing: Standing | None = None
        self._titles: dict[str, str] = {}
        self._attempt: OpenAttempt | None = None

    def body(self) -> ComposeResult:
        with VerticalScroll(id="work", classes="fill"):
            yield panel(Pairs(id="terms"), "The assignment")
            yield panel(Pairs(id="next"), "What to do now")
            yield panel(Pairs(id="done"), "Your work so far")

    def on_mount(self) -> None:
        self._load()

    def _load(self) -> None:
        def read() -> tuple[Standing, str]:
            self._titles = lesson_titles(self.taking.blueprint.agency.deck) if self.assignment.lessons else {}
            return self.taking.standing(), self.taking.hand_in()

        self.work(read, lambda found: self._show(*found), group="standing")

    def _show(self, standing: Standing, handing_in: str) -> None:
        self.standing, assignment = standing, self.assignment
        rows = [("Work", plain(sentence(assignment.work))), ("Terms", plain(sentence(assignment.terms)))]
        rows += [("Agency", plain(self.taking.blueprint.agency.name)), ("Result", status(standing))]
        self.query_one("#terms", Pairs).show((plain(label, FAINT), text) for label, text in rows)
        self.query_one("#next", Pairs).show(
            [*self._next(standing), *[(None, plain(handing_in, NOTICE))] * bool(handing_in)]
        )
        done = list(self._done(standing))
        self.query_one("#done", Pairs).show(done)
        self.query_one("#done").display = bool(done)
        self.app.parting = handing_in
        self.refresh_bindings()

    @property
    def _step(self) -> str:
        """The action that Enter takes."""
        standing = self.standing
        if not standing:
            return ""
        if standing.unfinished:
            return "resume"
        return "next_lesson" if standing.lessons_left else "attempt" if standing.attempts_left else ""

    def _next(self, standing: Standing) -> Iterator[Pair]:
        enter = plain("Press Enter ", KEY)
        if self._step == "next_lesson":
            yield None, enter + plain(f"for the lesson: {self._titles[standing.lessons_left[0]]}.")
        elif standing.passed:
            again = " Enter starts another attempt, which cannot lower your mark." * bool(self._step)
            yield None, plain(f"You have passed.{again}")
        elif self._step:
            yield from ((None, plain(rule)) for rule in self.taking.rules(standing))
            yield None, enter + plain("when you are ready.")
        else:
            yield None, plain("You have no attempt left. Your instructor can allow another.")

    def _done(self, standing: Standing) -> Iterator[Pair]:
        for id in self.assignment.lessons:
            check, left = standing.best_check(id), id in standing.lessons_left
            score = (
                "" if check is None else f": best check {check}" + f", and {self.assignment.pass_mark} is needed" * left
            )
            yield _TO_DO if left else _DONE, plain(f"{self._titles[id]}{score}")
        for attempt in standing.counted:
            sign = _DONE if attempt.passed else _NOT_DONE if attempt.over else _TO_DO
            mark = f"mark {attempt.mark}, " * attempt.over
            yield sign, plain(f"Attempt {attempt.number}: {mark}{attempt.outcome}")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("next_lesson", "attempt", "resume"):
            return action == self._step
        if action == "hand_in":
            return bool(self.standing and (self.standing.attempts or self.standing.sittings))
        return action != "lessons" or bool(self._titles)

    # Lessons.

    def action_next_lesson(self) -> None:
        assert self.standing
        self._lesson(self.standing.lessons_left[0])

    def action_lessons(self) -> None:
        self.open(Pick("Which lesson?", [(id, self._titles[id]) for id in self.assignment.lessons]), self._lesson)

    def _lesson(self, id: str) -> None:
        def left(_: object = None) -> None:
            self.work(screen.sitting.finish, lambda _: self._load())

        taking = self.taking
        screen = LessonScreen(id, taking.blueprint.agency, taking.location, taking.name, self.assignment.pass_mark)
        self.open(screen, left, left)

    # An attempt.

    def action_attempt(self) -> None:
        def begin() -> Session:
            self._attempt = self.taking.attempt()
            return self._attempt.next()

        self.standing = None  # so that a second Enter starts nothing
        self.work(begin, self._take, self._failed)

    action_resume = action_attempt

    def _failed(self, why: str) -> None:
        self.app.tell(why, trouble=True)
        self._load()

    def _take(self, session: Session) -> None:
        assert self._attempt
        attempt = self._attempt

        def ended(_: object) -> None:
            attempt.finish(session.call)
            self.work(attempt.results, self._results, self._failed) if attempt.over else self._between(attempt)

        self.open(AttemptCall(session, attempt, self._headset), ended)

    def _between(self, attempt: OpenAttempt) -> None:
        """Nothing of the next call has been seen, so a break costs nothing."""
        done, calls = attempt.place.number, self.assignment.calls
        items = [Item(True, f"Take call {done + 1}"), Item(False, "Take a break", "The attempt waits for you.")]
        self.open(
            Pick(f"Call {done} of {calls} is done", items, about="You will see how it went at the end of the attempt."),
            lambda onward: self.work(attempt.next, self._take, self._failed) if onward else self._load(),
            self._load,
        )

    def _results(self, lines: list[Line]) -> None:
        screen = DebriefScreen(f"{self.assignment.name}: your result", lines, {"enter": "Done"})
        self.open(screen, lambda _: self._load(), self._load)

    def action_hand_in(self) -> None:
        from assistant.ui.tasks.steps import save

        def write(path: Path, _: Report) -> str:
            with open_store(self.taking.location) as store:
                held = write_hand_in(store, self.taking.name, self.assignment, path)
            return f"Wrote {path}, with {held}. Send that file to your instructor."

        save(self, "Hand in", hand_in_name(self.assignment, self.taking.name), write)

    def may_quit(self) -> bool:
        """An attempt may just have been given up."""
        with self.app.reporting():
            self.app.parting = self.taking.hand_in() if self._attempt else self.app.parting
        return True
