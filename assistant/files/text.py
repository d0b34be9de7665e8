"""Bytes to text, and text that is safe to print."""

import codecs
import os
import re
from collections.abc import Iterable
from pathlib import Path

from assistant.errors import EmdError

UNREADABLE = "This is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8."
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_NOT_WESTERN = re.compile(rb"[\xc0-\xff]{4}|(?:[\x81-\xfe][\xa1-\xfe]){3}")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def encoding_of(start: bytes) -> str:
    """The encoding that a file's first bytes show: a byte-order mark, UTF-16's zeros, UTF-8, else Windows'."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    head = start[:400]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) // 4:
        return "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        # Damaged UTF-8, or another alphabet's code page, is left to fail as UTF-8 rather than be misread.
        return "utf-8" if _UTF8_LETTER.search(start) or _NOT_WESTERN.search(start) else "cp1252"
    return "utf-8"


def read_text(path: Path, limit: int) -> str:
    """A whole text file with plain newlines, refused unread when it is over `limit` bytes."""
    try:
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except OSError as error:
        raise EmdError(f"Cannot read the file: {error.strerror}.", str(path)) from None
    if len(raw) > limit:
        raise EmdError(f"The file is over the limit of {limit:,} bytes.", str(path))
    try:
        text = raw.decode(encoding_of(raw))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise EmdError(UNREADABLE, f"{path}:{line}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def printable(text: str) -> str:
    """Text with its control characters spelled out, so that it cannot drive a terminal."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def one_line(text: str) -> str:
    return printable(text).replace("\n", " ↵ ").replace("\t", " ")


def write_whole(path: Path, parts: Iterable[str], encoding: str = "utf-8") -> None:
    """Replace the file whole or not at all, readable by its owner alone."""
    import tempfile

    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".emd-")
    try:
        with os.fdopen(handle, "w", encoding=encoding, newline="\n") as file:
            file.writelines(parts)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
