"""Pages found through the search index, against a plain reading of what each filter means."""

import random
import shutil
from datetime import timedelta
from pathlib import Path

import pytest

from assistant.records import query, search_index
from assistant.records.purge import purge
from assistant.records.store import Filter, Record, Score, open_store
from assistant.records.summary import summarize, words
from assistant.records.times import stamp
from assistant.records.verify import verify
from tests.records.samples import START, call_id, contents, run_sql, sample

NOTES = ["", "Dog in the yard", "Dogs, apt a 10 d 2", "Peña door code 555-0142", "doorbell"]
OPTIONS = {
    "dispatcher": ["Ana", "José", ""],
    "card": [9, 10],
    "level": ["D", "A"],
    "flagged": [True, False],
    "review": ["unreviewed", "signed"],
    "score_level": ["low"],
    "since": [START + timedelta(seconds=9.5)],
    "until": [START + timedelta(seconds=30.5)],
    "text": ["dog", "do", "d", "c0", "10-D-2", "9-a", "pena 555-01", "example st", "nowhere"],
}


def has_index(store):
    with store.database.transaction() as connection:
        return search_index.exists(connection)


def fits(row, text, wanted):
    exact = ("dispatcher", "card", "level", "flagged", "review", "score_level")
    return (
        all(getattr(wanted, name) in (None, getattr(row, name)) for name in exact)
        and not (wanted.since and row.started < stamp(wanted.since))
        and not (wanted.until and row.started >= stamp(wanted.until))
        and all(f" {words(part)}" in f" {text}" for part in (wanted.text or "").split())
    )


@pytest.mark.lowest
def test_every_page_is_the_right_one_as_calls_change(tmp_path, monkeypatch):
    monkeypatch.setattr(query, "_FEW", 12)
    pick = random.Random(3)
    records = [
        sample(
            number,
            when=START + timedelta(seconds=pick.randrange(160) / 4),  # several to a second
            dispatcher=pick.choice(OPTIONS["dispatcher"]),
            code=pick.choice(["10-D-2", "10-D-1", "9-A-1", "10-A-1"]),
            note=pick.choice(NOTES),
            flag=pick.random() < 0.3,
        )
        for number in range(120)
    ]
    with open_store(str(tmp_path / "calls"), create=True) as store:
        store.add_calls(Record(record.call, record.events[:5]) for record in records[:30])
        store.add_calls(records[10:])
        for _ in range(2):
            scores = [Score(call_id(n), pick.choice(["low", "high"]), pick.randrange(4)) for n in range(100)]
            store.set_scores("v1", scores)
        purge(store, [call_id(119)])
        for number in range(20, 50):
            store.add_review(call_id(number), "sign_off", "Sam")
        texts = {record.call: summarize(record.events)["text"] for record in contents(store)}
        rows = list(store.stream())
        assert has_index(store)
        for _ in range(80):
            wanted = Filter(
                **{
                    name: pick.choice(OPTIONS[name])
                    for name in [*pick.sample([*OPTIONS], 2), "text"][: pick.choice([2, 3])]
                }
            )
            for order, skip in (("newest", 1), ("worst", 0)):
                found = []
                while page := store.calls(wanted, order, found[-1].key if found else None, 15):
                    found += page
                expected = [row for row in rows if fits(row, texts[row.call], wanted)]
                assert found == sorted(expected, key=lambda row: row.key[skip:], reverse=True), (wanted, order)
        run_sql(store, "INSERT INTO search(search) VALUES ('integrity-check')")


@pytest.mark.parametrize("how", ["recording", "emd index"])
def test_a_format_1_store_is_read_untouched_and_gains_the_index_when_written(how, tmp_path, emd):
    path = Path(shutil.copy(Path(__file__).parent / "fixtures" / "format-1.sqlite", tmp_path))
    before, wanted = path.read_bytes(), Filter(text="example")
    with open_store(str(path)) as store:
        found = store.calls(wanted)
        assert found and not has_index(store)
    assert path.read_bytes() == before
    if how == "emd index":
        assert emd("index", "--store", path).out.startswith("Indexed ")
    with open_store(str(path), create=how == "recording") as store:
        assert has_index(store)
        assert (store.calls(wanted), store.fact("format"), list(verify(store))) == (found, "1", [])
