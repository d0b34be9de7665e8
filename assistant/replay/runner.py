"""Runs a replay script on a scripted clock."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from assistant.agency.load import Agency, load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.events import Answered, Event, of_type
from assistant.call.flow import CHANGE, HOLDING
from assistant.call.inputs import Input, answer
from assistant.errors import EmdError, not_known
from assistant.files.yaml import where_of
from assistant.protocol.scope import Scope
from assistant.replay.expectations import differences
from assistant.replay.script import ANSWERED, DISPATCH, Expect, ReplayScript, ScriptStep
from assistant.replay.usual import is_newer, needs_only_done, usual_answer

_ABOUT_THE_LAST_ANSWER = ("back", "correct", "card", "strike", "note")
_STOPS = {DISPATCH: "a dispatch", ANSWERED: "each of the answers to be asked for"}
_ROUNDS = 20  # a newer prompt that keeps coming round is passed no more often than this


class Outcome(NamedTuple):
    call: Call
    failure: str | None  # names the file, the step, and expected against actual


def find_scripts(paths: Iterable[Path]) -> list[Path]:
    found = []
    for path in paths:
        inside = sorted(file for file in path.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))
        if path.is_dir() and not inside:
            raise EmdError("There is no script in this folder.", str(path))
        found += inside or [path]
    return found


def run_script(script: ReplayScript, agency: Agency | None = None) -> Outcome:
    """Stops at the first step that fails."""
    agency = agency or load_agency(script.agency, beside=script.path.parent)
    context = {"script": script.path.name}
    call = Call(agency, Clock(script.started), mode="scripted", context=context, listen=script.listen)
    player = _Player(script, call)
    for index, step in enumerate(script.steps):
        if problem := player.play(step, script.steps[index + 1 :]):
            return Outcome(call, f"{step.where}: {f'step {step.number}' if step.number else 'at the end'}: {problem}")
    return Outcome(call, None)


class _Player:
    """Each method returns what went wrong, or nothing."""

    def __init__(self, script: ReplayScript, call: Call) -> None:
        self.script, self.call = script, call
        self._latest: Sequence[Event] = ()  # the events of the last input
        self._answers: dict[str, list[str]] = {}  # by id, those still to give; the last is given again if need be
        self._unused: set[str] = set()
        self._by_id = False  # once a script has given `answers`, any prompt that it does not name gets one
        self._later: Sequence[ScriptStep] = ()
        self._given_early: list[ScriptStep] = []

    def play(self, step: ScriptStep, later: Sequence[ScriptStep]) -> str:
        self._later = later
        if self.call.closed and (step.input or step.prompt or step.answers or step.heard):
            return "the call is already closed"
        if step.heard:
            problem = self._hear(step.heard, step.where)
        elif step.answers is not None:
            problem = self._add_answers(step.answers, step.where) or self._play_on(step.prompt)
        elif step.prompt == DISPATCH:
            problem = self._play_on(DISPATCH)
        else:
            problem = self._give(step)
        return problem or (self._compare(step.expect) if step.expect else "")

    def _hear(self, heard: Mapping[str, str], where: str) -> str:
        questions = self.call.local.every_question
        scope = Scope(questions, {}, {}, gated=False)
        self._latest = self.call.take_as_heard({id: scope.value(id, text, where) for id, text in heard.items()})
        return ""

    def _add_answers(self, answers: Mapping[str, tuple[str, ...]], where: str) -> str:
        local = self.call.local
        for id in answers:
            if id not in local.every_question and id not in local.steps and id not in (CHANGE, HOLDING):
                known = {*local.every_question, *local.steps, CHANGE, HOLDING}
                raise not_known("question or step", id, known, where_of(id, where))
        self._answers |= {id: list(given) for id, given in answers.items()}
        self._unused, self._by_id = set(answers), True
        return ""

    def _play_on(self, until: str) -> str:
        """As far as `until`, or else to the end: the call holds, or a prompt comes round with nothing new to say."""
        call, passed = self.call, set[str]()
        while not call.closed and not self._has_reached(until):
            id = call.prompt.id
            if id in self._unused:
                passed.clear()
            elif id in passed or id in (HOLDING, CHANGE):
                break
            passed.add(id)
            if problem := self._answer_open_prompt():
                return problem
        if until and not self._has_reached(until):
            return f"expected {_STOPS.get(until, f'prompt {until}')}, got {self._open_prompt()}"
        return ""

    def _has_reached(self, until: str) -> bool:
        if until == DISPATCH:
            return self.call.state.determined is not None
        return not self._unused if until == ANSWERED else not self.call.closed and self.call.prompt.id == until

    def _answer_open_prompt(self) -> str:
        id, given = self.call.prompt.id, self._answers.get(self.call.prompt.id)
        if not given or len(given) == 1:
            self._unused.discard(id)
        text = usual_answer(self.call) if not given else given.pop(0) if len(given) > 1 else given[0]
        self._latest = self.call.take(answer(text))
        refusal = self._refusal()
        return f"the answer to {id} was refused: {refusal}" if refusal else ""

    def _give(self, step: ScriptStep) -> str:
        call, given = self.call, step.input
        if any(step is early for early in self._given_early):
            return ""
        if given and step.prompt and call.prompt.id != step.prompt and self._is_known(step.prompt, given):
            return ""
        if step.prompt and call.prompt.id != step.prompt and self._came_sooner(step):
            return ""
        if step.prompt:
            problem = self._play_on(step.prompt) if self._by_id else self._reach(step.prompt)
            if problem:
                return problem
        elif given and given.do not in _ABOUT_THE_LAST_ANSWER and not self._by_id:
            while self._may_pass() and (given.do == "answer" or call.prompt.section == "key"):
                self._answer_open_prompt()
        if given:
            self._latest = call.take(given)
            if (refusal := self._refusal()) and not (step.expect and step.expect.refused):
                return f"the input was refused: {refusal}"
        return ""

    def _is_known(self, id: str, given: Input) -> bool:
        """A later release may work out for itself what the script answers."""
        state = self.call.state
        unasked = id in state.said and not state.said[id].asked and not self.script.exact
        return unasked and state.facts[id] == given.fields.get("answer")

    def _came_sooner(self, step: ScriptStep) -> bool:
        """A later release may give a warning as soon as the complaint points to it, and not wait for the answers."""
        call = self.call
        warnings = call.local.entries_after(tuple(call.coding.cards))["safety"]
        given = (event.data for event in of_type(Answered, call.events) if event.data["id"] == step.prompt)
        return not self.script.exact and any(data.get("entry") == entry.key for data in given for entry in warnings)

    def _reach(self, prompt: str) -> str:
        """Instructions that need only 'done' are passed on the way to the prompt that a step names."""
        call, passed = self.call, set[str]()
        while call.prompt.id != prompt:
            if (moved := self._moved_up()) and moved.input:
                self._given_early.append(moved)
                self._latest = call.take(moved.input._replace(at=None))
                continue
            if call.prompt.id in passed or not (needs_only_done(call) or self._may_pass()):
                return f"expected prompt {prompt}, got {self._open_prompt()}"
            passed.add(call.prompt.id)
            self._answer_open_prompt()
        return ""

    def _moved_up(self) -> ScriptStep | None:
        """The later step that answers the open question, if the card has come to ask that sooner than it did."""
        call = self.call
        if self.script.exact or call.state.determined or call.prompt.section != "key" or not is_newer(call):
            return None
        waiting = (step for step in self._later if not any(step is early for early in self._given_early))
        return next((step for step in waiting if step.prompt == call.prompt.id), None)

    def _may_pass(self) -> bool:
        """An ordered script passes over a prompt that is newer than the first release, unless it names it."""
        call = self.call
        if self.script.exact or call.closed or self._refusal() or any(s.prompt == call.prompt.id for s in self._later):
            return False
        came_round = sum(event.data["id"] == call.prompt.id for event in of_type(Answered, call.events)) > _ROUNDS
        return is_newer(call) and not came_round

    def _compare(self, expect: Expect) -> str:
        """What is expected may lie just past a newer prompt."""
        latest = self._latest
        first = problem = "; ".join(differences(expect, self.call, latest))
        while problem and not self._by_id and self._may_pass():
            self._answer_open_prompt()
            problem = "; ".join(differences(expect, self.call, latest))
        return problem and first

    def _refusal(self) -> str:
        return next((event.data["message"] for event in self._latest if event.type == "refused"), "")

    def _open_prompt(self) -> str:
        prompt = self.call.prompt
        choices = f" ({', '.join(id for id, _ in prompt.choices[:9])})" if prompt.choices else ""
        return "a closed call" if self.call.closed else f'{prompt.id}{choices}: "{prompt.text}"'
