"""A lesson as a line-by-line dialogue, for any terminal and for screen readers."""

import shutil
import textwrap
from collections.abc import Iterable

from assistant.agency.load import Agency
from assistant.codes import read_code
from assistant.dialogue.lines import Lines
from assistant.dialogue.plain import take_call
from assistant.errors import EmdError
from assistant.files.text import one_line
from assistant.lessons.lesson import find_lesson
from assistant.lessons.quiz import Quiz
from assistant.lessons.sitting import Material, Shown, Sitting
from assistant.lessons.text import IN_PLAIN, Block, emphasis

_LEADS = {
    "bullet": "- ",
    "source": "    ",
    "you": "Dispatcher: ",
    "caller": "Caller: ",
    "entered": "  Entered: ",
    "heard": "  Heard: ",
    "event": "  * ",
    "note": "Instructor: ",
}
_SET_APART = ("text", "note", "right", "wrong")


class _Left(Exception):
    """The input ended, or the trainee typed Q."""


def take_lesson(
    name: str, agency: Agency, location: str | None, person: str, lines: Lines, pass_mark: int | None = None
) -> bool:
    """True if the check was passed. The sitting is recorded however it ends."""
    sitting = Sitting(Material(find_lesson(agency.deck, name), agency, IN_PLAIN), location, person, pass_mark)
    try:
        _Dialogue(sitting, lines).run()
    except _Left:
        pass
    finally:
        sitting.finish()
    return sitting.passed


class _Dialogue:
    def __init__(self, sitting: Sitting, lines: Lines) -> None:
        self.sitting, self.material, self.lines = sitting, sitting.material, lines

    def run(self) -> None:
        material = self.material
        _heading(material.title)
        print("Enter goes on, S skips to the next part of the lesson, and Q leaves it.")
        self._pages(material.pages)
        if material.model:
            _heading("A model call")
            for part in material.model_parts:
                if not self._show(part):
                    break
        if material.guided:
            self._guided()
        self._pages(material.closing_pages)
        while not self._check() and self._read("Enter takes the check again, and Q leaves.") != "s":
            pass

    def _pages(self, pages: Iterable[Shown]) -> None:
        for page in pages:
            _heading(page.title)
            if not self._show(page.blocks):
                break

    def _read(self, prompt: str) -> str:
        print(f"\n{prompt}", flush=True)
        try:
            line = self.lines.next()
        except EmdError as error:
            return self._read(error.message)
        self.sitting.touch()
        if line is None or line.strip().lower() in ("q", "quit"):
            raise _Left
        return line.strip().lower()

    def _show(self, blocks: Iterable[Block], prompt: str = "(Enter goes on.)") -> bool:
        """False to skip the rest of this part."""
        _print(blocks)
        return self._read(prompt) not in ("s", "skip")

    def _guided(self) -> None:
        _heading("Your turn")
        again = self._show(self.material.guided_intro, "(Enter takes the call.)")
        while again:
            session = self.sitting.guided_call()
            if not take_call(session, self.lines):
                raise _Left
            _heading("How it went")
            _print(self.sitting.after_call(session))
            again = self._read("Enter goes on, and A takes this call again.") == "a"

    def _check(self) -> bool:
        quiz = self.sitting.quiz()
        while not quiz.over:
            _heading(f"Question {len(quiz.chosen) + 1} of {len(quiz.questions)}")
            _print(quiz.answer(self._choice(quiz)))
        self.sitting.end(quiz)
        _heading("Your result")
        _print(quiz.result(self.sitting.pass_mark))
        self.sitting.save()
        return self.sitting.passed

    def _choice(self, quiz: Quiz) -> int:
        options = quiz.question.options
        _print([quiz.question.ask])
        for number, option in enumerate(options, 1):
            _wrapped(f"  {number}  ", option.words)
        numbers = [str(number) for number in range(1, len(options) + 1)]
        while (typed := self._read(f"Type a number from 1 to {len(options)}.").rstrip(".")) not in numbers:
            pass
        return numbers.index(typed)


def _heading(title: str) -> None:
    print(f"\n== {one_line(title)} ==")


def _print(blocks: Iterable[Block]) -> None:
    before = "text"
    for block in blocks:
        if block.kind in _SET_APART or (before in _SET_APART and block.kind != "source"):
            print()
        code = f"{block.code} ({read_code(block.code).level.word}): " if block.code else ""
        _wrapped(_LEADS.get(block.kind, ""), code + "".join(run for run, _ in emphasis(block)))
        before = block.kind


def _wrapped(lead: str, text: str) -> None:
    width = min(max(shutil.get_terminal_size().columns - 1, 40), 100)
    indent = " " * min(len(lead), 5)
    print(textwrap.fill(one_line(text), width, initial_indent=lead, subsequent_indent=indent, break_on_hyphens=False))
