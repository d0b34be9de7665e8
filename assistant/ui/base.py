"""The names that the screens not yet rebuilt import."""

from assistant.ui import app
from assistant.ui.app import STYLESHEET, EmdApp, Result
from assistant.ui.keys import Key

__all__ = ["EmdApp", "Key", "KeyScreen"]


class KeyScreen(app.KeyScreen[Result]):
    CSS_PATH = STYLESHEET
