"""A call: takes an input, returns events. It does no I/O, and is handed its clock."""

import secrets
from collections.abc import Mapping, Sequence
from typing import Any, cast

from assistant.agency.load import Agency
from assistant.call import asking, events, flow, learning, listening, requests
from assistant.call.clock import Clock
from assistant.call.coaching import Move, after_answer
from assistant.call.coding import Coding, with_the_rest_unknown, work_out
from assistant.call.dispatching import Target
from assistant.call.event_data import (
    AnswerData,
    CardData,
    ClosedData,
    NamedData,
    NoData,
    NoteData,
    OverrideData,
    RefusedData,
    RuleData,
    ScriptData,
    SettingData,
    StartedData,
    ToolData,
)
from assistant.call.events import FORMAT_VERSION, Data, Event, Stamped
from assistant.call.findings import describe, why_shunted
from assistant.call.inputs import MAX_TEXT, NO_TOOL, Input, refuse_if_long
from assistant.call.log import Log
from assistant.call.machine import Phase, Progress, Trigger
from assistant.call.prompts import Prompt
from assistant.call.reading import read_answer
from assistant.call.sender import Sender, Timer
from assistant.codes import Level
from assistant.errors import EmdError, not_known
from assistant.protocol.logic import Value
from assistant.words.hearing import Heard

_TRIGGERS = {
    "answer": Trigger.ANSWER,
    **dict.fromkeys(("correct", "card", "back", "strike"), Trigger.CORRECTION),
    "changed": Trigger.CHANGE,
}


