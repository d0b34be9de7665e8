"""The menu of reports and files."""

from collections.abc import Callable
from pkgutil import resolve_name
from typing import Any

from textual.app import ComposeResult
from textual.containers import Container

from assistant.agency.load import Agency
from assistant.ui.shell.menu import Entry, MenuPage


def _task(name: str) -> Callable[[Any], object]:
    """Each is imported only when it is chosen. It is given a page with an agency, a dispatcher and a location."""
    return lambda page: resolve_name(f"assistant.ui.tasks.{name}")(page)


_REPORTS, _CALLS, _PLANS = "Reports", "Recorded calls", "Response plans"
TASKS = (
    Entry(_REPORTS, "r", "Write a report", "A month's quality report, as a page or a sheet", _task("calls:report")),
    Entry(_REPORTS, "d", "Try the demo", "Review months of simulated calls, kept apart", _task("calls:demo")),
    Entry(_CALLS, "i", "Import calls", "Read in calls exported on another computer", _task("calls:read_in")),
    Entry(_CALLS, "e", "Export calls", "Write calls and their reviews to a file", _task("calls:write_out")),
    Entry(_CALLS, "o", "Open a store", "Review the calls in another store's file", _task("calls:other_store")),
    Entry(_CALLS, "v", "Verify", "Check that no record has been altered", _task("calls:check")),
    Entry(_CALLS, "y", "Sync", "Exchange calls and feedback with your center", _task("calls:exchange")),
    Entry(_PLANS, "g", "Guide cards", "Write the cards as pages to print", _task("plans:guide")),
    Entry(_PLANS, "p", "Import a plan", "Make an agency from your own spreadsheet", _task("plans:read_in")),
    Entry(_PLANS, "x", "Export the plan", "This agency's response to every code, as a sheet", _task("plans:write_out")),
    Entry(_PLANS, "c", "Compare agencies", "What each would send to your own mix of calls", _task("plans:compare")),
)


class TasksScreen(MenuPage):
    TITLE = "Reports and files"
    HELP = "Each of these asks what it needs, and then which file. Nothing is replaced without asking."
    ENTRIES = TASKS

    def __init__(self, agency: Agency, dispatcher: str, location: str | None) -> None:
        super().__init__()
        self.agency, self.dispatcher, self.location, self.sub_title = agency, dispatcher, location, agency.name

    def body(self) -> ComposeResult:
        yield Container(self.menu("What would you like to do?"), classes="menu-and-side alone")
