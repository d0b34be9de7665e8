"""Turn a complaint into the plain tokens that phrases are matched against.

Whoever is spoken of becomes "he", "him", "his" or "person", so that no phrase can depend on who the patient is.
Every kind of "no" becomes "not", and is repeated where English leaves it out: "not awake or breathing".
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.words.english import CANT, MAX_LENGTH, NOT

END = ","
PERSON = "person"

_CONTRACTIONS = {"ll": " will", "d": " would", "ve": " have", "m": " am", "re": " are"}
_CONTRACTION = re.compile(r"(?<=[a-z])['’‘`´](ll|d|ve|m|re)\b", re.IGNORECASE)
_ONE_FORM = {
    "he": "she they i we you",
    "him": "them me us em",
    "his": "their my our your hers",
    "himself": "herself myself themselves themself ourselves yourself self",
    NOT: "no non without denies denied deny denying neither isnt arent wasnt werent dont doesnt didnt hasnt havent "
    "hadnt wont aint wouldnt nobody nothing none negative neg",
    CANT: "cannot couldnt unable",
    "or": "nor",
    END: "; . ! ? : ( ) + - but however though although because except",
    "and": "&",
}
_PLAIN = {word: form for form, words in _ONE_FORM.items() for word in words.split()}
_PREPOSITIONS = "of in into on onto at to for by from with"
_GRAMMAR_WORDS = f"""
    {_PREPOSITIONS} a an the any some his him its it this that
    is am are was were be been being has have had having do does did will would got gotten
"""
_FILLER_WORDS = f"""
    {_GRAMMAR_WORDS} these those thats theres there {PERSON} baby get gets getting
    very really real so too even still currently actually longer just all both pretty quite kinda sorta somewhat
    seem seems seemed appear appears look looks looking looked feel feels feeling felt keeps keep kept
    start starts started starting began gone go goes going went turned turning become became becoming
    complains complaining complaint complaints experiencing signs sign known obvious visible possible
    suddenly completely totally already also now again always probably apparently accidentally literally
    left right own little big whole entire bad badly severe severely terrible terribly awful awfully super
    um uh damn freaking fucking
"""
GRAMMAR = frozenset([*_GRAMMAR_WORDS.split(), "he", "and"])
FILLER = frozenset(_FILLER_WORDS.split())  # a phrase reads across these, and so does a "not"
_AFTER_AN_OBJECT = frozenset(
    f"{_PREPOSITIONS} {END} and or he a an the up down out off over back again so when while now like around "
    "against across under through twice all really pretty hard here there last this today".split()
)
_OPINION = frozenset({"think", "believe", "look", "seem", "sound", "appear"})
_DOUBT = frozenset({"sure", "know", "certain", "tell", "if", "whether"})
_EVER = frozenset({"had", "felt", "seen", "been", "done", "hurt", "pain"})  # "never had pain like this" denies nothing
_OR_REACH = 3  # how many words back an "or" finds its "not"


class Token(NamedTuple):
    text: str
    denied: bool


def uncontracted(text: str) -> str:
    """Apostrophes are dropped later, and "I'll" must not become "ill"."""
    return _CONTRACTION.sub(lambda found: _CONTRACTIONS[found[1].lower()], text[:MAX_LENGTH])


def plain(word: str) -> str:
    return _PLAIN.get(word, word)


def tokens(words: Sequence[str]) -> list[Token]:
    """The words, already spelled out, as tokens. The last is always END."""
    return list(_with_denials(list(_plain_words([*words, END]))))


def _plain_words(words: Sequence[str]) -> Iterator[str]:
    skip = 0
    for at, word in enumerate(words):
        after = plain(words[at + 1]) if at + 1 < len(words) else END
        if skip:
            skip -= 1
        elif word == "her":
            yield "him" if after in _AFTER_AN_OBJECT else "his"
        elif word == "and" and PERSON in words[at + 1 : at + 3] and after in (PERSON, "a", "the", "his"):
            yield END  # "I was walking to my car and a man hit me"
        elif word == "never":
            yield word if after in _EVER else NOT
        elif word == "no" and after in ("he", "his", "its", "it", "no"):  # "oh no he's choking"
            yield END
        elif plain(word) == NOT and after in _OPINION:  # "I don't think he's breathing" is "not breathing"
            skip = _opinion_length([plain(word) for word in words[at + 1 : at + 5]])
            yield NOT
        else:
            yield plain(word)


def _opinion_length(words: Sequence[str]) -> int:
    """How many of the words lead up to what is denied: "look like he" in "doesn't look like he's breathing"."""
    return next((at + 1 for at, word in enumerate(words) if word in ("he", PERSON)), 0)


def _with_denials(words: Sequence[str]) -> Iterator[Token]:
    denying, last, since = False, "", 0
    for word in words:
        if word in ("or", "/") and last and since <= _OR_REACH:
            yield Token("or", False)
            word = last
        word = END if word == "/" else word
        yield Token(word, denying and word not in (NOT, CANT))
        if word in (NOT, CANT):
            denying, last, since = word == NOT, word, 0
        elif word in (END, "he", "and", "just") or word in _DOUBT:
            denying, last = False, ""
        elif word not in FILLER:
            denying, since = False, since + 1
