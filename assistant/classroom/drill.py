"""From a reviewed call to a drill.

Nothing that anyone typed is copied. The scenario is built from ids, numbers and the protocol's own words, and its
caller, address and opening are made up.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count, islice
from typing import Any, NamedTuple

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.call.asking import voice_of
from assistant.call.events import Event
from assistant.call.flow import CHANGE
from assistant.call.prompts import for_question
from assistant.call.reading import read_answer
from assistant.call.state import CallState
from assistant.classroom.assignment import Assignment
from assistant.classroom.setting import known_assignments, new_assignment, set_assignment
from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError, not_known
from assistant.home import user_folder
from assistant.protocol.local import ARRIVED
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.wording import Voice, fill
from assistant.records.people import is_self_review
from assistant.records.record import digest, well_formed
from assistant.records.times import local
from assistant.review.desk import Desk, Opened
from assistant.review.names import deviation_key, deviation_name
from assistant.training.check import faults
from assistant.training.exercise import Exercise, prepare
from assistant.training.generator import scenario_around
from assistant.training.patient import as_typed, read_fact
from assistant.training.phrasebook import phrasebook
from assistant.training.resume import rebuild
from assistant.training.scenario import Happening

CARD = "card"
USUAL_ATTEMPTS = 3
_NAME = "drill"
_ANSWERS = ("answer", "correction")


class Truth(NamedTuple):
    """One thing that the drill's caller will hold to, as the supervisor sees it."""

    id: str
    label: str
    shown: str
    corrected: bool
    choices: Mapping[str, str]  # empty where the answer is typed


