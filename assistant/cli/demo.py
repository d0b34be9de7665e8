"""`emd demo`."""

from argparse import ArgumentParser, Namespace

from assistant.agency.load import load_agency
from assistant.cli import options
from assistant.files.text import printable
from assistant.review.demo_store import fill_demo
from assistant.settings import Settings
from assistant.training.demo import DAYS, DISPATCHERS


def configure(parser: ArgumentParser) -> None:
    options.add_agency(parser)
    parser.add_argument("--store", metavar="FILE", help="an SQLite file; by default, demo.sqlite in your user folder")


def run(args: Namespace) -> int:
    agency = load_agency(args.agency or Settings.load().agency)

    def begun(done: int, total: int) -> None:
        if not done:
            print(f"Playing {DAYS} days of calls...", flush=True)

    place, calls, was_filled = fill_demo(agency, args.store, begun)
    print(printable(f"{place} {'already ' * was_filled}has {calls:,} simulated calls. Try:"))
    name, trainee = f'--store "{place}"', max(DISPATCHERS, key=lambda each: DISPATCHERS[each].slips_at_first)
    for command in ("review", "report", "calls", f'train --progress --dispatcher "{trainee}"'):
        print(printable(f"  emd {command} {name}"))
    return 0
