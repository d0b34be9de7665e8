"""The speaker and the microphone, through miniaudio."""

import math
import time
from array import array
from collections import deque
from collections.abc import Callable, Generator
from threading import Lock
from typing import Any

import miniaudio

from assistant.voice.audio import RATE

_BUFFER_MS = 40
_STALLED_SECONDS = 3
_CLICK = [round(14_000 * math.sin(2 * math.pi * 1000 * n / RATE) * math.exp(-n / 120)) for n in range(RATE // 25)]


class Mixer:
    """Lines one after another, over the metronome. Its beat is counted in samples, so it never drifts."""

    def __init__(self, played: Callable[[int], None]) -> None:
        self._played = played
        self._lines: deque[tuple[int, array[int]]] = deque()
        self._lock = Lock()
        self._beat_length = self._since_beat = 0  # samples

    def add(self, number: int, sound: "array[int]") -> None:
        with self._lock:
            self._lines.append((number, sound))

    def hush(self) -> None:
        with self._lock:
            self._lines.clear()

    def beat(self, a_minute: int) -> None:
        """0 stops it."""
        with self._lock:
            self._beat_length, self._since_beat = round(60 * RATE / a_minute) if a_minute else 0, 0

    def take(self, count: int) -> "array[int]":
        sound = array("h")
        with self._lock:
            while self._lines and len(sound) < count:
                number, rest = self._lines[0]
                wanted = count - len(sound)
                sound += rest[:wanted]
                del rest[:wanted]
                if not rest:
                    self._lines.popleft()
                    self._played(number)
            sound.frombytes(bytes(sound.itemsize * (count - len(sound))))
            if self._beat_length:
                for place in range(count):
                    if (since := (self._since_beat + place) % self._beat_length) < len(_CLICK):
                        sound[place] = sound[place] // 2 + _CLICK[since]
                self._since_beat += count
        return sound


class Devices:
    """The system's default ones. miniaudio falls back to a null back end, which is no device unless asked for."""

    def __init__(self, backends: list[Any] | None = None) -> None:
        self._backends = backends or [item for item in miniaudio.Backend if item.name not in ("NULL", "CUSTOM")]
        self._speaker: Any = None
        self._microphone: Any = None
        self._last_played = time.monotonic()

    def play(self, source: Callable[[int], "array[int]"]) -> None:
        def feed() -> Generator["array[int]", int, None]:
            count = yield array("h")
            while True:
                self._last_played = time.monotonic()
                count = yield source(count)

        self._speaker = self._start(miniaudio.PlaybackDevice, feed())
        self._last_played = time.monotonic()

    @property
    def speaker_stalled(self) -> bool:
        return time.monotonic() - self._last_played > _STALLED_SECONDS

    def record(self, sink: Callable[[bytes], None]) -> None:
        def drain() -> Generator[None, bytes, None]:
            while True:
                sink(bytes((yield)))

        self._microphone = self._start(miniaudio.CaptureDevice, drain())

    def stop_recording(self) -> None:
        microphone, self._microphone = self._microphone, None
        if microphone:
            microphone.close()

    def _start(self, kind: Any, stream: Generator[Any, Any, None]) -> Any:
        device = kind(nchannels=1, sample_rate=RATE, buffersize_msec=_BUFFER_MS, backends=self._backends)
        next(stream)
        device.start(stream)
        return device
