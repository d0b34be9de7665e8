"""The vocabulary's phrases, and where they occur in a complaint. docs/ranking.md explains how a phrase is written.

Every word, group and phrase is a symbol. The complaint is read from its end, so that whatever may follow a symbol
has already been found when the symbol itself is.
"""

import re
from collections import defaultdict
from collections.abc import Callable, KeysView, Mapping, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from assistant.words.english import CANT, NOT, stem
from assistant.words.sentence import END, FILLER, Token

NUMBER_GROUP, END_GROUP = "$number", "$end"
EXACT = "="  # before a word that counts only with the ending it has
_MAX_FILLER = 5
_MAX_GAP = 4  # words other than filler: "pain in the lower left side of his chest"
_MAX_SPANS = 8  # kept for one symbol at one place, which bounds the work on repetitive text
_STOPS = frozenset({END, "he", NOT, CANT})  # a gap does not run on into another statement
_WORD = re.compile(r"[^\W_]+")


class Gap(IntEnum):
    """What may stand before a step of a phrase."""

    NOTHING = 0
    FILLER = 1
    WORDS = 2


_GAP_SIGNS = {"_": Gap.NOTHING, "..": Gap.WORDS}


class Span(NamedTuple):
    start: int
    end: int
    used: int  # a bit for each token that the phrase accounts for
    trust: float  # 1 when every word is whole and spelled right


class _Step(NamedTuple):
    gap: Gap
    symbol: str
    counts: bool  # False for a step in brackets, which is only context


class _Sequence(NamedTuple):
    symbol: str
    first_counts: bool
    rest: tuple[_Step, ...]
    unless: str  # what must not come next


Symbols = KeysView[str]  # a set that keeps its order, so that a ranking never depends on how strings hash
SpansBySymbol = dict[str, tuple[Span, ...]]
Chart = list[SpansBySymbol]  # by the place at which the spans start


class Match(NamedTuple):
    span: Span
    symbols: Symbols  # the word or phrase that was found, and every group that has it


