"""One recorded call, as both the supervisor and the dispatcher read it: a summary, and the timeline beside it."""

from collections.abc import Iterator
from datetime import tzinfo
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import OptionList, Static

from assistant.codes import Level
from assistant.records.describe import clock, counted, describe_review
from assistant.records.times import local
from assistant.review import names
from assistant.review.desk import Opened
from assistant.review.timeline import Moment, timeline, timing_words
from assistant.scoring import LEVELS, SEVERITIES
from assistant.ui.look import BAD, BLANK, FAINT, GOOD, KEY, NOTICE, Pair, badge, plain
from assistant.ui.review.columns import COMPLIANCE
from assistant.ui.shell import Page, key, panel
from assistant.ui.shell.rows import Row, Rows
from assistant.ui.transcript import EVENT_STYLES

_NOTES = {
    "deviation": ("✗", BAD),
    "dismissed": ("-", FAINT),
    "comment": ("»", "$text-primary"),
    "met": ("✓", GOOD),
    "missed": ("!", NOTICE),
}
_NUMBERED = 9
_CLOSING = ("customer_service", "sign_off", "acknowledgment")


class CallPage(Page[None]):
    AUTO_FOCUS = "#timeline"
    SECTIONS = ("Times", "Deviations", "Flagged", "Comments", "Review")  # of the summary, in order
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(str(number), f"jump({number})", show=False) for number in range(1, _NUMBERED + 1)),
        key("right", "skip(1)", "Next of note", "Skip to the next gap, correction, dispatch or deviation", False, True),
        key("left", "skip(-1)", "Last of note", "Skip back to the last of those", False, True),
    ]

    call: Opened  # once it is loaded

    def __init__(self) -> None:
        super().__init__()
        self.moments: list[Moment] = []
        self._places: list[int | None] = []  # for each row of the summary, the moment that it leads to

    def body(self) -> ComposeResult:
        yield Static(plain("Opening the call…", FAINT), id="verdict", classes="strip")
        with Horizontal(classes="fill"):
            yield panel(Rows(id="summary"), "Summary")
            yield panel(Rows(id="timeline"), "Timeline")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.moments) or action in ("back", "help")

    @property
    def place(self) -> int:
        return self.query_one("#timeline", Rows).highlighted or 0

    def go(self, place: int) -> None:
        timeline = self.query_one("#timeline", Rows)
        timeline.highlighted = place
        timeline.scroll_to_highlight(top=True)
        timeline.scroll_relative(y=-(timeline.size.height // 3), animate=False, immediate=True)  # what led up to it
        timeline.scroll_to_highlight()

    def show(self, call: Opened, zone: tzinfo | None, place: int = 0) -> None:
        self.call, self.moments, row = call, timeline(call), call.row
        about = [f"{local(row.started, zone):%Y-%m-%d %H:%M}", row.dispatcher, names.MODES.get(row.mode, row.mode)]
        self.sub_title = " · ".join(filter(None, about))
        self.query_one("#verdict", Static).update(_verdict(call))
        rows = list(self._summary(zone))
        self._places = [place for place, _ in rows]
        summary = self.query_one("#summary", Rows)
        summary.show([Row(pairs, place is not None) for place, pairs in rows], None)
        self.query_one("#timeline").border_title = plain(f"Timeline · {row.agency} · {row.call}")
        summary.border_subtitle = "1-9 go to the event" if any(self._places) else ""
        self.show_timeline(len(self.moments), place)
        self.refresh_bindings()

    def show_timeline(self, count: int, place: int) -> None:
        self.query_one("#timeline", Rows).show([Row(_moment(moment)) for moment in self.moments[:count]], place)

    def failed(self, why: str) -> None:
        self.query_one("#verdict", Static).update(plain(why, BAD))

    def _summary(self, zone: tzinfo | None) -> Iterator[tuple[int | None, list[Pair]]]:
        call, score, count = self.call, self.call.score, 0
        places = {moment.event.seq: place for place, moment in enumerate(self.moments)}
        sections: dict[str, list[tuple[int, str, str]]] = {"Deviations": [], "Times": []}
        sections["Comments"] = [
            (place, *note) for place, at in enumerate(self.moments) for note in at.notes if note.kind == "comment"
        ]
        for item in sorted(score.deviations if score else (), key=lambda item: SEVERITIES.index(item.severity)):
            kind, weight = ("dismissed", "Dismissed") if item.dismissed_by else ("deviation", item.severity.title())
            sections["Deviations"].append((places.get(item.seq or 0, 0), kind, f"{weight}: {item.words}"))
        for name, timing in score.timings.items() if score else ():
            kind = {True: "met", False: "missed", None: "dismissed"}[timing.met]
            sections["Times"].append((places.get(timing.seq, 0), kind, timing_words(name, timing)))
        sections["Flagged"] = [(places.get(seq, 0), "missed", words) for seq, words in (score.flags if score else ())]

        last = len(self.moments) - 1
        closing = [item for item in call.record.reviews if item.kind in _CLOSING]
        sections["Review"] = [
            (last, "comment", f"{local(item.time, zone):%b %d}. {describe_review(item)}") for item in closing
        ]

        yield None, list(_outcome(call))
        for title in self.SECTIONS:
            if sections[title] or (title == "Deviations" and score):
                none = [] if sections[title] else [(None, plain("None.", GOOD))]
                yield None, [*_heading(title), *none]
            for place, kind, text in sections[title]:
                (mark, style), count = _NOTES[kind], count + 1
                label = plain(f"{count} " if count <= _NUMBERED else "  ", KEY) + plain(mark, style)
                yield place, [(label, plain(text, FAINT if title == "Deviations" and kind == "dismissed" else ""))]

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_list.id == "summary" and (place := self._places[event.option_index]) is not None:
            self.go(place)

    on_option_list_option_selected = on_option_list_option_highlighted

    def action_jump(self, number: int) -> None:
        rows = [row for row, place in enumerate(self._places) if place is not None]
        for row in rows[number - 1 : number]:
            self.query_one("#summary", Rows).highlighted = row
            self.go(self._places[row] or 0)

    def action_skip(self, step: int) -> None:
        places = range(self.place + step, len(self.moments) if step > 0 else -1, step)
        self.go(next((n for n in places if self.moments[n].stands_out), places[-1] if places else self.place))


def _heading(title: str) -> list[Pair]:
    return [(None, BLANK), (None, plain(title.upper(), "bold $text-primary"))]


def _verdict(call: Opened) -> Content:
    row, score = call.row, call.score
    code = badge(Level.read(row.level), row.code or "") if row.level else plain("No code", "bold")
    verdict = plain("Cannot be scored", NOTICE)
    if score:
        so_far = "" if row.status == "closed" else f" so far ({row.status})"
        verdict = plain(f"{LEVELS[score.level]}, {counted(score.points, 'point')}{so_far}", COMPLIANCE[score.level])
    line = Content.assemble(code, "  ", verdict, (f"  {'Flagged · ' * row.flagged}{names.STATUSES[row.review]}", FAINT))
    return line + "\n" + plain(f"This record does not verify. {call.alteration}", BAD) if call.alteration else line


def _outcome(call: Opened) -> Iterator[Pair]:
    """An imported call may hold anything, so its fields are read with care."""
    sent = next((event.fields for event in reversed(call.record.events) if event.type == "dispatch"), {})
    response = sent.get("response")
    yield plain("Card", FAINT), plain(names.card_name(call.row.card).partition(" (")[0])
    yield plain("Code", FAINT), plain(f"{sent.get('code') or 'None'} {sent.get('descriptor') or ''}", "bold")
    yield plain("Sent", FAINT), plain(str(response.get("summary")) if isinstance(response, dict) else "Nothing")
    if call.score and (triage := call.score.triage) and triage.verdict != "right":
        yield plain("Right", FAINT), plain(f"{triage.right_code} {triage.right_descriptor}", GOOD)


def _moment(moment: Moment) -> list[Pair]:
    event = moment.event
    style = "$text-accent" if moment.mends else EVENT_STYLES.get(event.type, "")
    rows: list[Pair] = [(BLANK, plain(f"··· a gap of {clock(moment.gap)} ···", NOTICE))] if moment.gap else []
    rows.append((plain(f"{clock(event.offset):>5}", FAINT), plain(moment.text, style)))
    return rows + [
        (plain(f"{_NOTES[kind][0]:>5}", _NOTES[kind][1]), plain(text, _NOTES[kind][1].removeprefix("bold ")))
        for kind, text in moment.notes
    ]
