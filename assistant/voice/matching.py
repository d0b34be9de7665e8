"""Whether what a recognizer heard is the question on the screen.

The recognizer's slips sound like the right words ("high source whaling" for "hives or swelling"), so the two texts are
compared by a rough spelling of their sounds, with no breaks between words.
"""

import re
import unicodedata
from enum import Enum
from functools import lru_cache
from itertools import pairwise

from rapidfuzz.distance import Indel

_AS_WRITTEN = 0.8  # of the sounds in common
_RECOGNIZED = 0.63
_LENGTH_SLIP = 0.15  # a recognizer changes sounds, but seldom adds or drops this share of them
_WHOLE_WORD = 5  # sounds added or dropped in one place, which is a word and no slip
_EACH_SENTENCE = 0.6  # so that one wrong sentence cannot hide among several right ones
_SHORTEST_SENTENCE = 6  # sounds. The recognizer often drops a lone "Okay."

_NUMBERS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_NAMES = _NUMBERS.split()
_DIGITS = {name: str(n) for n, name in enumerate(_NAMES)} | {name: f"{n}0" for n, name in enumerate(_TENS.split(), 2)}
_SOUNDS = [
    (re.compile(letters), sound)
    for letters, sound in (
        (r"(?<=[a-z]{2}[^aeiou ])e\b|(?<=[aeiou])gh|\bk(?=n)|\bw(?=r)|(?<=w)h", ""),  # silent
        ("ph", "f"),
        ("t?ch|sh|ti(?=on)", "S"),
        ("th", "T"),
        ("c(?=[eiy])|z", "s"),
        ("x", "ks"),
        ("[cq]", "k"),
        (" ", ""),
        ("[eiy][aeiouy]*", "i"),
        ("[aou][aiou]*", "a"),
        (r"(.)\1+", r"\1"),
    )
]


class Reading(Enum):
    AS_WRITTEN = "as written"
    REWORDED = "reworded"  # near enough for the caller to answer
    OTHER = "other"


def judge(heard: str, written: str, lead: str = "") -> Reading:
    """`written` may begin with a `lead`. To leave that out is to reword it."""
    said, sentences = _sounds(heard), [_sounds(part) for part in re.split(r"(?<=[.?!])\s+", written)]
    whole = "".join(sentences)
    alike = Indel.normalized_similarity(said, whole) if said else 0.0
    as_long = abs(len(said) - len(whole)) <= max(_LENGTH_SLIP * len(whole), 2)
    if alike >= _AS_WRITTEN and as_long and _keeps_to(said, sentences):
        return Reading.AS_WRITTEN
    if lead and written.startswith(lead):  # it must not stand in for the question
        question = _sounds(written.removeprefix(lead))
        ending = said[-len(question) :]
        alike = max(Indel.normalized_similarity(part, question) for part in (said, ending))
    return Reading.REWORDED if said and alike >= _RECOGNIZED else Reading.OTHER


def _keeps_to(said: str, sentences: list[str]) -> bool:
    """Every sentence is there, and no word is added or dropped."""
    runs = Indel.opcodes("".join(sentences), said).as_matching_blocks()
    shifts = [0, *(run.b - run.a for run in runs)]
    if any(abs(after - before) >= _WHOLE_WORD for before, after in pairwise(shifts)):
        return False
    found, start = {place for run in runs for place in range(run.a, run.a + run.size)}, 0
    for sentence in sentences:
        places, start = range(start, start + len(sentence)), start + len(sentence)
        if len(places) >= _SHORTEST_SENTENCE and len(found.intersection(places)) < _EACH_SENTENCE * len(places):
            return False
    return True


@lru_cache(maxsize=2048)
def _sounds(text: str) -> str:
    """A number goes digit by digit, so that 532, 'five thirty-two' and 'five three two' are alike."""
    words = re.findall(r"[a-z]+|[0-9]+", re.sub(r"['’\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.lower())))
    text = re.sub(r"\b([2-9])0 ([1-9])\b", r"\1\2", " ".join(_DIGITS.get(word, word) for word in words))
    text = re.sub("[0-9]", lambda digit: f" {_NAMES[int(digit[0])]} ", text)
    for letters, sound in _SOUNDS:
        text = letters.sub(sound, text)
    return text
