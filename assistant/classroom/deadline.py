"""A due date, which ends at the same moment for everyone wherever they sit."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone, tzinfo

from assistant.errors import EmdError
from assistant.records.times import read_zone

_DUE = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]+(\d\d?):(\d\d))?", re.ASCII)
_OFFSET = re.compile(r"UTC([+-])([01]\d):([0-5]\d)", re.ASCII | re.IGNORECASE)
_ADVICE = "Write a due date as 2027-01-15, or with a time as 2027-01-15 17:00."


def read_due(text: str) -> str:
    """In its usual form. A month may be named, but 01/02/2027 could be either of two days."""
    for form in ("%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y"):
        with suppress(ValueError):
            text = str(datetime.strptime(re.sub(r"[\s,.-]+", " ", text.strip()), form).date())
    found = _DUE.fullmatch(text.strip())
    if not found or not 1971 <= int(found[1]) < 3000:
        raise EmdError(_ADVICE)
    try:
        day = date(int(found[1]), int(found[2]), int(found[3]))
        return f"{day} {time(int(found[4]), int(found[5])):%H:%M}" if found[4] else str(day)
    except ValueError:
        raise EmdError(f"There is no such date or time. {_ADVICE}") from None


def zone_named(name: str) -> tzinfo | None:
    """Such as America/Los_Angeles or UTC-08:00. No name gives None, which is this computer's."""
    if found := _OFFSET.fullmatch(name):
        offset = timedelta(hours=int(found[2]), minutes=int(found[3]))
        return timezone(offset if found[1] == "+" else -offset)
    return read_zone(name)


def deadline(due: str, zone: tzinfo | None) -> datetime:
    """A day alone runs to its end."""
    moment = datetime.fromisoformat(due) + (timedelta() if " " in due else timedelta(days=1))
    return moment.replace(tzinfo=zone) if zone else moment.astimezone()


def zone_name(due: str, center: tzinfo | None) -> str:
    """The center's zone, or else this computer's offset on the day that the work is due."""
    if center:
        return str(center)
    offset = f"{deadline(due, None):%z}"
    return f"UTC{offset[:3]}:{offset[3:5]}"
