"""Reads an agency's spreadsheet into entries: a code, the units that go, and what the row says of itself."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from assistant.agency.response import Response, Unit, in_plain_words
from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError, not_known
from assistant.files.table import error_in, open_table
from assistant.plans.cells import cell, code_in, echo_behind, is_level, is_scientific, narrowed, same
from assistant.plans.columns import CodeColumns, Columns, find_code, has_codes
from assistant.plans.units import KINDS, MEANINGS, UnknownWord, Words, read_part, unit_named
from assistant.protocol.deck import Deck

MAX_ROWS = 50_000
EVERY_CARD, WHOLE_LEVEL = 0, -1  # in an entry's code

_NAMES = {
    "description": ("description", "descriptor", "determinant description", "determinant descriptor"),
    "units": ("units",),
    "summary": ("response", "summary"),
    "basis": ("basis",),
    "citation": ("citation",),
    "note": ("note",),
    "edition": ("edition",),
    "policy": ("policy",),
}
_SHOWN = 12  # cells or words that one message names
_ALL = ("", "all", "any", "*")


class Entry(NamedTuple):
    row: int
    code: Code
    description: str
    response: Response  # its citation is empty unless the sheet has one


class Unused(NamedTuple):
    row: int
    text: str
    reason: str


class Doubt(NamedTuple):
    """A row that may not be in force, or may have lost a unit."""

    entry: Entry
    kind: Literal["hidden", "struck", "blank"]
    cells: list[str]


@dataclass
class Sheet:
    columns: dict[str, str]
    ignored: list[str]  # the other columns
    hidden: list[str]  # the sheet or the columns that were read though they are hidden
    rows: int = 0
    entries: list[Entry] = field(default_factory=list)
    unused: list[Unused] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)  # a hidden or struck row is here and not in `entries`
    edition: str = ""
    policy: str = ""


def label(code: Code) -> str:
    if code.number != WHOLE_LEVEL:
        return str(code)
    return f"{code.card}-{code.level.letter}" if code.card != EVERY_CARD else code.level.word


def ranges(numbers: Iterable[int]) -> str:
    """Row numbers, such as 3, 7-9."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(f"{first}-{last}" if last > first else str(first) for first, last in runs)


def read_sheet(path: Path, deck: Deck, given: Mapping[str, str | None], units: Sequence[str], words: Words) -> Sheet:
    """`given` has the options that name a column or the sheet, and `units` each `UNIT=COLUMN`."""
    pairs = [_unit(pair) for pair in units]
    with open_table(path, given.get("sheet"), has_codes) as table:
        named = [name for name in (*given.values(), *(column for _, column in pairs)) if name]
        columns = Columns(table, [*named, *sum(_NAMES.values(), ()), *sum(KINDS.values(), ())])
        code = find_code(columns, given)
        senders = {columns.given(column): unit for unit, column in pairs}
        reader = _Reader(columns, code, senders, words, given, deck)
        ignored = [columns.name(index) for index in columns.free() if columns.values(index)]
        sheet = Sheet(columns.described(), ignored, columns.hidden())
        for number, cells in table:
            if number > columns.start:
                sheet.rows += 1
                if sheet.rows > MAX_ROWS:
                    raise EmdError(f"The sheet is over the limit of {MAX_ROWS:,} rows.", table.name)
                reader.read(sheet, number, cells)
    for faults, advice in (
        (reader.errors, "Mend each in the spreadsheet, save it, and import again."),
        (reader.numbers, "A spreadsheet takes 9E1 for the number 90. Type each code again with hyphens: 9-E-1."),
    ):
        if faults:
            more = f"; and {len(faults) - _SHOWN:,} more" * (len(faults) > _SHOWN)
            raise EmdError(f"Nothing was written. Cell {'; '.join(faults[:_SHOWN])}{more}. {advice}", table.name)
    _doubt_blanks(sheet, reader)
    if reader.unknown:
        listed = ", ".join(f"{text!r} (row {row})" for text, row in list(reader.unknown.values())[:_SHOWN])
        first = next(iter(reader.unknown.values()))[0]
        raise EmdError(
            f'Say what these words mean: {listed}. Give each as --word "{first}=MEANING", where the meaning is '
            f"{MEANINGS}. Hot is with lights and siren.",
            table.name,
        )
    return sheet


def _doubt_blanks(sheet: Sheet, reader: "_Reader") -> None:
    """In a column that writes 'no' when its unit stays, an empty cell may be an oversight, or was once merged."""
    for place, entry in enumerate(sheet.entries):
        going = {unit.kind for unit in entry.response.units}
        blank = [
            i for i in reader.blank.get(entry.row, ()) if i in reader.says_no and reader.senders[i].kind not in going
        ]
        if blank:
            cells = [reader.columns.table.cell_name(entry.row, index) for index in blank]
            note = f"Cell {', '.join(cells)} of the sheet is empty, which is read as no such unit."
            sheet.entries[place] = entry._replace(response=entry.response.resting_on("assumed", note))
            sheet.doubts.append(Doubt(entry, "blank", cells))


