"""Lines from standard input, read so that a call's timer can fire while nothing is typed."""

import codecs
import os
import sys
from collections.abc import Iterator
from queue import Empty, Queue
from threading import Thread

from assistant.call.engine import Call
from assistant.errors import EmdError
from assistant.files.text import encoding_of

MAX_LINE = 100_000  # characters


class TimeIsUp(Exception):
    """The call's deadline came before a line did."""


class Lines:
    def __init__(self) -> None:
        self._queue: Queue[str | None] = Queue(maxsize=100)
        Thread(target=self._read, args=(sys.stdin.fileno(),), daemon=True).start()

    def next(self, call: Call | None = None) -> str | None:
        """None at the end of input."""
        while True:
            deadline = None if call is None or call.scripted else call.deadline
            if call and deadline is not None and call.now() >= deadline:
                raise TimeIsUp
            try:  # short waits, since Windows does not interrupt a long one for Ctrl+C
                line = self._queue.get(timeout=0.2)
            except Empty:
                continue
            if line is None:
                self._queue.put(None)
            elif len(line) > MAX_LINE:
                raise EmdError(f"That line is over the limit of {MAX_LINE:,} characters.")
            return line

    def _read(self, descriptor: int) -> None:
        try:
            for line in read_lines(descriptor):
                self._queue.put(line)
        except OSError:
            pass  # a terminal that has gone is the end of input
        finally:
            self._queue.put(None)


def read_lines(descriptor: int) -> Iterator[str]:
    """Reads the descriptor itself: a thread left waiting inside sys.stdin would abort Python as it exits."""
    chunk = os.read(descriptor, 65536)
    while 0 < len(chunk) < 4 and b"\n" not in chunk and (more := os.read(descriptor, 65536)):
        chunk += more  # enough to hold a byte-order mark
    encoding = (os.device_encoding(descriptor) if os.name == "nt" else None) or encoding_of(chunk)
    # Plain ASCII does not tell UTF-8 from Windows-1252, so each line is kept as bytes and judged alone.
    undecided = encoding in ("utf-8", "cp1252")
    decoder = codecs.getincrementaldecoder("latin-1" if undecided else encoding)("replace")
    decode = _decode_line if undecided else str
    line = ""
    while chunk:
        *whole, line = (line + decoder.decode(chunk)).split("\n")
        line = line[: 4 * (MAX_LINE + 1)]  # a character may take four bytes
        yield from (decode(item.removesuffix("\r")) for item in whole)
        chunk = os.read(descriptor, 65536)
    if line:
        yield decode(line)


def _decode_line(line: str) -> str:
    raw = line.encode("latin-1")
    return raw.decode("cp1252" if encoding_of(b"  " + raw + b"\n") == "cp1252" else "utf-8", "replace")
