"""What a trainee is told after a call, or after an exam. Each line has a kind, which a screen gives its color."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.call.engine import Call
from assistant.codes import read_code
from assistant.records.describe import clock, counted
from assistant.scoring import LEVELS, SEVERITIES, CallScore, Deviation, Misread, rubric_for, score_call
from assistant.scoring.misreads import MISREADS
from assistant.scoring.results import TIMINGS
from assistant.training.caller import Line
from assistant.training.course import Course
from assistant.training.effects import Effect, differences, effect_of
from assistant.training.exercise import Exercise
from assistant.training.patient import as_typed
from assistant.training.phrasebook import phrasebook

_VERDICTS = {
    "right": "Right code",
    "under": "Under-triage",
    "over": "Over-triage",
    "different": "Wrong code, at the right level",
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

    @property
    def worst(self) -> Deviation | None:
        """For the patient, which need not be the one with the most points."""
        order = list(phrasebook(self.exercise.agency.deck).coaching.rules)
        return min(
            self.score.deviations, key=lambda d: order.index(d.rule) if d.rule in order else len(order), default=None
        )

    @property
    def headline(self) -> str:
        """The worst thing that happened to the patient."""
        coaching, worst, triage = phrasebook(self.exercise.agency.deck).coaching, self.worst, self.score.triage
        if worst is None:
            return coaching.all_right if self.verdict == "right" else "The call did not end with the right code."
        advice = coaching.rules.get(worst.rule)
        if advice is None:
            return worst.words
        return (triage and triage.response == triage.right_response and advice.same_help) or advice.happened


def debrief(result: Result) -> list[Line]:
    """The worst thing that happened to the patient, the one thing to do next time, and then the rest."""
    effects = {misread: _effect(result, misread) for misread in result.score.misreads}
    parts = (
        _lead(result, effects),
        _outcome(result),
        _misreads(result, effects),
        _deviations(result.score),
        _times(result.score),
        _points(result),
        _reading_aloud(result.call),
    )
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
        codes = f"You sent {result.call.state.code or 'no code'}{instead}"
        lines.append((_color(result), f"{number:>2}. {result.headline} {codes}. {LEVELS[result.score.level]}."))
    for number, result in enumerate(results, 1):
        lines += [_GAP, ("heading", f"Call {number}: {result.exercise.scenario.title}"), *debrief(result)]
    return lines


def _color(result: Result) -> str:
    serious = any(item.severity != "minor" for item in result.score.deviations)
    return "wrong" if serious or result.verdict != "right" else "right"


def _lead(result: Result, effects: dict[Misread, Effect]) -> Iterator[Line]:
    yield _color(result), result.headline
    advice = result.worst and phrasebook(result.exercise.agency.deck).coaching.rules.get(result.worst.rule)
    if advice:
        cause = _cause(result, effects) if advice.has_cause else ""
        yield "advice", f"Next time: {cause or advice.next_time}"
    if lesson := result.exercise.scenario.lesson:
        yield "text", f"The lesson: {lesson}"


def _cause(result: Result, effects: dict[Misread, Effect]) -> str:
    """The first mistake that mattered, as something to do."""
    score, worst = result.score, result.worst
    standing = [item for item in score.misreads if not item.corrected and item.id not in ("location", "callback")]
    misread = next((item for item in standing if effects[item].matters), None)
    if worst and worst.rule in MISREADS:
        misread = next((item for item in standing if item.seq == worst.seq), misread)
    wrong_card = any(item.rule == _WRONG_CARD for item in score.deviations)
    if wrong_card and score.triage and not (misread and score.arrest == "missed"):
        card = result.exercise.agency.deck.card(score.triage.right_card)
        return f'When a caller says "{result.exercise.scenario.opening}" choose card {card.card}, {card.name}.'
    if misread and misread.heard:
        return f"Read what was heard before you choose the card. {misread.label}: {misread.entered} was wrong."
    if misread and misread.guessed:
        return f"Get a real answer before you enter one. {misread.label} was a guess, and the call turned on it."
    return f'When a caller says "{misread.said}" enter {misread.label}: {misread.meant}.' if misread else ""


def _outcome(result: Result) -> Iterator[Line]:
    score, triage, sent = result.score, result.score.triage, result.call.state.sent
    standing = f"{LEVELS[score.level]}, {counted(score.points, 'point')}."
    if triage is None:
        yield "wrong", f"The call ended before it could be coded. {standing}"
        return
    yield "right" if triage.verdict == "right" else "wrong", f"{_VERDICTS[triage.verdict]}. {standing}"
    yours = " ".join(filter(None, [sent["code"], sent["descriptor"]])) if sent else ""
    yield "text", f"You sent {yours}: {triage.response}." if sent else "You sent nothing."
    chosen = next((e.data["value"] for e in result.call.events if e.type == "answer" and e.data["id"] == "card"), "")
    fitting = {str(card) for key in result.exercise.keys.values() for card in key.cards}
    if triage.verdict == "right" and chosen not in fitting:
        yield (
            "note",
            f"This call belongs on card {triage.right_card}. You reached the right code, but from another card.",
        )
    if triage.verdict != "right":
        yield "text", f"The right code is {triage.right_code} {triage.right_descriptor}: {triage.right_response}."
        yield from (
            ("text", words) for words in differences(result.exercise, result.call, read_code(triage.right_code))
        )
        if triage.response == triage.right_response:
            yield "note", "This agency's response is the same for both."
        yield from (("text", _weighed(item)) for item in score.deviations if item.rule == _WRONG_CARD)
        yield from _unheard(result)


def _unheard(result: Result) -> Iterator[Line]:
    """Some questions are asked only when the typed complaint has the caller's words."""
    scenario, facts = result.exercise.scenario, result.call.state.facts
    local = result.call.local
    entry = {question.id for question in local.deck.entry.questions}  # a signal that goes with these only saves time
    raised = local.signals(scenario.card, scenario.opening) if "complaint" in facts else ()
    if labels := [item.label for item in raised if item.id not in facts and entry.isdisjoint(item.goes_with)]:
        yield "note", f"The complaint that you typed left this out, and questions turn on it: {'; '.join(labels)}."


