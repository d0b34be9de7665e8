"""Where a simulated call is, and what its caller can say about that: protocols/locations.yaml."""

import re
from collections.abc import Sequence
from random import Random

from pydantic import Field

from assistant.call.event_data import AddressPart
from assistant.errors import EmdError, not_known
from assistant.files.model import FileModel, Ids
from assistant.protocol.models import When
from assistant.scoring.address import lacking, parts_of, spelled_out
from assistant.training.wordings import VALUE, Phrases

STREET_ADDRESS = "address"  # the place of a scenario that names none


class FollowUp(FileModel):
    ask: str
    otherwise: Phrases


class ReadBack(FileModel):
    say: str
    right: Phrases
    wrong: Phrases
    also_wrong: Phrases
    left_out: Phrases
    unsure: Phrases


class Layout(FileModel):
    places: Ids
    hard: bool = False
    there: bool = False
    written: str
    parts: dict[str, str]
    extras: dict[str, str] = Field(default_factory=dict)
    says: tuple[str, ...] = ()  # without any, the caller gives `written` in a stock phrasing
    note: str = ""
    answers: dict[str, Phrases] = Field(default_factory=dict)


class PlacesFor(FileModel):
    when: When = None
    places: Ids


class LocationsFile(FileModel):
    hard_share: float = Field(ge=0, le=1)
    follow_ups: dict[str, FollowUp]
    read_back: ReadBack
    names: dict[str, Phrases]
    sound_alike: tuple[tuple[str, str], ...] = Field(min_length=1)
    layouts: dict[str, Layout]
    generated: tuple[PlacesFor, ...] = Field(min_length=1)

    @property
    def places(self) -> list[str]:
        return sorted({place for layout in self.layouts.values() for place in layout.places})


class Location:
    """One call's location. `parts` are what is marked, and `written` is a right answer."""

    def __init__(
        self, file: LocationsFile, streets: Sequence[str], place: str, seed: str, at_scene: bool, stated: str = ""
    ) -> None:
        """`stated` is a scenario's own location. `at_scene` is for a grown caller who can look around."""
        self._file, self._seed, random = file, seed, Random(f"{seed} location")
        self._told = ""  # everything that the caller has said of it
        self._names = _draw_names(file, streets, random)
        if stated:
            self._layout = Layout.model_construct(written=stated)
            self.written, self.parts = stated, parts_of(stated)
            street = next((part["text"] for part in self.parts if part["label"] in ("street", "name")), stated)
        else:
            self._layout = layout = _draw_layout(file, place, at_scene, random)
            self.written = self._filled(layout.written)
            self.parts = [
                AddressPart(label=label, text=self._filled(text), vital=label in layout.parts)
                for label, text in (layout.parts | layout.extras).items()
            ]
            for part in self.parts:
                if part["text"] == self._names["alike"]:
                    part["exact"] = True
            street = next((part["text"] for part in self.parts if not part["text"].isdigit()), self.written)
        self._names["spelled"] = "-".join((street.rpartition(" ")[0] or street).upper().replace(" ", ""))
        self.hard, self.note = self._layout.hard, self._layout.note

    @property
    def in_full(self) -> str:
        """All of it at once, as a caller would say it."""
        return self._spoken(self._layout.written)[0] if self._layout.where else self.written

    def first_answer(self) -> tuple[str, str] | None:
        """The words as shown, and as spoken. None where they are just the address."""
        return self._spoken(self._pick(self._layout.says, "first")) if self._layout.says else None

    def follow_up(self, id: str) -> str:
        return self._spoken(self._pick(self._layout.answers.get(id) or self._file.follow_ups[id].otherwise, id))[1]

    def tell(self, words: str) -> None:
        self._told += f" {words}"

    def next_follow_up(self) -> str | None:
        """One that would give a part which the caller has not yet given, or has given unclearly."""
        untold = [part for part in self.parts if part in self._untold() or (part.get("exact") and self._blurred)]
        for id in self._layout.answers:
            if any(not lacking([part], self.follow_up(id)) for part in untold):
                return id
        return None

    def read_back(self, entered: str) -> str:
        return self._file.read_back.say.replace(VALUE, entered.rstrip("."))

    def reply_to_read_back(self, entered: str, times: int) -> tuple[str, bool]:
        """The words, and whether they correct it. A caller does not think of a part that nobody has asked for."""
        phrases, untold = self._file.read_back, self._untold()
        if self.parts and len(untold) == len(self.parts):
            return self._pick(phrases.unsure, times), False
        never_given = {part["text"] for part in untold}
        sentences: list[str] = []
        for part in lacking(self.parts, entered):
            if part["text"] not in never_given:
                wrong = phrases.also_wrong if sentences else phrases.wrong
                phrase = self._pick(wrong if part["vital"] else phrases.left_out, times + len(sentences))
                spelling = f". {self._names['spelled']}" if part.get("exact") else ""
                words = spelled_out(part["text"]) + spelling
                sentences.append(phrase.replace("<label>", part["label"]).replace(VALUE, words))
        return " ".join(sentences) or self._pick(phrases.right, times), bool(sentences)

    @property
    def _blurred(self) -> bool:
        return self._names["spelled"] not in self._told

    def _untold(self) -> list[AddressPart]:
        return [part for part in self.parts if lacking([part], self._told)]

    def _pick(self, phrases: Sequence[str], about: str | int) -> str:
        return Random(f"{self._seed} location {about}").choice(phrases)

    def _filled(self, text: str) -> str:
        def name(found: re.Match[str]) -> str:
            if found[1] not in self._names:
                raise not_known("name in angle brackets", found[1], self._names, self._layout.where)
            return self._names[found[1]]

        return re.sub(r"<(\w+)>", name, text)

    def _spoken(self, text: str) -> tuple[str, str]:
        for name in ("street", "cross", "alike", "country_road"):
            text = text.replace(f"<{name}>", spelled_out(self._names.get(name, "")))
        return self._filled(text), self._filled(text.replace("<blurred>", spelled_out(self._names["alike"])))


def _draw_names(file: LocationsFile, streets: Sequence[str], random: Random) -> dict[str, str]:
    street, pair = random.choice(streets), random.choice(file.sound_alike)
    names = {"number": str(random.randint(11, 989)), "street": street, "alike": random.choice(pair)}
    names["cross"] = random.choice([other for other in streets if other != street] or [pair[0]])
    one, other = (name.rpartition(" ")[0] for name in pair)
    names["blurred"] = f"({one}? {other}?) {spelled_out(pair[0]).rpartition(' ')[2]}"
    for name, choices in file.names.items():
        text = random.choice(choices)
        span = re.fullmatch(r"(\d+)-(\d+)", text)
        names[name] = str(random.randint(*sorted(map(int, span.groups())))) if span else text
    return names


def _draw_layout(file: LocationsFile, place: str, at_scene: bool, random: Random) -> Layout:
    fitting = [item for item in file.layouts.values() if place in item.places and (at_scene or not item.there)]
    if not fitting:
        raise EmdError(f"No layout suits a call at '{place}'.", file.where)
    hard = random.random() < file.hard_share
    return random.choice([item for item in fitting if item.hard == hard] or fitting)
