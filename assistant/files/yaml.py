"""YAML in which every value is the text that its author wrote, and knows its line.

`yes`, `10:30` and `010` stay text until a model says what they are. The tree is built from the parser's
events, so limits apply before anything large or deep exists.
"""

from pathlib import Path
from typing import Any

import yaml

from assistant.errors import EmdError
from assistant.files.text import read_text

MAX_BYTES = 2_000_000
MAX_DEPTH = 40
MAX_VALUES = 200_000  # with aliases expanded

_TOO_DEEP = f"Nesting is over the limit of {MAX_DEPTH} levels."
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Word(str):
    where: str


class _MergeKey(Word):
    """`<<` without quotes, which takes in the keys of other tables."""


class Table(dict[str, Any]):
    where: str


class Items(list[Any]):
    where: str


def where_of(value: object, otherwise: str = "") -> str:
    """The `file:line` that a value was read from."""
    return getattr(value, "where", otherwise)


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path, MAX_BYTES).replace("\xa0", " "), str(path))  # as pasted from a web page


def parse_yaml(text: str, name: str) -> Any:
    try:
        return _Tree(name).build(text)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line if mark else 0
        if "nesting" in str(error.problem):  # the parser reads ahead, and can meet its own limit first
            raise EmdError(_TOO_DEEP, f"{name}:{line + 1}") from None
        lines = text.split("\n")
        advice = "Indent with spaces, not tabs." if "\t" in lines[min(line, len(lines) - 1)] else (
            "Check the indentation, and put quotes around text that has ': ' or starts with '{' or '['."
        )  # fmt: skip
        raise EmdError(f"This is not valid YAML: {error.problem}. {advice}", f"{name}:{line + 1}") from None
    except yaml.YAMLError:
        raise EmdError("This is not YAML text: it holds control characters.", name) from None


def _merge(table: Table) -> None:
    """The table's own keys win, then those of the earlier of the tables that `<<` names."""
    key = next(key for key in table if key == "<<")
    if not isinstance(key, _MergeKey):
        return
    named = table.pop(key)
    merged: dict[str, Any] = {}
    taken = {name.lower() for name in table}
    for other in named if isinstance(named, Items) else [named]:
        if not isinstance(other, Table):
            raise EmdError("'<<' takes the alias of a table of keys, such as *usual, or a list of them.", key.where)
        merged |= {name: value for name, value in other.items() if name.lower() not in taken}
        taken |= {name.lower() for name in other}
    merged |= table
    table.clear()
    table.update(merged)


class _Tree:
    def __init__(self, name: str) -> None:
        self.name = name
        self.open: list[tuple[Table | Items, str | None, int]] = []  # container, its anchor, values before it
        self.keys: list[Word | None] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.documents: list[Any] = []

    def build(self, text: str) -> Any:
        for event in yaml.parse(text, Loader=_Loader):
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event)
            elif isinstance(event, yaml.CollectionStartEvent):
                self._begin(event)
            elif isinstance(event, yaml.CollectionEndEvent):
                container, anchor, before = self.open.pop()
                self.keys.pop()
                if isinstance(container, Table) and "<<" in container:
                    _merge(container)
                self._place(container, anchor, container.where, self.values - before + 1, 1)
            elif isinstance(event, yaml.AliasEvent):
                if event.anchor not in self.anchors:
                    raise EmdError(f"No anchor &{event.anchor} comes before this alias.", self._where(event))
                value, size = self.anchors[event.anchor]
                self._place(value, None, self._where(event), size, size)
        if not self.documents:
            raise EmdError("The file is empty.", self.name)
        if len(self.documents) > 1:
            raise EmdError("A second document starts here; keep one to a file.", where_of(self.documents[1]))
        return self.documents[0]

    def _where(self, event: Any) -> str:
        return f"{self.name}:{event.start_mark.line + 1}"

    def _scalar(self, event: yaml.ScalarEvent) -> None:
        where = self._where(event)
        word = None
        if event.style or event.value not in ("", "~", "null"):
            word = (_MergeKey if event.value == "<<" and not event.style else Word)(event.value.strip())
            word.where = where
        self._place(word, event.anchor, where, 1, 1)

    def _begin(self, event: yaml.CollectionStartEvent) -> None:
        container = Table() if isinstance(event, yaml.MappingStartEvent) else Items()
        container.where = self._where(event)
        if len(self.open) >= MAX_DEPTH:
            raise EmdError(_TOO_DEEP, container.where)
        self.open.append((container, event.anchor, self.values))
        self.keys.append(None)

    def _place(self, value: Any, anchor: str | None, where: str, size: int, added: int) -> None:
        self.values += added
        if self.values > MAX_VALUES:
            raise EmdError(f"The file is over the limit of {MAX_VALUES:,} values, counting aliases.", where)
        if anchor:
            self.anchors[anchor] = (value, size)
        if not self.open:
            if value is not None:
                self.documents.append(value)
            return
        container, key = self.open[-1][0], self.keys[-1]
        if isinstance(container, Items):
            container.append(value)
        elif key is not None:
            container[key] = value
            self.keys[-1] = None
        elif not isinstance(value, Word):
            raise EmdError("A key must be a word. Put quotes around text that starts with '{'.", where)
        elif value in container:
            raise EmdError(f"The key '{value}' is given twice.", where)
        else:
            self.keys[-1] = value
