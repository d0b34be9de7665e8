"""`emd assign`."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from shlex import quote
from typing import Any

from assistant.agency.load import Agency, load_agency
from assistant.classroom.assignment import MOST_ATTEMPTS, MOST_CALLS, Assignment, read_assignment, write_assignment
from assistant.classroom.blueprint import Blueprint, dealt, read_part
from assistant.classroom.deadline import read_due
from assistant.classroom.lessons import lesson_titles
from assistant.classroom.listing import table
from assistant.classroom.setting import (
    USUAL_CALLS,
    due_fields,
    file_stem,
    find_assignment,
    known_assignments,
    new_assignment,
    set_assignment,
    unused_path,
)
from assistant.cli import options
from assistant.codes import Level
from assistant.errors import EmdError
from assistant.records.describe import one_line
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.records.people import same_person
from assistant.records.store import Store, open_store
from assistant.records.transfer import output_path
from assistant.settings import Settings

_WORK = ("calls", "card", "level", "mix", "scenario", "lesson", "quick")


def _due(text: str) -> str:
    try:
        return "" if text.lower() == "none" else read_due(text)
    except EmdError as error:
        raise ArgumentTypeError(error.message) from None


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help='such as "Week 1"')
    add = parser.add_argument_group("the work; all but --calls and --quick may be given several times").add_argument
    add("--calls", type=int, metavar="N", help=f"calls drawn afresh for each attempt; {USUAL_CALLS} by default")
    add("--card", type=int, action="append", metavar="N", help="draw those calls from this card")
    add("--level", action="append", help="draw them at this level, such as D")
    add("--mix", action="append", metavar="CALLS:CARD:LEVEL", help="more calls, such as 3:10, 2:E or 1:17:A")
    add("--scenario", action="append", metavar="NAME", help="a written scenario, by its name or its file")
    add("--lesson", action="append", metavar="ID", help="a lesson of the course, or 'all'")
    add("--quick", action="store_true", default=None, help="the caller replies at once, without being asked")
    add = parser.add_argument_group("the terms").add_argument
    add("--pass", dest="pass_mark", type=int, metavar="MARK", help="from 0 to 100; 80 by default")
    add("--attempts", type=int, metavar="N", help="1 by default")
    add("--due", type=_due, metavar="DATE", help="such as 2027-01-15, '2027-01-15 17:00' or none")
    add("--to", action="append", metavar="TRAINEE", help="only for this trainee; may be given several times")
    parser.add_argument("-o", "--output", metavar="FILE", help="the file to give to the trainees")
    instead = parser.add_mutually_exclusive_group().add_argument
    instead("--change", metavar="ASSIGNMENT", help="give one new terms, or set its edited file again")
    instead("--withdraw", metavar="ASSIGNMENT", help="take one off the trainees' lists")
    instead("--list", action="store_true", help="list the assignments that the store knows")
    options.add_agency(parser)
    options.add_store(parser)


def run(args: Namespace) -> int:
    _check_usage(args)
    if args.list:
        with open_store(args.store) as store:
            return _list(store)
    agency, path = load_agency(args.agency or Settings.load().agency), args.output and output_path(args.output)
    has_center = is_url(args.store or "") or bool(center_url())
    with open_store(args.store, create=True) as store:
        if args.name is None:
            assignment, source = _changed(args, store, agency)
            path = path or source
        else:
            path = path or (None if has_center else _usual_path(args.name))
            assignment = _new(args, store, agency, path)
        if path:
            write_assignment(assignment, path)
        is_change = any(item.assignment.key == assignment.key for item in known_assignments(store))
        set_assignment(store, assignment)
    _tell(args, assignment, path, is_change, has_center)
    return 0


def _check_usage(args: Namespace) -> None:
    if (args.name is None) != bool(args.change or args.withdraw or args.list):
        args.parser.error("give the assignment's name, or else one of --change, --withdraw and --list")
    if args.name is None and any(getattr(args, name) is not None for name in _WORK):
        args.parser.error("--change gives new terms. For other work, set a new assignment")
    limits = {"calls": (args.calls, 1, MOST_CALLS), "pass": (args.pass_mark, 0, 100)}
    for name, (value, least, most) in (limits | {"attempts": (args.attempts, 1, MOST_ATTEMPTS)}).items():
        if value is not None and not least <= value <= most:
            args.parser.error(f"--{name} is from {least} to {most}")


def _terms(args: Namespace) -> dict[str, Any]:
    terms = {"pass": args.pass_mark, "attempts": args.attempts, "to": args.to}
    return {name: value for name, value in terms.items() if value is not None}


def _id_in(path: Path | None, name: str) -> str:
    """Setting an assignment again into its own file changes it, and keeps the attempts that were made at it."""
    with suppress(EmdError):
        if path and same_person((earlier := read_assignment(path)).name, name):
            return earlier.key
    return ""


def _usual_path(name: str) -> Path:
    path = Path(f"{file_stem(name)}.yaml")
    return path if _id_in(path, name) else unused_path(Path(), path.stem, path.suffix)


def _new(args: Namespace, store: Store, agency: Agency, path: Path | None) -> Assignment:
    mix = [read_part(text) for text in args.mix or ()]
    if args.calls or args.card or args.level or not (mix or args.scenario or args.lesson):
        levels = [Level.read(level) for level in args.level or ()]
        mix[:0] = dealt(agency, args.calls or USUAL_CALLS, args.card or (), levels)
    lessons = [id.lower() for id in args.lesson or ()]
    lessons = list(lesson_titles(agency.deck) if "all" in lessons else dict.fromkeys(lessons))
    fields = {"name": args.name, "lessons": lessons, "mix": mix, "quick": args.quick, "due": args.due, **_terms(args)}
    if id := _id_in(path, args.name):
        fields["id"] = id
    return new_assignment(store, agency, fields, args.scenario or ())


def _changed(args: Namespace, store: Store, agency: Agency) -> tuple[Assignment, Path | None]:
    assignment, path = find_assignment(store, args.change or args.withdraw)
    Blueprint(assignment, agency).check()
    due = {} if args.due is None else due_fields(store, args.due)
    return assignment.changed(_terms(args) | due | {"withdrawn": bool(args.withdraw)}), path


def _tell(args: Namespace, assignment: Assignment, path: Path | None, is_change: bool, has_center: bool) -> None:
    verb = "Withdrew" if assignment.withdrawn else "Changed" if is_change else "Set"
    whom = ", ".join(assignment.to) or "everyone"
    print(one_line(f"{verb} {assignment.name}, for {whom}: {assignment.work}; {assignment.terms}."))
    if path and not assignment.withdrawn:
        print(
            one_line(f"Give {args.output or path} to each trainee, who runs: emd train --assignment {quote(path.name)}")
        )
    if has_center:
        print("The consoles get it at their next sync." if is_url(args.store or "") else "Run 'emd sync' to send it.")
    if (deadline := assignment.deadline) and deadline < datetime.now(UTC) and not assignment.withdrawn:
        print("emd: The due date has already passed, so new attempts will be marked as late.", file=sys.stderr)


def _list(store: Store) -> int:
    rows = [
        (item.key, item.name, "withdrawn" if item.withdrawn else item.due, ", ".join(item.to) or "everyone", item.work)
        for item in (known.assignment for known in known_assignments(store))
    ]
    print("\n".join(table([("Id", "Name", "Due", "For", "Work"), *rows], words=5)) if rows else "No assignment is set.")
    return 0
