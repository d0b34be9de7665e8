"""A call's mark, from its score. A call is verified and scored afresh before it is first marked."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from assistant.agency.load import Agency
from assistant.errors import EmdError
from assistant.records.assigned import AssignedCall
from assistant.records.record import Record
from assistant.records.store import Score, Store, Summary
from assistant.records.verify import Finding, checked_records
from assistant.scoring import Rubric, Rubrics, score_record
from assistant.scoring.stored import UNSCORABLE

_ARREST_RULES = ("arrest_missed", "change_missed")


class MarkedCall(NamedTuple):
    row: Summary
    number: int  # within its attempt
    mark: float  # 0 to 100
    detail: dict[str, Any]  # as `CallScore.detail` gives it; empty for a call that has no score
    fault: str = ""  # why it does not verify

    @property
    def triage(self) -> str:
        """right, under, over or different; empty without a score."""
        return str(self.detail.get("triage", ""))

    @property
    def missed_arrest(self) -> bool:
        return bool(self.detail.get("missed_arrest"))

    def seconds_to(self, moment: str) -> float | None:
        timing = self.detail.get("timings", {}).get(moment)
        return float(timing[0]) if timing else None


def call_mark(points: int, rubric: Rubric) -> float:
    """100 with no deviation, falling evenly to 0 at the points that make a call non-compliant."""
    worst = rubric.values.levels["low"] + 1
    return 100 * max(worst - points, 0) / worst


class Marker:
    """A verified score is kept in the store, so that the gradebook opens at once the next time.

    A trainee's side keeps its scores in `unkept` instead, so that an instructor never relies on one of them.
    """

    def __init__(
        self, store: Store, agency: Agency, unkept: dict[str, Score] | None = None, afresh: bool = False
    ) -> None:
        self.store, self.rubrics, self._unkept, self._afresh = store, Rubrics(agency), unkept, afresh

    def marked(self, calls: Sequence[AssignedCall]) -> list[MarkedCall]:
        unchecked = [item.row.call for item in calls if item.row.status == "closed" and not self._is_current(item.row)]
        faults, scores = dict[str, str](), {} if self._unkept is None else self._unkept

        def intact() -> Iterable[Record]:
            for found in checked_records(self.store, [call for call in unchecked if call not in scores]):
                if isinstance(found, Finding):
                    faults[found.call] = found.problem
                else:
                    yield found

        scores |= {record.call: self.score(record) for record in intact()}
        self.keep([*scores.values(), *(Score(call, UNSCORABLE, 0) for call in faults if self._afresh)])
        return [self._mark(item, scores.get(item.row.call), faults.get(item.row.call, "")) for item in calls]

    def score(self, verified: Record) -> Score:
        score = score_record(verified, self.rubrics)
        if score is None:
            return Score(verified.call, UNSCORABLE, 0)
        excused = any(item.dismissed_by and item.rule in _ARREST_RULES for item in score.deviations)
        resumed = any(event.type == "resumed" for event in verified.events)
        more = {"verified": True, "missed_arrest": score.arrest == "missed" and not excused, "resumed": resumed}
        return Score(verified.call, score.level, score.points, score.detail() | more)

    def keep(self, scores: Sequence[Score]) -> None:
        if self._unkept is None and scores:
            with suppress(EmdError):  # a store that cannot be written is scored again each time
                self.store.set_scores(self.rubrics.version, scores)

    def _is_current(self, row: Summary) -> bool:
        verified = isinstance(row.score_detail, dict) and "verified" in row.score_detail
        return verified and row.score_version == self.rubrics.version and not self._afresh

    def _mark(self, item: AssignedCall, fresh: Score | None, fault: str) -> MarkedCall:
        row = item.row
        if fresh:
            row = row._replace(score_level=fresh.level, score_points=fresh.points, score_detail=fresh.detail)
        if fault or row.status != "closed" or not {"verified", "triage"} <= set(row.score_detail or ()):
            return MarkedCall(row, item.place.number, 0.0, {}, fault)
        return MarkedCall(
            row, item.place.number, call_mark(row.score_points, self.rubrics.of(row.agency)), row.score_detail
        )
