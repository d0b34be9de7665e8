"""Runs a replay script on a scripted clock."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from assistant.agency.load import Agency, load_agency
from assistant.call.clock import Clock
from assistant.call.coaching import DONE
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.inputs import answer
from assistant.errors import EmdError
from assistant.replay.expectations import differences
from assistant.replay.script import ReplayScript, ScriptStep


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
    call = Call(agency, Clock(script.started), mode="scripted", context={"script": script.path.name})
    latest: Sequence[Event] = ()
    for step in script.steps:
        problem = _reach(call, step)
        if step.input and not problem:
            latest = call.take(step.input)
            if latest and latest[-1].type == "refused" and not (step.expect and step.expect.refused):
                problem = f"the input was refused: {latest[-1].fields['message']}"
        if step.expect and not problem:
            problem = "; ".join(differences(step.expect, call, latest))
        if problem:
            return Outcome(call, f"{step.where}: {f'step {step.number}' if step.number else 'at the end'}: {problem}")
    return Outcome(call, None)


def _reach(call: Call, step: ScriptStep) -> str:
    """Instructions that need only 'done' are passed on the way to the prompt that a step names."""
    if call.closed:
        return "the call is already closed" if step.input or step.prompt else ""
    passed = set()
    while step.prompt and call.prompt.id != step.prompt:
        prompt = call.prompt
        if prompt.choices != DONE or prompt.id in passed:
            choices = f" ({', '.join(id for id, _ in prompt.choices[:9])})" if prompt.choices else ""
            return f'expected prompt {step.prompt}, got {prompt.id}{choices}: "{prompt.text}"'
        passed.add(prompt.id)
        call.take(answer("done"))
    return ""
