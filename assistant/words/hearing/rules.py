"""Reads the files of protocols/hearing: which words give which answer or signal."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, NamedTuple, cast, get_args

from assistant.errors import EmdError, not_known
from assistant.files.yaml import read_yaml, where_of
from assistant.words.english import stem
from assistant.words.hearing.clauses import Time
from assistant.words.hearing.leanings import Weights, leaning_fact
from assistant.words.hearing.patterns import Lexicon, Phrase, PhraseList
from assistant.words.hearing.tokens import Tokenizer

# What the grammar works out about the patient. A phrase may name these, as it may name any `id=value`.
GRAMMAR_FACTS = tuple(f"patient={what}" for what in ("caller", "other", "one", "male", "female", "adult", "child"))

_FILE_KEYS = ("about", "lists", "shorthand", "answers", "signals", "leanings")
_RULE_KEYS = ("words", "unless", "until", "time")


class Rule(NamedTuple):
    id: str
    value: str
    signal: bool
    words: tuple[tuple[str, ...], ...]  # any one of these, each a set of parts that must all be found
    unless: tuple[str, ...] = ()
    until: tuple[str, ...] = ()
    time: Time = "now"
    about_patient: bool = True
    from_question: bool = False  # a heard question's own `words`
    where: str = ""

    @property
    def fact(self) -> str:
        return f"{self.id}={self.value}"

    @property
    def parts(self) -> tuple[str, ...]:
        return (*(part for parts in self.words for part in parts), *self.unless, *self.until)


class Rules(NamedTuple):
    rules: tuple[Rule, ...]  # each after those that it names
    phrases: PhraseList
    lexicon: Lexicon
    tokenizer: Tokenizer
    leanings: Weights


def load_rules(paths: Iterable[Path], question_words: Iterable[tuple[str, Sequence[str]]] = ()) -> Rules:
    """Later files add to earlier ones. `question_words` are heard questions' ids, each with its own plain words."""
    lists: dict[str, list[str]] = {}
    shorthand: dict[str, str] = {}
    rules: list[Rule] = []
    leanings: dict[str, dict[str, float]] = {}
    for path in paths:
        file = _table(read_yaml(path), str(path), _FILE_KEYS)
        for name, phrases in _table(file.get("lists"), str(path)).items():
            lists.setdefault(name, []).extend(_texts(phrases, where_of(phrases, str(path))))
        for short, full in _table(file.get("shorthand"), str(path)).items():
            shorthand[short] = " ".join(_texts(full, where_of(full, str(path)))).lower()
        for id, weighted in _table(file.get("leanings"), str(path)).items():
            leanings.setdefault(id, {}).update(_weights(weighted, str(path)))
        rules += _rules_in(file, str(path))
    lexicon = Lexicon(lists)
    tokenizer = Tokenizer(shorthand, sorted(lexicon["often_misspelled"].words), lexicon["person"].words)
    for id, words in question_words:
        patterns = filter(None, (_as_pattern(text, tokenizer, lexicon) for text in words))
        rules.append(Rule(id, "yes", True, tuple((p,) for p in patterns), (), (), "ever", False, from_question=True))
    ordered = _in_order(rules, [*GRAMMAR_FACTS, *map(leaning_fact, leanings)])
    return Rules(ordered, PhraseList(_phrases(rules, lexicon)), lexicon, tokenizer, leanings)


def _table(data: Any, where: str, keys: Sequence[str] = ()) -> dict[str, Any]:
    if not data:
        return {}
    if not isinstance(data, dict):
        raise EmdError("Expected lines of the form 'key: value'.", where_of(data, where))
    for key in data:
        if keys and key.lower() not in keys:
            raise not_known("key", key, keys, where_of(key, where))
    return {key.lower(): value for key, value in data.items()}


def _texts(data: Any, where: str) -> list[str]:
    texts = [data] if isinstance(data, str) else data or []
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise EmdError("Expected a list of phrases, such as [chest pain, chest hurts].", where_of(data, where))
    return [text for text in texts if text.strip()]


def _weights(data: Any, where: str) -> Iterator[tuple[str, float]]:
    for weight, clues in _table(data, where).items():
        if not re.fullmatch(r"-?[0-9]{1,6}", weight) or not isinstance(clues, str):
            raise EmdError("Expected a whole number, and then words with spaces between.", where_of(clues, where))
        yield from dict.fromkeys(clues.split(), float(weight)).items()


def _one_of(data: Any, what: str, valid: Sequence[str], where: str) -> str:
    """The first of the valid words is the default."""
    chosen = str(data or valid[0]).lower()
    if chosen not in valid:
        raise not_known(what, chosen, valid, where_of(data, where))
    return chosen


def _rules_in(file: Mapping[str, Any], name: str) -> Iterator[Rule]:
    about_patient = _one_of(file.get("about"), "subject", ("patient", "scene"), name) == "patient"
    for section in ("answers", "signals"):
        for id, values in _table(file.get(section), name).items():
            for value, written in _table(values, name).items():
                where = where_of(written, name)
                if section == "signals":
                    _one_of(value, "signal value", ("yes", "maybe"), where)
                keys = _table(written, where, _RULE_KEYS) if isinstance(written, dict) else {"words": written}
                words, unless, until = (_texts(keys.get(key), where) for key in _RULE_KEYS[:3])
                yield Rule(
                    id,
                    value,
                    section == "signals",
                    tuple(tuple(_part(part) for part in text.split("+")) for text in words),
                    tuple(map(_part, unless)),
                    tuple(map(_part, until)),
                    cast(Time, _one_of(keys.get("time"), "time", get_args(Time), where)),
                    about_patient,
                    where=where,
                )


def _part(text: str) -> str:
    return " ".join(text.lower().split())


def _phrases(rules: Sequence[Rule], lexicon: Lexicon) -> Iterator[Phrase]:
    parts = {part: rule.where for rule in rules for part in rule.parts if "=" not in part}
    return (lexicon.phrase(part, where) for part, where in parts.items())


def _in_order(rules: Sequence[Rule], given: Sequence[str]) -> tuple[Rule, ...]:
    by_fact: dict[str, list[Rule]] = {fact: [] for fact in given}
    for rule in rules:
        by_fact.setdefault(rule.fact, []).append(rule)
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for rule in rules:
        named = [part for part in rule.parts if "=" in part]
        for fact in named:
            if fact not in by_fact:
                raise not_known("answer or signal", fact, by_fact, rule.where)
        sorter.add(rule.fact, *named)
    try:
        return tuple(rule for fact in sorter.static_order() for rule in by_fact[fact])
    except CycleError as error:
        circle = error.args[1]
        raise EmdError(f"These depend on each other: {', '.join(circle[1:])}.", by_fact[circle[0]][-1].where) from None


def _as_pattern(text: str, tokenizer: Tokenizer, lexicon: Lexicon) -> str:
    """A question's plain phrase, matched whatever its word endings and small words."""
    words = [token.word for token in tokenizer.split(text) if token.word.isalnum()]
    loose = lexicon["small"].words | lexicon["preposition"].words
    kept = [word for word in words if word not in loose]
    if len(kept) < 2:
        kept = words  # "a body" and "on fire" mean more than "body" and "fire"
    slots = (f"{word}*|{stem(word)}*|{stem(word)}e*" if word.isalpha() and word not in loose else word for word in kept)
    return " (<preposition>) ".join(slots)
