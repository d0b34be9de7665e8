"""Recognition of the shipped questions, spoken by flite. `python -m benchmarks.voice` takes all, not a sample."""

import random
import subprocess
import tempfile
import time
import wave
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

from assistant.agency.load import load_agency
from assistant.protocol.wording import Voice, speak
from benchmarks.measure import Line

SAMPLE = 120
_SPEAKERS = ("slt", "rms", "awb")  # an American woman, an American man and a Scottish man


def shipped_questions() -> list[str]:
    local = load_agency().rules.local
    questions = [*local.every_question.values(), *local.deck.entry.questions]
    return sorted({speak(item.ask, item, Voice(sex="male")) for item in questions if item.aloud and item.ask})


def recognition(sample: int | None = SAMPLE) -> Iterator[Line]:
    from assistant.voice.audio import RATE
    from assistant.voice.audio.recognizer import Recognizer
    from assistant.voice.audio.recording import Recording
    from assistant.voice.matching import Reading, judge

    questions, recognizer, heard = shipped_questions(), Recognizer(), {}
    chosen = random.Random("voice").sample(questions, min(sample or len(questions), len(questions)))
    spoken = waited = worked = 0.0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "question.wav"
        for question, speaker in zip(chosen, cycle(_SPEAKERS)):
            subprocess.run(["flite", "-voice", speaker, "-t", question, "-o", path], check=True)
            recording = Recording(pause=1)
            with wave.open(str(path)) as file:
                recording.add(file.readframes(file.getnframes()))
                spoken += file.getnframes() / RATE
            began, began_work = time.perf_counter(), time.process_time()
            heard[question] = recognizer.words_in(recording.speech())
            judge(heard[question], question)
            waited, worked = waited + time.perf_counter() - began, worked + time.process_time() - began_work

    right = sum(judge(words, question) is Reading.AS_WRITTEN for question, words in heard.items()) / len(heard)
    others = [[judge(words, other) for other in questions if other != question] for question, words in heard.items()]
    pairs = sum(map(len, others))
    answered = sum(reading is not Reading.OTHER for row in others for reading in row) / pairs
    as_written = sum(row.count(Reading.AS_WRITTEN) for row in others) / pairs
    of = f"{len(heard)} of {len(questions)} questions"
    yield Line(f"Voice: accepted as read, over {of}", f"{right:.1%}", "", "95% or more", right >= 0.95)
    measured = f"{answered:.2%} ({as_written:.2%} as written)"
    yield Line(f"Voice: taken for another question, over {pairs:,} pairs", measured, "", "under 2%", answered < 0.02)
    measured = f"{waited:.0f} s ({waited / spoken:.2f}x; {worked / spoken:.2f}x in processor time)"
    yield Line("Voice: recognition", measured, f"{spoken:.0f} s of speech", "under 0.3x", waited < 0.3 * spoken)


if __name__ == "__main__":
    for line in recognition(None):
        print(" | ".join(filter(None, line[:4])))
