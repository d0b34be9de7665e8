"""The call screen's keys: what each does, its words in the key bar, and its line in the help."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from assistant.call.inputs import Input
from assistant.ui.call import dialogs
from assistant.ui.call.frame import KEYS

if TYPE_CHECKING:
    from assistant.ui.call.console import Console


class Command(NamedTuple):
    keys: tuple[str, ...]  # Textual's names. The first is the one in the bar
    label: str  # in the bar; with none, it is only in the help
    help: str
    run: Callable[["Console"], Input | dialogs.Dialog | None]  # an input for the call, or a menu that leads to one


def _end(console: "Console") -> dialogs.Dialog:
    return dialogs.end(console.call, console.session.recorder.keeps_calls)


def _function(number: int, letter: str, help: str, run: Callable[["Console"], Input | dialogs.Dialog]) -> Command:
    name, label = KEYS[number - 1]
    return Command((name, f"ctrl+{letter}"), label, help, run)


COMMANDS = (
    _function(1, "k", "Open this help.", lambda _: dialogs.HELP),
    _function(2, "p", "Say that the patient has changed. It works from anywhere.", lambda _: Input("changed")),
    _function(3, "b", "Go back to the last question.", lambda _: Input("back")),
    _function(
        4,
        "f",
        "Correct an earlier answer, or click it. The code is worked out again.",
        lambda at: dialogs.correct(at.call),
    ),
    _function(5, "t", "Open a tool, such as the pulse count or the stroke test.", lambda at: dialogs.tools(at.call)),
    _function(
        6, "r", "Enter a request to upgrade, downgrade, cancel, stage or hold.", lambda at: dialogs.request(at.call)
    ),
    _function(
        7,
        "o",
        "Change the card, override, read the transcript, or say who is calling.",
        lambda at: dialogs.more(at.call),
    ),
    _function(8, "e", "End the call, with a reason.", _end),
    Command(("ctrl+n",), "", "Add a note.", lambda at: dialogs.note(at.call)),
    Command(
        ("ctrl+x",),
        "",
        "Strike out something taken from the caller's words. So does the key shown beside it.",
        lambda at: dialogs.strike((item.id, item.text) for item in at.heard),
    ),
)

_ANSWERING = (
    ("1-9, Y, N", "Answer a choice at once. Any other letter starts a typed answer."),
    ("?", "Unknown. It is always an answer, and never counts as reassuring. After typed text, add Enter."),
    ("Enter", "End a typed answer, take the marked choice, or finish an instruction."),
    ("← → Home End", "Move in typed text. With Ctrl, the arrows move by a word; Ctrl+W deletes one."),
    ("PgUp, PgDn", "Scroll the conversation. So does the mouse wheel."),
)
_LEAVING = (("Esc", "Leave a menu or a tool."), ("Ctrl+Q", "Quit. An open call is kept, and can be resumed."))


def help_rows(commands: tuple[Command, ...]) -> list[tuple[str, str]]:
    return [*_ANSWERING, *((", ".join(map(str.title, item.keys)), item.help) for item in commands), *_LEAVING]
