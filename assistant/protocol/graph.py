"""Every call that a card allows, as a graph. Calls that differ only in what no longer matters share a node."""

from collections.abc import Iterator
from random import Random

from assistant.codes import Code
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import TRUE, Condition, Value
from assistant.protocol.machine import Position, Step
from assistant.protocol.models import UNKNOWN, Question

Answers = dict[str, Value]


class Node:
    """A question with a child for each class of answer, or, with no question, the end of the card."""

    __slots__ = ("arrest", "children", "codes", "parent", "position", "question", "step")

    def __init__(self, parent: tuple["Node", Value] | None) -> None:
        self.parent = parent
        self.question: Question | None = None
        self.step: Step | None = None  # None during case entry
        self.position: Position | None = None
        self.children: dict[Value, Node] = {}
        self.codes: frozenset[Code] = frozenset()  # those that can be reached from here
        self.arrest: Node | None = None  # set where case entry ends in an arrest: the first node after it

    def answers(self) -> Answers:
        """One way to get here."""
        path, node = [], self
        while node.parent:
            node, value = node.parent
            if node.question:
                path.append((node.question.id, value))
        return dict(reversed(path))


class CardGraph:
    def __init__(self, local: LocalDeck, number: int) -> None:
        self.number, self.machine = number, local.machine(number)
        entry = [item for item in local.deck.entry.questions if item.kind != "text" and item.id != "card"]
        known = self.machine.scope.questions
        self._given = [known[id] for id, default in local.givens(number) if default] + entry
        self._implied = local.implied
        self._entry_nodes: dict[tuple[int, Position, tuple[Condition, ...]], Node] = {}
        self._nodes: dict[Position, Node] = {}
        self._made: list[Node] = []
        watched = (
            local.common.compile("arrest", local.deck.entry.where),
            *(item[2] for item in self._implied),
        )
        self.root = self._enter(0, self.machine.start, watched, None)
        self.nodes = list(self._made)  # children before their parents

    def _enter(
        self,
        index: int,
        position: Position,
        watched: tuple[Condition, ...],
        parent: tuple[Node, Value] | None,
    ) -> Node:
        key = (index, position, watched)
        if key in self._entry_nodes:
            return self._entry_nodes[key]
        node = self._entry_nodes[key] = Node(parent)
        if index == len(self._given):
            node.children[""] = first = self._ask(position, (node, ""))
            node.arrest = first if watched[0] is TRUE else None
        else:
            node.question = question = self._given[index]
            implied = [
                item[1]
                for item, now in zip(self._implied, watched[1:], strict=True)
                if item[0] is question and now is TRUE
            ]
            for value in implied[:1] or self.machine.samples(question):
                after = tuple(condition.after(question.id, value) for condition in watched)
                node.children[value] = self._enter(
                    index + 1, self.machine.advance(position, question.id, value), after, (node, value)
                )
        return self._finish(node)

    def _ask(self, position: Position, parent: tuple[Node, Value]) -> Node:
        if position in self._nodes:
            return self._nodes[position]
        node = self._nodes[position] = Node(parent)
        node.position = position
        node.step = step = self.machine.step(position)
        node.question = question = step.question
        if question:
            for value in self.machine.samples(question):
                node.children[value] = self._ask(self.machine.advance(position, question.id, value), (node, value))
        elif step.best and not step.shunt:
            node.codes = frozenset([Code(self.number, step.best.level, step.best.number, step.suffix)])
        return self._finish(node)

    def _finish(self, node: Node) -> Node:
        if node.children:
            node.codes = frozenset().union(*(child.codes for child in node.children.values()))
        self._made.append(node)
        return node

    def rest_of(self, end: Node) -> Node:
        """The card's remaining questions, for a call that was shunted from it at `end`. These are not in `nodes`."""
        assert end.position
        return self._ask(self.machine.after_shunt(end.position), (end, ""))

    def ends(self) -> Iterator[Node]:
        return (node for node in self.nodes if not node.children)

    def call_for(self, code: Code, random: Random) -> Answers:
        """Random answers that end at `code`, one of `root.codes`, with as few unknowns as it allows.

        A number stands for its whole class, and a `heard` signal for words in the complaint.
        """
        fewest: dict[Node, int] = {}
        for node in self.nodes:
            if code in node.codes:
                ways = (fewest[child] + (value == UNKNOWN) for value, child in node.children.items() if child in fewest)
                fewest[node] = min(ways, default=0)
        answers, node = {}, self.root
        while node.children:
            best = [
                v
                for v, child in node.children.items()
                if child in fewest and fewest[child] + (v == UNKNOWN) == fewest[node]
            ]
            value = random.choice(best)
            if node.question:
                answers[node.question.id] = value
            node = node.children[value]
        return answers
