import pytest

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import answer
from tests.calls import NOON, WELL, codes, do, give, of, start

# The cards whose table has an arrest determinant of its own.
OWN_ARREST = {
    3: "3-D-1", 4: "4-D-1", 7: "7-D-2", 8: "8-D-1", 11: "11-E-1", 14: "14-E-1", 15: "15-E-1", 17: "17-D-2",
    21: "21-D-1", 23: "23-D-1", 25: "25-D-1", 27: "27-D-1", 29: "29-D-6", 30: "30-D-1", 33: "33-D-1",
    34: "34-D-3", 37: "37-D-1",
}  # fmt: skip
CARDS = [*range(1, 35), 37, 38]
SEIZURES = 12  # nobody breathes properly in a convulsion, so this card first asks whether it has stopped


@pytest.mark.parametrize(("seizing", "code"), [("no", "9-E-1"), ("unknown", "9-E-1"), ("yes", "12-D-2")])
def test_no_breathing_after_a_seizure_is_an_arrest_unless_it_is_still_going_on(seizing, code):
    call = start(card=SEIZURES, conscious="no", breathing="no", seizing_now=seizing)
    assert codes(call) == [code]


@pytest.mark.parametrize("card", [card for card in CARDS if card != SEIZURES])
def test_an_arrest_is_sent_straight_from_case_entry(card):
    call = start(card=card, conscious="no", breathing="no")
    assert [code.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ") for code in codes(call)] == [OWN_ARREST.get(card, "9-E-1")]
    sent = next(event.seq for event in call.events if event.type == "dispatch")
    assert {event.data["section"] for event in call.events[:sent] if event.type == "prompt"} == {"entry"}


@pytest.mark.parametrize("card", CARDS)
@pytest.mark.parametrize("age", ["2 days", "4 months", "5", "60"])
def test_an_arrest_reaches_compressions_on_every_card(card, age):
    call = start(card=card, age=age, conscious="no", breathing="no", seizing_now="no")
    for _ in range(16):
        if call.prompt.mark == "first_compression":
            return
        ids = [id for id, _ in call.prompt.choices]
        call.take(answer(ids[0] if ids else "unknown"))
    pytest.fail(f"No compressions after {[data['id'] for data in of(call, 'prompt')]}")


@pytest.mark.parametrize("card", CARDS)
def test_a_call_where_nothing_is_known_gets_an_ambulance(card):
    call = start("san-joaquin-2011", card=card, party=None)
    for _ in range(40):
        call.take(answer("unknown"))
    assert call.state.sent["level"] in "BCDE"
    assert "ambulance" in [unit["kind"] for unit in call.state.sent["response"]["units"]]


def test_the_call_is_sent_once_no_answer_could_raise_it():
    call = start(alert="yes", breathing_normal="yes", color_change="no")
    assert (str(call.coding.code), codes(call)) == ("10-C-3", [])
    give(call, clammy="yes")
    assert codes(call) == ["10-D-4"]
    assert call.state.sent["because"] == ["Clammy: Yes"]
    assert "cocaine" not in [data["id"] for data in of(call, "prompt")]


def test_an_unknown_that_decides_the_code_is_shown_as_a_fallback():
    call = start(alert="unknown")
    assert codes(call) == ["10-D-1"] and call.state.sent["in_doubt"]
    assert "Fallback" in call.state.sent["because"][-1]


def test_a_shunt_keeps_the_answers():
    call = start(card=26, **WELL, chest_pain="yes")
    asked = [data["id"] for data in of(call, "prompt")]
    assert codes(call) == ["10-C-3"]
    assert len(asked) == len(set(asked))


def test_a_patient_on_the_line_is_not_asked_if_they_are_awake():
    call = start(party="first")
    assert "conscious" not in [data["id"] for data in of(call, "prompt")]
    do(call, "correct", id="party", answer="second")
    assert call.prompt.id == "conscious"


def test_a_correction_recodes_and_both_versions_stay():
    call = start(**WELL)
    do(call, "correct", id="age", answer="27")
    for id in ("tearing_pain", "clot_risk"):  # an Alpha waits for its red flags
        assert (call.prompt.id, codes(call)) == (id, ["10-C-3"])
        do(call, "answer", answer="no")
    assert codes(call) == ["10-C-3", "10-A-1"]
    assert [(data["was"], data["shown"]) for data in of(call, "correction")] == [("67 years", "27 years")]
    assert "67 years" in [data["shown"] for data in of(call, "answer")]


def test_a_follow_up_drops_out_when_the_answer_before_it_is_corrected():
    call = start(alert="yes", breathing_normal="no", full_sentence="no")
    do(call, "correct", id="breathing_normal", answer="yes")
    assert codes(call) == ["10-D-2"], "what was sent stays while a question is open"
    give(call, **WELL)
    assert codes(call) == ["10-D-2", "10-C-3"]


def test_going_back_reopens_the_last_question():
    call = start(conscious="no", breathing="no")
    do(call, "back")
    assert call.prompt.id == "breathing"
    give(call, breathing="yes")
    assert of(call, "answer")[-1]["was"] == "No"
    assert codes(call)[0] == "9-E-1" and codes(call)[-1] == "10-D-1"


def test_going_back_to_the_start_and_beyond():
    call = start()
    for _ in range(10):
        do(call, "back")
    assert (call.prompt.id, call.state.facts) == ("location", {})
    assert do(call, "back")[-1].type == "refused"


def test_changing_the_card_keeps_the_answers():
    call = start(alert="no")
    do(call, "card", card="19")
    assert codes(call) == ["10-D-1", "19-D-1"]


def test_an_override_only_raises():
    call = start(**WELL)
    assert do(call, "override", level="B")[-1].type == "refused"
    assert do(call, "override", level="C")[-1].type == "refused"
    do(call, "override", level="delta")
    do(call, "correct", id="age", answer="20")
    assert codes(call) == ["10-C-3", "10-D-0"]


def test_an_early_override_gives_way_to_a_determinant_as_high():
    call = start(card=None)
    do(call, "override", level="D")
    give(call, card=10, party="second", patients=1, age=60, sex="male", conscious="yes", breathing="yes", alert="no")
    assert codes(call) == ["32-D-0", "10-D-0", "10-D-1"]


def test_a_dropped_call_sends_help_on_what_is_known():
    call = start(alert="yes")
    do(call, "close", reason="hung_up")
    assert call.state.sent["level"] == "D" and call.state.sent["in_doubt"]
    assert (call.state.closed["early"], call.state.closed["reason"]) == (True, "hung_up")


def test_a_wrong_number_sends_nothing():
    call = start(complaint=None)
    do(call, "close", reason="no_emergency")
    assert call.closed and codes(call) == []


def test_a_patient_who_improves_keeps_the_code_and_one_who_arrests_again_gets_cpr_again():
    call = start(**WELL)
    for change, code in (("arrest", "9-E-1"), ("awake", "9-E-1"), ("arrest", "9-E-1")):
        do(call, "changed")
        give(call, change=change)
        assert codes(call)[-1] == code
        assert call.prompt.id.startswith("cpr") is (change == "arrest")


def test_an_arrest_before_the_card_is_chosen_is_sent_at_once():
    call = start(callback=None)
    do(call, "changed")
    give(call, change="arrest")
    assert codes(call) == ["9-E-1"]


@pytest.mark.parametrize("typed", ["", "banana", "-4", "x" * 2001])
def test_a_refused_answer_changes_nothing(typed):
    call = start(age=None)
    facts = dict(call.state.facts)
    assert [event.type for event in call.take(answer(typed))] == ["refused"]
    assert (call.prompt.id, call.state.facts) == ("age", facts)


def test_a_resumed_call_goes_on_where_it_was():
    first = start(alert="yes")
    call = Call(first.agency, Clock(NOON), earlier=first.events)
    assert (call.id, call.prompt.id) == (first.id, "breathing_normal")
    give(call, **WELL)
    assert codes(call) == ["10-C-3"]
    assert [event.seq for event in call.events] == list(range(1, len(call.events) + 1))


def test_a_wall_clock_that_jumps_changes_no_duration(monkeypatch):
    import time

    monotonic = [500.0]
    monkeypatch.setattr(time, "monotonic", lambda: monotonic[0])
    call = Call(load_agency(), Clock.live())
    monotonic[0] += 7
    monkeypatch.setattr(time, "time", lambda: 0.0)
    monkeypatch.setattr("assistant.call.clock.datetime", None)  # any further reading of it would fail
    assert call.take(answer("12 Example St"))[0].offset == 7


def test_an_obvious_death_is_coded_on_card_9_whatever_card_was_chosen():
    call = start(complaint="decomposing", card=28, conscious="no", breathing="no")
    give(call, death_sign="decomposition", death_certain="yes")
    assert (codes(call)[0], codes(call)[-1]) == ("9-E-1", "9-B-1c")


def arrest_then_death(call, **answers):
    do(call, "changed")
    give(call, change="arrest")
    call.take(answer("too_late"))
    give(call, **answers)


def test_an_expected_death_during_the_call_does_not_return_to_the_earlier_code():
    call = start(**WELL)
    arrest_then_death(call, death_sign="none", death_expected="dnr", death_wishes="yes")
    assert codes(call) == ["10-C-3", "9-E-1", "9-O-1y"] and not call.prompt.id.startswith("cpr")


@pytest.mark.parametrize("change", ["awake", "seizure", "arrest"])
def test_any_change_in_a_patient_coded_as_dead_sends_the_echo_again(change):
    call = start(card=9, conscious="no", breathing="no")
    arrest_then_death(call, death_sign="non_recent", death_certain="yes")
    assert kinds(call) == [("fire", None)]
    do(call, "changed")
    give(call, change=change)
    assert (codes(call)[-1], kinds(call)[0][0]) == ("9-E-1", "ambulance")
    assert "no determinant" not in call.state.sent["because"][0]


def test_an_override_never_takes_the_ambulance_away():
    call = start(card=9, conscious="no", breathing="no")
    arrest_then_death(call, death_sign="none", death_expected="dnr", death_wishes="yes")
    do(call, "override", level="B")  # ICEMA's Bravo on this card is fire only
    assert (codes(call)[-1], kinds(call)[0][0], call.state.sent["response"]["basis"]) == (
        "9-B-0",
        "ambulance",
        "fallback",
    )


def kinds(call):
    return [(unit["kind"], unit["mode"]) for unit in call.state.sent["response"]["units"]]


def test_a_cancellation_ends_when_the_patient_changes():
    call = start("merced", card=17, conscious="no")
    do(call, "request", action="cancel", source="first_responder")
    assert kinds(call) == []
    do(call, "changed")
    give(call, change="arrest")
    assert (codes(call)[-1], kinds(call)[0]) == ("17-D-2", ("ambulance", "hot"))


def test_a_back_up_ambulance_follows_a_downgrade_and_a_cancellation():
    call = start("merced", **WELL)
    do(call, "request", action="backup", source="psap")
    do(call, "request", action="downgrade", source="first_responder")
    assert kinds(call) == [("ambulance", "cold")] * 2
    do(call, "request", action="cancel", source="first_responder")
    assert kinds(call) == []
    do(call, "request", action="backup", source="psap")
    assert kinds(call) == [("ambulance", "hot")]


def test_a_shunt_from_case_entry_still_asks_about_the_scene():
    call = start(card=27, breathing="ineffective")
    assert (codes(call), call.prompt.question.safety) == (["6-E-1"], True)
