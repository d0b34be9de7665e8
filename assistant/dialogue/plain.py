"""A call as a line-by-line dialogue, for any terminal and for screen readers."""

import shlex
import sys
from collections.abc import Callable, Iterable

from assistant.call.engine import Call
from assistant.call.events import Event
from assistant.call.inputs import FIELDS, Input, answer, read_input
from assistant.call.listening import HeardItem
from assistant.call.prompts import Prompt
from assistant.dialogue.companion import HOW, CallerLines
from assistant.dialogue.lines import Lines, TimeIsUp
from assistant.errors import EmdError, not_known
from assistant.files.text import printable
from assistant.records.describe import describe
from assistant.session import Session

_SHOWN = ("dispatch", "rule", "ruling", "card", "correction", "refused", "setting", "note", "struck", "closed")
_SUGGESTED_CARDS = 5
_HELP = """Answer with a choice's number or words, or type the answer. '?' is unknown. Commands:
  /back                    reopen the last question
  /correct ID ANSWER       correct an earlier answer; each question shows its id
  /card NUMBER             change the card
  /strike ID               strike out something that was misheard
  /changed                 the patient has changed
  /override LEVEL          raise the code
  /note TEXT               add a note
  /tool NAME               {tools}
  /set NAME=VALUE          {settings}
  /request ACTION SOURCE   ask for a change; any facts that the rule needs are asked next
  /close [REASON]          {reasons}
  /again                   in training, ask the caller again
  /say [NUMBER]            in training, list what else you can say, or say it"""


def converse(session: Session, begin: Callable[[], Session]) -> None:
    """Call after call, until the input ends."""
    lines = Lines()
    while take_call(session, lines):
        session = begin()


def take_call(session: Session, lines: Lines, caller: CallerLines | None = None) -> bool:
    """True when the call was closed, and false when the input ended first."""
    call, warned, heard = session.call, None, list[HeardItem]()
    resumed = any(event.type == "resumed" for event in call.events)
    _say(f"\n{'Resumed' if resumed else 'New'} call, {call.agency.name}. Type /help for the commands.")
    caller, said_only = caller or (CallerLines(session, session.companion) if session.companion else None), False
    if session.companion and session.companion.options(about_location=False):
        _say(HOW)
    while not call.closed:
        heard = _show_heard(call, heard)
        _show_prompt(session, caller, said_only)
        try:
            line = lines.next(call)
            if line is None:
                return False
            said_only = caller is not None and _spoke(session, caller, line.strip())
            given = None if said_only else _read(session, lines, line.strip())
        except TimeIsUp:
            given = Input("wait")
        except EmdError as error:
            _say(f"  ! {error.message}")
            continue
        if given:
            events, said_only = session.take(given), False
            _say_all(caller.before_events(events) if caller else ())
            _tell(events)
        if session.recorder.warning != warned and (warned := session.recorder.warning):
            print(f"emd: {printable(warned)}", file=sys.stderr)
    if session.recorder.keeps_calls:
        _say(f"  Recorded as {call.id}.")
    return True


def _show_heard(call: Call, shown: list[HeardItem]) -> list[HeardItem]:
    """What is new among the facts that were taken from the caller's words. Returns all of them."""
    heard = call.heard
    for item in (item for item in heard if item not in shown):
        _say(f'  Heard {item.label}: {item.shown}, from "{item.words}"  [{item.id}]')
    if heard and heard != shown and call.prompt.id == "card":
        _say("  Choosing the card confirms these. /strike ID takes one out.")
    return heard


def _show_prompt(session: Session, caller: CallerLines | None, said_only: bool) -> None:
    _say_all(caller.before_prompt() if caller else ())
    if not caller or caller.is_new(said_only):
        if session.companion and session.companion.cue:
            _say(f"\n{session.companion.cue}\n  (Read the location back. Press Enter to say it.)")
        else:
            _ask(session.call.prompt)
    _say_all(caller.after_prompt() if caller else ())


