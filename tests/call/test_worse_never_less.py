"""The engine itself, on pairs of random calls that differ in one answer. `emd check` proves the same from the cards."""

from random import Random

import pytest

from assistant.agency.load import load_agency
from assistant.call.coding import work_out
from assistant.protocol.severity import worse_answers

ENTRY = {
    "location": "x",
    "callback": "x",
    "complaint": "x",
    "party": "second",
    "patients": 1.0,
    "conscious": "yes",
    "breathing": "yes",
}
PAIRS = 150


def code_call(local, card, answers, random):
    """A question that comes up for the first time gets a random answer, mostly its usual one, which is kept."""
    facts = {**ENTRY, "card": str(card), "age": answers["age"], "sex": answers["sex"]}
    asked, first_row = [], None
    while True:
        coding = work_out(local, facts)
        first_row = first_row or (coding.row if coding.settled else None)
        if (question := coding.question) is None:
            return coding, first_row, asked
        samples = [value for value in coding.machine.samples(question) if value != "unknown"]
        usual = question.usual_answer in samples and random.random() < 0.7
        facts[question.id] = answers.setdefault(question.id, question.usual_answer if usual else random.choice(samples))
        asked.append(question)


@pytest.mark.parametrize("name", ["merced", "contra-costa-accredited", "san-joaquin-2011"])
def test_further_bleeding_or_breathlessness_never_gets_less(name):
    agency, random, compared = load_agency(name), Random(name), 0
    local = agency.rules.local
    for _ in range(PAIRS):
        card = random.choice([1, 3, 5, 17, 17, 20, 21, 26, 29, 30])
        answers = {"age": random.choice([8.0, 25.0, 70.0]), "sex": random.choice(["male", "female"])}
        milder, first_row, asked = code_call(local, card, answers, random)
        fullness = agency.plan.respond(milder.row).fullness
        # Whatever could send more by a row of the policy was asked before the call was settled.
        if agency.plan.respond(milder.row).basis != "fallback":
            assert agency.plan.respond(first_row).fullness >= fullness, (card, answers)
        for question in (item for item in asked if item.id in ("bleeding", "breathing_normal", "chest_pain")):
            for before, after in worse_answers(question, question.choices):
                if before == answers[question.id]:
                    worse = code_call(local, card, answers | {question.id: after}, random)[0]
                    if not any(shunt.routing for shunt in (*milder.shunts, *worse.shunts)):
                        compared += 1
                        assert agency.plan.respond(worse.row).fullness >= fullness, (card, answers, question.id)
    assert compared > PAIRS / 2
