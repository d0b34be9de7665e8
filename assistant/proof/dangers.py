"""Proves that with a danger known, on any card, nobody is sent to touch the patient before the warning.

There are two parts. Whatever else is known, and so whenever the danger comes to light, one of its warnings is due.
And the call's own state machine, followed through every answer, gives nothing but warnings until it has been said.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from assistant.call.coaching import Move, after_answer
from assistant.call.coding import work_out
from assistant.call.flow import Agenda
from assistant.call.machine import Phase, Progress, Trigger
from assistant.call.prompts import Prompt
from assistant.call.state import CallState
from assistant.proof.failure import Failure
from assistant.protocol.graph import Answers
from assistant.protocol.local import END, Entry, LocalDeck
from assistant.protocol.logic import FALSE, TRUE, Condition, Value, all_of, any_of, negation
from assistant.protocol.models import UNKNOWN

# The patients whose care differs most: in arrest, unconscious and awake.
_PATIENTS = (("no", "no"), ("no", "yes"), ("yes", "yes"))


def prove_warnings(local: LocalDeck, number: int) -> Iterator[Failure]:
    card = local.deck.card(number)
    for danger in local.deck.facts.dangers:
        warnings = tuple(entry for entry in local.entries(number)["safety"] if entry.instruction.warns == danger)
        # Whatever else is known, some warning is due, and it has something to say.
        due = any_of(all_of([entry.when, _speaks(local, entry)]) for entry in warnings)
        for value in ("yes", "maybe"):
            if (silent := _counterexample(due.after(danger, value))) is not None:
                message = f"With {danger} known, no warning is due. Give an instruction 'warns: {danger}'."
                yield Failure(card.where, message, {danger: value, **silent})
        # And the machine puts it first.
        for conscious, breathing in _PATIENTS:
            given: Answers = {"card": str(number), "conscious": conscious, "breathing": breathing, danger: "maybe"}
            known = {item.id: UNKNOWN for item in local.deck.entry.questions} | {"party": "second"} | given
            if early := _before_the_warning(local, CallState(facts=known), danger):
                yield Failure(card.where, f"With {danger} known, this comes before the warning: {early.text}", given)


def _speaks(local: LocalDeck, entry: Entry) -> Condition:
    """When a warning's script says a sentence, whatever the answer to its check."""
    if not entry.instruction.script:
        return TRUE
    said, reached = [], [TRUE]
    for step in local.script(entry.instruction.script, entry.instruction.where).steps:
        when = local.condition(step.when, step.where)
        if step.say and step.aloud and not step.choices:
            said.append(all_of([*reached, when]))
        if step.next:
            reached.append(negation(when))
    return any_of(said)


def _counterexample(rest: Condition) -> Answers | None:
    """Answers for which the condition fails, if there are any. A question that was not asked has the answer ''."""
    if rest is TRUE or rest is FALSE:
        return None if rest is TRUE else {}
    id = min(rest.questions)
    tests = [test for question, test in rest.tests() if question == id]
    values: set[Value] = {"", UNKNOWN, *(word for test in tests for word in test.words)}
    values |= {end + side for test in tests for span in test.spans for end, side in product(span, (-0.001, 0))}
    for value in sorted(values, key=str):
        if (found := _counterexample(rest.after(id, value))) is not None:
            return {id: value, **found} if value != "" else found
    return None


def _before_the_warning(local: LocalDeck, state: CallState, danger: str) -> Prompt | None:
    """The first prompt that is not a warning, unless this danger has been warned of, or ruled out, by then."""
    coding, progress = work_out(local, state.facts), Progress()
    facts = {**state.facts, **coding.raised, "card": str(coding.cards[-1]), "dead": "no"}
    if facts[danger] == "no":
        return None
    agenda = Agenda(local, state, coding, facts)
    found = progress.fire(Trigger.ANSWER, agenda)
    if isinstance(found, Move):
        moves = [found]
    else:
        entries = local.entries_after(tuple(coding.cards))["safety"]
        warns = next((entry.instruction.warns for entry in entries if entry.key == found.entry), "")
        if progress.phase is not Phase.SAFETY or not warns:
            return found
        if warns == danger and len(found.choices) == 1:
            return None
        moves = [after_answer(local, found, id) for id, _ in found.choices]
    for move in moves:
        after = replace(
            state, facts={**state.facts, **move.facts}, places={**state.places, move.entry: move.place or END}
        )
        if early := _before_the_warning(local, after, danger):
            return early
    return None
