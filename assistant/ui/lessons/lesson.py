"""One lesson: its pages, the model call, the guided call and the check."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.widgets import OptionList, Static

from assistant.agency.load import Agency
from assistant.errors import EmdError
from assistant.lessons.lesson import find_lesson
from assistant.lessons.quiz import Quiz
from assistant.lessons.sitting import Material, Sitting
from assistant.lessons.text import ON_SCREEN, Block
from assistant.session import Session
from assistant.ui.call.screen import CallScreen
from assistant.ui.lessons.blocks import Blocks
from assistant.ui.look import FAINT, KEY, hanging, plain
from assistant.ui.shell import Page, key, panel
from assistant.ui.shell.page import Link

READ, WATCH, TRY, SUM_UP, CHECK = "Read", "Watch a call", "Take a call", "Read more", "Check"


class LessonScreen(Page[bool]):
    """Dismisses with True when the trainee goes on from a check that was passed, and otherwise with None.

    Whoever opened it then runs `sitting.finish` as a job, so that a locked store never freezes the screen.
    """

    HELP = (
        "In a lesson, you read a little, watch a model call, take a call yourself with a hint at every "
        "step, and answer a few questions. Nothing is timed, and only the questions are marked. **Enter** always goes "
        "on. To jump to a part, press **Tab** or click its name."
    )
    AUTO_FOCUS = "#sheet"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter,space", "onward", "Go on", "Go on, or choose the marked answer", priority=True),
        key("left,backspace", "previous", "Previous", "Go back one page", priority=True),
        key("tab", "skip", "Next part", "Skip to the lesson's next part", priority=True),
        key("a", "again", "Again", "Take the call or the check again"),
        Binding("right", "onward", show=False, priority=True),
        *(Binding(str(number), f"answer({number - 1})", show=False) for number in range(1, 10)),
    ]

    def __init__(
        self, name: str, agency: Agency, location: str | None, dispatcher: str, pass_mark: int | None = None
    ) -> None:
        super().__init__()
        self.material = material = Material(find_lesson(agency.deck, name), agency, ON_SCREEN)
        self.sitting = Sitting(material, location, dispatcher, pass_mark)
        self.title = material.title
        has = {WATCH: material.model, TRY: material.guided, SUM_UP: material.lesson.closing_pages}
        self.parts = [READ, *(part for part, content in has.items() if content), CHECK]
        self.part, self.place = READ, 0
        self.quiz: Quiz | None = None
        self._next: Callable[[], object] = lambda: None
        self._again: Callable[[], object] | None = None
        self._then, self._asking = "", False

    def body(self) -> ComposeResult:
        with Vertical(id="lesson"):
            with Horizontal(id="parts"):
                for place, part in enumerate(self.parts):
                    yield Link(plain(part), f"screen.part({place})")
            with panel(VerticalScroll(id="sheet")):
                yield Blocks(id="words")
                yield OptionList(id="answers")
            yield Link(Content(), "screen.onward").add_class("onward")

    def on_mount(self) -> None:
        self.query_one("#answers").display = False
        for name in ("scroll_y", "virtual_size"):
            self.watch(self.query_one("#sheet"), name, self._say_what_is_next, init=False)
        self.work(lambda: (self.material.pages, self.material.closing_pages), lambda _: self._page(0), self._unusable)

    def on_unmount(self) -> None:
        """The program is ending, so nobody else will record the sitting."""
        if self.app.return_code is None:
            return
        try:
            self.sitting.finish()
        except (EmdError, OSError) as error:
            self.app.parting = f"This sitting was not recorded. {error}"

    def _unusable(self, why: str) -> None:
        self._show(self.part, "This lesson cannot be shown", [Block("wrong", why)], "to go back", self.dismiss)

    # What is shown.

    def _show(
        self,
        part: str,
        title: str,
        blocks: Sequence[Block],
        then: str,
        onward: Callable[[], object],
        again: Callable[[], object] | None = None,
        answers: Sequence[str] = (),
    ) -> None:
        self.sitting.touch()
        self.part, self._then, self._next, self._again, self._asking = part, then, onward, again, bool(answers)
        for name, link in zip(self.parts, self.query("#parts > Link"), strict=True):
            link.set_class(name == part, "now")
        sheet, options = self.query_one("#sheet"), self.query_one("#answers", OptionList)
        sheet.border_title = plain(title)
        self.query_one("#words", Blocks).show(blocks)
        options.display = self._asking
        width = min(self.app.size.width, 100) - 8
        rows = [hanging([(plain(str(place), KEY), plain(words))], width) for place, words in enumerate(answers, 1)]
        options.set_options(rows).highlighted = None
        self.set_focus(options if answers else sheet)
        sheet.scroll_home(animate=False, immediate=True)
        self._say_what_is_next()
        self.refresh_bindings()

    @property
    def _more_below(self) -> bool:
        sheet = self.query_one("#sheet")
        return sheet.scroll_y < sheet.max_scroll_y and not self._asking

    def _say_what_is_next(self) -> None:
        if self._asking:
            line = plain("Press an answer's number, or click it.", FAINT)
        else:
            line = Content.assemble(("Press Enter", KEY), f" {'to read on' if self._more_below else self._then}.")
        self.query_one(".onward", Static).update(line if self._then or self._asking else "")

    # The parts.

    def action_part(self, place: int) -> None:
        starts: dict[str, Callable[[], None]] = {WATCH: self._watch, TRY: self._offer_call, CHECK: self._check}
        starts.get(self.parts[place], partial(self._page, 0, self.parts[place]))()

    def action_skip(self) -> None:
        self.action_part((self.parts.index(self.part) + 1) % len(self.parts))

    def _after(self, part: str) -> str:
        following = self.parts[self.parts.index(part) + 1]
        return {WATCH: "to watch a model call", TRY: "for your turn", CHECK: "for the check"}.get(
            following, "to read more"
        )

    def _page(self, place: int, part: str = READ) -> None:
        pages = self.material.pages if part == READ else self.material.closing_pages
        self.place = place = place % len(pages)
        title = pages[place].title + f" ({place + 1} of {len(pages)})" * (len(pages) > 1)
        if place + 1 < len(pages):
            self._show(part, title, pages[place].blocks, "for the next page", partial(self._page, place + 1, part))
        else:
            self._show(part, title, pages[place].blocks, self._after(part), self.action_skip)

    def _watch(self, place: int = 0) -> None:
        def show(parts: list[list[Block]]) -> None:
            self.place = place % len(parts)
            title, blocks = (
                "A model call" + f" ({self.place + 1} of {len(parts)})" * (len(parts) > 1),
                parts[self.place],
            )
            if self.place + 1 < len(parts):
                self._show(WATCH, title, blocks, "to hear more", partial(self._watch, self.place + 1))
            else:
                self._show(WATCH, title, blocks, self._after(WATCH), self.action_skip)

        self.work(lambda: self.material.model_parts, show, self._unusable, "part")

    def _offer_call(self) -> None:
        self.place = 0
        self._show(TRY, "Your turn", self.material.guided_intro, "to answer the phone", self._take_call)

    def _take_call(self) -> None:
        def ended(session: Session) -> None:
            blocks = self.sitting.after_call(session)
            self._show(
                TRY,
                "How it went",
                blocks,
                f"{self._after(TRY)}, or A to take the call again",
                self.action_skip,
                self._take_call,
            )

        def ring(session: Session) -> None:
            self.open(CallScreen(session), lambda _: ended(session))

        self.work(self.sitting.guided_call, ring, self._unusable, "part")

    def _check(self) -> None:
        """A check that was left to look something up goes on where it was."""
        if self.quiz and not self.quiz.over:
            self._ask(self.quiz)
        else:
            self.work(self.sitting.quiz, self._ask, self._unusable, "part")

    def _ask(self, quiz: Quiz) -> None:
        self.quiz, self.place, question = quiz, 0, quiz.question
        title = f"Question {len(quiz.chosen) + 1} of {len(quiz.questions)}"
        self._show(CHECK, title, [question.ask], "", self._take_marked, None, [item.words for item in question.options])

    def _take_marked(self) -> None:
        if (marked := self.query_one("#answers", OptionList).highlighted) is not None:
            self.action_answer(marked)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_answer(event.option_index)

    def action_answer(self, place: int) -> None:
        quiz = self.quiz
        if not (quiz and self._asking and place < len(quiz.question.options)):
            return
        blocks = [quiz.question.ask, *quiz.answer(place)]
        title = f"Question {len(quiz.chosen)} of {len(quiz.questions)}"
        if quiz.over:
            self.sitting.end(quiz)
            self.work(self.sitting.save, hold=False)
            self._show(CHECK, title, blocks, "for your result", partial(self._result, quiz))
        else:
            self._show(CHECK, title, blocks, "for the next question", self._check)

    def _result(self, quiz: Quiz) -> None:
        blocks = quiz.result(self.sitting.pass_mark)
        if quiz.percent >= self.sitting.pass_mark:
            self._show(CHECK, "Your result", blocks, "to finish the lesson", partial(self.dismiss, True), self._check)
        else:
            self._show(CHECK, "Your result", blocks, "to try again, or Tab to read the lesson again", self._check)

    # Keys.

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return {"again": self._again is not None, "previous": (self.part, self.place) != (READ, 0)}.get(action, True)

    def action_onward(self) -> None:
        if self._more_below:
            self.sitting.touch()
            sheet = self.query_one("#sheet")
            sheet.scroll_relative(y=sheet.scrollable_content_region.height - 2, animate=False, immediate=True)
        else:
            self._next()

    def action_again(self) -> None:
        if self._again:
            self._again()

    def action_previous(self) -> None:
        part, place = self.part, self.place - 1
        if place < 0:
            part = self.parts[self.parts.index(part) - 1]
        if part == TRY:
            self._offer_call()
        elif part == WATCH:
            self._watch(place)
        else:
            self._page(place, part)
