"""A class through the center: assignments go out to the consoles, and results come back to the instructor."""

from collections.abc import Sequence

from assistant.records.assigned import assigned_calls
from assistant.records.classwork import (
    CENTER_NOT_READY,
    TRAINEES_KINDS,
    Entry,
    Kind,
    add_entries,
    console_people,
    has_tables,
    insert_new,
    read_entries,
)
from assistant.records.people import person_key
from assistant.records.store import Store
from assistant.settings import Settings

_SHARED: tuple[Kind, ...] = ("set", *TRAINEES_KINDS)


class ClassSync:
    """`login` is a console's, or None for a supervisor's. Only a supervisor's can send an assignment."""

    def __init__(self, console: Store, center: Store, login: str | None) -> None:
        self._console, self._center, self._login = console, center, login
        self.sent: list[Entry] = []
        self.received: list[Entry] = []
        self.notes: list[str] = []  # why something stayed behind

    def exchange_entries(self) -> None:
        ours = read_entries(self._console, *_SHARED)
        with self._center.database.transaction() as connection:
            if not has_tables(connection):
                self.notes += [CENTER_NOT_READY] * bool(ours)
                return
        if self._login:
            self._name_people(self._login, ours)
        theirs = read_entries(self._center, *_SHARED)
        here, there = ({entry.id for entry in entries} for entries in (ours, theirs))
        unsent = [entry for entry in ours if not entry.console and entry.id not in there]
        self.sent = [entry for entry in unsent if not self._login or entry.kind in TRAINEES_KINDS]
        if len(self.sent) < len(unsent):
            self.notes.append("An assignment that was set here was not sent, since that takes a supervisor's login.")
        self.received = [entry for entry in theirs if entry.id not in here]
        add_entries(self._center, self.sent)
        add_entries(self._console, self.received)

    def results(self) -> list[str]:
        """The center's calls that were taken for an assignment that was set here."""
        own = {entry.subject for entry in read_entries(self._console, "set") if not entry.console}
        if self._login or not own:
            return []
        return [item.row.call for item in assigned_calls(self._center) if item.place.assignment in own]

    def _name_people(self, login: str, ours: Sequence[Entry]) -> None:
        """A console is given an assignment for named people only if one of them works at it."""
        names = [Settings.load().dispatcher, *self._console.values("dispatcher")]
        names += [name for entry in ours if entry.kind in TRAINEES_KINDS for name in entry.people]
        with self._center.database.transaction() as connection:
            known = {row.person for row in connection.execute(console_people.select())}
        if new := {person_key(name) for name in names} - known - {""}:
            with self._center.database.transaction(write=True) as connection:
                insert_new(connection, console_people, [{"console": login, "person": key} for key in new])
