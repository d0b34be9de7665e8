"""Which of the people in an opening is the patient, and whom each thing said is about."""

from bisect import bisect_left

from assistant.words.hearing.clauses import Clauses, Mood, Time
from assistant.words.hearing.mentions import Mention, Mentions, Person
from assistant.words.hearing.patterns import Span

_LOOK_BACK = 8  # how many mentions back the subject of a statement is looked for
_QUOTE_REACH = 4  # how far from the trouble an "I" or a "my" is still quoted with it


class People:
    def __init__(self, clauses: Clauses) -> None:
        self._clauses, self._words = clauses, clauses.words
        self._mentions = Mentions(clauses)
        self._starts = [mention.start for mention in self._mentions.all]
        self.caller = self._mentions.caller
        self._others = [person for person in self._mentions.others if not person.animal]
        for span in clauses.spans("trouble"):
            owner = self._owner(span)
            if owner and not owner.trouble and self._is_real(span):
                owner.trouble = span
        self.patient = self._choose_patient()
        self.in_trouble = [person for person in (*self._others, self.caller) if person.trouble]

    def is_about_patient(self, span: Span, time: Time) -> bool:
        """False for "I'm diabetic" when the patient is the caller's wife."""
        owner = self._owner(span, asides=time == "ever")  # a history is anyone's to have: "his father is diabetic"
        if owner is None or owner is self.patient:
            return True
        if self.patient is not None:
            return owner.animal and self.patient is not self.caller
        if len(self.in_trouble) > 1:  # the call is about whoever is worst off, whose history may be another
            return owner in self.in_trouble and time != "ever"
        return owner in self.in_trouble or not self.in_trouble

    def caller_words(self) -> Span:
        """The words that show the caller to be the patient: "I fell", "my chest hurts"."""
        start, end = self.caller.trouble or self.caller.span
        own = [m for m in self._mentions.all if m.person is self.caller and start - _QUOTE_REACH <= m.start <= end]
        return (min(start, own[0].start), max(end, own[0].end)) if own else (start, end)

    def _is_real(self, span: Span) -> bool:
        return self._clauses.is_literal(span) and self._clauses.mood(span, "lately") is not Mood.UNTRUE

    def _owner(self, span: Span, asides: bool = False) -> Person | None:
        """Whom these words are about. None when nobody has been named for them."""
        start, end = span
        if self._clauses.scan.ends(self._clauses.lexicon["observing"], start):
            return None  # "she can't find a pulse" is not about her
        mentions, first = self._mentions, bisect_left(self._starts, start)
        for mention in mentions.all[first : first + 3]:
            acted_on = end in mentions.after_action and mentions.lead_start(mention.start) == end
            is_object = mention.start == end and mention.role == "object"
            if mention.role != "aside" and (mention.start < end or acted_on or is_object):
                return mention.person
        for mention in reversed(mentions.all[max(first - _LOOK_BACK, 0) : first]):
            if (
                asides
                and mention.role == "aside"
                and self._clauses.clause[mention.start] == self._clauses.clause[start]
            ):
                return mention.person
            if mention.role != "aside" and (mention.person is not self.caller or self._means_self(mention, start)):
                return mention.person
        return None

    def _means_self(self, mention: Mention, start: int) -> bool:
        """False when the caller only looks on: "I found a lot of blood", "I can't get a pulse"."""
        if self._looks_on(mention):
            return False
        same_clause = self._clauses.clause[mention.start] == self._clauses.clause[start]
        return same_clause or not any(person.trouble and not person.attacker for person in self._others)

    def _looks_on(self, mention: Mention) -> bool:
        return self._words[mention.start] == "i" and bool(self._clauses.follows("looking_on", mention.end))

    def _choose_patient(self) -> Person | None:
        """The one person in trouble, or else the one person named. None when that is not plain."""
        named = [person for person in self._others if not person.attacker]
        involved = [person for person in named if not person.bystander]
        hurt = [person for person in named if person.trouble]
        if not hurt:
            if any(person.trouble for person in self._others):
                return None  # "he is confused and he hit me"
            if self._caller_is_patient(involved):
                return self.caller
            if self.caller.trouble or (self.caller.ages and not involved):
                return None
        likely = hurt or [person for person in named if not self._is("vague", person) or person.sex]
        retold = [m.person for m in self._mentions.all if self._words[m.start] in ("he", "she")]
        spoken_of = [person for person in likely if person.trouble or person.ages or person in retold]
        # In "her ex set it on fire and she has burns", the "her" of "her ex" is hurt too.
        likely = [person for person in likely if not person.bystander or (hurt and not person.nouns)] or spoken_of
        likely = [person for person in likely if not self._is("helper", person)] or (likely if hurt else [])
        if len(likely) != 1 or likely[0].one_of_two or self._may_be_someone_else(likely[0]):
            return None
        return likely[0]

    def _may_be_someone_else(self, person: Person) -> bool:
        """A bare "he" with nothing wrong, where someone unnamed or the caller is hurt: "got stabbed, he's outside"."""
        if person.trouble or person.ages or (person.nouns and not self._is("vague", person)):
            return False
        own_body = any(self._words[m.start] == "my" and m.person is self.caller for m in self._mentions.all)
        attacked = any(span < person.span for span in self._clauses.spans("violent_act"))
        return own_body or attacked or any(other.animal for other in self._mentions.others)

    def _is(self, kind: str, person: Person) -> bool:
        return bool(person.nouns) and self._clauses.is_in(kind, person.nouns[-1])

    def _caller_is_patient(self, involved: list[Person]) -> bool:
        if trouble := self.caller.trouble:
            # In "my mom took a turn and I'm shaking", the trouble that matters is in words that are not listed.
            return not involved or trouble < involved[0].span or "me" in self._words[trouble[0] : trouble[1] + 1]
        own = (mention for mention in self._mentions.all if mention.person is self.caller)
        if not involved and (mention := next(filter(self._speaks_of_self, own), None)):
            self.caller.trouble = (mention.start, min(mention.end + 1, len(self._words) - 1))
        return self.caller.trouble is not None

    def _speaks_of_self(self, mention: Mention) -> bool:
        if self._words[mention.start] == "my":
            return True
        if self._others or self._looks_on(mention) or not self._clauses.follows("self_report", mention.end):
            return False
        return not self._clauses.spans("others_about")
