"""The shipped lessons, and what they say under each agency."""

from random import Random

import pytest

from assistant.agency.load import all_agencies, load_agency
from assistant.call.inputs import Input, answer
from assistant.lessons.check import check_lessons
from assistant.lessons.lesson import course, find_lesson
from assistant.lessons.sitting import Material, Sitting
from assistant.lessons.text import IN_PLAIN, ON_SCREEN
from assistant.records.store import open_store
from assistant.records.study import studied
from tests.training.talking import until


def material(name, agency=None, controls=ON_SCREEN):
    agency = load_agency(agency)
    return Material(find_lesson(agency.deck, name), agency, controls)


def read(name, agency=None, controls=ON_SCREEN):
    pages = material(name, agency, controls).pages
    return "\n".join(f"{block.code} {block.text}".strip() for page in pages for block in page.blocks)


def right_answer(name, agency, about):
    question = next(item for item in material(name, agency).questions if about in item.ask.text)
    return next(option.words for option in question.options if option.right)


def test_every_lesson_has_four_parts_and_passes_the_check(deck):
    lessons = course(deck)
    assert len(lessons) == 12 and all(item.read().model and item.read().guided for item in lessons)
    assert check_lessons(deck, [item.path for item in lessons], [load_agency()]) == []
    assert check_lessons(deck, [find_lesson(deck, "your-agency").path], all_agencies()) == []


def test_the_longest_answer_is_not_the_way_to_pass(deck):
    written = [question for item in course(deck) for question in item.read().check if question.right]
    longest = [item for item in written if len(item.right.answer) > max(len(other.answer) for other in item.wrong)]
    assert len(longest) < len(written) / 2


def test_a_response_is_the_agencys_own_and_a_guess_is_never_shown_as_policy():
    icema, contra_costa, merced = (read("your-agency", id) for id in ("icema-2024", "contra-costa", "merced"))
    assert "17-A-2 Not dangerous body area. Sent: **BLS ambulance; first responder.**\nPolicy: ICEMA 4100" in icema
    assert "17-A-2 Not dangerous body area. Sent: **ALS ambulance, no lights or siren.**\nPolicy" in contra_costa
    assert contra_costa.split("23-O-1")[1].splitlines()[1].startswith("Fallback")  # it has no Omega rows
    assert merced.split("9-E-1")[1].splitlines()[1].startswith("Assumed")  # it does not map determinants


def test_the_agencys_rules_are_cited_and_another_agencys_are_absent():
    text = read("your-agency", "san-joaquin-2023")
    assert text.split("within 120 seconds")[1].splitlines()[1] == "Policy: San Joaquin 3202 (2023) II.F"
    assert "Stockton" not in text and "Stockton" in read("your-agency", "san-joaquin-2011")


def test_the_right_answer_follows_the_agency():
    assert right_answer("your-agency", "san-joaquin-2011", "stroke window") == "Two hours."
    assert right_answer("your-agency", "icema-2024", "stroke window") == "Twenty-four hours."
    assert right_answer("changes-and-requests", "merced", "ruling") == "It is allowed."  # section 4.A.3
    assert "refused" in right_answer("changes-and-requests", "icema-2024", "ruling")


def test_a_lesson_names_the_keys_that_the_trainee_has():
    assert "Press F2." in read("changes-and-requests")
    plain = read("changes-and-requests", controls=IN_PLAIN)
    assert "Type /changed." in plain and "F2" not in plain


def test_a_guided_call_coaches_and_says_how_it_went(store):
    sitting = Sitting(material("arrest"), store, "Ana")
    session = until(sitting.guided_call())
    hints = "\n".join(line.text for line in session.companion.log if line.kind == "hint")
    assert "That means: Only gasping, or barely. She said yes, but" in hints and "Press Tab to choose" in hints
    verdict, sent, *_ = sitting.after_call(session)
    assert (verdict.kind, sent.code) == ("right", "9-E-2")


def test_a_wrong_entry_is_pointed_out_and_the_right_code_is_shown(store):
    sitting = Sitting(material("levels"), store, "Ana")
    session = until(sitting.guided_call(), "alert")
    session.take(answer("yes"))
    assert "does not match what the caller said. Press F3" in session.companion.log[-1].text
    session.take(Input("close", {"reason": "no_emergency"}))
    blocks = sitting.after_call(session)
    assert blocks[0].kind == "wrong" and "31-D-4" in [block.code for block in blocks] and "Alert" in blocks[-2].text


def test_a_check_is_shuffled(store):
    sitting = Sitting(material("address"), store, "Ana")
    quizzes = [sitting.quiz(Random(seed)) for seed in range(20)]
    assert len({quiz.question.ask for quiz in quizzes}) > 2
    assert {[option.right for option in quiz.question.options].index(True) for quiz in quizzes} == {0, 1, 2}


@pytest.mark.parametrize(("wrong", "pass_mark", "passed"), [(1, None, True), (2, None, False), (1, 90, False)])
def test_a_sitting_is_recorded_with_its_check_and_without_a_long_silence(store, wrong, pass_mark, passed):
    times = iter([0, 30, 3630, 3640, 3641])
    sitting = Sitting(material("address"), store, "Ana", pass_mark, lambda: next(times))
    sitting.touch()
    sitting.touch()
    quiz = sitting.quiz(Random(1))
    while not quiz.over:
        quiz.answer([option.right for option in quiz.question.options].index(len(quiz.chosen) >= wrong))
    sitting.end(quiz)
    sitting.finish()
    with open_store(store) as opened:
        [(person, _, study)] = studied(opened)
    assert (person, study.lesson, study.seconds) == ("Ana", "address", 30 + 120 + 10)
    assert (study.check, study.passed) == (100 - 20 * wrong, passed)
