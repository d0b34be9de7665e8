import csv
from dataclasses import replace

from assistant.records.redact import redact
from assistant.records.store import Filter, open_store
from assistant.records.verify import verify
from assistant.review.desk import Desk
from assistant.review.period import Period
from assistant.review.report import build_report
from assistant.review.sampling import standard_for, standard_sample
from assistant.review.timeline import timeline
from assistant.scoring import score_record
from tests.plans.sheets import look_again
from tests.review.calls import taken

MARCH = Period.read("2026-03")


def renumbered(record, number, dispatcher):
    call, first = f"{number:016x}", record.events[0]
    first = replace(first, data={**first.data, "call": call, "dispatcher": dispatcher})
    return replace(record, call=call, events=[first, *record.events[1:]])


def a_month():
    """151 calls, of which 2% is 3.02. Ben has three, under two spellings, and Cy one. Two of Ana's are arrests."""
    plain, arrest = taken(), taken(conscious="no", breathing="no")
    names = ["Ana"] * 145 + ["Ben", "ben ", "Ben", "Cy"]
    others = [renumbered(plain, number, name) for number, name in enumerate(names, 3)]
    return [renumbered(arrest, 1, "Ana"), renumbered(arrest, 2, "Ana"), *others, taken(200, mode="scripted")]


def test_signing_off_the_sample_meets_the_standard_and_one_call_less_does_not(emd):
    records = a_month()
    with open_store(None, create=True) as store:
        store.add_calls(records)
        desk = Desk(store)
        sample = standard_sample(desk, Filter(), "2026-03")
        names = [store.summary(call).dispatcher.strip().lower() for call in sample.calls]
        assert (sample.out_of, len(sample.at_random), names.count("ben"), names.count("cy")) == (151, 4, 2, 1)
        assert {records[0].call, records[1].call} <= set(sample.calls) and len(set(sample.calls)) == len(sample.calls)
        assert set(sample.at_random) < set(standard_sample(desk, Filter(), "2026-03", percent=10).at_random)
        assert sample.at_random != standard_sample(desk, Filter(), "other").at_random

        cy = sample.calls[names.index("cy")]
        for call in set(sample.calls) - {records[0].call}:
            desk.sign_off(call, "CY" if call == cy else "Sam")
        coverage = build_report(desk, MARCH, Filter()).coverage["instructor"]
        assert [(need.id, need.dispatcher) for need in coverage.needs() if not need.met] == [
            ("reviewed_minimum", "Cy"),
            ("reviewed_arrests", ""),
        ]
        assert "Short of the minimum: <bdi>Cy</bdi> (0 of 1)." in emd("report").out
        desk.sign_off(cy, "Sam"), desk.sign_off(records[0].call, "Sam")
        assert standard_sample(desk, Filter(), "2026-03") == sample
    rows = [
        row for row in csv.DictReader(emd("report", "--format", "csv").out.splitlines()) if "reviewed" in row["figure"]
    ]
    assert [(row["name"], row["target"], row["met"]) for row in rows] == [
        ("", "4", "yes"),
        ("Ana", "2", "yes"),
        ("Ben", "2", "yes"),
        ("Cy", "1", "yes"),
        ("", "2", "yes"),
    ]


def test_an_agencys_file_sets_its_own_standard(tmp_path):
    folder = tmp_path / "home" / "agencies"
    folder.mkdir(parents=True)
    own = "review: {percent: 7, per_dispatcher: 1, every_arrest: no, cite: '2.4'}"
    (folder / "a.yaml").write_text(f"id: a\nname: A\npolicy: Handbook\nextends: merced\n{own}\n")
    look_again()
    assert standard_for(["a"]) == (7, 1, False, "The standard is set by Handbook 2.4.")
    assert standard_for(["a", "merced"])[:3] == (7, 2, True) and standard_for(["a"]).share_of(100) == 7


def test_a_self_review_is_marked_changes_no_score_and_does_not_count(store):
    record = taken(dispatcher="Ana Silva", callback="unknown")
    store.add_calls([record])
    desk, call = Desk(store), record.call
    desk.dismiss(call, "ana  silva", desk.open(call).score.deviations[0].id, "It was fine")
    desk.add_deviation(call, "ana silva", 2, "case_entry", "minor", "Slow")
    desk.mark_service(call, "ANA SILVA", 100)
    desk.sign_off(call, "Ana Silva")
    row, opened = store.summary(call), desk.open(call)
    assert (row.score_points, row.review, opened.score.customer_service) == (3, "unreviewed", None)
    assert sum("(self-review)" in note.text for moment in timeline(opened) for note in moment.notes) == 4
    assert store.feedback_for("Ana Silva") == [] and list(verify(store)) == []
    assert not [item for item in score_record(redact(opened.record), desk.rubrics).deviations if item.added_by]
    desk.sign_off(call, "Sam")
    assert store.summary(call).review == "signed"

    old = taken(2, callback="unknown")  # reviewed before such entries were marked
    store.add_calls([old])
    store.add_review(old.call, "deviation_dismissed", "Ana", {"deviation": desk.open(old.call).score.deviations[0].id})
    store.add_review(old.call, "sign_off", "Ana")
    whole = build_report(desk, MARCH, Filter(dispatcher="Ana")).kinds["instructor"].whole
    assert (whole.reviewed, whole.levels) == (0, {"compliant": 1}) and list(verify(store)) == []
