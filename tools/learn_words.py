"""Work out how much each clue speaks for each card, from the labelled complaints in tools/examples.

    python -m tools.learn_words

It rewrites protocols/vocabulary/learned.yaml. The method is naive Bayes over stems, groups, pairs of words and what the
listener hears, weighted by rarity. How much that counts beside the phrases is then fitted by cross-validation, on the
openings that the phrases were not written from.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from itertools import product
from math import exp, log, sqrt
from statistics import median

from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from assistant.words.ranking import Ranker, Reading, clue_scores
from tools.learning import FOLDS, examples, written

HEADER = "# How much each clue speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.\n"
UNSEEN = "later-openings"  # the examples that the phrases were not written from
SMOOTHING = 0.02
LEAST = 2  # a smaller weight is left out

Trial = tuple[int, Mapping[int, float], Mapping[int, float]]  # the right card, and the scores by phrases and by clues


def learn(labelled: Sequence[tuple[int, Set[str]]]) -> dict[int, dict[str, int]]:
    """Each card's clues and their weights. A clue counts by how much more the card has it than most cards do."""
    uses = Counter(clue for _, clues in labelled for clue in clues)
    rarity = {clue: 1 + log((1 + len(labelled)) / (1 + count)) for clue, count in uses.items()}
    mass: defaultdict[str, defaultdict[int, float]] = defaultdict(lambda: defaultdict(float))
    totals: defaultdict[int, float] = defaultdict(float)
    for card, clues in labelled:
        length = sqrt(sum(rarity[clue] ** 2 for clue in sorted(clues)))
        for clue in sorted(clues):
            mass[clue][card] += rarity[clue] / length
            totals[card] += rarity[clue] / length
    # A card with many examples must not win for that alone, nor one with few for each stray word.
    usual = median(totals.values())
    learned: dict[int, dict[str, int]] = {card: {} for card in sorted(totals)}
    for clue, cards in mass.items():
        odds = {card: log(1 + share * min(1, usual / totals[card]) / SMOOTHING) for card, share in cards.items()}
        common = median([*odds.values(), *[0] * (len(totals) - len(odds))])
        for card, value in odds.items():
            if (weight := round(rarity[clue] * (value - common))) >= LEAST:
                learned[card][clue] = weight
    return learned


def fit_scale(trials: Sequence[Trial]) -> float:
    """The worth of a point for clues, beside a point for phrases, that makes the right cards likeliest."""

    def loss(scale: float, sharpness: float) -> float:
        total = 0.0
        for right, phrases, clues in trials:
            scores = {card: sharpness * (phrases.get(card, 0) + scale * score) for card, score in clues.items()}
            top = max(scores.values())
            total += top + log(sum(exp(score - top) for score in scores.values())) - scores[right]
        return total

    scales, sharpnesses = [0.25, 0.35, 0.5, 0.7, 0.85, 1, 1.2, 1.5, 2], [0.12, 0.16, 0.2, 0.25, 0.3]
    return min(product(scales, sharpnesses), key=lambda pair: loss(*pair))[0]


def _clues(reading: Reading) -> set[str]:
    return {clue for clue, share in reading.clues.items() if share == 1}


def main() -> None:
    deck = Deck(shipped_protocols())
    ranker = Ranker(replace(deck.read_vocabulary(), word_weights={}), deck.listener)
    # The full stop keeps the last word from being read as half typed.
    read = [(example, ranker.weigh(example.text + ".")) for example in examples()]
    labelled = [(example.card, _clues(reading)) for example, reading in read]
    trials: list[Trial] = []
    for fold in range(FOLDS):
        weights = learn([item for at, item in enumerate(labelled) if at % FOLDS != fold])
        held_out = ((example.card, reading) for example, reading in read[fold::FOLDS] if example.source == UNSEEN)
        trials += [(card, reading.scores, clue_scores(weights, reading.clues)) for card, reading in held_out]
    scale = fit_scale(trials)
    cards = "".join(written(card, weights) for card, weights in learn(labelled).items())
    path = shipped_protocols() / "vocabulary" / "learned.yaml"
    path.write_text(f"{HEADER}\nword_scale: {scale}\n\nword_weights:\n{cards}", encoding="utf-8")
    first = sum(max(by, key=lambda n: phrases.get(n, 0) + scale * by[n]) == card for card, phrases, by in trials)
    print(f"Scale {scale}. In cross-validation, {first} of {len(trials)} openings score the labelled card highest.")


if __name__ == "__main__":
    main()
