"""The line between the caller and the dispatcher: what has been said on it, and the time that took."""

import re
from typing import Unpack

from assistant.call.engine import Call
from assistant.call.event_data import CallerData, TruthData
from assistant.call.events import CallerSpoke, TruthStated
from assistant.session import Spoken
from assistant.training.mood import Mood

CALLER = "caller"
_TURNAROUND = 0.3  # seconds between one speaker and the next
_ASIDE = re.compile(r"\([^()]*\)")


def speaking_time(text: str, words_a_minute: float) -> float:
    """A digit, or a letter that is spelled out, takes about as long as a word."""
    words = len(re.findall(r"\d|[^\W\d]+(?:['’]\w+)?", text))
    return round(_TURNAROUND + 60 * words / words_a_minute, 1)


class Phone:
    """In a quick drill speech takes no time, and only a slow caller's pauses go on the clock."""

    def __init__(self, mood: Mood, quick: bool) -> None:
        self._mood, self._quick = mood, quick
        self.call: Call | None = None  # whose transcript takes the caller's words, if any does
        self.log: list[Spoken] = []
        self.seq, self.now = 0, 0.0  # of the input that is being taken
        self.last_surprise = -1  # where in the log the caller last did anything but answer
        self.free_at = 0.0  # when the last line ends
        self.skipped = 0.0  # seconds that were not waited out, which the call's clock adds

    def caller_says(self, words: str, speaker: str = CALLER, aloud: str = "", **data: Unpack[CallerData]) -> None:
        """`data` is for the transcript. Its `pause` comes before the words."""
        mood, pause = self._mood.name if speaker == CALLER else "calm", data.get("pause", 0.0)
        if pause:
            self.note(f"{pause:g} seconds go by.")
            self.skipped += pause * self._quick
            self.hold(pause)
        if data.get("kind") not in ("reply", "acknowledgment", "remark"):
            self.last_surprise = len(self.log)
        aloud = " ".join(_ASIDE.sub("", aloud or words).split())
        seconds = 0.0 if self._quick else speaking_time(words, self._mood.sound.words_a_minute)
        self.log.append(Spoken(CALLER, words, self.seq, self.hold(seconds), seconds, speaker, mood, aloud))
        data["mood"] = mood
        self.record(words, **data)

    def dispatcher_says(self, words: str, seconds: float, since: float | None = None) -> None:
        """With `since`, the words have been on view from then, and may have been read out already."""
        begins = max(self.now if since is None else since, self.free_at)
        if since is None:
            self.log.append(Spoken("you", words, self.seq, begins, seconds, aloud=words))
        self.free_at = max(begins + seconds, self.now)

    def hold(self, seconds: float) -> float:
        """Keep the line busy for this long. Gives the moment at which that begins."""
        begins = max(self.now, self.free_at)
        self.free_at = begins + seconds * (not self._quick)
        return begins

    def note(self, text: str, kind: str = "note") -> None:
        self.log.append(Spoken(kind, text, self.seq, max(self.now, self.free_at)))

    def record(self, words: str, **data: Unpack[CallerData]) -> None:
        if self.call:
            said: CallerData = {"id": "", "text": words, **data}
            self.call.record(CallerSpoke, said)

    def record_truth(self, data: TruthData) -> None:
        if self.call:
            self.call.record(TruthStated, data)
