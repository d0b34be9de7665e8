"""Finding the address: what callers give, read-back, and the marking of the whole of it."""

import pytest

from assistant.agency.load import load_agency
from assistant.call.inputs import Input, answer
from assistant.protocol.deck import default_deck
from assistant.scoring.address import lacking, parts_of
from assistant.training.course import Library
from assistant.training.phrasebook import phrasebook
from assistant.training.places import Location
from tests.training.talking import rules, spoken, until

SPECIMEN = "{age: 58, clammy: yes, location: '532 Specimen Ct, Apt 4B'}"


def location(place, seed, at_scene=True):
    book = phrasebook(default_deck())
    return Location(book.locations, book.callers.streets, place, str(seed), at_scene)


@pytest.mark.parametrize(
    ("typed", "faults"),
    [
        ("532 Specimen Ct, Apt 4B", []),
        ("532 SPECIMEN COURT #4-b", []),
        ("apartment 4 b at 532 specimin ct.", []),
        ("532 N Specimen Crt unit 4B", []),
        ("532 Wrong Street Apt 4B", ["Specimen Ct"]),
        ("532 Specimen St Apt 4B", ["Specimen Ct"]),
        ("5320 Specimen Ct 4B", ["532"]),
        ("4B Specimen Ct, 532", ["532"]),
        ("532 Specimen Ct", ["4B"]),
        ("unknown", ["532", "Specimen Ct", "4B"]),
    ],
)
def test_the_whole_address_is_marked_and_abbreviations_pass(typed, faults):
    assert [part["text"] for part in lacking(parts_of("532 Specimen Ct, Apt 4B"), typed)] == faults


def test_directions_codes_and_streets_that_sound_alike():
    def part(text, **more):
        return [{"label": "", "text": text, "vital": True, **more}]

    assert not lacking(part("northbound"), "Imaginary Fwy N/B") and lacking(part("northbound"), "Imaginary Fwy SB")
    assert not lacking(part("2580"), "gate 2-5-8-0") and lacking(part("2580"), "gate 2508")
    assert not lacking(part("Imaginary Freeway"), "imaginary hwy")
    assert lacking(part("Friction Dr", exact=True), "12 Fiction Dr")
    assert [item["vital"] for item in lacking(parts_of("12 Sample Ave"), "12 Sample")] == [False]


def test_every_location_can_be_got_whole_and_a_hard_one_only_by_a_follow_up():
    book = phrasebook(default_deck())
    for place in book.locations.places:
        for seed in range(40):
            found, asked = location(place, seed), 0
            found.tell((found.first_answer() or [found.in_full])[-1])
            while follow_up := found.next_follow_up():
                found.tell(found.follow_up(follow_up))
                asked += 1
            assert bool(asked) == found.hard, found.written
            assert not lacking(found.parts, found.written) and not lacking(found.parts, found.in_full)
            assert not found.reply_to_read_back(found.written, 0)[1]
            assert found.reply_to_read_back("1 Wrong St", 0)[1]
            assert not found._untold(), found.written


def test_at_least_a_quarter_of_the_written_calls_are_hard_to_find():
    scenarios = Library(load_agency()).scenarios.values()
    hard = [location(item.place or "address", f"{item.title} {n}").hard for item in scenarios for n in range(3)]
    assert 0.25 < sum(hard) / len(hard) < 0.75


def test_the_caller_corrects_a_wrong_read_back_and_mending_it_costs_nothing(conversation):
    session = conversation(truth=SPECIMEN)
    session.say()
    session.take(answer("532 Wrong Street 4B"))
    assert session.companion.cue == "I have 532 Wrong Street 4B. Is that right?"
    session.say()
    assert "Specimen Court" in spoken(session.call, "read_back")[0]["text"]
    assert session.companion.marks["location"] is False
    session.take(Input("back"))
    assert rules(until(session).call) == []
    assert session.companion.marks["location"] is True


@pytest.mark.parametrize(
    ("typed", "later", "earned"),
    [
        ("532 Wrong Street 4B", None, ["location_wrong"]),
        ("532 Specimen Ct", None, ["location_incomplete"]),
        ("532 Specimen Ct", Input("note", {"text": "apt 4b"}), []),
        (
            "523 Specimen Ct 4B",
            Input("correct", {"id": "location", "answer": "532 Specimen Ct 4B"}),
            ["misread_corrected"],
        ),
    ],
)
def test_what_a_location_earns_when_it_stands_until_help_is_sent(conversation, typed, later, earned):
    session = conversation(truth=SPECIMEN)
    session.take(answer(typed))
    until(session, lambda: session.call.state.sent)
    if later:
        session.take(later)
    assert rules(until(session).call) == earned
