"""Rulings on requests to change a response."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.models import RequestRule
from assistant.agency.response import Response
from assistant.agency.rules import Sourced
from assistant.call.dispatching import summary_of
from assistant.call.event_data import HoldData, RulingData
from assistant.call.events import Event
from assistant.call.holds import HOLD, MINUTES, hold_within_limit
from assistant.call.prompts import Prompt, for_question
from assistant.call.reading import read_answer
from assistant.call.state import CallState, row_of
from assistant.codes import Code, Level
from assistant.errors import EmdError, not_known
from assistant.protocol.logic import FALSE, Value
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import Voice


class Request(NamedTuple):
    action: str
    source: str
    level: Level | None
    facts: dict[str, Value]


def read_request(agency: Agency, fields: Mapping[str, str], now: datetime) -> Request:
    rules = agency.rules
    action, source = fields["action"].lower(), fields["source"].lower()
    for what, word, known in (
        ("action", action, rules.defaults.actions),
        ("source", source, rules.defaults.sources),
    ):
        if word not in known:
            raise not_known(what, word, known)
    facts = {}
    for id, typed in fields.items():
        if id not in ("action", "source", "level"):
            if id not in rules.request_facts:
                raise not_known("fact for a request:", id, rules.request_facts)
            facts[id] = read_answer(for_question(rules.request_facts[id], "open", Voice()), typed, now)[0]
    return Request(action, source, Level.read(fields["level"]) if "level" in fields else None, facts)


def _with_comparisons(agency: Agency, facts: Mapping[str, Value]) -> dict[str, Value]:
    known = dict(facts)
    for name, item in agency.rules.comparisons.items():
        less, than = facts.get(item.less), facts.get(item.than)
        if isinstance(less, float) and isinstance(than, float):
            known[name] = "yes" if less < than else "no"
        elif less is not None and than is not None:
            known[name] = UNKNOWN
    return known


def facts_wanted(agency: Agency, request: Request, call: Mapping[str, Value]) -> list[Prompt]:
    """What the dispatcher could still enter that bears on the ruling, in the order to ask it."""
    rules = agency.rules
    known = _with_comparisons(agency, {**call, **request.facts})
    wanted: list[str] = []
    for rule in rules.fitting(request.action, request.source):
        rest = rule.when
        for id in rule.when.questions:
            if id in known or (id not in rules.request_facts and id not in rules.comparisons):
                rest = rest.after(id, known.get(id, ""))
        for id, _ in rest.tests():
            pair = rules.comparisons.get(id)
            wanted += (pair.less, pair.than) if pair else (id,)
        if rule.item.limit_minutes and rest is not FALSE and MINUTES in rules.request_facts:
            wanted.append(MINUTES)
        if not rest.questions and rest.holds({}):
            break
    missing = (id for id in dict.fromkeys(wanted) if id not in request.facts)
    return [for_question(rules.request_facts[id], "open", Voice()) for id in missing]


def rule_on(
    agency: Agency, state: CallState, request: Request, call: Mapping[str, Value], offset: float
) -> tuple[RulingData, RequestRule]:
    """The ruling's event data. A fact that was not entered is taken as not established."""
    known = _with_comparisons(agency, {**call, **request.facts})
    rule, hold = _deciding_rule(agency, state, request, known, offset)
    item = rule.item
    data: RulingData = {
        "action": request.action,
        "source": request.source,
        "facts": request.facts,
        "allowed": item.allow,
        "reason": item.says,
        "citation": rule.citation,
        "basis": rule.basis,
        "flag": item.flag,
        "needs": [] if item.allow else [prompt.id for prompt in facts_wanted(agency, request, call)],
    }
    cautions = agency.rules.cautions if item.allow and not item.flag else ()
    for caution, when in cautions:
        if caution.covers(request.action, request.source) and when.holds(known):
            data["flag"], data["reason"] = True, f"{item.says} {caution.says}"
            break
    if hold:
        data["hold"] = hold
    elif request.action == HOLD and state.hold and not item.allow:
        data["reason"] += " This call has been held already."
    if request.level is not None:
        data["level"] = request.level.letter
    if item.allow and item.set:
        data["set"] = dict(item.set)
    if item.allow and request.action == "cancel":
        data["response"] = Response((), "Canceled", rule.basis, rule.citation).as_json()
        added = (id for found in agency.rules.acting if found.item.add for id in found.when.questions)
        data["set"] = {**item.set, **{id: "no" for id in sorted(added) if id in agency.rules.states}}
    if item.allow and request.action == "downgrade" and state.sent:
        lighter = _lighter(agency, state, request.level)
        data["response"] = (
            lighter._replace(citation=f"{rule.citation}; {lighter.citation}").resting_on(rule.basis, "").as_json()
        )
    return data, item


