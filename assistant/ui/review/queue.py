"""The queue of calls, worst first."""

from dataclasses import replace
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.content import Content
from textual.widgets import Static

from assistant.errors import EmdError
from assistant.records.query import Order
from assistant.records.store import EVERY, Filter, Summary, open_store
from assistant.records.summary import Key
from assistant.review import names
from assistant.review.desk import Desk
from assistant.scoring import SEVERITIES
from assistant.ui.look import BAD, FAINT, NOTICE, plain
from assistant.ui.review import filters
from assistant.ui.review.call import CallReview
from assistant.ui.review.columns import COLUMNS, Column
from assistant.ui.review.entries import Reviewer
from assistant.ui.shell import Page, Table, key, panel
from assistant.ui.shell.table import Cells
from assistant.ui.shell.work import BUSY_TIMEOUT

_PAGE = 60  # rows fetched at a time
_AT_ONCE, _AT_A_TIME = 500, 50  # calls scored before the first page, and then in the background


class Fetched(NamedTuple):
    rows: list[Summary]
    after: Key | None  # where the next page begins, if there may be one


class ReviewScreen(Page[None]):
    """`call` is one to open at once."""

    TITLE = "Review"
    HELP = (
        "Every closed call is scored against the protocol. A slip is called a **deviation**, and costs points, so the "
        "call with the most points comes first. A **!** marks a call that one of the agency's rules flagged."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Open", "Open the marked call", priority=True),
        key("f", "filter", "Filter", "Filter by date, dispatcher, card, level and more"),
        key("slash", "search", "Search", "Search the typed answers, notes, codes and call ids"),
        key("x", "clear", "Clear", "Clear the filters, the search and the sample"),
        key("m", "sample", "Sample", "Draw a month's random sample"),
        key("d", "dashboard", "Dashboard", "See times and compliance by week, dispatcher and card"),
        key("w", "report", "Report", "Write a report on the calls that match"),
        key("o", "order", "Order", "Switch between worst first and newest first"),
        key("r", "refresh", "Refresh", "Take in new calls, and sort again"),
    ]

    desk: Desk  # once the store is open

    def __init__(self, store_location: str | None, name: str, wanted: Filter = EVERY, call: str = "") -> None:
        super().__init__()
        self.location, self.wanted, self.reviewer = store_location, wanted, Reviewer(name)
        self.order: Order = "worst"
        self.sample: filters.Sample | None = None
        self.rows: list[Summary] = []
        self._first_call, self._opened = call, False
        self._columns: tuple[Column, ...] = ()
        self._after: Key | None = None
        self._scored = 0  # so far, while a backlog is being scored

    def body(self) -> ComposeResult:
        yield Static(plain("Opening the store…", FAINT), id="showing", classes="strip")
        yield panel(Table(classes="fill"))
        yield panel(Static(id="preview"))

    def on_mount(self) -> None:
        def open_desk() -> None:
            self.desk = Desk(open_store(self.location, busy_timeout=BUSY_TIMEOUT))

        def opened(_: None) -> None:
            self._opened = True
            self.refresh_bindings()
            self.action_refresh()
            if self._first_call:
                self.open(CallReview(self.desk, self.reviewer, self._first_call))

        self.work(open_desk, opened, self._failed)
        self.watch(self.query_one(Table), "scroll_y", self._reach, init=False)

    def on_unmount(self) -> None:
        if self._opened:
            self.desk.store.cancel()
            self.desk.store.close()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._opened or action in ("back", "help")

    # Choosing the calls.

    def show(self, wanted: Filter, sample: filters.Sample | None = None, score: bool = False) -> None:
        def fetch() -> Fetched:
            if score:
                self.desk.unsaved = ""
                self._scored = _AT_ONCE * (self.desk.catch_up(_AT_ONCE) == _AT_ONCE)
            return self._fetch(wanted, sample, None)

        def fetched(page: Fetched) -> None:
            self.wanted, self.sample, (self.rows, self._after) = wanted, sample, page
            self.workers.cancel_group(self, "more")
            self._fill(place=0)
            self._reach()
            if score and self._scored:
                self._score_on(_AT_A_TIME)

        self.work(fetch, fetched, self._failed, group="rows")

    def _fetch(self, wanted: Filter, sample: filters.Sample | None, after: Key | None) -> Fetched:
        rows = self.desk.store.calls(
            replace(wanted, calls=sample.calls) if sample else wanted, self.order, after, _PAGE
        )
        return Fetched(self.desk.current(rows), rows[-1].key if len(rows) == _PAGE else None)

    def _fetch_more(self) -> None:
        def fetched(page: Fetched) -> None:
            listed, self._after = {row.call for row in self.rows}, page.after
            for row in page.rows:
                if row.call not in listed:  # a review may have moved one down to this page
                    self.rows.append(row)
                    self.query_one(Table).add(*self._cells(row))
            self._describe()

        after, self._after = self._after, None
        self.work(lambda: self._fetch(self.wanted, self.sample, after), fetched, group="more")

    def _score_on(self, done: int) -> None:
        self._scored = self._scored + done if done else 0
        if done:
            self.work(lambda: self.desk.catch_up(_AT_A_TIME), self._score_on, group="scoring", hold=False)
        elif self.is_active and self.query_one(Table).cursor_row == 0:
            self.show(self.wanted, self.sample)
        self._describe()

    def action_filter(self) -> None:
        filters.choose(self, self.desk, self.wanted, lambda wanted: self.show(wanted, self.sample))

    def action_search(self) -> None:
        self.open(filters.search(self.wanted), lambda wanted: self.show(wanted, self.sample))

    def action_sample(self) -> None:
        filters.sample(self, self.desk, self.wanted, self.show)

    def action_clear(self) -> None:
        self.show(EVERY)

    def action_order(self) -> None:
        self.order = "newest" if self.order == "worst" else "worst"
        self.show(self.wanted, self.sample)

    def action_refresh(self) -> None:
        self.show(self.wanted, self.sample, score=True)

    def action_dashboard(self) -> None:
        from assistant.ui.review.dashboard import Dashboard

        self.open(Dashboard(self.desk, self.wanted))

    def action_report(self) -> None:
        from assistant.ui.tasks.calls import report

        report(self, self.wanted)

    # Opening one.

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        if self.rows:
            call = self.rows[self.query_one(Table).cursor_row].call
            self.open(CallReview(self.desk, self.reviewer, call, self._next, self._changed))

    def _next(self) -> str:
        table = self.query_one(Table)
        if table.cursor_row + 1 >= len(self.rows):
            raise EmdError("This is the last call in the queue.")
        table.move_cursor(row=table.cursor_row + 1)
        return self.rows[table.cursor_row].call

    def _changed(self, row: Summary) -> None:
        """A call that was just reviewed keeps its place, so that the list does not shift under the reviewer."""
        for place, old in enumerate(self.rows):
            if old.call == row.call and old != row:
                self.rows[place] = row
                self._fill()

    # What is shown.

    def on_resize(self) -> None:
        if self._opened and self._columns != self._fitting():
            self._fill()

    def _fitting(self) -> tuple[Column, ...]:
        return tuple(column for column in COLUMNS if column.from_width <= self.app.size.width)

    def _cells(self, row: Summary) -> Cells:
        return [column.cell(row, self.desk.zone) for column in self._columns]

    def _fill(self, place: int | None = None) -> None:
        table, self._columns = self.query_one(Table), self._fitting()
        table.stretch = max(index for index, column in enumerate(self._columns) if column.stretches)
        narrowed = self.sample or self.wanted != EVERY
        empty = "No call matches. X clears the filters." if narrowed else "No call has been recorded here yet."
        table.fill([column.title for column in self._columns], map(self._cells, self.rows), empty, place)
        self._describe()

    def on_data_table_row_highlighted(self) -> None:
        self._describe()
        self._reach()

    def _reach(self) -> None:
        """The next page is fetched before the cursor or the wheel comes to the end of this one."""
        table = self.query_one(Table)
        if self._after and max(table.cursor_row, table.scroll_y + table.size.height) + _PAGE // 4 >= len(self.rows):
            self._fetch_more()

    def _describe(self) -> None:
        table, preview = self.query_one(Table), self.query_one("#preview", Static)
        said = [names.dates(self.wanted, self.desk.zone), *names.conditions(self.wanted).values()]
        narrowed = " · ".join(filter(None, [*said, self.sample and self.sample.title]))
        lines = [plain(narrowed, "$text-accent")] if narrowed else []
        if self.desk.unsaved:
            lines.append(plain(f"{self.desk.unsaved} New scores are not kept, so the order may be off.", NOTICE))
        elif self._scored:
            lines.append(plain(f"Scoring: {self._scored:,} calls so far. The order is not final.", NOTICE))
        self._say(lines)
        table.border_title = f"{'Matching' if narrowed else 'All'} calls, {self.order} first"
        table.border_subtitle = f"{table.cursor_row + 1} of {len(self.rows)}{'+' * bool(self._after)}" * bool(self.rows)
        preview.display = bool(self.rows)
        if self.rows:
            preview.border_title, words = _preview(self.rows[table.cursor_row])
            preview.update(words, layout=False)

    def _say(self, lines: list[Content]) -> None:
        strip, words = self.query_one("#showing", Static), Content("\n").join(lines)
        if words != strip.content:
            strip.update(words)
            strip.display = bool(lines)

    def _failed(self, why: str) -> None:
        self._say([plain(why, BAD)])


def _preview(row: Summary) -> tuple[Content, Content]:
    about = [names.card_name(row.card), names.MODES.get(row.mode, row.mode), row.agency, "flagged" * row.flagged]
    found = sorted((row.score_detail or {}).get("deviations", []), key=lambda item: SEVERITIES.index(item[2]))
    faults = [
        plain("✗ ", BAD) + plain(names.rule_name(rule)) + plain(f" ({weight})", FAINT) for rule, _, weight in found
    ]
    clean = plain("No deviations." if row.score_detail else "Not scored.", FAINT)
    return plain(" · ".join(filter(None, about))), Content("   ").join(faults) or clean
