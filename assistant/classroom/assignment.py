"""The format of an assignment's file (see docs/classes.md)."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from assistant.classroom.deadline import deadline, read_due, zone_named
from assistant.errors import EmdError
from assistant.files.model import FileModel, Id, Ids, LowerKeys, listed, validate
from assistant.files.text import write_whole
from assistant.files.yaml import parse_yaml, read_yaml, where_of
from assistant.protocol.models import LevelName
from assistant.records.describe import counted
from assistant.records.people import person_key, tidy_name
from assistant.records.record import compact, digest

FORMAT = 1
MOST_CALLS = 1000
MOST_ATTEMPTS = 99
_HEADING = "# An assignment for emd-assistant. Take it with: emd train --assignment THIS-FILE\n"


def _as_field_error(read: Callable[[str], str]) -> AfterValidator:
    def check(text: str) -> str:
        try:
            return text and read(text)
        except EmdError as error:
            raise ValueError(error.message) from None

    return AfterValidator(check)


Name = Annotated[str, AfterValidator(tidy_name), Field(min_length=1, max_length=120)]


class Part(FileModel):
    """So many calls, on a card or at a level or both. With neither, they are a real mix of calls."""

    calls: int = Field(ge=1, le=MOST_CALLS)
    card: int | None = None
    level: LevelName | None = None

    def __str__(self) -> str:
        card = f" on card {self.card}" if self.card is not None else ""
        level = f" at {self.level.word}" if self.level is not None else ""
        return counted(self.calls, "call") + (card + level or " of any kind")


class Drill(FileModel):
    """What a drill was set to mend, for the report's before and after."""

    deviations: Ids = ()
    mode: Id = "instructor"  # of the call that it was made from


class Assignment(FileModel):
    format: int = FORMAT
    name: Name
    id: Id = Field(default="", pattern=r"^[a-z0-9_-]{0,40}$")
    agency: Id = ""
    to: Annotated[tuple[Name, ...], BeforeValidator(listed)] = ()  # none for everyone
    lessons: Ids = ()
    scenarios: Ids = ()
    mix: tuple[Part, ...] = ()
    quick: bool = False
    pass_mark: int = Field(default=80, ge=0, le=100, alias="pass")
    attempts: int = Field(default=1, ge=1, le=MOST_ATTEMPTS)
    due: Annotated[str, _as_field_error(read_due)] = ""
    time_zone: Annotated[str, _as_field_error(lambda name: name if zone_named(name) else "")] = ""
    withdrawn: bool = False
    drill: Drill | None = None
    own_scenarios: Annotated[dict[str, Any], LowerKeys] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _has_work(self) -> "Assignment":
        if not (self.lessons or self.calls):
            raise ValueError("An assignment needs 'lessons', 'scenarios' or a 'mix' of calls.")
        if self.calls > MOST_CALLS:
            raise ValueError(f"An attempt has at most {MOST_CALLS:,} calls.")
        return self

    @property
    def key(self) -> str:
        """What its attempts are filed under. A file that was written by hand may have no id."""
        return self.id or digest(person_key(self.name))[:12]

    @cached_property
    def calls(self) -> int:
        return len(self.scenarios) + sum(part.calls for part in self.mix)

    @cached_property
    def blueprint(self) -> str:
        """Changes with whatever bears on the calls that are drawn, and not with the marks, the limits or the date."""
        mix = sorted(map(str, self.mix))
        own = sorted(compact([name, _in_order(self.own_scenarios.get(name))]).casefold() for name in self.scenarios)
        return digest(self.agency, own, mix, self.quick)[:12]

    @property
    def deadline(self) -> datetime | None:
        return deadline(self.due, zone_named(self.time_zone)) if self.due else None

    def is_for(self, name: str) -> bool:
        return not self.to or person_key(name) in map(person_key, self.to)

    @property
    def work(self) -> str:
        """Such as '2 lessons, 5 calls on card 10'."""
        parts = [
            counted(len(items), noun)
            for items, noun in ((self.lessons, "lesson"), (self.scenarios, "scenario"))
            if items
        ]
        return ", ".join([*parts, *map(str, self.mix)])

    @property
    def terms(self) -> str:
        """Such as 'pass mark 80, 2 attempts, due 2027-01-15 (UTC-08:00)'."""
        attempts = f", {counted(self.attempts, 'attempt')}" if self.calls else ""
        zone = f" ({self.time_zone})" if self.time_zone else ""
        return f"pass mark {self.pass_mark}{attempts}" + (f", due {self.due}{zone}" if self.due else "")

    def as_fields(self) -> dict[str, Any]:
        """As the file has them."""
        mix = [
            _given({"calls": part.calls, "card": part.card, "level": None if part.level is None else part.level.letter})
            for part in self.mix
        ]
        fields = {"format": self.format, "name": self.name, "id": self.key, "agency": self.agency, "to": self.to}
        fields |= {"lessons": self.lessons, "scenarios": self.scenarios, "mix": mix, "quick": self.quick}
        fields |= {"pass": self.pass_mark, "attempts": self.attempts, "due": self.due, "time_zone": self.time_zone}
        drill = self.drill and {"deviations": self.drill.deviations, "mode": self.drill.mode}
        fields |= {"withdrawn": self.withdrawn, "drill": drill, "own_scenarios": self.own_scenarios}
        return dict(_as_text(_given(fields)))

    def changed(self, changes: Mapping[str, Any]) -> "Assignment":
        """`changes` has the file's keys."""
        return make_assignment(self.as_fields() | dict(changes))


def _given(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value or type(value) is int}


def _as_text(value: Any) -> Any:
    """Plain lists, tables and texts, as reading a file gives."""
    if isinstance(value, Mapping):
        return {str(name): _as_text(item) for name, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_as_text(item) for item in value]
    return ("yes" if value else "no") if isinstance(value, bool) else " ".join(str(value).split())


def _in_order(value: Any) -> Any:
    if isinstance(value, Mapping):
        return sorted([name.casefold(), _in_order(item)] for name, item in value.items() if item is not None)
    return [_in_order(item) for item in value] if isinstance(value, list) else _as_text(value)


class _Dumper(yaml.SafeDumper):
    """Every value is read back as text, so `yes` and `12` need no quotes."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        start: [pair for pair in resolvers if pair[0].endswith((":null", ":merge"))]
        for start, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def as_yaml(fields: Mapping[str, Any]) -> str:
    return yaml.dump(_as_text(fields), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=116)


def make_assignment(fields: Mapping[str, Any]) -> Assignment:
    """From a file's keys. It is read as its file would be, so the two never differ."""
    try:
        return _checked(parse_yaml(as_yaml(_given(fields)), ""), "")
    except EmdError as error:
        raise EmdError(error.message) from None


def read_assignment(path: Path) -> Assignment:
    return _checked(read_yaml(path), str(path))


def _checked(written: Any, name: str) -> Assignment:
    version = (
        next((value for key, value in written.items() if key.lower() == "format"), "")
        if isinstance(written, dict)
        else ""
    )
    if str(version).isdecimal() and int(version) > FORMAT:
        raise EmdError("This assignment is from a newer version. Upgrade emd-assistant.", where_of(version, name))
    return validate(Assignment, written, name)


def write_assignment(assignment: Assignment, path: Path) -> None:
    try:
        write_whole(path, [_HEADING, as_yaml(assignment.as_fields())])
        path.chmod(0o644)  # it is for others to read
    except OSError as error:
        raise EmdError(f"Cannot write the assignment: {error.strerror}.", str(path)) from None
