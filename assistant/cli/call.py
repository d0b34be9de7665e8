"""`emd call`: on the call screen, as a plain dialogue, or over JSON lines."""

import gc
import sys
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from assistant.cli import options
from assistant.files.text import printable
from assistant.settings import Settings

if TYPE_CHECKING:
    from assistant.records.recorder import Recorder
    from assistant.session import Session


def configure(parser: ArgumentParser) -> None:
    options.add_agency(parser)
    options.add_store(parser)
    parser.add_argument("--dispatcher", metavar="NAME", help="by default, the name that the home screen remembers")
    parser.add_argument("--resume", metavar="CALL", help="go on with an interrupted call")
    style = parser.add_mutually_exclusive_group()
    style.add_argument("--plain", action="store_true", help="a line-by-line dialogue")
    style.add_argument("--json", action="store_true", help="JSON lines in and out, for a CAD or a test")
    parser.add_argument("--listen", action="store_true", help="with --json, skip what the complaint has answered")


def run(args: Namespace) -> int:
    if not (args.plain or args.json):
        options.need_terminal("Try --plain or --json.")
        gc.disable()  # nearly all that loading makes is kept. The call screen turns this on again
    settings, recorders = Settings.load(), list["Recorder"]()

    def session(resume: str | None = None) -> "Session":
        from assistant.agency.load import load_agency
        from assistant.records.recorder import Recorder
        from assistant.session import Session

        if not recorders:
            recorders.append(Recorder(args.store))
        agency = load_agency(args.agency or settings.agency)
        if resume:
            return Session.resume(resume, recorders[0], agency)
        dispatcher = args.dispatcher or settings.dispatcher
        return Session.begin(agency, recorders[0], dispatcher, listen=args.listen or not args.json)

    try:
        if args.json or args.plain:
            from assistant.dialogue import jsonlines, plain

            first = session(args.resume)
            first.recorder.warm()
            (jsonlines if args.json else plain).converse(first, session)
            return 0
        from assistant.ui.app import EmdApp
        from assistant.ui.call.opening import Opening
        from assistant.ui.call.screen import CallScreen

        opening = Opening(lambda: session(args.resume), args.store, resuming=bool(args.resume))
        return EmdApp(CallScreen(opening, session)).launch()
    finally:
        for recorder in recorders:
            recorder.close()
            if recorder.warning:
                print(f"emd: {printable(recorder.warning)}", file=sys.stderr)
