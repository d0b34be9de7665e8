"""The simulated caller: a `Companion` that answers from a scenario's truth."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.agency.load import Agency
from assistant.call import events as types
from assistant.call.asking import voice_of
from assistant.call.engine import Call
from assistant.call.event_data import AnswerData
from assistant.call.events import Event
from assistant.call.flow import CHANGE, HOLDING
from assistant.call.inputs import MAX_TEXT, Input
from assistant.call.state import CallState
from assistant.protocol.local import ARRIVED
from assistant.protocol.models import UNKNOWN
from assistant.scoring import rubric_for
from assistant.scoring.address import lacking
from assistant.session import ASK, Spoken
from assistant.training.conversation import SILENCE, Conversation
from assistant.training.hints import hint_for
from assistant.training.mood import Mood
from assistant.training.overheard import Overheard
from assistant.training.patient import Fact, Patient
from assistant.training.phone import Phone
from assistant.training.phrasebook import phrasebook
from assistant.training.plot import Key, Owed, Plot
from assistant.training.puzzle import Puzzles
from assistant.training.replies import Replies
from assistant.training.scenario import Scenario
from assistant.training.scene import location_of, story_of
from assistant.training.speech import Speech
from assistant.training.turn import Turn, by_input
from assistant.training.tutor import Tutor

Line = tuple[str, str]  # heading, advice, right, wrong, caller, note or text; and the words
COMPLETED = "completed"
_HANDLED = ("answer", "correction", "ruling")  # after one of these, the caller may have news


class Style(NamedTuple):
    quick: bool = True  # the reply comes with the question, and speech takes no time
    marks: bool = False
    hints: bool = False
    timed: bool = True
    tips: Mapping[str, str] = {}  # added to the hint at a prompt, or at one of `hints.MOMENTS`


class Caller:
    """Everything that the caller does follows from the seed and the call's events, so those bring it back."""

    def __init__(
        self,
        agency: Agency,
        scenario: Scenario,
        seed: str,
        keys: Mapping[int, Key] = {},
        style: Style = Style(),  # noqa: B008
        title: str = "",
        par: Mapping[str, float] = {},
    ) -> None:
        self.title, self.style, self.scenario = title, style, scenario
        self._local, self._book, self._par, quick = agency.rules.local, phrasebook(agency.deck), par, style.quick
        book, state = self._book, CallState()
        cards = {card for key in keys.values() for card in key.cards} if keys else None
        usual = {event.data["id"] for key in keys.values() for event in key.events if event.type == "prompt"}
        self._state, self._patient = state, (patient := Patient(agency, scenario, seed, cards))
        self.location = location = location_of(book, scenario, patient, seed)
        self.mood = mood = Mood(book.moods, scenario.temper or scenario.caller, seed)
        self._phone = phone = Phone(mood, quick)
        self._tutor = tutor = Tutor(phone, style.marks, rubric_for(agency).values.number_tolerance)
        story = story_of(book, scenario)
        self._speech = speech = Speech(book, book.callers.kinds[scenario.caller], patient, mood, story, seed)
        self.plot = plot = Plot(agency, scenario, keys, state, patient, phone, tutor)
        self._overheard = Overheard(agency, scenario, state, patient, plot, tutor)
        puzzles = Puzzles(self._local, state, patient, plot.believed, usual)
        self._replies = Replies(book, scenario, patient, location, speech, plot, puzzles, phone, tutor, quick)
        self.talk = Conversation(
            agency, state, patient, location, mood, speech, self._replies, phone, tutor, seed, quick
        )

        self.marks = tutor.marks
        self.recent = self.opened = 0
        self.ending = ""  # the reason to close, once the caller has given one
        self._seen = 0  # events
        self._unsettled: list[Event] = []
        self._notes = ""
        self._skipped_earlier = 0.0  # before the call was resumed
        self._unheard_from: int | None = None  # in the log: a surprise that an answer was entered over

    # What drivers read.

    @property
    def log(self) -> list[Spoken]:
        return self._phone.log

    @property
    def lines(self) -> list[Line]:
        return [(line.kind, line.text) for line in self.log[self.recent :] if line.kind != "you"]

    @property
    def cue(self) -> str:
        return self.talk.cue

    @property
    def ending_label(self) -> str:
        return self._local.deck.entry.close_reasons[self.ending].label

    @property
    def waiting(self) -> bool:
        return bool(self.talk.cue) or not self.talk.answered

    @property
    def asked(self) -> bool:
        return self.talk.asked > 0 or self.talk.wandered

    @property
    def at_location(self) -> bool:
        return (
            self.talk.turn.id == "location"
            or bool(self.cue)
            or (self.talk.turn.id == "callback" and not self.talk.asked)
        )

    @property
    def reply(self) -> Fact | None:
        """What the reply to the open prompt means, or will once it is asked."""
        turn = self.talk.turn
        if not self.ending:
            return self._replies.meaning(turn)
        choices = turn.step.choices if turn.step else {}
        arrived = (id for id in turn.choices if id in choices and choices[id].next == ARRIVED)
        return next((Fact(id, turn.choices[id], id) for id in arrived), None)

    @property
    def owed(self) -> list[Owed]:
        return self.plot.owed

    @property
    def waited(self) -> float:
        """Seconds that were not waited out, which the call's clock adds."""
        return self._phone.skipped

    def options(self, about_location: bool) -> list[tuple[str, str]]:
        return self.talk.options(about_location, voice_of(self._local, self._state.facts))

    def speaking(self, call: Call) -> bool:
        return self.style.timed and self._phone.free_at > call.now() + 0.01

    # What drivers do.

    def follow(self, call: Call) -> None:
        self._phone.call = call if call.state.mode == "training" else None
        for batch in list(by_input(call.events[self._seen :])):
            self._take(batch)
        self._seen = len(call.events)

    def restore(self, recorded: Sequence[Event]) -> None:
        """Live through an interrupted call again, recording nothing."""
        for batch in by_input(recorded):
            self._take(batch)
        self._seen, self._phone.skipped = len(recorded), 0.0
        self._skipped_earlier = max((e.data.get("skipped", 0.0) for e in recorded if e.type == "said"), default=0.0)

    def finish(self, call: Call) -> None:
        if self.speaking(call):
            self._phone.skipped += self._phone.free_at - call.now()

    def before(self, call: Call, given: Input) -> None:
        """No timer runs out in the speech that an answer skips, or the answer would go to another prompt."""
        if given.do in ("wait", "note") or self.style.quick:
            return
        if given.do == "answer":
            self.tick(call)
        first = len(self.log)
        while given.do == "answer" and (self.cue or not (self.talk.asked or self.talk.answered)):
            self._say(call, ASK, skipping=not self._times_out(call))
        if self._phone.last_surprise >= first:
            self._unheard_from = self._phone.last_surprise
        if given.do != "answer" or not self._times_out(call):
            self.finish(call)

    def _times_out(self, call: Call) -> bool:
        return call.deadline is not None and self._phone.free_at >= call.deadline - 1

    def say(self, call: Call, what: str, heard: str = "", as_written: bool | None = None, delay: float = 0) -> None:
        self.talk.words_for(what, voice_of(self._local, self._state.facts))  # refused before any time passes
        if what == ASK and as_written is None:  # time taken to choose, or to be recognized, is no silence
            self.tick(call)
        self._say(call, what, True, heard, as_written, delay)

    def _say(
        self, call: Call, what: str, skipping: bool, heard: str = "", as_written: bool | None = None, delay: float = 0
    ) -> None:
        if skipping and not self.style.quick:
            self.finish(call)
            call.take(Input("wait"))
            self.follow(call)
        said = self.talk.words_for(what, voice_of(self._local, self._state.facts))
        if heard or as_written is not None:
            said["heard"], said["as_written"] = heard[:MAX_TEXT], bool(as_written)
        if delay:
            said["delay"] = round(delay, 1)
        if not self.style.quick:
            said["skipped"] = round(self._skipped_earlier + self.waited, 1)
        if self._phone.call:
            call.record(types.DispatcherSpoke, said)
            self.follow(call)
        else:
            self._take([types.DispatcherSpoke(0, "", call.offset, said)])

    def tick(self, call: Call) -> bool:
        silent = self.style.timed and not self.ending and self.talk.silent_too_long(call.now())
        if silent:
            self._say(call, SILENCE, True)
        return silent

    # Following the call.

    def _take(self, batch: list[Event]) -> None:
        self._phone.seq, self._phone.now = (self._unsettled or batch)[0].seq, batch[-1].offset
        if batch[0].type == "said":
            if self.talk.turn.id != "location":  # whose parts come one at a time, and are all needed
                self.recent = len(self.log)
            self.talk.hear(batch[0].data)
            if batch[0].data["kind"] == "read_back":
                self._mark_location()
                self.opened = len(self.log)
        else:
            for event in batch:
                if event.type == "struck" and event is batch[0]:  # any others only went with it
                    value = self._state.heard[event.data["id"]].fact["value"]
                    self._overheard.struck(event.data["id"], event.data["label"], value)
                self._state.apply(event)
            self._unsettled += batch
            if self._state.prompt is None:
                return
            batch, self._unsettled = self._unsettled, []
            self._take_input(batch)
        if self.style.hints and ("hint", hint := hint_for(self)) not in self.lines[-1:]:
            self._phone.note(hint, "hint")

    def _take_input(self, batch: list[Event]) -> None:
        kinds, first = {event.type for event in batch}, len(self.log)
        assert self._state.prompt
        turn = Turn.of(self._state.prompt, self._local, self._book.questions)
        handled = bool(kinds.intersection(_HANDLED))
        if handled or kinds & {"back", "struck"}:
            self.recent = first if self._unheard_from is None else self._unheard_from
        self._unheard_from = None
        for event in batch:
            self._hear(event, turn)
            self.plot.cross_off(event)
        self._overheard.mark_kept()
        self.plot.tell_truth(self._par)
        if "started" in kinds:
            self.plot.announce_settings()
        changed = handled and not self.mood.hung_up and self._bring_up(turn)
        moved_on = "prompt" in kinds and not ("resumed" in kinds and turn == self.talk.turn)
        if moved_on or changed or (handled and self.style.quick and not self.talk.answered):
            self._open(turn, answering=not changed)
            if "back" in kinds and self._tutor.has_answered(turn.id) and not self.plot.sent_at_changes:
                self.talk.answered = True  # the dispatcher is mending an entry, and need not ask again
        self.plot.tell_truth(self._par)

    def _open(self, turn: Turn, answering: bool) -> None:
        """Unless `answering`, the caller is in no state to answer until asked."""
        talk, self.opened = self.talk, len(self.log)
        talk.open(turn)
        if self.ending == COMPLETED:  # help may have been sent since
            self.ending = ""
        if turn.id in ("card", CHANGE):
            talk.answered = True
        elif answering and not self.mood.hung_up and (self.ending == ARRIVED or self.plot.is_over(turn)):
            self._end(turn)
        elif answering and not self.mood.hung_up and (self.style.quick or not turn.aloud):
            talk.respond()

    def _end(self, turn: Turn) -> None:
        """Responders arrive, if any are coming."""
        phrases, self.talk.answered = self._book.callers.phrases, True
        self.mood.settle("help_is_coming")
        if turn.id == HOLDING and not self.plot.anyone_coming:
            self.ending = COMPLETED
            self._phone.caller_says(self._speech.phrase(phrases["goodbye"]), id=turn.id, kind="acknowledgment")
            self._tutor.advise("Nobody is on the way. Close the call.")
            return
        if self.ending != ARRIVED:
            words = self._speech.phrase(phrases["arrival_elsewhere" if self._patient.at_a_remove else "arrival"])
            self._phone.caller_says(words, id=turn.id, kind="arrival")
        self.ending = ARRIVED
        if not self.reply:
            self._tutor.advise("Responders are there. Close the call.")

    def _bring_up(self, turn: Turn) -> bool:
        """True if the patient has changed."""
        happening = self.plot.next_happening(turn)
        if happening and happening.request:
            self.plot.request(happening)
        elif happening and happening.takes_back:
            self.plot.take_back(happening)
        elif happening:
            if self._book.is_bad_news(happening.change):
                self.mood.stir("bad_news")
            self._speech.start_afresh()
            self.plot.change(happening)
        return bool(happening and happening.change)

    def _hear(self, event: Event, next_turn: Turn) -> None:
        if event.type == "back":
            self._tutor.reopen(event.data["id"])
            self.talk.cue = ""
        elif event.type == "heard":
            self._overheard.heard(event.data["facts"])
        elif event.type == "note":
            self._notes += f" {event.data['text']}"
            if "location" in self._tutor.misread:
                self._mark_location(only_if_right=True)
        elif event.type in ("answer", "correction"):
            given = event.data
            if given["id"] == "card":
                self._hear_card(given)
            elif given["id"] == "location" and self.location and given["value"] != UNKNOWN:
                self._hear_location(given, at_once=event.type == "correction" or next_turn.kind != "text")
            else:
                self._tutor.mark_answer(given)
            if place := self._local.steps.get(given["id"]):  # what the step did to the patient, whatever was entered
                said = self._tutor.forget(given["id"])
                choice = place[1].choices.get(str(said["means"])) if said else None
                self._patient.steps.pop(given["id"], None)
                self._patient.change({**place[1].set, **(choice.set if choice else {})})

    def _hear_card(self, given: AnswerData) -> None:
        chosen, right = None if given["value"] == UNKNOWN else int(given["value"]), self.scenario.card
        self.plot.choose_card(chosen)
        if self.plot.key and not self.plot.sent_at_changes:
            if chosen in self.plot.key.cards:
                self._tutor.mark("card", True, f"Card {chosen}.")
            else:
                self._tutor.mark("card", False, f"This belongs on card {right}, {self._local.deck.card(right).name}.")

    def _hear_location(self, given: AnswerData, at_once: bool) -> None:
        """It is read back before the next prompt. In the middle of a call that needs no key."""
        assert self.location
        if self.style.quick:
            self._mark_location()
            return
        self.talk.cue = self.location.read_back(given["shown"])
        if at_once:
            self.talk.hear(self.talk.words_for(ASK, self._patient.voice))
            self._mark_location()

    def _mark_location(self, only_if_right: bool = False) -> None:
        if self.location and "location" in self._state.facts:
            faults = lacking(self.location.parts, str(self._state.facts["location"]), self._notes)
            to_ask = not self.style.quick and not self.talk.location_corrected
            if not (faults and only_if_right):
                self._tutor.mark_location(faults, to_ask and self.location.next_follow_up() is not None)
