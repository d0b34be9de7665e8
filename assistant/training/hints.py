"""What to do next, for a guided call. The words name no key, since the screen and the plain dialogue differ."""

from typing import TYPE_CHECKING

from assistant.call.flow import HOLDING

if TYPE_CHECKING:
    from assistant.training.caller import Caller

_NEWS = {
    "misheard": "Something was misheard from the words that you typed. Strike it out.",
    "setting": "Record what you were told about this call, as a setting.",
    "correction": "The caller has taken an answer back. Correct it.",
    "change": "The patient has changed. Say so, and choose how.",
    "request": "Somebody wants the response changed. Enter that as a request, and read out the ruling.",
}


# A lesson's tip is for a prompt, or for one of these.
MOMENTS = ("call_back", "calming", *_NEWS, "read_back", "close", "ask", "again", "follow_up", "instruction", "mistake")


def hint_for(caller: "Caller") -> str:
    moment, words = _next_move(caller)
    tips, hint = caller.style.tips, [words, caller.style.tips.get(moment)]
    if moment == "ask" and [*caller.marks.values()][-1:] == [False]:
        hint = ["Your last entry does not match what the caller said.", tips.get("mistake"), "Or go on:", *hint]
    return " ".join(filter(None, hint))


def _next_move(caller: "Caller") -> tuple[str, str]:
    """The moment or the prompt's id, and what to do at it."""
    talk, mood, location = caller.talk, caller.mood, caller.location
    turn = talk.turn
    if mood.hung_up:
        return "call_back", "Call the caller back. It is among the things to say."
    if mood.outburst:
        return "calming", f"What gets through to this caller: {talk.needs}."
    if caller.owed:
        return caller.owed[0].kind, _NEWS[caller.owed[0].kind]
    if caller.cue:
        return "read_back", "Read the location back, so that the caller can correct it."
    if caller.ending and not caller.reply:
        return "close", f'Close the call, with the reason "{caller.ending_label}."'
    if caller.waiting and caller.asked and len(turn.choices) != 1:
        return "again", "That was not an answer, so ask again."
    if caller.waiting and len(turn.choices) == 1:
        return "instruction", "Read this out to the caller."
    if caller.waiting:
        return "ask", "Read the words out as they are written."
    if turn.id == "location" and location:
        if follow_up := location.next_follow_up():
            question = dict(caller.options(True))[follow_up]
            return "follow_up", f'That is not enough to find the patient. Ask: "{question}"'
        return turn.id, f"Enter all of it: {location.written}."
    if turn.id == "complaint":
        return turn.id, "Type what the caller said."
    if turn.id == "card":
        return turn.id, f"This belongs on card {caller.scenario.card}."
    if turn.id == "callback" and caller.reply:
        return turn.id, f"Enter the number: {caller.reply.shown}."
    if turn.id == HOLDING:
        return turn.id, f'Until responders are there, choose "{next(iter(turn.choices.values()))}."'
    return turn.id, f"That means: {caller.reply.shown}." if caller.reply else "When the caller has done that, go on."
