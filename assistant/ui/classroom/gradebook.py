"""The gradebook, and the way from it into any call."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Container
from textual.content import Content
from textual.widgets import DataTable, Static

from assistant.agency.load import Agency
from assistant.classroom.assignment import Assignment
from assistant.classroom.gradebook import Gradebook, Trouble
from assistant.classroom.listing import grade_cells
from assistant.classroom.marks import MarkedCall, Marker
from assistant.classroom.pages import write_gradebook
from assistant.classroom.setting import file_stem
from assistant.classroom.wording import call_outcome
from assistant.errors import EmdError
from assistant.records.store import open_store
from assistant.review.desk import Desk
from assistant.ui.classroom.handing_in import take_hand_ins
from assistant.ui.classroom.parts import save_page_or_sheet, sentence, status
from assistant.ui.classroom.records import RecordScreen
from assistant.ui.look import BAD, FAINT, GOOD, NOTICE, plain
from assistant.ui.review.call import CallReview
from assistant.ui.review.entries import Reviewer
from assistant.ui.shell import Page, Table, key, panel
from assistant.ui.shell.work import BUSY_TIMEOUT

Listed = tuple[list[Content], list[tuple[str, MarkedCall]]]  # lines above the table, and each call with its label


class GradebookScreen(Page[None]):
    TITLE = "Gradebook"
    HELP = (
        "**Mark** is that of the trainee's best attempt, out of 100. **Right** is the share of calls that were coded "
        "right, **Under** counts those coded too low, and **To send** is the median time to send. A **!** marks a "
        "trainee with a remark, which shows under the table.\n\n**Enter** lists the calls behind a row, "
        "and **Tab** goes from one table to the other."
    )
    AUTO_FOCUS = "#trainees"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Calls", "List the calls behind the marked row", priority=True),
        key("i", "take", "Take in", "Take in the files that trainees handed in"),
        key("w", "write", "Print or save", "Write the gradebook as a page to print, or as CSV"),
        key("t", "record", "Record", "See the marked trainee's training record"),
        key("r", "refresh", "Refresh", "Take in work that has reached the store since"),
    ]

    def __init__(self, assignment: Assignment, agency: Agency, location: str | None, reviewer: str) -> None:
        """`agency` is the assignment's."""
        super().__init__()
        self.assignment, self.agency, self.location, self.reviewer = assignment, agency, location, Reviewer(reviewer)
        self.sub_title = assignment.name
        self.book: Gradebook | None = None
        self.desk: Desk | None = None
        self._troubles: list[Trouble] = []

    def body(self) -> ComposeResult:
        yield Static(
            plain(f"{sentence(self.assignment.work)} {sentence(self.assignment.terms)}", FAINT), classes="strip"
        )
        with Container(id="grades", classes="fill"):
            yield panel(Table("trainees", stretch=0), "Verifying and scoring…")
            yield panel(Table("troubles", stretch=0), "What the class gets wrong")
        yield Static(id="remarks", classes="strip")

    def on_mount(self) -> None:
        self.action_refresh()

    def on_unmount(self) -> None:
        if self.desk:
            self.desk.store.cancel()
            self.desk.store.close()

    def read(self) -> Gradebook:
        self.desk = self.desk or Desk(open_store(self.location, create=True, busy_timeout=BUSY_TIMEOUT))
        return Gradebook(Marker(self.desk.store, self.agency), self.assignment, self.agency)

    def action_refresh(self) -> None:
        self.work(self.read, self.show, group="book")

    def show(self, book: Gradebook) -> None:
        self.book, (titles, *cells) = book, grade_cells(book)
        rows: list[list[str | Content]] = [
            [plain(row[0]) + plain(" !" * bool(book.remarks(item)), f"bold {NOTICE}"), status(item), *row[2:]]
            for item, row in zip(book.standings, cells, strict=True)
        ]
        trainees = self.query_one("#trainees", Table)
        trainees.fill([*titles[:2], *(f">{title}" for title in titles[2:])], rows, "Press I to take in the files.")
        trainees.border_title = plain(book.headline.rstrip("."))
        self._troubles = sorted(
            (
                item._replace(title=_BEFORE.get(heading, "") + item.title)
                for heading, items in book.troubles.items()
                for item in items
            ),
            key=lambda item: (-item.trainees, -len(item.calls)),
        )
        troubles = [(item.title, str(item.trainees), str(len(item.calls))) for item in self._troubles]
        self.query_one("#troubles", Table).fill(("What", ">Trainees", ">Calls"), troubles, "Nothing so far.")
        self.on_data_table_row_highlighted()
        self.refresh_bindings()

    def on_data_table_row_highlighted(self) -> None:
        marked = self.book.standings[self.query_one("#trainees", Table).cursor_row :][:1] if self.book else []
        remarks = [
            f"{item.name}: {' '.join(found)}" for item in marked if self.book and (found := self.book.remarks(item))
        ]
        self.query_one("#remarks", Static).update(plain("".join(remarks), NOTICE))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.book and self.book.standings) or action not in ("open", "write", "record")

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        assert self.book
        troubles = self.query_one("#troubles", Table)
        if not troubles.has_focus:
            name = self.book.standings[self.query_one("#trainees", Table).cursor_row].name
            self.open(CallList(self, name, "Attempt", lambda book: _of_trainee(book, name)))
        elif self._troubles:
            trouble = self._troubles[troubles.cursor_row]
            self.open(CallList(self, trouble.title, "Trainee", lambda book: _among(book, trouble.calls)))

    def action_take(self) -> None:
        take_hand_ins(self, self.agency, self.location, self.assignment, self.action_refresh)

    def action_write(self) -> None:
        stem = file_stem(self.assignment.name, "grades")
        save_page_or_sheet(self, "Gradebook", stem, lambda path: write_gradebook(self.read(), path))

    def action_record(self) -> None:
        assert self.book
        name = self.book.standings[self.query_one("#trainees", Table).cursor_row].name
        self.open(RecordScreen(self.agency, self.location, name))


