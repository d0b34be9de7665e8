"""A lesson's words, as blocks that the screen and the plain dialogue each lay out in their own way."""

import re
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from assistant.errors import not_known

Kind = Literal[
    "text", "bullet", "response", "source", "you", "caller", "entered", "heard", "event", "note", "right", "wrong"
]


class Block(NamedTuple):
    kind: Kind
    text: str
    code: str = ""  # of a response
    own_words: bool = False  # the lesson's, in which **stars** mark what is bold


# What a lesson writes in angle brackets, and how that is done on the screen and in the plain dialogue.
_CONTROLS = {
    "say": ("press Tab", "type /say"),
    "again": ("press F9", "type /again"),
    "back": ("press F3", "type /back"),
    "correct": ("press F4", "type /correct, the question's id and the answer"),
    "change": ("press F2", "type /changed"),
    "request": ("press F6", "type /request, the action and the source"),
    "card": ("press F7", "type /card and its number"),
    "override": ("press F7", "type /override and the level"),
    "set": ("press F7", "type /set NAME=VALUE"),
    "close": ("press F8", "type /close"),
    "strike": ("press the symbol beside it", "type /strike and its id"),
    "unknown": ("press ?", "type ?"),
    "choose": ("press its key", "type its number"),
}
ON_SCREEN = {name: both[0] for name, both in _CONTROLS.items()}
IN_PLAIN = {name: both[1] for name, both in _CONTROLS.items()}


class Wording:
    """Fills in `<agency>` and the controls. A name with a capital gets one too."""

    def __init__(self, agency_name: str, controls: Mapping[str, str]) -> None:
        self._words = {**controls, "agency": agency_name}

    def fill(self, text: str, where: str) -> str:
        def words_for(found: re.Match[str]) -> str:
            if (words := self._words.get(found[1].lower())) is None:
                raise not_known("name in angle brackets:", found[1], self._words, where)
            return words[:1].upper() + words[1:] if found[1][0].isupper() else words

        return re.sub(r"<([A-Za-z_]+)>", words_for, " ".join(text.split()))

    def block(self, kind: Kind, text: str, where: str) -> Block:
        return Block(kind, self.fill(text, where), own_words=True)

    def blocks(self, text: str, where: str) -> Iterator[Block]:
        """A blank line ends a paragraph, and a line that starts with '- ' begins an item of a list."""
        for part in filter(str.strip, re.split(r"\n\s*\n|\n(?=- )", text)):
            part = part.strip()
            yield self.block("bullet" if part.startswith("- ") else "text", part.removeprefix("- "), where)


def emphasis(block: Block) -> list[tuple[str, bool]]:
    """Each run of the text, and whether it is bold."""
    runs = re.split(r"\*\*(.+?)\*\*", block.text) if block.own_words else [block.text]
    return [(run, place % 2 == 1) for place, run in enumerate(runs) if run]
