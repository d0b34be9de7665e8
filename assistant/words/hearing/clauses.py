"""The grammar of an opening: its clauses, and whether each thing in it is stated, denied, doubted or over."""

from collections.abc import Iterator
from enum import Enum
from itertools import takewhile
from typing import Literal

from assistant.words.hearing.patterns import NEGATORS, Lexicon, Scan, Span
from assistant.words.hearing.tokens import COMMA, STOP, Token

Time = Literal["now", "lately", "ever"]

GIVEN_NAME = "givenname"  # stands for any name, and is in the list `person`
_OR_REACH = 6  # "not awake or breathing": how many words back an "or" finds its "not"
_NAME_WORDS = 3  # the most words in a street's name
_SUBJECTS = frozenset(("i", "he", "she", "we", "they", "it", "there"))
_OR = frozenset(("or", "nor"))
_ENDS_NEGATION = _SUBJECTS | {STOP, "but", "and", "if", "whether", "know", "sure", "tell", "just", "only", "maybe"}
_OWNERS = frozenset(("my", "his", "her", "our", "the"))


class Mood(Enum):
    STATED = "stated"
    DOUBTED = "doubted"  # "maybe", "I can't tell if"
    UNTRUE = "untrue"  # denied, only feared, or over


class Clauses:
    def __init__(self, text: str, tokens: list[Token], lexicon: Lexicon, opening: bool) -> None:
        self.text, self.lexicon = text, lexicon
        self.tokens = list(_spread_negation(tokens))
        words = [token.word for token in self.tokens]
        self.scan = Scan(words, list(_number_clauses(words, lexicon)), lexicon["small"].words)
        if names := [at for at in range(len(words)) if self._is_given_name(at)]:
            words = [GIVEN_NAME if at in names else word for at, word in enumerate(words)]
            self.scan = Scan(words, self.scan.clauses[:-1], lexicon["small"].words)
        self.words, self.clause = self.scan.words, self.scan.clauses
        self._spans: dict[str, list[Span]] = {}
        self.place_names = set(self._place_names(opening))
        self.idioms = self.covered("idiom")
        self._doubts, self._fears = self._first_in_clause("doubt"), self._first_in_clause("supposing")
        self._similes, self._habits = self._first_in_clause("simile"), self._first_in_clause("habit")
        self._long_ago, self._earlier = self._dated("long_ago"), self._dated("earlier")

    def spans(self, name: str) -> list[Span]:
        if name not in self._spans:
            self._spans[name] = [span for _, span in self.scan.find(self.lexicon[name])]
        return self._spans[name]

    def covered(self, name: str) -> set[int]:
        return {at for span in self.spans(name) for at in range(*span)}

    def ends_of(self, name: str) -> set[int]:
        return {end for _, end in self.spans(name)}

    def follows(self, name: str, at: int) -> int:
        return self.scan.follows(self.lexicon[name], at)

    def is_in(self, name: str, at: int) -> bool:
        return at >= 0 and self.words[at] in self.lexicon[name].words

    def quote(self, span: Span) -> str:
        """The caller's own words, as they were typed."""
        return " ".join(self.text[self.tokens[span[0]].start : self.tokens[span[1] - 1].end].split())

    def is_literal(self, span: Span) -> bool:
        """False for words in a street's name, or in a figure of speech such as "hanging out"."""
        return self.place_names.isdisjoint(range(*span)) and self.idioms.isdisjoint(range(*span))

    def is_comparison(self, span: Span) -> bool:
        """True of "it feels like a knife" and "my throat is on fire", which tell of a feeling, not of the scene."""
        after_like = self._similes.get(self.clause[span[0]], span[1]) <= span[0]
        return after_like or not self.covered("not_the_scene").isdisjoint(range(*span))

    def mood(self, span: Span, time: Time) -> Mood:
        start, end = span
        clause = self.clause[start]
        if self.is_denied(span) or (time != "ever" and self._is_history(start)):
            return Mood.UNTRUE
        if time == "now" and (start in self._earlier or self.follows("over", end) or self._has_changed(span)):
            return Mood.UNTRUE
        asked = end < len(self.tokens) and self.text[self.tokens[end].start] == "?"
        if asked or self._doubts.get(clause, end) <= start or self.follows("doubt_after", end):
            return Mood.DOUBTED
        return Mood.UNTRUE if self._fears.get(clause, end) <= start else Mood.STATED

    def _before(self, start: int) -> Iterator[int]:
        """The places before this one in its clause, nearest first."""
        at = start - 1
        while at >= 0 and self.clause[at] == self.clause[start]:
            yield at
            at -= 1

    def is_denied(self, span: Span) -> bool:
        if self.follows("denied_after", span[1]):
            return True
        if self.words[span[0]] in NEGATORS:
            return False  # a second "no" only adds weight: "no no not breathing"
        at = self._governor(span[0], NEGATORS)
        return at is not None and not self.scan.ends(self.lexicon["not_a_denial"], at)

    def _is_history(self, start: int) -> bool:
        if start in self._long_ago or self._habits.get(self.clause[start], start + 1) <= start:
            return True
        return self._governor(start, self.lexicon["history"].words) is not None

    def _governor(self, start: int, words: frozenset[str]) -> int | None:
        """Where one of the words stands before this place, with nothing of weight in between."""
        for at in self._before(start):
            if self.words[at] in words:
                return at
            if not self.is_in("denial_reaches_over", at):
                break
        return None

    def _has_changed(self, span: Span) -> bool:
        """Told in the past tense, with a "but" to follow: "he was blue but his color is back"."""
        told = (*self._before(span[0]), *range(*span))
        if not any(self.words[at] in ("was", "were") for at in told):
            return False
        after = range(span[1], min(span[1] + 8, len(self.words)))
        return any(self.scan.ends(self.lexicon["change"], at) for at in after)

    def _first_in_clause(self, name: str) -> dict[int, int]:
        """By clause, the place from which the list's first phrase governs it."""
        return {self.clause[end - 1]: end for _, end in reversed(self.spans(name))}

    def _dated(self, name: str) -> set[int]:
        """The places that a phrase such as "last year" puts in the past: its clause so far, or the clause it opens."""
        dated: set[int] = set()
        for start, end in self.spans(name):
            if all(self.is_in("small", at) or self.is_in("joining", at) for at in self._before(start)):
                opened = self.clause[end + (self.words[end] == COMMA)]
                dated.update(at for at in range(end, len(self.words)) if self.clause[at] == opened)
            dated.update(self._before(start))
        ongoing = {self.clause[start] for start, _ in self.spans("ongoing")} if dated else set()
        return {at for at in dated if self.clause[at] not in ongoing}

    def _is_given_name(self, at: int) -> bool:
        """An unknown word where a subject stands, and then what befalls a person: "Quentin is not breathing"."""
        words = self.scan.words  # words[-1] is a full stop, so the text's first word follows one too
        if not words[at].isalpha() or words[at] in self.lexicon.vocabulary:
            return False
        if words[at - 1] not in (STOP, COMMA) and words[at - 1] not in self.lexicon["before_name"].words:
            return False
        if words[at - 1] == STOP:
            return bool(self.follows("after_name", at + 1))
        return self.quote((at, at + 1)).istitle() and bool(self.follows("trouble", at + 1))

    def _place_names(self, opening: bool) -> Iterator[int]:
        """The words before "Street" or "Apartments", when capitals or a house number set them off as a name.

        An opening is mostly not an address, so less of it is taken for one: "house fire main street".
        """
        endings = self.lexicon["place_ending"].words
        for end in (at for at, word in enumerate(self.words) if word in endings):
            start = end
            while start > 0 and end - start < _NAME_WORDS and self._may_be_name(start - 1):
                start -= 1
            capitals = [at for at in range(start, end + 1) if self.quote((at, at + 1)).istitle()]
            if end in capitals:
                yield from capitals
            elif not opening and start > 0 and self.scan.numbers[start - 1] is not None:
                yield from range(start, end + 1)
            elif self.is_in("street", end) and start < end:
                set_off = self.is_in("before_place", start - 1) or (start == 0 and end < _NAME_WORDS and not opening)
                yield from range(start if set_off else end - 1, end + 1)

    def _may_be_name(self, at: int) -> bool:
        word = self.words[at]
        return word.isalpha() and word not in NEGATORS and not self.is_in("never_in_name", at)


