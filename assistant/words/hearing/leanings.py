"""The dangers toward which an opening's words lean, taken together, where no one phrase names them.

Each clue has a weight for each danger, which tools/learn_dangers.py works out from labelled openings.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from math import sqrt

from assistant.words.english import stem
from assistant.words.hearing.clauses import Clauses
from assistant.words.hearing.patterns import Span

Weights = Mapping[str, Mapping[str, float]]  # by danger, then by clue

ENOUGH = 100  # the sum of weights from which the words lean
_FEWEST_CLUES = 30  # a shorter opening is scaled as if it had this many, so that one word is seldom enough
_QUOTED = 3  # how many clues are given as the words that it was heard in
_PRONOUNS = {"she": "he", "her": "him", "his": "him", "herself": "himself"}
_LIST = re.compile(r"<\w+>")


def leaning_fact(danger: str) -> str:
    """How a rule names the leaning."""
    return f"leaning={danger}"


def clues_in(clauses: Clauses, phrases: Mapping[str, Sequence[Span]]) -> dict[str, Span]:
    """The stems, the pairs of stems and the lists that were found, but for what is denied or a figure of speech."""
    found = [(text, span) for text, spans in phrases.items() if _LIST.fullmatch(text) for span in spans]
    stems = [_kind(clauses, at) for at in range(len(clauses.tokens))]
    found += [(word, (at, at + 1)) for at, word in enumerate(stems) if word]
    found += [
        (f"{stems[at - 1]}_{word}", (at - 1, at + 1)) for at, word in enumerate(stems) if at and stems[at - 1] and word
    ]
    void = clauses.idioms | clauses.place_names | clauses.covered("no_clue")
    void |= {at for at in range(len(stems)) if clauses.is_denied((at, at + 1))}
    return {clue: span for clue, span in reversed(found) if span[0] not in void}


def _kind(clauses: Clauses, at: int) -> str:
    """The word's stem, with one word for every person and one for every number."""
    word = clauses.words[at]
    if clauses.is_in("person", at):
        return "person"
    return _PRONOUNS.get(word) or (stem(word) if word.isalpha() else "0" if word[0].isdigit() else "")


def scale(count: int) -> float:
    """What each weight counts for in an opening with this many clues."""
    return sqrt(_FEWEST_CLUES / max(count, _FEWEST_CLUES))


def leanings(weights: Weights, clues: Mapping[str, Span]) -> Iterator[tuple[str, tuple[Span, ...]]]:
    """Each leaning, with the places of the clues that weigh most for it."""
    for danger, known in weights.items():
        found = sorted(known.keys() & clues.keys(), key=lambda clue: (-known[clue], clue))
        if sum(known[clue] for clue in found) * scale(len(clues)) >= ENOUGH:
            spans = [clues[clue] for clue in found[:_QUOTED]]
            outer = (a for a in spans if not any(a != b and b[0] <= a[0] and a[1] <= b[1] for b in spans))
            yield leaning_fact(danger), tuple(outer)
