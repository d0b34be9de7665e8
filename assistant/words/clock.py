"""Read a time of day, such as "1400 hrs", "since 7pm" or "yesterday at 09:30", as minutes before now."""

import re
from datetime import UTC, datetime, timedelta

from assistant.words.advice import Unclear
from assistant.words.numbers import tokens

_DAYS = re.compile(r"\b(?:yesterday|today|tonight|last night|this(?= morning| afternoon| evening))\b")
_PARTS = re.compile(r"\b(?:morning|afternoon|evening|night|tonight)\b")
_LEAD = re.compile(r"\b(?:since|at|from)\b|@")
_FILLER = re.compile(r"\b(?:it|was|started|began|happened|in the|this|last|oclock|o clock)\b")
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2})(?:(?P<gap>[:. ]?)(?P<minute>\d\d))? ?(?:(?P<half>[ap])m?|(?P<hours>h|hrs?|hours))?"
)
_SPOKEN = re.compile(r"(0\.5|0\.25|\d\d?)(?: min(?:ute)?s?)? (past|after|to|till|til|before) (\d\d?)( [ap]m?)?")
# A time this little ahead of now is more likely a fast watch than the same time yesterday.
_WATCH_ERROR = timedelta(minutes=30)
# Someone who says "half past two" within this long of it means the one just gone.
_JUST_GONE = timedelta(hours=4)
# "01:30" may be an hour and a half. Nobody writes a length of this many hours, or more, that way.
_LONGEST_WITH_COLON = 6
_TIME_OR_LENGTH = "That could be a length of time or a time of day."


def an_hour_before(now: datetime) -> str:
    """An example of a time of day that can be typed now."""
    return f"{now - timedelta(hours=1):%H}00"


def minutes_since(text: str, now: datetime) -> tuple[float, str] | None:
    """Minutes since the time of day in tidied text, and that time in words. None if it names no time."""
    text = re.sub(r"(?<![a-z])([ap])\.m\b\.?", r"\1m", text).strip(" .!").replace(",", " ")
    text = re.sub(r"\b(?:12 )?(?:noon|midday)\b", "12 pm", re.sub(r"\b(?:12 )?midnight\b", "12 am", text))
    day = found[0] if (found := _DAYS.search(text)) else ""
    part = found[0] if (found := _PARTS.search(text)) else ""
    rest = text
    for pattern in (_DAYS, _PARTS, _LEAD, _FILLER):
        rest = pattern.sub(" ", rest)
    if found := re.fullmatch(r" *([01]\d|2[0-3])h([0-5]\d) *", rest):  # as a time of day is written in French
        raise Unclear(_TIME_OR_LENGTH, [f"{int(found[1])} hr {found[2]} min", found[1] + found[2]])
    in_digits = " ".join(f"{token:g}" if isinstance(token, float) else token for token in tokens(rest))
    spoken = _SPOKEN.fullmatch(in_digits)
    clock = _CLOCK.fullmatch(
        spoken[3] + (spoken[4] or "") if spoken else " ".join(rest.split()) if re.search(r"\d", rest) else in_digits
    )
    if clock and clock["hours"] and (not clock["minute"] or clock["gap"] in (".", " ")):
        clock = None  # "2 hours" and "1.25 hours" are lengths
    if len(_DAYS.findall(text)) > 1 or (not clock and (day or part)):
        raise Unclear("", [an_hour_before(now), "yesterday at 9pm"], "Type one best guess at the time, such as")
    if not clock:
        return None
    if spoken:
        then = _spoken_time(clock, _shift(spoken, now), day, part, now)
    elif "clock" in text and not clock["minute"]:
        then = _spoken_time(clock, timedelta(), day, part, now)
    elif day or part or clock["half"] or _LEAD.search(text) or _is_time_alone(clock):
        then = _on_day(_at(now, _hour(clock, day, part), int(clock["minute"] or 0)), day, now)
    else:
        return None
    minutes = (now.astimezone(UTC) - then.astimezone(UTC)) // timedelta(minutes=1)
    if minutes < 0:
        raise Unclear(f"It is only {now:%H:%M} now.", ["just now", f"yesterday at {then:%H%M}"])
    return minutes, f"{then:%H:%M} {'today' if then.date() == now.date() else 'yesterday'}"


