"""A card, a script or an agency's criteria as a reader sees them: for the browser, the diagram and the guide cards."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.agency.plan import Lookup
from assistant.agency.response import Response
from assistant.codes import Code, Level
from assistant.plans.conditions import Conditions, Lines
from assistant.plans.listing import card_rows, overrides, with_suffixes
from assistant.plans.plain_words import PlainWords
from assistant.protocol.local import ARRIVED, END, PRIORITIES, LocalDeck
from assistant.protocol.logic import FALSE
from assistant.protocol.models import Instruction, Question, Shunt
from assistant.protocol.script_models import Script, Step
from assistant.protocol.wording import Voice, fill


class Asked(NamedTuple):
    label: str
    text: str
    answers: str
    notes: tuple[str, ...]


class Coded(NamedTuple):
    code: Code
    descriptor: str
    when: Lines
    unless: str
    response: Response
    suffixed: list[Lookup]  # those that get another response


class Moved(NamedTuple):
    to: str
    why: str
    when: Lines
    up_to: Level


class Told(NamedTuple):
    text: str
    when: str
    priority: str


class Guide(NamedTuple):
    number: int
    name: str
    in_use: bool
    questions: list[Asked]
    shunts: list[Moved]
    determinants: list[Coded]
    suffixes: list[tuple[str, str, str]]  # letter, meaning, when
    instructions: list[Told]
    terms: dict[str, Lines]


class Stated(NamedTuple):
    """A criterion, a rule or a ruling on requests."""

    title: str
    says: str
    basis: str
    citation: str


def card_guide(agency: Agency, number: int) -> Guide:
    local, card = agency.rules.local, agency.deck.card(number)
    words = Conditions(local, number)
    determinants = []
    for item in sorted(card.determinants, key=lambda item: (-item.level, item.number)):
        (found,), *suffixed = with_suffixes([agency.plan], Code(number, item.level, item.number))
        when = words.lines(item.when) or ("Nothing above applies",)
        others = [each[0] for each in suffixed]
        determinants.append(
            Coded(found.code, item.descriptor, when, words.sentence(item.unless), found.response, others)
        )
    for flag in (item for item in card.red_flags if not local.common.turned_off(item.id)):
        code = Code(number, flag.level, 0)
        response = agency.plan.respond(code)._replace(basis="assumed", note=f"Our own red flag: {flag.why}")
        determinants.append(Coded(code, flag.descriptor, words.lines(flag.when), "", response, []))
    determinants.sort(key=lambda item: -item.code.level)
    suffixes = [
        (
            item.letter,
            item.meaning + (f" (on {', '.join(item.only_on)})" if item.only_on else ""),
            words.sentence(item.when) or "Otherwise",
        )
        for item in card.suffixes
    ]
    instructions = told(local, card.instructions, words)
    questions = [
        _asked(item, words)
        for item in agency.deck.questions(number)
        if item.kind != "heard" and words.possible(item.ask_if)
    ]
    shunts = [_moved(agency, item, words) for item in agency.deck.shunts(number) if words.possible(item.when)]
    parts = (questions, shunts, determinants, suffixes, instructions)
    return Guide(number, card.name, number in local.available, *parts, words.definitions())


def entry_guide(agency: Agency) -> Guide:
    """Case entry, with the instructions that every card shares."""
    local = agency.rules.local
    words = Conditions(local)
    questions = [_asked(item, words) for item in agency.deck.entry.questions]
    instructions = told(local, (*agency.deck.facts.instructions, *agency.deck.care.instructions), words)
    shunts = [_moved(agency, item, words) for item in agency.deck.facts.shunts]
    return Guide(0, "Case entry", True, questions, shunts, [], [], instructions, words.definitions())


def told(local: LocalDeck, instructions: Iterable[Instruction], words: Conditions | PlainWords) -> list[Told]:
    return [
        Told(
            _said(item.say) or f"Use the script “{local.script(item.script).title}”.",
            words.sentence(item.when),
            item.priority,
        )
        for item in sorted(instructions, key=lambda item: PRIORITIES.index(item.priority))
        if words.possible(item.when)
    ]


def _said(text: str) -> str:
    return fill(text, Voice())


def _moved(agency: Agency, shunt: Shunt, words: Conditions) -> Moved:
    return Moved(f"{shunt.to} {agency.deck.card(shunt.to).name}", shunt.why, words.lines(shunt.when), shunt.up_to)


def _asked(question: Question, words: Conditions) -> Asked:
    choices = {id: _said(text) for id, text in question.choices.items()}
    notes = ["Safety: asked first."] * question.safety + ["For you to judge; not read out."] * (not question.aloud)
    if when := words.sentence(question.ask_if):
        notes.append(f"Only if {when}.")
    for item in question.implied:
        if words.possible(item.when):
            notes.append(f"Taken as {choices.get(item.answer, item.answer)} if {words.sentence(item.when)}.")
    if question.if_unknown:
        notes.append(f"Unknown counts as: {' / '.join(choices.get(id, id) for id in question.if_unknown)}.")
    answers = " / ".join(choices.values()) if question.kind == "choice" else question.unit or question.kind
    if question.id == "card":
        answers = "a card"
    answers = answers[:1].upper() + answers[1:]
    return Asked(question.label, _said(question.ask), answers, (*filter(None, [_said(question.hint)]), *notes))


class ScriptLine(NamedTuple):
    when: str
    text: str
    aloud: bool
    then: list[str]


def script_guide(
    local: LocalDeck, script: Script, plain: PlainWords | None = None
) -> tuple[list[ScriptLine], dict[str, Lines]]:
    """The steps, which refer to each other by their place in the list, and the terms that they use."""
    words = plain or Conditions(local)

    def place(step: Step, target: str) -> str:
        found = local.following(script, step, target)
        if found in (END, ARRIVED):
            return "the script ends" if found == END else "responders take over"
        other, there = local.steps[found]
        return f"go to {'' if other is script else f'{other.title}, '}step {other.steps.index(there) + 1}"

    lines = []
    for step in script.steps:
        then = []
        for id, choice in step.choices.items():
            if words.possible(choice.when):
                only = f" (only if {when})" if (when := words.sentence(choice.when)) else ""
                doubt = ", or unknown" if id == step.if_unknown and len(step.choices) > 1 else ""
                then.append(f"{_said(choice.label)}{doubt}{only}: {place(step, choice.next or step.next)}")
        if step.next and not then:
            then.append(f"Then {place(step, step.next)}")
        text = _said(step.say or (local.deck.shared[step.ask].ask if step.ask else ""))
        lines.append(ScriptLine(words.sentence(step.when), text, step.aloud, then))
    return lines, words.definitions()


def criteria(agency: Agency) -> list[Stated]:
    found = []
    for name, (item, basis, citation, _) in agency.rules.criteria.items():
        value = ", ".join(item.value).replace("_", " ") or "none listed"
        found.append(Stated(_titled(name), f"{item.says} Value: {value}.".strip(), basis, citation))
    return found


def rules(agency: Agency) -> list[Stated]:
    """A rule with a note rests on a reading of ours."""
    return [
        Stated(_titled(rule.id), f"{rule.says} {rule.note}".strip(), "assumed" if rule.note else basis, citation)
        for rule, basis, citation, when in agency.rules.rules
        if rule.id not in agency.rules.criteria and when is not FALSE
    ]


def rulings(agency: Agency) -> list[Stated]:
    """In the order in which they are tried."""
    found = []
    for rule, basis, citation, _ in agency.rules.requests:
        who = ", ".join(rule.source).replace("_", " ") or "anyone"
        title = f"{_titled(', '.join(rule.action))}, from {who}"
        found.append(Stated(title, f"{'Allowed' if rule.allow else 'Refused'}: {rule.says}", basis, citation))
    return found


def _titled(id: str) -> str:
    return id.replace("_", " ").capitalize()


def unsettled(agency: Agency) -> Iterator[tuple[list[Code], Response]]:
    """Each response that is not policy, with the determinants, or the overrides, of one card that get it."""
    for number in agency.deck.numbers:
        card = agency.deck.card(number)
        lowest = min((item.level for item in card.determinants), default=Level.ECHO)
        raised = [with_suffixes([agency.plan], code) for code in overrides(card) if code.level > lowest]
        shared: dict[tuple[Response, bool], list[Code]] = {}
        for (found,) in chain(card_rows([agency.plan], number), *raised):
            if found.response.basis != "policy":
                shared.setdefault((found.response, not found.code.number), []).append(found.code)
        yield from ((codes, response) for (response, _), codes in shared.items())
