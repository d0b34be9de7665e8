"""Work out how much each word speaks for each card, from the labelled complaints in tools/examples.

    python -m tools.learn_words

It rewrites protocols/vocabulary/learned.yaml. The method is naive Bayes over stems and groups, weighted by rarity.
"""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from math import log, sqrt
from pathlib import Path
from statistics import median

from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from assistant.words.evidence import Reader

EXAMPLES = Path(__file__).parent / "examples"
HEADER = """\
# How much each stem and group speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_weights:
"""
SMOOTHING = 0.02
SCALE = 1.6  # makes the weights whole numbers of a useful size
LEAST = 10  # a smaller weight is left out


def labelled_complaints() -> Iterator[tuple[int, str]]:
    for path in sorted(EXAMPLES.glob("*.txt")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                card, text = line.split(" ", 1)
                yield int(card), text


def words_of(reader: Reader, text: str) -> set[str]:
    """The stems and groups that count in full. The full stop keeps the last word from being read as half typed."""
    return {word for word, share in reader.read(text + ".").words.items() if share == 1}


def learn(examples: Sequence[tuple[int, Set[str]]]) -> dict[int, dict[str, int]]:
    """Each card's words and their weights. A word counts by how much more the card uses it than most cards do."""
    uses = Counter(word for _, words in examples for word in words)
    rarity = {word: 1 + log((1 + len(examples)) / (1 + count)) for word, count in uses.items()}
    mass: defaultdict[int, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for card, words in examples:
        length = sqrt(sum(rarity[word] ** 2 for word in sorted(words)))
        for word in sorted(words):
            mass[card][word] += rarity[word] / length
    totals = {card: sum(words.values()) for card, words in mass.items()}
    # A card with many examples must not win for that alone, nor one with few for each stray word.
    usual = median(totals.values())
    learned: dict[int, dict[str, int]] = {card: {} for card in sorted(mass)}
    for word in sorted(uses):
        odds = {card: log(1 + mass[card].get(word, 0) * min(1, usual / totals[card]) / SMOOTHING) for card in mass}
        common = median(odds.values())
        for card, value in odds.items():
            if (weight := round(SCALE * rarity[word] * (value - common))) >= LEAST:
                learned[card][word] = weight
    return learned


def main() -> None:
    reader = Reader(replace(Deck(shipped_protocols()).read_vocabulary(), word_weights={}))
    learned = learn([(card, words_of(reader, text)) for card, text in labelled_complaints()])
    with (shipped_protocols() / "vocabulary" / "learned.yaml").open("w", encoding="utf-8") as file:
        file.write(HEADER)
        for card, words in learned.items():
            pairs = " ".join(f"{word}~{weight}" for word, weight in sorted(words.items(), key=lambda item: -item[1]))
            lines = textwrap.fill(pairs, 120, initial_indent="    ", subsequent_indent="    ")
            file.write(f"  {card}: >\n{lines.replace('~', ' ')}\n")


if __name__ == "__main__":
    main()
