"""Work out how much each clue leans toward each danger, from the labelled openings in tools/examples.

    python -m tools.learn_dangers

It rewrites protocols/hearing/learned.yaml. The method is logistic regression, one model for each danger.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence, Set
from math import exp, log

from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from assistant.words.hearing import Listener, load_rules
from assistant.words.hearing.leanings import ENOUGH, scale
from tools.learning import Example, examples, written

HEADER = (
    "# How much each clue leans toward each danger. `python -m tools.learn_dangers` writes this file: do not edit it.\n"
)
PASSES = 9
RATE = 0.05
DECAY = 0.004  # the share of its weight that a clue loses each time that it is met
EVEN_ODDS_FROM = -3.0  # the log odds at which a danger is worth a question: about one in twenty
RARE = 0.1  # a card has a danger rarely if fewer than this share of its labelled openings do
LEAST = 2  # a smaller weight is left out


def learn(labelled: Sequence[tuple[bool, Set[str]]]) -> dict[str, int]:
    """Weights whose sum reaches ENOUGH where the danger is worth a question."""
    counts = {
        side: Counter(clue for label, clues in labelled if label == side for clue in clues) for side in (True, False)
    }
    prior = sum(label for label, _ in labelled) / len(labelled)
    # A clue learns faster the more telling it is, which keeps "my" and "the" from standing in for a danger.
    pace = {
        clue: abs(log((counts[True][clue] + prior) / (counts[False][clue] + 1 - prior) * (1 - prior) / prior))
        for clue in (*counts[True], *counts[False])
    }
    rows = [(label, sorted(clues), scale(len(clues))) for label, clues in labelled]
    weights = dict.fromkeys(pace, 0.0)
    bias = log(prior / (1 - prior)) - 2
    order = random.Random(0)
    for _ in range(PASSES):
        order.shuffle(rows)
        for label, clues, share in rows:
            error = label - 1 / (1 + exp(-bias - share * sum(map(weights.__getitem__, clues))))
            if abs(error) > 0.01:
                for clue in clues:
                    weights[clue] += RATE * error * share * pace[clue] - DECAY * abs(error) * weights[clue]
    points = {clue: round(weight * ENOUGH / (EVEN_ODDS_FROM - bias)) for clue, weight in weights.items()}
    return {clue: point for clue, point in points.items() if abs(point) >= LEAST}


def labels(danger: str, heard: Sequence[tuple[Example, dict[str, object]]]) -> Iterator[bool | None]:
    """Where a file does not label dangers, the rules do, if they are sure or the card rarely has that danger."""
    by_card: defaultdict[int, list[bool]] = defaultdict(list)
    for example, _ in heard:
        if example.dangers is not None:
            by_card[example.card].append(danger in example.dangers)
    rare = {card for card, found in by_card.items() if sum(found) < RARE * len(found)}
    for example, facts in heard:
        if example.dangers is not None:
            yield danger in example.dangers
        elif example.card in rare:
            yield None if danger in facts else False
        else:
            yield True if facts.get(danger) == "yes" else None


def main() -> None:
    deck = Deck(shipped_protocols())
    listener = Listener(load_rules(deck.files("hearing"))._replace(leanings={}))
    heard = [(example, {id: value for id, value, _ in listener.hear(example.text, False)}) for example in examples()]
    clues = [listener.clues(example.text) for example, _ in heard]
    learned = ""
    for danger in deck.facts.dangers:
        pairs = zip(labels(danger, heard), clues, strict=True)
        learned += written(danger, learn([(label, found) for label, found in pairs if label is not None]))
    (shipped_protocols() / "hearing" / "learned.yaml").write_text(f"{HEADER}\nleanings:\n{learned}", encoding="utf-8")


if __name__ == "__main__":
    main()
