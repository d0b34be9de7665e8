"""The file picker."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Button, DirectoryTree, Input, Static

from assistant.ui.look import FAINT, plain
from assistant.ui.shell.page import Modal


def button(label: str, id: str, primary: bool = False) -> Button:
    made = Button(label, "primary" if primary else "default", id=id, compact=True)
    made.active_effect_duration = 0  # or a second Enter, typed quickly, is dropped
    return made


def typed_path(text: str) -> Path:
    """A path as people type or drop it into a terminal: with quotes around it, or starting with ~."""
    return Path(os.path.expanduser(text.strip().strip("'\"").replace("\0", "")))


class _Folder(DirectoryTree):
    ICON_NODE, ICON_NODE_EXPANDED, ICON_FILE = "▸ ", "▾ ", "  "
    suffixes: tuple[str, ...] = ()

    def filter_paths(self, paths: Iterable[Path]) -> Iterable[Path]:
        seen = (path for path in paths if not path.name.startswith(".") and path.name.isprintable())
        return [
            path for path in seen if os.path.isdir(path) or not self.suffixes or path.suffix.lower() in self.suffixes
        ]


class FilePicker(Modal[Path]):
    """Dismisses with a path, typed or chosen in the tree. Replacing a file takes a second Enter."""

    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("down", "browse"), Binding("backspace", "parent")]

    def __init__(self, title: str, suffixes: tuple[str, ...] = (), name: str = "", saving: bool = False) -> None:
        super().__init__(title, "↓ browses · Backspace there goes up · Esc cancels")
        start = typed_path(name).absolute()
        self._suffixes, self._saving, self._file = suffixes, saving, start.name if name else ""
        self._folder = start.parent if name and os.path.isdir(start.parent) else Path.cwd()
        self._replacing: Path | None = None

    def body(self) -> ComposeResult:
        kinds = f" ({', '.join(self._suffixes)})" if self._suffixes else ""
        yield Input(self._file, f"A file's name or path{kinds}", compact=True)
        yield Static(plain(str(self._folder), FAINT), id="where")
        tree = _Folder(self._folder, id="folder")
        tree.suffixes, tree.show_root = self._suffixes, False
        yield tree
        yield Static(id="problem")
        with Horizontal(classes="buttons"):
            yield button("Save" if self._saving else "Open", "submit", primary=True)
            yield button("Up a folder", "parent")
            yield button("Cancel", "cancel")

    def action_browse(self) -> None:
        tree = self.query_one(_Folder)
        tree.cursor_line = max(tree.cursor_line, 0)
        self.set_focus(tree)

    def action_parent(self) -> None:
        self._go(self._folder.parent)

    def _go(self, folder: Path) -> None:
        self._folder = self.query_one(_Folder).path = folder
        self.query_one("#where", Static).update(plain(str(folder), FAINT))

    def on_directory_tree_directory_selected(self, event: DirectoryTree.DirectorySelected) -> None:
        self._go(event.path)

    def on_directory_tree_file_selected(self, event: DirectoryTree.FileSelected) -> None:
        self.query_one(Input).value = event.path.name
        self.on_input_submitted()

    def on_button_pressed(self, event: Button.Pressed) -> None:
        {"submit": self.on_input_submitted, "parent": self.action_parent}.get(event.button.id or "", self.action_back)()

    def on_input_submitted(self) -> None:
        box = self.query_one(Input)
        path = Path(os.path.normpath(self._folder / typed_path(box.value)))
        if os.path.isdir(path):
            box.value = self._file if self._saving else ""
            self._go(path)
            return
        if self._saving and self._suffixes and not path.suffix:
            path = path.with_name(path.name + self._suffixes[0])
        if not self._saving and not os.path.isfile(path):
            self._say(f"There is no file {path}.")
        elif not os.path.isdir(path.parent):
            self._say(f"There is no folder {path.parent}.")
        elif self._saving and os.path.exists(path) and path != self._replacing:
            self._replacing = path
            self._say(f"{path.name} is there already. Press Enter again to replace it, or type another name.")
        else:
            self.dismiss(path)

    def _say(self, problem: str) -> None:
        self.query_one("#problem", Static).update(plain(problem))
        self.query_one("#problem").add_class("refused")
