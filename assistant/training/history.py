"""What a trainee's recorded calls say: how they are doing, and what to bring back."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.records.describe import clock, counted
from assistant.records.people import spellings
from assistant.records.store import Filter, open_store
from assistant.scoring import Rubrics, score_record

_RECENT = 300  # calls
_CLEAN_TO_CLEAR = 2  # so that trying the same call again at once does not clear it
ACCURACY_OVER = 10  # calls
MASTERY_OVER = 5  # a card's latest calls
_MASTERY_NEEDS = 3


class Attempt(NamedTuple):
    scenario: str
    card: int
    code: str  # the right one
    right: bool  # whether that code was reached
    clean: bool  # and with nothing misread, and no deviation above minor
    seconds: float | None  # to dispatch


class Mastery(NamedTuple):
    card: int
    latest: tuple[bool, ...]  # clean or not, oldest first
    calls: int

    @property
    def word(self) -> str:
        if len(self.latest) >= _MASTERY_NEEDS and all(self.latest[-_MASTERY_NEEDS:]):
            return "mastered"
        return "on the way" if self.latest[-1] else "needs work"


def attempts(location: str | None, dispatcher: str, agency: Agency, create: bool = True) -> list[Attempt]:
    """The trainee's latest finished training calls, oldest first. Nothing is written to the store."""
    rubrics = Rubrics(agency)
    with open_store(location, create=create) as store:
        filters = (
            Filter(dispatcher=name, mode="training") for name in spellings(dispatcher, store.values("dispatcher"))
        )
        found = [row for wanted in filters for row in store.calls(wanted, limit=_RECENT)]
        rows = sorted(found, key=lambda row: (row.started, row.call), reverse=True)[:_RECENT]
        details = {row.call: row.score_detail for row in reversed(rows) if row.status == "closed"}
        stale = [row.call for row in rows if row.call in details and row.score_version != rubrics.version]
        for record in store.records(stale):
            score = score_record(record, rubrics)
            details[record.call] = score and score.detail()
    return [
        Attempt(
            detail["scenario"],
            detail["card"],
            detail["right_code"],
            right := detail["triage"] == "right",
            right and not detail["misread"] and all(item[2] == "minor" for item in detail["deviations"]),
            detail["timings"].get("dispatch", [None])[0],
        )
        for detail in details.values()
        if detail and "triage" in detail
    ]


def weak_spots(history: Sequence[Attempt]) -> list[Attempt]:
    """The calls that went wrong and have not since gone right twice, the latest miss first."""
    owing: dict[str, tuple[Attempt, int]] = {}
    for attempt in history:
        if not attempt.clean:
            owing.pop(attempt.scenario, None)
            owing[attempt.scenario] = (attempt, _CLEAN_TO_CLEAR)
        elif attempt.scenario in owing:
            missed, left = owing[attempt.scenario]
            owing[attempt.scenario] = (missed, left - 1)
    return [missed for missed, left in reversed(owing.values()) if left > 0]


def mastery(history: Sequence[Attempt]) -> list[Mastery]:
    """For each card that has come up, the weakest first."""
    by_card: dict[int, list[bool]] = {}
    for attempt in history:
        by_card.setdefault(attempt.card, []).append(attempt.clean)
    found = [Mastery(card, tuple(clean[-MASTERY_OVER:]), len(clean)) for card, clean in by_card.items()]
    return sorted(found, key=lambda item: (item.latest[-1], item.word == "mastered", item.card))


def accuracy(history: Sequence[Attempt]) -> list[float]:
    """After each call, the percent of the latest that reached the right code."""
    windows = (history[max(0, end - ACCURACY_OVER) : end] for end in range(1, len(history) + 1))
    return [100 * sum(item.right for item in window) / len(window) for window in windows]


def summary(history: Sequence[Attempt]) -> str:
    if not history:
        return "No training call has been finished under this name yet."
    times = [item.seconds for item in history if item.seconds is not None]
    typical = f"; median time to dispatch {clock(median(times))}" if times else ""
    right = sum(item.right for item in history)
    return f"{right} of {'the last ' * (len(history) > 1)}{counted(len(history), 'call')} coded right{typical}."
