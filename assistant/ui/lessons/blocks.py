"""A lesson's blocks, laid out for the screen."""

from collections.abc import Iterable, Sequence

from textual.content import Content
from textual.geometry import Size
from textual.widgets import Static

from assistant.codes import read_code
from assistant.files.text import printable
from assistant.lessons.text import Block, emphasis
from assistant.ui.look import BAD, BLANK, FAINT, GOOD, KEY, LINE_STYLES, NOTICE, Pair, badge, hanging, plain

_LABELS = {
    "bullet": plain("•", KEY),
    "you": plain("Dispatcher", FAINT),
    "caller": plain("Caller", FAINT),
    "entered": plain("Entered", FAINT),
    "heard": plain("Heard", FAINT),
    "event": plain("Program", FAINT),
    "note": plain("Instructor", f"bold {NOTICE}"),
    "right": plain("✓", GOOD),
    "wrong": plain("✗", BAD),
}
_STYLES = LINE_STYLES | {"source": FAINT, "you": "", "entered": "bold", "event": FAINT, "right": f"bold {GOOD}"}
_SET_APART = ("text", "note", "right", "wrong")


class Blocks(Static):
    _rows: Sequence[Sequence[Pair]] = ()

    def show(self, blocks: Iterable[Block]) -> None:
        self._rows = _groups(blocks)
        self.refresh(layout=True)

    def _laid_out(self, width: int) -> Content:
        return Content("\n\n").join(hanging(rows, width) for rows in self._rows)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return self._laid_out(width).plain.count("\n") + 1

    def render(self) -> Content:
        return self._laid_out(self.size.width)


def _words(block: Block) -> Content:
    runs = [(printable(run), "bold" if bold else "") for run, bold in emphasis(block)]
    return Content.assemble(*runs).stylize_before(_STYLES.get(block.kind, ""))


def _groups(blocks: Iterable[Block]) -> list[list[Pair]]:
    """Rows that belong together, such as a list or an exchange. A blank line goes between groups."""
    found: list[list[Pair]] = []
    before = "text"
    for block in blocks:
        if block.kind == "entered" and before == "caller":
            speaker, said = found[-1][-1]
            found[-1][-1] = (speaker, said + plain("  → ", FAINT) + _words(block))
            continue
        if not found or block.kind in _SET_APART or (before in _SET_APART and block.kind != "source"):
            found.append([])
        if block.kind == "response":
            label: Content | None = badge(read_code(block.code).level, block.code) if block.code else _LABELS["event"]
            if before not in ("source", "response", *_SET_APART):
                found.append([])
        elif before == "source" and block.kind in ("you", "caller"):
            found.append([])
            label = _LABELS[block.kind]
        else:
            label = None if block.kind == "text" else _LABELS.get(block.kind, BLANK)
        found[-1].append((label, _words(block)))
        before = block.kind
    return found
