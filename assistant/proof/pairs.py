"""Walks two calls that differ in one answer through a card side by side, through every later answer.

A pair of places is passed over as soon as nothing that the first call can end with is suspect beside anything that
the second can. So only a small part of all the pairs is ever visited.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.orders import canceled_by_change
from assistant.agency.response import Unit
from assistant.codes import Level
from assistant.proof.outcomes import Graphs, codes_at
from assistant.protocol.graph import Answers, CardGraph, Node
from assistant.protocol.logic import Value
from assistant.protocol.rows import Fullness


class Sent(NamedTuple):
    """What one agency sends at an end of the card."""

    own: Fullness  # by this card's determinants
    least: Fullness  # counting the cards that the answers point to as well
    onward: frozenset[tuple[int, Fullness]] = frozenset()  # each such card, with the most that it can send
    units: tuple[Unit, ...] = ()  # these two only where there is no such card
    level: Level | None = None


Outcome = tuple[Sent | None, ...]  # under each agency; None for a death, and for a call routed to another card
Shunts = frozenset[int]  # by their places in the machine's list


class Place:
    """Where a call is. After a shunt it goes on through what still counts of this card."""

    __slots__ = ("children", "node", "outcomes", "question", "shunts", "to_come")

    def __init__(self, node: Node, shunts: Shunts) -> None:
        self.node, self.shunts = node, shunts
        self.question = node.question.id if node.question else ""
        self.children: dict[Value, Place] = {}
        self.outcomes = 0  # a bit for each outcome that can be reached from here
        self.to_come: frozenset[str] = frozenset()  # the questions that may be asked from here on


def is_suspect(milder: Sent | None, worse: Sent | None) -> bool:
    if milder is None or worse is None:
        return False
    # Where both calls reach a card, that card's own proof covers its part.
    shared = {card for card, _ in worse.onward}
    if worse.least < milder.own or any(worse.least < most for card, most in milder.onward if card not in shared):
        return True
    if milder.level is None or worse.level is None or milder.units == worse.units:
        return False
    return bool(canceled_by_change(milder.units, milder.level, worse.units, worse.level))


class PairWalk:
    def __init__(self, graph: CardGraph, agencies: list[Agency], graphs: Graphs) -> None:
        """The agencies are those that share the graph's machine."""
        self._graph, self._agencies, self._graphs = graph, agencies, graphs
        self._places: dict[tuple[Node, Shunts], Place] = {}
        self._outcomes: dict[Outcome, int] = {}
        self._bits: dict[tuple[object, ...], int] = {}
        self._seen: set[tuple[Place, Place, frozenset[tuple[str, Value]]]] = set()
        self._place(graph.root, frozenset())
        self.forks = [place for place in dict.fromkeys(self._places.values()) if place.children]
        suspect = cache(is_suspect)
        self._suspects = [
            sum(1 << index for index, worse in enumerate(self._outcomes) if any(map(suspect, milder, worse)))
            for milder in self._outcomes
        ]
        self._beside: dict[int, int] = {}

    def _place(self, node: Node, shunts: Shunts) -> Place:
        key = (node, shunts)
        if key not in self._places:
            self._places[key] = self._new_place(node, shunts)
        return self._places[key]

    def _new_place(self, node: Node, shunts: Shunts) -> Place:
        if node.children and node.question is None:  # the end of case entry
            return self._place(node.children[""], shunts)
        if node.step and (shunt := node.step.shunt):
            shunts |= {next(index for index, item in enumerate(self._graph.machine.shunts) if item is shunt)}
            if self._graph.machine.still_counts_after(shunt):
                return self._place(self._graph.rest_of(node), shunts)
        place = Place(node, shunts)
        if node.children:
            place.children = {value: self._place(child, shunts) for value, child in node.children.items()}
            place.to_come = frozenset([place.question]).union(*(child.to_come for child in place.children.values()))
            for child in place.children.values():
                place.outcomes |= child.outcomes
        else:
            place.outcomes = self._outcome_bit(place)
        return place

    def _outcome_bit(self, end: Place) -> int:
        """Many ends differ in nothing that `sent` looks at."""
        step = end.node.step
        assert step
        key = (id(step.best), step.suffix, step.holding, end.shunts)
        if key not in self._bits:
            outcome = tuple(self.sent(agency, end) for agency in self._agencies)
            self._bits[key] = 1 << self._outcomes.setdefault(outcome, len(self._outcomes))
        return self._bits[key]

    def sent(self, agency: Agency, end: Place) -> Sent | None:
        step, scale = end.node.step, agency.rules.local.scale
        assert step
        if end.shunts:
            onward = []
            for shunt in map(self._graph.machine.shunts.__getitem__, end.shunts):
                bounds = None if shunt.routing else self._graphs.after(agency, shunt, (self._graph.number,))
                if bounds is None:
                    return None
                onward.append((shunt.to, bounds))
            own = max(map(scale.fullness, step.holding), default=())
            least = max(own, *(bounds.least for _, bounds in onward))
            return Sent(own, least, frozenset((card, bounds.most) for card, bounds in onward))
        if step.best is None or step.best.death:
            return None
        row = scale.fullest_of(codes_at(self._graph, end.node))
        return Sent(
            scale.fullness(row), scale.fullness(row), frozenset(), agency.plan.respond(row).units, step.best.level
        )

    def suspect_ends(self, milder: Place, worse: Place) -> Iterator[tuple[Place, Place, Answers]]:
        """Each pair of ends that the same further answers lead to, and at which the worse call may get less."""
        return self._walk(milder, worse, {}, {})

    def _walk(
        self, milder: Place, worse: Place, open: Answers, said: Answers
    ) -> Iterator[tuple[Place, Place, Answers]]:
        """`open` holds the answers that one call has given, and that the other may still be asked for."""
        while milder.question in open:
            milder = milder.children[open[milder.question]]
        while worse.question in open:
            worse = worse.children[open[worse.question]]
        if milder is worse or not self._suspect_beside(milder.outcomes) & worse.outcomes:
            return
        open = {id: value for id, value in open.items() if id in milder.to_come or id in worse.to_come}
        key = (milder, worse, frozenset(open.items()))
        if key in self._seen:
            return
        self._seen.add(key)
        asking = worse if not milder.children or (worse.children and worse.question not in milder.to_come) else milder
        if not asking.children:
            yield milder, worse, said
        for value in asking.children:
            answer = {asking.question: value}
            yield from self._walk(milder, worse, open | answer, said | answer)

    def _suspect_beside(self, outcomes: int) -> int:
        if outcomes not in self._beside:
            found = 0
            for index, suspects in enumerate(self._suspects):
                found |= suspects if outcomes >> index & 1 else 0
            self._beside[outcomes] = found
        return self._beside[outcomes]