def _misreads(result: Result, effects: dict[Misread, Effect]) -> Iterator[Line]:
    severities = {item.seq: item.severity for item in result.score.deviations if item.rule in MISREADS}
    if result.score.misreads:
        yield "heading", "What was misread"
    for misread in result.score.misreads:
        yield ("note", f'You typed "{misread.said}".') if misread.heard else ("caller", misread.said)
        weight = f"{severities[misread.seq].capitalize()}. " if misread.seq in severities else ""
        later = ", and later put it right" if misread.corrected else ""
        meaning = "that was no answer. The answer would have been" if misread.guessed else "that means"
        meaning = "the whole of it is" if misread.id == "location" else "the truth was" if misread.heard else meaning
        yours = f'You {"kept" if misread.heard else "entered"} "{misread.entered}"{later}.'
        yield "text", f'{weight}{misread.label}: {meaning} "{misread.meant}". {yours}'
        yield "note", effects[misread].words


def _effect(result: Result, misread: Misread) -> Effect:
    events = result.call.events[: misread.seq]
    if misread.heard and (confirmed := events[-1]).type == "update":
        question = phrasebook(result.exercise.agency.deck).questions[misread.id]
        if question.kind == "heard":
            return Effect("Warnings and instructions turn on this.", False)
        typed = as_typed(question, confirmed.data["facts"][misread.id]["value"])
        return effect_of(result.exercise, result.call, misread.id, typed)
    answers = (event.data for event in reversed(events) if event.type == "answer" or event.type == "correction")
    given = next(data for data in answers if data["id"] == misread.id)
    if given["kind"] == "text":
        why = "The crew goes by what you typed." if misread.id == "location" else "You may have to call back."
        return Effect(why, False)
    effect = Effect("The next instruction turns on this.", True)
    if given["section"] != "instruction":
        effect = effect_of(result.exercise, result.call, misread.id, given["typed"])
    hint = next((e.data.get("hint") for e in events if e.type == "prompt" and e.data["id"] == misread.id), "")
    return effect._replace(words=f"{effect.words} Hint: {hint}") if hint and given["kind"] == "choice" else effect


def _deviations(score: CallScore) -> Iterator[Line]:
    """The most points first."""
    others = [item for item in score.deviations if item.rule not in (_WRONG_CARD, *MISREADS)]
    if others:
        yield "heading", "What went wrong" if len(others) == len(score.deviations) else "What else went wrong"
    for item in sorted(others, key=lambda item: SEVERITIES.index(item.severity)):
        yield "text", _weighed(item)


def _weighed(deviation: Deviation) -> str:
    return f"{deviation.severity.capitalize()}. {deviation.words}"


def _times(score: CallScore) -> Iterator[Line]:
    for name, timing in score.timings.items():
        target = f"target {clock(timing.target)}" if timing.target else "no target at this level"
        if timing.target and timing.allowed and timing.allowed > timing.target + timing.waited:
            target += f", or {clock(timing.allowed)} with this caller"
        elif timing.waited:
            target += f"; {clock(timing.waited)} of it was the caller's"
        kind = "text" if timing.met is None else "right" if timing.met else "wrong"
        yield kind, f"{TIMINGS[name]}: {clock(timing.seconds)} ({target}){', late' * (timing.met is False)}."


def _points(result: Result) -> Iterator[Line]:
    values, deviations = rubric_for(result.exercise.agency).values, result.score.deviations
    counts = {severity: sum(item.severity == severity for item in deviations) for severity in SEVERITIES}
    sums = " + ".join(f"{count} {name} at {values.points[name]}" for name, count in counts.items() if count)
    *bounded, worst = LEVELS
    bands = [
        f"{'up to ' * bool(values.levels[name])}{values.levels[name]} is {LEVELS[name].lower()}" for name in bounded
    ]
    yours = f" Yours: {sums} = {result.score.points}." if sums else ""
    yield (
        "note",
        f"Points count mistakes, so fewer is better: {', '.join(bands)}, and more is {LEVELS[worst].lower()}.{yours}",
    )


def _reading_aloud(call: Call) -> Iterator[Line]:
    """What a speech recognizer made of the questions, if any were read into a microphone."""
    asked = [e.data for e in call.events if e.type == "said" and e.data["kind"] in ("asked", "read_back")]
    read = [said for said in asked if "as_written" in said]
    if not read:
        return
    by_key = f" Asked by key: {len(asked) - len(read)}." * (len(asked) > len(read))
    yield "heading", "Reading aloud"
    yield "text", f"Read as written: {sum(said['as_written'] for said in read)} of {len(read)}.{by_key}"
    yield "note", "This is advice, and costs no points. A recognizer mishears accents and medical words."
    if (delay := sum(said.get("delay", 0) for said in read)) >= 1:
        yield "note", f"The recognizer cost {clock(delay)} on the call's clock. Your times leave that out."
    for said in sorted(read, key=lambda said: said["as_written"]):
        if said["as_written"]:
            yield "right", f"As written: {said['text']}"
        else:
            yield "text", f"Written: {said['text']}"
            yield "advice", f"Heard: {said['heard']}"
