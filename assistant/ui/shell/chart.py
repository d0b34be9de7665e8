"""A column chart with a target, drawn in eighths of a row so that it still reads when it is five rows high."""

from collections.abc import Sequence
from typing import Self

from textual.content import Content
from textual.widget import Widget

from assistant.ui.look import FAINT, plain

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_MET, _MISSED, _TARGET = "$text-primary", "$text-error", "$text-accent"
_AXIS = 5  # cells at the left for the scale


class Chart(Widget):
    DEFAULT_CLASSES = "panel"

    _columns: Sequence[tuple[str, float | None]] = ()

    def show(
        self,
        title: str,
        labels: Sequence[str],
        values: Sequence[float | None],
        target: float | None = None,
        top: float | None = None,
    ) -> Self:
        """With a `top`, such as 100 for a share, a column should reach the target; without, stay under it.

        Where not all the columns fit, the last ones show.
        """
        self.border_title = plain(title)
        self.border_subtitle = "" if target is None else plain(f"┄┄ target {target:g}", _TARGET)
        self._columns, self._target, self._at_least = list(zip(labels, values, strict=True)), target, top is not None
        self._top = top or max([*filter(None, values), (target or 0) * 1.25, 1])
        return self.refresh()

    def render(self) -> Content:
        width, rows = self.size.width - _AXIS, self.size.height - 1
        if not self._columns or width < 4 or rows < 1:
            return Content()
        columns = self._columns[-width:]
        step = min(width // len(columns), 9)
        thick = max(step - 1 - (step > 5), 1)
        target_row = None if self._target is None else min(int(self._target / self._top * rows), rows - 1)
        lines = []
        for row in reversed(range(rows)):
            empty = "┄" if row == target_row else " "
            scale = f"{self._top:.0f}" if row == rows - 1 else "0" if row == 0 else ""
            parts = [(f"{scale:>{_AXIS - 1}} ", FAINT)]
            for _, value in columns:
                eighths = 0 if value is None else max(round(value / self._top * rows * 8), 1) - row * 8
                bar = (_EIGHTHS[min(eighths, 8)] * thick, self._ink(value)) if eighths > 0 else (empty * thick, _TARGET)
                parts += [bar, (empty * (step - thick), _TARGET)]
            lines.append(Content.assemble(*parts))
        every = -(-(max(len(label) for label, _ in columns) + (1 if step > 2 else 4)) // step)
        ticks = "".join(label.center(thick).ljust(step * every) for label, _ in columns[::every])
        ticks = ticks if len(ticks.rstrip()) <= width else ticks[:width].rpartition(" ")[0]
        return Content("\n").join([*lines, plain((" " * _AXIS + ticks).rstrip(), FAINT)])

    def _ink(self, value: float | None) -> str:
        if value is None or self._target is None:
            return _MET
        return _MET if (value >= self._target if self._at_least else value <= self._target) else _MISSED
