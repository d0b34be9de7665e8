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
    word_weights: Mapping[str, Mapping[int, float]]  # how much a stem or a group speaks for each card
    default_card: int
    arrest_card: int
    shorthand: Mapping[str, str]
    people: Sequence[str]
    groups: Mapping[str, Sequence[Phrase]]
    idioms: Sequence[Phrase]
    past_follows: Sequence[Phrase]
    past_precedes: Sequence[Phrase]
    arrest_signs: Sequence[Phrase]
    not_arrest: Sequence[Phrase]
    arrest_causes: Mapping[int, float]  # the weight from which a card's phrase names the cause of an arrest
    card_order: Sequence[int]


def as_phrase(words: str, shorthand: Shorthand) -> str:
    """A card's own plain words as a phrase. Small words are dropped, unless one word would be left: "having a baby"."""
    every = [word.text for word in tokens(shorthand.spell_out(uncontracted(words))) if re.fullmatch(r"\w+", word.text)]
    kept = [word for word in every if word not in GRAMMAR]
    return " ".join(kept if len(kept) > 1 else every)
