"""A console's store when it is locked, full, read-only or crowded."""

import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from assistant.records import recorder as recording
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from assistant.records.verify import verify
from tests.records.samples import call_id, contents, sample

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes and limits")
CALL, EVENTS = call_id(1), sample(1).events


def stored(location=None):
    with open_store(location) as store:
        assert list(verify(store)) == []
        return [record.events for record in contents(store)]


@contextmanager
def locked(path):
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        yield


@contextmanager
def no_room():
    """No file of this process can take another byte."""
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(recording, "_BUSY_TIMEOUT", 0.05)
    return str(tmp_path / "calls.sqlite")


def test_the_recorder_is_imported_without_sqlalchemy():
    code = "import sys, assistant.records.recorder as r; r.Recorder(None); sys.exit('sqlalchemy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(
    ("fault", "said"), [(locked, "locked"), pytest.param(lambda _: no_room(), "disk is full", marks=posix)]
)
def test_a_failing_store_warns_holds_the_events_and_writes_them_later(fault, said, path):
    recorder = Recorder(path)
    recorder.record(CALL, EVENTS[:3])
    with fault(path):
        recorder.record(CALL, EVENTS[3:])
        recorder.record(call_id(2), sample(2).events[:2])
        flushed = recorder.flush()
    assert not flushed
    assert said in recorder.warning
    assert stored(path) == [EVENTS[:3]]
    recorder.record(call_id(2), sample(2).events[2:])
    assert recorder.warning is None
    assert stored(path) == [EVENTS, sample(2).events]
    assert list(Path(os.environ["EMD_HOME"]).rglob("*.jsonl")) == []


@posix
def test_a_disk_that_is_full_before_the_store_is_made(path):
    recorder = Recorder(path)
    with no_room():
        recorder.warm()
        recorder.record(CALL, EVENTS)
    assert "full" in recorder.warning
    assert recorder.flush()
    assert stored(path) == [EVENTS]


def test_events_still_held_at_the_end_are_taken_in_at_the_next_start(path):
    first = Recorder(path)
    first.record(CALL, EVENTS[:3])
    with locked(path):
        first.record(CALL, EVENTS[3:5])
        first.close()
    assert f"Call {CALL} is kept in" in first.warning
    assert Recorder(path).resume(CALL) == EVENTS[:5]


@posix
def test_it_says_so_when_the_events_can_go_nowhere(path):
    recorder = Recorder(path)
    recorder.record(CALL, EVENTS[:3])
    with no_room():
        recorder.record(CALL, EVENTS[3:])
        recorder.close()
    assert f"The last 5 events of call {CALL} could not be saved" in recorder.warning


READ_ONLY = """
import os, sys
from pathlib import Path
from assistant.records.recorder import Recorder
from assistant.records.store import open_store
from tests.records.samples import call_id, sample

def take(number, folder):
    recorder = Recorder(f"{folder}/calls.sqlite")
    recorder.record(call_id(number), sample(number).events)
    return recorder

take(1, sys.argv[2]).close()  # everything is imported before root's rights are given up
if os.geteuid() == 0:
    os.setuid(65534)
folder = Path(sys.argv[1], "store")
take(1, folder).close()
for number, place in enumerate([folder / "calls.sqlite", folder], 2):
    place.chmod(0o500)
    recorder = take(number, folder)
    with open_store(f"{folder}/calls.sqlite") as store:
        print(store.count(), recorder.warning)
    place.chmod(0o700)
    print(recorder.flush(), recorder.warning)
    recorder.close()
"""


@posix
def test_a_read_only_file_or_folder_can_be_read_and_is_written_once_it_can_be(tmp_path):
    folder = tempfile.mkdtemp()
    try:
        if os.geteuid() == 0:
            os.chown(folder, 65534, -1)
        command, root = [sys.executable, "-c", READ_ONLY, folder, tmp_path], Path(__file__).parents[2]
        lines = subprocess.check_output(command, cwd=root, text=True).splitlines()
        assert [line.split(".")[0] for line in lines] == [
            *("1 The store is read-only", "True None"),
            *("2 The store is read-only", "True None"),
        ]
        assert stored(f"{folder}/store/calls.sqlite") == [sample(n).events for n in (1, 2, 3)]
    finally:
        shutil.rmtree(folder)


@posix
def test_every_file_is_its_owners_alone(path):
    recorder, home = Recorder(None), Path(os.environ["EMD_HOME"])
    recorder.record(CALL, EVENTS[:3])
    modes = {file: file.stat().st_mode for file in [home, *home.rglob("*")]}
    with locked(home / "calls.sqlite"):
        recorder.record(CALL, EVENTS[3:5])
        modes |= {file: file.stat().st_mode for file in home.rglob("*")}
    assert {"calls.sqlite", "calls.sqlite-wal", CALL, f"{CALL}.jsonl"} <= {file.name for file in modes}
    assert [file for file, mode in modes.items() if mode & 0o077] == []


def test_twenty_consoles_create_and_share_one_store():
    def console(desk):
        recorder = Recorder(None)
        for event in sample(desk).events:
            recorder.record(call_id(desk), [event])
        recorder.close()
        return recorder.warning

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(console, range(20))) == [None] * 20
    assert stored() == [sample(desk).events for desk in range(20)]
