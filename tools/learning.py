"""What the two learning tools share: the labelled openings in tools/examples, and the way that weights are written."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).parent / "examples"
FOLDS = 5  # for cross-validation: each opening is scored by a model that was learned without its fifth


class Example(NamedTuple):
    card: int
    text: str
    dangers: frozenset[str] | None  # None in a file that does not label them
    source: str  # the name of its file


def examples() -> Iterator[Example]:
    """A line is a card's number, each danger after a `+`, and the text. A file with no `+` does not label dangers."""
    for path in sorted(EXAMPLES.glob("*.txt")):
        lines = path.read_text(encoding="utf-8").splitlines()
        rows = [line.split(" ", 1) for line in lines if line and not line.startswith("#")]
        labelled = any("+" in label for label, _ in rows)
        for label, text in rows:
            card, *dangers = label.split("+")
            yield Example(int(card), text, frozenset(dangers) if labelled else None, path.stem)


def written(name: object, weights: Mapping[str, int]) -> str:
    """One card's or danger's weights as YAML: each weight, and then the clues that have it."""
    by_weight: defaultdict[int, list[str]] = defaultdict(list)
    for clue, weight in sorted(weights.items(), key=lambda item: (-item[1], item[0])):
        by_weight[weight].append(clue)
    lines = (f'{weight}: "{" ".join(clues)}"' for weight, clues in by_weight.items())
    wrapper = textwrap.TextWrapper(120, "    ", "      ", break_on_hyphens=False, break_long_words=False)
    return "\n".join([f"  {name}:", *map(wrapper.fill, lines), ""])
