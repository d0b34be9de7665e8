"""A user's own lessons."""

import pytest

from assistant.agency.load import load_agency
from assistant.errors import EmdError
from assistant.lessons.check import check_lessons
from assistant.lessons.lesson import course, find_lesson
from assistant.protocol.deck import Deck


def test_the_manuals_example_passes(deck, own_lesson):
    assert check_lessons(deck, [own_lesson()], [load_agency(), load_agency("merced")]) == []


def test_a_users_folder_adds_a_lesson_and_replaces_one(deck, own_lesson, tmp_path):
    added, replaced = own_lesson(name="02-night-shift.yaml"), own_lesson(name="CPR.yml")
    own = Deck(deck.roots[0], tmp_path)
    assert [item.id for item in course(own)[:4]] == ["levels", "address", "night-shift", "case-entry"]
    assert find_lesson(own, "3").path == added and find_lesson(own, "cpr")[1:] == (9, replaced)
    own_lesson(name="20-cpr.yaml")
    with pytest.raises(EmdError, match="The lesson 'cpr' is also in"):
        course(own)


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("topic:", "topics:", 2, "Did you mean 'topic'"),
        ("[17-B-1]", "[17-B-9]", 5, "B-9"),
        ("<agency>", "<agancy>", 5, "Did you mean 'agency'"),
        ("17-down-since-supper", "17-down", 10, "no scenario '17-down'"),
        ("17-slid-off-the-recliner", "10-stockton-transfer", 16, "cannot be played under icema-2024"),
        ("dispatch: The", "aspirin_taken: The", 10, "never comes to 'aspirin_taken'"),
        ("  start: complaint", "  agency: merced", 10, "must have no 'agency'"),
        ("Enter that she is unhurt.", "Ask every question.", 19, "the same"),
        ("    response_to: 17-B-1", "", 23, "has one of"),
        ("response_to: 17-B-1", "request: {says: Hi., action: cancle, source: law}", 24, "Did you mean 'cancel'"),
    ],
)
def test_a_mistake_is_named_with_its_line(deck, own_lesson, old, new, line, said):
    path = own_lesson((old, new))
    [failure] = check_lessons(deck, [path], [load_agency()])
    assert failure.where == f"{path}:{line}" and said in failure.message


def test_a_call_must_play_under_every_agency(deck, own_lesson):
    path = own_lesson(("17-slid-off-the-recliner", "10-stockton-transfer"))
    [failure] = check_lessons(deck, [path], [load_agency("san-joaquin-2011"), load_agency("merced")])
    assert "under merced" in failure.message
