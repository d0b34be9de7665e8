"""A perfect trainee, through the real engine, on every scenario and every determinant."""

import pytest

from assistant.agency.load import all_agencies, load_agency
from assistant.codes import Code, read_code
from assistant.protocol.deck import default_deck
from assistant.scoring import rubric_for, score_call
from assistant.training.check import check_replies, check_scenarios
from assistant.training.course import Library
from assistant.training.generator import codes_on, generate
from assistant.training.trainee import PERFECT


@pytest.fixture(scope="module")
def agencies(tmp_path_factory):
    """The default first, and last one that has switched on the pandemic card."""
    path = tmp_path_factory.mktemp("agency") / "pandemic.yaml"
    path.write_text("id: flu\nname: Flu\npolicy: Flu 1\nextends: merced\ncriteria: {pandemic: {value: yes}}\n")
    return [load_agency(), *all_agencies(), load_agency(str(path))]


def test_every_scenario_reaches_its_code_with_no_deviation():
    assert [str(failure) for failure in check_scenarios(default_deck())] == []


def test_every_choice_has_its_phrasings():
    assert [str(failure) for failure in check_replies(default_deck())] == []


def test_scenarios_also_play_under_another_agencys_criteria_and_rules():
    library = Library(load_agency("san-joaquin-2023"))
    for name in library.scenarios:
        call = library.exercise(name, "other").played_by(PERFECT)
        assert score_call(call.events, rubric_for(library.agency)).deviations == (), name


@pytest.mark.parametrize(
    "card", [number for number in default_deck().numbers if default_deck().card(number).determinants]
)
def test_every_determinant(card, agencies):
    for determinant in default_deck().card(card).determinants:
        code = Code(card, determinant.level, determinant.number)
        using = (agency for agency in agencies if card in agency.rules.local.available)
        agency = next(agency for agency in using if any(found.bare == code for found in codes_on(agency, card)))
        call = generate(agency, code, "test").played_by(PERFECT)
        assert read_code(call.state.closed["code"]).bare == code
        assert score_call(call.events, rubric_for(agency)).deviations == (), code
        said = [event.data["text"] for event in call.events if event.type == "caller"]
        assert not [text for text in said if "{" in text or "$" in text], code


def test_every_red_flag_that_practice_can_draw():
    agency = load_agency()
    flagged = {code.bare for card in agency.rules.local.available for code in codes_on(agency, card) if not code.number}
    assert read_code("6-D-0") in flagged  # which only the caller's own words can raise
    for code in flagged:
        assert read_code(generate(agency, code, "test").code).bare == code


def test_a_suffix_can_be_asked_for():
    assert generate(load_agency(), read_code("9-O-1y"), "test").played_by(PERFECT).state.closed["code"] == "9-O-1y"
