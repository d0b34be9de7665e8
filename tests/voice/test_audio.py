"""Real voices, the mixer, and where speech begins and ends."""

import random
import wave
from array import array
from types import SimpleNamespace

import numpy
import pytest

from assistant.voice.audio import RATE
from assistant.voice.audio.devices import Mixer
from assistant.voice.audio.recording import Recording
from assistant.voice.audio.voices import Voices, english_voices
from assistant.voice.messages import Speech

LINE = "He is on the kitchen floor and he will not wake up."


def noise(seconds, level, seed=1):
    draw = random.Random(seed)
    return array("h", (round(draw.gauss(900, level)) for _ in range(int(seconds * RATE))))


def pitch(sound):
    """In cycles a second: the median over its loudest moments, by autocorrelation."""
    moments = numpy.array(sound[: len(sound) // 640 * 640], dtype=float).reshape(-1, 640)
    loudest = sorted(moments, key=lambda moment: abs(moment).sum())[-21:]
    return numpy.median([RATE / (35 + numpy.correlate(x, x, "full")[639 + 35 : 639 + 220].argmax()) for x in loudest])


@pytest.mark.lowest
def test_callers_differ_in_voice_and_moods_in_pace_and_no_file_is_left(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    voices = Voices()
    man, woman = (voices.sound_of(Speech(LINE, "Sam", sex)) for sex in ("male", "female"))
    child = voices.sound_of(Speech(LINE, "Sam", child=True))
    assert pitch(man) * 1.2 < pitch(woman) < pitch(child) / 1.1
    assert len(voices.sound_of(Speech(LINE, "Sam", "male", words_a_minute=215))) < 0.9 * len(man)
    lengths = [len(voices.sound_of(Speech(LINE * times, "Sam", "male"))) / len(man) for times in (12, 1, 12, 1)]
    assert [length > 8 for length in lengths] == [True, False, True, False]  # a slow line is waited for
    assert not list(tmp_path.iterdir())


def test_english_voices_are_found_as_windows_and_a_mac_list_them():
    def voice(id, name, languages, gender):
        return SimpleNamespace(id=id, name=name, languages=languages, gender=gender)

    installed = [
        voice(r"Tokens\TTS_MS_EN-US_ZIRA_11.0", "Microsoft Zira Desktop", [], "Female"),
        voice(r"Tokens\TTS_MS_DE-DE_HEDDA_11.0", "Microsoft Hedda Desktop - German", [], "Female"),
        voice("com.apple.voice.compact.Daniel", "Daniel", ["en_GB"], "VoiceGenderMale"),
        voice("com.apple.speech.synthesis.voice.Bells", "Bells", ["en_US"], "VoiceGenderNeuter"),
    ]
    assert english_voices(installed) == [(installed[0].id, "female"), (installed[2].id, "male")]


def test_the_metronome_keeps_its_rate_under_speech_and_lines_play_in_order():
    played = []
    mixer = Mixer(played.append)
    mixer.beat(110)
    mixer.add(1, array("h", [10] * 1000))
    mixer.add(2, array("h", [20] * 2 * RATE))
    sound = [sample for _ in range(148) for sample in mixer.take(640)]
    loud = [at for at, sample in enumerate(sound) if sample > 5000]
    clicks = [at for at, before in zip(loud, [-RATE, *loud], strict=False) if at - before > 2000]
    assert len(clicks) == 11  # in just under six seconds
    assert 60 * RATE * 10 / (clicks[-1] - clicks[0]) == pytest.approx(110, abs=0.05)
    assert (sound[999], sound[1000], played) == (10, 20, [1, 2])
    mixer.add(3, array("h", [30] * RATE))
    mixer.hush()
    mixer.beat(0)
    assert not any(mixer.take(RATE)) and played == [1, 2]


def test_in_a_noisy_room_a_tap_ends_at_the_pause_after_speech_and_a_held_key_does_not(booth):
    booth.speak("Is he breathing?")
    with wave.open(str(booth.file)) as file:
        words = array("h", file.readframes(file.getnframes()))
    recording = Recording(pause=0.8)
    recording.add(noise(2, 200).tobytes())
    assert not recording.over and not recording.speech()
    recording.add(array("h", map(sum, zip(words, noise(5, 200), strict=False))).tobytes())
    assert not recording.over
    recording.add(noise(1, 200).tobytes())
    assert recording.over and 0.6 < len(recording.speech()) / len(words) < 1.5
    recording.held = True
    assert not recording.over


def test_a_keys_click_is_not_speech_and_a_muted_microphone_is_known():
    room, muted = Recording(0.8), Recording(0.8)
    room.add((noise(1, 30) + noise(0.02, 5000) + noise(5, 30)).tobytes())
    muted.add(bytes(12 * RATE))
    assert room.over and not room.speech() and not room.dead
    assert muted.over and muted.dead
