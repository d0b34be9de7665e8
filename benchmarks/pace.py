"""How many prompts a call takes to send help, and to start CPR.

    python -m benchmarks.pace [OPENINGS.jsonl]

The written scenarios are played by a perfect trainee, each with its own story's answers. Then each labelled opening is
played on its labelled card: what it states is answered as stated, and every other question gets its usual answer, which
is the slowest way through most cards. The baseline is the same call without listening.
"""

import json
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import takewhile
from pathlib import Path
from statistics import median
from typing import Any

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from assistant.replay.usual import usual_answer
from assistant.training.exercise import from_file
from assistant.training.scenario import scenario_files
from assistant.training.trainee import Trainee
from benchmarks.measure import ROOT, Line

OPENINGS = ROOT / "benchmarks" / "openings.jsonl"
DANGERS = {"electricity", "bad_air", "fire", "water", "traffic", "violence", "animal", "collapse"}
MOST_PROMPTS = 60


def play(row: dict[str, Any], listen: bool) -> tuple[int, int]:
    """The answers given before dispatch, and the place of the first compression's prompt (0 if there was none)."""
    given = {"complaint": row["text"], "card": row["card"], **row["facts"]}
    if row["arrest"]:
        given = {"conscious": "no", "breathing": "no"} | given
    call = Call(load_agency(), Clock(datetime(2026, 1, 15, 12, tzinfo=UTC)), listen=listen)
    before_dispatch = 0
    for place in range(1, MOST_PROMPTS):
        if call.prompt.mark == "first_compression":
            return before_dispatch, place
        before_dispatch += call.state.sent is None
        call.take(answer(str(given.get(call.prompt.id) or usual_answer(call))))
    return before_dispatch, 0


def scenarios() -> Iterator[Line]:
    agency = load_agency()
    exercises = [from_file(path, agency) for path in scenario_files(agency.deck).values()]
    counts = []
    for trainee in (Trainee(), Trainee(listens=False)):
        calls = (exercise.played_by(trainee).events for exercise in exercises)
        sent = (takewhile(lambda event: event.type != "dispatch", events) for events in calls)
        counts.append(median(sum(event.type == "answer" for event in events) for events in sent))
    what = f"Answers before dispatch, median of {len(exercises)} scenarios"
    yield Line(what, f"{counts[0]:g}", f"{counts[1]:g}", "10", counts[0] <= 10)


def pace(path: Path = OPENINGS) -> Iterator[Line]:
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
    now, before = ([play(row, listen) for row in rows] for listen in (True, False))
    answers, fixed = (median(sent for sent, _ in calls) for calls in (now, before))
    yield from scenarios()
    yield Line(f"The same for {len(rows)} openings, with nothing else wrong", f"{answers:g}", f"{fixed:g}", "", None)
    safe = [index for index, row in enumerate(rows) if row["arrest"] and DANGERS.isdisjoint(row["signals"])]
    places, fixed_places = ([calls[index][1] or MOST_PROMPTS for index in safe] for calls in (now, before))
    what = f"The first compression's prompt, median of {len(safe)} arrests with no danger"
    yield Line(what, f"{median(places):g}", f"{median(fixed_places):g}", "8", median(places) <= 8)
    in_time = sum(place <= 8 for place in places)
    yield Line("Of those, by prompt 8", f"{in_time} of {len(places)}", "", "", None)


if __name__ == "__main__":
    for line in pace(*map(Path, sys.argv[1:])):
        print(" | ".join(line[:4]))
