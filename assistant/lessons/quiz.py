"""The check that ends a lesson."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from assistant.agency.response import in_plain_words
from assistant.lessons.lesson import Question
from assistant.lessons.policy import Policy, ruled, source
from assistant.lessons.text import Block, Wording

_OTHER_RESPONSES = 3


class Option(NamedTuple):
    words: str
    right: bool
    why: str = ""  # it is wrong


class Asked(NamedTuple):
    ask: Block
    options: Sequence[Option]
    why: Sequence[Block]  # the right answer is right

    def feedback(self, chosen: Option) -> list[Block]:
        if chosen.right:
            return [Block("right", f"Right: {chosen.words}"), *self.why]
        right = next(option for option in self.options if option.right)
        mistake = [Block("wrong", f"You chose: {chosen.words}"), Block("text", chosen.why, own_words=True)]
        return [*mistake[: 1 + bool(chosen.why)], Block("right", f"The answer is: {right.words}"), *self.why]


def ask(question: Question, policy: Policy, wording: Wording) -> Asked:
    """With the right answer first."""
    where, others = question.where, list[Option]()
    if question.right:
        right, why = wording.fill(question.right.answer, where), [wording.block("text", question.right.why, where)]
        others = [
            Option(wording.fill(item.answer, where), False, wording.fill(item.why, where)) for item in question.wrong
        ]
    elif question.response_to:
        response = policy.lookup(question.response_to, where).response
        right, why = f"{in_plain_words(response.units)}.", policy.response(question.response_to, where)
        named = policy.agency.plan.named.values()
        answers = [f"{in_plain_words(other.units)}." for other in named if other.fullness != response.fullness]
        others = [Option(words, False) for words in dict.fromkeys(answers) if words != right][:_OTHER_RESPONSES]
        others = others or [Option("Nothing, until a supervisor has agreed.", False)]
    elif question.request:
        ruling = policy.ruling(question.request)
        answers = ["It is refused, and the response stays as it is.", "It is allowed."]
        right, others = answers[ruling["allowed"]], [Option(answers[not ruling["allowed"]], False)]
        why = [Block("text", ruled(ruling)), source(ruling["basis"], ruling["citation"])]
    else:
        value = ", ".join(policy.criterion(question.criterion, where).item.value)
        right = wording.fill(question.values[value], where) if value in question.values else f"{value.capitalize()}."
        others = [Option(wording.fill(words, where), False) for key, words in question.values.items() if key != value]
        why = policy.stated(question.criterion, where)
    said = f"{question.request.says} " if question.request else ""
    return Asked(wording.block("text", said + question.ask, where), [Option(right, True), *others], why)


class Quiz:
    """One go at a check. The questions and their answers come in a new order each time."""

    def __init__(self, questions: Sequence[Asked], chance: Random) -> None:
        shuffled = [item._replace(options=chance.sample(item.options, len(item.options))) for item in questions]
        self.questions = chance.sample(shuffled, len(shuffled))
        self.chosen: list[Option] = []

    @property
    def over(self) -> bool:
        return len(self.chosen) == len(self.questions)

    @property
    def question(self) -> Asked:
        return self.questions[len(self.chosen)]

    def answer(self, place: int) -> list[Block]:
        question = self.question
        self.chosen.append(question.options[place])
        return question.feedback(self.chosen[-1])

    @property
    def right(self) -> int:
        return sum(option.right for option in self.chosen)

    @property
    def percent(self) -> int:
        return 100 * self.right // len(self.questions)

    def result(self, pass_mark: int) -> list[Block]:
        score = f"You got {self.right} of {len(self.questions)} right."
        if self.percent >= pass_mark:
            blocks = [Block("right", f"{score} This lesson is done.")]
        else:
            needed = -(-pass_mark * len(self.questions) // 100)
            blocks = [Block("wrong", f"{score} You need {needed}, and you can try as often as you like.")]
        missed = [item for item, chosen in zip(self.questions, self.chosen, strict=True) if not chosen.right]
        for item in missed:
            right = next(option.words for option in item.options if option.right)
            blocks.append(Block("bullet", f"{item.ask.text} **{right}**", own_words=True))
        return blocks[:1] + [Block("text", "Here are the answers that you missed.")] * bool(missed) + blocks[1:]
