"""The `emd` command. Each subcommand's module is imported only when it runs.

A command's module has `configure(parser)` and `run(args) -> int`, or several pairs named
`configure_<command>` and `run_<command>`.
"""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from assistant.cli import options
from assistant.errors import EmdError, not_known

COMMANDS = {
    "call": ("call", "take a call"),
    "train": ("train", "practice against a simulated caller"),
    "lookup": ("lookup", "show an agency's response to each code"),
    "replay": ("replay", "run scripted transcripts"),
    "calls": ("calls", "list recorded calls"),
    "show": ("calls", "print one recorded call"),
    "review": ("review", "review recorded calls"),
    "report": ("report", "write a CQI report as HTML or CSV"),
    "assign": ("assign", "set an assignment for a class"),
    "hand-in": ("hand_in", "write the file that a trainee sends to the instructor"),
    "grades": ("grades", "take in hand-ins, and show an assignment's gradebook"),
    "record": ("grades", "show or print a person's training record"),
    "demo": ("demo", "fill a separate store with simulated calls"),
    "verify": ("records", "check that no record was altered"),
    "index": ("records", "speed up searches in a large store from an earlier version"),
    "export": ("records", "write calls and their reviews as JSON Lines"),
    "import": ("records", "read calls and their reviews from JSON Lines"),
    "purge": ("records", "delete calls that are past their retention"),
    "sync": ("center", "exchange calls and feedback with a center's database"),
    "center": ("center", "set up a center's database and its roles"),
    "check": ("check", "prove the cards, scripts and agency plans"),
    "compare": ("compare", "compare agencies, on codes, a call mix or recorded calls"),
    "plan": ("plan", "start, import, export or print an agency plan"),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(options.safe(message))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = _run(options.hide_passwords(list(sys.argv[1:] if argv is None else argv)))
        sys.stdout.flush()
        return status
    except EmdError as error:
        print(f"emd: {options.safe(error)}", file=sys.stderr)
    except KeyboardInterrupt:
        print("emd: Stopped. Everything acknowledged so far is recorded.", file=sys.stderr)
    except OSError as error:
        if _is_closed_pipe(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        else:
            place = f"{options.safe(error.filename)}: " if error.filename else ""
            print(f"emd: {place}{error.strerror or type(error).__name__}.", file=sys.stderr)
    except Exception as error:
        print(f"emd: {_internal(error)}", file=sys.stderr)
    return 1


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument. It says the same of a bad file name, but then names the file."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (on_windows and not sys.stdout.isatty())


def _internal(error: Exception) -> str:
    """Says where it failed but not the exception's text, which may hold a caller's details."""
    trace = error.__traceback__
    place = ""
    while trace:
        module = trace.tb_frame.f_globals.get("__name__", "")
        if module.startswith("assistant"):
            place = f" in {module}, line {trace.tb_lineno}"
        trace = trace.tb_next
    return f"Internal error: {type(error).__name__}{place}. Everything acknowledged so far is recorded."


def _run(argv: list[str]) -> int:
    if argv and argv[0] in COMMANDS:
        name = argv[0]
        module = import_module(f"assistant.cli.{COMMANDS[name][0]}")
        parser = _Parser(prog=f"emd {name}", description=COMMANDS[name][1], allow_abbrev=False)
        (getattr(module, f"configure_{name}", None) or module.configure)(parser)
        parse = parser.parse_intermixed_args if parser.get_default("intermixed") else parser.parse_args
        args = parse(argv[1:])
        args.parser = parser
        return int((getattr(module, f"run_{name}", None) or module.run)(args))
    return _home(argv)


def _home(argv: list[str]) -> int:
    parser = _Parser(
        prog="emd",
        usage="emd [COMMAND] [options]",
        description="Emergency medical dispatch training. With no command, opens the home screen.",
        epilog="commands:\n" + "\n".join(f"  {name:9}{does}" for name, (_, does) in COMMANDS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    options.add_agency(parser)
    options.add_store(parser)
    if argv and not argv[0].startswith("-"):
        parser.error(str(not_known("command", options.safe(argv[0]), COMMANDS)))
    args = parser.parse_args(argv)
    if args.version:
        from importlib.metadata import version

        print(version("emd-assistant"))
        return 0
    options.need_terminal("Try 'emd call --plain', or 'emd --help'.")
    return int(import_module("assistant.ui.home").run_home(args.agency, args.store))
