from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.errors import EmdError
from assistant.words.answers import is_unknown, read_age, read_choice, read_duration, read_number

ZONE = ZoneInfo("America/Los_Angeles")
NOW = datetime(2024, 6, 12, 20, 0, tzinfo=ZONE)
BREATHING = [("yes", "Yes"), ("no", "No"), ("ineffective", "Only gasping, or barely")]
PARTY = [
    ("first", "The caller is the patient"),
    ("second", "With the patient"),
    ("third", "Not at the scene"),
]
NONSENSE = ["", " ", "-5", "nan", "inf", "1e9", "30 or 40", "30-40", "banana", "9" * 150, "9" * 5000]


@pytest.mark.parametrize("text", ["unknown", " Not sure. ", "dunno", "IDK", "?", "no idea", "I don’t know"])
def test_unknown(text):
    assert is_unknown(text)


@pytest.mark.parametrize("text", ["", "no", "not", "sure", "80?", "not sure, maybe 80", "unknown male down"])
def test_not_unknown(text):
    assert not is_unknown(text)


@pytest.mark.parametrize(
    ("text", "years", "shown"),
    [
        ("67", 67, "67 years"),
        ("6 mo", 0.5, "6 months"),
        ("18 months old", 1.5, "18 months"),
        ("about eighty", 80, "about 80 years"),
        ("80ish", 80, "about 80 years"),
        ("Sixty-Seven", 67, "67 years"),
        ("84 yof", 84, "84 years"),
        ("84 y/o M", 84, "84 years"),
        ("84F", 84, "84 years"),
        ("she's 45.", 45, "45 years"),
        ("3 weeks", 21 / 365.25, "3 weeks"),
        ("newborn", 0, "newborn"),
        ("two and a half", 2.5, "2.5 years"),
        ("2½", 2.5, "2.5 years"),
        ("a year and a half", 1.5, "1.5 years"),
        ("1 year 6 months", 1.5, "1 year 6 months"),
        ("2y6m", 2.5, "2 years 6 months"),
        ("nearly 80", 79.9, "nearly 80 years"),
        ("almost 1", 0.9, "nearly 1 year"),
        ("a hundred and two", 102, "102 years"),
    ],
)
def test_age(text, years, shown):
    assert read_age(text) == (pytest.approx(years), shown)


@pytest.mark.parametrize("years", range(126))
def test_a_whole_age_is_exact_so_that_thresholds_hold(years):
    assert read_age(str(years)).value == read_age(f"{years * 12} months").value == years


@pytest.mark.parametrize(
    "text", [*NONSENSE, "126", "6 m", "in her thirties", "in his 70s", "over 50", "6 5", "5'6", "half"]
)
def test_an_unclear_age_is_asked_again(text):
    with pytest.raises(EmdError, match="Type"):
        read_age(text)


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        ("20 minutes ago", 20),
        ("20m", 20),
        ("half an hour ago", 30),
        ("a quarter of an hour", 15),
        ("an hour and a half", 90),
        ("1h30", 90),
        ("1 hr 30 min", 90),
        ("for the past two hours", 120),
        ("2 days", 2880),
        ("30 seconds", 0.5),
        ("just now", 0),
        ("since 7pm", 60),
        ("since seven thirty p.m.", 30),
        ("19:30", 30),
        ("at 1930", 30),
        ("07:30", 750),
        ("noon", 480),
        ("8 this morning", 720),
        ("since 11pm", 21 * 60),
        ("yesterday at 9am", 35 * 60),
        ("10 last night", 22 * 60),
    ],
)
def test_duration(text, minutes):
    assert read_duration(text, NOW).value == minutes


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        *[(text, 85) for text in ("1400 hrs", "1400", "1400h", "at 1400 hours", "14:00 hrs", "about 1400")],
        *[("0900h", 385), ("0730 hours", 475), ("1030", 295), ("1215 hrs", 190), ("2400", 925), ("0045", 880)],
        *[("1 hr 30", 90), ("3/4 hour", 45), ("¾ hr", 45), ("three quarters of an hour", 45), ("1 1/4 hours", 75)],
        *[("half past two", 55), ("quarter to three", 40), ("ten past 3", 15), ("half past nine this morning", 355)],
        *[("1400 min", 1400), ("1400 hours ago", 84000), ("14 hours", 840), ("1.25 hours", 75), ("at 01:30", 835)],
        *[("nearly 2 hours", 114), ("yesterday 1400", 1525), ("quarter to one pm", 160), ("3 o'clock", 25)],
    ],
)
def test_a_dispatchers_times_at_1525(text, minutes):
    assert read_duration(text, NOW.replace(hour=15, minute=25)).value == minutes


