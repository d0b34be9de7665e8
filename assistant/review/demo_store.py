"""A store of simulated calls, to try the review and the reports on."""

from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.errors import EmdError
from assistant.home import user_folder
from assistant.records.location import locate
from assistant.records.store import open_store
from assistant.scoring import Rubrics, score_store
from assistant.training.demo import DISPATCHERS, simulated_calls

_CALLS = 600


class Demo(NamedTuple):
    path: Path
    calls: int
    was_filled: bool


def fill_demo(agency: Agency, location: str | None, progress: Callable[[int, int], None]) -> Demo:
    """`progress` is told the calls played, from 0, and how many there will be."""
    place = locate(location or str(user_folder() / "demo.sqlite"))
    if not isinstance(place, Path) or place == locate(None):
        raise EmdError("The demo needs a file of its own, not your own store or a center's. Name one with --store.")
    with open_store(str(place), create=True) as store:
        filled = store.count()
        if filled and not (store.fact("demo") and set(store.values("dispatcher")) <= set(DISPATCHERS)):
            raise EmdError("This store has calls that are not the demo's. Name another with --store.", str(place))
        if not filled:
            progress(0, _CALLS)
            store.set_fact("demo", "yes")
            records = []
            for record in simulated_calls(agency, datetime.now(UTC), _CALLS):
                records.append(record)
                progress(len(records), _CALLS)
            store.add_calls(records)
        score_store(store, Rubrics(agency))
        return Demo(place, store.count(), bool(filled))
