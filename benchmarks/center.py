"""Review and the report, on a store of a million calls over ten years.

The summary rows of `emd demo`'s calls are repeated with new ids and dates. The copies have no events, which
neither the queue nor the report reads. Each measurement is a process of its own.
"""

import asyncio
import json
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import closing
from datetime import UTC, date, datetime, timedelta
from functools import partial
from hashlib import sha256
from pathlib import Path
from statistics import median

from assistant.records.store import Filter, open_store
from assistant.records.times import stamp
from assistant.ui.app import EmdApp
from assistant.ui.review import ReviewScreen
from benchmarks.measure import EMD, ROOT, Line, ratio, whole_process

CALLS, MONTH = 1_000_000, date(2021, 6, 1)
_FIRST, _STEP = datetime(2016, 1, 1, tzinfo=UTC), timedelta(days=3653) / CALLS


def _fill(path: Path, demo: Path, numbers: Iterable[int]) -> None:
    open_store(str(path), create=True).close()
    with closing(sqlite3.connect(demo)) as source, closing(sqlite3.connect(path)) as target:
        source.row_factory = sqlite3.Row
        rows = [dict(row) | {"number": None} for row in source.execute("SELECT * FROM calls WHERE status = 'closed'")]

        def copy(number: int) -> dict[str, object]:
            row, call = rows[number % len(rows)], sha256(b"%d" % number).hexdigest()[:16]
            started = stamp(_FIRST + number * _STEP)
            return row | {"call": call, "started": started, "text": row["text"].replace(row["call"], call)}

        target.execute("PRAGMA cache_size=-2000000")
        with target:
            for trigger in ("search_add", "words_add"):  # indexing all at once is several times quicker
                target.execute(f"DROP TRIGGER {trigger}")
            names = list(rows[0])
            statement = f"INSERT INTO calls ({', '.join(names)}) VALUES ({', '.join(f':{name}' for name in names)})"
            target.executemany(statement, map(copy, numbers))
            target.execute("INSERT INTO words(words) VALUES ('rebuild')")
    subprocess.run([*EMD, "index", "--store", path], check=True, capture_output=True)


def _cases(name: str) -> dict[str, Filter]:
    """Among them are the hard ones: terms that are each common, but seldom or never found together."""
    return {
        "first page": Filter(),
        "dispatcher": Filter(dispatcher=name),
        "card": Filter(card=17),
        "level": Filter(level="D"),
        "review status": Filter(review="unreviewed"),
        "date": Filter(since=_FIRST, until=_FIRST + timedelta(days=2)),
        "dispatcher and level": Filter(dispatcher=name, level="D"),
        "dispatcher, level and card": Filter(dispatcher=name, level="D", card=10),
        "four filters": Filter(level="A", mode="training", review="unreviewed", flagged=True),
        "a common word": Filter(text="chest"),
        "one letter": Filter(text="c"),
        "two words": Filter(text="chest fall"),
        "a code": Filter(text="10-D-1"),
        "a word that no call has": Filter(text="zanzibar"),
        "a word and two filters": Filter(text="chest", dispatcher=name, level="D"),
    }


async def _pages(location: str) -> dict[str, float]:
    """Seconds from choosing each filter until the review screen has drawn its first page."""
    with open_store(location) as store:
        cases = _cases(max(store.values("dispatcher")))
    screen = ReviewScreen(location, "")

    async def once(wanted: Filter) -> float:
        before, drawn, began = screen.rows, asyncio.Event(), time.perf_counter()
        screen.show(wanted)
        while screen.rows is before:
            await asyncio.sleep(0.001)
        screen.call_after_refresh(drawn.set)
        await drawn.wait()
        return time.perf_counter() - began

    async with EmdApp(screen).run_test(size=(80, 24)) as pilot:
        while not screen.rows:
            await pilot.pause()
        turns = [{what: await once(wanted) for what, wanted in cases.items()} for _ in range(9)]
    return {what: median(turn[what] for turn in turns) for what in cases}


def review_and_report() -> Iterator[Line]:
    with tempfile.TemporaryDirectory() as folder:
        demo, small, month, large = (Path(folder) / f"{name}.db" for name in ("demo", "small", "month", "large"))
        subprocess.run([*EMD, "demo", "--store", demo], check=True, capture_output=True)
        in_month = (n for n in range(CALLS) if (_FIRST + n * _STEP).astimezone().date().replace(day=1) == MONTH)
        for path, numbers in ((small, range(1_000)), (month, in_month), (large, range(CALLS))):
            _fill(path, demo, numbers)

        run = partial(subprocess.check_output, cwd=ROOT)
        few, many = (json.loads(run([sys.executable, "-m", __name__, path])) for path in (small, large))
        memory = many.pop("MB")
        yield ratio("Review's first page, 1,000,000 calls against 1,000", many.pop("first page"), few["first page"], 2)
        worst = max(many, key=lambda what: many[what] / few[what])
        yield ratio(f"Its worst of {len(many)} filters and searches ({worst})", many[worst], few[worst], 2)
        # A narrow filter leaves the small store few rows to draw, so this is the fairer measure of the search itself.
        slowest = max(many, key=many.__getitem__)
        yield ratio(f"Its slowest ({slowest}), against a full page at 1,000", many[slowest], few["first page"], 2)
        yield Line("Its peak memory", f"{memory:.0f} MB", f"{few['MB']:.0f} MB", "under 200 MB", memory < 200)

        report = [*EMD, "report", "--month", f"{MONTH:%Y-%m}", "--store"]
        turns = ([whole_process([*report, str(path)]) for path in (large, month)] for _ in range(5))
        ours, alone = zip(*turns, strict=True)
        yield ratio(
            "A month's report in ten years of calls, against that month alone", median(ours), median(alone), 1.5
        )


if __name__ == "__main__":
    times = asyncio.run(_pages(sys.argv[1]))
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(json.dumps(times | {"MB": int(peak.split()[1]) / 1024}))
