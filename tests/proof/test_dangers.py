"""The proof that a warning comes first fails on cards and scripts that are broken on purpose."""

import pytest

from assistant.agency.load import load_agency
from assistant.call import machine
from assistant.call.flow import Agenda
from assistant.home import shipped_protocols
from assistant.proof.dangers import prove_warnings
from assistant.protocol.deck import Deck


def failures(tmp_path, name="", old="", new="", card=9):
    if name:
        text = (shipped_protocols() / name).read_text(encoding="utf-8")
        assert old in text
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text.replace(old, new), encoding="utf-8")
    local = load_agency(deck=Deck(shipped_protocols(), tmp_path)).rules.local
    return "\n".join(map(str, prove_warnings(local, card)))


def test_the_shipped_warnings_come_first(tmp_path):
    assert failures(tmp_path) == ""


@pytest.mark.parametrize(
    ("name", "old", "new", "messages"),
    [
        ("facts.yaml", "{electricity: [yes, maybe]}}", "{electricity: [yes, maybe], conscious: yes}}", ["We're"]),
        ("facts.yaml", "{bad_air: [yes, maybe]}}", "{bad_air: yes}}", ["With bad_air known", "bad_air: maybe"]),
        ("facts.yaml", "{fire: [yes, maybe]}}", "{fire: [yes, maybe], not: {age: under 5}}}", ["no warning is due"]),
        ("instructions/hazard_traffic.yaml", "id: off_road\n", "id: off_road\n    when: at_scene\n", ["traffic known"]),
        ("instructions/hazard_gas.yaml", "set: {bad_air: yes}}", "set: {bad_air: yes}, next: end}", ["comes before"]),
    ],
)
def test_a_warning_that_can_be_missed_fails(tmp_path, name, old, new, messages):
    found = failures(tmp_path, name, old, new)
    assert all(message in found for message in messages), found


def test_a_machine_that_puts_cpr_first_fails(tmp_path, monkeypatch):
    monkeypatch.setattr(
        machine, "PRECEDENCE", ((Agenda.resuscitation, machine.Phase.LIFE_SUPPORT), *machine.PRECEDENCE)
    )
    assert "this comes before the warning" in failures(tmp_path)
