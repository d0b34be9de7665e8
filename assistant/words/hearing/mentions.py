"""The people in an opening: each noun and pronoun, and whom it stands for."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from assistant.words.hearing.ages import Age, find_ages
from assistant.words.hearing.clauses import Clauses
from assistant.words.hearing.patterns import Span
from assistant.words.hearing.tokens import COMMA, POSSESSIVE, STOP

_PRONOUNS = dict.fromkeys(("he", "him", "his", "himself"), "male") | dict.fromkeys(("she", "her", "herself"), "female")
_OBJECTS = frozenset(("me", "him", "myself", "himself", "herself"))
_LEAD_WORDS = 4  # how many words may describe a person: "a very old homeless man"


@dataclass(eq=False)
class Person:
    span: Span  # where first named
    sex: str = ""
    sex_span: Span = (0, 0)
    nouns: list[int] = field(default_factory=list)
    ages: list[Age] = field(default_factory=list)
    bystander: bool = False  # named as someone who reports, helps or is merely there
    attacker: bool = False
    animal: bool = False
    one_of_two: bool = False  # "my mom and dad"
    trouble: Span | None = None  # the first words that show a need for help


class Mention(NamedTuple):
    start: int
    end: int
    person: Person
    role: Literal["subject", "object", "aside"]  # what follows an aside is not about that person


class Mentions:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses, self.words = clauses, clauses.words
        self.caller = Person((0, 1))
        self.others: list[Person] = []
        self.all: list[Mention] = []
        self._ages = {age.span[0]: age for age in find_ages(clauses)}
        self._not_people = clauses.covered("not_a_person") | clauses.place_names
        self._after_caller_is, self._after_beside = clauses.ends_of("caller_is"), clauses.ends_of("beside")
        self._after_attack = clauses.ends_of("attacking")
        self.after_action = clauses.ends_of("done_to")
        self._find()

    def lead_start(self, start: int) -> int:
        """Where the words that introduce a person begin: "my elderly" before "neighbor"."""
        if self.words[start] in _PRONOUNS or self.words[start] in ("i", "me", "my", "myself"):
            return start
        at = start
        while start - at < _LEAD_WORDS and self.clauses.is_in("describing", at - 1):
            at -= 1
        if self.clauses.is_in("determiner", at - 1):
            return at - 1
        unlisted = self.clauses.is_in("determiner", at - 2) and self._may_describe(at - 1)  # "the soccer coach"
        return at - 2 if unlisted else at

    def _may_describe(self, at: int) -> bool:
        kinds = ("never_in_name", "person", "animal", "body")
        return self.words[at].isalpha() and not any(self.clauses.is_in(kind, at) for kind in kinds)

    def _find(self) -> None:
        people, animals = self.clauses.lexicon["person"].words, self.clauses.lexicon["animal"].words
        at = 0
        while at < len(self.words):
            word, end = self.words[at], at + 1
            if at in self._not_people:
                pass
            elif word in ("i", "me", "my", "myself"):
                self._add_caller(at)
            elif word in people or (at in self._ages and self._ages[at].names_a_person):
                end = self._add_noun(at)
            elif word in _PRONOUNS:
                self._add_pronoun(at)
            elif word in animals and not self._names_someone(end):
                self.others.append(Person((at, end), attacker=True, animal=True))
            elif at in self._ages:
                self._add_age(self._ages[at])
            at = end

    def _add_caller(self, at: int) -> None:
        word = self.words[at]
        if word == "my" and not self.clauses.follows("own", at + 1):
            return
        if word == "me" and at not in self.after_action:
            return
        if word == "me" and at in self._after_attack and self.all and self.all[-1].person is not self.caller:
            self.all[-1].person.attacker = True  # "my ex showed up and punched me"
        self.all.append(Mention(at, at + 1, self.caller, "object" if word in _OBJECTS else "subject"))

    def _add_noun(self, start: int) -> int:
        """Take a run such as "3 year old baby girl", and return where it ends."""
        clauses = self.clauses
        age = self._ages.get(start)
        end = age.span[1] if age else start
        while end not in self._not_people and (
            clauses.is_in("person", end) or (clauses.is_in("describing", end) and clauses.is_in("person", end + 1))
        ):
            end += 1
        lead = self.lead_start(start)
        nouns = [at for at in range(start, end) if clauses.is_in("person", at)]
        sex = next(filter(None, map(self._sex_of, reversed(nouns))), "")
        owns = self.words[end] == POSSESSIVE and (self._owns_someone(end + 1) or clauses.follows("belonging", end + 1))
        bystander = bool(owns or lead in self._after_beside or clauses.follows("helping", end))
        bystander = bystander or (bool(nouns) and clauses.is_in("helper", nouns[-1]))
        attacker = self._attacks(lead, end)

        if not owns and not self._after_caller_is.isdisjoint(range(lead, start + 1)):
            person = self.caller
        elif known := self._named_again(lead, start, nouns, sex):
            person = known
        elif not (bystander or attacker) and (known := self._known_by_pronoun(sex)):
            person, known.span = known, (lead, end)
        else:
            person = self._new_person((lead, end), bystander)
        person.nouns += nouns
        person.ages += [age] if age else []
        person.attacker |= attacker
        if sex:
            person.sex, person.sex_span = sex, (lead, end)
        someone_else = any(not (other.bystander or other.attacker) for other in self.others)
        aside = owns or attacker or clauses.follows("rescuing", end) or (person.bystander and someone_else)
        self.all.append(Mention(start, end, person, "aside" if aside else "subject"))
        return end

    def _new_person(self, span: Span, bystander: bool) -> Person:
        person = Person(span, bystander=bystander)
        last = self.all[-1] if self.all else None
        joined = last and last.role != "object" and self.words[last.end : span[0]] == ["and"]
        if last and joined and not self.clauses.follows("singular_verb", span[1]):
            person.one_of_two = last.person.one_of_two = not bystander
        self.others.append(person)
        return person

    def _named_again(self, lead: int, start: int, nouns: list[int], sex: str) -> Person | None:
        """The person whom "my neighbor, an older man" or a second "my dad" names again."""
        said = {self.words[at] for at in nouns}
        if {"another", "other", "a", "an"}.isdisjoint(self.words[lead:start]):
            for person in self.others:
                if any(self.words[at] in said for at in person.nouns) and sex in ("", person.sex):
                    return person
        last = self.all[-1] if self.all else None
        if last is None or (sex and last.person.sex not in ("", sex)):
            return None
        between = self.words[last.end : lead]
        describes = all(self.clauses.is_in("anyone", at) for at in nouns)
        renames = all(word in (COMMA, "is", "who") or word.isdigit() for word in between)
        if last.person is self.caller:
            return self.caller if renames and describes and last.start in self.caller.nouns else None
        if renames and (describes or "is" in between):
            return last.person
        refers = (self.words[lead] == "the" or lead == start) and "and" not in between
        return last.person if describes and refers and not last.person.attacker else None

    def _known_by_pronoun(self, sex: str) -> Person | None:
        """In "her water broke, my wife is 35", the pronoun came first."""
        unnamed = [
            person for person in self.others if not (person.nouns or person.attacker or person.bystander or person.ages)
        ]
        return next((person for person in unnamed if person.sex == sex), None)

    def _add_pronoun(self, at: int) -> None:
        word, sex = self.words[at], _PRONOUNS[self.words[at]]
        if word in ("his", "her") and self._names_someone(at + 1):
            if not any(person.sex in (sex, "") for person in self.others):
                self.others.append(Person((at, at + 1), sex, (at, at + 1), bystander=True))
            return  # "her husband"
        is_object = word in _OBJECTS or (word == "her" and not self.clauses.follows("own", at + 1))
        attacks = word in ("he", "she") and self._attacks(at, at + 1)
        known = [person for person in self.others if person.sex in (sex, "")]
        if attacks:
            known = [person for person in known if person.attacker or len(self.others) == 1]
        elif is_object:
            known = [p for p in known if not (p.animal or (p.attacker and at in self.after_action))]
        elif self.clauses.follows("collapse_of_a_person", at + 1):
            known = [person for person in known if not person.animal]
        if known:
            person = max(known, key=lambda one: self._fit(one, sex, attacks))
        else:
            self.others.append(person := Person((at, at + 1)))
        if not person.sex:
            person.sex, person.sex_span = sex, (at, at + 1)
        person.attacker |= attacks
        self.all.append(Mention(at, at + 1, person, "object" if is_object else "subject"))

    def _fit(self, person: Person, sex: str, attacks: bool) -> tuple[bool, ...]:
        """How well a pronoun suits someone. Of two who suit it equally, it is taken for the one named first."""
        vague = any(self.clauses.is_in("vague", at) or self.clauses.is_in("helper", at) for at in person.nouns)
        return person.attacker == attacks, not person.bystander, not vague, person.sex == sex

    def _add_age(self, age: Age) -> None:
        """Give an age to the person just before it: "he is about 70", "my mom, 82"."""
        if not self.all:
            return
        last, start = self.all[-1], age.span[0]
        linked = all(self.clauses.is_in("before_age", at) for at in range(last.end, start))
        owns = self.words[last.start] in ("my", "his", "her") and self.words[last.end] != "age"
        if (linked and not owns) or (age.plain and self.words[start - 1] in (COMMA, STOP, "and")):
            last.person.ages.append(age)

    def _attacks(self, lead: int, end: int) -> bool:
        """Whether this person did it to another: "he stabbed me", "hit by her husband", but not "she hit her head"."""
        clauses = self.clauses
        if self.words[lead - 1] == "by" and lead - 1 in self._after_attack:
            return True
        if clauses.follows("menacing", end):
            return True
        after = clauses.follows("attacking", end)
        if not after:
            return False
        if self.words[after] == "her":
            return not clauses.follows("own", after + 1) or self._is_male(lead, after)
        victim = after + clauses.is_in("determiner", after)
        return self.words[after] in ("me", "him", "us") or self._names_someone(victim)

    def _is_male(self, start: int, end: int) -> bool:
        return any(self.words[at] in ("he", "his") or self._sex_of(at) == "male" for at in range(start, end))

    def _owns_someone(self, at: int) -> bool:
        """True of "my friend's mom", and not of "my friend's 40 years old"."""
        return self._names_someone(at) and (
            at not in self._ages or self.clauses.is_in("person", self._ages[at].span[1])
        )

    def _names_someone(self, at: int) -> bool:
        last = min(at + _LEAD_WORDS, len(self.words) - 1)
        while at < last and self.clauses.is_in("describing", at) and not self.clauses.is_in("person", at):
            at += 1
        named = self.clauses.is_in("person", at) or (at in self._ages and self._ages[at].names_a_person)
        return named and at not in self._not_people

    def _sex_of(self, at: int) -> str:
        return next((sex for sex in ("male", "female") if self.clauses.is_in(sex, at)), "")
