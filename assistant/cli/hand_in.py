"""`emd hand-in`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from assistant.classroom.hand_in import hand_in_name, write_hand_in
from assistant.classroom.setting import find_assignment
from assistant.cli import options
from assistant.cli.assignment import trainee_name
from assistant.records.describe import one_line
from assistant.records.store import open_store
from assistant.records.transfer import output_path


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "assignment", nargs="?", metavar="ASSIGNMENT", help="its file or name; without it, all training"
    )
    parser.add_argument("--dispatcher", metavar="NAME", help="by default, the name that the home screen remembers")
    parser.add_argument("-o", "--output", metavar="FILE", help="by default, such as week-1-ana-silva.handin")
    options.add_store(parser)


def run(args: Namespace) -> int:
    name = trainee_name(args.dispatcher)
    with open_store(args.store) as store:
        assignment = find_assignment(store, args.assignment)[0] if args.assignment else None
        path = output_path(args.output) if args.output else Path(hand_in_name(assignment, name))
        held = write_hand_in(store, name, assignment, path)
    print(one_line(f"Wrote {path}, with {held}. Send that file to your instructor."))
    return 0