def _unit(pair: str) -> tuple[Unit, str]:
    text, _, column = pair.partition("=")
    try:
        part = read_part(text)
    except UnknownWord:
        part = None
    if not (part and part.kind and column):
        kinds = ", ".join(kind.replace("_", " ") for kind in KINDS)
        raise EmdError(f"--unit {pair!r} should be UNIT=COLUMN, such as 'ALS ambulance=Medic'. The units: {kinds}.")
    return Unit(part.kind, part.service, part.mode), column


class _Reader:
    def __init__(
        self,
        columns: Columns,
        code: CodeColumns,
        senders: dict[int, Unit],
        words: Words,
        given: Mapping[str, str | None],
        deck: Deck,
    ) -> None:
        self.columns, self.code, self.senders, self.words, self.deck = columns, code, senders, words, deck
        self.unknown: dict[str, tuple[str, int]] = {}
        self.errors: list[str] = []  # cells that hold a spreadsheet's error
        self.numbers: list[str] = []  # cells where a code became a number
        self.blank: dict[int, list[int]] = {}  # by row, the units' columns that are empty
        self.says_no: set[int] = set()  # the units' columns that somewhere say in words that the unit stays
        self._spellings: dict[str, str] = {}  # 'Code1' is shown as the 'Code 1' above it
        self._claim()
        for role, names in _NAMES.items():
            for_a_unit = not given.get(role) and any(unit_named(columns.name(i)) for i in columns.headed(names))
            if not for_a_unit and (role != "units" or given.get(role) or not senders):
                columns.take(role, given.get(role), names)
        for number, line in zip(columns.header.rows, columns.header.lines, strict=True):
            self._note_errors(number, line, range(len(line)))
        if "units" not in columns.found and not self.errors:
            self._detect()
        self._deciding = sorted({*self.senders, *(i for i in (*code, columns.found.get("units")) if i is not None)})

    def _note_errors(self, number: int, cells: list[str], indexes: Iterable[int]) -> bool:
        table = self.columns.table
        found = [f"{table.cell_name(number, i)} holds {error}" for i in indexes if (error := error_in(cell(cells, i)))]
        self.errors += found
        return bool(found)

    def _claim(self) -> None:
        for index, unit in self.senders.items():
            role = unit.name
            while self.columns.found.setdefault(role, index) != index:
                role += ", also"

    def _detect(self) -> None:
        """Units by their headers. With no --unit, a like column that is left over stops the import."""
        columns, named = self.columns, {unit.kind for unit in self.senders.values()}
        found = {index: next(filter(None, map(unit_named, columns.all_names(index))), None) for index in columns.free()}
        for kind in (kind for kind in KINDS if kind not in named):
            self.senders |= {index: unit for index, unit in found.items() if unit and unit.kind == kind}
        self._claim()
        if named:
            return
        if not self.senders and "summary" in columns.found:
            columns.found["units"] = columns.found["summary"]
        elif not self.senders:
            raise columns.error(
                'No column says who goes. Give --unit "ambulance=COLUMN" for each unit that has a column, or --units '
                "COLUMN for one that names the whole response."
            )
        used = {same(text) for index in self.senders for text in columns.values(index)}
        used -= {"yes", "no", "y", "n", "na", "none"}
        for index in columns.free():
            values = columns.values(index)
            if sum(same(text) in used or self.words.knows(text) for text in values) * 2 > len(values):
                raise columns.error(
                    f"The column {columns.name(index)!r} seems to say how a unit goes, but not which. Name each unit's "
                    f'column, as in --unit "ambulance={columns.name(index)}".'
                )

    def read(self, sheet: Sheet, number: int, cells: list[str]) -> None:
        parts = [narrowed(cell(cells, index)) for index in self.code]
        said = {role: " ".join(cell(cells, self.columns.found.get(role)).split()) for role in _NAMES}
        code = _code(parts, has_card=self.code.card is not None)
        if code is None and (found := code_in(parts[0])) and not parts[4]:
            code, said["description"] = (
                found[0]._replace(suffix=found[0].suffix.upper()),
                said["description"] or found[1],
            )
        table = self.columns.table
        code_columns = [index for index in self.code if index is not None]
        if self._note_errors(number, cells, sorted(set(self.columns.found.values())) if code else code_columns):
            return
        heading = {table.column(index) for index in code_columns}  # a code that is merged across the table is no unit
        speaks = [
            index
            for index in self._deciding
            if index not in code_columns
            and cell(cells, index)
            and (table.merged_from(number, index) or (0, 0))[1] not in heading
        ]
        if code is None:
            if speaks and ((echo := echo_behind(parts[0], self.deck)) or is_scientific(parts[0])):
                was = f", which was probably {echo}" if echo else ""
                self.numbers.append(f"{table.cell_name(number, code_columns[0])} holds the number {parts[0]}{was}")
            reason = "repeats the header" if self.columns.is_header(cells) else "has no code"
            shown = " ".join(dict.fromkeys(filter(None, parts))) or next((text for text in cells if text.strip()), "")
            sheet.unused.append(Unused(number, " ".join(shown.split())[:60], reason))
            return
        units = self._units(number, cells, said["units"]) if speaks else None
        if units is None:
            sheet.unused.append(Unused(number, label(code), "does not say who goes"))
            return
        where, basis = self.columns.table.where(number), said["basis"].lower() or "policy"
        if basis not in ("policy", "assumed", "fallback"):
            raise not_known("basis", basis, ("policy", "assumed", "fallback"), where)
        if edition := said["edition"].lower():
            if edition not in ("current", "legacy"):
                raise not_known("edition", edition, ("current", "legacy"), where)
            if sheet.edition not in ("", edition):
                raise EmdError(f"The rows above are in the {sheet.edition} edition, so this must be too.", where)
            sheet.edition = edition
        sheet.policy = sheet.policy or said["policy"]
        summary = said["summary"] or self._summary(cells, units)
        response = Response(units, summary, basis, said["citation"], said["note"])
        entry = Entry(number, code, said["description"], response)
        if struck := [table.cell_name(number, index) for index in self._deciding if table.is_struck(number, index)]:
            sheet.doubts.append(Doubt(entry, "struck", struck))
        elif number in table.layout.hidden_rows:
            sheet.doubts.append(Doubt(entry, "hidden", [table.cell_name(number, code_columns[0])]))
        else:
            sheet.entries.append(entry)

    def _units(self, number: int, cells: list[str], whole: str) -> tuple[Unit, ...]:
        """Two columns for one unit give its service and its mode."""
        table = self.columns.table
        texts = {index: text for index in self.senders if (text := cell(cells, index))}
        self.blank[number] = [index for index in self.senders if index not in texts]
        origins = {index: (table.merged_from(number, index) or (0, table.column(index)))[1] for index in texts}
        found: list[Unit] = []
        text = whole
        try:
            found += self.words.units(whole) if whole else ()
        except UnknownWord:
            self.unknown.setdefault(same(text), (text[:60], number))
        for index, text in texts.items():
            try:
                unit = self.words.unit(self.senders[index], text, list(origins.values()).count(origins[index]) > 1)
            except UnknownWord:
                self.unknown.setdefault(same(text), (text[:60], number))
                continue
            repeated = any(origins[i] == origins[index] and i < index for i in texts) and unit in found
            if unit and not repeated:
                _merge(found, unit)
            elif not unit:
                self.says_no.add(index)
        return tuple(found)

    def _summary(self, cells: list[str], units: tuple[Unit, ...]) -> str:
        """The agency's own words, where each unit has one column."""
        kinds = Counter(unit.kind for unit in self.senders.values())
        if not units or "units" in self.columns.found or max(kinds.values()) > 1:
            return in_plain_words(units)
        going = {unit.kind: unit for unit in units}
        parts = []
        for index, column in self.senders.items():
            if column.kind in going:
                says_more = going[column.kind] != column
                word = self._spellings.setdefault(same(cell(cells, index)), cell(cells, index))
                name = next(filter(unit_named, self.columns.all_names(index)), self.columns.name(index))
                parts.append(f"{name} {word if says_more else ''}".strip())
        return " ".join(", ".join(parts).split())


