"""The deviations that a simulated caller's `caller` and `truth` events add (see docs/scoring.md)."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from assistant.agency.response import Response
from assistant.call.events import Event
from assistant.codes import read_code
from assistant.protocol.models import UNKNOWN
from assistant.scoring.results import Finding, Misread, Triage
from assistant.scoring.transcript import Transcript

MISREADS = ("location_wrong", "callback_wrong", "misread", "guessed", "misread_corrected", "correction_missed")
_SECTIONS = {"entry": "case_entry", "key": "key_questions"}


def understood(said: Mapping[str, Any], given: Mapping[str, Any], tolerance: float) -> bool:
    """Whether an answer holds what a reply meant. An address or a phone number needs its digits."""
    meant, value = said["means"], given["value"]
    if given["kind"] == "text" and UNKNOWN not in (meant, value):
        if given["id"] == "callback":
            return re.sub(r"\D", "", meant) in re.sub(r"\D", "", value)
        return given["id"] != "location" or set(re.findall(r"\d+", meant)) <= set(re.findall(r"\d+", value))
    if isinstance(meant, str) or isinstance(value, str):
        return bool(meant == value)
    return math.isclose(meant, value, rel_tol=tolerance / 100 + 1e-9)


def triage(call: Transcript) -> Triage | None:
    if not call.truth or not call.truth.fields["code"]:
        return None
    truth, code, sent = call.truth.fields, call.state.code, call.state.sent
    right = read_code(truth["code"])
    if code is None or code.level != right.level:
        verdict = "under" if code is None or code.level < right.level else "over"
    else:
        verdict = "right" if code == right else "different"
    went = sent["response"]["summary"] if sent else "Nothing"
    due = truth["response"]["summary"]
    scenario = call.events[0].fields.get("scenario", "")
    return Triage(verdict, code and str(code), went, str(right), truth["descriptor"], due, truth["card"], scenario)


def misreads(call: Transcript, outcome: Triage | None) -> list[tuple[Misread, Finding]]:
    """A number that is a little off counts only when the code came out wrong."""
    tolerance = 0 if outcome and outcome.verdict != "right" else call.rubric.values.number_tolerance
    said: dict[str, Event] = {}
    given: dict[str, Event] = {}
    found: list[tuple[Misread, Finding]] = []
    standing: dict[str, int] = {}  # where in `found` each uncorrected one is
    for event in call.events if call.truth else ():
        id = event.fields.get("id", "")
        if event.type == "prompt" and event.fields["section"] == "instruction":
            said.pop(id, None)  # a step that comes round again may turn out otherwise
        if event.type == "caller" and "means" in event.data:
            said[id] = event
            if event.fields["kind"] != "correction" or id not in given:
                continue
        elif event.type in ("answer", "correction") and id in said:
            given[id] = event
        else:
            continue
        right = understood(said[id].fields, given[id].fields, tolerance)
        if id in standing and right:
            index = standing.pop(id)
            misread, finding = found[index]
            rule = "" if finding.rule == "correction_missed" else "misread_corrected"
            words = f"{finding.words} It was put right later."
            found[index] = misread._replace(corrected=True), finding._replace(rule=rule, words=words)
        elif id not in standing and not right:
            standing[id] = len(found)
            found.append(_misread(said[id], given[id], event))
    return [pair for pair in found if pair[1].rule]


def _misread(said: Event, given: Event, event: Event) -> tuple[Misread, Finding]:
    reply, answer = said.fields, given.fields
    id, quote = answer["id"], reply.get("refers_to") or reply["text"]
    rule, words = "misread", f'The caller said "{quote}" That means {reply["shown"]}, not {answer["shown"]}.'
    if id in ("location", "callback"):
        rule, words = f"{id}_wrong", f'The caller gave {reply["shown"]}, but "{answer["shown"]}" was entered.'
    elif reply["kind"] == "aside":
        rule = "guessed"
        words = f'"{quote}" was no answer. Asking again would have given {reply["shown"]}.'
    elif event is said:
        rule, words = "correction_missed", f'The caller took it back: "{quote}" It stayed {answer["shown"]}.'
    guessed = reply["kind"] == "aside"
    misread = Misread(id, answer["label"], event.seq, quote, reply["shown"], answer["shown"], guessed)
    section = _SECTIONS.get(answer["section"], "instructions")
    return misread, Finding(rule, section, event, f"{answer['label']}: {words}")


def findings(call: Transcript, outcome: Triage | None) -> Iterator[Finding]:
    if call.truth and call.state.closed:
        yield from _news(call)
        yield from _requests(call)
        if call.truth.fields["arrest"] and not call.arrest and not _missed_changes(call):
            event = call.given.get("breathing", call.last)
            yield Finding("arrest_missed", "case_entry", event, "The patient was in arrest, and it was missed.")
        if outcome and outcome.verdict != "right":
            yield from _code(call, call.truth, outcome)


def _missed_changes(call: Transcript) -> list[Event]:
    """A change is taken in by the 'patient has changed' key, or by entering what it means."""
    missed = []
    for change in call.heard("change"):
        facts = change.fields["facts"]
        keyed = any(event.seq > change.seq for event in call.of("changed"))
        if not keyed and any(call.facts.get(id) != value for id, value in facts.items()):
            missed.append(change)
    return missed


def _news(call: Transcript) -> Iterator[Finding]:
    for event in _missed_changes(call):
        words = f'The patient changed, and it was not entered. The caller said "{event.fields["text"]}"'
        yield Finding("change_missed", "instructions", event, words)
    for event in call.heard("setting"):
        if call.state.settings.get(event.fields["name"]) != event.fields["value"]:
            yield Finding("setting_missed", "case_entry", event, f"This was not recorded: {event.fields['shown']}.")


def _requests(call: Transcript) -> Iterator[Finding]:
    """A request must be entered as it was made. Refusing it, where the rules refuse it, is right."""
    rulings = list(call.of("ruling"))
    for event in call.heard("request"):
        asked = event.fields
        later = [item for item in rulings if item.seq > event.seq and item.fields["action"] == asked["action"]]
        ruling = next((item for item in later if item.fields["allowed"] == asked["allowed"]), None)
        ruling = ruling or next(iter(later), None)
        if ruling is None:
            yield Finding("request_missed", "final_code", event, f'This request was not entered: "{asked["text"]}"')
            continue
        rulings.remove(ruling)
        if asked["allowed"] and ruling.fields["allowed"] is False:
            words = f"The request should have been allowed, but as entered it was refused. {asked['reason']}"
            yield Finding("request_wrong", "final_code", ruling, words)
        elif ruling.fields["allowed"] != asked["allowed"]:
            rulings.append(ruling)
    refused = {event.fields["action"]: event.fields for event in call.heard("request") if not event.fields["allowed"]}
    for ruling in rulings:
        if ruling.fields["allowed"] and (wanted := refused.get(ruling.fields["action"])):
            words = f"The request should have been refused, but as entered it was allowed. {wanted['reason']}"
            yield Finding("request_wrong", "final_code", ruling, words)


def _code(call: Transcript, truth: Event, outcome: Triage) -> Iterator[Finding]:
    chosen, sent, right = call.given.get("card"), call.state.sent, truth.fields
    wrong_card = chosen is not None and int(call.state.card or 0) != read_code(outcome.right_code).card
    wrong_card = wrong_card and call.facts.get("card") not in [str(card) for card in right["cards"]]
    if chosen and wrong_card and not _missed_changes(call):
        words = f"This call belongs on card {right['card']}, {right['card_name']}, not {chosen.fields['shown']}."
        yield Finding("wrong_card", "chief_complaint", chosen, words)
    if not sent:
        return
    event = call.of("dispatch")[-1]
    went, due = Response.from_json(sent["response"]), Response.from_json(right["response"])
    coded = f"Coded {outcome.code or 'as nothing'}, not {outcome.right_code} {outcome.right_descriptor}."
    effect = "The response was the same."
    if went.summary != due.summary:
        effect = f"It sent {went.summary}, in place of {due.summary}."
    if outcome.verdict == "over":
        yield Finding("over_triage", "final_code", event, f"Over-triage. {coded} {effect}")
    elif outcome.verdict == "under" or went.fullness < due.fullness:
        serious = (
            went.fullness < due.fullness or read_code(outcome.right_code).level in call.rubric.values.high_priority
        )
        yield Finding(
            "under_triage" if serious else "under_coded",
            "final_code",
            event,
            f"Under-triage. {coded} {effect}",
        )
    elif not wrong_card:
        yield Finding("wrong_determinant", "final_code", event, f"{coded} {effect}")
