"""A trainee reading a prompt aloud."""

from typing import NamedTuple

from assistant.session import Session
from assistant.training.phone import speaking_time
from assistant.training.phrasebook import phrasebook
from assistant.voice.headset import Headset
from assistant.voice.matching import Reading, judge


class Heard(NamedTuple):
    words: str
    as_written: bool
    delay: float  # seconds since the first try began, less what reading the words once takes


class Reader:
    def __init__(self, headset: Headset, session: Session) -> None:
        self._headset, self._session = headset, session
        self._for = self._open_words()
        self.trouble = ""  # why the last try was not taken
        self._missed = ""  # and what was heard in it
        self._began: float | None = None  # the first of the tries, on the call's clock

    @property
    def possible(self) -> bool:
        companion, call = self._session.companion, self._session.call
        return bool(self._headset.listens and companion and not call.closed and (companion.cue or call.prompt.aloud))

    def begin(self) -> None:
        began = self._began if self._for == self._open_words() else None
        self.forget()
        self._began = self._session.call.now() if began is None else began
        self._headset.listen(self._for[1])

    def forget(self) -> None:
        self._headset.cancel()
        self._for, self.trouble, self._missed, self._began = self._open_words(), "", "", None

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
            return self._taken(words, reading is Reading.AS_WRITTEN)
        self._missed = words
        if state == "dead":
            self.trouble = "The microphone gave no sound. Is it muted, or not allowed for this terminal?"
        else:
            self.trouble = f'That sounded like "{words}"' if words else "Nothing was heard."
        return None

    def insist(self) -> Heard | None:
        """The trainee asks by key what was just not recognized."""
        missed = self._missed if self._for == self._open_words() else ""
        return self._taken(missed, False) if missed else None

    def _taken(self, words: str, as_written: bool) -> Heard:
        call = self._session.call
        reading = speaking_time(self._for[1], phrasebook(call.agency.deck).moods.dispatcher_words_a_minute)
        delay = 0.0 if self._began is None else max(call.now() - self._began - reading, 0.0)
        self.forget()
        return Heard(words, as_written, delay)

    def _open_words(self) -> tuple[str, str]:
        companion, prompt = self._session.companion, self._session.call.prompt
        return prompt.id, (companion and companion.cue) or prompt.text
