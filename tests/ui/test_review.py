from datetime import timedelta

import pytest
from textual import events

from assistant.records.location import Unavailable
from assistant.records.store import Record, open_store
from assistant.review.desk import Desk
from assistant.settings import Settings

from assistant.ui.review import queue
from assistant.ui.review.call import CallView
from assistant.ui.review.feedback import pending_feedback
from assistant.ui.review.screen import ReviewApp
from tests.calls import NOON, WELL, do, start
from tests.records.samples import run_sql
from tests.review.calls import HOSTILE, numbers, taken

NAMES = {"\r": "enter", " ": "space", "\x1b": "escape"}


@pytest.fixture
def store(home):
    Settings(time_zone="UTC").save()
    flagged = taken(5, "2026-02-10T09:00Z", agency="merced")
    next(event for event in flagged.events if event.type == "rule").data["flag"] = True
    with open_store(str(home / "calls.db"), create=True) as opened:
        opened.add_calls(
            [
                taken(1, complaint=HOSTILE, mode="training"),
                taken(2, dispatcher="Ben", callback="unknown", sent_at=75),
                taken(3, dispatcher=HOSTILE, location="unknown"),
                taken(4, "2026-03-20T09:00Z", age="30", alert="yes", complaint="pain at the Zanzibar café"),
                flagged,
            ]
        )
        yield opened


async def burst(pilot, *parts):
    """Every key at once, with no paint between them. A part in angle brackets is one key."""
    for part in parts:
        for key in [part[1:-1]] if part.startswith("<") else part:
            pilot.app.post_message(events.Key(NAMES.get(key, key), key if len(key) == 1 else None))
    await pilot.pause()
    await pilot.pause()
    return "\n".join(strip.text for strip in pilot.app.screen._compositor.render_strips())


async def test_the_queue_is_worst_first_and_every_filter_narrows_it(store):
    store.add_review(f"{2:016x}", "comment", "Sam", {"text": "Seen"})
    app = ReviewApp(store.name, "Sam")
    async with app.run_test(size=(80, 24)) as pilot:
        listed = app.review.views[0]
        assert "=SUM(A1) [/b] <" in await burst(pilot) and numbers(listed.rows) == [3, 2, 4, 1, 5]
        for keys, calls in {
            "f12026-02\r": [5],
            "f2Ben\r": [2],
            "f3merced\r": [5],
            "f417\r": [],
            "f410\rf5alpha\r": [4],
            "f6partial\r": [2],
            "f72": [5],
            "f83": [2],
            "f93": [1],
            "f93f91": [3, 2, 4, 1, 5],
            "/zanz CAFE\r": [4],
            "m\r\r\r": [3, 2, 4, 1],
            "m2026-02\r\r\r": [5],
            "o": [4, 3, 2, 1, 5],
        }.items():
            await burst(pilot, f"x{keys}")
            assert numbers(listed.rows) == calls, keys
        assert "sample of 2, seed audit" in await burst(pilot, "m\r2\raudit\r") and len(listed.rows) == 2


async def test_a_whole_review_typed_ahead(store):
    app = ReviewApp(store.name, "")
    async with app.run_test(size=(80, 24)) as pilot:
        keys = ("\rn", "<down>", "<down>", "cquiet [/b] start\rSam\r", "x1caller ID had it\r", "d12no read-back\r")
        await burst(pilot, *keys, "v90\rsThanks\r")
        shown = await burst(pilot)
        assert "» Sam: quiet [/b] start" in shown and "Partial compliance, 7 points" in shown
        assert "signed" in await burst(pilot, "\x1b")
    assert [(entry.kind, entry.author, dict(entry.data)) for entry in store.reviews(f"{2:016x}")] == [
        ("comment", "Sam", {"seq": 3, "text": "quiet [/b] start"}),
        ("deviation_dismissed", "Sam", {"deviation": "callback_missing@5", "reason": "caller ID had it"}),
        ("deviation_added", "Sam", {"seq": 3, "section": "case_entry", "severity": "major", "reason": "no read-back"}),
        ("customer_service", "Sam", {"score": 90}),
        ("sign_off", "Sam", {"text": "Thanks"}),
    ]


async def test_words_that_could_not_be_saved_are_kept(store, monkeypatch):
    def refuse(*_):
        raise Unavailable("The disk is full.")

    app = ReviewApp(store.name, "Sam", call=f"{1:016x}")
    async with app.run_test(size=(80, 24)) as pilot:
        assert "from 0 to 100" in await burst(pilot, "v101\r")
        with monkeypatch.context() as patch:
            patch.setattr(app.review.desk.store, "add_review", refuse)
            shown = await burst(pilot, "\x1bd23a long reason\r")
        assert "The disk is full." in shown and "> a long reason" in shown
        assert "not saved yet" in await burst(pilot, "<ctrl+q>")
        await burst(pilot, "\r")
    assert [entry.data["reason"] for entry in store.reviews(f"{1:016x}")] == ["a long reason"]


async def test_words_meant_for_a_refused_command_do_not_act_as_commands(store):
    async with ReviewApp(store.name, "Sam", call=f"{1:016x}").run_test(size=(80, 24)) as pilot:
        assert "no deviation to dismiss" in await burst(pilot, "x1said so")
        await burst(pilot, "\rcFine\r")
    assert [entry.kind for entry in store.reviews(f"{1:016x}")] == ["comment"]


