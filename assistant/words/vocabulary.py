"""All that ranking knows, as read from the files. docs/ranking.md describes each part."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from assistant.words.english import Shorthand
from assistant.words.sentence import GRAMMAR, tokens, uncontracted


class Phrase(NamedTuple):
    text: str
    where: str = ""


@dataclass(frozen=True)
class Vocabulary:
    cards: Mapping[int, Sequence[tuple[float, Phrase]]]
    word_weights: Mapping[int, Mapping[str, float]]  # by card, how much each clue speaks for it
    word_scale: float  # what a point of those weights is worth beside a point of a phrase's
    default_card: int
    arrest_card: int
    shorthand: Mapping[str, str]
    people: Sequence[str]
    groups: Mapping[str, Sequence[Phrase]]
    idioms: Sequence[Phrase]
    past_follows: Sequence[Phrase]
    past_precedes: Sequence[Phrase]
    arrest_signs: Sequence[Phrase]
    arrest_heard: Sequence[Sequence[str]]  # the listener's findings that together are a sign of arrest
    not_arrest: Sequence[Phrase]
    arrest_causes: Mapping[int, float]  # the weight from which a card's phrase names the cause of an arrest
    card_order: Sequence[int]

    @property
    def learned_words(self) -> frozenset[str]:
        return frozenset().union(*self.word_weights.values())


def as_phrase(words: str, shorthand: Shorthand) -> str:
    """A card's own plain words as a phrase. Small words are dropped, unless one word would be left: "having a baby"."""
    every = [word.text for word in tokens(shorthand.spell_out(uncontracted(words))) if re.fullmatch(r"\w+", word.text)]
    kept = [word for word in every if word not in GRAMMAR]
    return " ".join(kept if len(kept) > 1 else every)
