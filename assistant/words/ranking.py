"""Rank the cards for a complaint.

A card scores the weight of its best phrase, a little for each further one, and what the complaint's clues say for it
taken together: its words, its pairs of words and what the listener hears in it. A sign of arrest then moves the arrest
card to the front.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from assistant.words.english import MAX_LENGTH
from assistant.words.evidence import Evidence, Reader
from assistant.words.hearing import Listener
from assistant.words.sentence import PERSON
from assistant.words.vocabulary import Vocabulary

_FURTHER = 0.3  # the share of its weight that a card's second phrase adds
_FURTHER_CAP = 5.0  # no further phrase weighs more than this
_FADING = 0.6  # each phrase after the second adds this share of what the one before did
_FEWEST_CLUES = 30  # a shorter complaint is scaled as if it had this many, so that one word cannot outweigh a phrase
_BRIEF = 12  # with fewer clues than this, they count for less again
_DEFAULT = 3.5  # the default card's score when no phrase is found, which one stray word does not beat
_NAMED = 5.0  # the weight from which a phrase names a card, and does not just hint at it
_CAUSE_REACH = 12.0  # how far behind the best card a cause of arrest may score

_WORD = re.compile(r"[a-z]+(?:-[a-z]+)*", re.IGNORECASE)


class Reading(NamedTuple):
    scores: dict[int, float]  # by card, from its phrases
    best: dict[int, float]  # the worth of each card's best phrase
    clues: dict[str, float]  # with how much each counts, from 0 to 1
    arrest: bool


class Ranker:
    def __init__(self, vocabulary: Vocabulary, listener: Listener) -> None:
        self._vocabulary, self._listener = vocabulary, listener
        self._people = frozenset(vocabulary.people)
        self.read = Reader(vocabulary).read
        self._ranked = lru_cache(maxsize=512)(self._rank)

    def rank(self, text: str) -> list[int]:
        """Every card number, best first."""
        return list(self._ranked(text))

    def weigh(self, text: str) -> Reading:
        findings = self.read(text)
        evidence: defaultdict[int, list[Evidence]] = defaultdict(list)
        for item in findings.evidence:
            evidence[item.card].append(item)
        heard = [item for item in self._listener.hear(self._of_anyone(text)) if item.id not in ("age", "sex")]
        facts = {f"{id}={value}": words for id, value, words in heard}
        # "Pregnant" answers a question on many cards. The same words count once, or they would outweigh what happened.
        distinct = {words: fact for fact, words in reversed(facts.items())}
        return Reading(
            {card: _phrase_score(items) for card, items in evidence.items()},
            {card: items[0].worth for card, items in evidence.items()},
            findings.words | dict.fromkeys(distinct.values(), 1),
            bool(findings.arrest_signs) or any(map(set(facts).issuperset, self._vocabulary.arrest_heard)),
        )

    def _of_anyone(self, text: str) -> str:
        """The text with one word for every person, since the listener tells a wife from a son and ranking must not."""
        return _WORD.sub(
            lambda found: PERSON if found[0].lower().replace("-", " ") in self._people else found[0], text[:MAX_LENGTH]
        )

    def _rank(self, text: str) -> list[int]:
        vocabulary, (by_phrases, best, clues, arrest) = self._vocabulary, self.weigh(text)
        totals = clue_scores(vocabulary.word_weights, clues)
        by_clues = {card: total * vocabulary.word_scale for card, total in totals.items()}
        # No clue speaks for a user's own card, which must not lose for that.
        by_clues |= dict.fromkeys(best.keys() - by_clues.keys(), max(by_clues.values(), default=0))
        scores = {card: by_phrases.get(card, 0) + by_clues.get(card, 0) for card in vocabulary.cards}
        if vocabulary.default_card in scores:
            scores[vocabulary.default_card] = max(scores[vocabulary.default_card], 0 if best else _DEFAULT)
        ranked = [card for card in vocabulary.card_order if best.get(card, 0) >= _NAMED]
        ranked += sorted(scores, key=lambda card: -scores[card])
        if arrest and vocabulary.arrest_card in scores:
            causes, least = vocabulary.arrest_causes, max(scores.values()) - _CAUSE_REACH
            named = (card for card in ranked if card in causes and best.get(card, 0) >= causes[card])
            ranked = [*[card for card in named if scores[card] >= least][:1], vocabulary.arrest_card, *ranked]
        return list(dict.fromkeys(ranked))


def clue_scores(weights: Mapping[int, Mapping[str, float]], clues: Mapping[str, float]) -> dict[int, float]:
    """How far the clues speak for each card that has weights."""
    found = {card: sorted(known.keys() & clues.keys()) for card, known in weights.items()}
    count = len(set().union(*found.values()))
    scale = min(1, count / _BRIEF) / sqrt(max(count, _FEWEST_CLUES))
    return {card: scale * sum(weights[card][clue] * clues[clue] for clue in found[card]) for card in weights}


def _phrase_score(items: Sequence[Evidence]) -> float:
    """The items are one card's, strongest first. No word counts twice, and no phrase."""
    score, used, share = 0.0, 0, _FURTHER
    counted: set[str] = set()
    for item in items:
        if not counted:
            score = item.worth
        elif item.used & used or item.phrase in counted:
            continue
        else:
            score += min(item.worth, _FURTHER_CAP) * share
            share *= _FADING
        used |= item.used
        counted.add(item.phrase)
    return score
