"""The baseline for the call screen: a Textual app with one widget, which echoes keys and moves on at Enter."""

from textual import events
from textual.app import App, ComposeResult
from textual.widgets import Static


class Minimal(App[None]):
    typed, question = "", 1

    def compose(self) -> ComposeResult:
        yield Static("question-1")

    def on_key(self, event: events.Key) -> None:
        if event.key == "enter":
            self.typed, self.question = "", self.question + 1
        else:
            self.typed += event.character or ""
        self.query_one(Static).update(f"question-{self.question} {self.typed}")


Minimal().run()
