"""Scores for recorded calls, each under its own agency's rubric."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from assistant.agency.load import Agency, all_agencies, load_agency
from assistant.errors import EmdError
from assistant.records.people import is_self_review
from assistant.records.record import Record, digest
from assistant.records.summary import Score
from assistant.scoring.results import CallScore
from assistant.scoring.rubric import Rubric, rubric_for
from assistant.scoring.score import apply_reviews, score_call

if TYPE_CHECKING:
    from assistant.records.store import Store

UNSCORABLE = "unscorable"  # the level of a call whose imported events make no sense
_METHOD = 2  # raise this when the same events would score differently, so that stores are scored again


class Rubrics:
    """Every known agency's rubric. A call from any other agency gets the plain one."""

    def __init__(self, also: Agency | None = None) -> None:
        """`also` is an agency that was given as a path."""
        self._agencies = {agency.id: agency for agency in (*all_agencies(), *filter(None, [also]))}

    @cached_property
    def plain(self) -> Rubric:
        return Rubric(load_agency(), own_changes=False)

    def of(self, agency_id: str) -> Rubric:
        return rubric_for(self._agencies[agency_id]) if agency_id in self._agencies else self.plain

    @cached_property
    def version(self) -> str:
        changed = {
            id: rubric_for(agency).written
            for id, agency in self._agencies.items()
            if any(file.rubric for file in agency.chain)
        }
        return digest(_METHOD, self.plain.written, changed)[:12]


def score_record(record: Record, rubrics: Rubrics) -> CallScore | None:
    """With its reviews applied, other than a self-review. None for imported events of a shape that no call has."""
    rubric = rubrics.of(str(record.events[0].data.get("agency")))
    try:
        score = score_call(record.events, rubric)
    except (AttributeError, EmdError, LookupError, TypeError, ValueError) as error:
        if isinstance(error, EmdError) and error.where:  # a fault in a protocol file, not in the call
            raise
        return None
    dispatcher = str(record.events[0].data.get("dispatcher", ""))
    return apply_reviews(score, [item for item in record.reviews if not is_self_review(item, dispatcher)], rubric)


def scores_of(store: "Store", calls: Sequence[str], rubrics: Rubrics) -> dict[str, Score]:
    """As the store keeps them."""
    scores = {call: Score(call, UNSCORABLE, 0) for call in calls}
    for record in store.records(calls):
        if score := score_record(record, rubrics):
            scores[record.call] = Score(record.call, score.level, score.points, score.detail())
    return scores


def score_store(store: "Store", rubrics: Rubrics | None = None) -> int:
    """Score the closed calls whose score is missing or out of date. Returns how many."""
    rubrics, done = rubrics or Rubrics(), set[str]()
    while calls := [call for call in store.unscored(rubrics.version) if call not in done]:
        store.set_scores(rubrics.version, scores_of(store, calls, rubrics).values())
        done.update(calls)
    return len(done)
