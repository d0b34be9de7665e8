"""Simulated trainees: a perfect one, and ones who make the slips that they are given."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from assistant.agency.load import Agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.flow import HOLDING
from assistant.call.inputs import Input, answer
from assistant.errors import EmdError
from assistant.training.caller import Caller

_LONGEST = 400  # inputs, far more than any call takes


@dataclass(frozen=True)
class Trainee:
    name: str = ""
    pace: Callable[[], float] = lambda: 2.0  # seconds over each input
    answers: Mapping[str, str] = field(default_factory=dict)  # entered whatever the caller says
    ignores: Collection[str] = ()  # kinds of news: setting, correction, change, request
    asks_again: bool = True
    closes_at: str = ""  # a prompt's id or section
    close_reason: str = "completed"

    def take_call(
        self,
        agency: Agency,
        caller: Caller,
        card: int,
        started: datetime = datetime(2026, 1, 15, 12, tzinfo=UTC),
        mode: str = "training",
        context: Mapping[str, Any] = {},
        id: str = "",
    ) -> Call:
        """Through the real engine, to the close."""
        spent = 0.0
        call = Call(agency, Clock(started, lambda: spent + caller.waited), self.name, mode, context, id)
        caller.follow(call, list(call.events))
        for _ in range(_LONGEST):
            for given in self._next(call, caller, card):
                spent += self.pace()
                events = call.take(given._replace(at=spent + caller.waited) if mode == "scripted" else given)
                if call.closed:
                    return call
                if events and events[-1].type == "refused":
                    raise EmdError(f"At '{call.prompt.id}': {events[-1].fields['message']}")
                caller.follow(call, events)
        raise EmdError(f"The call does not end; it goes round at '{call.prompt.id}'.")

    def _next(self, call: Call, caller: Caller, card: int) -> tuple[Input, ...]:
        prompt = call.prompt
        while caller.owed:
            if (owed := caller.owed.pop(0)).kind not in self.ignores:
                return owed.inputs
            caller.ask_again(call)
        if self.closes_at in (prompt.id, prompt.section):
            return (Input("close", {"reason": self.close_reason}),)
        if caller.wandered and self.asks_again:
            caller.ask_again(call)
        if caller.ending and not caller.reply:
            return (Input("close", {"reason": caller.ending}),)
        usual = str(card) if prompt.id == "card" else "stay" if prompt.id == HOLDING else "done"
        return (answer(self.answers.get(prompt.id) or (caller.reply.typed if caller.reply else usual)),)


PERFECT = Trainee()
