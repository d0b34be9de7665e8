"""The call screen against a minimal Textual app. The two take turns, so that both meet the same load."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.settings import Settings
from benchmarks.measure import EMD, ROOT, Line, ratio
from benchmarks.terminal import Terminal

MINIMAL = [sys.executable, str(ROOT / "benchmarks" / "minimal_app.py")]
STARTS, CALLS = 11, 12
PAUSE = 0.12  # seconds between keys: a fast typist, and longer than a frame
FIRST, MANY = 10, 200  # calls, for memory
FLAT = 0.025  # MB a call

TYPED = {
    "location": "12 Example St",
    "callback": "555-0142",
    "complaint": "chest pain",
    "card": "10",
    "patients": "1",
    "age": "67",
}
CHOSEN = {
    "party": "second",
    "breathing_normal": "no",
    "full_sentence": "no",
}  # any other question gets its first choice
END = "\x051"  # Ctrl+E, and the first reason


def start() -> Iterator[Line]:
    """The keys are typed as the program starts, and wait in the terminal."""
    for what, keys, ours_shows, theirs_shows, limit in (
        ("Start to the first typed character on screen", "§", "§", "§", 1.3),
        ("Start to the second question, the first answered at once", "12 Oak St\r", "cut off", "question-2", 1.8),
    ):
        ours, theirs = [], []
        for _ in range(STARTS):
            for times, command, shows in ((ours, [*EMD, "call"], ours_shows), (theirs, MINIMAL, theirs_shows)):
                with Terminal(command, typed_ahead=keys) as terminal:
                    times.append(terminal.wait_for(shows))
        yield ratio(what, median(ours), median(theirs), limit)


def _call() -> list[tuple[str, str, str]]:
    """A call as far as its dispatch: what is typed, the key that is timed, and the first words of the next prompt."""
    call, steps = Call(load_agency(), Clock.live(), listen=True), []
    while not call.state.sent:
        id, ids = call.prompt.id, [id for id, _ in call.prompt.choices]
        given = TYPED.get(id) or CHOSEN.get(id) or ids[0]
        typed, key = (given, "\r") if id in TYPED else ("", str(ids.index(given) + 1))
        if call.take(answer(given))[-1].type == "refused":
            raise RuntimeError(f"The call does not take {given!r} for {id}.")
        steps.append((typed, key, " ".join(call.prompt.text.split()[:5])))
    return steps


def key_to_question() -> Iterator[Line]:
    ours, theirs, steps = [], [], _call()
    with Terminal([*EMD, "call"]) as call, Terminal(MINIMAL) as minimal:
        call.wait_for("need the ambulance")
        call.idle(3)  # the time that it takes to hear an address
        for _ in range(CALLS):
            for typed, key, expected in steps:
                call.type(typed)
                call.idle(PAUSE)
                call.type(key)
                ours.append(call.wait_for(expected))
                minimal.idle(PAUSE)
                minimal.type("\r")
                theirs.append(minimal.wait_for(f"question-{len(theirs) + 2}"))
            call.type(END + "\r")
            call.wait_for("need the ambulance")
    ninety_fifth = (quantiles(times, n=20)[-1] for times in (ours, theirs))
    yield ratio("Key to the next question, 95th percentile, with the commit", *ninety_fifth, 1.5)


def memory() -> Iterator[Line]:
    """Each call is opened from the home screen and closed back to it, so each has a screen of its own."""
    Settings(dispatcher="Pat Example").save()
    sizes, keys = {}, "".join(typed + key for typed, key, _ in _call())
    with Terminal(EMD) as terminal:
        terminal.wait_for("Take a call")
        for number in range(1, MANY + 1):
            terminal.type("c" + keys.replace("12 ", f"{number} ") + END)
            terminal.wait_for("is closed")
            terminal.type("q")
            terminal.wait_for("Take a call")
            if number in (FIRST, MANY // 2, MANY):
                terminal.idle(1)
                pages = Path(f"/proc/{terminal.process.pid}/statm").read_text().split()[1]
                sizes[number] = int(pages) * os.sysconf("SC_PAGE_SIZE") / 2**20
    Settings().save()
    each = (sizes[MANY] - sizes[FIRST]) / (MANY - FIRST)
    measured = f"{sizes[MANY]:.0f} MB ({sizes[MANY // 2]:.0f} MB after {MANY // 2})"
    yield Line(
        f"Memory after {MANY} calls on the screen",
        measured,
        f"{sizes[FIRST]:.0f} MB after {FIRST}",
        "flat",
        each < FLAT,
    )
