"""A store's file when it is emptied, on a share, locked, or read by an account that cannot write beside it."""

import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from assistant.records import shares
from assistant.records.location import Unavailable
from assistant.records.store import Score, open_store
from assistant.records.verify import verify
from tests.records.samples import call_id, run_sql, sample


@pytest.fixture
def path(tmp_path):
    with open_store(str(tmp_path / "calls.sqlite"), create=True) as store:
        store.add_calls(map(sample, range(3)))
    return tmp_path / "calls.sqlite"


def test_an_emptied_file_is_never_called_sound(path, emd):
    path.write_bytes(b"")
    result = emd("verify", "--store", path)
    assert (result.status, result.out, "is empty" in result.err) == (1, "", True)
    log = Path(f"{path}-wal")
    log.write_bytes(b"what is left")
    assert "is empty" in emd("calls", "--store", path).err
    assert (path.read_bytes(), log.read_bytes()) == (b"", b"what is left")
    assert emd("verify").out == "There are no calls to verify.\n"


def test_a_file_cut_in_half_is_damaged(path, emd):
    os.truncate(path, path.stat().st_size // 2)
    assert "damaged" in emd("verify", "--store", path).err


def test_a_damaged_index_does_not_verify(path, emd):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("PRAGMA writable_schema=ON")
        connection.execute("UPDATE sqlite_master SET sql = replace(sql, '(card,', '(code,') WHERE type = 'index'")
    result = emd("verify", "--store", path)
    assert (result.status, "indexes are damaged" in result.err) == (1, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows is asked about the drive")
@pytest.mark.parametrize("name", ["calls.sqlite", "new.sqlite"])
def test_a_store_on_a_share_does_without_the_write_ahead_log(name, path, monkeypatch):
    place = str(path.parent).replace(" ", "\\040")
    table = f"/dev/a / ext4 rw 0 0\nhost:/x {place} nfs4 rw 0 0\n/dev/b {place}/my\\040disk ext4 rw 0 0\n"
    monkeypatch.setattr(shares, "_mounts", lambda: shares.read_mount_table(table))
    assert not shares.is_on_share(path.parent / "my disk" / name)
    with open_store(str(path.with_name(name)), create=True, busy_timeout=1) as store:
        store.add_calls(map(sample, range(3, 1100 if name == "new.sqlite" else 5)))
        store.set_scores("v1", [Score(next(rows := store.stream()).call, "low", 1)])  # while a list is being read
        assert next(rows)
        assert not Path(f"{store.name}-wal").exists()
    assert path.with_name(name).read_bytes()[18:20] == b"\x01\x01"  # the header's mark of a rollback journal


def test_a_wait_for_a_lock_times_out_or_is_cancelled(location, store):
    store.add_calls([sample()])
    with open_store(location, busy_timeout=0.05) as hasty, store.database.transaction(write=True):
        with pytest.raises(Unavailable, match="locked"):
            hasty.add_review(call_id(1), "comment", "Sam")
        hasty.database.busy_timeout = 60
        with ThreadPoolExecutor(1) as pool:
            waiting = pool.submit(hasty.add_review, call_id(1), "comment", "Sam")
            while not waiting.done():
                time.sleep(0.1)
                hasty.cancel()
        assert "cancelled" in waiting.exception().message
    run_sql(store, "DELETE FROM reviews WHERE false")
    assert (store.reviews(call_id(1)), list(verify(store))) == ([], [])


READER = """
import os, sys
from assistant.errors import EmdError
from assistant.records.store import open_store
from assistant.records.verify import verify

with open_store(sys.argv[2]) as own:  # everything is imported before root's rights are given up
    list(verify(own)), list(own.stream())
os.setuid(65534)
with open_store(sys.argv[1]) as store:
    for step in sys.stdin:
        try:
            if step == "slowly\\n":
                with store.database.transaction():
                    print(flush=True)
                    sys.stdin.readline()
            print(store.count(), list(verify(store)), flush=True)
        except EmdError as error:
            print(error.message, flush=True)
"""


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid() != 0, reason="needs a second account")
def test_an_account_that_cannot_write_the_folder_reads_while_the_owner_records(path):
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        shared = shutil.copy(path, folder)
        os.chmod(shared, 0o644)

        def record(first):
            with open_store(shared) as owner:
                owner.add_calls(map(sample, range(first, first + 15)))

        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([sys.executable, "-c", READER, shared, path], **pipes) as reader:

            def read(step=""):
                print(step, file=reader.stdin, flush=True)
                return reader.stdout.readline().strip()

            assert read() == "3 []"
            record(3)
            assert read() == "18 []"
            read("slowly")
            record(18)
            assert read().startswith("The store changed while it was being read")
            with open_store(shared) as owner:
                owner.add_calls([sample(33)])
                assert read() == "34 []"
