"""Asking, listening, and a caller's state of mind."""

import pytest

from assistant.agency.load import load_agency
from assistant.call.inputs import Input, answer
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.protocol.deck import default_deck
from assistant.scoring import rubric_for, score_call
from assistant.training.exercise import Unrecorded
from assistant.training.generator import generate
from assistant.training.phrasebook import phrasebook
from assistant.training.trainee import PERFECT, Trainee
from tests.training.talking import rules, spoken, until

PANICKED = "caller: panicked"


def upset(conversation, more=PANICKED, **how):
    session = conversation(more, **how)
    return until(session, lambda: session.companion.mood.outburst)


def test_the_caller_answers_only_once_asked_and_speech_takes_time(conversation):
    session = conversation()
    assert session.companion.waiting and not spoken(session.call, "reply")
    session.say()
    (reply,) = [line for line in session.companion.log if line.kind == "caller"]
    assert 1 < reply.begins < 3 and reply.seconds > 1  # six words are asked, and then an address is given
    session.take(answer(session.companion.reply.typed))
    assert session.call.offset >= reply.begins + reply.seconds - 0.01


def test_an_answer_asks_first_and_a_right_one_costs_nothing(conversation):
    session = conversation("place: business", truth="{age: 58, clammy: yes, location: 12 Example St}")
    while not session.companion.ending:
        usual = {"card": "10", "holding": "stay"}.get(session.call.prompt.id, "done")
        session.take(answer(session.companion.reply.typed if session.companion.reply else usual))
    session.take(answer("arrived"))
    assert rules(session.call) == []
    assert [data["id"] for data in spoken(session.call, "reply", "read_back")][:3] == ["location"] * 2 + ["callback"]


def test_compressions_take_as_long_to_start_as_they_would_and_a_perfect_call_is_in_time(shipped):
    exercise = shipped("09-snoring-on-the-sofa")
    slow, quick = (exercise.played_by(PERFECT, quick=quick) for quick in (False, True))
    timing = score_call(slow.events, rubric_for(exercise.agency)).timings["first_compression"]
    assert 60 < timing.seconds < 150 and timing.met
    assert quick.offset < slow.offset / 2
    assert "slow_compression" in rules(exercise.played_by(Trainee(pace=lambda: 20.0), quick=False))


def test_a_long_card_is_timed_against_what_its_speech_needs(shipped):
    exercise = shipped("34-the-sos-button")
    timing = score_call(exercise.played_by(PERFECT, quick=False).events, rubric_for(exercise.agency)).timings[
        "dispatch"
    ]
    assert timing.seconds > timing.target and timing.met
    assert rules(exercise.played_by(Trainee(pace=lambda: 9.0), quick=False)) == ["slow_dispatch"]


def test_asking_again_does_not_cure_an_outburst_and_ends_in_a_hang_up(conversation):
    session = upset(conversation)
    for _ in range(3):
        assert session.companion.waiting
        session.say()
    assert session.companion.mood.hung_up
    assert [id for id, _ in session.companion.options(False)] == ["call_back"]
    session.take(Input("close", {"reason": "hung_up"}))
    assert {"caller_lost", "not_called_back"} <= set(rules(session.call))


def test_a_caller_who_is_called_back_goes_on(conversation):
    session = upset(conversation)
    session.say("scold")
    assert rules(until(session).call) == ["caller_lost", "scolded"]
    assert session.call.state.closed["code"] == "10-D-4"


@pytest.mark.parametrize("seed", "abc")
def test_the_right_words_get_the_answer_at_once_and_other_kind_ones_take_two(conversation, seed):
    session = upset(conversation, seed=seed)
    needs = session.companion.mood.outburst.needs
    other = next(id for id in ("name", "reason", "next", "task") if id not in needs)
    session.say(other)
    assert session.companion.waiting
    session.say(other)
    assert not session.companion.waiting

    session = upset(conversation, seed=seed)
    session.say(needs[0])
    assert not session.companion.waiting
    assert rules(until(session).call) == []


def test_a_false_promise_quiets_the_caller_and_is_marked(conversation):
    session = upset(conversation)
    session.say("promise")
    assert not session.companion.waiting
    assert "wrong" in [kind for kind, _ in session.companion.lines]
    assert rules(until(session).call) == ["false_promise"]


