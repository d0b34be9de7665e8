"""`emd call` in a real pseudo-terminal."""

import os
import sys

import pytest

from tests.calls import emd, objects

Terminal = pytest.importorskip("benchmarks.terminal", reason="Windows has no pseudo-terminals").Terminal
CALL = [sys.executable, "-m", "assistant", "call"]


def answers():
    (row,) = objects(emd("calls", "--json").stdout)
    events = objects(emd("show", row["call"], "--json").stdout)
    return row["status"], [event["value"] for event in events if event["type"] == "answer"]


def test_keys_typed_before_the_program_is_up_survive_a_kill(home):
    with Terminal(CALL) as terminal:
        terminal.type("12 oak\r34\rchest pain\r10\r2\x0ea dog\r")
        terminal.wait_for("  Note")
    expected = ["12 oak", "34", "chest pain", "10", "second"]
    assert answers() == ("interrupted", expected)


def test_a_first_answer_given_before_the_engine_has_loaded_survives_a_kill(home):
    never_loads = "import sys, time, assistant.cli, assistant.ui.call.opening as o\n"
    never_loads += "o.Opening.load = lambda _: time.sleep(60)\nassistant.cli.main(['call'])"
    with Terminal([sys.executable, "-c", never_loads], typed_ahead="12 oak\r") as terminal:
        terminal.wait_for("cut off")
    (kept,) = (home / "held").iterdir()
    os.utime(kept, (0, 0))
    with Terminal(CALL) as terminal:
        terminal.wait_for("ICEMA")
    assert answers() == ("interrupted", ["12 oak"]) and not kept.exists()


def test_quitting_says_how_to_resume(home):
    with Terminal(CALL) as terminal:
        terminal.wait_for("need the ambulance")
        terminal.type("12 oak\r\x11")
        terminal.wait_for("emd call --resume")
        assert terminal.process.wait(30) == 0


def test_a_wrong_agency_is_refused(home):
    with Terminal([*CALL, "--agency", "mercd"]) as terminal:
        terminal.wait_for("Did you mean 'merced'?")
        assert terminal.process.wait(30) == 1


def test_a_crash_shows_no_details_and_loses_no_answer(home):
    program = (
        "import sys, assistant.cli, assistant.protocol.local as local\n"
        "def fail(self, complaint): raise KeyError(complaint)\n"
        "local.LocalDeck._suggestions = fail\n"
        "sys.exit(assistant.cli.main(['call']))"
    )
    with Terminal([sys.executable, "-c", program]) as terminal:
        terminal.type("12 oak\r34\r")
        terminal.wait_for("going on")
        terminal.type("z")
        terminal.wait_for("recorded.")
        assert terminal.process.wait(30) == 1
        after_the_screen = terminal.output.rpartition(b"\x1b[?1049l")[2]
    assert b"Internal error: KeyError" in after_the_screen
    assert b"oak" not in after_the_screen and b"Traceback" not in after_the_screen
    assert answers() == ("interrupted", ["12 oak", "34"])
