"""Turn typed text into words and numbers, whether the numbers are in digits or spelled out."""

import re
import unicodedata

from assistant.errors import EmdError

Token = str | float

MAX_LENGTH = 200
_SMALL_WORDS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS_WORDS = "twenty thirty forty fifty sixty seventy eighty ninety"
_SMALL = {word: value for value, word in enumerate(_SMALL_WORDS.split())}
TENS = {word: value * 10 for value, word in enumerate(_TENS_WORDS.split(), 2)} | {"fourty": 40, "ninty": 90}
_FRACTIONS = {"half": 0.5, "quarter": 0.25}
_ROUGH = re.compile(
    r"~|\b(?:about|abt|around|approx|approximately|roughly|maybe|probably|perhaps|like"
    r"|i think|i guess|or so)\b|(?<=[\dnyeortx])\s?ish\b|\?"
)
_NEARLY = (
    (r"\b(?:nearly|almost|not quite|(?:just|a little|a bit) under)\b", "nearly ", -0.1),
    (r"\b(?:just|a little|a bit) over\b", "just over ", 0.1),
)
_TOKEN = re.compile(r"\d+:\d+|\d*\.\d+|\d+|[^\W\d_]+|[^\s.,!]", re.ASCII)


def tidy(text: str) -> str:
    """Lower case, with plain punctuation and single spaces, and without apostrophes or accents."""
    if text.isascii():
        return " ".join(text.replace("'", "").replace("`", "").lower().split())
    text = re.sub("['’‘`´]", "", text)
    text = re.sub("[¼½¾⅓⅔]", r" \g<0>", text)
    text = re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKD", text)).replace("\u2044", "/")
    kept = (char for char in text if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join("".join(kept).casefold().split())


def strip_rough(text: str) -> tuple[str, bool]:
    """The tidied text without words such as "about", and whether it had any."""
    if len(text) > MAX_LENGTH:
        raise EmdError(f"That is too long. Type the answer in under {MAX_LENGTH} characters.")
    text = re.sub(r"(?<=\d)['’′](?!s)", " ft ", text)
    text = re.sub(r'(?<=\d)["”″]', " in ", text)
    plain, count = _ROUGH.subn(" ", re.sub(r"-(?=ish\b)", "", tidy(text)))
    return " ".join(plain.split()), count > 0


def strip_nearly(plain: str) -> tuple[str, str, float]:
    """The text without "nearly" or "just over", those words as they are shown, and how far they move the number.

    Someone who is nearly 35 is 34, and a baby of nearly 1 is still an infant.
    """
    for pattern, shown, nudge in _NEARLY:
        if re.search(pattern, plain):
            return " ".join(re.sub(pattern, " ", plain, count=1).split()), shown, nudge
    return plain, "", 0.0


def tokens(text: str) -> list[Token]:
    """Split tidied text. "two and a half hours" gives [2.5, "hours"]; "one twenty" stays two numbers."""
    text = re.sub(r"(?<=[a-z\d])-(?=[a-z])", " ", text)
    text = re.sub(r"(?<=\d),(?=\d{3}\b)", "", text)
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"\bthree quarters?\b", "3/4", text)
    text = re.sub(r"(?<![\d/.])(?:(\d{1,3}) (?:and )?)?(1/2|[12]/3|[13]/4)(?![\d/])", _decimal, text)
    text = re.sub(r"\b(?:a|one) (half|quarter)\b", r"\1", text)
    text = re.sub(r"\b(?:a )?couple(?: of)?\b", "two", text)
    words = _TOKEN.findall(text)[::-1]
    found: list[Token] = []
    while words:
        number = _take_number(words)
        if number is None:
            word = words.pop()
            found.append(_FRACTIONS.get(word, word))
            continue
        if words[-2:] in (["half", "and"], ["quarter", "and"]):
            number += _FRACTIONS[words[-2]]
            del words[-2:]
        found.append(number)
    return found


def _decimal(fraction: re.Match[str]) -> str:
    above, below = fraction[2].split("/")
    return f"{int(fraction[1] or 0) + int(above) / int(below):.4f} "


def _take_number(words: list[str]) -> float | None:
    """Take one number off the end of `words`, which are in reverse order."""
    if re.fullmatch(r"[0-9]*\.?[0-9]+", words[-1]):
        return float(words.pop())
    if words[-2:] == ["hundred", "a"]:
        words.pop()
    number = _take_under_hundred(words)
    if words[-1:] != ["hundred"]:
        return number
    words.pop()
    if words[-1:] == ["and"]:
        words.pop()
    return (number or 1.0) * 100 + (_take_under_hundred(words) or 0)


def _take_under_hundred(words: list[str]) -> float | None:
    if words and words[-1] in _SMALL:
        return float(_SMALL[words.pop()])
    if words and words[-1] in TENS:
        tens = TENS[words.pop()]
        return float(tens + (_SMALL[words.pop()] if words and 0 < _SMALL.get(words[-1], 0) < 10 else 0))
    return None
