import io
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from threading import Event

import pytest

from assistant.errors import EmdError
from assistant.records.location import Unavailable
from assistant.records.purge import purge
from assistant.records.recorder import Recorder
from assistant.records.store import Score, open_store
from assistant.records.sync import forwarded, sync
from assistant.records.verify import verify
from tests.records.samples import call_id, contents, ids, run_sql, sample


def test_a_center_from_setup_to_acknowledged_feedback(server, emd, monkeypatch, tmp_path):
    database = server.new_database()
    owner, desk, sam = (server.url(database, user) for user in ("owner", "desk-1", "sam"))
    password = owner.split(":")[2].split("@")[0]
    assert "no store yet" in emd("calls", "--store", owner).err
    said = []
    for words in (["--create", "--add-console", "desk-1"], ["--create", "--add-supervisor", "sam"]):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{password}\n"))
        said.append(emd("center", "--store", owner, "--time-zone", "America/Denver", *words))
    said.append(emd("center", "--url", desk))
    with open_store(None, create=True) as console, open_store(sam) as supervisor:
        console.add_calls([sample(1), sample(2), sample(3, closed=False)])
        assert "not reached the center" in emd("purge", "--yes").err
        said += [emd("sync"), emd("sync")]
        assert [result.out.split(" and")[0] for result in said[-2:]] == ["Sent 2 calls", "Sent 0 calls"]
        assert contents(supervisor) == [replace(sample(n), console="desk-1") for n in (1, 2)]
        assert str(console.time_zone()) == "America/Denver"

        for number in (1, 2):
            supervisor.add_review(call_id(number), "comment", "Sam", {"seq": 3, "text": "Confirm the address"})
        supervisor.add_review(call_id(1), "sign_off", "Sam")
        said.append(emd("sync"))
        assert ids(console.feedback_for("Ana Example")) == [1]
        assert console.reviews(call_id(2)) == []  # not signed off yet

        console.add_review(call_id(1), "acknowledgment", "Ana Example")
        said.append(emd("sync"))
        assert supervisor.summary(call_id(1)).review == "acknowledged"
        assert supervisor.reviews(call_id(1)) == console.reviews(call_id(1))
    said += [emd("verify"), *(emd("verify", "--store", url) for url in (owner, desk, sam))]
    assert [result for result in said if result.status or password in result.out + result.err] == []


def snapshot(store):
    with store.database.transaction() as connection:
        tables = ("calls", "events", "reviews", "ledger", "meta")
        return [connection.exec_driver_sql(f"SELECT * FROM {table}").all() for table in tables]


NOBODY_MAY = [
    *(f"DELETE FROM {table}" for table in ("calls", "events", "reviews", "ledger", "ledger_ends", "meta")),
    *(f"UPDATE {table} SET call = 'x'" for table in ("calls", "events", "reviews", "ledger")),
    "UPDATE calls SET code = '1-A-1'",
    "UPDATE meta SET value = '2'",
    "TRUNCATE events",
    "DROP TABLE events",
    "ALTER TABLE events DISABLE ROW LEVEL SECURITY",
    f"INSERT INTO events VALUES ('{call_id(1)}', 9, '', 0, 'note', '{{}}', '')",
    f"INSERT INTO ledger VALUES (current_user, 99, 'purged', '{call_id(1)}', '', '', '', '')",
    f"INSERT INTO ledger VALUES ('owner', 99, 'added', '{call_id(1)}', '', '', '', '')",
]


def test_what_the_two_roles_may_and_may_not_do(center):
    urls = [center.login("console", "one"), center.login("console", "two"), center.login("supervisor", "sam")]
    with open_store(urls[0]) as one, open_store(urls[1]) as two, open_store(urls[2]) as supervisor:
        for number, console in enumerate((one, two), 1):
            console.add_calls([replace(sample(number), console=console.database.writer)])
            supervisor.add_review(call_id(number), "sign_off", "Sam")
        supervisor.set_scores("v1", [Score(call_id(1), "low", 4)])
        assert ids(supervisor.calls(order="worst")) == [1, 2]
        before = snapshot(center.store)

        assert ids(one.stream()) == [1]
        assert call_id(2) not in str(snapshot(one))
        for login in (one, supervisor):
            for statement in NOBODY_MAY:
                with pytest.raises(EmdError, match="not allowed"):
                    run_sql(login, statement)
        for attempt in (
            lambda: one.add_review(call_id(1), "sign_off", "Ana"),
            lambda: one.set_scores("v1", [Score(call_id(1), "high", 0)]),
            lambda: one.add_calls([replace(sample(3), console=two.database.writer)]),
            lambda: run_sql(one, "UPDATE calls SET review = 'acknowledged'"),
            lambda: run_sql(one, f"INSERT INTO reviews VALUES ('x', '{call_id(2)}', 'acknowledgment', '', '', '', '')"),
        ):
            with pytest.raises(EmdError, match="not allowed"):
                attempt()
        with pytest.raises(EmdError, match="cannot record a call in progress"):
            Recorder(urls[0]).warm()
        assert snapshot(center.store) == before


def test_a_refused_call_does_not_hold_up_the_rest_and_a_purged_one_is_not_sent_again(center):
    center.store.add_calls([sample(2, note="Another call with the same id")])
    with open_store(None, create=True) as console, open_store(center.login("console", "desk")) as remote:
        console.add_calls([sample(1), sample(2), sample(3), sample(4)])
        run_sql(console, f"UPDATE events SET data = '{{}}' WHERE call = '{call_id(3)}' AND seq = 7")
        assert sorted(ids(sync(console, remote).problems)) == [2, 3]
        assert ids(center.store.stream()) == [1, 2, 4]
        purge(center.store, [call_id(1)])
        assert sync(console, remote).calls_sent == 0
        assert list(verify(remote)) == []
    assert list(verify(center.store)) == []


