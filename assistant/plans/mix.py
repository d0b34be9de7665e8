"""A real call mix, from a CAD export or a table of counts, and what each plan would have sent for it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from assistant.agency.plan import Plan
from assistant.agency.response import Response
from assistant.codes import Code
from assistant.errors import EmdError
from assistant.files.grid import Row
from assistant.files.table import Table, error_in, open_table, tidy
from assistant.plans.cells import cell, code_in, echo_behind, is_scientific, narrowed, same, whole_number
from assistant.plans.columns import Columns, find_code, has_codes
from assistant.plans.counting import COUNT_WORDS, count_columns, total_label
from assistant.plans.listing import descriptors
from assistant.protocol.deck import Deck
from assistant.protocol.extra_codes import full_card

MAX_NAMED = 5_000  # different values that are kept by name for each reason; the rest are counted together
REASONS = {
    "not_a_code": "not a medical code",
    "no_card": "on a card that is not in the deck",
    "no_determinant": "a number that its card does not have",
    "mangled": "an Echo that a spreadsheet turned into a number, as 9E1 becomes 90 or 9.00E+01",
    "error": "a spreadsheet's error in place of the code",
    "shared_count": "in one merged count with other codes",
}
MEASURES: dict[str, tuple[tuple[str, str], Callable[[Response], bool]]] = {  # a heading in two lines, and a test
    "lights_and_siren": (("lights", "siren"), lambda sent: any(unit.mode == "hot" for unit in sent.units)),
    "mode_not_given": (("no mode", "given"), lambda sent: {unit.mode for unit in sent.units} == {None}),
    "als": (("", "ALS"), lambda sent: _has(sent, "ambulance", "ALS")),
    "bls": (("", "BLS"), lambda sent: _has(sent, "ambulance", "BLS")),
    "other_ambulance": (("ALS or", "BLS"), lambda sent: _has(sent, "ambulance", "any", None)),
    "first_responder": (("first", "resp."), lambda sent: any(unit.kind == "first_responder" for unit in sent.units)),
    "fire": (("", "fire"), lambda sent: any(unit.kind == "fire" for unit in sent.units)),
    "no_ambulance": (("no", "amb."), lambda sent: not sent.ambulance),
    "assumed": (("", "assumed"), lambda sent: sent.basis == "assumed"),
    "fallback": (("fall-", "back"), lambda sent: sent.basis == "fallback"),
}

_CARD = re.compile(r"(?:(?:card|protocol) )?([0-9]{1,2})(?:[ :-]+[^\W\d]{3}.*)?", re.IGNORECASE)
_BATCH = 50_000
_NO_CALLS = ("-", "–", "—")  # as an accountant's format shows zero


def _has(sent: Response, kind: str, *services: str | None) -> bool:
    return any(unit.kind == kind and unit.service in services for unit in sent.units)


class Total(NamedTuple):
    row: int
    label: str


@dataclass
class Mix:
    columns: dict[str, str]
    hidden: list[str]  # the sheet or the columns that were read though they are hidden
    rows: int = 0
    headings: int = 0  # rows that repeat the header, head a section or give a total
    totals: list[Total] = field(default_factory=list)  # the first MAX_NAMED of those that give a total
    hidden_rows: list[int] = field(default_factory=list)  # these are counted like any other, as are struck rows
    struck_rows: list[int] = field(default_factory=list)
    codes: Counter[Code] = field(default_factory=Counter)
    left_out: dict[str, Counter[str]] = field(default_factory=lambda: {reason: Counter() for reason in REASONS})

    @property
    def calls(self) -> int:
        return self.codes.total() + sum(values.total() for values in self.left_out.values())

    def leave_out(self, reason: str, name: str, calls: int) -> None:
        values = self.left_out[reason]
        values[name if name in values or len(values) < MAX_NAMED else "(others)"] += calls


def read_mix(
    path: Path,
    deck: Deck,
    edition: str = "current",
    given: Mapping[str, str | None] | None = None,
    progress: Callable[[Table, int], None] | None = None,
) -> Mix:
    """`given` has the options that name a column or the sheet. `progress` is told the rows read so far."""
    given = given or {}
    with open_table(path, given.get("sheet"), has_codes) as table:
        columns = Columns(table, [*filter(None, given.values()), *COUNT_WORDS])
        count = given.get("count") or ""
        counts = _claim(columns, _given_counts(columns, count))
        places = [index for index in find_code(columns, given) if index is not None]
        if not count:
            counts = _claim(columns, count_columns(columns, places))
        tally = _Tally(columns, places, counts, deck, edition)
        rows = (row for row in table if row[0] > columns.start)
        while done := tally.add(islice(rows, _BATCH)):
            tally.mix.rows += done
            if progress:
                progress(table, tally.mix.rows)
        mix = tally.finish()
    if not mix.calls:
        raise EmdError("The table has no calls.", str(path))
    return mix


def _given_counts(columns: Columns, option: str) -> list[int]:
    """One column, or several joined by '+'."""
    if option.lower() in ("", "none"):
        return []
    names = [option] if columns.headed([option]) else option.split("+")
    return list(dict.fromkeys(columns.given(name.strip()) for name in names))


def _claim(columns: Columns, counts: list[int]) -> list[int]:
    columns.found |= {"count" + f" {n}" * (n > 1): index for n, index in enumerate(counts, 1)}
    return counts


class _Tally:
    def __init__(self, columns: Columns, places: list[int], counts: list[int], deck: Deck, edition: str) -> None:
        self.mix = Mix(columns.described(), columns.hidden())
        self._table, self._places, self._counts, self._deck = columns.table, places, counts, deck
        self._columns = columns
        self._known = {code for number in deck.numbers for code in descriptors(full_card(deck, number), edition)}
        self._headers = {same(self._code_text(line)) for line in columns.header.lines} - {""}
        self._labels = [index for index in range(columns.width) if index not in (*places, *counts)]
        self._calls: Counter[str] = Counter()  # by the code as it is written, so that each spelling is read once
        self._merged = set(self._table.layout.merged.values())
        self._shared: dict[tuple[int, int], tuple[int, list[str]]] = {}  # by a merged cell, its count and its codes
        self._run: list[int] = [0, 0]  # the rows and the calls since the last total
        self._so_far = 0
        self._card_rows: dict[int, list[tuple[int, str, int]]] = {}  # labeled '10' or 'Card 10': row, label and calls
        self._by_card: Counter[int] = Counter()

    def _code_text(self, cells: list[str]) -> str:
        return narrowed(" ".join(cell(cells, index) for index in self._places))

    def add(self, rows: Iterator[Row]) -> int:
        """Returns how many rows there were."""
        done = 0
        if self._counts:
            for number, cells in rows:
                done += 1
                self._add_count(number, cells)
        else:
            done = self._add_calls(rows)
        for text, calls in self._calls.items():
            self._sort(text, calls)
        self._calls.clear()
        return done

    def _add_calls(self, rows: Iterator[Row]) -> int:
        pick, width, done = itemgetter(*self._places, self._places[0]), max(self._places) + 1, 0
        times: dict[tuple[str, ...], int] = {}
        for number, cells in rows:
            done += 1
            found = pick(cells if len(cells) >= width else cells + [""] * width)
            if found in times:
                times[found] += 1
                continue
            text = self._code_text(cells)
            if self._is_heading(number, text, [] if text else cells):
                continue
            if text:
                times[found] = 1
            else:  # the next row with no code may be a total
                self._calls[""] += 1
        for found, calls in times.items():
            self._calls[narrowed(" ".join(map(tidy, found[:-1])))] += calls
        return done

    def _add_count(self, number: int, cells: list[str]) -> None:
        text, table = self._code_text(cells), self._table
        if self._is_heading(number, text, cells):
            return
        written = {index: narrowed(cell(cells, index)) for index in self._counts}
        across = [table.merged_from(number, index) for index in written]
        if not code_in(text) and all(not value or value == text for value in written.values()):
            self.mix.headings += 1  # a section's name, or a footnote
            return
        amounts = {index: self._amount(number, index, value) for index, value in written.items()}
        calls = sum(amounts.values())
        if not text and not any(across) and self._run[0] != 1 and calls in (self._run[1], self._so_far) and calls:
            self._note_total(number, f"{calls:,}, the sum of the rows above")
            return
        if not any(across) and (card := _CARD.fullmatch(text)) and not code_in(text):
            self._card_rows.setdefault(int(card[1]), []).append((number, text, calls))
            return
        for (index, amount), first in zip(amounts.items(), across, strict=True):
            place = first or (number, table.column(index))
            if place in self._merged:
                self._shared.setdefault(place, (amount, []))[1].append(text)
            else:
                self._calls[text] += amount
            if not first:
                self._run[1] += amount
                self._so_far += amount
        self._run[0] += 1

    def _amount(self, number: int, index: int, text: str) -> int:
        if text in _NO_CALLS or (not text and len(self._counts) > 1):
            return 0
        if (amount := whole_number(text)) is not None:
            return amount
        name, where = self._table.cell_name(number, index), self._table.where(number)
        if error := error_in(text):
            raise EmdError(f"Cell {name} holds {error}, in place of a count.", where)
        raise EmdError(
            f"The count {text[:40]!r} in cell {name} should be a whole number of calls, such as 1200.", where
        )

    def _is_heading(self, number: int, text: str, cells: list[str]) -> bool:
        if label := total_label(text, [cell(cells, index) for index in self._labels]):
            self._note_total(number, label)
            return True
        repeats = same(text) in self._headers or (not text and bool(cells) and self._columns.is_header(cells))
        filled = set(map(tidy, cells)) - {""}
        remark = not text and self._columns.width > 2 and len(filled) == 1 and not filled.pop()[0].isdecimal()
        self.mix.headings += repeats or remark
        return repeats or remark

    def _note_total(self, number: int, label: str) -> None:
        self.mix.headings += 1
        self._run = [0, 0]
        if len(self.mix.totals) < MAX_NAMED:
            self.mix.totals.append(Total(number, label[:40]))

    def _sort(self, text: str, calls: int) -> None:
        found, deck = code_in(text), self._deck
        if found:
            code = found[0]._replace(suffix=found[0].suffix.upper())
            self._by_card[code.card] += calls
            if code.bare in self._known or (not code.number and code.card in deck.numbers):
                self.mix.codes[code] += calls
            else:
                self.mix.leave_out("no_determinant" if code.card in deck.numbers else "no_card", str(code.bare), calls)
            return
        mangled = is_scientific(text) or echo_behind(text, deck)
        reason = "mangled" if mangled else "error" if error_in(text) else "not_a_code"
        self.mix.leave_out(reason, text[:40].upper() or "(blank)", calls)

    def finish(self) -> Mix:
        for calls, texts in self._shared.values():
            if len(names := dict.fromkeys(texts)) == 1:
                self._sort(texts[0], calls)
            else:
                self.mix.leave_out("shared_count", " + ".join(names)[:80], calls)
        for card, rows in self._card_rows.items():  # a pivot table gives each card's subtotal no word to mark it
            is_subtotal = sum(calls for _, _, calls in rows) == self._by_card[card]
            for number, text, calls in rows:
                if is_subtotal:
                    self._note_total(number, text)
                else:
                    self._sort(text, calls)
        self.mix.totals.sort()
        layout, start = self._table.layout, self._columns.start
        read = {self._table.column(index) for index in (*self._places, *self._counts)}
        self.mix.hidden_rows = sorted(row for row in layout.hidden_rows if row > start)
        self.mix.struck_rows = sorted({row for row, column in layout.struck if row > start and column in read})
        return self.mix


def measured(mix: Mix, plan: Plan, edition: str) -> dict[str, int]:
    """How many of the calls that have a response meet each measure."""
    sent: Counter[Response] = Counter()
    for code, calls in mix.codes.items():
        sent[plan.lookup(str(code), edition).response] += calls
    return {name: sum(n for response, n in sent.items() if test(response)) for name, (_, test) in MEASURES.items()}
