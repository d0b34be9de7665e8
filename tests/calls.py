"""Drives the engine and the command line for tests."""

import json
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer, read_input

ROOT = Path(__file__).parent.parent
NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)
AGENCIES = ["icema-2024", "san-joaquin-2011", "san-joaquin-2023", "contra-costa", "contra-costa-accredited", "merced"]
ENTRY = {
    "location": "12 Example St",
    "callback": "555-0142",
    "complaint": "needs an ambulance",
    "card": "10",
    "party": "second",
    "patients": "1",
    "age": "67",
    "sex": "male",
    "conscious": "yes",
    "breathing": "yes",
}
WELL = {
    "alert": "yes",
    "breathing_normal": "yes",
    "color_change": "no",
    "clammy": "no",
    "heart_history": "no",
    "cocaine": "no",
}
NO_RED_FLAGS = {"tearing_pain": "no", "clot_risk": "no"}  # what card 10 also asks before an Alpha


def start(agency="icema-2024", **answers):
    """A call taken as far as these answers, and case entry's usual ones, go."""
    call = Call(load_agency(agency), Clock(NOON))
    give(call, **(ENTRY | answers))
    return call


def give(call, **answers):
    while answers.get(call.prompt.id) is not None:
        events = call.take(answer(str(answers.pop(call.prompt.id))))
        assert events[-1].type != "refused", events[-1].data


def do(call, what, **fields):
    return call.take(read_input({"do": what, **fields}))


def of(call, type):
    return [event.data for event in call.events if event.type == type]


def codes(call):
    return [data["code"] for data in of(call, "dispatch")]


def emd(*args, lines=(), cwd=None):
    """The real command, in its own process."""
    text = "".join(f"{line if isinstance(line, str) else json.dumps(line)}\n" for line in lines)
    command = [sys.executable, "-m", "assistant", *map(str, args)]
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", cwd=cwd, timeout=120)


def objects(text):
    return [json.loads(line) for line in text.splitlines()]
