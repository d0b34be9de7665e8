from collections import Counter
from xml.etree import ElementTree

import pytest

from assistant import EmdError, replay_script
from assistant.agency.load import load_agency
from assistant.call.inputs import answer
from assistant.cli import main
from assistant.replay.recorded import rerun
from assistant.replay.script import load_script
from tests.calls import AGENCIES, NO_RED_FLAGS, ROOT, WELL, do, start

OPENING = """agency: san-joaquin-2011
steps:
  - {location: 12 Example St, callback: 0555, complaint: chest pain, card: 010}
  - {party: second, patients: 1, age: 67, sex: male, conscious: yes, breathing: yes}
"""


def script(tmp_path, rest, name="s.yaml"):
    path = tmp_path / name
    path.write_text(OPENING + rest)
    return path


def test_a_script_runs_on_its_own_clock(tmp_path):
    events = replay_script(script(tmp_path, "  - {alert: no, at: 41}\nexpect: {code: 10D1}"))
    assert [event["offset"] for event in events if event["type"] == "dispatch"] == [41]
    assert "0555" in [event.get("value") for event in events]


@pytest.mark.parametrize(
    ("expect", "message"),
    [
        ("code: 10-D-2", "expected code 10-D-2, got 10-D-1"),
        ("so_far: none", "expected so_far none, got 10-D-1"),
        ("sent: no", "expected sent no, got yes"),
        ("sent_at: 5", "expected sent_at 5, got 0"),
        ("card: 9", "expected card 9, got 10"),
        ("units: ambulance ALS hot", r"got \[ambulance ALS hot, first_responder hot\]"),
        ("summary: EMR", "got Ambulance and EMR, Code 3"),
        ("basis: fallback", "got policy"),
        ("citation: card 11", "got San Joaquin"),
        ("because: Clammy", "got Alert: No"),
        ("orders: Cancel", r"got \[\]"),
        ("prompt: alert", "expected prompt alert"),
        ("says: xyzzy", "expected says xyzzy"),
        ("said: xyzzy", "never said"),
        ("not_said: ambulance", "it was said"),
        ("not_asked: alert", "expected not_asked"),
        ("rules: stockton", "expected rules"),
        ("no_rules: aspirin", "expected no_rules"),
        ("allowed: yes", "expected allowed yes, got none"),
        ("reason: x", "got none"),
        ("flagged: yes", "got no"),
        ("refused: x", "got none"),
        ("closed: yes", "got no"),
    ],
)
def test_each_expectation_can_fail(tmp_path, expect, message):
    with pytest.raises(EmdError, match=f"s.yaml:5: step 3: .*{message}"):
        replay_script(script(tmp_path, f"  - alert: no\n    expect: {{{expect}}}"))


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("  - clammy: no\nexpect: {sent: no}", r"s.yaml:5: step 3: expected prompt clammy, got alert \(yes, no\)"),
        ("  - alert: purple\nexpect: {sent: no}", "s.yaml:5: step 3: the input was refused"),
        ("  - do: close\n  - alert: no\nexpect: {sent: no}", "s.yaml:6: step 4: the call is already closed"),
        ("  - do: bakc\nexpect: {sent: no}", "s.yaml:5: .*Did you mean 'back'"),
        ("expect: {cod: 10-D-1}", "s.yaml:5: .*Did you mean 'code'"),
        ("  - alert: no", "expects nothing"),
    ],
)
def test_a_wrong_script_names_its_line(tmp_path, rest, message):
    with pytest.raises(EmdError, match=message):
        replay_script(script(tmp_path, rest))


def test_junit_reports_each_script(tmp_path, capsys):
    script(tmp_path, "  - alert: no\nexpect: {code: 10-D-1}", "good.yaml")
    script(tmp_path, "  - alert: no\nexpect: {code: <b>}", "wrong.yaml")
    script(tmp_path, "\t", "broken.yaml")
    assert main(["replay", str(tmp_path), "--junit", str(tmp_path / "out.xml")]) == 1
    assert "1 passed, 2 failed" in capsys.readouterr().out
    cases = ElementTree.parse(tmp_path / "out.xml").iter("testcase")
    assert [case.find("failure") is None for case in cases] == [False, True, False]


def test_every_card_has_three_scripts_and_every_agency_is_used():
    paths = list((ROOT / "transcripts" / "cards").glob("*.yaml"))
    counts = Counter(int(path.name[:2]) for path in paths)
    assert [card for card in [*range(1, 35), 36, 37, 38] if counts[card] < 3] == []
    assert set(AGENCIES) <= {load_script(path).agency for path in paths}


def test_a_recorded_call_runs_under_another_agency():
    call = start(age=20, **WELL, **NO_RED_FLAGS)
    do(call, "close")
    again = rerun(call.events, load_agency("contra-costa"))
    assert (again.sent["code"], again.needs) == ("10-A-1", None)
    assert again.sent["response"]["summary"] == "ALS ambulance, no lights and siren"


def test_questions_left_when_responders_took_over_are_not_a_new_need():
    call = start(card=4, conscious="no", breathing="no")
    while call.prompt.id != "holding":
        ids = list(dict(call.prompt.choices))
        call.take(answer("arrived" if "arrived" in ids else ids[0]))
    assert call.coding.step.question and rerun(call.events, call.agency).needs is None


def test_an_answer_that_was_never_given_is_reported_not_guessed():
    call = start(complaint="cold and stiff", card=9, conscious="no", breathing="no", death_sign="cold_stiff")
    assert rerun(call.events, load_agency("merced")).needs.id == "death_certain"
