"""What is heard in an opening, with the shipped words.

Each line of the .txt files here is `expected | opening`. `id=value` and `id` must be heard, and with a leading `-`
must not be.
"""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from assistant.words.hearing import Heard, Listener, load_rules

CASES = [
    line.split(" | ")
    for path in sorted(Path(__file__).parent.glob("*.txt"))
    for line in path.read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]
WORDS = sorted({word for _, text in CASES for word in text.split()})
ODD = ["", "?", "...", "-", "’", "½", "²", "٣", "1e9", "9" * 400, "100 and", "2 and a", "é", "İ", "\n", "[/b]", "a"]
DANGERS = {"electricity", "bad_air", "fire", "water", "traffic", "violence", "animal", "collapse"}


@pytest.fixture(scope="module")
def deck():
    return Deck(shipped_protocols())


@pytest.fixture(scope="module")
def listener(deck):
    return Listener(load_rules(deck.files("hearing")))


def facts(listener, text, opening=True):
    return {item.id: item.value for item in listener.hear(text, opening)}


def test_each_opening_is_heard_as_written(listener):
    faults = []
    for expected, text in CASES:
        heard = facts(listener, text)
        found = {*heard, *(f"{id}={value}".removesuffix(".0") for id, value in heard.items())}
        faults += [(item, text) for item in expected.split() if (item.lstrip("-") in found) == item.startswith("-")]
    assert not faults


def test_each_fact_comes_with_the_words_as_they_were_typed(listener):
    heard = listener.hear("My  Husband is seventy-one and he ISN’T breathing")
    assert Heard("sex", "male", "My Husband") in heard
    assert Heard("age", 71.0, "seventy-one") in heard
    assert Heard("breathing", "no", "ISN’T breathing") in heard


def test_a_babys_age_is_in_years(listener):
    assert facts(listener, "my 6 month old is wheezing")["age"] == 0.5


@pytest.mark.parametrize(
    "text", ["he is awake and breathing normally, no chest pain", "she's alert, her color is good, she isn't bleeding"]
)
def test_words_never_reassure(listener, text):
    assert set(facts(listener, text)) == {"sex", "patients", "someone_else"}


@pytest.mark.parametrize(
    "address",
    [
        "12 Water St",
        "Electric Ave and Fire Station Rd",
        "400 Lightning Ridge Road, apt 3",
        "123 gunshot lane",
        "77 AVALANCHE WAY",
        "behind the gas station on Power Line Road",
        "5 Dead Horse Canyon",
        "Flames Bar and Grill, 3rd and Main",
        "Silo Ridge Farm",
        "the fire department is here",
    ],
)
def test_the_name_of_a_place_says_nothing(listener, address):
    assert listener.hear(address, opening=False) == ()


def test_a_note_gives_signals_and_no_answers(listener):
    note = "9 Drowning Creek Rd, wires are down, her husband is 70 and not breathing"
    assert facts(listener, note, opening=False) == {"electricity": "yes", "power_line": "yes"}


@pytest.mark.parametrize("trouble", ["has chest pain", "is not breathing", "was stabbed in the neck", "is choking"])
def test_who_the_patient_is_changes_nothing_else(listener, trouble):
    people = ("my husband", "my wife", "my mom", "our neighbor", "my friend's son", "a man", "the baby", "she")
    heard = [facts(listener, f"{person} {trouble}").items() for person in people]
    assert len({frozenset(item for item in each if item[0] not in ("sex", "adult", "child")) for each in heard}) == 1


@settings(max_examples=60)
@given(st.lists(st.sampled_from(WORDS) | st.sampled_from(ODD), max_size=25), st.booleans())
def test_any_text_is_heard_without_fault_and_quoted_truly(listener, words, opening):
    text = " ".join(words)
    heard = listener.hear(text, opening)
    assert len({item.id for item in heard}) == len(heard)
    for item in heard:
        assert all(part and part in " ".join(text.split()) for part in item.words.split(" … "))
        assert item.value != "maybe" or item.id in DANGERS


def test_only_the_start_of_a_very_long_text_is_read(listener):
    heard = facts(listener, "he is not breathing, " + "not " * 100_000 + ". he has a gun")
    assert heard["breathing"] == "no"
    assert "violence" not in heard


def test_every_id_and_value_belongs_to_a_question(deck, listener):
    questions = [*deck.shared.values(), *(item for number in deck.numbers for item in deck.questions(number))]
    signals = {item.id for item in questions if item.kind == "heard"}
    numbers = {item.id for item in questions if item.kind == "number"}
    choices = {(item.id, choice) for item in questions if item.kind == "choice" for choice in item.choices}
    rules = [rule for rule in listener.rules if not (rule.id in numbers and rule.value.isdecimal())]
    assert [rule.fact for rule in rules if not rule.signal and (rule.id, rule.value) not in choices] == []
    assert [rule.id for rule in rules if rule.signal and rule.id not in signals] == []
    assert {rule.id for rule in rules if rule.value == "maybe"} == DANGERS
