"""The dialog that turns a reviewed call into a drill."""

from collections.abc import Callable
from typing import Any

from assistant.agency.load import load_agency
from assistant.classroom.assignment import Assignment
from assistant.classroom.drill import DrillDraft, Truth
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.review.desk import Desk, Opened, checked
from assistant.settings import Settings
from assistant.ui.classroom.classes import give_out
from assistant.ui.look import FAINT, NOTICE, plain
from assistant.ui.review.entries import Reviewer
from assistant.ui.shell import Form, Item, Page, Pick, Text

_PRIVATE = "The caller, the address and the opening words are made up, and nothing that was typed is copied."


class DrillDialog:
    """`saved` is given what to tell the reviewer, after a correction has been added to the call's review."""

    def __init__(
        self, page: Page[Any], desk: Desk, reviewer: Reviewer, call: Opened, saved: Callable[[str], None]
    ) -> None:
        self._page, self._desk, self._reviewer, self._call, self._saved = page, desk, reviewer, call, saved

    def start(self) -> None:
        self._page.work(lambda: DrillDraft(self._desk, self._call, load_agency(Settings.load().agency)), self._offer)

    def _offer(self, draft: DrillDraft) -> None:
        name = self._call.row.dispatcher.strip()
        items = [Item(lambda: self._assign(draft, False), f"Assign it to {name}")] * bool(name)
        items += [
            Item(lambda: self._assign(draft, True), "Assign it to everyone"),
            Item(lambda: self._choose(draft), "Correct an answer first", "Say what the caller's answer really was."),
        ]
        self._page.open(
            Pick("Make a drill of this call", items, about=f"{draft.outcome} {_PRIVATE}"), lambda act: act()
        )

    def _assign(self, draft: DrillDraft, to_everyone: bool) -> None:
        def assigned(drill: Assignment) -> None:
            self._page.app.tell(
                f"{drill.name} is set for {', '.join(drill.to) or 'everyone'}. For another computer, save its file."
            )
            give_out(self._page, drill, is_url(self._desk.store.name) or bool(center_url()))

        self._page.work(lambda: draft.assign(to_everyone), assigned)

    def _choose(self, draft: DrillDraft) -> None:
        items = [
            Item(
                truth,
                plain(f"{truth.label}: ", FAINT) + plain(truth.shown) + plain("  corrected" * truth.corrected, NOTICE),
            )
            for truth in draft.truths()
        ]
        self._page.open(
            Pick("Which answer was wrong?", items), lambda truth: self._named(draft, truth), lambda: self._offer(draft)
        )

    def _named(self, draft: DrillDraft, truth: Truth) -> None:
        def keep(name: str) -> None:
            self._reviewer.name = name
            self._ask(draft, truth)

        if self._reviewer.name.strip():
            self._ask(draft, truth)
        else:
            field = Text("name", "Your name", hint="Your reviews go under it.")
            self._page.open(Form("Your name", [field], lambda values: checked(values["name"])), keep)

    def _ask(self, draft: DrillDraft, truth: Truth) -> None:
        def correct(typed: str) -> None:
            draft.correct(self._reviewer.name, truth.id, typed)

        def corrected(_: object) -> None:
            self._saved("The correction is added to the review.")
            self._offer(draft)

        page, title, back = self._page, f"{truth.label}: what should it be?", lambda: self._offer(draft)
        if truth.choices:
            items = [
                Item(id, label.removeprefix(f"{id} "), number=id) if truth.id == "card" else Item(id, label)
                for id, label in truth.choices.items()
            ]
            page.open(Pick(title, items), lambda id: page.work(lambda: correct(id), corrected), back)
        else:
            field = Text("answer", truth.label, hint=f"It is now {truth.shown}.")
            page.open(Form(title, [field], lambda values: correct(values["answer"])), corrected, back)
