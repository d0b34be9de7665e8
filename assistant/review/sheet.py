"""The report as CSV: one figure a row."""

import csv
import io
from collections.abc import Iterator
from typing import Any

from assistant.files.table import guarded
from assistant.records.describe import one_line
from assistant.review import names
from assistant.review.figures import Figures, Goals, Share, Tally, measures
from assistant.review.report import Report
from assistant.scoring import LEVELS

COLUMNS = ("since", "until", "scope", "mode", "by", "name", "figure", "value", "unit", "count", "of", "target", "met")
Row = dict[str, Any]


def as_csv(report: Report) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, lineterminator="\n")
    writer.writeheader()
    whole = f"console {report.console}" if report.console else "center"
    scope = "; ".join([report.subject or whole, *report.conditions])
    for mode, figures in report.kinds.items():
        for row in (*_rows(figures), *_review_rows(report, mode)):
            row = {"since": report.period.first, "until": report.period.last, "scope": scope, "mode": mode} | row
            writer.writerow({name: csv_cell(value) for name, value in row.items()})
    return text.getvalue()


def csv_cell(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{round(value, 2):.10g}"
    return guarded(one_line(value).strip()) if isinstance(value, str) else value


def _rows(figures: Figures) -> Iterator[Row]:
    groups, goals = [("all", "", figures.whole)], figures.goals
    if figures.whole.calls:
        groups += [(figures.period.step, str(part.first), tally) for part, tally in figures.parts.items()]
        groups += [("dispatcher", name, tally) for name, tally in figures.by_dispatcher()]
        groups += [("card", names.card_name(card), tally) for card, tally in figures.by_card()]
        groups += [("agency", id, tally) for id, tally in sorted(figures.agencies.items())]
    for by, name, tally in groups:
        yield from ({"by": by, "name": name} | row for row in _of(tally, goals))
    for (rule, section, severity), count in figures.deviations.most_common():
        yield {"by": "deviation", "name": f"{section}/{rule}"} | _count(severity, count, "deviations")
    for id, _, calls in figures.misread:
        yield {"by": "question", "name": id} | _count("misread", calls)
    for verdict, calls in sorted(figures.triage.items()):
        yield {"by": "all"} | _share(f"triage_{verdict}", Share(calls, figures.triage.total()))


def _review_rows(report: Report, mode: str) -> Iterator[Row]:
    for need in report.coverage[mode].needs() if mode in report.coverage else ():
        row = {"by": "dispatcher", "name": need.dispatcher} if need.id == "reviewed_minimum" else {"by": "all"}
        yield row | _count(need.id, need.reviewed) | {"of": need.calls, "target": need.required, "met": need.met}
    for effect in report.drills:
        if effect.mode == mode:
            row = {"by": "drill", "name": f"{effect.drill}/{effect.deviation}"}
            yield from (row | _share("before_drill", effect.before), row | _share("after_drill", effect.after))


def _of(tally: Tally, goals: Goals) -> Iterator[Row]:
    yield from (_count("calls", tally.calls), _count("scored", tally.scored), _count("flagged", tally.flagged))
    for item in measures(tally, goals):
        shown = {"value": item.value, "unit": item.unit, "target": item.target, "met": item.met}
        yield _share(item.id, item.share) | shown
    yield from (_share(f"level_{level}", tally.at(level)) for level in LEVELS if level not in goals.at_most)
    sent = tally.times["dispatch"]
    for figure, seconds in (("dispatch_median", sent.median), ("dispatch_90th", sent.ninetieth)):
        yield {"figure": figure, "value": seconds, "unit": "seconds", "of": sent.calls}
    yield _share("signed_off", Share(tally.reviewed, tally.calls))
    yield _share("acknowledged", Share(tally.acknowledged, tally.reviewed))
    yield {"figure": "customer_service", "value": tally.service, "unit": "points", "of": tally.marks.total()}


def _count(figure: str, count: int, unit: str = "calls") -> Row:
    return {"figure": figure, "value": count, "unit": unit}


def _share(figure: str, share: Share) -> Row:
    return {"figure": figure, "value": share.percent, "unit": "percent", "count": share.part, "of": share.of}
