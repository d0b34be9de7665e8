"""What a trainee is told after a call, or after an exam. Each line has a kind, which a screen gives its color."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.records.describe import clock, counted
from assistant.scoring import LEVELS, SEVERITIES, CallScore, Deviation, Misread, rubric_for, score_call
from assistant.scoring.results import TIMINGS
from assistant.scoring.truth import MISREADS
from assistant.training.caller import Line
from assistant.training.course import Course
from assistant.training.exercise import Exercise
from assistant.training.trainee import Trainee

_VERDICTS = {
    "right": "Right code",
    "under": "Under-triage",
    "over": "Over-triage",
    "different": "Right level, other code",
}
_WRONG_CARD = "wrong_card"  # it explains the outcome, so it stands there
_GAP: Line = ("text", "")


class Result(NamedTuple):
    exercise: Exercise
    call: Call
    score: CallScore

    @classmethod
    def of(cls, exercise: Exercise, call: Call) -> "Result":
        return cls(exercise, call, score_call(call.events, rubric_for(exercise.agency)))

    @property
    def title(self) -> str:
        return f"Debrief: {self.exercise.scenario.title}"

    @property
    def verdict(self) -> str:
        return self.score.triage.verdict if self.score.triage else "under"


def debrief(result: Result) -> list[Line]:
    parts = (_outcome(result), _misreads(result), _deviations(result.score), _times(result.score), _lesson(result))
    return [line for part in parts if (lines := list(part)) for line in (_GAP, *lines)][1:]


def exam_results(results: Sequence[Result], course: Course) -> list[Line]:
    verdicts = [result.verdict for result in results]
    total = f"{verdicts.count('right')} of {counted(course.length or len(results), 'call')} coded right"
    stopped = f"The exam was left after {counted(len(results), 'call')}. " if len(results) != course.length else ""
    lines = [
        ("heading", f"{total}; {verdicts.count('under')} under-triaged, {verdicts.count('over')} over-triaged."),
        ("note", f"{stopped}The seed {course.seed} gives anyone these same calls."),
        _GAP,
    ]
    for number, result in enumerate(results, 1):
        instead = f", not {result.exercise.code}" * (result.verdict != "right")
        codes = f"you sent {result.call.state.code or 'no code'}{instead}"
        words = f"{number:>2}. {_VERDICTS[result.verdict]}: {codes}. {LEVELS[result.score.level]}."
        lines.append(("right" if result.verdict == "right" else "wrong", words))
    for number, result in enumerate(results, 1):
        lines += [_GAP, ("heading", f"Call {number}: {result.exercise.scenario.title}"), *debrief(result)]
    return lines


def _outcome(result: Result) -> Iterator[Line]:
    score, triage, sent = result.score, result.score.triage, result.call.state.sent
    standing = f"{LEVELS[score.level]}, {counted(score.points, 'point')}."
    if triage is None:
        yield "wrong", f"The call ended before it could be coded. {standing}"
        return
    yield "right" if triage.verdict == "right" else "wrong", f"{_VERDICTS[triage.verdict]}. {standing}"
    yours = " ".join(filter(None, [sent["code"], sent["descriptor"]])) if sent else ""
    yield "text", f"You sent {yours}: {triage.response}." if sent else "You sent nothing."
    if triage.verdict != "right":
        yield "text", f"The right code is {triage.right_code} {triage.right_descriptor}: {triage.right_response}."
        if triage.response == triage.right_response:
            yield "note", "This agency's response is the same for both."
        right = next((item for item in reversed(result.exercise.key.sent) if item), None)
        if right and right["code"] == triage.right_code:
            yield "note", f"What decides it: {'; '.join(right['because'])}."
        yield from (("wrong", _weighed(item)) for item in score.deviations if item.rule == _WRONG_CARD)
        yield from _unheard(result)


def _unheard(result: Result) -> Iterator[Line]:
    """Some questions are asked only when the typed complaint has the caller's words."""
    scenario, facts = result.exercise.scenario, result.call.state.facts
    for question in result.call.local.signals(scenario.card, scenario.opening):
        if question.id not in facts and "complaint" in facts:
            yield "note", f"The complaint that you typed left this out, and questions turn on it: {question.label}."


