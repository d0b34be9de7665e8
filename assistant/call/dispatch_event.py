"""The record of a dispatch: the code in words, what decided it, and what the units are told."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.orders import Direction, Orders, direction_of, orders
from assistant.agency.response import Response, Unit
from assistant.call.coding import Coding
from assistant.call.dispatching import Target, red_flag_of, ruling_stands
from assistant.call.event_data import DispatchData
from assistant.call.findings import Finding, describe, determinant_behind
from assistant.call.state import CallState, Said, outranks
from assistant.codes import Code
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN

IN_DOUBT = "Fallback: an unknown counts as the worse case"


class Account(NamedTuple):
    descriptor: str
    because: list[str]
    in_doubt: bool


def dispatch_data(
    agency: Agency,
    state: CallState,
    coding: Coding,
    facts: Mapping[str, Value],
    target: Target | None,
    row: Code | None,
    response: Response,
) -> DispatchData:
    code = target.code if target else None
    printed, death, ruled = str(code) if code else None, coding.is_death(code), ruling_stands(agency, state, code, row)
    descriptor, because, in_doubt = _account(agency, state, coding, facts, target)
    local = agency.rules.local
    if row and row != code == coding.code and not ruled and (further := determinant_behind(local, row, facts)):
        finding = describe(local, row, further, facts)
        because, in_doubt = [*because, f"Also {row}: {finding.words}"], in_doubt or finding.in_doubt
    told, continuing = _orders(state, code, response, reduced=death or ruled)
    data: DispatchData = {
        "code": printed,
        "descriptor": descriptor,
        "level": code.level.letter if code else None,
        "response": {"code": printed, "descriptor": descriptor, "agency": agency.id, **response.as_json()},
        "why": target.why if target else "early",
        "because": because,
        "in_doubt": in_doubt,
        "death": death,
        "first": state.sent is None,
        "orders": told,
    }
    if flag := red_flag_of(agency, state, coding, target):
        data["red_flag"] = flag.id
    if row != code:
        data["row"] = str(row)
    if state.adjusted and not ruled and not outranks(code, state.code):
        data["ends_ruling"] = True
    if continuing:
        data["continuing"] = [unit._asdict() for unit in continuing]
    return data


def descriptor_changed(
    agency: Agency, state: CallState, coding: Coding, facts: Mapping[str, Value], target: Target | None
) -> bool:
    """Under one code, an unknown may become a finding, or a finding an unknown. The crew is told either way."""
    sent = state.sent
    if not sent or (UNKNOWN not in sent["descriptor"] and UNKNOWN not in facts.values()):
        return False
    finding = _finding(agency, coding, facts, target)
    return finding is not None and finding.words != sent["descriptor"]


def _finding(agency: Agency, coding: Coding, facts: Mapping[str, Value], target: Target | None) -> Finding | None:
    """None unless the target is what the answers give now."""
    if target and target.code == coding.code and coding.determinant and target.why in ("determinant", "closed"):
        return describe(agency.rules.local, target.code, coding.determinant, facts)
    return None


def _account(
    agency: Agency, state: CallState, coding: Coding, facts: Mapping[str, Value], target: Target | None
) -> Account:
    if target is None:
        return Account("Sent before a determinant", [], False)
    if finding := _finding(agency, coding, facts, target):
        questions = agency.rules.local.machine(target.code.card).scope.questions
        said = (
            state.said.get(id) or Said(questions[id].label, "Yes" if id in coding.raised else "not asked")
            for id in finding.answers
        )
        because = [
            f"{(facts[id] == UNKNOWN and questions[id].topic) or item.label}: {item.shown}"
            for id, item in zip(finding.answers, said, strict=True)
        ] or ["Nothing more urgent was found"]
        return Account(finding.words, because + [IN_DOUBT] * finding.in_doubt, finding.in_doubt)
    if target.why in ("determinant", "closed") and (earlier := state.by_code.get(str(target.code))):
        return Account(earlier["descriptor"], earlier["because"], earlier["in_doubt"])
    raised = target.why == "override"
    because = ["Raised by override" if raised else "Fallback: no determinant was reached"]
    return Account(agency.plan.lookup(str(target.code)).descriptor, because, not raised)


def _orders(state: CallState, code: Code | None, response: Response, reduced: bool) -> Orders:
    """`reduced`: a ruling or a death criterion stands, so that units may be canceled whatever the level."""
    if not state.sent:
        return Orders([], ())
    before = Response.from_json(state.sent["response"])
    was, now = (item.level if item else None for item in (state.code, code))
    direction = Direction.DOWN if reduced else direction_of(before, was, response, now)
    return orders(before, response, direction, tuple(Unit(**unit) for unit in state.sent.get("continuing", ())))
