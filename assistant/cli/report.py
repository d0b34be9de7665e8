"""`emd report`."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from itertools import count
from pathlib import Path

from assistant.cli import options
from assistant.cli.calls import add_filters, read_filters
from assistant.errors import EmdError
from assistant.records.store import Filter, open_store
from assistant.records.transfer import output_path
from assistant.review.desk import Desk
from assistant.review.period import Period
from assistant.review.report import build_report
from assistant.review.report_file import file_stem, render, write_report


def _month(text: str) -> Period:
    try:
        if (period := Period.read(text)).is_month:
            return period
    except EmdError:
        pass
    raise ArgumentTypeError("write a month as YYYY-MM, such as 2026-01")


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--month", type=_month, metavar="YYYY-MM", help="by default, the month of the newest call")
    parser.add_argument("--format", choices=["html", "csv"], help="by default HTML, or CSV for a .csv file")
    parser.add_argument("-o", "--output", metavar="FILE", help="write this file in place of standard output")
    options.add_store(parser)
    add_filters(parser)


def run(args: Namespace) -> int:
    if args.month and (args.since or args.until):
        args.parser.error("give --month, or --since and --until, but not both")
    path = output_path(args.output) if args.output not in (None, "-") else None
    if path and not args.format and path.suffix.lower() in (".pdf", ".xlsx", ".xls", ".docx"):
        raise EmdError("A report is .html, which a browser can print to PDF, or .csv for a spreadsheet.", args.output)
    form = args.format or ("csv" if path and path.suffix.lower() == ".csv" else "html")
    with open_store(args.store) as store:
        desk = Desk(store)
        wanted = desk.spelled(read_filters(args, store))
        report = build_report(desk, _period(args, desk, wanted), wanted)
    if form == "html" and args.output is None and sys.stdout.isatty():  # a page is no use on a terminal
        path = _new_file(report.period)
    if path:
        print(write_report(report, form, path), file=sys.stderr)
    else:
        sys.stdout.write(render(report, form))
    return 0


def _period(args: Namespace, desk: Desk, wanted: Filter) -> Period:
    if args.since or args.until:
        first = args.since or min(desk.earliest_day(wanted), args.until)
        return Period(first, args.until or max(desk.latest_day(wanted), first))
    return args.month or Period.month_of(desk.latest_day(wanted))


def _new_file(period: Period) -> Path:
    stem = file_stem(period)
    names = (f"{stem}{f'-{number}' if number > 1 else ''}.html" for number in count(1))
    return next(Path.cwd() / name for name in names if not os.path.lexists(name))
