"""Each event and review entry in one line of words. The text is plain: never parse it as markup."""

from collections.abc import Mapping
from typing import Any

from assistant.call.events import Event
from assistant.codes import Level
from assistant.errors import EmdError
from assistant.files.text import one_line as one_line
from assistant.records.record import Review

_PROMPTED = {"instruction": "Instruction", "open": "On the line"}
_SENT = {
    "timeout": "because time ran out",
    "early": "early",
    "closed": "as the call ended",
}


def describe(event: Event) -> str:
    try:
        return one_line(_words(event.type, event.data))
    except (AttributeError, EmdError, KeyError, TypeError):  # an imported event may have any shape
        return one_line(_fields(event.type, event.data))


def describe_review(review: Review) -> str:
    try:
        author = review.author + " (self-review)" * (review.data.get("self") is True)
        return one_line(_review_words(review.kind, author, review.data))
    except (AttributeError, KeyError):
        return one_line(_fields(f"{_spaced(review.kind)} by {review.author}", review.data))


def clock(seconds: float) -> str:
    """Such as 1:05."""
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _words(kind: str, data: Mapping[str, Any]) -> str:
    get = data.get
    match kind:
        case "started":
            who = f" by {data['dispatcher']}" if get("dispatcher") else ""
            return f"Call taken{who} for {get('agency_name') or data['agency']} ({data['mode']})"
        case "scripted":
            return "The call is on a scripted clock from here"
        case "prompt":
            return f"{_PROMPTED.get(get('section', ''), 'Asked')}: {data['text']}"
        case "answer":
            was = f" (was: {data['was']})" if get("was") is not None else ""
            return f"{get('label') or 'Answer'}: {data['shown']}{was}"
        case "correction":
            was = f" (was: {data['was']})" if get("was") is not None else ""
            return f"{'Corrected' if was else 'Entered'} {data['label']}: {data['shown']}{was}"
        case "back":
            return f"Went back to {data['label']}"
        case "refused":
            typed = f' "{data["typed"]}"' if get("typed") else ""
            return f"Not accepted{typed}: {data['message']}"
        case "update" if data["why"] == "heard":
            return "What was heard now counts"
        case "update":
            facts = "; ".join(f"{fact['label']}: {fact['shown']}" for fact in data["facts"].values())
            return f"Learned without asking ({data['why']}): {facts}"
        case "heard":
            quoted = {id: f' ("{words}")' for id, words in data["words"].items() if words}
            facts = "; ".join(f"{f['label']}: {f['shown']}{quoted.get(id, '')}" for id, f in data["facts"].items())
            return f"Heard: {facts}"
        case "struck":
            return f"Struck out as misheard: {data['label']}"
        case "withdrawn":
            return f"No longer taken as known: {data['label']}"
        case "card":
            moved = "shunted" if data["why"] == "shunt" else "changed"
            origin = f", {moved} from card {data['from']}" if get("from") else ""
            return f"Card {data['card']}, {data['name']}{origin}" + (f": {data['reason']}" if get("reason") else "")
        case "override":
            by = f", at the request of {_spaced(data['by'])}" if get("by") else ""
            return f"Override to {Level.read(data['level']).word}{by}"
        case "dispatch":
            return _dispatch(data)
        case "rule":
            return f"{_flag(data)}Rule: {data['text']}{_source(data)}"
        case "setting":
            return f"Set {data['name']}: {data['shown']}"
        case "ruling":
            asked = _spaced(f"{data['action']}, from {data['source']}")
            verdict = "allowed" if data["allowed"] else "refused"
            return f"{_flag(data)}Request ({asked}) {verdict}: {data['reason']}{_source(data)}"
        case "changed":
            return "The patient has changed"
        case "tool":
            return f"Opened {data['title']}"
        case "script":
            script = _spaced(data["entry"])
            return f"Script {script}: on to {_spaced(data['step'])}" if data["step"] else f"Script {script} ended"
        case "caller":
            return f'The caller says: "{data["text"]}"'
        case "said":
            if data["kind"] == "silence":
                return "The dispatcher says nothing"
            heard = f', heard as "{data["heard"]}"' if get("heard") else ""
            return f"Read out{heard}" if data["kind"] == "asked" else f'The dispatcher says: "{data["text"]}"{heard}'
        case "truth":
            if not data["code"]:
                return "The scenario has no code at this point"
            return f"The scenario's code: {data['code']} {data['descriptor']}, {data['response']['summary']}"
        case "note":
            return f"Note: {data['text']}"
        case "abandoned":
            return "The trainee left the attempt here"
        case "resumed":
            return "Resumed after an interruption"
        case "closed":
            reason = f": {data['shown']}" if get("shown") else ""
            code = f"as {data['code']}" if get("code") else "with no code"
            return f"Closed{' early' if get('early') else ''} {code}{reason}"
    return _fields(kind, data)


def _review_words(kind: str, author: str, data: Mapping[str, Any]) -> str:
    match kind:
        case "comment":
            return f"Comment on event {data['seq']} by {author}: {data['text']}"
        case "deviation_added":
            what = f"{data['severity']}, {_spaced(data['section'])}"
            return f"Deviation ({what}) added at event {data['seq']} by {author}: {data['reason']}"
        case "deviation_dismissed":
            return f"Deviation {data['deviation']} dismissed by {author}: {data['reason']}"
        case "customer_service":
            return f"Customer service: {data['score']} of 100, from {author}"
        case "sign_off":
            return f"Signed off by {author}" + (f": {data['text']}" if data.get("text") else "")
    return f"Acknowledged by {author}"


def _dispatch(data: Mapping[str, Any]) -> str:
    response = data["response"]
    what = " ".join(filter(None, [data.get("code"), data.get("descriptor")])) or "with no code"
    why = f", {_SENT[data['why']]}" if data.get("why") in _SENT else ""
    because = f" Because: {'; '.join(data['because']).rstrip('.')}." if data.get("because") else ""
    orders = f" Tell the units: {'; '.join(data['orders']).rstrip('.')}." if data.get("orders") else ""
    orders += f" Tell the crew: {' '.join(data['alerts'])}" if data.get("alerts") else ""
    verb = "Sent" if data.get("first") else "Updated to"
    return f"{verb} {what}{why}: {response['summary']}.{because}{orders}{_source(response)}"


def _spaced(word: str) -> str:
    return word.replace("_", " ")


def _flag(data: Mapping[str, Any]) -> str:
    return "FLAGGED. " if data.get("flag") else ""


def _source(data: Mapping[str, Any]) -> str:
    source = ": ".join(filter(None, [data.get("basis"), data.get("citation")]))
    return f" [{source}]" if source else ""


def _fields(title: str, data: Mapping[str, Any]) -> str:
    fields = "; ".join(f"{name}: {value}" for name, value in data.items())
    return title[:1].upper() + title[1:] + (f" ({fields})" if fields else "")
