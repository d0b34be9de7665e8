"""What scripts cannot see of a hold and of a changed patient: the timer, and what a resumed call keeps."""

from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.replay.runner import run_script
from assistant.replay.script import load_script
from tests.calls import NOON, ROOT, do, give, of


def played(name):
    call, failure = run_script(load_script(ROOT / "transcripts" / "rules" / f"{name}.yaml"))
    assert failure is None
    return call


def test_a_hold_counts_down_across_a_resume_and_its_notice_is_stamped_at_its_end():
    first = played("san-joaquin-2023-hold-only-by-the-center")  # held for ten minutes, at the start
    call = Call(first.agency, Clock(NOON), earlier=first.events)
    assert (call.deadline, call.timer.label) == (600, "Hold ends")
    [notice] = [event for event in do(call, "wait", at=900) if event.type == "rule"]
    assert (notice.offset, notice.data["id"], call.deadline) == (600, "hold_over", None)


def test_a_patient_who_changes_keeps_the_fuller_row():
    call = played("contra-costa-accredited-fullest-row")
    do(call, "changed")
    give(call, change="worse")
    do(call, "correct", id="alert", answer="yes")
    do(call, "changed")
    give(call, change="awake")
    do(call, "correct", id="bleeding", answer="slight")
    sent = of(call, "dispatch")[-1]
    assert (sent["code"][:6], sent["row"][:6]) == ("17-B-1", "17-B-2")
    assert [unit["mode"] for unit in sent["response"]["units"]] == ["hot", "hot"]
