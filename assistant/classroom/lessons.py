"""The lessons that an assignment can list."""

from assistant.lessons.lesson import course
from assistant.protocol.deck import Deck


def lesson_titles(deck: Deck) -> dict[str, str]:
    """By id, in the course's order."""
    return {item.id: item.read().title for item in course(deck)}
