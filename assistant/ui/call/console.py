"""What each key does on the call screen. It holds no widget, so no key waits for a paint."""

from collections.abc import Callable

from assistant.call.engine import Call
from assistant.call.inputs import NO_TOOL, Input, answer
from assistant.call.prompts import Prompt
from assistant.errors import EmdError
from assistant.session import Session
from assistant.ui.base import Key
from assistant.ui.call import dialogs
from assistant.ui.call.help import help_page
from assistant.ui.call.tools import Taps
from assistant.ui.field import Field
from assistant.ui.pager import Page, transcript
from assistant.words.answers import read_choice

_FUNCTION_KEYS = {f"ctrl+{letter}": f"f{number}" for number, letter in enumerate("kpbftroea", 1)}
_INPUTS = {"f2": Input("changed"), "f3": Input("back")}
_DIALOGS: dict[str, Callable[[Call], dialogs.Dialog]] = {
    "f4": dialogs.correct,
    "f5": dialogs.tools,
    "f6": dialogs.request,
    "f7": dialogs.more,
    "f8": dialogs.end,
    "ctrl+n": dialogs.note,
}
_SPELLED_OUT = ("yes", "yeah", "yep", "no", "nope")


class Console:
    def __init__(self, session: Session) -> None:
        self.session, self.call = session, session.call
        self.message = ""  # why the last key was refused
        self.understood = ""  # how the last typed answer was read
        self.page: Page | None = None
        self.sound = False
        self.left = False  # the dispatcher has left the call open
        self._dialog: tuple[dialogs.Dialog, Field] | None = None
        self._spelling = ""
        self._open(self.call.prompt)

    @property
    def field(self) -> Field:
        return self._dialog[1] if self._dialog else self._question

    @property
    def in_menu(self) -> bool:
        return self._dialog is not None

    @property
    def in_tool(self) -> bool:
        focus = self.call.state.focus
        return bool(focus) and self.call.prompt.entry == focus and focus in self.call.local.tools

    def press(self, key: Key) -> None:
        name, self.message = _FUNCTION_KEYS.get(key.name, key.name), ""
        if self._finishes_a_word(key):
            return
        if self.page and name not in _INPUTS and name not in _DIALOGS:
            if not self.page.scroll(key) and name in ("escape", "enter", "f1", "q"):
                self.page = None
        elif name == "f1":
            self.page = help_page(self.call.local.deck.glossary, self._on_screen())
        elif name == "f9":
            self.session.ask_again()
        elif name == "escape" or (name == "f3" and self._dialog):
            self._escape()
        elif name in _INPUTS:
            self._take(_INPUTS[name])
        elif name == "f4" and not self.call.state.said:
            self.message = "There is no answer to correct yet."
        elif name in _DIALOGS:
            self.page = None
            self._step(_DIALOGS[name](self.call), None)
        else:
            self._type(key)

    def tick(self) -> bool:
        """True when time alone has changed the call."""
        deadline = self.call.deadline
        if deadline is None or self.call.now() < deadline:
            return False
        self.session.take(Input("wait"))
        self.page = None
        self._follow()
        return True

    def leave(self) -> None:
        """Text that was typed but not entered is kept as a note."""
        for field in dict.fromkeys((self._question, self.field)):
            if field.typed.strip() and not self.call.closed:
                self.session.take(Input("note", {"text": f"Not entered ({field.prompt.label}): {field.typed[:1900]}"}))
        self.session.leave()
        self.left = True

    def _escape(self) -> None:
        if self._dialog:
            self._dialog = None
        elif self.call.state.changing:
            self._take(Input("back"))
        elif self.in_tool:
            self._take(Input("tool", {"name": NO_TOOL}))
        elif self._question.prompt.choices:
            self._question.typed = ""

    def _type(self, key: Key) -> None:
        field, now = self.field, self.call.now()
        taps = None if self._dialog or field.typed else self.taps
        if key.name == "space" and taps:
            taps.tap(now)
        elif key.name == "space" and field.prompt.tool == "metronome" and not field.typed:
            self.sound = not self.sound
        elif key.name == "enter" and taps and (reading := taps.reading(now)) is not None:
            self._take(answer(f"{reading:g}"))
        elif (given := field.press(key)) is not None:
            if self._dialog:
                self._step(self._dialog[0], given)
            else:
                self._take(answer(given))
                self._spelling = key.text.lower() if key.text.lower() in ("y", "n") else ""

    def _finishes_a_word(self, key: Key) -> bool:
        """Y and N answer at once. The rest of 'yes' or 'nope' must not go to the next question, and a longer
        answer that only began that way ('not sure') reopens the question with what was typed."""
        begun, self._spelling = self._spelling, ""
        word = begun + key.text.lower()
        if not begun or self.call.closed:
            return False
        if key.text and any(whole.startswith(word) for whole in _SPELLED_OUT):
            self._spelling = word
            return True
        if len(begun) > 1 and key.text.lower() not in "yn?0123456789":
            self._take(Input("back"))
            self._question.typed = word
            return True
        return len(begun) > 1 and key.name == "enter"

    def _step(self, dialog: dialogs.Dialog, given: str | None) -> None:
        try:
            prompt = next(dialog) if given is None else dialog.send(self._chosen(given))
        except StopIteration as finished:
            self._dialog = None
            self._do(finished.value)
        except EmdError as error:
            self.message = error.message
            self._dialog = self._dialog if dialog.gi_frame else None  # type: ignore[attr-defined]
        else:
            self._dialog = (dialog, Field(prompt, unknown=prompt.question is not None))

    def _chosen(self, given: str) -> str:
        """A menu goes on only with one of its own choices."""
        prompt = self.field.prompt
        if prompt.question or not prompt.choices or given in dict(prompt.choices):
            return given
        return read_choice(given, prompt.choices)

    def _do(self, given: Input) -> None:
        if given is dialogs.TRANSCRIPT:
            self.page = transcript("The transcript so far", self.call.events, at_end=True)
        elif given is dialogs.LEAVE:
            self.leave()
        else:
            self._take(given)

    def _take(self, given: Input) -> None:
        self.page, self._dialog, self.understood = None, None, ""
        for event in self.session.take(given):
            if event.type == "refused":
                self.message = event.fields["message"]
            elif event.type in ("answer", "correction") and event.fields["kind"] in (
                "age",
                "duration",
                "number",
            ):
                self.understood = f"{event.fields['label']}: {event.fields['shown']}"
        if given.do == "answer" and not (self.message and self._question.prompt.kind == "text"):
            self._open(self.call.prompt)  # emptied even when refused, so that what is typed next stands alone
        else:
            self._follow()

    def _follow(self) -> None:
        """Half-typed text stays, as long as its question does."""
        if self.call.prompt != self._question.prompt:
            self._open(self.call.prompt)

    def _open(self, prompt: Prompt) -> None:
        self._question = Field(prompt)
        timed = prompt.tool and prompt.kind == "number"
        self.taps = Taps(prompt.tool, self.call.now(), self.call.local.deck.care.pulse_seconds) if timed else None

    def _on_screen(self) -> str:
        prompt, sent, found = self.field.prompt, self.call.state.sent, self.call.coding.determinant
        basis = sent["response"]["basis"] if sent else ""
        return " ".join([prompt.label, prompt.text, prompt.hint, found.descriptor if found else "", basis])
