"""What scoring gives."""

from typing import Any, NamedTuple

from assistant.call.events import Event

SECTIONS = {
    "case_entry": "Case entry",
    "chief_complaint": "Chief complaint",
    "key_questions": "Key questions",
    "instructions": "Instructions",
    "final_code": "Final code",
}
SEVERITIES = ("critical", "major", "moderate", "minor")
LEVELS = {
    "high": "High compliance",
    "compliant": "Compliant",
    "partial": "Partial compliance",
    "low": "Low compliance",
    "non-compliant": "Non-compliant",
}
TIMINGS = {
    "dispatch": "To dispatch",
    "arrest_recognized": "To arrest recognized",
    "first_compression": "To first compression",
}


class Finding(NamedTuple):
    """A deviation before the rubric has weighed it."""

    rule: str
    section: str
    event: Event
    words: str


class Deviation(NamedTuple):
    id: str  # the same whenever the call is scored, so that a review can name it
    section: str
    severity: str
    seq: int | None  # the event; a reviewer's own may have none
    rule: str
    words: str
    added_by: str = ""
    dismissed_by: str = ""  # a dismissed deviation is listed, and counts for nothing
    dismissed_because: str = ""


class Timing(NamedTuple):
    seconds: float
    target: float | None  # None for the dispatch of a call that is not high priority
    seq: int
    waited: float = 0.0  # how much of it a simulated caller took to answer
    allowed: float | None = None  # in a conversation: a time this short meets the target, since speech takes so long

    @property
    def met(self) -> bool | None:
        if self.target is None:
            return None
        return self.seconds - self.waited <= self.target or self.seconds <= (self.allowed or 0)


class Misread(NamedTuple):
    id: str
    label: str
    seq: int
    said: str  # the caller's words
    meant: str
    entered: str
    guessed: bool  # the words were no answer, and the question was not asked again
    corrected: bool = False
    heard: bool = False  # it was taken from typed words, which `said` then holds


class Triage(NamedTuple):
    """A training call's outcome against its truth."""

    verdict: str  # right, under, over, or different for another code at the right level
    code: str | None
    response: str
    right_code: str
    right_descriptor: str
    right_response: str
    right_card: int
    scenario: str


class CallScore(NamedTuple):
    level: str  # a key of LEVELS
    points: int
    deviations: tuple[Deviation, ...]
    timings: dict[str, Timing]  # by the keys of TIMINGS, for those that happened
    misreads: tuple[Misread, ...] = ()
    triage: Triage | None = None
    flags: tuple[tuple[int, str], ...] = ()  # seq and words: for a supervisor to see, and nobody's fault
    customer_service: int | None = None  # 0 to 100, from the reviewer
    arrest: str = ""  # recognized or missed, where the patient was in arrest

    @property
    def standing(self) -> list[Deviation]:
        return [item for item in self.deviations if not item.dismissed_by]

    def detail(self) -> dict[str, Any]:
        """What the store keeps for lists and reports. It holds no caller's words."""
        found: dict[str, Any] = {
            "deviations": [[item.rule, item.section, item.severity] for item in self.standing],
            "timings": {name: [item.seconds, item.target, item.met] for name, item in self.timings.items()},
            "misread": [[item.id, item.label] for item in self.misreads],
        }
        if self.triage:
            triage = self.triage
            found |= {"triage": triage.verdict, "right_code": triage.right_code, "card": triage.right_card}
            found["scenario"] = triage.scenario
        if self.arrest:
            found["arrest"] = self.arrest
        if self.customer_service is not None:
            found["customer_service"] = self.customer_service
        return found
