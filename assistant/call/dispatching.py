"""What should be on its way now: the code, and the agency's response after its rules."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.models import Rule
from assistant.agency.orders import Direction, Orders, direction_of, orders
from assistant.agency.response import Response, Unit, in_plain_words
from assistant.agency.rules import Sourced
from assistant.call.coding import Coding
from assistant.call.event_data import DispatchData, SentBecause
from assistant.call.state import CallState, Said, outranks
from assistant.codes import Code, Level, read_code
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN, RedFlag


class Target(NamedTuple):
    code: Code
    why: SentBecause
    over: Code | None = None  # what an override stands in place of


def choose_code(state: CallState, coding: Coding, default: Level | None) -> Target | None:
    """`default` is the level that the agency assigns once its time for a determinant has run out."""
    card, code, sent = coding.machine.card.card, coding.code, state.code
    ready = code is not None and (
        code.level is Level.ECHO
        or (not coding.entry_left and (coding.settled or (sent is not None and code.level >= sent.level)))
    )
    target = None
    if code and ready:
        target = Target(code, "determinant")
    elif state.determined and state.determined["code"]:  # a question is open again, so what was sent stays
        target = Target(read_code(state.determined["code"]), state.determined["why"])
    elif default is not None:
        target = Target(Code(card, default, 0), "timeout")
    dead = target is not None and coding.is_death(target.code)
    if state.held and not dead and (target is None or state.held.level > target.code.level):
        target = Target(state.held, "determinant")
    if state.override is not None and (target is None or state.override > target.code.level):
        target = Target(Code(card, state.override, 0), "override", target.code if target else None)
    return target


def choose_response(
    agency: Agency, state: CallState, coding: Coding, target: Target | None, rules: list[Sourced[Rule]]
) -> Response | None:
    """`rules` are those that hold now."""
    code, flag = target.code if target else None, _red_flag(coding, target)
    if state.adjusted and not outranks(code, state.code):
        response = Response.from_json(state.adjusted["response"])
    elif code:
        response = agency.plan.respond(code)
        if flag:
            response = response.resting_on("assumed", f"Our own red flag, with no determinant: {flag.why}")
        elif code == state.code and state.sent and "red_flag" in state.sent:
            return Response.from_json(state.sent["response"])  # its question is open again, or the patient changed
        if target and target.over and (under := agency.plan.respond(target.over)).fullness > response.fullness:
            response = under.resting_on("fallback", f"An override never sends less, so {target.over}'s row applies.")
    elif early := next((rule for rule in rules if rule.item.send_early), None):
        named = agency.plan.response_named(early.item.send_early, early.item.where)
        response = named._replace(basis=early.basis, citation=early.citation)
        response = response.resting_on("assumed", early.item.note) if early.item.note else response
    elif state.sent:
        return Response.from_json(state.sent["response"])
    else:
        return None
    for rule in rules:
        response = _under(agency, rule, response)
    return response


def _red_flag(coding: Coding, target: Target | None) -> RedFlag | None:
    own = target is not None and target.code == coding.code and target.why in ("determinant", "closed")
    return coding.determinant.red_flag if own and coding.determinant else None


def _under(agency: Agency, sourced: Sourced[Rule], response: Response) -> Response:
    rule, units, basis, note = sourced.item, response.units, sourced.basis, ""
    if rule.without:
        units = tuple(unit for unit in units if unit.kind != rule.without)
        if response.units and not units:
            stand_in = agency.plan.named.get(rule.if_nobody, response)
            units, basis, note = stand_in.units, "fallback", "The exception would leave nobody going."
    if rule.ambulance_mode:
        units = tuple(unit._replace(mode=rule.ambulance_mode) if unit.kind == "ambulance" else unit for unit in units)
    if rule.add == "first_responder" and not any(unit.kind == rule.add for unit in units):
        units = (*units, Unit(rule.add, None, units[0].mode if units else None))
    summary = response.summary if units == response.units else summary_of(agency, units)
    if rule.add == "ambulance":
        summary = f"{summary}; plus a back-up ambulance" if units else "A back-up ambulance"
        units = (*units, *filter(None, [response._replace(units=units).ambulance or agency.plan.fullest.ambulance]))
    if units == response.units and not note:
        return response
    changed = response._replace(units=units, summary=summary, citation=f"{response.citation}; {sourced.citation}")
    return changed.resting_on(basis, note)


def summary_of(agency: Agency, units: tuple[Unit, ...]) -> str:
    """In the agency's own words, where it has a name for these units."""
    named = (response.summary for response in agency.plan.named.values() if set(response.units) == set(units))
    return next(named, None) or in_plain_words(units)


def dispatch_data(
    agency: Agency,
    state: CallState,
    coding: Coding,
    facts: Mapping[str, Value],
    target: Target | None,
    response: Response,
) -> DispatchData:
    code = target.code if target else None
    why: SentBecause = target.why if target else "early"
    descriptor, in_doubt, flag = "Sent before a determinant", False, _red_flag(coding, target)
    because: list[str] = []
    if code:
        found = agency.plan.lookup(str(code))
        descriptor = f"{found.descriptor} ({found.suffix})" if found.suffix else found.descriptor
        descriptor = flag.descriptor if flag else descriptor
        if code == coding.code and coding.determinant:
            because, in_doubt = _because(agency, state, coding, facts)
        elif state.determined and state.determined["code"] == str(code):
            because, in_doubt = state.determined["because"], state.determined["in_doubt"]
        elif why == "determinant":
            because = ["Kept from before the patient changed"]
        else:
            in_doubt = why != "override"
            because = ["Fallback: no determinant was reached" if in_doubt else "Raised by override"]
    printed = str(code) if code else None
    told, continuing = _orders(state, code, response, coding.is_death(code))
    data: DispatchData = {
        "code": printed,
        "descriptor": descriptor,
        "level": code.level.letter if code else None,
        "response": {"code": printed, "descriptor": descriptor, "agency": agency.id, **response.as_json()},
        "why": why,
        "because": because,
        "in_doubt": in_doubt,
        "death": coding.is_death(code),
        "first": state.sent is None,
        "orders": told,
    }
    if flag:
        data["red_flag"] = flag.id
    if continuing:
        data["continuing"] = [unit._asdict() for unit in continuing]
    return data


def _orders(state: CallState, code: Code | None, response: Response, death: bool) -> Orders:
    if not state.sent:
        return Orders([], ())
    before = Response.from_json(state.sent["response"])
    direction = direction_of(before, state.code and state.code.level, response, code and code.level)
    if death or (state.adjusted and not outranks(code, state.code)):
        direction = Direction.DOWN
    return orders(before, response, direction, tuple(Unit(**unit) for unit in state.sent.get("continuing", ())))


def _because(agency: Agency, state: CallState, coding: Coding, facts: Mapping[str, Value]) -> tuple[list[str], bool]:
    """The answers that decided the code, and whether an unknown was among them."""
    assert coding.code and coding.determinant
    ids = agency.rules.local.grounds(coding.code.card, coding.determinant).reasons(facts)
    questions = agency.rules.local.machine(coding.code.card).scope.questions
    said = [
        state.said.get(id) or Said(questions[id].label, "Yes" if id in coding.raised else "not asked") for id in ids
    ]
    because = [f"{item.label}: {item.shown}" for item in said] or ["Nothing more urgent was found"]
    in_doubt = any(facts[id] == UNKNOWN for id in ids)
    if in_doubt:
        because.append("Fallback: an unknown counts as the worse case")
    return because, in_doubt
