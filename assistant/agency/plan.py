"""From a code to a response: an agency's rows, applied by meaning across the two numberings."""

from typing import Any, NamedTuple

from assistant.agency.models import AgencyFile, Borrowing
from assistant.agency.response import Response, Unit
from assistant.codes import Code, Level, read_code
from assistant.errors import EmdError, not_known
from assistant.protocol.deck import Deck
from assistant.protocol.extra_codes import ExtraSuffix, full_card
from assistant.protocol.models import Card, Determinant
from assistant.protocol.rows import Help, Scale

Key = tuple[int | None, str]  # a card, or None for every card, and 'D', 'D-2' or 'A-2G'
EDITIONS = ("current", "legacy")
ELSEWHERE = "from "  # begins a row's `cite` that names its own document, in place of the file's policy


class Lookup(NamedTuple):
    code: Code
    descriptor: str
    suffix: str | None  # its meaning; None when the card does not know the letter
    response: Response


class Plan:
    def __init__(self, deck: Deck, chain: list[AgencyFile]) -> None:
        """`chain` runs from the first ancestor whose rows are inherited to the agency's own file."""
        self.deck, self.agency = deck, chain[-1]
        self.edition = next((file.edition for file in chain if file.edition), "current")
        self.named: dict[str, Response] = {}
        self.rows: dict[Key, Response] = {}
        self.borrowed: dict[int, Borrowing] = {}
        self._sends: dict[Key, str] = {}
        self._responses: dict[Code, Response] = {}
        self._help: dict[Code, Help] = {}
        for file in chain:
            self._add(file)
        self._with_suffix_rows = {card for card, row in self.rows if len(row) > 1 and row[-1].isalpha()}
        chosen = next((file for file in reversed(chain) if file.fullest), None)
        if not self.named:
            raise EmdError("The agency has no 'responses', and extends no agency that has.", self.agency.where)
        fullest = max(self.named.values(), key=_fullness)
        self.fullest = self.response_named(chosen.fullest, chosen.where) if chosen else fullest
        if not self.fullest.ambulance:
            raise EmdError("The fullest response must send an ambulance.", self.agency.where)
        self.named.setdefault("fullest", self.fullest)

    def response_named(self, name: str, where: str) -> Response:
        if name not in self.named:
            raise not_known("response", name, self.named, where)
        return self.named[name]

    def _add(self, file: AgencyFile) -> None:
        if file.edition not in (None, self.edition):
            raise EmdError(f"The inherited rows are in the {self.edition} edition, so these must be too.", file.where)
        for name, spec in file.responses.items():
            units = tuple(Unit(unit.kind, unit.service, unit.mode) for unit in spec.units)
            self.named[name] = Response(units, spec.summary, "fallback", file.policy)
        # An inherited row with a reworded response is no longer its policy.
        for key, name in self._sends.items():
            if name in file.responses:
                changed = self.rows[key]._replace(units=self.named[name].units, summary=self.named[name].summary)
                self.rows[key] = changed.resting_on("assumed", file.inherit_note or f"As {file.name} words it.")
        own: dict[Key, str] = {}
        for row in file.rows:
            if row.card is not None:
                self.deck.require(row.card, row.where)
            basis, citation = file.citation(row)
            if row.cite.startswith(ELSEWHERE):
                citation = row.cite.removeprefix(ELSEWHERE)
            response = self.response_named(row.send, row.where)._replace(basis=basis, citation=citation, note=row.note)
            for code in row.codes:
                key = (row.card, code)
                if key in own:
                    raise EmdError(f"{code} already has a row, at {own[key]}.", row.where)
                if row.card is None and len(code) > 1:
                    raise EmdError(f"{code} needs a 'card'; only a whole level can apply to every card.", row.where)
                if file.extends:
                    for hidden in [old for old in self.rows if old not in own and _covers(key, old)]:
                        del self.rows[hidden], self._sends[hidden]
                own[key], self.rows[key], self._sends[key] = row.where, response, row.send
        self.borrowed |= {item.card: item for item in file.borrow}

    def respond(self, code: Code) -> Response:
        """The response to a current code."""
        if code not in self._responses:
            twin = code.number or None
            if twin and self.edition == "legacy":
                legacy = self._determinant(code).legacy
                twin = None if legacy == "none" else int(legacy[2:])
            self._responses[code] = self._resolve(code, twin, needs_ambulance=bool(code.number) and not twin)
        return self._responses[code]

    @property
    def scale(self) -> Scale:
        responses = (*self.named.values(), *self.rows.values())
        return Scale(self._help_for, max(response.fullness for response in responses))

    def _help_for(self, code: Code) -> Help:
        """A fallback is our guess, so a dispatch waits for one only where it could add an ambulance."""
        if code not in self._help:
            response = self.respond(code if code.card in self._with_suffix_rows else code.bare)
            fullness = response.fullness
            self._help[code] = Help(fullness, fullness[:1] if response.basis == "fallback" else fullness)
        return self._help[code]

    def lookup(self, text: str, edition: str = "current") -> Lookup:
        code = read_code(text)
        card = self._card(code, edition)
        suffix = next((item for item in card.suffixes if item.letter.lower() == code.suffix.lower()), None)
        code = code._replace(suffix=suffix.letter if suffix else code.suffix.upper())
        meaning = suffix.meaning if suffix else None if code.suffix else ""
        if not code.number:
            return Lookup(code, f"Override to {code.level.word}", meaning, self.respond(code))
        if edition == "current":
            return Lookup(code, self._determinant(code).descriptor, meaning, self.respond(code))
        local = f"{code.level.letter}-{code.number}"
        if local not in card.legacy:
            raise EmdError(f"Card {code.card} has no {local} in the legacy edition.")
        if self.edition == "legacy":
            response = self._resolve(code, code.number, needs_ambulance=False)
        elif twins := [item for item in card.determinants if item.legacy == local]:
            response = max((self.respond(code._replace(number=item.number)) for item in twins), key=_fullness)
        else:
            response = self._resolve(code, None, needs_ambulance=True)
        return Lookup(code, card.legacy[local], meaning, response)

    def _card(self, code: Code, edition: str = "current") -> Card:
        """The card that calls use or, for a code that is not on it, that card with its extra codes."""
        card = self.deck.card(code.card)
        return card if _is_on(card, code, edition) else full_card(self.deck, code.card)

    def _determinant(self, code: Code) -> Determinant:
        card, local = self._card(code), f"{code.level.letter}-{code.number}"
        for item in card.determinants:
            if item.code == local:
                return item
        advice = " It is a legacy code: see --edition." if local in card.legacy else ""
        raise EmdError(f"Card {code.card} has no determinant {local}.{advice}")

    def _resolve(self, code: Code, number: int | None, needs_ambulance: bool) -> Response:
        """`number` is the code's number in this plan's edition: None for an override, or with no twin."""
        borrowing = self.borrowed.get(code.card)
        if borrowing and not any(card == code.card and row[0] == code.level.letter for card, row in self.rows):
            lender = Code(borrowing.takes, code.level, 0)
            found = self._by_rows(lender, None if borrowing.levels_only else number, needs_ambulance, whole=True)
            return found.resting_on("assumed", borrowing.note)
        return self._by_rows(code, number, needs_ambulance, whole=number is None)

    def _by_rows(self, code: Code, number: int | None, needs_ambulance: bool, whole: bool) -> Response:
        found = None
        if number is not None or code.number == 0:  # an override may have a row of its own
            local = f"{code.level.letter}-{number or 0}"
            found = self._suffix_row(code, local) or self.rows.get((code.card, local))
        found = found or self._level_row(code, code.level, split=whole)
        if found and (found.ambulance or not needs_ambulance):
            return found
        gap = f"{code.level.word} would send no ambulance" if found else f"No row covers this {code.level.word} code"
        for level in range(code.level + 1, len(Level)):
            higher = self._level_row(code, Level(level), split=True)
            if higher and higher.ambulance:
                return higher.resting_on("fallback", f"{gap}, so the card's {Level(level).word} row applies.")
        citation = f"{self.agency.policy}, its fullest response"
        return self.fullest._replace(citation=citation, note=f"{gap}, and the card has no higher row.")

    def _suffix_row(self, code: Code, local: str) -> Response | None:
        """An extra suffix with no row takes that of the suffix of which it is a case."""
        found = self.rows.get((code.card, local + code.suffix.upper()))
        for item in self._card(code).suffixes if code.suffix and not found else ():
            narrows = item.narrows.upper() if isinstance(item, ExtraSuffix) else ""
            if narrows and item.letter.upper() == code.suffix.upper() and (code.card, local + narrows) in self.rows:
                note = f"The suffix {item.letter} has no row, so the row for {narrows} applies."
                return self.rows[code.card, local + narrows].resting_on("assumed", note)
        return found

    def _level_row(self, code: Code, level: Level, split: bool) -> Response | None:
        """The row for a whole level or, with `split`, the fullest row of a level that is split by number."""
        whole = self.rows.get((code.card, level.letter)) or self.rows.get((None, level.letter))
        if whole or not split:
            return whole
        parts = [
            response
            for (card, row), response in self.rows.items()
            if card == code.card
            and row[0] == level.letter
            and row[2:].lstrip("0123456789") in ("", code.suffix.upper())
        ]
        note = f"{level.word} is split by number here, so its fullest row applies."
        return max(parts, key=_fullness).resting_on("fallback", note) if parts else None

    def as_json(self, found: Lookup) -> dict[str, Any]:
        fields: dict[str, Any] = {
            "code": str(found.code),
            "descriptor": found.descriptor,
            "agency": self.agency.id,
        }
        fields |= found.response.as_json()
        if found.suffix:
            fields["suffix"] = found.suffix
        elif found.suffix is None:
            fields["warning"] = f"The suffix {found.code.suffix} is not known on card {found.code.card}."
        if found.suffix is not None and not any(
            _is_on(self.deck.card(found.code.card), found.code, each) for each in EDITIONS
        ):
            fields["remark"] = f"Only some agencies use this code. No call under {self.agency.name} reaches it."
        return fields


def _is_on(card: Card, code: Code, edition: str) -> bool:
    numbers = card.legacy if edition == "legacy" else [item.code for item in card.determinants]
    letters = ["", *(item.letter.lower() for item in card.suffixes)]
    return (not code.number or f"{code.level.letter}-{code.number}" in numbers) and code.suffix.lower() in letters


def _fullness(response: Response) -> tuple[int, ...]:
    return response.fullness


def _covers(broad: Key, narrow: Key) -> bool:
    """Whether an agency's own row replaces an inherited one: 'A' covers 'A-2', and 'A-2' covers 'A-2G'."""
    rest = narrow[1].removeprefix(broad[1])
    return broad[0] in (None, narrow[0]) and narrow[1].startswith(broad[1]) and not rest[:1].isdigit()
