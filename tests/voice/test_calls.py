"""Calls by ear, through a real audio process, on the screen and in the plain dialogue."""

import asyncio
import subprocess
import sys
import time

import pytest

from assistant.agency.load import load_agency
from assistant.records.recorder import Recorder
from assistant.training.course import Course
from assistant.training.debrief import debrief
from assistant.training.sitting import Sitting
from assistant.ui.app import EmdApp
from assistant.ui.call.console import Console
from assistant.ui.call.frame import Frame
from assistant.ui.call.panels import whole
from assistant.ui.keys import Key
from assistant.ui.training import TrainingScreen
from assistant.ui.training.voice import VoiceExtension
from assistant.voice import plain
from assistant.voice.headset import Headset
from assistant.voice.messages import Speech
from tests.training.talking import spoken, step, until
from tests.ui.driving import burst, screen_text

HIDDEN = "♪ ♪ ♪"


@pytest.fixture
def recorder(home):
    recorder = Recorder(None)
    yield recorder
    recorder.close()


def sitting_of(recorder, scenario="10-just-indigestion", quick=False):
    return Sitting(
        Course(seed="ear", scenario=scenario, quick=quick), load_agency(), recorder, "Ada", None, personal=False
    )


class Desk:
    """The call screen without its widget."""

    def __init__(self, session, headset):
        self.call, self.caller, self.headset = session.call, session.companion, headset
        self.caller.finish(self.call)
        self.console = Console(session, VoiceExtension(session, headset))

    @property
    def text(self):
        lines = whole(self.console, Frame(200, 60))
        return "\n".join("".join(piece.text for piece in line) for line in lines)

    @property
    def last_words(self):
        return next(line.text for line in reversed(self.caller.log) if line.kind == "caller")

    def press(self, *names):
        for name in names:
            self.console.press(Key(name, " " * (name == "space")))
        return self.text

    def talk(self, key):
        """A press that follows the last one at once counts as that key being held."""
        self.wait(lambda: "Listening" in self.press(key) or time.sleep(0.3))

    def wait(self, reached):
        give_up = time.monotonic() + 60
        while not reached():
            assert time.monotonic() < give_up, self.text
            time.sleep(0.02)
            self.console.tick()


def note_orders(monkeypatch, name):
    orders, real = [], getattr(Headset, name)
    monkeypatch.setattr(Headset, name, lambda self, order: (orders.append(order), real(self, order))[1])
    return orders


@pytest.mark.lowest
def test_the_caller_answers_only_a_question_that_is_recognized_and_the_debrief_only_advises(booth, recorder):
    headset, sitting = booth.headset(), sitting_of(recorder)
    desk = Desk(session := until(sitting.next(), "callback"), headset)
    question = desk.call.prompt.text
    assert "Tap or hold Space" in desk.text

    booth.speak("I would like a cup of coffee.")
    assert "Listening" in desk.press("space")
    desk.wait(lambda: "That sounded like" in desk.text)
    assert "coffee" in desk.text and desk.caller.waiting and not desk.caller.asked

    booth.speak(question)
    desk.talk("space")
    desk.wait(lambda: desk.caller.asked)
    until(session, "complaint")
    desk.caller.finish(desk.call)

    booth.speak("I would like a cup of coffee.")
    desk.talk("ctrl+g")
    desk.wait(lambda: "Enter asks it anyway" in desk.text)
    desk.caller._phone.skipped += 300  # of trying again and again
    desk.press("enter")
    assert desk.caller.asked and not spoken(desk.call, "remark")  # nobody asks whether we are still there

    result = sitting.finish(until(session).call)
    words = "\n".join(text for _, text in debrief(result))
    assert "Read as written: 1 of 2." in words and f"As written: {question}" in words
    assert "Heard: I would like a cup" in words
    assert result.score.points == 0 and "Your times leave that out" in words
    assert all(timing.seconds < 200 for timing in result.score.timings.values()) and result.call.offset > 300


def test_a_line_is_hidden_only_if_it_is_heard(booth, recorder, monkeypatch):
    booth.wire("microphone")
    said, headset = note_orders(monkeypatch, "say"), booth.headset()
    desk = Desk(session := until(sitting_of(recorder).next(), "callback"), headset)
    assert "No microphone was found" in desk.text and "Space" not in desk.text

    desk.press("enter")
    desk.wait(lambda: headset.sounding)
    assert HIDDEN in desk.text and "555-01" not in desk.text and "5 5 5, 0 1" in said[-1].text
    assert "555-01" in desk.press("enter") and not headset.sounding  # cut short

    assert "555-01" not in desk.press("ctrl+l") and said[-1] == said[-2]
    events = len(desk.call.events)
    desk.wait(lambda: not headset.sounding)
    assert len(desk.call.events) == events  # the caller was not asked again
    assert "555-01" in desk.press("ctrl+y") and "555-01" not in desk.press("ctrl+y")

    number = f"Caller  {desk.last_words}"
    step(session)
    desk.console.follow()
    assert HIDDEN in desk.text and number not in desk.text  # now in the conversation
    headset.close()
    desk.wait(lambda: not headset.speaks)
    assert number in desk.text and HIDDEN not in desk.text and "The sound has stopped working" in desk.text


