"""A trainee's assignments."""

from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from assistant.classroom.assignment import Assignment
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.hand_in import hand_in_name, write_hand_in
from assistant.classroom.marks import Marker
from assistant.classroom.setting import assignments_for
from assistant.classroom.standing import Standing, standings
from assistant.classroom.taking import Taking
from assistant.classroom.wording import NOTHING, mark_words
from assistant.errors import EmdError
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.records.store import Score, open_store
from assistant.records.sync import sync
from assistant.ui.classroom.parts import SeatedPage, status
from assistant.ui.classroom.records import RecordScreen
from assistant.ui.classroom.work import WorkScreen
from assistant.ui.shell import Report, Table, key, panel


class MyAssignments(SeatedPage):
    TITLE = "Your assignments"
    HELP = (
        "Your instructor sends an assignment as a file, which you open with **O**. It then stays in this list. "
        "At a center, assignments arrive by themselves."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Open", "Open the marked assignment", priority=True),
        key("o", "file", "Open a file", "Open an assignment that came as a file"),
        key("r", "record", "Your record", "See your training record"),
        key("y", "sync", "Sync", "Fetch assignments from the center, and send your work"),
        key("h", "hand_in", "Hand in all", "Save all of your training in one file, for your training record"),
    ]

    def body(self) -> ComposeResult:
        self.rows: list[Standing] = []
        self._scores: dict[str, Score] = {}
        self.sub_title = self.dispatcher
        yield panel(Table(classes="fill", stretch=0))

    def on_mount(self) -> None:
        def fetch() -> None:
            with self.store() as console, open_store(url) as center:
                sync(console, center, thorough=False)

        if (url := center_url()) and not is_url(self.location or ""):  # Y does the same, and says what went wrong
            self.work(fetch, lambda _: self.on_screen_resume(), lambda _: None, hold=False)

    def on_screen_resume(self) -> None:
        def read() -> list[Standing]:
            with self.store() as store:
                marker = Marker(store, self.agency, self._scores)
                return [standings(marker, item, self._trainee())[0] for item in assignments_for(store, self._trainee())]

        self.work(read, self._show, lambda why: self.query_one(Table).fill((), [], why), group="list")

    def _trainee(self) -> str:
        if not self.dispatcher.strip():
            raise EmdError("Your work goes under your name. Press Esc, then N, to give it.")
        return self.dispatcher

    def _show(self, found: list[Standing]) -> None:
        self.rows = sorted(found, key=lambda item: (item.passed, item.assignment.due or "~"))
        rows = [
            (
                item.assignment.name,
                item.assignment.due or NOTHING,
                status(item),
                mark_words(None if item.unfinished else item.mark),
                f"{item.attempts_made} of {item.assignment.attempts}" if item.assignment.calls else NOTHING,
            )
            for item in self.rows
        ]
        empty = "You have no assignment yet. If you were sent a file, press O to open it."
        self.query_one(Table).fill(("Assignment", "Due", "Result", ">Mark", ">Attempts"), rows, empty)
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.rows) if action == "open" else action != "sync" or bool(center_url())

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        self._work_on(self.rows[self.place].assignment)

    def action_file(self) -> None:
        self._trainee()
        self.open_assignment_file(self._work_on)

    def _work_on(self, assignment: Assignment) -> None:
        def prepare() -> Taking:
            blueprint = Blueprint(assignment, self.agency)
            blueprint.check()
            return Taking(blueprint, self.recorder, self.location, self._trainee())

        self.work(prepare, lambda taking: self.open(WorkScreen(taking)))

    def action_record(self) -> None:
        self.open(RecordScreen(self.agency, self.location, self._trainee()))

    def action_sync(self) -> None:
        from assistant.ui.tasks.calls import exchange

        exchange(self)

    def action_hand_in(self) -> None:
        from assistant.ui.tasks.steps import save

        def write(path: Path, _: Report) -> str:
            with self.store() as store:
                return f"Wrote {path}, with {write_hand_in(store, name, None, path)}."

        name = self._trainee()
        save(self, "Hand in all of your training", hand_in_name(None, name), write)
