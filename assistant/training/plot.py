"""What happens in a scenario apart from questions and answers: its news, its right outcome, and how it ends."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.call.coaching import responders_arrived
from assistant.call.event_data import CallerData, DispatchData, FactData, RulingData, TruthData
from assistant.call.events import Event
from assistant.call.flow import CHANGE, HOLDING
from assistant.call.inputs import Input, answer
from assistant.call.state import CallState
from assistant.protocol.local import ARRIVED
from assistant.protocol.wording import fill
from assistant.scoring import rubric_for
from assistant.training.patient import Fact, Patient, read_fact
from assistant.training.phone import CALLER, Phone
from assistant.training.phrasebook import phrasebook
from assistant.training.scenario import DISPATCH, Happening, Scenario
from assistant.training.turn import Turn
from assistant.training.tutor import Tutor

_ROUNDS = 2  # of a script that loops, before responders take over
_ENTERED_AS = {"setting": "setting", "correction": "correction", "changed": "change", "ruling": "request"}
_THE_CALLER = "reporting_party"  # as the source of a request


class Key(NamedTuple):
    """How the call goes when it is taken perfectly from one card."""

    cards: tuple[int, ...]  # the one chosen, then any shunts
    sent: tuple[DispatchData | None, ...]  # as the patient changes each time, and at the end
    rulings: tuple[RulingData, ...]
    events: tuple[Event, ...]
    untimely: tuple[Happening, ...]  # those whose moment never came


class Owed(NamedTuple):
    """What a dispatcher should enter on hearing some news."""

    kind: str
    inputs: tuple[Input, ...]


class Plot:
    """With no `keys`, it does not yet know the right outcome: that is how the keys are made."""

    def __init__(
        self,
        agency: Agency,
        scenario: Scenario,
        keys: Mapping[int, Key],
        state: CallState,
        patient: Patient,
        phone: Phone,
        tutor: Tutor,
    ) -> None:
        self._agency, self._scenario, self._keys, self._state = agency, scenario, keys, state
        self._patient, self._phone, self._tutor = patient, phone, tutor
        self._book = phrasebook(agency.deck)
        self.key = keys.get(scenario.card)
        self.owed: list[Owed] = []
        self.sent_at_changes: list[DispatchData | None] = []
        self.untimely: list[Happening] = []
        self.true_of_heard: dict[str, FactData] = {}  # of the facts that were taken from typed words and are marked
        self.wrongly_struck: list[str] = []
        self._to_come = list(scenario.during)
        self._told: tuple[int, int, bool, int] | None = None
        self._requests = 0

    def choose_card(self, card: int | None) -> None:
        self.key = self._keys.get(card or self._scenario.card) or self._keys.get(self._scenario.card)

    def believed(self, id: str) -> Fact:
        """The truth, unless the caller has it wrong for now."""
        for happening in self._to_come:
            if id in happening.takes_back:
                return read_fact(self._book.questions[id], happening.takes_back[id])
        return self._patient.fact(id)

    def outcome(self, turn: Turn) -> tuple[Fact, bool]:
        """How a step turns out: as the scenario says, or as the truth shows, or else in its first way.

        With it, whether that tells the dispatcher something new.
        """
        assert turn.step
        patient, choices = self._patient, turn.step.choices
        true = [
            id
            for id in turn.choices
            if choices[id].next != ARRIVED
            and all(patient.fact(name).typed == text for name, text in choices[id].set.items())
        ]
        news = [id for id in true if any(self._state.facts.get(name) != text for name, text in choices[id].set.items())]
        stated = [patient.steps[turn.id]] if patient.steps.get(turn.id) in turn.choices else []
        usual = [id for id in true if id == patient.usual_step(turn.id)]
        id = (stated or news or usual or true or list(turn.choices))[0]
        return Fact(id, turn.choices[id], id), id in news

    def is_over(self, turn: Turn) -> bool:
        """Whether the call has nothing new left to say."""
        return self._rounds(turn) >= (1 if turn.id == HOLDING else _ROUNDS) and not self._to_come

    @property
    def anyone_coming(self) -> bool:
        sent = self._state.sent
        return bool(sent and any(Response.from_json(sent["response"]).fullness))

    def _rounds(self, turn: Turn) -> int:
        if responders_arrived(self._state):
            return _ROUNDS
        return sum(undo.id == turn.id for undo in self._state.history)

    def cross_off(self, event: Event) -> None:
        """The dispatcher has entered something of a kind that was owed."""
        kind = _ENTERED_AS.get(event.type)
        if owed := next((item for item in self.owed if item.kind == kind), None):
            self.owed.remove(owed)

    def announce_settings(self) -> None:
        settings = self._book.callers.kinds[self._scenario.caller].settings | self._scenario.settings
        for name, written in settings.items():
            setting, value = self._agency.rules.settings[name], written.lower()
            shown = f"{setting.label}: {setting.values[value].label}"
            self._phone.note(f"{shown}." + " Record it." * self._tutor.marking)
            self._phone.record(shown, kind="setting", name=name, value=value, shown=shown)
            self.owed.append(Owed("setting", (Input("set", {name: value}),)))

    def next_happening(self, turn: Turn) -> Happening | None:
        """Once its moment has come, or nothing else is left."""
        while self._to_come and turn.id != CHANGE:
            happening, state = self._to_come[0], self._state
            after = happening.after
            due = (
                state.code is not None if after == DISPATCH else after in (*state.facts, *(u.id for u in state.history))
            )
            due = due and all(id in state.facts for id in happening.takes_back)
            if not due and turn.id != HOLDING and not self._rounds(turn):
                break
            if not due:
                self.untimely.append(happening)
            self._to_come.pop(0)
            if not happening.takes_back or any(id in state.facts for id in happening.takes_back):
                return happening
        return None

    def take_back(self, happening: Happening) -> None:
        facts = {id: self._patient.fact(id) for id in happening.takes_back if id in self._state.facts}
        for index, (id, fact) in enumerate(facts.items()):
            said = CallerData(id=id, kind="correction", means=fact.value, shown=fill(fact.shown, self._patient.voice))
            self._tutor.expect(happening.says, said)
            (self._phone.record if index else self._phone.caller_says)(happening.says, **said)
        inputs = tuple(Input("correct", {"id": id, "answer": fact.typed}) for id, fact in facts.items())
        self.owed.append(Owed("correction", inputs))

    def change(self, happening: Happening) -> None:
        facts = self._agency.deck.care.changes[happening.change].set
        self.sent_at_changes.append(self._state.sent)
        self._patient.change({**facts, **happening.truth})
        self._phone.caller_says(happening.says, kind="change", facts={id: self._patient.facts[id] for id in facts})
        self.owed.append(Owed("change", (Input("changed"), answer(happening.change))))

    def request(self, happening: Happening) -> None:
        action, source = happening.request, happening.source
        allowed, reason = bool(happening.allowed), ""
        if self.key and self._requests < len(self.key.rulings):
            allowed, reason = (ruled := self.key.rulings[self._requests])["allowed"], ruled["reason"]
        self._requests += 1
        said = CallerData(kind="request", action=action, source=source, allowed=allowed, reason=reason)
        self._phone.caller_says(happening.says, CALLER if source == _THE_CALLER else source, **said)
        for id, text in happening.facts.items():
            question = self._agency.rules.request_facts[id]
            self._phone.note(f"{question.label}: {read_fact(question, text).shown}.")
        self._tutor.advise("That is a request. Enter it for a ruling.")
        self.owed.append(Owed("request", (Input("request", {"action": action, "source": source, **happening.facts}),)))

    def tell_truth(self, par: Mapping[str, float]) -> None:
        key, stage = self.key, len(self.sent_at_changes)
        arrest = rubric_for(self._agency).holds("arrest", self._patient.facts)
        if key and self._told != (
            told := (key.cards[0], stage, arrest, len(self.true_of_heard) + len(self.wrongly_struck))
        ):
            self._told, sent = told, key.sent[min(stage, len(key.sent) - 1)]
            truth = TruthData(
                code=sent["code"] if sent else None,
                descriptor=sent["descriptor"] if sent else None,
                response=sent["response"] if sent else None,
                card=key.cards[0],
                card_name=self._agency.deck.card(key.cards[0]).name,
                cards=list(key.cards),
                arrest=arrest,
            )
            if par:
                truth["par"] = dict(par)
            if self.true_of_heard:
                truth["heard"] = dict(self.true_of_heard)
            if self.wrongly_struck:
                truth["struck"] = list(self.wrongly_struck)
            self._phone.record_truth(truth)
