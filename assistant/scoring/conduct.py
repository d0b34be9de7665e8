"""The deviations that any transcript can show. Where a call has a truth, guesses about it give way."""

from collections.abc import Iterator

from assistant.call import events as types
from assistant.protocol.models import UNKNOWN
from assistant.scoring.results import Finding
from assistant.scoring.transcript import DETERMINANT, Transcript

_SLOW = {
    "dispatch": ("slow_dispatch", "final_code", "A high-priority call was sent"),
    "arrest_recognized": ("slow_arrest", "case_entry", "The arrest was recognized"),
    "first_compression": ("slow_compression", "instructions", "The first compression came"),
}


def findings(call: Transcript) -> Iterator[Finding]:
    if not call.truth:
        yield from _unknowns(call)
        yield from _arrest_words(call)
    yield from _card_changes(call)
    yield from _times(call)
    if call.state.closed:
        yield from _ending(call)
        yield from _overrides(call)


def _unknowns(call: Transcript) -> Iterator[Finding]:
    unknown = {id: event for id, event in call.given.items() if call.facts.get(id) == UNKNOWN}
    if not call.excused("nothing_sent"):
        for id, section, words in (
            ("location", "case_entry", "No location was obtained."),
            ("callback", "case_entry", "No callback number was obtained."),
            ("complaint", "chief_complaint", "No complaint was recorded."),
        ):
            if id in unknown:
                yield Finding(f"{id}_missing", section, unknown[id], words)
    if not call.holds("with_patient"):
        return
    if call.holds("status_unknown"):
        event = unknown.get("breathing") or unknown.get("conscious") or call.last
        words = "The caller was with the patient, but being awake or breathing was left unknown."
        yield Finding("status_unknown", "case_entry", event, words)
    key = [event for event in unknown.values() if event.data["section"] == "key"]
    if len(key) > call.rubric.values.unknowns_allowed:
        labels = ", ".join(event.data["label"] for event in key)
        words = f"The caller was with the patient, but these were left unknown: {labels}."
        yield Finding("many_unknowns", "key_questions", key[0], words)


def _arrest_words(call: Transcript) -> Iterator[Finding]:
    """The card prompt lists the arrest card first when the complaint points to an arrest."""
    offered = next((e.data["choices"] for e in reversed(call.of(types.Prompted)) if e.data["id"] == "card"), None)
    card, chosen = str(call.rubric.arrest_card), call.given.get("card")
    passed_over = chosen and offered and offered[0]["id"] == card and chosen.data["value"] != card
    if chosen and passed_over and "breathing" in call.facts and not (call.arrest or call.holds("arrest_ruled_out")):
        words = (
            f"The complaint pointed to an arrest, but the card chosen was {chosen.data['shown']}, "
            "and nothing ruled an arrest out."
        )
        yield Finding("arrest_words_ignored", "chief_complaint", chosen, words)


def _card_changes(call: Transcript) -> Iterator[Finding]:
    sent = next((event for event in call.of(types.Dispatched) if event.data["why"] == "determinant"), None)
    chosen = call.given.get("card")
    if sent and chosen and chosen.seq > sent.seq and chosen.data.get("was") not in (None, chosen.data["shown"]):
        news: list[types.Event] = [*call.of(types.PatientChanged), *call.heard("change"), *call.heard("correction")]
        if not any(event.seq < chosen.seq for event in news):
            words = f"The card was changed to {chosen.data['shown']} after the call had been sent."
            yield Finding("card_changed_late", "chief_complaint", chosen, words)


def _times(call: Transcript) -> Iterator[Finding]:
    if call.holds("delay_excused"):
        return
    timed_out = next((event for event in call.of(types.Dispatched) if event.data["why"] == "timeout"), None)
    slow_caller = any(event.data.get("pause") for event in call.of(types.CallerSpoke))
    if timed_out and not slow_caller and timed_out.offset > (call.allowed(DETERMINANT) or 0):
        words = f"No determinant was reached in time, so {timed_out.data['code']} went by default."
        yield Finding("timeout_default", "final_code", timed_out, words)
    for name, timing in call.timings.items():
        if timing.met is False and not (timed_out and name == "dispatch"):
            rule, section, what = _SLOW[name]
            event = next(event for event in call.events if event.seq == timing.seq)
            target = max(timing.target or 0, round(timing.allowed or 0))
            words = f"{what} after {timing.seconds:g} seconds; the target is {target:g}."
            yield Finding(rule, section, event, words)


def _ending(call: Transcript) -> Iterator[Finding]:
    end, state = call.last, call.state
    if not state.sent and not call.excused("nothing_sent") and state.located is not None:
        yield Finding("nothing_sent", "final_code", end, "The call was closed with nothing sent.")
    if call.excused("everything_left") or call.left is None:
        return
    left = call.left.data
    if "location" not in call.facts:
        yield Finding("location_missing", "case_entry", end, "The call was closed with no location.")
    cpr_due = call.holds("arrest") and not call.dead and left["section"] != "open"
    urgent = left["section"] == "instruction" and call.rubric.saves_life(state.card, _instruction(call))
    closed_at = f'The call was closed at "{left["text"]}"'
    if urgent or (cpr_due and "first_compression" not in call.timings):
        words = f"{closed_at}, with life-saving instructions still to give."
        yield Finding("life_saving_left", "instructions", end, words)
    elif call.excused("routine_left"):
        return
    elif left["section"] == "entry":
        yield Finding("entry_left", "case_entry", end, f"{closed_at}, with case entry unfinished.")
    elif left["section"] == "key":
        settled = state.determined and state.determined["why"] == "determinant"
        rule = "refining_left" if settled else "questions_left"
        yield Finding(rule, "key_questions", end, f"{closed_at}, with key questions still to ask.")
        yield Finding("instructions_left", "instructions", end, "The closing instructions were not given.")
    elif left["section"] == "instruction":
        yield Finding("instructions_left", "instructions", end, f"{closed_at}, with instructions still to give.")
    elif call.holds("stay_on_line") and not call.dead and "arrived" not in state.places.values():
        words = "The caller was left alone with a patient who needed watching until responders arrived."
        yield Finding("left_the_line", "instructions", end, words)


def _instruction(call: Transcript) -> str:
    """The instruction that the open prompt belongs to. One script may have led on to another."""
    assert call.left
    id = call.left.data["id"]
    script = id.partition(".")[0]
    going = (key for key, place in call.state.places.items() if place.partition(".")[0] == script)
    return next(going, str(script))


def _overrides(call: Transcript) -> Iterator[Finding]:
    for event in call.of(types.Overridden):
        if "by" not in event.data and not call.of(types.Noted):
            words = "The code was raised by override, with no note to say why."
            yield Finding("override_unexplained", "final_code", event, words)
