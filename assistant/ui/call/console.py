"""What each key and click does on the call screen. It holds no widget, so no key waits for a paint."""

from collections.abc import Callable
from typing import NamedTuple

from assistant.call.engine import Call
from assistant.call.inputs import NO_TOOL, Input, answer
from assistant.call.prompts import Prompt
from assistant.errors import EmdError
from assistant.session import ASK, Session
from assistant.ui.call import dialogs
from assistant.ui.call.commands import COMMANDS, Command
from assistant.ui.call.companion import CompanionExtension
from assistant.ui.call.conversation import Conversation
from assistant.ui.call.extension import Extension
from assistant.ui.call.field import Field
from assistant.ui.call.lines import Click
from assistant.ui.call.tools import Taps
from assistant.ui.keys import Key
from assistant.ui.look import matching

_SPELLED_OUT = ("yes", "yeah", "yep", "no", "nope")
_STRIKE_KEYS = "!@#$%^&*()"  # no card's number or name begins with one


class Heard(NamedTuple):
    key: str  # strikes it out
    id: str
    text: str
    words: str  # the caller's


class Console:
    call: Call
    _question: Field

    def __init__(
        self, session: Session, extension: Extension | None = None, show: Callable[[Input], None] = lambda _: None
    ) -> None:
        """`show` opens the help or the transcript."""
        self.session, self.call = session, session.call
        self.extension = extension or (CompanionExtension(session.companion) if session.companion else Extension())
        self.conversation = Conversation(self.call.events, self.extension.verdict, self.extension.caller_words)
        self.message = ""  # why the last key was refused
        self.understood = ""  # how the last typed answer was read
        self.sound = False
        self.left = False  # the dispatcher has left the call open
        self._show = show
        self._dialog: tuple[dialogs.Dialog, Field] | None = None
        self._spelling = ""
        self._strike_keys: dict[str, str] = {}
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

    @property
    def commands(self) -> tuple[Command, ...]:
        return tuple({item.keys[0]: item for item in (*COMMANDS, *self.extension.commands(self))}.values())

    @property
    def heard(self) -> list[Heard]:
        """Each keeps its key when another is struck out, so that two can be struck in one burst."""
        keys, found = self._strike_keys, self.call.heard
        for id, *_ in found:
            keys.setdefault(id, _STRIKE_KEYS[len(keys) : len(keys) + 1])
        return [Heard(keys[id], id, f"{label}: {shown}", words) for id, label, shown, words in found]

    @property
    def offered(self) -> list[Heard]:
        """Those shown with the open prompt. Only their keys work, so that a stray Shift strikes nothing unseen."""
        fresh = self.conversation.heard()
        return [item for item in self.heard if self.call.prompt.id == "card" or item.id in fresh]

    def press(self, key: Key) -> None:
        self.message = ""
        command = next((item for item in self.commands if key.name in item.keys), None)
        if self._finishes_a_word(key):
            return
        if command and command.keys[0] == "f3" and self._dialog:
            self._dialog = None
        elif command:
            self.do(command.run(self))
        elif self.extension.intercept(self, key):
            self.follow()
        elif key.name == "escape":
            self._escape()
        else:
            self._type(key)

    def click(self, click: Click) -> None:
        self.message = self._spelling = ""
        if click.kind == "choose":
            self.give(click.value)
        elif click.kind == "strike":
            self.do(Input("strike", {"id": click.value}))
        elif click.kind == "correct":
            self.do(dialogs.correct(self.call, click.value))
        elif click.kind == "cursor":
            self.field.editor.move_to(int(click.value))

    def give(self, text: str) -> None:
        """Answers the open menu, or else the open prompt."""
        if self._dialog:
            self._step(self._dialog[0], text)
        else:
            self._take(answer(text))

    def say(self, what: str = ASK, heard: str = "", as_written: bool | None = None, delay: float = 0) -> None:
        """To a simulated caller."""
        self.understood = ""
        self.session.say(what, heard, as_written, delay)
        self.follow()

    def do(self, action: Input | dialogs.Dialog | None) -> None:
        """Hands the call an input, or opens a menu."""
        if action is None:
            self.follow()
        elif action is dialogs.LEAVE:
            self.leave()
        elif action is dialogs.HELP or action is dialogs.TRANSCRIPT:
            self._show(action)
        elif isinstance(action, Input):
            self._take(action)
        else:
            self._step(action, None)

    def follow(self) -> None:
        """Catches up with the call. Half-typed text stays, as long as its question does."""
        before, now = self._question, self.call.prompt
        if now != before.prompt:
            self._open(now)
            if (now.id, now.kind) == (before.prompt.id, before.prompt.kind) and before.typed:
                self._question.editor = before.editor

    def tick(self) -> bool:
        """True when time alone has changed the call."""
        if self.call.closed:
            return False
        deadline = self.call.deadline
        if due := deadline is not None and self.call.now() >= deadline:
            self.session.take(Input("wait"))
        if changed := self.extension.tick(self) or due:
            self.follow()
        return changed

    def leave(self) -> None:
        """Text that was typed but not entered is kept as a note."""
        for field in dict.fromkeys((self._question, self.field)):
            if field.typed.strip() and not field.editor.selected and not self.call.closed and not self.left:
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
            self._question = Field(self._question.prompt)

    def _type(self, key: Key) -> None:
        field, now = self.field, self.call.now()
        bare = not self._dialog and not field.typed
        taps = self.taps if bare else None
        strikes = {item.key: item.id for item in self.offered} if bare and field.prompt.kind != "text" else {}
        if key.text and key.text in strikes:
            self._take(Input("strike", {"id": strikes[key.text]}))
        elif key.name == "space" and taps:
            taps.tap(now)
        elif key.name == "space" and bare and field.prompt.tool == "metronome":
            self.sound = not self.sound
        elif key.name == "enter" and taps and (reading := taps.reading(now)) is not None:
            self._take(answer(f"{reading:g}"))
        elif (given := field.press(key)) is not None:
            self._spelling = key.command if key.command in ("y", "n") and not self._dialog else ""
            self.give(given)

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
            self._question.press(Key("paste", word))
            return True
        return len(begun) > 1 and key.name == "enter"

    def _step(self, dialog: dialogs.Dialog, given: str | None) -> None:
        try:
            prompt = next(dialog) if given is None else dialog.send(self._chosen(given))
        except StopIteration as finished:
            correcting, self._dialog = self.field, None
            self.do(finished.value)
            if self.message and finished.value and finished.value.do == "correct" and correcting.typed:
                self._dialog = (dialogs.correct(self.call, correcting.prompt.id), correcting)  # to mend what was typed
                next(self._dialog[0])
        except EmdError as error:
            self.message = error.message
            self._dialog = self._dialog if dialog.gi_frame else None  # type: ignore[attr-defined]
        else:
            earlier = self._earlier(prompt) if prompt.id in self.call.state.said else ""
            self._dialog = (dialog, Field(prompt, prompt.question is not None, earlier))

    def _chosen(self, given: str) -> str:
        """A menu goes on only with one of its own choices."""
        prompt = self.field.prompt
        if prompt.question or not prompt.choices or given in dict(prompt.choices):
            return given
        found = matching(given, [("", f"{label} {id}") for id, label in prompt.choices])
        starting = [place for place in found if prompt.choices[place][1].lower().startswith(given.lower())]
        if len(starting or found) != 1:
            raise EmdError(f"That fits {'several' if found else 'none'} of these. Choose by its number.")
        return prompt.choices[(starting or found)[0]][0]

    def _take(self, given: Input) -> None:
        self._dialog, self.understood = None, ""
        self.conversation.turn(keep_heard=given.do == "strike")
        for event in self.session.take(given):
            if event.type == "refused":
                self.message = event.data["message"]
            elif (event.type == "answer" or event.type == "correction") and event.data["kind"] != "text":
                interpreted = event.data["typed"] not in (event.data["value"], event.data["shown"])
                self.understood = f"{event.data['label']}: {event.data['shown']}" if interpreted else ""
        if given.do == "answer" and not (self.message and self._question.prompt.kind == "text"):
            self._open(self.call.prompt)  # emptied even when refused, so that what is typed next stands alone
        else:
            self.follow()

    def _open(self, prompt: Prompt) -> None:
        reopened = self.call.state.reopened
        again = reopened and reopened[0] == prompt.id and not self.message
        self._question = Field(prompt, earlier=self._earlier(prompt) if again else "")
        timed = prompt.tool and prompt.kind == "number"
        self.taps = Taps(prompt.tool, self.call.now(), self.call.local.deck.care.pulse_seconds) if timed else None

    def _earlier(self, prompt: Prompt) -> str:
        """What was last entered for this question."""
        for event in reversed(self.call.events):
            if (event.type == "answer" or event.type == "correction") and event.data["id"] == prompt.id:
                return str(event.data["value"]) if prompt.choices else event.data["typed"]
        return ""

    def words_on_screen(self) -> str:
        prompt, sent, found = self.field.prompt, self.call.state.sent, self.call.coding.determinant
        basis = sent["response"]["basis"] if sent else ""
        return " ".join([prompt.label, prompt.text, prompt.hint, found.descriptor if found else "", basis])
