"""A call's state. Only events change it, so a transcript rebuilds it without any protocol file."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.call import event_data as holds
from assistant.call.event_data import Value
from assistant.call.events import Event
from assistant.codes import Code, Level, read_code

HOLD_OVER = "hold_over"  # the id of the notice that ends a hold


class Said(NamedTuple):
    """How a fact was shown."""

    label: str
    shown: str
    asked: bool = True


class HeardFact(NamedTuple):
    fact: holds.FactData
    words: str
    source: str  # the prompt whose answer had the words, or `note`


class Undo(NamedTuple):
    """What going back restores. None stands for 'there was none'."""

    id: str
    label: str
    facts: dict[str, tuple[Value, Said] | None]
    places: dict[str, str | None]
    held: tuple[Code | None, tuple[Code, ...]]
    focus: str


def outranks(code: Code | None, sent: Code | None) -> bool:
    """A higher level, or a first code, ends a cancellation or a downgrade."""
    return code is not None and (sent is None or code.level > sent.level)


def row_of(sent: holds.DispatchData | None) -> Code | None:
    """The code whose row a dispatch used."""
    text = sent and (sent.get("row") or sent["code"])
    return read_code(text) if text else None


@dataclass
class CallState:
    id: str = ""
    mode: str = ""
    listening: bool = False  # the caller's words may answer questions, and change their order
    facts: dict[str, Value] = field(default_factory=dict)  # in the order learned
    said: dict[str, Said] = field(default_factory=dict)
    heard: dict[str, HeardFact] = field(default_factory=dict)  # and not struck out
    settings: dict[str, str] = field(default_factory=dict)
    located: float | None = None  # when the location became known
    card: int | None = None  # after any shunt
    prompt: holds.PromptData | None = None
    history: list[Undo] = field(default_factory=list)
    reopened: tuple[str, str] | None = None  # a question gone back to, and its earlier answer
    changing: bool = False  # asking how the patient has changed
    places: dict[str, str] = field(default_factory=dict)  # how far each instruction has got
    focus: str = ""  # a script that the dispatcher turned to
    sent: holds.DispatchData | None = None  # the latest dispatch
    code: Code | None = None  # as last sent
    determined: holds.DispatchData | None = None  # the latest dispatch that answers decided
    living: holds.DispatchData | None = None  # and the latest such dispatch that was not for a death
    by_code: dict[str, holds.DispatchData] = field(default_factory=dict)  # and the latest for each code
    held: Code | None = None  # a patient who changes never lowers the code by that alone
    held_rows: tuple[Code, ...] = ()  # nor the response: these are the codes whose rows were sent
    override: Level | None = None
    adjusted: holds.RulingData | None = None  # the ruling that canceled or downgraded the response
    hold: holds.RulingData | None = None  # the latest ruling that held the call back
    holding: bool = False  # and whether that hold is still running
    reassured: bool | None = None  # the caller was told that help is coming; true if that was an ambulance
    fired: set[str] = field(default_factory=set)
    closed: holds.ClosedData | None = None
    revision: int = 0  # goes up with each event that could change the code, the response or which instructions apply

    @classmethod
    def rebuild(cls, events: Iterable[Event]) -> "CallState":
        state = cls()
        for event in events:
            state.apply(event)
        return state

    @property
    def going(self) -> str:
        """Who is on the way to the patient: an `ambulance`, only another `responder`, or `nobody`."""
        kinds = {unit["kind"] for unit in self.sent["response"]["units"]} if self.sent else set()
        return "ambulance" if "ambulance" in kinds else "responder" if kinds - {"poison_control"} else "nobody"

    def apply(self, event: Event) -> None:
        if handler := _HANDLERS.get(event.type):
            handler(self, event.data)
            self.revision += not _only_moves_on(event)
        if self.located is None and self.facts.get("location", "unknown") != "unknown":
            self.located = event.offset

    def _started(self, data: holds.StartedData) -> None:
        self.id, self.mode = data["call"], data["mode"]
        self.listening = data.get("listen", False)

    def _scripted(self, data: holds.NoData) -> None:
        self.mode = "scripted"

    def _prompt(self, data: holds.PromptData) -> None:
        self.prompt = data

    def _answer(self, data: holds.AnswerData) -> None:
        id = data["id"]
        self.history.append(Undo(id, data["label"], {}, {}, (self.held, self.held_rows), self.focus))
        if self.prompt and "lead" in self.prompt:
            self.reassured = self.going == "ambulance"
        self.prompt, self.reopened, self.changing = None, None, False
        if data["section"] in ("entry", "key"):
            if id in self.facts:  # measured again
                self._hold()
            self._learn(id, data["value"], Said(data["label"], data["shown"]), undoable=True)
        if "entry" in data:
            self._script({"entry": data["entry"], "step": data["next"]})

    def _correction(self, data: holds.AnswerData) -> None:
        self._learn(data["id"], data["value"], Said(data["label"], data["shown"]), undoable=False)

    def _update(self, data: holds.UpdateData) -> None:
        if data.get("holds"):
            self._hold()
            self.adjusted = None  # it was made for a patient who was different
        for id, fact in data["facts"].items():
            self._learn(
                id,
                fact["value"],
                Said(fact["label"], fact["shown"], asked=False),
                data.get("undoable", False),
            )

    def _heard(self, data: holds.HeardData) -> None:
        for id, fact in data["facts"].items():
            self.heard[id] = HeardFact(fact, data["words"].get(id, ""), data["source"])

    def _withdrawn(self, data: holds.NamedData) -> None:
        """An answer that has been given since stays."""
        id = data["id"]
        self.heard.pop(id, None)
        if id in self.said and not self.said[id].asked:
            del self.facts[id], self.said[id]

    _struck = _withdrawn

    def _resumed(self, data: holds.NoData) -> None:
        self.prompt = None

    def _hold(self) -> None:
        if self.living and self.living["code"]:
            code = read_code(self.living["code"])
            self.held_rows += (row_of(self.living) or code,)
            self.held = code if self.held is None or code.level >= self.held.level else self.held

    def _learn(self, id: str, value: Value, said: Said, undoable: bool) -> None:
        if undoable and self.history:
            self.history[-1].facts.setdefault(id, (self.facts[id], self.said[id]) if id in self.facts else None)
        self.facts[id], self.said[id] = value, said

    def _script(self, data: holds.ScriptData) -> None:
        key = data["entry"]
        if self.history:
            self.history[-1].places.setdefault(key, self.places.get(key))
        if data["step"] is None:
            self.places.pop(key, None)
        else:
            self.places[key] = data["step"]
        if data.get("focus"):
            self.focus = key
        elif key == self.focus and data["step"] is None:
            self.focus = ""

    def _back(self, data: holds.NamedData) -> None:
        self.prompt, self.reopened = None, None
        if self.changing:
            self.changing = False
            return
        undo = self.history.pop()
        self.heard = {id: item for id, item in self.heard.items() if item.source != undo.id}
        if undo.id in undo.facts and undo.id in self.said and not undo.places:
            self.reopened = (undo.id, self.said[undo.id].shown)
        for id, earlier in undo.facts.items():
            self.facts.pop(id, None)
            self.said.pop(id, None)
            if earlier:
                self.facts[id], self.said[id] = earlier
        for key, place in undo.places.items():
            self.places.pop(key, None)
            if place:
                self.places[key] = place
        (self.held, self.held_rows), self.focus = undo.held, undo.focus

    def _card(self, data: holds.CardData) -> None:
        self.card = data["card"]

    def _override(self, data: holds.OverrideData) -> None:
        self.override, self.adjusted = Level.read(data["level"]), None

    def _dispatch(self, data: holds.DispatchData) -> None:
        before = self.code
        self.sent, self.code = data, read_code(data["code"]) if data["code"] else None
        if data["why"] in ("determinant", "closed"):
            self.determined = data
            self.living = self.living if data.get("death") else data
            self.by_code[str(self.code)] = data
        if outranks(self.code, before) or data.get("ends_ruling"):
            self.adjusted = None

    def _rule(self, data: holds.RuleData) -> None:
        self.fired.add(data["id"])
        self.holding &= data["id"] != HOLD_OVER

    def _setting(self, data: holds.SettingData) -> None:
        self.settings[data["name"]] = data["value"]

    def _ruling(self, data: holds.RulingData) -> None:
        if data["allowed"]:
            self.settings |= data.get("set", {})
            if data["action"] in ("cancel", "downgrade", "upgrade"):
                self.adjusted = data if "response" in data else None
            if "hold" in data:
                self.hold, self.holding = data, True
            self.holding &= data["action"] not in ("cancel", "schedule")

    def _changed(self, data: holds.NoData) -> None:
        self.changing, self.reopened = True, None

    def _closed(self, data: holds.ClosedData) -> None:
        self.closed, self.prompt = data, None


def _only_moves_on(event: Event) -> bool:
    """A prompt, or a step through the instructions. What such a step finds out comes in an event of its own."""
    if event.type == "answer":
        return event.data["section"] not in ("entry", "key")
    return event.type in ("prompt", "script")


_HANDLERS = {
    name: getattr(CallState, f"_{name}")
    for name in (
        *("started", "scripted", "prompt", "answer", "correction", "update", "script", "back", "card"),
        *("override", "dispatch", "rule", "setting", "ruling", "changed", "closed", "withdrawn", "resumed"),
        *("heard", "struck"),
    )
}
