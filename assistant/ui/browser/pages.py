"""The browser's pages, as rows of a label and its text."""

from collections.abc import Iterator
from itertools import product

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.plans import guide
from assistant.plans.conditions import Lines
from assistant.ui.look import BLANK, FAINT, KEY, NOTICE, Pair, badge, plain

_GAP: Pair = (None, BLANK)


def _heading(text: str, about: str = "") -> list[Pair]:
    return [_GAP, (None, plain(text.upper(), "bold $text-primary") + plain(f"  {about}", FAINT))]


def _title(text: str) -> list[Pair]:
    return [_GAP, (None, plain(text, "bold"))]


def _field(name: str, text: str, style: str = "") -> list[Pair]:
    return [(plain(f"  {name}", FAINT), plain(text, style))] if text else []


def _when(lines: Lines) -> Iterator[Pair]:
    for place, line in enumerate(lines):
        yield from _field("•".rjust(6) if place else "When", line)


def _basis(basis: str, citation: str) -> list[Pair]:
    return _field("Basis", f"{basis}: {citation}", FAINT if basis == "policy" else NOTICE)


def _response(response: Response, prefix: str = "") -> Iterator[Pair]:
    yield from _field("Send", prefix + response.summary, "$text-success")
    yield from _basis(response.basis, response.citation)
    yield from _field("Note", response.note, FAINT)


def card_page(agency: Agency, number: int) -> Iterator[Pair]:
    card = guide.card_guide(agency, number)
    if not card.in_use:
        yield from (_GAP, (None, plain("This agency's criteria leave this card switched off.", NOTICE)))
    yield from _heading("Determinants", "The first that holds is the code.") * bool(card.determinants)
    for item in card.determinants:
        yield from (_GAP, (None, badge(item.code.level, str(item.code)) + plain(f" {item.descriptor}", "bold")))
        yield from _when(item.when)
        yield from _field("Unless", item.unless)
        yield from _response(item.response)
        for found in item.suffixed:
            yield from _response(found.response, f"{found.code}: ")
    yield from _heading("Shunts", "These move the call to another card.") * bool(card.shunts)
    for shunt in card.shunts:
        yield from (*_title(f"To card {shunt.to}. {shunt.why}"), *_when(shunt.when))
    yield from _heading("Key questions", "Each is asked only while it can change the outcome.")
    for question in card.questions:
        yield from (*_title(f"{question.label}: {question.text}"), *_field("Answer", question.answers))
        yield from (row for note in question.notes for row in _field("", note, FAINT))
    yield from _heading("Suffixes", "The first that holds is used.") * bool(card.suffixes)
    for letter, meaning, when in card.suffixes:
        yield from (_GAP, (None, plain(f"{letter} ", KEY) + plain(meaning, "bold")), *_field("When", when))
    yield from _heading("This card's instructions") * bool(card.instructions)
    for told in card.instructions:
        yield from (*_title(told.text), *_field("When", told.when or "Always"))
    yield from _heading("Terms") * bool(card.terms)
    for name, definition in card.terms.items():
        yield from (*_title(name), *_when(definition))


def criteria_page(agency: Agency, with_policy: bool = True) -> Iterator[Pair]:
    sections = {
        ("Local criteria", ""): guide.criteria(agency),
        ("Rules", ""): guide.rules(agency),
        ("Requests", "The first that fits decides."): guide.rulings(agency),
    }
    for title, items in sections.items():
        shown = [item for item in items if with_policy or item.basis != "policy"]
        yield from _heading(*title) * bool(shown)
        for item in shown:
            yield from (*_title(item.title), *_field("Says", item.says), *_basis(item.basis, item.citation))


def unsettled_page(agency: Agency) -> Iterator[Pair]:
    about = (
        "No line of the policy states these. Assumed is a reading or a default; fallback fills a gap with more help."
    )
    yield from (_GAP, (None, plain(about, FAINT)))
    rows = list(guide.unsettled(agency))
    for kind, basis in product(("determinants", "overrides"), ("fallback", "assumed")):
        found = [row for row in rows if row[1].basis == basis and (kind == "overrides") != bool(row[0][0].number)]
        yield from _heading(f"{kind} marked {basis}: {sum(len(codes) for codes, _ in found)}")
        for codes, response in found:
            yield from _title(f"{agency.deck.card(codes[0].card).name}: {', '.join(map(str, codes))}")
            yield from _response(response)
    yield from criteria_page(agency, with_policy=False)
