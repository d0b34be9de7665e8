"""The list of lessons, with how far the trainee has come."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.widgets import DataTable, Static

from assistant.agency.load import Agency
from assistant.lessons.progress import Standing, lessons, next_up, summary, with_progress
from assistant.ui.lessons.lesson import LessonScreen
from assistant.ui.look import BAD, FAINT, GOOD, NOTICE, plain
from assistant.ui.shell import Page, Table, key, panel
from assistant.ui.shell.work import BUSY_TIMEOUT


class CourseScreen(Page[None]):
    """With `first`, which names a lesson, it opens that one at once."""

    TITLE = "Lessons"
    HELP = (
        "The lessons start from nothing, and each builds on those before it. You can still take them in any order, "
        "and as often as you like. A lesson is **done** once you have passed the check at its end. Whatever a lesson "
        "says about the help that is sent comes from your own agency's policy."
    )
    AUTO_FOCUS = "#lessons"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "take", "Take the lesson", "Take the marked lesson", priority=True)
    ]

    def __init__(self, agency: Agency, dispatcher: str, location: str | None, first: str = "") -> None:
        super().__init__()
        self.agency, self.dispatcher, self.location = agency, dispatcher, location
        self.sub_title = " · ".join(filter(None, [dispatcher, agency.name]))
        self.rows = lessons(agency.deck)
        self._first = LessonScreen(first, agency, location, dispatcher) if first else None

    def body(self) -> ComposeResult:
        with Vertical(id="course"):
            yield Static(id="standing", classes="strip")
            yield panel(Table(id="lessons", stretch=1), "The course")
            yield panel(Static(id="about-lesson"), "What you will learn")

    def on_mount(self) -> None:
        self._show(self.rows)
        self._take(self._first) if self._first else self._load(onward=True)

    def _load(self, onward: bool) -> None:
        """`onward` marks the first lesson that is not done."""
        self.work(
            lambda: with_progress(self.rows, self.location, self.dispatcher, BUSY_TIMEOUT),
            lambda rows: self._show(rows, onward),
            lambda why: self.query_one("#standing", Static).update(plain(f"Your progress cannot be read. {why}", BAD)),
            "progress",
        )

    def _show(self, rows: list[Standing], onward: bool = False) -> None:
        self.rows, coming, table = rows, next_up(rows), self.query_one(Table)
        self.query_one("#standing", Static).update(plain(summary(rows)))
        cells = [
            (
                str(row.listed.number),
                row.lesson.title,
                plain(f"{row.lesson.minutes} min", FAINT),
                plain(f"✓ {row.words}", GOOD) if row.done else plain(row.words, NOTICE),
            )
            for row in rows
        ]
        table.fill(
            (">", "Lesson", ">About", "Your progress"), cells, place=rows.index(coming) if coming and onward else None
        )
        self.on_data_table_row_highlighted()

    def on_data_table_row_highlighted(self) -> None:
        self.query_one("#about-lesson", Static).update(plain(self._marked.lesson.summary))

    @property
    def _marked(self) -> Standing:
        return self.rows[self.query_one(Table).cursor_row]

    def on_data_table_row_selected(self, event: DataTable.RowSelected) -> None:
        with self.app.reporting():
            self.action_take()

    def action_take(self) -> None:
        self._take(LessonScreen(self._marked.listed.id, self.agency, self.location, self.dispatcher))

    def _take(self, screen: LessonScreen) -> None:
        def left(onward: bool = False) -> None:
            self.work(screen.sitting.finish, lambda _: self._load(onward))

        self.query_one(Table).move_cursor(row=screen.material.listed.number - 1)
        self.open(screen, left, left)
