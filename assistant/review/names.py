"""The words that the review screens and the report share."""

from datetime import tzinfo

from assistant.codes import Level
from assistant.protocol.deck import default_deck
from assistant.records.query import Filter
from assistant.review.period import Period, days_of
from assistant.scoring import LEVELS, SECTIONS

MODES = {"instructor": "Instructor-led", "training": "Training", "scripted": "Scripted"}
STATUSES = {
    "unreviewed": "Not reviewed",
    "started": "Review started",
    "signed": "Signed off",
    "acknowledged": "Acknowledged",
}
NO_NAME = "(no name)"
_RULES = {  # those whose ids do not read as words
    "reviewer": "Added by a reviewer",
    "entry_left": "Case entry not finished",
    "questions_left": "Closed before a determinant",
    "refining_left": "Key questions not finished",
    "life_saving_left": "Life-saving steps not given",
    "instructions_left": "Instructions not given",
    "timeout_default": "Time for a code ran out",
    "over_triage": "Over-triage",
    "under_triage": "Under-triage",
    "under_coded": "Coded too low",
    "arrest_missed": "Arrest missed",
    "misread": "Answer misread",
    "guessed": "Answer guessed",
}


def card_name(number: int | None) -> str:
    if number is None:
        return "No card"
    deck = default_deck()
    return f"{number} {deck.card(number).name}" if number in deck.numbers else str(number)


def rule_name(rule: str) -> str:
    return _RULES.get(rule) or rule.replace("_", " ").capitalize()


def deviation_key(rule: str, section: str) -> str:
    """What a drill follows. Reviewers' own deviations have no rule, so they go by their section."""
    return f"{rule}.{section}" if rule == "reviewer" else rule


def deviation_name(key: str) -> str:
    rule, _, section = key.partition(".")
    return rule_name(rule) + (f": {SECTIONS[section].lower()}" if section in SECTIONS else "")


def dates(wanted: Filter, zone: tzinfo | None) -> str:
    first, last = days_of(wanted, zone)
    if first and last:
        return str(Period(first, last))
    return f"from {first}" if first else f"through {last}" if last else ""


def conditions(wanted: Filter) -> dict[str, str]:
    """Each field that is set, apart from the dates, in words."""
    words = {
        "dispatcher": wanted.dispatcher or NO_NAME,
        "agency": wanted.agency,
        "card": f"card {card_name(wanted.card)}",
        "level": wanted.level and Level.read(wanted.level).word,
        "score_level": LEVELS.get(wanted.score_level or ""),
        "flagged": "flagged" if wanted.flagged else "not flagged",
        "review": STATUSES.get(wanted.review or ""),
        "mode": MODES.get(wanted.mode or ""),
        "text": f'"{wanted.text}"',
    }
    return {name: str(text) for name, text in words.items() if getattr(wanted, name) is not None}
