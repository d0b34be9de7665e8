"""A lesson's two calls: the model one, told in parts, and the guided one."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.call.engine import Call
from assistant.call.event_data import DispatchData
from assistant.call.events import Event
from assistant.errors import EmdError
from assistant.lessons.lesson import LessonCall, ModelCall
from assistant.lessons.policy import ruled, sent, source
from assistant.lessons.text import Block, Wording
from assistant.records.describe import describe
from assistant.session import Session
from assistant.training.exercise import Exercise, from_file, prepare
from assistant.training.scenario import scenario_files

AnyCall = TypeVar("AnyCall", bound=LessonCall)

# Besides prompts, the moments of a model call that a note can follow, by the type of event that marks each.
_MOMENT_OF = {
    "dispatch": "dispatch",
    "changed": "change",
    "ruling": "request",
    "correction": "correction",
    "setting": "setting",
    "heard": "heard",
    "struck": "misheard",
    "closed": "close",
}
# Which control does what a hint asks for.
_HOW = {
    "ask": "Then press Enter to hear the answer.",
    "instruction": "Then press Enter.",
    "read_back": "Then press Enter.",
    "again": "<Again>.",
    "mistake": "<Back> to mend it.",
    "follow_up": "<Say> to choose it.",
    "calming": "<Say> to choose the words.",
    "call_back": "<Say>.",
    "misheard": "<Strike>.",
    "setting": "<Set>.",
    "correction": "<Correct>.",
    "change": "<Change>.",
    "request": "<Request>.",
    "close": "<Close>.",
}


def for_agency(calls: Sequence[AnyCall], agency: Agency) -> AnyCall | None:
    return next((call for id in (agency.id, "") for call in calls if call.agency == id), None)


def exercise_for(call: LessonCall, agency: Agency) -> Exercise:
    """Always under the trainee's own agency, even if the scenario names another."""
    if call.story:
        return prepare("lesson", call.story, agency, call.seed or call.story.title)
    if not (path := scenario_files(agency.deck).get(call.scenario.lower())):
        raise EmdError(f"There is no scenario '{call.scenario}'. 'emd train --list' lists them.", call.where)
    try:
        return from_file(path, agency, call.seed or call.scenario, own_agency=False)
    except EmdError as error:
        raise EmdError(f"This scenario cannot be played under {agency.id}. {error}", call.where) from None


def exchanges(events: Sequence[Event]) -> Iterator[tuple[list[str], list[Block]]]:
    """The call, one prompt at a time: the names that a note on it may have, and what was said and done."""
    names: list[str] = []
    blocks: list[Block] = []
    for event in events:
        reading_back = event.type == "said" and event.data["kind"] == "read_back"
        asking = event.type == "said" and event.data["kind"] == "asked"
        if (asking or reading_back or (event.type == "answer" and event.data["id"] == "card")) and names:
            yield names, blocks
            names, blocks = [], []
        if event.type == "answer":
            names.append(event.data["id"])
        elif event.type == "said" and not asking:
            names.append("calming" if event.data["kind"] == "line" else event.data["kind"])
        elif event.type in _MOMENT_OF:
            names.append(_MOMENT_OF[event.type])
        blocks += _told(event)
    yield names, blocks


def _told(event: Event) -> list[Block]:
    if event.type == "said":
        return [Block("you", event.data["text"])]
    if event.type == "caller":
        return [Block("caller", event.data["text"])]
    if event.type == "answer" and event.data["value"] != "done" and event.data["id"] not in ("card", "complaint"):
        return [Block("entered", event.data["shown"])]
    if event.type == "dispatch":
        return _dispatched(event.data)
    if event.type == "rule":
        return [Block("event", event.data["text"]), source(event.data["basis"], event.data["citation"])]
    if event.type == "ruling":
        return [Block("event", ruled(event.data)), source(event.data["basis"], event.data["citation"])]
    if event.type == "heard":
        return [Block("heard", describe(event).removeprefix("Heard: "))]
    if event.type in ("card", "changed", "correction", "setting", "struck", "closed"):
        return [Block("event", describe(event))]
    return []


def _dispatched(data: DispatchData) -> list[Block]:
    return sent(data["code"] or "", data["descriptor"], Response.from_json(data["response"]))


def model_parts(model: ModelCall, events: Sequence[Event], wording: Wording) -> list[list[Block]]:
    """Each part ends in the instructor's note, and the last note ends the showing.

    What the program heard is shown only where a note remarks on it.
    """
    notes, parts, part, started = dict(model.notes), [], list[Block](), not model.start
    for names, blocks in exchanges(events):
        started = started or model.start in names
        if started:
            part += (block for block in blocks if block.kind != "heard" or "heard" in notes)
            if remarks := [wording.block("note", notes.pop(name), model.where) for name in names if name in notes]:
                parts.append(part + remarks)
                part = []
    parts = parts or [part]
    parts[0].insert(0, wording.block("text", model.intro, model.where))
    return parts


def tips(call: LessonCall, wording: Wording) -> Mapping[str, str]:
    return {
        name: wording.fill(f"{_HOW.get(name, '')} {call.notes.get(name, '')}", call.where).replace("**", "")
        for name in (*_HOW, *call.notes)
    }


def how_it_went(exercise: Exercise, session: Session) -> list[Block]:
    """A guided call is not scored, so this says only what was sent and whether it was right."""
    given, right = session.call.state.sent, exercise.key.sent[-1]
    blocks = [_verdict(exercise, session.call), *(_dispatched(given) if given else ())]
    if right and not _is_right(exercise, session.call):
        blocks += [
            Block("text", "With every answer entered as the caller meant it, this is sent:"),
            *_dispatched(right),
        ]
    marks = session.companion.marks if session.companion else {}
    questions = exercise.agency.rules.local.every_question
    if missed := [questions[id].label for id, fine in marks.items() if not fine and id in questions]:
        blocks.append(Block("wrong", f"These entries did not match what the caller said: {', '.join(missed)}."))
    return blocks


def _is_right(exercise: Exercise, call: Call) -> bool:
    codes = [key.sent[-1]["code"] for key in exercise.keys.values() if key.sent[-1]]
    return call.state.sent is not None and call.state.sent["code"] in codes


def _verdict(exercise: Exercise, call: Call) -> Block:
    if _is_right(exercise, call):
        return Block("right", "You reached the right code, and this is the help that you sent.")
    if call.state.sent:
        return Block("wrong", "The call ended on a different code from the right one. This is what you sent.")
    return Block("wrong", "The call ended with no help sent.")
