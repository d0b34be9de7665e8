"""Scripts that give answers by id, and ordered scripts under a card that has gained a question."""

import pytest

from assistant import EmdError, replay_script
from assistant.agency.load import load_agency
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from assistant.replay.runner import run_script
from assistant.replay.script import load_script
from tests.calls import ROOT

ORDERED = """steps:
  - {location: 12 Example St, callback: 555-0142, complaint: chest pain, card: 10}
  - {party: second, patients: 1, age: 67, sex: male, conscious: yes, breathing: yes}
  - {alert: yes, breathing_normal: yes, color_change: no, clammy: no, heart_history: no}
expect: {code: 10-C-3}
"""


def written(tmp_path, text):
    path = tmp_path / "script.yaml"
    path.write_text(text)
    return path


@pytest.fixture(scope="module")
def with_a_new_question(tmp_path_factory):
    """Card 10 with a question that can raise the level, asked before any other."""
    card = (shipped_protocols() / "cards" / "10-chest-pain.yaml").read_text(encoding="utf-8")
    card = card.replace("\nquestions:\n", "\nquestions:\n  - {id: stent, label: Stent, ask: 'A new stent?'}\n")
    card = card.replace("when: {heart_history: yes}}", "when: {any: [{heart_history: yes}, {stent: yes}]}}")
    path = tmp_path_factory.mktemp("cards") / "10.yaml"
    path.write_text(card, encoding="utf-8")
    return Deck(shipped_protocols(), cards=[path])


def failure(path, deck):
    script = load_script(path)
    return run_script(script, load_agency(script.agency, deck, beside=path.parent)).failure


def test_a_new_question_breaks_no_script(with_a_new_question, tmp_path):
    paths = [path for path in (ROOT / "transcripts").rglob("*.yaml") if "card: 10" in path.read_text(encoding="utf-8")]
    unbound = [path for path in paths if not load_script(path).exact]
    assert len(unbound) > 30
    assert list(filter(None, (failure(path, with_a_new_question) for path in unbound))) == []
    assert failure(written(tmp_path, ORDERED), with_a_new_question) is None
    own = written(tmp_path, "answers: {card: 10, stent: yes}\nexpect: {code: 10-D-5, asked: stent}")
    assert failure(own, with_a_new_question) is None


def test_an_exact_script_notices_a_new_question(with_a_new_question, tmp_path):
    assert "expected prompt alert, got stent" in failure(
        written(tmp_path, f"exact: yes\n{ORDERED}"), with_a_new_question
    )


def test_an_ordered_script_still_fails_on_a_question_that_it_left_out(tmp_path):
    with pytest.raises(EmdError, match="step 3: expected prompt breathing_normal, got alert"):
        replay_script(written(tmp_path, ORDERED.replace("alert: yes, ", "")))


def test_the_order_of_answers_does_not_matter(tmp_path):
    for answers in (
        "card: 10, full_sentence: no, breathing_normal: no",
        "breathing_normal: no, full_sentence: no, card: 10",
    ):
        events = replay_script(written(tmp_path, f"answers: {{{answers}}}\nexpect: {{code: 10-D-2}}"))
        assert events[-1]["id"] == "holding"


def test_a_list_answers_a_prompt_that_comes_round(tmp_path):
    text = "answers: {card: 9, conscious: no, breathing: no, cpr.pushing: [going, going, aed]}\nuntil: aed.pads\n"
    events = replay_script(written(tmp_path, text + "expect: {code: 9-E-1}"))
    given = [event["value"] for event in events if event["type"] == "answer" and event["id"] == "cpr.pushing"]
    assert given == ["going", "going", "aed"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("answers: {card: 10, clamy: yes}\nexpect: {sent: yes}", r"script.yaml:1.*Did you mean 'clammy'"),
        ("answers: {card: 10, clammy: purple}\nexpect: {sent: yes}", "the answer to clammy was refused"),
        ("answers: {card: 10}\nuntil: cpr.ready\nexpect: {sent: yes}", "expected prompt cpr.ready, got holding"),
        ("answers: {card: 10, weapon: no}\nuntil: answered\nexpect: {sent: yes}", "each of the answers to be asked"),
        ("until: dispatch\nsteps: [{do: wait}]\nexpect: {sent: yes}", "'until' goes with 'answers'"),
        ("expect: {sent: yes}", "Give 'answers' or 'steps'"),
        ("answers: {card: 10}\nexpect: {asked: weapon}", "expected asked"),
        ("answers: {card: 10}\nexpect: {in_order: [clammy, alert]}", "alert came before clammy"),
        ("answers: {card: 10}\nexpect: {in_order: [alert, weapon]}", "weapon never came"),
        ("answers: {card: 10}\nexpect: {said_by: {alert: 10}}", "expected alert by prompt 10, got 11"),
        ("answers: {card: 10}\nexpect: {heard: {sex: male}}", "expected heard"),
        ("answers: {card: 10}\nexpect: {phase: routine}", "got holding"),
        ("answers: {card: 10}\nexpect: {red_flag: sepsis}", "got none"),
        ("answers: {card: 10}\nexpect: {alerts: power}", "expected alerts"),
    ],
)
def test_a_script_by_id_fails_with_its_cause(tmp_path, text, message):
    with pytest.raises(EmdError, match=message):
        replay_script(written(tmp_path, text))
