"""The deck as one HTML page to print: guide cards for dispatchers, or the full logic for a medical director."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, StrictUndefined

from assistant.agency.load import Agency
from assistant.plans import guide
from assistant.plans.diagram import COLORS
from assistant.plans.guide_sheets import card_sheet, entry_sheet
from assistant.plans.plain_words import PlainWords


def guide_cards(agency: Agency, numbers: Sequence[int], full: bool = False) -> str:
    """With no numbers, the whole deck, with case entry, the criteria and the scripts."""
    name, parts = (
        ("guide.html", _full_logic(agency, numbers)) if full else ("guide_sheets.html", _sheets(agency, numbers))
    )
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(Path(__file__).with_name(name).read_text(encoding="utf-8"))
    return template.render(agency=agency, whole=not numbers, colors=COLORS, **parts)


def _sheets(agency: Agency, numbers: Sequence[int]) -> dict[str, Any]:
    local, words = agency.rules.local, PlainWords(agency.rules.local)
    cards = [card_sheet(agency, number) for number in numbers or local.available]
    if numbers:
        return {"cards": cards}
    scripts = [(script, guide.script_guide(local, script, words)[0]) for script in agency.deck.scripts.values()]
    return {"cards": [entry_sheet(agency), *cards], "criteria": guide.criteria(agency), "scripts": scripts}


def _full_logic(agency: Agency, numbers: Sequence[int]) -> dict[str, Any]:
    deck, local, whole = agency.deck, agency.rules.local, not numbers
    cards = [guide.card_guide(agency, number) for number in numbers or local.available]
    return {
        "cards": [guide.entry_guide(agency)] * whole + cards,
        "stated": {"Local criteria": guide.criteria(agency), "Rules": guide.rules(agency)},
        "scripts": [(script, *guide.script_guide(local, script)) for script in deck.scripts.values() if whole],
        "glossary": deck.glossary,
    }
