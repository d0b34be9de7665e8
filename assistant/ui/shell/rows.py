"""A list to move through, whose rows wrap under their labels."""

from collections.abc import Sequence
from typing import NamedTuple

from textual.widgets import OptionList
from textual.widgets.option_list import Option

from assistant.ui.look import Pair, hanging


class Row(NamedTuple):
    pairs: Sequence[Pair]
    can_mark: bool = True


class Rows(OptionList):
    _rows: Sequence[Row] = ()
    _laid_for = 0

    def show(self, rows: Sequence[Row], marked: int | None) -> None:
        self._rows, self._laid_for = rows, self.size.width
        width = (self._laid_for or self.app.size.width // 2) - 1  # beside the scrollbar
        self.set_options(Option(hanging(row.pairs, width), disabled=not row.can_mark) for row in rows)
        self.highlighted = marked

    def on_resize(self) -> None:
        if self._laid_for != self.size.width:
            with self.prevent(OptionList.OptionHighlighted):
                self.show(self._rows, self.highlighted)
