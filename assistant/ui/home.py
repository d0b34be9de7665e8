"""The home screen."""

from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

from textual.content import Content
from textual.screen import Screen

from assistant.agency.load import all_agencies, load_agency
from assistant.errors import EmdError
from assistant.records.describe import counted, one_line
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.settings import Settings
from assistant.ui.base import EmdApp
from assistant.ui.call.screen import CallScreen
from assistant.ui.look import BLANK, FAINT, NOTICE, wrapped
from assistant.ui.menu import Actions, MenuScreen
from assistant.ui.pager import PageScreen, transcript

if TYPE_CHECKING:
    from assistant.records.summary import Summary

_RECENT = 50
_MAX_NAME = 60


def _resumable(row: "Summary") -> bool:
    """A training call's simulated caller is gone once it has been left."""
    return row.status == "interrupted" and row.mode != "training"


class HomeScreen(MenuScreen):
    def __init__(self, agency: str | None, store: str | None, recorder: Recorder) -> None:
        actions: Actions = {
            "c": ("Take a call", self._call),
            "t": ("Train against a simulated caller", self._train),
            "l": ("List recent calls: read one, or resume one", self._recent),
            "r": ("Review calls, as a supervisor", self._review),
            "b": ("Browse the cards and this agency's plan", self._browse),
            "a": ("Change the agency", self._choose_agency),
            "n": ("Change your name", self._ask_name),
            "q": ("Quit", lambda: self.app.exit()),
        }
        super().__init__(recorder, actions, [("Enter", "Take a call"), ("Q", "Quit")])
        self.settings, self.location = Settings.load(), store
        self.agency = load_agency(agency or self.settings.agency)
        self._interrupted = 0

    def above(self) -> list[Content]:
        return [
            Content.styled("EMD Assistant", "bold $text-primary"),
            Content.styled("For training only. Never use it for live calls.", NOTICE),
            BLANK,
            Content.assemble(
                ("Dispatcher  ", FAINT), one_line(self.settings.dispatcher) or ("not set; press N", NOTICE)
            ),
            Content.assemble(("Agency      ", FAINT), one_line(self.agency.name)),
        ]

    def below(self, width: int) -> list[Content]:
        waiting = f"{counted(self._interrupted, 'interrupted call')}. Press L to resume."
        return [BLANK, *wrapped(waiting, width, NOTICE)] if self._interrupted else []

    def on_mount(self) -> None:
        self.call_after_refresh(self.attempt, self._greet)

    def on_screen_resume(self) -> None:
        self.call_after_refresh(self.attempt, self._count_interrupted)

    def _open(self, screen: Screen[Any]) -> None:
        self.app.push_screen(screen)

    def _begin(self) -> Session:
        return Session.begin(self.agency, self.recorder, self.settings.dispatcher)

    def _call(self) -> None:
        self._open(CallScreen(self._begin(), self._begin))

    def _train(self) -> None:
        from assistant.ui.training import TrainingScreen

        self._open(TrainingScreen(self.agency, self.recorder, self.settings.dispatcher, self.location))

    def _review(self) -> None:
        from assistant.ui.review import ReviewScreen

        self._open(ReviewScreen(self.location, self.settings.dispatcher))

    def _browse(self) -> None:
        from assistant.ui.browser import BrowserScreen

        self._open(BrowserScreen(self.agency))

    def _greet(self) -> None:
        """A supervisor's feedback is shown at the next start."""
        from assistant.ui.review.feedback import pending_feedback

        if self.is_active and (screen := pending_feedback(self.location, self.settings.dispatcher)):
            self._open(screen)

    def _calls(self) -> list["Summary"]:
        from assistant.records.store import open_store

        with open_store(self.location, create=True) as store:
            return list(store.calls(limit=_RECENT))

    def _count_interrupted(self) -> None:
        self._interrupted = sum(map(_resumable, self._calls()))

    def _recent(self) -> None:
        from assistant.records.store import open_store

        rows = {f"call {row.call}": row for row in self._calls()}
        if not rows:
            raise EmdError("No call has been recorded yet.")

        def label(row: "Summary") -> str:
            started = datetime.fromisoformat(row.started).astimezone()
            status = "INTERRUPTED: resume it" if _resumable(row) else row.status
            return f"{started:%b %d %H:%M}  {row.code or 'no code'}  {row.dispatcher or row.mode}  {status}"

        def show(id: str) -> None:
            row = rows[id]
            if _resumable(row):
                self._open(CallScreen(Session.resume(row.call, self.recorder, self.agency), self._begin))
                return
            with open_store(self.location) as store:
                self._open(PageScreen(transcript(f"Call {row.call}", store.events(row.call))))

        self.ask("Which call?", show, ((id, label(row)) for id, row in rows.items()))

    def _choose_agency(self) -> None:
        def choose(id: str) -> None:
            self.agency = load_agency(id)
            self._remember(agency=id)

        agencies = sorted(all_agencies(), key=lambda agency: agency.name)
        self.ask("Which agency?", choose, ((agency.id, agency.name) for agency in agencies))

    def _ask_name(self) -> None:
        def keep(name: str) -> None:
            if len(name) > _MAX_NAME:
                raise EmdError(f"A name has at most {_MAX_NAME} characters.")
            self._remember(dispatcher=name)
            self._greet()

        self.ask("What name should your calls be recorded under?", keep)

    def _remember(self, **changes: str) -> None:
        self.settings = replace(Settings.load(), **changes)
        self.settings.save()


class HomeApp(EmdApp):
    def __init__(self, agency: str | None, store: str | None) -> None:
        self.recorder = Recorder(store)
        self.home = HomeScreen(agency, store, self.recorder)
        super().__init__(self.home)


def run_home(agency: str | None, store: str | None) -> int:
    app = HomeApp(agency, store)
    try:
        return app.launch()
    finally:
        app.recorder.close()
        if app.recorder.warning:
            raise EmdError(app.recorder.warning)
