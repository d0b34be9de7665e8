"""A card as one sheet of paper: its questions on the front, and its codes and instructions on the back."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.codes import Code
from assistant.plans.guide import Told, told
from assistant.plans.plain_words import PlainWords
from assistant.protocol.logic import FALSE, Condition, Test, all_of
from assistant.protocol.models import Question
from assistant.protocol.scope import Scope
from assistant.protocol.wording import Voice, fill

# Measured in Chromium on US Letter, in a wide sans-serif face, so that other faces and A4 have room to spare.
_LINE_LENGTH, _LINES_A_PAGE = 105, 45
_SCALES = (1.1, 1.0, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7)


class SheetQuestion(NamedTuple):
    text: str
    aloud: bool
    only_if: str
    hint: str
    answers: list[tuple[str, list[str]]]  # each with the codes and cards that it points to
    unknown: str  # the answer that unknown counts as


class SheetCode(NamedTuple):
    code: Code
    descriptor: str
    response: Response
    why: str  # of a red flag


class Sheet(NamedTuple):
    number: int
    name: str
    in_use: bool
    questions: list[SheetQuestion]
    moves: list[tuple[int, str]]  # to a card, and why
    codes: list[SheetCode]
    suffixes: list[tuple[str, str]]
    warnings: list[tuple[str, str]]  # a danger, and when this card finds it
    instructions: list[Told]

    @property
    def front_scale(self) -> float:
        """By how much the type must shrink for the side to fit its page."""
        texts = []
        for item in self.questions:
            answers = "".join(f"      {label}{'   '.join(targets)}" for label, targets in item.answers)
            asked = f"{item.only_if} {item.text}{' ' * 20}"
            texts += [asked + answers, item.hint] if len(item.answers) <= 2 else [asked, answers, item.hint]
        return _scale(texts)

    @property
    def back_scale(self) -> float:
        texts = [f"{item.descriptor} {item.why}" * 2 for item in self.codes]
        texts += [f"{item.when} {item.text}" for item in self.instructions] + [why for _, why in self.moves]
        return _scale(
            [*texts, *map(" ".join, self.warnings), " ".join(meaning for _, meaning in self.suffixes), *"......"]
        )


def _scale(texts: list[str]) -> float:
    def fits(scale: float) -> bool:
        return sum(math.ceil(len(text) * scale / _LINE_LENGTH) for text in texts) * scale <= _LINES_A_PAGE

    return next((scale for scale in _SCALES if fits(scale)), _SCALES[-1])


def card_sheet(agency: Agency, number: int) -> Sheet:
    local, deck, card = agency.rules.local, agency.deck, agency.deck.card(number)
    machine = local.machine(number)
    asked = [item for item in machine.questions.values() if machine.scope.gate(item) is not FALSE]
    words = PlainWords(local, number, {item.id: place for place, item in enumerate(asked, 1)})
    giving_codes = [item for item in machine.determinants if item.red_flag or item in card.determinants]
    shunts = [
        item for item in machine.shunts if item in card.shunts and machine.scope.compile(item.when, "") is not FALSE
    ]
    scope = Scope(machine.scope.questions, machine.scope.terms, local.criteria, gated=False)
    outcomes = [(item.code, scope.compile(item.when, "")) for item in giving_codes]
    outcomes += [(f"card {item.to}", _main_parts(scope.compile(item.when, ""))) for item in shunts]
    codes = []
    for item in giving_codes:
        code, flag = Code(number, item.level, item.number), item.red_flag
        response = agency.plan.respond(code)
        codes.append(
            SheetCode(
                code,
                item.descriptor,
                response._replace(basis="assumed") if flag else response,
                flag.why if flag else "",
            )
        )
    dangers = (id for id in deck.facts.dangers if id in card.facts)
    return Sheet(
        number,
        card.name,
        number in local.available,
        [_question(item, words, outcomes) for item in asked],
        list(dict.fromkeys((item.to, item.why) for item in shunts)),
        codes,
        [(item.letter, item.meaning) for item in card.suffixes],
        [(deck.shared[id].label, words.sentence(card.facts[id])) for id in dangers],
        told(local, card.instructions, words),
    )


def entry_sheet(agency: Agency) -> Sheet:
    """Case entry, with the care that every card shares."""
    local, deck = agency.rules.local, agency.deck
    words = PlainWords(local, deck.entry.default_card)
    questions = [_question(item, words, []) for item in deck.entry.questions]
    moves = [(item.to, item.why) for item in (*deck.entry.shunts, *deck.facts.shunts)]
    urgent = [item for item in (*deck.facts.instructions, *deck.care.instructions) if item.priority != "routine"]
    care = told(local, [item for item in urgent if not item.warns], PlainWords(local, needed_only=True))
    return Sheet(0, "Case entry", True, questions, moves, [], [], [], care)


def _question(question: Question, words: PlainWords, outcomes: list[tuple[str, Condition]]) -> SheetQuestion:
    def pointed_to(choice: str | None) -> list[str]:
        """With no choice, by any answer."""
        found = (
            name
            for name, when in outcomes
            for test in _tests_for(when, question.id)
            if (choice in test.words if choice else test.spans)
        )
        return list(dict.fromkeys(found))

    labels = {id: fill(text, Voice()) for id, text in question.choices.items()}
    if question.kind == "choice" and question.id != "card":
        calm = question.usual_answer if question.if_unknown and len(labels) == 2 else ""  # it only rules things out
        answers = [(label, [] if id == calm else pointed_to(id)) for id, label in labels.items()]
    else:
        answers = [(question.unit.capitalize() or "The answer", codes)] if (codes := pointed_to(None)) else []
    unknown = labels.get(question.if_unknown[0], "") if len(question.if_unknown) == 1 else ""
    text, hint = fill(question.ask, Voice()), fill(question.hint, Voice())
    return SheetQuestion(text, question.aloud, words.sentence(question.ask_if), hint, answers, unknown)


def _main_parts(condition: Condition) -> Condition:
    """Of a shunt's condition, without the alternatives that only say when it is ready to be taken."""
    main = [part for part in condition.parts if part.op == "is"]
    return all_of(main) if condition.op == "all" and main else condition


def _tests_for(condition: Condition, id: str) -> Iterator[Test]:
    """The tests of this question that help the condition to hold."""
    if condition.question == id:
        yield condition.test
    for part in condition.parts if condition.op != "not" else ():
        if id in part.questions:
            yield from _tests_for(part, id)
