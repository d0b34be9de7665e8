"""Scenario and reply files as instructors write them."""

import pytest

from assistant.agency.load import load_agency
from assistant.home import shipped_protocols
from assistant.protocol.deck import Deck, default_deck
from assistant.protocol.wording import Voice
from assistant.training.check import check_replies, check_scenarios
from assistant.training.exercise import from_file
from assistant.training.trainee import PERFECT
from assistant.training.wordings import in_own_words


def failures(path):
    return check_scenarios(default_deck(), [path])


@pytest.mark.parametrize(
    ("truth", "code"),
    [
        ("{}", "10-C-3"),
        ("{age: 6 months}", "10-A-1"),
        ("{full_sentence: no}", "10-D-2"),
        ("{Conscious: No, breathing: no}", "9E1"),
    ],
)
def test_what_the_truth_leaves_out_is_unremarkable(scenario, truth, code):
    assert failures(scenario(truth=truth, code=code)) == []


@pytest.mark.parametrize(
    ("written", "line", "cause"),
    [
        ({"code": "10-D-2"}, 3, "gives 10-D-4, not 10-D-2"),
        ({"code": "delta"}, 3, "is not a code"),
        ({"truth": "{clamy: yes}"}, 5, "Did you mean 'clammy'"),
        ({"truth": "{clammy: very}"}, 5, "Use one of: yes, no, unknown"),
        ({"truth": "{age: elderly}"}, 5, "covers several ages"),
        ({"truth": "{death_raised: yes}"}, 5, "Put one of its words in the opening"),
        ({"more": "caller: panicky"}, 6, "Did you mean 'panicked'"),
        ({"more": "agency: mercd"}, 6, "Did you mean 'merced'"),
        ({"more": "also_cards: [36]"}, 6, "has no card 36 in use"),
        ({"more": "settings: {origin: stockton-pd}"}, 6, "Unknown setting under icema-2024"),
        ({"more": "agency: san-joaquin-2011\nrule: stockton"}, 7, "never fires"),
        ({"more": "during:\n- {says: Stop., request: cancel, source: bystander, allowed: yes}"}, 7, "is refused"),
        ({"more": "during:\n- {says: Wait., takes_back: {cocaine: yes}}"}, 7, "never comes to 'cocaine'"),
        ({"more": "during:\n- {says: Help!, change: died}"}, 7, "Unknown change"),
        ({"more": "during:\n- {says: Hello.}"}, 7, "has one of"),
    ],
)
def test_a_mistake_names_its_line(scenario, written, line, cause):
    (failure,) = failures(scenario(**written))
    assert failure.where.endswith(f"own.yaml:{line}")
    assert cause in failure.message


def said(path):
    call = from_file(path, load_agency()).played_by(PERFECT)
    return [event.data for event in call.events if event.type == "caller"]


def test_wandering_volunteering_and_own_words(scenario):
    words = said(scenario("wanders: {clammy: Is it raining?}\nreplies: {clammy: Soaked.}\nvolunteers: [age]"))
    assert [(data["kind"], data["text"]) for data in words if data["id"] == "clammy"] == [
        ("aside", "Is it raining?"),
        ("reply", "Soaked."),
    ]
    assert next(data for data in words if data["id"] == "age")["refers_to"] == "His chest hurts."


def test_a_distant_caller_knows_only_what_is_stated(scenario):
    meant = {data["id"]: data.get("means") for data in said(scenario("caller: distant", truth="{conscious: yes}"))}
    assert (meant["party"], meant["conscious"], meant["breathing"]) == ("third", "yes", "unknown")


@pytest.mark.parametrize(
    ("voice", "spoken"),
    [
        (Voice(sex="female"), "She isn't well. Her legs shake when she stands."),
        (Voice(caller_is_patient=True), "I'm not well. My legs shake when I stand."),
    ],
)
def test_a_patient_speaks_in_the_first_person(voice, spoken):
    assert in_own_words("{He} {isn't|aren't} well. {His} legs shake when {he} stand{s}.", voice) == spoken


def test_a_reply_may_not_be_alone_or_only_its_label(tmp_path):
    (tmp_path / "replies").mkdir()
    (tmp_path / "replies" / "own.yaml").write_text("replies:\n  clammy:\n    yes: [Yes., Soaked.]\n    no: Dry.\n")
    label, alone = check_replies(Deck(shipped_protocols(), tmp_path))
    assert label.where.endswith("own.yaml:3")
    assert "only repeats" in label.message
    assert "2 or more phrasings for 'clammy': no" in alone.message
