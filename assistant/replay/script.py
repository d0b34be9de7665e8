"""The format of a replay script (see docs/scripts.md)."""

from collections.abc import Mapping
from datetime import UTC, datetime, time
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator

from assistant.call.inputs import Input, read_input
from assistant.errors import EmdError
from assistant.files.model import FileModel, Id, Ids, LowerKeys, listed, load, validate
from assistant.files.yaml import where_of

Texts = Annotated[tuple[str, ...], BeforeValidator(listed, json_schema_input_type=str | list[str])]
Answers = Annotated[dict[str, Texts], LowerKeys]
Facts = Annotated[dict[str, str], LowerKeys]

DISPATCH, ANSWERED = "dispatch", "answered"  # besides a prompt's id, where `until` can stop


class Expect(FileModel):
    """Only what is given is compared."""

    code: str | None = None
    so_far: str | None = None
    sent: bool | None = None
    sent_at: float | None = None
    card: int | None = None
    units: Texts | None = None
    summary: str | None = None
    basis: Id | None = None
    citation: str | None = None
    because: str | None = None
    orders: Texts | None = None
    prompt: Id | None = None
    says: str | None = None
    said: Texts | None = None
    not_said: Texts | None = None
    in_order: Texts | None = None
    said_by: dict[str, int] | None = None
    asked: Ids | None = None
    not_asked: Ids | None = None
    heard: Facts | None = None
    phase: Id | None = None
    red_flag: Id | None = None
    alerts: Texts | None = None
    rules: Ids | None = None
    no_rules: Ids | None = None
    allowed: bool | None = None
    reason: str | None = None
    flagged: bool | None = None
    refused: str | None = None
    closed: bool | None = None


class ScriptFile(FileModel):
    title: str = ""
    agency: str = ""
    clock: time = time(12)
    listen: bool = False
    exact: bool = False  # an ordered script passes over no prompt for being new
    answers: Answers | None = None  # with `until`, a first step
    until: Id = ""
    steps: tuple[Any, ...] = ()
    expect: Expect | None = None


class _Unordered(FileModel):
    answers: Answers | None = None
    heard: Facts | None = None


class ScriptStep(NamedTuple):
    number: int
    where: str
    prompt: str  # the prompt that this answers, or waits for; empty for whichever is open
    input: Input | None
    expect: Expect | None
    answers: Mapping[str, tuple[str, ...]] | None = None  # by id; the call is played on as far as `prompt`
    heard: Mapping[str, str] | None = None


class ReplayScript(NamedTuple):
    path: Path
    title: str
    agency: str
    started: datetime
    steps: list[ScriptStep]
    listen: bool
    exact: bool


def load_script(path: Path) -> ReplayScript:
    file = load(ScriptFile, path)
    if file.answers is None and (file.until or not file.steps):
        raise EmdError("'until' goes with 'answers'." if file.until else "Give 'answers' or 'steps'.", file.where)
    steps = [] if file.answers is None else [ScriptStep(1, file.where, file.until, None, None, file.answers)]
    for number, raw in enumerate(file.steps, len(steps) + 1):
        steps += _steps(number, raw, file.where)
    if file.expect:
        steps.append(ScriptStep(0, file.expect.where, "", None, file.expect))
    if not any(step.expect and step.expect.model_fields_set - {"where"} for step in steps):
        raise EmdError("The script expects nothing, so it could not fail. Add 'expect'.", file.where)
    started = datetime.combine(datetime(2026, 1, 15), file.clock, UTC)
    return ReplayScript(path, file.title or path.stem, file.agency, started, steps, file.listen, file.exact)


def _steps(number: int, raw: Any, where: str) -> list[ScriptStep]:
    """A written step is an input, or any number of `prompt: answer` pairs; then what to expect."""
    where = where_of(raw, where)
    if not isinstance(raw, dict) or not raw:
        raise EmdError("A step is 'question: answer', or has 'answers', 'do', 'answer', 'until' or 'expect'.", where)
    fields = {key.lower(): value for key, value in raw.items()}
    for key, value in fields.items():
        if value is None:
            raise EmdError(f"'{key}' needs a value.", where)
    expect = validate(Expect, fields.pop("expect"), where) if "expect" in fields else None
    until = fields.pop("until", None)
    if "answers" in fields or "heard" in fields:
        step = validate(_Unordered, fields, where)
        if step.heard and (step.answers is not None or until):
            raise EmdError("'heard' is a step of its own.", where)
        return [ScriptStep(number, where, str(until or "").lower(), None, expect, step.answers, step.heard)]
    try:
        if "do" in fields or "answer" in fields:
            inputs: list[tuple[str, Input | None]] = [("", read_input(fields))]
        else:
            at = fields.pop("at", None)
            inputs = [(id, read_input({"answer": value, "at": at})) for id, value in fields.items()]
            inputs = inputs or ([("", read_input({"do": "wait", "at": at}))] if at else [])
    except EmdError as error:
        raise EmdError(error.message, where) from None
    inputs += [(str(until).lower(), None)] if until else []
    inputs = inputs or [("", None)]
    last = len(inputs) - 1
    return [ScriptStep(number, where, id, given, expect if i == last else None) for i, (id, given) in enumerate(inputs)]
