"""The debrief after a call, and an exam's results."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content

from assistant.call.events import Event
from assistant.training.caller import Line
from assistant.ui.look import BAD, BLANK, FAINT, GOOD, LINE_STYLES, Pair, plain
from assistant.ui.shell import Page, Pairs, key, panel
from assistant.ui.transcript import transcript

_MARKS = {"right": plain("✓", GOOD), "wrong": plain("✗", BAD)}
_STYLES = LINE_STYLES | {"note": FAINT, "heading": "bold", "advice": "bold"}
_LONGEST_TITLE = 60


class DebriefScreen(Page[str]):
    """Dismisses with 'enter' or 'a', if `choices` has words for them, or with None for Esc.

    Enter turns the page until the end is in view, so that a stray one after the call's last key skips nothing.
    """

    HELP = "The debrief compares your call with the same call taken perfectly. The most serious slips come first."
    AUTO_FOCUS = "#debrief"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "more", "More", "Read on"),
        key("enter", "onward", "Next call", "Take the next call"),
        key("enter", "finish", "Done", "End this sitting"),
        key("a", "again", "Try it again", "Take the same call again"),
        key("t", "turn", "Transcript", "Turn to the transcript and back"),
    ]

    def __init__(
        self, title: str, lines: Sequence[Line], choices: Mapping[str, str], events: Sequence[Event] = ()
    ) -> None:
        super().__init__()
        self.title, self._lines, self._choices, self._events = title, lines, choices, events

    def body(self) -> ComposeResult:
        with Horizontal(classes="fill"):
            with VerticalScroll(id="debrief"):
                for heading, lines in _sections(self._lines):
                    kinds = [kind for kind, _ in lines]
                    section = panel(Pairs(map(_row, lines)), heading)
                    yield section.add_class(kinds[0]) if heading == "How it went" and kinds[0] in _MARKS else section
            if self._events:
                yield panel(VerticalScroll(transcript(self._events), id="transcript"), "Transcript")

    def on_mount(self) -> None:
        for name in ("scroll_y", "virtual_size"):
            self.watch(self.query_one("#debrief"), name, self.refresh_bindings, init=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        page = next(iter(self.query("#debrief")), None)  # the keys may be asked for before it is there
        more = page is None or (page.display and (not page.size or page.scroll_y < page.max_scroll_y))
        enter = "more" if more else {"Done": "finish", "": ""}.get(self._choices.get("enter", ""), "onward")
        if action in ("more", "onward", "finish"):
            return action == enter
        return {"again": "a" in self._choices, "turn": bool(self._events)}.get(action, True)

    def action_more(self) -> None:
        self.query_one("#debrief").scroll_page_down(animate=False)

    def action_onward(self) -> None:
        self.dismiss("enter")

    action_finish = action_onward

    def action_again(self) -> None:
        self.dismiss("a")

    def action_turn(self) -> None:
        self.toggle_class("turned")
        self.set_focus(self.query_one("#transcript" if self.has_class("turned") else "#debrief"))

    def action_back(self) -> None:
        self.action_turn() if self.has_class("turned") else self.dismiss()


def _sections(lines: Sequence[Line]) -> list[tuple[str, list[Line]]]:
    """A heading that is short enough to stand in a border begins a new one."""
    sections: list[tuple[str, list[Line]]] = [("How it went", [])]
    for kind, text in lines:
        if kind == "heading" and len(text) <= _LONGEST_TITLE:
            if sections[-1][1][-1:] == [("text", "")]:
                sections[-1][1].pop()
            sections.append((text, []))
        else:
            sections[-1][1].append((kind, text))
    return [section for section in sections if section[1]]


def _row(line: Line) -> Pair:
    kind, text = line
    words: Content = plain(f"“{text}”" if kind == "caller" else text, _STYLES.get(kind, ""))
    return _MARKS.get(kind, BLANK), words
