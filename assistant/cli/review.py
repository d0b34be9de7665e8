"""`emd review`."""

from argparse import ArgumentParser, Namespace

from assistant.cli import options
from assistant.cli.calls import add_filters, read_filters
from assistant.records.store import open_store
from assistant.review.desk import Desk
from assistant.settings import Settings


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "call", nargs="?", default="", metavar="CALL", help="open this call: its id, or the start of it"
    )
    options.add_store(parser)
    parser.add_argument("--name", help="the name that your reviews go under; by default this console's")
    add_filters(parser)


def run(args: Namespace) -> int:
    with open_store(args.store) as store:
        wanted = Desk(store).spelled(read_filters(args, store))
        call = args.call and store.summary(args.call).call
    options.need_terminal("Try 'emd calls', 'emd show' or 'emd report'.")
    from assistant.ui.app import EmdApp
    from assistant.ui.review import ReviewScreen

    return EmdApp(ReviewScreen(args.store, args.name or Settings.load().dispatcher, wanted, call)).launch()
