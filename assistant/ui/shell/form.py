"""A dialog of a few fields. What was typed stays in it until it has been accepted."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.widget import Widget
from textual.widgets import Button, Checkbox, Input, Select, Static

from assistant.ui.look import FAINT, plain
from assistant.ui.shell.files import FilePicker, button
from assistant.ui.shell.page import Modal


class Text(NamedTuple):
    id: str
    label: str
    value: str = ""
    hint: str = ""


class Choice(NamedTuple):
    id: str
    label: str
    options: Sequence[tuple[Any, str]]  # each a value and its words
    value: Any = None  # by default, the first
    hint: str = ""


class Check(NamedTuple):
    id: str
    label: str
    value: bool = False
    hint: str = ""


class File(NamedTuple):
    """A path, typed or found with the file picker. It is given as text, which may be empty."""

    id: str
    label: str
    value: str = ""
    hint: str = ""
    suffixes: tuple[str, ...] = ()
    saving: bool = False


Field = Text | Choice | Check | File


class _Select(Select[int]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "screen.onward", show=False)]


class _Checkbox(Checkbox):
    BUTTON_INNER = "✓"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "screen.onward", show=False)]


class Form(Modal[Any]):
    """Enter goes to the next field, and from the last one submits.

    `submit` is given the values by id, in a thread. If it raises `EmdError`, the form shows why and stays. Otherwise
    the form dismisses with what it returned, or with True.
    """

    AUTO_FOCUS = ".field"

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        submit: Callable[[dict[str, Any]], object] = dict,
        verb: str = "Save",
        about: str = "",
    ) -> None:
        super().__init__(title, "Enter goes on · Esc cancels")
        self._fields, self._submit, self._verb, self._about = fields, submit, verb, about
        self._widgets: list[Input | _Select | _Checkbox] = []
        self._saving = False
        self._warned_of: dict[str, Any] | None = None

    def body(self) -> ComposeResult:
        self.set_class(len(self._fields) > 4, "long")
        with VerticalScroll(id="fields", can_focus=False):
            if self._about:
                yield Static(plain(self._about), classes="about")
            for field in self._fields:
                yield from self._field(field)
        yield Static(id="problem")
        yield Horizontal(button(self._verb, "submit", primary=True), button("Cancel", "cancel"), classes="buttons")

    def on_mount(self) -> None:
        self.call_after_refresh(self.query_one("#fields").scroll_home, animate=False)  # or the first label is hidden

    def _field(self, field: Field) -> ComposeResult:
        widget: Input | _Select | _Checkbox
        label = plain(field.label, "bold") + plain(f"  {field.hint}" if field.hint else "", FAINT)
        if isinstance(field, Check):
            widget = _Checkbox(label, field.value, compact=True)
        elif isinstance(field, Choice):
            values = [value for value, _ in field.options]
            options = [(plain(words), place) for place, (_, words) in enumerate(field.options)]
            place = values.index(field.value) if field.value in values else 0
            widget = _Select(options, value=place, allow_blank=False, compact=True)
        else:
            widget = Input(field.value, compact=True)
        widget.add_class("field", update=False)
        self._widgets.append(widget)
        if not isinstance(field, Check):
            yield Static(label)
        beside: list[Widget] = [button("Browse", f"browse-{field.id}")] if isinstance(field, File) else []
        yield Horizontal(widget, *beside, classes="field-row")

    @property
    def values(self) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for field, widget in zip(self._fields, self._widgets, strict=True):
            value: Any = widget.value.strip() if isinstance(widget, Input) else widget.value
            found[field.id] = field.options[value][0] if isinstance(field, Choice) else value
        return found

    def on_input_submitted(self) -> None:
        self.action_onward()

    def action_onward(self) -> None:
        for widget, following in zip(self._widgets, self._widgets[1:], strict=False):
            if widget is self.focused:
                self.set_focus(following)
                return
        self._finish()

    def on_button_pressed(self, event: Button.Pressed) -> None:
        if event.button.id == "submit":
            self._finish()
        elif event.button.id == "cancel":
            self.dismiss()
        for field, widget in zip(self._fields, self._widgets, strict=True):
            if event.button.id == f"browse-{field.id}" and isinstance(field, File) and isinstance(widget, Input):
                self._browse(field, widget)

    def _browse(self, field: File, box: Input) -> None:
        def chosen(path: Path) -> None:
            box.value = str(path)
            self.set_focus(box)

        self.open(FilePicker(field.label, field.suffixes, box.value, field.saving), chosen)

    def _finish(self) -> None:
        if not self._saving:
            self._saving, values = True, self.values
            self._say("Working…", "working")
            self.work(lambda: self._submit(values), self._accepted, self._refused)

    def _accepted(self, result: object) -> None:
        self.dismiss(True if result is None else result)

    def _refused(self, why: str) -> None:
        """If only one box was typed in, the mistake is likely to be there, so the cursor goes back to it."""
        self._saving = False
        self._say(why, "refused")
        if len(typed := self._typed_in()) == 1 and typed[0] is not self.focused:
            self.set_focus(typed[0])

    def _typed_in(self) -> list[Widget]:
        values, boxes = self.values, zip(self._fields, self._widgets, strict=True)
        return [box for field, box in boxes if isinstance(field, Text) and values[field.id] != field.value]

    def _say(self, words: str, kind: str) -> None:
        problem = self.query_one("#problem", Static)
        problem.update(plain(words))
        problem.set_classes(kind)

    def may_quit(self) -> bool:
        values = self.values
        if not self._typed_in() or values == self._warned_of:
            return True
        self._warned_of = values
        self._say("This is not saved yet. Finish it, or press that key again to quit without it.", "refused")
        return False
