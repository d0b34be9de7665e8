"""What the engine takes from the typed complaint, held against the truth."""

from assistant.agency.load import Agency
from assistant.call import listening
from assistant.call.event_data import FactData
from assistant.call.inputs import Input
from assistant.call.state import CallState
from assistant.protocol.logic import Value
from assistant.protocol.models import UNKNOWN
from assistant.protocol.wording import fill
from assistant.scoring import rubric_for
from assistant.scoring.misreads import same_value
from assistant.training.patient import Patient, as_typed
from assistant.training.phrasebook import phrasebook
from assistant.training.plot import Owed, Plot
from assistant.training.scenario import Scenario
from assistant.training.tutor import Tutor


def said_in_opening(agency: Agency, scenario: Scenario) -> dict[str, str]:
    """The answers that the caller's first words give, where the scenario does not state them."""
    book = phrasebook(agency.deck)
    stated = {*scenario.truth, *book.callers.kinds[scenario.caller].truth}
    found = {}
    for item in agency.deck.listener.hear(scenario.opening):
        question = book.questions.get(item.id)
        fits = question and question.kind != "heard" and (question.kind != "choice" or item.value in question.choices)
        if question and fits and item.id not in stated:
            found[item.id] = as_typed(question, item.value)
    return found


class Overheard:
    """A fact is marked only if it was on view, and only against what the scenario or case entry settles."""

    def __init__(
        self, agency: Agency, scenario: Scenario, state: CallState, patient: Patient, plot: Plot, tutor: Tutor
    ) -> None:
        self._local, self._state, self._patient = agency.rules.local, state, patient
        self._plot, self._tutor = plot, tutor
        self._tolerance = rubric_for(agency).values.number_tolerance
        self._settled = {*scenario.truth, *(question.id for question in agency.deck.entry.questions)}
        self._marked: dict[str, Value] = {}

    def heard(self, facts: dict[str, FactData]) -> None:
        for id, fact in facts.items():
            true = self._truth(id)
            if true and not same_value(true["value"], fact["value"], self._tolerance):
                self._plot.owed.append(Owed("misheard", (Input("strike", {"id": id}),)))

    def mark_kept(self) -> None:
        """Choosing the card confirms what was heard, and a later card may bring more of it into view."""
        state = self._state
        if not state.heard or state.card is None:
            return
        for item in listening.listed(self._local, state, state.card):
            value, true = state.heard[item.id].fact["value"], self._truth(item.id)
            if true and true["value"] != UNKNOWN and item.id in self._settled and self._marked.get(item.id) != value:
                self._marked[item.id], self._plot.true_of_heard[item.id] = value, true
                if not same_value(true["value"], value, self._tolerance):
                    why = f'It was misheard from "{item.words}", so strike it out or correct it.'
                    self._tutor.mark(item.id, False, f"{item.label}: {true['shown']}, not {item.shown}. {why}")

    def struck(self, id: str, label: str, value: Value) -> None:
        self._marked.pop(id, None)
        self._tutor.reopen(id)
        self._plot.owed[:] = [owed for owed in self._plot.owed if owed.inputs[0] != Input("strike", {"id": id})]
        signal = listening.is_signal(self._local, id)
        if (true := self._truth(id)) is None or not (signal or id in self._settled):
            return
        if not same_value(true["value"], value, self._tolerance):
            self._tutor.judge(True, f"{label} was misheard, and you struck it out.")
        elif signal:
            self._plot.wrongly_struck.append(id)
            self._tutor.judge(False, f"{label} was true, and warnings or care may turn on it.")
        else:
            self._tutor.advise(f"{label} was heard rightly. Now it has to be asked.")

    def _truth(self, id: str) -> FactData | None:
        """None for a signal that the scenario and its opening say nothing of."""
        question = phrasebook(self._local.deck).questions.get(id)
        if question is None or (question.kind == "heard" and id not in self._patient.signals):
            return None
        fact = self._plot.believed(id)
        return FactData(value=fact.value, shown=fill(fact.shown, self._patient.voice), label=question.label)
