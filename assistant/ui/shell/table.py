"""A table of whole rows that fits its width, and whose cells are never read as markup."""

from collections.abc import Iterable, Sequence

from rich.text import Text
from textual.content import Content
from textual.widgets import DataTable

from assistant.ui.look import plain

Cells = Sequence[str | Content]

_NARROWEST = 8  # that the stretching column is cut to


class Table(DataTable[Text]):
    """One column, by default the last, takes whatever room is left. A title that starts with '>' aligns right."""

    def __init__(self, id: str | None = None, classes: str | None = None, stretch: int = -1) -> None:
        super().__init__(id=id, classes=classes, cursor_type="row", cursor_foreground_priority="renderable")
        self.stretch = stretch
        self._titles: Sequence[str] = ()
        self._contents: list[Cells] = []
        self._empty, self._laid_for = "", 0

    def fill(self, titles: Sequence[str], rows: Iterable[Cells], empty: str = "", place: int | None = None) -> None:
        """Replaces everything. `empty` shows when there are no rows. The cursor stays, unless given a `place`."""
        self._titles, self._contents, self._empty = titles, list(rows), empty
        self._lay_out(place)

    def add(self, *cells: str | Content) -> None:
        self._contents.append(cells)
        texts = self._texts(cells)
        self.add_row(*texts)
        stretching = self.ordered_columns[self.stretch]
        if any(
            text.cell_len > column.width
            for text, column in zip(texts, self.ordered_columns, strict=True)
            if column is not stretching
        ):
            self._lay_out()

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.call_after_refresh(self._lay_out))

    def on_resize(self) -> None:
        if self._titles and self._laid_for != self.size.width:
            self._lay_out()

    def _lay_out(self, place: int | None = None) -> None:
        place, top = (self.cursor_row, self.scroll_y) if place is None else (place, 0)
        self._laid_for = self.size.width
        rows = [self._texts(row) for row in self._contents]
        titles = self._texts([title.removeprefix(">") for title in self._titles]) if rows else [Text(self._empty)]
        widths = [max(cell.cell_len for cell in column) for column in zip(titles, *rows, strict=True)]
        if rows and self._laid_for:
            spare = self._laid_for - 1 - sum(widths) - 2 * len(widths)  # beside the scrollbar
            widths[self.stretch] = max(widths[self.stretch] + spare, _NARROWEST)
        with self.prevent(DataTable.RowHighlighted):
            self.clear(columns=True)
            for title, width in zip(titles, widths, strict=True):
                self.add_column(title, width=width)
            self.add_rows(rows)
        self.scroll_y = self.scroll_target_y = top
        self.move_cursor(row=place)

    def _texts(self, cells: Cells) -> list[Text]:
        texts = []
        for title, cell in zip(self._titles, cells, strict=True):
            content = cell if isinstance(cell, Content) else plain(cell)
            text = Text(content.plain, justify="right" if title[:1] == ">" else None, overflow="ellipsis", no_wrap=True)
            for start, end, style in content.spans:
                parsed = self.app.stylesheet.parse_style(style) if isinstance(style, str) else style
                text.stylize(parsed.rich_style, start, end)
            texts.append(text)
        return texts
