"""The latest calls in the store, to read or to resume."""

from datetime import tzinfo

from textual.app import ComposeResult
from textual.widgets import DataTable

from assistant.agency.load import Agency
from assistant.call.events import Event
from assistant.records.assigned import is_under_way
from assistant.records.recorder import Recorder
from assistant.records.store import Summary, open_store
from assistant.records.times import local
from assistant.review import names
from assistant.session import Session
from assistant.ui.call.screen import CallScreen
from assistant.ui.look import FAINT, NOTICE, plain, tagged_code
from assistant.ui.shell import Page, Reading, Table, panel
from assistant.ui.transcript import transcript

RECENT = 50


def resumable(row: Summary) -> bool:
    return row.status == "interrupted"


class RecentCalls(Page[None]):
    TITLE = "Recent calls"
    HELP = f"These are the last {RECENT} calls. **Enter** resumes an interrupted call, and opens any other to read."

    def __init__(self, agency: Agency, recorder: Recorder, dispatcher: str, location: str | None) -> None:
        super().__init__()
        self._agency, self._recorder, self._dispatcher, self._location = agency, recorder, dispatcher, location
        self.rows: list[Summary] = []

    def body(self) -> ComposeResult:
        yield panel(Table(classes="fill"), "Enter reads a call, or resumes an interrupted one")

    def on_screen_resume(self) -> None:
        self.work(self._read, self._show, group="list")

    def _read(self) -> tuple[list[Summary], tzinfo | None]:
        with open_store(self._location, create=bool(self._location)) as store:
            return store.calls(limit=RECENT), store.time_zone()

    def _show(self, found: tuple[list[Summary], tzinfo | None]) -> None:
        self.rows, zone = found
        rows = [
            (
                f"{local(row.started, zone):%b %d %H:%M}",
                tagged_code(row.code),
                plain("Interrupted", f"bold {NOTICE}") if resumable(row) else plain(row.status.capitalize(), FAINT),
                names.MODES.get(row.mode, row.mode),
                row.dispatcher,
            )
            for row in self.rows
        ]
        self.query_one(Table).fill(
            ("Started", "Code", "Status", "Kind", "Dispatcher"), rows, "No call has been recorded yet."
        )

    def on_data_table_row_selected(self, event: DataTable.RowSelected) -> None:
        row = self.rows[event.cursor_row]
        if resumable(row) and row.mode == "training":
            self.work(
                lambda: is_under_way(self._events(row)), lambda assigned: self._resume_training(row.call, assigned)
            )
        elif resumable(row):
            self.work(lambda: Session.resume(row.call, self._recorder, self._agency), self._resume)
        else:
            self.work(
                lambda: self._events(row), lambda events: self.open(Reading(f"Call {row.call}", [transcript(events)]))
            )

    def _resume_training(self, call: str, assigned: bool) -> None:
        from assistant.training.sitting import Sitting
        from assistant.ui.classroom.mine import MyAssignments
        from assistant.ui.training import TrainingScreen

        seat = self._agency, self._recorder, self._dispatcher
        if assigned:
            self.open(MyAssignments(*seat, self._location))
            return
        self.work(
            lambda: Sitting.resuming(call, *seat),
            lambda ready: self.open(TrainingScreen(*seat, self._location, *ready)),
        )

    def _events(self, row: Summary) -> list[Event]:
        with open_store(self._location) as store:
            return store.events(row.call)

    def _resume(self, session: Session) -> None:
        self.open(CallScreen(session, lambda: Session.begin(self._agency, self._recorder, self._dispatcher)))
