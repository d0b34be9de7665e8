"""Times and compliance by week, dispatcher and card, and the questions most often misread."""

from dataclasses import replace
from datetime import timedelta
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Digits, Select, Tab, Tabs

from assistant.records.describe import counted
from assistant.records.store import Filter
from assistant.review import names
from assistant.review.desk import Desk
from assistant.review.figures import Figures, Tally
from assistant.review.period import Period, days_of
from assistant.review.report import Report, build_report
from assistant.ui.look import BAD, plain
from assistant.ui.review import filters
from assistant.ui.shell import Page, Table, key, panel
from assistant.ui.shell.chart import Chart

_VIEWS = {"week": "Weeks", "dispatcher": "Dispatchers", "card": "Cards", "misread": "Misread"}
_TILES = ("Calls", "Compliant or better, %", "Sent in time, %", "Median seconds to send")
_WEEKS = 12  # shown when no date is chosen
_CELLS_A_BAR = 8  # of the screen's width, so that each bar of the two charts has room for its number


class Group(NamedTuple):
    tick: str  # under its bar
    name: str
    tally: Tally


class Dashboard(Page[None]):
    """It starts from the queue's filters, and shows one kind of call at a time."""

    TITLE = "Dashboard"
    HELP = (
        "Instructor-led, training and scripted calls are never added together, since a simulated caller takes time "
        "that a partner does not. **K** moves between them. **Median** and **90th** are the seconds to send help on "
        "high-priority calls: half, and nine in ten, were sent that fast. "
        "**Non-c.** is the share that was non-compliant. A **!** marks a figure that missed its target."
    )
    AUTO_FOCUS = "Table"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(str(number), f"view('{view}')", show=False) for number, view in enumerate(_VIEWS, 1)),
        key("right,tab", "turn(1)", "Next view", "Go to the next view. So do 1 to 4", priority=True),
        key("left", "turn(-1)", "Last view", "Go to the view before", False, True),
        key("k", "kind", "Kind of call", "Go to the next kind of call"),
        key("p", "period", "Period", "Choose the dates"),
    ]

    def __init__(self, desk: Desk, wanted: Filter) -> None:
        super().__init__()
        self._desk, self._wanted, self.kind = desk, replace(wanted, mode=None), wanted.mode
        self.report: Report | None = None

    def body(self) -> ComposeResult:
        with Horizontal(id="views"):
            yield Tabs(*(Tab(f"{number} {title}", id=view) for number, (view, title) in enumerate(_VIEWS.items(), 1)))
            yield Select([("Counting…", "")], value="", allow_blank=False, compact=True)
        yield Horizontal(*(panel(Digits(), title) for title in _TILES), id="tiles")
        yield Horizontal(Chart(), Chart(), classes="charts")
        yield panel(Table(classes="fill", stretch=0))

    def on_mount(self) -> None:
        self.query_one(Tabs).can_focus = False
        self._count(self._wanted)

    def _count(self, wanted: Filter) -> None:
        def count() -> Report:
            first, last = days_of(wanted, self._desk.zone)
            last = last or self._desk.latest_day(wanted)
            first = first or last - timedelta(days=last.weekday(), weeks=_WEEKS - 1)
            return build_report(self._desk, Period(first, max(first, last)), wanted)

        def counted_up(report: Report) -> None:
            self.report, self._wanted, select = report, wanted, self.query_one(Select)
            calls = {kind: figures.whole.calls for kind, figures in report.kinds.items()}
            self.kind = self.kind if self.kind in calls else max(calls, key=lambda kind: calls[kind])
            with self.prevent(Select.Changed):
                select.set_options((plain(f"{names.MODES.get(kind, kind)} ({n:,})"), kind) for kind, n in calls.items())
                select.value = self.kind
            self.sub_title = " · ".join([str(report.period), *names.conditions(wanted).values()])
            self._show()

        self.work(count, counted_up, group="count")

    def action_view(self, view: str) -> None:
        self.query_one(Tabs).active = view

    def action_turn(self, step: int) -> None:
        views = list(_VIEWS)
        self.action_view(views[(views.index(self.query_one(Tabs).active or "week") + step) % len(views)])

    def action_kind(self) -> None:
        if self.report:
            kinds = list(self.report.kinds)
            self.query_one(Select).value = kinds[(kinds.index(self.kind or "") + 1) % len(kinds)]

    def action_period(self) -> None:
        self.open(filters.dates(self._desk, self._wanted), self._count)

    def on_select_changed(self, event: Select.Changed) -> None:
        if self.report and event.value in self.report.kinds:
            self.kind = str(event.value)
            self.set_focus(self.query_one(Table))
            self._show()

    def on_tabs_tab_activated(self) -> None:
        self._show()

    def _show(self) -> None:
        if not (self.report and self.kind):
            return
        figures, view, table = self.report.kinds[self.kind], self.query_one(Tabs).active, self.query_one(Table)
        whole, kind = figures.whole, names.MODES.get(self.kind, self.kind)
        sending = whole.times["dispatch"]
        values = (whole.calls, whole.compliant.percent, sending.in_time.percent, sending.median)
        for tile, value in zip(self.query(Digits), values, strict=True):
            tile.update("-" if value is None else f"{value:.0f}")
        table.border_title = plain(f"{kind}: {counted(whole.calls, 'call')}")
        table.border_subtitle = "! missed its target" * (view != "misread")
        self.query_one(".charts").display = view != "misread" and bool(whole.scored)
        if view == "misread":
            table.stretch = -1
            most = max((calls for _, _, calls in figures.misread), default=1)
            rows = [
                (label, str(calls), plain("━" * max(30 * calls // most, 1), "$text-primary"))
                for _, label, calls in figures.misread
            ]
            why = "None. A misread shows only where what the caller meant is known."
            table.fill(("Question", ">Calls", ""), rows, why, 0)
        else:
            groups = _groups(figures, view) if whole.calls else []
            self._tabulate(figures, groups)
            self._plot(figures, groups[::-1] if view == "week" else groups, view)

    def _tabulate(self, figures: Figures, groups: list[Group]) -> None:
        def figure(value: float | None, unit: str, missed: bool = False) -> Content:
            return plain("-" if value is None else f"{'!' * missed}{value:.0f}{unit}", BAD if missed else "")

        rows, goals, table = [], figures.goals, self.query_one(Table)
        wide = self.app.size.width >= 110  # then an empty column takes the room, and the figures stay by their names
        for _, name, tally in groups:
            times, worst = tally.times["dispatch"], tally.at("non-compliant").percent
            sent, good = times.in_time.percent, tally.compliant.percent
            cells = [
                *(
                    plain(name).truncate(48, ellipsis=True),
                    figure(tally.calls, ""),
                    figure(times.median, " s"),
                    figure(times.ninetieth, " s"),
                ),
                figure(sent, "%", sent is not None and sent < goals.sent_in_time),
                figure(good, "%", good is not None and good < goals.compliant),
                figure(worst, "%", worst is not None and worst > goals.at_most["non-compliant"]),
            ]
            rows.append(cells + [plain("")] * wide)
        table.stretch, titles = (
            -1 if wide else 0,
            ("", ">Calls", ">Median", ">90th", ">In time", ">Compliant", ">Non-c."),
        )
        table.fill(titles + ("",) * wide, rows, "There are no calls of this kind in this period.", 0)

    def _plot(self, figures: Figures, groups: list[Group], view: str) -> None:
        most = self.app.size.width // _CELLS_A_BAR
        if view != "week" and len(groups) > most:
            busiest = sorted(groups, key=lambda group: -group.tally.calls)[:most]
            groups = [group for group in groups if group in busiest]
        (times, shares), ticks, goals = self.query(Chart), [group.tick for group in groups], figures.goals
        seconds = [group.tally.times["dispatch"].ninetieth for group in groups]
        times.show("Seconds to send, 90th percentile", ticks, seconds, goals.seconds["dispatch"])
        compliant = [group.tally.compliant.percent for group in groups]
        shares.show("Compliant or better, %", ticks, compliant, goals.compliant, top=100)


def _groups(figures: Figures, view: str) -> list[Group]:
    if view == "dispatcher":
        numbered = enumerate(figures.by_dispatcher(), 1)
        return [Group(str(n), f"{n} {name or names.NO_NAME}", tally) for n, (name, tally) in numbered]
    if view == "card":
        return [Group(str(card or "-"), names.card_name(card), tally) for card, tally in figures.by_card()]
    form = "%m/%d" if figures.period.step == "week" else "%y-%m"
    return [Group(format(part.first, form), str(part), tally) for part, tally in reversed(figures.parts.items())]
