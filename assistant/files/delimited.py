"""CSV as spreadsheets and CAD systems save it, a row at a time."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from assistant.errors import EmdError
from assistant.files.grid import Row
from assistant.files.text import UNREADABLE, encoding_of

MAX_LINE = 100_000  # characters

_DELIMITERS = ",;\t|"
_UNDECODED = re.compile("[\udc80-\udcff]")
_UTF7_SIGN = re.compile(rb"^\+/v[89+/]|\+A[C-P][AEIMQUYcgkosw048]-|\+ACIA")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta|head|body|div)\b", re.IGNORECASE)


def read_rows(name: str, file: io.BufferedReader, start: bytes) -> Iterator[Row]:
    """`start` is the file's first bytes, which show its encoding and its delimiter."""
    encoding = "utf-7" if _is_utf7(start) else encoding_of(start)
    errors = "replace" if encoding.startswith(("utf-16", "utf-32")) else "surrogateescape"
    sample = start.decode(encoding, errors)
    if "\x00" in sample:
        line = sample.count("\n", 0, sample.index("\x00")) + 1
        raise EmdError("This is not a CSV, xlsx, xls or ods file: it holds a NUL character.", f"{name}:{line}")
    if _MARKUP.match(sample):
        raise EmdError("This is a web page or XML, whatever its name. Open it, and save it as xlsx or CSV.", name)
    text = io.TextIOWrapper(file, encoding, errors)
    declared = re.match(r'"?sep=(.)"?[,;]*[\r\n]', sample, re.IGNORECASE)
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda each: _fit(sample, each))
    if declared:
        text.readline()

    taken: list[str] = []  # the lines of the row being read

    def lines() -> Iterator[str]:
        undecided, late = encoding == "utf-8" and start.isascii(), ""  # such a file shows its encoding later
        while line := text.readline(MAX_LINE):
            if len(line) == MAX_LINE:
                raise csv.Error
            if not line.isascii():
                if undecided:
                    raw = line.encode(encoding, errors)
                    late = late or encoding_of(raw)
                    line = raw.decode(late, errors)
                if _UNDECODED.search(line):
                    raise EmdError(UNREADABLE, f"{name}:{number + 1}")
                line = line.removeprefix("\ufeff")  # each of several files that were joined may have its mark
            taken.append(line)
            yield line

    number = 0
    try:
        for number, cells in enumerate(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True), 1):
            if len(taken) > 1 and not _well_quoted(taken, delimiter):
                raise EmdError("A quotation mark opens here and is not closed.", f"{name}:{number}")
            taken.clear()
            if (cells and cells[0].strip(" \t\xa0\x1a")) or "".join(cells[1:]).strip():
                yield number, cells
    except csv.Error:
        advice = "Look for a quotation mark that is not closed."
        raise EmdError(
            f"A row is over the limit of {MAX_LINE:,} characters. {advice}", f"{name}:{number + 1}"
        ) from None
    text.detach()  # the file stays open for `progress`


def _is_utf7(start: bytes) -> bool:
    """LibreOffice offers it next to UTF-8, and it spells a quotation mark +ACI-."""
    if not (start.isascii() and _UTF7_SIGN.search(start)):
        return False
    try:
        codecs.getincrementaldecoder("utf-7")().decode(start)
    except UnicodeDecodeError:
        return False
    return True


def _fit(sample: str, delimiter: str) -> tuple[int, int]:
    """How many rows this delimiter splits into the same number of cells, and into how many."""
    try:
        rows = islice(csv.reader(io.StringIO(sample, newline=None), delimiter=delimiter, skipinitialspace=True), 200)
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
    except csv.Error:
        return 0, 0
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _well_quoted(lines: list[str], delimiter: str) -> bool:
    """A cell may have several lines, but a stray quotation mark would swallow the rows after it."""
    unpadded = (re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', line) for line in lines)
    try:
        return bool(list(csv.reader(unpadded, delimiter=delimiter, skipinitialspace=True, strict=True)))
    except csv.Error:
        return False
