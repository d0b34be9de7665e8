"""The two proofs about worse answers, on cards and plans that are broken on purpose."""

import pytest

from assistant.agency.load import Agency, load_agency
from assistant.agency.models import AgencyFile
from assistant.cli import main
from assistant.errors import EmdError
from assistant.files.model import load
from assistant.home import shipped_protocols
from assistant.proof.outcomes import Graphs
from assistant.proof.worse import prove_worse
from assistant.protocol.deck import Deck
from tests.calls import objects

CARD = """card: 90
name: Splinters
questions:
  - use: alert
  - use: bleeding
  - {id: splinter_deep, label: Deep, ask: "Is it deep?", if_unknown: yes}
determinants:
  - {code: D-1, descriptor: Not alert, legacy: none, when: {any: [maybe_not_alert, {bleeding: unknown}]}}
  - {code: B-1, descriptor: Deep, legacy: none, when: {splinter_deep: yes}}
  - {code: B-2, descriptor: Bleeding, legacy: none, when: {bleeding: [flowing, spurting]}}
  - {code: A-1, descriptor: Small, legacy: none, when: otherwise}
"""
PLAN = """id: splinter-county
name: Splinter County
policy: Splinter County 1
responses:
  hot: {summary: Hot, units: [{kind: ambulance, mode: hot}]}
  cold: {summary: Cold, units: [{kind: ambulance, mode: cold}]}
  cold_fire: {summary: Cold with fire, units: [{kind: ambulance, mode: cold}, {kind: fire, mode: cold}]}
  cold_law: {summary: Cold with law, units: [{kind: ambulance, mode: cold}, {kind: law, mode: cold}]}
rows:
  - {codes: [E, D, C, B, A, O], send: hot, cite: a}
"""


@pytest.fixture
def check(tmp_path):
    """Proves the card under Merced, and under a plan with these rows. Gives the exit status and all that was found."""

    def run(card, *rows):
        path, plan = write(tmp_path, card, rows)
        deck = Deck(shipped_protocols(), cards=[path])
        agencies = [load_agency("merced", deck), Agency(deck, {plan: load(AgencyFile, plan)})]
        try:
            proof = prove_worse(agencies, 90, Graphs())
        except EmdError as error:
            return 1, error.message
        found = [*map(str, proof.failures.values()), *(f"Note: {note.finding}" for note in proof.notes.values())]
        return int(bool(proof.failures)), "\n".join(found)

    return run


def write(folder, card, rows):
    (folder / "card.yaml").write_text(card)
    written = (f"  - {{card: 90, codes: {code}, send: {name}, cite: b}}\n" for code, name in rows)
    (folder / "plan.yaml").write_text(PLAN + "".join(written))
    return folder / "card.yaml", folder / "plan.yaml"


def test_the_command_reports_a_failure_and_lists_notes_on_request(tmp_path, capsys):
    card, plan = write(tmp_path, CARD.replace("[flowing, spurting]", "flowing"), [("B", "cold")])
    assert main(["check", str(card), "--agency", str(plan), "--notes", "--json"]) == 1
    *notes, failure, summary = objects(capsys.readouterr().out)
    assert {note["note"] for note in notes} == {"plan"} and summary["notes"] == len(notes)
    assert failure["message"].startswith("A worse answer sends less") and failure["answers"]["bleeding"] == "spurting"


def test_a_lower_number_with_a_lighter_row_passes_since_the_fullest_row_is_sent(check):
    status, out = check(CARD, ("B-1", "cold"), ("A-1", "cold"))
    assert status == 0 and "Note" not in out


def test_a_worse_answer_that_lowers_the_level_fails_with_both_calls(check):
    status, out = check(CARD.replace("[flowing, spurting]", "flowing"))
    assert status == 1
    assert "A worse answer sends less under merced. 'bleeding: spurting' gives 90-A-1 (Priority 3" in out
    assert "but 'bleeding: flowing' gives 90-B-2 (Priority 2" in out and "splinter_deep: no" in out


