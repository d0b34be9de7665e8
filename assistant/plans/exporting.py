"""A plan as a sheet with a row for every code, which imports back to the same plan."""

import csv
import io
from collections.abc import Iterator
from string import ascii_uppercase

from assistant.agency.plan import Plan
from assistant.agency.response import Response
from assistant.codes import Code, Level
from assistant.files.table import guarded
from assistant.files.text import printable
from assistant.plans.listing import descriptors, in_order, overrides, suffixes, with_suffixes
from assistant.plans.sheet import WHOLE_LEVEL, label
from assistant.plans.units import written
from assistant.protocol.extra_codes import full_card
from assistant.protocol.models import Card

HEADER = ("Code", "Description", "Units", "Response", "Basis", "Citation", "Note", "Edition", "Policy")


def as_csv(plan: Plan) -> str:
    """In the plan's own numbering, so that it can be laid beside the policy."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(HEADER)
    for number in plan.deck.numbers:
        for code, description, found in sorted(_rows(plan, plan.deck.card(number)), key=lambda row: in_order(row[0])):
            cells = (label(code), description, written(found.units), found.summary, found.basis, found.citation)
            writer.writerow(guarded(printable(cell)) for cell in (*cells, found.note, plan.edition, plan.agency.policy))
    return text.getvalue()


def _rows(plan: Plan, card: Card) -> Iterator[tuple[Code, str, Response]]:
    with_rows = {(number, local.rstrip(ascii_uppercase)) for number, local in plan.rows}
    known = descriptors(full_card(plan.deck, card.card), plan.edition)
    extra = [code for code in known if (code.card, str(code).partition("-")[2]) in with_rows]
    for code in dict.fromkeys((*descriptors(card, plan.edition), *extra, *overrides(card))):
        for (found,) in with_suffixes([plan], code, plan.edition):
            yield found.code, found.descriptor + (f" - {found.suffix}" if found.suffix else ""), found.response
    other = "current" if plan.edition == "legacy" else "legacy"
    twins = {item.code if other == "current" else item.legacy for item in card.determinants if item.legacy != "none"}
    for level in Level:  # the other edition's codes that have no number here
        alone = [c for c in descriptors(card, other) if c.level == level and str(c).partition("-")[2] not in twins]
        responses = [
            plan.lookup(f"{code}{end}", other).response for code in alone for end in ("", *suffixes([plan], card))
        ]
        if responses:
            fullest = max(responses, key=lambda response: response.fullness)
            yield Code(card.card, level, WHOLE_LEVEL), f"Any other {level.word} code", fullest
