"""The deck under one agency's local criteria: the machines and conditions that a call runs on."""

from collections.abc import Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary
from zlib import crc32

from assistant.codes import Level
from assistant.errors import not_known
from assistant.files.yaml import where_of
from assistant.protocol.deck import Deck
from assistant.protocol.logic import TRUE, Condition, Value, all_of, any_of, negation
from assistant.protocol.machine import CardMachine, Position, in_coding_order
from assistant.protocol.models import Determinant, FactShunt, Instruction, Question, Shunt, Suffix
from assistant.protocol.rows import NO_PLAN, CardRows, Scale
from assistant.protocol.scope import Criteria, Scope
from assistant.protocol.script_models import Script, Step

END, ARRIVED = "end", "arrived"  # where a script can finish
PRIORITIES = ("safety", "first", "reach", "arrest", "life", "routine")

_machines: WeakKeyDictionary[Deck, dict[int, list[CardMachine]]] = WeakKeyDictionary()


class Entry(NamedTuple):
    """One instruction of a card, ready to run."""

    key: str
    instruction: Instruction
    when: Condition


def call_facts(deck: Deck) -> dict[str, Question]:
    """What the engine knows besides answers. Instructions and agency rules may name these."""
    yes_no = ["yes", "no"]
    choices = {
        "card": [str(number) for number in deck.numbers],
        "card_chosen": [str(number) for number in deck.numbers],
        "level": [level.letter.lower() for level in Level],
        "code": [f"{level.letter.lower()}-{number}" for level in Level for number in range(100)],
        "close_reason": list(deck.entry.close_reasons),
        "dead": yes_no,
        "sent": yes_no,
        "entry_done": yes_no,
        "going": ["ambulance", "responder", "nobody"],
        "units_wait": yes_no,
    }
    return {id: fact(id, values) for id, values in choices.items()}


def fact(id: str, values: list[str]) -> Question:
    return Question.model_construct(id=id, label=id, choices=dict.fromkeys(values, ""), words=(), where="")


