"""Units in a spreadsheet's cells, and what an agency's own words for them mean."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assistant.agency.response import MODES, Unit
from assistant.errors import EmdError
from assistant.plans.cells import plain, same

KINDS = {
    "ambulance": ("ambulance", "medic unit", "medic", "transport unit"),
    "first_responder": ("first responder", "first responders", "first response", "non medic unit", "emr", "engine"),
    "fire": ("fire",),
    "law": ("law", "law enforcement", "police"),
    "poison_control": ("poison control",),
}
# Numbered codes are left out on purpose: Code 1 is no lights and siren in one service, and the opposite in another.
_MODES = {
    "hot": ("hot", "lights and siren", "lights and sirens", "lights siren", "lights sirens", "rls", "emergent"),
    "cold": (
        *("cold", "nrls", "non emergent", "no lights siren", "no lights sirens"),
        *(f"no lights {joint} {siren}" for joint in ("or", "and") for siren in ("siren", "sirens")),
    ),
}
_PHRASES = {
    **{name: ("kind", kind) for kind, names in KINDS.items() for name in names},
    **{name: ("mode", mode) for mode, names in _MODES.items() for name in names},
    **{service.lower(): ("service", service) for service in ("ALS", "BLS", "any")},
}
_HEADERS = {
    same(name + aspect): name
    for names in KINDS.values()
    for name in names
    for aspect in ("", " mode", " service", " response")
}
_PHRASE = re.compile(rf"\b({'|'.join(sorted(_PHRASES, key=len, reverse=True))})\b")
_NOBODY = {same(word) for word in ("none", "no", "n", "n/a", "-", "–", "—", "no response", "nobody", "false")}
_GOES = {same(word) for word in ("yes", "y", "x", "✓", "✔", "true")}
MEANINGS = "hot, cold, ALS, BLS, any, yes, none, or units such as 'ALS ambulance hot; first responder cold'"


class UnknownWord(Exception):
    """A cell's text has no meaning yet."""


class Part(NamedTuple):
    """What some words say of one unit."""

    kind: str | None = None
    service: str | None = None
    mode: str | None = None


def read_part(text: str) -> Part:
    if same(text) in _GOES:
        return Part()
    said = dict.fromkeys(_PHRASES[phrase] for phrase in _PHRASE.findall(plain(text)))
    fields = dict(said.keys())
    if not said or len(fields) < len(said) or _PHRASE.sub("", plain(text)).strip():
        raise UnknownWord
    return Part(**fields)


def unit_named(header: str) -> Unit | None:
    """The unit that a column is for, from a header such as Engine, ALS Ambulance or Ambulance Mode."""
    try:
        part = read_part(_HEADERS.get(same(header), header))
    except UnknownWord:
        return None
    return Unit(part.kind, part.service, part.mode) if part.kind else None


def _parts(text: str) -> list[Part]:
    if "?" in text:  # punctuation is otherwise passed over, but 'no?' is not 'no'
        raise UnknownWord
    return [] if same(text) in _NOBODY else [read_part(piece) for piece in text.split(";") if piece.strip()]


def written(units: Sequence[Unit]) -> str:
    """In words that `Words.units` reads back."""
    names = (
        f"{unit.service or ''} {unit.kind.replace('_', ' ')}".strip() + (f", {MODES[unit.mode]}" if unit.mode else "")
        for unit in units
    )
    return "; ".join(names) or "none"


class Words:
    def __init__(self, pairs: Iterable[str]) -> None:
        """Each pair is an option's text, `WORD=MEANING`."""
        self._own: dict[str, list[Part]] = {}
        for pair in pairs:
            word, _, meaning = pair.rpartition("=")
            try:
                if not word.strip() or not meaning.strip():
                    raise UnknownWord
                parts = _parts(meaning)
            except UnknownWord:
                raise EmdError(f"--word {pair!r} should be WORD=MEANING, where the meaning is {MEANINGS}.") from None
            if self._own.setdefault(same(word), parts) != parts:
                raise EmdError(f"--word gives {word!r} two meanings.")

    def parts(self, text: str) -> list[Part]:
        """Empty for words that mean 'nobody'."""
        return self._own[same(text)] if same(text) in self._own else _parts(text)

    def knows(self, text: str) -> bool:
        """Whether this says how a unit goes, as a bare yes or no does not."""
        try:
            return any(part.mode or part.service for part in self.parts(text))
        except UnknownWord:
            return False

    def units(self, text: str) -> list[Unit]:
        """From a cell that names its units. A service alone is an ambulance's."""
        parts = self.parts(text)
        if not all(part.kind or part.service for part in parts):
            raise UnknownWord
        return [Unit(part.kind or "ambulance", part.service, part.mode) for part in parts]

    def unit(self, unit: Unit, text: str, merged: bool = False) -> Unit | None:
        """The unit of a column, as a cell under it sends it; None if it stays."""
        parts = self.parts(text)
        if merged and parts and all(part.kind for part in parts):  # one cell speaks for several columns
            parts = [part for part in parts if part.kind == unit.kind]
            if not parts:
                raise UnknownWord
        elif merged and parts and unit.kind != "ambulance":
            parts = [part._replace(service=None) for part in parts]
        if len(parts) > 1 or (parts and parts[0].kind not in (None, unit.kind)):
            raise UnknownWord
        return Unit(unit.kind, parts[0].service or unit.service, parts[0].mode or unit.mode) if parts else None
