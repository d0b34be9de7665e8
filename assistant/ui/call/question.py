"""The box that holds the open prompt or menu."""

from collections.abc import Sequence
from itertools import zip_longest

from assistant.call.engine import Call
from assistant.records.describe import describe, one_line
from assistant.ui.call.console import Console, Heard
from assistant.ui.call.frame import ACTIVE, Box, titled
from assistant.ui.call.lines import Click, Line, Piece, at_most, fit, wrap
from assistant.ui.look import BAD, FAINT, GOOD, KEY, LINE_STYLES, NOTICE

_SECTIONS = {"entry": "Case entry", "key": "Key question"}
_SUGGESTIONS = 3
_HEARD = "Heard. Wrong? Press its key."


def question_box(console: Console, width: int, rows: int, beat: int, roomy: bool) -> tuple[Box, bool]:
    """The box, and whether the new notices are in it.

    The prompt and its answers always fit. Then come the notices, the hint and the spacing, as room allows.
    """
    field, asking = console.field, not console.in_menu
    top = _said(console.extension.above(console), width) if asking else []
    top += wrap(console.extension.wording(console) if asking else field.prompt.text, width, "bold")
    top += _said(console.extension.lines(console), width) if asking else []
    below = _tool(console, width, beat) if asking else []
    for trouble in filter(None, (console.message, console.session.recorder.warning)):
        below += wrap(trouble, width, BAD)
    ways = _ways(console, width, min(rows - len(top) - len(below) - 1, 11 if roomy else 8))
    spare = rows - len(top) - len(ways) - len(below)

    def claim(lines: Sequence[Line]) -> list[Line]:
        nonlocal spare
        taken = list(lines) if len(lines) <= spare else []
        spare -= len(taken)
        return taken

    fresh = _notices(console, width) if asking else []
    notices = claim(fresh)
    hint = claim(wrap(field.prompt.hint, width, FAINT) if field.prompt.hint else ())
    gap, second_gap = claim([()]), claim([()] if notices else ())
    below += claim(_suggestions(console, width))
    title, border = _title(console)
    advice = " · ".join(filter(None, [field.advice, "Esc cancels" * console.in_menu]))
    lines = [*notices, *second_gap, *top, *hint, *gap, *ways, *below]
    understood = titled(one_line(f"✓ {console.understood}"), GOOD) if console.understood else ()
    return Box(titled(title, f"bold {border}"), lines, border, understood, titled(advice, FAINT)), bool(notices)


def _said(lines: Sequence[tuple[str, str]], width: int) -> list[Line]:
    quoted = ((kind, f"“{text}”" if kind == "caller" else text) for kind, text in lines)
    return [line for kind, text in quoted for line in wrap(text, width, LINE_STYLES.get(kind, ""))]


def closed_box(call: Call, width: int) -> Box:
    lines = [*wrap(describe(call.events[-1]), width, "bold"), *wrap(f"It is recorded as {call.id}.", width, FAINT), ()]
    buttons: list[Piece] = []
    for key, name, does in (("Enter", "enter", "Next call"), ("T", "t", "Transcript"), ("Esc", "escape", "Done")):
        click = Click("key", name)
        buttons += [Piece(f" {key} ", f"on $panel|{KEY}", click), Piece(f"{does} ", "on $panel", click), Piece("  ")]
    return Box(titled("The call is closed", f"bold {GOOD}"), [*lines, tuple(buttons)], GOOD)


def _title(console: Console) -> tuple[str, str]:
    """And the border's color."""
    call, prompt = console.call, console.field.prompt
    if console.in_menu:
        return one_line(f"Correct: {prompt.label}" if prompt.id in call.state.said else prompt.label), "$accent"
    if console.in_tool:
        return one_line(f"{call.local.tools[call.state.focus]} · Esc leaves"), "$accent"
    title = one_line(_SECTIONS.get(prompt.section, prompt.label)) + ("" if prompt.aloud else " · for you, not read out")
    return title, GOOD if prompt.section == "instruction" else ACTIVE


def _ways(console: Console, width: int, rows: int) -> list[Line]:
    """Beside the cards stands what was heard, since one Enter confirms both."""
    heard = console.heard if console.field.prompt.id == "card" and not console.in_menu else []
    if not heard or width < 60:
        return console.field.lines(width, rows - len(heard)) + [_heard(item, width) for item in heard]
    right = width * 9 // 20
    beside = [titled(_HEARD, FAINT), *(_heard(item, right) for item in heard)]
    cards = console.field.lines(width - right - 2, max(rows, len(beside)))
    return [fit(card, width - right) + other for card, other in zip_longest(cards, beside, fillvalue=())]


def _heard(item: Heard, width: int) -> Line:
    click = Click("strike", item.id)
    line = (Piece(f" {item.key or '×'} ", f"on $panel|{KEY}", click), Piece(f" {one_line(item.text)}", "", click))
    return fit((*line, Piece(f"  “{one_line(item.words)}”", FAINT)), width)


def _notices(console: Console, width: int) -> list[Line]:
    """Rulings, rules, shunts and dangers that came with the last input."""
    lines: list[Line] = []
    for turn in console.conversation.notices():
        lines += wrap(turn.text, width, turn.style, (Piece("▌ ", turn.who_style),))
    if console.field.prompt.id != "card":
        lead = Piece("▌ Heard ", f"bold {NOTICE}")
        lines += [(lead, *_heard(item, width - len(lead.text))) for item in console.offered]
    return lines


def _suggestions(console: Console, width: int) -> list[Line]:
    field = console.field
    if field.prompt.id != "complaint" or not field.typed.strip():
        return []
    ranked = console.call.local.suggestions(field.typed)[:_SUGGESTIONS]
    return at_most(wrap(" · ".join(f"{id} {name}" for id, name in ranked), width - 2, FAINT, (Piece("   "),)), 2)


def _tool(console: Console, width: int, beat: int) -> list[Line]:
    prompt = console.field.prompt
    if prompt.tool == "metronome":
        flash = Piece(f"   PUSH {beat % 30 + 1:2}   ", "bold white on #c62828" if beat % 2 else "bold black on white")
        rate, space = console.call.local.deck.care.metronome_rate, "mutes it" if console.sound else "for sound"
        return [(flash, Piece(f" {rate} a minute. Space {space}", FAINT, Click("key", "space")))]
    if console.taps and prompt.question:
        words = console.taps.words(console.call.now(), prompt.question.unit)
        return list(wrap(words, width, NOTICE, click=Click("key", "space")))
    return []
