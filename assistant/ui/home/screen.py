"""The home screen."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from textual.app import ComposeResult, SystemCommand
from textual.binding import Binding, BindingType
from textual.containers import Container, Horizontal, Vertical
from textual.content import Content
from textual.widgets import OptionList, Static

from assistant.agency.load import Agency, all_agencies, load_agency
from assistant.errors import EmdError
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.settings import Settings
from assistant.ui.app import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.home.entries import ENTRIES
from assistant.ui.look import BAD, FAINT, NOTICE, plain
from assistant.ui.shell import Form, Item, Pairs, Pick, Text, key, panel
from assistant.ui.shell.chart import Chart
from assistant.ui.shell.menu import MenuPage
from assistant.ui.themes import THEMES

if TYPE_CHECKING:
    from assistant.ui.home.standing import Standing

_MAX_NAME = 60
_LOGO = "█▀▀▀ █▄ ▄█ █▀▀▄\n█▀▀  █ ▀ █ █  █\n▀▀▀▀ ▀   ▀ ▀▀▀"
_WELCOME = (
    "This program teaches you to take emergency medical calls: what to ask, what help to send, and what to tell the "
    "caller meanwhile. It is for training only. Never use it for live calls."
)
_AGENCIES = (
    "An agency is the county or region that runs the ambulance service. The questions are the same everywhere, but "
    "each agency's own policy says what help is sent. You can change this at any time."
)
_LESSON_ONE = "1"
_FIRST_STEPS = (
    Item(_LESSON_ONE, "Start with lesson 1", "Choose this if you are new to dispatch."),
    Item("t", "Go straight to practice", "A simulated caller phones you, and the call is scored."),
    Item("c", "Take a call with a partner", "Someone beside you plays the caller."),
    Item(None, "Go to the home screen", "Supervisors start here."),
)


class HomeScreen(MenuPage):
    TITLE = "Home"
    HELP = (
        "Press an entry's letter, click it, or move to it and press **Enter**. If you are new to dispatch, start with "
        "**Lessons**. After those, choose **Train**: a simulated caller phones you, and you are told how the call went."
    )
    ENTRIES = ENTRIES
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Open", "Open the marked entry", priority=True),
        key("q", "back", "Quit", "Leave the program"),
        Binding("escape", "app.bell", show=False),  # one Esc too many, on the way back here, must not quit
    ]

    def __init__(self, agency: str | None, store: str | None, recorder: Recorder) -> None:
        super().__init__()
        settings = Settings.load()
        self.recorder, self.location, self.dispatcher = recorder, store, settings.dispatcher
        self.agency = load_agency(agency or settings.agency)
        self.standing: Standing | None = None
        self._first_run, self._agency_given = not (settings.dispatcher or settings.agency), bool(agency)

    def body(self) -> ComposeResult:
        with Horizontal(id="banner"):
            yield Static(_LOGO, id="logo")
            yield Static(
                Content.assemble(
                    ("Emergency medical dispatch trainer\n", "bold"), ("Every response is cited to its policy.", FAINT)
                ),
                id="motto",
            )
        yield Static(plain("For training only. Never use it for live calls.", NOTICE), id="warning")
        yield Static(id="waiting")
        with Container(classes="menu-and-side"):
            yield self.menu("What would you like to do?")
            with Vertical(classes="side"):
                yield panel(Pairs(id="progress"), "Your progress")
                yield Chart(id="trend")

    def on_mount(self) -> None:
        menu = self.query_one("#menu", OptionList)
        menu.highlighted = menu.get_option_index("c")  # Enter alone has always taken a call
        if self._first_run:
            self.ask_name("Welcome", _WELCOME, self._offer_training if self._agency_given else self._first_agency)

    def on_screen_resume(self) -> None:
        self._show()
        self.work(self._read_standing, self._show, self._unread, group="standing", hold=False)

    def on_resize(self) -> None:
        self._show()

    async def action_enter(self) -> None:
        await self.query_one("#menu").run_action("select")

    def commands(self) -> Iterable[SystemCommand]:
        from assistant.ui.tasks import TASKS

        yield from super().commands()
        yield from (SystemCommand(task.title, task.purpose, partial(task.run, self)) for task in TASKS)

    # What is shown.

    def _read_standing(self) -> "Standing":
        from assistant.ui.home.standing import read_standing

        return read_standing(self.location, self.dispatcher, self.agency)

    def _unread(self, why: str) -> None:
        self.standing = None
        self.query_one("#progress", Pairs).show([(None, plain(why, BAD))])

    def _show(self, standing: "Standing | None" = None) -> None:
        self.standing = standing or self.standing
        self.sub_title = f"{self.dispatcher or 'No name yet'} · {self.agency.name}"
        notices = [plain(self.recorder.warning or "", BAD)]
        if self.standing:
            from assistant.ui.home.standing import progress, trend, waiting

            self.query_one("#progress", Pairs).show(progress(self.standing, self.agency, self.app.size.width >= 110))
            trend(self.standing, self.query_one(Chart))
            notices.append(waiting(self.standing))
        box = self.query_one("#waiting", Static)
        box.update(Content("\n").join(filter(None, notices)))
        box.display = any(notices)

    # What the entries do.

    def take_call(self) -> None:
        def begin() -> Session:
            return Session.begin(self.agency, self.recorder, self.dispatcher)

        self.open(CallScreen(begin(), begin))

    def take_lessons(self, first: str = "") -> None:
        from assistant.ui.lessons import CourseScreen

        self.open(CourseScreen(self.agency, self.dispatcher, self.location, first))

    def read_feedback(self) -> None:
        from assistant.ui.review.feedback import FeedbackScreen

        if not self.dispatcher:
            raise EmdError("Feedback is found by your name. Press N to give it.")
        self.open(FeedbackScreen(self.location, self.dispatcher))

    def ask_name(self, title: str = "Your name", about: str = "", then: Callable[[], None] = lambda: None) -> None:
        def keep(values: dict[str, Any]) -> str:
            name = " ".join(values["name"].split())
            if not 0 < len(name) <= _MAX_NAME:
                raise EmdError(f"Type a name of up to {_MAX_NAME} characters.")
            replace(Settings.load(), dispatcher=name).save()
            return name

        def kept(name: str) -> None:
            self.dispatcher = name
            self.on_screen_resume()
            then()

        field = Text("name", "What is your name?", self.dispatcher, "Your calls and progress are kept under it.")
        self.open(Form(title, [field], keep, "Go on" if about else "Save", about), kept)

    def ask_agency(self, then: Callable[[], None] = lambda: None) -> None:
        def keep(agency: Agency) -> None:
            self.agency = agency
            self.on_screen_resume()
            replace(Settings.load(), agency=agency.id).save()
            then()

        def offer(agencies: list[Agency]) -> None:
            usual = self.agency.deck.default_agency
            items = [
                Item(item, plain(item.name) + plain("  Choose this if you are not sure" * (item.id == usual), FAINT))
                for item in sorted(agencies, key=lambda item: item.name)
            ]
            self.open(Pick("Which agency do you work for?", items, self.agency, _AGENCIES), keep)

        self.work(all_agencies, offer)

    def ask_theme(self) -> None:
        items = [(name, name.replace("-", " ").capitalize()) for name in THEMES]
        self.open(Pick("Colors", items, self.app.theme), self.app.wear)

    def _first_agency(self) -> None:
        self.ask_agency(self._offer_training)

    def _offer_training(self) -> None:
        def start(step: str) -> None:
            self.take_lessons(step) if step == _LESSON_ONE else self.action_choose(step)

        self.open(Pick("Where would you like to start?", _FIRST_STEPS), start)


def run_home(agency: str | None, store: str | None) -> int:
    recorder = Recorder(store)
    try:
        return EmdApp(HomeScreen(agency, store, recorder)).launch()
    finally:
        recorder.close()
        if recorder.warning:
            raise EmdError(recorder.warning)
