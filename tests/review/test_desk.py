from datetime import date, timedelta
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import event

from assistant.errors import EmdError
from assistant.records.location import Unavailable
from assistant.records.store import Filter, Record, open_store
from assistant.records.verify import verify
from assistant.review.desk import Desk
from assistant.review.period import Period
from assistant.review.report import build_report
from assistant.review.timeline import timeline
from tests.calls import NOON
from tests.records.samples import sample
from tests.review.calls import numbers, taken

MARCH = Period(date(2026, 3, 1), date(2026, 3, 31))


def test_a_review_changes_the_score_and_never_the_call(store):
    record = taken(callback="unknown", sent_at=75)
    store.add_calls([record])
    desk, call = Desk(store), record.call
    assert desk.catch_up(10) == 1 and store.summary(call).score_points == 4
    missing = desk.open(call).score.deviations[0]
    desk.dismiss(call, "Sam", missing.id, "It was on the screen")
    assert store.summary(call).score_points == 1
    desk.add_deviation(call, "Sam", 3, "case_entry", "major", "Did not repeat the address")
    desk.comment(call, "Sam", 3, "Read it back")
    desk.mark_service(call, "Sam", 85)
    row = store.summary(call)
    assert (row.score_points, row.score_level, row.score_detail["customer_service"]) == (7, "partial", 85)
    assert store.feedback_for("Ana") == []
    desk.sign_off(call, "Sam")
    assert numbers(store.feedback_for("Ana")) == [1]
    assert store.events(call) == record.events and list(verify(store)) == []

    moments = {moment.event.seq: moment for moment in timeline(desk.open(call))}
    assert [note.kind for note in moments[3].notes] == ["deviation", "comment"]
    assert "Dismissed by Sam: It was on the screen" in moments[missing.seq].notes[0].text
    assert [moment.gap for moment in moments.values() if moment.gap] == [75]
    for refused in (
        lambda: desk.dismiss(call, "Sam", missing.id, "Twice"),
        lambda: desk.add_deviation(call, "Sam", 3, "case_entry", "major", "  "),
        lambda: desk.comment(call, "Sam", 3, "x" * 2001),
    ):
        with pytest.raises(EmdError):
            refused()
    assert len(store.reviews(call)) == 5


def test_a_supervisors_login_can_do_the_whole_review(center):
    center.store.add_calls([taken(callback="unknown")])
    with open_store(center.login("supervisor", "sam")) as store:
        desk = Desk(store)
        assert desk.catch_up(10) == 1
        desk.add_deviation("0", "Sam", 1, "final_code", "minor", "Slow to type")
        desk.sign_off("0", "Sam", "Thanks")
    row = center.store.summary("0")
    assert (desk.unsaved, row.score_points, row.review) == ("", 4, "signed")


def test_a_store_that_takes_no_scores_still_reports_them(store, monkeypatch):
    def refuse(*_):
        raise Unavailable("The store is read-only.")

    store.add_calls([taken(location="unknown")])
    monkeypatch.setattr(store, "set_scores", refuse)
    desk = Desk(store)
    assert build_report(desk, MARCH, Filter()).kinds["instructor"].whole.levels == {"non-compliant": 1}
    assert desk.unsaved == "The store is read-only." and desk.catch_up(10) == 0


def test_a_sample_depends_only_on_its_seed_and_the_closed_calls(store, tmp_path):
    records = [sample(number, closed=number > 5) for number in range(1, 61)]
    store.add_calls(records)
    drawn = Desk(store).sample(Filter(), 10, "march")
    with open_store(str(tmp_path / "copy"), create=True) as copy:
        copy.add_calls(reversed(records))
        assert Desk(copy).sample(Filter(), 20, "march")[:10] == drawn
    assert len(set(drawn)) == 10 and set(Desk(store).sample(Filter(), 10, "april")) != set(drawn)
    assert sorted(numbers(Desk(store).sample(Filter(), 100, "march"))) == list(range(6, 61))


def test_the_queue_and_a_months_report_cost_no_more_in_a_larger_store(tmp_path):
    """The measure is SQLite's own count of steps."""

    def steps(older):
        with open_store(str(tmp_path / str(older)), create=True) as store:
            store.add_calls(sample(n, when=NOON + timedelta(hours=n)) for n in range(120))
            store.add_calls(sample(1000 + n, when=NOON - timedelta(days=9 + n)) for n in range(older))
            desk, counted = Desk(store), []
            assert desk.catch_up(10_000) == 120 + older
            store.records = lambda calls: pytest.fail("events were read") if calls else []
            event.listen(
                store.database.engine,
                "checkout",
                lambda connection, *_: connection.set_progress_handler(lambda: counted.append(1), 10),
            )
            desk.catch_up(500)
            assert len(desk.current(store.calls(Filter(), "worst", limit=100))) == 100
            queue = len(counted)
            assert build_report(desk, MARCH, Filter()).kinds["instructor"].whole.calls == 120
            return queue, len(counted) - queue

    for small, large in zip(steps(0), steps(600), strict=True):
        assert 0 < large < 1.3 * small


def test_a_report_scores_only_its_own_period(store):
    store.add_calls([taken(1), taken(2, "2026-04-10T12:00Z")])
    desk = Desk(store)
    build_report(desk, MARCH, Filter())
    assert numbers(store.unscored(desk.rubrics.version)) == [2]


def test_an_imported_call_of_no_known_shape_still_opens(store):
    record = sample()
    store.add_calls([Record(record.call, record.events)])
    store.add_review(record.call, "comment", "Sam", {"seq": [], "text": "On nothing"})
    assert timeline(Desk(store).open(record.call))[0].notes[0].text == "Sam: On nothing"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("2024-02", "February 2024"),
        ("2026-3-8", "2026-03-08"),
        ("2026-03-01 to 2026-03-15", "2026-03-01 to 2026-03-15"),
        ("2025-12 2026-02", "2025-12-01 to 2026-02-28"),
    ],
)
def test_periods_as_typed(text, shown):
    assert str(Period.read(text)) == shown


@pytest.mark.parametrize("text", ["March", "2026-13", "2026-02-30", "2026-04 to 2026-03", "9999-12", "until 2026-03"])
def test_periods_that_are_refused(text):
    with pytest.raises(EmdError):
        Period.read(text)


@pytest.mark.parametrize(("day", "hours"), [("2026-03-08", 23), ("2026-11-01", 25)])
def test_a_day_is_as_long_as_the_clocks_make_it(day, hours):
    wanted = Period.read(day).narrow(Filter(), ZoneInfo("America/Los_Angeles"))
    assert wanted.until - wanted.since == timedelta(hours=hours)
