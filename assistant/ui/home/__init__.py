"""The home screen, the first run, and the list of recent calls."""

from assistant.ui.home.screen import HomeScreen, run_home

__all__ = ["HomeScreen", "run_home"]
