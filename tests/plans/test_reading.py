import json
import re
from itertools import pairwise

import pytest
import yaml

from assistant.agency.load import load_agency
from assistant.call.inputs import answer
from assistant.home import shipped_protocols
from assistant.plans import guide
from assistant.plans.card_states import moves_between_states
from assistant.plans.conditions import Conditions
from assistant.plans.diagram import mermaid
from assistant.plans.guide_sheets import card_sheet
from assistant.plans.plain_words import PlainWords
from assistant.plans.printing import guide_cards
from assistant.plans.schema import schema_text
from assistant.protocol.deck import Deck
from assistant.replay.usual import usual_answer
from tests.calls import ROOT, start

CARD = """\
card: 90
name: <b>Splinters</b> "and" [more]
terms:
  bad: {any: [{size: large}, {since: over 2 hours}, {age: 12 to 50}]}
questions:
  - {id: size, label: Size, ask: "How big is {his} splinter?", choices: {small: Small, large: Large}, if_unknown: large}
  - {id: since, label: Since, ask: How long?, kind: duration}
  - {id: pills, label: Pills, ask: Any aspirin?, ask_if: {$aspirin: yes}}
determinants:
  - {code: A-1, descriptor: Small, legacy: none, when: otherwise}
  - {code: D-1, descriptor: Bad, legacy: none, when: {is: bad, not: {size: small}}}
  - {code: C-1, descriptor: Medicated, legacy: none, when: {pills: yes}}
"""


@pytest.fixture(scope="module")
def agency(tmp_path_factory):
    path = tmp_path_factory.mktemp("cards") / "90.yaml"
    path.write_text(CARD, encoding="utf-8")
    return load_agency("contra-costa", Deck(shipped_protocols(), cards=[path]))


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ({"size": "large"}, "Size: Large / Unknown"),
        ({"age": "35 or over"}, "Age: 35 years or over / Unknown"),
        ({"age": "over 6"}, "Age: 7 years or over / Unknown"),
        ({"age": "under 6 months"}, "Age: under 6 months"),
        ({"since": "6 hours or under"}, "Since: 6 hours or under"),
        ({"since": "under $stroke_window"}, "Since: under 24 hours"),
        ({"any": [{"size": "small", "pills": "no"}, "bad"]}, "[Size: Small AND Pills: No] OR “bad”"),
        (
            {"any": [{"not": [{"size": "small"}, "bad"]}, {"pills": "no"}]},
            "[NOT [Size: Small] AND NOT “bad”] OR Pills: No",
        ),
    ],
)
def test_a_condition_in_words(agency, when, words):
    assert Conditions(agency.rules.local, 90).sentence(when) == words


def test_a_card_reads_in_winning_order_under_the_agencys_criteria(agency):
    card = guide.card_guide(agency, 90)
    assert [item.text for item in card.questions] == ["How big is the patient's splinter?", "How long?"]
    assert [(str(item.code), item.when) for item in card.determinants] == [
        ("90-D-1", ("All of these:", "“bad”", "NOT [Size: Small]")),
        ("90-C-1", ("Never, under this agency's criteria",)),
        ("90-A-1", ("Nothing above applies",)),
    ]
    assert card.terms["“bad”"][1:] == ("Size: Large / Unknown", "Since: over 2 hours", "Age: 12 to 50 years / Unknown")


def test_a_cards_text_stays_text(agency):
    page, diagram = guide_cards(agency, [90]), mermaid(agency, 90)
    assert "&lt;b&gt;Splinters" in page and "<b>Splinters" not in page
    assert "#60;b#62;Splinters#60;/b#62; #34;and#34; #91;more#93;" in diagram
    assert re.findall(r'out\d+\["(90-\w-\d)', diagram) == ["90-D-1", "90-C-1", "90-A-1"]


def test_the_guide_has_every_determinant_in_use_and_no_unfilled_words():
    agency = load_agency("san-joaquin-2011")
    page = guide_cards(agency, [], full=True)
    cards = map(agency.deck.card, agency.rules.local.available)
    assert set(re.findall(r">(\d+-[A-EO]-[1-9]\d*)<small>", page)) == {
        f"{card.card}-{item.code}" for card in cards for item in card.determinants
    }
    assert not re.findall(r"\{\w+\}|\$\w+", page.partition("</style>")[2])


