"""The training screens: the menu, the scenarios, the debrief and progress."""

from assistant.ui.training.menu import TrainingScreen
from assistant.ui.training.progress import ProgressScreen

__all__ = ["ProgressScreen", "TrainingScreen"]
