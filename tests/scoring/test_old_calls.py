"""Training calls that were recorded in format 1, with the scores that they got then."""

import json
from pathlib import Path

from assistant.agency.load import load_agency
from assistant.call.events import stored_event
from assistant.scoring import rubric_for, score_call


def test_an_old_call_is_not_marked_for_steps_that_it_was_not_offered():
    """Each has only the house number right, no read-back, and no word that help is coming."""
    for line in (Path(__file__).parent / "fixtures" / "format-1-training.jsonl").read_text().splitlines():
        old = json.loads(line)
        events = [stored_event(*map(data.pop, ("seq", "time", "offset", "type")), data) for data in old["events"]]
        score = score_call(events, rubric_for(load_agency()))
        assert [item.id for item in score.deviations] == old["deviations"]
        assert (score.level, score.points) == (old["level"], old["points"])
