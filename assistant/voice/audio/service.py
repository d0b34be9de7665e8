"""The audio process's loop. `messages` lists what it is told and what it reports."""

import json
import os
import sys
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import TYPE_CHECKING, Any, NoReturn

from assistant.voice.audio.recording import Recording
from assistant.voice.messages import Speech

if TYPE_CHECKING:
    from assistant.voice.audio.devices import Devices

_TURN_SECONDS = 0.05
_STALLED_SECONDS = 3  # with no sound from an open microphone

Reports = SimpleQueue[list[Any]]


class Service:
    """Whatever a voice or a driver raises is reported as a device that does not work."""

    def __init__(self, reports: Reports, devices: "Devices | None") -> None:
        from assistant.voice.audio.devices import Devices, Mixer
        from assistant.voice.audio.voices import Voices

        self._reports, self._devices = reports, devices or Devices()
        self._mixer = Mixer(lambda number: self._report("played", number))
        self._recording: tuple[int, Recording] | None = None
        self._captured: SimpleQueue[bytes] = SimpleQueue()
        self._to_recognize: SimpleQueue[tuple[int, Recording]] = SimpleQueue()
        self._last_captured = self._last_alive = 0.0
        self._beat = 0
        problem = "no_voices"
        with suppress(Exception):
            self._voices, problem = Voices(), "no_speaker"
            self._devices.play(self._mixer.take)
            problem = ""
        self._speaking = not problem
        self._report("speaker", problem)
        if self._open_microphone():
            self._devices.stop_recording()
            Thread(target=self._recognize, daemon=True).start()

    def _report(self, *message: object) -> None:
        self._reports.put(list(message))

    def say(self, number: int, speech: list[Any]) -> None:
        try:
            self._mixer.add(number, self._voices.sound_of(Speech(*speech)))
        except Exception:
            self._report("unplayed", number)

    def hush(self) -> None:
        self._mixer.hush()

    def beat(self, a_minute: int) -> None:
        self._beat = a_minute
        self._mixer.beat(0 if self._recording else a_minute)  # or the microphone would hear it

    def listen(self, number: int, pause: float) -> None:
        self.cancel()
        if self._open_microphone():
            self._recording, self._last_captured = (number, Recording(pause)), time.monotonic()
            self._mixer.beat(0)

    def hold(self) -> None:
        if self._recording:
            self._recording[1].held = True

    def finish(self) -> None:
        if recording := self._recording:
            self._take_captured(recording[1])
            self.cancel()
            self._report("recognizing", recording[0])
            self._to_recognize.put(recording)

    def cancel(self) -> None:
        if self._recording:
            self._devices.stop_recording()
            self._recording, self._captured = None, SimpleQueue()
            self._mixer.beat(self._beat)

    def look_around(self) -> None:
        now = time.monotonic()
        if self._recording:
            self._take_captured(self._recording[1])
            if self._recording[1].over or now - self._last_captured > _STALLED_SECONDS:
                self.finish()
        if self._speaking and self._devices.speaker_stalled:
            self._speaking = False
            self._report("speaker", "stopped")
        if now - self._last_alive > 1:
            self._last_alive = now
            self._report("alive")

    def _open_microphone(self) -> bool:
        self._captured = SimpleQueue()
        try:
            self._devices.record(self._captured.put)
        except Exception:
            self._report("microphone", "no_microphone")
            return False
        return True

    def _take_captured(self, recording: Recording) -> None:
        while not self._captured.empty():
            recording.add(self._captured.get())
            self._last_captured = time.monotonic()

    def _recognize(self) -> None:
        with suppress(Exception):
            from assistant.voice.audio.recognizer import Recognizer

            recognizer = Recognizer()
            self._report("microphone", "")
            while True:
                number, recording = self._to_recognize.get()
                if recording.dead:
                    self._report("dead", number)
                else:
                    self._report("heard", number, recognizer.words_in(recording.speech()))
                del recording
        self._report("microphone", "no_recognizer")


def serve(devices: "Devices | None" = None) -> NoReturn:
    """Until standard input ends, which it does however the program ends."""
    output = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)  # the libraries print
    reports, orders = Reports(), SimpleQueue[list[Any] | None]()

    def write() -> None:
        with suppress(OSError):
            while True:
                print(json.dumps(reports.get()), file=output, flush=True)

    def read() -> None:
        for line in sys.stdin:
            orders.put(json.loads(line))
        orders.put(None)
        time.sleep(2)  # for a line in the making, whose file is then deleted
        os._exit(0)

    Thread(target=write, daemon=True).start()
    try:
        service = Service(reports, devices)
    except ImportError:
        reports.put(["speaker", "no_extra"])
        sys.stdin.read()
        os._exit(0)
    Thread(target=read, daemon=True).start()  # only now: on Windows, a read in progress holds up loading a library
    while True:
        with suppress(Empty):
            if (order := orders.get(timeout=_TURN_SECONDS)) is None:
                os._exit(0)  # a device's thread can hold up a tidy exit
            getattr(service, order[0])(*order[1:])
        service.look_around()
