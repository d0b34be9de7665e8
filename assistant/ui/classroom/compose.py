"""Setting a new assignment: first its work, and then its terms."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import BindingType

from assistant.agency.load import Agency
from assistant.classroom.assignment import MOST_ATTEMPTS, MOST_CALLS, Assignment, Part
from assistant.classroom.lessons import lesson_titles
from assistant.classroom.setting import USUAL_CALLS, new_assignment, set_assignment
from assistant.codes import Level
from assistant.errors import EmdError
from assistant.records.store import Store
from assistant.training.course import Chooser, Course, Library
from assistant.ui.shell import Choice, FilePicker, Form, Item, Page, Pick, Table, Text, key, panel
from assistant.ui.shell.form import Field

_USUAL = Assignment.model_construct(name="")


class _Work(NamedTuple):
    key: str  # the file's: lessons, scenarios or mix
    value: Any
    words: str


def whole_number(text: str, what: str, least: int, most: int) -> int:
    if not (text.isdecimal() and len(text) < 9 and least <= int(text) <= most):
        raise EmdError(f"{what} is a whole number from {least} to {most:,}.")
    return int(text)


def terms_fields(now: Assignment) -> list[Field]:
    return [
        Text("name", "Name", now.name, "Such as Week 1"),
        Text("pass", "Pass mark", str(now.pass_mark), "From 0 to 100. One moderate slip in each call gives 80."),
        Text("attempts", "Attempts", str(now.attempts)),
        Text("due", "Due", now.due, "Such as 2027-01-15. It may be left empty."),
        Text("to", "For whom", "; ".join(now.to), "Names with ; between them. Empty is for everyone."),
    ]


def read_terms(values: Mapping[str, Any]) -> dict[str, Any]:
    """With the file's keys."""
    if not values["name"]:
        raise EmdError("Give the assignment a name.")
    return {
        **values,
        "pass": whole_number(values["pass"], "The pass mark", 0, 100),
        "attempts": whole_number(values["attempts"], "The number of attempts", 1, MOST_ATTEMPTS),
        "to": [name for name in map(str.strip, values["to"].split(";")) if name],
    }


class Composer(Page[Assignment]):
    """Dismisses with the assignment, once it is set."""

    TITLE = "New assignment"
    HELP = (
        "Add the work, then press **Enter** to give it a name and terms.\n\n**Calls** are drawn afresh for "
        "each attempt, so no two trainees get the same ones. A **scenario** is the same story for everyone. "
        "**Lessons** come before the calls, and can be taken any number of times."
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("c", "calls", "Add calls", "Add calls that are drawn afresh for each attempt"),
        key("s", "scenario", "Add a scenario", "Add one written scenario"),
        key("l", "lesson", "Add a lesson", "Add a lesson of the course"),
        key("enter", "terms", "Go on", "Give the name, the pass mark and the due date", priority=True),
        key("x,delete", "remove", "Remove", "Remove the marked line"),
    ]

    def __init__(self, agency: Agency, store: Callable[[], Store]) -> None:
        super().__init__()
        self._agency, self._store, self.sub_title = agency, store, agency.name
        self._work: list[_Work] = []

    def body(self) -> ComposeResult:
        yield panel(Table(classes="fill"), "What will the trainees do?")

    def on_mount(self) -> None:
        self._add()

    def _add(self, *work: _Work) -> None:
        self._work += [item for item in work if item.key != "lessons" or item not in self._work]
        kinds = {"lessons": "Lesson", "scenarios": "Scenario", "mix": "Calls"}
        rows = [(kinds[item.key], item.words) for item in self._work]
        self.query_one(Table).fill(
            ("Kind", "Work"), rows, "Nothing yet. Press C to add calls, S a scenario, or L a lesson."
        )
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self._work) or action not in ("terms", "remove")

    def action_calls(self) -> None:
        cards = self._agency.rules.local.available

        def ask(card: int) -> None:
            def read(values: dict[str, Any]) -> _Work:
                calls, level = whole_number(values["calls"], "The number of calls", 1, MOST_CALLS), values["level"]
                Chooser(Course(card=card or None, level=level), Library(self._agency, shipped_only=True)).choose(1, "")
                words = str(Part.model_construct(calls=calls, card=card or None, level=level))
                fields = {"calls": calls, "card": card or None, "level": None if level is None else level.letter}
                return _Work("mix", fields, words + (f": {cards[card][1]}" if card else ""))

            levels = [(None, "Any level"), *((level, level.word) for level in reversed(Level))]
            fields: list[Field] = [
                Text("calls", "How many?", str(USUAL_CALLS)),
                Choice("level", "At which level?", levels, hint="Space opens the list."),
            ]
            self.open(Form(f"Calls on {f'card {card}' if card else 'any card'}", fields, read, "Add"), self._add)

        items = [Item(card, name, number=str(card)) for card, (_, name) in cards.items()]
        self.open(Pick("Calls on which card?", [Item(0, "Any card, in a real mix of calls", number="0"), *items]), ask)

    def action_scenario(self) -> None:
        def offer(library: Library) -> None:
            found = sorted(library.scenarios.items(), key=lambda pair: (pair[1].card, pair[1].title))
            items = [Item(_Work("scenarios", name, item.title), f"{item.code:9} {item.title}") for name, item in found]
            self.open(Pick("Which scenario?", [*items, Item(Path(), "One from a file of your own…")]), chosen)

        def chosen(work: _Work | Path) -> None:
            if isinstance(work, _Work):
                self._add(work)
            else:
                picker = FilePicker("A scenario's file", (".yaml", ".yml"))
                self.open(picker, lambda path: self._add(_Work("scenarios", str(path), path.name)))

        self.work(lambda: Library(self._agency), offer)

    def action_lesson(self) -> None:
        def offer(titles: dict[str, str]) -> None:
            work = [_Work("lessons", id, title) for id, title in titles.items()]
            items = [
                Item(work, "The whole course", number="0"),
                *(Item([item], item.words, number=str(n)) for n, item in enumerate(work, 1)),
            ]
            self.open(Pick("Which lesson?", items), lambda chosen: self._add(*chosen))

        self.work(lambda: lesson_titles(self._agency.deck), offer)

    def action_remove(self) -> None:
        del self._work[self.query_one(Table).cursor_row]
        self._add()

    def action_terms(self) -> None:
        def save(values: dict[str, Any]) -> Assignment:
            work = {
                key: [item.value for item in self._work if item.key == key] for key in ("lessons", "mix", "scenarios")
            }
            scenarios = work.pop("scenarios")
            with self._store() as store:
                assignment = new_assignment(store, self._agency, read_terms(values) | work, scenarios)
                set_assignment(store, assignment)
            return assignment

        quick = Choice(
            "quick", "The caller", [(False, "Answers when asked, as on a real call"), (True, "Replies at once")]
        )
        self.open(Form("The assignment's terms", [*terms_fields(_USUAL), quick], save, "Set it"), self.dismiss)
