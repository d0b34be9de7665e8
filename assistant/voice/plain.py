"""The plain dialogue by ear."""

import time
from collections.abc import Iterator, Sequence

from assistant.call.events import Event
from assistant.dialogue import plain
from assistant.dialogue.companion import CallerLines
from assistant.dialogue.lines import Lines
from assistant.errors import EmdError
from assistant.session import ASK, Session, Spoken
from assistant.training.caller import Caller
from assistant.voice.headset import Headset
from assistant.voice.reading import Reader
from assistant.voice.speaking import Speaking

_POLL_SECONDS = 0.05


def introduction(headset: Headset) -> list[str]:
    """Waits for the headset to start, since a line that has been printed cannot be changed."""
    while not headset.started:
        time.sleep(_POLL_SECONDS)
        headset.poll()
    ear = "/replay plays the caller again, /text shows or hides the words, and /beat stops or starts the metronome."
    talk = "/talk listens while you read the question aloud."
    return [*headset.problems, *[ear] * headset.speaks, *[talk] * headset.listens]


def take_call(session: Session, lines: Lines, headset: Headset) -> bool:
    try:
        return plain.take_call(session, lines, SpokenLines(session, headset))
    finally:
        headset.quiet()


class SpokenLines(CallerLines):
    """A line that turns out not to have been heard is printed at the next turn."""

    def __init__(self, session: Session, headset: Headset) -> None:
        assert isinstance(session.companion, Caller)
        super().__init__(session, session.companion)
        self._headset, self._told = headset, headset.problems
        self._speaking = Speaking(headset, session.companion, session.call)
        self._reader = Reader(headset, session)
        self._hidden: list[Spoken] = []
        self._muted = False

    def before_events(self, events: Sequence[Event]) -> Iterator[str]:
        yield from self._catch_up()
        yield from super().before_events(events)

    def before_prompt(self) -> Iterator[str]:
        yield from self._catch_up()
        yield from super().before_prompt()

    def printed(self, line: Spoken) -> str:
        if not self._speaking.hides(line):
            return super().printed(line)
        self._hidden.append(line)
        return super().printed(line._replace(text=self._speaking.shown(line)))

    def command(self, word: str) -> list[Event] | None:
        self._headset.poll()
        if word == "/talk":
            return self._talk()
        if not word and self._companion.waiting and (heard := self._reader.insist()):
            return self._session.say(ASK, *heard)
        if word in ("/replay", "/beat") and not self._headset.speaks:
            raise EmdError(self._headset.problems[0])
        if word == "/replay":
            self._speaking.replay()
        elif word == "/text":
            self._speaking.showing = not self._speaking.showing
            self._hidden = [line for line in self._hidden if line in self._companion.log[self._companion.recent :]]
        elif word == "/beat":
            self._muted = not self._muted
        else:
            return None
        return []

    def _talk(self) -> list[Event]:
        if not self._reader.possible:
            raise EmdError(self._headset.problems[-1] if self._headset.microphone else "This is not read out.")
        self._reader.begin()
        print("  Listening. Read it out now.", flush=True)
        while self._headset.listening:
            time.sleep(_POLL_SECONDS)
            self._headset.poll()
            if heard := self._reader.result():
                return self._session.say(ASK, *heard)
        raise EmdError(f"{self._reader.trouble} Try /talk again, or press Enter to ask it anyway.".lstrip())

    def _catch_up(self) -> Iterator[str]:
        headset, call = self._headset, self._session.call
        headset.poll()
        self._speaking.follow(None)
        beating = call.prompt.tool == "metronome" and not (self._muted or call.closed)
        headset.beat(call.local.deck.care.metronome_rate * beating)
        yield from (f"  ! {words}" for words in headset.problems if words not in self._told)
        hidden, self._hidden, self._told = self._hidden, [], headset.problems
        for line in hidden:
            words = self.printed(line)
            if not self._speaking.hides(line):
                yield words
