"""What passes between the program and its audio process: one JSON list to a line, of a name and its values.

To the process: say NUMBER SPEECH, hush, beat A_MINUTE, listen NUMBER PAUSE, hold, finish, cancel.
From it: speaker PROBLEM, microphone PROBLEM, played NUMBER, unplayed NUMBER, recognizing NUMBER, heard NUMBER WORDS,
dead NUMBER, alive. A problem is a key of `PROBLEMS`, or empty for a device that is ready.
"""

import sys
from typing import NamedTuple


class Speech(NamedTuple):
    text: str
    person: str = ""  # anything: the same person always has the same voice
    sex: str = ""
    child: bool = False
    words_a_minute: float = 175
    strain: int = 0  # raises the pitch, on a scale of 100


_IN_TEXT = "The caller's words are shown as text."
_BY_KEY = "Enter asks the question."
_GET_VOICES = {
    "win32": "Add an English one in Settings, under Speech.",
    "darwin": "Add an English one in System Settings, under Accessibility.",
}.get(sys.platform, "Install espeak-ng, as with: sudo apt install espeak-ng.")
_GET_EXTRA = 'In the project\'s folder, run: pip install ".[voice]"'

PROBLEMS = {
    "no_extra": f"Voice is not installed. {_IN_TEXT} {_GET_EXTRA}",
    "no_voices": f"This computer has no voice to speak with. {_GET_VOICES} {_IN_TEXT}",
    "no_speaker": f"No speaker was found. Connect one or a headset, and turn voice on again. {_IN_TEXT}",
    "stopped": f"The sound has stopped working. Check the speaker, and turn voice on again. {_IN_TEXT}",
    "no_recognizer": f"The speech recognizer could not be loaded. {_BY_KEY} {_GET_EXTRA}",
    "no_microphone": f"No microphone was found. Connect one or allow its use, and turn voice on again. {_BY_KEY}",
}
