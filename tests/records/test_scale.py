"""A page must not cost more in a larger store. The measure is SQLite's own count of steps, not time."""

import random
from datetime import timedelta

from sqlalchemy import event

from assistant.records import query
from assistant.records.store import Filter, Score, open_store
from tests.records.samples import START, call_id, sample

LAST_WEEK = {"since": START - timedelta(hours=150), "until": START}
FILTERS = [
    Filter(),
    Filter(**LAST_WEEK),
    Filter(dispatcher="D1"),
    Filter(dispatcher="D1", mode="instructor", **LAST_WEEK),
    Filter(dispatcher="Nobody", agency="merced"),
    Filter(dispatcher="D1", review="signed"),
    Filter(card=3),
    Filter(level="E"),
    Filter(flagged=True),
    Filter(review="signed"),
    Filter(mode="training"),
    Filter(score_level="low"),
    Filter(text="zanzib", agency="merced"),
    Filter(text="example"),
    Filter(text="dog exam", dispatcher="D1", card=3, level="D"),
    Filter(text="3-D-2"),
    Filter(dispatcher="D1", mode="instructor", level="D", review="unreviewed"),
]


def steps_by_query(path, size):
    pick, counted, costs = random.Random(1), [], {}
    with open_store(str(path), create=True) as store:
        store.add_calls(
            sample(
                n,
                when=START - timedelta(hours=n),
                dispatcher=f"D{n % 5}",
                code=f"{n % 7 + 1}-D-1",
                note="Zanzibar" if n == 107 else "",
            )
            for n in reversed(range(size))
        )
        store.set_scores("v1", [Score(call_id(n), "high", pick.randrange(4)) for n in range(size)])
        event.listen(
            store.database.engine,
            "checkout",
            lambda connection, *_: connection.set_progress_handler(lambda: counted.append(1), 10),
        )

        def measure(name, work, *arguments):
            counted.clear()
            work(*arguments)
            costs[name] = len(counted)

        for wanted in FILTERS:
            for order in ("newest", "worst"):
                measure((wanted, order), store.calls, wanted, order, None, 10)
        deep = store.calls(order="worst", limit=size - 20)[-1].key
        measure("a late page", store.calls, Filter(), "worst", deep, 10)
        measure("a period", list, store.stream(Filter(**LAST_WEEK)))
        measure("unscored", store.unscored, "v1")
        measure("dispatchers", store.values, "dispatcher")
    return costs


def test_ten_times_the_calls_take_about_as_many_steps(tmp_path, monkeypatch):
    monkeypatch.setattr(query, "_FEW", 30)
    small, large = steps_by_query(tmp_path / "small", 160), steps_by_query(tmp_path / "large", 1600)
    assert min(small.values()) > 0
    assert {name: (small[name], cost) for name, cost in large.items() if cost > 1.5 * small[name]} == {}
