"""`emd train`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from assistant.agency.load import Agency, load_agency
from assistant.cli import options
from assistant.cli.voice import call_taker, start_headset
from assistant.codes import Level
from assistant.dialogue.lines import Lines
from assistant.errors import EmdError
from assistant.files.model import load
from assistant.files.text import printable
from assistant.records.describe import one_line
from assistant.records.recorder import Recorder
from assistant.session import Session
from assistant.settings import Settings
from assistant.training.caller import Line
from assistant.training.check import check_scenarios
from assistant.training.course import ANY_RULE, EXAM_CALLS, Course, exercises, new_seed
from assistant.training.debrief import debrief, exam_results
from assistant.training.history import Attempt, attempts, mastery, summary
from assistant.training.resume import last_interrupted
from assistant.training.scenario import Scenario, find_scenario, scenario_files
from assistant.training.sitting import Sitting
from assistant.training.trainee import PERFECT
from assistant.training.watch import spoken_lines

if TYPE_CHECKING:
    from assistant.voice.headset import Headset

_MOST_CALLS = 1000


def configure(parser: ArgumentParser) -> None:
    options.add_agency(parser)
    options.add_store(parser)
    add = parser.add_argument
    add("--dispatcher", metavar="NAME", help="by default, the name that the home screen remembers")
    add("--plain", action="store_true", help="a line-by-line dialogue")
    add("--quick", action="store_true", help="a quick drill: the reply comes with the question")
    add("--voice", action="store_true", help="hear the caller, and read the questions aloud; it needs the voice extra")
    add("--exam", action="store_true", help="no feedback until the end")
    add("--seed", help="any word; the same seed gives anyone the same calls")
    add("--calls", type=int, metavar="N", help=f"how many; an exam has {EXAM_CALLS}, and practice goes on")
    add("--card", type=int, metavar="N", help="drill one card")
    add("--level", help="drill one level, such as D")
    add("--rule", metavar="NAME", help=f"drill one of the agency's rules, or '{ANY_RULE}'")
    add("--scenario", metavar="NAME", help="one scenario, by its name or its file")
    add("--assignment", metavar="FILE", help="take an assignment, by its file or its name")
    instead = parser.add_mutually_exclusive_group().add_argument
    instead("--watch", action="store_true", help="print calls as a perfect trainee takes them, and check a scenario")
    instead(
        "--resume",
        nargs="?",
        const="",
        metavar="CALL",
        help="go on with a call that was cut off; by default, your last",
    )
    instead("--lessons", action="store_true", help="the course, and how far you have come")
    instead("--lesson", nargs="?", const="", metavar="ID", help="take a lesson, by id or number; by default, your next")
    instead("--list", action="store_true", help="list the scenarios")
    instead("--progress", action="store_true", help="show accuracy, time and mastery by card")


def run(args: Namespace) -> int:
    if args.voice and (args.watch or args.list or args.progress or args.lessons or args.lesson is not None):
        args.parser.error("--voice is for practice, drills, exams and assignments")
    if args.lessons or args.lesson is not None:
        from assistant.cli import lessons

        return lessons.run(args)
    if args.assignment is not None:
        from assistant.cli import assignment

        return assignment.run(args)
    if args.calls is not None and not 1 <= args.calls <= _MOST_CALLS:
        args.parser.error(f"--calls is from 1 to {_MOST_CALLS}")
    if args.scenario and (args.card is not None or args.level or args.rule):
        args.parser.error("--scenario does not go with --card, --level or --rule")
    settings = Settings.load()
    agency = load_agency(args.agency or settings.agency)
    course = Course(
        args.exam,
        args.seed or new_seed(),
        args.calls or (1 if args.watch and not args.exam else None),
        args.card,
        Level.read(args.level) if args.level else None,
        (args.rule or "").lower(),
        args.scenario or "",
        args.quick,
    )
    if args.list:
        return _list(agency)
    if args.watch:
        return _watch(course, agency)
    if not args.plain:
        options.need_terminal("Try --plain.")
    dispatcher = args.dispatcher or settings.dispatcher
    return _progress(args, agency, dispatcher) if args.progress else _train(args, course, agency, dispatcher)


def _progress(args: Namespace, agency: Agency, dispatcher: str) -> int:
    history = attempts(args.store, dispatcher, agency, create=not args.store)
    if args.plain:
        _print_progress(history, agency)
        return 0
    from assistant.ui.app import EmdApp
    from assistant.ui.training import ProgressScreen

    return EmdApp(ProgressScreen(history, agency, dispatcher)).launch()


def _train(args: Namespace, course: Course, agency: Agency, dispatcher: str) -> int:
    recorder, headset = Recorder(args.store), start_headset(args.voice)
    try:
        recorder.warm()
        sitting, resumed = None, None
        if args.resume is not None:
            call_id = args.resume or last_interrupted(args.store, dispatcher)
            sitting, resumed = Sitting.resuming(call_id, agency, recorder, dispatcher)
        elif args.plain or args.quick or course.exam or course.is_drill or args.seed or args.calls:
            sitting = Sitting(course, agency, recorder, dispatcher, args.store, personal=not args.seed)
        if sitting and args.plain:
            _converse(sitting, resumed or sitting.next(), headset)
            return 0
        from assistant.ui.app import EmdApp
        from assistant.ui.training import TrainingScreen

        return EmdApp(TrainingScreen(agency, recorder, dispatcher, args.store, sitting, resumed, headset)).launch()
    finally:
        if headset:
            headset.close()
        recorder.close()
        if recorder.warning:
            print(f"emd: {printable(recorder.warning)}", file=sys.stderr)


def _list(agency: Agency) -> int:
    files = scenario_files(agency.deck)
    width = max(map(len, files), default=0)
    for name, path in sorted(files.items()):
        scenario = load(Scenario, path)
        only = ", rule ".join(filter(None, [scenario.agency, scenario.rule]))
        print(one_line(f"{name:{width}}  {scenario.title}{f' ({only})' if only else ''}"))
    return 0


def _watch(course: Course, agency: Agency) -> int:
    for exercise in exercises(course, agency):
        print(one_line(f"== {exercise.scenario.title}, under {exercise.agency.name} =="))
        print("\n".join(spoken_lines(exercise.played_by(PERFECT, course.quick).events)))
    if course.scenario:  # its stated code is for its own agency, or else the default one
        path = find_scenario(agency.deck, course.scenario)
        if failures := check_scenarios(agency.deck, [path]):
            raise EmdError("\n".join(map(str, failures)))
    return 0


def _converse(sitting: Sitting, session: Session, headset: "Headset | None") -> None:
    """A course as a line-by-line dialogue, until it or the input ends."""
    lines, exam = Lines(), sitting.course.exam
    take_call = call_taker(headset)
    while True:
        print(f"\n== {session.companion.title if session.companion else ''} ==", flush=True)
        if not take_call(session, lines):
            session.leave()
            break
        result, choice = sitting.finish(session.call), ""
        if not exam:
            _tell([("heading", result.title), *debrief(result)])
            onward = "Enter ends" if sitting.over else "Enter takes the next call, Q ends"
            print(f"\n{onward}, and A tries this one again.", flush=True)
            typed = lines.next(session.call)
            choice = "q" if typed is None else typed.strip().lower()[:1]
        if choice == "q" or (sitting.over and choice != "a"):
            break
        session = sitting.again() if choice == "a" else sitting.next()
    if exam and sitting.results:
        _tell(exam_results(sitting.results, sitting.course))


def _print_progress(history: Sequence[Attempt], agency: Agency) -> None:
    print(one_line(summary(history)))
    for item in mastery(history):
        name = agency.deck.card(item.card).name if item.card in agency.deck.numbers else ""
        print(one_line(f"{item.card:>3}  {item.word}, {sum(item.latest)} of the last {len(item.latest)} clean: {name}"))


def _tell(lines: Iterable[Line]) -> None:
    print()
    for kind, text in lines:
        print(one_line(f'  "{text}"' if kind == "caller" else text if kind == "heading" or not text else f"  {text}"))
