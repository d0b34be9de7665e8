"""A widget that shows ready-made lines, and repaints only those that changed.

The call screen's boxes change height with almost every question. As separate widgets they would be laid out and
painted afresh each time, which takes several times as long as all the rest of a key's work.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from assistant.ui.call.lines import Click, Line

_HOVER = "underline"


class Canvas(Widget):
    """A style is Textual's markup for one, such as 'bold $primary'. Several are joined by '|', and the last wins."""

    DEFAULT_CSS = "Canvas { width: 100%; height: 100%; }"
    ALLOW_SELECT = False

    def __init__(self, clicked: Callable[[Click], None]) -> None:
        super().__init__()
        self.lines: Sequence[Line] = ()
        self._clicked = clicked
        self._hovered: Click | None = None
        self._strip = lru_cache(maxsize=256)(self._render_line)
        self._style = lru_cache(maxsize=None)(self._read_style)

    def show(self, lines: Sequence[Line]) -> None:
        before, self.lines = self.lines, lines
        if len(before) != len(lines):
            self.refresh()
        elif changed := [y for y, line in enumerate(lines) if line != before[y]]:
            width = self.size.width
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._strip.cache_clear()
        self._style.cache_clear()

    def render_lines(self, crop: Region) -> list[Strip]:
        """With no border or padding to add, this skips Textual's own pass over each line."""
        lines = (self.lines[y] if y < len(self.lines) else () for y in crop.line_range)
        return [self._strip(line, self._hovered, crop.x, crop.right) for line in lines]

    def _render_line(self, line: Line, hovered: Click | None, start: int, end: int) -> Strip:
        segments = [
            Segment(text, self._style(f"{style}|{_HOVER}" if click and click == hovered and text.strip() else style))
            for text, style, click in line
        ]
        strip = Strip(segments).crop_extend(start, end, self._style(""))
        for filter in self.get_line_filters():  # such as the one for NO_COLOR
            strip = strip.apply_filter(filter, self.background_colors[1])
        return strip

    def _read_style(self, styles: str) -> Style:
        parsed = (self.app.stylesheet.parse_style(style) for style in styles.split("|") if style)
        return sum(parsed, self.visual_style).rich_style

    def _under(self, x: int, y: int) -> Click | None:
        for text, _, click in self.lines[y] if 0 <= y < len(self.lines) else ():
            if x < cell_len(text):
                if click and click.kind == "cursor":  # its value is the place of the piece's first character
                    within = sum(cell_len(text[: place + 1]) <= x for place in range(len(text)))
                    return click._replace(value=str(int(click.value) + within))
                return click
            x -= cell_len(text)
        return None

    def on_mouse_move(self, event: events.MouseMove) -> None:
        under = self._under(event.x, event.y)
        under = None if under and under.kind in ("cursor", "scroll") else under
        if under != self._hovered:
            self._hovered = under
            self.refresh()

    def on_click(self, event: events.Click) -> None:
        """The second half of a double click is dropped, or it would answer the next question too."""
        if event.button == 1 and event.chain == 1 and (click := self._under(event.x, event.y)):
            self._hovered = None
            self._clicked(click)
