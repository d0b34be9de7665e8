import yaml

from assistant.words.hearing.leanings import ENOUGH
from tools import learn_dangers, learn_words
from tools.learning import written


def test_a_word_speaks_for_the_card_that_uses_it_and_a_common_word_for_none():
    rare = {1: "ladder", 2: "wasp", 3: "insulin"}
    learned = learn_words.learn([(card, {word, "help"}) for card, word in rare.items()] * 3)
    assert {card: list(words) for card, words in learned.items()} == {card: [word] for card, word in rare.items()}


def test_clues_are_given_more_say_where_they_are_right_and_the_phrases_wrong():
    agreed = [(1, {1: 10}, {1: 10, 2: 0})] * 5
    clues_right, phrases_right = (1, {2: 10}, {1: 10, 2: 0}), (1, {1: 10}, {1: 0, 2: 10})
    assert learn_words.fit_scale([*agreed, clues_right]) > 1 > learn_words.fit_scale([*agreed, phrases_right])


def test_only_the_clues_of_a_danger_lean_toward_it():
    danger, harmless = {"help", "arcing", "pole"}, {"help", "dizzy", "pole"}
    weights = learn_dangers.learn([(True, danger)] * 10 + [(False, harmless)] * 200)
    assert sum(weights.get(clue, 0) for clue in danger) >= ENOUGH > sum(weights.get(clue, 0) for clue in harmless)


def test_weights_are_written_as_yaml_that_keeps_every_clue():
    clues = [",_he", "$belly", "<down>", "fire=yes", *(f"word{number}" for number in range(60))]
    read = yaml.safe_load(written("fire", dict.fromkeys(clues, 7) | {"no": -2}))
    assert {weight: set(text.split()) for weight, text in read["fire"].items()} == {7: set(clues), -2: {"no"}}
