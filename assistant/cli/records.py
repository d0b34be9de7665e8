"""`emd verify`, `emd index`, `emd export`, `emd import` and `emd purge`."""

import shutil
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import IO

from assistant.cli import options
from assistant.cli.calls import add_filters, day, read_filters
from assistant.errors import EmdError
from assistant.records import search_index
from assistant.records.classwork import edited_entries
from assistant.records.describe import counted, one_line
from assistant.records.exchange import as_line, write_file
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.records.purge import purge
from assistant.records.reading import batches
from assistant.records.redact import redact
from assistant.records.store import Filter, Record, Store, Summary, open_store
from assistant.records.sync import forwarded
from assistant.records.times import day_start
from assistant.records.transfer import file_path, import_calls, output_path
from assistant.records.verify import Finding, checked_records, verify


def configure_verify(parser: ArgumentParser) -> None:
    options.add_store(parser)
    options.add_json(parser)


def run_verify(args: Namespace) -> int:
    altered = 0
    with open_store(args.store) as store:
        for finding in verify(store):
            altered += 1
            if args.json:
                options.print_json(finding._asdict())
            else:
                print(one_line(f"Call {finding.call}: {finding.problem}"))
        if altered:
            print(f"emd: {counted(altered, 'call')} did not verify.", file=sys.stderr)
        if edited := len(edited_entries(store)):
            print(f"emd: {counted(edited, 'lesson, attempt or assignment record')} did not verify.", file=sys.stderr)
        if not (altered or edited or args.json):
            count = store.count()
            print(
                f"Verified {counted(count, 'call')}. Nothing was altered." if count else "There are no calls to verify."
            )
    return int(altered + edited > 0)


def configure_index(parser: ArgumentParser) -> None:
    options.add_store(parser)


def run_index(args: Namespace) -> int:
    if is_url(args.store or ""):
        raise EmdError("Only an SQLite store needs this. A center's database keeps its own indexes.")
    with open_store(args.store) as store:
        with store.database.transaction(write=True) as connection:
            search_index.build(connection)
        print(f"Indexed {counted(store.count(), 'call')}.")
    return 0


def configure_export(parser: ArgumentParser) -> None:
    parser.add_argument("calls", nargs="*", metavar="CALL", help="only these calls")
    parser.add_argument("-o", "--output", metavar="FILE", help="write this file in place of standard output")
    parser.add_argument("--redact", action="store_true", help="leave out names, addresses, numbers and free text")
    options.add_store(parser)
    add_filters(parser)


def run_export(args: Namespace) -> int:
    tally: Counter[str] = Counter()

    def intact(found: Iterable[Record | Finding]) -> Iterator[Record]:
        for item in found:
            tally["altered" if isinstance(item, Finding) else "written"] += 1
            if isinstance(item, Finding):
                print(one_line(f"emd: Call {item.call} was left out. {item.problem}"), file=sys.stderr)
            else:
                yield redact(item) if args.redact else item

    with open_store(args.store) as store:
        calls = (row.call for row in _chosen(args, store, read_filters(args, store)))
        records = intact(checked_records(store, calls))
        if args.output in (None, "-"):
            sys.stdout.writelines(map(as_line, records))
        else:
            write_file(output_path(args.output), records)
            print(one_line(f"Wrote {counted(tally['written'], 'call')} to {args.output}."), file=sys.stderr)
    return int(tally["altered"] > 0)


def _chosen(args: Namespace, store: Store, wanted: Filter) -> Iterator[Summary]:
    named = tuple(store.summary(call).call for call in args.calls)
    return store.stream(replace(wanted, calls=named or None))


def configure_import(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="what 'emd export' wrote; - for standard input")
    options.add_store(parser)


def run_import(args: Namespace) -> int:
    with ExitStack() as stack:
        files = [(_seekable(name, stack), "standard input" if name == "-" else name) for name in args.files]
        print(import_calls(args.store, files))
    return 0


def _seekable(name: str, stack: ExitStack) -> IO[bytes]:
    source = sys.stdin.buffer if name == "-" else stack.enter_context(file_path(name).open("rb"))
    if source.seekable():
        return source
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(source, copy)
    return copy


def configure_purge(parser: ArgumentParser) -> None:
    parser.add_argument("calls", nargs="*", metavar="CALL", help="only these calls")
    parser.add_argument("--before", type=day, metavar="DATE", help="only calls from before this day")
    parser.add_argument("--yes", action="store_true", help="delete without asking")
    options.add_agency(parser)
    options.add_store(parser)


def run_purge(args: Namespace) -> int:
    with open_store(args.store) as store:
        calls = _purgeable(args, store)
        if not calls:
            print("No call is past its retention. Nothing was deleted.")
            return 0
        if not (args.yes or _confirmed(f"Delete {counted(len(calls), 'call')} from {store.name} for good?")):
            raise EmdError("Nothing was deleted.")
        print(f"Deleted {counted(purge(store, calls), 'call')}.")
    return 0


def _purgeable(args: Namespace, store: Store) -> list[str]:
    """Calls that were asked for by id or date must all be free to go. Otherwise, those that are."""
    from assistant.agency.load import all_agencies, load_agency

    agencies = {agency.id: agency for agency in ([load_agency(args.agency)] if args.agency else all_agencies())}
    wanted = Filter(
        until=args.before and day_start(args.before, store.time_zone()),
        agency=next(iter(agencies)) if args.agency else None,
    )
    now, calls, unknown = datetime.now(UTC), [], set()
    for row in _chosen(args, store, wanted):
        if agency := agencies.get(row.agency):
            retention = agency.retention
            reason = _kept(row, retention.training_days if row.mode == "training" else retention.calls_days, now)
        else:
            reason = f"was taken for {row.agency!r}, whose retention is not known here; pass --agency FILE"
            unknown.add(row.agency)
        if not reason:
            calls.append(row.call)
        elif args.calls or args.before:
            raise EmdError(f"Call {row.call} {reason}. Nothing was deleted.")
    for name in sorted(unknown):
        print(one_line(f"Calls for {name!r} are kept: pass its file with --agency."), file=sys.stderr)
    _check_forwarded(args, store, calls)
    return calls


def _kept(row: Summary, days: int, now: datetime) -> str:
    if row.status == "open":
        return "is still open"
    if now - datetime.fromisoformat(row.started) < timedelta(days=days, seconds=row.duration):
        return f"is inside {row.agency}'s retention of {counted(days, 'day')}"
    return ""


def _check_forwarded(args: Namespace, store: Store, calls: list[str]) -> None:
    if calls and not is_url(args.store or "") and (url := center_url()):
        with open_store(url) as center:
            for batch in batches(calls):
                closed = {row.call for row in store.stream(Filter(tuple(batch))) if row.status == "closed"}
                if unsent := sorted(closed - forwarded(center, batch)):
                    raise EmdError(f"Call {unsent[0]} has not reached the center. Run 'emd sync' first.")


def _confirmed(question: str) -> bool:
    print(one_line(question), "[y/N] ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.readline()
    if not answer:
        raise EmdError("There was no answer, so nothing was deleted. Pass --yes to delete without asking.")
    return answer.strip().lower() in ("y", "yes")