def _deciding_rule(
    agency: Agency, state: CallState, request: Request, known: Mapping[str, Value], offset: float
) -> tuple[Sourced[RequestRule], HoldData | None]:
    """The first rule that fits, and the hold that it grants. A rule does not fit a hold that is past its limit."""
    for rule in agency.rules.fitting(request.action, request.source):
        if rule.when.holds(known):
            holds = request.action == HOLD and rule.item.allow
            hold = hold_within_limit(state, rule.item, request.facts.get(MINUTES), offset) if holds else None
            if hold or not rule.item.limit_minutes:
                return rule, hold
    raise EmdError(f"{agency.name} has no rule on '{request.action}', and there is no default.")


def _lighter(agency: Agency, state: CallState, wanted: Level | None) -> Response:
    """The response of the level asked for, or else of the nearest lower level that still has an ambulance."""
    code = state.code or Code(state.card or agency.deck.entry.default_card, Level.ECHO, 0)
    row = row_of(state.sent) or code
    now = Response.from_json(state.adjusted["response"]) if state.adjusted else agency.plan.respond(row)
    if wanted is not None and wanted >= code.level:
        raise EmdError(f"A downgrade goes below {code.level.word}.")
    for level in [wanted] if wanted is not None else [Level(lower) for lower in range(code.level - 1, -1, -1)]:
        response = agency.plan.respond(Code(code.card, level, 0))
        if response.ambulance and response.fullness < now.fullness:
            return response.resting_on("policy", f"Downgraded to the {level.word} response.")
    cold = tuple(unit._replace(mode="cold") if unit.mode == "hot" else unit for unit in now.units)
    if cold == now.units:
        return now.resting_on("assumed", "The plan has no lighter response with an ambulance here.")
    note = "The plan has no lighter row here, so the same units go without lights and siren."
    return now._replace(units=cold, summary=summary_of(agency, cold)).resting_on("assumed", note)


def upgraded_level(agency: Agency, state: CallState, wanted: Level | None) -> Level | None:
    """The level asked for, or else the nearest on the card that brings more help. Only answers make an Echo."""
    code = state.code
    if code is None:
        return Level.DELTA if wanted is None else wanted
    if wanted is not None:
        return wanted if wanted > code.level else None
    now = agency.plan.respond(row_of(state.sent) or code).fullness
    levels = sorted({item.level for item in agency.deck.card(code.card).determinants} | {Level.DELTA})
    higher = [level for level in levels if code.level < level <= Level.DELTA]
    fuller = (level for level in higher if agency.plan.respond(Code(code.card, level, 0)).fullness > now)
    return next(fuller, higher[0] if higher else None)


def situation_report(agency: Agency, state: CallState, events: list[Event]) -> str:
    """The incident number, date, priority, chief complaint and every incident time."""
    times = [
        f"{event.fields.get('action', event.type).replace('_', ' ')} {event.time[11:19]}"
        for event in events
        if event.type in ("started", "dispatch", "ruling")
    ]
    priority = f"{state.sent['code'] or 'no code'}, {state.sent['response']['summary']}" if state.sent else "not sent"
    complaint = agency.deck.card(state.card).name if state.card else "not known"
    return (
        f"Situation report. Incident {state.id}, {events[0].time[:10]}. Dispatch: {priority}. "
        f"Chief complaint: {complaint}. Times (UTC): {', '.join(times)}."
    )