class DrillDraft:
    """The call's answers are the truth, apart from those that a reviewer has corrected."""

    def __init__(self, desk: Desk, call: Opened, given: Agency) -> None:
        self._desk, self._call = desk, call
        if call.alteration or call.row.status != "closed":
            raise EmdError("A drill is made from a call that has ended and that verifies.")
        if call.row.agency != given.id and call.row.agency not in agency_files(given.deck):
            raise EmdError(f"A drill needs the call's agency. Put its file in {user_folder() / 'agencies'}.")
        self.agency = given if call.row.agency == given.id else load_agency(call.row.agency)
        self._questions = phrasebook(self.agency.deck).questions
        self._corrections = {
            str(review.data["question"]): str(review.data.get("answer"))
            for review in call.record.reviews
            if review.kind == "comment"
            and "question" in review.data
            and not is_self_review(review, call.row.dispatcher)
        }
        with well_formed():
            self.exercise = self._played(self._corrections)

    @property
    def deviations(self) -> list[str]:
        standing = self._call.score.standing if self._call.score else []
        return list(dict.fromkeys(deviation_key(item.rule, item.section) for item in standing))

    @property
    def outcome(self) -> str:
        sent, was = self.exercise.key.sent[-1], self._call.row.code
        if not sent or not sent["code"]:
            return "The drill has no code yet. Correct the card, or an answer that is unknown."
        changed = f" The call was coded {was}." if was and was != sent["code"] else ""
        return f"The drill's right code is {sent['code']} {sent['descriptor']}.{changed}"

    def truths(self) -> list[Truth]:
        """Every question that the drill comes to, which after a correction may be more than the call did."""
        found = {}
        for event in self.exercise.key.events:
            if event.type == "changed":
                break
            if event.type == "answer" and event.data["section"] in ("entry", "key"):
                found[event.data["id"]] = event.data["shown"]
        state = CallState.rebuild(_before_change(self.exercise.key.events))
        found |= {
            id: said.shown for id, said in state.said.items() if id not in found and id in self.exercise.scenario.truth
        }
        return [
            Truth(id, question.label, shown, id in self._corrections, self._choices(question))
            for id, shown in found.items()
            if (question := self._questions.get(id)) and (question.kind != "text" or id == CARD)
        ]

    def _choices(self, question: Question) -> dict[str, str]:
        if question.id == CARD:
            return {
                str(number): f"{number} {self.agency.deck.card(number).name}"
                for number in self.agency.rules.local.available
            }
        if question.kind not in ("choice", "heard"):
            return {}
        return {id: fill(label, Voice()) for id, label in question.choices.items()} | {UNKNOWN: "Unknown"}

    def correct(self, author: str, id: str, typed: str) -> None:
        """The correction is added to the call's review."""
        if self._call.is_own(author):
            raise EmdError("This is your own call. A correction has to come from another reviewer.")
        if id not in self._questions:
            raise not_known("question", id, self._questions)
        question = self._questions[id]
        if choices := self._choices(question):
            if typed not in choices:
                raise not_known(f"answer to '{id}':", typed, choices)
            answer, shown = typed, choices[typed]
        else:
            now = local(self._call.row.started, self._desk.zone)
            value, shown = read_answer(for_question(question, "key", Voice()), typed, now)
            answer = as_typed(question, value)
        exercise = self._played(self._corrections | {id: answer})
        asked = [event.seq for event in self._call.record.events if event.type in _ANSWERS and event.fields["id"] == id]
        words = f"{question.label} should have been: {shown}."
        self._desk.correct(self._call.row.call, author, asked[-1] if asked else 1, id, answer, words)
        self._corrections[id], self.exercise = answer, exercise

    def assign(self, to_everyone: bool, name: str = "", due: str = "") -> Assignment:
        if not self.exercise.code:
            raise EmdError(self.outcome)
        if not to_everyone and not self._call.row.dispatcher.strip():
            raise EmdError("This call has no dispatcher's name, so its drill can only go to everyone.")
        written = self.exercise.scenario.model_dump(
            exclude_defaults=True, exclude={"where": True, "during": {"__all__": {"where"}}}
        )
        mode = "training" if self._call.row.mode == "training" else "instructor"
        fields = {"name": name or self.usual_name, "to": [] if to_everyone else [self._call.row.dispatcher], "due": due}
        more = {"attempts": USUAL_ATTEMPTS, "drill": {"deviations": self.deviations, "mode": mode}}
        work = {"scenarios": [_NAME], "own_scenarios": {_NAME: written}}
        assignment = new_assignment(self._desk.store, self.agency, {**fields, **more, **work})
        set_assignment(self._desk.store, assignment)
        return assignment

    @property
    def usual_name(self) -> str:
        """It gives nothing away about the call."""
        taken, day = {known.assignment.name for known in known_assignments(self._desk.store)}, self._desk.today()
        names = (f"Drill of {day}{f' ({number})' * (number > 1)}" for number in count(1))
        return next(name for name in names if name not in taken)

    # The scenario.

    def _played(self, corrections: Mapping[str, str]) -> Exercise:
        """The fullest scenario that can be taken perfectly: what happened later is left out if it no longer fits."""
        card, truth, settings, during = self._as_recorded()
        chosen = corrections.get(CARD, card)
        if chosen is None or not chosen.isdecimal():
            chosen = str(self.agency.deck.entry.default_card)
        truth |= {id: answer for id, answer in corrections.items() if id in self._questions and id != CARD}
        answers = {id: text for id, text in truth.items() if id in self._questions}
        problem = ""
        for facts, later in ((truth, during), (answers, during), (answers, ())):
            try:
                exercise = self._prepared(
                    int(chosen), facts, {"settings": settings, "during": tuple(later)}, corrections
                )
                if not (exercise.code and (problem := "".join(fault.message for fault in islice(faults(exercise), 1)))):
                    return exercise
            except EmdError as error:
                problem = error.message
        raise EmdError(f"No drill can be made from these answers. {problem}")

    def _prepared(
        self, card: int, truth: Mapping[str, str], more: Mapping[str, Any], corrections: Mapping[str, str]
    ) -> Exercise:
        """Played once to learn its level, on which a caller's opening words depend, and again with those words."""
        code, seed = Code(card, Level.ALPHA, 0), digest(self._call.row.call)[:8]
        for _ in range(2):
            answers = {id: text for id, text in truth.items() if id in self._questions}
            scenario = scenario_around(self.agency, code._replace(card=card), answers, seed)
            steps = {id: text for id, text in truth.items() if id not in answers}
            scenario = scenario.model_copy(update={**more, "truth": {**scenario.truth, **steps}})
            exercise = prepare(_NAME, scenario, self.agency)
            code = read_code(exercise.code) if exercise.code else code
        stated = {"code": exercise.code or "", "title": f"From a reviewed call: {self.agency.deck.card(card).name}"}
        scenario = scenario.model_copy(update=stated | {"lesson": self._lesson(corrections)})
        return replace(exercise, scenario=scenario)

    def _lesson(self, corrections: Mapping[str, str]) -> str:
        """A reviewer's own words may name people, so they stay out."""
        labels = [self._questions[id].label.lower() for id in corrections if id in self._questions]
        found = [deviation_name(key).lower() for key in self.deviations]
        parts = [f"On the call that this comes from, the reviewer corrected: {'; '.join(labels)}."] * bool(labels)
        parts += [f"The review found: {'; '.join(found)}."] * bool(found)
        return " ".join(parts) or "A reviewer chose this call as one to learn from."

    def _as_recorded(self) -> tuple[str | None, dict[str, str], dict[str, str], Sequence[Happening]]:
        """The card, the answers, the settings, and what happened later. A simulated caller's truth outranks what the
        trainee entered."""
        events = self._call.record.events
        state = CallState.rebuild(_before_change(events))
        truth = dict(self._facts(_before_change(events), state))
        settings = {name: value for name, value in state.settings.items() if name in self.agency.rules.settings}
        card, during = state.facts.get(CARD), list(self._happenings(events))
        if events[0].type == "started" and self._call.row.mode == "training":
            with suppress(EmdError):
                original = rebuild(events[0].data, self.agency)
                played = _before_change(original.key.events)
                truth = dict(self._facts(played, CallState.rebuild(played)))
                return (
                    str(original.scenario.card),
                    truth,
                    dict(original.scenario.settings),
                    list(self._happenings(original.key.events)),
                )
            meant = {
                e.data["id"]: e.data["means"]
                for e in _before_change(events)
                if e.type == "caller" and "means" in e.data
            }
            truth |= {id: as_typed(self._questions[id], value) for id, value in meant.items() if self._is_kept(id)}
            card = next((event.data["card"] for event in events if event.type == "truth"), card)
        return None if card is None else str(card), truth, settings, during

    def _is_kept(self, id: str) -> bool:
        return id in self._questions and id != CARD and self._questions[id].kind != "text"

    def _facts(self, events: Sequence[Event], state: CallState) -> Iterator[tuple[str, str]]:
        """What was asked or heard, and how each instruction first turned out. What was inferred will be again."""
        steps = self.agency.rules.local.steps
        heard = {
            id
            for event in events
            if event.type == "update" and event.data["why"] == "heard"
            for id in event.data["facts"]
        }
        for id, value in state.facts.items():
            if self._is_kept(id) and (state.said[id].asked or id in heard or self._questions[id].kind == "heard"):
                with suppress(EmdError):  # the card has changed since
                    yield id, read_fact(self._questions[id], as_typed(self._questions[id], value)).typed
        for event in reversed(events):
            if event.type == "answer" and (id := event.data["id"]) in steps:
                choice = steps[id][1].choices.get(str(event.data["value"]))
                if choice and choice.next != ARRIVED:
                    yield id, str(event.data["value"])

    def _happenings(self, events: Sequence[Event]) -> Iterator[Happening]:
        rules, changes = self.agency.rules, self.agency.deck.care.changes
        for event in events:
            if (
                event.type == "answer"
                and event.data["id"] == CHANGE
                and (change := str(event.data["value"])) in changes
            ):
                yield Happening(change=change, says=self._says_of(change, CallState.rebuild(_before_change(events))))
            elif event.type == "ruling" and event.data["source"] != "dispatcher":
                action, source = event.data["action"], event.data["source"]
                if action in rules.defaults.actions and source in rules.defaults.sources:
                    asked = rules.request_facts
                    facts = {
                        id: as_typed(asked[id], value)
                        for id, value in event.data["facts"].items()
                        if id in asked and asked[id].kind != "text"
                    }
                    says = f"({rules.defaults.sources[source]}.) {rules.defaults.actions[action]}."
                    yield Happening(
                        request=action, source=source, facts=facts, allowed=event.data["allowed"], says=says
                    )

    def _says_of(self, change: str, state: CallState) -> str:
        voice = voice_of(self.agency.rules.local, state.facts)
        phrases = phrasebook(self.agency.deck).callers.phrases.get(f"changed_{change}")
        if phrases and not voice.caller_is_patient:
            return fill(phrases[0], voice)
        return f"(Someone else comes on the line. {self.agency.deck.care.changes[change].label}.)"


def _before_change(events: Sequence[Event]) -> Sequence[Event]:
    """Up to where the patient first changed."""
    return next((events[:place] for place, event in enumerate(events) if event.type == "changed"), events)
