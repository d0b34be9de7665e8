"""The call screen in the second before the engine has loaded.

Every call opens with the same two questions, so they can be asked without it. The first answer is then kept in a
file of its own until the store has it, since nothing may be acknowledged before it is on disk.
"""

import os
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from assistant.call.inputs import MAX_TEXT, Input, answer
from assistant.files.yaml import read_yaml
from assistant.home import protocol_file, user_folder
from assistant.ui.call.editor import Editor
from assistant.ui.call.frame import ACTIVE, KEYS, Box, Frame, header, key_bar, titled
from assistant.ui.call.lines import Line, wrap
from assistant.ui.keys import Key
from assistant.ui.look import FAINT

if TYPE_CHECKING:
    from assistant.session import Session

_EDITING = ("backspace", "delete", "left", "right", "home", "end")
_ABANDONED = 10.0  # seconds after which a kept answer is taken to be that of a program that died


class _Question(NamedTuple):
    ask: str
    hint: str = ""


class Opening:
    def __init__(self, begin: Callable[[], "Session"], store: str | None, resuming: bool = False) -> None:
        self.editor, self.first_answer = Editor(), ""
        self._begin, self._resuming = begin, resuming
        self._session: Session | None = None
        self._questions = [_Question("Opening the call…")] if resuming else _first_questions()
        place = zlib.crc32(ascii(store and os.path.abspath(store)).encode())
        self._file = user_folder() / "held" / f"first-{place:08x}-{os.getpid()}.txt"

    @property
    def begun(self) -> bool:
        return bool(self.editor.text or self.first_answer or self._resuming)

    def press(self, key: Key) -> bool:
        """False for a key that needs the engine."""
        typed = self.editor.text.strip()
        if not self._resuming and (key.text or key.name in _EDITING):
            self.editor.press(key)
            return True
        if key.name == "enter" and len(self._questions) > 1 and 0 < len(typed) <= MAX_TEXT and self._keep(typed):
            self.editor, self.first_answer, self._questions = Editor(), typed, self._questions[1:]
            return True
        return False

    def _keep(self, text: str) -> bool:
        try:
            for folder in (user_folder(), self._file.parent):
                folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with open(self._file, "wb", opener=lambda path, flags: os.open(path, flags, 0o600)) as file:
                file.write(text.encode("utf-8", "replace"))
                file.flush()
                os.fsync(file.fileno())
        except OSError:
            return False
        return True

    def load(self) -> "Session":
        """The slow part, which may run in a thread."""
        self._session = self._session or self._begin()
        return self._session

    def hand_over(self) -> None:
        """Gives the call its first answer, and records any that an earlier run had to leave behind."""
        if self.first_answer:
            self.load().take(answer(self.first_answer))
            self._file.unlink(missing_ok=True)
        if not self._resuming:
            with suppress(OSError):
                self._recover()

    def _recover(self) -> None:
        for path in self._file.parent.glob(f"{self._file.stem.rpartition('-')[0]}-*.txt"):
            if time.time() - (written := path.stat().st_mtime) > _ABANDONED:
                session, when = self._begin(), time.strftime("%Y-%m-%d %H:%M", time.localtime(written))
                session.take(answer(path.read_text(encoding="utf-8", errors="replace")))
                session.take(Input("note", {"text": f"Begun at {when}, just before the program was stopped."}))
                session.leave()
                path.unlink()

    def whole(self, frame: Frame) -> list[Line]:
        width, (ask, hint) = frame.prompt_width, self._questions[0]
        asking = [*wrap(ask, width, "bold"), *(wrap(hint, width, FAINT) if hint else ()), (), *self.editor.lines(width)]
        return frame.lay_out(
            header("New call", (), frame.width),
            Box(titled("Conversation"), []),
            Box(titled("Case entry", f"bold {ACTIVE}"), asking, ACTIVE),
            Box(titled("Answers"), wrap(self.first_answer, frame.answers_width)),
            Box(titled("Not sent"), [titled("No code yet.", FAINT)] if frame.wide else []),
            key_bar(KEYS, frame.width),
        )


def _first_questions() -> list[_Question]:
    try:
        listed = read_yaml(protocol_file("case-entry.yaml"))["questions"]
        usual = [item["id"] for item in listed[:2]] == ["location", "callback"] and "when" not in listed[1]
        return [_Question(str(item["ask"]), str(item.get("hint", ""))) for item in listed[: 1 + usual]] or [
            _Question("")
        ]
    except (AttributeError, LookupError, TypeError):  # loading the deck will say what is wrong with the file
        return [_Question("")]
