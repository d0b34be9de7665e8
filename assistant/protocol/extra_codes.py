"""Numbers and suffixes that only some agencies use. Each file in extra-codes/ is laid over one card.

A look-up always knows them. A call reaches them only under an agency that turns that card's on.
"""

import hashlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from pydantic import Field

from assistant.errors import EmdError
from assistant.files.model import FileModel, Id, Ids, load
from assistant.protocol.deck import Deck, yaml_files
from assistant.protocol.models import (
    Card,
    CaseEntry,
    Determinant,
    LocalCode,
    Question,
    SharedFacts,
    SharedQuestions,
    Shunt,
    Suffix,
    Terms,
    When,
)
from assistant.protocol.script_models import Script

FOLDER = "extra-codes"


class ExtraDeterminant(Determinant):
    legacy: str = "none"
    replaces: Ids = ()  # it holds only where one of these of the card's would, and then takes its place


class ExtraSuffix(Suffix):
    narrows: Id = ""  # the card's suffix of which this is a case, and whose row it takes if it has none


class ExtraCodes(FileModel):
    card: int
    terms: Terms = Field(default_factory=dict)
    questions: tuple[Question, ...] = ()
    shunts: tuple[Shunt, ...] = ()
    determinants: tuple[ExtraDeterminant, ...] = ()
    widens: dict[LocalCode, When] = Field(default_factory=dict)  # a further way to a determinant of the card's
    suffixes: tuple[ExtraSuffix, ...] = ()


def _term(code: str) -> str:
    """Stands for the card's own condition for a determinant: code_a_1."""
    return "code_" + code.lower().replace("-", "_")


def _laid_over(card: Card, extra: ExtraCodes) -> Card:
    """A number or a letter that the card has already keeps the card's meaning."""
    own, letters = {item.code for item in card.determinants}, {item.letter.lower() for item in card.suffixes}
    added = [_placed(item, card) for item in extra.determinants if item.code not in own]
    changes: dict[str, Any] = {
        "terms": card.terms | {_term(item.code): item.when for item in card.determinants} | extra.terms,
        "questions": (*card.questions, *extra.questions),
        "shunts": (*card.shunts, *extra.shunts),
        "determinants": (*(_making_way(item, added, extra) for item in card.determinants), *added),
        "suffixes": (*(item for item in extra.suffixes if item.letter.lower() not in letters), *card.suffixes),
        "legacy": card.legacy | {item.code: item.descriptor for item in added if item.legacy != "none"},
    }
    return card.model_copy(update=changes)


def _placed(item: ExtraDeterminant, card: Card) -> ExtraDeterminant:
    """It has the same number in both editions, unless the legacy one uses that number for something else."""
    when = {"any": [_term(code) for code in item.replaces], "is": item.when} if item.replaces else item.when
    return item.model_copy(update={"when": when, "legacy": "none" if item.code in card.legacy else item.code})


def _making_way(item: Determinant, added: list[ExtraDeterminant], extra: ExtraCodes) -> Determinant:
    """A code waits to rule out a lower one, so that no call is lowered once sent. For its own level it need not."""
    rivals = [other for other in added if item.code.lower() in other.replaces]
    when, unless = item.when, item.unless
    if lower := [other.when for other in rivals if other.level < item.level]:
        when = {"is": when, "not": lower}
    if beside := [other.when for other in rivals if other.level >= item.level]:
        unless = {"any": [*filter(None, [unless]), *beside]}
    if item.code in extra.widens:
        when = {"any": [when, extra.widens[item.code]]}
    return item.model_copy(update={"when": when, "unless": unless})


class _Overlays:
    def __init__(self, deck: Deck) -> None:
        """The user's file for a card replaces the shipped one."""
        self.paths = {int(path.stem): path for path in deck.files(FOLDER) if path.stem.isdecimal()}
        self.cards: dict[int, Card] = {}
        self.decks: dict[frozenset[int], Deck] = {}


_overlays: WeakKeyDictionary[Deck, _Overlays] = WeakKeyDictionary()


def plain_deck(deck: Deck) -> Deck:
    return deck.plain if isinstance(deck, _ExtendedDeck) else deck


def _overlays_of(deck: Deck) -> _Overlays:
    deck = plain_deck(deck)
    if deck not in _overlays:
        _overlays[deck] = _Overlays(deck)
    return _overlays[deck]


def cards_with_extra_codes(deck: Deck) -> list[int]:
    return [number for number in deck.numbers if number in _overlays_of(deck).paths]


def made_for_their_cards(deck: Deck) -> list[int]:
    """Those cards, less any where the user has replaced the card and its extra codes are still the shipped ones."""
    shipped, paths = deck.roots[0].resolve(), _overlays_of(deck).paths
    return [
        number
        for number in cards_with_extra_codes(deck)
        if Path(deck.card(number).where).resolve().is_relative_to(shipped)
        or not paths[number].resolve().is_relative_to(shipped)
    ]


def full_card(deck: Deck, number: int) -> Card:
    """The card with every code that we know of, whether or not calls reach it."""
    overlays, card = _overlays_of(deck), plain_deck(deck).card(number)
    if number in overlays.paths and number not in overlays.cards:
        extra = load(ExtraCodes, overlays.paths[number])
        if extra.card != number:
            raise EmdError(f"A file for card {extra.card} must be named {extra.card:02}.yaml.", extra.where)
        overlays.cards[number] = _laid_over(card, extra)
    return overlays.cards.get(number, card)


def with_extra_codes(deck: Deck, numbers: Iterable[int], where: str = "") -> Deck:
    """The deck in which calls reach the extra codes of these cards."""
    wanted, deck = frozenset(numbers), plain_deck(deck)
    if not wanted:
        return deck
    known, decks = cards_with_extra_codes(deck), _overlays_of(deck).decks
    if lacking := sorted(wanted.difference(known)):
        raise EmdError(f"Card {lacking[0]} has no extra codes. These have: {', '.join(map(str, known))}.", where)
    if wanted not in decks:
        decks[wanted] = _ExtendedDeck(deck, wanted)
    return decks[wanted]


class _ExtendedDeck(Deck):
    def __init__(self, plain: Deck, extended: frozenset[int]) -> None:
        super().__init__(plain.roots[0], scripts=plain._extra_scripts)
        self.roots, self.numbers, self._card_files = plain.roots, plain.numbers, plain._card_files
        self.plain, self._extended = plain, extended

    def source_of(self, number: int) -> Deck:
        return self if number in self._extended else self.plain

    @cached_property
    def entry(self) -> CaseEntry:
        return self.plain.entry

    @cached_property
    def facts(self) -> SharedFacts:
        return self.plain.facts

    @cached_property
    def scripts(self) -> dict[str, Script]:
        return self.plain.scripts

    @cached_property
    def _shared_files(self) -> list[SharedQuestions]:
        return self.plain._shared_files

    def questions(self, number: int) -> tuple[Question, ...]:
        return super().questions(number) if number in self._extended else self.plain.questions(number)

    def card(self, number: int) -> Card:
        return full_card(self.plain, number) if number in self._extended else self.plain.card(number)

    def files(self, folder: str) -> list[Path]:
        """The simulated callers can answer the extra questions too."""
        found = super().files(folder)
        if folder == "replies":
            overlays = [_overlays_of(self).paths[number] for number in sorted(self._extended)]
            found += [path for each in overlays for path in yaml_files(each.parent / folder) if path.stem == each.stem]
        return found

    @cached_property
    def digest(self) -> str:
        digest = hashlib.sha256(self.plain.digest.encode())
        for number in sorted(self._extended):
            digest.update(_overlays_of(self).paths[number].read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:16]
