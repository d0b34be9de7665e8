"""Calls built by hand, for tests that need no engine."""

from datetime import UTC, datetime, timedelta

from assistant.call.events import stored_event
from assistant.records.record import Record
from assistant.records.times import stamp

START = datetime(2025, 3, 1, 12, tzinfo=UTC)
RESPONSE = {"units": [], "summary": "Ambulance, Priority 1", "basis": "assumed", "citation": "Merced 451.00"}


def call_id(number):
    return f"c{number:015x}"


def answer(name, text, **more):
    said = {"value": text, "shown": text, "typed": text}
    return {"id": name, "kind": "text", "label": name.title(), "section": "entry", **said, **more}


def sample(number=1, *, when=None, code="10-D-2", note="Dog in the yard", flag=False, closed=True, **started):
    """Eight events, or seven if it is not closed. Call `number` starts that many hours after START."""
    call = call_id(number)
    usual = {"call": call, "format": 1, "agency": "merced", "dispatcher": "Ana Example", "mode": "instructor"}
    sent = {"code": code, "descriptor": "Short of breath", "response": RESPONSE, "first": True}
    steps = [
        ("started", usual | started),
        ("prompt", {"id": "location", "kind": "text", "text": "Where is the emergency?"}),
        ("answer", answer("location", "12 Example St")),
        ("correction", answer("location", "21 Example St", was="12 Example St")),
        ("dispatch", sent),
        ("rule", {"text": "Law is told", "citation": "Merced IV", "basis": "policy", "flag": flag}),
        ("note", {"text": note}),
        ("closed", {"code": code, "response": RESPONSE, "reason": None, "shown": "", "early": False}),
    ]
    when = when or START + timedelta(hours=number)
    events = [
        stored_event(place + 1, stamp(when + timedelta(seconds=place * 10)), place * 10.0, kind, data)
        for place, (kind, data) in enumerate(steps if closed else steps[:-1])
    ]
    return Record(call, events, [], "desk")


def ids(rows):
    return [int(row.call[1:], 16) for row in rows]


def contents(store):
    return list(store.records([row.call for row in store.stream()]))


def run_sql(store, *statements):
    with store.database.transaction(write=True) as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)
