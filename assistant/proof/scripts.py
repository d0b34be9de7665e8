"""Proves the instruction scripts: each step can be reached, and from each the script can finish."""

from collections.abc import Iterable, Iterator

from assistant.errors import not_known
from assistant.proof.failure import Failure
from assistant.protocol.local import ARRIVED, END, LocalDeck
from assistant.protocol.logic import FALSE, TRUE
from assistant.protocol.script_models import Script, Step
from assistant.protocol.wording import check_spoken, check_tokens


def prove_scripts(decks: list[LocalDeck]) -> list[Failure]:
    failures: dict[Failure, None] = {}
    reached: set[str] = set()
    for local in decks:
        ways = {place: _ways(local, *found) for place, found in local.steps.items()}
        starts = [local.first(script, where) for script, where in _used(local)]
        here = _spread(starts, ways)
        reached |= {place for place in here if place in ways and _when(local, local.steps[place][1]) is not FALSE}
        failures |= dict.fromkeys(_finishes(local, ways, here))
    for place, (_, step) in decks[0].steps.items():
        if place not in reached:
            failures[Failure(step.where, f"Nothing leads to the step {place}, under any agency.")] = None
    return list(failures)


def _when(local: LocalDeck, step: Step) -> object:
    return local.condition(step.when, step.where)


def _used(local: LocalDeck) -> Iterator[tuple[str, str]]:
    deck = local.deck
    for item in (*deck.facts.instructions, *deck.care.instructions, *deck.care.holding, *deck.care.help_sent):
        check_spoken(item.say, item)
        local.condition(item.when, item.where)
    for change in deck.care.changes.values():
        for id, text in {**change.set, **({"card": str(change.card)} if change.card else {})}.items():
            local.common.value(id, text, change.where)
        for id in change.restarts:
            local.script(id, change.where)
        if change.script:
            yield change.script, change.where
    for item in (
        *deck.facts.instructions,
        *deck.care.instructions,
        *(item for n in deck.numbers for item in deck.card(n).instructions),
    ):
        if item.script:
            yield item.script, item.where
    yield from ((id, "") for id in local.tools)


def _ways(local: LocalDeck, script: Script, step: Step) -> set[str]:
    """Where a step can lead. Its words, facts and targets are checked on the way."""
    check_spoken(step.say, step)
    for wording in step.instead:
        check_spoken(wording.say, wording)
        local.condition(wording.when, wording.where)
    if step.ask and step.ask not in local.deck.shared:
        raise not_known("shared question", step.ask, local.deck.shared, step.where)
    for choice in step.choices.values():
        check_tokens(choice.label, step.where)
    for facts in (step.set, *(choice.set for choice in step.choices.values())):
        for id, text in facts.items():
            local.common.value(id, text, step.where)
            if id not in local.deck.shared:
                raise not_known("shared question", id, local.deck.shared, step.where)
    offered = [item for item in step.choices.values() if local.condition(item.when, step.where) is not FALSE]
    targets = {local.following(script, step, item.next or step.next, step.where) for item in offered}
    targets = targets or {local.following(script, step, step.next, step.where)}
    skipping = {local.following(script, step, "")}
    when = _when(local, step)
    return (
        targets if when is TRUE and not (step.say and step.ask) else skipping if when is FALSE else targets | skipping
    )


def _spread(starts: Iterable[str], ways: dict[str, set[str]]) -> set[str]:
    seen, waiting = set(), list(starts)
    while waiting:
        place = waiting.pop()
        if place not in seen:
            seen.add(place)
            waiting += ways.get(place, ())
    return seen


def _finishes(local: LocalDeck, ways: dict[str, set[str]], reached: set[str]) -> Iterator[Failure]:
    back: dict[str, set[str]] = {}
    for place, targets in ways.items():
        for target in targets:
            back.setdefault(target, set()).add(place)
    finishing = _spread([END, ARRIVED], back)
    silent = {
        place: ways[place] for place, (_, step) in local.steps.items() if not step.again and (step.ask or not step.say)
    }
    for place, (_, step) in local.steps.items():
        if place in reached and place not in finishing:
            yield Failure(step.where, f"From {place} the script can never finish.")
        if place in silent and place in _spread(silent[place], silent):
            yield Failure(step.where, f"From {place} the script can go round without saying anything.")
