"""Styled lines for the call screen. They are plain tuples, so an unchanged line is recognized and not drawn again."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size

from assistant.codes import Level
from assistant.files.text import one_line
from assistant.ui.look import FAINT, LEVEL_STYLES


class Click(NamedTuple):
    """What a click on a piece of text means."""

    kind: str  # key, choose, strike, correct, cursor or scroll
    value: str


class Piece(NamedTuple):
    text: str
    style: str = ""
    click: Click | None = None


Line = tuple[Piece, ...]


def width_of(line: Line) -> int:
    return sum(cell_len(piece.text) for piece in line)


def fit(line: Line, width: int, style: str = "", fill: str = " ", click: Click | None = None) -> Line:
    """Padded, or cut with an ellipsis, to exactly `width` cells."""
    spare = width - width_of(line)
    if spare >= 0:
        return (*line, Piece(fill * spare, style, click)) if spare else line
    kept, room = [], width - 1
    for piece in line:
        if room > 0:
            kept.append(piece._replace(text=set_cell_size(piece.text, min(room, cell_len(piece.text)))))
            room -= cell_len(piece.text)
    return (*kept, Piece("…", FAINT)) if width > 0 else ()


def spread(left: Line, right: Line, width: int, style: str = "", fill: str = " ") -> Line:
    """`right` at the edge; `left` gives way."""
    return fit((*fit(left, max(width - width_of(right), 0), style, fill), *right), width)


def behind(line: Line, background: str) -> Line:
    return tuple(piece._replace(style=f"{background}|{piece.style}") for piece in line)


@lru_cache(maxsize=512)
def wrap(text: str, width: int, style: str = "", lead: Line = (), click: Click | None = None) -> tuple[Line, ...]:
    """Lines of at most `width` cells. `lead` begins the first, and the rest hang under its end."""
    indent = width_of(lead)
    room, rows = max(width - indent, 8), [""]
    for word in one_line(text).split(" "):
        if not rows[-1] or cell_len(rows[-1]) + 1 + cell_len(word) > room:
            rows = [*filter(None, rows), *(chop_cells(word, room) if cell_len(word) > room else [word])]
        else:
            rows[-1] += f" {word}"
    hang = (Piece(" " * indent),)
    return tuple((*(hang if place else lead), Piece(row, style, click)) for place, row in enumerate(rows))


def at_most(lines: Sequence[Line], rows: int) -> list[Line]:
    """The last line is marked if more were cut."""
    if len(lines) <= rows or rows < 1:
        return list(lines[: max(rows, 0)])
    return [*lines[: rows - 1], (*lines[rows - 1], Piece(" …", FAINT))]


def level_badge(level: Level, code: str) -> Piece:
    return Piece(f" {code} {level.word.upper()} ", LEVEL_STYLES[level])
