"""What an import did, as findings for a program and as text for a person."""

import shutil
import textwrap
from collections.abc import Iterable, Iterator

from assistant.plans.agency_file import as_option
from assistant.plans.importer import Finding, Imported
from assistant.plans.sheet import ranges
from assistant.plans.units import written

_DOUBTS = {
    "hidden": "Hidden rows, used only where they send more help. Unhide or delete them",
    "struck": "Struck-through rows, used only where they send more help. Clear the marks or delete them",
    "blank": "Empty cells in a column that elsewhere says 'no', read as no such unit. Fill them in",
}


def import_summary(done: Imported) -> Finding:
    sheet, result = done.sheet, done.result
    counts = {"rows": sheet.rows, "unused": len(result.unused), "columns": sheet.columns, "ignored": sheet.ignored}
    about = {"id": done.agency.id, "path": str(done.path), "edition": result.edition}
    return {"type": "imported", **about, **counts, "hidden": sheet.hidden, "extra_codes": result.extra_codes}


def column_lines(columns: dict[str, str], hidden: list[str]) -> Iterator[str]:
    yield from filled("Columns: " + "; ".join(f"{role} = {name!r}" for role, name in columns.items()) + ".")
    if hidden:
        yield from filled(f"Read, though hidden in the spreadsheet: {'; '.join(hidden)}.")


def import_lines(done: Imported) -> Iterator[str]:
    sheet, result = done.sheet, done.result
    yield from column_lines(sheet.columns, sheet.hidden)
    if sheet.ignored:
        yield from filled(f"Not read: {'; '.join(sheet.ignored)}.")
    stated = done.request.edition or sheet.edition
    yield f"Numbering: {result.edition}" + ("." if stated else ", as far as the sheet shows; --edition sets it.")
    if not any(entry.description for entry in sheet.entries):
        yield "No descriptions were compared with ours; --description names their column."
    if cards := ", ".join(map(str, result.extra_codes)):
        yield from filled(f"The sheet has codes that only some agencies use, so calls will reach them. Cards: {cards}.")
    yield "Responses:"
    for units, summary in dict.fromkeys(entry.response[:2] for entry in result.rows.values()):
        yield f"  {summary}  =  {written(units)}"
    yield from _finding_lines(done.findings)
    option = as_option(done.agency.id, done.request.output)
    yield from ("", f"Read {sheet.rows:,} rows and wrote {done.path}. Use it with {option}")


def _finding_lines(found: Iterable[Finding]) -> Iterator[str]:
    of: dict[str, list[Finding]] = {}
    for item in found:
        of.setdefault(f"{item['type']} {item.get('reason', '')}".strip(), []).append(item)
    for kind, items in of.items():
        yield ""
        if kind in _DOUBTS:
            yield from filled(f"{_DOUBTS[kind]} ({len(items)}):")
            for item in items:
                used = "used" if item["used"] else "not used"
                cells = ", ".join(item["cells"])
                yield f"  {item['code']:8} row {item['row']} ({cells}): {used}" + (
                    f"; gets {_gets(item)}" if "response" in item else ""
                )
        elif kind == "disagrees":
            yield f"Described otherwise than ours, so not taken as policy ({len(items)}):"
            for item in items:
                matches = f" (our {item['matches']})" if item["matches"] else ""
                yield f"  {item['code']:8} row {item['row']}: {item['theirs']}{matches}"
                yield f"{'':11}ours: {item['ours']}"
                yield from filled(f"gets: {_gets(item)}. {item['response'].get('note', '')}", 11)
        elif kind == "conflict":
            yield f"Rows that conflict; the fuller applies, as assumed ({len(items)}):"
            yield from (f"  {i['code']:8} rows {i['rows'][0]} and {i['rows'][1]}; kept row {i['kept']}" for i in items)
        elif kind == "no_row":
            yield f"Determinants with no row of their own ({len(items)}):"
            for gets in dict.fromkeys(map(_gets, items)):
                yield f"  {gets}"
                yield from filled(", ".join(item["code"] for item in items if _gets(item) == gets), 4)
        elif kind == "no_ambulance":
            yield f"No ambulance goes to these, so check them ({len(items)}):"
            yield from filled(", ".join(item["code"] for item in items), 2)
        elif kind == "two_meanings":
            yield "The same words stand for different units, so check that they are still true:"
            yield from (f"  {item['summary']}: rows {ranges(item['rows'])}" for item in items)
        else:
            yield f"Not used, since the row {items[0]['reason']} ({len(items)}):"
            yield from filled(f"rows {ranges(item['row'] for item in items)}", 2)
            texts = [item["text"] for item in items]
            yield from filled("; ".join(texts[:6]) + "; ..." * (len(texts) > 6), 2)


def _gets(item: Finding) -> str:
    return f"{item['response']['summary']} ({item['response']['basis']})"


def filled(text: str, indent: int = 0) -> list[str]:
    """Lines that fit the terminal."""
    width, margin = min(max(shutil.get_terminal_size((100, 24)).columns - 1, 40), 120), " " * indent
    return textwrap.wrap(text, width, initial_indent=margin, subsequent_indent=margin, break_on_hyphens=False)
