"""Where each box of the call screen goes. It needs no call, so the first question can show before one is loaded."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from assistant.ui.call.lines import Click, Line, Piece, behind, fit, spread, width_of
from assistant.ui.look import FAINT, KEY

QUIET, ACTIVE = "$border-blurred", "$primary"
KEYS = tuple(
    (f"f{number}", does)
    for number, does in enumerate(("Help", "Changed", "Back", "Fix", "Tools", "Request", "More", "End"), 1)
)
_EDGES = 4  # cells that a box's sides and their padding take


class Box(NamedTuple):
    title: Line
    lines: Sequence[Line]
    border: str = QUIET
    aside: Line = ()  # at the right of the top edge
    foot: Line = ()  # at the right of the bottom edge
    from_end: int | None = None  # for a box that scrolls, how many lines are below the last in view
    bar: bool = True  # and whether it has a scrollbar


def titled(text: str, style: str = f"bold {FAINT}") -> Line:
    return (Piece(text, style),) if text else ()


class Frame(NamedTuple):
    """Narrow: the response, then the conversation beside the answers, then the prompt. Wide: two columns."""

    width: int
    height: int

    @property
    def wide(self) -> bool:
        return self.width >= 110 and self.height >= 28

    @property
    def _side(self) -> int:
        return min(self.width * 2 // 5 - 4, 60) if self.wide else 30 if self.width >= 72 else 0

    @property
    def talk_width(self) -> int:
        return max(self.width - self._side - _EDGES, 1)

    @property
    def answers_width(self) -> int:
        return max(self._side - _EDGES, 0)

    @property
    def prompt_width(self) -> int:
        return self.talk_width if self.wide else max(self.width - _EDGES, 1)

    @property
    def response_width(self) -> int:
        return self.answers_width if self.wide else self.prompt_width

    def prompt_rows(self, response: Box) -> int:
        """The most that the prompt's lines may take."""
        return max(self.height - 4 - (6 if self.wide else len(response.lines) + 2), 1)

    def _heights(self, prompt: Box, response: Box) -> tuple[int, int, int]:
        """Of the response, the conversation and the prompt."""
        body = max(self.height - 2, 1)
        usual = 10 if self.wide else 6  # so that the question stays on one row from key to key
        asking = min(max(len(prompt.lines), usual) + 2, body)
        if self.wide:
            return min(max(len(response.lines), 1) + 2, body - 4), body - asking, asking
        sending = min(len(response.lines) + 2, body - asking) if response.lines else 0
        talking = body - asking - sending
        return (sending, talking, asking) if talking >= 3 else (sending, 0, asking + talking)

    def talk_rows(self, prompt: Box, response: Box) -> int:
        return self._heights(prompt, response)[1] - 2

    def lay_out(self, header: Line, talk: Box, prompt: Box, answers: Box, response: Box, keys: Line) -> list[Line]:
        (sending, talking, asking), side = self._heights(prompt, response), self._side
        middle = _draw(talk, self.width - side, talking)
        if self.wide:
            right = [*_draw(response, side, sending), *_draw(answers, side, talking + asking - sending)]
            rows = _beside([*middle, *_draw(prompt, self.width - side, asking)], right)
        else:
            middle = _beside(middle, _draw(answers, side, talking)) if side else middle
            rows = [*_draw(response, self.width, sending), *middle, *_draw(prompt, self.width, asking)]
        return [_bar(header, self.width), *rows, _bar(keys, self.width)]


@lru_cache(maxsize=16)
def _bar(line: Line, width: int) -> Line:
    return behind(fit(line, width), "on $surface")


def _beside(left: list[Line], right: list[Line]) -> list[Line]:
    return [one + other for one, other in zip(left, right, strict=True)]


def _draw(box: Box, width: int, height: int) -> list[Line]:
    rows = height - 2
    if rows < 1:
        return [fit(line, width) for line in [*box.lines, *[()] * height][:height]]
    hidden = max(len(box.lines) - rows, 0) if box.from_end is not None else 0
    top = max(hidden - (box.from_end or 0), 0)
    thumb = max(rows * rows // len(box.lines), 1) if hidden and box.bar else 0
    start = round(top * (rows - thumb) / hidden) if hidden else 0
    drawn = [_edge("╭╮", box.title, box.aside, width, box.border)]
    for row, line in enumerate([*box.lines[top : top + rows], *[()] * rows][:rows]):
        click = Click("scroll", str(round(hidden * (1 - row / max(rows - 1, 1))))) if thumb else None
        edge = Piece(" ┃", ACTIVE, click) if start <= row < start + thumb else Piece(" │", box.border, click)
        drawn.append((*_inside(line, width, box.border), edge))
    return [*drawn, _edge("╰╯", (), box.foot, width, box.border)]


@lru_cache(maxsize=256)
def _inside(line: Line, width: int, border: str) -> Line:
    return (Piece("│ ", border), *fit(line, width - _EDGES))


@lru_cache(maxsize=32)
def _edge(corners: str, left: Line, right: Line, width: int, border: str) -> Line:
    space = (Piece(" "),)
    left, right = ((*space, *words, *space) if words else () for words in (left, right))
    between = spread(left, right if width_of(right) < width - 12 else (), width - 4, border, "─")
    return (Piece(f"{corners[0]}─", border), *between, Piece(f"─{corners[1]}", border))


def header(title: str, aside: Line, width: int) -> Line:
    left = (Piece(" EMD ", "bold $background on $primary"), Piece(f" {title}", "bold"))
    return spread(left, (Piece(" "), *aside, Piece(" ")), width)


@lru_cache(maxsize=8)
def key_bar(keys: tuple[tuple[str, str], ...], width: int) -> Line:
    """Each key is its Textual name and what it does. As room runs out the gaps narrow, and then the first words go."""
    shown = [(name.title().replace("Escape", "Esc").replace("Ctrl+", "^"), f" {does}") for name, does in keys]
    spare = width - sum(len(key) + len(does) for key, does in shown)
    gap = " " * (2 if spare >= 2 * len(keys) else 1)
    spare -= len(gap) * len(keys)
    line: list[Piece] = []
    for (name, _), (key, does) in zip(keys, shown, strict=True):
        if spare < 0 and name in ("f3", "f5", "f7", "f1"):
            spare, does = spare + len(does), ""
        line += [Piece(gap if line else " "), Piece(key, KEY, Click("key", name)), Piece(does, "", Click("key", name))]
    return tuple(line)
