"""Look-up, replay, the proof and compare."""

import random
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from statistics import median

import yaml

from assistant.protocol.deck import default_deck
from assistant.replay.runner import find_scripts, run_script
from assistant.replay.script import load_script
from benchmarks.measure import EMD, ROOT, Line, peak_mb, ratio, resident_mb, whole_process

ONE_MODEL = "import pydantic, yaml\nclass Model(pydantic.BaseModel):\n    code: str"
# In multiples of `fixed_work`: what the first release took.
REPLAY_LIMIT, CHECK_LIMIT = 7.4, 33


def lookup() -> Iterator[Line]:
    commands = ([*EMD, "lookup", "--agency", "san-joaquin-2011", "17A4"], [sys.executable, "-c", ONE_MODEL])
    ours, theirs = zip(*([whole_process(command) for command in commands] for _ in range(21)), strict=True)
    yield ratio("`emd lookup`, whole process", median(ours), median(theirs), 1.5)


def fixed_work() -> float:
    """Seconds for work that no change of ours can alter: PyYAML's pure-Python parser on a made-up document."""
    text = "".join(f"- {{id: item_{n}, says: some words {n}, when: {{any: [a, b, c]}}}}\n" for n in range(500))
    began = time.perf_counter()
    yaml.load(text, yaml.SafeLoader)
    return time.perf_counter() - began


def replay() -> Iterator[Line]:
    scripts = cycle([load_script(path) for path in find_scripts([ROOT / "transcripts"])])

    def run(calls: int) -> float:
        began = time.perf_counter()
        for script in islice(scripts, calls):
            if failure := run_script(script).failure:
                raise SystemExit(failure)
        return time.perf_counter() - began

    run(5_000)
    fixed_work()  # or its memory would be counted as growth
    early = resident_mb()
    ours, fixed = zip(*((run(2_500) / 2.5, fixed_work()) for _ in range(10)), strict=True)
    yield ratio("Replay of 1,000 calls, without recording", median(ours), median(fixed), REPLAY_LIMIT)
    late = resident_mb()
    yield Line(
        "Its memory after 30,000 calls", f"{late:.0f} MB", f"{early:.0f} MB after 5,000", "flat", late < early + 2
    )


def check() -> Iterator[Line]:
    ours, fixed = zip(*((whole_process([*EMD, "check"]), fixed_work()) for _ in range(5)), strict=True)
    yield ratio("`emd check`, whole deck and all agencies", median(ours), median(fixed), CHECK_LIMIT)


def compare() -> Iterator[Line]:
    deck, pick = default_deck(), random.Random(1)
    codes = [
        f"{number}{item.code.replace('-', '')}" for number in deck.numbers for item in deck.card(number).determinants
    ]
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for rows in (10_000, 1_000_000):
            path = Path(folder) / "cad.csv"
            with path.open("w") as file:
                file.write("incident,date,call_type,unit\n")
                file.writelines(f"{row},3/10/18 0:00,{pick.choice(codes)}  ,M{row % 9}\n" for row in range(rows))
            command = [*EMD, "compare", str(path)]
            found.append((whole_process(command), peak_mb(command)))
    (_, small), (seconds, large) = found
    measured, met = f"{seconds:.1f} s, {large:.0f} MB", seconds < 10 and large < small + 10
    yield Line(
        "`emd compare`, 1,000,000 rows", measured, f"{small:.0f} MB for 10,000", "a few seconds, flat memory", met
    )
