"""What a trainee's mistakes did to the code, found by playing the call again."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.state import CallState
from assistant.codes import Code, read_code
from assistant.errors import EmdError
from assistant.training.exercise import Exercise
from assistant.training.phrasebook import condition
from assistant.training.trainee import Trainee


class Effect(NamedTuple):
    words: str
    matters: bool  # to the code or the instructions


def effect_of(exercise: Exercise, call: Call, id: str, typed: str) -> Effect:
    """The call is played with only that mistake, and then with all but that one."""
    try:
        return _effect(exercise, call, id, typed)
    except EmdError:  # the same wrong answer, given every time, can keep a script going round
        return Effect("The rest of the call turns on this.", True)


def _effect(exercise: Exercise, call: Call, id: str, typed: str) -> Effect:
    alone = _replayed(exercise, {id: typed})
    if (sent := alone.state.sent) and sent["code"] and sent["code"] != exercise.code:
        code, summary = sent["code"], sent["response"]["summary"]
        verb = "would have turned" if str(call.state.code) == exercise.code else "turns"
        return Effect(f"That alone {verb} {exercise.code} into {code} ({read_code(code).level.word}): {summary}.", True)
    entered = {
        event.data["id"]: event.data["typed"]
        for event in call.events
        if (event.type == "answer" or event.type == "correction") and event.data["section"] in ("entry", "key")
    }
    without = _replayed(exercise, {other: text for other, text in entered.items() if other != id}).state.code
    if str(call.state.code) != exercise.code and without != call.state.code == _replayed(exercise, entered).state.code:
        return Effect(f"With your other answers, that turns {without} into {call.state.code}.", True)
    if _instructions(alone.events) != _instructions(exercise.key.events):
        return Effect("That alone leaves the code as it is, but it changes the instructions.", True)
    return Effect("That alone leaves the code as it is, but the record is wrong.", False)


def _replayed(exercise: Exercise, answers: Mapping[str, str]) -> Call:
    """Perfectly, except for these answers, which stand even if the caller takes one back."""
    stubborn = any(id in answers for happening in exercise.scenario.during for id in happening.takes_back)
    return exercise.played_by(Trainee(answers=answers, ignores=("correction",) if stubborn else ()))


def _instructions(events: Sequence[Event]) -> set[str]:
    return {event.data["id"] for event in events if event.type == "prompt" and event.data["section"] == "instruction"}


def differences(exercise: Exercise, call: Call, right: Code) -> Iterator[str]:
    """What really sets the code that was sent apart from the right one."""
    sent, entered = call.state.code, call.state
    key = exercise.keys.get(int(entered.facts["card"]) if str(entered.facts.get("card")).isdigit() else 0, exercise.key)
    true = CallState.rebuild(key.events)
    if sent and sent.bare == right.bare:
        letters = filter(None, (_letter(exercise.agency, code) for code in (right, sent)))
        yield " ".join(["The two differ only in the letter at the end.", *letters])
    ids = _deciding(exercise.agency, right, sent)
    if sent and sent.card == right.card:
        ids |= _deciding(exercise.agency, sent, right)
    unlike = [id for id in true.said if id in ids and id != "card" and true.facts[id] != entered.facts.get(id)]
    for id in [id for id in unlike if id in entered.said] or unlike[:1]:
        yours = f'you entered "{entered.said[id].shown}"' if id in entered.said else "your call never came to that"
        yield f'The difference is in {true.said[id].label}: it was "{true.said[id].shown}", and {yours}.'
    if not unlike and (last := next(filter(None, reversed(key.sent)), None)) and last["code"] == str(right):
        yield f"What decides it: {'; '.join(last['because'])}."


def _letter(agency: Agency, code: Code) -> str:
    meanings = [item.meaning for item in agency.deck.card(code.card).suffixes if item.letter == code.suffix]
    return f'{code.suffix} stands for "{meanings[0]}".' if meanings else ""


def _deciding(agency: Agency, code: Code, other: Code | None) -> set[str]:
    """The questions behind those parts of a code that the other code does not share."""
    local, card = agency.rules.local, agency.deck.card(code.card)
    scope, ids = local.machine(code.card).scope, set[str]()
    if other is None or other.bare != code.bare:
        for item in card.determinants:
            if (item.level, item.number) == (code.level, code.number):
                ids |= local.grounds(code.card, item).questions
    if other is None or other.bare == code.bare or (other.card, other.suffix) != (code.card, code.suffix):
        for suffix in card.suffixes:
            if suffix.letter == code.suffix:
                ids |= condition(scope, suffix.when, suffix.where).questions
    return ids
