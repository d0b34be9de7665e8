"""What a call takes from the caller's own words: signals on every call, and answers on one that listens."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.call import events
from assistant.call.asking import voice_of
from assistant.call.event_data import FactData, HeardData, NamedData, UpdateData
from assistant.call.learning import infer
from assistant.call.log import Log
from assistant.call.prompts import shown
from assistant.call.state import CallState
from assistant.errors import not_known
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.words.hearing import Heard

COMPLAINT, NOTE = "complaint", "note"


class HeardItem(NamedTuple):
    id: str
    label: str
    shown: str
    words: str


def hear(local: LocalDeck, log: Log, text: str, source: str, undoable: bool = True) -> None:
    """`source` is the prompt that the text answered, or NOTE. New words for the complaint replace the old."""
    if source == COMPLAINT:
        for id in [id for id, item in log.state.heard.items() if item.source == COMPLAINT]:
            _drop(local, log, events.Withdrawn, id)
    take(local, log, local.deck.listener.hear(text, opening=source == COMPLAINT), source, undoable)


def take(local: LocalDeck, log: Log, heard: Iterable[Heard], source: str, undoable: bool = True) -> None:
    """Record what is new in it. Before the card is chosen, it waits to be confirmed along with the card."""
    state = log.state
    new = [item for item in _answerable(local, heard) if _is_new(local, state, item)]
    if not new:
        return
    voice = voice_of(local, {**{item.id: item.value for item in new}, **state.facts})
    facts = {}
    for id, value, _ in new:
        question = local.every_question[id]
        facts[id] = FactData(value=value, shown=shown(question, value, voice), label=question.label)
    log.emit(events.Heard, HeardData(facts=facts, words={item.id: item.words for item in new}, source=source))
    if "card" in state.facts:
        _apply(local, log, facts, undoable)


def _answerable(local: LocalDeck, heard: Iterable[Heard]) -> Iterator[Heard]:
    """A user's own cards may lack a question, or a choice."""
    for item in heard:
        question = local.every_question.get(item.id)
        if question and (item.value in question.choices) == (question.kind in ("choice", "heard")):
            yield item


def _is_new(local: LocalDeck, state: CallState, item: Heard) -> bool:
    """Words never replace an answer. They may raise a signal again, or make a suspicion certain."""
    waiting = state.heard[item.id].fact["value"] if item.id in state.heard else None
    known = state.facts.get(item.id, waiting)
    if local.every_question[item.id].kind != "heard":
        return state.listening and known is None
    return known is None or (item.value == "yes" and known != "yes")


def confirm(local: LocalDeck, log: Log) -> bool:
    """What was heard and not struck out now counts. True if there was any."""
    state = log.state
    waiting = {id: item.fact for id, item in state.heard.items() if id not in state.facts}
    if waiting:
        _apply(local, log, waiting, undoable=True)
    return bool(waiting)


def _apply(local: LocalDeck, log: Log, facts: dict[str, FactData], undoable: bool) -> None:
    log.emit(events.Updated, UpdateData(facts=facts, why="heard", holds=False, undoable=undoable))
    for id in facts:
        infer(local, log, id, correcting=False)


def listed(local: LocalDeck, state: CallState, card: int) -> list[HeardItem]:
    """What stands on the caller's words alone and bears on this card, to be shown: the answers, then the signals."""
    bearing = local.bearing_on(card)
    wanted = bearing.union(*(_leaders(local, state, id) for id in bearing & state.heard.keys()))
    items = [
        HeardItem(id, item.fact["label"], item.fact["shown"], item.words)
        for id, item in state.heard.items()
        if (id not in state.said or (not state.said[id].asked and state.facts[id] == item.fact["value"]))
        and id in wanted
        and wanted.isdisjoint(_leaders(local, state, id))
    ]
    return sorted(items, key=lambda item: is_signal(local, item.id))


def is_signal(local: LocalDeck, id: str) -> bool:
    return id in local.every_question and local.every_question[id].kind == "heard"


def _leaders(local: LocalDeck, state: CallState, id: str) -> set[str]:
    """The facts that were heard which this signal goes with."""
    question = local.every_question.get(id)
    return state.heard.keys() & question.goes_with if question else set()


def strike(local: LocalDeck, log: Log, id: str) -> None:
    """The dispatcher says that this was misheard. A signal that only went with it goes too."""
    state = log.state
    if id not in state.heard:
        raise not_known("heard fact", id, state.heard)
    followers = [other for other in state.heard if _leaders(local, state, other) == {id}]
    _drop(local, log, events.Struck, id)
    for other in followers:
        _drop(local, log, events.Withdrawn, other)


def _drop(local: LocalDeck, log: Log, kind: type[events.Stamped[NamedData]], id: str) -> None:
    log.emit(kind, NamedData(id=id, label=log.state.heard[id].fact["label"]))
    infer(local, log, id, correcting=True)


def may_wait(local: LocalDeck, state: CallState, needed_by_rules: frozenset[str]) -> list[str]:
    """The case-entry questions that this call puts off, once its card is chosen."""
    if not state.listening or "card" not in state.facts:
        return []
    return [item.id for item, when in local.can_wait if item.id not in needed_by_rules and when.holds(state.facts)]


def last_words(local: LocalDeck, state: CallState) -> dict[str, Value]:
    """For a call that is cut short: the answers that its complaint gives, whether or not it listens."""
    complaint = state.facts.get(COMPLAINT, UNKNOWN)
    heard = () if state.listening or complaint == UNKNOWN else local.deck.listener.hear(str(complaint))
    return {item.id: item.value for item in _answerable(local, heard) if not is_signal(local, item.id)}
