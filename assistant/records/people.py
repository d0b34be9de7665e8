"""When two names are one person's."""

import unicodedata
from collections.abc import Iterable

from assistant.records.record import Review
from assistant.records.redact import REDACTED
from assistant.records.summary import as_name


def tidy_name(name: str) -> str:
    """With single spaces, and none at either end."""
    return as_name(" ".join(name.split()))


def person_key(name: str) -> str:
    """The same for names that differ only in case or spacing."""
    return "".join(unicodedata.normalize("NFKC", tidy_name(name)).casefold().split())


def same_person(one: str, other: str) -> bool:
    return person_key(one) == person_key(other) != ""


def spellings(name: str, recorded: Iterable[str]) -> list[str]:
    """Each way in which this person's name has been recorded."""
    key = person_key(name)
    return [other for other in recorded if person_key(other) == key]


def is_self_review(review: Review, dispatcher: str) -> bool:
    """An entry on one's own call. Those from before such entries were marked are known by the name alone."""
    by_name = review.author != REDACTED and same_person(review.author, dispatcher)
    return review.kind != "acknowledgment" and (review.data.get("self") is True or by_name)