async def test_a_call_plays_at_its_real_pace(store, monkeypatch):
    seconds = [1000.0]
    monkeypatch.setattr(CallView, "now", staticmethod(lambda: seconds[0]))
    app = ReviewApp(store.name, "Sam", call=f"{2:016x}")
    async with app.run_test(size=(80, 24)) as pilot:

        async def after(passed):
            seconds[0] += passed
            app.review._tick()
            return await burst(pilot)

        await burst(pilot, " ")
        shown = await after(74)
        assert "Playing 1:14 of 1:15" in shown and "Sent 10-D-1" not in shown
        await burst(pilot, " ")
        assert "1:14 of 1:15" in await after(500)
        await burst(pilot, " ")
        assert "Closed" in await after(1)
        assert "a gap of 1:15" in await burst(pilot, "<home>", "<right>", "<right>")
        assert "MINOR, final code" in await burst(pilot, "<right>")


async def test_other_agencies_and_a_script_are_one_key_each(store, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    call = start("san-joaquin-2011", age="30", complaint=HOSTILE, **WELL)
    do(call, "close", reason="completed")
    # As if the card had not had this question when the call was taken.
    older = [event for event in call.events if event.data.get("id") != "cocaine"]
    older = [type(e)(seq, e.time, e.offset, e.data) for seq, e in enumerate(older, 1)]
    store.add_calls([Record(call.id, older)])
    async with ReviewApp(store.name, "Sam", call=call.id).run_test(size=(80, 24)) as pilot:
        assert '[/b] <script>"x"</script> \\x1b[2J' in await burst(pilot)
        shown = await burst(pilot, "a")
        assert shown.count("Needs another answer") == 5 and "an answer that this call never got" in shown
        assert "Wrote" in await burst(pilot, "\x1b\x1b\rw")
    assert [path.name for path in tmp_path.glob("*.yaml")] == ["call-10-D-1.yaml"]


async def test_the_dashboard_at_any_size(store):
    async with ReviewApp(store.name, "Sam").run_test(size=(80, 24)) as pilot:
        shown = await burst(pilot, "d")
        assert "2026-03-02 to 2026-03-08 3 30 s 75 s !67% !33% !33%" in " ".join(shown.split())
        assert "target 60" in shown and "●" in shown
        assert "=SUM(A1) [/b]" in (shown := await burst(pilot, "2")) and "█" in shown
        assert "10 Chest Pain" in await burst(pilot, "3")
        assert "1 call · Training" in await burst(pilot, "4kk")
        assert "no calls in this period" in await burst(pilot, "1p2020-01\r")
        for size in ((12, 4), (200, 60)):
            await pilot.resize_terminal(*size)
            await burst(pilot, "p\r123\x1b\rc\x1b\x1bf\x1bd")
        assert "target 60" in await burst(pilot)


async def test_a_long_queue_is_scored_and_paged_as_it_goes(home, monkeypatch):
    for name in ("_PAGE", "_AT_ONCE", "_PER_TICK"):
        monkeypatch.setattr(queue, name, 7)
    with open_store(None, create=True) as store:
        store.add_calls(taken(n, NOON + timedelta(hours=n), sent_at=70 if n == 20 else 30) for n in range(30))
    app = ReviewApp(None, "Sam")
    async with app.run_test(size=(80, 24)) as pilot:
        while app.review.views[0].tick():
            pass
        assert "30 of 30" in await burst(pilot, *["<down>"] * 40)
        assert numbers(app.review.views[0].rows) == [20, *(n for n in range(29, -1, -1) if n != 20)]


async def test_the_dispatcher_sees_feedback_at_the_next_start_until_it_is_acknowledged(store, home):
    desk, call = Desk(store), f"{2:016x}"
    desk.comment(call, "Sam", 3, "Read [/b] it back")
    assert pending_feedback(store.name, "Ben") is None
    desk.sign_off(call, "Sam", "Calm voice")
    assert [pending_feedback(*given) for given in ((store.name, ""), (store.name, "Ana"))] == [None, None]
    assert pending_feedback(str(home / "none.db"), "Ben") is None and not (home / "none.db").exists()
    Settings(dispatcher="ben").save()
    app = HomeApp(None, store.name)
    async with app.run_test(size=(80, 24)) as pilot:
        await burst(pilot)
        shown = await burst(pilot, "c12 oak ave\r")  # meant for a call
        assert all(text in shown for text in ("Calm voice", "Read [/b] it back", "No callback number"))
        desk.comment(call, "Sam", 3, "One more thing")
        assert "One more thing" in await burst(pilot, "<f2>") and store.summary(call).review == "signed"
        assert "Take a call" in await burst(pilot, "<f2>")
        assert "acknowledged" in await burst(pilot, "r")
        assert "Take a call" in await burst(pilot, "\x1b")
    app.recorder.close()
    assert pending_feedback(store.name, "Ben") is None


async def test_an_altered_call_says_so_and_a_list_is_answered_by_number(store):
    run_sql(store, "UPDATE events SET data = replace(data, '555-0142', '555-0199')")
    async with ReviewApp(store.name, "Sam", call=f"{4:016x}").run_test(size=(80, 24)) as pilot:
        assert "This record does not verify. Event" in await burst(pilot)
        assert "1-5 Choose" in await burst(pilot, "d")
        assert "Choose by its number" in await burst(pilot, "zzz\r")