def test_a_finished_call_is_forwarded_in_the_background(center, monkeypatch):
    monkeypatch.setenv("EMD_CENTER", center.login("console", "desk"))
    recorder = Recorder(None)
    recorder.record(call_id(2), sample(2, closed=False).events)
    recorder.record(call_id(1), sample(1).events)
    deadline = time.monotonic() + 30
    while not center.store.count() and time.monotonic() < deadline:
        time.sleep(0.02)
    recorder.close()
    assert ids(center.store.stream()) == [1]


def test_twenty_consoles_lose_and_double_nothing_when_the_center_crashes_midway(center, server, tmp_path):
    urls = [center.login("console", f"desk{number}") for number in range(20)]
    midway, noticed, deadline = Event(), Event(), time.monotonic() + 120

    def work(desk):
        with open_store(str(tmp_path / f"{desk}.sqlite"), create=True) as console:
            for turn in range(2):
                console.add_calls(sample(desk * 6 + turn * 3 + n) for n in range(3))
                while time.monotonic() < deadline:
                    try:
                        with open_store(urls[desk]) as remote:
                            assert sync(console, remote, thorough=False).problems == []
                        break
                    except Unavailable:
                        noticed.set()
                        time.sleep(0.2)
                midway.set()

    with ThreadPoolExecutor(20) as pool:
        results = pool.map(work, range(20))
        assert midway.wait(60)
        server.crash()
        noticed.wait(60)
        server.start()
        list(results)
    assert noticed.is_set()
    assert [record.events for record in contents(center.store)] == [sample(n).events for n in range(120)]
    assert list(verify(center.store)) == []


def test_a_center_that_refuses_the_login_never_touches_a_call(center, monkeypatch, emd):
    monkeypatch.setenv("EMD_CENTER", center.url.replace(center.password, "hunter2"))
    recorder = Recorder(None)
    recorder.record(call_id(1), sample(1).events)
    recorder.close()
    assert recorder.warning is None
    assert "password was not accepted" in emd("sync").err
    assert emd("sync", "--center", center.url).out.startswith("Sent 1 call ")


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://owner:hunter2@{server}/postgres",
        "postgres://owner@{server}/postgres?password=hunter2",
        "postgresql://{server}/postgres?password=a@hunter2",
        "postgresql://owner:a@hunter2@{server}/postgres",
        "postgresql://owner:hunter2@{server}/postgres?nonsense=hunter2",
        "postgresql://owner:hunter2/postgres",
        "postgresql:/owner:hunter2@{server}/postgres",
        "mysql://owner:hunter2@{server}/postgres",
        "user=owner password=hunter2",
    ],
)
def test_a_password_shows_in_no_message(url, server, emd):
    url = url.format(server=f"127.0.0.1:{server.port}")
    for words in (["calls", "--store"], ["sync", "--center"], ["center", "--create", "--store"], ["import"]):
        result = emd(*words, url)
        assert result.status == 1
        assert "hunter2" not in result.out + result.err
        assert "Internal" not in result.err
    assert "hunter2" not in str(emd("center", "--url", url))


def test_a_call_whose_rows_were_deleted_at_the_center_is_sent_again_or_named(center):
    with open_store(None, create=True) as console, open_store(center.login("console", "desk")) as remote:
        console.add_calls(map(sample, (1, 2, 3, 4)))
        sync(console, remote)
        center.store.add_review(call_id(4), "comment", "Sam", {"text": "Only the center has this"})
        gone = {1: ["calls", "events"], 2: ["calls"], 3: ["events"], 4: ["calls", "events", "reviews"]}
        for number, tables in gone.items():
            run_sql(center.store, *(f"DELETE FROM {table} WHERE call = '{call_id(number)}'" for table in tables))
        assert forwarded(remote, [call_id(number) for number in gone]) == set()  # so the console may not purge them
        with pytest.raises(EmdError, match="had other events"):
            center.store.add_calls([sample(1, note="Put in its place")])
        synced = sync(console, remote)
        assert (synced.calls_sent, ids(synced.problems)) == (3, [3, 4])
        run_sql(center.store, f"DELETE FROM calls WHERE call = '{call_id(3)}'")
        assert sync(console, remote).calls_sent == 1
    assert ids(verify(center.store)) == [4]


@pytest.mark.parametrize("policy", ["as it is made now", "as an earlier version made it"])
def test_a_console_sees_a_review_only_once_it_is_signed(policy, center, emd):
    url = center.login("console", "desk")
    if policy != "as it is made now":
        run_sql(center.store, "ALTER POLICY console_select ON reviews USING (true)")
    with open_store(url) as desk:
        desk.add_calls([replace(sample(), console=desk.console)])
        center.store.add_review(call_id(1), "comment", "Sam", {"text": "A first thought"})
        assert ("first thought" in str(snapshot(desk))) == (policy != "as it is made now")
        for signed in (False, True):
            for command in (["show", call_id(1)], ["export"]):
                result = emd(*command, "--store", url)
                assert (result.err, "first thought" in result.out) == ("", signed)
            assert list(verify(desk)) == []
            center.store.add_review(call_id(1), "sign_off", "Sam")
        for form in ("csv", "html"):
            report = emd("report", "--format", form, "--store", url).out.lower()
            assert f"console {desk.console}" in report and "whole center" not in report
    assert center.store.console is None
