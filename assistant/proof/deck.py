"""Proves a deck under a set of agencies."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from assistant.agency.load import Agency
from assistant.agency.verify import verify_agency
from assistant.codes import Code, Level
from assistant.errors import EmdError
from assistant.proof.cards import prove_card
from assistant.proof.dangers import prove_warnings
from assistant.proof.failure import Failure, Note
from assistant.proof.outcomes import Graphs
from assistant.proof.scripts import prove_scripts
from assistant.proof.worse import prove_worse
from assistant.protocol.deck import Deck
from assistant.protocol.local import LocalDeck


@dataclass
class Proof:
    cards: int = 0
    determinants: int = 0
    states: int = 0
    responses: int = 0
    comparisons: int = 0
    steps: int = 0
    failures: list[Failure] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def prove(deck: Deck, agencies: list[Agency], cards: list[int], scripts: bool, graphs: Graphs | None = None) -> Proof:
    """These cards, and with `scripts` also the instruction scripts and the agencies' rules.

    `graphs` holds those that an earlier proof has built.
    """
    proof, graphs = Proof(), graphs or Graphs()
    decks = [agency.rules.local for agency in agencies]
    switched_on = {name: ("yes",) if value == ("no",) else value for name, value in decks[0].criteria.items()}
    decks.append(LocalDeck(deck, switched_on, decks[0].scale))  # what no agency has turned on is proven too
    for number in cards:
        try:
            found = prove_card(decks, number, graphs)
            proof.failures += [*found.failures, *_responses(agencies, found.codes), *prove_warnings(decks[0], number)]
            if not found.failures:  # the comparison needs every path to end in a code
                worse = prove_worse(agencies, number, graphs)
                proof.failures += worse.failures.values()
                proof.notes += worse.notes.values()
                proof.comparisons += worse.compared
        except EmdError as error:
            proof.failures.append(Failure(error.where, error.message))
            continue
        proof.cards += 1
        proof.states += found.states
        proof.determinants += len({code.bare for code in found.codes if code.number})
        proof.responses += len(found.codes) * len(agencies)
    try:
        proof.failures += _shared_ids(deck) if cards else []
        if scripts:
            proof.failures += prove_scripts(decks)
            proof.steps = len(decks[0].steps)
            for agency in agencies:
                verify_agency(agency)
    except EmdError as error:
        proof.failures.append(Failure(error.where, error.message))
    proof.failures = list({failure[:2]: failure for failure in proof.failures}.values())
    return proof


def _responses(agencies: list[Agency], codes: frozenset[Code]) -> Iterator[Failure]:
    """Each code has a response under each agency. Only a row may send nobody, and never above Bravo."""
    for agency in agencies:
        for code in sorted(codes):
            response = agency.plan.respond(code)
            if code.level > Level.BRAVO and not response.ambulance:
                yield Failure(str(agency.path), f"{code} gets no ambulance ({response.citation}).")
            elif not response.units and response.basis == "fallback":
                yield Failure(str(agency.path), f"{code} falls back to a response that sends nobody.")


def _shared_ids(deck: Deck) -> Iterator[Failure]:
    """Answers carry over between cards by id, so one id must be one question."""
    seen: dict[str, str] = {}
    for number in deck.numbers:
        for question in deck.card(number).questions:
            if question.id and seen.setdefault(question.id, question.where) != question.where:
                advice = "Rename one, or make it a shared question."
                yield Failure(question.where, f"The id '{question.id}' is also at {seen[question.id]}. {advice}")
