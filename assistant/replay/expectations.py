"""Compares a call with what a script expects."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from assistant.call import events
from assistant.call.engine import Call
from assistant.call.event_data import PromptData
from assistant.call.events import Event, of_type
from assistant.call.sender import TELL_THE_CREW
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.replay.script import Expect

_CONTAINS = ("citation", "because", "says", "reason", "refused")


def differences(expect: Expect, call: Call, latest: Sequence[Event]) -> Iterator[str]:
    """`latest` holds the events of the last input."""
    for name in sorted(expect.model_fields_set - {"where"}):
        wanted, actual = getattr(expect, name), _actual(name, call, latest)
        if not _matches(name, wanted, actual):
            if name == "in_order":
                yield f"expected in_order {_words(wanted)}, but {_out_of_order(wanted, actual)}"
            elif name == "said_by":
                late = {
                    text: _first_said(text, actual)
                    for text in wanted
                    if not _matches(name, {text: wanted[text]}, actual)
                }
                yield from (f"expected {text} by prompt {wanted[text]}, got {_words(at)}" for text, at in late.items())
            elif name in ("said", "not_said"):
                wrong = [text for text in wanted if not _matches(name, [text], actual)]
                yield f"expected {name} {_words(wrong)}, but it was {'never ' * (name == 'said')}said"
            else:
                yield f"expected {name} {_words(wanted)}, got {_words(actual)}"


def _matches(name: str, wanted: Any, actual: Any) -> bool:
    if name in ("code", "so_far"):
        return _code(wanted) == (actual or "none").lower()
    if name in _CONTAINS:
        return actual is not None and wanted.lower() in actual.lower()
    if name in ("units", "orders"):
        return actual is not None and _sorted(wanted) == _sorted(actual)
    if name in ("said", "not_said"):
        return all((text.lower() in actual) is (name == "said") for text in wanted)
    if name == "in_order":
        return not _out_of_order(wanted, actual)
    if name == "said_by":
        return all((_first_said(text, actual) or math.inf) <= latest for text, latest in wanted.items())
    if name == "heard":
        return all(actual.get(id, "none") == text.lower() for id, text in wanted.items())
    if name == "alerts":
        return all(text.lower() in actual.lower() for text in wanted)
    if name in ("rules", "asked"):
        return set(wanted) <= set(actual)
    if name in ("no_rules", "not_asked"):
        return set(wanted).isdisjoint(actual)
    return bool(wanted == actual)


def _first_said(text: str, prompts: Sequence[PromptData]) -> int | None:
    """Counting from 1, the first prompt that has this id, mark or words."""
    wanted = text.lower()
    places = (
        place
        for place, prompt in enumerate(prompts, 1)
        if wanted in (prompt["id"], prompt.get("mark")) or (" " in wanted and wanted in prompt["text"].lower())
    )
    return next(places, None)


def _out_of_order(wanted: Sequence[str], prompts: Sequence[PromptData]) -> str:
    places = [_first_said(text, prompts) or 0 for text in wanted]
    if 0 in places:
        return f"{wanted[places.index(0)]} never came"
    early = (index for index in range(1, len(places)) if places[index] < places[index - 1])
    return next((f"{wanted[index]} came before {wanted[index - 1]}" for index in early), "")


def _code(text: str) -> str:
    try:
        return str(read_code(text)).lower()
    except EmdError:
        return text.lower()


def _sorted(items: Sequence[str]) -> list[list[str]]:
    return sorted(item.lower().split() for item in items)


def _actual(name: str, call: Call, latest: Sequence[Event]) -> Any:
    state = call.state

    sent: Mapping[str, Any] = state.sent or {}
    response = sent.get("response", {})
    match name:
        case "code" | "orders":
            return sent.get(name)
        case "so_far":
            return call.coding.code and str(call.coding.code)
        case "sent":
            return bool(sent)
        case "sent_at":
            return next((event.offset for event in of_type(events.Dispatched, call.events)), None)
        case "card":
            return state.card
        case "units":
            return [" ".join(filter(None, unit.values())) for unit in response["units"]] if sent else None
        case "summary" | "basis":
            return response.get(name)
        case "citation":
            ruling = next((event for event in latest if event.type == "ruling"), None)
            return ruling.data["citation"] if ruling else response.get("citation")
        case "because":
            return "; ".join(sent["because"]) if sent else None
        case "prompt" | "says":
            return None if call.closed else call.prompt.id if name == "prompt" else call.prompt.text
        case "said" | "not_said":
            return "\n".join(event.data["text"] for event in call.events if event.type in ("prompt", "rule")).lower()
        case "in_order" | "said_by":
            return [event.data for event in of_type(events.Prompted, call.events)]
        case "heard":
            return {id: _words(item.fact["value"]) for id, item in state.heard.items()}
        case "phase":
            return call.phase
        case "red_flag":
            return sent.get(name, "none")
        case "alerts":
            later = (event.data["text"] for event in of_type(events.RuleShown, call.events))
            return " ".join([*sent.get("alerts", ()), *(text for text in later if text.startswith(TELL_THE_CREW))])
        case "asked" | "not_asked":
            return [event.data["id"] for event in of_type(events.Prompted, call.events)]
        case "rules" | "no_rules":
            return sorted(state.fired)
        case "allowed" | "reason":
            return next((event.fields[name] for event in reversed(of_type(events.RuledOn, call.events))), None)
        case "flagged":
            return any(event.data.get("flag") for event in call.events)
        case "refused":
            return next((event.data["message"] for event in latest if event.type == "refused"), None)
        case _:
            return call.closed


def _words(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{id}: {text}' for id, text in value.items())}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(value)}]"
    return "none" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
