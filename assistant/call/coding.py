"""Works out the code from the answers, following shunts from the chosen card."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from assistant.call.fullest import CardsThatCount
from assistant.codes import Code, Level
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import Value
from assistant.protocol.machine import CARE, REFINE, CardMachine, Step
from assistant.protocol.models import UNKNOWN, Determinant, Question, Shunt


class Coding(NamedTuple):
    machine: CardMachine  # of the card that the call is on
    cards: list[int]  # from the one chosen to that one
    step: Step
    shunts: tuple[Shunt, ...]
    code: Code | None  # so far; it may be a higher one from a card that the call was shunted from
    determinant: Determinant | None
    row: Code | None  # of the determinants that hold, the one with the fullest response; `code` in a tie
    settled: bool  # no remaining answer could raise the level, or send more
    entry_left: Question | None  # the next case-entry question that cannot be put off
    put_off: tuple[Question, ...]  # the case-entry questions that are waiting
    question: Question | None  # the card's next question, or a waiting one that has come to matter more
    reason: int  # why that is asked
    raised: dict[str, Value]  # the signals that these cards' answers raise
    brief: bool

    def is_death(self, code: Code | None) -> bool:
        """Whether the code is this coding's own, and meets a death criterion."""
        return self.determinant is not None and self.determinant.death and code == self.code


def work_out(local: LocalDeck, facts: Mapping[str, Value], may_wait: Collection[str] = ()) -> Coding:
    """`may_wait` names the case-entry questions that are put off until the response turns on them."""
    deck = local.deck
    unanswered = [question for question in deck.entry.questions if question.id not in facts]
    put_off = tuple([question for question in unanswered if question.id in may_wait]) if may_wait else ()
    pressing_entry = [question for question in unanswered if question.id not in may_wait] if put_off else unanswered
    entry_left = pressing_entry[0] if pressing_entry else None
    chosen = facts.get("card", UNKNOWN)
    visited = [deck.entry.default_card if chosen == UNKNOWN else int(chosen)]
    shunts: list[Shunt] = []
    raised: dict[str, Value] = {}
    kept: tuple[Code, Determinant] | None = None
    trail = []
    while True:
        number, machine = visited[-1], local.machine(visited[-1])
        position = local.position(number, facts, visited)
        step = machine.step(position)
        for id, when in local.raised_by(number):
            if when.holds(facts):
                raised[id], facts = "yes", {**facts, id: "yes"}
        found = (Code(number, step.best.level, step.best.number, step.suffix), step.best) if step.best else None
        waiting, why = _waiting_that_matters(step, put_off)
        shunt = step.shunt or _fact_shunt(local, visited, step, facts)
        if shunt is None or (shunt.up_to < Level.ECHO and (entry_left or why < CARE)):
            break
        if found and found[1].when != "otherwise" and (kept is None or found[0].level >= kept[0].level):
            kept = found
        trail.append((machine, position, shunt))
        shunts.append(shunt)
        visited.append(shunt.to)
    if kept and (found is None or (kept[0].level > found[0].level and not found[1].death)):
        found = kept
    question, reason = (waiting, why) if why < step.reason else (step.question, step.reason)
    beyond_raising = found is not None and (step.at_stake is None or step.at_stake <= found[0].level)
    settled = (beyond_raising and shunt is None) or (question is None and not entry_left)
    row = code = found[0] if found else None
    if found and not found[1].death and local.scale.fullness(found[0]) < local.scale.most:
        counted = CardsThatCount(local, facts, trail, machine, position)
        found, row = counted.fullest(found)
        code = found[0]
        if settled and (pressing := counted.question_for_more(row, put_off, before_dispatch=True)):
            settled = False
            question, reason = (question, reason) if reason < CARE else (pressing, CARE)
        elif question is None:
            question = counted.question_for_more(row, put_off, before_dispatch=False)
    elif settled and found is None:  # only a deck that fails `emd check` gets here
        row = code = Code(visited[-1], Level.DELTA, 0)
    return Coding(
        machine=machine,
        cards=visited,
        step=step,
        shunts=tuple(shunts),
        code=code,
        determinant=found[1] if found else None,
        row=row,
        settled=settled,
        entry_left=entry_left,
        put_off=put_off,
        question=question,
        reason=reason,
        raised=raised,
        brief=any(deck.card(number).brief for number in visited),
    )


def _waiting_that_matters(step: Step, put_off: tuple[Question, ...]) -> tuple[Question | None, int]:
    """The case-entry question that the card needs most, and why."""
    if not put_off:
        return None, REFINE
    reasons = dict(step.entry)
    question = min(put_off, key=lambda item: reasons.get(item.id, REFINE))
    return question, reasons.get(question.id, REFINE)


def _fact_shunt(local: LocalDeck, visited: list[int], step: Step, facts: Mapping[str, Value]) -> Shunt | None:
    """A fact moves the call only once its card can rise no further, so that no finding of that card is lost."""
    if step.best is None or step.at_stake is not None or step.best.death:
        return None
    for shunt, when in local.fact_shunts(visited[-1]):
        if step.best.level <= shunt.at_most and shunt.to not in visited and when.holds(facts):
            return shunt
    return None


def with_the_rest_unknown(local: LocalDeck, facts: Mapping[str, Value]) -> tuple[Coding, dict[str, Value]]:
    """The code for a call that was cut short: whatever was not asked is unknown."""
    assumed = dict(facts)
    while True:
        coding = work_out(local, assumed)
        question = coding.entry_left or coding.question
        if question is None or (coding.settled and not coding.entry_left):
            return coding, assumed | coding.raised
        assumed[question.id] = UNKNOWN
