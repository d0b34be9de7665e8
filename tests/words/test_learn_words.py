from tools.learn_words import learn


def test_a_word_speaks_for_the_card_that_uses_it_and_a_common_word_for_none():
    rare = {1: "ladder", 2: "wasp", 3: "insulin"}
    learned = learn([(card, {word, "help"}) for card, word in rare.items()] * 3)
    assert {card: [word for word, weight in words.items() if weight > 0] for card, words in learned.items()} == {
        card: [word] for card, word in rare.items()
    }