@pytest.mark.parametrize(
    "text", ["0:45", "01:30", "1:30", "930", "14h00", "930 hrs", "2500 hrs", "half past nine", "5 to 10"]
)
def test_what_may_be_a_time_or_a_length_is_asked_again(text):
    with pytest.raises(EmdError, match="Type"):
        read_duration(text, NOW.replace(hour=15, minute=25))


def test_a_duration_shows_what_was_understood():
    assert read_duration("about half an hour", NOW).shown == "about 30 minutes ago"
    assert read_duration("since 11pm", NOW).shown == "21 hours ago (23:00 yesterday)"


def test_a_clock_time_counts_real_hours_across_a_change_of_clocks():
    assert read_duration("11pm", datetime(2024, 3, 10, 7, 0, tzinfo=ZONE)).value == 7 * 60


@pytest.mark.parametrize(
    "text",
    [
        *NONSENSE,
        *["20", "since 7", "7:30", "this morning", "yesterday", "a few hours", "a while", "in 20 minutes"],
        *["25:00", "19:75", "13pm", "8:05pm", "today at 11pm", "7pm this morning", "-5 min", "500 years"],
    ],
)
def test_an_unclear_duration_is_asked_again(text):
    with pytest.raises(EmdError, match=r"Type|Add"):
        read_duration(text, NOW)


@pytest.mark.parametrize(
    ("text", "number"), [("2", 2), ("Two", 2), ("just one", 1), ("3 kids", 3), ("none", 0), ("both", 2)]
)
def test_number(text, number):
    assert read_number(text) == (number, str(number))


@pytest.mark.parametrize("text", [*NONSENSE, "one twenty", "a few", "120/80", "no one"])
def test_an_unclear_number_is_asked_again(text):
    with pytest.raises(EmdError, match="Type"):
        read_number(text)


@pytest.mark.parametrize(
    ("text", "choices", "expected"),
    [
        ("  YES ", BREATHING, "yes"),
        ("yeah", BREATHING, "yes"),
        ("Nope.", BREATHING, "no"),
        ("no he isn't", BREATHING, "no"),
        ("gasping", BREATHING, "ineffective"),
        ("with the patient", PARTY, "second"),
        ("caller", PARTY, "first"),
        ("not at scene", PARTY, "third"),
        ("cold stiff", [("cold_stiff", "Rigid"), ("other", "Other")], "cold_stiff"),
        ("m", [("male", "Male"), ("female", "Female")], "male"),
    ],
)
def test_choice(text, choices, expected):
    assert read_choice(text, choices) == expected


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        *[(text, BREATHING) for text in ("", "1", "yes no", "not gasping", "yes but barely", "only", "no idea")],
        *[(text, PARTY) for text in ("patient", "scene", "yeah", "not", "the")],
    ],
)
def test_an_unclear_choice_is_asked_again(text, choices):
    with pytest.raises(EmdError, match="Type one of"):
        read_choice(text, choices)


PIECES = "0 7 12 19:30 1.5 1/2 a an and half hundred twenty one h min years mo pm am since at last night . - ²"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text() | st.lists(st.sampled_from(PIECES.split()), max_size=5).map(" ".join))
def test_any_text_is_read_within_range_or_refused(text):
    for read, most in ((read_age, 125), (read_number, 9999), (lambda text: read_duration(text, NOW), 7e7)):
        with suppress(EmdError):
            assert 0 <= read(text).value <= most
