"""Which instruction comes next, and where its script has got to."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.call.asking import ask
from assistant.call.prompts import Prompt
from assistant.call.state import CallState
from assistant.errors import EmdError
from assistant.protocol.local import ARRIVED, END, Entry, LocalDeck
from assistant.protocol.logic import Value
from assistant.protocol.models import Wording
from assistant.protocol.script_models import Step
from assistant.protocol.wording import Voice, fill, speak

DONE = (("done", "Done"),)


class Move(NamedTuple):
    """A script goes on by itself, or lapses (`place` is None) because it no longer applies."""

    entry: str
    place: str | None
    facts: Mapping[str, str] = {}
    where: str = ""


class Coach:
    """Made afresh whenever what is known changes. How far each script has got is read from the state."""

    def __init__(
        self, local: LocalDeck, cards: list[int], state: CallState, facts: Mapping[str, Value], voice: Voice
    ) -> None:
        self.local, self.state, self.facts, self.voice = local, state, facts, voice
        self._cards = tuple(cards)
        self._applying: dict[str, list[Entry]] = {}

    @property
    def entries(self) -> dict[str, list[Entry]]:
        return self.local.entries_after(self._cards)

    def _that_apply(self, priority: str) -> list[Entry]:
        if priority not in self._applying:
            self._applying[priority] = [entry for entry in self.entries[priority] if entry.when.holds(self.facts)]
        return self._applying[priority]

    def lapsed(self) -> Move | None:
        """A life-saving script whose cause has passed starts over if the cause returns.

        So does the warning of a danger that was ruled out.
        """
        if places := self.state.places:
            entries = self.entries
            for entry in (*entries["safety"], *entries["reach"], *entries["arrest"], *entries["life"]):
                if entry.key in places and entry.key != self.state.focus and not entry.when.holds(self.facts):
                    item = entry.instruction
                    if item.priority != "safety" or self.facts.get(item.warns) == "no":
                        return Move(entry.key, None)
        return None

    def focused(self) -> Prompt | Move | None:
        """The script that the dispatcher turned to. It gives way to an arrest that has just come to light."""
        key, places = self.state.focus, self.state.places
        if not key:
            return None
        if any(entry.key not in places for entry in self._that_apply("arrest")):
            return Move(key, None)
        return self._run(key, places.get(key, END))

    def next(self, priority: str) -> Prompt | Move | None:
        places = self.state.places
        for entry in self._that_apply(priority):
            place = places.get(entry.key)
            if place != END:
                if found := self._begin(entry, place):
                    return found
                if place and entry.instruction.warns:  # a warning that was cut short does not start up again later
                    return Move(entry.key, END)
        return None

    def _begin(self, entry: Entry, place: str | None) -> Prompt | Move | None:
        item, voice = entry.instruction, self.voice
        if item.script:
            return self._run(entry.key, place or self.local.first(item.script, item.where))
        label = "Scene safety" if item.priority == "safety" else "Instruction"
        text, hint = speak(item.say, item, voice), fill(item.hint, voice)
        return Prompt(entry.key, "choice", text, label, "instruction", DONE, hint=hint, entry=entry.key)

    def _run(self, key: str, place: str) -> Prompt | Move | None:
        """Pass over the steps that do not apply, or that ask what is known."""
        local, facts, voice = self.local, self.facts, self.voice
        for _ in range(len(local.steps) + 1):
            if place not in local.steps:
                return None
            script, step = local.steps[place]
            if not local.condition(step.when, step.where).holds(facts):
                place = local.following(script, step, "")
            elif step.ask and (step.again or step.ask not in self.state.facts):
                question = local.deck.shared[step.ask]
                prompt = ask(local, question, facts, voice)
                text = self._words(step)[0] if step.say else prompt.text
                return prompt._replace(text=text, entry=key, place=place)
            elif step.say and not step.ask:
                offered = tuple(
                    (id, fill(choice.label, voice))
                    for id, choice in step.choices.items()
                    if local.condition(choice.when, choice.where).holds(facts)
                )
                text, hint = self._words(step)
                prompt = Prompt(place, "choice", text, script.title, "instruction", offered or DONE, step.aloud, hint)
                return prompt._replace(tool=step.tool, mark=step.mark, entry=key, place=place)
            elif step.say:  # its words go with a question that has been answered
                place = local.following(script, step, "")
            elif step.set:
                return Move(key, local.following(script, step, step.next, step.where), step.set, step.where)
            else:
                place = local.following(script, step, step.next, step.where)
        raise EmdError("This script goes round without saying anything.", local.steps[place][1].where)

    def _words(self, step: Step) -> tuple[str, str]:
        """What to say, and the hint."""
        fitting = (item for item in step.instead if self.local.condition(item.when, item.where).holds(self.facts))
        words: Step | Wording = next(fitting, step)
        return speak(words.say, words, self.voice), fill(words.hint or step.hint, self.voice)


def after_answer(local: LocalDeck, prompt: Prompt, value: Value) -> Move:
    """Where an answer takes the script. 'Unknown' takes the step's safest way."""
    if not prompt.place:
        return Move(prompt.entry, END)
    script, step = local.steps[prompt.place]
    choice = step.choices.get(str(value)) or step.choices.get(step.if_unknown)
    target = (choice.next if choice else "") or step.next
    facts = {**step.set, **(choice.set if choice else {})}
    return Move(prompt.entry, local.following(script, step, target, step.where), facts, step.where)


def responders_arrived(state: CallState) -> bool:
    return ARRIVED in state.places.values()
