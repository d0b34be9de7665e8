"""The call screen during an attempt, where leaving has a price."""

from typing import TYPE_CHECKING

from assistant.call.inputs import Input
from assistant.classroom.taking import OpenAttempt
from assistant.session import Session
from assistant.ui.call import dialogs
from assistant.ui.call.commands import COMMANDS, Command
from assistant.ui.call.companion import CompanionExtension
from assistant.ui.call.screen import CallScreen
from assistant.ui.keys import Key

if TYPE_CHECKING:
    from assistant.ui.call.console import Console
    from assistant.voice.headset import Headset

_END_KEY = "f8"
_ABANDON = "abandon"
_PRICE = "That ends the attempt, which is marked as it stands."


class _AttemptKeys(CompanionExtension):
    """A call of an attempt cannot be left open."""

    def __init__(self, session: Session, attempt: OpenAttempt) -> None:
        assert session.companion
        super().__init__(session.companion)
        self._attempt = attempt

    def commands(self, console: "Console") -> tuple[Command, ...]:
        end = next(command for command in COMMANDS if command.keys[0] == _END_KEY)
        return (*super().commands(console), end._replace(run=self._end))

    def _end(self, console: "Console") -> dialogs.Dialog:
        reasons = [(id, reason.label) for id, reason in console.call.local.deck.entry.close_reasons.items()]
        chosen = yield dialogs.menu(
            "End the call", "Why is the call ending?", [*reasons, (_ABANDON, "Give up the attempt")]
        )
        if chosen != _ABANDON:
            return Input("close", {"reason": chosen})
        if (yield dialogs.menu("Give up", f"{_PRICE} Give up?", [("no", "No, go on"), ("yes", "Yes")])) == "yes":
            self._attempt.abandon(console.session)
        return None


class AttemptCall(CallScreen):
    def __init__(self, session: Session, attempt: OpenAttempt, headset: "Headset | None" = None) -> None:
        extension: CompanionExtension = _AttemptKeys(session, attempt)
        if headset:
            from assistant.ui.training.voice import VoiceExtension

            extension = VoiceExtension(session, headset, keys_from=extension)
        super().__init__(session, extension=extension)
        self._attempt, self._warned = attempt, False

    def press(self, key: Key) -> None:
        self._warned = False
        super().press(key)

    def may_quit(self) -> bool:
        if self._warned:
            self._attempt.abandon(self.console.session)
            return True
        self._warned = True
        self.console.message = f"Press that key again to quit. {_PRICE}"
        self.draw()
        return False
