"""Sends a call's response when it changes, and shows the agency's rules as they come to bear."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.models import Rule
from assistant.agency.response import Response
from assistant.agency.rules import OUR_DEFAULT, Sourced
from assistant.call import events
from assistant.call.coding import Coding
from assistant.call.dispatch_event import descriptor_changed, dispatch_data
from assistant.call.dispatching import Target, choose_code, choose_response, choose_row
from assistant.call.event_data import RuleData
from assistant.call.holds import end_of_hold, notice_of_end
from assistant.call.learning import learn
from assistant.call.log import Log
from assistant.codes import Code
from assistant.protocol.logic import Value

TELL_THE_CREW = "Tell the crew: "


class Timer(NamedTuple):
    at: float  # an offset
    label: str  # reads before 'in 1:30'


class Sender:
    def __init__(self, agency: Agency, log: Log) -> None:
        self.agency, self.rules, self.log, self.state = agency, agency.rules, log, log.state
        self._response = Response.from_json(log.state.sent["response"]) if log.state.sent else None
        self._hold_ends = 0.0
        self._alerts = [signal for signal in agency.deck.facts.questions if signal.tell_crew]

    @property
    def timer(self) -> Timer | None:
        if self.state.holding and not self.state.closed:
            return Timer(self._hold_ends, "Hold ends")
        rule, due = self.rules.timed, self._default_due
        level = rule.item.default_level if rule else None
        return None if level is None or due is None else Timer(due, f"{level.word} default")

    @property
    def _default_due(self) -> float | None:
        """The offset at which the agency's default will be sent, while it is still to come."""
        rule, state = self.rules.timed, self.state
        if rule is None or state.located is None or state.code or state.closed:
            return None
        return round(state.located + rule.item.default_after, 3)

    def facts(self, coding: Coding, code: Code | None) -> dict[str, Value]:
        """The answers, with what the engine itself knows."""
        state = self.state
        facts: dict[str, Value] = {**self.rules.at_rest, **state.settings, **state.facts, **coding.raised}
        if "card" in facts:
            facts["card_chosen"] = facts["card"]
        if state.card is not None:
            facts["card"] = str(state.card)
        if code:
            facts["level"] = letter = "oabcde"[code.level]
            facts["code"] = f"{letter}-{code.number}"
        facts["dead"] = "yes" if coding.is_death(code) else "no"
        facts["sent"] = "yes" if state.sent else "no"
        facts["entry_done"] = "no" if coding.entry_left else "yes"
        return facts

    def keep_up(self, coding: Coding) -> dict[str, Value]:
        """Send what the answers now call for. Returns the facts as they stand afterwards."""
        timed, deadline = self.rules.timed, self._default_due
        overdue = timed and (
            timed.item.id in self.state.fired or (deadline is not None and self.log.offset >= deadline)
        )
        target = choose_code(self.state, coding, timed.item.default_level if timed and overdue else None)
        if timed and target and target.why == "timeout":
            self._fire([timed])
        facts = self.send(coding, {**self.state.facts, **coding.raised}, target)
        if self.state.holding and self.state.hold:
            ends = end_of_hold(self.rules, self.state.hold, facts)
            if ends is None or self.log.offset >= ends:
                self.log.emit(events.RuleShown, notice_of_end(self.state.hold, ran_out=ends is not None))
            self._hold_ends = ends or 0.0
        self._alert_the_crew(facts)
        return facts

    def _alert_the_crew(self, facts: Mapping[str, Value]) -> None:
        """Of what has come to light since they were sent."""
        if (sent := self.state.sent) is None:
            return
        for signal in self._alerts:
            if facts.get(signal.id) != "yes" or signal.id in self.state.fired:
                continue
            if signal.tell_crew not in sent.get("alerts", ()):
                text = f"{TELL_THE_CREW}{signal.tell_crew}"
                data = RuleData(id=signal.id, text=text, citation=OUR_DEFAULT, basis="assumed", flag=False)
                self.log.emit(events.RuleShown, data)

    def send(self, coding: Coding, answers: Mapping[str, Value], target: Target | None) -> dict[str, Value]:
        state = self.state
        code = target.code if target else None
        facts = self.facts(coding, code)
        acting = [rule for rule in self.rules.acting if rule.when.holds(facts)]
        row = choose_row(self.agency, state, coding, target) if target else None
        response = choose_response(self.agency, state, coding, answers, target, row, acting)
        changed = response != self._response or code != state.code
        if response and (changed or descriptor_changed(self.agency, state, coding, answers, target)):
            self._fire(acting)
            data = dispatch_data(self.agency, state, coding, answers, target, row, response)
            if alerts := [signal.tell_crew for signal in self._alerts if facts.get(signal.id) == "yes"]:
                data["alerts"] = alerts
            self.log.emit(events.Dispatched, data)
            self._response, facts["sent"] = response, "yes"
            if data["orders"]:
                self._fire((rule for rule in self.rules.on_change if rule.when.holds(facts)), again=True)
        return facts

    def speak(self, facts: Mapping[str, Value]) -> bool:
        """Show the rules that have come to hold. True if one of them moved the call to another card."""
        fired = self.state.fired
        due = [rule for rule in self.rules.speaking if rule.item.id not in fired and rule.when.holds(facts)]
        if not due:
            return False
        self._fire(due)
        moves = [rule.item for rule in due if rule.item.move_to is not None]
        for rule in moves:
            learn(self.rules.local, self.log, {"card": str(rule.move_to)}, "rule", rule.where, undoable=False)
        return bool(moves)

    def _fire(self, rules: Iterable[Sourced[Rule]], again: bool = False) -> None:
        for rule, basis, citation, _ in rules:
            if again or rule.id not in self.state.fired:
                data = RuleData(id=rule.id, text=rule.says, citation=citation, basis=basis, flag=rule.flag)
                self.log.emit(events.RuleShown, data)