def _is_time_alone(clock: re.Match[str]) -> bool:
    """Whether digits with no word such as "at" are a time of day. Asks if they may as well be a length."""
    hour, minute = int(clock["hour"]), int(clock["minute"] or 0)
    times = [f"{either:02}{minute:02}" for either in (hour, hour + 12)]
    if clock["gap"] == ":":
        if hour < _LONGEST_WITH_COLON and minute < 60:
            length = f"{hour} hr {minute} min" if hour else f"{minute} min"
            times = times[:1] if clock["hour"].startswith("0") else times
            raise Unclear(_TIME_OR_LENGTH, [length, *times])
        return True
    if not clock["minute"] or clock["gap"]:
        return False
    if len(clock["hour"]) == 1 and clock["hours"] and minute < 60:
        raise Unclear(_TIME_OR_LENGTH, [f"{hour}{minute:02} hours ago", *times])
    return len(clock["hour"]) == 2


def _shift(spoken: re.Match[str], now: datetime) -> timedelta:
    """How far "half past" or "twenty to" is from the hour."""
    minutes = float(spoken[1]) * (60 if "." in spoken[1] else 1)
    if minutes not in (5, 10, 15, 20, 25, 30) or (spoken[2] == "to" and spoken[1].isdigit() and minutes < 15):
        # "5 to 10" is more often a guess at a length of time.
        raise Unclear("", ["20 min", an_hour_before(now)], "Type one length of time or one time of day, such as")
    return timedelta(minutes=minutes if spoken[2] in ("past", "after") else -minutes)


def _spoken_time(clock: re.Match[str], shift: timedelta, day: str, part: str, now: datetime) -> datetime:
    """A time in a caller's words, which are on the 12-hour clock."""
    hour = int(clock["hour"])
    if clock["half"] or part or not 1 <= hour <= 12:
        moment = _at(now, _hour(clock, day, part), 0) + shift
        return _on_day(_at(now, moment.hour, moment.minute), day, now)
    moments = [_at(now, hour % 12 + half, 0) + shift for half in (0, 12)]
    both = [_on_day(_at(now, moment.hour, moment.minute), day, now) for moment in moments]
    if recent := [then for then in both if not day and timedelta() <= now - then <= _JUST_GONE]:
        return recent[0]
    raise Unclear("Morning or evening?", [f"{day} {then:%H%M}".strip() for then in both])


def _hour(clock: re.Match[str], day: str, part: str) -> int:
    """The hour on the 24-hour clock."""
    hour, half, minute = int(clock["hour"]), clock["half"], clock["minute"]
    implied = {"morning": "a", "afternoon": "p", "evening": "p"}.get(part)
    if part.endswith("night"):
        implied = "p" if 6 <= hour < 12 else "a" if hour < 6 or hour == 12 else None
    if (hour, minute, half) == (24, "00", None) and not day:
        return 0
    examples = ["7:30am", "1930"]
    if hour > 23 or int(minute or 0) > 59 or (half and not 1 <= hour <= 12):
        raise Unclear("There is no such time.", examples, "Type one such as")
    four_digits = len(clock["hour"]) == 2 and minute and (not clock["gap"] or clock["hours"])
    if not half and (hour > 12 or clock["hour"].startswith("0") or (four_digits and not implied)):
        half = "p" if hour >= 12 else "a"
    if half and part in ("morning", "afternoon", "evening") and half != implied:
        raise Unclear(f"That time is not in the {part}.", examples, "Type one such as")
    if not (half or implied):
        time = f"{'yesterday at ' * (day == 'yesterday')}{hour}{f':{minute}' if minute else ''}"
        raise Unclear("Morning or evening?", [f"{time}am", f"{time}pm"])
    return hour % 12 + (12 if (half or implied) == "p" else 0)


def _at(now: datetime, hour: int, minute: int) -> datetime:
    return now.replace(hour=hour, minute=minute, second=0, microsecond=0)


def _on_day(today: datetime, day: str, now: datetime) -> datetime:
    """Move a time on today's date to the day that was named, or else to when it last came round."""
    yesterday = today - timedelta(days=1)
    if day == "yesterday" or (day == "last night" and today.hour >= 12):
        return yesterday
    if day == "tonight" and now.hour < 6 and today.hour >= 12:
        return yesterday
    if not day and now - today >= timedelta(days=1) - _WATCH_ERROR:
        return today + timedelta(days=1)  # 00:05, typed at 23:55
    return yesterday if not day and today - now > _WATCH_ERROR else today
