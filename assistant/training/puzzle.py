"""When the dispatcher's words show the caller that an answer was entered wrongly."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

from assistant.call.state import CallState
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import Condition, Value
from assistant.protocol.models import UNKNOWN
from assistant.training.patient import Fact, Patient
from assistant.training.phrasebook import phrasebook
from assistant.training.turn import Turn

_PRONOUNS = {
    "male": re.compile(r"\b(he|him|his|himself)\b", re.IGNORECASE),
    "female": re.compile(r"\b(she|her|herself)\b", re.IGNORECASE),
}
_YOU = re.compile(r"\byour?\b", re.IGNORECASE)


class Puzzle(NamedTuple):
    about: str  # the id of the wrong entry
    unanswerable: bool = False  # the words take for granted something that is not so
    reminder: bool = False  # nothing has shown it, but the caller comes back to it


class Puzzles:
    """Each wrong entry puzzles the caller once, and again at any question that it makes senseless."""

    def __init__(
        self,
        local: LocalDeck,
        state: CallState,
        patient: Patient,
        believed: Callable[[str], Fact],
        usual: Collection[str],
    ) -> None:
        """`usual` are the prompts of the call when it is taken perfectly."""
        self._local, self._state, self._patient, self._believed, self._usual = local, state, patient, believed, usual
        self._book = phrasebook(local.deck)
        self._raised: set[tuple[str, Value]] = set()

    def at(self, turn: Turn, misread: Collection[str], telling: bool) -> Puzzle | None:
        """`telling` when the true reply would itself show what is wrong, as a check of the breathing does."""
        entered, wrong = self._state.facts, self._wrong(misread)
        for puzzle in self._puzzles(turn, wrong, misread, telling) if wrong and turn.aloud else ():
            if puzzle.unanswerable or (puzzle.about, entered[puzzle.about]) not in self._raised:
                self._raised.add((puzzle.about, entered[puzzle.about]))
                return puzzle
        return None

    def _wrong(self, misread: Collection[str]) -> dict[str, Value]:
        """The true value of each answer that stands wrong, or that the patient's change has overtaken."""
        entered, questions = self._state.facts, self._book.questions
        ids = [id for id in (*self._book.story.vital, *misread) if id in entered and id in self._patient.facts]
        true = {id: self._believed(id).value for id in ids if id != "card" and questions[id].kind != "text"}
        return {id: value for id, value in true.items() if value != entered[id]}

    def _puzzles(
        self, turn: Turn, wrong: Mapping[str, Value], misread: Collection[str], telling: bool
    ) -> Iterator[Puzzle]:
        entered, vital = self._state.facts, [id for id in self._book.story.vital if id in wrong]
        if turn.id in wrong or turn.kind == "text":
            return
        true, asleep = {**entered, **wrong}, vital[:1] if vital and self._patient.is_out else []
        for premise in self._premises(turn):
            if premise.holds(entered) and not premise.holds(true):
                ids = [id for id in wrong if id in premise.questions]
                about = next((id for id in ids if not premise.holds({**entered, id: wrong[id]})), ids[0])
                senseless = not telling or (about in asleep and entered[about] != UNKNOWN and about == "conscious")
                yield Puzzle(about, unanswerable=bool(turn.question) and senseless)
        if "conscious" in asleep and turn.section != "entry" and turn.id not in self._usual and not telling:
            yield Puzzle("conscious", unanswerable=turn.section != "open")
        if (pronouns := _PRONOUNS.get(str(entered.get("sex")))) and "sex" in wrong and pronouns.search(turn.text):
            yield Puzzle("sex")
        if "party" in wrong and "first" in (entered["party"], wrong["party"]):
            spoken_to = entered["party"] == "first" and _YOU.search(turn.text)
            if spoken_to or any(pronouns.search(turn.text) for pronouns in _PRONOUNS.values()):
                yield Puzzle("party")
        if turn.section != "entry":
            yield from map(Puzzle, vital)
        if turn.section in ("instruction", "open") and not (turn.step and turn.only_done):  # never amid hands-on steps
            yield from (Puzzle(id, reminder=True) for id in wrong if id in misread)

    def _premises(self, turn: Turn) -> Iterator[Condition]:
        """What has to hold for this prompt to come up."""
        local = self._local
        card = self._state.card or local.deck.entry.default_card
        machine = local.machine(card)
        if turn.id in machine.questions:
            yield machine.scope.gate(machine.questions[turn.id])
        elif turn.question and turn.id in local.deck.shared:
            yield local.common.gate(turn.question)
        elif turn.section == "instruction":
            key = turn.id.partition(".")[0]
            yield from (entry.when for entries in local.entries(card).values() for entry in entries if entry.key == key)
