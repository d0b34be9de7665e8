"""From a call's events to its score, and from a score to what its reviewers made of it."""

from collections.abc import Iterable, Sequence

from assistant.call import events as types
from assistant.call.events import Event
from assistant.records.record import Review
from assistant.scoring import conduct, conversation, truth
from assistant.scoring.misreads import misreads as find_misreads
from assistant.scoring.results import SECTIONS, SEVERITIES, CallScore, Deviation
from assistant.scoring.rubric import Rubric
from assistant.scoring.transcript import Transcript


def score_call(events: Sequence[Event], rubric: Rubric) -> CallScore:
    """A call that is still open is not marked down for what it has yet to do."""
    call = Transcript(events, rubric)
    outcome = truth.triage(call) if call.state.closed else None
    misreads = find_misreads(call, outcome is None or outcome.verdict == "right")
    found = (
        *conduct.findings(call),
        *(finding for _, finding in misreads),
        *truth.findings(call, outcome),
        *conversation.findings(call),
    )
    deviations: list[Deviation] = []
    for rule, section, event, words in sorted(found, key=lambda finding: finding.event.seq):
        if (severity := rubric.values.severities[rule]) != "off":
            twins = sum((item.rule, item.seq) == (rule, event.seq) for item in deviations)  # two facts of one update
            deviations.append(Deviation(f"{rule}@{event.seq}{'+' * twins}", section, severity, event.seq, rule, words))
    flags = tuple(
        (event.seq, event.data["text"] if event.type == "rule" else event.data["reason"])
        for event in events
        if (event.type == "rule" or event.type == "ruling") and event.data.get("flag")
    )
    score = CallScore("", 0, (), call.timings, tuple(misread for misread, _ in misreads), outcome, flags)
    return _weighed(score._replace(arrest=_arrest(call)), deviations, rubric)


def _arrest(call: Transcript) -> str:
    if call.arrest:
        return "recognized"
    return "missed" if any(event.data["arrest"] for event in call.of(types.TruthStated)) else ""


def apply_reviews(score: CallScore, reviews: Iterable[Review], rubric: Rubric) -> CallScore:
    """Each entry's `data`, by its kind:

    deviation_added      section, severity, reason, and optionally seq
    deviation_dismissed  deviation (its id), reason
    customer_service     score, from 0 to 100; the latest stands, and it does not change the level
    """
    deviations, reviews = {item.id: item for item in score.deviations}, list(reviews)
    for review in reviews:
        get = review.data.get
        if review.kind == "deviation_added" and get("severity") in SEVERITIES and get("section") in tuple(SECTIONS):
            id, seq = f"reviewer@{review.id}", get("seq") if isinstance(get("seq"), int) else None
            words, author = str(get("reason", "")), review.author or "a reviewer"
            deviations[id] = Deviation(id, str(get("section")), str(get("severity")), seq, "reviewer", words, author)
        elif review.kind == "customer_service" and get("score") in range(101):
            score = score._replace(customer_service=int(review.data["score"]))
    for review in reviews:
        id = str(review.data.get("deviation"))
        if review.kind == "deviation_dismissed" and id in deviations:
            deviations[id] = deviations[id]._replace(
                dismissed_by=review.author or "a reviewer",
                dismissed_because=str(review.data.get("reason", "")),
            )
    return _weighed(score, deviations.values(), rubric)


def _weighed(score: CallScore, deviations: Iterable[Deviation], rubric: Rubric) -> CallScore:
    score = score._replace(deviations=tuple(deviations))
    points = sum(rubric.values.points[item.severity] for item in score.standing)
    return score._replace(points=points, level=rubric.level(points))
