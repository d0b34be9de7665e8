"""A recorded call as a replay script.

Nothing that was typed is copied. A step is built from ids, numbers and the protocol's own words.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from itertools import count, takewhile
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.call.coaching import DONE
from assistant.call.events import Event
from assistant.call.flow import HOLDING
from assistant.call.listening import is_signal
from assistant.call.state import CallState
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.home import user_folder
from assistant.protocol.deck import default_deck
from assistant.protocol.models import UNKNOWN
from assistant.records.record import well_formed
from assistant.replay.runner import run_script
from assistant.replay.script import load_script
from assistant.words.answers import read_age, read_duration

Step = dict[str, Any]

_STAND_INS = {"location": "12 Example St", "callback": "555-0142", "complaint": "needs an ambulance"}
_REPLACED = "replaced"
_HEADING = "# From a recorded call. The location, the callback number, the complaint and any notes are replaced.\n"


class Written(NamedTuple):
    path: Path
    failure: str | None  # of its first replay: the protocols have changed since the call


class _Input(NamedTuple):
    at: float
    step: Step
    passing: bool  # an instruction that needed only "done"


def write_script(events: Sequence[Event], folder: Path) -> Written:
    """To a new file, named after the code."""
    with well_formed():
        text, sent = script_text(events), CallState.rebuild(events).code
    for number in count(1):
        path = folder / f"call-{sent or 'no-code'}{f'-{number}' if number > 1 else ''}.yaml"
        try:
            with path.open("x", encoding="utf-8", newline="\n") as file:
                file.write(text)
            break
        except FileExistsError:
            continue
    return Written(path, run_script(load_script(path)).failure)


def script_text(events: Sequence[Event]) -> str:
    if (id := events[0].fields["agency"]) not in agency_files(default_deck()):
        folder = user_folder() / "agencies"
        raise EmdError(f"A script needs the call's agency, {id[:60]!r}. Put its file in {folder}.")
    agency = load_agency(id)
    sent = CallState.rebuild(events).sent
    code = str(read_code(sent["code"])) if sent and sent["code"] else "none"
    title = "A call with no code" if code == "none" else f"A call that was coded {code}"
    expect = {"code": code, "summary": sent["response"]["summary"]} if sent else {"sent": "no"}
    steps = _timed(list(_steps(events, agency))) or [{"do": "wait"}]
    listen = ["listen: yes"] if CallState.rebuild(events).listening else []
    lines = [f"title: {title}", f"agency: {agency.id}", *listen, "steps:", *(f"  - {_flow(step)}" for step in steps)]
    return _HEADING + "\n".join([*lines, f"expect: {_flow(expect)}", ""])


class _Dumper(yaml.BaseDumper, yaml.representer.SafeRepresenter):
    """Every value in a script is text, so `yes` and `12` need no quotes."""


def _flow(step: Mapping[str, Any]) -> str:
    return yaml.dump(step, Dumper=_Dumper, default_flow_style=True, sort_keys=False, width=10**6).strip()


def _steps(events: Sequence[Event], agency: Agency) -> Iterator[_Input]:
    """The inputs that led to the events."""
    last: Step = {}
    step: Step | None
    only_done = False  # of the open prompt
    settings: Step = {}  # of the `set` just made, which may have had several
    for place, event in enumerate(events):
        data, step = event.fields, None
        if event.type != "setting" and data.get("why") != "setting":
            settings = {}
        match event.type:
            case "prompt":
                only_done = [choice["id"] for choice in data.get("choices", ())] == [DONE[0][0]]
            case "answer" | "correction":
                given = _given(data)
                step = {data["id"]: given}
                if event.type == "correction":
                    step = {"do": "correct", "id": data["id"], "answer": given}
            case "heard" | "update" if heard := _heard(event, agency):
                step = {"heard": heard}
            case "struck":
                step = {"do": "strike", "id": data["id"]}
            case "back":
                step = {"do": "back"}
            case "override" if "by" not in data:
                step = {"do": "override", "level": data["level"]}
            case "note":
                step = {"do": "note", "text": _REPLACED}
            case "changed" if (events[place - 1].type, last) != ("answer", {HOLDING: "changed"}):
                step = {"do": "changed"}
            case "tool":
                step = {"do": "tool", "name": data["name"]}
            case "setting" if settings and data["name"] not in settings:
                settings[data["name"]] = data["value"]
            case "setting":
                step = settings = {"do": "set", data["name"]: data["value"]}
            case "ruling":
                step = _request(data, agency)
            case "dispatch" if data["why"] == "timeout":
                step = {"do": "wait"}
            case "closed" if last != {HOLDING: data["reason"]}:
                step = {"do": "close"} | ({"reason": data["reason"]} if data["reason"] else {})
        if step:
            last = step
            yield _Input(event.offset, step, only_done and event.type == "answer" and data["value"] != UNKNOWN)


def _timed(inputs: list[_Input]) -> list[Step]:
    """With `at` where time has passed. The runner passes instructions itself on its way to a named prompt."""
    steps, now = [], 0.0
    for place, (at, step, passing) in enumerate(inputs):
        if "heard" in step:
            steps.append(step)
            continue
        if passing:
            run = list(takewhile(lambda item: item.passing, inputs[place:]))
            names = [next(iter(item.step)) for item in inputs[place : place + len(run) + 1]]
            if len(set(names)) > len(run) and names[-1] not in ("do", "heard"):
                continue
        steps.append(step | ({"at": _plain(at)} if at > now else {}))
        now = at
    return steps


def _request(data: Mapping[str, Any], agency: Agency) -> Step:
    asked = agency.rules.request_facts
    facts = {id: _exact(asked[id].kind, value) for id, value in data["facts"].items() if id in asked}
    named = {name: data[name] for name in ("action", "source", "level") if name in data}
    return {"do": "request", **named, **facts, "expect": {"allowed": "yes" if data["allowed"] else "no"}}


def _given(data: Mapping[str, Any]) -> str:
    kind, value = data["kind"], data["value"]
    if value == UNKNOWN:
        return UNKNOWN
    if kind == "text":
        return _STAND_INS.get(data["id"], _REPLACED)
    if kind in ("age", "duration"):
        words = re.sub(r" \(.*", "", data["shown"])  # without the time of day
        try:
            if (read_age(words) if kind == "age" else read_duration(words, datetime.now(UTC)))[0] == value:
                return words
        except EmdError:
            pass
    return _exact(kind, value)


def _exact(kind: str, value: str | float) -> str:
    if isinstance(value, str):
        return value if kind in ("choice", "heard") or value == UNKNOWN else _REPLACED
    return _plain(value) + {"age": " years", "duration": " minutes"}.get(kind, "")


def _plain(number: float) -> str:
    return f"{number:.12f}".rstrip("0").rstrip(".") if round(number, 3) != number else f"{number:.12g}"


def _heard(event: Event, agency: Agency) -> Step:
    """What was taken from the caller's words, with none of the words."""
    if event.type == "heard":
        facts = event.data["facts"]
    elif event.type == "update" and event.data["why"] == "inferred":  # as the first release recorded signals
        facts = {id: fact for id, fact in event.data["facts"].items() if is_signal(agency.rules.local, id)}
    else:
        return {}
    questions = agency.rules.local.every_question
    return {id: _exact(questions[id].kind, fact["value"]) for id, fact in facts.items() if id in questions}
