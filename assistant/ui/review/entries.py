"""The dialogs that add to a call's review."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from assistant.records.describe import clock
from assistant.review.desk import SELF_REVIEW, Desk, Opened, checked, read_mark
from assistant.review.timeline import Moment
from assistant.scoring import SECTIONS, SEVERITIES
from assistant.ui.shell import Form, Item, Page, Pick, Text
from assistant.ui.shell.page import Refusal


@dataclass
class Reviewer:
    name: str  # asked for with the first entry, if it is empty


class Entries(NamedTuple):
    """For one call, at one event. `saved` is given what to tell the reviewer."""

    page: Page[Any]
    desk: Desk
    reviewer: Reviewer
    call: Opened
    at: Moment
    saved: Callable[[str], None]

    def comment(self) -> None:
        id, seq = self.call.row.call, self.at.event.seq
        self.ask(
            "Comment",
            "Your comment",
            lambda name, text: self.desk.comment(id, name, seq, text),
            "The comment is saved.",
            self._place,
        )

    def deviation(self) -> None:
        id, seq = self.call.row.call, self.at.event.seq

        def weigh(section: str) -> None:
            severities = [(word, word.title()) for word in SEVERITIES]
            self.page.open(Pick("How serious is it?", severities), lambda severity: explain(section, severity))

        def explain(section: str, severity: str) -> None:
            self.ask(
                f"{severity.title()} deviation in {SECTIONS[section].lower()}",
                "What is the reason?",
                lambda name, reason: self.desk.add_deviation(id, name, seq, section, severity, reason),
                "The deviation is added.",
                self._place,
            )

        self.page.open(Pick("A deviation in which part of the call?", SECTIONS.items(), about=self._place), weigh)

    def dismiss(self) -> None:
        def explain(deviation: Any) -> None:
            self.ask(
                "Dismiss a deviation",
                "Why should it not count?",
                lambda name, reason: self.desk.dismiss(self.call.row.call, name, deviation.id, reason),
                "The deviation is dismissed.",
                deviation.words,
            )

        standing = self.call.score.standing if self.call.score else []
        items = [Item(item, f"{item.severity.title()}: {item.words}") for item in standing]
        self.page.open(
            Pick("Dismiss which deviation?", items) if items else Refusal("This call has no deviation to dismiss."),
            explain,
        )

    def service(self) -> None:
        self.ask(
            "Customer service",
            "Your mark, from 0 to 100",
            lambda name, mark: self.desk.mark_service(self.call.row.call, name, read_mark(mark)),
            "The mark is saved.",
        )

    def sign_off(self) -> None:
        dispatcher = self.call.row.dispatcher
        told = (
            f"{dispatcher} sees it on the home screen."
            if dispatcher
            else "The call has no dispatcher's name, so nobody will be shown it."
        )
        self.ask(
            "Sign off",
            "A note for the dispatcher, if you have one",
            lambda name, note: self.desk.sign_off(self.call.row.call, name, note),
            f"Signed off. {told}",
        )

    def drill(self) -> None:
        from assistant.ui.classroom.drill import DrillDialog

        DrillDialog(self.page, self.desk, self.reviewer, self.call, self.saved).start()

    @property
    def _place(self) -> str:
        return f"At {clock(self.at.event.offset)}. {self.at.text[:200]}"

    def ask(self, title: str, label: str, write: Callable[[str, str], None], told: str, about: str = "") -> None:
        """`write` is given the reviewer's name and the text. The name comes last, so that words typed ahead are never
        taken for it."""
        fields = [Text("text", label)]
        if not self.reviewer.name.strip():
            fields.append(Text("name", "Your name", hint="Your reviews go under it."))

        def submit(values: dict[str, Any]) -> str:
            name = checked(values.get("name", self.reviewer.name))
            write(name, values["text"])
            self.reviewer.name = name
            return SELF_REVIEW if self.call.is_own(name) else told

        self.page.open(Form(title, fields, submit, about=about), self.saved)
