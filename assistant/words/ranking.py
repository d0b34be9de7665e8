"""Rank the cards for a complaint.

A card scores the weight of its best phrase, and a little for each further one. A phrase counts for nothing when it is
denied or part of an idiom, and for little when it tells of the past or lies inside another card's longer phrase.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

from assistant.errors import EmdError
from assistant.words.english import CANT, NOT, Shorthand, is_grammar, stem
from assistant.words.phrases import EXACT, NUMBER_GROUP, PhraseBook, Span
from assistant.words.sentence import END, FILLER, PERSON, Token, plain, tokens, uncontracted
from assistant.words.spelling import Speller

_PAST = 0.25  # the share of its weight that a phrase keeps when it tells of the past
_INSIDE = 0.2  # and when it lies inside a longer phrase: "stroke" in "heat stroke"
_LATER = 0.002  # lost for each token before the phrase, so that a tie goes to what was said first
_FURTHER = 0.3  # the share of its weight that a card's second phrase adds
_FURTHER_CAP = 5.0  # no further phrase weighs more than this
_FADING = 0.6  # and each one after the second adds this share of the one before
_RELATED = 1.5  # the worth of a related word that one card alone lists
_SHARED = 0.5  # it is divided by the number of cards that list it, to this power
_RELATED_CAP = 8.0  # the most that related words add up to
_FULL = 20.0  # they add less the nearer a card's phrases come to this score
_DEFAULT = 0.9  # the default card's score, which any whole phrase beats
_NAMED = 5.0  # the score from which a card counts as named, and not just hinted at
_SURE = 0.84  # the trust at which a phrase counts as having been typed
_LIKELY = 0.7
_PAST_REACH = 5  # the most words that one sign of the past covers


class Phrase(NamedTuple):
    text: str
    where: str = ""


@dataclass(frozen=True)
class Vocabulary:
    """All that ranking knows. docs/ranking.md describes each part."""

    cards: Mapping[int, Sequence[tuple[float, Phrase]]]
    related: Mapping[int, Sequence[Phrase]]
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


class _Rule(NamedTuple):
    """A phrase whose parts may be anywhere in the complaint."""

    card: int
    weight: float
    others: tuple[str, ...]
    absent: tuple[str, ...]
    text: str


class Evidence(NamedTuple):
    card: int
    worth: float
    used: int
    phrase: str


_ARREST = 0  # stands for the card in a rule that is a sign of arrest


class Ranker:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        people = {words + ending: PERSON for words in vocabulary.people for ending in ("", "s" * (" " in words))}
        self._shorthand = Shorthand(people | dict(vocabulary.shorthand))
        self._book = PhraseBook(lambda word: [plain(part) for part in self._shorthand.table.get((word,), [word])])
        for group in vocabulary.groups:
            self._book.declare(group)
        for group, phrases in vocabulary.groups.items():
            for phrase in phrases:
                self._symbol(phrase)
                self._book.include(group, phrase.text)
        self._idioms, self._past_follows, self._past_precedes, self._not_arrest = (
            {self._symbol(phrase) for phrase in phrases}
            for phrases in (vocabulary.idioms, vocabulary.past_follows, vocabulary.past_precedes, vocabulary.not_arrest)
        )
        self._rules: defaultdict[str, list[_Rule]] = defaultdict(list)
        for card, weighted in {**vocabulary.cards, _ARREST: [(1, sign) for sign in vocabulary.arrest_signs]}.items():
            for weight, phrase in weighted:
                self._add_rule(card, weight, phrase)
        self._related: defaultdict[str, set[int]] = defaultdict(set)
        for card, phrases in vocabulary.related.items():
            for phrase in phrases:
                self._related[self._symbol(phrase)].add(card)
        table = self._shorthand.table
        synonyms = {short[0]: stem(full[0]) for short, full in table.items() if len(short) == len(full) == 1}
        synonyms |= {word: stem(word) for word in sorted(FILLER)}
        self._speller = Speller({word: base for word, base in synonyms.items() if len(word) > 4} | self._book.stems)
        self._ranked = lru_cache(maxsize=512)(self._rank)

    def _symbol(self, phrase: Phrase, part: str | None = None) -> str:
        try:
            return self._book.symbol(phrase.text if part is None else part)
        except ValueError as error:
            raise EmdError(f"The phrase '{phrase.text}' cannot be read: {error}.", phrase.where) from None

    def _add_rule(self, card: int, weight: float, phrase: Phrase) -> None:
        first, *rest = phrase.text.split(" + ")
        others = tuple(self._symbol(phrase, part) for part in rest if not part.startswith("!"))
        absent = tuple(self._symbol(phrase, part[1:]) for part in rest if part.startswith("!"))
        self._rules[self._symbol(phrase, first)].append(_Rule(card, weight, others, absent, phrase.text))

    def rank(self, text: str) -> list[int]:
        """Every card number, best first."""
        return list(self._ranked(text))

    def evidence(self, text: str) -> list[Evidence]:
        """The phrases that count in the complaint, strongest first. Card 0 stands for a sign of arrest."""
        words = tokens(self._words(text))
        unfinished = len(words) - 2 if text[-1:].isalpha() else None
        found = self._book.find(words, [self._guesses(word.text, at == unfinished) for at, word in enumerate(words)])
        idioms = self._sure(found, self._idioms)
        denied = [
            span
            for symbol in found.keys() & self._rules.keys()
            for span in found[symbol]
            if words[span.start].denied and span.trust >= _SURE and not _has_gap(span, words)
        ]
        denials, nots = _used(denied), sum(1 << at for at, word in enumerate(words) if word.text == NOT)
        past = _past(words, self._sure(found, self._past_follows), self._sure(found, self._past_precedes))
        harmless = _used(self._sure(found, self._not_arrest))

        def live(symbol: str) -> list[Span]:
            return [
                span
                for span in found.get(symbol, ())
                if not (
                    _in_idiom(span, idioms)
                    or words[span.start].denied
                    or (span.used & denials and not span.used & nots)
                )
            ]

        def share(span: Span) -> float:
            return span.trust**2 * (_PAST if span.used & -span.used & past else 1)

        whole: list[Evidence] = []
        parted: list[Evidence] = []
        for symbol, rule in [(first, rule) for first in found for rule in self._rules.get(first, ())]:
            if not all(map(live, rule.others)) or any(map(live, rule.absent)):
                continue
            others = [max(live(other), key=share) for other in rule.others]
            for span in live(symbol):
                parts = [span, *others]
                if rule.card == _ARREST and not all(_is_sign(part, words, harmless, past) for part in parts):
                    continue
                # A condition such as diabetes is no less true for being history, so only the first part can be past.
                worth = rule.weight * share(span) * min((part.trust**2 for part in others), default=1)
                item = Evidence(rule.card, worth * (1 - _LATER * min(span.start, 50)), _used(parts), rule.text)
                (whole if span.trust >= _SURE and not others and rule.card != _ARREST else parted).append(item)
        for symbol in found.keys() & self._related.keys():
            cards = self._related[symbol]
            if (worth := max(map(share, live(symbol)), default=0) * _RELATED / len(cards) ** _SHARED) > 0:
                parted += [Evidence(card, worth, 0, symbol) for card in cards]
        return sorted([*_outer(whole), *parted], key=lambda item: (-item.worth, item.card, item.phrase))

    def _rank(self, text: str) -> list[int]:
        vocabulary = self._vocabulary
        by_card: defaultdict[int, list[Evidence]] = defaultdict(list)
        for item in self.evidence(text):
            by_card[item.card].append(item)
        scores = {card: _score(by_card.get(card, [])) for card in vocabulary.cards}
        if vocabulary.default_card in scores:
            scores[vocabulary.default_card] = max(scores[vocabulary.default_card], _DEFAULT)
        order = [card for card in vocabulary.card_order if scores.get(card, 0) >= _NAMED]
        ranked = list(dict.fromkeys([*order, *sorted(scores, key=lambda card: -scores[card])]))
        if _ARREST not in by_card or vocabulary.arrest_card not in scores:
            return ranked
        causes = vocabulary.arrest_causes
        cause = [
            card for card in ranked if card in causes and card in by_card and by_card[card][0].worth >= causes[card]
        ]
        return list(dict.fromkeys([*cause[:1], vocabulary.arrest_card, *ranked]))

    def _words(self, text: str) -> list[str]:
        """The complaint spelled out, with the plurals of shorthand, and with "pace maker" and its like joined."""
        words: list[str] = []
        for word in self._shorthand.spell_out(uncontracted(text)):
            if len(word) > 3 and word[-1] == "s" and (word[:-1],) in self._shorthand.table:
                words += self._shorthand.table[word[:-1],]
            elif words and self._are_halves(words[-1], word):
                words[-1] += word
            else:
                words.append(word)
        return words

    def _are_halves(self, start: str, end: str) -> bool:
        if min(len(start), len(end)) < 3 or start + end not in self._book.stems:
            return False
        return not any(word in FILLER for word in (start, end)) and not all(map(self._speller.knows, (start, end)))

    def _guesses(self, word: str, unfinished: bool) -> Mapping[str, float]:
        if word.isdigit():
            return {NUMBER_GROUP: 1, word: 1}
        if word in FILLER or not word.isalpha():
            return {stem(word): 1, EXACT + word: 1}
        return self._speller.guesses(word, unfinished) | {EXACT + word: 1}

    @staticmethod
    def _sure(found: Mapping[str, Sequence[Span]], symbols: set[str]) -> list[Span]:
        return [span for symbol in found.keys() & symbols for span in found[symbol] if span.trust >= _SURE]


def as_phrase(words: str, shorthand: Shorthand) -> str:
    """A card's own plain words as a phrase. Small words are dropped, unless one word would be left: "having a baby"."""
    every = [word.text for word in tokens(shorthand.spell_out(uncontracted(words))) if re.fullmatch(r"\w+", word.text)]
    kept = [word for word in every if word in (NOT, CANT, "or") or not is_grammar(word)]
    return " ".join(kept if len(kept) > 1 else every)