_BEFORE = {"Calls coded wrong": "Coded wrong: ", "Questions misread": "Misread: "}


def _of_trainee(book: Gradebook, name: str) -> Listed:
    standing = next(item for item in book.standings if item.name == name)
    above = [plain(book.attempt_title(item), GOOD if item.passed else "") for item in standing.attempts[-4:]]
    above += [plain(remark, NOTICE) for remark in book.remarks(standing)]
    return above, [(str(item.number or "–"), call) for item in standing.attempts for call in item.calls]


def _among(book: Gradebook, calls: Sequence[MarkedCall]) -> Listed:
    ids = {call.row.call for call in calls}
    return [], [(item.name, call) for item in book.standings for call in item.calls if call.row.call in ids]


class CallList(Page[None]):
    TITLE = "Calls"
    HELP = "**Enter** opens a call for review. If you add or dismiss a deviation there, its mark changes to match."
    BINDINGS: ClassVar[list[BindingType]] = [key("enter", "open", "Open", "Open the marked call", priority=True)]

    def __init__(self, owner: GradebookScreen, about: str, label: str, listed: Callable[[Gradebook], Listed]) -> None:
        super().__init__()
        self._owner, self.sub_title, self._label, self._listed = owner, about, label, listed
        self._calls: list[MarkedCall] = []

    def body(self) -> ComposeResult:
        yield Static(id="attempts", classes="strip")
        yield panel(Table(classes="fill"))

    def on_mount(self) -> None:
        assert self._owner.book
        self._show(self._owner.book)

    def _show(self, book: Gradebook) -> None:
        above, calls = self._listed(book)
        self._calls, passing = [call for _, call in calls], book.assignment.pass_mark
        self.query_one("#attempts", Static).update(Content("\n").join(above))
        rows = [
            (
                label[:24],
                str(call.number),
                plain(str(int(call.mark)), BAD if call.mark < passing else ""),
                call_outcome(call),
            )
            for label, call in calls
        ]
        self.query_one(Table).fill((self._label, ">Call", ">Mark", "How it went"), rows, "No call has come in yet.")

    def on_data_table_row_selected(self, _: DataTable.RowSelected) -> None:
        self.action_open()

    def action_open(self) -> None:
        def again(book: Gradebook) -> None:
            self._owner.show(book)
            self._show(book)

        owner = self._owner
        if self._calls and owner.desk:
            call = self._calls[self.query_one(Table).cursor_row].row.call
            review = CallReview(owner.desk, owner.reviewer, call, self._next)
            self.open(review, otherwise=lambda: self.work(owner.read, again))

    def _next(self) -> str:
        table = self.query_one(Table)
        if table.cursor_row + 1 >= len(self._calls):
            raise EmdError("This is the last call in the list.")
        table.move_cursor(row=table.cursor_row + 1)
        return self._calls[table.cursor_row].row.call
