"""A scenario made ready for one agency: checked, and played once perfectly to learn what is right."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from assistant.agency.load import Agency, load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.codes import read_code
from assistant.errors import EmdError, not_known
from assistant.files.model import validate
from assistant.files.yaml import read_yaml, where_of
from assistant.protocol.wording import check_tokens
from assistant.records.recorder import Recorder
from assistant.scoring import par_of, rubric_for
from assistant.session import Session
from assistant.training.caller import Caller, Style
from assistant.training.overheard import said_in_opening
from assistant.training.patient import read_fact
from assistant.training.phrasebook import phrasebook
from assistant.training.plot import Key
from assistant.training.scenario import DISPATCH, INSTRUCTIONS, Happening, Scenario
from assistant.training.trainee import PERFECT, Trainee

_TYPIST = Trainee(typing=0.2)  # perfect, and as quick at the keys as a good typist


@dataclass(frozen=True)
class Exercise:
    name: str  # a scenario's, or the code that it was generated for
    scenario: Scenario
    agency: Agency
    seed: str
    keys: Mapping[int, Key]
    written: Any  # the scenario's YAML, if it has any, which gives a mistake its line
    source: Mapping[str, str] = field(default_factory=dict)  # the file or the code that it was made from

    @property
    def key(self) -> Key:
        return self.keys[self.scenario.card]

    @property
    def code(self) -> str | None:
        """The right code at the end, under this agency."""
        sent = self.key.sent[-1]
        return sent["code"] if sent else None

    @property
    def origin(self) -> dict[str, str]:
        """What makes this exercise again, and a digest by which to tell that it is the same."""
        content = self.scenario.model_dump(exclude={"where": True, "during": {"__all__": {"where"}}})
        digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:12]
        return {**self.source, "seed": self.seed, "digest": digest}

    @cached_property
    def par(self) -> dict[str, float]:
        """The seconds that a perfect trainee's conversation takes to each moment that is timed."""
        caller = Caller(self.agency, self.scenario, self.seed, self.keys, Style(quick=False))
        return par_of(_TYPIST.take_call(self.agency, caller, self.scenario.card).events, rubric_for(self.agency))

    def caller(self, style: Style, title: str = "") -> Caller:
        par = {} if style.quick or not style.timed else self.par
        return Caller(self.agency, self.scenario, self.seed, self.keys, style, title, par)

    def played_by(self, trainee: Trainee, quick: bool = True, **how: Any) -> Call:
        how.setdefault("context", {"scenario": self.name} | ({} if quick else {"conversation": True}))
        return trainee.take_call(self.agency, self.caller(Style(quick)), self.scenario.card, **how)

    def begin(
        self,
        recorder: Recorder,
        dispatcher: str,
        exam: bool,
        title: str,
        *,
        quick: bool = False,
        context: Mapping[str, Any] = {},
    ) -> Session:
        """For a person. `context` is added to the call's first event."""
        caller = self.caller(Style(quick, marks=not exam), title)
        opening = {"scenario": self.name, "exam": exam, "conversation": not quick, "exercise": self.origin, **context}
        return Session(
            Call(self.agency, _clock(caller), dispatcher, "training", opening, listen=True), recorder, caller
        )

    def guided(self, title: str, tips: Mapping[str, str] = {}) -> Session:
        """For a beginner: a hint at every step, a clock that stands still, and nothing recorded or scored."""
        caller = self.caller(Style(quick=False, marks=True, hints=True, timed=False, tips=tips), title)
        clock, opening = Clock(datetime.now().astimezone()), {"scenario": self.name, "conversation": True}
        return Session(Call(self.agency, clock, "", "training", opening, listen=True), Unrecorded(None), caller)

    def resume(self, recorder: Recorder, events: Sequence[Event], title: str) -> Session:
        """`events` are those of an interrupted call of this exercise."""
        opening = events[0].fields
        caller = self.caller(Style(not opening.get("conversation"), marks=not opening.get("exam")), title)
        caller.restore(events)
        clock = _clock(caller, datetime.fromisoformat(events[0].time).astimezone(), events[-1].offset)
        return Session(Call(self.agency, clock, earlier=events), recorder, caller, recorded=len(events))


def _clock(caller: Caller, started: datetime | None = None, offset: float = 0.0) -> Clock:
    """Speech that is skipped, and a slow caller's pauses, are put on the clock without being waited out."""
    live = Clock.live()
    return Clock(started or live.started, lambda: offset + live.elapsed() + caller.waited)


class Unrecorded(Recorder):
    """For a call that is not kept."""

    keeps_calls = False

    def warm(self) -> None:
        pass

    def record(self, call_id: str, events: Iterable[Event]) -> None:
        pass

    def release(self, call_id: str) -> None:
        pass


def prepare(
    name: str, scenario: Scenario, agency: Agency, seed: str = "", written: Any = None, source: Mapping[str, str] = {}
) -> Exercise:
    _Names(agency, scenario, written).check()
    heard = said_in_opening(agency, scenario)
    versions = [scenario.model_copy(update={"truth": heard | scenario.truth}), scenario] if heard else [scenario]
    made: list[Exercise] = []
    for version in versions:  # the opening is believed, unless only the stated truth gives the stated code
        keys = {card: key_for(agency, version, seed, card) for card in (scenario.card, *scenario.also_cards)}
        made.append(exercise := Exercise(name, version, agency, seed, keys, written, source))
        if str(exercise.code).upper() == str(read_code(scenario.code)).upper():
            return exercise
    return made[0]


