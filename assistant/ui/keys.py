"""Keys, made the same whichever terminal sent them."""

from collections.abc import Iterator
from typing import NamedTuple

from textual import events
from textual.keys import key_to_character

QUIT = ("ctrl+q", "ctrl+c")

# Esc followed quickly by a digit reaches us as one of these characters.
_AFTER_ESCAPE = dict(zip("¡™£¢∞§¶•ªº", "1234567890", strict=True))
# The kitty keyboard protocol reports these when they are pressed alone.
_MODIFIERS = ("_shift", "_control", "_alt", "_super", "_hyper", "_meta", "_lock")
_ALIASES = {
    **dict.fromkeys(("ctrl+j", "shift+enter", "ctrl+enter"), "enter"),
    **dict.fromkeys(("ctrl+h", "shift+backspace"), "backspace"),
    **dict.fromkeys(("alt+backspace", "ctrl+backspace"), "ctrl+w"),
    "shift+space": "space",
    "shift+escape": "escape",
    "alt+left": "ctrl+left",
    "alt+right": "ctrl+right",
    "alt+delete": "ctrl+delete",
}


class Key(NamedTuple):
    name: str  # Textual's, such as 'enter' or 'ctrl+w'; or 'paste', or the kind of thing that was clicked
    text: str = ""  # what it types

    @property
    def command(self) -> str:
        """A letter in either case, or the key's name. A paste is never a command."""
        return self.text.lower() if self.text.strip() and self.name != "paste" else self.name


def read_keys(event: events.Key | events.Paste, typing: bool) -> Iterator[Key]:
    """With `typing`, free text is being entered, in which any character may be meant."""
    if isinstance(event, events.Paste):
        yield Key("paste", " ".join(event.text.split()))
        return
    name = _ALIASES.get(event.key, event.key)
    text = (event.character or "") if event.is_printable else ""
    if name.endswith(_MODIFIERS):
        return
    if name.startswith("alt+"):  # Esc, then quickly another key
        yield Key("escape")
        name = name.removeprefix("alt+")
    elif text in _AFTER_ESCAPE and not typing:
        yield Key("escape")
        name = text = _AFTER_ESCAPE[text]
    if name.startswith("shift+") and len(name) == len("shift+a"):
        name = name[-1].upper()
    if not text and (character := key_to_character(name)) and character.isprintable():
        text = character
    yield Key(name, text)
