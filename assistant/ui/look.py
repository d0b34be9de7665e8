"""Colors and text layout that the screens share. Text goes in as `Content`, so it is never read as markup."""

from collections.abc import Sequence

from rich._wrap import divide_line
from textual.content import Content

from assistant.codes import Level, read_code
from assistant.files.text import one_line

LEVEL_COLORS = {
    Level.ECHO: "#a832c8",
    Level.DELTA: "#d32f2f",
    Level.CHARLIE: "#f08c00",
    Level.BRAVO: "#d9b800",
    Level.ALPHA: "#4cb86a",
    Level.OMEGA: "#5aa7f0",
}
LEVEL_STYLES = {
    level: f"bold {'#ffffff' if level >= Level.DELTA else '#000000'} on {color}"
    for level, color in LEVEL_COLORS.items()
}
KEY, FAINT, GOOD, BAD, NOTICE = (
    "bold $text-accent",
    "$foreground-muted",
    "$text-success",
    "bold $text-error",
    "$text-warning",
)
CALLER = "$text-secondary"
# For the lines of a simulated caller and of a debrief, by their kind.
LINE_STYLES = {
    "caller": f"italic {CALLER}",
    "you": "$text-primary",
    "right": GOOD,
    "wrong": BAD,
    "note": NOTICE,
    "hint": NOTICE,
    "faint": FAINT,
}
BLANK = Content("")
Pair = tuple[Content | None, Content]


def plain(text: str, style: str = "") -> Content:
    return Content.styled(one_line(text), style) if style and text else Content(one_line(text))


def matching(typed: str, rows: Sequence[tuple[str, str]]) -> list[int]:
    """The places of the rows, each a number and its words, that fit what was typed. The closest come first."""
    words = typed.lower().split()
    if len(words) == 1 and words[0].isdigit():
        number = words[0].lstrip("0") or "0"
        if found := [place for place, row in enumerate(rows) if row[0].startswith(number)]:
            return sorted(found, key=lambda place: rows[place][0] != number)
    found = [place for place, row in enumerate(rows) if all(word in row[1].lower() for word in words)]
    phrase = " ".join(words)
    return sorted(found, key=lambda place: f" {phrase}" not in f" {rows[place][1].lower()}")


def hanging(rows: Sequence[Pair], width: int) -> Content:
    indent = max((label.cell_length + 2 for label, _ in rows if label is not None), default=0)
    lines: list[Content] = []
    for label, text in rows:
        lead = BLANK if label is None else label + " " * (indent - label.cell_length)
        for part in text.split("\n", allow_blank=True):
            breaks = divide_line(part.plain, max(width - lead.cell_length, 8))
            for line in part.divide(breaks) if breaks else [part]:
                lines.append(lead + line.rstrip())
                lead = Content(" " * lead.cell_length)
    return Content("\n").join(lines)


def badge(level: Level, code: str = "") -> Content:
    """A level always shows as a word as well as a color."""
    return Content.styled(f" {f'{code} ' if code else ''}{level.word.upper()} ", LEVEL_STYLES[level])


def tagged(level: Level, words: str = "") -> Content:
    """For a column, where a stack of badges would glare."""
    return Content.styled("■ ", LEVEL_COLORS[level]) + plain(words or level.word)


def tagged_code(code: str | None) -> Content:
    """The letter in a code says its level."""
    return tagged(read_code(code).level, code) if code else plain("  none", FAINT)
