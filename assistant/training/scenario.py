"""The format of a scenario (see docs/scenarios.md)."""

from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator, Field, model_validator

from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, Id, Ids, listed
from assistant.protocol.deck import Deck
from assistant.protocol.models import Facts

DISPATCH, INSTRUCTIONS = "dispatch", "instructions"  # moments that a happening may wait for
Words = Annotated[str, Field(min_length=1, max_length=600)]


class Happening(FileModel):
    """Something that the caller, or someone else, brings up during the call."""

    after: Id = DISPATCH
    says: Words
    takes_back: Facts = Field(default_factory=dict)  # the answers that the caller gave at first
    change: Id = ""
    truth: Facts = Field(default_factory=dict)
    request: Id = ""
    source: Id = ""
    facts: Facts = Field(default_factory=dict)
    allowed: bool | None = None

    @model_validator(mode="after")
    def _one_thing(self) -> "Happening":
        if [bool(self.takes_back), bool(self.change), bool(self.request)].count(True) != 1:
            raise ValueError("Each entry has one of 'takes_back', 'change' and 'request'.")
        if self.truth and not self.change:
            raise ValueError("'truth' here goes with 'change'.")
        if self.request and (not self.source or self.allowed is None):
            raise ValueError("A request needs 'source' and 'allowed'.")
        if not self.request and (self.source or self.facts or self.allowed is not None):
            raise ValueError("'source', 'facts' and 'allowed' go with 'request'.")
        return self


class Scenario(FileModel):
    title: Words
    lesson: str = ""
    card: int
    also_cards: Annotated[tuple[int, ...], BeforeValidator(listed)] = ()
    code: str
    first_code: str = ""
    agency: str = ""
    rule: Id = ""
    caller: Id = "calm"
    temper: Id = ""  # by default, that of the kind of caller
    place: Id = ""  # by default, a street address
    opening: Words
    truth: Facts
    replies: Facts = Field(default_factory=dict)
    volunteers: Ids = ()
    wanders: Facts = Field(default_factory=dict)
    pause: float | None = Field(default=None, ge=0, le=300)
    settings: Facts = Field(default_factory=dict)
    during: tuple[Happening, ...] = ()

    @model_validator(mode="after")
    def _complete(self) -> "Scenario":
        if self.rule and not self.agency:
            raise ValueError("A scenario for a 'rule' names its 'agency'.")
        return self


def scenario_files(deck: Deck) -> dict[str, Path]:
    """By name, which is the file's without its ending. The user's own replaces a shipped one."""
    return {path.stem.lower(): path for path in deck.files("scenarios")}


def find_scenario(deck: Deck, name: str) -> Path:
    """By name or by path."""
    known, path = scenario_files(deck), Path(name).expanduser()
    if name.lower() in known:
        return known[name.lower()]
    if path.is_file() or path.suffix.lower() in (".yaml", ".yml"):
        return path
    raise EmdError(f"{not_known('scenario', name, known).message} 'emd train --list' lists them.")