def from_file(path: Path, agency: Agency, seed: str = "", own_agency: bool = True) -> Exercise:
    """With `own_agency`, under the agency that the scenario names, if it names one."""
    written, name = read_yaml(path), path.stem.lower()
    scenario = validate(Scenario, written, str(path))
    in_deck = any(path.parent == root / "scenarios" for root in agency.deck.roots)
    source = {"scenario": name} if in_deck else {"file": str(path.resolve())}
    if scenario.agency and own_agency:
        source["own_agency"] = "yes"
        try:
            agency = load_agency(scenario.agency, agency.deck, path.parent)
        except EmdError as error:
            raise EmdError(error.message, error.where or line_of(written, "agency")) from None
    return prepare(name, scenario, agency, seed, written, source)


def key_for(agency: Agency, scenario: Scenario, seed: str, card: int, trainee: Trainee = PERFECT) -> Key:
    caller = Caller(agency, scenario, seed)
    try:
        call = trainee.take_call(agency, caller, card)
    except EmdError as error:
        raise EmdError(error.message, error.where or scenario.where) from None
    shunts = (event.data["card"] for event in call.events if event.type == "card")
    rulings = tuple(event.data for event in call.events if event.type == "ruling")
    sent = (*caller.plot.sent_at_changes, call.state.sent)
    return Key(tuple(dict.fromkeys([card, *shunts])), sent, rulings, tuple(call.events), tuple(caller.plot.untimely))


def line_of(written: Any, *path: str | int) -> str:
    """The file and line of a place in a YAML tree, or of the nearest place that holds it."""
    where = where_of(written)
    for part in path:
        if isinstance(written, list) and isinstance(part, int):
            written = written[part]
            where = where_of(written, where)
        elif isinstance(written, dict) and (key := next((k for k in written if k.lower() == part), None)):
            written, where = written[key], where_of(key, where)
    return where


class _Names:
    """Every name in a scenario is one that the deck or the agency has."""

    def __init__(self, agency: Agency, scenario: Scenario, written: Any) -> None:
        self.agency, self.scenario, self.written = agency, scenario, written
        self.local, self.book = agency.rules.local, phrasebook(agency.deck)

    def check(self) -> None:
        scenario, settings = self.scenario, self.agency.rules.settings
        prompts = (*self.book.questions, *self.local.steps)
        for key, cards in (("card", [scenario.card]), ("also_cards", scenario.also_cards)):
            for card in cards:
                if card not in self.local.available:
                    raise EmdError(f"{self.agency.name} has no card {card} in use.", self._line(key))
        for key in ("code", "first_code"):
            try:
                if text := getattr(scenario, key):
                    read_code(text)
            except EmdError as error:
                raise EmdError(error.message, self._line(key)) from None
        self._among("kind of caller", [scenario.caller], self.book.callers.kinds, "caller")
        self._among("temper", filter(None, [scenario.temper]), self.book.moods.tempers, "temper")
        self._among("place", filter(None, [scenario.place]), self.book.locations.places, "place")
        self._truth(scenario.truth, "truth")
        for key in ("replies", "wanders", "volunteers"):
            self._among("question", getattr(scenario, key), prompts, key)
        for id, text in scenario.replies.items():
            check_tokens(text, self._line("replies", id))
        self._among(f"setting under {self.agency.id}:", scenario.settings, settings, "settings")
        for name, value in scenario.settings.items():
            self._among(f"{name}:", [value.lower()], settings[name].values, "settings", name)
        for index, happening in enumerate(scenario.during):
            self._among("moment", [happening.after], (DISPATCH, INSTRUCTIONS, *prompts), "during", index, "after")
            self._happening(happening, "during", index)

    def _happening(self, happening: Happening, *path: str | int) -> None:
        rules = self.agency.rules
        self._among("question", happening.takes_back, self.book.questions, *path, "takes_back")
        self._truth(happening.takes_back, *path, "takes_back")
        self._truth(happening.truth, *path, "truth")
        for what, word, known in self._words(happening):
            self._among(what, [word] if word else [], known, *path, what)
        self._among("fact for a request:", happening.facts, rules.request_facts, *path, "facts")
        for id, text in happening.facts.items():
            read_fact(rules.request_facts[id], text, self._line(*path, "facts", id))

    def _words(self, happening: Happening) -> Iterator[tuple[str, str, Iterable[str]]]:
        yield "change", happening.change, self.agency.deck.care.changes
        yield "request", happening.request, self.agency.rules.defaults.actions
        yield "source", happening.source, self.agency.rules.defaults.sources

    def _truth(self, truth: Mapping[str, str], *path: str | int) -> None:
        questions, steps = self.book.questions, self.local.steps
        self._among("question", truth, [id for id in (*questions, *steps) if id != "card"], *path)
        for id, text in truth.items():
            if id in steps:
                self._among(f"choice at '{id}':", [text.lower()], steps[id][1].choices, *path, id)
            elif questions[id].kind == "heard" and text.lower() != "no":
                example = questions[id].example or ", ".join(questions[id].words[:3]) or questions[id].label.lower()
                message = f"'{id}' is never asked. Put one of its words in the opening, such as: {example}."
                raise EmdError(message, self._line(*path, id))
            else:
                read_fact(questions[id], text, self._line(*path, id))

    def _among(self, what: str, words: Iterable[str], known: Iterable[str], *path: str | int) -> None:
        for word in words:
            if word not in known:
                raise not_known(what, word, known, self._line(*path, word))

    def _line(self, *path: str | int) -> str:
        return line_of(self.written, *path) or self.scenario.where
