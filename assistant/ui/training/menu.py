"""The training menu, which also steps through a course's calls and debriefs."""

from typing import TYPE_CHECKING, Any

from textual.app import ComposeResult
from textual.containers import Container, Vertical

from assistant.agency.load import Agency
from assistant.call.engine import Call
from assistant.codes import Level
from assistant.errors import EmdError
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.training.course import ANY_RULE, EXAM_CALLS, Course, Library, new_seed
from assistant.training.debrief import debrief, exam_results
from assistant.training.history import attempts
from assistant.training.resume import last_interrupted
from assistant.training.sitting import Sitting
from assistant.ui.call.screen import CallScreen
from assistant.ui.look import KEY, badge, plain
from assistant.ui.shell import Form, Item, Pairs, Pick, Text, panel
from assistant.ui.shell.menu import Entry, MenuPage
from assistant.ui.training.debrief import DebriefScreen
from assistant.ui.training.progress import ProgressScreen
from assistant.ui.training.scenarios import ScenarioList

if TYPE_CHECKING:
    from assistant.voice.headset import Headset

_HOW = "Read each question out, listen to the caller, and enter what the words mean."
_KEYS = (
    ("Enter", "Ask, or skip to the end of a reply"),
    ("Tab", "Calm the caller, or ask where"),
    ("F9", "Ask the caller again"),
    ("F4", "Correct an answer"),
    ("F2", "Say that the patient has changed"),
    ("F6", "Enter a request, such as to cancel"),
)


