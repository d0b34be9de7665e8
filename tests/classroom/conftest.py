import pytest

from tests.records.conftest import center, emd, own_home, server

__all__ = ["center", "emd", "own_home", "server"]


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
