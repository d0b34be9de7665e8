import pytest

from assistant.home import user_folder
from tests.records.conftest import center, emd, server

__all__ = ["center", "emd", "server"]


@pytest.fixture(autouse=True)
def scratch_folders(tmp_path, monkeypatch):
    """The user's folder stays the suite's own, since another would load the protocols again."""
    monkeypatch.chdir(tmp_path)

    def clear():
        for path in (*user_folder().glob("calls.sqlite*"), user_folder() / "settings.json"):
            if path.is_file():
                path.unlink()

    clear()
    yield
    clear()
