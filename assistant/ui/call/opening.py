"""The call screen before the engine has loaded: the first question, and the answer being typed to it."""

from assistant.files.yaml import read_yaml
from assistant.home import protocol_file
from assistant.ui.call.editor import Editor
from assistant.ui.call.frame import ACTIVE, KEYS, Box, Frame, header, key_bar, titled
from assistant.ui.call.lines import Line, wrap
from assistant.ui.look import FAINT


class Opening:
    def __init__(self, resuming: bool) -> None:
        self.editor = Editor()
        self._ask, self._hint = ("Opening the call…", "") if resuming else _first_question()

    def whole(self, frame: Frame) -> list[Line]:
        width = frame.prompt_width
        hint = wrap(self._hint, width, FAINT) if self._hint else ()
        asking = [*wrap(self._ask, width, "bold"), *hint, (), *self.editor.lines(width)]
        return frame.lay_out(
            header("New call", (), frame.width),
            Box(titled("Conversation"), []),
            Box(titled("Case entry", f"bold {ACTIVE}"), asking, ACTIVE),
            Box(titled("Answers"), []),
            Box(titled("Not sent"), []),
            key_bar(KEYS, frame.width),
        )


def _first_question() -> tuple[str, str]:
    try:
        question = read_yaml(protocol_file("case-entry.yaml"))["questions"][0]
        return str(question["ask"]), str(question.get("hint", ""))
    except (AttributeError, LookupError, TypeError):  # loading the deck will say what is wrong with the file
        return "", ""
