"""`emd plan`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from assistant.agency.load import all_agencies, load_agency
from assistant.cli import options
from assistant.errors import EmdError
from assistant.files.text import printable
from assistant.plans import agency_file, report, schema
from assistant.plans.diagram import mermaid
from assistant.plans.exporting import as_csv
from assistant.plans.importer import ImportRequest, import_plan
from assistant.protocol.deck import default_deck

_CODE_COLUMNS = {
    "code": "the whole code",
    "card": "the card, where the code is in parts",
    "level": "the level",
    "number": "the determinant's number",
    "suffix": "the suffix",
}
_OTHER_COLUMNS = {
    "description": "the determinant's description",
    "units": "all the units in one cell",
    "summary": "the response in the agency's own words",
}


def add_code_columns(parser: ArgumentParser, others: dict[str, str]) -> None:
    group = parser.add_argument_group("columns", "Each is a header or a letter, and is needed only if it is not found.")
    for name, holds in (_CODE_COLUMNS | others).items():
        group.add_argument(f"--{name}", metavar="COLUMN", help=holds)
    group.add_argument("--sheet", metavar="NAME", help="one sheet of a workbook")


def given_columns(args: Namespace, others: dict[str, str]) -> dict[str, str | None]:
    return {name: getattr(args, name) for name in (*_CODE_COLUMNS, *others, "sheet")}


def configure(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")

    def action(name: str, does: str, output: str = "") -> ArgumentParser:
        own = actions.add_parser(name, help=does, description=does, allow_abbrev=False)
        own.set_defaults(action=_ACTIONS[name])
        if output:
            own.add_argument("--output", "-o", type=Path, metavar="FILE", help=f"by default, {output}")
            own.add_argument("--force", action="store_true", help="replace the file if it exists")
        return own

    options.add_json(action("list", "list the agencies, shipped and your own"))

    new = action("new", "start an agency file that extends another", "ID.yaml among your agencies")
    new.add_argument("id", metavar="ID", help="such as my-county")
    new.add_argument("--name", help="as shown on screens")
    new.add_argument("--extends", metavar="ID", help="the agency to start from")

    read = action("import", "make an agency file from a spreadsheet", "ID.yaml among your agencies")
    read.add_argument("file", type=Path, metavar="FILE", help="CSV, xlsx, xls or ods")
    read.add_argument("--id", help="by default, from the file's name")
    read.add_argument("--name", help="as shown on screens")
    read.add_argument("--policy", metavar="TITLE", help="begins each citation; by default, the file's name")
    read.add_argument("--extends", metavar="ID", help="take this agency's criteria and rules, but none of its rows")
    read.add_argument("--edition", choices=("current", "legacy"), help="the sheet's numbering")
    unit, word = "a unit's column, as in 'ALS ambulance=Medic'", "what a word means, as in 'Code 3=hot'"
    read.add_argument("--unit", action="append", default=[], metavar="UNIT=COLUMN", help=unit)
    read.add_argument("--word", action="append", default=[], metavar="WORD=MEANING", help=word)
    add_code_columns(read, _OTHER_COLUMNS)
    options.add_json(read)

    options.add_agency(action("export", "write an agency's plan as CSV", "standard output"))

    diagram = action("diagram", "write a card as a Mermaid flowchart", "standard output")
    diagram.add_argument("card", type=int, metavar="CARD")
    options.add_agency(diagram)

    cards = action("guide", "write guide cards as printable HTML", "standard output")
    cards.add_argument("cards", nargs="*", type=int, metavar="CARD", help="by default, the whole deck")
    cards.add_argument("--full", action="store_true", help="every condition in full, for a medical director")
    options.add_agency(cards)

    kinds = action("schema", "print a JSON Schema, or write them all to your folder")
    kinds.add_argument("kind", nargs="?", choices=list(schema.MODELS))


def run(args: Namespace) -> int:
    args.action(args)
    return 0


def _list(args: Namespace) -> None:
    deck = default_deck()
    agencies = sorted(all_agencies(deck), key=lambda agency: agency.id)
    width = max(len(agency.id) for agency in agencies)
    for agency in agencies:
        shipped, edition = agency.path.is_relative_to(deck.roots[0]), agency.plan.edition
        if args.json:
            about = {"edition": edition, "extends": agency.file.extends or None, "shipped": shipped}
            options.print_json({"id": agency.id, "name": agency.name, **about, "path": str(agency.path)})
        else:
            print(printable(f"{agency.id:{width}}  {edition:7}  {agency.name}" + f"  ({agency.path})" * (not shipped)))


def _new(args: Namespace) -> None:
    deck = default_deck()
    path = agency_file.destination(deck, args.id, args.output, args.force)
    base = load_agency(args.extends)
    agency_file.not_its_own_base(path, base.paths)
    agency_file.save(deck, path, agency_file.starter(args.id, args.name or args.id, base))
    option = agency_file.as_option(args.id, args.output)
    print(printable(f"Wrote {path}, which extends {base.id}. Edit it, then run: emd check {option}"))


def _import(args: Namespace) -> None:
    named = {name: getattr(args, name) for name in ("id", "name", "policy", "extends", "edition", "output", "force")}
    columns = given_columns(args, _OTHER_COLUMNS)
    done = import_plan(ImportRequest(args.file, columns=columns, units=args.unit, words=args.word, **named))
    if args.json:
        for finding in (*done.findings, report.import_summary(done)):
            options.print_json(finding)
    else:
        print(printable("\n".join(report.import_lines(done))))


def _export(args: Namespace) -> None:
    if args.output and args.output.suffix.lower() in (".xlsx", ".xls"):
        raise EmdError("The export is CSV, which any spreadsheet opens. End its name in .csv.", str(args.output))
    _write(args, as_csv(load_agency(args.agency).plan), "utf-8-sig")  # Excel needs the mark


def _diagram(args: Namespace) -> None:
    _write(args, mermaid(load_agency(args.agency), args.card))


def _guide(args: Namespace) -> None:
    from assistant.plans.printing import guide_cards

    _write(args, printable(guide_cards(load_agency(args.agency), args.cards, args.full)))


def _schema(args: Namespace) -> None:
    if args.kind:
        print(schema.schema_text(args.kind), end="")
    else:
        print(printable("\n".join(map(str, schema.write_schemas().values()))))


def _write(args: Namespace, text: str, encoding: str = "utf-8") -> None:
    if not args.output:
        print(text.replace("\r\n", "\n"), end="")
        return
    try:
        with args.output.open("w" if args.force else "x", encoding=encoding, newline="") as file:
            file.write(text)
    except FileExistsError:
        raise EmdError("This file exists. Give --force to replace it.", str(args.output)) from None
    print(printable(f"Wrote {args.output}."), file=sys.stderr)


_ACTIONS = {
    "list": _list,
    "new": _new,
    "import": _import,
    "export": _export,
    "diagram": _diagram,
    "guide": _guide,
    "schema": _schema,
}