def _used(spans: Iterable[Span]) -> int:
    return reduce(or_, (span.used for span in spans), 0)


def _in_idiom(span: Span, idioms: Sequence[Span]) -> bool:
    """A phrase that spans the whole idiom is about it: "sugar crashed" is no car crash, but it is low sugar."""
    return any(span.used & idiom.used and not span.start <= idiom.start < idiom.end <= span.end for idiom in idioms)


def _has_gap(span: Span, words: Sequence[Token]) -> bool:
    return any(not span.used >> at & 1 and words[at].text not in FILLER for at in range(span.start, span.end))


def _is_sign(span: Span, words: Sequence[Token], harmless: int, past: int) -> bool:
    """A "no" before a misspelled word makes the guess safer: "no pluse"."""
    sure = span.trust >= (_LIKELY if words[span.start].text == NOT else _SURE)
    return sure and bool(span.used & ~harmless) and not span.used & -span.used & past


def _past(words: Sequence[Token], follows: Sequence[Span], precedes: Sequence[Span]) -> int:
    """A bit for each token that tells of the past: "history of seizures and asthma", "had a stroke last year"."""
    bits = 0
    for span in follows:
        listing, since = True, 0
        for at in range(span.end, len(words)):
            word = words[at].text
            if word in (END, "he", NOT, "now", "with") or since >= _PAST_REACH:
                break
            if word in ("and", "or"):
                listing = since <= 2
            elif word in FILLER:
                listing = listing and (not since or word in ("a", "an", "the"))
            else:
                bits |= listing << at
                listing, since = False, 1 if listing else since + 1
    for span in precedes:
        for at in reversed(range(max(0, span.start - 2 * _PAST_REACH), span.start)):
            if words[at].text in (END, "and", "since", "from", "after", "started", "began", "for", NOT):
                break
            bits |= 1 << at
            if words[at].text == "he":
                break
    return bits


def _outer(items: Sequence[Evidence]) -> Iterator[Evidence]:
    """Weaken each phrase that lies inside a longer, unbroken one of another card, unless its own card has that too."""
    cards: defaultdict[int, set[int]] = defaultdict(set)
    for item in items:
        cards[item.used].add(item.card)
    unbroken = [used for used in cards if "0" not in f"{used:b}".strip("0")]
    inside = {used: [wider for wider in unbroken if wider != used and wider & used == used] for used in cards}
    for item in items:
        covered = any(item.card not in cards[wider] for wider in inside[item.used])
        yield item._replace(worth=item.worth * _INSIDE) if covered else item


def _score(items: Sequence[Evidence]) -> float:
    """The items are one card's, strongest first. No word counts twice, and no phrase."""
    score, used, share = 0.0, 0, _FURTHER
    counted: set[str] = set()
    for item in (item for item in items if item.used):
        if not counted:
            score = item.worth
        elif item.used & used or item.phrase in counted:
            continue
        else:
            score += min(item.worth, _FURTHER_CAP) * share
            share *= _FADING
        used |= item.used
        counted.add(item.phrase)
    related = min(sum(item.worth for item in items if not item.used), _RELATED_CAP)
    return score + related * max(0.2, 1 - score / _FULL)
