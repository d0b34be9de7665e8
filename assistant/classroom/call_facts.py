"""What a recorded call says of its patient, in the form of a scenario's truth. No typed words are taken."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.call.asking import voice_of
from assistant.call.event_data import RulingData
from assistant.call.events import Event
from assistant.call.flow import CHANGE
from assistant.call.state import CallState
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.protocol.local import ARRIVED
from assistant.protocol.logic import Value
from assistant.protocol.wording import fill
from assistant.training.exercise import Exercise, from_file
from assistant.training.generator import generate
from assistant.training.patient import as_typed, read_fact
from assistant.training.phrasebook import phrasebook
from assistant.training.resume import rebuild
from assistant.training.scenario import Happening, scenario_files

CARD = "card"


class CallFacts(NamedTuple):
    card: int | None
    answers: dict[str, str]  # as they first stood
    steps: list[tuple[str, str]]  # each instruction's outcome, in order
    settings: dict[str, str]
    during: tuple[Happening, ...]


def before_change(events: Sequence[Event]) -> Sequence[Event]:
    """Up to where the patient first changed."""
    return next((events[:place] for place, event in enumerate(events) if event.type == "changed"), events)


def call_facts(events: Sequence[Event], agency: Agency) -> CallFacts:
    """A simulated caller's truth outranks what the trainee entered."""
    reader, opening = _Reader(agency), events[0]
    if opening.type != "started" or opening.data["mode"] != "training":
        return reader.facts(events)
    with suppress(EmdError):
        return reader.facts(rebuild(opening.data, agency).key.events)
    like_it = _exercise_like(events, agency)  # for the questions that the trainee never came to
    found = reader.facts(like_it.key.events if like_it else events)
    for event in before_change(events):
        if event.type == "caller" and "means" in event.data:
            found.answers.update(reader.typed(event.data["id"], event.data["means"]))
    card = next((event.data["card"] for event in events if event.type == "truth"), found.card)
    return found if like_it else found._replace(card=card)


def _exercise_like(events: Sequence[Event], agency: Agency) -> Exercise | None:
    """For a call whose own caller cannot be made again: its scenario as it is today, or a new call for its code."""
    code = next((event.data["code"] for event in reversed(events) if event.type == "truth"), None)
    path = scenario_files(agency.deck).get(str(events[0].data.get("scenario")))
    with suppress(EmdError):
        if path:
            return from_file(path, agency, own_agency=False)
        if code and before_change(events) == events:
            return generate(agency, read_code(code), "")
    return None


class _Reader:
    def __init__(self, agency: Agency) -> None:
        self._agency, self._rules, self._book = agency, agency.rules, phrasebook(agency.deck)

    def facts(self, events: Sequence[Event]) -> CallFacts:
        first = before_change(events)
        state = CallState.rebuild(first)
        card = str(state.facts.get(CARD, ""))
        return CallFacts(
            int(card) if card.isdecimal() else None,
            {id: text for id, text in self._answers(first).items() if id in state.facts},
            list(self._steps(events)),
            {name: value for name, value in state.settings.items() if name in self._rules.settings},
            tuple(self._happenings(events, state)),
        )

    def typed(self, id: str, value: Value, shown: str = "") -> dict[str, str]:
        """Nothing for free text, or for an answer that the question no longer has."""
        question = self._book.questions.get(id)
        if question and id != CARD and question.kind != "text":
            in_words = [re.sub(r" \(.*", "", shown)] * (question.kind in ("age", "duration"))  # with no time of day
            for text in (*in_words, as_typed(question, value)):
                with suppress(EmdError):
                    if (fact := read_fact(question, text)).value == value or text not in in_words:
                        return {id: fact.typed}
        return {}

    def _answers(self, events: Sequence[Event]) -> dict[str, str]:
        """What was asked or heard. What an instruction then did to the patient is left to happen again."""
        found: dict[str, str] = {}
        for event in events:
            if event.type == "update" and event.data["why"] in ("heard", "inferred"):
                for id, fact in event.data["facts"].items():
                    if event.data["why"] == "heard" or self._is_signal(id):
                        found = self.typed(id, fact["value"], fact["shown"]) | found
            elif event.type == "answer" or event.type == "correction":
                given = self.typed(event.data["id"], event.data["value"], event.data["shown"])
                found = found | given if event.type == "correction" or "was" in event.data else given | found
            elif event.type == "struck":
                found.pop(event.data["id"], None)
        return found

    def _is_signal(self, id: str) -> bool:
        return id in self._book.questions and self._book.questions[id].kind == "heard"

    def _steps(self, events: Sequence[Event]) -> Iterator[tuple[str, str]]:
        steps = self._rules.local.steps
        for event in events:
            if event.type == "answer" and (id := event.data["id"]) in steps:
                choice = steps[id][1].choices.get(value := str(event.data["value"]))
                if choice and choice.next != ARRIVED:
                    yield id, value

    def _happenings(self, events: Sequence[Event], state: CallState) -> Iterator[Happening]:
        for place, event in enumerate(events):
            if event.type == "ruling":
                yield from self._request(event.data)
            elif event.type == "answer" and event.data["id"] == CHANGE:
                change, later = str(event.data["value"]), self._answers(before_change(events[place + 1 :]))
                if change in self._agency.deck.care.changes:
                    truth = {id: text for id, text in later.items() if not self._is_signal(id)}
                    yield Happening(change=change, truth=truth, says=self._says_of(change, state))

    def _request(self, ruling: RulingData) -> Iterator[Happening]:
        """The dispatcher's own is no news from the caller."""
        known, asked = self._rules.defaults, self._rules.request_facts
        action, source = ruling["action"], ruling["source"]
        if action in known.actions and source in known.sources and source != "dispatcher":
            kept = [id for id in ruling["facts"] if id in asked and asked[id].kind != "text"]
            facts = {id: as_typed(asked[id], ruling["facts"][id]) for id in kept}
            says = f"({known.sources[source]}.) {known.actions[action]}."
            yield Happening(request=action, source=source, facts=facts, allowed=ruling["allowed"], says=says)

    def _says_of(self, change: str, state: CallState) -> str:
        voice, phrases = voice_of(self._rules.local, state.facts), self._book.callers.phrases.get(f"changed_{change}")
        if phrases and not voice.caller_is_patient:
            return fill(phrases[0], voice)
        return f"(Someone else comes on the line. {self._agency.deck.care.changes[change].label}.)"
