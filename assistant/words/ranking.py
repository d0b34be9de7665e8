"""Rank the cards for a complaint.

A card scores the weight of its best phrase, a little for each further one, and a share for the complaint's words taken
together, which carries a story that has no key phrase. A sign of arrest then moves the arrest card to the front.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import sqrt

from assistant.words.evidence import Evidence, Reader
from assistant.words.vocabulary import Vocabulary

_FURTHER = 0.3  # the share of its weight that a card's second phrase adds
_FURTHER_CAP = 5.0  # no further phrase weighs more than this
_FADING = 0.6  # each phrase after the second adds this share of what the one before did
_WORDS = 0.25  # the score that one point of word weight brings
_WORDS_MARGIN = 1.5  # what any few words would give some card by chance
_FEWEST_WORDS = 10  # a shorter complaint is scaled as if it had this many, so that one word cannot outweigh a phrase
_DEFAULT = 3.5  # the default card's score when no phrase is found, which one stray word does not beat
_NAMED = 5.0  # the weight from which a phrase names a card, and does not just hint at it


class Ranker:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._weighed_cards = {card for cards in vocabulary.word_weights.values() for card in cards}
        self.read = Reader(vocabulary).read
        self._ranked = lru_cache(maxsize=512)(self._rank)

    def rank(self, text: str) -> list[int]:
        """Every card number, best first."""
        return list(self._ranked(text))

    def _rank(self, text: str) -> list[int]:
        vocabulary, findings = self._vocabulary, self.read(text)
        evidence: defaultdict[int, list[Evidence]] = defaultdict(list)
        for item in findings.evidence:
            evidence[item.card].append(item)
        best = {card: items[0].worth for card, items in evidence.items()}
        by_words = self._word_scores(findings.words)
        # No word speaks for a user's own card, which must not lose for that.
        by_words |= dict.fromkeys(best.keys() - self._weighed_cards, max(by_words.values(), default=0))
        scores = {card: _phrase_score(evidence[card]) + by_words.get(card, 0) for card in vocabulary.cards}
        if vocabulary.default_card in scores:
            scores[vocabulary.default_card] = max(scores[vocabulary.default_card], 0 if best else _DEFAULT)
        ranked = [card for card in vocabulary.card_order if best.get(card, 0) >= _NAMED]
        ranked += sorted(scores, key=lambda card: -scores[card])
        if findings.arrest_signs and vocabulary.arrest_card in scores:
            causes = vocabulary.arrest_causes
            cause = [card for card in ranked if card in causes and best.get(card, 0) >= causes[card]]
            ranked = [*cause[:1], vocabulary.arrest_card, *ranked]
        return list(dict.fromkeys(ranked))

    def _word_scores(self, words: Mapping[str, float]) -> dict[int, float]:
        """How far the words speak for each card, beyond what they say for the average card."""
        weights = self._vocabulary.word_weights
        known = [word for word in words if word in weights]
        totals: defaultdict[int, float] = defaultdict(float)
        for word in known:
            for card, weight in weights[word].items():
                totals[card] += weight * words[word]
        average = sum(totals.values()) / max(len(self._weighed_cards), 1)
        scale = _WORDS / sqrt(max(len(known), _FEWEST_WORDS))
        return {card: max(0, (total - average) * scale - _WORDS_MARGIN) for card, total in totals.items()}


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
