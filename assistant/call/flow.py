"""What each phase of a call has to put in front of the dispatcher. The state machine decides whose turn it is."""

from collections.abc import Mapping

from assistant.call.asking import ask, find_question, voice_of
from assistant.call.coaching import Coach, Move, responders_arrived
from assistant.call.coding import Coding
from assistant.call.prompts import Prompt
from assistant.call.state import CallState
from assistant.codes import Level
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import Value
from assistant.protocol.machine import CARE, SAFETY
from assistant.protocol.models import UNKNOWN, Instruction, Question
from assistant.protocol.wording import fill, speak

CHANGE, HOLDING = "change", "holding"
HOLDING_CHOICES = (
    ("stay", "Stay on the line"),
    ("changed", "The patient has changed"),
    ("arrived", "Responders are with the patient: close the call"),
    ("completed", "The caller can manage: close the call"),
)

Found = Prompt | Question | Move | None


def in_case_entry(coding: Coding) -> bool:
    """An Echo cuts case entry short."""
    return coding.entry_left is not None and (coding.code is None or coding.code.level is not Level.ECHO)


class Agenda:
    """Made afresh whenever what is known changes. Each public method finds one kind of thing that may be due."""

    def __init__(self, local: LocalDeck, state: CallState, coding: Coding, facts: Mapping[str, Value]) -> None:
        self.local, self.state, self.coding = local, state, coding
        self.voice, self.in_entry = voice_of(local, state.facts), in_case_entry(coding)
        known = {"going": state.going, "units_wait": "yes" if state.holding or facts.get("staging") == "yes" else "no"}
        self.facts = {question.id: UNKNOWN for question in coding.put_off} | {**facts, **known}
        self._coach = Coach(local, coding.cards, state, self.facts, self.voice)
        # A call that does not listen keeps case entry's order, so that nothing comes between its questions.
        self._keeps_order = self.in_entry and not (state.listening and "card" in state.facts)

    @property
    def _may_speak(self) -> bool:
        return not self._keeps_order or bool(self.state.focus)

    def change_menu(self) -> Found:
        if not self.state.changing:
            return None
        choices = tuple((id, fill(change.label, self.voice)) for id, change in self.local.deck.care.changes.items())
        return Prompt(CHANGE, "choice", "How has the patient changed?", "Patient changed", "open", choices, aloud=False)

    def reopened_in_entry(self) -> Found:
        question = self.reopened()
        return question if any(item is question for item in self.local.deck.entry.questions) else None

    def reopened(self) -> Question | None:
        return find_question(self.local, self.coding, self.state.reopened[0]) if self.state.reopened else None

    def warning(self) -> Found:
        return (self._coach.lapsed() or self._instruction("safety")) if self._may_speak else None

    def tool(self) -> Found:
        return self._coach.focused()

    def first_aid_at_once(self) -> Found:
        return self._instruction("first")

    def early_question(self) -> Found:
        """One that the complaint makes too pressing to wait for the rest of case entry."""
        coding, facts = self.coding, self.state.facts
        if self.in_entry and "card" in facts and (coding.put_off or "party" in facts):
            for question, when in coding.machine.early:
                if question.id not in facts and when.holds(facts):
                    return question
        return None

    def entry_question(self) -> Found:
        return self.coding.entry_left if self.in_entry else None

    def arrival(self) -> Found:
        if not responders_arrived(self.state):
            return None
        text = "Responders are with the patient. The call stays open for requests until you close it."
        return Prompt(HOLDING, "choice", text, "Call open", "open", HOLDING_CHOICES, aloud=False)

    def safety_question(self) -> Found:
        """A shunt changes the card, not the scene: an earlier card's safety questions still apply."""
        coding, facts = self.coding, self.state.facts
        for number in coding.cards[:-1]:
            machine = self.local.machine(number)
            for question in machine.questions.values():
                if question.safety and question.id not in facts and machine.scope.gate(question).holds(self.facts):
                    return question
        return coding.question if coding.reason == SAFETY and not coding.entry_left else None

    def pressing_question(self) -> Found:
        """One that could send more, or that the care turns on."""
        coding, sent = self.coding, self.state.code
        stake = coding.step.at_stake
        raising = not coding.settled if stake is None else sent is None or stake > sent.level
        pressing = raising or coding.reason == CARE
        return coding.question if pressing and not coding.entry_left else None

    def resuscitation(self) -> Found:
        return self._instruction("reach") or self._instruction("arrest")

    def entry_before_care(self) -> Found:
        return next((question for question in self.coding.put_off if question.before_instructions), None)

    def life_saving_care(self) -> Found:
        return self._instruction("life")

    def rest_of_entry(self) -> Found:
        return self.coding.entry_left or next(iter(self.coding.put_off), None)

    def refining_question(self) -> Found:
        return None if self.coding.brief and self.coding.settled else self.coding.question

    def routine_instruction(self) -> Found:
        return None if self.coding.brief else self._instruction("routine")

    def holding_line(self) -> Found:
        text = self._first_line(self.local.deck.care.holding)
        return Prompt(HOLDING, "choice", text, "Call open", "open", HOLDING_CHOICES)

    def _instruction(self, priority: str) -> Found:
        return self._coach.next(priority) if self._may_speak and not responders_arrived(self.state) else None

    def _first_line(self, lines: tuple[Instruction, ...]) -> str:
        line = next((item for item in lines if self.local.condition(item.when, item.where).holds(self.facts)), None)
        return speak(line.say, line, self.voice) if line else ""

    def as_prompt(self, found: Prompt | Question) -> Prompt:
        """With whatever the caller has to hear first."""
        prompt = ask(self.local, found, self.facts, self.voice) if isinstance(found, Question) else found
        if not prompt.aloud:
            return prompt
        if lead := self._help_is_coming():
            return prompt if self._is_urgent(prompt) else prompt._replace(text=f"{lead} {prompt.text}", lead=lead)
        if cannot_wait := self._cannot_wait():
            return prompt._replace(text=f"{cannot_wait} {prompt.text}")
        return prompt

    def _is_urgent(self, prompt: Prompt) -> bool:
        """A warning, or the sentence that saves, has nothing in front of it."""
        entries = self._coach.entries if prompt.entry else {}
        return any(entry.key == prompt.entry for name in ("safety", "first") for entry in entries.get(name, ()))

    def _help_is_coming(self) -> str:
        """Said once, and again if an ambulance is added later."""
        going, told = self.facts["going"], self.state.reassured
        due = going != "nobody" and (told is None or (going == "ambulance" and not told))
        return self._first_line(self.local.deck.care.help_sent) if due else ""

    def _cannot_wait(self) -> str:
        """Where case entry keeps its order, the most urgent sentence leads the question that follows the card."""
        state = self.state
        if self._may_speak or not state.history or state.history[-1].id != "card":
            return ""
        found = self._coach.next("safety") or self._coach.next("first")
        return found.text if isinstance(found, Prompt) and len(found.choices) == 1 else ""
