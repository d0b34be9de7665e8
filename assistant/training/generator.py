"""Makes a coherent call for any determinant."""

from collections.abc import Iterator, Mapping
from functools import cache
from random import Random
from weakref import WeakKeyDictionary

from assistant.agency.load import Agency
from assistant.call.coding import work_out
from assistant.codes import Code, read_code
from assistant.errors import EmdError
from assistant.protocol.graph import CardGraph
from assistant.protocol.logic import Value
from assistant.protocol.machine import CardMachine
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import Voice
from assistant.training.exercise import Exercise, prepare
from assistant.training.mood import CALM, Mood
from assistant.training.patient import Patient, as_typed, read_fact
from assistant.training.phrasebook import Complaint, Line, condition, phrasebook
from assistant.training.scenario import Scenario
from assistant.training.story import Story
from assistant.training.wordings import exclaimed, in_own_words

_TRIES = 20
_DRAFTS = 8  # at most, with different suffixes, of which the most lifelike is kept
_PLAIN_CHANCE = 0.75  # that an answer which does not matter is the unremarkable one
_graphs: WeakKeyDictionary[CardMachine, CardGraph] = WeakKeyDictionary()


def _graph(agency: Agency, card: int) -> CardGraph:
    machine = agency.rules.local.machine(card)
    if machine not in _graphs:
        _graphs[machine] = CardGraph(agency.rules.local, card)
    return _graphs[machine]


def codes_on(agency: Agency, card: int) -> list[Code]:
    """Every code, with each suffix, that the card can give under the agency's criteria."""
    return sorted(_graph(agency, card).root.codes)


def generate(agency: Agency, code: Code, seed: str) -> Exercise:
    """A code without a suffix may get any. Each draft is played through the engine, and kept only if it ends there."""
    ways = [found for found in codes_on(agency, code.card) if code in (found, found.bare)]
    if not ways:
        raise EmdError(f"No call is coded {code} under {agency.name}.")
    random = Random(f"{seed} {code}")
    for _ in range(_TRIES):
        drafts: list[_Draft] = []
        for way in random.sample(ways, min(len(ways), _DRAFTS)):
            drafts.append(_Draft(agency, way, random))
            if not drafts[-1].oddness():
                break
        draft = min(drafts, key=_Draft.oddness)
        exercise = prepare(f"generated {code.bare}", draft.scenario(), agency, seed, source={"generated": str(code)})
        if exercise.code and code in (reached := read_code(exercise.code), reached.bare):
            return exercise
        ways = [way for way in ways if way != draft.code] or ways  # a script can raise the code that a card gave
    raise EmdError(f"No call could be made up that ends at {code}; the last ended at {exercise.code}.")


def scenario_around(agency: Agency, code: Code, truth: Mapping[str, str], seed: str) -> Scenario:
    """A made-up caller, opening and place for answers that are given. Of `code`, only the card and level matter."""
    return _Draft(agency, code, Random(seed), truth).scenario()


