"""No test reads or writes the real user's folder."""

import gc
import os
import sys
import tempfile

import pytest
from hypothesis import Phase, settings

# Shrinking a failure replays it for up to five minutes, so it is done only with --hypothesis-profile=shrinking.
settings.register_profile("shrinking", derandomize=True, deadline=None, database=None)
settings.register_profile("seeded", settings.get_profile("shrinking"), phases=(Phase.explicit, Phase.generate))
settings.load_profile("seeded")


def pytest_configure(config):
    folder = tempfile.TemporaryDirectory(prefix="emd-tests-")
    config.add_cleanup(folder.cleanup)
    os.environ["EMD_HOME"] = folder.name
    os.environ.pop("EMD_CENTER", None)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process that a test starts compiles the program anew
    sys.dont_write_bytecode = False
    gc.set_threshold(100_000)  # the decks stay to the end, and each full collection walks them all


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty user's folder, for a test that writes to it."""
    folder = tmp_path / "home"
    folder.mkdir()
    monkeypatch.setenv("EMD_HOME", str(folder))
    return folder
