"""Find what a complaint says for each card.

A phrase counts for nothing when it is denied or part of an idiom, and for little when it tells of the past or lies
inside another card's longer phrase.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

from assistant.errors import EmdError
from assistant.words.english import NOT, Shorthand, stem
from assistant.words.phrases import EXACT, NUMBER_GROUP, Match, PhraseBook, Span, SpansBySymbol, index, is_word_or_group
from assistant.words.sentence import END, FILLER, PERSON, Token, plain, tokens, uncontracted
from assistant.words.spelling import Speller
from assistant.words.vocabulary import Phrase, Vocabulary

_PAST = 0.25  # the share of its weight that a phrase keeps when it tells of the past
_INSIDE = 0.2  # and when it lies inside a longer phrase: "stroke" in "heat stroke"
_APART = 0.94  # and for each other word among its own
_LATER = 0.002  # lost for each token before the phrase, so that a tie goes to what was said first
_LATEST = 50
_SURE = 0.84  # the trust at which a phrase counts as having been typed
_LIKELY = 0.7
_PAST_REACH = 5  # the most words that one sign of the past covers


class Evidence(NamedTuple):
    card: int
    worth: float
    used: int  # a bit for each token that it rests on
    phrase: str


class Findings(NamedTuple):
    evidence: list[Evidence]  # strongest first
    arrest_signs: list[str]
    words: dict[str, float]  # each stem, group and pair of stems that counts, with how much it does, from 0 to 1


class _Rule(NamedTuple):
    """A phrase, whose parts may be anywhere in the complaint."""

    parts: tuple[str, ...]
    absent: tuple[str, ...]
    text: str
    card: int | None  # None for a sign of arrest
    weight: float


class Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        # "My co-worker's": the ending of a single word is dealt with when the complaint is read.
        people = {words + ending: PERSON for words in vocabulary.people for ending in ("", "s" * (" " in words))}
        self._shorthand = Shorthand(people | dict(vocabulary.shorthand))
        table = self._shorthand.table
        self._book = PhraseBook(lambda word: [plain(part) for part in table.get((word,), [word])])
        for group in vocabulary.groups:
            self._book.declare(group)
        for group, phrases in vocabulary.groups.items():
            for phrase in phrases:
                self._book.include(group, self._symbol(phrase.text, phrase))
        self._idioms, self._past_follows, self._past_precedes, self._not_arrest = (
            {self._symbol(phrase.text, phrase) for phrase in phrases}
            for phrases in (vocabulary.idioms, vocabulary.past_follows, vocabulary.past_precedes, vocabulary.not_arrest)
        )
        self._rules: defaultdict[str, list[_Rule]] = defaultdict(list)
        for card, weighted in vocabulary.cards.items():
            for weight, phrase in weighted:
                self._add_rule(phrase, card, weight)
        for phrase in vocabulary.arrest_signs:
            self._add_rule(phrase, None, 1)
        others = {short[0]: full[0] for short, full in table.items() if len(short) == len(full) == 1}
        others |= {word: word for word in sorted(FILLER)}
        spellings = {word: stem(meaning) for word, meaning in others.items() if len(word) > 4}
        self._speller = Speller(spellings | self._book.stems, vocabulary.learned_words)

    def _symbol(self, part: str, phrase: Phrase) -> str:
        try:
            return self._book.symbol(part)
        except ValueError as error:
            raise EmdError(f"The phrase '{phrase.text}' cannot be read: {error}.", phrase.where) from None

    def _add_rule(self, phrase: Phrase, card: int | None, weight: float) -> None:
        first, *rest = phrase.text.split(" + ")
        parts = tuple(self._symbol(part, phrase) for part in (first, *(part for part in rest if part[:1] != "!")))
        absent = tuple(self._symbol(part[1:], phrase) for part in rest if part[:1] == "!")
        self._rules[parts[0]].append(_Rule(parts, absent, phrase.text, card, weight))

    def read(self, text: str) -> Findings:
        words = tokens(self._words(text))
        unfinished = len(words) - 2 if text[-1:].isalpha() else None
        found = self._book.find(words, [self._guesses(word.text, at == unfinished) for at, word in enumerate(words)])
        live = _live(found, words, _sure(found, self._idioms), _sure(found, self._rules.keys()))
        past = _past(words, _sure(found, self._past_follows), _sure(found, self._past_precedes))
        harmless = _used(_sure(found, self._not_arrest))

        def share(span: Span) -> float:
            return span.trust**2 * (_PAST if span.used & -span.used & past else 1)

        whole: list[Evidence] = []
        parted: list[Evidence] = []
        signs: list[str] = []
        for rule in [rule for first in sorted(live.keys() & self._rules.keys()) for rule in self._rules[first]]:
            if not all(part in live for part in rule.parts) or any(part in live for part in rule.absent):
                continue
            if rule.card is None:
                if all(any(_is_sign(span, words, harmless, past) for span in live[part]) for part in rule.parts):
                    signs.append(rule.text)
                continue
            # A condition such as diabetes is no less true for being history, so only the first part can be past.
            others = [max(live[part], key=share) for part in rule.parts[1:]]
            weight = rule.weight * min((other.trust**2 for other in others), default=1)
            for span in live[rule.parts[0]]:
                worth = weight * share(span) * _APART ** _gap(span, words) * (1 - _LATER * min(span.start, _LATEST))
                item = Evidence(rule.card, worth, _used([span, *others]), rule.text)
                (whole if span.trust >= _SURE and not others else parted).append(item)
        pairs = {
            f"{_kind(one)}_{_kind(other)}": _PAST if past >> at & 1 else 1
            for at, (one, other) in enumerate(pairwise(words))
            if not one.denied
        }
        return Findings(
            sorted([*_outer(whole), *parted], key=lambda item: (-item.worth, item.card, item.phrase)),
            signs,
            {symbol: max(map(share, spans)) for symbol, spans in live.items() if is_word_or_group(symbol)} | pairs,
        )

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


def _kind(word: Token) -> str:
    return "0" if word.text.isdigit() else stem(word.text)


def _sure(found: Sequence[Match], wanted: Set[str]) -> list[Span]:
    return [span for span, symbols in found if span.trust >= _SURE and not symbols.isdisjoint(wanted)]


def _live(
    found: Sequence[Match], words: Sequence[Token], idioms: Sequence[Span], phrases: Sequence[Span]
) -> SpansBySymbol:
    """The spans that count. A denied phrase silences all its words: "no chest pain" leaves no "pain"."""
    denied = _used(span for span in phrases if words[span.start].denied and not _gap(span, words))
    nots = sum(1 << at for at, word in enumerate(words) if word.text == NOT)
    live: SpansBySymbol = {}
    for match in found:
        span = match.span
        if not (words[span.start].denied or (span.used & denied and not span.used & nots) or _in_idiom(span, idioms)):
            index(live, match)
    return live


def _used(spans: Iterable[Span]) -> int:
    return reduce(or_, (span.used for span in spans), 0)


def _in_idiom(span: Span, idioms: Sequence[Span]) -> bool:
    """A phrase that spans the whole idiom is about it: "sugar crashed" is no car crash, but it is low sugar."""
    return any(span.used & idiom.used and not span.start <= idiom.start < idiom.end <= span.end for idiom in idioms)


def _gap(span: Span, words: Sequence[Token]) -> int:
    """How many other words, filler aside, stand among the span's own."""
    return sum(not span.used >> at & 1 and words[at].text not in FILLER for at in range(span.start, span.end))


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
