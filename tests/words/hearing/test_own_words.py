"""A user's own hearing files, and the `words` of a heard question on a user's card."""

import pytest

from assistant.errors import EmdError
from assistant.home import shipped_protocols
from assistant.proof.hearing import check_hearing
from assistant.protocol.deck import Deck
from assistant.words.hearing import load_rules

CARD = """
card: 90
name: Diving
questions:
  - {id: dive_heard, label: A dive, kind: heard, words: [the bends, pain in his joints, rebreather, fire alarm]}
legacy: {A-1: Any}
determinants:
  - {code: A-1, descriptor: Any, legacy: A-1, when: {dive_heard: yes}}
"""


def listener_with(folder, name, text):
    (folder / name).parent.mkdir()
    (folder / name).write_text(text, encoding="utf-8")
    return Deck(shipped_protocols(), folder).listener


def ids(listener, text):
    return {item.id for item in listener.hear(text)}


def test_a_file_adds_to_the_shipped_lists_shorthand_and_rules(tmp_path):
    text = """
shorthand: {nb: not breathing}
lists: {blood_thinner: [Sintrom], woman: [oma]}
signals:
  heat: {yes: [sweat lodge + dizzy|faint*]}
"""
    listener = listener_with(tmp_path, "hearing/local.yaml", text)
    assert {"blood_thinners", "sex", "breathing"} <= ids(listener, "my oma takes sintrom, NB")
    assert "blood_thinners" in ids(listener, "he takes warfarin")
    assert "heat" in ids(listener, "she fainted in the sweat lodge")
    assert "heat" not in ids(listener, "we are at the sweat lodge")


def test_a_heard_question_keeps_its_own_words_and_gains_negation(tmp_path):
    listener = listener_with(tmp_path, "cards/90.yaml", CARD)
    for text in ("he has the bends", "pains in my joints", "two Rebreathers failed", "the fire alarm rang"):
        assert "dive_heard" in ids(listener, text)
    for text in ("he was not using a rebreather", "no pain in the joints", "he bends over"):
        assert "dive_heard" not in ids(listener, text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "answers:\n  chest_pian:\n    yes: [ticker hurts]",
            "Unknown question 'chest_pian'. Did you mean 'chest_pain'?",
        ),
        ("signals:\n  heet:\n    yes: [sweat lodge]", "Unknown signal 'heet'. Did you mean 'heat'?"),
        ("answers:\n  bleeding:\n    gushing: [claret]", "Unknown 'bleeding' choice 'gushing'."),
        ("answers:\n  heat:\n    yes: [sweat lodge]", "'heat' belongs under 'signals'."),
        ("answers:\n  patients:\n    few: [a handful]", "is a whole number, not 'few'."),
    ],
)
def test_an_id_or_a_choice_that_no_question_has_is_reported_with_its_line(tmp_path, text, cause):
    (tmp_path / "hearing").mkdir()
    (tmp_path / "hearing" / "local.yaml").write_text(text + "\nlists: {woman: [oma]}")
    [failure] = check_hearing(Deck(shipped_protocols(), tmp_path))
    assert cause in failure.message
    assert failure.where.endswith("local.yaml:3")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("signal:\n  heat: {yes: [hot]}", 1, "signal"),
        ("signals:\n  heat:\n    yes: [<nowhere> hot]", 3, "nowhere"),
        ("signals:\n  heat:\n    no: [cool]", 3, "no"),
        ("signals:\n  heat:\n    yes: [can't cool]", 3, "apostrophes"),
        ("signals:\n  heat:\n    yes: [(very) hot]", 3, "must begin"),
        ("signals:\n  heat:\n    yes: [hot +]", 3, "must begin"),
        ("signals:\n  heat:\n    yes: {words: [hot], time: soon}", 3, "soon"),
        ("signals:\n  heat:\n    yes: [hot + sunny=yes]", 3, "sunny=yes"),
        ("signals:\n  heat: [hot]", 2, "key: value"),
        ("signals:\n  one: {yes: [two=yes]}\n  two: {yes: [one=yes]}", "[23]", "depend on each other"),
        ("leanings:\n  fire:\n    lots: ember", 3, "whole number"),
        ("lists:\n  loop: [very <loop>]", 2, "contains itself"),
        ("lists:\n  nested: [[a, b]]", 2, "list of phrases"),
    ],
)
def test_a_mistake_is_refused_with_its_line(tmp_path, text, line, cause):
    (tmp_path / "base.yaml").write_text("lists: {person: [man], often_misspelled: [seizure]}")
    (tmp_path / "local.yaml").write_text(text)
    with pytest.raises(EmdError, match=cause) as refused:
        load_rules(sorted(tmp_path.iterdir()))
    assert refused.match(rf"local\.yaml:{line}")
