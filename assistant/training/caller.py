"""The simulated caller: a `Companion` that answers each prompt from a scenario's truth."""

from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.call.coaching import DONE, responders_arrived
from assistant.call.engine import Call
from assistant.call.event_data import CallerData, TruthData
from assistant.call.events import CallerSpoke, Event, TruthStated
from assistant.call.flow import CHANGE, HOLDING
from assistant.call.inputs import Input, answer
from assistant.call.prompts import Prompt
from assistant.protocol.local import ARRIVED
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import fill
from assistant.scoring import rubric_for
from assistant.scoring.truth import understood
from assistant.training.patient import Fact, Patient, read_fact
from assistant.training.phrasebook import in_own_words, phrasebook
from assistant.training.scenario import DISPATCH, Happening, Scenario
from assistant.training.speech import Speech

Line = tuple[str, str]  # heading, right, wrong, caller, note or text; and the words
_HANDLED = ("answer", "correction", "ruling")  # after one of these, earlier news leaves the screen
_COMPLETED = "completed"
_ROUNDS = 2  # of a script that loops, before responders take over


class Key(NamedTuple):
    """How the call goes when it is taken perfectly from one card."""

    cards: tuple[int, ...]  # the one chosen, then any shunts
    sent: tuple[Mapping[str, Any] | None, ...]  # as the patient changes each time, and at the end
    rulings: tuple[Mapping[str, Any], ...]
    events: tuple[Event, ...]
    untimely: tuple[Happening, ...]  # those whose moment never came


class Owed(NamedTuple):
    """What a dispatcher should enter on hearing some news."""

    kind: str
    inputs: tuple[Input, ...]


