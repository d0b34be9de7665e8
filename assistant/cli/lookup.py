"""`emd lookup`."""

from argparse import ArgumentParser, Namespace

from assistant.agency.load import load_agency
from assistant.agency.response import in_plain_words
from assistant.cli import options
from assistant.errors import EmdError
from assistant.files.text import printable


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("codes", nargs="+", metavar="CODE", help="such as 10-D-2, 17A03G or '17 Alpha 3'")
    options.add_agency(parser)
    parser.add_argument("--edition", choices=("current", "legacy"), default="current", help="the codes' numbering")
    options.add_json(parser)


def run(args: Namespace) -> int:
    plan = load_agency(args.agency).plan
    status = 0
    for text in args.codes:
        try:
            found = plan.lookup(text, args.edition)
        except EmdError as error:
            status = 1
            options.refuse_code(text, error, args.json)
            continue
        fields = plan.as_json(found)
        if args.json:
            options.print_json(fields)
            continue
        response = found.response
        lines = [
            f"{found.code}  {found.code.level.word}: {found.descriptor}"
            + (f" ({found.suffix})" if found.suffix else ""),
            f"  Send    {response.summary}",
            f"  Units   {in_plain_words(response.units)}",
            f"  Basis   {response.basis}: {response.citation}",
            *(f"  Note    {fields[name]}" for name in ("note", "warning", "remark") if name in fields),
        ]
        print(printable("\n".join(lines)))
    return status
