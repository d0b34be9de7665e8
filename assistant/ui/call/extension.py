"""What a companion, such as a simulated caller, adds to the call screen.

Subclass `Extension`, and give one to `CallScreen`. Every method runs on the screen's thread, and the screen is drawn
again after each key. From another thread, use `app.call_from_thread(screen.press, Key(...))`.
"""

from typing import TYPE_CHECKING

from assistant.ui.call.commands import Command
from assistant.ui.call.lines import Piece
from assistant.ui.keys import Key

if TYPE_CHECKING:
    from assistant.ui.call.console import Console


class Extension:
    """As it stands, this adds nothing. A session with a companion gets a `CompanionExtension`."""

    def commands(self, console: "Console") -> tuple[Command, ...]:
        """Keys to add to the bar and the help. One that has a built-in command's first key takes its place."""
        return ()

    def intercept(self, console: "Console", key: Key) -> bool:
        """Sees each key that is no command's, before the open prompt or menu does. True takes the key."""
        return False

    def title(self, console: "Console") -> str:
        return console.call.agency.name

    def wording(self, console: "Console") -> str:
        """The open prompt's text."""
        return console.call.prompt.text

    def lines(self, console: "Console") -> list[tuple[str, str]]:
        """Shown under the prompt: each a kind, styled by `look.LINE_STYLES`, and its text."""
        return []

    def above(self, console: "Console") -> list[tuple[str, str]]:
        """Like `lines`, but shown over the prompt."""
        return []

    def verdict(self, seq: int) -> tuple[bool | None, str]:
        """Whether the answer with this event number was right, if that is to be shown, and the words that say so."""
        return None, ""

    def mark(self, console: "Console", id: str) -> Piece | None:
        """Shown before an answer in the list of answers."""
        return None

    def caller_words(self, seq: int, text: str) -> str:
        """What the conversation shows for the caller's event with this number."""
        return text

    def beats(self, console: "Console") -> bool:
        """Called at each beat of the metronome while its sound is on. True takes the place of the terminal's bell."""
        return False

    def tick(self, console: "Console") -> bool:
        """Called five times a second. True draws the screen again."""
        return False

    def close(self) -> None:
        """The screen has gone."""