def test_the_diagram_has_the_states_that_a_call_passes_through():
    moves = moves_between_states(load_agency().rules.local, 10)
    call, passed = start(), []
    while "." in call.progress.state:
        passed.append(call.progress.state)
        call.take(answer(usual_answer(call)))
    assert len(passed) > 4 and set(pairwise(["case_entry", *passed, "coded"])) <= set(moves)


def test_each_guide_card_is_two_sides_in_plain_words_with_the_warning():
    agency = load_agency("san-joaquin-2011")
    page = guide_cards(agency, list(agency.rules.local.available))
    sides = page.split("<section")[1:]
    assert len(sides) == 2 * len(agency.rules.local.available)
    assert all("For training only" in side for side in sides)
    assert not re.findall(r"\b(?:AND|NOT|OR)\b|\[|\{\w+\}|\$\w+", "".join(sides))
    for card in map(agency.deck.card, agency.rules.local.available):
        assert all(f">{card.card}-{item.code}<" in page for item in card.determinants)


def test_a_sheet_points_from_each_answer_to_its_code(agency):
    size, since = card_sheet(agency, 90).questions
    assert (size.answers, size.unknown) == ([("Small", []), ("Large", ["D-1"])], "Large")
    assert since.answers == [("The answer", ["D-1"])]


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ({"is": "seen", "conscious": "yes", "not": "arrest"}, "the patient is awake"),
        ({"size": "large", "age": "35 or over"}, "answer 1 is “Large” and the patient is 35 or over"),
        ({"not": [{"size": "small"}, "serious_bleeding"]}, "answer 1 is not “Small” and there is no heavy bleeding"),
        ({"is": "arrest"}, "the patient is in arrest"),
    ],
)
def test_a_condition_in_plain_words(agency, when, words):
    assert PlainWords(agency.rules.local, 90, {"size": 1}).sentence(when) == words


def test_what_the_policy_leaves_open_is_listed():
    found = {
        str(code): sent.basis for codes, sent in guide.unsettled(load_agency("san-joaquin-2011")) for code in codes
    }
    assert (found["33-A-1"], found["25-A-3"], found["17-B-0"]) == ("assumed", "fallback", "fallback")
    assert "33-A-2" not in found


TYPES = {str: {"string"}, bool: {"boolean"}, int: {"integer", "number"}, float: {"number"}}
TYPES |= {dict: {"object"}, list: {"array"}, type(None): {"null"}}


def fits(value, schema, root):
    """The structure that these schemas use: types, keys, lists and fixed words."""
    if isinstance(schema, bool):
        return schema
    if "$ref" in schema:
        return fits(value, root["$defs"][schema["$ref"].rpartition("/")[2]], root)
    if "anyOf" in schema:
        return any(fits(value, each, root) for each in schema["anyOf"])
    types = schema.get("type", [*TYPES[type(value)]])
    if not TYPES[type(value)] & set([types] if isinstance(types, str) else types):
        return False
    if isinstance(value, dict):
        known, others = schema.get("properties", {}), schema.get("additionalProperties", True)
        present = all(key in value for key in schema.get("required", ()))
        return present and all(fits(item, known.get(key, others), root) for key, item in value.items())
    if isinstance(value, list):
        return all(fits(item, schema.get("items", True), root) for item in value)
    return value in schema.get("enum", [value])


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        ("agency", "protocols/agencies/*.yaml"),
        ("card", "protocols/cards/*.yaml"),
        ("instructions", "protocols/instructions/*.yaml"),
        ("scenario", "protocols/scenarios/*.yaml"),
        ("replay", "transcripts/*/*.yaml"),
    ],
)
def test_a_schema_takes_the_shipped_files_as_an_editor_reads_them(kind, files):
    schema = json.loads(schema_text(kind))
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    read = {path.name: yaml.load(path.read_bytes(), loader) for path in ROOT.glob(files)}
    assert read and [name for name, data in read.items() if not fits(data, schema, schema)] == []
    assert not fits({**read.popitem()[1], "misspelled": 1}, schema, schema)


def test_a_schema_marks_a_wrong_word():
    schema = json.loads(schema_text("agency"))
    for mode, valid in (("hot", True), ("warm", False)):
        response = {"summary": 3, "units": [{"kind": "ambulance", "mode": mode}]}
        assert fits({"id": "a", "name": "A", "policy": 451.0, "responses": {"x": response}}, schema, schema) is valid