class _Draft:
    """Starts from any answers that reach the code, and makes each more lifelike where the code allows."""

    def __init__(self, agency: Agency, code: Code, random: Random, given: Mapping[str, str] | None = None) -> None:
        self.agency, self.code, self.random = agency, code, random
        self.local, self.book = agency.rules.local, phrasebook(agency.deck)
        self._value = cache(lambda id, text: read_fact(self.book.questions[id], text).value)
        name = agency.deck.card(code.card).name
        plain = Line.model_construct(say=(f"I'm calling about {{whom}}. It's this: {name.lower()}.",))
        self.complaint = self.book.callers.cards.get(code.card) or Complaint.model_construct(openings=(plain,))
        self.bare = Scenario(title=name, card=code.card, code=str(code), opening="Help.", truth={})
        self.usual = Patient(agency, self.bare, "", None)
        if given is not None:
            self.truth = {id: self.usual.fact(id).typed for id in ("party", "age", "sex", "conscious")} | dict(given)
            return
        answers = _graph(agency, code.card).call_for(code, random)
        self.truth = {id: as_typed(self.book.questions[id], value) for id, value in answers.items()}
        self._make_lifelike()

    def oddness(self) -> int:
        age, (youngest, oldest) = self._facts(self.truth)["age"], self.complaint.ages
        odd_age = isinstance(age, str) or not youngest <= age <= oldest
        return [*self.truth.values()].count(UNKNOWN) + odd_age + len(self._at_odds())

    def _at_odds(self) -> dict[str, str]:
        """What the other answers lead one to expect, where the draft says otherwise."""
        callers, facts, scope = self.book.callers, self._facts(self.truth), self.agency.rules.scope
        expected: dict[str, str] = {}
        for item in (*callers.usual, *callers.likely):
            if item.when and condition(scope, item.when, item.where).holds(facts):
                expected = item.truth | expected
        return {id: text for id, text in expected.items() if self.truth.get(id, text) != text}

    def scenario(self) -> Scenario:
        caller = next((name for name in self._callers() if self._fits(name)), self.bare.caller)
        stated = {id: text for id, text in self.truth.items() if self.book.questions[id].kind != "heard"}
        temper, opening = self._temper(caller), self._opening()
        if Mood(self.book.moods, temper or caller, "").sound.exclaims:
            opening = exclaimed(opening)
        scene = {"opening": opening, "place": self._place(opening, stated), "temper": temper}
        return self.bare.model_copy(update={"caller": caller, "truth": stated, **scene})

    def _temper(self, caller: str) -> str:
        """Some callers of the ordinary kind are anxious or impatient."""
        moods = self.book.moods
        shares = {"": moods.calm_share} | {
            name: item.share for name, item in moods.tempers.items() if self._holds(item.when, item.where)
        }
        return self.random.choices(list(shares), list(shares.values()))[0] if caller == CALM else ""

    def _place(self, opening: str, stated: Mapping[str, str]) -> str:
        """Of the places that such calls come from, one where the opening and every answer can be true."""
        entries = self.book.locations.generated
        places = next((item for item in entries if self._holds(item.when, item.where)), entries[-1]).places
        answers = [(opening,), *(self.book.phrasings(id, text, Voice()) for id, text in stated.items())]
        unfit = {
            place: Story(self.book.find_details, self.book.story.places.get(place, {})).plan(answers)
            for place in (*places, *self.book.locations.places)
            if place in self.book.story.places or place in places
        }
        fitting = [place for place in places if not unfit[place]]
        return self.random.choice(fitting) if fitting else min(unfit, key=unfit.__getitem__)

    def _make_lifelike(self) -> None:
        questions = self.book.questions
        for id in [id for id in self.truth if questions[id].kind == "heard"]:
            self._prefer({id: "no"})
        self._prefer({"party": "second"})
        if not self._prefer({"conscious": "yes", "breathing": "yes"}):
            self._prefer({"breathing": "yes"})
        for id, text in self.complaint.truth.items():
            if id in self.truth:
                self._prefer({id: text})
        self._reconcile()
        for id in [id for id in self.truth if questions[id].kind in ("age", "duration", "number")]:
            if id in self.truth:
                any(self._prefer({id: text}) for text in self._amounts(id))
        for id in [id for id in self.truth if id in self.book.homes and questions[id].kind == "choice"]:
            if id in self.truth and (self.truth[id] == UNKNOWN or self.random.random() < _PLAIN_CHANCE):
                self._prefer({id: self.usual.fact(id).typed})
        self._reconcile()

    def _reconcile(self) -> None:
        """Mending one answer can put another at odds, or open a question that then is."""
        for _ in range(2):
            if not self._prefer(odds := self._at_odds()):
                for id, text in odds.items():
                    self._prefer({id: text})

    def _prefer(self, wanted: Mapping[str, str]) -> bool:
        """Take these answers, with the usual ones to any questions that they open, if the code stays."""
        if all(self.truth.get(id) == text for id, text in wanted.items()):
            return True
        truth, entry = {**self.truth, **wanted}, [item.id for item in self.agency.deck.entry.questions]
        if truth.get("party") == "first" and truth["conscious"] != "yes":
            return False
        kept = {id: text for id, text in truth.items() if id in entry or self.book.questions[id].kind == "heard"}
        facts = dict.fromkeys(entry, UNKNOWN) | self._facts(kept)
        while (coding := work_out(self.local, facts)).step.question:
            question = coding.step.question
            assert question
            kept[question.id] = truth.get(question.id) or self.usual.fact(question.id).typed
            facts[question.id] = self._value(question.id, kept[question.id])
        if coding.code != self.code or coding.shunts:
            return False
        self.truth = kept
        return True

    def _facts(self, truth: Mapping[str, str]) -> dict[str, Value]:
        facts = {id: self._value(id, text) for id, text in truth.items()}
        return facts | {"card": str(self.code.card), "level": self.code.level.letter.lower()}

    def _holds(self, when: object, where: str) -> bool:
        return condition(self.agency.rules.scope, when, where).holds(self._facts(self.truth))

    def _amounts(self, id: str) -> Iterator[str]:
        amounts, kind = self.book.callers.amounts, self.book.questions[id].kind
        if kind == "age":
            youngest, oldest = map(int, self.complaint.ages)
            yield from (str(self.random.randint(youngest, oldest)) for _ in range(4))
        for tier in amounts.get(id) or amounts.get(kind, ()):
            yield from self.random.sample(tier, len(tier))

    def _callers(self) -> list[str]:
        """In a random order, in which a kind with a larger share tends to come earlier."""
        shares = {name: kind.share for name, kind in self.book.callers.kinds.items() if kind.share}
        return [*self.complaint.callers] or sorted(shares, key=lambda name: self.random.expovariate(shares[name]))

    def _fits(self, name: str) -> bool:
        kind = self.book.callers.kinds[name]
        return self._holds(kind.when, kind.where) and self._prefer({"party": "second", **kind.truth})

    def _line(self, lines: tuple[Line, ...]) -> str:
        return self.random.choice(next((line for line in lines if self._holds(line.when, line.where)), lines[-1]).say)

    def _opening(self) -> str:
        callers, text = self.book.callers, self._line(self.complaint.openings)
        for line in callers.additions:
            if self._holds(line.when, line.where):
                text += " " + self.random.choice(line.say)
        voice = Voice(self.truth["party"] == "first", sex=self.truth["sex"])
        for id, answer in self.truth.items():
            question = self.book.questions[id]
            words = (question.example,) if question.example else question.words
            sentences = callers.signals.get(id) or [f"{word.capitalize()}." for word in words[:1]]
            raised = self.local.signals(self.code.card, text)
            if sentences and answer == "yes" and all(item.id != id for item in raised):
                text += " " + self.random.choice(sentences)
        who, whom = ("{he}", "{him}") if voice.caller_is_patient else (self._line(callers.relations),) * 2
        capital = "{He}" if voice.caller_is_patient else who[0].upper() + who[1:]
        for token, word in (("{Who}", capital), ("{who}", who), ("{whom}", whom)):
            text = text.replace(token, word)
        return in_own_words(text, voice)
