"""A trainee's accuracy and time, call by call, and mastery by card."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from assistant.agency.load import Agency
from assistant.scoring import rubric_for
from assistant.training.history import ACCURACY_OVER, MASTERY_OVER, Attempt, accuracy, mastery, summary
from assistant.ui.look import BAD, FAINT, GOOD, NOTICE, plain
from assistant.ui.shell import Page, Table, panel

_WORD_STYLES = {"mastered": GOOD, "on the way": NOTICE, "needs work": BAD}


class ProgressScreen(Page[None]):
    TITLE = "Your progress"
    HELP = (
        "A call is **clean** when you reached the right code, misread nothing, and made no more than a minor slip. "
        "A card is **mastered** after three clean calls in a row. Practice brings back the calls that were not clean."
    )

    def __init__(self, history: Sequence[Attempt], agency: Agency, dispatcher: str) -> None:
        super().__init__()
        self._history, self._agency, self.sub_title = history, agency, dispatcher

    def body(self) -> ComposeResult:
        yield Static(plain(summary(self._history), "bold"), classes="strip")
        if len(self._history) > 1:
            from assistant.ui.shell.chart import Chart

            numbers = [str(number) for number in range(1, len(self._history) + 1)]
            target = rubric_for(self._agency).values.targets["dispatch"]
            with Horizontal(classes="charts"):
                yield Chart().show(
                    f"Right code, % of the last {ACCURACY_OVER}", numbers, accuracy(self._history), top=100
                )
                yield Chart().show("Seconds to dispatch", numbers, [item.seconds for item in self._history], target)
        yield panel(Table(classes="fill"), "Mastery by card, the weakest first")

    def on_mount(self) -> None:
        cards = {number: name for number, (_, name) in self._agency.rules.local.available.items()}
        rows = [
            (
                plain(item.word.capitalize(), _WORD_STYLES[item.word]),
                Content("").join(plain("✓", GOOD) if clean else plain("✗", BAD) for clean in item.latest),
                str(item.calls),
                f"{item.card:>2} {cards.pop(item.card, '')}",
            )
            for item in mastery(self._history)
        ]
        rows += [(plain("Not yet met", FAINT), plain(""), "", f"{number:>2} {name}") for number, name in cards.items()]
        self.query_one(Table).fill(("Standing", f"Last {MASTERY_OVER}", ">Calls", "Card"), rows)
