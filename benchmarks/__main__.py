"""Runs the named benchmarks, or all of them, and prints a Markdown table. Exits 1 if a target is missed."""

import compileall
import os
import sys
import tempfile

from benchmarks import center, commands, faults, gradebook, hearing, pace, ranking, screen, voice
from benchmarks.measure import ROOT

BENCHMARKS = {
    "start": screen.start,
    "key": screen.key_to_question,
    "memory": screen.memory,
    "lookup": commands.lookup,
    "replay": commands.replay,
    "check": commands.check,
    "compare": commands.compare,
    "center": center.review_and_report,
    "gradebook": gradebook.gradebook,
    "faults": faults.faults,
    "ranking": ranking.accuracy,
    "hearing": hearing.accuracy,
    "pace": pace.pace,
    "voice": voice.recognition,
}
VERDICTS = {True: "yes", False: "no", None: ""}


def main(names: list[str]) -> int:
    if not set(names) <= set(BENCHMARKS):
        raise SystemExit(f"The benchmarks are: {', '.join(BENCHMARKS)}.")
    compileall.compile_dir(ROOT / "assistant", quiet=1)  # as an install would
    missed = 0
    print("| What | Measured | Baseline | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as home:
        os.environ["EMD_HOME"] = home
        for name in names or BENCHMARKS:
            for line in BENCHMARKS[name]():
                print(f"| {' | '.join(line[:4])} | {VERDICTS[line.met]} |", flush=True)
                missed += line.met is False
    return 1 if missed else 0


sys.exit(main(sys.argv[1:]))
