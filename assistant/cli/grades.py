"""`emd grades` and `emd record`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from assistant.agency.load import load_agency
from assistant.classroom import listing, pages
from assistant.classroom.blueprint import agency_of
from assistant.classroom.gradebook import Gradebook
from assistant.classroom.hand_in import Intake, take_in
from assistant.classroom.marks import Marker
from assistant.classroom.setting import find_assignment, keep_copy
from assistant.classroom.standing import Standing
from assistant.classroom.training_record import TrainingRecord, people
from assistant.cli import options
from assistant.cli.calls import day
from assistant.errors import EmdError, not_known
from assistant.records.describe import counted, one_line
from assistant.records.people import person_key
from assistant.records.store import open_store
from assistant.records.transfer import output_path
from assistant.review.desk import Desk
from assistant.settings import Settings


def _add_shared(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="a .html page that prints, or a .csv file")
    options.add_json(parser)
    options.add_agency(parser)
    options.add_store(parser)


def _output(args: Namespace) -> Path | None:
    if args.output and Path(args.output).suffix.lower() not in (".csv", ".html", ".htm"):
        raise EmdError("Name a .html file, which a browser can print to PDF, or a .csv file.", args.output)
    return output_path(args.output) if args.output else None


def _wrote(path: Path) -> None:
    print(one_line(f"Wrote {path}."), file=sys.stderr)


def _print(lines: Iterable[listing.Line]) -> None:
    print(*(one_line(text) for _, text in lines), sep="\n")


def _show_progress(done: int, of: int) -> None:
    if sys.stderr.isatty():
        words = f"Verifying hand-in {done + 1} of {of}" if done < of else ""
        print(f"\r{words:40}\r", end="", file=sys.stderr, flush=True)


def _report_intake(intake: Intake) -> int:
    """The exit status. A doubled hand-in loses nothing, so it is no failure."""
    for refusal in intake.refused:
        print(f"emd: {options.safe(one_line(str(refusal)))}", file=sys.stderr)
    if intake.taken or intake.refused:
        print(f"Took {counted(len(intake.taken), 'hand-in')}.", file=sys.stderr)
    return int(any(refusal.kind != "doubled" for refusal in intake.refused))


def configure_grades(parser: ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="its file, or its name")
    parser.add_argument("hand_ins", nargs="*", type=Path, metavar="HAND-IN", help="files to take in, or their folder")
    parser.set_defaults(intermixed=True)  # an option may stand between the assignment and its hand-ins
    parser.add_argument("--trainee", metavar="NAME", help="list one trainee's attempts and calls")
    parser.add_argument("--afresh", action="store_true", help="verify and score every call again")
    _add_shared(parser)


def run_grades(args: Namespace) -> int:
    path = _output(args)
    with open_store(args.store, create=bool(args.hand_ins)) as store:
        assignment, source = find_assignment(store, args.assignment)
        agency = agency_of(assignment, load_agency(args.agency or Settings.load().agency))
        marker = Marker(store, agency, afresh=args.afresh)
        intake = take_in(marker, assignment, args.hand_ins, _show_progress)
        if source and intake.taken:
            keep_copy(store, assignment, source)
        book = Gradebook(marker, assignment, agency, intake.refused)
        if store.console:
            print(one_line(f"emd: This login sees only the work done at {store.console}."), file=sys.stderr)
    status = _report_intake(intake)
    if book.warning:
        print(f"emd: {book.warning}", file=sys.stderr)
    for standing in book.standings:
        for attempt in (item for item in standing.counted if item.fault):
            print(one_line(f"emd: {standing.name}'s attempt {attempt.number} {attempt.outcome}."), file=sys.stderr)
            status = 1
    if args.trainee:
        book.standings = [_named(args.trainee, book.standings)]
    if path:
        pages.write_gradebook(book, path)
        _wrote(path)
    if args.json:
        for standing in book.standings:
            options.print_json(book.row(standing) | {"history": _history(standing)})
    elif not path:
        _print(listing.trainee_lines(book, book.standings[0]) if args.trainee else listing.gradebook_lines(book))
    return status


def _named(name: str, standings: list[Standing]) -> Standing:
    for standing in standings:
        if person_key(standing.name) == person_key(name):
            return standing
    raise not_known("trainee", name, [standing.name for standing in standings])


def _history(standing: Standing) -> list[dict[str, Any]]:
    return [
        {
            "attempt": attempt.number or None,
            "started": attempt.started,
            "mark": attempt.mark,
            "passed": attempt.passed,
            "counts": attempt.counts,
            "outcome": attempt.outcome,
            "calls": [call.row.call for call in attempt.calls],
        }
        for attempt in standing.attempts
    ]


def configure_record(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="by default, everyone in the store")
    parser.add_argument("--since", type=day, metavar="DATE", help="from this day; by default, from the first")
    parser.add_argument("--until", type=day, metavar="DATE", help="through this day; by default, today")
    parser.add_argument("--take", nargs="+", type=Path, default=(), metavar="HAND-IN", help="take these in first")
    _add_shared(parser)


def run_record(args: Namespace) -> int:
    if args.since and args.until and args.since > args.until:
        args.parser.error("--since is after --until")
    path, agency = _output(args), load_agency(args.agency or Settings.load().agency)
    with open_store(args.store, create=bool(args.take)) as store:
        status = _report_intake(take_in(Marker(store, agency), None, args.take, _show_progress)) if args.take else 0
        everyone, desk = people(store), Desk(store)
        names = [name for name in everyone if args.name is None or person_key(name) == person_key(args.name)]
        if not names:
            raise (
                not_known("person", args.name, everyone) if everyone else EmdError("Nobody has any training recorded.")
            )
        records = [TrainingRecord(desk, agency, name, args.since, args.until) for name in names]
        if path:
            pages.write_records(records, path)
            _wrote(path)
        if args.json:
            for row in (row for record in records for row in pages.record_rows(record)):
                options.print_json(row)
        elif not path:
            _print(listing.record_lines(records[0]) if len(records) == 1 else listing.people_lines(records))
    return status
