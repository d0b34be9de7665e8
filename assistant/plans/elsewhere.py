"""The same call under each other agency."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.agency.load import Agency, all_agencies
from assistant.agency.response import Response
from assistant.call.events import Event
from assistant.errors import EmdError
from assistant.plans.whatif import Sent, change_between
from assistant.records.describe import clock, describe
from assistant.records.record import well_formed
from assistant.replay.recorded import rerun

_VERDICTS = {"downgrade": "Less help", "upgrade": "More help", "changed": "Differs"}


class Outcome(NamedTuple):
    agency: str  # its name
    code: str | None
    response: Response | None  # None if nothing goes, or if it cannot be told
    verdict: str
    differs: bool
    remarks: list[str]


def elsewhere(events: Sequence[Event]) -> list[Outcome]:
    """The call as it was recorded, then under the others."""
    opening = events[0].fields
    with well_formed():
        sent = next((event.fields for event in reversed(events) if event.type == "dispatch"), None)
        name = str(opening.get("agency_name") or opening["agency"])
        own = Outcome(name, sent["code"] if sent else None, _response(sent), "As recorded", False, _remarks(events))
    others = sorted((item for item in all_agencies() if item.id != opening["agency"]), key=lambda item: item.name)
    return [own, *(_under(agency, events, sent) for agency in others)]


def _under(agency: Agency, events: Sequence[Event], before: Sent) -> Outcome:
    try:
        with well_formed():
            sent, needs, again = rerun(events, agency)
            change = change_between(before, sent)
    except EmdError as error:
        return Outcome(agency.name, None, None, "Cannot be told", True, [str(error)])
    code, response = sent["code"] if sent else None, _response(sent)
    if needs:
        remarks = [f'It needs an answer that this call never got: "{needs.label}".']
        remarks += [f"Until then: {code or 'no code'}, {response.summary}."] if response else []
        return Outcome(agency.name, None, None, "Needs another answer", True, remarks)
    refused = [f"Does not apply here: {event.fields['message']}" for event in again if event.type == "refused"]
    if change is None:
        return Outcome(agency.name, code, response, "The same", False, _remarks(again) + refused)
    remarks = [f"{change.why}.", *_remarks(again), *refused]
    return Outcome(agency.name, code, response, _VERDICTS[change.kind], True, remarks)


def _response(sent: Sent) -> Response | None:
    return Response.from_json(sent["response"]) if sent else None


def _remarks(events: Sequence[Event]) -> list[str]:
    """Rulings, a default that went before the determinant, and whether nothing went."""
    return ["Nothing is sent."] * all(event.type != "dispatch" for event in events) + [
        f"{clock(event.offset)} {describe(event)}"
        for event in events
        if event.type == "ruling" or (event.type == "dispatch" and event.data.get("why") == "timeout")
    ]
