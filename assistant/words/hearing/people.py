"""Who is spoken of in an opening, and which of them is the patient."""

from bisect import bisect_left
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from assistant.words.hearing.ages import Age, find_ages
from assistant.words.hearing.clauses import Clauses, Mood
from assistant.words.hearing.patterns import Span
from assistant.words.hearing.tokens import POSSESSIVE

_PRONOUNS = dict.fromkeys(("he", "him", "his", "himself"), "male") | dict.fromkeys(("she", "her", "herself"), "female")
_OBJECTS = frozenset(("me", "him", "myself", "himself", "herself"))
_INDEFINITE = frozenset(("a", "an", "the", "this", "some"))
_LEAD_WORDS = 4  # how many words may describe a person: "a very old homeless man"

Role = Literal["subject", "object", "aside"]


@dataclass(eq=False)
class Person:
    span: Span  # where first named
    sex: str = ""
    sex_span: Span = (0, 0)
    nouns: list[int] = field(default_factory=list)
    ages: list[Age] = field(default_factory=list)
    bystander: bool = False  # named as someone who reports or helps
    attacker: bool = False
    one_of_two: bool = False  # "my mom and dad"
    trouble: Span | None = None


class Mention(NamedTuple):
    start: int
    end: int
    person: Person
    role: Role


