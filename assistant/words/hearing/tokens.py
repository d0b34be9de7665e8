"""Splits typed text into plain words, each of which remembers where it stood."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from assistant.words.numbers import tidy, tokens

MAX_LENGTH = 2000  # text past this is not read
COMMA, STOP = ",", "."
POSSESSIVE = "s"  # the ending of "dad's", which may also be "is" or "has"

_PIECE = re.compile(
    r"\d+(?:[.:/]\d+)*|\b(?:[a-z]\.){2,}|\b[a-z]/[a-z]\b|[^\W\d_]+(?:['’‘`´][^\W\d_]+)?|[.!?;\n]+|[,:()&—–]|\s-+\s|--+",
    re.IGNORECASE,
)
_CONTRACTION = re.compile(r"(.+)['’‘`´](s|ll|re|ve|m|d)", re.IGNORECASE)
_ENDINGS = {"s": POSSESSIVE, "ll": "will", "re": "are", "ve": "have", "m": "am", "d": "had"}
_PRONOUNS = frozenset(("he", "she", "it", "there", "that", "who", "what", "here"))
_OWNERS = frozenset(("my", "our", "his", "her"))
_AFTER_PLURAL = frozenset(("are", "were", "have", "and", "both", "all", "keep", "say", COMMA, STOP))
_MAY_BE_NUMBER = re.compile(r"one|tw|th[ir]|fo[ur]|fi[vf]|six|sev|eig|nin|ten|elev|hund|coup")  # saves reading the rest
_CHART_SEX = {"m": "male", "f": "female"}  # "77F", "M 47"
_LONG_WORD = 10  # letters from which two slips of the finger are forgiven


class Token(NamedTuple):
    word: str
    start: int
    end: int


@lru_cache(maxsize=4096)
def plain_words(piece: str) -> tuple[str, ...]:
    """One typed word or mark: lower case, with a contraction opened and a number in digits."""
    if piece.startswith(".."):
        return ()  # a pause, which ends nothing: "can't... breathe"
    if not piece[0].isalnum():
        return ("and",) if piece == "&" else (STOP,) if piece[0] in ".!?;\n" else (COMMA,)
    if found := _CONTRACTION.fullmatch(piece):
        word, ending = tidy(found[1]), _ENDINGS[tidy(found[2])]
        return word, "is" if ending == POSSESSIVE and word in _PRONOUNS else ending
    word = piece.lower() if piece.isascii() and piece.isalnum() else tidy(piece)
    if _MAY_BE_NUMBER.match(word) and isinstance(number := tokens(word)[0], float):
        return (f"{number:g}",)
    return (word if word[:1].isdigit() else word.replace(".", ""),)


def number_in(word: str) -> float | None:
    return float(word) if word[:1].isdigit() and re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", word) else None


def _split(text: str) -> Iterator[Token]:
    for found in _PIECE.finditer(text[:MAX_LENGTH]):
        for word in plain_words(found[0]):
            yield Token(word, *found.span())


class Tokenizer:
    def __init__(self, shorthand: Mapping[str, str], often_misspelled: Collection[str], people: Collection[str]):
        self._shorthand = {tuple(t.word for t in _split(short)): full.split() for short, full in shorthand.items()}
        self._longest: dict[str, int] = {}
        for short in filter(None, self._shorthand):
            self._longest[short[0]] = max(len(short), self._longest.get(short[0], 0))
        self._often_misspelled, self._people = often_misspelled, people
        self._respell = lru_cache(maxsize=4096)(self._respelled)

    def split(self, text: str) -> list[Token]:
        typed = list(_split(text))
        words = [token.word for token in typed]
        found: list[Token] = []
        at = 0
        while at < len(typed):
            size, full = self._written_out(words, at)
            if size == 1 and _is_compound_number(text, typed[at : at + 2]):
                size, full = 2, [str(int(words[at]) + int(words[at + 1]))]
            found += (Token(word, typed[at].start, typed[at + size - 1].end) for word in full)
            at += size
        return found

    def _written_out(self, words: list[str], at: int) -> tuple[int, list[str]]:
        """How many typed words to take, and what they stand for."""
        word = words[at]
        for size in range(min(self._longest.get(word, 0), len(words) - at), 0, -1):
            if (full := self._shorthand.get(tuple(words[at : at + size]))) is not None:
                return size, full
        if word in _CHART_SEX and any(
            near.isdigit() for near in (*words[max(at - 1, 0) : at], *words[at + 1 : at + 2])
        ):
            return 1, [_CHART_SEX[word]]
        owned = at > 0 and words[at - 1] in _OWNERS and word[-1:] == "s" and word[:-1] in self._people
        if owned and at + 1 < len(words) and words[at + 1] not in _AFTER_PLURAL:
            return 1, [word[:-1], POSSESSIVE]  # "my dads not breathing"
        return 1, [self._respell(word)]

    def _respelled(self, word: str) -> str:
        if word in self._often_misspelled:
            return word
        for right in self._often_misspelled:
            slips = 2 if len(right) >= _LONG_WORD else 1
            if word[:2] == right[:2] and OSA.distance(word, right, score_cutoff=slips) <= slips:
                return right
        return word


def _is_compound_number(text: str, pair: list[Token]) -> bool:
    """Whether two words are one number spelled out, such as "seventy one"."""
    if len(pair) < 2 or not pair[0].word.isdigit() or not text[pair[0].start].isalpha():
        return False
    return bool(re.fullmatch("[2-9]0 [1-9]", f"{pair[0].word} {pair[1].word}"))
