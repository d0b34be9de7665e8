"""An agency's criteria, rules and request rules, merged over the defaults and compiled."""

from functools import cached_property
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from assistant.agency.models import AgencyFile, Caution, Cited, Criterion, Defaults, RequestRule, Rule, RuleBook
from assistant.agency.plan import Plan
from assistant.errors import not_known
from assistant.files.model import load
from assistant.protocol.deck import Deck
from assistant.protocol.local import LocalDeck, fact
from assistant.protocol.logic import FALSE, Condition
from assistant.protocol.scope import Scope

OUR_DEFAULT = "emd-assistant's default"
Item = TypeVar("Item", bound=Cited)


class Sourced(NamedTuple, Generic[Item]):
    item: Item
    basis: str
    citation: str
    when: Condition = FALSE


def _shipped_then_own(deck: Deck, name: str) -> list[Path]:
    return list(dict.fromkeys([deck.roots[0] / name, deck.file(name)]))


def _defaults(deck: Deck) -> Defaults:
    """A user's own copy replaces each section that it has. It may be older than a section that it lacks."""
    shipped, *copies = (load(Defaults, path) for path in _shipped_then_own(deck, "defaults.yaml"))
    return shipped.model_copy(update={key: getattr(own, key) for own in copies for key in own.model_fields_set})


class Rules:
    def __init__(self, plan: Plan, criteria: list[AgencyFile], rules: list[AgencyFile]) -> None:
        """Each list runs from the first ancestor that is inherited from to the agency's own file."""
        deck = self.deck = plan.deck
        self._own = plan.agency
        self.defaults = _defaults(deck)
        self._books: list[RuleBook] = [self.defaults, *rules]
        self.criteria: dict[str, Sourced[Criterion]] = {}
        for book in (*(load(RuleBook, path) for path in _shipped_then_own(deck, "criteria.yaml")), *criteria):
            for name, item in book.criteria.items():
                earlier = self.criteria.get(name)
                if earlier and item.shown_when is None:
                    item = item.model_copy(update={"shown_when": earlier.item.shown_when})
                elif not earlier and isinstance(book, AgencyFile):
                    raise not_known("criterion", name, self.criteria, item.where)
                self.criteria[name] = self._sourced(book, item)
        values = {name: found.item.value for name, found in self.criteria.items()}
        self.local = LocalDeck(deck, values, plan.scale)
        self.settings = {name: item for book in self._books for name, item in book.settings.items()}
        self.states = [name for book in self._books for name in book.states]
        self.request_facts = {item.id: item for book in self._books for item in book.request_facts}
        self.comparisons = {name: item for book in self._books for name, item in book.comparisons.items()}

    def _sourced(self, book: RuleBook, item: Item, when: Condition = FALSE) -> Sourced[Item]:
        if isinstance(book, AgencyFile):
            return Sourced(item, *book.citation(item), when)
        return Sourced(item, "assumed", f"{OUR_DEFAULT}; {self._own.policy} does not say", when)

    @cached_property
    def scope(self) -> Scope:
        """A rule may also name any card's own questions; `emd check` verifies those."""
        known = {name: fact(name, list(setting.values)) for name, setting in self.settings.items()}
        known |= {name: fact(name, ["yes", "no"]) for name in (*self.states, *self.comparisons)}
        terms = self.deck.terms | {name: when for book in self._books for name, when in book.terms.items()}
        questions = {**self.local.common.questions, **known, **self.request_facts}
        return Scope(questions, terms, self.local.criteria, gated=False, lenient=True)

    @cached_property
    def rules(self) -> list[Sourced[Rule]]:
        """The criteria, as rules that only speak, then the rules. A later rule replaces one with its id."""
        found: dict[str, Sourced[Rule]] = {}
        for name, (item, basis, citation, _) in self.criteria.items():
            if item.shown_when is not None:
                says = item.says or f"{name.replace('_', ' ').capitalize()}: {', '.join(item.value) or 'none'}."
                rule = Rule.model_construct(id=name, says=says, where=item.where)
                found[name] = Sourced(rule, basis, citation, self.scope.compile(item.shown_when, item.where))
        for book in self._books:
            for rule in book.rules:
                found[rule.id] = self._sourced(book, rule, self.scope.compile(rule.when, rule.where))
        return list(found.values())

    @cached_property
    def at_rest(self) -> dict[str, str]:
        """The states that requests switch, before any request."""
        return dict.fromkeys(self.states, "no")

    @cached_property
    def acting(self) -> list[Sourced[Rule]]:
        """The rules that shape the response for as long as they hold."""
        effects = ("send_early", "without", "ambulance_mode", "add")
        return [rule for rule in self.rules if any(getattr(rule.item, name) for name in effects)]

    @cached_property
    def on_change(self) -> list[Sourced[Rule]]:
        return [rule for rule in self.rules if rule.item.on_change]

    @cached_property
    def timed(self) -> Sourced[Rule] | None:
        return next((rule for rule in self.rules if rule.item.default_after), None)

    @cached_property
    def speaking(self) -> list[Sourced[Rule]]:
        """The rules that show as soon as they hold."""
        return [rule for rule in self.rules if rule not in (*self.acting, *self.on_change, self.timed)]

    @cached_property
    def requests(self) -> list[Sourced[RequestRule]]:
        """The agency's own first, then its ancestors', then the defaults: the first that fits decides."""
        return [
            self._sourced(book, rule, self._request_condition(rule))
            for book in reversed(self._books)
            for rule in book.requests
        ]

    def fitting(self, action: str, source: str) -> list[Sourced[RequestRule]]:
        return [rule for rule in self.requests if rule.item.covers(action, source)]

    @cached_property
    def cautions(self) -> list[tuple[Caution, Condition]]:
        return [(item, self._request_condition(item)) for book in reversed(self._books) for item in book.cautions]

    def _request_condition(self, rule: RequestRule | Caution) -> Condition:
        """Compiles its condition, and checks its other words on the way."""
        for what, words, known in (
            ("action", rule.action, self.defaults.actions),
            ("source", rule.source, self.defaults.sources),
            ("state", rule.set if isinstance(rule, RequestRule) else (), self.states),
        ):
            for word in words:
                if word not in known:
                    raise not_known(what, word, known, rule.where)
        return self.scope.compile(rule.when, rule.where)
