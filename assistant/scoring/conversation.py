"""How the caller was spoken to. Only a training conversation has these events, so no other call is marked for them."""

from collections.abc import Iterator

from assistant.call import events as types
from assistant.scoring.results import Finding
from assistant.scoring.transcript import Transcript

_LINES = {"promises": "false_promise", "scolds": "scolded"}
_SECTIONS = {"entry": "case_entry", "key": "key_questions"}


def findings(call: Transcript) -> Iterator[Finding]:
    """Each rule is marked once, where it first shows."""
    if call.conversation:
        found = (*_lines(call), *_outbursts(call), *_hang_ups(call), *_silences(call), *_reassurance(call))
        yield from {finding.rule: finding for finding in reversed(found)}.values()


def section_of(section: str) -> str:
    """The part of the score in which a prompt of this section counts."""
    return _SECTIONS.get(section, "instructions")


def _finding(call: Transcript, rule: str, event: types.Event, words: str) -> Finding:
    prompt = next(item for item in reversed(call.of(types.Prompted)) if item.seq < event.seq)
    return Finding(rule, section_of(prompt.data["section"]), event, words)


def _lines(call: Transcript) -> Iterator[Finding]:
    for event in call.of(types.DispatcherSpoke):
        if rule := _LINES.get(event.data.get("effect", "")):
            yield _finding(call, rule, event, f'The caller was told "{event.data["text"]}" {event.data.get("why", "")}')


def _outbursts(call: Transcript) -> Iterator[Finding]:
    """An outburst that is met by entering an answer, with no attempt to get through."""
    outburst, tried = None, False
    for event in call.events:
        if event.type == "caller" and event.data["kind"] == "outburst":
            outburst, tried = event, tried and outburst is not None
        elif event.type == "said" and event.data.get("effect"):
            tried = True
        elif event.type == "answer" and outburst:
            if not tried:
                said = outburst.data
                words = f'The caller cried "{said["text"]}" and was talked over. What gets through: {said["needs"]}.'
                yield _finding(call, "not_calmed", outburst, words)
            outburst = None


def _hang_ups(call: Transcript) -> Iterator[Finding]:
    for event in call.heard("hung_up"):
        yield _finding(call, "caller_lost", event, "The caller became so upset that they hung up.")
        if call.state.closed and not any(later.seq > event.seq for later in call.heard("picked_up")):
            yield _finding(call, "not_called_back", call.last, "The caller hung up, and was not called back.")


def _silences(call: Transcript) -> Iterator[Finding]:
    silences = [event for event in call.of(types.DispatcherSpoke) if event.data["kind"] == "silence"]
    if len(silences) > call.rubric.values.silences_allowed:
        yield _finding(call, "dead_air", silences[-1], f"The caller was left in silence {len(silences)} times.")


def _reassurance(call: Transcript) -> Iterator[Finding]:
    """The words that help is coming open a prompt. They count once that prompt has been read out."""
    offered, prompt = False, None
    for event in call.events:
        if event.type == "prompt":
            prompt, offered = event, offered or "lead" in event.data
        elif event.type == "said" and event.data["kind"] == "asked" and prompt and "lead" in prompt.data:
            return
    if offered and call.state.closed and not call.heard("hung_up") and not call.heard("arrival"):
        yield Finding("not_reassured", "instructions", call.last, "The caller was never told what help was coming.")