def test_a_worse_answer_that_loses_a_row_under_the_same_code_fails(check):
    shallow_only = "{any: [{bleeding: flowing}, {bleeding: spurting, splinter_deep: no}]}"
    broken = CARD.replace("{bleeding: [flowing, spurting]}", shallow_only)
    assert check(broken)[0] == 0  # neither plan tells B-1 from B-2
    status, out = check(broken, ("B-1", "cold"), ("A-1", "cold"))
    assert status == 1 and "gives 90-B-1 (Cold), but 'bleeding: flowing' gives 90-B-1 (Hot)" in out


def test_a_fault_that_shows_only_after_later_answers_is_found(check):
    broken = CARD.replace("{splinter_deep: yes}", "{splinter_deep: yes, not: {bleeding: slight, age: under 5}}")
    status, out = check(broken.replace("{bleeding: unknown}]", "{bleeding: unknown}, {age: unknown}]"))
    assert status == 1 and "'bleeding: slight' gives 90-A-1" in out and "age: 2" in out


def test_a_worse_answer_that_cancels_a_unit_fails_even_where_as_much_help_goes(check):
    broken = CARD.replace("[flowing, spurting]", "flowing")
    status, out = check(broken, ("B", "cold_fire"), ("A", "cold_law"))
    assert status == 1
    assert "A worse answer cancels a unit under splinter-county" in out and "told: Cancel the fire." in out


def test_an_upgrade_to_other_kinds_of_unit_passes_since_nobody_is_canceled(check):
    status, out = check(CARD, ("B", "cold_fire"), ("A", "cold_law"))
    assert status == 0 and "Note" not in out


def test_a_worse_answer_that_loses_a_shunt_fails(check):
    shunt = "shunts: [{to: 6, when: {bleeding: slight, not: {bleeding: unknown}}, why: x}]\ndeterminants:"
    status, out = check(CARD.replace("determinants:", shunt), ("B", "cold"), ("A", "cold"))
    assert status == 1 and "but 'bleeding: slight' gives 6-C-1 (Hot)" in out


def test_a_shunt_to_a_card_that_sends_less_passes_since_this_card_still_counts(check):
    shunt = "shunts: [{to: 16, when: {bleeding: [slight, flowing, spurting]}, why: x}]\ndeterminants:"
    card = CARD.replace("{bleeding: [flowing, spurting]}", "{age: over 80}").replace("determinants:", shunt)
    assert check(card)[0] == 0


def test_a_plan_whose_own_rows_invert_is_noted_until_the_card_lends_the_row(check):
    rows = (("B", "cold"), ("A", "hot"))
    status, out = check(CARD, *rows)
    assert status == 0 and "gives 90-B-1 (Cold), but 'splinter_deep: no' gives 90-A-1 (Hot). The plan's own" in out
    lending = CARD.replace("when: otherwise", "when: otherwise, row_also_when: {alert: yes}")
    assert "Note" not in check(lending, *rows)[1]


def test_an_order_that_is_only_guessed_gives_a_note_and_a_stated_one_a_failure(check):
    card = CARD.replace(", if_unknown: yes", "").replace("{splinter_deep: yes}", "{splinter_deep: [no, unknown]}")
    status, out = check(card)
    assert status == 0 and "give the question 'severity'" in out
    assert check(card.replace('deep?"', 'deep?", severity: [no, yes]'))[0] == 1
    assert "Note" not in check(card.replace('deep?"', 'deep?", severity: [yes, no]'))[1]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("if_unknown: yes", "if_unknown: yes, severity: [no, yess]", "Did you mean 'yes'?"),
        ("questions:", "not_compared: {bleding: why}\nquestions:", "Did you mean 'bleeding'?"),
    ],
)
def test_a_misspelled_order_is_refused(check, old, new, message):
    status, out = check(CARD.replace(old, new))
    assert status == 1 and message in out
