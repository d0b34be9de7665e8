"""Turns a written condition into a `Condition`, checking every word against the questions in scope."""

import math
import re
from collections.abc import Mapping
from typing import Any

from assistant.errors import EmdError, not_known
from assistant.files.yaml import where_of
from assistant.protocol.logic import FALSE, TRUE, Condition, Test, Value, all_of, answered, any_of, negation
from assistant.protocol.models import UNKNOWN, Question
from assistant.protocol.spans import read_amount, read_span

Criteria = Mapping[str, tuple[str, ...]]
FLAGS_OFF = "red_flags_off"  # the criterion that lists the red flags which an agency does not want


class Scope:
    """The questions, terms and local criteria that a condition may name.

    With `gated`, an answer counts only while its question's `ask_if` holds. So a follow-up answer drops out
    when the answer before it is corrected, and a determinant that needs a follow-up needs its gate too.
    With `lenient`, a question that is not in scope is taken on trust as a choice; `emd check` verifies it.
    """

    def __init__(
        self,
        questions: Mapping[str, Question],
        terms: Mapping[str, Any],
        criteria: Criteria,
        gated: bool = True,
        lenient: bool = False,
    ) -> None:
        self.questions, self.terms, self.criteria = questions, terms, criteria
        self.gated, self.lenient = gated, lenient
        self.criteria_used: set[str] = set()
        self._named: dict[tuple[str, str], Condition | None] = {}

    def compile(self, raw: Any, where: str, absent: Condition = TRUE) -> Condition:
        if raw is None:
            return absent
        where = where_of(raw, where)
        if isinstance(raw, str):
            return TRUE if raw.lower() == "otherwise" else self._term(raw.lower(), where)
        if not isinstance(raw, dict) or not raw:
            raise EmdError("A condition is a term's name or 'question: answer'. Put a list under all or any.", where)
        return all_of([self._clause(key.lower(), value, where_of(key, where)) for key, value in raw.items()])

    def gate(self, question: Question) -> Condition:
        """When the question is put to the caller."""
        own = self._once("gate", question.id, question.ask_if, question.where)
        return all_of([own, *(negation(when) for _, when in self.implied(question))])

    def turned_off(self, red_flag: str) -> bool:
        return bool(red_flag) and FLAGS_OFF in self.criteria and red_flag in self._criterion(FLAGS_OFF, "")

    def implied(self, question: Question) -> list[tuple[str, Condition]]:
        return [
            (item.answer, self._once("implied", f"{question.id} {index}", item.when, item.where))
            for index, item in enumerate(question.implied)
        ]

    def value(self, id: str, text: str, where: str) -> Value:
        """A fact as a script's `set` writes it."""
        question, text = self._question(id, where), text.lower()
        if question.kind in ("number", "age", "duration") and text != UNKNOWN:
            return read_amount(text, question.kind, where)[0]
        if text not in (*question.choices, UNKNOWN):
            raise not_known(f"answer to '{id}':", text, question.choices, where)
        return text

    def _once(self, kind: str, name: str, raw: Any, where: str) -> Condition:
        key = (kind, name)
        if key not in self._named:
            self._named[key] = None
            self._named[key] = self.compile(raw, where)
        found = self._named[key]
        if found is None:
            raise EmdError(f"'{name.split()[0]}' depends on itself.", where_of(raw, where))
        return found

    def _term(self, name: str, where: str) -> Condition:
        if name not in self.terms:
            raise not_known("term", name, self.terms, where)
        return self._once("term", name, self.terms[name], where)

    def _clause(self, key: str, raw: Any, where: str) -> Condition:
        if raw is None or raw == []:
            raise EmdError(f"'{key}' needs a value.", where)
        items = raw if isinstance(raw, list) else [raw]
        if key in ("all", "any", "is", "not"):
            if key == "any" and not isinstance(raw, list):
                raise EmdError("'any' takes a list, each line starting with '- '.", where)
            parts = [self.compile(item, where, FALSE) for item in items]
            return negation(any_of(parts)) if key == "not" else any_of(parts) if key == "any" else all_of(parts)
        if not all(isinstance(item, str) for item in items):
            raise EmdError(f"'{key}' takes an answer or a list of answers.", where)
        wanted = [item.lower() for item in items]
        if key.startswith("$"):
            return TRUE if set(wanted) & set(self._criterion(key[1:], where)) else FALSE
        if self.lenient and key not in self.questions:
            words = frozenset(word for item in wanted for word in self._expand(item, where))
            return answered(key, Test(words, anything="answered" in words))
        return self._answer(self._question(key, where), wanted, where)

    def _question(self, id: str, where: str) -> Question:
        if id not in self.questions:
            error = not_known("question", id, self.questions, where)
            raise EmdError(f"{error.message} A card lists a shared question as '- use: {id}'.", where)
        return self.questions[id]

    def _criterion(self, name: str, where: str) -> tuple[str, ...]:
        if name not in self.criteria:
            raise not_known("criterion", name, self.criteria, where)
        self.criteria_used.add(name)
        return self.criteria[name]

    def _expand(self, text: str, where: str) -> list[str]:
        found = re.search(r"\$(\w+)", text)
        return [text.replace(found[0], item) for item in self._criterion(found[1], where)] if found else [text]

    def _answer(self, question: Question, wanted: list[str], where: str) -> Condition:
        test = self._test(question, [word for item in wanted for word in self._expand(item, where)], where)
        given = answered(question.id, test) if any(test) else FALSE
        ways = [all_of([self.gate(question), given]) if self.gated else given]
        earlier: list[Condition] = []
        for answer, when in self.implied(question):
            if test.passes(self.value(question.id, answer, question.where)):
                ways.append(all_of([*earlier, when]))
            earlier.append(negation(when))
        return any_of(ways)

    def _test(self, question: Question, wanted: list[str], where: str) -> Test:
        if "answered" in wanted:
            return Test(anything=True)
        words, spans = set(), []
        for text in wanted:
            if question.kind in ("number", "age", "duration") and text != UNKNOWN:
                spans.append(read_span(text, question.kind, where))
            else:
                words.add(str(self.value(question.id, text, where)))
        test = Test(frozenset(words), tuple(spans))
        counts_as = [self.value(question.id, text, question.where) for text in question.if_unknown]
        meets_threshold = question.kind == "age" and any(span.low > -math.inf for span in spans)
        if meets_threshold or any(value != UNKNOWN and test.passes(value) for value in counts_as):
            return test._replace(words=test.words | {UNKNOWN})
        return test
