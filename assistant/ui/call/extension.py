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
    """As it stands, this shows a session's companion, if it has one, and lets F9 ask again."""

    def commands(self, console: "Console") -> tuple[Command, ...]:
        """Keys to add to the bar and the help. One that has a built-in command's first key takes its place."""
        again = Command(("f9", "ctrl+a"), "Again", "Ask the caller again.", lambda at: at.session.ask_again())
        return (again,) if console.session.companion else ()

    def intercept(self, console: "Console", key: Key) -> bool:
        """Sees each key that is no command's, before the open prompt or menu does. True takes the key."""
        return False

    def title(self, console: "Console") -> str:
        companion = console.session.companion
        return companion.title if companion else console.call.agency.name

    def wording(self, console: "Console") -> str:
        """The open prompt's text."""
        return console.call.prompt.text

    def lines(self, console: "Console") -> list[tuple[str, str]]:
        """Shown under the prompt: each a kind, styled by `look.LINE_STYLES`, and its text."""
        return console.session.companion.lines if console.session.companion else []

    def mark(self, console: "Console", id: str) -> Piece | None:
        """Shown before an answer in the list of answers."""
        return None

    def tick(self, console: "Console") -> bool:
        """Called five times a second. True draws the screen again."""
        return False

    def close(self) -> None:
        """The screen has gone."""
