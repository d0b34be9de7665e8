"""Which calls the standards ask to have reviewed, and whether enough were."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from math import ceil
from typing import NamedTuple

from assistant.agency.load import all_agencies
from assistant.agency.models import Sampling
from assistant.errors import EmdError
from assistant.records.describe import counted
from assistant.records.people import person_key
from assistant.records.store import Filter, Summary
from assistant.review.desk import Desk, draw_order

MOST_DRAWN = 20_000
_USUAL = (
    "The share is that of APCO/NENA 1.107.1, and the review of every arrest is the American Heart Association's. "
    "The minimum for each dispatcher is this program's own."
)


class Standard(NamedTuple):
    percent: float
    per_dispatcher: int
    every_arrest: bool
    source: str

    def __str__(self) -> str:
        each = f", at least {self.per_dispatcher} for each dispatcher" * bool(self.per_dispatcher)
        return f"{self.percent:g}% of calls{each}{', and every arrest' * self.every_arrest}"

    def share_of(self, calls: int) -> int:
        return ceil(round(calls * self.percent / 100, 6))


def standard_for(agency_ids: Iterable[str]) -> Standard:
    """The strictest of each figure among these agencies."""
    known, each, sources = {agency.id: agency for agency in all_agencies()}, [], []
    for id in sorted(agency_ids) or [""]:
        file = next((file for file in reversed(known[id].chain) if file.review), None) if id in known else None
        each.append(file.review if file and file.review else Sampling())
        cited = file and (f"{file.policy} {each[-1].cite}" if each[-1].cite else f"the file of {file.name}")
        sources.append(f"The standard is set by {cited}." if cited else _USUAL)
    return Standard(
        max(item.percent for item in each),
        max(item.per_dispatcher for item in each),
        any(item.every_arrest for item in each),
        " ".join(dict.fromkeys(sources)),
    )


def is_arrest(row: Summary) -> bool:
    """One that the answers showed, that a simulated patient had, or whose signs were passed over."""
    detail = row.score_detail or {}
    return "arrest" in detail or any(rule == "arrest_words_ignored" for rule, _, _ in detail.get("deviations", ()))


class Sample(NamedTuple):
    standard: Standard
    out_of: int
    at_random: list[str]
    for_minimum: list[str]
    arrests: list[str]  # that neither of those drew

    @property
    def calls(self) -> tuple[str, ...]:
        return (*self.at_random, *self.for_minimum, *self.arrests)

    def __str__(self) -> str:
        parts = [f"{len(self.at_random):,} at random"]
        parts += [f"{len(self.for_minimum):,} more for the dispatchers' minimum"] * bool(self.for_minimum)
        parts += [counted(len(self.arrests), "more arrest")] * bool(self.arrests)
        return f"{len(self.calls):,} of {counted(self.out_of, 'call')}: {', '.join(parts)}"


def standard_sample(desk: Desk, wanted: Filter, seed: str, percent: float | None = None) -> Sample:
    """Each kind of call is drawn from by itself, as the report judges it. Scripted calls are nobody's work."""
    rows = [row for row in desk.scored(wanted) if row.status == "closed" and row.mode != "scripted"]
    rows.sort(key=lambda row: draw_order(seed, row.call))
    standard = standard_for({row.agency for row in rows})
    sample = Sample(standard if percent is None else standard._replace(percent=percent), len(rows), [], [], [])
    shares = {mode: sample.standard.share_of(calls) for mode, calls in Counter(row.mode for row in rows).items()}
    drawn: Counter[tuple[str, str]] = Counter()
    for row in rows:
        person = (row.mode, person_key(row.dispatcher))
        if shares[row.mode]:
            shares[row.mode] -= 1
            sample.at_random.append(row.call)
        elif drawn[person] < standard.per_dispatcher:
            sample.for_minimum.append(row.call)
        elif standard.every_arrest and is_arrest(row):
            sample.arrests.append(row.call)
        drawn[person] += 1
    if len(sample.calls) > MOST_DRAWN:
        raise EmdError(f"That sample is over the limit of {MOST_DRAWN:,} calls. Choose a shorter period.")
    return sample


class Need(NamedTuple):
    id: str  # reviewed_share, reviewed_minimum or reviewed_arrests
    reviewed: int
    required: int
    calls: int
    dispatcher: str = ""

    @property
    def met(self) -> bool:
        return self.reviewed >= self.required


class Coverage:
    """How many of some closed calls were signed off, against the standard."""

    def __init__(self) -> None:
        self._agencies: set[str] = set()
        self._by_name: defaultdict[str, Counter[bool]] = defaultdict(Counter)  # by whether it was signed off
        self._arrests: Counter[bool] = Counter()

    def add(self, row: Summary) -> None:
        if row.status == "closed":
            signed = row.review in ("signed", "acknowledged")
            self._agencies.add(row.agency)
            self._by_name[row.dispatcher][signed] += 1
            self._arrests[signed] += is_arrest(row)

    @property
    def standard(self) -> Standard:
        return standard_for(self._agencies)

    @property
    def source(self) -> str:
        return self.standard.source

    def needs(self) -> list[Need]:
        standard, people = self.standard, dict[str, tuple[str, Counter[bool]]]()
        for name, counts in self._by_name.items():
            people.setdefault(person_key(name), (name, Counter()))[1].update(counts)
        whole = sum(self._by_name.values(), Counter[bool]())
        found = [Need("reviewed_share", whole[True], standard.share_of(whole.total()), whole.total())] if whole else []
        for _, (name, counts) in sorted(people.items()) if standard.per_dispatcher else ():
            required = min(standard.per_dispatcher, counts.total())
            found.append(Need("reviewed_minimum", counts[True], required, counts.total(), name))
        if standard.every_arrest and (arrests := self._arrests.total()):
            found.append(Need("reviewed_arrests", self._arrests[True], arrests, arrests))
        return found

    @property
    def met(self) -> bool:
        return all(need.met for need in self.needs())

    def short(self) -> list[Need]:
        """The dispatchers with too few calls reviewed."""
        return [need for need in self.needs() if need.id == "reviewed_minimum" and not need.met]

    def summary(self) -> list[tuple[str, str, str, bool]]:
        """For each part of the standard: its title, what was done, what was needed, and whether it was met."""
        standard, needs = self.standard, self.needs()
        titles = {"reviewed_share": f"{standard.percent:g}% of calls", "reviewed_arrests": "Every arrest"}
        lines = [
            (titles[need.id], counted(need.reviewed, "call"), f"{need.required:,}", need.met)
            for need in needs
            if need.id in titles
        ]
        if each := [need.met for need in needs if need.id not in titles]:
            title = f"At least {counted(standard.per_dispatcher, 'call')} of each dispatcher"
            lines.insert(1, (title, counted(sum(each), "dispatcher"), f"{len(each):,}", all(each)))
        return lines
