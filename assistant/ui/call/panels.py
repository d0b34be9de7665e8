"""What each box of the call screen shows, as lines that fit its size."""

from functools import lru_cache
from itertools import zip_longest

from assistant.agency.response import Response, in_plain_words
from assistant.call.engine import Call
from assistant.codes import Level
from assistant.records.describe import clock, one_line
from assistant.ui.call.console import Console
from assistant.ui.call.frame import Box, Frame, header, key_bar, titled
from assistant.ui.call.lines import Click, Line, Piece, at_most, fit, level_badge, spread, wrap
from assistant.ui.call.question import closed_box, question_box
from assistant.ui.look import FAINT, GOOD, KEY, LEVEL_COLORS, NOTICE

_BASIS = {"policy": GOOD, "assumed": f"bold {NOTICE}", "fallback": f"bold {NOTICE}"}
_AFTERWARDS = (("enter", "Next call"), ("t", "Transcript"), ("f1", "Help"), ("escape", "Done"))


def whole(console: Console, frame: Frame, beat: int = 0) -> list[Line]:
    call, talk = console.call, console.conversation
    sent = _response(call, frame)
    if call.closed:
        asking, has_notices = closed_box(call, frame.prompt_width), False
    else:
        asking, has_notices = question_box(console, frame.prompt_width, frame.prompt_rows(sent), beat, frame.wide)
    said = talk.lines(frame.talk_width, with_notices=not has_notices)
    talk.from_end = max(0, min(talk.from_end, len(said) - frame.talk_rows(asking, sent)))
    newer = titled(f"↓ {talk.from_end} more · PgDn", KEY) if talk.from_end else ()
    keys = _AFTERWARDS if call.closed else tuple((item.keys[0], item.label) for item in console.commands if item.label)
    return frame.lay_out(
        _header(console, frame.width),
        Box(titled("Conversation"), said, foot=newer, from_end=talk.from_end),
        asking,
        _answers(console, frame.answers_width),
        sent,
        key_bar(keys, frame.width),
    )


def _header(console: Console, width: int) -> Line:
    call = console.call
    card, timer, now = call.state.card, call.timer, call.offset if call.closed else call.now()
    middle = one_line(console.extension.title(console))
    if timer and not call.closed:
        aside = Piece(f" {timer.label} in {clock(max(timer.at - now, 0) + 0.999)} ", "bold $background on $warning")
    else:
        aside = Piece(middle if len(middle) <= width // 2 else middle[: width // 2 - 1] + "…", FAINT)
    name = call.coding.machine.card.name if width >= 110 else call.coding.machine.card.name.partition(" (")[0]
    title = one_line(f"Card {card} · {name}") if card else "New call"
    return header(title, (aside, Piece(f"  {clock(now)}", "bold")), width)


def _answers(console: Console, width: int) -> Box:
    """The newest stay in view. One that was taken from the caller's words has a cross that strikes it out."""
    call, lines = console.call, []
    heard = {item.id for item in console.heard}
    for name, item in call.agency.rules.settings.items():
        if (value := call.state.settings.get(name)) in item.values:
            lines += _answer(item.label, item.values[value].label, None, None, width)
    for id, said in call.state.said.items():
        if id != "card" and (id in heard or id not in call.state.heard):  # the rest only steer the call
            click = None if call.closed else Click("correct", id)
            *rows, last = _answer(said.label, said.shown, console.extension.mark(console, id), click, width)
            strike = Piece(" heard ✕" if width >= 40 else " ✕", FAINT, Click("strike", id))
            lines += [*rows, spread(last, (strike,), width) if id in heard and not call.closed else last]
    advice = "F4 corrects" + " · ✕ strikes out" * (bool(heard) and width >= 40)
    return Box(
        titled("Answers"), lines, foot=titled(advice, FAINT) if lines and not call.closed else (), from_end=0, bar=False
    )


@lru_cache(maxsize=128)
def _answer(label: str, shown: str, mark: Piece | None, click: Click | None, width: int) -> list[Line]:
    """In two columns where there is room."""
    label, marks = one_line(label), (mark,) if mark else ()
    if width >= 40:
        column = width // 2 - 1
        left, right = (
            wrap(label, column, FAINT, (), click),
            at_most(wrap(shown, width - column, "", marks or (Piece("  "),), click), 3),
        )
        return [fit(one, column) + other for one, other in zip_longest(left, right, fillvalue=())]
    if len(label) + 2 + 2 * len(marks) + min(len(shown), 14) <= width:
        return at_most(wrap(shown, width, "", (*marks, Piece(f"{label}: ", FAINT, click)), click), 2)
    return [*wrap(f"{label}:", width, FAINT, marks, click), *at_most(wrap(shown, width, "", (Piece("  "),), click), 2)]


def _response(call: Call, frame: Frame) -> Box:
    sent, code, found, width = call.state.sent, call.coding.code, call.coding.determinant, frame.response_width
    if not sent:
        if not (code and found) or call.coding.entry_left:
            return Box(titled("Not sent"), [titled("No code yet.", FAINT)] if frame.wide else [])
        lead = (Piece("So far ", FAINT), level_badge(code.level, str(code)), Piece(" "))
        return Box(titled("Not sent"), wrap(call.descriptor_so_far, width, "", lead)[: 3 if frame.wide else 1])
    given, level = Response.from_json(sent["response"]), Level.read(sent["level"]) if sent["level"] else None

    def row(label: str, text: str, style: str = "", label_style: str = FAINT) -> list[Line]:
        lines = wrap(text, width, style, (Piece(f"{label:9}", label_style),)) if text else ()
        return at_most(lines, 6 if frame.wide else 2)

    no_mode = " (the policy gives no mode)" if given.ambulance and not any(unit.mode for unit in given.units) else ""
    spelled_out = in_plain_words(given.units) + no_mode
    lines = [
        *row("Units", f"{given.summary}: {spelled_out}" if no_mode and not frame.wide else given.summary, "bold"),
        *row("", spelled_out if frame.wide else ""),
        *row("Alert", "; ".join(sent.get("alerts", ())), f"bold {NOTICE}"),
        *row("Tell", "" if sent["first"] else ". ".join(sent["orders"]), NOTICE),
        *row("Because", "; ".join(sent["because"]), NOTICE if sent["in_doubt"] else ""),
        *row(given.basis.title(), f"{given.citation}. {given.note}".strip(), "", _BASIS[given.basis]),
    ]
    title: Line = (level_badge(level, sent["code"] or ""), Piece(" ")) if level else ()
    if frame.wide:
        title, lines = title[:1], [*wrap(sent["descriptor"], width, "bold"), (), *lines]
    else:
        title += (Piece(one_line(sent["descriptor"]), "bold"),)
    at = next(event.offset for event in call.events if event.type == "dispatch")
    return Box(title, lines, LEVEL_COLORS[level] if level else NOTICE, titled(f"SENT {clock(at)}", "bold"))
