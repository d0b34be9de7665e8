"""What a supervisor would otherwise need the command line for: reports, the demo, and files in and out."""

from assistant.ui.tasks.screen import TASKS, TasksScreen

__all__ = ["TASKS", "TasksScreen"]
