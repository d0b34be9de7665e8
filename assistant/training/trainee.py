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
from assistant.session import ASK
from assistant.training.caller import Caller
from assistant.training.conversation import CALL_BACK

_LONGEST = 400  # inputs, far more than any call takes
_MOST_LINES = 12  # that are said at one prompt


@dataclass(frozen=True)
class Trainee:
    name: str = ""
    pace: Callable[[], float] = lambda: 2.0  # seconds over each input
    typing: float = 0.0  # and over each character of free text
    answers: Mapping[str, str] = field(default_factory=dict)  # entered whatever the caller says
    ignores: Collection[str] = ()  # kinds of news: setting, correction, change, request, misheard
    asks_again: bool = True
    closes_at: str = ""  # a prompt's id or section
    close_reason: str = "completed"
    listens: bool = True  # or else the call takes no answer from the typed complaint, and asks in the full order
    calms: bool = True  # or else talks over an upset caller
    says: Mapping[str, str] = field(default_factory=dict)  # by prompt: a line that is said before asking it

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
        call = Call(
            agency, Clock(started, lambda: spent + caller.waited), self.name, mode, context, id, listen=self.listens
        )
        caller.follow(call)
        for _ in range(_LONGEST):
            for given in self._next(call, caller, card):
                spent += self.pace() + self.typing * len(given.fields.get("answer", "")) * (call.prompt.kind == "text")
                if self._overtaken(call, caller, given):
                    break
                events = call.take(given._replace(at=spent + caller.waited) if mode == "scripted" else given)
                if call.closed:
                    return call
                if refused := [event for event in events if event.type == "refused"]:
                    raise EmdError(f"At '{call.prompt.id}': {refused[0].data['message']}")
                caller.follow(call)
        raise EmdError(f"The call does not end; it goes round at '{call.prompt.id}'.")

    @staticmethod
    def _overtaken(call: Call, caller: Caller, given: Input) -> bool:
        """Whether an agency's timer has brought another prompt in place of the one that this was for."""
        prompt = call.prompt.id
        caller.before(call, given)
        if not call.scripted and call.deadline is not None and call.now() >= call.deadline:
            call.take(Input("wait"))
            caller.follow(call)
        return given.do == "answer" and call.prompt.id != prompt

    def _next(self, call: Call, caller: Caller, card: int) -> tuple[Input, ...]:
        prompt = call.prompt
        if own := next((item.id for item in call.heard if item.id in self.answers), None):
            return (Input("strike", {"id": own}),)
        if owed := next((item for item in caller.owed if item.kind not in self.ignores), None):
            caller.finish(call)
            return owed.inputs
        if self.closes_at in (prompt.id, prompt.section):
            return (Input("close", {"reason": self.close_reason}),)
        if prompt.id in self.says:
            caller.say(call, self.says[prompt.id])
        for _ in range(_MOST_LINES):
            if (line := self._line(caller)) is None:
                break
            caller.say(call, line)
        if caller.ending and not caller.reply:
            return (Input("close", {"reason": caller.ending}),)
        if caller.reply:  # an instruction is entered as it is read, but a reply has to be heard out
            caller.finish(call)
        prompt = call.prompt  # an agency's timer may have sent help while they spoke
        usual = str(card) if prompt.id == "card" else "stay" if prompt.id == HOLDING else "done"
        return (answer(self.answers.get(prompt.id) or (caller.reply.typed if caller.reply else usual)),)

    def _line(self, caller: Caller) -> str | None:
        """What to say next, until there is an answer to enter."""
        talk, outburst = caller.talk, caller.mood.outburst
        if caller.mood.hung_up:
            return CALL_BACK
        if outburst and self.calms:
            return outburst.needs[0]
        if caller.waiting:
            first = caller.cue or not (talk.asked or talk.wandered)
            return ASK if first or (self.asks_again and not outburst) else None
        if talk.turn.id == "location" and caller.location and not caller.style.quick:
            return caller.location.next_follow_up()
        return None


PERFECT = Trainee()
