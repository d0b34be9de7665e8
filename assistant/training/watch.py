"""A call as its caller and a perfect trainee would speak it."""

from collections.abc import Iterable, Iterator

from assistant.call.events import Event
from assistant.records.describe import clock, describe, one_line

_TOLD = ("dispatch", "rule", "ruling", "card", "correction", "setting", "changed", "heard", "struck", "closed")


def spoken_lines(events: Iterable[Event]) -> Iterator[str]:
    """A prompt is given when it is dealt with, so that whatever is said before it stands before it."""
    waiting, quick = "", True
    for event in events:
        if event.type == "started":
            quick = not event.data.get("conversation")
        elif event.type == "prompt":
            aloud, text = event.data.get("aloud", True), event.data["text"]
            waiting = f"{text if aloud else f'({text})'}  [{event.data['id']}]"
            if aloud and not quick:
                continue
        asked = event.type == "said" and event.data["kind"] == "asked"
        if waiting and (event.type == "prompt" or asked):
            yield one_line(f"{clock(event.offset):>5}  {waiting}")
            waiting = ""
        elif event.type == "said" and not quick:
            yield one_line(f"{clock(event.offset):>5}  {event.data['text']}")
        elif event.type == "caller" and event.data["kind"] != "setting":
            yield one_line(f'         "{event.data["text"]}"')
        elif event.type == "answer" and event.data["value"] != "done" and event.data["id"] != "complaint":
            yield one_line(f"           = {event.data['shown']}")
        elif event.type in _TOLD:
            yield f"       * {describe(event)}"
