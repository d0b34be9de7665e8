"""A recorded call, run again under another agency or an edited protocol."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from assistant.agency.load import Agency
from assistant.call.clock import Clock
from assistant.call.coaching import responders_arrived
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.flow import HOLDING
from assistant.call.inputs import Input
from assistant.call.state import CallState
from assistant.protocol.machine import CARE
from assistant.protocol.models import UNKNOWN, Question

_LEARNED = ("answer", "correction", "update", "withdrawn", "back", "changed", "override")


class Rerun(NamedTuple):
    sent: Mapping[str, Any] | None  # the last dispatch's data; None if nothing would have gone
    needs: Question | None  # a question that this call never answered and the code now turns on
    events: Sequence[Event]


def rerun(events: Sequence[Event], agency: Agency) -> Rerun:
    """The same answers, requests and timing. An answer that was never given is reported, not guessed."""
    original = CallState.rebuild(events)
    call = Call(agency, Clock(datetime.fromisoformat(events[0].time)), mode="scripted", listen=original.listening)
    closing = None
    for event in events:
        data = event.fields
        if event.type in _LEARNED:
            if data.get("why") not in ("rule", "setting") and "by" not in data and _still_valid(call, data):
                call.apply_recorded_event(event)
        elif event.type == "setting":
            call.take(Input("set", {data["name"]: data["value"]}, event.offset))
        elif event.type == "ruling":
            fields = {name: data[name] for name in ("action", "source", "level") if name in data}
            facts = {id: value if isinstance(value, str) else f"{value:g}" for id, value in data["facts"].items()}
            call.take(Input("request", fields | facts, event.offset))
        elif event.type == "closed":
            closing = Input("close", {"reason": data["reason"] or ""}, event.offset)
    needs = _needs(call, original, events)
    call.take(closing if closing and not needs else Input("wait", at=events[-1].offset))
    return Rerun(call.state.sent, needs, call.events)


def _still_valid(call: Call, data: Mapping[str, Any]) -> bool:
    """An edited card may no longer have the choice that was given."""
    if data.get("kind") != "choice" or data["section"] not in ("entry", "key") or data["value"] == UNKNOWN:
        return True
    if data["id"] == "card":
        return int(data["value"]) in call.local.available
    question = call.coding.machine.questions.get(data["id"])
    return question is None or data["value"] in question.choices


def _needs(call: Call, original: CallState, events: Sequence[Event]) -> Question | None:
    """A question that the original call left unanswered too, by ending early or going to CPR, is not a new need."""
    coding, question = call.coding, call.coding.question
    determined = original.determined
    if not determined or determined["why"] != "determinant":
        return None
    if coding.entry_left:
        return None if call.state.determined else coding.entry_left
    prompted = {event.fields["id"] for event in events if event.type == "prompt"}
    if question is None or question.id in prompted:
        return None
    differs = not coding.settled or str(coding.code) != determined["code"]
    asked_to_the_end = HOLDING in prompted and not coding.brief and not responders_arrived(original)
    would_be_asked = coding.reason == CARE or asked_to_the_end
    return question if differs or (would_be_asked and not question.always) else None
