"""The words that the gradebook's forms share."""

from assistant.classroom.marks import MarkedCall
from assistant.records.describe import clock
from assistant.review.figures import Share
from assistant.review.names import deviation_key, deviation_name
from assistant.scoring import SEVERITIES

NOTHING = "–"
_VERDICTS = {"under": "Under-triage", "over": "Over-triage", "different": "Right level, other code"}


def call_outcome(call: MarkedCall) -> str:
    if call.fault:
        return "The call does not verify."
    if not call.detail:
        return "The call has not ended." if call.row.status != "closed" else "The call could not be scored."
    if call.triage == "right" and not call.missed_arrest:
        slips = sorted(call.detail["deviations"], key=lambda item: SEVERITIES.index(item[2]))
        worst = [f" {deviation_name(deviation_key(rule, section))}." for rule, section, _ in slips[:1]]
        return f"Right code: {call.row.code}.{''.join(worst)}"
    verdict = "Missed arrest" if call.missed_arrest else _VERDICTS[call.triage]
    instead = f", not {call.detail['right_code']}" if call.triage != "right" else ""
    return f"{verdict}: sent {call.row.code or 'no code'}{instead}."


def share_words(share: Share) -> str:
    return NOTHING if share.percent is None else f"{share.percent:.0f}%"


def time_words(seconds: float | None) -> str:
    return NOTHING if seconds is None else clock(seconds)


def mark_words(mark: int | None) -> str:
    return NOTHING if mark is None else str(mark)


def hours_words(seconds: float) -> str:
    """Such as 1 h 05 min. It is rounded down, so a requirement never shows as met before it is."""
    hours, minutes = divmod(int(seconds) // 60, 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min" if minutes or not seconds else "under 1 min"
