"""A line or bar chart in the theme's colors, with a target."""

from collections.abc import Sequence
from typing import Literal, Self

from rich.text import Text
from textual.app import RenderResult
from textual.color import Color
from textual_plotext import PlotextPlot

from assistant.ui.look import plain


class Chart(PlotextPlot):
    DEFAULT_CLASSES = "panel"

    _labels: Sequence[str] = ()

    def show(
        self,
        title: str,
        labels: Sequence[str],
        values: Sequence[float | None],
        target: float | None = None,
        top: float | None = None,
        kind: Literal["line", "dots", "bars"] = "line",
    ) -> Self:
        self.border_title = plain(title)
        self.border_subtitle = "" if target is None else plain(f"┄┄ target {target:g}", "$text-accent")
        self._labels, self._target, self._kind = labels, target, kind
        self._points = {float(place): value for place, value in enumerate(values, 1) if value is not None}
        self._top = top or max([*self._points.values(), target or 0, 1]) * 1.15
        return self.refresh()

    def render(self) -> RenderResult:
        if not self._labels or self.size.width < 20 or self.size.height < 3:
            return ""
        plt, count, points = self.plt, len(self._labels), self._points
        ink, accent = (Color.parse(self.app.theme_variables[name]).rgb for name in ("text-primary", "text-accent"))
        plt.clear_figure()
        plt.frame(False)
        if self._target is not None:
            plt.plot([0.5, count + 0.5], [self._target] * 2, marker="┄", color=accent)
        if points and self._kind == "bars":
            plt.bar(list(points), list(points.values()), width=0.4, color=ink, reset_ticks=False)
        elif points:
            if self._kind == "line":
                plt.plot(list(points), list(points.values()), marker="braille", color=ink)
            if self._kind == "dots" or count * 3 <= self.size.width:
                plt.scatter(list(points), list(points.values()), marker="•", color=ink)
        every = 1 + count * (max(map(len, self._labels)) + 3) // (self.size.width - 5)
        plt.xlim(0.5, count + 0.5)
        plt.ylim(0, self._top)
        plt.xticks([float(place) for place in range(1, count + 1, every)], list(self._labels[::every]))
        plt.yticks([0, self._top / 2, self._top], [f"{value:.0f} " for value in (0, self._top / 2, self._top)])
        plt.theme("clear")
        plt.ticks_color(Color.parse(self.app.theme_variables["foreground-muted"]).rgb)
        plt.plotsize(self.size.width, self.size.height)
        plt._set_size(self.size.width, self.size.height)  # or it is cut to the size that the terminal had at the start
        return Text.from_ansi(plt.build())
