"""A card as a Mermaid flowchart: the states of its machine, then its shunts and determinants as they win."""

import re
from collections.abc import Iterable

from assistant.agency.load import Agency
from assistant.call.machine import Phase
from assistant.codes import Level
from assistant.plans.card_states import CODED, moves_between_states
from assistant.plans.conditions import Lines
from assistant.plans.guide import card_guide
from assistant.protocol.wording import Voice, fill

COLORS = {
    Level.ECHO: "#e6c3f0",
    Level.DELTA: "#f6bcbc",
    Level.CHARLIE: "#ffd699",
    Level.BRAVO: "#fff3b0",
    Level.ALPHA: "#c5efce",
    Level.OMEGA: "#cfe6ff",
}


def _label(lines: Iterable[str]) -> str:
    """Whatever Mermaid might read as syntax or markup goes as a character code."""
    safe = (re.sub(r"[^\w ,./?'()“”•-]|_", lambda found: f"#{ord(found[0])};", line) for line in lines if line)
    return f'"{"<br>".join(safe)}"'


def _bulleted(lines: Lines) -> list[str]:
    return [*lines[:1], *(f"• {line}" for line in lines[1:])]


def _states(agency: Agency, number: int) -> list[str]:
    """The machine's states, each phase in a box, and the answers that lead from one to the next."""
    moves = moves_between_states(agency.rules.local, number)
    states = dict.fromkeys(state for move in moves for state in move)
    names = {state: f"state{index}" for index, state in enumerate(states)} | {CODED: "start"}
    questions, lines = agency.rules.local.machine(number).questions, []
    title = f"Card {number}: {agency.deck.card(number).name}"
    lines.append(f"  {names[Phase.CASE_ENTRY]}([{_label([title, 'Case entry'])}])")
    for phase in Phase:
        inside = [(state, questions[state.partition(".")[2]]) for state in states if state.startswith(f"{phase}.")]
        if inside:
            lines.append(f"  subgraph {phase}[{_label([phase.replace('_', ' ').capitalize()])}]")
            lines += [f"    {names[state]}[{_label([item.label, fill(item.ask, Voice())])}]" for state, item in inside]
            lines.append("  end")
    lines.append(f"  start([{_label(['No question is left on this card'])}])")
    return [*lines, *(f"  {names[before]} --> {names[after]}" for before, after in moves)]


def mermaid(agency: Agency, number: int) -> str:
    card = card_guide(agency, number)
    lines = ['%%{init: {"flowchart": {"wrappingWidth": 420}}}%%', "flowchart TD", *_states(agency, number)]
    steps: list[tuple[list[str], list[str], str]] = []  # the test, the outcome and its class
    for shunt in card.shunts:
        limit = f"Unless the call is already above {shunt.up_to.word}" * (shunt.up_to < Level.ECHO)
        steps.append(([*_bulleted(shunt.when), limit], [f"Go to card {shunt.to}", "A higher code is kept"], "shunt"))
    for item in card.determinants:
        responses = [("", item.response), *((f"{found.code}: ", found.response) for found in item.suffixed)]
        sent = [f"{lead}{each.summary}" + f" ({each.basis})" * (each.basis != "policy") for lead, each in responses]
        test = [*_bulleted(item.when), item.unless and f"Unless {item.unless}"]
        steps.append((test, [f"{item.code} {item.descriptor}", *sent], item.code.level.word))
    for index, (test, outcome, style) in enumerate(steps):
        before = f"test{index - 1} -->|no|" if index else "start -->"
        lines.append(f"  {before} test{index}({_label(test)})")
        lines.append(f"  test{index} -->|yes| out{index}[{_label(outcome)}]:::{style}")
    if card.terms:
        terms = (line for name, when in card.terms.items() for line in (name, *_bulleted(when), " "))
        lines += [f"  terms[{_label(['Terms', ' ', *terms])}]:::shunt"]
    lines += [f"  classDef {level.word} fill:{color},color:#000,stroke:#555" for level, color in COLORS.items()]
    return "\n".join([*lines, "  classDef shunt fill:#eee,color:#000,stroke:#555"]) + "\n"
