"""What a call can end with on a card, under the agencies that share the card's machine."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.codes import Code
from assistant.protocol.graph import CardGraph, Node
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import FALSE, Condition
from assistant.protocol.machine import CardMachine
from assistant.protocol.models import Shunt
from assistant.protocol.rows import Fullness


class Bounds(NamedTuple):
    least: Fullness
    most: Fullness


class Graphs:
    """Each machine's graph, and what a call gets on the card that it is shunted to. Each is worked out once."""

    def __init__(self) -> None:
        self._graphs: dict[CardMachine, CardGraph] = {}
        self._ends: dict[tuple[Node, Condition], frozenset[Node]] = {}
        self._bounds: dict[tuple[Agency, str, tuple[int, ...]], Bounds | None] = {}

    def of(self, local: LocalDeck, number: int) -> CardGraph:
        machine = local.machine(number)
        if machine not in self._graphs:
            self._graphs[machine] = CardGraph(local, number)
        return self._graphs[machine]

    def after(self, agency: Agency, shunt: Shunt, visited: tuple[int, ...]) -> Bounds | None:
        """The least and the most that the next card sends, given only what the shunt's own condition says.

        `visited` ends with the shunt's card. None where every such call is a death, or is routed to yet another card.
        """
        key = (agency, shunt.where, visited)
        local = agency.rules.local
        if local.rows(shunt.to).least == local.scale.most:
            return Bounds(local.scale.most, local.scale.most)
        if key not in self._bounds:
            source, graph = local.machine(visited[-1]), self.of(local, shunt.to)
            ends = self._ends_where(graph.root, source.scope.compile(shunt.when, shunt.where), graph.machine, source)
            found = [item for end in ends for item in self._at_end(agency, graph, end, visited)]
            least, most = zip(*found, strict=True) if found else ((), ())
            self._bounds[key] = Bounds(min(least), max(most)) if found else None
        return self._bounds[key]

    def _at_end(self, agency: Agency, graph: CardGraph, end: Node, visited: tuple[int, ...]) -> Iterator[Bounds]:
        assert end.step
        local, shunt = agency.rules.local, end.step.shunt
        if shunt is None:
            if end.step.best and not end.step.best.death:
                sent = max(map(local.scale.fullness, codes_at(graph, end)))
                yield Bounds(sent, sent)
        elif shunt.to in visited:  # a call is never sent back, so it goes on here
            for rest in ends_below(graph.rest_of(end)):
                yield from self._at_end(agency, graph, rest, visited)
        elif not shunt.routing and (onward := self.after(agency, shunt, (*visited, graph.number))):
            held = max(map(local.scale.fullness, end.step.holding), default=())
            yield Bounds(max(held, onward.least), local.scale.most)

    def _ends_where(self, node: Node, when: Condition, machine: CardMachine, source: CardMachine) -> frozenset[Node]:
        """The ends below a node that can be reached without contradicting a condition of the `source` card."""
        if when is FALSE or not node.children:
            return frozenset(() if when is FALSE else (node,))
        if (node, when) not in self._ends:
            question, ways = node.question, {(child, when) for child in node.children.values()}
            if question and question.id in when.questions:
                by_class = {machine.class_of(question.id, value): child for value, child in node.children.items()}
                ways = {
                    (child, when.after(question.id, value))
                    for value in (*node.children, *source.samples(question))
                    if (child := by_class.get(machine.class_of(question.id, value)))
                }
            found = (self._ends_where(child, rest, machine, source) for child, rest in ways)
            self._ends[node, when] = frozenset().union(*found)
        return self._ends[node, when]


def ends_below(node: Node) -> Iterator[Node]:
    seen, waiting = {node}, [node]
    while waiting:
        node = waiting.pop()
        if not node.children:
            yield node
        fresh = [child for child in dict.fromkeys(node.children.values()) if child not in seen]
        seen.update(fresh)
        waiting += fresh


def codes_at(graph: CardGraph, end: Node) -> tuple[Code, ...]:
    """The code at an end of the card, then the determinants that hold there."""
    assert end.step and end.step.best
    return Code(graph.number, end.step.best.level, end.step.best.number, end.step.suffix), *end.step.holding