class PhraseBook:
    def __init__(self, spell_out: Callable[[str], Sequence[str]]) -> None:
        """`spell_out` gives the tokens that a word of a phrase would become in a complaint."""
        self._spell_out = spell_out
        self._symbols = {NUMBER_GROUP: NUMBER_GROUP, END_GROUP: END}
        self._implies: defaultdict[str, list[str]] = defaultdict(list)
        self._starts: defaultdict[str, list[_Sequence]] = defaultdict(list)
        self.stems: dict[str, str] = {}  # of every word in a phrase
        self._expanded = lru_cache(maxsize=16384)(self._expand)  # filled by `find`, once every phrase is learned

    def declare(self, group: str) -> None:
        self._symbols[f"${group}"] = f"${group}"

    def include(self, group: str, symbol: str) -> None:
        self._implies[symbol].append(f"${group}")

    def symbol(self, phrase: str) -> str:
        """Learn the phrase, and give the name under which it will be found. Raises ValueError if it is malformed."""
        if phrase not in self._symbols:
            self._symbols[phrase] = self._learn(phrase)
        return self._symbols[phrase]

    def _learn(self, phrase: str) -> str:
        name = f"<{phrase}>"
        if phrase.count(" ~ ") > 1:
            raise ValueError("it may have only one '~'")
        if " ~ " in phrase:
            one, other = phrase.split(" ~ ", 1)
            return self._either(name, [f"{one} .. {other}", f"{other} .. {one}"])
        if " " in phrase:
            return self._sequence(name, phrase.split())
        if "|" in phrase:
            return self._either(name, phrase.split("|"))
        if "_" in phrase.strip("_"):
            return self._sequence(name, phrase.replace("_", " _ ").split())
        if phrase.startswith(EXACT) and _WORD.fullmatch(phrase[1:]):
            self.symbol(phrase[1:])
            return phrase
        if phrase.startswith("$"):
            raise ValueError(f"there is no group '{phrase[1:]}'")
        if not _WORD.fullmatch(phrase):
            raise ValueError(f"'{phrase}' is not a word" if phrase else "a word is missing")
        stems = [self.stems.setdefault(word, stem(word)) for word in self._spell_out(phrase)]
        if len(stems) == 1:
            return stems[0]
        return self._add(name, [_Step(Gap.NOTHING, word, True) for word in stems], "")

    def _either(self, name: str, phrases: Sequence[str]) -> str:
        for symbol in map(self.symbol, phrases):
            self._implies[symbol].append(name)
        return name

    def _sequence(self, name: str, parts: list[str]) -> str:
        unless = self.symbol(parts.pop()[1:]) if parts[-1].startswith("!") else ""
        steps = []
        for before, part in pairwise(["", *parts]):
            if part not in _GAP_SIGNS:
                context = part[0] == "(" and part[-1] == ")"
                symbol = self.symbol(part[1:-1] if context else part)
                steps.append(_Step(_GAP_SIGNS.get(before, Gap.FILLER), symbol, not context))
        return self._add(name, steps, unless)

    def _add(self, name: str, steps: Sequence[_Step], unless: str) -> str:
        if not any(step.counts for step in steps):
            raise ValueError("it needs a word that is not in brackets")
        self._starts[steps[0].symbol].append(_Sequence(name, steps[0].counts, tuple(steps[1:]), unless))
        return name

    def _expand(self, symbol: str) -> tuple[Symbols, dict[str, list[_Sequence]]]:
        """All that the symbol is an instance of, and the sequences that start with any of that, by their next step."""
        symbols = [symbol]
        for known in symbols:
            symbols += [wider for wider in dict.fromkeys(self._implies.get(known, ())) if wider not in symbols]
        by_next: dict[str, list[_Sequence]] = {}
        for sequence in (sequence for known in symbols for sequence in self._starts.get(known, ())):
            by_next.setdefault(sequence.rest[0].symbol if sequence.rest else END, []).append(sequence)
        return dict.fromkeys(symbols).keys(), by_next

    def find(self, tokens: Sequence[Token], guesses: Sequence[Mapping[str, float]]) -> list[Match]:
        """Every phrase among the tokens. `guesses` has the stems that each token may stand for, with their trust."""
        chart: Chart = [{} for _ in tokens]
        reach = [_reach(tokens, at) for at in range(len(tokens) + 1)]
        matches: list[Match] = []
        ahead = {END}
        for at in reversed(range(len(tokens))):
            fresh = [(word, Span(at, at + 1, 1 << at, trust)) for word, trust in guesses[at].items()]
            while fresh:
                symbol, span = fresh.pop()
                if span in (same := chart[at].get(symbol, ())) or len(same) >= _MAX_SPANS:
                    continue
                symbols, by_next = self._expanded(symbol)
                matches.append(Match(span, symbols))
                index(chart[at], matches[-1])
                for following in sorted(by_next.keys() & ahead):
                    for sequence in by_next[following]:
                        fresh += [(sequence.symbol, whole) for whole in _complete(sequence, span, chart, reach)]
            ahead.update(chart[at])
        return matches


def is_word_or_group(symbol: str) -> bool:
    return symbol[:1].isalpha() or symbol[:1] == "$"


def index(spans: SpansBySymbol, match: Match) -> None:
    """File the match's span under each of its symbols."""
    again = {symbol: (*spans[symbol], match.span) for symbol in match.symbols & spans.keys()}
    spans.update(dict.fromkeys(match.symbols, (match.span,)))
    spans.update(again)


def _complete(sequence: _Sequence, first: Span, chart: Chart, reach: Sequence[Sequence[range]]) -> list[Span]:
    if sequence.rest and not any(sequence.rest[0].symbol in chart[at] for at in reach[first.end][sequence.rest[0].gap]):
        return []
    spans = [first if sequence.first_counts else first._replace(used=0)]
    for gap, symbol, counts in sequence.rest:
        spans = [
            Span(span.start, more.end, span.used | more.used * counts, min(span.trust, more.trust))
            for span in spans[:_MAX_SPANS]
            for at in reach[span.end][gap]
            for more in chart[at].get(symbol, ())
        ]
        if not spans:
            return spans
    return [span for span in spans if not any(sequence.unless in chart[at] for at in reach[span.end][Gap.FILLER])]


def _reach(tokens: Sequence[Token], start: int) -> tuple[range, range, range]:
    """For each kind of gap, the places at which the next step may begin."""
    last = len(tokens) - 1
    near = start
    while near < min(last, start + _MAX_FILLER) and tokens[near].text in FILLER:
        near += 1
    far, words = start, 0
    while far < min(last, start + _MAX_FILLER + _MAX_GAP) and tokens[far].text not in _STOPS:
        words += tokens[far].text not in FILLER
        if words > _MAX_GAP:
            break
        far += 1
    return range(start, min(start, last) + 1), range(start, min(near, last) + 1), range(start, min(far, last) + 1)
