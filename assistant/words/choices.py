"""Find the one choice that typed words name."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.errors import EmdError
from assistant.words.advice import with_advice
from assistant.words.numbers import MAX_LENGTH, tidy, tokens
from assistant.words.quantities import UNITS, singular
from assistant.words.ranges import place

Choices = Sequence[tuple[str, str]]  # id and label
Words = tuple[str, ...]

_UNKNOWN = re.compile(
    r"(?:(?:i|im|i am|we|they|he|she|caller|caller is|its|age|time|sorry|really|just) )*"
    r"(?:unknown|unkown|unk|unkn|unsure|uncertain|not (?:really |too )?(?:sure|known|certain)|dunno|idk|dk"
    r"|(?:have |has )?no (?:idea|clue)|(?:dont|doesnt|do not|does not) (?:really )?know"
    r"|(?:cant|cannot|can not|couldnt) (?:tell|say)|hard to (?:tell|say)|who knows)(?: sorry)?"
)
_YES = "y|ya|yah|ye|yea|yeah|yeh|yep|yes|yess|yup|aye|uh huh|affirmative|correct|si"
_NO = "n|nah|naw|no|noo|nope|negative|not at all"
_YES_OR_NO = re.compile(rf"(?:(?P<yes>{_YES})|(?P<no>{_NO}))(?: (?:sir|maam))?(?: (?P<rest>.+))?")
_SHORT_YES = re.compile(r"(?:he|she|it|they|i|there) (?:is|are|am|does|do|did|has|have|can)")
_SHORT_NO = re.compile(r"(?:hes|shes|im|its|theyre) not|(?:he|she|it|they|i|there) \w+(?:nt| not)")
_SEXES = dict.fromkeys(("m", "man", "boy", "he"), "male") | dict.fromkeys(("f", "woman", "girl", "she"), "female")
_DENIAL = re.compile(r"no|not|non|never|none|without|cannot|(?:ca|wo|is|are|was|were|do|does|did|has|have)nt")
# "Was" is not here: "he was breathing" does not say that he is.
_EMPTY_WORD = re.compile(
    r"a|an|and|the|or|of|to|in|on|at|is|are|am|it|its|he|hes|she|shes|they|theyre|i|im|but|with|for|only|just"
    r"|his|her|their|my|your|him|them|has|have|having|does|do|any|still|now|very|pt|from|longer"
)
_ASKING = re.compile(r"(?:^|, )(?:is|are|does|do|did|has|have|can) ([^.?]*)\?$")
_SIDE = ("left", "right")
_SHORTEST_MISSPELLED = 7  # in a shorter word, one letter often makes another word


class Meanings(NamedTuple):
    """What a question says about its choices, beyond their labels."""

    synonyms: Mapping[str, Sequence[str]] = {}
    ranges: Mapping[str, Sequence[str]] = {}
    label: str = ""  # of a yes-or-no question: what is true when the answer is yes
    asked: str = ""


_NO_MEANINGS = Meanings()


def is_unknown(text: str) -> bool:
    """Whether the whole text says that the caller does not know."""
    if len(text) > MAX_LENGTH:
        return False
    return set(tidy(text)) == {"?"} or _UNKNOWN.fullmatch(_bare(text)) is not None


def read_choice(text: str, choices: Choices, meanings: Meanings = _NO_MEANINGS) -> str:
    """The id of the one choice that the text names."""
    fits = with_advice(lambda typed: _fitting(typed, choices, meanings), text) if len(text) <= MAX_LENGTH else []
    if len(fits) == 1:
        return fits[0]
    if fits:
        raise EmdError(f"That fits more than one answer. Type one of: {', '.join(fits)}.")
    raise EmdError(f"Type one of: {', '.join(id for id, _ in choices)}.")


def _fitting(text: str, choices: Choices, meanings: Meanings) -> list[str]:
    """The choices that fit, by the surest way of reading that finds any."""
    typed = _bare(text)
    if not typed:
        return []
    if fits := [id for id, _ in choices if tidy(id) == tidy(text)]:
        return fits
    if fits := [id for id, label in choices if typed in (_bare(id), _bare(label))]:
        return fits
    about_the_past = re.search(r"\b(?:ago|when|since)\b", meanings.asked, re.IGNORECASE)
    amount = re.sub(r"(?i)\bago\b", "", text) if about_the_past else text
    if meanings.ranges and (placed := place(amount, meanings.ranges)):
        return [placed]
    if is_unknown(text):
        return []
    opening = _YES_OR_NO.fullmatch(typed)
    if not opening:
        return _by_words(typed, choices, meanings)
    # "No, breathing" is not "no breathing".
    paused = re.match(r"\W*\w+ ?[,.;:!-]", text) is not None
    whole = [] if opening["yes"] or paused or not opening["rest"] else _by_words(typed, choices, meanings)
    return whole or _after_yes_or_no("yes" if opening["yes"] else "no", opening["rest"] or "", choices, meanings)


def _after_yes_or_no(said: str, rest: str, choices: Choices, meanings: Meanings) -> list[str]:
    """ "Yes, awake": what follows must agree with the yes, or say which kind of yes it is."""
    ids = [id for id, _ in choices]
    refusals = [id for id in ids if id in ("no", "none") or "no" in meanings.synonyms.get(id, ())][:1]
    if not rest or (_SHORT_YES if said == "yes" else _SHORT_NO).fullmatch(rest):
        return [said] if said in ids else refusals if said == "no" else []
    fits = [] if re.search(r"\d", rest) else _by_words(rest, choices, meanings)
    if said in ids:
        return _distinct([said, *fits]) if fits else []
    return fits if (fits == refusals) == (said == "no") else []


def _by_words(typed: str, choices: Choices, meanings: Meanings) -> list[str]:
    ids = [id for id, _ in choices]
    if _SEXES.get(typed) in ids:
        return [_SEXES[typed]]
    phrases = [(id, phrase) for id in ids for phrase in meanings.synonyms.get(id, ())]
    if fits := _distinct([id for id, phrase in phrases if _bare(phrase) == typed]):
        return fits
    if _is_amount(typed):  # an amount names a choice only as a whole clause of its label, never by its digits
        return [id for id, label in choices if typed in map(_bare, re.split(r"[,;()]", label))]
    known = [(id, _gist(phrase)) for id, phrase in [*phrases, *((id, id) for id in ids)]]
    if "yes" in ids and "no" in ids:
        known += _echoes(meanings)
    labels = [(id, _gist(label)) for id, label in choices]
    gist = _respelled(_gist(typed), {word for _, words in known + labels for word in words})
    spare = {*_SIDE, *_gist(meanings.label)} - {"not"}  # "left ankle", "heavy bleeding"
    for words in (gist, tuple(word for word in gist if word not in spare)):
        if not set(words) - {"not"}:
            break
        if fits := _distinct([id for id, phrase in known if phrase == words]):
            return fits
        if fits := [id for id, label in labels if _is_part_of(words, label)]:
            return fits
    parts = [_by_words(part, choices, meanings) for part in typed.split(" and ")] if " and " in typed else [[]]
    return _distinct([id for fits in parts for id in fits]) if all(parts) else []


def _echoes(meanings: Meanings) -> list[tuple[str, Words]]:
    """A yes-or-no question is answered by its own words: "clammy", "not clammy", "he has diabetes"."""
    label = _gist(meanings.label)
    echoes = [("yes", label)] if "not" in label else [("yes", label), ("no", ("not", *label))]
    asked = re.sub(r"\bthe (?:patient|baby)s?\b", "he", tidy(meanings.asked))
    question = _ASKING.search(re.split(r"(?<=\.) ", asked)[-1])
    if question and not {"not", "free", "neither", "nor"} & set(_gist(question[1])):
        echoes += [("yes", _gist(part)) for part in re.split(r",? or |, ", question[1])]
        echoes.append(("no", ("not", *_gist(question[1]))))
    return echoes


def _bare(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|[<>≤≥]", tidy(text)))


def _gist(text: str) -> Words:
    """The words that carry meaning, with every kind of denial as "not"."""
    words = (word for word in _bare(text).split() if not _EMPTY_WORD.fullmatch(word))
    return tuple("not" if _DENIAL.fullmatch(word) else singular(word) for word in words)


def _distinct(ids: list[str]) -> list[str]:
    return list(dict.fromkeys(ids))


def _is_amount(typed: str) -> bool:
    found = tokens(typed)
    words = [token for token in found if isinstance(token, str) and not _EMPTY_WORD.fullmatch(token)]
    measured = any(word in UNITS and word != "foot" for word in words) or not words
    return bool(re.search(r"\d", typed)) or (measured and any(isinstance(token, float) for token in found))


def _is_part_of(words: Words, label: Words) -> bool:
    """Whether the label has every typed word, in the same sense: "awake" is no part of "Not awake"."""
    if not set(words) <= set(label):
        return False
    return ("not" in words) == ("not" in label[: max(label.index(word) for word in words)])


def _respelled(words: Words, known: set[str]) -> Words:
    """Mend a long word that is one letter short of, or one letter more than, exactly one known word."""

    def shortened(word: str) -> set[str]:
        return {word[:at] + word[at + 1 :] for at in range(1, len(word))}

    def mended(word: str) -> str:
        if word in known or len(word) < _SHORTEST_MISSPELLED:
            return word
        near = [other for other in known if word in shortened(other) or other in shortened(word)]
        return near[0] if len(near) == 1 else word

    return tuple(map(mended, words))