class Call:
    """`events` is the transcript so far, `prompt` the open prompt, and `state` what the events add up to."""

    prompt: Prompt
    coding: Coding
    _agenda: flow.Agenda

    def __init__(
        self,
        agency: Agency,
        clock: Clock,
        dispatcher: str = "",
        mode: str = "instructor",
        context: Mapping[str, Any] = {},
        id: str = "",
        earlier: Sequence[Event] = (),
        listen: bool = False,
    ) -> None:
        """With `earlier`, the events of an interrupted call, this resumes it.

        With `listen`, the caller's words may answer questions, and case entry's order may change.
        """
        self.agency, self.clock, self.local = agency, clock, agency.rules.local
        self._log = log = Log(clock, earlier)
        self.events, self.state, self._emit = log.events, log.state, log.emit
        self._sender, self.progress = Sender(agency, log), Progress()
        self._needed_by_rules = frozenset(id for rule in agency.rules.acting for id in rule.when.questions)
        self.scripted = self.state.mode == "scripted" or mode == "scripted"
        self._last_at = 0.0
        self._worked_out_at = -1  # the state's revision that `coding` and `_agenda` stand on
        if earlier:
            log.move_to(self.now())
            self._emit(events.Resumed, NoData())
        else:
            opening = StartedData(
                call=id or secrets.token_hex(8),
                format=FORMAT_VERSION,
                digest=agency.digest,
                agency=agency.id,
                agency_name=agency.name,
                dispatcher=dispatcher,
                mode=mode,
            )
            if listen:
                opening["listen"] = True
            self._emit(events.Started, cast(StartedData, {**opening, **context}))
        self._settle()

    # What drivers read.

    @property
    def id(self) -> str:
        return self.state.id

    @property
    def closed(self) -> bool:
        return self.state.closed is not None

    @property
    def phase(self) -> Phase:
        return self.progress.phase

    @property
    def heard(self) -> list[listening.HeardItem]:
        """What rests on the caller's words alone. Choosing the card confirms it, and `strike` takes one out."""
        if not self.state.heard:
            return []
        likely = int(self.prompt.choices[0][0]) if self.prompt.id == "card" else self.coding.cards[-1]
        return listening.listed(self.local, self.state, likely)

    @property
    def offset(self) -> float:
        """Of the latest input."""
        return self._log.offset

    def now(self) -> float:
        return self.offset if self.scripted else max(self.offset, self.clock.elapsed())

    @property
    def deadline(self) -> float | None:
        """The offset at which time alone will change the call. A driver sends `wait` once it has passed."""
        return timer.at if (timer := self.timer) else None

    @property
    def timer(self) -> Timer | None:
        """What the deadline is for: the agency's default, or the end of a hold."""
        return self._sender.timer

    @property
    def descriptor_so_far(self) -> str:
        """What the answers give so far, in words that never state an unknown as a finding."""
        code, found = self.coding.code, self.coding.determinant
        return describe(self.local, code, found, self.state.facts | self.coding.raised).words if code and found else ""

    def prompt_for(self, id: str) -> Prompt:
        """An earlier question, to correct its answer."""
        question = asking.find_question(self.local, self.coding, id) if id in (*self.state.facts, "card") else None
        if question is None:
            raise not_known("earlier answer", id, self.state.facts)
        if question.kind == "heard":
            question = question.model_copy(update={"kind": "choice", "ask": f"{question.label}?", "aloud": False})
        return asking.ask(self.local, question, self.state.facts, asking.voice_of(self.local, self.state.facts))

    def facts_wanted(self, fields: Mapping[str, str]) -> list[Prompt]:
        """What a request's ruling still turns on."""
        request = requests.read_request(self.agency, fields, self.clock.local(self.offset))
        return requests.facts_wanted(self.agency, request, self._facts())

    # What drivers do.

    def take(self, given: Input) -> list[Event]:
        """An input that is refused adds a `refused` event, and changes nothing unless its words raise a signal."""
        if self.closed:
            raise EmdError("This call is closed.")
        first, changing = len(self.events), self.state.changing
        try:
            self._pass_time(given.at)
            for text in given.fields.values():
                refuse_if_long(text)
            getattr(self, f"_do_{given.do}")(given.fields)
        except EmdError as error:
            if error.where:  # a fault in a protocol file, not in the input
                raise
            typed = given.fields.get("answer", "")[:MAX_TEXT]
            self._emit(events.Refused, RefusedData(id=self.prompt.id, message=error.message, typed=typed))
            refusal = len(self.events)
            if " " in typed:
                listening.hear(self.local, self._log, typed, listening.NOTE, undoable=False)
            if len(self.events) > refusal:
                self._settle()
        else:
            if self.closed:
                self.progress.close(self.coding.machine)
            else:
                self._settle(Trigger.CHANGE if changing else _TRIGGERS.get(given.do, Trigger.NEWS))
        return self.events[first:]

    def record(self, kind: type[Stamped[Data]], data: Data) -> list[Event]:
        """Put an event that changes nothing in the transcript, such as a simulated caller's words."""
        self._emit(kind, data)
        return self.events[-1:]

    def take_as_heard(self, facts: Mapping[str, Value]) -> list[Event]:
        """As if from the last answer or note: for a script that does not keep the caller's words."""
        first, heard = len(self.events), [Heard(id, value, "") for id, value in facts.items()]
        last = next(
            (e for e in reversed(self.events) if isinstance(e, events.Answered | events.Corrected | events.Noted)), None
        )
        source = listening.NOTE if last is None or last.type == "note" else last.data["id"]
        listening.take(self.local, self._log, heard, source, undoable=isinstance(last, events.Answered))
        self._settle()
        return self.events[first:]

    def apply_recorded_event(self, event: Event) -> None:
        """Take what another call learned, whatever this one would have asked."""
        self._pass_time(event.offset)
        if event.type != "back" or self.state.history or self.state.changing:
            learned = {name: value for name, value in event.fields.items() if name not in ("entry", "next")}
            self._emit(cast(type[Stamped[Any]], type(event)), learned)
            self._settle()

    def _pass_time(self, at: float | None) -> None:
        if at is not None:
            if at < self._last_at:
                raise EmdError(f"'at' cannot go back from {self._last_at:g} to {at:g}.")
            self._last_at, self.scripted = at, True
            if self.state.mode == "instructor":
                self._emit(events.Scripted, NoData())
        now = self.now() if at is None else max(at, self.offset)
        deadline = self.deadline
        if deadline is not None and now >= deadline:
            self._log.move_to(max(deadline, self.offset) if self.scripted else now)
            self._settle(Trigger.TIMEOUT)
        self._log.move_to(now)

    def _do_wait(self, fields: Mapping[str, str]) -> None:
        """Time has passed already."""

    def _do_answer(self, fields: Mapping[str, str]) -> None:
        prompt, state = self.prompt, self.state
        data = self._read(prompt, fields["answer"])
        value = data["value"]
        if state.reopened and state.reopened[0] == prompt.id:
            data["was"] = state.reopened[1]
        move = after_answer(self.local, prompt, value) if prompt.entry else None
        if move:
            data |= {"entry": move.entry, "next": move.place}
            if prompt.mark:
                data["mark"] = prompt.mark
        self._emit(events.Answered, data)
        self._hear(data, undoable=True)
        if move:
            learning.learn(self.local, self._log, move.facts, "instruction", move.where)
        elif prompt.id == flow.CHANGE and value in self.local.deck.care.changes:
            learning.change(self.local, self._log, str(value))
        elif prompt.id == flow.HOLDING and value == "changed":
            self._do_changed({})
        elif prompt.id == flow.HOLDING and value in self.local.deck.entry.close_reasons:
            self._do_close({"reason": str(value)})
        if prompt.section == "entry":
            learning.infer(self.local, self._log, prompt.id, correcting=False)

    def _do_correct(self, fields: Mapping[str, str]) -> None:
        id = fields["id"].lower()
        data = self._read(self.prompt_for(id), fields["answer"])
        self._emit(events.Corrected, data | {"was": self.state.said[id].shown if id in self.state.said else None})
        learning.infer(self.local, self._log, id, correcting=True)
        self._hear(data, undoable=False)

    def _hear(self, data: AnswerData, undoable: bool) -> None:
        if data["kind"] == "text" or (" " in data["typed"] and data["typed"] != data["shown"]):
            listening.hear(self.local, self._log, data["typed"], data["id"], undoable)

    def _do_strike(self, fields: Mapping[str, str]) -> None:
        listening.strike(self.local, self._log, fields["id"].lower())

    def _do_card(self, fields: Mapping[str, str]) -> None:
        self._do_correct({"id": "card", "answer": fields["card"]})

    def _do_back(self, fields: Mapping[str, str]) -> None:
        if not self.state.history and not self.state.changing:
            raise EmdError("There is no earlier answer to go back to.")
        last = self.prompt if self.state.changing else self.state.history[-1]
        self._emit(events.WentBack, NamedData(id=last.id, label=last.label))

    def _do_override(self, fields: Mapping[str, str]) -> None:
        level = Level.read(fields["level"])
        for code in (self.state.code, self.coding.code):
            if code and level <= code.level and not (level == code.level and self.state.code is None):
                raise EmdError(f"An override only raises the code, and this call is already at {code.level.word}.")
        self._emit(events.Overridden, OverrideData(level=level.letter))

    def _do_note(self, fields: Mapping[str, str]) -> None:
        if not fields["text"]:
            raise EmdError("The note is empty.")
        self._emit(events.Noted, NoteData(text=fields["text"]))
        listening.hear(self.local, self._log, fields["text"], listening.NOTE, undoable=False)

    def _do_changed(self, fields: Mapping[str, str]) -> None:
        self._emit(events.PatientChanged, NoData())

    def _do_tool(self, fields: Mapping[str, str]) -> None:
        tools, name = self.local.tools, fields["name"].lower()
        if name == NO_TOOL and self.state.focus in tools:
            self._emit(events.ToolOpened, ToolData(name=name, title="the call again"))
            self._emit(events.ScriptMoved, ScriptData(entry=self.state.focus, step=None))
        elif name in tools:
            self._emit(events.ToolOpened, ToolData(name=name, title=tools[name]))
            learning.turn_to(self.local, self._log, name)
        else:
            raise EmdError("No tool is open.") if name == NO_TOOL else not_known("tool", name, tools)

    def _do_set(self, fields: Mapping[str, str]) -> None:
        settings = self.agency.rules.settings
        if not fields:
            raise EmdError(f"'set' needs one of: {', '.join(settings)}.")
        for name, value in fields.items():
            if name not in settings:
                raise not_known(f"setting under {self.agency.id}:", name, settings)
            if value.lower() not in settings[name].values:
                raise not_known(f"{name} under {self.agency.id}:", value, settings[name].values)
        for name, value in fields.items():
            chosen = settings[name].values[value.lower()]
            self._emit(events.SettingMade, SettingData(name=name, value=value.lower(), shown=chosen.label))
            learning.learn(self.local, self._log, chosen.set, "setting", chosen.where, undoable=False)

    def _do_request(self, fields: Mapping[str, str]) -> None:
        agency, state = self.agency, self.state
        request = requests.read_request(agency, fields, self.clock.local(self.offset))
        data, rule = requests.rule_on(agency, state, request, self._facts(), self.offset)
        restoring = state.adjusted is not None and request.level is None
        self._emit(events.RuledOn, data)
        if rule.situation_report:
            text = requests.situation_report(agency, state, self.events)
            self._emit(
                events.RuleShown,
                RuleData(id="situation_report", text=text, citation=data["citation"], basis=data["basis"], flag=True),
            )
        if rule.allow and request.action == "upgrade" and not restoring:
            level = requests.upgraded_level(agency, state, request.level)
            if level is not None:
                self._emit(events.Overridden, OverrideData(level=level.letter, by=request.source))

    def _do_close(self, fields: Mapping[str, str]) -> None:
        reasons, state = self.local.deck.entry.close_reasons, self.state
        typed = fields.get("reason", "")
        reason = reasons.get(typed.lower())
        early = state.determined is None or self.prompt.section != "open"
        if reason and reason.send and not state.determined and not state.adjusted:
            listening.confirm(self.local, self._log)
            coding, assumed = with_the_rest_unknown(self.local, listening.last_words(self.local, state) | state.facts)
            if coding.code and (state.code is None or coding.code.level > state.code.level):
                self._sender.send(coding, assumed, Target(coding.code, "closed"))
        if note := " ".join(filter(None, ["" if reason else typed, fields.get("note")])):
            self._emit(events.Noted, NoteData(text=note))
        if reason:
            self._sender.speak(self._facts() | {"close_reason": typed.lower()})
        code, response = (state.sent["code"], state.sent["response"]) if state.sent else (None, None)
        id, shown = (typed.lower(), reason.label) if reason else (None, "")
        self._emit(events.Closed, ClosedData(code=code, response=response, early=early, reason=id, shown=shown))

    def _read(self, prompt: Prompt, typed: str) -> AnswerData:
        value, words = read_answer(prompt, typed, self.clock.local(self.offset))
        id, kind, label, section = prompt.id, prompt.kind, prompt.label, prompt.section
        return AnswerData(id=id, kind=kind, label=label, section=section, value=value, shown=words, typed=typed)

    def _facts(self) -> dict[str, Value]:
        return self._sender.facts(self.coding, self.state.code)

    def _settle(self, trigger: Trigger = Trigger.NEWS) -> None:
        """After every input: the card, the dispatch and the rules, and then the machine's next state.

        The first three stand as they are while a call only steps through its instructions and no timer runs.
        """
        local, log, state = self.local, self._log, self.state
        while True:
            revision = state.revision
            if stale := revision != self._worked_out_at or self.timer is not None:
                self.coding = work_out(local, state.facts, listening.may_wait(local, state, self._needed_by_rules))
            past_the_card = "card" in state.facts or state.focus or not flow.in_case_entry(self.coding)
            if state.heard and past_the_card and listening.confirm(local, log):
                continue
            if stale:
                trigger = Trigger.SHUNT if self._follow_card(self.coding) else trigger
                facts = self._sender.keep_up(self.coding)
                if self._sender.speak(facts):
                    continue
                self._agenda, self._worked_out_at = flow.Agenda(local, state, self.coding, facts), revision
            found = self.progress.fire(trigger, self._agenda)
            if not isinstance(found, Move):
                break
            self._emit(events.ScriptMoved, ScriptData(entry=found.entry, step=found.place))
            learning.learn(local, log, found.facts, "instruction", found.where)
            trigger = Trigger.NEWS
        if state.prompt is None or found != self.prompt:
            self._emit(events.Prompted, found.as_json())
        self.prompt = found

    def _follow_card(self, coding: Coding) -> bool:
        """True if the call has just been shunted."""
        card = coding.machine.card
        if card.card != self.state.card and ("card" in self.state.facts or coding.shunts):
            data: CardData = {"card": card.card, "name": card.name, "from": self.state.card, "why": "chosen"}
            if coding.shunts:
                reason = why_shunted(self.local, coding.cards[-2], coding.shunts[-1], self.state.facts)
                data |= {"why": "shunt", "reason": reason}
            self._emit(events.CardChosen, data)
            return bool(coding.shunts)
        return False
