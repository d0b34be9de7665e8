"""English words: splitting text into them, writing out shorthand, and their endings."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from assistant.words.numbers import tidy

NOT = "not"
CANT = "cant"
MAX_LENGTH = 2000  # text past this is not read

# With the ending taken off, these would mean something else.
_WHOLE = re.compile(
    r"hanging|hanged|burning|fitting|stinging|evening|coding|coded|dying|passing|severe"
    r"|backed|footing|headed|heading|armed|tired|boiling|bearing|training|fired|parking|beating"
)
_RESPELLED: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"\b(s?he)s\b": r"\1 is",
    r"\b(?:can|could) not\b|\bnot able\b": "cant",
    r"(?<=\w)-(?=\w)|(?<=\d)[.:](?=\d)": " ",
    r"(?<=\b[a-z])\.(?=[a-z]\b)": "",  # c.p.r.
    r"\b([a-z])/([a-z])\b|\bw/": lambda found: f"{found[1]}_{found[2]}" if found[1] else "with ",
}
_PLAIN = re.compile(r"(?!.*\b(?:s?hes|not)\b)[a-z ]*")  # nothing to respell: most of the vocabulary


class Shorthand:
    """Splits text into words, with each piece of shorthand written out. The longest piece wins."""

    def __init__(self, table: Mapping[str, str]) -> None:
        self.table = {tuple(_split(short)): _split(full) for short, full in table.items()}
        self._longest = max(map(len, self.table), default=0)
        self._starts = {word for short in self.table for word in short[:1]}
        # One piece may use another: "sob" is "shortness of breath", and "shortness" is "short".
        self.table = {short: self._expand(full) for short, full in self.table.items()}

    def spell_out(self, text: str) -> list[str]:
        return self._expand(_split(text))

    def _expand(self, words: Sequence[str]) -> list[str]:
        full: list[str] = []
        at = 0
        while at < len(words):
            longest = self._longest if words[at] in self._starts else 0
            pieces = (tuple(words[at : at + size]) for size in range(longest, 0, -1))
            piece = next((piece for piece in pieces if piece in self.table), (words[at],))
            full += self.table.get(piece, piece)
            at += len(piece)
        return [part for word in full for part in word.split("_") if part]


def _split(text: str) -> list[str]:
    if _PLAIN.fullmatch(text) and len(text) <= MAX_LENGTH:
        return text.split()
    text = tidy(re.sub(r"[\r\n]+", ", ", text[:MAX_LENGTH]))
    for pattern, replacement in _RESPELLED.items():
        text = re.sub(pattern, replacement, text)
    return re.findall(r"[^\W\d]+|\d+|[,;.!?:/()&+-]", text)


@lru_cache(maxsize=4096)
def stem(word: str) -> str:
    """One form for "choke", "chokes", "choked" and "choking"."""
    if _WHOLE.fullmatch(word):
        return word
    word = re.sub(r"(?<=..)ie[sd]$", "y", word)
    word = re.sub(r"(?<=..[^su])s$", "", word)
    base = re.sub(r"ing$|(?<!e)ed$", "", word)
    if base != word and len(base) > 2 and re.search("[aeiouy]", base):
        if re.fullmatch(r"[^aeiou]*[aeiou][^aeiouwxy]", base):
            return base + "e"  # "biting" is "bite", not "bit"
        word = re.sub(r"([^lsfzeo])\1$", r"\1", base)
    return word if re.fullmatch(r"[^aeiou]*[aeiou][^aeiouwxy]?e", word) else word.removesuffix("e")


def forms_of(base: str) -> frozenset[str]:
    """The base, with or without an ending. "hang" is no form of "hanging"."""
    roots = (base, base.removesuffix("e"), base + base[-1])
    plurals = (base + "s", base + "es", base.removesuffix("y") + "ies")
    return frozenset((base, *plurals, *(root + ending for root in roots for ending in ("ed", "ing"))))
