"""Proves the cards as they are with their extra codes on, whether or not an agency has turned them on."""

from assistant.agency.load import Agency, load_agency
from assistant.proof.deck import Proof, prove
from assistant.proof.outcomes import Graphs
from assistant.protocol.deck import Deck
from assistant.protocol.extra_codes import made_for_their_cards


def with_every_extra_code(deck: Deck) -> Agency:
    """The default agency, as it would be if it turned them all on."""
    base = load_agency(None, deck)
    file = base.file.model_copy(update={"extra_codes": tuple(made_for_their_cards(deck))})
    return Agency(deck, dict(zip(base.paths, [*base.chain[:-1], file], strict=True)))


def prove_extra_codes(agency: Agency, cards: list[int], graphs: Graphs | None = None) -> Proof:
    extended = [number for number in cards if number in agency.extra_codes]
    return prove(agency.deck, [agency], extended, scripts=False, graphs=graphs)
