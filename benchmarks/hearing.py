"""How much of what callers state is heard, and how much of what is heard is wrong.

    python -m benchmarks.hearing [OPENINGS.jsonl] [--misses]

Each line of the file has an opening's `text`, the `facts` that it states by question id, and its `signals`. Only the
ids that the file labels somewhere are scored. A heard answer is wrong if it differs from the label or has no label,
with two exceptions, which are not scored: a choice that the file never uses, and a "no" in a labelled arrest.
Tuning protocols/hearing on a file spoils it as a measure: write a fresh one after any such change.
"""

import argparse
import json
import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from assistant.protocol.deck import default_deck
from benchmarks.measure import ROOT, Line

OPENINGS = ROOT / "benchmarks" / "openings.jsonl"
SIGNAL_IDS = {"opioids": "opioid_heard", "neck": "asphyxia_heard"}  # the labels' names, where they differ from ours


def agrees(heard: str | float | None, label: str | float) -> bool:
    if isinstance(heard, float) and not isinstance(label, str):
        return math.isclose(heard, label, abs_tol=0.02)  # a baby's age is labelled to two decimal places
    return heard == label


def is_scored(row: dict[str, Any], id: str, value: str | float, labels: set[tuple[str, str | None]]) -> bool:
    if id in row["facts"]:
        return True
    return (id, value if isinstance(value, str) else None) in labels and not (
        id in ("conscious", "breathing") and value == "no" and row.get("arrest")
    )


def share(what: str, part: int, whole: int, least: float = 0, under: float = 0) -> Line:
    value = part / max(whole, 1)
    target = f"{least:.0%}" if least else f"under {under:.0%}" if under else ""
    met = value >= least if least else value < under if under else None
    return Line(what, f"{value:.1%} ({part} of {whole})", "", target, met)


def accuracy(path: Path = OPENINGS, show_misses: bool = False) -> Iterator[Line]:
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
    for row in rows:
        row["signals"] = {SIGNAL_IDS.get(name, name) for name in row["signals"]}
    labels = {(id, value if isinstance(value, str) else None) for row in rows for id, value in row["facts"].items()}
    signal_ids = {id for row in rows for id in row["signals"]}
    listener, dangers = default_deck().listener, set(default_deck().facts.dangers)
    began = time.process_time()
    results = [{item.id: item.value for item in listener.hear(row["text"])} for row in rows]
    seconds = time.process_time() - began

    stated = given = right = signals = noticed = raised = unfounded = 0
    for row, heard in zip(rows, results, strict=True):
        answers = {id: value for id, value in heard.items() if is_scored(row, id, value, labels)}
        agreed = {id for id, label in row["facts"].items() if agrees(answers.get(id), label)}
        sure = {id for id in signal_ids if heard.get(id) == "yes"}
        stated, given, right = stated + len(row["facts"]), given + len(answers), right + len(agreed)
        signals, noticed = signals + len(row["signals"]), noticed + len(row["signals"] & heard.keys())
        raised, unfounded = raised + len(sure), unfounded + len(sure - row["signals"])
        faults = [f"missed {id}={label}" for id, label in row["facts"].items() if id not in agreed]
        faults += [f"WRONG {id}={value}" for id, value in answers.items() if id not in agreed]
        faults += [f"missed {id}" for id in row["signals"] - heard.keys()]
        faults += [f"unfounded {id}" for id in sure - row["signals"]]
        if faults and show_misses:
            print(f"{row['text']}\n    {', '.join(faults)}")
    yield share(f"Stated answers that are heard, {len(rows)} openings", right, stated, least=0.85)
    yield share("Heard answers that are wrong", given - right, given, under=0.01)
    yield share("Dangers and other signals that are noticed", noticed, signals)
    warned = [id in heard for row, heard in zip(rows, results, strict=True) for id in row["signals"] & dangers]
    yield share("Dangers alone that are noticed", sum(warned), len(warned))
    yield share("Signals taken as certain that have no label", unfounded, raised)
    for what, kind, under in (("openings", False, 0), ("arrests", True, 0.03)):
        harmless = (
            h
            for row, h in zip(rows, results, strict=True)
            if dangers.isdisjoint(row["signals"]) and row.get("arrest", False) == kind
        )
        held_up = [not dangers.isdisjoint(heard) for heard in harmless]
        yield share(f"Harmless {what} in which a danger is suspected", sum(held_up), len(held_up), under=under)
    yield Line("Hearing one opening", f"{seconds / len(rows) * 1000:.2f} ms", "", "", None)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", nargs="?", type=Path, default=OPENINGS)
    parser.add_argument("--misses", action="store_true", help="print each opening that was not heard as labelled")
    arguments = parser.parse_args()
    for line in accuracy(arguments.path, arguments.misses):
        print(f"{line.what}: {line.measured}")
