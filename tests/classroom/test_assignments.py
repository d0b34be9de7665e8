from collections import Counter
from datetime import UTC, datetime
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.classroom.assignment import make_assignment, read_assignment
from assistant.classroom.blueprint import Blueprint
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.training.course import Course, exercises
from tests.classroom.school import CHEST

OWN = "title: Own\ncard: 10\ncode: 10-D-4\nopening: 'His chest hurts: badly.'\ntruth: {age: 58, clammy: yes}\n"


def test_the_contracts_command_writes_a_file_with_no_calls_in_it(emd):
    words = ["--calls", 5, "--card", 10, "--pass", 80, "--attempts", 2, "--due", "2027-01-15", "-o", "week1.yaml"]
    assert emd("assign", "Week 1", *words).status == 0
    found = read_assignment(Path("week1.yaml"))
    assert (found.name, found.work, found.pass_mark, found.attempts) == ("Week 1", "5 calls on card 10", 80, 2)
    assert (found.due, found.agency) == ("2027-01-15", "icema-2024")
    assert "10-" not in Path("week1.yaml").read_text() and "Week 1" in emd("assign", "--list").out


def test_each_attempt_draws_its_own_calls_to_the_same_blueprint(emd):
    emd("assign", "Mix", "--calls", 3, "--card", 10, "--card", 17, "--mix", "1:9:E", "--scenario", CHEST)
    blueprint = Blueprint(read_assignment(Path("mix.yaml")), load_agency())
    drawn = [[blueprint.exercise(attempt, number) for number in range(1, 6)] for attempt in "abc"]
    for calls in drawn:
        assert Counter(call.scenario.card for call in calls) == {10: 3, 17: 1, 9: 1}
        assert [call.name for call in calls].count(CHEST) == 1
        assert [read_code(call.scenario.code).level.letter for call in calls if call.scenario.card == 9] == ["E"]
    assert len({tuple(call.scenario.opening for call in calls) for calls in drawn}) == 3
    assert Blueprint(blueprint.assignment, load_agency()).exercise("a", 2).origin == drawn[0][1].origin
    watched = next(exercises(Course(seed=drawn[0][0].seed, card=10), load_agency()))
    assert watched.seed != drawn[0][0].seed


def test_an_instructors_own_scenario_travels_inside_the_file(emd):
    Path("mine.yaml").write_text(OWN)
    assert emd("assign", "Own", "--scenario", "mine.yaml", "-o", "a.yaml").status == 0
    Path("mine.yaml").unlink()
    exercise = Blueprint(read_assignment(Path("a.yaml")), load_agency()).exercise("a", 1)
    assert (exercise.code, exercise.scenario.opening) == ("10-D-4", "His chest hurts: badly.")


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--card", 99], "no card 99"),
        (["--card", 10, "--level", "O"], "1 call on card 10 at Omega|5 calls on card 10 at Omega"),
        (["--calls", 1, "--card", 10, "--card", 17], "at least 2 calls"),
        (["--scenario", "10-just-indigestio"], CHEST),
        (["--lesson", "juggling"], "Unknown lesson"),
        (["--mix", "ten"], "Cannot read"),
    ],
)
def test_work_that_cannot_be_taken_is_not_set(emd, words, said):
    done = emd("assign", "Bad", *words, "-o", "bad.yaml")
    assert done.status == 1 and any(part in done.err for part in said.split("|"))
    assert not Path("bad.yaml").exists() and "Bad" not in emd("assign", "--list").out


@pytest.mark.parametrize("words", [["--pass", 101], ["--attempts", 0], ["--calls", 0], ["--due", "2027-02-30"]])
def test_terms_out_of_range_are_wrong_usage(emd, words):
    with pytest.raises(SystemExit, match="2"):
        emd("assign", "Bad", *words)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name: A\nmix: [{calls: 1}]\npass: lots\n", "a.yaml:3: pass"),
        ("name: A\nmix: [{calls: 1}]\ndue: soon\n", "a.yaml:3: due: Write a due date"),
        ("name: A\nmix: [{calls: 1}]\ndue: 2027-01-15\ntime_zone: Mars\n", "a.yaml:4: time_zone"),
        ("name: A\nmix:\n  - calls: 1\n    cards: 10\n", "a.yaml:4: Unknown key 'cards'. Did you mean 'card'"),
        ("name: A\n", "needs 'lessons'"),
        ("format: 2\nname: A\nquiz: yes\n", "newer version"),
        ("- a list\n", "key: value"),
    ],
)
def test_a_mistake_in_the_file_is_named_with_its_line(text, said):
    Path("a.yaml").write_text(text)
    with pytest.raises(EmdError) as refusal:
        read_assignment(Path("a.yaml"))
    assert said in str(refusal.value)


@pytest.mark.parametrize("name", ["null", "yes", "12:30", "a: b # c", "<<", "Äna's [/b] =SUM(1)"])
def test_any_name_comes_back_from_the_file(emd, name):
    assert emd("assign", name, "--scenario", CHEST, "--to", name, "-o", "a.yaml").status == 0
    found = read_assignment(Path("a.yaml"))
    assert (found.name, found.to) == (name, (name,))


@pytest.mark.parametrize(
    ("due", "zone", "ends"),
    [
        ("2027-01-15", "America/Los_Angeles", "2027-01-16T08:00"),
        ("2027-07-15", "America/Los_Angeles", "2027-07-16T07:00"),
        ("2027-01-15 17:00", "UTC+05:30", "2027-01-15T11:30"),
        ("Jan 5, 2027", "UTC", "2027-01-06T00:00"),
        ("2027/1/5", "UTC-08:00", "2027-01-06T08:00"),
    ],
)
def test_a_due_date_ends_at_one_moment_for_everyone(due, zone, ends):
    found = make_assignment({"name": "A", "mix": [{"calls": 1}], "due": due, "time_zone": zone})
    assert found.deadline == datetime.fromisoformat(ends).replace(tzinfo=UTC)


def test_new_terms_keep_the_id_and_the_blueprint(emd):
    emd("center", "--time-zone", "America/Los_Angeles")
    emd("assign", "Week 1", "--card", 10)
    before = read_assignment(Path("week-1.yaml"))
    assert "Changed" in emd("assign", "--change", "week-1.yaml", "--attempts", 3, "--due", "2999-01-01").out
    after = read_assignment(Path("week-1.yaml"))
    assert (after.key, after.blueprint, after.attempts) == (before.key, before.blueprint, 3)
    assert after.time_zone == "America/Los_Angeles"
    emd("assign", "Week 1", "--card", 17)
    again = read_assignment(Path("week-1.yaml"))
    assert again.key == before.key and again.blueprint != before.blueprint
    assert emd("assign", "--withdraw", "week  1").status == 0 and "withdrawn" in emd("assign", "--list").out
    assert "has been withdrawn" in emd("train", "--assignment", "Week 1", "--plain").err
