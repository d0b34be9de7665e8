"""Numbers and suffixes that only some agencies use."""

import pytest

from assistant.agency.load import load_agency
from assistant.cli import main
from assistant.codes import Level, read_code
from assistant.errors import EmdError
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck, default_deck
from assistant.protocol.graph import CardGraph
from assistant.training.generator import codes_on, generate
from assistant.training.trainee import PERFECT
from tests.calls import AGENCIES

NUMBERS = ["1-A-3", "6-D-5", *(f"26-O-{number}" for number in range(2, 29))]
LETTERS = {
    "8-C-1": "BCGMNRSTU",
    "9-B-1": "gh",
    "9-O-1": "z",
    "11-A-1": "CFMOU",
    "14-D-3": "FIW",
    "14-D-6": "D",
    "14-C-2": "S",
    "22-D-1": "ABMXY",
    "23-C-5": "DFGQS",
    "24-D-5": "M",
    "25-B-3": "T",
    "29-D-1": "gh",
    "29-D-2": "t",
    "29-B-1": "UVXY",
    "34-D-1": "m",
    "36-A-3": "ABC",
}
EXTRA = [*NUMBERS, *(code + letter for code, letters in LETTERS.items() for letter in letters)]
CARDS = sorted({read_code(code).card for code in EXTRA})


def agency_file(folder, more):
    path = folder / "own.yaml"
    path.write_text(f"id: own\nname: Own\npolicy: Own 1\nextends: merced\n{more}\n", encoding="utf-8")
    return str(path)


@pytest.fixture(scope="module")
def turned_on(tmp_path_factory):
    more = f"extra_codes: {CARDS}\ncriteria: {{pandemic: {{value: yes}}}}"
    return load_agency(agency_file(tmp_path_factory.mktemp("on"), more))


@pytest.mark.parametrize("agency", AGENCIES)
def test_a_lookup_knows_each_though_no_call_reaches_it(agency):
    plan = load_agency(agency).plan
    for code in EXTRA:
        fields = plan.as_json(plan.lookup(code.lower()))
        assert (fields["code"], "warning" in fields, "remark" in fields) == (code, False, True)
    assert "remark" not in plan.as_json(plan.lookup("26A1"))


def test_calls_under_a_shipped_plan_reach_none():
    reached = {str(code) for card in CARDS for code in codes_on(load_agency(), card)}
    assert "26-A-1" in reached and reached.isdisjoint(EXTRA)


@pytest.mark.parametrize(
    ("agency", "bases"),
    [
        ("icema-2024", ["fallback"] * 3),  # a row for each number, and none for these
        ("san-joaquin-2011", ["policy"] * 3),  # a row for each of these levels
        ("contra-costa", ["policy", "policy", "fallback"]),  # no Omega rows
        ("merced", ["assumed"] * 3),
    ],
)
def test_one_is_policy_only_where_a_row_covers_it(agency, bases):
    responses = [load_agency(agency).plan.lookup(code).response for code in ("1A3", "6D5", "26O7")]
    assert [response.basis for response in responses] == bases
    assert all(response.ambulance for response in responses)


def test_a_meaning_from_one_unofficial_list_says_so():
    plan = load_agency().plan
    unofficial = {code for code in EXTRA if "unofficial" in plan.lookup(code).suffix}
    assert unofficial == {*(f"23-C-5{letter}" for letter in "DFGQS"), "25-B-3T", "34-D-1m"}


@pytest.mark.parametrize("card", CARDS)
def test_a_call_reaches_each_once_it_is_on(turned_on, card):
    for code in (code for code in EXTRA if read_code(code).card == card):
        closed = generate(turned_on, read_code(code), "test").played_by(PERFECT).state.closed["code"]
        assert code in (closed, str(read_code(closed).bare))


def test_an_omega_is_reached_only_where_the_plain_card_has_settled_on_an_alpha(turned_on):
    plain, reached = load_agency("merced").rules.local.machine(26), set()
    for end in CardGraph(turned_on.rules.local, 26).ends():
        if end.codes and min(end.codes).level == Level.OMEGA:
            position = plain.start
            for id, value in end.answers().items():
                position = plain.advance(position, id, value)
            step = plain.step(position)
            assert (step.best.level, step.at_stake, step.shunt) == (Level.ALPHA, None, None), end.answers()
            assert end.answers()["minor_warning"] == "no"
            reached |= {code.number for code in end.codes}
    assert reached == set(range(2, 29))


def test_a_narrower_suffix_takes_the_row_of_the_wider_one(tmp_path):
    rows = "responses: {two: {summary: Two, units: [{kind: ambulance}, {kind: law}]}}\n"
    rows += "rows: [{card: 23, codes: C-5V, send: two, cite: '7'}]"
    plan = load_agency(agency_file(tmp_path, rows)).plan
    assert plan.lookup("23C5Q").response[1:3] == ("Two", "assumed")
    assert plan.lookup("23C5F").response.summary != "Two"


def test_a_card_with_none_is_refused(tmp_path):
    with pytest.raises(EmdError, match=r"own\.yaml:1: Card 10 has no extra codes"):
        load_agency(agency_file(tmp_path, "extra_codes: 10"))


def test_the_check_proves_them_while_they_are_off(home, capsys):
    (home / "extra-codes").mkdir()
    text = (shipped_protocols() / "extra-codes" / "11.yaml").read_text(encoding="utf-8")
    (home / "extra-codes" / "11.yaml").write_text(text.replace("choked_on: candy", "choked_on: food"), "utf-8")
    assert main(["check", str(next((shipped_protocols() / "cards").glob("11-*")))]) == 1
    assert "No answers reach the suffix C" in capsys.readouterr().out


def test_a_users_own_card_keeps_its_meanings_and_need_not_fit(tmp_path, capsys):
    card = tmp_path / "06.yaml"
    card.write_text(
        "card: 6\nname: Breathing\ncodes_itself: [agonal, struggling, breathing_unknown]\nquestions: []\n"
        "determinants: [{code: D-5, descriptor: Ours, legacy: none, when: otherwise}]\n",
        encoding="utf-8",
    )
    assert load_agency("merced", Deck(*default_deck().roots, cards=[card])).plan.lookup("6D5").descriptor == "Ours"
    card.write_text(card.read_text(encoding="utf-8").replace("D-5", "D-1"), encoding="utf-8")
    assert main(["check", str(card)]) == 0, capsys.readouterr().out
    with pytest.raises(EmdError, match=r"extra-codes.06\.yaml:\d+: Unknown question"):
        load_agency(agency_file(tmp_path, "extra_codes: 6"), Deck(*default_deck().roots, cards=[card]))
