"""The states of a card's machine and the moves between them, found by running it over every path that is proven."""

from assistant.call.coaching import Move
from assistant.call.coding import work_out
from assistant.call.flow import Agenda
from assistant.call.machine import Phase, Progress, Trigger
from assistant.call.state import CallState
from assistant.protocol.graph import CardGraph, Node
from assistant.protocol.local import END, LocalDeck
from assistant.protocol.models import UNKNOWN

CODED = "coded"  # stands for the states that follow the card's last question


def moves_between_states(local: LocalDeck, number: int) -> list[tuple[str, str]]:
    """Such as from `case_entry` to `key_questions.alert`."""
    graph = CardGraph(local, number)
    states = {node: _state_at(local, number, node) for node in graph.nodes}
    moves = ((states[node], states[child]) for node in reversed(graph.nodes) for child in node.children.values())
    return [move for move in dict.fromkeys(moves) if move[0] != move[1]]


def _state_at(local: LocalDeck, number: int, node: Node) -> str:
    if node.step is None:
        return Phase.CASE_ENTRY
    if node.question is None:
        return CODED
    entry = dict.fromkeys((item.id for item in local.deck.entry.questions), UNKNOWN)
    state, progress = CallState(facts={**entry, "card": str(number), **node.answers()}), Progress()
    coding = work_out(local, state.facts)
    while True:  # past any instruction that comes before the question
        found = progress.fire(Trigger.ANSWER, Agenda(local, state, coding, {**state.facts, **coding.raised}))
        if not isinstance(found, Move) and not found.entry:
            on_this_card = "." in progress.state and coding.cards == [number]
            return progress.state if on_this_card else CODED
        state.places[found.entry] = END
