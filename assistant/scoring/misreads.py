"""Answers that are not what a simulated caller meant (see docs/scoring.md)."""

import math
import re
from collections.abc import Iterator

from assistant.call import events as types
from assistant.call.event_data import AnswerData, CallerData, Value
from assistant.protocol.models import UNKNOWN
from assistant.scoring.address import lacking
from assistant.scoring.conversation import section_of
from assistant.scoring.results import Finding, Misread
from assistant.scoring.transcript import Given, Transcript

MISREADS = (
    *("location_wrong", "location_incomplete", "callback_wrong"),
    *("misread", "guessed", "misread_corrected", "correction_missed", "misheard_kept"),
)
NO_ANSWER = ("aside", "outburst", "dead_line")  # kinds of caller event


def understood(said: CallerData, given: AnswerData, tolerance: float) -> bool:
    """Whether an answer holds what a reply meant. A phone number needs its digits, as does a location with no parts."""
    meant, value = said["means"], given["value"]
    if given["kind"] == "text" and UNKNOWN not in (meant, value):
        meant, value = str(meant), str(value)
        if given["id"] == "callback":
            return re.sub(r"\D", "", meant) in re.sub(r"\D", "", value)
        return given["id"] != "location" or set(re.findall(r"\d+", meant)) <= set(re.findall(r"\d+", value))
    return same_value(meant, value, tolerance)


def same_value(meant: Value, value: Value, tolerance: float) -> bool:
    """`tolerance` is the percent by which a number may be off."""
    if isinstance(meant, str) or isinstance(value, str):
        return meant == value
    return math.isclose(meant, value, rel_tol=tolerance / 100 + 1e-9)


def misreads(call: Transcript, coded_right: bool) -> list[tuple[Misread, Finding]]:
    """A number that is a little off counts only when the code came out wrong."""
    if not call.truth:
        return []
    tolerance = call.rubric.values.number_tolerance if coded_right else 0
    return [*_location(call), *_kept(call, tolerance), *_answers(call, tolerance)]


def _kept(call: Transcript, tolerance: float) -> Iterator[tuple[Misread, Finding]]:
    """Facts that were misheard from the typed words, and confirmed. Striking one out first costs nothing."""
    true = call.truth.data.get("heard", {}) if call.truth else {}
    confirmed = (event for event in call.of(types.Updated) if event.data["why"] == "heard")
    first = {id: (event, fact) for event in reversed(list(confirmed)) for id, fact in event.data["facts"].items()}
    for id, (event, fact) in first.items():
        if id in true and not same_value(true[id]["value"], fact["value"], tolerance):
            heard = next(item.data["words"].get(id, "") for item in call.of(types.Heard) if id in item.data["facts"])
            misread = Misread(id, fact["label"], event.seq, heard, true[id]["shown"], fact["shown"], False, heard=True)
            words = f'{fact["label"]}: "{heard}" was taken to mean {fact["shown"]}, and kept. It is {misread.meant}.'
            pair = misread, Finding("misheard_kept", "chief_complaint", event, words)
            yield pair if call.facts.get(id) == fact["value"] else _put_right(*pair)


def _answers(call: Transcript, tolerance: float) -> list[tuple[Misread, Finding]]:
    said: dict[str, types.CallerSpoke] = {}
    given: dict[str, Given] = {}
    found: list[tuple[Misread, Finding]] = []
    standing: dict[str, int] = {}  # where in `found` each uncorrected one is
    for event in call.events:
        if event.type == "prompt" and event.data["section"] == "instruction":
            said.pop(event.data["id"], None)  # a step that comes round again may turn out otherwise
        if event.type == "caller" and "means" in event.data and not event.data.get("parts"):
            said[id := event.data["id"]] = event
            if event.data["kind"] != "correction" or id not in given:
                continue
        elif (event.type == "answer" or event.type == "correction") and event.data["id"] in said:
            given[id := event.data["id"]] = event
        else:
            continue
        right = understood(said[id].data, given[id].data, tolerance)
        if id in standing and right:
            index = standing.pop(id)
            found[index] = _put_right(*found[index])
        elif id not in standing and not right:
            standing[id] = len(found)
            found.append(_misread(said[id], given[id], event))
    return [pair for pair in found if pair[1].rule]


def _put_right(misread: Misread, finding: Finding) -> tuple[Misread, Finding]:
    rule = "" if finding.rule == "correction_missed" else "misread_corrected"
    return misread._replace(corrected=True), finding._replace(
        rule=rule, words=f"{finding.words} It was put right later."
    )


def _misread(said: types.CallerSpoke, given: Given, event: types.Event) -> tuple[Misread, Finding]:
    reply, answer = said.data, given.data
    id, quote, guessed = answer["id"], reply.get("refers_to") or reply["text"], reply["kind"] in NO_ANSWER
    rule, words = "misread", f'The caller said "{quote}" That means {reply["shown"]}, not {answer["shown"]}.'
    if id in ("location", "callback"):
        rule, words = f"{id}_wrong", f'The caller gave {reply["shown"]}, but "{answer["shown"]}" was entered.'
    elif guessed:
        rule, words = "guessed", f'"{quote}" was no answer. The answer would have been {reply["shown"]}.'
    elif event is said:
        rule, words = "correction_missed", f'The caller took it back: "{quote}" It stayed {answer["shown"]}.'
    misread = Misread(id, answer["label"], event.seq, quote, reply["shown"], answer["shown"], guessed)
    return misread, Finding(rule, section_of(answer["section"]), event, f"{answer['label']}: {words}")


def _location(call: Transcript) -> Iterator[tuple[Misread, Finding]]:
    """Every part is marked. A slip that is put right before help is sent costs nothing: read-back is for that."""
    said = next((event.data for event in call.of(types.CallerSpoke) if event.data.get("parts")), None)
    entries = [event for event in call.answers if event.data["id"] == "location"]
    if not said or not entries:
        return
    notes = " ".join(event.data["text"] for event in call.of(types.Noted))
    sent = next((event.seq for event in call.of(types.Dispatched)), math.inf)
    at_dispatch = next((event for event in reversed(entries) if event.seq < sent), entries[0])
    for entry in (entries[-1], at_dispatch):
        answer = entry.data
        faults = lacking(said["parts"], str(answer["value"]), notes)
        vital = any(part["vital"] for part in faults)
        if faults and (vital or entry is entries[-1]):
            labels = ", ".join(dict.fromkeys(part["label"] for part in faults))
            words = (
                f'Location: It was {said["shown"]}, but "{answer["shown"]}" was entered. Wrong or missing: {labels}.'
            )
            spoken = (event.data for event in call.of(types.CallerSpoke) if event.data["id"] == "location")
            quote = " ".join(dict.fromkeys(data["text"] for data in spoken if data["kind"] in ("reply", "follow_up")))
            misread = Misread("location", answer["label"], entry.seq, quote, said["shown"], answer["shown"], False)
            pair = misread, Finding("location_wrong" if vital else "location_incomplete", "case_entry", entry, words)
            yield pair if entry is entries[-1] else _put_right(*pair)
            return