def _misreads(result: Result) -> Iterator[Line]:
    severities = {item.seq: item.severity for item in result.score.deviations if item.rule in MISREADS}
    if result.score.misreads:
        yield "heading", "What was misread"
    for misread in result.score.misreads:
        yield "caller", misread.said
        weight = f"{severities[misread.seq].capitalize()}. " if misread.seq in severities else ""
        later = ", and later put it right" if misread.corrected else ""
        meaning = "that was no answer. Asking again would have given" if misread.guessed else "that means"
        yield "text", f'{weight}{misread.label}: {meaning} "{misread.meant}". You entered "{misread.entered}"{later}.'
        yield "note", _why_it_matters(result, misread)


def _why_it_matters(result: Result, misread: Misread) -> str:
    events = result.call.events[: misread.seq]
    given = next(
        e.fields for e in reversed(events) if e.type in ("answer", "correction") and e.fields["id"] == misread.id
    )
    if given["kind"] == "text":
        return "Help has to find the patient, and you may have to call back."
    if given["section"] == "instruction":
        effect = "The next instruction turns on this."
    else:
        try:
            effect = _effect(result, misread.id, given["typed"])
        except EmdError:  # the same wrong answer, given every time, can keep a script going round
            effect = "The rest of the call turns on this."
    hint = next((e.fields.get("hint") for e in events if e.type == "prompt" and e.fields["id"] == misread.id), "")
    return f"{effect} Hint: {hint}" if hint and given["kind"] == "choice" else effect


def _effect(result: Result, id: str, typed: str) -> str:
    """Found by playing the call again: with only that mistake, and then with all but that one."""
    exercise, call = result.exercise, result.call
    alone = _replayed(exercise, {id: typed})
    if (sent := alone.state.sent) and sent["code"] and sent["code"] != exercise.code:
        level = read_code(sent["code"]).level.word
        return f"That alone turns {exercise.code} into {sent['code']} ({level}): {sent['response']['summary']}."
    entered = {
        event.fields["id"]: event.fields["typed"]
        for event in call.events
        if event.type in ("answer", "correction") and event.fields["section"] in ("entry", "key")
    }
    without = _replayed(exercise, {other: text for other, text in entered.items() if other != id}).state.code
    if without != call.state.code == _replayed(exercise, entered).state.code:
        return f"With your other answers, that turns {without} into {call.state.code}."
    if _instructions(alone.events) != _instructions(exercise.key.events):
        return "That alone leaves the code as it is, but it changes the instructions."
    return "That alone leaves the code as it is, but the record is wrong."


def _replayed(exercise: Exercise, answers: Mapping[str, str]) -> Call:
    """Perfectly, except for these answers, which stand even if the caller takes one back."""
    stubborn = any(id in answers for happening in exercise.scenario.during for id in happening.takes_back)
    return exercise.played_by(Trainee(answers=answers, ignores=("correction",) if stubborn else ()))


def _instructions(events: Sequence[Event]) -> set[str]:
    return {
        event.fields["id"] for event in events if event.type == "prompt" and event.fields["section"] == "instruction"
    }


def _deviations(score: CallScore) -> Iterator[Line]:
    """The worst first."""
    others = [item for item in score.deviations if item.rule not in (_WRONG_CARD, *MISREADS)]
    if others:
        yield "heading", "Deviations" if len(others) == len(score.deviations) else "Other deviations"
    for item in sorted(others, key=lambda item: SEVERITIES.index(item.severity)):
        yield "text", _weighed(item)


def _weighed(deviation: Deviation) -> str:
    return f"{deviation.severity.capitalize()}. {deviation.words}"


def _times(score: CallScore) -> Iterator[Line]:
    for name, timing in score.timings.items():
        target = f"target {clock(timing.target)}" if timing.target else "no target at this level"
        waited = f"; {clock(timing.waited)} of it was the caller's" if timing.waited else ""
        kind = "text" if timing.met is None else "right" if timing.met else "wrong"
        yield kind, f"{TIMINGS[name]}: {clock(timing.seconds)} ({target}{waited}){', late' * (timing.met is False)}."


def _lesson(result: Result) -> Iterator[Line]:
    if lesson := result.exercise.scenario.lesson:
        yield "heading", "The lesson"
        yield "text", lesson
