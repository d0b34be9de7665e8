"""The lessons that an assignment can list."""

import re

from assistant.files.yaml import read_yaml
from assistant.protocol.deck import Deck


def lesson_titles(deck: Deck) -> dict[str, str]:
    """By id, in the course's order."""
    return {re.sub(r"^\d+-", "", path.stem.lower()): str(read_yaml(path)["title"]) for path in deck.files("lessons")}