def _spread_negation(tokens: list[Token]) -> Iterator[Token]:
    """Read "not awake or breathing" as "not awake or not breathing", and "no cough, fever or pain" likewise."""
    words = [token.word for token in tokens]
    negator, since = None, 0
    for at, token in enumerate(tokens):
        yield token
        since += 1
        if token.word in NEGATORS:
            negator, since = token, 0
        elif token.word in _ENDS_NEGATION:
            negator = None
        elif negator and since <= _OR_REACH and token.word in (*_OR, COMMA):
            ahead = list(takewhile(lambda word: word not in _ENDS_NEGATION | NEGATORS, words[at + 1 : at + _OR_REACH]))
            in_list = token.word in _OR or (since > 1 and not _OR.isdisjoint(ahead))
            if ahead and in_list:
                since = 0
                if ahead[0] not in _OR:
                    yield negator


def _number_clauses(words: list[str], lexicon: Lexicon) -> Iterator[int]:
    """A clause ends at a mark, at a joining word, and before a new subject, since callers are typed without commas."""
    joining, leading = lexicon["joining"].words, lexicon["leads_a_clause"].words
    clause, before = 0, STOP
    for at, word in enumerate(words):
        subject = word in _SUBJECTS and (word not in ("it", "there") or words[at + 1 : at + 2] == ["is"])
        subject = subject or (word in _OWNERS and before == "no")
        marked = word in (COMMA, STOP) or before in (COMMA, STOP) or word in joining
        clause += marked or (subject and before not in leading and before not in joining)
        yield clause
        before = word
