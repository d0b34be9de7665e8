"""What each area of the call screen shows, as lines that fit its size."""

from collections.abc import Sequence
from functools import lru_cache

from textual.content import Content

from assistant.agency.response import Response, in_plain_words
from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.codes import Level
from assistant.records.describe import clock, describe, one_line
from assistant.ui import pager
from assistant.ui.call.console import Console
from assistant.ui.call.frame import KEYS, Frame
from assistant.ui.canvas import Row
from assistant.ui.look import BAD, BLANK, FAINT, GOOD, NOTICE, badge, fitted, key_bar, spread, wrapped

_SECTIONS = {"entry": "Case entry", "key": "Key question"}
_COMPANION = {"caller": "italic $text-primary", "right": GOOD, "wrong": BAD, "note": NOTICE}
_BASIS = {"policy": GOOD, "assumed": f"bold {NOTICE}", "fallback": f"bold {NOTICE}"}
_SUGGESTIONS, _NOTICES, _RECENT = 4, 8, 12
_key_bar = lru_cache(maxsize=8)(key_bar)


def whole(console: Console, frame: Frame, beat: int) -> list[Row]:
    call, page, companion = console.call, console.page, console.session.companion
    sent = response(call, frame.inside, frame.roomy)[: max(frame.height - 10, 1)]
    rows = frame.rows(sent)
    if page:
        left = page.view(frame.talk_width, rows).split("\n", allow_blank=True)
    else:
        left = [BLANK] * frame.roomy + talk(console, frame.talk_width, rows - frame.roomy, beat)
        if frame.roomy and (spare := min(rows - len(left) - 3, _RECENT)) > 2:
            recent = pager.event_lines(call.events[-spare - 1 : -1], frame.talk_width)[-spare:]
            left += [BLANK] * (rows - len(left) - len(recent) - 2) + [Content.styled("Transcript", "bold"), *recent]
    right = answers(call, frame.answers_width, rows) if frame.answers_width else []
    return frame.lay_out(
        header(call, frame.inside, companion.title if companion else call.agency.name),
        left,
        right,
        sent,
        _key_bar(tuple(_keys(console)), frame.inside),
    )


def _keys(console: Console) -> Sequence[tuple[str, str]]:
    if console.call.closed:
        return [("Enter", "Next call"), pager.KEYS[0], ("Esc", "Done")]
    if console.page:
        return [*pager.KEYS, KEYS[1]]
    return [*KEYS, ("F9", "Again")] if console.session.companion else KEYS


