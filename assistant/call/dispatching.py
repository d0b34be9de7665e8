"""What should be on its way now: the code, and the agency's response after its rules."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.models import Rule
from assistant.agency.response import Response, Unit, in_plain_words
from assistant.agency.rules import Sourced
from assistant.call.coding import Coding
from assistant.call.event_data import SentBecause
from assistant.call.findings import determinant_behind
from assistant.call.state import CallState, outranks, row_of
from assistant.codes import Code, Level, read_code
from assistant.protocol.logic import Value
from assistant.protocol.models import RedFlag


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


def choose_row(agency: Agency, state: CallState, coding: Coding, target: Target) -> Code:
    """The code whose row is sent: the fullest of all that the call has earned, and its own in a tie."""
    answered = target.over or target.code
    rows: list[Code | None] = [target.code, answered]
    if not coding.is_death(answered):
        if coding.settled or answered == coding.code:
            rows.append(coding.row)
        if not coding.settled and state.determined is state.living:  # a question is open again
            rows.append(row_of(state.living))
        rows += state.held_rows
    return agency.rules.local.scale.fullest_of(filter(None, rows))


def ruling_stands(agency: Agency, state: CallState, code: Code | None, row: Code | None) -> bool:
    """A cancellation or a downgrade lasts until the answers raise the level, or call for a fuller row."""
    if not state.adjusted or outranks(code, state.code):
        return False
    before, fullness = row_of(state.sent), agency.rules.local.scale.fullness
    return row is None or before is None or fullness(row) <= fullness(before)


def red_flag_of(agency: Agency, state: CallState, coding: Coding, target: Target | None) -> RedFlag | None:
    if target is None or target.code.number or target.why not in ("determinant", "closed"):
        return None
    if target.code == coding.code and coding.determinant:
        return coding.determinant.red_flag
    earlier = state.by_code.get(str(target.code))  # its question is open again, or the patient has changed
    flags = agency.deck.card(target.code.card).red_flags
    return next((flag for flag in flags if earlier and flag.id == earlier.get("red_flag")), None)


def choose_response(
    agency: Agency,
    state: CallState,
    coding: Coding,
    facts: Mapping[str, Value],
    target: Target | None,
    row: Code | None,
    rules: list[Sourced[Rule]],
) -> Response | None:
    """`rules` are those that hold now."""
    if state.adjusted and ruling_stands(agency, state, target.code if target else None, row):
        response = Response.from_json(state.adjusted["response"])
    elif target and row:
        response = _by_row(agency, state, target, row, facts)
        if flag := red_flag_of(agency, state, coding, target):
            note = f"Our own red flag, with no determinant: {flag.why} {response.note}"
            response = response._replace(basis="assumed", note=note.strip())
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


def _by_row(agency: Agency, state: CallState, target: Target, row: Code, facts: Mapping[str, Value]) -> Response:
    response = agency.plan.respond(row)
    if row == target.code:
        return response
    if target.why == "override":
        return response.resting_on("fallback", f"An override never sends less, so {row}'s row applies.")
    if row in state.held_rows:
        return response.resting_on("assumed", f"A patient who changes never gets less, so {row}'s row stays.")
    further = determinant_behind(agency.rules.local, row, facts)
    if further is None:
        return response.resting_on("fallback", f"This call is no better off than {row}, so it gets that row.")
    if further.red_flag:
        return response.resting_on("assumed", f"Our own red flag holds too, and sends more: {further.red_flag.why}")
    return response.resting_on("policy", f"{row} holds too, and its row sends more.")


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
