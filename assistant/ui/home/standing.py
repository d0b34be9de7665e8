"""What the home screen says of the dispatcher: their progress, and what is waiting for them."""

from typing import NamedTuple

from textual.content import Content

from assistant.agency.load import Agency
from assistant.classroom.setting import not_started
from assistant.records.describe import counted
from assistant.records.store import open_store
from assistant.training.history import ACCURACY_OVER, Attempt, accuracy, attempts, mastery, summary
from assistant.ui.home.recent import RECENT, resumable
from assistant.ui.look import BAD, BLANK, FAINT, GOOD, NOTICE, Pair, plain
from assistant.ui.shell.chart import Chart

_MARKS = 2 * ACCURACY_OVER
_WEAKEST = 3


class Standing(NamedTuple):
    history: list[Attempt]
    feedback: int
    interrupted: int
    assignments: int  # not yet started


def read_standing(location: str | None, dispatcher: str, agency: Agency) -> Standing:
    with open_store(location, create=bool(location)) as store:
        feedback = len(store.feedback_for(dispatcher)) if dispatcher.strip() else 0
        interrupted = sum(map(resumable, store.calls(limit=RECENT)))
        assignments = len(not_started(store, dispatcher)) if dispatcher.strip() else 0
    return Standing(attempts(location, dispatcher, agency, create=False), feedback, interrupted, assignments)


def waiting(standing: Standing) -> Content:
    """Each line can be clicked."""
    lines = [
        Content.styled(f"● {words}", f"bold {NOTICE}").stylize(f"@click=screen.choose('{key}')")
        for count, key, words in (
            (
                standing.feedback,
                "f",
                f"Feedback is waiting on {counted(standing.feedback, 'call')}. Press F to read it.",
            ),
            (standing.interrupted, "l", f"{counted(standing.interrupted, 'interrupted call')}. Press L to resume."),
            (standing.assignments, "w", f"{counted(standing.assignments, 'new assignment')}. Press W to start."),
        )
        if count
    ]
    return Content("\n").join(lines)


def trend(standing: Standing, chart: Chart) -> None:
    shares = accuracy(standing.history)
    chart.show(f"Right code, % of the last {ACCURACY_OVER}", [str(n + 1) for n in range(len(shares))], shares, top=100)
    chart.set_class(len(shares) > 1, "known")


def progress(standing: Standing, agency: Agency, roomy: bool) -> list[Pair]:
    history, cards = standing.history, agency.rules.local.available
    if not history:
        return [(None, plain("You have no practice calls yet. Press E for the lessons, or T to practice.", FAINT))]
    known = [item for item in mastery(history) if item.card in cards]
    mastered = sum(item.word == "mastered" for item in known)
    marks = Content("").join(plain("✓", GOOD) if item.right else plain("✗", BAD) for item in history[-_MARKS:])
    rows: list[Pair] = [(None, plain(summary(history)))]
    if not roomy:
        return [*rows, (None, marks + plain(f"  {mastered} of {len(cards)} cards mastered", FAINT))]
    filled = round(_MARKS * mastered / len(cards))
    bar = Content.assemble(("━" * filled, GOOD), ("━" * (_MARKS - filled), "$border-blurred"))
    lines = [
        BLANK,
        plain("Your latest calls", FAINT),
        marks,
        plain(f"{mastered} of {len(cards)} cards mastered", FAINT),
        bar,
    ]
    if weak := [item.card for item in known if item.word == "needs work"][:_WEAKEST]:
        lines += [BLANK, plain("Cards to work on", FAINT)]
        lines += [plain(f"{card} {cards[card][1].partition(' (')[0]}").truncate(26, ellipsis=True) for card in weak]
    rows += [(None, line) for line in lines]
    return rows
