"""Worse never gets less: the response is the fullest that any determinant gets, on any card that counts.

A card counts while the call is on it. It goes on counting after a further finding has shunted the call away, and then
so does every other card that its findings point to.
"""

from collections.abc import Iterable, Mapping

from assistant.codes import Code
from assistant.protocol.local import LocalDeck
from assistant.protocol.logic import TRUE, Value
from assistant.protocol.machine import CardMachine, Position
from assistant.protocol.models import Determinant, Question, Shunt

Found = tuple[Code, Determinant]


class CardsThatCount:
    def __init__(
        self,
        local: LocalDeck,
        facts: Mapping[str, Value],
        trail: list[tuple[CardMachine, Position, Shunt]],
        machine: CardMachine,
        position: Position,
    ) -> None:
        """`trail` holds each card that the call has left, where it left it, and by which shunt."""
        self._local, self._facts = local, facts
        self._visited = [card.card.card for card in (*(item[0] for item in trail), machine)]
        self._open = [(machine, position)]  # the cards whose questions may still be asked
        self._holding = list(machine.step(position).holding)
        self._others: list[Found] = []  # the code that each other card would give
        for earlier, place, shunt in trail:
            if shunt.routing or (place.shunting and not earlier.still_counts_after(shunt)):
                self._holding += earlier.step(place).holding
            else:
                self._follow(earlier, place, left=True)

    def _follow(self, machine: CardMachine, position: Position, left: bool) -> None:
        while shunt := (step := machine.step(position)).shunt:
            if shunt.to not in self._visited:
                self._visited.append(shunt.to)
                arriving = self._local.position(shunt.to, self._facts, self._visited)
                self._follow(self._local.machine(shunt.to), arriving, left=False)
            if not machine.still_counts_after(shunt):
                self._holding += step.holding
                return
            position, left = machine.walk(machine.after_shunt(position), self._facts), True
        self._open.append((machine, position))
        self._holding += step.holding
        if step.best and not step.best.death and (step.best.adds_its_row or not left):
            code = Code(machine.card.card, step.best.level, step.best.number, step.suffix)
            self._others.append((code, step.best))
            self._holding.append(code)

    def fullest(self, found: Found) -> tuple[Found, Code]:
        """The call's code, and the determinant whose row is sent.

        Another card's determinant takes over the code only when it is higher and its card sends more.
        """
        row = self._local.scale.fullest_of((found[0], *self._holding))
        higher = (other for other in self._others if other[0].card == row.card and other[0].level > found[0].level)
        return next(higher, found) if row != found[0] else found, row

    def question_for_more(self, row: Code, put_off: Iterable[Question], before_dispatch: bool) -> Question | None:
        """The first question whose answer could bring more help than this row does."""
        local, sending = self._local, self._local.scale.fullness(row)
        for machine, position in self._open:
            ids = local.rows(machine.card.card).deciding(machine, position, sending, before_dispatch)
            for index, when in position.left.shunts:
                to = machine.shunts[index].to
                if to not in self._visited and local.rows(to).most > sending:
                    ids |= when.questions
            askable = (machine.questions[id] for id, gate in position.left.gates if gate is TRUE)
            if question := next((item for item in (*put_off, *askable) if item.id in ids), None):
                return question
        return None
