"""How often a deviation happened before a drill, and after it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any, NamedTuple

from assistant.records.assigned import abandoned_calls, assigned_calls
from assistant.records.classwork import Entry, read_entries
from assistant.records.people import person_key
from assistant.records.store import Filter
from assistant.records.times import local, stamp
from assistant.review.desk import Desk
from assistant.review.figures import Share
from assistant.review.names import deviation_key, deviation_name
from assistant.review.period import Period

_SPAN = timedelta(days=90)  # how far back 'before' goes, and for how long a drill stays in the reports


class DrillEffect(NamedTuple):
    id: str
    drill: str  # its name
    set_on: date
    mode: str
    deviation: str
    takers: int
    before: Share
    after: Share

    @property
    def title(self) -> str:
        return deviation_name(self.deviation)


def drill_effects(desk: Desk, period: Period, wanted: Filter) -> list[DrillEffect]:
    """For the drills that were set during the period, or shortly before it."""
    first: dict[str, Entry] = {}
    latest: dict[str, Entry] = {}
    for entry in read_entries(desk.store, "set"):
        first.setdefault(entry.subject, entry)
        latest[entry.subject] = entry
    found: list[DrillEffect] = []
    for id, entry in latest.items():
        fields, set_at = entry.data["assignment"], first[id].time
        recent = period.first - _SPAN <= local(set_at, desk.zone).date() <= period.last
        if recent and fields.get("drill") and wanted.mode in (None, fields["drill"]["mode"]):
            found += _effects(desk, replace(entry, time=set_at), fields, period.narrow(wanted, desk.zone))
    return found


def _effects(desk: Desk, entry: Entry, fields: Mapping[str, Any], wanted: Filter) -> Iterator[DrillEffect]:
    audience = {person_key(name) for name in entry.people}
    if wanted.dispatcher is not None:
        if audience and person_key(wanted.dispatcher) not in audience:
            return
        audience = {person_key(wanted.dispatcher)}
    own = [item.row for item in assigned_calls(desk.store, entry.subject)]
    own_ids = {row.call for row in own}
    left, end = abandoned_calls(desk.store, list(own_ids)), stamp(wanted.until) if wanted.until else "~"
    took = {
        person_key(row.dispatcher): row.started
        for row in reversed(own)
        if row.status == "closed" and row.call not in left and row.started < end
    }
    took = {person: time for person, time in took.items() if not audience or person in audience}
    people, mode = took or audience, fields["drill"]["mode"]  # until someone has taken it, all whom it is for
    calls: Counter[bool] = Counter()  # by whether it was after the drill
    seen: Counter[tuple[str, bool]] = Counter()
    for row in desk.scored(replace(wanted, mode=mode, since=datetime.fromisoformat(entry.time) - _SPAN)):
        person = person_key(row.dispatcher)
        if row.score_detail and row.call not in own_ids and (not people or person in people):
            after = row.started > took.get(person, "~")
            calls[after] += 1
            seen.update({(deviation_key(rule, section), after) for rule, section, _ in row.score_detail["deviations"]})
    set_on = local(entry.time, desk.zone).date()
    for key in fields["drill"].get("deviations", ()):
        before, later = (Share(seen[key, after], calls[after]) for after in (False, True))
        yield DrillEffect(entry.subject, fields["name"], set_on, mode, key, len(took), before, later)
