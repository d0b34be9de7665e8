"""The supervisor's screens, and the feedback that a dispatcher reads."""

from assistant.ui.review.queue import ReviewScreen

__all__ = ["ReviewScreen"]
