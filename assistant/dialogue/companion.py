"""A simulated caller's part in the plain dialogue."""

from collections.abc import Iterator, Sequence

from assistant.call.events import Event
from assistant.errors import EmdError
from assistant.session import ASK, Companion, Session, Spoken

HOW = "Enter asks the question, and /say lists what else you can say. An answer asks and answers at once."


class CallerLines:
    """Gives each line of the companion's log once, in its place among the prompts."""

    def __init__(self, session: Session, companion: Companion) -> None:
        self._session, self._companion = session, companion
        self._given = companion.recent
        self._shown: object = None  # the prompt or cue that was last printed

    def before_events(self, events: Sequence[Event]) -> Iterator[str]:
        """What led up to an input, and its mark."""
        log, end = self._companion.log, self._given
        while events and end < len(log) and (log[end].seq < events[0].seq or log[end].kind in ("right", "wrong")):
            end += 1
        return self._up_to(end)

    def before_prompt(self) -> Iterator[str]:
        return self._up_to(self._companion.opened)

    def after_prompt(self) -> Iterator[str]:
        return self._up_to(len(self._companion.log))

    def is_new(self, said_only: bool) -> bool:
        """Whether to print the prompt. After words alone, with the same one open, it is still in view."""
        earlier, self._shown = self._shown, (self._companion.cue, self._session.call.prompt)
        return not said_only or earlier != self._shown

    def asks(self, line: str) -> bool:
        """An empty line asks, unless it takes an only choice."""
        return not line and self._companion.waiting and len(self._session.call.prompt.choices) != 1

    def command(self, word: str) -> list[Event] | None:
        """What came of a command that a subclass adds, or None if this is not one."""
        return None

    def chosen(self, typed: str) -> str:
        """From what follows /say: an option's number, or its id."""
        numbered = {str(number): id for number, (id, _) in enumerate(self._options(), 1)}
        if typed.isdigit() and typed not in numbered:
            raise EmdError(f"Give a number from 1 to {len(numbered)}. /say lists them.")
        return numbered.get(typed, typed.lower()) or ASK

    def menu(self) -> Iterator[str]:
        yield from (f"  {number:>2}  {words}" for number, (_, words) in enumerate(self._options(), 1))
        yield "  Type /say and a number."

    def _options(self) -> list[tuple[str, str]]:
        first = self._companion.at_location
        options = list(dict([*self._companion.options(first), *self._companion.options(not first)]).items())
        if not options:
            raise EmdError("A quick drill has only the questions. Leave out --quick for a conversation.")
        return options

    def _up_to(self, end: int) -> Iterator[str]:
        lines, self._given = self._companion.log[self._given : end], max(end, self._given)
        return map(self.printed, lines)

    def printed(self, line: Spoken) -> str:
        who = {"caller": "Caller", "you": "You"}.get(line.kind)
        return f'  {who}: "{line.text}"' if who else f"  * {line.text}"
