"""A user's cards and questions from the first release keep working beside what has been shipped since."""

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck
from tests.calls import ENTRY, NOON, codes, give

CARD = """card: {number}
name: Own card
codes_itself: [not_breathing, breathing_uncertain, agonal]
questions:
  - {question}
determinants:
  - {{code: D-1, descriptor: Hot, legacy: none, when: {{any: [arrest, {{heat: high}}]}}}}
  - {{code: A-1, descriptor: Mild, legacy: none, when: otherwise}}
"""
HEAT = "{id: heat, label: Heat, ask: 'How hot?', choices: {low: Low, high: High}, if_unknown: high}"


def call_on(folder, number, question, **answers):
    (folder / "cards").mkdir()
    (folder / "cards" / "own.yaml").write_text(CARD.format(number=number, question=question))
    call = Call(load_agency("merced", Deck(shipped_protocols(), folder)), Clock(NOON))
    give(call, **ENTRY | {"card": str(number)} | answers)
    return call


def test_a_card_keeps_a_question_whose_id_is_now_shipped(tmp_path):
    assert codes(call_on(tmp_path, 90, HEAT, heat="high")) == ["90-D-1"]


def test_so_does_a_shared_question(tmp_path):
    (tmp_path / "questions").mkdir()
    (tmp_path / "questions" / "own.yaml").write_text(f"questions:\n  - {HEAT}\n")
    assert codes(call_on(tmp_path, 90, "use: heat", heat="low")) == ["90-A-1"]


def test_a_card_with_no_facts_keeps_the_caution_of_the_card_that_it_replaces(tmp_path):
    assert call_on(tmp_path, 15, HEAT, conscious="no", breathing="no").prompt.id == "cpr.if_safe"
