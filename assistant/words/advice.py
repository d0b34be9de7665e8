"""Ask again, advising only what would be accepted."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from assistant.errors import EmdError

Result = TypeVar("Result")


class Unclear(Exception):
    """Text that has no one meaning, with the things that might be typed instead."""

    def __init__(self, cause: str, candidates: Sequence[str], lead: str = "Type") -> None:
        self.cause, self.candidates, self.lead = cause, candidates, lead


def with_advice(read: Callable[[str], Result], text: str) -> Result:
    """Read the text. If it is unclear, raise an EmdError that offers the candidates which `read` itself takes."""
    try:
        return read(text)
    except Unclear as unclear:
        good = [f"'{candidate}'" for candidate in dict.fromkeys(unclear.candidates) if _reads(read, candidate)]
        listed = " or ".join(filter(None, [", ".join(good[:-1]), *good[-1:]]))
        advice = f"{unclear.lead} {listed}." if good else "Type it again."
        raise EmdError(f"{unclear.cause} {advice}".strip()) from None


def _reads(read: Callable[[str], object], text: str) -> bool:
    try:
        read(text)
    except (Unclear, EmdError):
        return False
    return True