def _spoke(session: Session, caller: CallerLines, line: str) -> bool:
    """In training: whether the line was something to say to the caller."""
    word, _, rest = line.partition(" ")
    if word.lower() == "/say" and not rest:
        _say_all(caller.menu())
    elif (events := caller.command(word.lower())) is not None:
        _tell(events)
    elif word.lower() == "/say" or caller.asks(line):
        _tell(session.say(caller.chosen(rest.strip())))
    else:
        return False
    return True


def _read(session: Session, lines: Lines, line: str) -> Input | None:
    call = session.call
    if not line.startswith("/"):
        return answer(_typed(call.prompt, line))
    word, _, rest = line[1:].partition(" ")
    word, rest = word.lower(), rest.strip()
    if word == "help":
        settings = "; ".join(f"{name}={'|'.join(item.values)}" for name, item in call.agency.rules.settings.items())
        reasons = ", ".join(call.local.deck.entry.close_reasons)
        _say(_HELP.format(tools=", ".join(call.local.tools), settings=settings, reasons=reasons))
        return None
    if word == "again":
        _tell(session.say())
        return None
    if word not in FIELDS or word == "answer":
        raise not_known("command", word, [*FIELDS.keys() - {"answer"}, "help", "again"])
    needed, optional = FIELDS[word]
    if optional is not None:
        names = needed or optional[:1]
        fields = dict(zip(names, rest.split(None, max(len(names) - 1, 0)), strict=False))
    else:
        fields = _pairs(rest, needed)
    given = read_input({"do": word, **fields})
    while word == "request" and (wanted := call.facts_wanted(given.fields)):
        _ask(wanted[0])
        given = given._replace(fields={**given.fields, wanted[0].id: _typed(wanted[0], lines.next(call) or "?")})
    return given


def _pairs(text: str, first: tuple[str, ...]) -> dict[str, str]:
    try:
        words = shlex.split(text)
    except ValueError:
        raise EmdError("A quotation mark is not closed.") from None
    fields = dict(zip(first, words, strict=False))
    for word in words[len(first) :]:
        name, equals, value = word.partition("=")
        if not equals:
            raise EmdError(f"Write NAME=VALUE, not {word[:60]!r}.")
        fields[name] = value
    return fields


def _typed(prompt: Prompt, line: str) -> str:
    """A number picks a choice, except that a card goes by its own number. Enter alone takes an only choice."""
    ids = [id for id, _ in prompt.choices]
    if not line and (len(ids) == 1 or prompt.id == "card"):
        return ids[0]
    numbered = {} if prompt.id == "card" else {str(number): id for number, id in enumerate(ids, 1)}
    return numbered.get(line, line)


def _ask(prompt: Prompt) -> None:
    text = prompt.text if prompt.aloud else f"({prompt.text})"
    _say(f"\n{text}" + (f"  [{prompt.id}]" if prompt.section in ("entry", "key") else ""))
    if prompt.hint:
        _say(f"  ({prompt.hint})")
    if prompt.id == "card":
        _say("\n".join(f"  {id:>2}  {label}" for id, label in prompt.choices[:_SUGGESTED_CARDS]))
        _say("  Enter takes the first, or type any card's number.")
    elif len(prompt.choices) == 1:
        _say("  Press Enter when that is done.")
    elif prompt.choices:
        _say("\n".join(f"  {number}  {label}" for number, (_, label) in enumerate(prompt.choices, 1)))


def _tell(events: Iterable[Event]) -> None:
    for event in events:
        if event.type in _SHOWN or (event.type == "answer" and event.fields["kind"] in ("age", "duration", "number")):
            _say(f"  {'!' if event.type == 'refused' else '>>' if event.type == 'dispatch' else '-'} {describe(event)}")


def _say_all(lines: Iterable[str]) -> None:
    for line in lines:
        _say(line)


def _say(text: str) -> None:
    print(printable(text), flush=True)
