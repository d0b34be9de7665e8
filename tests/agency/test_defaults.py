"""A user's own copies of the defaults, and the red flags that an agency turns off."""

import pytest

from assistant.agency.load import load_agency
from assistant.errors import EmdError
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck


def test_an_older_copy_keeps_its_own_values_and_gains_what_it_lacks(tmp_path):
    (tmp_path / "criteria.yaml").write_text("criteria: {stroke_window: {value: 6 hours}}")
    older = (shipped_protocols() / "defaults.yaml").read_text().partition("\ncautions:")[0]
    (tmp_path / "defaults.yaml").write_text(older.replace("Anyone else", "A passer-by"))
    rules = load_agency("merced", Deck(shipped_protocols(), tmp_path)).rules
    assert rules.local.criteria["stroke_window"] == ("6 hours",) and rules.local.criteria["red_flags_off"] == ()
    assert rules.defaults.sources["bystander"] == "A passer-by" and rules.cautions


def test_a_red_flag_that_does_not_exist_cannot_be_turned_off(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("id: own\nname: Own\npolicy: Own\nextends: merced\ncriteria:\n  red_flags_off: {value: [no_such]}")
    with pytest.raises(EmdError, match="Unknown red flag 'no_such'") as caught:
        load_agency(str(path))
    assert caught.value.where.endswith("own.yaml:6")
