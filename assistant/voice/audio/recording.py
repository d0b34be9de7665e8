"""What the microphone has picked up since the key was pressed, and where the speech is in it."""

from array import array
from math import sqrt

from assistant.voice.audio import RATE

_FRAME = RATE // 50  # samples whose loudness is taken together
_QUIETEST_SPEECH = 100  # of 32,767
_OVER_NOISE = 2.5  # times as loud as the room
_SHORTEST_SOUND = 4  # frames in a row. A key's click is shorter
_MARGIN = 15  # frames kept on each side of the speech
_SECONDS_TO_BEGIN = 6
_LONGEST_SECONDS = 60


class Recording:
    def __init__(self, pause: float) -> None:
        """Speech is over after `pause` seconds of quiet."""
        self.held = False  # the key is down, so no pause ends it
        self._pause = pause
        self._sound = array("h")
        self._levels: list[float] = []

    def add(self, sound: bytes) -> None:
        self._sound.frombytes(sound)
        for start in range(len(self._levels) * _FRAME, len(self._sound) - _FRAME + 1, _FRAME):
            frame = self._sound[start : start + _FRAME]
            mean = sum(frame) / _FRAME  # a cheap microphone's silence is not at zero
            self._levels.append(sqrt(sum((sample - mean) ** 2 for sample in frame) / _FRAME))

    @property
    def over(self) -> bool:
        seconds = len(self._sound) / RATE
        if self.held or seconds >= _LONGEST_SECONDS:
            return seconds >= _LONGEST_SECONDS
        spoken = self._spoken_frames()
        return seconds - spoken[-1] * _FRAME / RATE >= self._pause if spoken else seconds >= _SECONDS_TO_BEGIN

    @property
    def dead(self) -> bool:
        """Not even a room's noise came, as from a microphone that is muted or not allowed."""
        return not any(self._levels)

    def speech(self) -> "array[int]":
        """Empty if nobody spoke."""
        spoken = self._spoken_frames()
        if not spoken:
            return array("h")
        return self._sound[max(spoken[0] - _SHORTEST_SOUND - _MARGIN, 0) * _FRAME : (spoken[-1] + _MARGIN) * _FRAME]

    def _spoken_frames(self) -> list[int]:
        levels = self._levels[:]
        noise = sorted(levels)[len(levels) // 10] if levels else 0
        least, run, spoken = max(_QUIETEST_SPEECH, _OVER_NOISE * noise), 0, []
        for number, level in enumerate(levels):
            run = run + 1 if level >= least else 0
            if run >= _SHORTEST_SOUND:
                spoken.append(number)
        return spoken
