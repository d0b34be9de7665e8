"""What a table's cell says: a name, a code, or a number."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError
from assistant.files.table import tidy
from assistant.protocol.deck import Deck

_LEVELS = {name for level in Level for name in (level.letter, level.name)} | {"Ω", "\u2126"}
_LEVEL_WORDS = "|".join(level.name for level in Level)
# Beside other words, a code has no spaces around a level's letter, or the address 12 E 5 Street would be one.
_CODE = rf"[0-9]{{1,3}}(?:-?[A-EOΩ]-?|[ -]?(?:{_LEVEL_WORDS})[ -]?)[0-9]{{1,3}}(?:-?[A-Z])?"
_CODE_FIRST = re.compile(rf"(?P<code>{_CODE})(?![^\W_])[\s:|\-–—]*(?P<words>\(?[^\W\d_].*)", re.IGNORECASE)
_CODE_LAST = re.compile(rf"(?P<words>[^\W\d_].*?)(?: ?[(\[]| [-–—] |: )(?P<code>{_CODE})[)\]]?", re.IGNORECASE)
_MORE_CODES = re.compile(rf"(?<![\w-]){_CODE}\b|^(?:to|thru|through|and|or|except|[A-EO]-?[0-9]+)\b", re.IGNORECASE)
_WHOLE = re.compile(r"([0-9]{1,12})(?:[.,]0{1,2})?|([0-9]{1,3}(?:(?:[,'’\s]|\.(?!000$))[0-9]{3}){1,4})(?:[.,]00?)?")
_SCIENTIFIC = re.compile(r"[0-9]{1,3}(?:[.,][0-9]{1,20})?E\+[0-9]{1,2}|[0-9][.,][0-9]{1,20}E[0-9]{1,2}", re.IGNORECASE)


def cell(cells: list[str], index: int | None) -> str:
    return tidy(cells[index]) if index is not None and index < len(cells) else ""


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """A header or a word without its case, spacing or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", narrowed(text)).casefold()))


def same(text: str) -> str:
    """What two spellings of one header or word share."""
    return plain(text).replace(" ", "") or text.strip()


def narrowed(text: str) -> str:
    """A code or a count with plain digits and single spaces, and no apostrophe to mark it as text."""
    return " ".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").removeprefix("'").split())


def is_code(text: str) -> bool:
    try:
        read_code(text.removeprefix("'"))
    except EmdError:
        return False
    return True


def is_level(text: str) -> bool:
    return len(text) < 8 and text.upper() in _LEVELS


@lru_cache(maxsize=4096)
def code_in(text: str) -> tuple[Code, str] | None:
    """The one code in a cell, with any words beside it, as in '10D02 Chest Pain' or 'Falls (17-A-4)'."""
    found = len(text) < 300 and (_CODE_FIRST.fullmatch(text) or _CODE_LAST.fullmatch(text))
    if is_code(text) and not (found and len(found["words"]) > 2):
        return read_code(text.removeprefix("'")), ""
    if not found or _MORE_CODES.search(found["words"]):
        return None
    return read_code(found["code"]), found["words"]


def is_scientific(text: str) -> bool:
    return bool(_SCIENTIFIC.fullmatch(text))


def whole_number(text: str) -> int | None:
    """As a spreadsheet may show it: 1200, 1,200, 1200.0 or 1.20E+03."""
    if found := _WHOLE.fullmatch(text):
        return int(re.sub("[^0-9]", "", found[1] or found[2]))
    value = Decimal(text.replace(",", ".")) if is_scientific(text) else None
    return int(value) if value is not None and value == int(value) else None


def echo_behind(text: str, deck: Deck) -> Code | None:
    """The Echo that a spreadsheet would make this number of: it takes 9E1 for nine times ten, and shows 90."""
    value = whole_number(text) or 0
    for power in range(1, len(str(value))):
        card, rest = divmod(value, 10**power)
        if not rest and card in deck.numbers:
            written = deck.card(card)
            if f"E-{power}" in (*written.legacy, *(item.code for item in written.determinants)):
                return Code(card, Level.ECHO, power)
    return None
