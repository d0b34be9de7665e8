"""Takes up a training call that was cut off, with the same caller in the same state."""

from collections.abc import Mapping
from pathlib import Path

from assistant.agency.load import Agency, load_agency
from assistant.call.event_data import StartedData
from assistant.codes import read_code
from assistant.errors import EmdError
from assistant.records.assigned import Place
from assistant.records.recorder import Recorder
from assistant.records.store import Filter, open_store
from assistant.records.summary import as_name
from assistant.session import Session
from assistant.training.exercise import Exercise, from_file
from assistant.training.generator import generate
from assistant.training.scenario import find_scenario

_RECENT = 20  # calls


def resume(call_id: str, recorder: Recorder, agency: Agency, title: str = "Resumed call") -> tuple[Exercise, Session]:
    """Under the agency that the call began with. The time for which it lay interrupted is not counted."""
    events = recorder.resume(call_id)
    opening = events[0]
    assert opening.type == "started"
    try:
        if place := Place.read(opening.data):
            raise EmdError(
                f"This is call {place.number} of an assignment's attempt. Open the assignment to go on with it."
            )
        exercise = rebuild(opening.data, agency)
    except EmdError:
        recorder.release(opening.data["call"])
        raise
    return exercise, exercise.resume(recorder, events, title)


def rebuild(opening: StartedData, agency: Agency) -> Exercise:
    """The exercise that a recorded training call was. Raises if its files have changed since."""
    origin = opening.get("exercise")
    if opening["mode"] != "training":
        raise EmdError(f"This is not a training call. Resume it with: emd call --resume {opening['call']}")
    if not origin:
        raise EmdError("This call cannot be resumed, since it was recorded without what makes its caller.")
    exercise = _made_from(origin, opening["agency"], agency)
    if exercise.agency.digest != opening["digest"] or exercise.origin != origin:
        raise EmdError("This call cannot be resumed, since its scenario or the protocols have changed. Start it again.")
    return exercise


def _made_from(origin: Mapping[str, str], agency_id: str, given: Agency) -> Exercise:
    own = "own_agency" in origin
    try:
        agency = given if own or given.id == agency_id else load_agency(agency_id, given.deck)
    except EmdError as error:
        raise EmdError(f"{error} Give its file with --agency to resume this call.") from None
    if "generated" in origin:
        return generate(agency, read_code(origin["generated"]), origin["seed"])
    path = Path(origin["file"]) if "file" in origin else find_scenario(agency.deck, origin.get("scenario", ""))
    return from_file(path, agency, origin["seed"], own_agency=own)


def last_interrupted(location: str | None, dispatcher: str) -> str:
    """The id of this trainee's latest training call that was cut off."""
    with open_store(location, create=True) as store:
        rows = store.calls(Filter(dispatcher=as_name(dispatcher), mode="training"), limit=_RECENT)
    for row in rows:
        if row.status == "interrupted":
            return row.call
    raise EmdError(f"None of your last {_RECENT} training calls was cut off.")
