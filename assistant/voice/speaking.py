"""One call's caller, aloud: who sounds how, and which lines need no text because they were heard."""

import re
from random import Random

from assistant.call.engine import Call
from assistant.session import Spoken
from assistant.training.caller import Caller
from assistant.training.phone import CALLER
from assistant.training.phrasebook import phrasebook
from assistant.voice.headset import Headset
from assistant.voice.messages import Speech

_CHILD = "child"  # a kind of caller
_PACE = 0.9  # of a mood's words a minute: a synthetic voice is harder to follow than a person
_MOST_REPLAYED = 3  # lines, except of a location, which comes in parts
_ASIDE = re.compile(r"\([^()]*\)")
_DIGIT_BY_DIGIT = re.compile(r"\b(?:\d{3}-)+\d{4}\b|\b\d{2,}(?!00)\d\d\b")
_SPELLED = re.compile(r"\b[A-Z](?:-[A-Z]){2,}\b")


def pronounceable(text: str) -> str:
    """Phone numbers, long house numbers and spellings, as a person would give them."""
    text = _DIGIT_BY_DIGIT.sub(lambda found: " ".join(found[0]).replace(" -", ","), text)
    return _SPELLED.sub(lambda found: found[0].replace("-", ", "), text)


class Speaking:
    """A line's text is hidden only while it is still to be played, or once it has been played to its end."""

    def __init__(self, headset: Headset, caller: Caller, call: Call) -> None:
        self._headset, self._caller = headset, caller
        self._sounds = phrasebook(call.agency.deck).moods.sounds
        self._next = caller.recent  # in the log. Anything earlier was said before the call was resumed
        self._numbers: dict[Spoken, list[int]] = {}  # the headset's, for each time that a line was played
        self._latest = 0  # in the log, the last line that was given to the headset
        self._waited = caller.waited
        self.showing = False  # the trainee has asked for the text

    def follow(self, now: float | None) -> bool:
        """Plays the lines that have begun by `now`, or else all of them. True if there were any."""
        caller, first = self._caller, self._next
        if caller.waited != self._waited or caller.recent > self._latest:  # the trainee has gone on
            self._headset.hush()
        self._waited = caller.waited
        for line in caller.log[first:]:
            if now is not None and line.begins > now:
                break
            skipped = now is not None and line.seconds > 0 and line.begins + line.seconds <= now
            if not skipped and self._next >= caller.recent and self._play(line):
                self._latest = self._next
            self._next += 1
        return self._next > first

    def replay(self) -> None:
        """What was said to the open prompt, or else the last thing that was."""
        caller = self._caller
        lines = [(place, line) for place, line in enumerate(caller.log[: self._next]) if _is_speech(line)]
        lately = [line for place, line in lines if place >= min(caller.recent, caller.opened)]
        self._headset.hush()
        for line in lately[0 if caller.at_location else -_MOST_REPLAYED :] or [line for _, line in lines[-1:]]:
            self._play(line)
        self._latest = len(caller.log)

    def hides(self, line: Spoken) -> bool:
        headset = self._headset
        if self.showing or not headset.speaks or not _is_speech(line):
            return False
        if line not in self._numbers:
            return line in self._caller.log[self._next :]
        return any(number in headset.sounding or number in headset.played for number in self._numbers[line])

    def shown(self, line: Spoken) -> str:
        """In place of a hidden line. What a voice cannot give, such as '(Sobbing.)', stays."""
        return " ".join([*_ASIDE.findall(line.text), "♪ ♪ ♪"])

    def _play(self, line: Spoken) -> bool:
        if _is_speech(line):
            self._numbers.setdefault(line, []).append(self._headset.say(self._speech(line)))
        return _is_speech(line)

    def _speech(self, line: Spoken) -> Speech:
        scenario, own = self._caller.scenario, line.speaker == CALLER
        person = f"{line.speaker} {self._caller.talk.name} {scenario.title}"
        sex = Random(f"{person} sex").choice(("female", "male"))
        if own and scenario.truth.get("party") == "first":
            sex = scenario.truth.get("sex", sex)
        paces: dict[str, float] = {name: sound.words_a_minute for name, sound in self._sounds.items()}
        strain = round((paces[line.mood] - min(paces.values())) / 2)
        child = own and scenario.caller == _CHILD
        return Speech(pronounceable(line.aloud), person, sex, child, _PACE * paces[line.mood], strain)


def _is_speech(line: Spoken) -> bool:
    return line.kind == "caller" and any(map(str.isalnum, line.aloud))
