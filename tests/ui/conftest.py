import pytest

from assistant.ui import app
from assistant.ui.shell import work


@pytest.fixture(autouse=True)
def keys_outwait_a_slow_machine(monkeypatch):
    """Keys typed ahead wait only a few seconds for a job. No test may turn on how fast the machine is."""
    monkeypatch.setattr(work, "_HOLD", 120)
    monkeypatch.setattr(app, "_LONGEST_WAIT", 120)
