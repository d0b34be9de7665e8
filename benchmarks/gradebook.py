"""The gradebook of thirty trainees with 200 calls each.

Twenty calls are played through the engine as conversations, some with slips, and repeated under new ids.
"""

import json
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import median

from assistant.agency.load import load_agency
from assistant.call.events import Event
from assistant.classroom.assignment import Assignment, make_assignment, write_assignment
from assistant.classroom.blueprint import Blueprint
from assistant.records.assigned import Place
from assistant.records.exchange import write_file
from assistant.records.record import Record
from assistant.training.trainee import PERFECT, Trainee
from benchmarks.measure import EMD, Line, ratio, whole_process

TRAINEES, ATTEMPTS, CALLS = 30, 10, 20


def _records(assignment: Assignment, played: list[list[Event]], trainee: int, attempts: int) -> Iterator[Record]:
    for attempt in range(1, attempts + 1):
        for number, events in enumerate(played, 1):
            place = Place(assignment.key, assignment.blueprint, f"{trainee}-{attempt}", attempt, number)
            id = f"{trainee:08x}{attempt:04x}{number:04x}"
            data = {**events[0].data, "call": id, "dispatcher": f"Trainee {trainee}", **place.as_context()}
            yield Record(
                id, [replace(events[0], data=data, time=f"2026-01-{attempt:02}T12:{number:02}:00.000Z"), *events[1:]]
            )


def gradebook() -> Iterator[Line]:
    assignment = make_assignment({"name": "Term", "mix": [{"calls": CALLS}], "attempts": ATTEMPTS})
    blueprint, slips = Blueprint(assignment, load_agency()), Trainee(answers={"callback": "555-9999"})
    played = [
        blueprint.exercise("benchmark", number).played_by(PERFECT if number % 3 else slips, quick=False).events
        for number in range(1, CALLS + 1)
    ]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_assignment(assignment, folder / "term.yaml")
        files = [str(folder / f"{trainee}.handin") for trainee in range(TRAINEES)]
        for trainee, file in enumerate(files):
            write_file(Path(file), _records(assignment, played, trainee, ATTEMPTS))
        write_file(folder / "one.jsonl", _records(assignment, played, 0, 1))

        def grades(store: str, *more: str) -> list[str]:
            return [*EMD, "grades", str(folder / "term.yaml"), "--store", str(folder / store), *more]

        size = f"{TRAINEES} trainees with {ATTEMPTS * CALLS} calls each"
        imported = whole_process([*EMD, "import", *files, "--store", str(folder / "imported.sqlite")])
        yield ratio(
            f"Taking in, verifying and scoring {size}, once", whole_process(grades("class", *files)), imported, 1.5
        )
        rows = [json.loads(line) for line in subprocess.check_output(grades("class", "--json")).splitlines()]
        assert [row["calls"] for row in rows] == [ATTEMPTS * CALLS] * TRAINEES
        whole_process(grades("small", str(folder / "one.jsonl")))
        times = [[whole_process(grades(store)) for store in ("class", "small")] for _ in range(5)]
        yield ratio(f"Their gradebook, against that of {CALLS} calls", *map(median, zip(*times, strict=True)), 1.5)
