"""The deviations that a simulated caller's `caller` and `truth` events add (see docs/scoring.md)."""

from collections.abc import Iterator

from assistant.agency.response import Response
from assistant.call import events as types
from assistant.codes import read_code
from assistant.scoring.results import Finding, Triage
from assistant.scoring.transcript import Transcript


def triage(call: Transcript) -> Triage | None:
    truth, code, sent = call.truth and call.truth.data, call.state.code, call.state.sent
    if not truth or not truth["code"] or not truth["response"]:
        return None
    right = read_code(truth["code"])
    if code is None or code.level != right.level:
        verdict = "under" if code is None or code.level < right.level else "over"
    else:
        verdict = "right" if code == right else "different"
    went = sent["response"]["summary"] if sent else "Nothing"
    due = truth["response"]["summary"]
    scenario = call.of(types.Started)[0].data.get("scenario", "")
    return Triage(
        verdict, code and str(code), went, str(right), truth["descriptor"] or "", due, truth["card"], scenario
    )


def findings(call: Transcript, outcome: Triage | None) -> Iterator[Finding]:
    if call.truth and call.state.closed:
        yield from _news(call)
        yield from _requests(call)
        yield from _struck(call, call.truth)
        if call.truth.data["arrest"] and not call.arrest and not _missed_changes(call):
            event = call.given.get("breathing", call.last)
            yield Finding("arrest_missed", "case_entry", event, "The patient was in arrest, and it was missed.")
        if outcome and outcome.verdict != "right":
            yield from _code(call, call.truth, outcome)


def _missed_changes(call: Transcript) -> list[types.CallerSpoke]:
    """A change is taken in by the 'patient has changed' key, or by entering what it means."""
    missed = []
    for change in call.heard("change"):
        facts = change.data["facts"]
        keyed = any(event.seq > change.seq for event in call.of(types.PatientChanged))
        if not keyed and any(call.facts.get(id) != value for id, value in facts.items()):
            missed.append(change)
    return missed


def _news(call: Transcript) -> Iterator[Finding]:
    for event in _missed_changes(call):
        words = f'The patient changed, and it was not entered. The caller said "{event.data["text"]}"'
        yield Finding("change_missed", "instructions", event, words)
    for event in call.heard("setting"):
        if call.state.settings.get(event.data["name"]) != event.data["value"]:
            yield Finding("setting_missed", "case_entry", event, f"This was not recorded: {event.data['shown']}.")


def _struck(call: Transcript, truth: types.TruthStated) -> Iterator[Finding]:
    """A struck answer is asked instead, but nothing asks for a danger or a sign that was struck out."""
    for event in {event.data["id"]: event for event in call.of(types.Struck)}.values():
        id = event.data["id"]
        if id in truth.data.get("struck", ()) and call.facts.get(id) != "yes":
            words = f"This was heard rightly, and was struck out: {event.data['label']}."
            yield Finding("true_fact_struck", "chief_complaint", event, words)


def _requests(call: Transcript) -> Iterator[Finding]:
    """A request must be entered as it was made. Refusing it, where the rules refuse it, is right."""
    rulings = list(call.of(types.RuledOn))
    for event in call.heard("request"):
        asked = event.data
        later = [item for item in rulings if item.seq > event.seq and item.data["action"] == asked["action"]]
        ruling = next((item for item in later if item.data["allowed"] == asked["allowed"]), None)
        ruling = ruling or next(iter(later), None)
        if ruling is None:
            yield Finding("request_missed", "final_code", event, f'This request was not entered: "{asked["text"]}"')
            continue
        rulings.remove(ruling)
        if asked["allowed"] and ruling.data["allowed"] is False:
            words = f"The request should have been allowed, but as entered it was refused. {asked['reason']}"
            yield Finding("request_wrong", "final_code", ruling, words)
        elif ruling.data["allowed"] != asked["allowed"]:
            rulings.append(ruling)
    refused = {event.data["action"]: event.data for event in call.heard("request") if not event.data["allowed"]}
    for ruling in rulings:
        if ruling.data["allowed"] and (wanted := refused.get(ruling.data["action"])):
            words = f"The request should have been refused, but as entered it was allowed. {wanted['reason']}"
            yield Finding("request_wrong", "final_code", ruling, words)


def _code(call: Transcript, truth: types.TruthStated, outcome: Triage) -> Iterator[Finding]:
    chosen, sent, right = call.given.get("card"), call.state.sent, truth.data
    wrong_card = chosen is not None and int(call.state.card or 0) != read_code(outcome.right_code).card
    wrong_card = wrong_card and call.facts.get("card") not in [str(card) for card in right["cards"]]
    if chosen and wrong_card and not _missed_changes(call):
        words = f"This call belongs on card {right['card']}, {right['card_name']}, not {chosen.data['shown']}."
        yield Finding("wrong_card", "chief_complaint", chosen, words)
    if not sent or not right["response"]:
        return
    event = call.of(types.Dispatched)[-1]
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
