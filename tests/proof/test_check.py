"""`emd check` proves the shipped deck, and catches cards that are broken on purpose."""

import pytest

from assistant.cli import main
from assistant.proof.deck import prove
from tests.calls import emd, objects

SOUND = """card: 90
name: Splinters
questions:
  - use: alert
  - id: size
    label: Size
    ask: Is it longer than {his} finger?
    if_unknown: yes
determinants:
  - {code: D-1, descriptor: Not alert, legacy: none, when: maybe_not_alert}
  - {code: B-1, descriptor: Large, legacy: none, when: {size: yes}}
  - {code: A-1, descriptor: Small, legacy: none, when: otherwise}
"""


def check(tmp_path, capsys, text):
    path = tmp_path / "card.yaml"
    path.write_text(text)
    status = main(["check", str(path)])
    return status, "".join(capsys.readouterr())


def test_the_shipped_deck_is_proven():
    done = emd("check", "--json", "--notes")
    *found, summary = objects(done.stdout)
    failures = [item for item in found if item.get("note", "order") == "order"]  # no shipped order is left to a guess
    assert (done.returncode, failures) == (0, [])
    assert summary["determinants"] == 392 + 12 + 8  # cards 1-34, 36 and 37


def test_a_sound_card_passes(tmp_path, capsys):
    status, out = check(tmp_path, capsys, SOUND)
    assert status == 0 and "determinants 3" in out


@pytest.mark.parametrize(
    ("old", "new", "messages"),
    [
        ("when: otherwise", "when: {size: no, sex: male}", ["no determinant", "sex: female", "size: no"]),
        ("when: {size: yes}", "when: {size: yes, alert: no}", ["card.yaml:11: No answers reach 90-B-1"]),
        ("when: {size: yes}", "when: {age: over 80}", ["card.yaml:5: The question 'size' cannot matter"]),
        ("    if_unknown: yes\n", "", ["'Unknown' to 'size' counts as reassuring", "alert: yes"]),
        ("maybe_not_alert", "not_alert", ["'Unknown' to 'conscious' counts as reassuring"]),
        ("{size: yes}", "{size: yess}", ["card.yaml:11", "Did you mean 'yes'?"]),
        ("{size: yes}", "{bleeding: flowing}", ["card.yaml:11", "- use: bleeding"]),
        ("{his}", "{hsi}", ["card.yaml:5", "Did you mean 'his'?"]),
        ("if_unknown: yes", "ask_if: {size: yes}", ["'size' depends on itself"]),
        ("determinants:", "shunts: [{to: 77, when: {size: yes}, why: x}]\ndeterminants:", ["no card 77"]),
        ("determinants:", "shunts: [{to: 10, up_to: C, when: {size: no}, why: x}]\ndeterminants:", ["up to Delta"]),
        ("determinants:", "suffixes: [{letter: Z, meaning: z, when: {size: no}, only_on: B}]\ndeterminants:", ["Z"]),
        ("determinants:", "instructions: [{script: cpt}]\ndeterminants:", ["Did you mean 'cpr'?"]),
    ],
)
def test_a_broken_card_fails_with_its_cause(tmp_path, capsys, old, new, messages):
    status, out = check(tmp_path, capsys, SOUND.replace(old, new))
    assert status == 1
    for message in messages:
        assert message in out


def test_an_arrest_below_delta_fails_with_the_answers(tmp_path, capsys):
    text = SOUND.replace("questions:", "codes_itself: not_breathing\nquestions:").replace(
        "maybe_not_alert", "{any: [{alert: no}, {conscious: unknown}]}"
    )
    status, out = check(tmp_path, capsys, text)
    assert status == 1
    assert "An arrest is coded B-1, below Delta" in out and "conscious: no, breathing: no, size: yes" in out


def test_a_plan_that_sends_no_ambulance_to_a_delta_fails(tmp_path, capsys, monkeypatch):
    def prove_card_10(deck, agencies, cards, **how):
        assert cards == deck.numbers  # a plan is proven on them all, but one will show its fault
        return prove(deck, agencies, [10], **how)

    monkeypatch.setattr("assistant.cli.check.prove", prove_card_10)
    text = "id: x\nname: X\npolicy: X\nextends: icema-2024\nrows: [{card: 10, codes: D, send: fire}]"
    status, out = check(tmp_path, capsys, text)
    assert status == 1 and "10-D-1 gets no ambulance" in out


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("[{id: a, say: A, next: a}]", "can never finish"),
        ("[{id: a, say: A, next: end}, {id: b, say: B}]", "Nothing leads to the step own.b"),
        ("[{id: a, next: b}, {id: b, when: {sex: male}, next: a}]", "without saying anything"),
        ("[{id: a, say: A, next: nowhere}]", "Unknown step or script 'nowhere'"),
    ],
)
def test_a_broken_script_fails(tmp_path, capsys, steps, message):
    (tmp_path / "instructions").mkdir()
    path = tmp_path / "instructions" / "own.yaml"
    path.write_text(f"id: own\ntitle: Own\nsource: Ours\ntool: yes\nsteps: {steps}")
    assert main(["check", str(path)]) == 1
    assert message in capsys.readouterr().out
