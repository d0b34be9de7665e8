"""What the dispatcher says aloud, and how the caller takes it."""

from random import Random

from assistant.agency.load import Agency
from assistant.agency.response import Response
from assistant.call.event_data import SaidData
from assistant.call.state import CallState
from assistant.errors import EmdError, not_known
from assistant.protocol.wording import Voice, fill
from assistant.session import ASK
from assistant.training.mood import Mood, Phrase, Wording
from assistant.training.patient import Patient
from assistant.training.phone import Phone, speaking_time
from assistant.training.phrasebook import condition, phrasebook
from assistant.training.places import Location
from assistant.training.replies import Replies
from assistant.training.speech import Speech
from assistant.training.turn import Turn
from assistant.training.tutor import Tutor

CALL_BACK, SILENCE = "call_back", "silence"
_DEAD_LINE = "(The line is dead.)"


class Conversation:
    """`turn` is the open prompt. In a quick drill the caller answers as it opens, and never loses control."""

    turn: Turn

    def __init__(
        self,
        agency: Agency,
        state: CallState,
        patient: Patient,
        location: Location | None,
        mood: Mood,
        speech: Speech,
        replies: Replies,
        phone: Phone,
        tutor: Tutor,
        seed: str,
        quick: bool,
    ) -> None:
        self._agency, self._state, self._patient, self._location = agency, state, patient, location
        self._mood, self._speech, self._replies, self._phone, self._tutor = mood, speech, replies, phone, tutor
        self._book, self._quick, random = phrasebook(agency.deck), quick, Random(f"{seed} conversation")
        self._file = self._book.moods
        self.name = random.choice(self._file.names)
        self._order = random.sample(list(self._file.lines), len(self._file.lines))  # so that no place gives one away
        self.asked = 0  # times, of the open prompt
        self.answered = self.wandered = False
        self.cue = ""
        self.location_corrected = False  # by the caller, at the last read-back
        self._shown_at = 0.0
        self._named = self._reassured = self._silent = self._misdialed = False
        self._spoken = 0  # lines of the dispatcher's, by which the caller's phrases vary

    def open(self, turn: Turn) -> None:
        self.turn, self.asked, self._shown_at = turn, 0, self._phone.now
        self.answered = self.wandered = self._silent = False

    @property
    def needs(self) -> str:
        """What would end the present outburst."""
        needs = self._mood.outburst.needs if self._mood.outburst else ()
        return ", or ".join(self._file.lines[id].label.lower() for id in needs)

    # What the dispatcher can say.

    def options(self, about_location: bool, voice: Voice) -> list[tuple[str, str]]:
        if self._quick:
            return []
        if self._mood.hung_up:
            return [(CALL_BACK, self._file.call_back)]
        if about_location:
            return [(id, item.ask) for id, item in self._book.locations.follow_ups.items()] if self._location else []
        wordings = ((id, self._mood.wording(id, self._fits)) for id in self._order)
        return [(id, fill(words, voice).replace("<name>", self.name)) for id, words in wordings]

    def words_for(self, what: str, voice: Voice) -> SaidData:
        """Raises for something that cannot be said now."""
        id = self.turn.id
        if what == SILENCE:
            return SaidData(id=id, kind=SILENCE, text="")
        if what == ASK:
            return SaidData(id=id, kind="read_back" if self.cue else "asked", text=self.cue or self.turn.text)
        if self._quick:
            raise EmdError("A quick drill has only the questions. Leave out --quick for a conversation.")
        follow_ups, lines = dict(self.options(True, voice)), dict(self.options(False, voice))
        if what == CALL_BACK and what in lines:
            return SaidData(id=id, kind=CALL_BACK, text=lines[what])
        if what in follow_ups:
            return SaidData(id=id, kind="follow_up", text=follow_ups[what], line=what)
        if what not in lines:
            raise not_known("thing to say", what, {**follow_ups, **lines})
        line = self._file.lines[what]
        said = SaidData(id=id, kind="line", text=lines[what], line=what, effect=line.effect)
        return {**said, "why": line.why} if line.why else said

    def _fits(self, wording: Wording) -> bool:
        sent, help = self._state.sent, "waiting"
        if sent:
            response = Response.from_json(sent["response"])
            help = "ambulance" if response.ambulance else "other" if any(response.fullness) else "nobody"
        return (
            (not wording.help or help in wording.help)
            and not (wording.unnamed and self._named)
            and (self.turn.tool == "metronome" or not wording.pushing)
            and condition(self._agency.rules.scope, wording.when, wording.where).holds(self._state.facts)
        )

    def silent_too_long(self, now: float) -> bool:
        """Not while the caller is busy with a task, or has only to wait."""
        turn, file = self.turn, self._file
        if self._quick or self._silent or self._mood.hung_up or self._patient.cannot_speak:
            return False
        if turn.tool or turn.section == "open":
            return False
        reading = 0.0 if self.asked else speaking_time(turn.text, file.dispatcher_words_a_minute)
        allowed = file.silence_seconds_while_typing if turn.kind == "text" or not turn.aloud else file.silence_seconds
        return now > max(self._phone.free_at, self._phone.now) + reading + allowed

    # How the caller takes it.

    def hear(self, said: SaidData) -> None:
        kind, phone = said["kind"], self._phone
        self._silent, self._spoken = kind == SILENCE, self._spoken + 1
        if kind != SILENCE and not self._quick and (self.turn.aloud or kind != "asked"):
            on_view = kind == "read_back" or (kind == "asked" and not self.asked) or "as_written" in said
            seconds = speaking_time(said["text"], self._file.dispatcher_words_a_minute)
            phone.hold(self._file.redial_seconds * (kind == CALL_BACK))
            phone.dispatcher_says(said["text"], seconds, self._shown_at if on_view else None)
        if kind == CALL_BACK:
            self._call_back()
        elif kind == "read_back":
            self.hear_read_back()
        elif self._mood.hung_up:
            self.asked += kind == "asked"
            self._replies.without_answering(self.turn, "dead_line", _DEAD_LINE)
        elif kind == "asked":
            self._hear_question()
        elif kind == "follow_up" and self._location:
            self._location.tell(words := self._location.follow_up(said["line"]))
            phone.caller_says(self._speech.delivered(words), id="location", kind="follow_up")
        elif kind == "line":
            self._hear_line(said)
        elif kind == SILENCE:
            self._mood.stir("silence")
            if not self._hangs_up():
                phone.caller_says(self._speech.phrase(self._mood.sound.silence, times=self._spoken), kind="remark")
        if not self.asked:
            self._shown_at = phone.now

    def _hear_question(self) -> None:
        turn, mood = self.turn, self._mood
        if not self._quick:
            if self.asked and (self.answered or mood.outburst):
                mood.stir("repeated")
            elif turn.question and not self._state.sent:
                mood.stir("question")
            if turn.lead and not self._reassured:
                self._reassured = True
                self._be_reassured()
        self.asked += 1
        if not self._hangs_up():
            self.respond()

    def _be_reassured(self) -> None:
        mood = self._mood
        if mood.outburst and mood.outburst.sent is not None:  # it was about help coming
            mood.settle("help_is_coming")
        else:
            mood.ease("help_is_coming")
        if not mood.upset and mood.name != "calm" and not self._patient.cannot_speak:
            self._phone.caller_says(self._speech.phrase(mood.sound.relieved), kind="remark")

    def respond(self) -> None:
        """To the open prompt: with an outburst, an aside or the answer."""
        turn, mood, replies = self.turn, self._mood, self._replies
        answerable = replies.meaning(turn) is not None
        aside = replies.aside(turn) if answerable else ""
        frantic = bool(aside) and mood.sound.exclaims  # the scenario's own outburst
        blocked = mood.outburst is not None or (answerable and turn.id != "complaint" and (mood.upset or frantic))
        if blocked and turn.aloud and self._burst_out(aside):
            return
        if aside:
            self.wandered = True
            replies.without_answering(turn, "aside", aside)
            self._tutor.advise("That is not an answer. Ask again.")
            return
        self._phone.hold(self._file.steps_take.get(turn.id, 0))
        if replies.give(turn, again=self.answered):
            mood.stir("misheard")
        elif turn.id in self._file.bad_news_at and not self.answered:
            mood.stir("bad_news")
        elif turn.section == "instruction":
            mood.ease("something_done")
        self.answered = True

    def _burst_out(self, words: str = "") -> bool:
        mood, fresh = self._mood, self._mood.outburst is None
        if self._quick or self._patient.cannot_speak:
            return False
        beside = self._patient.facts.get("party") == "second"
        outburst = mood.burst_out(self._state.sent is not None, beside, typical=bool(words))
        if outburst is None:
            return False
        words = words or self._speech.phrase(outburst.says, times=self._spoken)
        if mood.promised and fresh:
            mood.promised = False
            mood.stir("let_down")
            words = f"{self._phrase('let_down')} {words}"
        self._replies.without_answering(self.turn, "outburst", words, self.needs)
        if fresh:
            self._tutor.advise(f"{outburst.shows} Asking again will make it worse. Say something to calm them.")
        return True

    def _hear_line(self, said: SaidData) -> None:
        mood, outburst, line = self._mood, self._mood.outburst, self._file.lines[said["line"]]
        naming = not self._named and any(wording.unnamed for wording in line.wordings)
        response = mood.hear(said["line"])
        if self._patient.cannot_speak:
            return
        if response is None:
            self._burst_out()
            self._tutor.advise("That helped a little, but it is not what this caller needs.")
        elif not self._hangs_up():
            self._named |= naming
            self._phone.caller_says(self._phrase("named" if naming else response), kind="remark")
        if line.effect != "calms":
            self._tutor.judge(False, line.why)
        elif outburst and response:
            self._tutor.judge(True, f"{line.label}: that got through.")
        if outburst and not mood.upset and self.asked and not self.answered:
            self.respond()

    def _hangs_up(self) -> bool:
        if self._mood.hung_up:
            self._phone.caller_says(self._phrase("hangs_up"), kind="hung_up")
            self._phone.note("The caller has hung up." + " Call back." * self._tutor.marking)
        return self._mood.hung_up

    def _call_back(self) -> None:
        if "callback" in self._tutor.misread and not self._misdialed:
            self._misdialed = True
            self._phone.note("The number that you entered is not the caller's. Try again, on the one that rang in.")
            return
        self._mood.settle("right_words")
        self._phone.caller_says(self._phrase("picks_up"), kind="picked_up")
        self.asked = int(self.answered)

    def hear_read_back(self) -> None:
        self.cue, self.location_corrected = "", False
        if self._location and not self._mood.hung_up:
            entered = str(self._state.facts.get("location", ""))
            words, self.location_corrected = self._location.reply_to_read_back(entered, self._spoken)
            if self.location_corrected:
                self._mood.stir("misheard")
            self._location.tell(words)
            self._phone.caller_says(self._speech.delivered(words), id="location", kind="read_back")

    def _phrase(self, name: Phrase) -> str:
        phrases = self._file.phrases[name]
        return phrases[self._spoken % len(phrases)].replace("<name>", self.name)
