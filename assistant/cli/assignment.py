"""`emd train --assignment`."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from getpass import getuser
from typing import TYPE_CHECKING

from assistant.agency.load import load_agency
from assistant.classroom.blueprint import Blueprint
from assistant.classroom.setting import find_assignment, keep_copy
from assistant.classroom.taking import Line, OpenAttempt, Taking
from assistant.cli import options
from assistant.cli.voice import call_taker, start_headset
from assistant.dialogue.lines import Lines
from assistant.errors import EmdError
from assistant.files.text import printable
from assistant.lessons.plain import take_lesson
from assistant.records.describe import one_line
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.settings import Settings

if TYPE_CHECKING:
    from assistant.voice.headset import Headset

_ALLOWED = ("assignment", "agency", "store", "dispatcher", "plain", "voice", "exam", "parser")


def trainee_name(given: str | None) -> str:
    if name := (given or "").strip() or Settings.load().dispatcher:
        return name
    try:
        name = getuser()
    except (KeyError, OSError):
        raise EmdError("Give your name with --dispatcher NAME.") from None
    print(one_line(f"emd: No name is set, so this goes under {name!r}. --dispatcher gives another."), file=sys.stderr)
    return name


def run(args: Namespace) -> int:
    for name, value in vars(args).items():
        if name not in _ALLOWED and value != args.parser.get_default(name):
            raise EmdError(f"--{name} does not go with --assignment, which draws its own calls and gives no help.")
    with open_store(args.store, create=True) as store:
        assignment, path = find_assignment(store, args.assignment)
        blueprint = Blueprint(assignment, load_agency(args.agency or Settings.load().agency))
        blueprint.check()
        if path:
            keep_copy(store, assignment, path)
    name = trainee_name(args.dispatcher)
    recorder, headset = Recorder(args.store), start_headset(args.voice)
    try:
        recorder.warm()
        taking = Taking(blueprint, recorder, args.store, name)
        standing = taking.standing()
        if assignment.calls and not (standing.attempts_left or standing.unfinished or standing.lessons_left):
            raise EmdError(taking.none_left(standing))
        if args.plain:
            _converse(taking, headset)
            return 0
        options.need_terminal("Try --plain.")
        from assistant.ui.app import EmdApp
        from assistant.ui.classroom.work import WorkScreen

        return EmdApp(WorkScreen(taking, headset)).launch()
    finally:
        if headset:
            headset.close()
        recorder.close()
        if recorder.warning:
            print(f"emd: {printable(recorder.warning)}", file=sys.stderr)


def _converse(taking: Taking, headset: "Headset | None") -> None:
    assignment, lines, standing = taking.assignment, Lines(), taking.standing()
    print(one_line(f"{assignment.name}, for {taking.name}: {assignment.work}; {assignment.terms}."))
    try:
        if not standing.unfinished and not _lessons(taking, lines):
            return
        if assignment.calls and (standing.unfinished or standing.attempts_left):
            attempt = taking.attempt()
            print(*map(one_line, taking.rules(standing)), sep="\n")
            _attempt(attempt, lines, headset)
            _tell(attempt.results())
    finally:
        if words := taking.hand_in():
            print(f"\n{one_line(words)}")


def _lessons(taking: Taking, lines: Lines) -> bool:
    """True once every lesson's check has reached the pass mark."""
    agency, pass_mark = taking.blueprint.agency, taking.assignment.pass_mark
    for id in taking.standing().lessons_left:
        if not take_lesson(id, agency, taking.location, taking.name, lines, pass_mark):
            print(f"\nThis lesson is done once its check reaches {pass_mark}. Run the same command to go on.")
            return False
    return True


def _attempt(attempt: OpenAttempt, lines: Lines, headset: "Headset | None") -> None:
    """The end of the input, or Ctrl+C, abandons it. After anything else that stops the program, it can be resumed."""
    take_call = call_taker(headset)
    while not attempt.over:
        session = attempt.next()
        print(f"\n== {one_line(session.companion.title) if session.companion else ''} ==", flush=True)
        try:
            finished = take_call(session, lines)
        except KeyboardInterrupt:
            finished = False
        if finished:
            attempt.finish(session.call)
        else:
            attempt.abandon(session)


def _tell(lines: Iterable[Line]) -> None:
    print()
    for kind, text in lines:
        print(one_line(f'  "{text}"' if kind == "caller" else text if kind == "heading" or not text else f"  {text}"))
