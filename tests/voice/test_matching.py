"""What counts as a question read as written."""

import pytest

from assistant.voice.matching import Reading, judge
from assistant.voice.speaking import pronounceable

LEAD = "An ambulance is on its way to you now. My questions are not slowing it down."


@pytest.mark.parametrize(
    ("written", "heard", "reading"),
    [
        ("Is he awake?", "is he a wake", Reading.AS_WRITTEN),
        ("Did this come on with hives or swelling?", "Did this come on with high-source whaling", Reading.AS_WRITTEN),
        ("Was the top number under 90?", "Was the top-number under ninety?", Reading.AS_WRITTEN),
        ("I have 532 Peña Ct. Is that right?", "I have five thirty-two Pena Court, is that right", Reading.AS_WRITTEN),
        ("Okay. Is she breathing?", "Okay is she breathing", Reading.AS_WRITTEN),
        ("Is she breathing normally?", "Is she breathing?", Reading.REWORDED),
        ("Is she hurt anywhere?", "Is she hurt or in pain anywhere?", Reading.REWORDED),
        ("Has he ever had a heart attack?", "Has he had a heart attack before?", Reading.REWORDED),
        ("Is he awake?", "Is he breathing?", Reading.OTHER),
        ("Is he awake?", "", Reading.OTHER),
        ("…", "", Reading.OTHER),
    ],
)
def test_a_recognizers_slips_pass_and_other_words_do_not(written, heard, reading):
    assert judge(heard, written) is reading


def test_the_news_that_help_is_coming_is_part_of_the_words_but_cannot_stand_for_the_question():
    written = f"{LEAD} Is he clammy?"
    assert judge(written, written, LEAD) is Reading.AS_WRITTEN
    assert judge("Is he clammy?", written, LEAD) is Reading.REWORDED
    assert judge("Help is coming, hang on. Is he clammy?", written, LEAD) is Reading.REWORDED
    assert judge(LEAD, written, LEAD) is Reading.OTHER
    assert judge(f"{LEAD} Who found her?", written, LEAD) is Reading.OTHER


def test_numbers_and_spellings_are_given_as_a_person_gives_them():
    assert pronounceable("It's 555-0142.") == "It's 5 5 5, 0 1 4 2."
    assert pronounceable("4417 Vane, V-A-N-E") == "4 4 1 7 Vane, V, A, N, E"
    assert pronounceable("He's 67, 250 pounds, at 1200 Oak") == "He's 67, 250 pounds, at 1200 Oak"
