"""A scenario's surroundings: its location, and the details that its own words have settled."""

from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import Voice
from assistant.training.patient import Patient
from assistant.training.phrasebook import Phrasebook
from assistant.training.places import STREET_ADDRESS, Location
from assistant.training.scenario import Scenario
from assistant.training.story import Story


def location_of(book: Phrasebook, scenario: Scenario, patient: Patient, seed: str) -> Location | None:
    """It becomes part of the patient's truth. None where the scenario says that nobody knows it."""
    stated = scenario.truth.get("location", "")
    if stated and patient.fact("location").value == UNKNOWN:
        return None
    own_way = "location" in book.callers.kinds[scenario.caller].replies  # a child, who reads it off the fridge
    at_scene = patient.fact("party").value in ("first", "second") and not own_way
    location = Location(book.locations, book.callers.streets, scenario.place or STREET_ADDRESS, seed, at_scene, stated)
    patient.learn({"location": location.written})
    return location


def story_of(book: Phrasebook, scenario: Scenario) -> Story:
    story = Story(book.find_details, book.story.places.get(scenario.place, {}))
    for text in (scenario.opening, *scenario.replies.values()):
        story.tell(text)
    stock = (
        book.phrasings(id, text.lower(), Voice()) for id, text in scenario.truth.items() if id not in scenario.replies
    )
    story.plan(stock)
    return story