class LocalDeck:
    def __init__(self, deck: Deck, criteria: Criteria, scale: Scale = NO_PLAN) -> None:
        """`scale` says how much help the agency's plan sends to a code."""
        self.deck, self.criteria, self.scale = deck, criteria, scale
        self._rows: dict[int, CardRows] = {}
        self._machines: dict[int, CardMachine] = {}
        self._entries: dict[int, dict[str, list[Entry]]] = {}
        self._grounds: dict[tuple[int, int], Condition] = {}
        self.signals = lru_cache(maxsize=512)(self._signals)
        self.suggestions = lru_cache(maxsize=512)(self._suggestions)
        self.bearing_on = cache(self._bearing_on)
        self._givens: dict[int, list[tuple[str, str | None]]] = {}
        self._joined: dict[tuple[int, ...], dict[str, list[Entry]]] = {}
        self._raised: dict[int, list[tuple[str, Condition]]] = {}
        self._fact_shunts: dict[int, list[tuple[FactShunt, Condition]]] = {}
        self._conditions: dict[int, tuple[Any, Condition]] = {}

    def _scope(self, number: int, with_call_facts: bool = False, gated: bool = True) -> Scope:
        deck = self.deck
        known = [*deck.entry.questions, *(item for item in deck.shared.values() if item.kind == "heard")]
        questions = {item.id: item for item in (*known, *deck.questions(number)) if item.id != "card"}
        for item in deck.entry.questions:  # the engine fills in case entry's implied answers itself
            if item.implied:
                questions[item.id] = item.model_copy(update={"implied": ()})
        if with_call_facts:
            questions = {**self.common.questions, **questions}
        return Scope(questions, deck.terms | deck.card(number).terms, self.criteria, gated)

    @cached_property
    def common(self) -> Scope:
        """For what belongs to no one card: scripts and common instructions. Any given answer counts."""
        shared = {id: item.model_copy(update={"implied": ()}) for id, item in self.deck.shared.items()}
        return Scope(shared | call_facts(self.deck), self.deck.terms, self.criteria, gated=False)

    def condition(self, raw: Any, where: str) -> Condition:
        """A condition of a script or of case entry."""
        if raw is None:
            return TRUE
        found = self._conditions.get(id(raw))
        if found is None:  # `raw` is kept too, so that its id stays its own
            found = self._conditions[id(raw)] = (raw, self.common.compile(raw, where))
        return found[1]

    def rows(self, number: int) -> CardRows:
        if number not in self._rows:
            card = self.deck.card(number)
            self._rows[number] = CardRows(card, in_coding_order(card, self.common), self.scale)
        return self._rows[number]

    def machine(self, number: int) -> CardMachine:
        """Agencies share a card's machine when their criteria and rows agree, as far as the card depends on them."""
        if number not in self._machines:
            fuller = self.rows(number).fuller
            built = _machines.setdefault(self.deck.source_of(number), {}).setdefault(number, [])
            for machine in built:
                same = all(machine.scope.criteria[id] == self.criteria[id] for id in machine.scope.criteria_used)
                if same and machine.fuller == fuller:
                    break
            else:
                asked = [item for item in self.deck.questions(number) if item.kind != "heard"]
                shunts, scope = self.deck.shunts(number), self._scope(number)
                machine = CardMachine(self.deck.card(number), asked, shunts, scope, fuller)
                built.append(machine)
            self._machines[number] = machine
        return self._machines[number]

    def givens(self, number: int) -> list[tuple[str, str | None]]:
        """What is known before a card's first question, with its value when nothing was said."""
        if number not in self._givens:
            machine = self.machine(number)
            self._givens[number] = [
                (id, "no" if question.kind == "heard" else None)
                for id, question in machine.scope.questions.items()
                if id not in machine.questions and id in machine.start.questions
            ]
        return self._givens[number]

    def _bearing_on(self, number: int) -> frozenset[str]:
        """The ids of a card's questions, case entry's and the shared signals."""
        signals = (item.id for item in self.deck.shared.values() if item.kind == "heard")
        return frozenset((*self.machine(number).questions, *(item.id for item in self.deck.entry.questions), *signals))

    def position(self, number: int, facts: Mapping[str, Value], visited: list[int]) -> Position:
        """Where these facts leave a card. `visited` holds the cards that a call must not be shunted back to."""
        machine = self.machine(number)
        position = machine.start_after(visited) if len(visited) > 1 else machine.start
        for id, default in self.givens(number):
            value = facts.get(id, default)
            if value is not None and id in position.questions:
                position = machine.advance(position, id, value)
        return machine.walk(position, facts)

    def raised_by(self, number: int) -> list[tuple[str, Condition]]:
        """The signals that a card's answers can raise, each with when."""
        if number not in self._raised:
            card, scope = self.deck.card(number), self.machine(number).scope
            signals = [id for id, item in self.deck.shared.items() if item.kind == "heard"]
            facts = card.facts if "facts" in card.model_fields_set else self.deck.standing_facts(number)
            for id in facts.keys() - signals:
                raise not_known("signal", id, signals, where_of(id, card.where))
            self._raised[number] = [(id, scope.compile(when, card.where)) for id, when in facts.items()]
        return self._raised[number]

    def fact_shunts(self, number: int) -> list[tuple[FactShunt, Condition]]:
        """The shunts that facts bring on this card."""
        if number not in self._fact_shunts:
            own = self.deck.card(number).codes_itself
            self._fact_shunts[number] = [
                (shunt, self.condition(shunt.when, shunt.where))
                for shunt in self.deck.facts.shunts
                if shunt.id not in own and not self.common.turned_off(shunt.red_flag)
            ]
        return self._fact_shunts[number]

    def grounds(self, number: int, item: Determinant | Suffix | Shunt) -> Condition:
        """The item's condition without the gates, to say which answers decided it."""
        key = (number, id(item.when))  # the deck keeps the card, so the id stays the condition's own
        if key not in self._grounds:
            self._grounds[key] = self._scope(number, gated=False).compile(item.when, item.where)
        return self._grounds[key]

    @cached_property
    def available(self) -> dict[int, tuple[str, str]]:
        """The cards that this agency uses, each as a choice: its number and its name."""
        cards = map(self.deck.card, self.deck.numbers)
        return {c.card: (str(c.card), c.name) for c in cards if self.condition(c.available_if, c.where) is TRUE}

    def _suggestions(self, complaint: str) -> tuple[tuple[str, str], ...]:
        return tuple(self.available[n] for n in self.deck.vocabulary.rank(complaint) if n in self.available)

    def _signals(self, number: int | None, complaint: str) -> list[Question]:
        """The shared signals, and a card's own, that the complaint's words raise."""
        stated = {item.id for item in self.deck.listener.hear(complaint) if item.value == "yes"}
        questions = (*self.deck.shared.values(), *(self.deck.questions(number) if number else ()))
        return [item for item in questions if item.kind == "heard" and item.id in stated]

    @cached_property
    def every_question(self) -> dict[str, Question]:
        """By id: as it is shared, or else as the first card that has it."""
        deck = self.deck
        return {item.id: item for number in reversed(deck.numbers) for item in deck.questions(number)} | deck.shared

    @cached_property
    def can_wait(self) -> list[tuple[Question, Condition]]:
        """The case-entry questions that may be put off, each with when."""
        questions = self.deck.entry.questions
        return [(item, self.condition(item.can_wait, item.where)) for item in questions if item.can_wait is not None]

    @cached_property
    def implied(self) -> list[tuple[Question, str, Condition]]:
        """Case entry's obvious answers, each with when it is obvious."""
        questions = self.deck.entry.questions
        return [(q, item.answer, self.condition(item.when, item.where)) for q in questions for item in q.implied]

    @cached_property
    def tools(self) -> dict[str, str]:
        return {id: script.title for id, script in self.deck.scripts.items() if script.tool}

    def entries(self, number: int) -> dict[str, list[Entry]]:
        """A card's instructions, then those that facts bring, then the common ones, by priority.

        Warnings come in the order of their dangers. A card's own warning of a danger stands in for the common one.
        """
        if number not in self._entries:
            scope, facts = self._scope(number, with_call_facts=True), self.deck.facts
            own = [(item, scope.compile(item.when, item.where)) for item in self.deck.card(number).instructions]
            written = list(own)
            for item in (*facts.instructions, *self.deck.care.instructions):
                due = self.condition(item.when, item.where)
                if item.warns:
                    due = all_of([due, negation(any_of(when for other, when in own if other.warns == item.warns))])
                written.append((item, due))
            merged: dict[str, Entry] = {}
            for item, when in written:  # the same script or sentence is given once, whoever calls for it
                if item.warns and item.warns not in facts.dangers:
                    raise not_known("danger", item.warns, facts.dangers, item.where)
                key = item.script or f"say-{crc32(item.say.encode()):08x}"
                if first := merged.get(key):
                    item, when = min(first.instruction, item, key=self._precedence), any_of([first.when, when])
                merged[key] = Entry(key, item, when)
            ordered = sorted(merged.values(), key=lambda entry: self._precedence(entry.instruction))
            self._entries[number] = {priority: [] for priority in PRIORITIES}
            for entry in ordered:
                self._entries[number][entry.instruction.priority].append(entry)
        return self._entries[number]

    def _precedence(self, item: Instruction) -> tuple[int, int]:
        dangers = self.deck.facts.dangers
        return PRIORITIES.index(item.priority), dangers.index(item.warns) if item.warns else len(dangers)

    def entries_after(self, cards: tuple[int, ...]) -> dict[str, list[Entry]]:
        """For a call that has been on these cards. A second problem cancels no urgent care for the first."""
        if len(cards) == 1:
            return self.entries(cards[0])
        if cards not in self._joined:
            joined = {"routine": self.entries(cards[-1])["routine"]}
            for priority in PRIORITIES[:-1]:
                merged: dict[str, Entry] = {}
                for number in cards:
                    own = {item.where for item in self.deck.card(number).instructions}
                    for entry in self.entries(number)[priority]:
                        if number == cards[-1] or entry.instruction.where in own:
                            first = merged.get(entry.key, entry)
                            merged[entry.key] = first._replace(when=any_of([first.when, entry.when]))
                joined[priority] = sorted(merged.values(), key=lambda entry: self._precedence(entry.instruction))
            self._joined[cards] = joined
        return self._joined[cards]

    def script(self, id: str, where: str = "") -> Script:
        if id not in self.deck.scripts:
            raise not_known("script", id, self.deck.scripts, where)
        return self.deck.scripts[id]

    @cached_property
    def steps(self) -> dict[str, tuple[Script, Step]]:
        """Every step by its place, `script.step`."""
        return {f"{s.id}.{step.id}": (s, step) for s in self.deck.scripts.values() for step in s.steps}

    def first(self, script: str, where: str = "") -> str:
        return f"{script}.{self.script(script, where).steps[0].id}"

    def following(self, script: Script, step: Step, target: str, where: str = "") -> str:
        """The place that `next` names: a step here, another script, a step there, or by default the next step."""
        if not target:
            index = next(index for index, item in enumerate(script.steps) if item is step) + 1
            return f"{script.id}.{script.steps[index].id}" if index < len(script.steps) else END
        if target in (END, ARRIVED) or target in self.steps:
            return target
        if f"{script.id}.{target}" in self.steps:
            return f"{script.id}.{target}"
        if target in self.deck.scripts:
            return self.first(target)
        raise not_known("step or script", target, [*(item.id for item in script.steps), *self.deck.scripts], where)
