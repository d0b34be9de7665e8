"""Typed answers to the deck's own questions, which are found by walking it."""

import math
import re
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.agency.load import all_agencies
from assistant.call.prompts import for_question
from assistant.call.reading import read_answer
from assistant.errors import EmdError
from assistant.files.model import validate
from assistant.protocol.deck import default_deck
from assistant.protocol.models import Question
from assistant.protocol.wording import Voice

pytestmark = pytest.mark.lowest

NOW = datetime(2026, 3, 2, 15, 25, tzinfo=UTC)
DECK = default_deck()
QUESTIONS = {
    question.id: question
    for questions in (
        *(agency.rules.request_facts.values() for agency in all_agencies()),
        *map(DECK.questions, DECK.numbers),
        DECK.shared.values(),
        DECK.entry.questions,
    )
    for question in questions
    if question.id != "card"
}
SEEDED = settings(derandomize=True, max_examples=40, deadline=None, database=None)
SMALL_WORDS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
SMALL = [*SMALL_WORDS.split(), "sixteen", "seventeen", "eighteen", "nineteen"]
TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
SHORT = {"weeks": ["wks", "w"], "months": ["mo"], "feet": ["ft", "foot"], "stories": ["floors"], "mg/dl": [""]}
IN_OTHER_UNITS = {"feet": (12, "inches"), "weeks": (7, "days"), "mph": (1.61, "km/h"), "hours": (60, "min")}


def ids(test):
    return [id for id, question in QUESTIONS.items() if test(question)]


def read(id, text, now=NOW):
    question = QUESTIONS[id] if isinstance(id, str) else id
    return read_answer(for_question(question, "key", Voice()), text, now)[0]


def read_or_none(id, text, now=NOW):
    """A refusal must give only advice that is itself accepted."""
    try:
        return read(id, text, now)
    except EmdError as error:
        listed = re.search(r"Type one of: (.*)\.", error.message)
        for advice in listed[1].split(", ") if listed else re.findall(r"'([^']+)'", error.message):
            read(id, advice, now)
        return None


def spellings(number):
    tens, ones = divmod(number, 10)
    yield from (str(number), f"about {number}")
    if number < 100:
        yield SMALL[number] if number < 20 else f"{TENS[tens - 2]}-{SMALL[ones]}".removesuffix("-zero")


def declared(question):
    """Each range's choice, first and last whole number, and unit, read here without the code under test."""
    for id, texts in question.ranges.items():
        for text in texts:
            numbers = [float(number) for number in re.findall(r"[\d.]+", text)]
            unit = re.sub(r"[\d.]+|\b(?:under|over|to|or)\b", "", text).strip()
            first, last = math.ceil(numbers[0]), math.floor(numbers[-1])
            if "under" in text:
                first, last = 0, last - text.startswith("under")
            elif "over" in text:
                first, last = last + text.startswith("over"), last + 60
            yield id, first, last, unit


