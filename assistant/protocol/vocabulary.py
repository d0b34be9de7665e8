"""The files that say how a complaint is read: vocabulary.yaml, those under vocabulary/, and a card's own words."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from assistant.files.model import FileModel, Id, Ids, listed
from assistant.files.yaml import where_of
from assistant.protocol.models import Card
from assistant.words.english import CANT, NOT, Shorthand
from assistant.words.sentence import PERSON
from assistant.words.vocabulary import Phrase, Vocabulary, as_phrase

# The weights of a card's own lists. Its words beat the shipped phrases that name only a symptom.
_WORDS, _WEAK_WORDS = 12.0, 3.0


def _phrases(value: Any) -> tuple[Phrase, ...]:
    texts = listed(value)
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise ValueError("Expected phrases with commas between them.")
    found = ((" ".join(phrase.split()), where_of(text)) for text in texts for phrase in text.lower().split(","))
    return tuple(Phrase(phrase.replace("'", "").replace("’", ""), where) for phrase, where in found if phrase)


Phrases = Annotated[tuple[Phrase, ...], PlainValidator(_phrases, json_schema_input_type=str | list[str])]
Weight = Annotated[float, Field(gt=0, le=100)]


class PhrasesFile(FileModel):
    """Any file under vocabulary/. Each adds to those before it."""

    same: dict[Id, Phrases] = Field(default_factory=dict)
    people: Phrases = ()
    groups: dict[Id, Phrases] = Field(default_factory=dict)
    idioms: Phrases = ()
    past_follows: Phrases = ()
    past_precedes: Phrases = ()
    arrest_signs: Phrases = ()
    arrest_heard: Phrases = ()
    not_arrest: Phrases = ()
    arrest_causes: dict[int, Weight] = Field(default_factory=dict)
    word_weights: dict[int, dict[float, str]] = Field(default_factory=dict)
    word_scale: Weight | None = None
    cards: dict[int, dict[Weight, Phrases]] = Field(default_factory=dict)


class VocabularyFile(FileModel):
    """vocabulary.yaml. Its lists hold plain words, and add to the phrases under vocabulary/."""

    shorthand: dict[str, str] = Field(default_factory=dict)
    arrest_card: int
    arrest_words: Ids = ()
    not_arrest_words: Ids = ()
    arrest_together: tuple[Ids, ...] = ()
    card_order: tuple[int, ...] = ()
    default_card: int


def gather(
    main: VocabularyFile, files: Sequence[PhrasesFile], numbers: Sequence[int], own_cards: Sequence[Card]
) -> Vocabulary:
    """One vocabulary for the cards with these numbers. `own_cards` are those that may bring their own words."""
    same = {phrase.text: word for file in files for word, phrases in file.same.items() for phrase in phrases}
    shorthand = same | main.shorthand
    groups: defaultdict[str, list[Phrase]] = defaultdict(list)
    cards: dict[int, list[tuple[float, Phrase]]] = {number: [] for number in numbers}
    word_weights: defaultdict[int, dict[str, float]] = defaultdict(dict)
    for file in files:
        for number in cards.keys() & file.word_weights.keys():
            for weight, clues in file.word_weights[number].items():
                word_weights[number].update(dict.fromkeys(clues.split(), weight))
        for name, phrases in file.groups.items():
            groups[name] += phrases
        for number in cards.keys() & file.cards.keys():
            cards[number] += [(weight, phrase) for weight, phrases in file.cards[number].items() for phrase in phrases]
    people = [phrase.text for file in files for phrase in file.people]
    signs = [phrase for file in files for phrase in file.arrest_signs]
    not_arrest = [phrase for file in files for phrase in file.not_arrest]
    if own_cards or main.arrest_words or main.not_arrest_words or main.arrest_together:
        table = Shorthand(dict.fromkeys(people, PERSON) | shorthand)
        for card in own_cards:
            cards[card.card] += _own_phrases(card, table, [weight for weight, _ in cards[card.card]])
        signs += _plain(main.arrest_words, table, main.where)
        not_arrest += _plain(main.not_arrest_words, table, main.where)
        together = {f"together{n}": _plain(words, table, main.where) for n, words in enumerate(main.arrest_together)}
        groups |= together
        signs += [Phrase(" + ".join(f"${name}" for name in together))] if together else []
    return Vocabulary(
        cards=cards,
        word_weights=dict(word_weights),
        word_scale=next((file.word_scale for file in reversed(files) if file.word_scale), 1),
        default_card=main.default_card,
        arrest_card=main.arrest_card,
        shorthand=shorthand,
        people=people,
        groups=groups,
        idioms=[phrase for file in files for phrase in file.idioms],
        past_follows=[phrase for file in files for phrase in file.past_follows],
        past_precedes=[phrase for file in files for phrase in file.past_precedes],
        arrest_signs=signs,
        arrest_heard=[phrase.text.split(" + ") for file in files for phrase in file.arrest_heard],
        not_arrest=not_arrest,
        arrest_causes={card: weight for file in files for card, weight in file.arrest_causes.items()},
        card_order=main.card_order,
    )


def _plain(texts: Sequence[str], table: Shorthand, where: str) -> list[Phrase]:
    return [Phrase(phrase, where) for text in texts if (phrase := as_phrase(text, table))]


def _own_phrases(card: Card, table: Shorthand, known: Sequence[float]) -> Iterator[tuple[float, Phrase]]:
    """A card's own lists. `known` has the weights of the phrases that the vocabulary already has for the card."""
    if known:  # a copy of a shipped card keeps its place among the others
        lists = [(median(known), card.words), (_WEAK_WORDS, card.weak_words)]
    else:
        lists = [(_WORDS, (*card.words, card.name)), (_WEAK_WORDS, (*card.weak_words, *re.split(r"[/()]", card.name)))]
    for weight, texts in lists:
        for phrase in _plain(texts, table, card.where):
            words = phrase.text.split()
            if known and PERSON in words:
                continue  # "husband hit" would now match anyone who hit anything
            # Two words may come in either order, with others between: "pain in the left ear".
            loose = len(words) == 2 and not {NOT, CANT, PERSON} & set(words)
            yield weight, phrase._replace(text=" ~ ".join(words)) if loose else phrase
