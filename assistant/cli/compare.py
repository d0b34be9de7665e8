"""`emd compare`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import tzinfo
from pathlib import Path

from assistant.agency.load import Agency, all_agencies, load_agency
from assistant.agency.plan import Lookup
from assistant.agency.response import Response
from assistant.cli import options
from assistant.cli.plan import add_code_columns, given_columns
from assistant.errors import EmdError
from assistant.files.text import printable
from assistant.plans import mix, whatif
from assistant.plans.cells import is_code
from assistant.plans.listing import card_rows, described
from assistant.plans.mix_report import mix_findings, mix_lines
from assistant.protocol.deck import default_deck
from assistant.records.summary import Summary
from assistant.records.times import local

_Changes = dict[str, list[tuple[Summary, whatif.Change]]]  # by kind
_COUNT = {"count": "how many calls a row stands for: 'Day+Night' adds two, and 'none' makes each row one call"}
_HEADINGS = {
    "downgrade": "Downgrades",
    "needs_answer": "Would need an answer that was never given",
    "not_replayed": "Could not be replayed",
    "upgrade": "Upgrades",
    "changed": "Other changes",
}


def configure(parser: ArgumentParser) -> None:
    what = "codes or card numbers, or one CAD export or table of counts; by default, the whole deck"
    parser.add_argument("targets", nargs="*", metavar="CODE|CARD|FILE", help=what)
    each = "an agency's id or file; give it once for each. By default, all"
    parser.add_argument("--agency", action="append", default=[], metavar="ID", help=each)
    parser.add_argument("--differ", action="store_true", help="only the codes to which they send different units")
    parser.add_argument("--edition", choices=("current", "legacy"), default="current", help="the codes' numbering")
    options.add_json(parser)
    add_code_columns(parser, _COUNT)
    group = parser.add_argument_group("what if", "Replay recorded calls under one --agency, or each under its own.")
    group.add_argument("--recorded", action="store_true", help="the calls in the default store")
    group.add_argument("--store", metavar="FILE", help="the calls in this SQLite file, or at this PostgreSQL URL")
    group.add_argument("--protocols", type=Path, metavar="FOLDER", help="with these edited protocols")


def run(args: Namespace) -> int:
    recorded = args.recorded or args.store or args.protocols
    files = [text for text in args.targets if _is_file(text)]
    if recorded and (args.targets or args.differ or len(args.agency) > 1 or args.edition != "current"):
        args.parser.error("recorded calls take at most one --agency, and no code, file, --differ or --edition")
    if files and len(args.targets) > 1:
        args.parser.error("give one file, or else codes and cards")
    if not files and any(given_columns(args, _COUNT).values()):
        args.parser.error("the column options go with a file; give a code or a card by itself, as in 'emd compare 17'")
    if recorded:
        return _recorded(args)
    agencies = list(dict.fromkeys(map(load_agency, args.agency))) or sorted(
        all_agencies(), key=lambda agency: agency.id
    )
    if args.differ and len(agencies) < 2:
        args.parser.error("--differ needs two agencies or more")
    return _mix(args, agencies, Path(files[0])) if files else _codes(args, agencies)


def _is_file(text: str) -> bool:
    named = any(mark in text for mark in "./\\") or Path(text[:200]).is_file()
    return named and not is_code(text) and not text.strip().isdecimal()


# Codes and cards


def _codes(args: Namespace, agencies: list[Agency]) -> int:
    plans, status, shown = [agency.plan for agency in agencies], 0, 0
    for text in args.targets or map(str, default_deck().numbers):
        try:
            if text.strip().isdecimal() and len(text) < 10:
                rows = list(card_rows(plans, int(text), args.edition))
            else:
                rows = [[plan.lookup(text, args.edition) for plan in plans]]
        except EmdError as error:
            status = 1
            options.refuse_code(text, error, args.json)
            continue
        for row in rows:
            if _differ(row) or not args.differ:
                _show_code(args, agencies, row)
                shown += 1
    if args.differ and not args.json:
        print(f"Codes that differ: {shown}.")
    return status


def _differ(row: Sequence[Lookup]) -> bool:
    return not all(whatif.same_units(row[0].response, found.response) for found in row)


def _show_code(args: Namespace, agencies: list[Agency], row: Sequence[Lookup], calls: int | None = None) -> None:
    first = row[0]
    if args.json:
        responses = [agency.plan.as_json(found) for agency, found in zip(agencies, row, strict=True)]
        head = {"type": "code", "code": str(first.code), "descriptor": first.descriptor, "differ": _differ(row)}
        options.print_json({**head, **({} if calls is None else {"calls": calls}), "responses": responses})
        return
    width = max(len(agency.id) for agency in agencies)
    lines = [f"{first.code}  {described(first)}" + ("" if calls is None else f"  (calls: {calls:,})")]
    for agency, found in zip(agencies, row, strict=True):
        lines.append(f"  {agency.id:{width}}  {_marked(found.response)}")
    print(printable("\n".join(lines)))


# A call mix


@contextmanager
def _progress(unit: str) -> Iterator[Callable[[float | None, int], None]]:
    """A bar on standard error, if that is a terminal. It is told the share that is done, and the count."""
    if not sys.stderr.isatty():
        yield lambda share, done: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn

    columns = (BarColumn(), TaskProgressColumn(), "{task.description}")
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)
        yield lambda share, done: bar.update(task, total=share and 1, completed=share, description=f"{done:,} {unit}")


def _mix(args: Namespace, agencies: list[Agency], path: Path) -> int:
    with _progress("rows") as show:
        given = given_columns(args, _COUNT)
        found = mix.read_mix(path, default_deck(), args.edition, given, lambda table, n: show(table.progress(), n))
    compared = found.codes.total()
    if args.json:
        for finding in mix_findings(found, agencies, args.edition):
            options.print_json(finding)
    else:
        print(printable("\n".join(mix_lines(found, agencies, args.edition))))
    for code, calls in found.codes.most_common() if args.differ else ():
        row = [agency.plan.lookup(str(code), args.edition) for agency in agencies]
        if _differ(row):
            _show_code(args, agencies, row, calls)
    if not compared:
        raise EmdError("No call has a code of the deck. If the column is wrong, give --code COLUMN.", str(path))
    return 0


# Recorded calls


def _recorded(args: Namespace) -> int:
    from assistant.records.store import open_store

    deck = whatif.edited_deck(args.protocols) if args.protocols else default_deck()
    chosen = load_agency(args.agency[0], deck) if args.agency else None
    changes: list[tuple[Summary, whatif.Change]] = []
    done = 0
    with open_store(args.store) as store, _progress("calls") as show:
        total, zone = store.count(), store.time_zone()
        for done, (row, change) in enumerate(whatif.replay_store(store, deck, chosen), 1):
            changes += [(row, change)] if change else []
            show(done / max(total, done), done)
    by_kind = {kind: [item for item in changes if item[1].kind == kind] for kind in whatif.KINDS}
    if args.json:
        _changes_json(by_kind, done, done - len(changes))
    else:
        _changes_text(by_kind, zone)
        print(f"Calls: {done:,}. Unchanged: {done - len(changes):,}.")
    return 0


def _changes_json(by_kind: _Changes, calls: int, same: int) -> None:
    for kind, changes in by_kind.items():
        for row, change in changes:
            before, after = (sent and sent["response"] for sent in (change.before, change.after))
            about = {"type": kind, "call": row.call, "why": change.why, "needs": change.needs}
            options.print_json({**about, "before": before, "after": after})
    counts = {kind: len(changes) for kind, changes in by_kind.items()}
    options.print_json({"type": "total", "calls": calls, "same": same, **counts})


def _changes_text(by_kind: _Changes, zone: tzinfo | None) -> None:
    """The headings are repeated at the end, since a long list scrolls the downgrades out of sight."""
    headings = {kind: f"{_HEADINGS[kind]} ({len(changes):,})" for kind, changes in by_kind.items() if changes}
    for kind, heading in headings.items():
        print(heading)
        for row, change in by_kind[kind]:
            if kind == "not_replayed":  # its time may be what was altered
                print(printable(f"  {row.call}  {change.why}"))
                continue
            lines = [f"  {row.call}  {local(row.started, zone):%Y-%m-%d}  {change.why}"]
            lines += [f"    was  {_sent(change.before)}"]
            lines += [f"    now  {_sent(change.after)}"] * (kind != "needs_answer")
            print(printable("\n".join(lines)))
        print()
    if headings:
        print(f"{'. '.join(headings.values())}.")


def _sent(sent: whatif.Sent) -> str:
    if not sent:
        return "nothing sent"
    return f"{sent['code'] or 'no code':8}  {_marked(Response.from_json(sent['response']))}"


def _marked(response: Response) -> str:
    return response.summary + f"  [{response.basis}]" * (response.basis != "policy")
