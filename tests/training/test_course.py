"""Which calls a course gives, and `emd train` and `emd demo` as they are run."""

import os
import subprocess
import sys
from collections import Counter
from datetime import UTC, datetime
from itertools import islice

import pytest

from assistant.agency.load import load_agency
from assistant.cli import main
from assistant.codes import Level, read_code
from assistant.errors import EmdError
from assistant.records.record import Record
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.review import demo_store
from assistant.training.course import Course, Library, exercises
from assistant.training.history import attempts, mastery, weak_spots
from assistant.training.sitting import Sitting
from assistant.training.trainee import Trainee


def emd(*args, typed="", hash_seed="0"):
    environment = os.environ | {"PYTHONHASHSEED": hash_seed}
    command = [sys.executable, "-m", "assistant", *args]
    return subprocess.run(command, input=typed, env=environment, capture_output=True, encoding="utf-8", check=True)


def test_a_seed_gives_the_same_words_in_any_process():
    args = ("train", "--watch", "--exam", "--calls", "4", "--seed", "class-7")
    first = emd(*args, hash_seed="1").stdout
    assert first.count("\n== ") == 3
    assert first == emd(*args, hash_seed="2").stdout


def test_drills_keep_to_their_card_level_or_rule():
    def drill(agency=None, **what):
        return list(exercises(Course(seed="d", calls=6, **what), load_agency(agency)))

    assert {exercise.scenario.card for exercise in drill(card=10)} == {10}
    assert {read_code(exercise.code).level for exercise in drill(level=Level.ECHO)} == {Level.ECHO}
    assert {exercise.scenario.rule for exercise in drill("san-joaquin-2011", rule="stockton")} == {"stockton"}
    for what, cause in (({"card": 36}, "no card 36"), ({"card": 10, "level": Level.OMEGA}, "fits this drill")):
        with pytest.raises(EmdError, match=cause):
            drill(**what)


def test_a_rule_that_an_agency_dropped_is_not_drilled():
    assert "stockton" in Library(load_agency("san-joaquin-2011")).rules_to_drill()
    assert "stockton" not in Library(load_agency("san-joaquin-2023")).rules_to_drill()


def test_practice_follows_the_call_mix():
    cards = Counter(item.scenario.card for item in islice(exercises(Course(seed="mix"), load_agency()), 60))
    assert sum(cards[card] for card in (6, 17, 26, 29, 32)) >= 20  # half of all real calls
    assert sum(cards[card] for card in (7, 14, 15, 16, 22)) <= 5  # under two in a hundred


def test_what_was_missed_comes_back_until_it_is_right_twice_but_not_in_an_exam(home, shipped):
    agency, exercise = load_agency(), shipped("10-just-indigestion")

    def record(**slips):
        call = exercise.played_by(Trainee("Ada Example", **slips), started=next(days))
        with open_store(None, create=True) as store:
            store.add_calls([Record(call.id, call.events)])

    def first_call(name, exam=False):
        sitting = Sitting(Course(exam, "s"), agency, Recorder(None), name, None, personal=True)
        return sitting.next().call.events[0].data["scenario"]

    days = (datetime(2026, 1, day, tzinfo=UTC) for day in range(1, 9))
    record(answers={"clammy": "no"})
    record()
    assert first_call("Ada Example") == "10-just-indigestion"
    assert first_call("Ada Example", exam=True) == first_call("Ben Sample") != "10-just-indigestion"
    record()
    history = attempts(None, "Ada Example", agency)
    assert weak_spots(history) == []
    assert [(item.card, item.latest, item.word) for item in mastery(history)] == [
        (10, (False, True, True), "on the way")
    ]


ONE_CALL = ("train", "--plain", "--scenario", "10-just-indigestion", "--seed", "p")


def piped_answers(number=0):
    """Nothing but answers, one of them wrong, as a program would pipe them in."""
    exercise = list(exercises(Course(seed="p", calls=2, scenario="10-just-indigestion"), load_agency()))[number]
    call = exercise.played_by(Trainee(answers={"clammy": "no"}, closes_at="holding"))
    return "".join(f"{event.data['typed']}\n" for event in call.events if event.type == "answer") + "/close completed\n"


def test_plain_practice_debriefs_and_offers_the_call_again(home):
    out = emd(*ONE_CALL, typed=f"{piped_answers()}a\n{piped_answers()}\n").stdout
    assert out.count("Wrong. ") == out.count("Clammy: Yes, not No.") == out.count("The right code is 10-D-4") == 2
    with open_store(None) as store:
        assert [(row.mode, row.code) for row in store.calls()] == [("training", "10-C-3")] * 2


def test_a_plain_exam_says_nothing_until_its_end(home):
    out = emd(*ONE_CALL, "--exam", "--calls", "2", typed=piped_answers(0) + piped_answers(1)).stdout
    during, after = out.split("0 of 2 calls coded right")
    assert "10-D-4" in after
    assert not [word for word in ("10-D-4", "Only indigestion, he says", "Wrong. ", "Right. ") if word in during]


def test_the_demo_fills_only_a_store_of_its_own(home, shipped, monkeypatch, capsys):
    monkeypatch.setattr(demo_store, "_CALLS", 60)
    assert main(["demo"]) == main(["demo"]) == main(["verify", "--store", str(home / "demo.sqlite")]) == 0
    assert not (home / "calls.sqlite").exists()
    with open_store(str(home / "demo.sqlite")) as store:
        rows = list(store.stream())
        call = shipped("10-just-indigestion").played_by(Trainee("A Real Person"))
        store.add_calls([Record(call.id, call.events)])
    assert len(rows) == 60
    assert {row.mode for row in rows} == {"training", "instructor", "scripted"}
    assert {"high", "compliant"} < {row.score_level for row in rows}
    assert {row.review for row in rows} > {"unreviewed"}
    assert main(["demo"]) == main(["demo", "--store", str(home / "calls.sqlite")]) == 1
    refusals = capsys.readouterr().err
    assert "not the demo's" in refusals
    assert "not your own store" in refusals


def test_a_plain_conversation_asks_on_enter_reads_back_and_resumes(home):
    args = ("train", "--plain", "--dispatcher", "Ada Example")
    out = emd(*args, "--scenario", "21-the-angle-grinder", typed="\n/say\n/say 99\n/say spell\n9 Wrong St\n\n").stdout
    opening, asked = out.split("  Caller:", 1)
    assert "[location]" in opening and "[location]" not in asked
    for part in (
        "Spell the name",
        "Give a number from 1",
        "I have 9 Wrong St. Is that right?",
        "Wrong. ",
        "[callback]",
    ):
        assert part in asked
    out = emd(*args, "--resume", typed="555\n/close\n").stdout
    assert "Resumed call" in out and "Debrief: " in out
