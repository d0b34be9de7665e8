"""The deck: every protocol file, shipped or the user's own, each read when it is first needed."""

import hashlib
import re
from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, Model, load
from assistant.files.yaml import read_yaml
from assistant.home import protocol_file, shipped_protocols, user_folder
from assistant.protocol.models import Card, CaseEntry, Question, SharedFacts, SharedQuestions, Shunt
from assistant.protocol.script_models import Care, Script

if TYPE_CHECKING:
    from assistant.protocol.vocabulary import VocabularyFile
    from assistant.words.hearing import Listener
    from assistant.words.ranking import Ranker
    from assistant.words.vocabulary import Vocabulary


class Glossary(FileModel):
    terms: dict[str, str]


def yaml_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        return []
    return sorted(path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")


def _comes_with_the_program(path: Path) -> bool:
    return path.is_relative_to(shipped_protocols())


_read_once: dict[tuple[type, Path], Any] = {}


def _read(model: type[Model], path: Path) -> Model:
    """Decks share what they read from the shipped files, which do not change while the program runs."""
    if not _comes_with_the_program(path):
        return load(model, path)
    if (model, path) not in _read_once:
        _read_once[model, path] = load(model, path)
    return cast(Model, _read_once[model, path])


class Deck:
    """Later roots add to earlier ones, and replace a card or a script of the same number or id."""

    def __init__(self, *roots: Path, cards: Sequence[Path] = (), scripts: Sequence[Path] = ()) -> None:
        self.roots, self._extra_scripts = roots, scripts
        self._card_files: dict[int, Path] = {}
        self._cards: dict[int, Card] = {}
        self._questions: dict[int, tuple[Question, ...]] = {}
        for path in yaml_files(roots[0] / "cards"):
            if found := re.match("[0-9]+", path.name):
                self._card_files[int(found[0])] = path
        for paths in (*(yaml_files(root / "cards") for root in roots[1:]), cards):
            added: dict[int, Path] = {}
            for path in paths:  # read at once, so that a broken one is never passed over
                card = _read(Card, path)
                if card.card in added:
                    raise EmdError(f"Card {card.card} is also in {added[card.card]}.", card.where)
                added[card.card], self._cards[card.card] = path, card
            self._card_files |= added
        self.numbers = sorted(self._card_files)

    def files(self, folder: str) -> list[Path]:
        return [path for root in self.roots for path in yaml_files(root / folder)]

    def file(self, name: str) -> Path:
        return protocol_file(name, self.roots)

    def require(self, number: int, where: str = "") -> None:
        """Refuse a card that the deck lacks, without reading it."""
        if number not in self._card_files:
            raise EmdError(f"There is no card {number} in the deck.", where)

    def card(self, number: int) -> Card:
        if number not in self._cards:
            self.require(number)
            self._cards[number] = _read(Card, self._card_files[number])
        return self._cards[number]

    def source_of(self, number: int) -> "Deck":
        """The deck that this card, and all that it is built from, is taken from unchanged."""
        return self

    @cached_property
    def entry(self) -> CaseEntry:
        return _read(CaseEntry, self.file("case-entry.yaml"))

    @cached_property
    def facts(self) -> SharedFacts:
        return _read(SharedFacts, self.file("facts.yaml"))

    @cached_property
    def care(self) -> Care:
        return _read(Care, self.file("care.yaml"))

    @cached_property
    def default_agency(self) -> str:
        return str(read_yaml(self.file("defaults.yaml"))["agency"])

    @cached_property
    def glossary(self) -> dict[str, str]:
        return _read(Glossary, self.file("glossary.yaml")).terms

    @cached_property
    def scripts(self) -> dict[str, Script]:
        return {
            script.id: script
            for script in (_read(Script, path) for path in (*self.files("instructions"), *self._extra_scripts))
        }

    @cached_property
    def _shared_files(self) -> list[SharedQuestions]:
        return [self.entry, self.facts, *(_read(SharedQuestions, path) for path in self.files("questions"))]

    def _is_shipped(self, item: FileModel) -> bool:
        return item.where.startswith(str(self.roots[0]))

    @cached_property
    def shared(self) -> dict[str, Question]:
        """Case entry, the signals and the shared questions, by id."""
        return self._shared_by(shipped=False) | self._shared_by(shipped=True)

    def _shared_by(self, shipped: bool) -> dict[str, Question]:
        """A user's question may have an id that a later release ships too. The user's cards then keep their own."""
        found: dict[str, Question] = {}
        for file in self._shared_files:
            for question in file.questions if self._is_shipped(file) is shipped else ():
                if question.id in found:
                    raise EmdError(f"'{question.id}' is also at {found[question.id].where}.", question.where)
                found[question.id] = question
        return found

    @cached_property
    def terms(self) -> dict[str, Any]:
        return {name: when for file in self._shared_files for name, when in file.terms.items()}

    def questions(self, number: int) -> tuple[Question, ...]:
        """A card's questions, with the shared ones filled in."""
        if number not in self._questions:
            found: dict[str, Question] = {}
            for written in self.card(number).questions:
                question = self._resolve(written)
                if question.id in found:
                    raise EmdError(f"The question '{question.id}' is given twice.", written.where)
                found[question.id] = question
            self._questions[number] = tuple(found.values())
        return self._questions[number]

    def _resolve(self, written: Question) -> Question:
        if not written.use:
            in_entry = any(item.id == written.id for item in self.entry.questions)
            if in_entry or (written.id in self.shared and self._is_shipped(written)):
                raise EmdError(f"'{written.id}' is a shared question: write 'use: {written.id}'.", written.where)
            return written
        if written.use not in self.shared or any(item.id == written.use for item in self.entry.questions):
            raise not_known("shared question", written.use, self.shared, written.where)
        changed = {name: getattr(written, name) for name in written.model_fields_set}
        if "choices" in changed or "kind" in changed:
            raise EmdError("A shared question keeps its choices, since answers carry over.", written.where)
        if "ask" in changed:
            changed = {"to_patient": "", "about_baby": "", "instead": ()} | changed
        own = None if self._is_shipped(written) else self._shared_by(shipped=False).get(written.use)
        return (own or self.shared[written.use]).model_copy(update=changed)

    def standing_facts(self, number: int) -> dict[str, Any]:
        """For a user's card that has no `facts`: those that hold on every call of the shipped card that it replaces."""
        if self._is_shipped(self.card(number)):
            return {}
        shipped = (path for path in yaml_files(self.roots[0] / "cards") if path.name.startswith(f"{number:02}-"))
        return {id: when for path in shipped for id, when in _read(Card, path).facts.items() if when == "otherwise"}

    def shunts(self, number: int) -> list[Shunt]:
        """Case entry's shunts, less those that the card codes itself, then the card's own."""
        card = self.card(number)
        ids = [shunt.id for shunt in (*self.entry.shunts, *self.facts.shunts)]
        for id in card.codes_itself:
            if id not in ids:
                raise not_known("common shunt", id, ids, card.where)
        common = (item for item in self.entry.shunts if item.id not in card.codes_itself and item.to != number)
        return [*common, *card.shunts]

    @cached_property
    def words(self) -> "VocabularyFile":
        from assistant.protocol.vocabulary import VocabularyFile

        return _read(VocabularyFile, self.file("vocabulary.yaml"))

    @cached_property
    def vocabulary(self) -> "Ranker":
        """Ranks the cards for a complaint."""
        from assistant.words.ranking import Ranker

        return Ranker(self.read_vocabulary(), self.listener)

    def read_vocabulary(self) -> "Vocabulary":
        """No shipped card is read for it, unless the vocabulary has no phrases for that card."""
        from assistant.protocol.vocabulary import PhrasesFile, gather

        files = [_read(PhrasesFile, path) for path in self.files("vocabulary")]
        covered = {number for file in files for number in file.cards}
        own = [n for n, path in self._card_files.items() if n not in covered or path.parent != self.roots[0] / "cards"]
        return gather(self.words, files, self.numbers, [self.card(number) for number in own])

    @cached_property
    def listener(self) -> "Listener":
        questions = (*self.shared.values(), *(item for n in self.numbers for item in self.card(n).questions))
        own_words = dict.fromkeys((item.id, item.words) for item in questions if item.kind == "heard" and item.words)
        paths = tuple(self.files("hearing"))
        return (_shared_listener if all(map(_comes_with_the_program, paths)) else _listener)(paths, tuple(own_words))

    @cached_property
    def digest(self) -> str:
        """Changes whenever a file that bears on a call does."""
        names = ("case-entry.yaml", "facts.yaml", "care.yaml", "criteria.yaml")
        paths = [*map(self.file, names), *self.files("questions"), *self.files("instructions"), *self.files("hearing")]
        digest = hashlib.sha256()
        for path in (*paths, *(self._card_files[number] for number in self.numbers)):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:16]


def _listener(paths: tuple[Path, ...], own_words: tuple[tuple[str, tuple[str, ...]], ...]) -> "Listener":
    from assistant.words.hearing import Listener, load_rules

    return Listener(load_rules(paths, own_words))


_shared_listener = lru_cache(maxsize=4)(_listener)


def default_deck() -> Deck:
    """The shipped protocols with the user's own beside them."""
    return _deck(shipped_protocols(), user_folder())


@cache
def _deck(*roots: Path) -> Deck:
    return Deck(*roots)
