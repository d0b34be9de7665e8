import pytest

from assistant.agency.load import load_agency
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.training.exercise import Unrecorded, from_file


@pytest.fixture
def scenario(tmp_path):
    """Writes a chest-pain scenario with these lines added, and gives its path."""

    def write(more="", code="10-D-4", truth="{age: 58, clammy: yes}", opening="His chest hurts."):
        path = tmp_path / "own.yaml"
        path.write_text(f"title: Own\ncard: 10\ncode: {code}\nopening: {opening}\ntruth: {truth}\n{more}")
        return path

    return write


@pytest.fixture
def shipped():
    def prepare(name, seed=""):
        agency = load_agency()
        return from_file(agency.deck.roots[0] / "scenarios" / f"{name}.yaml", agency, seed)

    return prepare


@pytest.fixture
def store(tmp_path):
    """Not in a user folder of its own, for which the deck would be read again."""
    return str(tmp_path / "calls.sqlite")


@pytest.fixture
def recorder(store):
    open_store(store, create=True).close()
    recorder = Recorder(store)
    yield recorder
    recorder.close()


@pytest.fixture
def conversation(scenario):
    """Begins a practice call of that scenario."""

    def begin(*args, seed="", exam=False, **more):
        return from_file(scenario(*args, **more), load_agency(), seed).begin(Unrecorded(None), "Ada Example", exam, "")

    return begin
