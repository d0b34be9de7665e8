"""The system's voices, through pyttsx3."""

import re
import tempfile
from array import array
from pathlib import Path
from random import Random
from typing import Any

import miniaudio
import pyttsx3

from assistant.voice.audio import RATE
from assistant.voice.messages import Speech

_ESPEAK_ACCENT = "gmw/en-us"
_ESPEAK_VARIANTS = {"male": ("m1", "m2", "m3", "m4", "m7"), "female": ("f1", "f2", "f3", "f4", "f5")}
_ESPEAK_PITCH, _ESPEAK_CHILD = 50, 35  # of 100; and what is added for a child
_NOVELTIES = "com.apple.speech.synthesis.voice."  # on a Mac, these sing, bleat and ring
_ENGLISH = re.compile(r"(?<![a-z])en[-_]|english", re.IGNORECASE)


class Voices:
    def __init__(self) -> None:
        """Raises if the system cannot speak."""
        self._engine = pyttsx3.init()
        installed = self._engine.getProperty("voices")
        self._espeak = any(voice.id == _ESPEAK_ACCENT for voice in installed)
        variants = [(f"{_ESPEAK_ACCENT}+{name}", sex) for sex, names in _ESPEAK_VARIANTS.items() for name in names]
        self._voices = variants if self._espeak else english_voices(installed)
        self.sound_of(Speech("Ready."))

    def sound_of(self, speech: Speech) -> "array[int]":
        sex = "female" if speech.child else speech.sex
        fitting = [id for id, its_sex in self._voices if its_sex == sex] or [id for id, _ in self._voices]
        random = Random(speech.person)
        self._engine.proxy.setBusy(False)  # so that each setting is made at once
        self._engine.setProperty("voice", random.choice(fitting))
        self._engine.setProperty("rate", round(speech.words_a_minute))
        if self._espeak:  # the others have no pitch to set
            pitch = _ESPEAK_PITCH + random.randint(-8, 8) + _ESPEAK_CHILD * speech.child + speech.strain
            self._engine.setProperty("pitch", min(pitch, 99))
        self._wait_for_espeak()
        self._engine.proxy.setBusy(True)  # or, after its first line, it ends its loop before that has begun
        with tempfile.TemporaryDirectory(prefix="emd-") as folder:  # pyttsx3 gives its sound only as a file
            path = Path(folder) / "line.wav"
            self._engine.save_to_file(speech.text, str(path))
            self._engine.runAndWait()
            self._wait_for_espeak()
            sound: array[int] = miniaudio.decode(path.read_bytes(), nchannels=1, sample_rate=RATE).samples
        if not any(sound):
            raise ValueError("The voice made no sound.")
        return sound

    def _wait_for_espeak(self) -> None:
        """It works in a thread that pyttsx3 does not wait for, which loses settings and puts lines in wrong files."""
        if self._espeak:
            from pyttsx3.drivers import _espeak

            _espeak.Synchronize()


def english_voices(installed: list[Any]) -> list[tuple[str, str]]:
    """The id and the sex of each. Every system names these in its own way."""
    english = [voice for voice in installed if _ENGLISH.search(f"{voice.id} {voice.name} {voice.languages}")]
    plain = [voice for voice in english if not voice.id.startswith(_NOVELTIES)] or english
    return sorted((voice.id, str(voice.gender).lower().removeprefix("voicegender")) for voice in plain)
