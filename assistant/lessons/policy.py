"""What a lesson says about an agency. All of it comes from the agency's file, with what it stands on."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from assistant.agency.load import Agency, all_agencies
from assistant.agency.models import Criterion
from assistant.agency.plan import Lookup
from assistant.agency.response import Response, in_plain_words
from assistant.agency.rules import Sourced
from assistant.call.event_data import RulingData
from assistant.errors import EmdError, not_known
from assistant.lessons.lesson import Request
from assistant.lessons.text import Block
from assistant.protocol.logic import FALSE
from assistant.training.exercise import prepare
from assistant.training.scenario import Happening, Scenario

_BASES = {
    "policy": "Policy",
    "assumed": "Assumed, not policy",
    "fallback": "Fallback, not policy",
}
_NOTHING = {
    "rules": "This agency's policy has no special rule of this kind. Every call gets the response for its code.",
    "criteria": "This agency's policy states none of these choices, so the program uses defaults of its own.",
    "requests": "This agency's policy does not say who may ask for a change, so the program uses defaults of its own.",
}


def source(basis: str, citation: str) -> Block:
    return Block("source", f"{_BASES[basis]}: {citation}")


def sent(code: str, descriptor: str, response: Response) -> list[Block]:
    words = f"{descriptor}. Sent: **{in_plain_words(response.units)}.**".removeprefix(". ")
    return [Block("response", words, code, own_words=True), source(response.basis, response.citation)]


def ruled(ruling: RulingData) -> str:
    return f"{'Allowed' if ruling['allowed'] else 'Refused'}. {ruling['reason']}"


class Policy:
    def __init__(self, agency: Agency, scenario: Callable[[], Scenario | None]) -> None:
        """A request is ruled on as if it were made during the call that `scenario` gives."""
        self.agency, self._scenario = agency, scenario

    def lookup(self, code: str, where: str) -> Lookup:
        try:
            return self.agency.plan.lookup(code)
        except EmdError as error:
            raise EmdError(error.message, where) from None

    def response(self, code: str, where: str) -> list[Block]:
        """With the plan's own name for it, which may hold a condition that the list of units does not."""
        found = self.lookup(code, where)
        units, cited = sent(str(found.code), found.descriptor, found.response)
        return [units, cited._replace(text=f'{cited.text}. Listed as "{found.response.summary}".')]

    def criterion(self, name: str, where: str) -> Sourced[Criterion]:
        if name not in self.agency.rules.criteria:
            raise not_known("criterion", name, self.agency.rules.criteria, where)
        return self.agency.rules.criteria[name]

    def stated(self, name: str, where: str) -> list[Block]:
        item, basis, citation, _ = self.criterion(name, where)
        words = item.says or f"{name.replace('_', ' ').capitalize()}: {', '.join(item.value)}."
        return [Block("bullet", words), source(basis, citation)]

    @cached_property
    def _every_fact(self) -> set[str]:
        return {id for agency in (self.agency, *all_agencies()) for id in agency.rules.request_facts}

    def ruling(self, request: Request) -> RulingData:
        """The call engine's own. A fact that only other agencies ask for is left out."""
        if (scenario := self._scenario()) is None:
            raise EmdError("A request is tried on the lesson's model call, so the lesson needs one.", request.where)
        facts = {id: value for id, value in request.facts.items() if id in self.agency.rules.request_facts}
        for id in request.facts.keys() - facts.keys():
            if id not in self._every_fact:
                raise not_known("fact for a request:", id, sorted(self._every_fact), request.where)
        fields = {"says": request.says, "request": request.action, "source": request.source, "facts": facts}
        happening = Happening.model_validate({**fields, "allowed": True})
        scenario = scenario.model_copy(update={"during": (happening,)})
        try:
            return prepare("request", scenario, self.agency).key.rulings[0]
        except EmdError as error:
            raise EmdError(error.message, request.where) from None

    def section(self, name: str) -> list[Block]:
        """Everything of one kind that the agency's own documents state."""
        rules = self.agency.rules
        if name == "rules":
            found = [
                (rule.says, "assumed" if rule.note else basis, citation)
                for rule, basis, citation, when in rules.rules
                if rule.cite and rule.id not in rules.criteria and when is not FALSE
            ]
        elif name == "criteria":
            found = [
                (item.says, basis, cited)
                for item, basis, cited, _ in rules.criteria.values()
                if item.cite and item.says
            ]
        else:
            found = [
                (f"{self._actions(rule.action)}, {'allowed' if rule.allow else 'refused'}: {rule.says}", basis, cited)
                for rule, basis, cited, _ in rules.requests
                if rule.cite
            ]
        return list(_cited(dict.fromkeys(found))) or [Block("bullet", _NOTHING[name])]

    def _actions(self, actions: tuple[str, ...]) -> str:
        return self.agency.rules.defaults.actions[actions[0]] if len(actions) == 1 else "Other such requests"


def _cited(found: Iterable[tuple[str, str, str]]) -> Iterator[Block]:
    for words, basis, citation in found:
        yield Block("bullet", words)
        yield source(basis, citation)
