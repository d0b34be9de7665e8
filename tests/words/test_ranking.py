import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.errors import EmdError
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck

HERE = Path(__file__).parent
PATIENTS = ["husband", "wife", "mom", "boyfriend", "neighbor", "ex", "co-worker", "father-in-law", "daughter", "friend"]
OWN_CARD = "card: {number}\nname: Splinters\nquestions: []\nwords: [sliver, wood under nail]\nweak_words: [lumber]\n"


def read_complaints():
    for line in (HERE / "complaints.txt").read_text(encoding="utf-8").splitlines():
        if found := re.fullmatch(r"(\d+(?: 9)?) (.+)", line):
            yield found[2], [int(number) for number in found[1].split()]


COMPLAINTS = dict(read_complaints())


@pytest.fixture(scope="module")
def deck():
    return Deck(shipped_protocols())


def with_files(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return Deck(shipped_protocols(), folder).vocabulary


@pytest.mark.parametrize(("text", "cards"), COMPLAINTS.items())
def test_the_cards_that_come_first(deck, text, cards):
    assert deck.vocabulary.rank(text)[: len(cards)] == cards


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.sampled_from(["my {} {}", "it's my {}, {}", "my {}'s here, {}", "please help my {} he has {}"]),
    st.lists(st.sampled_from(sorted(COMPLAINTS)), min_size=1, max_size=2),
    st.lists(st.sampled_from(PATIENTS), min_size=2, max_size=2, unique=True),
)
def test_who_the_patient_is_never_changes_the_cards(deck, frame, complaints, patients):
    one, other = (
        frame.format(patient, re.sub(rf"\b({'|'.join(PATIENTS)})\b", patient, ", ".join(complaints)))
        for patient in patients
    )
    assert deck.vocabulary.rank(one) == deck.vocabulary.rank(other)


@pytest.mark.parametrize("ending", ["he's not breathing", "no pulse", "we're doing CPR"])
def test_an_arrest_is_first_or_second_whatever_came_before(deck, ending):
    assert [text for text in COMPLAINTS if 9 not in deck.vocabulary.rank(f"{text}, {ending}")[:2]] == []


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text())
def test_any_text_ranks_every_card_once(deck, text):
    assert sorted(deck.vocabulary.rank(text)) == deck.numbers


def test_an_arrest_that_only_the_listener_hears_comes_first(tmp_path):
    own = {"hearing/own.yaml": "answers:\n  breathing:\n    no: [bellows quit]\n"}
    assert with_files(tmp_path, own).rank("he has a headache and his bellows quit")[0] == 9


def test_a_second_complaint_comes_second(deck):
    assert deck.vocabulary.rank("sob and cp")[:2] == [10, 6]


def test_changing_a_ranking_does_not_change_the_next(deck):
    deck.vocabulary.rank("cp").clear()
    assert deck.vocabulary.rank("cp")[0] == 10


def test_every_card_is_ranked_first_by_its_own_name(deck):
    names = {number: deck.card(number).name for number in deck.numbers}
    assert {name: deck.vocabulary.rank(name)[0] for name in names.values()} == {name: n for n, name in names.items()}


@pytest.mark.parametrize("text", ["a sliver", "wood under his nail", "splinter", "lumber"])
def test_a_users_card_is_ranked_by_its_words_and_its_name(tmp_path, text):
    assert with_files(tmp_path, {"cards/own.yaml": OWN_CARD.format(number=90)}).rank(text)[0] == 90


def test_a_users_copy_of_a_card_adds_its_words_to_the_shipped_ones(tmp_path):
    ranker = with_files(tmp_path, {"cards/own.yaml": OWN_CARD.format(number=30)})
    assert [ranker.rank(text)[0] for text in ("a sliver", "broken ankle")] == [30, 30]


def test_a_users_copy_of_a_card_does_not_outrank_a_more_urgent_one(tmp_path):
    own = "card: 26\nname: Sick\nquestions: []\nwords: [dizzy, husband hurt]\nweak_words: [boyfriend]\n"
    ranker = with_files(tmp_path, {"cards/own.yaml": own})
    assert [ranker.rank(text)[0] for text in ("dizzy, chest pain", "my boyfriend")] == [10, 32]


def test_a_users_format_1_vocabulary_still_applies(tmp_path):
    ranker = with_files(tmp_path, {"vocabulary.yaml": (HERE / "vocabulary-format-1.yaml").read_text(encoding="utf-8")})
    expected = {
        "zzz": 26,  # default_card
        "sig 4": 29,  # shorthand
        "he is a goner": 9,  # arrest_words
        "a goner at cards, headache": 18,  # not_arrest_words
        "flat out and wheezy": 9,  # arrest_together
        "chest pain and a headache": 18,  # card_order
        "not breathing": 9,
    }
    assert {text: ranker.rank(text)[0] for text in expected} == expected


def test_a_users_phrases_add_to_the_shipped_ones(tmp_path):
    own = "groups:\n  animal: dingo\ncards:\n  26:\n    9: feel crook, Dodgy ~ tucker\n"
    ranker = with_files(tmp_path, {"vocabulary/own.yaml": own})
    texts = ("a dingo went for him", "feeling really crook", "the tucker last night was dodgy")
    assert [ranker.rank(text)[0] for text in texts] == [3, 26, 26]


@pytest.mark.parametrize(
    ("phrase", "cause"),
    [
        ("$nothing hurts", "there is no group 'nothing'"),
        ("a||b", "a word is missing"),
        ("a ~ b ~ c", "only one"),
        ("a (b", "not a word"),
    ],
)
def test_a_malformed_phrase_is_refused_with_its_line(tmp_path, phrase, cause):
    with pytest.raises(EmdError, match=cause) as error:
        with_files(tmp_path, {"vocabulary/own.yaml": f"cards:\n  26:\n    9: {phrase}\n"})
    assert error.value.where.endswith("own.yaml:3")
