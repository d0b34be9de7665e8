import csv
from dataclasses import replace
from datetime import date
from pathlib import Path

from assistant.call.events import stored_event
from assistant.classroom.hours import seconds_spent
from assistant.classroom.training_record import months_up_to
from assistant.records.classwork import Entry, add_entries
from assistant.records.store import open_store
from assistant.records.study import Study, record_study
from assistant.training.trainee import PERFECT
from tests.calls import objects
from tests.classroom.school import CHEST, grades, handed_in
from tests.review.calls import taken

AGENCY = """id: academy
name: The Academy
policy: Handbook
extends: icema-2024
training:
  hours: 2
  months: 12
  cite: "4.1"
  topics: [{name: Arrest, hours: 0.5, cards: 9, lessons: cpr}, {name: Hearts, hours: 1, cards: 10}]
"""


def lesson(day, minutes, name="Ana", id="cpr", check=None):
    study = Study(lesson=id, title=id.upper(), topic="Arrest", seconds=60 * minutes, check=check, passed=check == 100)
    return Entry("lesson", id, (name,), study.model_dump(), f"{day}T12:00:00.000Z")


def with_events(record, *later):
    """In place of its closing. Each is an offset, a type and its data."""
    events = list(record.events[:-1])
    for offset, type, data in later:
        events.append(stored_event(len(events) + 1, events[-1].time, offset, type, data))
    return replace(record, events=events)


def test_only_time_really_spent_is_counted():
    records = [
        taken(1, sent_at=90),
        taken(2, sent_at=5000),  # walked away: the silence counts for two minutes
        with_events(taken(3, sent_at=30), (4000, "resumed", {}), (4010, "note", {"text": "Back"})),
        with_events(taken(4, sent_at=30), (30, "caller", {"pause": 20.0})),
        with_events(taken(5, sent_at=100), (100, "said", {"skipped": 10.0}), (100, "said", {"skipped": 45.0})),
    ]
    with open_store(None, create=True) as store:
        store.add_calls(records)
        assert list(seconds_spent(store, [record.call for record in records]).values()) == [90, 120, 40, 10, 55]


def test_hours_by_topic_and_month_against_the_agencys_requirement(emd):
    Path("academy.yaml").write_text(AGENCY)
    with open_store(None, create=True) as store:
        calls = [taken(n, "2026-03-02T12:00Z", name, sent_at=108) for n, name in ((1, "Ana"), (2, "ANA "), (3, "Ben"))]
        store.add_calls([*calls, taken(4, "2026-03-02T12:00Z", mode="scripted", sent_at=100)])
        add_entries(
            store, [lesson("2025-03-31", 60), lesson("2025-04-01", 12), lesson("2026-03-05", 18, "ana", check=100)]
        )
    asked = ["record", "ana", "--until", "2026-03-31", "--agency", "academy.yaml"]
    rows = {(row["by"], row["name"]): row for row in objects(emd(*asked, "--json").out)}
    hours = {key: row["hours"] for key, row in rows.items() if key[0] in ("all", "month", "requirement")}
    assert hours == {
        ("all", ""): 1.56,
        ("month", "2025-03"): 1.0,
        ("month", "2025-04"): 0.2,
        ("month", "2026-03"): 0.36,
        ("requirement", "All training"): 0.56,
        ("requirement", "Arrest"): 0.5,
        ("requirement", "Hearts"): 0.06,
    }
    assert [row["met"] for row in rows.values() if "met" in row] == [False, True, False]
    assert (rows["topic", "Arrest"]["hours"], rows["lesson", "CPR"]["status"]) == (1.5, "passed")
    assert objects(emd(*asked, "--json", "--since", "2026-01-01").out)[0]["hours"] == 0.36
    emd(*asked, "-o", "ana.html"), emd("record", "-o", "all.csv")
    for text in (emd(*asked).out, Path("ana.html").read_text()):
        assert "It is not a certification" in text and "Handbook 4.1" in text
    assert len({row["trainee"] for row in csv.DictReader(Path("all.csv").read_text("utf-8-sig").splitlines())}) == 2
    assert "sets no training requirement" in emd("record", "Ben").out and emd("record", "Bem").status == 1


def test_a_requirements_months_end_on_the_last_day_asked_for():
    assert months_up_to(date(2026, 3, 31), 1) == (date(2026, 3, 1), date(2026, 3, 31))
    assert months_up_to(date(2026, 1, 15), 24) == (date(2024, 1, 16), date(2026, 1, 15))


def test_an_assignments_lessons_must_reach_the_pass_mark_too(emd):
    assert emd("assign", "Week 1", "--lesson", "cpr", "--scenario", CHEST, "--quick").status == 0
    for check, attempts, status in ((75, [PERFECT], "not passed yet"), (80, [], "passed")):
        record_study("ana.sqlite", "Ana", Study(lesson="cpr", title="CPR", topic="Arrest", seconds=300, check=check))
        assert grades(emd, handed_in("Ana", *attempts))["Ana"]["status"] == status
    rows = objects(emd("record", "Ana", "--json").out)
    assert [(row["name"], row["mark"]) for row in rows if "mark" in row] == [("CPR", 80), ("Week 1", 100)]


def test_all_of_a_persons_training_can_be_handed_in(emd):
    with open_store("ana.sqlite", create=True) as store:
        store.add_calls([taken(1, mode="training", sent_at=108), taken(2, dispatcher="Ben", mode="training")])
        add_entries(store, [lesson("2026-03-05", 30), lesson("2026-03-05", 30, "Ben")])
    assert "1 call, 1 lesson" in emd("hand-in", "--dispatcher", "Ana", "--store", "ana.sqlite").out
    first, *_ = rows = objects(emd("record", "--take", "training-ana.handin", "--json").out)
    assert first["hours"] == 0.53 and {row["trainee"] for row in rows} == {"Ana"}
