"""A call as its caller and a perfect trainee would speak it."""

from collections.abc import Iterable, Iterator

from assistant.call.events import Event
from assistant.records.describe import clock, describe, one_line

_TOLD = ("dispatch", "rule", "ruling", "card", "correction", "setting", "changed", "closed")


def spoken_lines(events: Iterable[Event]) -> Iterator[str]:
    for event in events:
        data = event.fields
        if event.type == "prompt":
            text = data["text"] if data.get("aloud", True) else f"({data['text']})"
            yield one_line(f"{clock(event.offset):>5}  {text}  [{data['id']}]")
        elif event.type == "caller" and data["kind"] != "setting":
            yield one_line(f'         "{data["text"]}"')
        elif event.type == "answer" and data["kind"] != "text" and data["value"] != "done":
            yield one_line(f"           = {data['shown']}")
        elif event.type in _TOLD:
            yield f"       * {describe(event)}"
