"""Applies the hearing rules to what a caller said."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from assistant.words.hearing.clauses import Clauses, Mood
from assistant.words.hearing.leanings import clues_in, leanings
from assistant.words.hearing.patterns import Span
from assistant.words.hearing.people import People
from assistant.words.hearing.rules import Rule, Rules

YES, MAYBE = "yes", "maybe"


class Heard(NamedTuple):
    id: str
    value: str | float
    words: str  # the caller's own words that it came from


class Evidence(NamedTuple):
    spans: tuple[Span, ...]
    doubted: bool = False


class Listener:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._triggers = [(rule, frozenset(parts[0] for parts in rule.words)) for rule in rules.rules]
        self._dangers = {rule.id for rule in rules.rules if rule.signal and rule.value == MAYBE}
        self.hear = lru_cache(maxsize=2048)(self._hear)  # one call hears its complaint several times

    @property
    def rules(self) -> tuple[Rule, ...]:
        return self._rules.rules

    def clues(self, text: str) -> set[str]:
        """What the leanings are learned from."""
        return set(_Hearing(self._clauses(text, True), None, self._rules).clues)

    def _clauses(self, text: str, opening: bool) -> Clauses:
        return Clauses(text, self._rules.tokenizer.split(text), self._rules.lexicon, opening)

    def _hear(self, text: str, opening: bool = True) -> tuple[Heard, ...]:
        """The answers and signals in the text. A note, an address or a typed answer is no opening: it gives signals."""
        clauses = self._clauses(text, opening)
        people = People(clauses) if opening else None
        hearing = _Hearing(clauses, people, self._rules)
        heard: dict[str, dict[str, Evidence]] = {}
        for rule, triggers in self._triggers:
            if triggers.isdisjoint(hearing.known) or not (evidence := hearing.apply(rule)):
                continue
            if opening or rule.signal:
                value = MAYBE if evidence.doubted and rule.id in self._dangers else rule.value
                heard.setdefault(rule.id, {}).setdefault(value, evidence)
        found = []
        ages = people.patient.ages if people and people.patient else []
        if len({age.years for age in ages}) == 1:
            found.append(Heard("age", ages[0].years, clauses.quote(ages[0].span)))
        for id, values in heard.items():
            if YES in values:
                values.pop(MAYBE, None)
            if len(values) == 1:  # two answers to one question leave it to be asked
                [(value, evidence)] = values.items()
                words = " … ".join(dict.fromkeys(map(clauses.quote, sorted(evidence.spans))))
                found.append(Heard(id, float(value) if value.isdecimal() else value, words))
        return tuple(found)


class _Hearing:
    """What has been found in one text so far: the phrases, and the facts that rules have drawn from them."""

    def __init__(self, clauses: Clauses, people: People | None, rules: Rules) -> None:
        self._clauses, self._people = clauses, people
        self._facts = dict(_patient_facts(clauses, people)) if people else {}
        self._spans: dict[str, list[Span]] = {}
        for phrase, span in clauses.scan.find(rules.phrases):
            self._spans.setdefault(phrase.text, []).append(span)
        self.clues = clues_in(clauses, self._spans)
        if people:  # the weights are learned from openings, and say nothing of an address or a note
            self._facts |= {fact: Evidence(spans) for fact, spans in leanings(rules.leanings, self.clues)}
        self.known = {*self._facts, *self._spans}

    def apply(self, rule: Rule) -> Evidence | None:
        if any(self._is_said(part, 0) for part in rule.unless if part in self.known):
            return None
        best = None
        for parts in rule.words:
            if not self.known.issuperset(parts):
                continue
            found = [evidence for part in parts if (evidence := self._evidence(rule, part))]
            doubted = any(evidence.doubted for evidence in found)
            if len(found) == len(parts) and (rule.signal or not doubted):
                best = Evidence(tuple(span for evidence in found for span in evidence.spans), doubted)
                if not doubted:
                    break
        if best and (rule.fact not in self._facts or not best.doubted):
            self._facts[rule.fact] = best
            self.known.add(rule.fact)
        return best

    def _evidence(self, rule: Rule, part: str) -> Evidence | None:
        if part in self._facts:
            return self._facts[part]
        best, untrue_until = None, 0
        for span in self._spans[part]:
            if span[1] <= untrue_until:
                continue  # "thinners" within "not on blood thinners"
            if not rule.from_question and not self._clauses.is_literal(span):
                continue
            mood = self._clauses.mood(span, rule.time)
            if mood is Mood.UNTRUE or span[0] in self._clauses.place_names:
                untrue_until = span[1]
                continue
            if rule.about_patient and self._people and not self._people.is_about_patient(span, rule.time):
                continue
            if not rule.about_patient and not rule.from_question and self._clauses.is_comparison(span):
                continue
            if any(self._is_said(later, span[1]) for later in rule.until if later in self.known):
                continue
            best = Evidence((span,), mood is Mood.DOUBTED)
            if mood is Mood.STATED:
                break
        return best

    def _is_said(self, part: str, start: int) -> bool:
        """Whether the part is there from this place on, and is not denied."""
        if part in self._facts:
            return self._facts[part].spans[0][0] >= start
        spans = (span for span in self._spans[part] if span[0] >= start and self._clauses.is_literal(span))
        return any(self._clauses.mood(span, "ever") is not Mood.UNTRUE for span in spans)


def _patient_facts(clauses: Clauses, people: People) -> Iterator[tuple[str, Evidence]]:
    patient = people.patient
    if patient is None:
        if people.in_trouble and people.caller not in people.in_trouble:
            yield "patient=other", Evidence((people.in_trouble[0].span,))
        return
    named = Evidence((people.caller_words() if patient is people.caller else patient.span,))
    yield "patient=caller" if patient is people.caller else "patient=other", named
    if len(people.in_trouble) < 2:
        yield "patient=one", named
    if patient.sex:
        yield f"patient={patient.sex}", Evidence((patient.sex_span,))
    if ages := patient.ages:
        grown = clauses.lexicon["adult_age"].has_number(ages[0].years)
        yield "patient=adult" if grown else "patient=child", Evidence((ages[0].span,))
        return
    groups = [group for group in ("adult", "child") if any(clauses.is_in(group, at) for at in patient.nouns)]
    if len(groups) == 1:
        yield f"patient={groups[0]}", named
