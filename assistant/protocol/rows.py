"""How much help each of a card's determinants brings under one agency, and which answers could bring more."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from assistant.codes import Code
from assistant.protocol.logic import TRUE
from assistant.protocol.machine import CardMachine, Fuller, Position
from assistant.protocol.models import Card, Determinant

Fullness = tuple[int, ...]  # orders responses; the agency's plan says what the numbers are


class Help(NamedTuple):
    """What a plan sends to one code."""

    fullness: Fullness
    worth_a_wait: Fullness  # as much of that as is worth holding a dispatch for


class Scale(NamedTuple):
    """An agency's plan, as far as a card needs to know it."""

    help_for: Callable[[Code], Help]
    most: Fullness  # no code gets more

    def fullness(self, code: Code) -> Fullness:
        return self.help_for(code).fullness

    def fullest_of(self, codes: Iterable[Code]) -> Code:
        """The code with the fullest response; the first, in a tie."""
        return max(codes, key=self.fullness)


NO_PLAN = Scale(lambda code: Help((), ()), ())


class CardRows:
    def __init__(self, card: Card, determinants: Sequence[Determinant], scale: Scale) -> None:
        """The determinants are in coding order."""
        self._by_suffix = [
            {
                letter: scale.help_for(Code(card.card, item.level, item.number, letter))
                for letter in ("", *(suffix.letter for suffix in card.suffixes if suffix.fits(item.code)))
            }
            for item in determinants
        ]
        least, most = ([pick(rows.values()).fullness for rows in self._by_suffix] for pick in (min, max))
        self.most = max(most, default=scale.most)  # a card with no determinants leads to any other
        self.least = min(least, default=())
        adding = [index for index, item in enumerate(determinants) if item.adds_its_row]
        self.fuller: Fuller = tuple(
            frozenset(later for later in adding if later > index and most[later] > least[index] and not item.death)
            for index, item in enumerate(determinants)
        )

    def deciding(self, machine: CardMachine, position: Position, sending: Fullness, before_dispatch: bool) -> set[str]:
        """The questions whose answers could make a determinant hold that brings more help than `sending`."""
        ids: set[str] = set()
        suffixes = {machine.card.suffixes[index].letter: when for index, when in position.left.suffixes}
        for index, when, _ in position.left.determinants:
            rows = self._by_suffix[index]
            possible = (row for letter, row in rows.items() if not letter or letter in suffixes)
            most = max(row.worth_a_wait if before_dispatch else row.fullness for row in possible)
            if most > sending and machine.determinants[index].adds_its_row:
                ids |= when.questions
                if when is TRUE:
                    ids.update(*(suffixes[letter].questions for letter in rows if letter in suffixes))
        return ids
