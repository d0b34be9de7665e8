"""The call screen's menus. Each yields prompts, is sent their answers, and returns what to do."""

from collections.abc import Generator, Iterable

from assistant.call.engine import Call
from assistant.call.inputs import Input
from assistant.call.prompts import Prompt
from assistant.codes import Level
from assistant.errors import EmdError

HELP, TRANSCRIPT, LEAVE = Input("help"), Input("transcript"), Input("leave")  # for the screen, not for the call

Dialog = Generator[Prompt, str, Input | None]


def menu(label: str, text: str, choices: Iterable[tuple[str, str]] = ()) -> Prompt:
    choices = tuple(choices)
    return Prompt("", "choice" if choices else "text", text, label, "open", choices, aloud=False)


def correct(call: Call, id: str = "") -> Dialog:
    earlier = [(id, f"{said.label}: {said.shown}") for id, said in reversed(call.state.said.items())]
    if not earlier:
        raise EmdError("There is no answer to correct yet.")
    id = id or (yield menu("Correct", "Which answer?", earlier))
    return Input("correct", {"id": id, "answer": (yield call.prompt_for(id))})


def strike(heard: Iterable[tuple[str, str]]) -> Dialog:
    if not (choices := tuple(heard)):
        raise EmdError("Nothing has been taken from the caller's words.")
    return Input("strike", {"id": (yield menu("Strike out", "What did the caller not say?", choices))})


def tools(call: Call) -> Dialog:
    return Input("tool", {"name": (yield menu("Tools", "Which tool?", call.local.tools.items()))})


def request(call: Call) -> Dialog:
    defaults = call.agency.rules.defaults
    fields = {"action": (yield menu("Request", "What is asked for?", defaults.actions.items()))}
    fields["source"] = yield menu("Request", "Who is asking?", defaults.sources.items())
    while wanted := call.facts_wanted(fields):
        fields[wanted[0].id] = yield wanted[0]._replace(aloud=False)
    return Input("request", fields)


def note(call: Call) -> Dialog:
    return Input("note", {"text": (yield menu("Note", "Type the note."))})


def more(call: Call) -> Dialog:
    settings = call.agency.rules.settings
    choices = [
        ("card", "Change the card"),
        ("override", "Override to a higher level"),
        ("note", "Add a note"),
    ]
    choices += [("transcript", "Read the transcript so far")]
    choices += [(f"set {name}", setting.label) for name, setting in settings.items()]
    chosen = yield menu("More", "What do you want to do?", choices)
    if chosen == "card":
        return Input("card", {"card": (yield call.prompt_for("card"))})
    if chosen == "override":
        levels = [(level.letter, level.word) for level in reversed(Level) if level > Level.OMEGA]
        return Input("override", {"level": (yield menu("Override", "Raise the call to which level?", levels))})
    if chosen == "note":
        return (yield from note(call))
    if chosen == "transcript":
        return TRANSCRIPT
    name = chosen.removeprefix("set ")
    values = ((id, value.label) for id, value in settings[name].values.items())
    return Input("set", {name: (yield menu(settings[name].label, "Which is it?", values))})


def end(call: Call, kept: bool) -> Dialog:
    leave = "Leave it open, to resume later" if kept else "Go back to the lesson"
    reasons = [(id, reason.label) for id, reason in call.local.deck.entry.close_reasons.items()]
    chosen = yield menu("End the call", "Why is the call ending?", [*reasons, ("leave", leave)])
    return LEAVE if chosen == "leave" else Input("close", {"reason": chosen})
