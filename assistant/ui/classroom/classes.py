"""The instructor's list of assignments."""

from pathlib import Path
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from assistant.classroom.assignment import Assignment, write_assignment
from assistant.classroom.blueprint import agency_of
from assistant.classroom.setting import due_fields, file_stem, known_assignments, set_assignment
from assistant.classroom.wording import NOTHING
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.ui.classroom.compose import Composer, read_terms, terms_fields
from assistant.ui.classroom.gradebook import GradebookScreen
from assistant.ui.classroom.parts import SeatedPage
from assistant.ui.classroom.records import PeopleScreen
from assistant.ui.look import FAINT, plain
from assistant.ui.shell import Form, Page, Report, Table, key, panel


def give_out(page: Page[Any], assignment: Assignment, through_center: bool) -> None:
    """After an assignment has been set or changed."""
    if through_center:
        page.app.tell(f"{assignment.name} is saved. It reaches the consoles through the center, at the next sync.")
    else:
        write_file(page, assignment)


def write_file(page: Page[Any], assignment: Assignment) -> None:
    from assistant.ui.tasks.steps import save

    def write(path: Path, _: Report) -> str:
        write_assignment(assignment, path)
        return (
            f"Wrote {path}. Give that file to each trainee. They choose Assignments, and press O to open it. "
            "On this computer it is in their list already."
        )

    save(page, "The file for the trainees", f"{file_stem(assignment.name)}.yaml", write)


class ClassesScreen(SeatedPage):
    TITLE = "Run a class"
    HELP = (
        "Set an assignment with **N**, and give its file to each trainee. They send one file back, which you take in "
        "from the assignment's **gradebook**. At a center no files are needed: **Y** sends assignments out and brings "
        "results back."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "grades", "Gradebook", "Open the marked assignment's gradebook", priority=True),
        key("n", "new", "New", "Set a new assignment"),
        key("c", "change", "Change", "Change its name, pass mark, attempts, due date or trainees"),
        key("t", "records", "Training records", "See each person's lessons, assignments and hours"),
        key("y", "sync", "Sync", "Send assignments to the center, and fetch the results"),
        key("w", "write", "Save its file", "Write the file to give to the trainees"),
        key("o", "file", "Open a file", "Add an assignment that was set elsewhere"),
        key("x", "withdraw", "Withdraw", "Take it off the trainees' lists, or put it back"),
    ]

    def body(self) -> ComposeResult:
        self.rows: list[Assignment] = []
        self._to_mark = ""
        yield panel(Table(classes="fill"), "Assignments, newest first")

    def on_screen_resume(self) -> None:
        def read() -> list[Assignment]:
            with self.store() as store:
                return [known.assignment for known in known_assignments(store)]

        self.work(read, self._show, group="list")

    def _show(self, found: list[Assignment]) -> None:
        self.rows = found
        rows = [
            (
                item.name[:26],
                plain("Withdrawn", FAINT) if item.withdrawn else item.due[:10] or NOTHING,
                item.to[0][:16] if len(item.to) == 1 else f"{len(item.to)} people" if item.to else "Everyone",
                item.work,
            )
            for item in found
        ]
        place = next((place for place, item in enumerate(found) if item.key == self._to_mark), None)
        self._to_mark = "" if place is not None else self._to_mark
        self.query_one(Table).fill(
            ("Assignment", "Due", "For", "Work"), rows, "None is set yet. Press N to set one.", place
        )
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "sync":
            return bool(center_url())
        return bool(self.rows) or action not in ("grades", "change", "write", "withdraw")

    def on_data_table_row_selected(self) -> None:
        self.action_grades()

    def action_grades(self) -> None:
        self._grades(self.rows[self.place])

    def _grades(self, assignment: Assignment) -> None:
        self.work(
            lambda: agency_of(assignment, self.agency),
            lambda agency: self.open(GradebookScreen(assignment, agency, self.location, self.dispatcher)),
        )

    def action_new(self) -> None:
        self.open(Composer(self.agency, self.store), self._give_out)

    def _give_out(self, assignment: Assignment) -> None:
        self._to_mark = assignment.key
        give_out(self, assignment, is_url(self.location or "") or bool(center_url()))

    def action_change(self) -> None:
        def save(values: dict[str, Any]) -> Assignment:
            with self.store() as store:
                due = {} if values["due"] == before.due else due_fields(store, values["due"])
                set_assignment(store, changed := before.changed(read_terms(values) | due))
            return changed

        before = self.rows[self.place]
        self.open(Form(f"Change {before.name}", terms_fields(before), save), self._give_out)

    def action_withdraw(self) -> None:
        def save() -> None:
            with self.store() as store:
                set_assignment(store, before.changed({"withdrawn": not before.withdrawn}))

        def saved(_: None) -> None:
            self.app.tell(
                f"{before.name} is set again." if before.withdrawn else f"{before.name} is withdrawn. X puts it back."
            )
            self.on_screen_resume()

        before = self.rows[self.place]
        self.work(save, saved)

    def action_write(self) -> None:
        write_file(self, self.rows[self.place])

    def action_file(self) -> None:
        self.open_assignment_file(self._grades)

    def action_records(self) -> None:
        self.open(PeopleScreen(self.agency, self.recorder, self.dispatcher, self.location))

    def action_sync(self) -> None:
        from assistant.ui.tasks.calls import exchange

        exchange(self)
