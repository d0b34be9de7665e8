"""A period's quality-improvement report: what both its forms are made from."""

from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from assistant.records.store import Filter
from assistant.review import names
from assistant.review.desk import Desk
from assistant.review.drills import DrillEffect, drill_effects
from assistant.review.figures import Figures
from assistant.review.period import Period
from assistant.review.sampling import Coverage


class Report(NamedTuple):
    period: Period
    zone: str
    subject: str  # a dispatcher's name; empty for the whole center
    conditions: list[str]  # whatever else it is narrowed by
    kinds: dict[str, Figures]  # by mode. They are never added together
    made: datetime
    coverage: dict[str, Coverage]  # by mode, for the kinds of call that a person takes
    drills: list[DrillEffect]
    console: str  # the login, where it can see only one console's calls


def build_report(desk: Desk, period: Period, wanted: Filter) -> Report:
    """Reads the period's summary rows once, and outside it only those that a drill is measured on."""
    kinds = {mode: Figures(desk, period) for mode in names.MODES if wanted.mode in (None, mode)}
    coverage = {mode: Coverage() for mode in kinds if mode != "scripted"}
    for row in desk.scored(period.narrow(wanted, desk.zone)):
        if row.mode not in kinds:  # an import may have any
            kinds[row.mode] = Figures(desk, period)
        kinds[row.mode].add(row)
        if row.mode in coverage:
            coverage[row.mode].add(row)
    conditions = list(names.conditions(replace(wanted, dispatcher=None)).values())
    if desk.store.console and wanted.dispatcher is not None:
        conditions.append(f"console {desk.store.console}")
    subject = "" if wanted.dispatcher is None else wanted.dispatcher or names.NO_NAME
    zone = str(desk.zone or "this computer's time zone")
    made, drills = datetime.now().astimezone(desk.zone), drill_effects(desk, period, wanted)
    return Report(period, zone, subject, conditions, kinds, made, coverage, drills, desk.store.console or "")