def test_the_voice_stays_with_a_caller_the_pace_follows_the_mood_and_cpr_has_a_beat(booth, recorder, monkeypatch):
    booth.wire("microphone")
    said, beats, headset = note_orders(monkeypatch, "say"), note_orders(monkeypatch, "beat"), booth.headset()
    voices, paces, rates = [], [], []
    for scenario in ("10-just-indigestion", "09-snoring-on-the-sofa"):  # a calm caller, and a panicked one
        desk = Desk(session := sitting_of(recorder, scenario, quick=True).next(), headset)
        while not desk.call.closed:
            desk.console.tick()
            if desk.call.prompt.tool == "metronome":
                assert desk.console.sound and desk.console.extension.beats(desk.console)
            step(session)
        desk.console.tick()
        voices.append({(speech.person, speech.sex) for speech in said})
        paces.append(said[0].words_a_minute)
        rates.append((max(beats), beats[-1]))
        said.clear()
    assert len(voices[0]) == len(voices[1]) == 1 and voices[0] != voices[1]
    assert paces[1] > 1.15 * paces[0]
    assert rates == [(0, 0), (110, 0)]


def test_a_held_key_listens_until_it_is_let_go_and_a_dead_microphone_is_named(booth, recorder):
    booth.wire("speaker")
    desk = Desk(until(sitting_of(recorder).next(), "callback"), booth.headset())
    assert "No speaker was found" in desk.text and desk.last_words in desk.text
    for _ in range(5):
        assert "Listening" in desk.press("space")
    desk.wait(lambda: "The microphone gave no sound" in desk.text)
    assert not desk.console.field.typed and not desk.caller.asked
    desk.talk("ctrl+g")
    assert "Listening" not in desk.press("escape")
    desk.press("ctrl+g", "enter")
    assert desk.caller.asked and not desk.headset.listening


def test_no_key_waits_for_an_audio_process_that_hangs(booth, recorder, monkeypatch):
    booth.run([sys.executable, "-c", "import sys; sys.stdin.read()"])
    desk = Desk(session := sitting_of(recorder, quick=True).next(), Headset())
    assert HIDDEN in desk.text
    step(session)
    desk.console.tick()
    assert "555-01" not in desk.text
    monkeypatch.setattr("assistant.voice.headset._HUNG_SECONDS", 0)
    desk.console.tick()
    assert "555-01" in desk.text and "The sound has stopped working" in desk.text


def without(module):
    return [sys.executable, "-c", f"import sys; sys.modules['{module}'] = None; import assistant.voice.audio.__main__"]


def test_a_system_without_voices_is_told_what_to_install(booth):
    booth.run(without("pyttsx3.drivers.espeak"))
    headset = booth.headset()
    assert "apt install espeak-ng" in headset.problems[0]
    assert headset.say(Speech("Hello?")) not in headset.sounding


async def test_without_the_extra_the_menus_switch_says_how_to_get_it_and_goes_back_off(booth, recorder):
    booth.run(without("miniaudio"))
    app = EmdApp(TrainingScreen(load_agency(), recorder, "Ada", None))
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot, "v")
        assert "Voice is" in [note.message[:8] for note in app._notifications]
        async with asyncio.timeout(60):
            while "Voice on" in app.screen.sub_title:
                await asyncio.sleep(0.05)
        assert 'pip install ".[voice]"' in [*app._notifications][-1].message
        assert "Voice on or off" in screen_text(app)


class Typed:
    def __init__(self, *lines):
        self._lines = iter(lines)

    def next(self, call):
        return next(self._lines, None)


def test_the_plain_dialogue_listens_speaks_and_shows_the_words_when_asked(booth, recorder, capsys):
    headset, session = booth.headset(), until(sitting_of(recorder).next(), "callback")
    assert "/talk" in plain.introduction(headset)[-1]
    booth.speak(session.call.prompt.text)
    plain.take_call(session, Typed("/talk", "/replay", "/text"), headset)
    before, _, after = capsys.readouterr().out.rpartition(HIDDEN)
    assert "Listening" in before and "555-01" not in before and "555-01" in after
    assert [event.data["as_written"] for event in session.call.events if "as_written" in event.data] == [True]


def test_the_program_itself_never_imports_the_extra_and_none_of_voice_unasked(home):
    program = """
import sys, assistant.cli, assistant.ui.training
sys.executable = "no-such-python"
for flags in ([], ["--voice"]):
    assistant.cli.main(["train", "--plain", "--quick", "--scenario", "10-just-indigestion", *flags])
    print(*sys.modules, end="\\f")
"""
    done = subprocess.run([sys.executable, "-c", program], input="", capture_output=True, text=True, check=True)
    unasked, asked, _ = done.stdout.split("\f")
    assert not {"assistant.voice", "assistant.ui.training.voice"} & set(unasked.split())
    assert not {"miniaudio", "pyttsx3", "moonshine_voice", "numpy"} & set(asked.split())
    assert "assistant.voice" in asked.split() and "shown as text" in asked
    assert "Caller:" in asked and HIDDEN not in asked
