"""docs/policy-map.md points at real files and rules, and the scripts in transcripts/rules leave no rule out."""

import re
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.replay.runner import find_scripts, run_script
from assistant.replay.script import load_script

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "policy-map.md"
AGENCIES = sorted(path.stem for path in (ROOT / "protocols" / "agencies").glob("*.yaml"))


def links(text):
    return re.findall(r"\]\(([^)#]+)[^)]*\)", text)


def section_on(agency):
    sections = PAGE.read_text(encoding="utf-8").split("\n## ")
    return next(text for text in sections if f"../protocols/agencies/{agency}.yaml" in links(text))


@pytest.fixture(scope="module")
def deciding():
    """The file and line of each rule that fired, and of each request rule that ruled, in a script that passes."""
    places = set()
    for path in find_scripts([ROOT / "transcripts" / "rules"]):
        call, failure = run_script(load_script(path))
        if failure:
            continue
        rules = call.agency.rules
        places |= {rule.item.where for rule in rules.rules if rule.item.id in call.state.fired}
        for ruling in (event.data for event in call.events if event.type == "ruling"):
            [place] = [
                rule.item.where
                for rule in rules.requests
                if ruling["action"] in rule.item.action
                and ruling["reason"].startswith(rule.item.says)
                and rule.citation == ruling["citation"]
            ]
            places |= {place, *(item.where for item, _ in rules.cautions if item.says in ruling["reason"])}
    return places


def test_every_link_exists():
    targets = links(PAGE.read_text(encoding="utf-8"))
    assert targets
    assert [target for target in targets if not (PAGE.parent / target).exists()] == []


@pytest.mark.parametrize("agency", AGENCIES)
def test_the_page_names_each_rule_and_criterion(agency):
    file, text = load_agency(agency).file, section_on(agency)
    ids = [*file.criteria, *(rule.id for rule in file.rules)]
    assert [id for id in ids if f"`{id}`" not in text] == []


@pytest.mark.parametrize("agency", AGENCIES)
def test_every_rule_decides_in_a_script(agency, deciding):
    """The agency's own rules and request rules, and the defaults behind them."""
    loaded = load_agency(agency)
    books = (loaded.file, loaded.rules.defaults)
    written = [item.where for book in books for item in (*book.rules, *book.requests, *book.cautions)]
    assert len(set(written)) == len(written)
    assert [place for place in written if place not in deciding] == []
