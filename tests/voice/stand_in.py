"""The audio process with miniaudio's null back end for a speaker, and a WAV file for a microphone.

Run as: stand_in.py FILE [speaker] [microphone], naming the devices that are missing.
"""

import sys
import wave
from pathlib import Path

import miniaudio

from assistant.voice.audio import RATE
from assistant.voice.audio.devices import Devices
from assistant.voice.audio.service import serve


class StandIns(Devices):
    def play(self, source):
        if "speaker" in sys.argv:
            raise miniaudio.MiniaudioError("failed to init device")
        super().play(source)

    def record(self, sink):
        """With no file, the null back end's own microphone, which gives silence."""
        if "microphone" in sys.argv:
            raise miniaudio.MiniaudioError("failed to init device")
        if not Path(sys.argv[1]).exists():
            super().record(sink)
            return
        with wave.open(sys.argv[1]) as file:
            sink(file.readframes(file.getnframes()) + bytes(4 * RATE))


serve(StandIns([miniaudio.Backend.NULL]))
