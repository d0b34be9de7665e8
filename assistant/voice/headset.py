"""The program's end of the audio process. No method waits for it."""

import json
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from queue import SimpleQueue
from threading import Thread
from typing import Any, Literal

from assistant.voice.messages import PROBLEMS, Speech

COMMAND: Sequence[str] = (sys.executable, "-P", "-m", "assistant.voice.audio")
_HUNG_SECONDS = 20

Listening = Literal["", "listening", "recognizing", "heard", "dead"]


class Headset:
    """Its state follows the process's reports, at each `poll`."""

    def __init__(self) -> None:
        self.speaker: str | None = None  # None while it starts, then its problem, or empty
        self.microphone: str | None = None
        self.listening: Listening = ""
        self.heard = ""
        self.sounding: set[int] = set()  # the lines that are playing, or waiting to
        self.played: set[int] = set()  # and those that were played to their end
        self._numbers = count(1)
        self._listen_number = self._beat = 0
        self._orders: SimpleQueue[list[Any] | None] = SimpleQueue()
        self._reports: SimpleQueue[list[Any]] = SimpleQueue()
        self._last_report = time.monotonic()
        Thread(target=self._run, args=(COMMAND,), daemon=True).start()

    @property
    def speaks(self) -> bool:
        """Lines can be given to it while it starts. If it then fails, they come back unplayed."""
        return not self.speaker

    @property
    def listens(self) -> bool:
        return self.microphone == ""

    @property
    def started(self) -> bool:
        return self.speaker is not None and self.microphone is not None

    @property
    def problems(self) -> list[str]:
        return [PROBLEMS[name] for name in dict.fromkeys((self.speaker, self.microphone)) if name]

    def say(self, speech: Speech) -> int:
        number = next(self._numbers)
        if self.speaks:
            self.sounding.add(number)
            self._orders.put(["say", number, speech])
        return number

    def hush(self) -> None:
        if self.sounding:
            self.sounding.clear()
            self._orders.put(["hush"])

    def beat(self, a_minute: int) -> None:
        """0 stops the metronome."""
        if a_minute != self._beat:
            self._beat = a_minute
            self._orders.put(["beat", a_minute])

    def listen(self, written: str) -> None:
        """Until a pause, which is longer for a text of several sentences."""
        self.hush()
        self.listening, self.heard, self._listen_number = "listening", "", next(self._numbers)
        self._orders.put(["listen", self._listen_number, 1.4 if ". " in written or "? " in written else 0.8])

    def hold(self) -> None:
        """Until `finish`, whatever the pauses."""
        self._orders.put(["hold"])

    def finish(self) -> None:
        self._orders.put(["finish"])

    def cancel(self) -> None:
        if self.listening:
            self.listening, self._listen_number = "", 0
            self._orders.put(["cancel"])

    def quiet(self) -> None:
        """A call is over."""
        self.hush()
        self.cancel()
        self.beat(0)

    def close(self) -> None:
        self._orders.put(None)

    def poll(self) -> bool:
        """True if anything has changed."""
        changed = False
        while not self._reports.empty():
            self._take(*self._reports.get())
            changed = True
        if time.monotonic() - self._last_report > _HUNG_SECONDS and not (self.speaker and self.microphone):
            self._take("ended")
            self.close()
            changed = True
        return changed

    def _take(self, name: str, *values: Any) -> None:
        if name == "speaker":
            self.speaker = self.speaker or values[0]
            self.microphone = "no_extra" if values[0] == "no_extra" else self.microphone
        elif name == "microphone":
            self.microphone = self.microphone or values[0]
        elif name == "ended":
            self.speaker, self.microphone = self.speaker or "stopped", self.microphone or "stopped"
        elif name in ("played", "unplayed"):
            self.sounding.discard(values[0])
            self.played.update(values if name == "played" else ())
        elif values[0] == self._listen_number:
            self.listening = "recognizing" if name == "recognizing" else "dead" if name == "dead" else "heard"
            self.heard = "".join(values[1:])
        if self.speaker:
            self.sounding.clear()
        if self.microphone:
            self.cancel()

    def _run(self, command: Sequence[str]) -> None:
        """In a session of its own, so that the terminal's Ctrl+C is not for it."""
        pipe = subprocess.PIPE
        with (
            suppress(OSError, ValueError),
            subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, encoding="utf-8", start_new_session=True
            ) as process,
        ):
            Thread(target=self._write, args=(process,), daemon=True).start()
            for line in process.stdout or ():
                self._last_report = time.monotonic()
                if line.startswith('["') and (report := json.loads(line)) != ["alive"]:
                    self._reports.put(report)
        self._reports.put(["ended"])

    def _write(self, process: "subprocess.Popen[str]") -> None:
        assert process.stdin
        with suppress(OSError, ValueError), process.stdin:
            while (order := self._orders.get()) is not None:
                print(json.dumps(order), file=process.stdin, flush=True)
        try:
            process.wait(5)
        except subprocess.TimeoutExpired:
            process.kill()
