import pytest

from assistant.errors import EmdError
from assistant.records.classwork import Entry, add_entries, read_entries
from assistant.records.store import open_store
from assistant.records.study import Study, record_study, studied
from assistant.settings import Settings
from assistant.training.trainee import PERFECT
from tests.classroom.school import CHEST, NOT_CLAMMY, attempt_at, grades, seated


def sync(emd, store, url, name=""):
    Settings(dispatcher=name).save()
    open_store(store, create=True).close()
    done = emd("sync", "--store", store, "--center", url)
    assert done.status == 0, done.err
    return done


def test_assignments_go_out_and_results_come_back(emd, center):
    desk, one, two = center.login("supervisor", "sam"), center.login("console", "one"), center.login("console", "two")
    for words in (["Week 1"], ["Only Ana", "--to", "Ana Silva"]):
        emd("assign", *words, "--scenario", CHEST, "--quick", "--store", "sam.sqlite")
    assert "Assignments: 2 sent" in sync(emd, "sam.sqlite", desk).out
    assert "2 received" in sync(emd, "ana.sqlite", one, "ANA SILVA").out
    assert "1 received" in sync(emd, "ben.sqlite", two, "Ben").out
    with seated("Ana Silva", "Week 1") as taking:
        attempt_at(taking, PERFECT)
        assert "nothing to hand in" in taking.hand_in()
    with seated("Ben", "Week 1") as taking:
        taking.attempt().next()  # and the console loses power
    record_study("ana.sqlite", "Ana Silva", Study(lesson="cpr", title="CPR", topic="Arrest", seconds=60))
    sync(emd, "ana.sqlite", one), sync(emd, "ben.sqlite", two)
    assert "Received 1 call" in sync(emd, "sam.sqlite", desk).out
    for store in ("sam.sqlite", desk):
        found = grades(emd, "--store", store, assignment="Week 1")
        assert {name: row["status"] for name, row in found.items()} == {"Ana Silva": "passed", "Ben": "unfinished"}
        assert "1 min" in emd("record", "Ana Silva", "--store", store).out
    with open_store(two) as seen:
        assert [(entry.kind, entry.people) for entry in read_entries(seen)] == [("set", ()), ("attempt", ("Ben",))]
        assert studied(seen) == []
    assert list(grades(emd, "--store", two, assignment="Week 1")) == ["Ben"]
    assert emd("verify", "--store", center.url).status == emd("verify", "--store", "sam.sqlite").status == 0

    emd("assign", "--change", "Week 1", "--attempts", 2, "--store", desk)
    sync(emd, "ana.sqlite", one)
    with seated("Ana Silva", "Week 1") as taking:
        assert attempt_at(taking, NOT_CLAMMY).place.attempt_number == 2


def test_a_console_cannot_set_work_or_change_an_entry(emd, center):
    one = center.login("console", "one")
    emd("assign", "Easy", "--scenario", CHEST, "--store", "ana.sqlite")
    assert "takes a supervisor's login" in sync(emd, "ana.sqlite", one).err
    with open_store(one) as store:
        with pytest.raises(EmdError, match="not allowed"):
            add_entries(store, [Entry("set", "easy", (), {})])
        for statement in ("DELETE FROM classwork", "UPDATE classwork SET data = '{}'"):
            with pytest.raises(EmdError, match="not allowed"), store.database.transaction(write=True) as connection:
                connection.exec_driver_sql(statement)
    assert read_entries(center.store) == []


def test_a_center_from_before_classes_syncs_as_before_until_its_owner_adds_them(emd, center):
    with center.store.database.transaction(write=True) as connection:
        connection.exec_driver_sql("DROP TABLE classwork, console_people")
    desk = center.login("supervisor", "sam")
    assert sync(emd, "sam.sqlite", desk).err == ""
    emd("assign", "Week 1", "--scenario", CHEST, "--store", "sam.sqlite")
    assert "emd center --create" in sync(emd, "sam.sqlite", desk).err
    assert emd("center", "--create", "--store", center.url).status == 0
    assert "1 sent" in sync(emd, "sam.sqlite", desk).out
