"""`emd calls` and `emd show`."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from datetime import date, timedelta, tzinfo
from itertools import islice

from assistant.cli import options
from assistant.codes import Level
from assistant.records.assigned import without_answers
from assistant.records.describe import clock, describe, describe_review, one_line
from assistant.records.record import REVIEW_STATUSES
from assistant.records.store import Filter, Store, Summary, open_store
from assistant.records.summary import as_name
from assistant.records.times import day_start, local
from assistant.records.verify import alteration


def day(text: str) -> date:
    try:
        found = date.fromisoformat(text)
    except ValueError:
        found = date.min
    if not 1971 <= found.year < 3000:
        raise ArgumentTypeError("write a date as YYYY-MM-DD, such as 2026-01-31")
    return found


def _count(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10):
        raise ArgumentTypeError("expected a whole number")
    return int(text)


def add_filters(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("filters")
    group.add_argument("--since", type=day, metavar="DATE", help="from this day, in the center's time zone")
    group.add_argument("--until", type=day, metavar="DATE", help="through this day")
    group.add_argument("--dispatcher", metavar="NAME", type=as_name, help="who took the call")
    group.add_argument("--agency", metavar="ID", type=as_name, help="the agency that it was taken for")
    group.add_argument("--card", type=_count, metavar="NUMBER", help="its last card")
    group.add_argument("--level", metavar="LEVEL", help="the code's level, such as D or Delta")
    group.add_argument("--mode", choices=["instructor", "scripted", "training"], help="the kind of call")
    group.add_argument("--flagged", action="store_true", help="only calls that a rule or a ruling flagged")
    group.add_argument("--review", choices=REVIEW_STATUSES, help="how far its review has got")
    group.add_argument("--search", metavar="WORDS", help="in typed answers, notes, codes and descriptors")


def read_filters(args: Namespace, store: Store) -> Filter:
    zone = store.time_zone()
    if args.since and args.until and args.since > args.until:
        args.parser.error("--since is after --until")
    return Filter(
        since=args.since and day_start(args.since, zone),
        until=args.until and day_start(args.until + timedelta(days=1), zone),
        dispatcher=args.dispatcher and store.spelling(args.dispatcher),
        agency=args.agency and args.agency.lower(),
        card=args.card,
        level=Level.read(args.level).letter if args.level else None,
        mode=args.mode,
        flagged=args.flagged or None,
        review=args.review,
        text=args.search,
    )


def configure_calls(parser: ArgumentParser) -> None:
    options.add_store(parser)
    options.add_json(parser)
    parser.add_argument("--limit", type=_count, metavar="N", help="only the newest N")
    add_filters(parser)


def run_calls(args: Namespace) -> int:
    with open_store(args.store) as store:
        zone, listed = store.time_zone(), False
        wanted = read_filters(args, store)
        is_page = args.limit is not None and args.limit <= _LONGEST_PAGE
        rows = store.calls(wanted, limit=args.limit) if is_page else store.stream(wanted, newest_first=True)
        for row in islice(rows, args.limit):
            if args.json:
                options.print_json({n: v for n, v in row._asdict().items() if not n.startswith("score_")})
            else:
                if not listed:
                    print(_COLUMNS.format("CALL", "STARTED", "CODE", "SENT", "STATUS", "DISPATCHER, AGENCY"))
                print(_line(row, zone))
            listed = True
    if not (listed or args.json):
        print("No calls found.", file=sys.stderr)
    return 0


_LONGEST_PAGE = 1000  # more calls than this are streamed
_COLUMNS = "{:16}  {:16}  {:8}  {:>5}  {:11}  {}"


def _line(row: Summary, zone: tzinfo | None) -> str:
    sent = "-" if row.dispatch_seconds is None else clock(row.dispatch_seconds)
    rest = [row.dispatcher, row.agency, row.mode if row.mode != "instructor" else "", "flagged" * row.flagged]
    started = f"{local(row.started, zone):%Y-%m-%d %H:%M}"
    return one_line(
        _COLUMNS.format(row.call, started, row.code or "-", sent, row.status, ", ".join(filter(None, rest)))
    )


def configure_show(parser: ArgumentParser) -> None:
    parser.add_argument("call", metavar="CALL", help="a call's id, or the start of it")
    options.add_store(parser)
    options.add_json(parser)


def run_show(args: Namespace) -> int:
    with open_store(args.store) as store:
        row, zone = store.summary(args.call), store.time_zone()
        if problem := alteration(store, row.call):
            print(one_line(f"emd: Call {row.call} does not verify. {problem}"), file=sys.stderr)
        events, reviews = without_answers(store.events(row.call)), store.reviews(row.call)
    if args.json:
        for event in events:
            options.print_json(event.as_json())
        return 0
    started = f"{local(row.started, zone):%Y-%m-%d %H:%M:%S %Z}"
    print(one_line(f"Call {row.call}, {started}, {row.code or 'no code'}, {row.status}"), end="\n\n")
    for event in events:
        print(f"{event.seq:3}  {local(event.time, zone):%H:%M:%S}  {clock(event.offset):>5}  {describe(event)}")
    if reviews:
        print("\nReview")
    for review in reviews:
        print(f"  {local(review.time, zone):%Y-%m-%d %H:%M}  {describe_review(review)}")
    return 0
