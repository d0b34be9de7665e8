"""A condition as a plain sentence, for the guide cards that a dispatcher reads. `conditions` has the exact form."""

from collections.abc import Mapping
from string import ascii_lowercase
from typing import Any

from assistant.codes import Level
from assistant.files.model import FileModel, load
from assistant.plans.conditions import TERM, describe_span, label_of, with_named_terms
from assistant.protocol.local import LocalDeck, fact
from assistant.protocol.logic import FALSE, TRUE, Condition, Test, all_of, any_of, negation
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import Voice, fill


class Assumed(FileModel):
    terms: dict[str, str]
    answers: dict[str, str]


class Phrases(FileModel):
    terms: dict[str, tuple[str, str]]
    answers: dict[str, dict[str, tuple[str, str]]]
    assumed: Assumed


class PlainWords:
    """`numbers` gives the place of each question that is printed on the same sheet.

    With `needed_only`, a sentence says what calls for a thing, and leaves out the exceptions.
    """

    def __init__(
        self, local: LocalDeck, card: int | None = None, numbers: Mapping[str, int] = {}, needed_only: bool = False
    ) -> None:
        deck, self._needed_only = local.deck, needed_only
        self._phrases, self._numbers = load(Phrases, deck.file("plain-words.yaml")), numbers
        own = {item.id: item for item in deck.questions(card)} if card else {}
        questions = {**local.common.questions, **own}
        self._questions = {id: item.model_copy(update={"implied": ()}) for id, item in questions.items()}
        terms = deck.terms | (deck.card(card).terms if card else {})
        self._scope = with_named_terms(local, self._questions, terms, list(self._phrases.terms))
        assumed = self._phrases.assumed
        signals = {id: "no" for id, item in self._questions.items() if item.kind == "heard"}
        usual = {TERM + name: value for name, value in assumed.terms.items()} | assumed.answers
        here = {"card": str(card), "card_chosen": str(card)}
        self._contexts = [usual | signals | here, signals | here, usual, {}] if card else [{}]

    def possible(self, raw: Any) -> bool:
        return self._scope.compile(raw, "") is not FALSE

    def sentence(self, raw: Any) -> str:
        """Follows 'if'. Empty where it holds on the call that the sheet is written for."""
        whole = self._scope.compile(raw, "")
        if self._needed_only:
            return self._words(_without_exceptions(whole.after("dead", "no")), True)
        for context in self._contexts:
            rest = whole
            for id in whole.questions & context.keys():
                rest = rest.after(id, context[id])
            if self._numbers and (known := _without_unknowns(rest)) is not FALSE:
                rest = known
            if rest is not FALSE:
                return "" if rest is TRUE else self._words(rest, True)
        return "this agency's criteria change"

    def definitions(self) -> dict[str, tuple[str, ...]]:
        """Nothing is left to look up."""
        return {}

    def _words(self, condition: Condition, holds: bool, within: str = "") -> str:
        if condition.op == "is":
            return self._answer(condition.question, condition.test, holds)
        if condition.op == "not":
            return self._words(condition.parts[0], not holds, within)
        joint = "and" if (condition.op == "all") is holds else "or"
        *most, last = dict.fromkeys(self._words(part, holds, joint) for part in condition.parts)
        if not most:
            return last
        nested = any(part.op != "is" and part.parts[0].op != "is" for part in condition.parts) or len(most) > 1
        if within == "or" and joint == "and":
            return " and ".join([*most, last])
        text = f"{', '.join(most)}{',' * (nested or any(' and ' in item for item in (*most, last)))} {joint} {last}"
        return f"either {text}" if within == "and" and joint == "or" else text

    def _answer(self, id: str, test: Test, holds: bool) -> str:
        if id.startswith(TERM):
            return self._phrases.terms[id.removeprefix(TERM)][not holds]
        question, known = self._questions.get(id) or fact(id, sorted(test.words)), test.words - {UNKNOWN}
        if len(known) == 1 and (phrases := self._phrases.answers.get(id, {}).get(min(known))):
            return phrases[not holds]
        verb, label = "is" if holds else "is not", label_of(id, question)
        if id == "level":
            return f"the level {verb} {' or '.join(Level.read(letter).word for letter in sorted(known))}"
        if question.kind == "heard":
            return f"“{label}” {'applies' if holds == ('no' not in known) else 'does not apply'}"
        subject = f"answer {self._numbers[id]}" if id in self._numbers else f"“{label}”"
        if test.anything:
            return f"{subject} {verb} known"
        answers = [describe_span(span, question) for span in test.spans]
        if question.kind == "age" and answers:
            return f"the patient {verb} {' or '.join(answers).replace(' years', '')}"
        labels = {choice: fill(text, Voice()) or choice.capitalize() for choice, text in question.choices.items()}
        if id in self._numbers and len(labels) > 2:
            letters = [letter for letter, choice in zip(ascii_lowercase, labels, strict=False) if choice in known]
            return (
                f"{subject} {verb} {' or '.join(filter(None, [', '.join(letters[:-1]), *letters[-1:]])) or 'unknown'}"
            )
        answers += [text if text in ("Yes", "No") else f"“{text}”" for id, text in labels.items() if id in known]
        return f"{subject} {verb} {' or '.join(answers) or 'unknown'}"


def _without_exceptions(condition: Condition) -> Condition:
    parts = (_without_exceptions(part) for part in condition.parts if part.op != "not")
    return condition if condition.op == "is" else all_of(parts) if condition.op == "all" else any_of(parts)


def _without_unknowns(condition: Condition) -> Condition:
    """A sheet says once what an unknown counts as, so its conditions are written for answers that are known."""
    if condition.op == "is":
        return FALSE if condition.test == Test(frozenset([UNKNOWN])) else condition
    parts = [_without_unknowns(part) for part in condition.parts]
    return negation(parts[0]) if condition.op == "not" else all_of(parts) if condition.op == "all" else any_of(parts)