class TrainingScreen(MenuPage):
    """Given a `sitting`, it starts at that one's first call, or at the `resumed` one, and dismisses at its end."""

    TITLE = "Training"
    HELP = f"{_HOW} After each call, a debrief says what went well and what did not."
    ENTRIES = (
        Entry(
            "Practice",
            "p",
            "Practice",
            "A real mix of calls, and those that you have missed",
            lambda at: at.start(Course()),
        ),
        Entry("Practice", "n", "Lessons", "New to dispatch? The course starts from nothing", lambda at: at.lessons()),
        Entry("Practice", "s", "Pick a scenario", "Choose one of the written calls", lambda at: at.ask_scenario()),
        Entry("Practice", "u", "Resume a call", "Go on with your last call that was cut off", lambda at: at.resume()),
        Entry("Practice", "v", "Voice on or off", "Hear the caller, and ask aloud", lambda at: at.switch_voice()),
        Entry(
            "Drill",
            "d",
            "Quick drill",
            "Replies come at once, to practice reading them",
            lambda at: at.start(Course(quick=True)),
        ),
        Entry("Drill", "c", "Drill a card", "Calls of one kind, such as chest pain", lambda at: at.ask_card()),
        Entry("Drill", "l", "Drill a level", "Calls of one urgency, from Omega to Echo", lambda at: at.ask_level()),
        Entry("Drill", "r", "Drill the rules", "Calls that turn on this agency's own rules", lambda at: at.ask_rule()),
        Entry(
            "Test yourself",
            "e",
            "Exam",
            f"{EXAM_CALLS} calls, with no feedback until the end",
            lambda at: at.exam(new_seed()),
        ),
        Entry(
            "Test yourself",
            "x",
            "Class exam",
            "The same calls for all who type the same word",
            lambda at: at.ask_seed(),
        ),
        Entry(
            "Test yourself", "g", "Your progress", "Accuracy, speed, and the cards to work on", lambda at: at.progress()
        ),
    )

    def __init__(
        self,
        agency: Agency,
        recorder: Recorder,
        dispatcher: str,
        store_location: str | None,
        sitting: Sitting | None = None,
        resumed: Session | None = None,
        headset: "Headset | None" = None,
    ) -> None:
        super().__init__()
        self.agency, self.recorder, self.dispatcher, self.location = agency, recorder, dispatcher, store_location
        self._headset = headset
        self._show_seat()
        self._only = (sitting, resumed or sitting.next()) if sitting else None

    def body(self) -> ComposeResult:
        with Container(classes="menu-and-side"):
            yield self.menu("How would you like to train?")
            with Vertical(classes="side"):
                keys = [(plain(key, KEY), plain(does)) for key, does in _KEYS]
                yield panel(Pairs([(None, plain(_HOW)), *keys]), "During a call")

    def on_mount(self) -> None:
        self._voice_timer = self.set_interval(0.2, self._report_voice, pause=not self._headset)
        if self._only:
            self._begin(*self._only)

    def on_unmount(self) -> None:
        if self._headset:
            self._headset.close()

    # Voice.

    def switch_voice(self) -> None:
        from assistant.voice.headset import Headset

        if self._headset:
            self._headset.close()
        self._headset = None if self._headset else Headset()
        self.app.tell("Voice is starting…" if self._headset else "Voice is off.")
        self._voice_timer.resume()
        self._show_seat()

    def _report_voice(self) -> None:
        """Once it has started. A voice that can neither speak nor listen turns itself off."""
        headset = self._headset
        if headset and self.is_active:  # during a call, its screen does the polling and the telling
            headset.poll()
        if headset and not (self.is_active and headset.started):
            return
        self._voice_timer.pause()
        if headset:
            working = "Voice is on. You will hear the caller, and Space lets you ask aloud."
            self.app.tell("\n\n".join(headset.problems) or working, trouble=bool(headset.problems))
            if not headset.speaks and not headset.listens:
                headset.close()
                self._headset = None
                self._show_seat()

    def _show_seat(self) -> None:
        self.sub_title = " · ".join(filter(None, ["Voice on" * bool(self._headset), self.dispatcher, self.agency.name]))

    # Choosing.

    def ask_seed(self) -> None:
        def read(values: dict[str, Any]) -> str:
            if not values["seed"]:
                raise EmdError("Type the word that your instructor gave you.")
            return str(values["seed"])

        field = Text("seed", "What is the seed?", hint="It is any word that the class has agreed on.")
        self.open(Form("Class exam", [field], read, "Start"), self.exam)

    def ask_card(self) -> None:
        cards = [Item(int(id), name, number=id) for id, name in self.agency.rules.local.available.values()]
        self.open(Pick("Which card?", cards), lambda card: self.start(Course(card=card)))

    def ask_level(self) -> None:
        levels = [Item(level, badge(level)) for level in reversed(Level)]
        self.open(
            Pick("Which level?", levels, about="The most urgent is first."),
            lambda level: self.start(Course(level=level)),
        )

    def ask_rule(self) -> None:
        def offer(rules: list[str]) -> None:
            items = [(ANY_RULE, "Any of them"), *((rule, rule.replace("_", " ").capitalize()) for rule in rules)]
            self.open(Pick("Which rule?", items), lambda rule: self.start(Course(rule=rule)))

        self.work(lambda: Library(self.agency).rules_to_drill(), offer)

    def ask_scenario(self) -> None:
        self.work(
            lambda: Library(self.agency),
            lambda library: self.open(ScenarioList(library), lambda name: self.start(Course(scenario=name))),
        )

    def lessons(self) -> None:
        from assistant.ui.lessons import CourseScreen

        self.open(CourseScreen(self.agency, self.dispatcher, self.location))

    def exam(self, seed: str) -> None:
        self.start(Course(exam=True, seed=seed))

    def progress(self) -> None:
        self.work(
            lambda: attempts(self.location, self.dispatcher, self.agency),
            lambda history: self.open(ProgressScreen(history, self.agency, self.dispatcher)),
        )

    # A course.

    def start(self, course: Course) -> None:
        def prepare() -> tuple[Sitting, Session]:
            sitting = Sitting(course, self.agency, self.recorder, self.dispatcher, self.location, personal=True)
            return sitting, sitting.next()

        self.work(prepare, lambda ready: self._begin(*ready), group="start")

    def resume(self) -> None:
        def prepare() -> tuple[Sitting, Session]:
            call_id = last_interrupted(self.location, self.dispatcher)
            return Sitting.resuming(call_id, self.agency, self.recorder, self.dispatcher)

        self.work(prepare, lambda ready: self._begin(*ready), group="start")

    def _begin(self, sitting: Sitting, session: Session) -> None:
        screen = CallScreen(session)
        if self._headset:
            from assistant.ui.training.voice import VoiceExtension

            screen = CallScreen(session, extension=VoiceExtension(session, self._headset))
        self.open(screen, lambda call: self._after(sitting, call), lambda: self._after(sitting, None))

    def _after(self, sitting: Sitting, call: Call | None) -> None:
        result = sitting.finish(call) if call else None
        if result and not sitting.course.exam:
            choices = {"enter": "Done" if sitting.over else "Next call", "a": "Try it again"}
            screen = DebriefScreen(result.title, debrief(result), choices, result.call.events)
            self.open(screen, lambda key: self._onward(sitting, key), self._end)
        elif result and not sitting.over:
            self._begin(sitting, sitting.next())
        elif sitting.course.exam and sitting.results:
            results = exam_results(sitting.results, sitting.course)
            self.open(DebriefScreen("Exam results", results, {}), otherwise=self._end)
        else:
            self._end()

    def _onward(self, sitting: Sitting, key: str) -> None:
        if key == "a":
            self._begin(sitting, sitting.again())
        elif not sitting.over:
            self._begin(sitting, sitting.next())
        else:
            self._end()

    def _end(self) -> None:
        if self._only:
            self.dismiss()
