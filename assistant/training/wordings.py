"""A caller's phrasings: how they are written in a file, and how they are put into the caller's own voice."""

import re
from collections.abc import Iterable
from typing import Annotated

from pydantic import BeforeValidator, Field

from assistant.files.model import LowerKeys, listed
from assistant.protocol.wording import Voice, fill

ANY = "any"  # in place of a choice: phrasings of any value, which stands where VALUE does
VALUE = "$"

Phrases = Annotated[tuple[str, ...], BeforeValidator(listed), Field(min_length=1)]
Table = Annotated[dict[str, Annotated[dict[str, Phrases], LowerKeys]], LowerKeys]

_CONTRACTED = re.compile(r"(\{He\}|(?:,|\b(?:and|but|like|think|afraid)) \{he\}) \{is\}(?= \w)")
_FIRST_PERSON = {"he": "I", "him": "me", "his": "my", "himself": "myself", "is": "am", "was": "was"}
_AGREEMENT = {"I aren't": "I'm not", "I weren't": "I wasn't", "I are": "I am", "I were": "I was", "I're": "I'm"}


def in_own_words(text: str, voice: Voice) -> str:
    """Fills the braces as the caller would: a patient says 'I' where a dispatcher says 'you'."""
    text = _CONTRACTED.sub(r"\1{'s|'m}", text)
    if not voice.caller_is_patient:
        return fill(text, voice)

    def word(found: re.Match[str]) -> str:
        own = _FIRST_PERSON.get(found[1].lower())
        return found[0] if own is None else own.capitalize() if found[1][0].isupper() else own

    text = fill(re.sub(r"\{(\w+)\}", word, text), voice)
    return re.sub(rf"\b(?:{'|'.join(_AGREEMENT)})(?![\w'])", lambda found: _AGREEMENT[found[0]], text)


def exclaimed(text: str) -> str:
    """With exclamation marks for its full stops, except in a title, a trailing off or a stage direction."""
    return re.sub(r"(?<!\.)(?<!\bDr)(?<!\bMrs)(?<!\bMr)\.(?=\s|$)(?![^(]*\))", "!", text)


def any_of_words(words: Iterable[str]) -> re.Pattern[str]:
    """Matches any of these words or phrases, whole and in any case. With none, it matches nothing."""
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, words)) or '(?!)'})(?![\w'])", re.IGNORECASE)
