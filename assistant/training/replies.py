"""The caller's reply to the open prompt, from the patient's true state."""

from collections import Counter

from assistant.call.event_data import CallerData
from assistant.protocol.wording import fill
from assistant.training.patient import Fact, Patient
from assistant.training.phone import Phone
from assistant.training.phrasebook import Phrasebook
from assistant.training.places import Location
from assistant.training.plot import Plot
from assistant.training.puzzle import Puzzle, Puzzles
from assistant.training.scenario import Scenario
from assistant.training.speech import Speech
from assistant.training.turn import DONE, Turn
from assistant.training.tutor import Tutor
from assistant.training.wordings import VALUE


class Replies:
    def __init__(
        self,
        book: Phrasebook,
        scenario: Scenario,
        patient: Patient,
        location: Location | None,
        speech: Speech,
        plot: Plot,
        puzzles: Puzzles,
        phone: Phone,
        tutor: Tutor,
        quick: bool,
    ) -> None:
        self._book, self._scenario, self._patient, self._location = book, scenario, patient, location
        self._speech, self._plot, self._puzzles = speech, plot, puzzles
        self._phone, self._tutor, self._quick = phone, tutor, quick
        self._pause = book.callers.kinds[scenario.caller].pause if scenario.pause is None else scenario.pause
        self._own_words = {id: (text, patient.facts.get(id)) for id, text in scenario.replies.items()}
        self._answered: Counter[str] = Counter()
        self._wandered: set[str] = set()
        self._paused: set[str] = set()

    def meaning(self, turn: Turn) -> Fact | None:
        """What the reply to this prompt means, or would."""
        if turn.question:
            return None if turn.id == "card" else self._plot.believed(turn.id)
        return self._plot.outcome(turn)[0] if turn.step and not turn.only_done else None

    def aside(self, turn: Turn) -> str:
        """What the caller says in place of an answer, the first time only."""
        if turn.id in self._wandered or self._answered[turn.id] or turn.id == "complaint":
            return ""
        self._wandered.add(turn.id)
        chatty = turn.question is not None and turn.aloud
        return self._scenario.wanders.get(turn.id) or (self._speech.aside(turn.id) if chatty else "")

    def without_answering(self, turn: Turn, kind: str, words: str, needs: str = "") -> None:
        """Whatever is entered after this is a guess, and is marked against the truth."""
        fact = self.meaning(turn)
        data = self._about(turn, kind, fact) if fact else CallerData(id=turn.id, kind=kind)
        self._say(turn, words, {**data, "needs": needs} if needs else data)

    def give(self, turn: Turn, again: bool) -> bool:
        """`again` when it has just been given. True if the caller was puzzled."""
        fact = self.meaning(turn)
        telling = self._plot.outcome(turn)[1] if fact and turn.step else self._patient.is_telling(turn.id)
        if puzzle := self._puzzles.at(turn, self._tutor.misread, telling):
            self._be_puzzled(turn, puzzle)
            if puzzle.unanswerable or fact is None:
                self._tutor.forget(turn.id)
                return True
        if fact is None:
            self._acknowledge(turn)
        elif turn.id == "complaint":
            self._phone.caller_says(self._scenario.opening, id=turn.id, kind="reply")
        elif turn.id == "location" and self._location:
            self._give_location(turn, fact, self._location)
        else:
            self._answer(turn, fact, again)
        self._answered[turn.id] += 1
        return puzzle is not None

    def _answer(self, turn: Turn, fact: Fact, again: bool) -> None:
        id, data, times = turn.id, self._about(turn, "reply", fact), self._answered[turn.id]
        mistaken = turn.question is not None and fact != self._patient.fact(id)
        if id in self._scenario.volunteers and not times and not mistaken and not self._plot.sent_at_changes:
            data["refers_to"] = self._scenario.opening
            self._say(turn, self._speech.phrase(self._book.callers.phrases["told_you"], id), data)
        else:
            own = "" if mistaken else self._take_own_words(id)
            self._say(turn, self._speech.reply(turn, fact, times, own, self._is_foreign(turn), again), data)

    def _take_own_words(self, id: str) -> str:
        """The scenario's words are used once, and not after the patient has changed from what they describe."""
        text, value = self._own_words.pop(id, ("", None))
        return "" if self._plot.sent_at_changes and value not in (None, self._patient.facts.get(id)) else text

    def _give_location(self, turn: Turn, fact: Fact, location: Location) -> None:
        """A quick drill gives all of it at once."""
        own = self._take_own_words(turn.id)
        first = None if self._quick or own else location.first_answer()
        if first:
            words, aloud = map(self._speech.delivered, first)
        else:
            words = aloud = self._speech.reply(turn, fact._replace(shown=location.in_full), 0, own)
        location.tell(aloud)
        self._say(turn, words, self._about(turn, "reply", fact), aloud)
        if first and location.note:
            self._phone.note(location.note)

    def _acknowledge(self, turn: Turn) -> None:
        own, id = self._take_own_words(turn.id), turn.id
        if turn.section == "open":
            words = self._speech.phrase(self._book.callers.phrases["holding"], id, self._answered[id])
        elif own or not self._quick:
            words = self._speech.reply(turn, Fact(DONE, "Done", DONE), sum(self._answered.values()), own)
        else:
            return
        if own or not self._patient.cannot_speak:
            self._phone.caller_says(words, id=id, kind="acknowledgment")

    def _be_puzzled(self, turn: Turn, puzzle: Puzzle) -> None:
        phrases, fact = self._book.story.puzzled, self._plot.believed(puzzle.about)
        own = () if puzzle.reminder else phrases.answers.get(puzzle.about, {}).get(str(fact.value), ())
        words = self._speech.phrase(own or (phrases.reminder if puzzle.reminder else phrases.any), turn.id)
        if VALUE in words:
            words = words.replace(VALUE, self._speech.delivered(self._speech.restated(puzzle.about, fact)))
        self._phone.caller_says(words, id=turn.id, kind="puzzled", about=puzzle.about)
        self._tutor.advise(f"The caller is puzzled. Check your entry for {self._book.questions[puzzle.about].label}.")

    def _about(self, turn: Turn, kind: str, fact: Fact) -> CallerData:
        data = CallerData(id=turn.id, kind=kind)
        if not self._is_foreign(turn):  # there the words fit no choice well, so no reading of them is wrong
            data["means"], data["shown"] = fact.value, fill(fact.shown, self._patient.voice)
        if turn.id == "location" and self._location:
            data["parts"] = self._location.parts
        return data

    def _is_foreign(self, turn: Turn) -> bool:
        return turn.question is not None and self._patient.is_foreign(turn.id)

    def _say(self, turn: Turn, words: str, data: CallerData, aloud: str = "") -> None:
        if turn.question and self._pause and turn.id not in self._paused:
            self._paused.add(turn.id)
            data = {**data, "pause": self._pause}
        if "means" in data and turn.id != "complaint":
            self._tutor.expect(words, data)
        self._phone.caller_says(words, aloud=aloud, **data)
