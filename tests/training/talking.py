"""A person at a training call, one key at a time."""

from assistant.call.inputs import Input, answer
from assistant.scoring import rubric_for, score_call


def rules(call):
    return sorted(item.rule for item in score_call(call.events, rubric_for(call.agency)).deviations)


def spoken(call, *kinds):
    return [event.data for event in call.events if event.type == "caller" and event.data["kind"] in kinds]


def step(session):
    """Do the one right thing that comes next."""
    caller, call = session.companion, session.call
    location = caller.location if call.prompt.id == "location" and not caller.style.quick else None
    if caller.mood.hung_up:
        session.say("call_back")
    elif caller.mood.outburst:
        session.say(caller.mood.outburst.needs[0])
    elif caller.owed:
        for given in caller.owed[0].inputs:
            session.take(given)
    elif caller.waiting:
        session.say()
    elif location and location.next_follow_up():
        session.say(location.next_follow_up())
    elif caller.ending and not caller.reply:
        session.take(Input("close", {"reason": caller.ending}))
    else:
        usual = {"card": str(caller.scenario.card), "holding": "stay"}.get(call.prompt.id, "done")
        session.take(answer(caller.reply.typed if caller.reply else usual))


def until(session, reached=lambda: False):
    """`reached` is a test, or a prompt's id. Without it, to the end of the call."""
    done = reached if callable(reached) else lambda: session.call.prompt.id == reached and not session.companion.cue
    for _ in range(300):
        if session.call.closed or done():
            return session
        step(session)
    raise AssertionError(f"The call goes round at {session.call.prompt.id}.")
