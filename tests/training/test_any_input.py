"""Whatever a trainee does, the caller keeps up and the debrief can be written."""

from datetime import UTC, datetime
from random import Random

from assistant.agency.load import load_agency
from assistant.call.clock import Clock
from assistant.call.engine import Call
from assistant.call.inputs import Input, answer
from assistant.training.caller import Style
from assistant.training.course import Library
from assistant.training.debrief import Result, debrief


def any_input(call, caller, random):
    prompt, roll = call.prompt, random.random()
    if roll < 0.6:
        return answer(caller.reply.typed if caller.reply else prompt.choices[0][0] if prompt.choices else "?")
    if roll < 0.85:
        return answer(random.choice([*(id for id, _ in prompt.choices), "unknown", "7", "7 min"]))
    return random.choice(
        [
            Input("back"),
            Input("changed"),
            Input("card", {"card": str(random.choice(list(call.local.available)))}),
            Input("tool", {"name": random.choice(list(call.local.tools))}),
            Input("correct", {"id": random.choice([*call.state.facts, "age"]), "answer": random.choice(["no", "?"])}),
            Input("request", {"action": random.choice(["cancel", "upgrade"]), "source": "law"}),
            Input("strike", {"id": random.choice([*call.state.heard, "age"])}),
            Input("note", {"text": "he is turning blue, and she has a gun"}),
            Input("override", {"level": "D"}),
        ]
    )


def test_random_trainees():
    random, library = Random(1), Library(load_agency("san-joaquin-2023"))
    verdicts = set()
    for name in random.choices(sorted(library.scenarios), k=30):
        exercise = library.exercise(name, "any")
        caller = exercise.caller(Style(quick=random.random() < 0.3, marks=True, hints=True))
        call = Call(
            exercise.agency,
            Clock(datetime(2026, 1, 15, tzinfo=UTC), lambda caller=caller: caller.waited),
            mode="training",
            listen=True,
        )
        caller.follow(call)
        for _ in range(random.randrange(60)):
            caller.before(call, given := any_input(call, caller, random))
            call.take(given)
            if call.closed:
                break
            caller.follow(call)
            if random.random() < 0.2:
                caller.say(call, random.choice(["ask", *dict(caller.options(random.random() < 0.3))]))
            assert all(text and not set(text) & set("{$<") for _, text in caller.lines), name
        if not call.closed:
            call.take(Input("close"))
        result = Result.of(exercise, call)
        assert debrief(result)[0][0] == "wrong" or result.verdict == "right"
        assert len({item.id for item in result.score.deviations}) == len(result.score.deviations), name
        verdicts.add(result.verdict)
    assert {"under", "over"} <= verdicts
