"""Puts a fact into a caller's words, in the caller's present mood."""

import re
from collections.abc import Sequence
from random import Random

from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.training.mood import Mood
from assistant.training.patient import Fact, Patient
from assistant.training.phrasebook import CallerKind, Phrasebook
from assistant.training.story import Story
from assistant.training.turn import DONE, Turn
from assistant.training.wordings import ANY, VALUE, exclaimed, in_own_words

_MANNER_CHANCE = 0.25  # for a kind of caller that has a manner of its own
_STAMMER_CHANCE = 0.25
_SPEAKS_OF_SELF = re.compile(r"\b(I|me|my|we|us|our|here)\b", re.IGNORECASE)
_STAMMERS_ON = re.compile(r"(I|He|She|His|Her|My|There|They)(?:'[sm])?(?= )")
_YES_OR_NO = re.compile(r"(yes|yeah|no|not|never|nope|nothing|nobody|none|neither)\b", re.IGNORECASE)


class Speech:
    """An answer is worded once, so that asking again brings the same details."""

    def __init__(
        self, book: Phrasebook, kind: CallerKind, patient: Patient, mood: Mood, story: Story, seed: str
    ) -> None:
        self._book, self._kind, self._seed = book, kind, seed
        self._patient, self._mood, self._story = patient, mood, story
        self._mannerisms = 0  # so far, so that they take turns
        self._given: dict[tuple[str, Value], str] = {}

    def reply(
        self, turn: Turn, fact: Fact, times: int, own_words: str = "", foreign: bool = False, again: bool = False
    ) -> str:
        """`times` is how often this has been answered before, and `again` says that it was just now."""
        random = Random(f"{self._seed} manner {turn.id} {times}")
        if turn.question and (earlier := self._given.get((turn.id, fact.value))):
            if not again:
                return self.delivered(earlier)
            if fact.shown in ("Yes", "No") and not _YES_OR_NO.match(earlier) and not foreign:
                earlier = f"{fact.shown}. {earlier}"
            return self.delivered(random.choice(self._mood.sound.again).replace(VALUE, earlier))
        text = self._own(own_words) or self._stock(turn.id, turn.kind, fact, times, foreign)
        self._given[turn.id, fact.value] = text
        if own_words or turn.only_done:
            return self.delivered(text)
        if self._patient.at_a_remove and fact.value != UNKNOWN and not foreign and self._second_hand(turn, text):
            return random.choice(self._kind.relays).replace(VALUE, text)
        text, sound = self.delivered(text), self._mood.sound
        manner, chance = (
            (self._kind.manner, _MANNER_CHANCE) if self._kind.manner else (sound.manner, sound.manner_chance)
        )
        if manner and turn.question and not text.startswith("(") and random.random() < chance:
            self._mannerisms += 1
            return self._own(self._pick(manner, "manner", self._mannerisms)).replace(VALUE, text)
        if sound.exclaims and (first := _STAMMERS_ON.match(text)) and random.random() < _STAMMER_CHANCE:
            return f"{first[0]}, {text if first[1] == 'I' else text[0].lower() + text[1:]}"
        return text

    def restated(self, id: str, fact: Fact) -> str:
        """A true answer, in the words in which it was first given."""
        if (id, fact.value) not in self._given:
            self._given[id, fact.value] = self._stock(id, self._book.questions[id].kind, fact, 0, False)
        return self._given[id, fact.value]

    def start_afresh(self) -> None:
        """The patient has changed, so earlier words are no longer the answer."""
        self._given.clear()

    def phrase(self, phrasings: Sequence[str], about: object = "", times: int = 0) -> str:
        return self.delivered(self._own(self._pick(phrasings, about, times)))

    def aside(self, id: str) -> str:
        """What this kind of caller says in place of an answer, if it is one of those times."""
        random, kind = Random(f"{self._seed} aside {id}"), self._kind
        wandering = kind.asides and random.random() < kind.wander_chance and not self._mood.sound.exclaims
        return self._own(random.choice(kind.asides)) if wandering else ""

    def delivered(self, text: str) -> str:
        if not self._mood.sound.exclaims:
            return text
        for softener in self._book.moods.softeners:
            text = text.removeprefix(softener).lstrip() if softener[0].isupper() else text.replace(softener, "")
        return exclaimed(text[:1].upper() + text[1:])

    def _own(self, text: str) -> str:
        return in_own_words(text, self._patient.voice) if text else ""

    def _second_hand(self, turn: Turn, text: str) -> bool:
        own = turn.id.rpartition(".")[2] in self._book.callers.first_hand
        return not own and (not turn.question or bool(_SPEAKS_OF_SELF.search(text)))

    def _stock(self, id: str, kind: str, fact: Fact, times: int, foreign: bool) -> str:
        """The phrasings that fit the story, and of those the ones that fit the mood. A plain answer always fits."""
        settled, scared = self._patient.settled_details, self._mood.sound.exclaims
        lists = [found for found in self._phrasings(id, kind, fact, foreign, scared) if found]
        ranked = [
            (self._story.clashes(text, settled), scared and bool(self._book.relaxed.search(text)), index, text)
            for index, found in enumerate(lists)
            for text in found
        ]
        best = min(ranked, default=None)
        if best is None or (best[0] and kind == "choice") or (best[1] and fact.shown in ("Yes", "No")):
            return self._own(self._plainly(fact, times))
        text = self._pick([item[3] for item in ranked if item[:3] == best[:3]], id, times)
        self._story.tell(text)
        return self._own(text) if kind == "choice" else self._own(text).replace(VALUE, fact.shown.removesuffix(" ago"))

    def _plainly(self, fact: Fact, times: int) -> str:
        if fact.value == DONE:
            return self._pick(self._mood.sound.done, DONE, times)
        return f"{fact.shown.rstrip('.')}."

    def _phrasings(self, id: str, kind: str, fact: Fact, foreign: bool, scared: bool) -> list[Sequence[str]]:
        """The lists to choose from, the best first."""
        book, plain, voice = self._book, self._book.callers.phrases, self._patient.voice
        if foreign:
            return [plain[f"foreign_{fact.value if fact.value in ('yes', UNKNOWN) else 'no'}"]]
        if fact.value == UNKNOWN:
            return [book.phrasings(id, UNKNOWN, voice) or plain["unseen" if self._kind.knows_only else UNKNOWN]]
        for choice in (fact.typed.lower(), ANY) if kind != "choice" else (str(fact.value),):
            own, stock = self._kind.replies.get(id, {}).get(choice, ()), book.phrasings(id, choice, voice)
            if own or stock:
                return [own, book.frightened(id, choice, voice) if scared else (), stock]
        return [plain.get(kind, ())]

    def _pick(self, phrasings: Sequence[str], about: object, times: int) -> str:
        return phrasings[(Random(f"{self._seed} {about}").randrange(len(phrasings)) + times) % len(phrasings)]
