"""The training menu, which also steps through a course's calls and debriefs."""


from textual.content import Content

from assistant.agency.load import Agency
from assistant.call.engine import Call
from assistant.codes import Level
from assistant.records.describe import one_line
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.training.course import ANY_RULE, EXAM_CALLS, Course, Library, new_seed
from assistant.training.debrief import debrief, exam_results
from assistant.training.history import attempts
from assistant.training.sitting import Sitting
from assistant.ui.base import EmdApp, Key
from assistant.ui.call.screen import CallScreen
from assistant.ui.look import BLANK, FAINT, wrapped
from assistant.ui.menu import Actions, MenuScreen
from assistant.ui.pager import transcript
from assistant.ui.training.debrief import DebriefScreen
from assistant.ui.training.progress import ProgressScreen

_HOW = (
    "The caller replies under each question. Decide what the words mean, and enter that. F9 asks again, "
    "F4 corrects an answer, F2 says that the patient has changed, and F6 enters a request."
)


class TrainingScreen(MenuScreen):
    """Given a `sitting`, it starts at that one's first call, and dismisses at its end."""

    def __init__(
        self,
        agency: Agency,
        recorder: Recorder,
        dispatcher: str,
        store_location: str | None,
        sitting: Sitting | None = None,
    ) -> None:
        actions: Actions = {
            "p": ("Practice: what you have missed, and a real mix of calls", lambda: self._start(Course())),
            "e": (f"Exam: {EXAM_CALLS} calls, with no feedback until the end", lambda: self._exam(new_seed())),
            "x": ("Exam from a seed, the same for a whole class", self._ask_seed),
            "c": ("Drill a card", self._ask_card),
            "l": ("Drill a level", self._ask_level),
            "r": ("Drill this agency's rules", self._ask_rule),
            "s": ("Pick a scenario", self._ask_scenario),
            "g": ("See your progress", self._progress),
        }
        super().__init__(recorder, actions, [("Enter", "Practice"), ("Esc", "Leave")])
        self.agency, self.dispatcher, self.location = agency, dispatcher, store_location
        self._only = (sitting, sitting.next()) if sitting else None

    def above(self) -> list[Content]:
        who = ", ".join(filter(None, [self.dispatcher, self.agency.name]))
        return [Content.styled("Training", "bold $text-primary"), Content.styled(one_line(who), FAINT)]

    def below(self, width: int) -> list[Content]:
        return [BLANK, *wrapped(_HOW, width, FAINT)]

    def other_key(self, key: Key) -> None:
        if key.name in ("escape", "q"):
            self.dismiss()

    def on_mount(self) -> None:
        if self._only:
            self._begin(*self._only)

    # Choosing.

    def _ask_seed(self) -> None:
        self.ask("What is the seed? It is any word that the class has agreed on.", self._exam)

    def _ask_card(self) -> None:
        cards = self.agency.rules.local.available.values()
        self.ask("Which card?", lambda card: self._start(Course(card=int(card))), cards)

    def _ask_level(self) -> None:
        levels = ((level.word.lower(), level.word) for level in reversed(Level))
        self.ask("Which level?", lambda level: self._start(Course(level=Level.read(level))), levels)

    def _ask_rule(self) -> None:
        rules = [(rule, rule.replace("_", " ").capitalize()) for rule in Library(self.agency).rules_to_drill()]
        self.ask("Which rule?", lambda rule: self._start(Course(rule=rule)), [(ANY_RULE, "Any of them"), *rules])

    def _ask_scenario(self) -> None:
        titles = ((name, scenario.title) for name, scenario in Library(self.agency).scenarios.items())
        self.ask("Which scenario?", lambda name: self._start(Course(scenario=name)), titles)

    def _exam(self, seed: str) -> None:
        self._start(Course(exam=True, seed=seed))

    def _progress(self) -> None:
        history = attempts(self.location, self.dispatcher, self.agency)
        self.app.push_screen(ProgressScreen(history, self.agency, self.dispatcher))

    # A course.

    def _start(self, course: Course) -> None:
        sitting = Sitting(course, self.agency, self.recorder, self.dispatcher, self.location, personal=True)
        self._begin(sitting, sitting.next())

    def _begin(self, sitting: Sitting, session: Session) -> None:
        self.app.push_screen(CallScreen(session), lambda call: self.attempt(lambda: self._after(sitting, call)))

    def _after(self, sitting: Sitting, call: Call | None) -> None:
        if isinstance(self.app, EmdApp):
            self.app.parting = ""  # a call that was left cannot be resumed, since its caller is gone
        result = sitting.finish(call) if call else None
        if result and not sitting.course.exam:
            choices = {"enter": "Done" if sitting.over else "Next call", "a": "Try it again"}
            screen = DebriefScreen(result.title, debrief(result), choices, transcript("Transcript", result.call.events))
            self.app.push_screen(screen, lambda key: self.attempt(lambda: self._onward(sitting, key)))
        elif result and not sitting.over:
            self._begin(sitting, sitting.next())
        elif sitting.course.exam and sitting.results:
            results = exam_results(sitting.results, sitting.course)
            self.app.push_screen(DebriefScreen("Exam results", results, {}), lambda _: self._end())
        else:
            self._end()

    def _onward(self, sitting: Sitting, key: str | None) -> None:
        if key == "a":
            self._begin(sitting, sitting.again())
        elif key == "enter" and not sitting.over:
            self._begin(sitting, sitting.next())
        else:
            self._end()

    def _end(self) -> None:
        if self._only:
            self.dismiss()


class TrainingApp(EmdApp):
    """`emd train`: one training screen by itself."""
