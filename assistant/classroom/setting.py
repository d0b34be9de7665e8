"""Setting an assignment, and finding the ones that a store knows."""

import os
import re
import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from assistant.agency.load import Agency
from assistant.classroom.assignment import Assignment, make_assignment, read_assignment
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.deadline import read_due, zone_name
from assistant.errors import EmdError, not_known
from assistant.files.yaml import read_yaml
from assistant.records.classwork import TRAINEES_KINDS, Entry, Kind, add_entries, read_entries
from assistant.records.people import person_key, same_person
from assistant.records.store import Store
from assistant.settings import Settings
from assistant.training.course import shipped_scenarios
from assistant.training.scenario import find_scenario

USUAL_CALLS = 5


class Known(NamedTuple):
    assignment: Assignment
    time: str  # when this store first had it
    was_set: bool  # here or through the center; otherwise only its file was opened here
    from_center: bool
    folder: str  # where its file was last opened, if it was


def new_assignment(
    store: Store, agency: Agency, fields: Mapping[str, Any], scenarios: Iterable[str] = ()
) -> Assignment:
    """`fields` has the file's keys. A scenario that is not shipped is copied in, so that the one file is enough."""
    shipped, names, own = shipped_scenarios(agency), [], dict(fields.get("own_scenarios", {}))
    for given in scenarios:
        path = find_scenario(agency.deck, given)
        names.append(name := path.stem.lower())
        if path != shipped.get(name):
            own[name] = read_yaml(path)
    whole = {"id": secrets.token_hex(6), "agency": agency.id, "scenarios": names, **fields, "own_scenarios": own}
    assignment = make_assignment(whole | due_fields(store, fields.get("due") or ""))
    try:
        Blueprint(assignment, agency).check()
    except EmdError as error:  # its lines are those of no file
        raise EmdError(error.message, "" if error.where.startswith(":") else error.where) from None
    return assignment


def due_fields(store: Store, typed: str) -> dict[str, str]:
    due = typed and read_due(typed)
    return {"due": due, "time_zone": due and zone_name(due, store.time_zone())}


def set_assignment(store: Store, assignment: Assignment) -> None:
    """Setting it again changes it. `emd sync` carries it to the center."""
    _keep(store, "set", assignment, {"by": Settings.load().dispatcher})


def keep_copy(store: Store, assignment: Assignment, path: Path) -> None:
    """So that the screens and the training record know an assignment that came as a file."""
    _keep(store, "copy", assignment, {"folder": str(path.resolve().parent)})


def _keep(store: Store, kind: Kind, assignment: Assignment, more: Mapping[str, str]) -> None:
    data = {"assignment": assignment.as_fields(), **more}
    if [entry.data for entry in read_entries(store, kind, subject=assignment.key)[-1:]] != [data]:
        add_entries(store, [Entry(kind, assignment.key, assignment.to, data)])


def known_assignments(store: Store) -> list[Known]:
    """The latest version of each, newest first. One that was set outranks a copy of its file."""
    histories: dict[str, list[Entry]] = {}
    for entry in read_entries(store, "set", "copy"):
        histories.setdefault(entry.subject, []).append(entry)
    found = []
    for entries in histories.values():
        latest = next((entry for entry in reversed(entries) if entry.kind == "set"), entries[-1])
        folder = next((str(entry.data.get("folder", "")) for entry in reversed(entries) if entry.kind == "copy"), "")
        with suppress(EmdError):  # one from a newer version
            assignment = make_assignment(latest.data["assignment"])
            found.append(Known(assignment, entries[0].time, latest.kind == "set", bool(latest.console), folder))
    return found[::-1]


def assignments_for(store: Store, name: str) -> list[Assignment]:
    return [item for item, *_ in known_assignments(store) if item.is_for(name) and not item.withdrawn]


def not_started(store: Store, name: str) -> list[Assignment]:
    """Other than those that this person set."""
    begun = {entry.subject for entry in read_entries(store, *TRAINEES_KINDS, person=name)}
    own = {entry.subject for entry in read_entries(store, "set") if same_person(str(entry.data.get("by", "")), name)}
    return [
        item
        for item in assignments_for(store, name)
        if item.key not in own and begun.isdisjoint([item.key] if item.calls else item.lessons)
    ]


def find_assignment(store: Store, given: str) -> tuple[Assignment, Path | None]:
    """By its file, or by the name or id of one that the store knows."""
    path = Path(given).expanduser()
    if os.path.isfile(path) or path.suffix.lower() in (".yaml", ".yml"):
        return read_assignment(path), path
    known = [item.assignment for item in known_assignments(store)]
    found = [item for item in known if person_key(given) in (item.key, person_key(item.name))]
    found = [item for item in found if not item.withdrawn] or found
    if len(found) > 1:
        raise EmdError(f"More than one assignment has that name. Give its id: {', '.join(item.key for item in found)}.")
    if not found:
        unknown = not_known("assignment", given, [item.name for item in known]).message
        raise EmdError(f"{unknown} Give its file, or run 'emd sync' if it comes from a center.")
    return found[0], None


def file_stem(*names: str) -> str:
    """Such as week-1-ana-silva."""
    return "-".join(re.sub(r"[\W_]+", "-", name.casefold())[:30].strip("-") or "unnamed" for name in names)


def unused_path(folder: Path, stem: str, suffix: str) -> Path:
    names = (f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(folder / name for name in names if not os.path.lexists(folder / name))
