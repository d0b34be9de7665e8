"""From a reviewed call to a drill.

Nothing that anyone typed is copied. The scenario is built from ids, numbers and the protocol's own words, and its
caller, address and opening are made up.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count, product
from typing import NamedTuple

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.call.prompts import for_question
from assistant.call.reading import read_answer
from assistant.call.state import CallState
from assistant.classroom.assignment import Assignment
from assistant.classroom.call_facts import CARD, before_change, call_facts
from assistant.classroom.setting import known_assignments, new_assignment, set_assignment
from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError, not_known
from assistant.home import user_folder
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
from assistant.training.patient import as_typed
from assistant.training.phrasebook import phrasebook
from assistant.training.scenario import Happening, Scenario
from assistant.training.wordings import in_own_words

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
            self._facts = call_facts(call.record.events, self.agency)
            self.exercise = self._played(self._corrections)

    @property
    def deviations(self) -> list[str]:
        standing = self._call.score.standing if self._call.score else []
        return list(dict.fromkeys(deviation_key(item.rule, item.section) for item in standing))

    @property
    def _due_code(self) -> str | None:
        """A simulated caller's right code, or else the one that was sent."""
        triage = self._call.score.triage if self._call.score else None
        return triage.right_code if triage else self._call.row.code

    @property
    def outcome(self) -> str:
        sent, was = self.exercise.key.sent[-1], self._call.row.code
        if not sent or not sent["code"]:
            return "The drill has no code yet. Correct the card, or an answer that is unknown."
        changed = f" The call was coded {was}." if was and was != sent["code"] else ""
        if (due := self._due_code) and read_code(sent["code"]).level < read_code(due).level:
            changed = f" That is LOWER than the call's {due}, so check the answers before you assign it."
        return f"The drill's right code is {sent['code']} {sent['descriptor']}.{changed}"

    def truths(self) -> list[Truth]:
        """Every question that the drill comes to, which after a correction may be more than the call did."""
        found = {}
        for event in self.exercise.key.events:
            if event.type == "changed":
                break
            if event.type == "answer" and event.data["section"] in ("entry", "key"):
                found[event.data["id"]] = event.data["shown"]
        state = CallState.rebuild(before_change(self.exercise.key.events))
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
        """Of the scenarios that can be taken perfectly, the first whose code is as high as the call's.

        An instruction that came round again may have turned out two ways, and what happened later may no longer fit
        after a correction, so there are several to try.
        """
        facts, sound, problem = self._facts, list[Exercise](), ""
        card = int(corrections.get(CARD) or facts.card or self.agency.deck.entry.default_card)
        answers = facts.answers | {id: text for id, text in corrections.items() if id in self._questions and id != CARD}
        least = None if corrections or not self._due_code else read_code(self._due_code).level
        for during, steps in product((facts.during, ()), (facts.steps[::-1], facts.steps, [])):
            if sound and during != facts.during:
                break
            try:
                exercise = self._prepared(card, answers, dict(steps), during, self._lesson(corrections))
                if not exercise.code:
                    return exercise
                problem = next((fault.message for fault in faults(exercise)), "")
            except EmdError as error:
                problem = error.message
                continue
            if not problem and (least is None or read_code(exercise.code).level >= least):
                return exercise
            sound += [exercise] * (not problem)
        if not sound:
            raise EmdError(f"No drill can be made from these answers. {problem}")
        return sound[0]

    def _prepared(
        self, card: int, answers: Mapping[str, str], steps: Mapping[str, str], during: Sequence[Happening], lesson: str
    ) -> Exercise:
        """Played once to learn its level, on which a caller's opening words depend, and again with those words."""
        code, seed = Code(card, Level.ALPHA, 0), digest(self._call.row.call)[:8]
        phrases = phrasebook(self.agency.deck).callers.phrases
        signals = {id: phrases[f"heard_{id}"][0] for id in answers if answers[id] == "yes" and f"heard_{id}" in phrases}
        others = {id: text for id, text in answers.items() if id not in signals}
        for _ in range(2):
            scenario = scenario_around(self.agency, code._replace(card=card), others, seed)
            more = {"truth": {**scenario.truth, **steps}, "settings": self._facts.settings, "during": tuple(during)}
            opening = self._with_signals(scenario, signals)
            exercise = prepare(_NAME, scenario.model_copy(update=more | {"opening": opening}), self.agency)
            code = read_code(exercise.code) if exercise.code else code
        title = f"From a reviewed call: {self.agency.deck.card(card).name}"
        stated = {"code": exercise.code or "", "title": title, "lesson": lesson}
        return replace(exercise, scenario=exercise.scenario.model_copy(update=stated))

    def _with_signals(self, scenario: Scenario, signals: Mapping[str, str]) -> str:
        """The opening, with a sentence for each danger or sign that was heard in the call and is not yet in it."""
        opening, voice = scenario.opening, Voice(scenario.truth["party"] == "first", sex=scenario.truth["sex"])
        for id, sentence in signals.items():
            if all(heard.id != id for heard in self.agency.deck.listener.hear(opening)):
                opening += f" {in_own_words(sentence, voice)}"
        return opening

    def _lesson(self, corrections: Mapping[str, str]) -> str:
        """A reviewer's own words may name people, so they stay out."""
        labels = [self._questions[id].label.lower() for id in corrections if id in self._questions]
        found = [deviation_name(key).lower() for key in self.deviations]
        parts = [f"On the call that this comes from, the reviewer corrected: {'; '.join(labels)}."] * bool(labels)
        parts += [f"The review found: {'; '.join(found)}."] * bool(found)
        return " ".join(parts) or "A reviewer chose this call as one to learn from."
