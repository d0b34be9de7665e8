"""The tasks on recorded calls."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from assistant.errors import EmdError
from assistant.records.classwork import edited_entries
from assistant.records.describe import counted
from assistant.records.exchange import write_file
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.records.redact import redact
from assistant.records.store import EVERY, Filter, Record, open_store
from assistant.records.sync import sync
from assistant.records.transfer import import_calls
from assistant.records.verify import Finding, checked_records, verify
from assistant.review import names
from assistant.review.demo_store import fill_demo
from assistant.review.desk import Desk
from assistant.review.period import Period, days_of
from assistant.review.report import build_report
from assistant.review.report_file import file_stem, write_report
from assistant.ui.classroom.parts import SeatedPage
from assistant.ui.review import ReviewScreen
from assistant.ui.review.filters import PERIOD_HINT
from assistant.ui.shell import Check, Choice, FilePicker, Form, Progress, Report, Text
from assistant.ui.tasks.screen import TasksScreen
from assistant.ui.tasks.steps import run, save

_FORMS = (("html", "A page to read or print (HTML)"), ("csv", "A spreadsheet (CSV)"))
_LISTED = 50  # faults, of however many there are


def report(page: TasksScreen | ReviewScreen, wanted: Filter = EVERY) -> None:
    def look() -> tuple[Period, list[str]]:
        with open_store(page.location) as store:
            desk = Desk(store)
            first, last = days_of(wanted, desk.zone)
            period = Period(first, last) if first and last else Period.month_of(desk.latest_day(wanted))
            return period, sorted(filter(None, store.values("dispatcher")), key=str.casefold)

    def ask(found: tuple[Period, list[str]]) -> None:
        period, people = found
        fields = (
            Text("period", "Which dates?", f"{period.first:%Y-%m}" if period.is_month else str(period), PERIOD_HINT),
            Choice("who", "Whose calls?", [(None, "Everyone's"), *zip(people, people, strict=True)], wanted.dispatcher),
            Choice("form", "In which form?", _FORMS),
        )
        others = ", ".join(names.conditions(replace(wanted, dispatcher=None)).values())
        about = f"As in the queue, only: {others}." if others else ""
        page.open(
            Form("Report", fields, lambda got: got | {"period": Period.read(got["period"])}, "Go on", about), asked
        )

    def asked(values: dict[str, Any]) -> None:
        def write(path: Path, progress: Report) -> str:
            progress(0, None, "Counting the calls…")
            with open_store(page.location) as store:
                made = build_report(Desk(store), values["period"], replace(wanted, dispatcher=values["who"]))
            progress(0, None, "Writing…")
            return write_report(
                made, path.suffix[1:].lower() if path.suffix.lower() in (".csv", ".html") else values["form"], path
            )

        save(page, "Report", f"{file_stem(values['period'])}.{values['form']}", write)

    page.work(look, ask)


def demo(page: TasksScreen) -> None:
    def fill(progress: Report) -> str:
        return str(
            fill_demo(page.agency, None, lambda done, of: progress(done, of, f"Playing call {done} of {of}…")).path
        )

    def review(location: str) -> None:
        screen = ReviewScreen(location, page.dispatcher)
        screen.sub_title = "The demo's simulated calls"
        page.open(screen)

    page.open(Progress("The demo", fill), review)


def other_store(page: TasksScreen) -> None:
    def review(path: Path) -> None:
        screen = ReviewScreen(str(path), page.dispatcher)
        screen.sub_title = path.name
        page.open(screen)

    page.open(FilePicker("Open a store", (".sqlite", ".db")), review)


def read_in(page: TasksScreen) -> None:
    def read(path: Path, progress: Report) -> str:
        with path.open("rb") as file:
            return import_calls(page.location, [(file, str(path))], progress)

    page.open(
        FilePicker("Import calls", (".jsonl",)),
        lambda path: run(page, "Import calls", lambda report: read(path, report)),
    )


def write_out(page: TasksScreen) -> None:
    def asked(values: dict[str, Any]) -> None:
        def write(path: Path, progress: Report) -> str:
            altered: list[Finding] = []

            def intact() -> Iterator[Record]:
                for done, item in enumerate(checked_records(store, (row.call for row in store.stream(wanted)))):
                    progress(done, total)
                    if isinstance(item, Finding):
                        altered.append(item)
                    else:
                        yield redact(item) if values["redact"] else item

            with open_store(page.location) as store:
                wanted = values["period"].narrow(EVERY, store.time_zone()) if values["period"] else EVERY
                total = store.count(wanted)
                write_file(path, intact())
            left_out = [f"Call {item.call} was left out. {item.problem}" for item in altered[:_LISTED]]
            return "\n".join([f"Wrote {counted(total - len(altered), 'call')} to {path}.", *left_out])

        save(page, "Export calls", "calls.jsonl", write)

    fields = (
        Text("period", "Which dates?", hint="Such as 2026-03. Leave it empty for all."),
        Check("redact", "Leave out names, addresses, numbers and free text"),
    )
    read = lambda got: got | {"period": got["period"] and Period.read(got["period"])}  # noqa: E731
    page.open(Form("Export calls", fields, read, "Go on"), asked)


def check(page: TasksScreen) -> None:
    def job(progress: Report) -> str:
        progress(0, None, "Checking every record…")
        with open_store(page.location) as store:
            altered, edited, calls = list(verify(store)), len(edited_entries(store)), store.count()
        lines = [f"{counted(len(altered), 'call')} did not verify."] * bool(altered)
        lines += [f"{counted(edited, 'lesson, attempt or assignment record')} did not verify."] * bool(edited)
        lines += [f"Call {item.call}: {item.problem}" for item in altered[:_LISTED]]
        return "\n".join(lines) or f"Verified {counted(calls, 'call')}. Nothing was altered."

    run(page, "Verify", job)


def exchange(page: TasksScreen | SeatedPage) -> None:
    def job(progress: Report) -> str:
        if is_url(page.location or ""):
            raise EmdError("You are working in the center's own database, so there is nothing to exchange.")
        if not (url := center_url()):
            raise EmdError("This console has no center. Whoever runs the center's database sets it, with 'emd center'.")
        progress(0, None, "Exchanging calls and feedback…")
        with open_store(page.location, create=not page.location) as console, open_store(url) as center:
            done = sync(console, center)
        told = f"Sent {counted(done.calls_sent, 'call')} and {counted(done.reviews_sent, 'review item')}."
        problems = [f"Call {call} was not synced. {problem}" for call, problem in done.problems[:_LISTED]]
        return "\n".join(
            [
                f"{told} Received {counted(done.reviews_received, 'review item')}.",
                *done.class_news,
                *done.notes,
                *problems,
            ]
        )

    run(page, "Sync", job)
