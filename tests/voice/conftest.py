import subprocess
import sys
import time
from pathlib import Path

import pytest

from assistant.voice import headset as headset_module
from assistant.voice.headset import Headset


class Booth:
    """Real audio processes, and a synthetic trainee to speak into them."""

    def __init__(self, folder, monkeypatch):
        self.file, self._monkeypatch, self._headsets = folder / "microphone.wav", monkeypatch, []

    def wire(self, *missing):
        self.run([sys.executable, str(Path(__file__).with_name("stand_in.py")), str(self.file), *missing])

    def run(self, command):
        self._monkeypatch.setattr(headset_module, "COMMAND", command)

    def headset(self):
        self._headsets.append(headset := Headset())
        self.until(headset, lambda: headset.started)
        return headset

    def speak(self, words, voice="rms"):
        subprocess.run(["flite", "-voice", voice, "-t", words, "-o", self.file], check=True)

    @staticmethod
    def until(headset, reached):
        give_up = time.monotonic() + 60
        while not reached():
            assert time.monotonic() < give_up
            time.sleep(0.02)
            headset.poll()

    def close(self):
        for headset in self._headsets:
            headset.close()


@pytest.fixture
def booth(tmp_path, monkeypatch):
    booth = Booth(tmp_path, monkeypatch)
    booth.wire()
    yield booth
    booth.close()
