"""Keeps a caller's incidental details to one story: protocols/story.yaml."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from pydantic import Field

from assistant.files.model import FileModel, Ids
from assistant.protocol.models import When
from assistant.protocol.wording import Voice, fill
from assistant.training.wordings import Phrases, Table, any_of_words

Details = Mapping[str, frozenset[str]]  # for each kind of detail, such as `animal`, the ones that are possible


class Settled(FileModel):
    when: When
    details: dict[str, Ids]


class Puzzled(FileModel):
    any: Phrases
    reminder: Phrases
    answers: Table = Field(default_factory=dict)


class StoryFile(FileModel):
    details: dict[str, dict[str, Ids]]
    places: dict[str, dict[str, Ids]] = Field(default_factory=dict)
    settled: tuple[Settled, ...] = ()
    vital: Ids = ()
    puzzled: Puzzled


class DetailFinder:
    """Finds the details that a phrasing gives away."""

    def __init__(self, file: StoryFile) -> None:
        self._file = file
        self._found: dict[str, Details] = {}

    @cached_property
    def _index(self) -> tuple[re.Pattern[str], dict[str, list[tuple[str, str]]]]:
        meanings: dict[str, list[tuple[str, str]]] = {}
        for kind, details in self._file.details.items():
            for detail, words in details.items():
                for word in words:
                    meanings.setdefault(word, []).append((kind, detail))
        return any_of_words(sorted(meanings, key=len, reverse=True)), meanings

    def __call__(self, text: str) -> Details:
        if text not in self._found:
            pattern, meanings = self._index
            plain = re.sub(r"\bshe\b", "he", fill(text, Voice(sex="male")).lower())
            found: dict[str, frozenset[str]] = {}
            for word in pattern.findall(plain):
                for kind, detail in meanings.get(word, ()):
                    found[kind] = found.get(kind, frozenset()) | {detail}
            self._found[text] = found
        return self._found[text]


class Story:
    """The details that one call has settled so far."""

    def __init__(self, finder: DetailFinder, allowed: Mapping[str, Iterable[str]] = {}) -> None:
        self._finder = finder
        self.known = {kind: frozenset(details) for kind, details in allowed.items()}

    def tell(self, text: str) -> None:
        """Words that stand, such as a scenario's own. Where they go against the story, they widen it."""
        for kind, details in self._finder(text).items():
            known = self.known.get(kind, details)
            self.known[kind] = known & details or known | details

    def plan(self, answers: Iterable[Sequence[str]]) -> int:
        """Keep the details with which the most of these answers, each a set of phrasings, can still be given.

        Returns how many cannot.
        """
        options = [[self._finder(text) for text in phrasings] for phrasings in answers if phrasings]
        unfit = 0
        for kind in sorted({kind for found in options for details in found for kind in details}):
            bound = [
                frozenset().union(*(details[kind] for details in found))
                for found in options
                if all(kind in details for details in found)
            ]
            if bound:
                candidates = self.known.get(kind) or frozenset().union(*bound)
                misses = {detail: sum(detail not in each for each in bound) for detail in candidates}
                unfit += (fewest := min(misses.values()))
                self.known[kind] = frozenset(detail for detail, count in misses.items() if count == fewest)
        return unfit

    def clashes(self, text: str, settled: Details) -> int:
        """`settled` is what the patient's present state allows, which outweighs anything said before."""
        known = {**self.known, **settled}
        return sum(kind in known and not known[kind] & details for kind, details in self._finder(text).items())
