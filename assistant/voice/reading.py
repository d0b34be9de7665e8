"""A trainee reading a prompt aloud."""

from typing import NamedTuple

from assistant.session import Session
from assistant.voice.headset import Headset
from assistant.voice.matching import Reading, judge


class Heard(NamedTuple):
    words: str
    as_written: bool


class Reader:
    def __init__(self, headset: Headset, session: Session) -> None:
        self._headset, self._session = headset, session
        self._for = self._open_words()
        self.trouble = ""  # why the last try was not taken
        self.missed = ""  # and what was heard in it

    @property
    def possible(self) -> bool:
        companion, call = self._session.companion, self._session.call
        return bool(self._headset.listens and companion and not call.closed and (companion.cue or call.prompt.aloud))

    def begin(self) -> None:
        self.forget()
        self._headset.listen(self._for[1])

    def forget(self) -> None:
        self._headset.cancel()
        self._for, self.trouble, self.missed = self._open_words(), "", ""

    def result(self) -> Heard | None:
        """Once, when the open prompt has been recognized. Words that were meant for an earlier one are dropped."""
        if self._for != self._open_words():
            self.forget()
        state, words = self._headset.listening, self._headset.heard
        if state not in ("heard", "dead"):
            return None
        self._headset.cancel()
        reading = judge(words, self._for[1], self._session.call.prompt.lead)
        if reading is not Reading.OTHER:
            return Heard(words, reading is Reading.AS_WRITTEN)
        self.missed = words
        if state == "dead":
            self.trouble = "The microphone gave no sound. Is it muted, or not allowed for this terminal?"
        else:
            self.trouble = f'That sounded like "{words}"' if words else "Nothing was heard."
        return None

    def _open_words(self) -> tuple[str, str]:
        companion, prompt = self._session.companion, self._session.call.prompt
        return prompt.id, (companion and companion.cue) or prompt.text
