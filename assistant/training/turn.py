"""A call as its caller follows it: from the events alone, so that recorded ones bring a caller back exactly."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from assistant.call.event_data import PromptData
from assistant.call.events import Event
from assistant.protocol.local import LocalDeck
from assistant.protocol.models import Question
from assistant.protocol.script_models import Step

DONE = "done"
_INPUTS = ("answer", "correction", "back", "changed", "tool", "setting", "ruling", "note", "refused")
_RETYPED = ("answer", "correction", "struck", "withdrawn")
_OWN = ("caller", "truth")


class Turn(NamedTuple):
    """The open prompt."""

    id: str
    kind: str
    text: str
    label: str
    section: str
    choices: Mapping[str, str]
    aloud: bool
    lead: str
    tool: str
    question: Question | None
    step: Step | None

    @classmethod
    def of(cls, data: PromptData, local: LocalDeck, questions: Mapping[str, Question]) -> "Turn":
        id = data["id"]
        choices = {choice["id"]: choice["label"] for choice in data.get("choices", ())}
        question = questions.get(id) if data["section"] in ("entry", "key") else None
        step = local.steps[id][1] if id in local.steps else None
        more = data.get("aloud", True), data.get("lead", ""), data.get("tool", "")
        return cls(id, data["kind"], data["text"], data["label"], data["section"], choices, *more, question, step)

    @property
    def only_done(self) -> bool:
        """An instruction that wants no answer."""
        return list(self.choices) == [DONE]


def by_input(events: Sequence[Event]) -> Iterator[list[Event]]:
    """The events of each thing that the dispatcher did or said, less the caller's own."""
    batch: list[Event] = []
    for event in events:
        begins = event.type in (*_INPUTS, "said", "resumed") or (event.type == "override" and "by" not in event.data)
        begins = begins or (event.type == "struck" and not _strikes_by_itself(batch))
        if batch and (begins or event.type in _OWN or batch[-1].type == "said" or event.offset != batch[-1].offset):
            yield batch
            batch = []
        if event.type not in _OWN:
            batch.append(event)
    if batch:
        yield batch


def _strikes_by_itself(batch: Sequence[Event]) -> bool:
    """New words for the complaint take back what the old ones gave, and a struck fact takes its signals with it."""
    return all(event.type in _RETYPED for event in batch)
