"""Training records: everyone's in a list, and one in full."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll

from assistant.agency.load import Agency
from assistant.classroom.listing import record_lines, requirement_verdict
from assistant.classroom.pages import write_records
from assistant.classroom.setting import file_stem
from assistant.classroom.training_record import TrainingRecord, people
from assistant.classroom.wording import hours_words
from assistant.records.store import open_store
from assistant.review.desk import Desk
from assistant.review.period import Period
from assistant.ui.classroom.handing_in import take_hand_ins
from assistant.ui.classroom.parts import SeatedPage, save_page_or_sheet
from assistant.ui.look import FAINT, LINE_STYLES, Pair, plain
from assistant.ui.review.filters import PERIOD_HINT
from assistant.ui.shell import Form, Page, Pairs, Table, Text, key, panel

Days = tuple[date | None, date | None]

_STYLES = LINE_STYLES | {"heading": "bold", "columns": "bold $text-primary", "note": FAINT}
_ALL_TIME: Days = (None, None)
_HELP = (
    "A training record lists a person's lessons, assignments and hours. Time counts only in a call or a lesson, and "
    "a silence counts for two minutes at most. An agency's file can set how many hours are required."
)


def _read(agency: Agency, location: str | None, name: str | None, days: Days) -> list[TrainingRecord]:
    with open_store(location, create=True) as store:
        desk = Desk(store)
        return [TrainingRecord(desk, agency, one, *days) for one in (people(store) if name is None else [name])]


def _period_form() -> Form:
    def read(values: dict[str, Any]) -> Days:
        return Period.read(values["period"]) if values["period"] else _ALL_TIME

    return Form("Period", [Text("period", "Which dates?", hint=PERIOD_HINT)], read, "Show", "Enter alone shows all.")


class RecordScreen(Page[None]):
    TITLE = "Training record"
    HELP = _HELP
    AUTO_FOCUS = "VerticalScroll"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("w", "write", "Print or save", "Write the record as a page to print, or as CSV"),
        key("p", "period", "Period", "Choose the dates that it covers"),
    ]

    def __init__(self, agency: Agency, location: str | None, name: str, days: Days = _ALL_TIME) -> None:
        super().__init__()
        self._agency, self._location, self._person, self._days = agency, location, name, days
        self.sub_title = name

    def body(self) -> ComposeResult:
        yield panel(VerticalScroll(Pairs([(None, plain("Counting…", FAINT))]), classes="fill"))

    def on_mount(self) -> None:
        self._load(self._days)

    def _records(self) -> list[TrainingRecord]:
        return _read(self._agency, self._location, self._person, self._days)

    def _load(self, days: Days) -> None:
        def rows() -> Iterator[Pair]:
            return ((None, plain(text, _STYLES.get(kind, ""))) for kind, text in record_lines(self._records()[0]))

        self._days = days
        self.work(lambda: list(rows()), self.query_one(Pairs).show, group="record")

    def action_period(self) -> None:
        self.open(_period_form(), self._load)

    def action_write(self) -> None:
        stem = file_stem("training record", self._person)
        save_page_or_sheet(self, "Training record", stem, lambda path: write_records(self._records(), path))


class PeopleScreen(SeatedPage):
    TITLE = "Training records"
    HELP = _HELP
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Open", "See the marked person's record", priority=True),
        key("w", "write", "Print or save all", "Write everyone's record, each on pages of their own"),
        key("p", "period", "Period", "Choose the dates that the records cover"),
        key("i", "take", "Take in", "Take in the files that trainees handed in"),
    ]

    def body(self) -> ComposeResult:
        self.records: list[TrainingRecord] = []
        self._days = _ALL_TIME
        yield panel(Table(classes="fill"))

    def on_mount(self) -> None:
        self.query_one(Table).fill((), [], "Counting…")
        self._load(self._days)

    def _load(self, days: Days) -> None:
        self._days = days
        self.work(lambda: _read(self.agency, self.location, None, days), self._show, group="list")

    def _show(self, records: list[TrainingRecord]) -> None:
        self.records = records
        first, last = self._days
        self.sub_title = str(Period(first, last)) if first and last else ""
        rows = [(item.name, hours_words(item.seconds), requirement_verdict(item)) for item in records]
        self.query_one(Table).fill(("Person", ">Time", "Requirement"), rows, "Nobody has any training recorded yet.")
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.records) or action not in ("open", "write")

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        self.open(RecordScreen(self.agency, self.location, self.records[self.place].name, self._days))

    def action_period(self) -> None:
        self.open(_period_form(), self._load)

    def action_take(self) -> None:
        take_hand_ins(self, self.agency, self.location, None, lambda: self._load(self._days))

    def action_write(self) -> None:
        def write(path: Path) -> None:
            write_records(_read(self.agency, self.location, None, self._days), path)

        save_page_or_sheet(self, "Training records", "training-records", write)