class Caller:
    """With no `keys`, the caller does not yet know the right outcome: that is how the keys are made."""

    def __init__(
        self,
        agency: Agency,
        scenario: Scenario,
        seed: str,
        keys: Mapping[int, Key] = {},
        feedback: bool = False,
        title: str = "",
    ) -> None:
        self.title = title
        self.lines: list[Line] = []
        self.reply: Fact | None = None  # what the open prompt's reply means
        self.wandered = False
        self.owed: list[Owed] = []
        self.ending = ""  # the reason to close, once the caller has given one
        self.waited = 0.0  # seconds that the caller has taken, which the call's clock adds
        self.sent_at_changes: list[Mapping[str, Any] | None] = []
        self.untimely: list[Happening] = []

        book = phrasebook(agency.deck)
        kind = book.callers.kinds[scenario.caller]
        self._agency, self._scenario, self._keys, self._feedback = agency, scenario, keys, feedback
        self._key = keys.get(scenario.card)
        cards = {card for key in keys.values() for card in key.cards} if keys else None
        self._patient, self._speech = Patient(agency, scenario, seed, cards), Speech(book, kind, seed)
        self._questions, self._settings = book.questions, kind.settings | scenario.settings
        self._pause = kind.pause if scenario.pause is None else scenario.pause
        self._own_words = dict(scenario.replies)
        self._to_come = list(scenario.during)
        self._turns: dict[str, int] = {}
        self._said: dict[str, dict[str, Any]] = {}
        self._told: tuple[int, int, bool] | None = None
        self._requests = 0
        self._verdict: list[Line] = []
        self._news: list[Line] = []
        self._words: list[Line] = []

    def follow(self, call: Call, events: list[Event]) -> None:
        types = {event.type for event in events}
        if types.intersection(_HANDLED) or "back" in types:
            self._verdict, self._news = [], []
        for event in events:
            if event.type in ("answer", "correction"):
                self._hear(call, event.data)
        self._tell_truth(call)
        if "started" in types:
            self._announce_settings(call)
        handled = bool(types.intersection(_HANDLED))
        if handled and self._bring_up(call):  # the caller is in no state to answer the open prompt
            self._words, self.reply = [], None
        elif "prompt" in types or (handled and not self._words):
            self._answer(call)
        self._tell_truth(call)
        self._show()

    def ask_again(self, call: Call) -> None:
        self._answer(call)
        self._show()

    def _show(self) -> None:
        self.lines = [*self._verdict, *self._news, *self._words]

    # Replies.

    def _answer(self, call: Call) -> None:
        prompt, voice = call.prompt, self._patient.voice
        turn = self._turns[prompt.id] = self._turns.get(prompt.id, -1) + 1
        self._words, self.reply, self.wandered = [], None, False
        if self.ending == _COMPLETED:  # help may have been sent since
            self.ending = ""
        if prompt.id in ("complaint", "card"):
            self.reply = self._patient.fact("complaint") if prompt.id == "complaint" else None
            self._words = [("caller", self._scenario.opening)]
            if self.reply:
                self._witness(call, "reply", self._scenario.opening, id=prompt.id)
        elif prompt.id == CHANGE:
            return
        elif self.ending == ARRIVED or (
            self._rounds(call) >= (1 if prompt.id == HOLDING else _ROUNDS) and not self._to_come
        ):
            self._end(call)
        elif prompt.id == HOLDING:
            self._words = [("caller", self._speech.phrase("holding", voice))]
        elif prompt.question:
            self._say(call, prompt, self._believed(prompt.id), turn)
        elif prompt.choices != DONE:
            self._say(call, prompt, self._outcome(call, prompt), turn)
        elif prompt.id in self._own_words:
            self._words = [("caller", self._own_words[prompt.id])]

    def _say(self, call: Call, prompt: Prompt, fact: Fact, turn: int) -> None:
        id, voice, scenario = prompt.id, self._patient.voice, self._scenario
        asked, self.reply = prompt.question is not None, fact
        data: dict[str, Any] = {"id": id, "means": fact.value, "shown": fill(fact.shown, voice)}
        mistaken, foreign = asked and fact != self._patient.fact(id), asked and self._patient.is_foreign(id)
        aside = scenario.wanders.get(id) or (self._speech.aside(id, voice) if asked and prompt.aloud else "")
        if aside and turn == 0:
            text, self.wandered = aside, True
        elif id in scenario.volunteers and turn == 0 and not mistaken and not self.sent_at_changes:
            text, data["refers_to"] = self._speech.phrase("told_you", voice, id), scenario.opening
        elif id in self._own_words and not mistaken:
            text = in_own_words(self._own_words.pop(id), voice)
        else:
            text = self._speech.reply(prompt, fact, voice, turn, foreign, self._patient.at_a_remove)
        if asked and self._pause and turn == 0:
            data["pause"], self.waited = self._pause, self.waited + self._pause
            self._words.append(("note", f"{self._pause:g} seconds go by."))
        text = text or f"({data['shown']}.)"
        self._words.append(("caller", text))
        if self.wandered and self._feedback:
            self._words.append(("note", "That is not an answer. Ask again."))
        if foreign:  # the words fit no choice well, so no reading of them is wrong
            del data["means"], data["shown"]
        else:
            self._said[id] = data | {"text": text, "aside": self.wandered}
        self._witness(call, "aside" if self.wandered else "reply", text, **data)

    def _believed(self, id: str) -> Fact:
        """The truth, unless the caller has it wrong for now."""
        for happening in self._to_come:
            if id in happening.takes_back:
                return read_fact(self._questions[id], happening.takes_back[id])
        return self._patient.fact(id)

    def _outcome(self, call: Call, prompt: Prompt) -> Fact:
        """How a step turns out: as the scenario says, or as the truth shows, or else in its first way."""
        patient, step = self._patient, call.local.steps[prompt.place][1]
        labels = dict(prompt.choices)
        true = [
            id
            for id in labels
            if step.choices[id].next != ARRIVED
            and all(patient.fact(name).typed == text for name, text in step.choices[id].set.items())
        ]
        news = [
            id for id in true if any(call.state.facts.get(name) != text for name, text in step.choices[id].set.items())
        ]
        stated = [patient.steps[prompt.id]] if patient.steps.get(prompt.id) in labels else []
        usual = [id for id in true if id == patient.usual_step(prompt.id)]
        id = (stated or news or usual or true or list(labels))[0]
        return Fact(id, labels[id], id)

    @staticmethod
    def _rounds(call: Call) -> int:
        if responders_arrived(call.state):
            return _ROUNDS
        return sum(undo.id == call.prompt.id for undo in call.state.history)

    def _end(self, call: Call) -> None:
        """Responders arrive, if any are coming."""
        voice, sent = self._patient.voice, call.state.sent
        if call.prompt.id == HOLDING and not (sent and any(Response.from_json(sent["response"]).fullness)):
            self.ending, self._words = _COMPLETED, [("caller", self._speech.phrase("goodbye", voice))]
            self._words += [("note", "Nobody is on the way. Close the call.")] * self._feedback
            return
        text = self._speech.phrase("arrival_elsewhere" if self._patient.at_a_remove else "arrival", voice)
        self._words = [("caller", text)]
        for id, label in call.prompt.choices if call.prompt.place else ():
            if (choice := call.local.steps[call.prompt.place][1].choices.get(id)) and choice.next == ARRIVED:
                self.reply = Fact(id, label, id)
        if self._feedback and not self.reply:
            self._words.append(("note", "Responders are there. Close the call."))
        if self.ending != ARRIVED:
            self._witness(call, "arrival", text, id=call.prompt.id)
        self.ending = ARRIVED

    # What the dispatcher entered.

    def _hear(self, call: Call, given: Mapping[str, Any]) -> None:
        id, value = given["id"], given["value"]
        said, place = self._said.get(id), call.local.steps.get(id)
        if id == "card":
            self._hear_card(call, value)
        if place:  # what the step did to the patient, whatever was entered
            choice = place[1].choices.get(said["means"]) if said else None
            self._patient.steps.pop(id, None)
            self._said.pop(id, None)
            self._patient.change({**place[1].set, **(choice.set if choice else {})})
        if said and self._feedback:
            if not understood(said, given, rubric_for(self._agency).values.number_tolerance):
                quote = f'"{said.get("refers_to") or said["text"]}"'
                why = "The caller had not answered yet." if said.get("aside") else quote
                meant, entered = (f'"{text}"' if "," in text else text for text in (said["shown"], given["shown"]))
                self._mark(f"{given['label']}: {meant}, not {entered}. {why}")
            elif given["kind"] == "choice":
                self._mark()

    def _mark(self, mistake: str = "") -> None:
        """It stands under the next question, so it says which answer it is about."""
        self._verdict = [("wrong", f"Last answer wrong. {mistake}") if mistake else ("right", "Last answer right.")]

    def _hear_card(self, call: Call, value: str) -> None:
        chosen, right = None if value == UNKNOWN else int(value), self._scenario.card
        self._key = self._keys.get(chosen or right) or self._keys.get(right)
        if self._feedback and self._key and not self.sent_at_changes:
            name = call.local.deck.card(right).name
            self._mark("" if chosen in self._key.cards else f"This belongs on card {right}, {name}.")

    # What happens unasked.

    def _announce_settings(self, call: Call) -> None:
        for name, written in self._settings.items():
            setting, value = self._agency.rules.settings[name], written.lower()
            shown = f"{setting.label}: {setting.values[value].label}"
            self._news.append(("note", f"{shown}. Record it." if self._feedback else f"{shown}."))
            self._witness(call, "setting", shown, name=name, value=value, shown=shown)
            self.owed.append(Owed("setting", (Input("set", {name: value}),)))

    def _bring_up(self, call: Call) -> bool:
        """The next happening, once its moment has come or nothing else is left. True if the patient changed."""
        if not self._to_come or call.prompt.id == CHANGE:
            return False
        happening, state = self._to_come[0], call.state
        after = happening.after
        due = state.code is not None if after == DISPATCH else any(u.id == after for u in state.history)
        due = due and all(id in state.facts for id in happening.takes_back)
        if not due and call.prompt.id != HOLDING and not self._rounds(call):
            return False
        if not due:
            self.untimely.append(happening)
        self._to_come.pop(0)
        if happening.request:
            self._request(call, happening)
        elif happening.change:
            self._change(call, happening)
        elif not self._take_back(call, happening):
            return self._bring_up(call)
        return bool(happening.change)

    def _take_back(self, call: Call, happening: Happening) -> bool:
        facts = {id: self._patient.fact(id) for id in happening.takes_back if id in call.state.facts}
        for id, fact in facts.items():
            said = {"id": id, "means": fact.value, "shown": fill(fact.shown, self._patient.voice)}
            self._said[id] = said | {"text": happening.says}
            self._witness(call, "correction", happening.says, **said)
        if facts:
            self._news.append(("caller", happening.says))
            inputs = tuple(Input("correct", {"id": id, "answer": fact.typed}) for id, fact in facts.items())
            self.owed.append(Owed("correction", inputs))
        return bool(facts)

    def _change(self, call: Call, happening: Happening) -> None:
        facts = self._agency.deck.care.changes[happening.change].set
        self.sent_at_changes.append(call.state.sent)
        before = dict(self._patient.facts)
        self._patient.change({**facts, **happening.truth})
        for id, value in self._patient.facts.items():
            if before.get(id) != value:
                self._own_words.pop(id, None)
        self._news.append(("caller", happening.says))
        self._witness(call, "change", happening.says, facts={id: self._patient.facts[id] for id in facts})
        self.owed.append(Owed("change", (Input("changed"), answer(happening.change))))

    def _request(self, call: Call, happening: Happening) -> None:
        rules, asked = self._agency.rules, {"action": happening.request, "source": happening.source}
        ruled = self._key.rulings[self._requests] if self._key else {"allowed": happening.allowed, "reason": ""}
        self._requests += 1
        self._news.append(("caller", happening.says))
        for id, text in happening.facts.items():
            question = rules.request_facts[id]
            self._news.append(("note", f"{question.label}: {read_fact(question, text).shown}."))
        if self._feedback:
            self._news.append(("note", "That is a request. Enter it for a ruling."))
        self._witness(call, "request", happening.says, **asked, allowed=ruled["allowed"], reason=ruled["reason"])
        self.owed.append(Owed("request", (Input("request", asked | happening.facts),)))

    # The transcript.

    def _tell_truth(self, call: Call) -> None:
        key, stage = self._key, len(self.sent_at_changes)
        arrest = rubric_for(self._agency).holds("arrest", self._patient.facts)
        if key and self._told != (key.cards[0], stage, arrest) and call.state.mode == "training":
            self._told, sent = (key.cards[0], stage, arrest), key.sent[stage] or {}
            right = {name: sent.get(name) for name in ("code", "descriptor", "response")}
            card = {"card": key.cards[0], "card_name": call.local.deck.card(key.cards[0]).name}
            call.record(TruthStated, cast(TruthData, {**right, **card, "cards": list(key.cards), "arrest": arrest}))

    @staticmethod
    def _witness(call: Call, kind: str, text: str, **data: Any) -> None:
        if call.state.mode == "training":
            call.record(CallerSpoke, cast(CallerData, {"id": "", "kind": kind, "text": text, **data}))
