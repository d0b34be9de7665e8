"""Whether a complaint mentions any of some plain phrases."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from assistant.words.english import NOT, Shorthand, forms_of, parse


def mentions(text: str, phrases: Sequence[str], shorthand: Mapping[str, str]) -> bool:
    """Whether the text has any of the phrases, un-negated and as whole words. Word endings may be added."""
    table = _shorthand(tuple(shorthand.items()))
    words = table.spell_out(text)
    denied = {word.place for word in parse(words) if word.mood == NOT}
    for phrase in phrases:
        forms, own = _pattern(table, phrase)
        for at in range(len(words) - len(forms) + 1) if forms and not forms[0].isdisjoint(words) else ():
            if all(words[at + n] in form and (at + n not in denied or n in own) for n, form in enumerate(forms)):
                return True
    return False


@lru_cache(maxsize=4096)
def _pattern(table: Shorthand, phrase: str) -> tuple[list[frozenset[str]], set[int]]:
    """The forms of each word of a phrase, and the places of those that the phrase itself negates."""
    words = table.spell_out(phrase)
    return [forms_of(word) for word in words], {word.place for word in parse(words) if word.mood == NOT}


@lru_cache(maxsize=4)
def _shorthand(table: tuple[tuple[str, str], ...]) -> Shorthand:
    return Shorthand(dict(table))