class People:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses, self.words = clauses, clauses.words
        self.caller = Person((0, 1))
        self.others: list[Person] = []
        self._mentions: list[Mention] = []
        self._ages = {age.span[0]: age for age in find_ages(clauses)}
        self._not_people = clauses.covered("not_a_person") | clauses.place_names
        self._leads = {name: {end for _, end in clauses.spans(name)} for name in ("caller_is", "beside", "done_to")}
        self._find_mentions()
        self._starts = [mention.start for mention in self._mentions]
        self._place_ages()
        for span in clauses.spans("trouble"):
            if clauses.is_literal(span) and clauses.mood(span, "lately") is not Mood.UNTRUE:
                owner = self.owner(span)
                if owner and not owner.trouble:
                    owner.trouble = span
        self.in_trouble = [person for person in (*self.others, self.caller) if person.trouble and not person.attacker]
        self.patient = self._choose_patient()

    def owner(self, span: Span) -> Person | None:
        """Whom these words are about. None when nobody has been named for them."""
        start, end = span
        first = bisect_left(self._starts, start)
        for mention in self._mentions[first : first + 3]:
            inside = mention.start < end
            acted_on = end in self._leads["done_to"] and self._lead_start(mention.start) == end
            acted_on = acted_on or (mention.start == end and mention.role == "object")
            if mention.role != "aside" and (inside or acted_on):
                return mention.person
        for mention in reversed(self._mentions[max(first - 8, 0) : first]):
            if mention.role == "aside":
                continue
            if mention.person is self.caller and not self._caller_means_self(mention, start):
                continue
            return mention.person
        return None

    def is_about_patient(self, span: Span) -> bool:
        owner = self.owner(span)
        if owner is None or owner is self.patient:
            return True
        return self.patient is None and (owner in self.in_trouble or not self.in_trouble)

    def caller_words(self) -> Span:
        """The words that show the caller to be the patient: "I fell", "my chest hurts"."""
        start, end = self.caller.trouble or self.caller.span
        own = [m for m in self._mentions if m.person is self.caller and start - _LEAD_WORDS <= m.start <= end]
        return (min(start, own[0].start), max(end, own[0].end)) if own else (start, end)

    def _caller_means_self(self, mention: Mention, start: int) -> bool:
        """False when the caller only looks on: "I found a lot of blood", "I can't get a pulse"."""
        clauses = self.clauses
        if self.words[mention.start] == "i" and clauses.follows("looking_on", mention.end):
            return False
        return clauses.clause[mention.start] == clauses.clause[start] or not any(
            person.trouble for person in self.others
        )

    def _choose_patient(self) -> Person | None:
        """The one person in trouble, or else the one person named. None when that is not plain."""
        named = [person for person in self.others if not person.attacker]
        involved = [person for person in named if not person.bystander]
        hurt = [person for person in named if person.trouble]
        if not hurt and self._caller_is_patient(involved):
            return self.caller
        if not hurt and (self.caller.trouble or (self.caller.ages and not involved)):
            return None
        likely = [person for person in hurt or named if not person.bystander] or hurt or named
        return likely[0] if len(likely) == 1 and not likely[0].one_of_two else None

    def _caller_is_patient(self, involved: list[Person]) -> bool:
        if trouble := self.caller.trouble:
            # In "my mom went out like a light and I'm shaking", the trouble that matters may be in words unknown to us.
            return not involved or trouble < involved[0].span or self.words[trouble[1]] == "me"
        if involved or self.clauses.spans("others_about"):
            return False
        for mention in self._mentions:
            if mention.person is self.caller and self._speaks_of_self(mention):
                self.caller.trouble = (mention.start, mention.end + 1)
                return True
        return False

    def _speaks_of_self(self, mention: Mention) -> bool:
        if self.words[mention.start] == "my":
            return True
        reports = not self.others and self.clauses.follows("self_report", mention.end)
        return bool(reports and not self.clauses.follows("looking_on", mention.end))

    def _find_mentions(self) -> None:
        at = 0
        while at < len(self.words):
            word, end = self.words[at], at + 1
            if at in self._not_people:
                pass
            elif word in ("i", "me", "my", "myself"):
                self._add_caller(at)
            elif self.clauses.is_in("person", at) or (at in self._ages and self._ages[at].names_a_person):
                end = self._add_noun(at)
            elif word in _PRONOUNS:
                self._add_pronoun(at)
            at = end

    def _add_caller(self, at: int) -> None:
        word = self.words[at]
        if word == "my":
            counts = bool(self.clauses.follows("own", at + 1))
        else:
            counts = word != "me" or at in self._leads["done_to"]
        if counts:
            self._mentions.append(Mention(at, at + 1, self.caller, "object" if word in _OBJECTS else "subject"))

    def _add_noun(self, start: int) -> int:
        """Take a run such as "3 year old baby girl", and return where it ends."""
        clauses = self.clauses
        end = self._ages[start].span[1] if start in self._ages else start
        while (clauses.is_in("person", end) and end not in self._not_people) or (
            clauses.is_in("describing", end) and clauses.is_in("person", end + 1)
        ):
            end += 1
        lead = self._lead_start(start)
        nouns = [at for at in range(start, end) if clauses.is_in("person", at)]
        if self.words[end] == POSSESSIVE and self._names_someone(end + 1):
            return end  # "my friend's mom"
        place = self.words[end] == POSSESSIVE and clauses.follows("belonging", end + 1)
        is_caller = not self._leads["caller_is"].isdisjoint(range(lead, start + 1))
        person = self.caller if is_caller else self._same_as_before(lead, start, nouns)
        if person is None:
            person = Person((lead, end))
            person.bystander = bool(place or lead in self._leads["beside"] or clauses.follows("helping", end))
            person.bystander |= bool(nouns) and clauses.is_in("helper", nouns[-1])
            if self._mentions and self.words[self._mentions[-1].end : lead] == ["and"] and self._mentions[-1].role != "object":
                person.one_of_two = not clauses.follows("singular_verb", end) and not person.bystander
                self._mentions[-1].person.one_of_two |= person.one_of_two
            self.others.append(person)
        person.nouns += nouns
        for at in nouns:
            if sex := self._sex_of(at):
                person.sex, person.sex_span = sex, (lead, end)
        if start in self._ages:
            person.ages.append(self._ages.pop(start))
        person.attacker |= self._attacks(lead, end)
        aside = place or (self.words[lead - 1] in ("with", "by", "from") and bool(self._mentions) and person.bystander)
        aside = aside and any(m.role == "subject" and m.person is not self.caller for m in self._mentions[-3:])
        self._mentions.append(Mention(start, end, person, "aside" if aside or person.attacker else "subject"))
        return end

    def _same_as_before(self, lead: int, start: int, nouns: list[int]) -> Person | None:
        """The person whom "my neighbor, an older man" or a second "my dad" names again."""
        said = {self.words[at] for at in nouns}
        for person in self.others:
            if said & {self.words[at] for at in person.nouns} and self.words[lead - 1] not in ("another", "other"):
                return person
        last = self._mentions[-1] if self._mentions else None
        if last is None or last.person is self.caller:
            return None
        between = self.words[last.end : lead]
        describes = all(self.clauses.is_in("anyone", at) for at in nouns)
        renames = all(word in (",", "is", POSSESSIVE, "who") or word.isdigit() for word in between)
        refers = self.words[lead] == "the" or lead == start
        agrees = all(self._sex_of(at) in ("", last.person.sex) for at in nouns) or not last.person.sex
        if agrees and ((renames and (describes or "is" in between)) or (describes and refers and "and" not in between)):
            return last.person
        return None

    def _add_pronoun(self, at: int) -> None:
        word, sex = self.words[at], _PRONOUNS[self.words[at]]
        owns = word in ("his", "her")
        if owns and self._names_someone(at + 1):
            return  # "her husband"
        attacks = not owns and word not in _OBJECTS and self._attacks(at, at + 1)
        known = [person for person in self.others if person.sex in (sex, "")]
        if at in self._leads["done_to"] and self._mentions and self._mentions[-1].person.attacker:
            known = [person for person in known if not person.attacker]
        if attacks:
            known = [person for person in known if person.attacker or len(self.others) == 1]
        if known:
            person = max(reversed(known), key=lambda p: (p.attacker == attacks, not p.bystander, p.sex == sex))
        else:
            self.others.append(person := Person((at, at + 1)))
        if not person.sex:
            person.sex, person.sex_span = sex, (at, at + 1)
        person.attacker |= attacks
        is_object = word in _OBJECTS or (word == "her" and not self.clauses.follows("own", at + 1))
        self._mentions.append(Mention(at, at + 1, person, "object" if is_object else "subject"))

    def _attacks(self, lead: int, end: int) -> bool:
        """Whether this person did it to another: "he stabbed me", "hit by her husband", but not "she hit her head"."""
        clauses = self.clauses
        if self.words[lead - 1] == "by" and lead - 1 in self._leads["done_to"]:
            return True
        after = clauses.follows("attacking", end)
        if not after:
            return False
        if self.words[after] == "her":
            return not clauses.follows("own", after + 1)
        victim = after + (self.words[after] in _INDEFINITE or self.words[after] in ("my", "his", "our", "another"))
        return self.words[after] in ("me", "him", "us") or self._names_someone(victim)

    def _names_someone(self, at: int) -> bool:
        last = min(at + _LEAD_WORDS, len(self.words) - 1)
        while at < last and self.clauses.is_in("describing", at):
            at += 1
        named = self.clauses.is_in("person", at) or (at in self._ages and self._ages[at].names_a_person)
        return named and at not in self._not_people

    def _lead_start(self, start: int) -> int:
        """Where the words that introduce a person begin: "my elderly" before "neighbor"."""
        at = start
        while at > 0 and start - at < _LEAD_WORDS and self.clauses.is_in("describing", at - 1):
            at -= 1
        return at - 1 if self.clauses.is_in("determiner", at - 1) and self.words[start] not in _PRONOUNS else at

    def _sex_of(self, at: int) -> str:
        return next((sex for sex in ("male", "female") if self.clauses.is_in(sex, at)), "")

    def _place_ages(self) -> None:
        """Give each remaining age to the person just before it: "he is about 70", "my mom, 82"."""
        for start, age in self._ages.items():
            before = bisect_left(self._starts, start) - 1
            if before < 0:
                continue
            mention = self._mentions[before]
            linked = all(self.clauses.is_in("before_age", at) for at in range(mention.end, start))
            owns = self.words[mention.start] in ("my", "his", "her") and self.words[mention.end] != "age"
            if (linked and not owns) or (age.plain and self.words[start - 1] in (",", ".", "and")):
                mention.person.ages.append(age)
