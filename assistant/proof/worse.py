"""Proves of one card that a worse answer never sends less help, and never cancels a unit (see docs/proofs.md)."""

from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.orders import canceled_by_change
from assistant.call.coding import work_out
from assistant.codes import Code
from assistant.errors import not_known
from assistant.proof.failure import Failure, Note, as_written
from assistant.proof.outcomes import Graphs, codes_at
from assistant.proof.pairs import PairWalk, Place, is_suspect
from assistant.protocol.graph import Answers, CardGraph
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.severity import order_is_stated, worse_answers
from assistant.protocol.spans import read_amount


@dataclass
class WorseProof:
    compared: int = 0  # pairs of a milder and a worse answer, counted at each place where the question is asked
    failures: dict[tuple[str, bool], Failure] = field(default_factory=dict)  # one for each question and proof
    notes: dict[tuple[object, ...], Note] = field(default_factory=dict)


class Fork(NamedTuple):
    """Where two calls part."""

    question: Question
    milder: Value
    worse: Value


class Result(NamedTuple):
    code: Code
    row: Code


def prove_worse(agencies: list[Agency], number: int, graphs: Graphs) -> WorseProof:
    proof = WorseProof()
    sharing: dict[CardGraph, list[Agency]] = {}
    for agency in agencies:
        sharing.setdefault(graphs.of(agency.rules.local, number), []).append(agency)
    for graph, group in sharing.items():
        _compare(graph, group, PairWalk(graph, group, graphs), proof)
    machine = next(iter(sharing)).machine
    for id, why in machine.card.not_compared.items():
        if id not in machine.scope.questions:
            raise not_known("question", id, machine.scope.questions, machine.card.where)
        proof.notes[(id,)] = Note("skipped", Failure(machine.card.where, f"Answers to '{id}' are not compared. {why}"))
    return proof


def _compare(graph: CardGraph, agencies: list[Agency], walk: PairWalk, proof: WorseProof) -> None:
    forks: dict[tuple[str, int], list[Fork]] = {}
    for place in walk.forks:
        question, children = place.node.question, place.children
        if question is None or question.id in graph.machine.card.not_compared:
            continue
        key = (question.id, len(children))  # an answer that is implied leaves one child
        if key not in forks:
            forks[key] = [Fork(question, *pair) for pair in worse_answers(question, children)]
        proof.compared += len(forks[key])
        for fork in forks[key]:
            for milder, worse, later in walk.suspect_ends(children[fork.milder], children[fork.worse]):
                answers = place.node.answers() | {question.id: fork.worse} | later
                for agency in agencies:
                    if is_suspect(walk.sent(agency, milder), walk.sent(agency, worse)):
                        _examine(agency, graph, fork, (milder, worse), dict(answers), proof)


def _examine(
    agency: Agency, graph: CardGraph, fork: Fork, ends: tuple[Place, Place], answers: Answers, proof: WorseProof
) -> None:
    """What another card sends is known only within bounds, so such a pair is settled by taking the two calls."""
    if any(end.shunts for end in ends):
        milder, worse = (_take_call(agency, graph.number, answers, {fork.question.id: value}) for value in fork[1:])
    else:
        holding = (codes_at(graph, end.node) for end in ends)
        milder, worse = (Result(codes[0], agency.rules.local.scale.fullest_of(codes)) for codes in holding)
    if milder and worse:
        _judge(agency, fork, milder, worse, answers, proof)


def _take_call(agency: Agency, card: int, answers: Answers, differing: Answers) -> Result | None:
    """A question that has no answer yet gets its usual one, which is added to `answers`."""
    local, known = agency.rules.local, answers | differing
    facts: Answers = {item.id: UNKNOWN for item in local.deck.entry.questions}
    facts |= {id: value for id, value in known.items() if id not in local.machine(card).questions}
    facts["card"] = str(card)
    while question := (coding := work_out(local, facts)).question:
        if question.id not in known:
            answers[question.id] = known[question.id] = _usual(question)
        facts[question.id] = known[question.id]
    if coding.is_death(coding.code) or any(shunt.routing for shunt in coding.shunts):
        return None
    return Result(coding.code, coding.row) if coding.code and coding.row else None


def _usual(question: Question) -> Value:
    text = question.usual_answer
    is_amount = question.kind in ("number", "age", "duration") and text != UNKNOWN
    return read_amount(text, question.kind, question.where)[0] if is_amount else text


def _judge(agency: Agency, fork: Fork, milder: Result, worse: Result, answers: Answers, proof: WorseProof) -> None:
    """Records a failure if the card is at fault, and otherwise a note."""
    before, after = agency.plan.respond(milder.row), agency.plan.respond(worse.row)
    question, less = fork.question, after.fullness < before.fullness
    canceled = canceled_by_change(before.units, milder.code.level, after.units, worse.code.level)
    if not less and not canceled:
        return
    message = (
        f"A worse answer {'sends less' if less else 'cancels a unit'} under {agency.id}. "
        f"'{as_written(question.id, fork.worse)}' gives {worse.code} ({after.summary}), "
        f"but '{as_written(question.id, fork.milder)}' gives {milder.code} ({before.summary})."
        + "".join(f" The units would be told: {order}." for order in canceled if not less)
    )
    lost_its_row = milder.code == worse.code and milder.row[:2] == worse.code[:2]  # of the same card and level
    rows = (milder.row.bare, worse.row.bare)
    if worse.code.level >= milder.code.level and not lost_its_row:
        found = Failure(str(agency.path), f"{message} The plan's own rows say so.", answers)
        proof.notes.setdefault((agency.id, *rows), Note("plan", found))
    elif _is_unknown_status(agency, milder.row):
        found = Failure(question.where, f"{message} That code is for a call that nothing explains.", answers)
        proof.notes.setdefault(rows, Note("unexplained", found))
    elif not order_is_stated(question):
        advice = "If that answer is not the worse one, give the question 'severity'."
        proof.notes.setdefault((question.id,), Note("order", Failure(question.where, f"{message} {advice}", answers)))
    else:
        proof.failures.setdefault((question.id, less), Failure(question.where, message, answers))


def _is_unknown_status(agency: Agency, code: Code) -> bool:
    local = f"{code.level.letter}-{code.number}"
    return any(item.code == local and item.unknown_status for item in agency.deck.card(code.card).determinants)
