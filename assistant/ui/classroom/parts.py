"""What the class's screens share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from textual.content import Content

from assistant.agency.load import Agency
from assistant.classroom.assignment import Assignment, read_assignment
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.setting import keep_copy
from assistant.classroom.standing import Standing
from assistant.records.recorder import Recorder
from assistant.records.store import Store, open_store
from assistant.ui.look import BAD, FAINT, GOOD, NOTICE, plain
from assistant.ui.shell import FilePicker, Page, Pick, Report, Table
from assistant.ui.shell.work import BUSY_TIMEOUT

_STATUS_STYLES = {"passed": GOOD, "passed late": GOOD, "failed": BAD, "not started": FAINT}
_FORMS = ((".html", "A page to read or print (HTML)"), (".csv", "A spreadsheet, or a learning system (CSV)"))


class SeatedPage(Page[None]):
    """A page that is opened from the home screen, and that lists things in one table."""

    def __init__(self, agency: Agency, recorder: Recorder, dispatcher: str, location: str | None) -> None:
        super().__init__()
        self.agency, self.recorder, self.dispatcher, self.location = agency, recorder, dispatcher, location

    @property
    def place(self) -> int:
        return self.query_one(Table).cursor_row

    def store(self) -> Store:
        return open_store(self.location, create=True, busy_timeout=BUSY_TIMEOUT)

    def open_assignment_file(self, then: Callable[[Assignment], None]) -> None:
        def read(path: Path) -> Assignment:
            assignment = read_assignment(path)
            Blueprint(assignment, self.agency).check()
            with self.store() as store:
                keep_copy(store, assignment, path)
            return assignment

        picker = FilePicker("Open an assignment's file", (".yaml", ".yml"))
        self.open(picker, lambda path: self.work(lambda: read(path), then))


def status(standing: Standing) -> Content:
    return plain(standing.status.capitalize(), _STATUS_STYLES.get(standing.status, NOTICE))


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}."


def save_page_or_sheet(page: Page[Any], title: str, stem: str, write: Callable[[Path], None]) -> None:
    from assistant.ui.tasks.steps import save

    def written(path: Path, _: Report) -> str:
        write(path)
        printing = " To print it, or to make a PDF, open it in a browser." * (path.suffix.lower() != ".csv")
        return f"Wrote {path}.{printing}"

    page.open(Pick("In which form?", _FORMS), lambda suffix: save(page, title, stem + suffix, written))
