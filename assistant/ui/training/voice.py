"""The call screen by ear: the caller is heard and not read, and the trainee can ask aloud."""

import time
from typing import TYPE_CHECKING

from assistant.session import ASK, Session, Spoken
from assistant.training.caller import Caller
from assistant.ui.call.commands import Command
from assistant.ui.call.companion import CompanionExtension
from assistant.ui.call.extension import Extension
from assistant.ui.keys import Key
from assistant.voice.headset import Headset
from assistant.voice.reading import Reader
from assistant.voice.speaking import Speaking

if TYPE_CHECKING:
    from assistant.ui.call.console import Console

# A terminal never tells of a key's release. A key that is held repeats, so it is up once the repeats stop.
_RELEASED_SECONDS = 0.3
_TALK = "Read the question aloud: tap the key or hold it. Space does the same, unless it is typing or timing."
_LISTENING = {"listening": "● Listening. Read it out now. Esc cancels.", "recognizing": "Working out what you said…"}


class VoiceExtension(CompanionExtension):
    def __init__(self, session: Session, headset: Headset, keys_from: Extension | None = None) -> None:
        assert isinstance(session.companion, Caller)
        super().__init__(session.companion)
        self._headset, self._keys_from = headset, keys_from
        self._speaking = Speaking(headset, session.companion, session.call)
        self._reader = Reader(headset, session)
        self._pressed_again: float | None = None  # when the talk key last came, if it has come twice
        self._last_press = 0.0
        self._told: dict[str, int] = {}  # each problem, and how many answers had been given when it came
        self._hidden: list[bool] = []  # of each line of the log, as the conversation was last laid out
        self._sound_offered = False

    # Keys.

    def commands(self, console: "Console") -> tuple[Command, ...]:
        return (
            *(self._keys_from.commands(console) if self._keys_from else super().commands(console)),
            Command(("ctrl+l",), "", "Listen again to what the caller said. The caller does not mind.", self._replay),
            Command(("ctrl+y",), "", "Show the caller's words as text, or hide them again.", self._show_text),
            Command(("ctrl+g",), "", _TALK, self._talk),
        )

    def intercept(self, console: "Console", key: Key) -> bool:
        if console.in_menu:
            return False
        if key.name == "space" and self._space_talks(console) and (self._companion.waiting or self._key_is_down()):
            self._talk(console)
            return True
        if key.name == "escape" and self._headset.listening:
            self._reader.forget()
            return True
        bare_enter = key.name == "enter" and self._companion.waiting and not console.field.typed
        if bare_enter and (heard := self._reader.insist()):
            console.say(ASK, *heard)
            return True
        if key.name == "enter":
            self._reader.forget()
        return super().intercept(console, key)

    def _space_talks(self, console: "Console") -> bool:
        return self._reader.possible and not console.field.typed and not console.call.prompt.tool

    def _key_is_down(self) -> bool:
        return bool(self._headset.listening) or time.monotonic() - self._last_press < _RELEASED_SECONDS

    def _talk(self, console: "Console") -> None:
        """A second press is either a tap that ends it or a repeat. Both end when no more come."""
        headset, down = self._headset, self._key_is_down()
        self._last_press = time.monotonic()
        if not self._reader.possible:
            unready = "The microphone is not ready yet." if headset.microphone is None else "This is not read out."
            console.message = headset.problems[-1] if headset.microphone else unready
        elif headset.listening == "listening":
            if self._pressed_again is None:
                headset.hold()
            self._pressed_again = self._last_press
        elif not down and not console.in_menu:
            self._pressed_again = None
            self._reader.begin()

    def _replay(self, console: "Console") -> None:
        if self._headset.speaks:
            self._reader.forget()
            self._speaking.replay()
        else:
            console.message = self._headset.problems[0]

    def _show_text(self, console: "Console") -> None:
        self._speaking.showing = not self._speaking.showing

    # Time.

    def tick(self, console: "Console") -> bool:
        """A caller who is being read to, or listened to again, does not ask whether anyone is there."""
        headset = self._headset
        changed = headset.poll()
        if self._pressed_again is not None and time.monotonic() - self._pressed_again > _RELEASED_SECONDS:
            self._pressed_again = None
            headset.finish()
        if console.in_menu:
            self._reader.forget()
        if heard := self._reader.result():
            console.say(ASK, *heard)
        if not headset.listening and (not headset.sounding or self._companion.speaking(console.call)):
            changed |= super().tick(console)
        return self._follow(console) or changed or heard is not None

    def _follow(self, console: "Console") -> bool:
        if not self._sound_offered and self._headset.speaker == "":
            self._sound_offered = console.sound = True
        if not (console.sound and console.call.prompt.tool == "metronome"):
            self._headset.beat(0)
        began = self._speaking.follow(console.call.now() + 0.02)
        hidden = [self._speaking.hides(line) for line in self._companion.log]
        if hidden[: len(self._hidden)] != self._hidden:
            console.conversation.lay_out_again()
        self._hidden = hidden
        return began

    def beats(self, console: "Console") -> bool:
        """The clicks start with a flash, and then keep their own time."""
        self._headset.beat(console.call.local.deck.care.metronome_rate)
        return self._headset.speaks

    def close(self) -> None:
        self._headset.quiet()

    # What is shown.

    def above(self, console: "Console") -> list[tuple[str, str]]:
        """It is the first thing drawn after a key, so a line begins to play here and does not wait for the tick."""
        self._follow(console)
        answers = len(console.call.state.said)
        fresh = [words for words in self._headset.problems if self._told.setdefault(words, answers) == answers]
        return [*(("note", words) for words in fresh), *super().above(console)]

    def lines(self, console: "Console") -> list[tuple[str, str]]:
        companion, lines = self._companion, super().lines(console)
        said, key = [line for line in lines if line[0] != "faint"], "Space" if self._space_talks(console) else "Ctrl+G"
        if self._headset.listening in _LISTENING:
            return [*said, ("hint", _LISTENING[self._headset.listening])]
        if self._reader.trouble and companion.waiting:
            return [*said, ("note", self._reader.trouble), ("faint", f"{key} tries again. Enter asks it anyway.")]
        unasked = bool(companion.cue) or (companion.waiting and not companion.asked)
        if self._reader.possible and unasked and not companion.speaking(console.call):
            enter = "" if len(console.call.prompt.choices) == 1 and not companion.cue else " Or Enter asks it for you."
            return [*said, ("faint", f"Tap or hold {key}, and read it {'back' if companion.cue else 'out'}.{enter}")]
        if any(self._hidden[companion.recent :]):
            hints = [words for kind, words in lines if kind == "faint" and words != "…"]
            return [*said, ("faint", " ".join([*hints, "Ctrl+L replays. Ctrl+Y shows the words."]))]
        return lines

    def shown(self, line: Spoken, now: float) -> str:
        return self._speaking.shown(line) if self._speaking.hides(line) else super().shown(line, now)

    def caller_words(self, seq: int, text: str) -> str:
        line = next((line for line in reversed(self._companion.log) if line.seq < seq and line.text == text), None)
        return self._speaking.shown(line) if line and self._speaking.hides(line) else text
