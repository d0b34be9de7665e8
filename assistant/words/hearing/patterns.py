"""The phrases of protocols/hearing, and how they are found among a caller's words.

A phrase is matched a slot at a time, on the set of places that it could have reached. Nothing backtracks, so the
work grows only with the length of the text.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cached_property
from typing import NamedTuple

from assistant.errors import EmdError, not_known
from assistant.files.yaml import where_of
from assistant.words.english import forms_of
from assistant.words.hearing.tokens import COMMA, STOP, number_in, plain_words

Span = tuple[int, int]  # the first word, and the one after the last

NUMBER = "<number>"
GAP, CLAUSE_END = "..", "$"
GAP_WORDS = 4
SMALL_WORDS = 4  # how many may come between two slots
NEGATORS = frozenset(("not", "no", "never", "cant", "wont", "without", "nobody", "nothing", "denies"))

_NOWHERE: frozenset[int] = frozenset()
_WORD = re.compile(r"[^\W_]+(?:[./][^\W_]+)?\*?")
_RANGE = re.compile(r"([0-9]+)-([0-9]+)")


class Slot(NamedTuple):
    """One place in a phrase, with everything that may stand there."""

    text: str
    words: frozenset[str] = frozenset()
    numbers: tuple[tuple[float, float], ...] = ()
    lists: tuple["PhraseList", ...] = ()
    optional: bool = False
    forbidden: bool = False
    starts: frozenset[str] = frozenset()  # the words that it can begin with


class Phrase(NamedTuple):
    text: str
    slots: tuple[Slot, ...]
    needs: tuple[frozenset[str], ...]  # it cannot match a text that lacks a word from each of these


class PhraseList:
    def __init__(self, phrases: Iterable[Phrase]) -> None:
        self.phrases = tuple(phrases)

    @cached_property
    def by_start(self) -> dict[str, list[Phrase]]:
        index: dict[str, list[Phrase]] = {}
        for phrase in self.phrases:
            for word in phrase.slots[0].starts:
                index.setdefault(word, []).append(phrase)
        return index

    @cached_property
    def words(self) -> frozenset[str]:
        """Those of its phrases that are a single word."""
        return frozenset().union(*(phrase.slots[0].words for phrase in self.phrases if len(phrase.slots) == 1))

    @cached_property
    def beyond_words(self) -> "PhraseList":
        """The rest, which take more than a look in a set to find."""
        return PhraseList(p for p in self.phrases if len(p.slots) > 1 or p.slots[0].lists or p.slots[0].numbers)

    def has_number(self, number: float) -> bool:
        return any(low <= number <= high for phrase in self.phrases for low, high in phrase.slots[0].numbers)


class Lexicon:
    """The named lists, and the reader of phrases that refer to them."""

    def __init__(self, lists: Mapping[str, Sequence[str]]) -> None:
        self._written = lists
        self._lists: dict[str, PhraseList] = {}
        self._open: set[str] = set()
        self._slots = {GAP: Slot(GAP, optional=True), CLAUSE_END: Slot(CLAUSE_END)}
        for name in lists:
            self.named(name)

    def __getitem__(self, name: str) -> PhraseList:
        return self._lists.get(name) or self.named(name)

    @cached_property
    def vocabulary(self) -> frozenset[str]:
        """Every word of every phrase. Ask for it only once all of them have been read."""
        return frozenset().union(*(slot.words for slot in self._slots.values()))

    def named(self, name: str, where: str = "") -> PhraseList:
        if name not in self._lists:
            if name not in self._written:
                raise not_known("list", name, self._written, where)
            if name in self._open:
                raise EmdError(f"The list '{name}' contains itself.", where)
            if len(self._open) > 20:
                raise EmdError("Lists are nested over the limit of 20 deep.", where)
            self._open.add(name)
            self._lists[name] = PhraseList(self.phrase(text, where_of(text)) for text in self._written[name])
            self._open.remove(name)
        return self._lists[name]

    def phrase(self, text: str, where: str) -> Phrase:
        slots = tuple(self._slots.get(part) or self._slot(part, where) for part in text.lower().split())
        required = [slot for slot in slots if slot.starts and not slot.optional and not slot.forbidden]
        if not required or required[0] is not slots[0]:
            raise EmdError(f"The phrase '{text}' must begin with a word that is always there.", where)
        return Phrase(text, slots, tuple(slot.starts for slot in required[1:]))

    def _slot(self, text: str, where: str) -> Slot:
        optional, forbidden = text[0] + text[-1] == "()", text[0] == "-"
        words: set[str] = set()
        numbers, joined = [], []
        lists: list[PhraseList] = []
        for choice in (text[1:-1] if optional else text[forbidden:]).split("|"):
            if choice == NUMBER:
                numbers.append((0.0, float("inf")))
            elif found := _RANGE.fullmatch(choice):
                numbers.append((float(found[1]), float(found[2])))
            elif choice[:1] + choice[-1:] == "<>":
                named = self.named(choice[1:-1], where)
                words |= named.words
                lists += [named.beyond_words] if named.beyond_words.phrases else []
            elif "_" in choice:
                joined.append(self.phrase(choice.replace("_", " "), where))
            elif choice == "comma":
                words.add(COMMA)
            elif not _WORD.fullmatch(choice):
                raise EmdError(f"'{text}' is not a word of a phrase. Write plain words, with no apostrophes.", where)
            elif choice[-1] == "*":
                words |= forms_of(choice[:-1])
            elif (number := number_in(word := "".join(plain_words(choice)))) is not None:
                numbers.append((number, number))
            else:
                words.add(word)
        lists += [PhraseList(joined)] if joined else []
        starts = frozenset(words).union([NUMBER] if numbers else [], *(inner.by_start for inner in lists))
        slot = Slot(text, frozenset(words), tuple(numbers), tuple(lists), optional, forbidden, starts)
        self._slots[text] = slot
        return slot


class Scan:
    """One text's words, ready to be searched. `clauses` gives each word's clause."""

    def __init__(self, words: Sequence[str], clauses: Sequence[int], small: frozenset[str]) -> None:
        self.words, self.clauses = [*words, STOP], [*clauses, -1]
        self.numbers = [number_in(word) for word in self.words]
        self._keys = [word if number is None else NUMBER for word, number in zip(self.words, self.numbers, strict=True)]
        self._present = set(self._keys)
        self._small = small
        self._ends: dict[tuple[PhraseList, int], set[int]] = {}

    def find(self, phrases: PhraseList) -> Iterator[tuple[Phrase, Span]]:
        """Every match, from left to right, each as short as it can be."""
        starts = self._present & phrases.by_start.keys()
        if not starts:
            return
        possible = {word: self._possible(phrases.by_start[word]) for word in starts}
        for at, key in enumerate(self._keys):
            if key in possible:
                for phrase in possible[key]:
                    if ends := self._match(phrase, at):
                        yield phrase, (at, min(ends))

    def ends(self, phrases: PhraseList, at: int) -> Set[int]:
        """Where each of the list's phrases that start at this word ends."""
        starting = phrases.by_start.get(self._keys[at])
        if not starting:
            return _NOWHERE
        if (phrases, at) not in self._ends:
            self._ends[phrases, at] = {end for phrase in self._possible(starting) for end in self._match(phrase, at)}
        return self._ends[phrases, at]

    def follows(self, phrases: PhraseList, at: int) -> int:
        """The end of one of the phrases that comes next, small words aside, or else 0."""
        return max((end for start in self._past_small(at) for end in self.ends(phrases, start)), default=0)

    def _possible(self, phrases: list[Phrase]) -> list[Phrase]:
        lacks = self._present.isdisjoint
        return [phrase for phrase in phrases if not any(map(lacks, phrase.needs))]

    def _match(self, phrase: Phrase, start: int) -> set[int]:
        places = self._fill(phrase.slots[0], start)
        for slot in phrase.slots[1:]:
            if not places:
                break
            if slot.text == GAP:
                places = {end for at in places for end in self._past_gap(at)}
            elif slot.text == CLAUSE_END:
                places = {at for at in places if self.words[at] in (COMMA, STOP) or self._opens_clause(at)}
            elif slot.forbidden:
                places = {at for at in places if not self._fill_next(slot, at)}
            else:
                reached = {end for at in places for end in self._fill_next(slot, at)}
                places = places | reached if slot.optional else reached
        return places

    def _opens_clause(self, at: int) -> bool:
        return self.clauses[at] != self.clauses[at - 1]

    def _fill_next(self, slot: Slot, at: int) -> set[int]:
        ends: set[int] = set()
        for start in self._past_small(at):
            if self._keys[start] in slot.starts:
                ends |= self._fill(slot, start)
        return ends

    def _fill(self, slot: Slot, at: int) -> set[int]:
        number = self.numbers[at]
        in_range = number is not None and any(low <= number <= high for low, high in slot.numbers)
        ends = {at + 1} if in_range or self.words[at] in slot.words else set()
        for inner in slot.lists:
            ends |= self.ends(inner, at)
        return ends

    def _past_small(self, at: int) -> range:
        end = at
        while end - at < SMALL_WORDS and self.words[end] in self._small:
            end += 1
        return range(at, end + 1)

    def _past_gap(self, at: int) -> range:
        end = at
        while end - at < GAP_WORDS and not self._opens_clause(end) and self.words[end] not in NEGATORS:
            end += 1
        return range(at, end + 1)
