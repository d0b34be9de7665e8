"""The words of training: callers.yaml, replies/, locations.yaml, moods.yaml, story.yaml and coaching.yaml."""

import re
from functools import cached_property
from typing import Annotated
from weakref import WeakKeyDictionary

from pydantic import Field

from assistant.files.model import FileModel, LowerKeys, load
from assistant.protocol.deck import Deck
from assistant.protocol.logic import Condition
from assistant.protocol.models import Facts, Question, When
from assistant.protocol.scope import Scope
from assistant.protocol.wording import Voice
from assistant.training.mood import MoodsFile
from assistant.training.places import LocationsFile
from assistant.training.story import DetailFinder, StoryFile
from assistant.training.wordings import Phrases, Table, any_of_words

SECTIONS = ("replies", "from_patient", "about_baby", "frightened")  # of a file of replies


class RepliesFile(FileModel):
    replies: Table = Field(default_factory=dict)
    from_patient: Table = Field(default_factory=dict)
    about_baby: Table = Field(default_factory=dict)
    frightened: Table = Field(default_factory=dict)


class CallerKind(FileModel):
    when: When = None  # for which generated calls
    share: float = Field(default=0, ge=0)  # and how often
    truth: Facts = Field(default_factory=dict)
    settings: Facts = Field(default_factory=dict)
    knows_only: tuple[str, ...] | None = None
    pause: float = Field(default=0, ge=0)
    wander_chance: float = Field(default=0, ge=0, le=1)
    asides: tuple[str, ...] = ()
    manner: tuple[str, ...] = ()  # each wraps a reply, which stands where VALUE does
    relays: tuple[str, ...] = ()  # and each of these a reply that only someone at the scene could give
    replies: Table = Field(default_factory=dict)


class Usual(FileModel):
    when: When = None
    truth: Facts


class Line(FileModel):
    when: When = None
    say: Phrases


class Complaint(FileModel):
    """What a card's calls are like."""

    ages: tuple[float, float] = (18, 85)
    truth: Facts = Field(default_factory=dict)
    callers: tuple[str, ...] = ()
    openings: tuple[Line, ...] = Field(min_length=1)  # the first that fits is used


class CallersFile(FileModel):
    kinds: Annotated[dict[str, CallerKind], LowerKeys]
    usual: tuple[Usual, ...]
    likely: tuple[Usual, ...] = ()
    phrases: dict[str, Phrases]
    amounts: dict[str, tuple[tuple[str, ...], ...]]
    first_hand: tuple[str, ...] = ()
    streets: Phrases
    relations: tuple[Line, ...]
    additions: tuple[Line, ...] = ()
    signals: dict[str, Phrases] = Field(default_factory=dict)
    cards: dict[int, Complaint]


class Advice(FileModel):
    happened: str
    same_help: str = ""  # in its place, where the response was no different
    next_time: str
    has_cause: bool = False  # a wrong card or a misread reply may lie behind it


class CoachingFile(FileModel):
    all_right: str
    rules: dict[str, Advice]  # the worst for the patient first


class Phrasebook:
    def __init__(self, deck: Deck) -> None:
        self._deck = deck
        self.callers = load(CallersFile, deck.file("callers.yaml"))
        self.files = [load(RepliesFile, path) for path in deck.files("replies")]
        self._tables = {
            name: {id: choices for file in self.files for id, choices in getattr(file, name).items()}
            for name in SECTIONS
        }
        self.locations = load(LocationsFile, deck.file("locations.yaml"))
        self.moods = load(MoodsFile, deck.file("moods.yaml"))
        self.story = load(StoryFile, deck.file("story.yaml"))
        self.coaching = load(CoachingFile, deck.file("coaching.yaml"))
        self.find_details = DetailFinder(self.story)
        self.relaxed: re.Pattern[str] = any_of_words(self.moods.relaxed)

    def phrasings(self, id: str, choice: str, voice: Voice) -> tuple[str, ...]:
        special = "from_patient" if voice.caller_is_patient else "about_baby" if voice.baby else "replies"
        for name in (special, "replies"):
            if found := self._tables[name].get(id, {}).get(choice):
                return tuple(found)
        return ()

    def frightened(self, id: str, choice: str, voice: Voice) -> tuple[str, ...]:
        """These are said of someone else, and give way to any that were written for a baby."""
        if voice.caller_is_patient or (voice.baby and choice in self._tables["about_baby"].get(id, {})):
            return ()
        return tuple(self._tables["frightened"].get(id, {}).get(choice, ()))

    def is_bad_news(self, change: str) -> bool:
        return change not in self.moods.good_news

    @cached_property
    def homes(self) -> dict[str, list[tuple[int, Question]]]:
        """For each key question, the cards that ask it."""
        found: dict[str, list[tuple[int, Question]]] = {}
        for number in self._deck.numbers:
            for question in self._deck.questions(number):
                found.setdefault(question.id, []).append((number, question))
        return found

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {id: homes[0][1] for id, homes in self.homes.items()} | self._deck.shared


_books: WeakKeyDictionary[Deck, Phrasebook] = WeakKeyDictionary()


def phrasebook(deck: Deck) -> Phrasebook:
    if deck not in _books:
        _books[deck] = Phrasebook(deck)
    return _books[deck]


_conditions: WeakKeyDictionary[Scope, dict[int, tuple[object, Condition]]] = WeakKeyDictionary()


def condition(scope: Scope, when: object, where: str) -> Condition:
    """Compiled once. `when` is kept too, so that its id stays its own."""
    compiled = _conditions.setdefault(scope, {})
    if id(when) not in compiled:
        compiled[id(when)] = when, scope.compile(when, where)
    return compiled[id(when)][1]
