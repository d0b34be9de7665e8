"""The format of a lesson's file (see docs/lessons.md), and finding the course's lessons."""

import re
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, Id, Ids, Lower, LowerKeys, listed, load
from assistant.protocol.deck import Deck, yaml_files
from assistant.training.scenario import Scenario

Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=4000)]
Remarks = Annotated[dict[str, Words], LowerKeys]
Section = Annotated[Literal["rules", "criteria", "requests"], Lower]

_FILE_NAME = re.compile(r"(?:([0-9]{1,6})-)?(.+)")


class Page(FileModel):
    """Its text comes first, and then whatever it draws from the agency's file."""

    title: Words
    text: Words
    responses: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()
    criteria: Ids = ()
    requests: tuple["Request", ...] = ()
    policy: Section | None = None
    then: str = ""


class Request(FileModel):
    """A request to change the response, on which the agency's rules give a ruling."""

    says: Words
    action: Id
    source: Id
    facts: Annotated[dict[str, str], LowerKeys] = Field(default_factory=dict)


class LessonCall(FileModel):
    agency: Id = ""  # the only agency that it is for
    scenario: str = ""
    story: Scenario | None = None
    seed: str = ""  # by default, the scenario's name
    intro: Words
    notes: Remarks = Field(default_factory=dict)  # by prompt or moment

    @model_validator(mode="after")
    def _one_scenario(self) -> "LessonCall":
        if bool(self.scenario) == bool(self.story):
            raise ValueError("Give either the name of a 'scenario', or a 'story' written in place.")
        return self


class ModelCall(LessonCall):
    start: Id = ""  # the prompt from which it is shown


class Answer(FileModel):
    answer: Words
    why: Words


class Question(FileModel):
    """Its answers are written out, or else come from the agency's file."""

    ask: Words
    right: Answer | None = None
    wrong: tuple[Answer, ...] = Field(default=(), max_length=8)
    response_to: str = ""
    request: Request | None = None
    criterion: Id = ""
    values: Remarks = Field(default_factory=dict)  # an answer's words, by the criterion's value

    @model_validator(mode="after")
    def _one_kind(self) -> "Question":
        if sum(map(bool, (self.right, self.response_to, self.request, self.criterion))) != 1:
            raise ValueError("A question has one of 'right', 'response_to', 'request' and 'criterion'.")
        if bool(self.right) != bool(self.wrong):
            raise ValueError("'right' and 'wrong' go together.")
        if bool(self.criterion) != (len(self.values) > 1) or len(self.values) > 8:
            raise ValueError("'criterion' goes with two to eight 'values'.")
        answers = [item.answer.lower() for item in (*self.wrong, *filter(None, [self.right]))]
        if len(set(answers)) < len(answers):
            raise ValueError("Two of the answers are the same.")
        return self


def _one_or_more(value: object) -> object:
    return [value] if isinstance(value, dict) else value


class Lesson(FileModel):
    title: Words
    topic: Words
    summary: Words
    minutes: int = Field(default=10, ge=1, le=600)
    pass_mark: int = Field(default=80, ge=1, le=100)
    pages: tuple[Page, ...]
    closing_pages: tuple[Page, ...] = ()  # read after the calls
    model: Annotated[tuple[ModelCall, ...], BeforeValidator(_one_or_more)] = ()
    guided: Annotated[tuple[LessonCall, ...], BeforeValidator(_one_or_more)] = ()
    check: tuple[Question, ...]

    @model_validator(mode="after")
    def _complete(self) -> "Lesson":
        if not self.pages or not self.check:
            raise ValueError("A lesson needs at least one entry under 'pages', and one under 'check'.")
        for calls in (self.model, self.guided):
            if calls and [call.agency for call in calls].count("") != 1:
                raise EmdError("Exactly one of these calls must have no 'agency', to serve the rest.", calls[0].where)
        return self


class Listed(NamedTuple):
    id: str
    number: int  # its place in the course
    path: Path

    def read(self) -> Lesson:
        return load(Lesson, self.path)


def name_parts(path: Path) -> tuple[int | None, str]:
    """The number that a file's name begins with, and the lesson's id."""
    found = _FILE_NAME.fullmatch(path.stem.lower())
    assert found
    return int(found[1]) if found[1] else None, found[2]


def course(deck: Deck) -> list[Listed]:
    """In the order of the files' numbers. A user's file replaces the shipped lesson that has its id."""
    found: dict[str, tuple[float, Path]] = {}
    for root in deck.roots:
        here: dict[str, Path] = {}
        for path in yaml_files(root / "lessons"):
            number, id = name_parts(path)
            if here.setdefault(id, path) != path:
                raise EmdError(f"The lesson '{id}' is also in {here[id]}.", str(path))
            unnumbered = found[id][0] if id in found else float("inf")
            found[id] = (unnumbered if number is None else number, path)
    ordered = sorted(found, key=lambda id: found[id][0])
    return [Listed(id, number, found[id][1]) for number, id in enumerate(ordered, 1)]


def find_lesson(deck: Deck, name: str) -> Listed:
    """By its id, its file's name, or its place in the course."""
    lessons, wanted = course(deck), name.strip().lower()
    for item in lessons:
        if wanted in (item.id, item.path.stem.lower()) or wanted.lstrip("0") == str(item.number):
            return item
    raise EmdError(
        f"{not_known('lesson', name, [item.id for item in lessons]).message} 'emd train --lessons' lists them."
    )
