"""A line of text being typed, with a cursor."""

import re

from rich.cells import chop_cells

from assistant.call.inputs import MAX_TEXT
from assistant.files.text import one_line
from assistant.ui.call.lines import Click, Line, Piece, fit
from assistant.ui.keys import Key
from assistant.ui.look import KEY

_FIELD, _SELECTED, _CURSOR = "bold on $panel", "bold on $input-selection-background", "$background on $foreground"
_ROWS = 3


class Editor:
    """Text that it starts with is selected: typing replaces it, and a cursor key keeps it."""

    def __init__(self, text: str = "") -> None:
        self.text, self.cursor, self.selected = text, len(text), bool(text)

    def press(self, key: Key) -> None:
        text, at = self.text, self.cursor
        word_before = len(re.sub(r"\S*\s*\Z", "", text[:at], count=1)) if key.name.startswith("ctrl") else 0
        word_after = len(text) - len(re.sub(r"\A\s*\S*", "", text[at:]))
        moves = {"left": at - 1, "right": at + 1, "home": 0, "end": len(text)}
        moves |= {"ctrl+left": word_before, "ctrl+right": word_after}
        cuts = {"backspace": at - 1, "delete": at + 1, "ctrl+w": word_before, "ctrl+delete": word_after, "ctrl+u": 0}
        if key.name in moves:
            self.move_to(moves[key.name])
        elif key.name in cuts:
            start, end = sorted((at, max(cuts[key.name], 0)))
            self._replace(start, end, "")
        elif key.text:
            if self.selected:
                self._replace(0, len(text), "")
            room = MAX_TEXT + 1 - len(self.text)  # one over, so that the call refuses it aloud
            self._replace(self.cursor, self.cursor, key.text[:room])

    def move_to(self, place: int) -> None:
        self.cursor, self.selected = max(0, min(place, len(self.text))), False

    def _replace(self, start: int, end: int, new: str) -> None:
        self.text = self.text[:start] + new + self.text[end:]
        self.move_to(start + len(new))

    def lines(self, width: int) -> list[Line]:
        """Up to three, around the cursor."""
        shown = "".join(safe if len(safe := one_line(character)) == 1 else "�" for character in self.text) + " "
        lines: list[Line] = []
        start, current, style = 0, 0, _SELECTED if self.selected else _FIELD
        for row in chop_cells(shown, max(width - 3, 2)):
            at = self.cursor - start
            pieces = [Piece(row, style, Click("cursor", str(start)))]
            if 0 <= at < len(row):
                current, after = len(lines), Click("cursor", str(self.cursor + 1))
                pieces = [
                    pieces[0]._replace(text=row[:at]),
                    Piece(row[at], _CURSOR),
                    Piece(row[at + 1 :], style, after),
                ]
            start += len(row)
            lead = Piece("   " if lines else " › ", f"{_FIELD}|{KEY}")
            lines.append(fit((lead, *pieces), width, _FIELD, click=Click("cursor", str(start))))
        first = max(0, min(current - 1, len(lines) - _ROWS))
        return lines[first : first + _ROWS]
