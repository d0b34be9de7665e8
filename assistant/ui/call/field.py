"""The ways to answer one prompt, and the keys that take them."""

from assistant.call.prompts import Prompt
from assistant.protocol.models import MAX_CHOICES, UNKNOWN
from assistant.records.describe import one_line
from assistant.ui.call.editor import Editor
from assistant.ui.call.lines import Click, Line, Piece, behind, fit, width_of, wrap
from assistant.ui.keys import Key
from assistant.ui.look import FAINT, KEY, matching

_LETTERS = {"y": "yes", "n": "no"}
_BUTTON, _MARKED = "on $panel", "bold on $block-cursor-background"
_STEPS = {"up": -1, "down": 1, "left": -1, "right": 1}

Option = tuple[str, str, str]  # its key or number, its id and its label


class Field:
    """Free text ends with Enter. A short list takes one key. A long list is narrowed by typing, then Enter."""

    def __init__(self, prompt: Prompt, unknown: bool = True, earlier: str = "") -> None:
        """`unknown` says whether that is an answer here. `earlier` is the text or the choice that is being changed."""
        self.prompt = prompt
        self.editor = Editor("" if prompt.choices else earlier)
        self.long = len(prompt.choices) > MAX_CHOICES or prompt.id == "card"
        self._amount = bool(prompt.question and prompt.question.ranges)  # so a digit may begin '12 weeks'
        self._options: list[Option] = [
            (id if self.long and id.isdigit() else str(number), id, label)
            for number, (id, label) in enumerate(prompt.choices, 1)
        ]
        self._takes_unknown = unknown
        if unknown and len(prompt.choices) > 1 and not self.long:
            self._options.append(("?", UNKNOWN, "Unknown"))
        ids = [id for _, id, _ in self._options]
        usual = 0 if self.long or len(ids) == 1 or ids[:1] == ["done"] else None
        self.marked = ids.index(earlier) if earlier in ids else usual  # the option that Enter takes
        self._usual = usual

    @property
    def typed(self) -> str:
        return self.editor.text

    def press(self, key: Key) -> str | None:
        """The answer, once there is one."""
        short = bool(self._options) and not self.long
        if key.name == "enter":
            shown = self._shown()
            return shown[self.marked][1] if self.marked is not None and shown else self.typed.strip() or None
        if self._options and (key.name in ("up", "down") or (key.name in _STEPS and short and not self.typed)):
            self.move(_STEPS[key.name])
            return None
        if short and not self.typed and key.name != "paste" and not (self._amount and key.text.isdigit()):
            if chosen := self._hot_keys().get(key.text.lower()):
                return chosen
            if not key.text.isalpha():
                return None
        before = self.typed
        self.editor.press(key)
        if self.typed != before:
            numbers = [number for number, _, _ in self._options if number != "?"]
            lone = numbers.index(self.typed) if self.typed in numbers else None
            self.marked = lone if short and self.typed else self._usual
        return None

    def move(self, step: int) -> None:
        self.marked = 0 if self.marked is None else max(0, min(self.marked + step, len(self._shown()) - 1))

    def _hot_keys(self) -> dict[str, str]:
        keys = {number: id for number, id, _ in self._options}
        keys |= {letter: id for letter, id in _LETTERS.items() if id in keys.values()}
        return keys | ({"?": UNKNOWN, "0": UNKNOWN} if self._takes_unknown else {})

    def _shown(self) -> list[Option]:
        if not self.long:
            return self._options
        return [self._options[place] for place in matching(self.typed, [(n, label) for n, _, label in self._options])]

    @property
    def advice(self) -> str:
        if self.long:
            return "Enter takes it · ↑↓, or type a number or name" if self._shown() else "Nothing matches"
        if self._amount:
            return "Type the amount or a choice's number, then Enter"
        if self.editor.selected:
            return "Type to replace it, or ← to edit it"
        return "" if self._options else "Enter when done" + " · ? if unknown" * self._takes_unknown

    def lines(self, width: int, rows: int) -> list[Line]:
        """`rows` limits only a long list."""
        if self.long:
            return [*self.editor.lines(width), *self._list(width, max(rows - 1, 1))]
        box = self.editor.lines(width) if self.typed or self._amount or not self._options else []
        if not self._options:
            return box
        letters = {id: letter.upper() for letter, id in _LETTERS.items()}
        keys = [letters.get(id, number) for number, id, _ in self._options] if len(self._options) > 1 else ["Enter"]
        row: list[Piece] = []
        column: list[Line] = []
        for place, (key, (_, id, label)) in enumerate(zip(keys, self._options, strict=True)):
            click, marked = Click("choose", id), place == self.marked
            lead = (Piece(f" {key} ", KEY, click),)
            row += [
                *behind((*lead, Piece(f"{one_line(label)} ", "", click)), _MARKED if marked else _BUTTON),
                Piece("  "),
            ]
            for line in wrap(label, width, "", (*behind(lead, _MARKED if marked else _BUTTON), Piece(" ")), click):
                column.append(behind(fit(line, width), _MARKED) if marked else line)
        in_a_row = len(keys) <= 4 and width_of(tuple(row[:-1])) <= width
        return [*([tuple(row[:-1])] if in_a_row else column), *box]

    def _list(self, width: int, rows: int) -> list[Line]:
        shown, marked = self._shown(), self.marked or 0
        top = max(0, marked - rows + 1)
        lines = []
        for place, (number, id, label) in enumerate(shown[top : top + rows], top):
            click, more = Click("choose", id), len(shown) - top - rows
            tail = (Piece(f" ↓ {more} more", FAINT),) if more > 0 and place == top + rows - 1 else ()
            line: Line = (Piece(f"{number:>2} ", KEY, click), Piece(one_line(label), "", click))
            line = (*fit(line, width - width_of(tail), click=click), *tail)
            lines.append(behind(line, _MARKED) if place == marked else line)
        return lines + [()] * (min(rows, len(self._options)) - len(lines))
