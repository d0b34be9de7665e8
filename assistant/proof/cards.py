"""Proves one card, under every set of local criteria that changes it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.call.coding import with_the_rest_unknown
from assistant.codes import Code, Level
from assistant.proof.failure import Failure
from assistant.proof.outcomes import Graphs
from assistant.protocol.graph import Answers, CardGraph, Node
from assistant.protocol.local import LocalDeck
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import check_spoken, check_tokens


class CardProof(NamedTuple):
    states: int
    codes: frozenset[Code]
    failures: list[Failure]


def prove_card(decks: Iterable[LocalDeck], number: int, built: Graphs) -> CardProof:
    graphs: dict[int, tuple[LocalDeck, CardGraph]] = {}
    for local in decks:
        for entries in local.entries(number).values():
            for item in (entry.instruction for entry in entries if entry.instruction.script):
                local.script(item.script, item.where)
        if id(local.machine(number)) not in graphs:
            graphs[id(local.machine(number))] = (local, built.of(local, number))
    failures: dict[tuple[str, str], Failure] = {}
    for local, graph in graphs.values():
        for failure in (*_paths_end(local, graph), *_arrests(graph), *_unknowns(graph)):
            failures.setdefault(failure[:2], failure)
    every = [graph for _, graph in graphs.values()]
    _wording(next(iter(graphs.values()))[0], every[0])
    codes = frozenset().union(*(graph.root.codes for graph in every))
    return CardProof(sum(len(graph.nodes) for graph in every), codes, [*failures.values(), *_all_used(every, codes)])


def _wording(local: LocalDeck, graph: CardGraph) -> None:
    for question in graph.machine.questions.values():
        check_spoken(question.ask, question)
        for words in question.instead:
            check_spoken(words.say, words)
            local.condition(words.when, words.where)
        for label in question.choices.values():
            check_tokens(label, question.where)
    for item in graph.machine.card.instructions:
        check_spoken(item.say, item)


def _paths_end(local: LocalDeck, graph: CardGraph) -> Iterator[Failure]:
    """Each path ends in a determinant, here or on the card that it is shunted to."""
    card, followed = graph.machine.card, set()
    for node in graph.ends():
        assert node.step
        shunt = node.step.shunt
        if shunt is None and node.step.best is None:
            yield Failure(card.where, "These answers end with no determinant.", node.answers())
        elif shunt and shunt.where not in followed:
            followed.add(shunt.where)
            if shunt.to not in local.deck.numbers:
                yield Failure(shunt.where, f"There is no card {shunt.to} in the deck.")
                continue
            levels = [item.level for item in local.deck.card(shunt.to).determinants if item.level < Level.ECHO]
            if shunt.up_to < max(levels, default=Level.OMEGA):
                yield Failure(shunt.where, f"Card {shunt.to} goes up to {max(levels).word}, which is above 'up_to'.")
            coding, answers = with_the_rest_unknown(local, {"card": str(graph.number), **node.answers()})
            if coding.determinant is None:
                yield Failure(shunt.where, "This shunt ends with no determinant; it may lead back here.", answers)


def _arrests(graph: CardGraph) -> Iterator[Failure]:
    """An arrest is never coded below Delta, unless it meets a death criterion."""
    way: dict[Node, Answers] = {}  # from a node to a code that is too low
    for node in graph.nodes:
        step = node.step
        if step and not node.children and not step.shunt and step.best:
            if step.best.level < Level.DELTA and not step.best.death:
                way[node] = {"code": step.best.code}
        elif step and node.question:
            value = next((value for value, child in node.children.items() if child in way), None)
            if value is not None:
                way[node] = {node.question.id: value, **way[node.children[value]]}
        elif node.arrest in way:
            answers = node.answers() | way[node.arrest]
            yield Failure(graph.machine.card.where, f"An arrest is coded {answers.pop('code')}, below Delta.", answers)


def _unknowns(graph: CardGraph) -> Iterator[Failure]:
    """Unknown never counts as reassuring.

    Where one answer to a question rules out the lowest level that another allows, 'unknown' must rule it out too,
    or bring the call up to the card's unknown-status determinant. Such a determinant at Alpha covers only the
    questions that it names. On a card with none, it is enough to reach a determinant of Bravo or above that
    counts this unknown. In case entry, 'unknown' must bring the call to Bravo.
    """
    machine = graph.machine
    conditions = [(item, machine.scope.compile(item.when, "")) for item in machine.card.determinants]
    statuses = [(item.level, when) for item, when in conditions if item.unknown_status]
    counting: dict[str, int] = {}  # for each question, the lowest such determinant's level
    for item, when in conditions if not statuses else ():
        for id, test in when.tests() if item.level >= Level.BRAVO else ():
            if UNKNOWN in test.words:
                counting[id] = min(item.level, counting.get(id, item.level))
    # The lowest level still possible; None where only routing, or no patient, is left.
    lowest: dict[Node, int | None] = {}
    for node in graph.nodes:
        step = node.step
        if not node.children:
            assert step
            here = step.best.level if step.best and not step.best.no_patient else None
            lowest[node] = (None if step.shunt.routing else step.shunt.up_to) if step.shunt else here
            continue
        lows = {value: low for value, child in node.children.items() if (low := lowest[child]) is not None}
        lowest[node] = min(lows.values(), default=None)
        known = [low for value, low in lows.items() if value != UNKNOWN]
        if node.question and UNKNOWN in lows and known and lows[UNKNOWN] <= min(known) < max(known):
            covering = (level for level, when in statuses if level >= Level.BRAVO or node.question.id in when.questions)
            enough = min(covering, default=counting.get(node.question.id, len(Level))) if step else Level.BRAVO
            if lows[UNKNOWN] < enough:
                yield Failure(
                    node.question.where if step else graph.machine.card.where,
                    f"'Unknown' to '{node.question.id}' counts as reassuring: the call can still end at "
                    f"{Level(lows[UNKNOWN]).word}. Give the question 'if_unknown', or name 'unknown' in a determinant.",
                    node.answers(),
                )


def _all_used(graphs: list[CardGraph], codes: frozenset[Code]) -> Iterator[Failure]:
    """Each determinant, suffix and shunt is reached, and each question can matter, under some agency."""
    machine = graphs[0].machine
    reached = {f"{code.level.letter}-{code.number}" for code in codes}
    for item in machine.card.determinants:
        if item.code not in reached:
            yield Failure(item.where, f"No answers reach {machine.card.card}-{item.code}.")
    raised = {node.step.best.where for graph in graphs for node in graph.ends() if node.step and node.step.best}
    for flag in machine.card.red_flags:
        if flag.where not in raised:
            yield Failure(flag.where, f"No answers reach the red flag {flag.id}.")
    for suffix in machine.card.suffixes:
        if not any(code.suffix == suffix.letter for code in codes):
            yield Failure(suffix.where, f"No answers reach the suffix {suffix.letter}.")
    nodes = [node for graph in graphs for node in graph.nodes if node.step]
    taken = {node.step.shunt.where for node in nodes if node.step and node.step.shunt}
    for shunt in machine.card.shunts:
        if shunt.where not in taken:
            yield Failure(shunt.where, f"No answers take this shunt to card {shunt.to}.")
    matter = {
        node.question.id
        for node in nodes
        if node.question and (node.question.safety or node.question.always or len(set(node.children.values())) > 1)
    }
    for id, question in machine.questions.items():
        if id not in matter and not question.implied:
            advice = "It is never asked, or no answer changes anything. If it is for the crew, give it 'always'."
            yield Failure(question.where, f"The question '{id}' cannot matter. {advice}")