def header(call: Call, width: int, title: str) -> Content:
    card, deadline, now = call.state.card, call.deadline, call.offset if call.closed else call.now()
    left = Content.styled(one_line(f"Card {card}  {call.coding.machine.card.name}") if card else "New call", "bold")
    if deadline is None:
        middle = Content.styled(one_line(title), FAINT).truncate(width // 3, ellipsis=True)
    else:
        middle = Content.styled(
            f" {call.timer.label if call.timer else ''} in {clock(max(deadline - now, 0) + 0.999)} ",
            f"reverse {NOTICE}",
        )
    return spread(left, Content.assemble(middle, "  ", (clock(now), "bold")), width)


def talk(console: Console, width: int, rows: int, beat: int) -> list[Content]:
    """The prompt and its answers always fit. Then come the notices, the hint and the spacing, as room allows."""
    call, field = console.call, console.field
    prompt = field.prompt
    title = _SECTIONS.get(prompt.section, prompt.label) if not console.in_menu else f"{prompt.label}  (Esc cancels)"
    if console.in_tool and not console.in_menu:
        title = f"{call.local.tools[call.state.focus]}  (Esc leaves)"
    elif not prompt.aloud and not console.in_menu:
        title += ": for you, not read out"
    top = wrapped(prompt.text, width, "bold")
    companion = console.session.companion
    for kind, text in companion.lines if companion and not console.in_menu else ():
        top += wrapped(f"“{text}”" if kind == "caller" else text, width, _COMPANION[kind])
    alerts = [(console.message, BAD), (console.session.recorder.warning or "", BAD)]
    below = _tool(console, width, beat) + [
        line for text, style in alerts if text for line in wrapped(text, width, style)
    ]
    notices = [] if console.in_menu else _notices(call, width)
    ways = field.lines(width, min(rows - len(top) - len(below) - 2, 12) - min(len(notices), 3))
    if prompt.id == "complaint" and field.typed.strip():
        ranked = call.local.suggestions(field.typed)[:_SUGGESTIONS]
        below += [
            Content.styled(f"{id:>4}  {one_line(name)}", FAINT).truncate(width, ellipsis=True) for id, name in ranked
        ]

    spare = rows - len(top) - len(ways) - len(below)
    if spare < 0:  # the words give way, down to two lines, before any choice does
        top = fitted(top, max(len(top) + spare, 2))

    def claim(lines: list[Content], whole: bool = True) -> list[Content]:
        nonlocal spare
        taken = [] if whole and len(lines) > spare else fitted(lines, spare)
        spare -= len(taken)
        return taken

    heading = claim([spread(Content.styled(title, FAINT), Content.styled(one_line(console.understood), GOOD), width)])
    first = claim(notices[:4], whole=False)
    hint = claim(wrapped(prompt.hint, width, FAINT) if prompt.hint else [])
    gap, second_gap = claim([BLANK]), claim([BLANK] if notices else [])
    rest = claim(notices[4:], whole=False) if len(first) == 4 else []
    return [*heading, *top, *hint, *gap, *ways, *below, *second_gap, *first, *rest]


def _tool(console: Console, width: int, beat: int) -> list[Content]:
    prompt = console.field.prompt
    if prompt.tool == "metronome":
        rate = console.call.local.deck.care.metronome_rate
        flash = Content.styled(
            f"   PUSH {beat % 30 + 1:2}   ", "bold white on #c62828" if beat % 2 else "bold black on white"
        )
        return [
            flash + Content.styled(f" {rate} a minute. Space {'mutes it' if console.sound else 'for sound'}", FAINT)
        ]
    if console.taps and prompt.question and not console.in_menu:
        return wrapped(console.taps.words(console.call.now(), prompt.question.unit), width, NOTICE)
    return []


def _notices(call: Call, width: int) -> list[Content]:
    """Rulings, rules and shunts, the newest first, and a ruling ahead of the rules that it set off."""
    found = [
        e for e in call.events if e.type in ("rule", "ruling") or (e.type == "card" and e.fields["why"] == "shunt")
    ]
    found.sort(key=lambda event: (event.offset, event.type == "ruling", event.seq), reverse=True)
    lines: list[Content] = []
    for event in found[:_NOTICES]:
        style = NOTICE if event.offset == found[0].offset else FAINT
        lines += wrapped(_notice(event), width, style, Content.styled("» ", style))
    return lines


def _notice(event: Event) -> str:
    data = event.fields
    if event.type == "card":
        return describe(event)
    source = data["citation"] if data["basis"] == "policy" else f"{data['basis']}: {data['citation']}"
    if event.type == "rule":
        return f"{data['text']} [{source}]"
    verdict = ("ALLOWED" if data["allowed"] else "REFUSED") + (", flagged for review" if data["flag"] else "")
    return f"{verdict}: {data['reason']} [{source}]"


def answers(call: Call, width: int, rows: int) -> list[Content]:
    """The newest are kept when there are too many."""
    settings = call.agency.rules.settings
    pairs = [(said.label, said.shown) for id, said in call.state.said.items() if id != "card"]
    pairs[:0] = [
        (item.label, item.values[value].label)
        for name, item in settings.items()
        if (value := call.state.settings.get(name)) in item.values
    ]
    lines = [line for label, shown in pairs[-rows:] for line in _answer(label, shown, width)]
    hidden = len(lines) >= rows
    return [
        Content.styled("Answers so far" + (" (F4: all)" if hidden else ""), "bold"),
        *lines[-max(rows - 1, 1) :],
    ]


@lru_cache(maxsize=128)
def _answer(label: str, shown: str, width: int) -> list[Content]:
    first, *rest = fitted(wrapped(f"{label}: {shown}", width, lead=Content(" ")), 2)
    return [first[1:].stylize(FAINT, 0, len(label) + 1), *rest]


def response(call: Call, width: int, roomy: bool) -> list[Content]:
    sent, code, found = call.state.sent, call.coding.code, call.coding.determinant
    if not sent:
        if not (code and found) or call.coding.entry_left:
            return [Content.styled("Not sent. No code yet.", FAINT)]
        lead = Content.assemble("Not sent. Code so far ", badge(code.level, str(code)), " ")
        return [(lead + one_line(found.descriptor)).truncate(width, ellipsis=True)]
    given = Response.from_json(sent["response"])
    at = next(event.offset for event in call.events if event.type == "dispatch")
    level = badge(Level.read(sent["level"] or ""), sent["code"]) + " " if sent["code"] else BLANK
    title = Content.assemble((f"SENT {clock(at)} ", "bold"), level, (one_line(sent["descriptor"]), "bold"))

    def row(label: str, text: str, style: str = "", most: int = 2, label_style: str = FAINT) -> list[Content]:
        lead = Content.styled(f"{label:9}", label_style)
        return fitted(wrapped(text, width, style, lead), most + roomy) if text else []

    units, plain = given.summary, in_plain_words(given.units)
    no_mode = " (the policy gives no mode)" if given.ambulance and not any(unit.mode for unit in given.units) else ""
    if no_mode or roomy:
        units += f": {plain}{no_mode}"
    told = ". ".join(sent["orders"]) if not sent["first"] else ""
    return [
        title.truncate(width, ellipsis=True),
        *row("Units", units, "bold"),
        *row("Tell", told, NOTICE, 1),
        *row("Because", "; ".join(sent["because"]), NOTICE if sent["in_doubt"] else ""),
        *row(given.basis.title(), f"{given.citation}. {given.note}".strip(), "", 2, _BASIS[given.basis]),
    ]
