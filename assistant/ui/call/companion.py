"""A simulated caller on the call screen: asking, listening as the words come, and the menu of things to say."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from assistant.session import Companion, Spoken
from assistant.ui.call import dialogs
from assistant.ui.call.commands import Command
from assistant.ui.call.extension import Extension
from assistant.ui.call.lines import Piece
from assistant.ui.keys import Key
from assistant.ui.look import BAD, GOOD

if TYPE_CHECKING:
    from assistant.ui.call.console import Console

_MARKS = {True: Piece("✓ ", GOOD), False: Piece("✗ ", BAD)}
_OTHER_LIST = "other_list"
_SAY = "Say something else: a follow-up question about the location, or words to calm the caller."


class CompanionExtension(Extension):
    """Enter asks. While someone is speaking it skips to the end, and the clock moves on by what was skipped."""

    def __init__(self, companion: Companion) -> None:
        self._companion = companion
        self._was_speaking = False

    def commands(self, console: "Console") -> tuple[Command, ...]:
        again = Command(("f9", "ctrl+a"), "Again", "Ask the caller again.", lambda at: at.session.ask_again())
        if not self._companion.options(about_location=False):
            return (again,)
        return again._replace(label=""), Command(("tab",), "Say", _SAY, self._say_menu)

    def intercept(self, console: "Console", key: Key) -> bool:
        companion, call = self._companion, console.call
        if key.name != "enter" or console.in_menu or (console.taps and not companion.waiting):
            return False
        if companion.cue and not console.field.typed:
            console.say()
        elif console.field.typed or (len(call.prompt.choices) == 1 and not self._news_is_coming(console)):
            return False
        elif companion.speaking(call) and (call.prompt.aloud or self._news_is_coming(console)):
            companion.finish(call)
        elif companion.waiting and not companion.asked:
            console.say()
        else:  # a second Enter must not put a question again to a caller who is shouting
            return companion.waiting
        return True

    def _news_is_coming(self, console: "Console") -> bool:
        """Whether the caller is in the middle of something that Enter must not pass over unseen."""
        companion = self._companion
        return companion.speaking(console.call) and any(
            line.kind == "caller" and line.begins + line.seconds > console.call.now()
            for line in companion.log[companion.recent :]
        )

    def _say_menu(self, console: "Console") -> dialogs.Dialog:
        about_location = self._companion.at_location
        while True:
            options = [*self._companion.options(about_location)] or [*self._companion.options(not about_location)]
            if (others := self._companion.options(not about_location)) and list(others) != options:
                options.append((_OTHER_LIST, "(Calm the caller…)" if about_location else "(Ask about the location…)"))
            chosen = yield dialogs.menu("Say", "What do you say?", options)
            if chosen != _OTHER_LIST:
                console.say(chosen)
                return None
            about_location = not about_location

    def title(self, console: "Console") -> str:
        return self._companion.title

    def wording(self, console: "Console") -> str:
        return self._companion.cue or console.call.prompt.text

    def above(self, console: "Console") -> list[tuple[str, str]]:
        companion = self._companion
        return self._heard_so_far(console, companion.log[companion.recent : companion.opened])

    def lines(self, console: "Console") -> list[tuple[str, str]]:
        companion, call = self._companion, console.call
        lines = self._heard_so_far(console, companion.log[max(companion.recent, companion.opened) :])
        if any(kind == "hint" for kind, _ in lines):  # which says what to do
            return lines
        if companion.cue:
            return [*lines, ("faint", "Read it back, then press Enter.")]
        if companion.speaking(call):
            return lines or [("faint", "…")]
        if companion.waiting and companion.asked:
            others = " Tab says something else." * bool(companion.options(about_location=False))
            return [*lines, ("faint", f"F9 asks again.{others}")]
        if companion.waiting and len(call.prompt.choices) != 1:
            return [*lines, ("faint", "Read it out, then press Enter to hear the answer.")]
        return lines

    def _heard_so_far(self, console: "Console", lines: Sequence[Spoken]) -> list[tuple[str, str]]:
        """A mark on an answer stands beside that answer, and only the latest hint still applies."""
        now = console.call.now() + 0.02 if self._companion.speaking(console.call) else float("inf")
        answers = {line.seq for line in lines if console.call.events[line.seq - 1].type in ("answer", "correction")}
        return [
            (line.kind, self.shown(line, now))
            for line in lines
            if line.begins <= now
            and line.text != console.call.prompt.text
            and not (line.kind in ("right", "wrong") and line.seq in answers)
            and (line.kind != "hint" or line is self._companion.log[-1])
        ]

    def shown(self, line: Spoken, now: float) -> str:
        """As much of a line as has been said."""
        if now >= line.begins + line.seconds or line.kind != "caller":
            return line.text
        words = line.text.split()
        return " ".join([*words[: int(len(words) * (now - line.begins) / line.seconds) + 1], "…"])

    def verdict(self, seq: int) -> tuple[bool | None, str]:
        for line in reversed(self._companion.log):
            if line.seq == seq and line.kind in ("right", "wrong"):
                return line.kind == "right", line.text.partition(" ")[2]
        return None, ""

    def mark(self, console: "Console", id: str) -> Piece | None:
        return _MARKS[self._companion.marks[id]] if id in self._companion.marks else None

    def tick(self, console: "Console") -> bool:
        """The caller is not kept waiting by someone who is choosing what to say."""
        spoke = not console.in_menu and console.session.tick()
        was, self._was_speaking = self._was_speaking, self._companion.speaking(console.call)
        return spoke or was or self._was_speaking
