"""Finds an agency by id or path, and follows `extends`."""

import hashlib
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from assistant.agency.models import AgencyFile, Retention
from assistant.agency.plan import Plan
from assistant.errors import EmdError, not_known
from assistant.files.model import load
from assistant.protocol.deck import Deck, default_deck, yaml_files
from assistant.protocol.extra_codes import plain_deck, with_extra_codes

if TYPE_CHECKING:
    from assistant.agency.rules import Rules


class Agency:
    def __init__(self, deck: Deck, files: dict[Path, AgencyFile]) -> None:
        """`files` runs from the first ancestor to the agency's own."""
        self.paths, self.chain = list(files), list(files.values())
        stating = [file for file in self._inherited("criteria") if file.extra_codes is not None] or self.chain[-1:]
        self.extra_codes = stating[-1].extra_codes or ()
        self.deck = deck = with_extra_codes(deck, self.extra_codes, stating[-1].where)
        self.file, self.path = self.chain[-1], self.paths[-1]
        self.id, self.name = self.file.id, self.file.name
        self.plan = Plan(deck, self._inherited("rows"))
        self.retention = next((file.retention for file in reversed(self.chain) if file.retention), Retention())

    def _inherited(self, section: str) -> list[AgencyFile]:
        starts = [index for index, file in enumerate(self.chain) if section not in file.inherit]
        return self.chain[max(starts, default=0) :]

    @cached_property
    def rules(self) -> "Rules":
        from assistant.agency.rules import Rules

        return Rules(self.plan, self._inherited("criteria"), self._inherited("rules"))

    @cached_property
    def digest(self) -> str:
        """Changes whenever the protocols or this agency's files do."""
        digest = hashlib.sha256(self.deck.digest.encode())
        for path in (self.deck.file("defaults.yaml"), *self.paths):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:16]


_loaded: WeakKeyDictionary[Deck, dict[Path, Agency]] = WeakKeyDictionary()
_found: WeakKeyDictionary[Deck, dict[str, Path]] = WeakKeyDictionary()


def agency_files(deck: Deck) -> dict[str, Path]:
    """Every agency by id. The user's files are read here, so that a broken one is never passed over."""
    if deck not in _found:
        found = {path.stem: path for path in yaml_files(deck.roots[0] / "agencies")}
        for path in (path for root in deck.roots[1:] for path in yaml_files(root / "agencies")):
            file = load(AgencyFile, path)
            if file.id in found:
                raise EmdError(f"The id '{file.id}' is taken by {found[file.id]}. Choose another.", file.where)
            found[file.id] = path
        _found[deck] = found
    return _found[deck]


def forget_agencies() -> None:
    """After an agency's file has been written, so that it is found and read afresh."""
    _found.clear()
    _loaded.clear()


def all_agencies(deck: Deck | None = None) -> list[Agency]:
    deck = deck or default_deck()
    return [load_agency(id, deck) for id in agency_files(deck)]


def load_agency(name: str | None = None, deck: Deck | None = None, beside: Path = Path()) -> Agency:
    """By id, or by a path from the folder `beside`. With no name, the default agency."""
    deck = plain_deck(deck or default_deck())
    path = _find(name or deck.default_agency, deck, beside, "")
    loaded = _loaded.setdefault(deck, {})
    if path not in loaded:
        files = {path: load(AgencyFile, path)}
        while (last := next(reversed(files.items())))[1].extends:
            parent = _find(last[1].extends, deck, last[0].parent, last[1].where)
            if parent in files:
                raise EmdError("'extends' leads back to this file.", last[1].where)
            files[parent] = load(AgencyFile, parent)
        agency = Agency(deck, dict(reversed(files.items())))
        if path.parent != deck.roots[0] / "agencies":
            from assistant.agency.verify import verify_agency

            verify_agency(agency)
        loaded[path] = agency
    return loaded[path]


def _find(name: str, deck: Deck, beside: Path, where: str) -> Path:
    known = agency_files(deck)
    if name.strip().lower() in known:
        return known[name.strip().lower()]
    path = beside / Path(name).expanduser()
    if path.is_file() or path.suffix.lower() in (".yaml", ".yml"):
        return path.resolve()
    raise not_known("agency", name, known, where)
