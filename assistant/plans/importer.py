"""`emd plan import` as one function: from a spreadsheet to an agency's file, with what there is to check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.agency.models import AgencyFile
from assistant.agency.plan import Plan
from assistant.agency.response import Response
from assistant.codes import Code
from assistant.errors import EmdError
from assistant.files.model import validate
from assistant.files.yaml import parse_yaml
from assistant.plans import agency_file
from assistant.plans.importing import Import, best_import
from assistant.plans.sheet import EVERY_CARD, WHOLE_LEVEL, Entry, Sheet, label, read_sheet
from assistant.plans.units import Words, written
from assistant.protocol.deck import Deck, default_deck

Finding = dict[str, Any]


@dataclass(frozen=True)
class ImportRequest:
    """The fields are the command's options."""

    file: Path
    id: str | None = None
    name: str | None = None
    policy: str | None = None
    extends: str | None = None
    edition: str | None = None
    output: Path | None = None
    force: bool = False
    columns: Mapping[str, str | None] = field(default_factory=dict)  # such as {"code": "B", "sheet": "2026"}
    units: Sequence[str] = ()  # each UNIT=COLUMN
    words: Sequence[str] = ()  # each WORD=MEANING


class Imported(NamedTuple):
    request: ImportRequest
    sheet: Sheet
    result: Import
    agency: Agency
    path: Path
    findings: list[Finding]


def import_plan(request: ImportRequest) -> Imported:
    deck = default_deck()
    id = request.id or _id_from_file(request.output or request.file, deck)
    path = agency_file.destination(deck, id, request.output, request.force)
    base = load_agency(request.extends) if request.extends else None
    agency_file.not_its_own_base(path, base.paths if base else [])
    sheet = read_sheet(request.file, deck, request.columns, request.units, Words(request.words))
    result = best_import(sheet, deck, request.edition or sheet.edition)
    if not any(entry.response.ambulance for entry in result.rows.values()):
        first = [f" Row {item.row} ({item.text}) {item.reason}." for item in result.unused[:3]]
        first += [f" Row {doubt.entry.row} is {doubt.kind}." for doubt in sheet.doubts[:3] if doubt.kind != "blank"]
        raise EmdError(f"No usable row sends an ambulance, so nothing was written.{''.join(first)}", str(request.file))
    policy = " ".join((request.policy or "").split()) or sheet.policy or request.file.name
    fields = {"id": id, "name": request.name or id, "policy": policy, "edition": result.edition}
    if fuller := _doubted_but_fuller(sheet, result, fields, deck):
        result = best_import(replace(sheet, entries=[*sheet.entries, *fuller]), deck, result.edition)
    agency = agency_file.save(deck, path, agency_file.imported(fields, result, base))
    return Imported(request, sheet, result, agency, path, list(_findings(sheet, result, agency.plan)))


def _id_from_file(path: Path, deck: Deck) -> str:
    id = agency_file.as_id(path.stem) or "imported"
    taken = agency_files(deck).get(id)
    return f"{id}-imported" if taken and taken.is_relative_to(deck.roots[0]) else id


def _doubted_but_fuller(sheet: Sheet, result: Import, fields: Mapping[str, str], deck: Deck) -> list[Entry]:
    """The hidden and struck rows that send more than their codes would get without them.

    Such a row may be void or may be in force. One whose code has a plain row too has been replaced.
    """
    plain = {entry.code for entry in sheet.entries}
    doubts = [doubt for doubt in sheet.doubts if doubt.kind != "blank" and doubt.entry.code not in plain]
    if not doubts:
        return []
    text = agency_file.imported(fields, result, None)
    without = Plan(deck, [validate(AgencyFile, parse_yaml(text, fields["id"]), fields["id"])])
    fuller = []
    for entry, kind, _ in doubts:
        cards = deck.numbers if entry.code.card == EVERY_CARD else [entry.code.card]
        codes = (entry.code._replace(card=card, number=max(entry.code.number, 0)) for card in cards)
        if any((gets := _response(without, code)) and entry.response.fullness > gets.fullness for code in codes):
            note = f"Row {entry.row} of the sheet is {kind}, and applies because it sends more help."
            fuller.append(entry._replace(response=entry.response.resting_on("assumed", note)))
    return fuller


def _response(plan: Plan, code: Code) -> Response | None:
    try:
        return plan.lookup(str(code), plan.edition).response if code.number != WHOLE_LEVEL else None
    except EmdError:  # the deck has no such code
        return None


def _findings(sheet: Sheet, result: Import, plan: Plan) -> Iterator[Finding]:
    """`plan` is the one that was written, so each response here is what a look-up will give."""

    def sends(code: Code) -> Finding:
        return {"code": str(code), "response": plan.lookup(str(code), result.edition).response.as_json()}

    used = {entry.row for entry in result.rows.values()}
    for entry, kind, cells in sorted(sheet.doubts, key=lambda doubt: doubt.entry.row):
        gets = sends(entry.code) if _response(plan, entry.code) else {"code": label(entry.code)}
        yield {"type": kind, "row": entry.row, "cells": cells, "used": entry.row in used, **gets}
    for item in result.disagreements:
        words = {"theirs": item.theirs, "ours": item.ours, "matches": item.means and str(item.means)}
        yield {"type": "disagrees", "row": item.row, **words, **sends(item.code)}
    for conflict in result.conflicts:
        yield {"type": "conflict", **conflict._asdict()}
    for code in result.missing:
        yield {"type": "no_row", "descriptor": plan.lookup(str(code), result.edition).descriptor, **sends(code)}
    meanings: dict[str, dict[str, int]] = {}
    for code, entry in result.rows.items():
        meanings.setdefault(entry.response.summary, {}).setdefault(written(entry.response.units), entry.row)
        if not entry.response.ambulance:
            yield {"type": "no_ambulance", "row": entry.row, "code": label(code)}
    for summary, rows in meanings.items():
        if len(rows) > 1:
            yield {"type": "two_meanings", "summary": summary, "rows": list(rows.values())}
    for unused in result.unused:
        yield {"type": "unused", **unused._asdict()}
