"""What a typed word may stand for, when it may be misspelled or only half typed."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache

from assistant.words.english import stem
from assistant.words.everyday import EVERYDAY

# How far each kind of guess is trusted. A word spelled as in the vocabulary counts 1.
_LONG_SLIP = 0.95
_SHORT_SLIP = 0.7  # a short word one letter off is often another real word
_FRAGMENT = 0.4  # rises towards _LONG_SLIP as more of the word is typed
_LONGER_WORD = 0.2  # "car" on the way to "cardiac"
_CONTRACTED = re.compile(r"[a-z][b-df-hj-np-tv-xz]{3,}")  # "brthg", "aslt"
_SOUNDS = (
    ("ph", "f"),
    ("rrh|rh", "r"),
    ("ight", "it"),
    ("sthm", "sm"),
    ("(?<=[as])ch", "k"),  # "ache", "schizo"
    ("(?<=[pks])ed$", "t"),
    ("ck|c(?![eihy])", "k"),
    ("c(?!h)|z", "s"),
    ("y", "i"),
    ("aw", "au"),
    ("([aeiou])[aeiou]+", r"\1"),
    ("(?<=[aeiou])([^aeiou]+)[aeiou]", r"\1a"),  # only the first vowel is heard clearly
    (r"(.)\1", r"\1"),
    ("a$", ""),
)


class Speller:
    def __init__(self, stems: Mapping[str, str], other_stems: Iterable[str]) -> None:
        """`stems` gives the stem that each known spelling stands for. `other_stems` are no slips, nor slipped for."""
        self._stems = stems
        self._known = {*stems.values(), *other_stems}
        self._spellings = cache(self._spellings_from)
        self.guesses = lru_cache(maxsize=4096)(self._guesses)

    def _spellings_from(self, initial: str) -> dict[str, str]:
        """The known spellings with this first letter, and their forms in "-ing" and "-ed", each with its stem."""
        known = {word: base for word, base in self._stems.items() if word[0] == initial}
        roots = (
            (_root(word), base) for word, base in known.items() if len(word) > 2 and not word.endswith(("ing", "ed"))
        )
        return {root + ending: base for root, base in roots for ending in ("ing", "ed")} | known

    def knows(self, word: str) -> bool:
        """Whether the word is taken as it stands, and not as a slip for another."""
        return stem(word) in self._known or word in EVERYDAY

    def _guesses(self, word: str, unfinished: bool) -> dict[str, float]:
        """The stems that the word may stand for, each with a confidence from 0 to 1."""
        base, known = stem(word), self.knows(word)
        found = [(base, 1.0)]
        if len(word) >= (2 if unfinished else 5) and (unfinished or not known):
            for spelling in self._spellings(word[0]):
                if spelling.startswith(word):
                    trust = _FRAGMENT + (_LONG_SLIP - _FRAGMENT) * len(word) / len(spelling)
                    found.append((self._spellings(word[0])[spelling], _LONGER_WORD if known else trust))
        if not known and _CONTRACTED.fullmatch(word):
            found += [(self._spellings(word[0])[spelling], _LONG_SLIP) for spelling in self._uncontracted(word)]
        if not known and len(word) >= 3 and word.isalpha():
            trust = _LONG_SLIP if len(word) > 5 else _SHORT_SLIP
            nearest = self._nearest(word) or (self._nearest(word[:-1]) if len(word) > 6 and word[-1] == "s" else [])
            found += [(self._spellings(word[0])[spelling], trust) for spelling in nearest]
        return dict(sorted(found, key=lambda guess: guess[1]))

    def _uncontracted(self, word: str) -> list[str]:
        """The spellings that give the word once their vowels, and at most two other letters, are left out."""
        pattern = re.compile(".*".join(word))
        fits = [
            (len(re.sub("[aeiouy]", "", spelling[1:])) + 1 - len(word), spelling)
            for spelling in self._spellings(word[0])
            if pattern.fullmatch(spelling.removesuffix("e"))
        ]
        return [spelling for left_out, spelling in fits if left_out == min(fits)[0] and left_out <= 2]

    def _nearest(self, word: str) -> list[str]:
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        limit = max(2, (len(word) + 1) // 3)
        near = extract(word, list(self._spellings(word[0])), scorer=OSA.distance, score_cutoff=limit, limit=None)
        likely = [(edits, spelling) for spelling, edits, _ in near if _is_slip(word, spelling, edits)]
        # A form with an ending may be no real word, so only a near miss counts.
        likely = [(edits, spelling) for edits, spelling in likely if spelling in self._stems or edits == 1]
        return [spelling for edits, spelling in likely if edits == min(likely)[0]]


def _root(word: str) -> str:
    """What an ending is added to: "chok", "stabb"."""
    return word + word[-1] if re.fullmatch("[^aeiou]*[aeiou][^aeiouwxy]", word) else word.removesuffix("e")


def _is_slip(word: str, spelling: str, edits: float) -> bool:
    """Whether a typist aiming at the spelling might well have typed the word."""
    if len(spelling) < 4:
        return False
    swapped_or_dropped = edits == 1 and (len(word) < len(spelling) or sorted(word) == sorted(spelling))
    if len(word) <= 5:
        return (swapped_or_dropped and len(word) > 3) or (edits <= 2 and _sound(word) == _sound(spelling))
    if len(word) <= 7 and len(word) == len(spelling):  # "cooking" is not "choking"
        return swapped_or_dropped or _sound(word) == _sound(spelling)
    return edits <= (2 if len(word) > 8 else 1) or _sound(word) == _sound(spelling)


@lru_cache(maxsize=4096)
def _sound(word: str) -> str:
    for letters, sound in _SOUNDS:
        word = re.sub(letters, sound, word)
    return word