def test_talking_over_an_upset_caller_is_marked_once(shipped):
    call = shipped("21-the-angle-grinder").played_by(Trainee(calms=False), quick=False)
    assert len(spoken(call, "outburst")) > 1
    assert rules(call) == ["not_calmed"]


def test_silence_and_bad_news_make_a_calm_caller_worse(conversation):
    session = until(conversation("during: [{says: He's gone limp!, change: arrest}]", code="9-E-1"), "callback")
    mood, live = session.companion.mood, session.call.clock.elapsed
    before = mood.distress
    assert not session.tick()
    session.call.clock.elapsed = lambda: live() + 60
    assert session.tick() and not session.tick()
    assert mood.distress > before and mood.name == "calm"
    until(session, "cpr_adult.push")
    assert mood.name == "panicked"


def test_what_happens_next_fits_the_help_that_has_gone(recorder):
    def words(code):
        session = generate(load_agency(), read_code(code), "a").begin(recorder, "", False, "")
        early = dict(session.companion.options(False))["next"]
        return early, dict(until(session, "holding").companion.options(False))["next"]

    early, late = words("10-D-4")
    assert "sent" not in early and "ambulance has been sent" in late
    assert not [word for word in ("ambulance", "sent") if word in words("23-O-1")[1]]  # poison control alone


def test_closing_before_the_caller_is_told_of_help_is_marked(conversation):
    session = conversation()
    until(session, lambda: session.call.prompt.lead)
    session.take(Input("close", {"reason": "completed"}))
    assert "not_reassured" in rules(session.call)


def test_a_panicked_caller_never_sounds_relaxed(scenario, conversation):
    relaxed = phrasebook(default_deck()).relaxed
    for seed in "abc":
        said = spoken(until(conversation(PANICKED, seed=seed)).call, "reply", "acknowledgment", "read_back")
        assert {data["mood"] for data in said} == {"panicked"}
        stock = [data["text"] for data in said if data["id"] != "complaint"]
        assert not [text for text in stock if relaxed.search(text) or not set(text) & set("!?")]


def test_a_quick_drill_has_no_outburst_and_nothing_to_say(shipped, recorder):
    session = shipped("21-the-angle-grinder").begin(recorder, "", False, "", quick=True)
    assert not session.companion.waiting
    with pytest.raises(EmdError, match="quick drill"):
        session.say("name")
    assert not spoken(until(session).call, "outburst", "read_back")


def test_what_a_recognizer_heard_is_recorded_and_never_scored(conversation):
    session = conversation()
    session.say(heard="wear do you knead", as_written=False)
    said = next(event.data for event in session.call.events if event.type == "said")
    assert (said["heard"], said["as_written"]) == ("wear do you knead", False)
    assert rules(until(session).call) == []


def test_a_guided_call_has_hints_no_clock_and_no_record(shipped):
    session = shipped("09-snoring-on-the-sofa").guided("First call")
    hints = [line.text for line in until(session).companion.log if line.kind == "hint"]
    assert "That means: Only gasping, or barely." in hints and "This belongs on card 9." in hints
    assert session.call.offset == 0
    assert isinstance(session.recorder, Unrecorded)


MISHEARD = {"opening": "My sister's chest hurts.", "truth": "{sex: male, age: 58, clammy: yes}"}


def test_something_misheard_costs_nothing_if_struck_and_is_marked_if_kept(conversation):
    session = until(conversation(**MISHEARD))
    assert [event.data["id"] for event in session.call.events if event.type == "struck"] == ["sex"]
    assert rules(session.call) == []

    session = until(conversation(**MISHEARD), "card")
    session.take(answer("10"))
    assert session.companion.marks["sex"] is False
    session.companion.owed.clear()
    assert rules(until(session).call) == ["misheard_kept"]


def test_striking_a_true_sign_is_marked_but_a_true_answer_is_only_asked(conversation):
    opening = "My husband's chest hurts, and he takes blood thinners."
    for id, earned in (("sex", []), ("blood_thinners", ["true_fact_struck"])):
        session = until(conversation(opening=opening), "card")
        session.take(Input("strike", {"id": id}))
        assert rules(until(session).call) == earned
