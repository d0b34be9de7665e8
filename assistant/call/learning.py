"""Facts that a call learns without a question: by implication, from a script, or from a change in the patient."""

from collections.abc import Mapping

from assistant.call import events
from assistant.call.asking import voice_of
from assistant.call.coding import work_out
from assistant.call.event_data import FactData, LearnedFrom, NamedData, ScriptData, UpdateData
from assistant.call.log import Log
from assistant.call.prompts import shown
from assistant.protocol.local import ARRIVED, LocalDeck


def learn(
    local: LocalDeck, log: Log, written: Mapping[str, str], why: LearnedFrom, where: str, undoable: bool = True
) -> None:
    """Going back undoes the undoable."""
    facts: dict[str, FactData] = {}
    if "card" in written:  # what the card that is being left has found out stays known
        written = {**dict.fromkeys(work_out(local, log.state.facts).raised, "yes"), **written}
    holds = False
    for id, text in written.items():
        value = local.common.value(id, text, where)
        if log.state.facts.get(id) != value:
            question, voice = local.deck.shared[id], voice_of(local, log.state.facts)
            words = local.deck.card(int(text)).name if id == "card" else shown(question, value, voice)
            facts[id] = {"value": value, "shown": words, "label": question.label}
            holds |= why in ("instruction", "change") and question.kind != "heard"
    if facts:
        log.emit(events.Updated, UpdateData(facts=facts, why=why, holds=holds, undoable=undoable))


def infer(local: LocalDeck, log: Log, answered: str, correcting: bool) -> None:
    """Fill in what a case-entry answer makes obvious, or withdraw what a correction no longer does."""
    state = log.state
    for question, answer, when in local.implied:
        if answered in when.questions:
            said = state.said.get(question.id)
            if when.holds(state.facts):
                learn(local, log, {} if said else {question.id: answer}, "inferred", question.where, not correcting)
            elif said and not said.asked and state.facts[question.id] == answer:
                log.emit(events.Withdrawn, NamedData(id=question.id, label=question.label))


def change(local: LocalDeck, log: Log, id: str) -> None:
    """The patient has changed: new facts, perhaps another card, and the script that is needed now."""
    chosen, state = local.deck.care.changes[id], log.state
    facts = {**chosen.set, **({"card": str(chosen.card)} if chosen.card else {})}
    if state.sent and state.sent.get("death"):
        facts |= local.deck.care.not_dead
    learn(local, log, facts, "change", chosen.where)
    for key, place in list(state.places.items()):
        if key in (state.focus, *chosen.restarts) or place == ARRIVED:
            log.emit(events.ScriptMoved, ScriptData(entry=key, step=None))
    if chosen.script:
        turn_to(local, log, chosen.script)


def turn_to(local: LocalDeck, log: Log, script: str) -> None:
    log.emit(events.ScriptMoved, ScriptData(entry=script, step=local.first(script), focus=True))
