"""Speech to text, by the small English model that comes inside moonshine-voice."""

from array import array

import moonshine_voice

from assistant.voice.audio import RATE

# Its own search for speech cuts a short question in two, and invents words for the first half.
_OPTIONS = {"vad_threshold": 0, "identify_speakers": "false", "return_audio_data": "false"}


class Recognizer:
    def __init__(self) -> None:
        model = moonshine_voice.get_model_path("tiny-en")
        self._model = moonshine_voice.Transcriber(model, moonshine_voice.ModelArch.TINY, options=_OPTIONS)

    def words_in(self, sound: "array[int]") -> str:
        """It finds words even in silence, so give it only what `Recording.speech` keeps."""
        if not sound:
            return ""
        loudest = max(max(sound), -min(sound), 1)
        found = self._model.transcribe_without_streaming([0.7 * sample / loudest for sample in sound], RATE)
        return " ".join(word for line in found.lines for word in line.text.split())
