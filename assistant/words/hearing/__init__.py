"""Takes facts from a caller's own words. Internal; docs/listening.md describes the data that drives it."""

from assistant.words.hearing.listener import Heard, Listener
from assistant.words.hearing.rules import load_rules

__all__ = ["Heard", "Listener", "load_rules"]
