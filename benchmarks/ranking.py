"""How often a caller's opening words rank the right card.

    python -m benchmarks.ranking [FILE] [--misses]

Each line of the file is a JSON object: `text`, its `card`, any equally defensible cards in `also`, and `arrest`.
Tuning the vocabulary on openings.jsonl would spoil it as a measure: write a fresh set after any such change.
"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from assistant.agency.load import load_agency
from benchmarks.measure import ROOT, Line

OPENINGS = ROOT / "benchmarks" / "openings.jsonl"


class Result(NamedTuple):
    text: str
    card: int
    also: list[int]
    arrest: bool
    ranked: list[int]
    arrest_card: int

    @property
    def defensible(self) -> bool:
        return self.ranked[0] in (self.card, *self.also)

    @property
    def arrest_in_place(self) -> bool:
        """The arrest card is first, or right behind the card of the arrest's own cause."""
        return self.ranked[0] == self.arrest_card or (self.defensible and self.ranked[1] == self.arrest_card)


def results(path: Path) -> Iterator[Result]:
    local = load_agency().rules.local
    for line in filter(str.strip, path.read_text(encoding="utf-8").splitlines()):
        row = json.loads(line)
        text, card = row["text"], row["card"]
        # A card that the default agency has switched off competes only where it is the label.
        ranked = [n for n in local.deck.vocabulary.rank(text) if n in local.available or n == card]
        yield Result(text, card, row.get("also", []), row.get("arrest", False), ranked, local.deck.words.arrest_card)


def accuracy(path: Path = OPENINGS) -> Iterator[Line]:
    found = list(results(path))
    yield _share("The labelled card first", [item.ranked[0] == item.card for item in found], None)
    yield _share("The labelled card, or one as defensible, first", [item.defensible for item in found], 0.96)
    yield _share("The labelled card in the first three", [item.card in item.ranked[:3] for item in found], 0.99)
    if arrests := [item.arrest_in_place for item in found if item.arrest]:
        yield _share("An arrest first, or right behind its cause", arrests, 1)


def _share(what: str, hits: list[bool], target: float | None) -> Line:
    share = sum(hits) / len(hits)
    measured = f"{share:.1%} ({sum(hits)} of {len(hits)})"
    return (
        Line(what, measured, "", "", None)
        if target is None
        else Line(what, measured, "", f"{target:.0%}", share >= target)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure how often an opening ranks the right card.")
    parser.add_argument("file", nargs="?", type=Path, default=OPENINGS)
    parser.add_argument("--misses", action="store_true", help="also list each opening that was ranked wrongly")
    options = parser.parse_args()
    if not options.file.is_file():
        parser.error(f"There is no file {options.file}.")
    for item in results(options.file) if options.misses else ():
        if not item.defensible or item.card not in item.ranked[:3] or (item.arrest and not item.arrest_in_place):
            print(f"{item.card} {item.also} ranked {item.ranked[:3]}: {item.text}")
    for line in accuracy(options.file):
        print(f"{line.what}: {line.measured}")


if __name__ == "__main__":
    main()
