"""Compares a call with what a script expects."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.replay.script import Expect

_CONTAINS = ("citation", "because", "says", "reason", "refused")


def differences(expect: Expect, call: Call, latest: Sequence[Event]) -> Iterator[str]:
    """`latest` holds the events of the last input."""
    for name in sorted(expect.model_fields_set - {"where"}):
        wanted, actual = getattr(expect, name), _actual(name, call, latest)
        if not _matches(name, wanted, actual):
            if name in ("said", "not_said"):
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
    if name == "rules":
        return set(wanted) <= set(actual)
    if name in ("no_rules", "not_asked"):
        return set(wanted).isdisjoint(actual)
    return bool(wanted == actual)


def _code(text: str) -> str:
    try:
        return str(read_code(text)).lower()
    except EmdError:
        return text.lower()


def _sorted(items: Sequence[str]) -> list[list[str]]:
    return sorted(item.lower().split() for item in items)


def _actual(name: str, call: Call, latest: Sequence[Event]) -> Any:
    state = call.state

    def of(type: str) -> list[Event]:
        return [event for event in call.events if event.type == type]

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
            return next((event.offset for event in of("dispatch")), None)
        case "card":
            return state.card
        case "units":
            return [" ".join(filter(None, unit.values())) for unit in response["units"]] if sent else None
        case "summary" | "basis":
            return response.get(name)
        case "citation":
            ruling = next((event for event in latest if event.type == "ruling"), None)
            return ruling.fields["citation"] if ruling else response.get("citation")
        case "because":
            return "; ".join(sent["because"]) if sent else None
        case "prompt" | "says":
            return None if call.closed else call.prompt.id if name == "prompt" else call.prompt.text
        case "said" | "not_said":
            return "\n".join(event.fields["text"] for event in call.events if event.type in ("prompt", "rule")).lower()
        case "not_asked":
            return [event.fields["id"] for event in of("prompt")]
        case "rules" | "no_rules":
            return sorted(state.fired)
        case "allowed" | "reason":
            return next((event.fields[name] for event in reversed(of("ruling"))), None)
        case "flagged":
            return any(event.data.get("flag") for event in call.events)
        case "refused":
            return next((event.fields["message"] for event in latest if event.type == "refused"), None)
        case _:
            return call.closed


def _words(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return f"[{', '.join(value)}]"
    return "none" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
