"""What the home screen offers. Each screen is imported only when it is opened."""

from collections.abc import Callable
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from assistant.ui.shell.menu import Entry

if TYPE_CHECKING:
    from assistant.ui.home.screen import HomeScreen


def _opens(name: str, *needs: str) -> Callable[["HomeScreen"], None]:
    """The screen's name under `assistant.ui`, and the home screen's attributes that it is made from."""
    return lambda home: home.open(resolve_name(f"assistant.ui.{name}")(*(getattr(home, need) for need in needs)))


_LEARN, _SUPERVISE, _SET_UP = "Learn", "Supervise", "Set up"
_SEAT = ("agency", "recorder", "dispatcher", "location")

ENTRIES = (
    Entry(_LEARN, "e", "Lessons", "Learn the job from the start, step by step", lambda home: home.take_lessons()),
    Entry(_LEARN, "c", "Take a call", "Needs a partner, who plays the caller", lambda home: home.take_call()),
    Entry(
        _LEARN, "t", "Train", "Practice by yourself, with a simulated caller", _opens("training:TrainingScreen", *_SEAT)
    ),
    Entry(
        _LEARN, "w", "Assignments", "Work that your instructor has set", _opens("classroom.mine:MyAssignments", *_SEAT)
    ),
    Entry(
        _LEARN,
        "l",
        "Recent calls",
        "Read one, or resume one that was cut off",
        _opens("home.recent:RecentCalls", *_SEAT),
    ),
    Entry(_LEARN, "f", "Feedback", "Read what a supervisor said about your calls", lambda home: home.read_feedback()),
    Entry(
        _LEARN,
        "b",
        "Browse the cards",
        "See each card's questions, codes and responses",
        _opens("browser:BrowserScreen", "agency"),
    ),
    Entry(
        _SUPERVISE,
        "r",
        "Review calls",
        "Go through calls, worst first, and give feedback",
        _opens("review:ReviewScreen", "location", "dispatcher"),
    ),
    Entry(
        _SUPERVISE,
        "i",
        "Run a class",
        "Set work, and see grades and training records",
        _opens("classroom.classes:ClassesScreen", *_SEAT),
    ),
    Entry(
        _SUPERVISE,
        "s",
        "Reports and files",
        "Reports, the demo, imports and guide cards",
        _opens("tasks:TasksScreen", "agency", "dispatcher", "location"),
    ),
    Entry(_SET_UP, "n", "Your name", "The name that your calls are recorded under", lambda home: home.ask_name()),
    Entry(_SET_UP, "a", "Agency", "Whose policy decides what help is sent", lambda home: home.ask_agency()),
    Entry(_SET_UP, "h", "Colors", "Dark, light or high contrast", lambda home: home.ask_theme()),
)
