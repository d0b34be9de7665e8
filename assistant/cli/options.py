"""Options and output that several commands share."""

import json
import re
import sys
from argparse import ArgumentParser
from typing import Any

from assistant.errors import EmdError
from assistant.files.text import printable

_PASSWORD = re.compile(r"(postgres[\w+]*:/+[^:@\s]*:).*(?=@)|(password\s*=)[^&\n]*", re.IGNORECASE)
_URL_OPTIONS = ("--store", "--center", "--url")
_CUT_URL = re.compile(r"postgres[\w+]*:/+[^:@\s]*:(?![0-9]+(?:[/,?]|$))[^@]*$", re.IGNORECASE)


def add_agency(parser: ArgumentParser) -> None:
    parser.add_argument("--agency", metavar="ID", help="an agency's id, or the path of its file")


def add_store(parser: ArgumentParser) -> None:
    parser.add_argument("--store", metavar="FILE", help="an SQLite file, or a center's PostgreSQL URL")


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def print_json(value: Any, flush: bool = False) -> None:
    print(json.dumps(value), flush=flush)


def need_terminal(advice: str) -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise EmdError(f"This screen needs a terminal. {advice}")


def safe(message: object) -> str:
    """A database URL given in the wrong place comes back in the message, so its password is taken out."""
    return printable(_without_password(str(message)))


def hide_passwords(words: list[str]) -> list[str]:
    """A command line without the password of any URL that is out of place, or that a space has cut in two.

    A message may quote only part of such a word, in which `safe` would not know a password.
    """
    hidden: list[str] = []
    rest = list(words)
    while rest:
        word = rest.pop(0)
        end = next((at for at, later in enumerate(rest) if "@" in later or later.startswith("--")), None)
        if _CUT_URL.search(word) and end is not None and not rest[end].startswith("--") and "://" not in rest[end]:
            raise EmdError("A URL with a space in its password needs quotes around it.")
        in_place = word.startswith(tuple(f"{option}=" for option in _URL_OPTIONS)) or (
            bool(hidden) and hidden[-1] in _URL_OPTIONS
        )
        hidden.append(word if in_place or "postgres" not in word.lower() else _without_password(word))
    return hidden


def _without_password(text: str) -> str:
    return _PASSWORD.sub(lambda found: f"{found[1] or found[2]}***", text)


def refuse_code(text: str, error: EmdError, as_json: bool) -> None:
    """For one code among several, while the others go on."""
    if as_json:
        print_json({"input": text, "error": str(error)})
    else:
        print(f"emd: {safe(error)}", file=sys.stderr)
