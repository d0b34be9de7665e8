"""A store as a reviewer uses it: calls with their scores up to date, and the entries of a review."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from functools import cached_property
from hashlib import sha256
from heapq import nsmallest
from typing import Any, NamedTuple

from assistant.agency.load import agency_files
from assistant.call.inputs import refuse_if_long
from assistant.errors import EmdError, not_known
from assistant.protocol.deck import default_deck
from assistant.records import schema
from assistant.records.assigned import is_under_way, without_answers
from assistant.records.location import Damaged
from assistant.records.people import is_self_review, same_person
from assistant.records.reading import as_review, batches, rows_by_call
from assistant.records.record import Record, ReviewKind, review_status
from assistant.records.store import Filter, Score, Store, Summary
from assistant.records.times import local
from assistant.records.verify import alteration
from assistant.scoring import SECTIONS, SEVERITIES, CallScore, Rubrics, score_record
from assistant.scoring.stored import scores_of

MAX_SAMPLE = 500
SELF_REVIEW = (
    "This is your own call, so your entries are marked as a self-review. They change no score and do not count."
)


class Opened(NamedTuple):
    row: Summary
    record: Record
    score: CallScore | None  # None if its events cannot be scored
    alteration: str  # why it does not verify, if it does not

    def is_own(self, reviewer: str) -> bool:
        return same_person(reviewer, self.row.dispatcher)


def draw_order(seed: str, call: str) -> bytes:
    """A sample takes the calls that come first by this. So it is the same on any copy of the store, a larger one
    holds the smaller, and neither a score nor a review can move a call into it or out."""
    return sha256(f"{seed}\n{call}".encode()).digest()


def checked(text: str) -> str:
    """A comment, a reason or a note."""
    if not text.strip():
        raise EmdError("This needs some words.")
    refuse_if_long(text)
    return text.strip()


def read_mark(text: str) -> int:
    if not (text.isdecimal() and len(text) < 4 and int(text) <= 100):
        raise EmdError("Give a whole number from 0 to 100.")
    return int(text)


class Desk:
    def __init__(self, store: Store) -> None:
        self.store, self.zone = store, store.time_zone()
        self.unsaved = ""  # why scores could not be kept in the store, if they could not

    @cached_property
    def rubrics(self) -> Rubrics:
        return Rubrics()

    def today(self) -> date:
        return datetime.now().astimezone(self.zone).date()

    def day(self, row: Summary) -> date:
        return local(row.started, self.zone).date()

    def latest_day(self, wanted: Filter) -> date:
        """Of the newest match, or else today."""
        return next(map(self.day, self.store.calls(wanted, limit=1)), None) or self.today()

    def earliest_day(self, wanted: Filter) -> date:
        return next(map(self.day, self.store.stream(wanted)), None) or self.latest_day(wanted)

    def spelled(self, wanted: Filter) -> Filter:
        """With the dispatcher's name as it is recorded. A slip must not pass for a period with no calls."""
        if wanted.agency and wanted.agency not in (
            ids := {*agency_files(default_deck()), *self.store.values("agency")}
        ):
            raise not_known("agency", wanted.agency, sorted(ids))
        if not wanted.dispatcher:
            return wanted
        name, known = self.store.spelling(wanted.dispatcher), self.store.values("dispatcher")
        if name not in known:
            raise not_known("dispatcher", name, filter(None, known))
        return replace(wanted, dispatcher=name)

    # Scores

    def catch_up(self, limit: int) -> int:
        """Score some of the calls that need it. Returns how many; with none to do, this is one seek."""
        calls = [] if self.unsaved else self.store.unscored(self.rubrics.version, limit)
        return len(self._rescore(calls))

    def scored(self, wanted: Filter) -> Iterator[Summary]:
        """Every match, oldest first. No other call is read or scored."""
        for rows in batches(self.store.stream(wanted), 1000):
            yield from self.current(rows)

    def current(self, rows: Sequence[Summary]) -> list[Summary]:
        """The rows with today's scores, even from a store that cannot be written to."""
        version, rows = self.rubrics.version, self._without_self_reviews(rows)
        fresh = self._rescore([row.call for row in rows if row.score_version != version and row.status == "closed"])
        return [
            row._replace(score_level=new.level, score_points=new.points, score_detail=new.detail, score_version=version)
            if (new := fresh.get(row.call))
            else row
            for row in rows
        ]

    def _without_self_reviews(self, rows: Sequence[Summary]) -> list[Summary]:
        """A store counts a self-review in a call's status if it was made before they were marked."""
        reviewed, statuses = {row.call: row.dispatcher for row in rows if row.review != "unreviewed"}, {}
        for batch in batches(reviewed):
            with self.store.database.transaction() as connection:
                found = rows_by_call(connection, schema.reviews, batch)
            for call, entries in found.items():
                if any(
                    same_person(entry.author, reviewed[call]) and entry.kind != "acknowledgment" for entry in entries
                ):
                    statuses[call] = review_status(
                        [r for r in map(as_review, entries) if not is_self_review(r, reviewed[call])]
                    )
        return [row._replace(review=statuses[row.call]) if row.call in statuses else row for row in rows]

    def _rescore(self, calls: Sequence[str]) -> dict[str, Score]:
        scores = scores_of(self.store, calls, self.rubrics)
        if not self.unsaved:
            try:
                self.store.set_scores(self.rubrics.version, scores.values())
            except EmdError as error:
                self.unsaved = error.message
        return scores

    # Choosing calls

    def sample(self, wanted: Filter, size: int, seed: str) -> tuple[str, ...]:
        """So many closed calls at random."""
        closed = (row.call for row in self.store.stream(wanted) if row.status == "closed")
        return tuple(nsmallest(size, closed, key=lambda call: draw_order(seed, call)))

    def open(self, call: str) -> Opened:
        row = self.store.summary(call)
        record = next(self.store.records([row.call]), None)
        if record is None:
            raise Damaged(row.call)
        score = None if is_under_way(record.events) else score_record(record, self.rubrics)
        row, record = self._without_self_reviews([row])[0], replace(record, events=without_answers(record.events))
        return Opened(row, record, score, alteration(self.store, row.call))

    # Entries. Each is appended, and none changes the call.

    def comment(self, call: str, author: str, seq: int, text: str) -> None:
        self._add(call, "comment", author, {"seq": seq, "text": checked(text)})

    def correct(self, call: str, author: str, seq: int, question: str, answer: str, words: str) -> None:
        """A comment that says what an answer should have been. A drill takes it as the truth."""
        self._add(call, "comment", author, {"seq": seq, "text": checked(words), "question": question, "answer": answer})

    def add_deviation(self, call: str, author: str, seq: int, section: str, severity: str, reason: str) -> None:
        for what, word, known in (("section", section, tuple(SECTIONS)), ("severity", severity, SEVERITIES)):
            if word not in known:
                raise not_known(what, word, known)
        data = {"seq": seq, "section": section, "severity": severity, "reason": checked(reason)}
        self._add(call, "deviation_added", author, data)

    def dismiss(self, call: str, author: str, deviation: str, reason: str) -> None:
        score = self.open(call).score
        if not score or deviation not in [item.id for item in score.standing]:
            raise EmdError("That deviation no longer stands.")
        self._add(call, "deviation_dismissed", author, {"deviation": deviation, "reason": checked(reason)})

    def mark_service(self, call: str, author: str, mark: int) -> None:
        self._add(call, "customer_service", author, {"score": mark})

    def sign_off(self, call: str, author: str, note: str = "") -> None:
        self._add(call, "sign_off", author, {"text": checked(note)} if note else {})

    def _add(self, call: str, kind: ReviewKind, author: str, data: Mapping[str, Any]) -> None:
        row = self.store.summary(call)
        if row.status == "open":
            raise EmdError("This call is still being taken. Review it once it has ended.")
        own = {"self": True} if same_person(author, row.dispatcher) else {}
        self.store.add_review(row.call, kind, checked(author), {**data, **own})
        if row.status == "closed":
            self._rescore([row.call])
