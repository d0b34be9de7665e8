"""The record of time spent on lessons."""

from typing import Annotated, NamedTuple

from pydantic import BaseModel, Field, ValidationError

from assistant.records.classwork import Entry, add_entries, read_entries
from assistant.records.people import tidy_name
from assistant.records.store import Store, open_store

IDLE_SECONDS = 120.0  # a longer silence counts as this long: the person had walked away
_DAY = 86_400.0


class Study(BaseModel, frozen=True):
    """One sitting at a lesson, whether or not it was finished."""

    lesson: str  # its id
    title: str
    topic: str
    seconds: Annotated[float, Field(ge=0, le=_DAY)]
    check: Annotated[int, Field(ge=0, le=100)] | None = None  # percent right; None if the check was not finished
    passed: bool = False


class Studied(NamedTuple):
    person: str
    time: str  # when the sitting ended
    study: Study


def record_study(location: str | None, person: str, study: Study) -> None:
    with open_store(location, create=True) as store:
        add_entries(store, [Entry("lesson", study.lesson, (tidy_name(person),), study.model_dump())])


def studied(store: Store, person: str | None = None) -> list[Studied]:
    """One person's sittings, or everyone's. Oldest first."""
    found = []
    for entry in read_entries(store, "lesson", person=person):
        try:
            found.append(Studied(entry.people[0], entry.time, Study.model_validate(entry.data)))
        except (IndexError, ValidationError):  # a console's login can add an entry of any shape
            continue
    return found