def _merge(units: list[Unit], new: Unit) -> None:
    """Columns that cannot be about the same unit are about two."""
    for index, old in enumerate(units):
        clash = (old.mode and new.mode) or (old.service and new.service and old.service != new.service)
        if old.kind == new.kind and not clash:
            units[index] = Unit(old.kind, old.service or new.service, old.mode or new.mode)
            return
    units.append(new)


def _code(parts: list[str], has_card: bool) -> Code | None:
    """A code, a card's whole level (17-A), or a level on every card (Alpha)."""
    whole, card, level, number, suffix = parts
    if is_level(whole):
        return Code(EVERY_CARD, Level.read(whole), WHOLE_LEVEL)
    if not whole and is_level(level) and card.lower() in _ALL and (card or not has_card) and number.lower() in _ALL:
        return Code(EVERY_CARD, Level.read(level), WHOLE_LEVEL)
    card, number = (re.sub(r"[.,]0+$", "", text) for text in (card, number))
    text = whole or f"{card}-{level}-{'' if number.lower() in _ALL else number}"
    for attempt in (f"{text}{suffix}", f"{text}-999") if not suffix else (f"{text}{suffix}",):
        try:
            code = read_code(attempt)
        except EmdError:
            continue
        number_given = WHOLE_LEVEL if attempt.endswith("-999") else code.number
        return code._replace(number=number_given, suffix=code.suffix.upper()) if code.card else None
    return None
