"""From a sheet's entries to a plan's rows. Where the sheet leaves a doubt, more help goes, and the report says so."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.codes import Code, Level
from assistant.plans import descriptions
from assistant.plans.listing import descriptors, in_order
from assistant.plans.sheet import EVERY_CARD, WHOLE_LEVEL, Entry, Sheet, Unused, label
from assistant.protocol.deck import Deck
from assistant.protocol.extra_codes import full_card, made_for_their_cards
from assistant.protocol.models import Card

Group = dict[str, Entry]  # the rows for one number, by suffix


class Conflict(NamedTuple):
    code: str
    rows: tuple[int, int]
    kept: int


class Disagreement(NamedTuple):
    code: Code
    row: int
    theirs: str
    ours: str
    means: Code | None  # our number for their words


@dataclass
class Import:
    edition: str
    rows: dict[Code, Entry] = field(default_factory=dict)
    unused: list[Unused] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    disagreements: list[Disagreement] = field(default_factory=list)
    missing: list[Code] = field(default_factory=list)  # determinants that the sheet has no row for
    extra_codes: list[int] = field(default_factory=list)  # the cards whose extra codes the sheet has rows for
    misfits: int = 0  # numbers that this edition lacks, or describes otherwise


def best_import(sheet: Sheet, deck: Deck, edition: str) -> Import:
    """With no edition given, the current one, unless the sheet plainly fits the legacy one."""
    if edition:
        return _import(sheet, deck, edition)
    current, legacy = (_import(sheet, deck, each) for each in ("current", "legacy"))
    return legacy if legacy.misfits * 2 < current.misfits else current


def _import(sheet: Sheet, deck: Deck, edition: str) -> Import:
    result = Import(edition, unused=list(sheet.unused))
    cards: dict[int, dict[Code, Group]] = {number: {} for number in (EVERY_CARD, *deck.numbers)}
    for entry in sheet.entries:
        if entry.code.card not in cards:
            result.unused.append(Unused(entry.row, label(entry.code), "is on a card that is not in the deck"))
        elif entry.code.level > Level.BRAVO and not entry.response.ambulance:
            result.unused.append(Unused(entry.row, label(entry.code), "sends no ambulance above Bravo"))
        else:
            _add(result, cards[entry.code.card].setdefault(entry.code.bare, {}), entry)
    everywhere = cards.pop(EVERY_CARD)
    result.rows |= {code: group[""] for code, group in everywhere.items()}
    can_turn_on = made_for_their_cards(deck)
    for number, groups in cards.items():
        card = deck.card(number)
        if _has_extra_codes(groups, card, full_card(deck, number), edition):
            card = full_card(deck, number)
            result.extra_codes += [number] * (number in can_turn_on)
        _card(result, groups, descriptors(card, edition), everywhere)
    result.rows = {code: result.rows[code] for code in sorted(result.rows, key=in_order)}
    result.unused.sort()
    return result


def _has_extra_codes(groups: dict[Code, Group], card: Card, full: Card, edition: str) -> bool:
    """A row whose description says that its number means something else does not count."""
    usual, every = descriptors(card, edition), descriptors(full, edition)
    letters = {item.letter.upper() for item in full.suffixes} - {item.letter.upper() for item in card.suffixes}
    for code, group in groups.items():
        theirs = _described(group)
        if code in every and code not in usual and (not theirs or descriptions.agrees(theirs, code, every)):
            return True
    return any(letters & group.keys() for group in groups.values())


def _first(group: Group) -> Entry:
    return group.get("") or next(iter(group.values()))


def _described(group: Group) -> str:
    return descriptions.without_suffix(_first(group).description, _first(group).code.suffix)


def _add(result: Import, group: Group, entry: Entry) -> None:
    earlier = group.setdefault(entry.code.suffix, entry)
    if earlier is entry:
        return
    if earlier.response.units == entry.response.units:
        result.unused.append(Unused(entry.row, label(entry.code), "repeats an earlier row"))
        return
    kept = _fullest([earlier, entry])
    result.conflicts.append(Conflict(label(entry.code), (earlier.row, entry.row), kept.row))
    note = f"Rows {earlier.row} and {entry.row} of the sheet conflict, so the fuller applies."
    group[entry.code.suffix] = _resting(kept, "assumed", note)


def _card(result: Import, groups: dict[Code, Group], ours: dict[Code, str], everywhere: dict[Code, Group]) -> None:
    def level_row(code: Code) -> Group:
        level = code._replace(number=WHOLE_LEVEL)
        return groups.get(level) or everywhere.get(level._replace(card=EVERY_CARD), {})

    doubted: set[Code] = set()
    moved: dict[Code, list[Code]] = {}  # our number, and the sheet's numbers that have its words
    for code, group in groups.items():
        first, theirs = _first(group), _described(group)
        if code.number < 1 or (code in ours and (not theirs or descriptions.agrees(theirs, code, ours))):
            if "" in group or (_bare(group).response.ambulance and not level_row(code)):
                _keep(result, code, [group])
            else:  # the level's row, or a fallback, answers for the other suffixes
                result.rows |= {entry.code: entry for entry in group.values()}
            continue
        result.misfits += 1
        if means := descriptions.meaning(theirs, code, ours):
            moved.setdefault(means, []).append(code)
        if code in ours:
            doubted.add(code)
            result.disagreements.append(Disagreement(code, first.row, theirs, ours[code], means))

    lent: set[Code] = set()
    for code in ours:
        if code in result.rows or (level_row(code) and code not in doubted):
            continue
        if code not in doubted:
            result.missing.append(code)
        if code in moved and (code in doubted or code not in groups):
            lent.update(moved[code])
            note = f"The sheet has this under {moved[code][0]}."
            note += " The fuller of that row and this number's applies." * (code in doubted)
            _keep(result, code, [groups[each] for each in (*moved[code], code) if each in groups], "assumed", note)
        elif code in doubted:
            peers = [*(group for other, group in groups.items() if other.level == code.level), level_row(code)]
            if _fullest(entry for group in peers for entry in group.values()).response.ambulance:
                note = f"The sheet's {code} is something else, so the fullest {code.level.word} row applies."
                _keep(result, code, list(filter(None, peers)), "fallback", note)

    reason = f"has a number that its card lacks in the {result.edition} edition"
    for code, group in groups.items():
        if code.number > 0 and code not in ours and code not in lent:
            result.unused += [Unused(entry.row, label(entry.code), reason) for entry in group.values()]


def _keep(result: Import, code: Code, groups: list[Group], basis: str = "policy", note: str = "") -> None:
    """Give a number the fullest of these groups' rows, suffix by suffix."""
    bare = _fullest(map(_bare, groups))
    result.rows[code] = _resting(bare, basis, note)
    for suffix in sorted({suffix for group in groups for suffix in group} - {""}):
        entry = _fullest(group.get(suffix) or _bare(group) for group in groups)
        if entry.response != bare.response:
            result.rows[code._replace(suffix=suffix)] = _resting(entry, basis, note)


def _bare(group: Group) -> Entry:
    if "" in group:
        return group[""]
    note = "The sheet has this code only with suffixes, so the fullest of those rows applies."
    return _resting(_fullest(group.values()), "assumed", note)


def _fullest(entries: Iterable[Entry]) -> Entry:
    return max(entries, key=lambda entry: entry.response.fullness)


def _resting(entry: Entry, basis: str, note: str) -> Entry:
    return entry._replace(response=entry.response.resting_on(basis, note))
