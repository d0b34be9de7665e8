import re
from pathlib import Path

import pytest

from assistant.protocol.deck import default_deck

MANUAL = Path(__file__).parents[2] / "docs" / "lessons.md"


@pytest.fixture
def own_lesson(tmp_path):
    """Writes the manual's example, with each given piece of text replaced."""

    def write(*changes, name="13-night-shift.yaml"):
        text = re.search(r"```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.S)[1]
        for old, new in changes:
            assert old in text
            text = text.replace(old, new, 1)
        path = tmp_path / "lessons" / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def deck():
    return default_deck()


@pytest.fixture
def store(tmp_path):
    return str(tmp_path / "calls.sqlite")
