"""`emd train --lessons` and `emd train --lesson ID`."""

import sys
from argparse import Namespace

from assistant.agency.load import load_agency
from assistant.cli import options
from assistant.dialogue.lines import Lines
from assistant.files.text import one_line
from assistant.lessons.plain import take_lesson
from assistant.lessons.progress import lessons, next_up, summary, with_progress
from assistant.settings import Settings

_FOR_CALLS = ("quick", "exam", "seed", "calls", "card", "level", "rule", "scenario", "assignment")


def run(args: Namespace) -> int:
    for name in _FOR_CALLS:
        if getattr(args, name) is not None and getattr(args, name) is not False:
            args.parser.error(f"--{name} does not go with a lesson")
    settings = Settings.load()
    agency, person = load_agency(args.agency or settings.agency), args.dispatcher or settings.dispatcher
    if args.lessons and (args.plain or not sys.stdout.isatty()):
        rows = with_progress(lessons(agency.deck), args.store, person)
        ids, titles = max(len(row.listed.id) for row in rows), max(len(row.lesson.title) for row in rows)
        for row in rows:
            print(
                one_line(
                    f"{row.listed.number:>2}  {row.listed.id:{ids}}  {row.lesson.title:{titles}}  {row.words}"
                ).rstrip()
            )
        print(summary(rows))
        return 0
    name = args.lesson
    if name == "":
        rows = with_progress(lessons(agency.deck), args.store, person)
        name = (next_up(rows) or rows[0]).listed.id
    if args.plain:
        take_lesson(name, agency, args.store, person, Lines())
        return 0
    options.need_terminal("Try --plain.")
    from assistant.ui.app import EmdApp
    from assistant.ui.lessons import CourseScreen

    return EmdApp(CourseScreen(agency, person, args.store, name or "")).launch()
