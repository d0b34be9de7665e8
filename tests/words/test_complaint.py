import pytest

from assistant.words.complaint import mentions

SHORTHAND = {"cp": "chest pain"}


@pytest.mark.parametrize(
    ("text", "phrase", "expected"),
    [
        ("I think he's DEAD!", "dead", True),
        ("he is not dead", "dead", False),
        ("not dead or stiff", "stiff", False),
        ("not breathing and stiff", "stiff", True),
        ("oh no he's dead", "dead", True),
        ("the deadbolt is on", "dead", False),
        ("daed", "dead", False),
        ("ropes", "rope", True),
        ("hang on", "hanging", False),
        ("he's cold", "is cold", True),
        ("he has a cold", "is cold", False),
        ("cp", "chest pain", True),
        ("no cp", "chest pain", False),
        ("a do not resuscitate order", "do not resuscitate", True),
        ("anything", "", False),
    ],
)
def test_mentions(text, phrase, expected):
    assert mentions(text, [phrase], SHORTHAND) is expected
