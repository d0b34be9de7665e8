"""Checks every word of an agency's files that only the whole deck can confirm."""

from typing import TYPE_CHECKING

from assistant.agency.models import Criterion
from assistant.errors import EmdError, not_known
from assistant.protocol.deck import Deck
from assistant.protocol.extra_codes import full_card, made_for_their_cards
from assistant.protocol.scope import FLAGS_OFF, Scope

if TYPE_CHECKING:
    from assistant.agency.load import Agency


def verify_agency(agency: "Agency") -> None:
    """Raises for the first fault, with its file and line."""
    _rows(agency)
    deck, rules = agency.deck, agency.rules
    questions = {item.id: item for number in deck.numbers for item in deck.questions(number)}
    strict = Scope({**questions, **rules.scope.questions}, rules.scope.terms, rules.local.criteria, gated=False)
    for criterion in rules.criteria.values():
        strict.compile(criterion.item.shown_when, criterion.item.where)
    for request in rules.requests:
        strict.compile(request.item.when, request.item.where)
        if request.item.limit_minutes and (request.item.action != ("hold",) or not request.item.allow):
            raise EmdError("'limit_minutes' belongs on an entry that allows a hold.", request.item.where)
    for caution, _ in rules.cautions:
        # A user's own copy of a card may lack a question that a shipped caution names. It then matches nothing.
        if any(caution in file.cautions for file in agency.chain):
            strict.compile(caution.when, caution.where)
    for setting in rules.settings.values():
        for value in setting.values.values():
            for id, text in value.set.items():
                strict.value(id, text, value.where)
    for rule in (found.item for found in rules.rules):
        strict.compile(rule.when, rule.where)
        for name in filter(None, (rule.send_early, rule.if_nobody)):
            agency.plan.response_named(name, rule.where)
        if rule.move_to is not None:
            deck.require(rule.move_to, rule.where)
        if (rule.default_level is None) != (not rule.default_after):
            raise EmdError("'default_level' and 'default_after' go together.", rule.where)
        if rule.default_after and rule.when is not None:
            raise EmdError("A timed default applies to every call, so it takes no 'when'.", rule.where)
    _criteria(agency)
    for number in set(agency.extra_codes).difference(made_for_their_cards(deck)):
        rules.local.machine(number)  # they may not fit the user's own copy of the card


def _rows(agency: "Agency") -> None:
    for row in agency.file.rows:
        if row.card is not None:
            card = full_card(agency.deck, row.card)
            known = list(card.legacy) if agency.plan.edition == "legacy" else [d.code for d in card.determinants]
            for code in row.codes:
                bare = code[:2] + "".join(filter(str.isdigit, code[2:]))
                if len(code) > 1 and bare not in known and bare[2:] != "0":
                    raise not_known(f"{agency.plan.edition} code on card {row.card}:", code, known, row.where)
    for item in agency.file.borrow:
        for number in (item.card, item.takes):
            agency.deck.require(number, item.where)


def _criteria(agency: "Agency") -> None:
    """A wrong value shows when a card that uses it is built; the fault is reported at the agency's line."""
    from assistant.agency.rules import Rules
    from assistant.protocol.local import LocalDeck

    deck = agency.deck
    defaults = Rules(agency.plan, [], []).local.criteria
    plain = LocalDeck(deck, defaults, agency.plan.scale)
    for name, item in agency.file.criteria.items():
        if defaults[name] in (("yes",), ("no",)) and item.value not in (("yes",), ("no",)):
            raise not_known(f"value for {name}:", ", ".join(item.value), ("yes", "no"), item.where)
        if name == FLAGS_OFF:
            _red_flags(deck, item)
        elif item.value != defaults[name]:
            local = LocalDeck(deck, {**defaults, name: item.value}, agency.plan.scale)
            for number in deck.numbers:
                if name not in plain.machine(number).scope.criteria_used:  # a card's own fault is raised as the card's
                    continue
                try:
                    local.machine(number)
                except EmdError as error:
                    raise EmdError(f"{name}: {error.message}", item.where) from None


def _red_flags(deck: Deck, turned_off: Criterion) -> None:
    cards = [deck.card(number) for number in deck.numbers]
    shunts = [*deck.facts.shunts, *(shunt for card in cards for shunt in card.shunts)]
    known = {flag.id for card in cards for flag in card.red_flags} | {item.red_flag for item in shunts if item.red_flag}
    for id in turned_off.value:
        if id not in known:
            raise not_known("red flag", id, sorted(known), turned_off.where)
