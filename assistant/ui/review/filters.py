"""The dialogs that choose which calls to look at."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from assistant.codes import Level
from assistant.errors import EmdError
from assistant.protocol.deck import default_deck
from assistant.records.describe import counted
from assistant.records.store import Filter
from assistant.review import names
from assistant.review.desk import MAX_SAMPLE, Desk, checked
from assistant.review.period import Period, days_of
from assistant.review.sampling import standard_sample
from assistant.scoring import LEVELS
from assistant.ui.look import plain
from assistant.ui.shell import Form, Item, Page, Pick, Text

PERIOD_HINT = "Such as 2026-03, or 2026-03-01 to 2026-03-15."

_FIELDS = {
    "date": "Date",
    "dispatcher": "Dispatcher",
    "agency": "Agency",
    "card": "Card",
    "level": "Level of the code",
    "score_level": "Level of compliance",
    "flagged": "Flag",
    "review": "Review status",
    "mode": "Kind of call",
}
_MAX_SEED = 40


class Sample(NamedTuple):
    calls: tuple[str, ...]
    title: str


def choose(page: Page[Any], desk: Desk, wanted: Filter, then: Callable[[Filter], None]) -> None:
    def narrow(name: str) -> None:
        def offer(items: list[Item]) -> None:
            options = [item._replace(value=replace(wanted, **{name: item.value})) for item in items]
            page.open(Pick(_FIELDS[name], options, wanted), then)

        page.open(dates(desk, wanted), then) if name == "date" else page.work(lambda: _options(desk, name), offer)

    now = names.conditions(wanted) | {"date": names.dates(wanted, desk.zone)}
    fields = [Item(id, plain(label) + plain(f"  {now.get(id, '')}", "$text-accent")) for id, label in _FIELDS.items()]
    page.open(Pick("Filter by what?", fields), narrow)


def _options(desk: Desk, name: str) -> list[Item]:
    if name == "card":  # each keeps its own number
        deck = default_deck()
        return [Item(None, "Any", number="0"), *(Item(n, deck.card(n).name, number=str(n)) for n in deck.numbers)]
    fixed: dict[str, dict[Any, str]] = {
        "level": {level.letter: level.word for level in reversed(Level)},
        "score_level": dict(reversed(LEVELS.items())),
        "flagged": {True: "Flagged", False: "Not flagged"},
        "review": names.STATUSES,
        "mode": names.MODES,
    }
    found = fixed.get(name) or {
        item: item or names.NO_NAME for item in sorted(desk.store.values(name), key=str.casefold)
    }
    return [Item(None, "Any"), *(Item(value, label) for value, label in found.items())]


def dates(desk: Desk, wanted: Filter) -> Form:
    def read(values: dict[str, Any]) -> Filter:
        typed = values["dates"]
        return Period.read(typed).narrow(wanted, desk.zone) if typed else replace(wanted, since=None, until=None)

    return Form("Dates", [Text("dates", "Which dates?", hint=PERIOD_HINT)], read, "Show", "Enter alone clears them.")


def search(wanted: Filter) -> Form:
    def read(values: dict[str, Any]) -> Filter:
        return replace(wanted, text=checked(values["words"]) if values["words"] else None)

    field = Text("words", "Which words?", wanted.text or "", "In typed answers, notes, codes and call ids.")
    return Form("Search", [field], read, "Search")


def sample(page: Page[Any], desk: Desk, wanted: Filter, then: Callable[[Filter, Sample], None]) -> None:
    def draw(values: dict[str, Any]) -> tuple[Filter, Sample]:
        month, size = Period.read(values["month"]), values["size"]
        seed = values["seed"] or f"{month.first:%Y-%m}"
        if size and not (size.isdecimal() and len(size) < 9 and 1 <= int(size) <= MAX_SAMPLE):
            raise EmdError(f"Give a whole number from 1 to {MAX_SAMPLE}.")
        if len(seed) > _MAX_SEED:
            raise EmdError(f"A seed has at most {_MAX_SEED} characters.")
        # Scores and reviews change, and the same seed must draw the same calls next week.
        among = replace(month.narrow(wanted, desk.zone), review=None, score_level=None)
        if not size:
            drawn = standard_sample(desk, among, seed)
            return among, Sample(drawn.calls, f"sample of {drawn}, seed {seed}")
        calls = desk.sample(among, int(size), seed)
        short = f" (there are only {counted(len(calls), 'closed call')})" * (len(calls) < int(size))
        return among, Sample(calls, f"sample of {len(calls)}, seed {seed}{short}")

    def ask(day: date) -> None:
        fields = [
            Text("month", "Which month?", f"{day:%Y-%m}"),
            Text("size", "How many calls?", hint="Leave it empty to draw what the standard asks for."),
            Text("seed", "Which seed?", hint="Any word. The same one draws the same calls."),
        ]
        page.open(Form("Draw a sample", fields, draw, "Draw"), lambda drawn: then(*drawn))

    page.work(lambda: days_of(wanted, desk.zone)[1] or desk.latest_day(wanted), ask)
