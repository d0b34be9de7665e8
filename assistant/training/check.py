"""What `emd check` proves of scenarios and of the callers' replies."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path

from assistant.agency.load import load_agency
from assistant.codes import read_code
from assistant.errors import EmdError, not_known
from assistant.files.yaml import read_yaml
from assistant.proof.failure import Failure
from assistant.protocol.deck import Deck
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import Voice, check_tokens
from assistant.scoring import rubric_for, score_call
from assistant.training.exercise import Exercise, from_file, key_for, line_of
from assistant.training.phrasebook import SECTIONS, CallerKind, Complaint, Usual, phrasebook
from assistant.training.plot import Key
from assistant.training.scenario import INSTRUCTIONS, scenario_files
from assistant.training.trainee import PERFECT, Trainee
from assistant.training.turn import DONE
from assistant.training.wordings import ANY

_SEVERAL = 2


def check_scenarios(deck: Deck, paths: Iterable[Path] | None = None) -> list[Failure]:
    """Each is played perfectly, and must come out as it says, with no deviation."""
    failures: list[Failure] = []
    default = cache(lambda: load_agency(None, deck))
    for path in scenario_files(deck).values() if paths is None else paths:
        try:
            failures += faults(from_file(path, default()))
        except EmdError as error:
            failures.append(Failure(error.where or str(path), error.message))
    return list({str(failure): failure for failure in failures}.values())  # a shared file's fault is told once


def faults(exercise: Exercise) -> Iterator[Failure]:
    scenario, key, written = exercise.scenario, exercise.key, exercise.written
    trail = {id: value for id, value in _given(key).items() if id not in ("location", "callback", "complaint")}
    yield from _code_faults(exercise, "code", exercise.code, trail)
    if order_faults := list(_order_faults(exercise, key, trail)):  # a scenario may be written for the full order
        unheard = key_for(exercise.agency, scenario, exercise.seed, scenario.card, Trainee(listens=False))
        yield from order_faults if any(_order_faults(exercise, unheard, trail)) else ()
    requests = [happening for happening in scenario.during if happening.request]
    for happening, ruling in zip(requests, key.rulings, strict=False):
        if happening.allowed != ruling["allowed"]:
            verdict = "allowed" if ruling["allowed"] else "refused"
            yield Failure(happening.where, f"This request is {verdict}: {ruling['reason']}")
    rules = {rule.item.id for rule in exercise.agency.rules.rules}
    fired = {event.data["id"] for event in key.events if event.type == "rule"}
    if scenario.rule in rules - fired:
        yield Failure(line_of(written, "rule"), f"The rule '{scenario.rule}' never fires.", trail)
    for deviation in score_call(exercise.played_by(PERFECT).events, rubric_for(exercise.agency)).deviations:
        yield Failure(scenario.where, f"A perfect trainee gets {deviation.rule}: {deviation.words}", trail)


def _given(key: Key) -> dict[str, Value]:
    answers = (event.data for event in key.events if event.type == "answer" or event.type == "correction")
    return {data["id"]: data["value"] for data in answers if data["section"] in ("entry", "key")}


def _code_faults(exercise: Exercise, name: str, reached: str | None, trail: dict[str, Value]) -> Iterator[Failure]:
    stated = getattr(exercise.scenario, name)
    if stated and str(read_code(stated)).upper() != str(reached).upper():
        message = f"{name}: played perfectly under {exercise.agency.id}, this gives {reached}, not {stated}."
        yield Failure(line_of(exercise.written, name), message, trail)


def _order_faults(exercise: Exercise, key: Key, trail: dict[str, Value]) -> Iterator[Failure]:
    """Those that turn on which questions are asked, and when."""
    codes = (event.data["code"] for event in key.events if event.type == "dispatch" and event.data["code"])
    yield from _code_faults(exercise, "first_code", next(codes, None), trail)
    for happening in key.untimely:
        if happening.after != INSTRUCTIONS:
            missing = [id for id in happening.takes_back if id not in _given(key)] or [happening.after]
            yield Failure(happening.where, f"The call never comes to '{missing[0]}'.", trail)


def check_replies(deck: Deck) -> list[Failure]:
    """Every choice of a question has several phrasings, none merely its label, and no other is named."""
    try:
        return list(_reply_faults(deck))
    except EmdError as error:
        return [Failure(error.where, error.message)]


def _reply_faults(deck: Deck) -> Iterator[Failure]:
    book = phrasebook(deck)
    wanted: dict[str, tuple[Mapping[str, str], str]] = {
        id: (question.choices if question.kind == "choice" else {}, question.where)
        for id, question in book.questions.items()
        if question.kind != "heard" and id != "card"
    }
    required = dict(wanted)  # a step with no phrasings gets its choice's label, or an 'Okay'
    for script in deck.scripts.values():
        for step in (step for step in script.steps if step.say):
            labels = {id: choice.label for id, choice in step.choices.items()}
            wanted[f"{script.id}.{step.id}"] = (labels or {DONE: "Done"}, step.where)
    for path, file in zip(deck.files("replies"), book.files, strict=True):
        for section in SECTIONS:
            for id, table in getattr(file, section).items():
                for choice, phrasings in table.items():
                    if problem := _problem(id, choice, phrasings, wanted):
                        yield Failure(line_of(read_yaml(path), section, id, choice), problem)
    callers = book.callers
    stating: list[Usual | CallerKind | Complaint] = [*callers.usual, *callers.likely]
    stating += [*callers.kinds.values(), *callers.cards.values()]
    for item in stating:
        for id, text in item.truth.items():
            if problem := _problem(id, text.lower(), (), wanted):
                yield Failure(item.where, problem)
    for id, (choices, where) in required.items():
        lacking = [choice for choice in choices if len(set(book.phrasings(id, choice, Voice()))) < _SEVERAL]
        if lacking:
            message = f"A file in replies/ needs {_SEVERAL} or more phrasings for '{id}': {', '.join(lacking)}."
            yield Failure(where, message)


def _problem(
    id: str, choice: str, phrasings: Iterable[str], wanted: Mapping[str, tuple[Mapping[str, str], str]]
) -> str:
    if id not in wanted:
        return not_known("question", id, wanted).message
    choices = wanted[id][0]
    if choices and choice not in (*choices, UNKNOWN):
        return not_known(f"answer to '{id}':", choice, choices).message
    for text in phrasings:
        try:
            check_tokens(text, "")
        except EmdError as error:
            return error.message
        if choice != ANY and _bare(text) == _bare(choices.get(choice, "")):
            return f"'{text}' only repeats the choice's label."
    return ""


def _bare(text: str) -> list[str]:
    return re.findall(r"[\w$]+", text.lower())