@pytest.mark.parametrize("id", ids(lambda question: question.ranges))
def test_every_spelling_of_a_value_lands_in_its_class(id):
    for choice, first, last, unit in declared(QUESTIONS[id]):
        for number in {first, (first + last) // 2, last} if first <= last else ():
            for spelled in spellings(number):
                assert read(id, f"{spelled} {unit}".strip()) == choice, (spelled, unit)
            for short in SHORT.get(unit, []):
                assert read(id, f"{number}{short}") == choice
            if unit in IN_OTHER_UNITS:
                factor, other = IN_OTHER_UNITS[unit]
                assert read(id, f"{number * factor:g} {other}") == choice
            assert read_or_none(id, str(number)) in (choice, None)


@pytest.mark.parametrize("id", ids(lambda question: question.kind == "choice"))
def test_a_choice_is_named_by_its_id_its_label_and_its_synonyms(id):
    prompt = for_question(QUESTIONS[id], "key", Voice())
    for choice, label in prompt.choices:
        for text in (choice, choice.upper(), label, *QUESTIONS[id].synonyms.get(choice, ())):
            assert read(id, text) == choice, text


def test_labels_that_give_ranges_declare_them():
    amount = re.compile(r"\d (?:to|or more)|(?:under|over|less than|more than) (?:about )?\d", re.IGNORECASE)
    assert not ids(lambda q: sum(bool(amount.search(label)) for label in q.choices.values()) > 1 and not q.ranges)


@pytest.mark.parametrize("id", ids(lambda question: question.ranges))
def test_a_card_that_declares_no_ranges_refuses_an_amount(id):
    old = QUESTIONS[id].model_copy(update={"ranges": {}, "synonyms": {}})
    for unit in {unit for *_, unit in declared(QUESTIONS[id])} - {""}:
        for number in (*range(1, 14), 20, 28, 30, 37, 40, 70, 250):
            for spelled in spellings(number):
                text = f"{spelled} {unit}"
                assert read_or_none(old, text) in (None, read_or_none(id, text)), text


@pytest.mark.parametrize("id", ids(lambda question: question.kind == "number"))
@SEEDED
@given(st.integers(0, 99) | st.integers(0, 1200))
def test_a_number_is_read_within_its_limits(id, number):
    question = QUESTIONS[id]
    expected = number if question.least <= number <= question.most else None
    for spelled in spellings(number):
        assert read_or_none(id, spelled) == read_or_none(id, f"{spelled} {question.unit}".strip()) == expected
    assert read_or_none(id, f"{number} bananas") is None


@pytest.mark.parametrize("id", ids(lambda question: question.kind == "duration"))
@SEEDED
@given(st.integers(1, 1400), st.integers(0, 1439))
def test_every_spelling_of_a_time_is_that_time_or_is_refused(id, minutes, time_of_day):
    now = NOW + timedelta(minutes=time_of_day)
    then, (hours, rest) = now - timedelta(minutes=minutes), divmod(minutes, 60)
    for text in (f"{then:%H%M}", f"{then:%H%M} hrs", f"{then:%I:%M%p}", f"{minutes} min", f"{hours} hr {rest}"):
        assert read(id, text, now) == minutes, text
    for text in (f"{then:%H:%M}", f"{then.hour}:{then:%M}", f"{then.hour}{then:%M} hours"):
        assert read_or_none(id, text, now) in (minutes, None), text


@pytest.mark.parametrize("id", ids(lambda question: question.kind == "age"))
@SEEDED
@given(st.integers(0, 110), st.integers(1, 11))
def test_every_spelling_of_an_age_is_that_age(id, years, months):
    for text in (f"{years}y{months}m", f"{years} years and {months} months", f"{years * 12 + months} mo"):
        assert read(id, text) == pytest.approx(years + months / 12)
    assert years <= read(id, f"nearly {years + 1}") < years + 1


PIECES = "0 7 8 12 200 930 1400 2359 0:45 7:30 1.5 3/4 half past to a m hrs weeks feet pm at over yesterday today + -"


@pytest.mark.parametrize("id", ["age", "patients", "stroke_onset", "pregnancy_weeks", "fall_height", "breath_gap"])
@settings(SEEDED, max_examples=100)
@given(st.lists(st.sampled_from(PIECES.split()), min_size=1, max_size=3).map(" ".join), st.integers(0, 1439))
def test_any_advice_is_accepted(id, text, time_of_day):
    read_or_none(id, text, NOW + timedelta(minutes=time_of_day))


READ = {
    "pregnancy_weeks": {
        "under_13": ["8 weeks", "9 weeks", "12 weeks", "12+6", "3 months", "she's 8 weeks pregnant", "8-10 weeks"],
        "from_28": ["36+2", "36w6d", "8 months", "32/40", "30", "nearly 37 weeks", "6.5 months", "week 30"],
        "from_37": ["38 weeks", "full term", "nine months", "over 37 weeks"],
    },
    "fall_height": {
        "low": ["5'6\"", "1 m", "less than 6 feet"],
        "long": ["10 feet", "3.5 metres", "two stories", "15 to 20 ft", "29.5 ft", "roof"],
        "extreme": ["3 stories", "10 m", "over 30 feet", "40"],
    },
    "diabetic_sugar": {"low": ["45", "LO", "3.1 mmol/L"], "middle": ["70", "250"], "high": ["251", "hi"]},
    "patients": {
        1: ["just him", "just me"],
        2: ["both of them", "me and my wife"],
        3: ["3 kids", "at least 3", "more than 2", "all three", "3 people hurt"],
    },
    "conscious": {
        "yes": ["awake", "yes, awake", "he's awake", "awake and talking"],
        "no": ["unconcious", "not awake", "no, unconscious"],
    },
    "breathing": {
        "no": ["not breathing", "he isn't breathing", "no breathing"],
        "ineffective": ["agonal", "ineffective breathing"],
    },
    "clammy": {"yes": ["clammy", "yes very clammy"], "no": ["not clammy"]},
    "diabetic": {"yes": ["he has diabetes"], "no": ["doesn't have diabetes"]},
    "bleeding": {"none": ["no", "not bleeding"], "flowing": ["heavy bleeding"], "spurting": ["yes, spurting"]},
    "body_area": {"lower_leg": ["his left ankle", "foot"], "chest": ["rib"]},
    "contraction_gap": {1.5: ["90 seconds", "1 min 30"], 5: ["every 5 min", "5 minutes apart"]},
    "pulse_rate": {120: ["120 bpm", "120 a minute", "120/min"]},
}
REFUSED = {
    "pregnancy_weeks": ["8", "weeks", "10 to 14 weeks", "over 20 weeks", "80 weeks", "8 feet", "6 weeks ago"],
    "fall_height": ["2", "over 10 feet", "9 weeks", "5 or 15 feet"],
    "patients": ["0", "3 cars", "3 years old", "2.5", "a few", "3 people, 1 child", "him or her"],
    "conscious": ["yes, unconscious", "no, awake", "was awake", "barely awake", "not unconscious", "awake earlier"],
    "breathing": ["no, breathing", "yes, not breathing", "not gasping", "not breathing normally"],
    "breathing_normal": ["breathing"],
    "color_change": ["not blue"],
    "bleeding": ["yes", "no, spurting", "not spurting"],
    "breath_gap": ["10 breaths", "12 breaths a minute"],
    "diabetic_sugar": ["5.5", "not low"],
    "pulse_rate": ["88%", "120 people"],
}


@pytest.mark.parametrize("id", READ)
def test_the_words_that_people_use(id):
    expected = {text: value for value, texts in READ[id].items() for text in texts}
    assert {text: read_or_none(id, text) for text in expected} == expected


@pytest.mark.parametrize("id", REFUSED)
def test_what_is_unclear_is_asked_again(id):
    assert {text: read_or_none(id, text) for text in REFUSED[id]} == dict.fromkeys(REFUSED[id])


def test_words_from_a_question_about_their_absence_are_no_yes():
    question = Question(id="well", label="No symptom", ask="Is the patient free of fever, cough or pain?")
    assert [read_or_none(question, text) for text in ("cough", "no symptom")] == [None, "yes"]


def test_a_refusal_names_the_real_limits():
    with pytest.raises(EmdError, match="from 1 to 999"):
        read("patients", "lots")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"ranges": {"yes": "about 5 feet"}}, "is not a range"),
        ({"ranges": {"yes": "1 to 5 feet", "no": "5 feet or over"}}, "overlap"),
        ({"synonyms": {"maybe": "perhaps"}}, "not one of this question's choices"),
    ],
)
def test_a_mistake_in_a_card_is_named(keys, cause):
    with pytest.raises(EmdError, match=cause):
        validate(Question, {"id": "high", "label": "High", "ask": "Is it high?", **keys}, "card.yaml")
