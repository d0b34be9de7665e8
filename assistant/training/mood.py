"""A simulated caller's state of mind, and what the dispatcher can say to it: protocols/moods.yaml."""

from collections.abc import Callable
from random import Random
from typing import Annotated, Literal

from pydantic import Field, model_validator

from assistant.errors import not_known
from assistant.files.model import FileModel, Ids
from assistant.protocol.models import When
from assistant.training.wordings import Phrases

CALM = "calm"
_MOST = 10.0
_Distress = Annotated[float, Field(ge=0, le=_MOST)]
_Positive = Annotated[float, Field(gt=0, le=1000)]
Stir = Literal["question", "repeated", "misheard", "silence", "bad_news", "scolded", "let_down"]
Ease = Literal["right_words", "kind_words", "promised", "help_is_coming", "something_done"]
Phrase = Literal["named", "settled", "steady", "promised", "let_down", "scolded", "hangs_up", "picks_up"]
_PROVOKING = ("repeated", "silence", "scolded")  # only the dispatcher can make a caller hang up


class Temper(FileModel):
    starts: _Distress
    least: _Distress = 0
    most: _Distress = _MOST
    sensitivity: _Distress
    angers: bool = False
    outbursts: Ids = ()
    when: When = None  # for which generated calls
    share: float = Field(default=0, ge=0)  # and how often


class Sound(FileModel):
    words_a_minute: _Positive
    exclaims: bool = False
    manner_chance: float = Field(default=0, ge=0, le=1)
    manner: tuple[str, ...] = ()
    done: Phrases
    relieved: Phrases
    again: Phrases
    silence: Phrases


class Outburst(FileModel):
    sent: bool | None = None
    beside: bool = False
    needs: Ids = Field(min_length=1)
    shows: str
    says: Phrases


class Wording(FileModel):
    when: When = None
    help: Ids = ()
    unnamed: bool = False
    pushing: bool = False
    say: Phrases


class CalmingLine(FileModel):
    label: str
    effect: Literal["calms", "promises", "scolds"] = "calms"
    why: str = ""
    wordings: tuple[Wording, ...] = Field(min_length=1)


class MoodsFile(FileModel):
    anxious_from: _Distress
    panicked_from: _Distress
    stops_answering_from: _Distress
    stirs: dict[Stir, _Distress] = Field(min_length=7)
    eases: dict[Ease, _Distress] = Field(min_length=5)
    good_news: Ids = ()
    bad_news_at: Ids = ()
    dispatcher_words_a_minute: _Positive
    silence_seconds: _Positive
    silence_seconds_while_typing: _Positive
    redial_seconds: _Positive
    steps_take: dict[str, _Positive] = Field(default_factory=dict)
    tempers: dict[str, Temper]
    calm_share: _Positive
    sounds: dict[Literal["calm", "anxious", "panicked", "angry"], Sound] = Field(min_length=4)
    relaxed: tuple[str, ...] = ()
    softeners: tuple[str, ...] = ()
    outbursts: dict[str, Outburst]
    lines: dict[str, CalmingLine]
    phrases: dict[Phrase, Phrases] = Field(min_length=8)
    call_back: str
    names: Phrases

    @model_validator(mode="after")
    def _names_are_known(self) -> "MoodsFile":
        if CALM not in self.tempers:
            raise ValueError(f"'tempers' needs '{CALM}'.")
        used = [(id, "outburst", self.outbursts, item.where) for item in self.tempers.values() for id in item.outbursts]
        lines = [id for id, line in self.lines.items() if line.effect == "calms"]
        for id, what, known, where in (
            *used,
            *((id, "calming line", lines, item.where) for item in self.outbursts.values() for id in item.needs),
        ):
            if id not in known:
                raise not_known(what, id, known, where)
        return self


class Mood:
    """Distress, and the outburst that it has come to. Only the right words, or two kind ones, end an outburst."""

    def __init__(self, file: MoodsFile, temper: str, seed: str) -> None:
        self._file, self._temper, self._seed = file, file.tempers.get(temper) or file.tempers[CALM], seed
        self.distress = self._temper.starts
        self.outburst: Outburst | None = None
        self.hung_up = False
        self.promised = False
        self._kind_words = 0  # in this outburst
        self._outbursts: list[Outburst] = []

    @property
    def name(self) -> Literal["calm", "anxious", "panicked", "angry"]:
        if self.distress >= self._file.panicked_from:
            return "angry" if self._temper.angers else "panicked"
        return "anxious" if self.distress >= self._file.anxious_from and not self._temper.angers else "calm"

    @property
    def sound(self) -> Sound:
        return self._file.sounds[self.name]

    @property
    def upset(self) -> bool:
        return self.outburst is not None or self.distress >= self._file.stops_answering_from

    def stir(self, cause: Stir) -> None:
        already = self.upset
        self.distress = min(self.distress + self._file.stirs[cause] * self._temper.sensitivity, self._temper.most)
        self.hung_up |= already and cause in _PROVOKING and self.distress >= _MOST

    def ease(self, cause: Ease) -> None:
        self.distress = max(self.distress - self._file.eases[cause], self._temper.least)

    def burst_out(self, sent: bool, beside: bool, typical: bool = False) -> Outburst | None:
        """The outburst that is under way, or a new one: with `typical`, the temper's first. None if none fits."""

        def fits(item: Outburst) -> bool:
            return item.sent in (None, sent) and (beside or not item.beside)

        if self.outburst is None or not fits(self.outburst):
            fitting = [item for id in self._temper.outbursts if fits(item := self._file.outbursts[id])]
            fresh = fitting[:1] if typical else [item for item in fitting if item not in self._outbursts] or fitting
            random = Random(f"{self._seed} outburst {len(self._outbursts)}")
            self.outburst, self._kind_words = random.choice(fresh) if fresh else None, 0
            self._outbursts += filter(None, [self.outburst])
        if self.outburst:
            self.distress = max(self.distress, self._file.stops_answering_from)
        return self.outburst

    def hear(self, id: str) -> Phrase | None:
        """Take one of the dispatcher's lines. Gives the caller's response, or None if the outburst goes on."""
        effect, upset = self._file.lines[id].effect, self.upset
        if effect == "scolds":
            self.stir("scolded")
            return "scolded"
        if effect == "promises":
            self.promised = True
            self.settle("promised")
            return "promised"
        right = self.outburst is not None and id in self.outburst.needs
        self._kind_words += 1
        if self.outburst and not right and self._kind_words < 2:
            self.ease("kind_words")
            return None
        self.settle("right_words" if right else "kind_words")
        return "settled" if upset else "steady"

    def settle(self, cause: Ease) -> None:
        """Ease, and at least far enough to answer again."""
        self.ease(cause)
        self.outburst, self.hung_up = None, False
        self.distress = min(self.distress, max(self._file.stops_answering_from - 1, self._temper.least))

    def wording(self, id: str, fits: Callable[[Wording], bool]) -> str:
        wordings = self._file.lines[id].wordings
        return Random(f"{self._seed} line {id}").choice(next(filter(fits, wordings), wordings[-1]).say)
