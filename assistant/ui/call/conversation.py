"""A call's events as a conversation: what you said, what the caller said, and what was sent."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from assistant.call.events import Event, RuledOn, RuleShown
from assistant.codes import Level
from assistant.records.describe import clock, describe
from assistant.ui.call.lines import Line, Piece, wrap
from assistant.ui.look import BAD, CALLER, FAINT, GOOD, LEVEL_STYLES, NOTICE

# What a scenario holds to be true would give away an exam.
_UNSPOKEN = ("started", "scripted", "script", "truth", "refused", "update", "withdrawn")


class Turn(NamedTuple):
    offset: float
    who: str
    text: str
    who_style: str = FAINT
    style: str = FAINT
    notice: bool = False  # needs the dispatcher's attention, so it first shows beside the open prompt
    seq: int = 0  # of a simulated caller's words


class Conversation:
    """The open prompt, and the caller's reply to it, join the conversation only when they have been dealt with."""

    def __init__(
        self,
        events: Sequence[Event],
        verdict: Callable[[int], tuple[bool | None, str]],
        caller_words: Callable[[int, str], str],
    ) -> None:
        self._verdict, self._caller_words = verdict, caller_words
        self._said_aloud = bool(events[0].fields.get("conversation"))  # so a prompt is said only when an event says so
        self.from_end = 0  # lines scrolled back
        self._heard: list[str] = []  # the ids of what was taken from the last input's words
        self._events, self._read = events, 0
        self._turns: list[Turn] = []
        self._open: list[Turn] = []
        self._replied = False  # a simulated caller's own words are there for the open prompt
        self._fresh = 0  # the first turn since the last input
        self._laid_out: list[Line] = []
        self._laid_for = (0, 0)  # the width, and how many turns
        self.turn()

    def turn(self, keep_heard: bool = False) -> None:
        """An input is about to be taken, so the last one's notices are no longer new."""
        self._catch_up()
        self._fresh, self.from_end, self._heard = len(self._turns), 0, self._heard * keep_heard

    def heard(self) -> list[str]:
        self._catch_up()
        return self._heard

    def notices(self) -> list[Turn]:
        self._catch_up()
        return [turn for turn in self._turns[self._fresh :] if turn.notice]

    def lines(self, width: int, with_notices: bool) -> list[Line]:
        self._catch_up()
        laid_width, laid = self._laid_for
        if laid_width != width:
            self._laid_out, laid = [], 0
        self._laid_out += [line for turn in self._turns[laid : self._fresh] for line in self._lay_out(turn, width)]
        self._laid_for = (width, self._fresh)
        fresh = (turn for turn in self._turns[self._fresh :] if with_notices or not turn.notice)
        return [*self._laid_out, *(line for turn in fresh for line in self._lay_out(turn, width))]

    def lay_out_again(self) -> None:
        """What `caller_words` gives has changed."""
        self._laid_for = (0, 0)

    def _lay_out(self, turn: Turn, width: int) -> tuple[Line, ...]:
        return _lines(turn._replace(text=self._caller_words(turn.seq, turn.text)) if turn.seq else turn, width)

    def _catch_up(self) -> None:
        for event in self._events[self._read :]:
            if event.type == "prompt":
                self._close(answered=False)
                said = Turn(event.offset, "You", event.data["text"], "bold $text-primary", "")
                self._open, self._replied = [said] if event.data.get("aloud", True) else [], False
                if self._said_aloud:
                    self._open = []
            elif event.type == "said":
                if event.data["id"] != "location":  # whose parts stay beside the prompt
                    self._close(answered=False)
                if event.data["text"] and self._said_aloud:
                    self._open.append(Turn(event.offset, "You", event.data["text"], "bold $text-primary", ""))
                    self._replied = True
            elif event.type == "caller":
                words = event.data.get("text", "")
                self._open.append(Turn(event.offset, "Caller", words, f"bold {CALLER}", CALLER, seq=event.seq))
                self._replied = True
            elif event.type == "heard":
                self._heard += event.data["facts"]
            elif event.type not in _UNSPOKEN:
                spoken = bool(self._open) and not self._replied
                self._close(answered=event.type == "answer")
                self._turns += self._marked(event) or _turns(event, spoken)
        self._read = len(self._events)

    def _marked(self, event: Event) -> list[Turn]:
        """In training, a tick means a right answer, so an answer that is not marked has none."""
        if (event.type != "answer" and event.type != "correction") or self._events[0].fields["mode"] != "training":
            return []
        right, words = self._verdict(event.seq)
        if right is None:
            shown = f"{event.data['label']}: {event.data['shown']}"
            return (
                [] if event.data["value"] == "done" or event.data["id"] == "card" else [Turn(event.offset, "→", shown)]
            )
        return [Turn(event.offset, "✓" if right else "✗", words, GOOD if right else BAD, FAINT if right else BAD)]

    def _close(self, answered: bool) -> None:
        """A prompt that was replaced with no reply was never said."""
        if answered or self._replied:
            self._turns += self._open
            self._open = []


def _turns(event: Event, spoken: bool) -> Iterator[Turn]:
    """With `spoken`, an answer stands for what the caller said."""
    at = event.offset
    if event.type == "answer":
        if event.data["value"] == "done" or event.data["id"] == "card":
            return
        if spoken:
            yield Turn(at, "Caller", event.data["shown"], f"bold {CALLER}", CALLER)
        else:
            yield Turn(at, "", f"✓ {event.data['label']}: {event.data['shown']}")
    elif event.type == "dispatch":
        sent = event.data
        style = LEVEL_STYLES[Level.read(sent["level"])] if sent["level"] else "bold reverse"
        text = f"{sent['code']}: " * bool(sent["code"]) + sent["response"]["summary"]
        yield Turn(at, " SENT ", text, style, "bold")
    elif event.type == "rule":
        yield Turn(at, "Rule", f"{event.data['text']} {_source(event)}", f"bold {NOTICE}", NOTICE, True)
    elif event.type == "ruling":
        verdict = ("ALLOWED" if event.data["allowed"] else "REFUSED") + ", flagged for review" * event.data["flag"]
        text = f"{verdict}: {event.data['reason']} {_source(event)}"
        yield Turn(at, "Ruling", text, f"bold {GOOD}" if event.data["allowed"] else BAD, NOTICE, True)
    elif event.type == "card":
        shunt = event.data["why"] == "shunt"
        yield Turn(at, "Card", describe(event).removeprefix("Card "), style=NOTICE if shunt else FAINT, notice=shunt)
    elif event.type == "note":
        yield Turn(at, "Note", event.data["text"], style="")
    else:
        yield Turn(at, "", describe(event))


def _source(event: RuleShown | RuledOn) -> str:
    basis, citation = event.data["basis"], event.data["citation"]
    return f"[{citation}]" if basis == "policy" else f"[{basis}: {citation}]"


def _lines(turn: Turn, width: int) -> tuple[Line, ...]:
    time = (Piece(f"{clock(turn.offset):>5}  ", FAINT),) if width >= 60 else ()
    return wrap(turn.text, width, turn.style, (*time, Piece(f"{turn.who:>6}", turn.who_style), Piece("  ")))
