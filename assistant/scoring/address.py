"""Whether what a trainee typed holds each part of a location. Case, punctuation and abbreviations do not matter."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from assistant.call.event_data import AddressPart

# Each word in full, then the other ways to write it.
_STREET_TYPES = (
    "street st str, avenue ave av, road rd, lane ln, court ct crt, way wy, boulevard blvd bl blv, drive dr drv, "
    "place pl, circle cir, terrace ter terr, parkway pkwy, trail trl, square sq, park pk, freeway fwy highway hwy"
)
_OTHER_WORDS = (
    "north n nb northbound, south s sb southbound, east e eb eastbound, west w wb westbound, rear back, "
    "1 first, 2 second, 3 third, 4 fourth, 5 fifth, mount mt, fort ft, tower twr"
)
_FILLERS = ("the", "one")
_DIRECTIONS = ("north", "south", "east", "west")
_SLIP_FROM, _ALIKE = 7, 0.85  # a name of this many letters may be misspelled, as long as it stays this much alike


def _in_full(table: str) -> dict[str, str]:
    return {word: words.split()[0] for words in table.split(", ") for word in words.split()}


_TYPES = _in_full(_STREET_TYPES)
_IN_FULL = _TYPES | _in_full(_OTHER_WORDS)


def spelled_out(street: str) -> str:
    """As a caller says it: 'Specimen Ct' is 'Specimen Court'."""
    name, _, last = street.rpartition(" ")
    return f"{name} {_TYPES[last.lower()].capitalize()}" if name and last.lower() in _TYPES else street


def parts_of(location: str) -> list[AddressPart]:
    """Of a location that a scenario gives as one piece of text: its number and street, or else its names."""
    types = "|".join(_TYPES)
    found = re.search(rf"\b(\d+) +((?:[\w'.]+ +){{1,4}}?(?:{types}))\b", location, re.IGNORECASE)
    parts, rest = [], location
    if found:
        parts = [_part("number", found[1], True), _part("street", found[2], True)]
        rest = location.replace(found[0], " ")
    parts += [_part("number", number, not found) for number in re.findall(r"\d+[A-Za-z]?\b", rest)]
    names = [] if found else re.findall(r"\b[A-Z][a-z]{2,}(?: [A-Z][a-z]+)*", rest)
    return parts + [_part("name", name, True) for name in names if _words(name)]


def _part(label: str, text: str, vital: bool) -> AddressPart:
    return AddressPart(label=label, text=text, vital=vital)


def lacking(parts: Sequence[AddressPart], typed: str, notes: str = "") -> list[AddressPart]:
    """The parts that are wrong or missing. One that is not vital, such as a gate code, may be in the notes instead.

    A street with only its type left off is given back as not vital.
    """
    words, found = _words(typed), []
    for before, part, after in zip([None, *parts], parts, [*parts[1:], None], strict=False):
        name, kind = _name_and_type(part)
        places = _places(name, words, part.get("exact", False))
        if kind:
            written = [words[end] if end < len(words) and words[end] in _TYPES else "" for _, end in places]
            numbered = before is not None and before["text"].isdigit()
            if kind not in written and "" in written and numbered:
                found.append(_part(part["label"], part["text"], False))
            elif kind not in written and "" not in written:
                found.append(part)
        elif not places or (after and part["text"].isdigit() and not _leads(places, after, words)):
            found.append(part)
    return [part for part in found if part["vital"] or not notes or part not in parts or lacking([part], notes)]


def _leads(numbers: list[tuple[int, int]], street: AddressPart, words: list[str]) -> bool:
    """A house number stands just before its street. Where the street itself is wrong, it may stand anywhere."""
    name, kind = _name_and_type(street)
    starts = [start for start, _ in _places(name, words, street.get("exact", False))] if kind else []
    gaps = (words[end:start] for _, end in numbers for start in starts if start >= end)
    return not starts or any(set(gap) <= set(_DIRECTIONS) for gap in gaps)


def _name_and_type(part: AddressPart) -> tuple[str, str]:
    words = _words(part["text"])
    return ("".join(words[:-1]), words[-1]) if len(words) > 1 and words[-1] in _TYPES else ("".join(words), "")


def _places(name: str, words: list[str], exact: bool) -> list[tuple[int, int]]:
    """Where the name stands, as one word or split into several."""
    found = []
    for start in range(len(words)):
        for end in range(start + 1, min(start + (1 if name.isdigit() else 5), len(words)) + 1):
            if _same(name, "".join(words[start:end]), exact):
                found.append((start, end))
    return found


def _same(name: str, typed: str, exact: bool) -> bool:
    if name == typed or exact or len(name) < _SLIP_FROM or not name.isalpha():
        return name == typed
    near = name[0] == typed[0] and abs(len(name) - len(typed)) <= 1
    return near and SequenceMatcher(None, name, typed).ratio() >= _ALIKE


def _words(text: str) -> list[str]:
    text = re.sub(r"\b\d(?:[- ]\d){2,}\b", lambda found: re.sub(r"\D", "", found[0]), text.lower())  # 2-5-8-0
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|['’]|(?<=\b[nsew])/(?=b\b)", "", text)
    return [_IN_FULL.get(word, word) for word in re.findall(r"\d+|[^\W\d_]+", text) if word not in _FILLERS]
