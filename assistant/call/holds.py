"""A call that the center holds back: how long it may be held, and when the hold ends."""

import math
from collections.abc import Mapping

from assistant.agency.models import RequestRule
from assistant.agency.rules import Rules
from assistant.call.event_data import HoldData, RuleData, RulingData
from assistant.call.state import HOLD_OVER, CallState
from assistant.protocol.logic import Value

HOLD, MINUTES = "hold", "minutes"  # the request's action, and the fact that gives its length


def hold_within_limit(state: CallState, rule: RequestRule, asked: Value | None, now: float) -> HoldData | None:
    """The hold that this request would make, or None if the call's limit does not leave room for it.

    The limit runs from the call's first hold. A further hold is added to the end of one that is running, unless that
    one was given no length.
    """
    earlier = state.hold["hold"] if state.hold else None
    since = earlier["since"] if earlier else now
    latest = since + rule.limit_minutes * 60 if rule.limit_minutes else math.inf
    stated = isinstance(asked, float)
    extends = earlier is not None and state.holding and (earlier["stated"] or not stated)
    start = max(now, earlier["until"]) if earlier and extends else now
    until = round(start + asked * 60 if isinstance(asked, float) else latest, 3)
    if start >= latest or until > round(latest, 3) or until == math.inf:
        return None
    return {"since": since, "until": until, "stated": stated}


def end_of_hold(rules: Rules, ruling: RulingData, facts: Mapping[str, Value]) -> float | None:
    """When the hold ends for the call as it stands now. None if such a call may not be held at all."""
    hold, known = ruling["hold"], {**facts, **ruling["facts"]}
    rule = next((rule.item for rule in rules.fitting(HOLD, ruling["source"]) if rule.when.holds(known)), None)
    if rule is None or not rule.allow:
        return None
    return min(hold["until"], round(hold["since"] + rule.limit_minutes * 60, 3) if rule.limit_minutes else math.inf)


def notice_of_end(ruling: RulingData, ran_out: bool) -> RuleData:
    why = "The hold has run out." if ran_out else "This call may no longer be held."
    text = f"{why} Send the ambulance now."
    return RuleData(id=HOLD_OVER, text=text, citation=ruling["citation"], basis=ruling["basis"], flag=False)
