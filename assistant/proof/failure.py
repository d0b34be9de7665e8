"""What `emd check` reports."""

from typing import Literal, NamedTuple

from assistant.protocol.graph import Answers
from assistant.protocol.logic import Value


class Failure(NamedTuple):
    where: str
    message: str
    answers: Answers | None = None  # that lead to it

    def __str__(self) -> str:
        said = (as_written(id, value) for id, value in (self.answers or {}).items())
        path = f"\n    after {', '.join(said)}" if self.answers else ""
        return f"{self.where}: {self.message}{path}" if self.where else self.message


class Note(NamedTuple):
    """Something that a proof found and that is not a fault of the files."""

    kind: Literal["plan", "unexplained", "order", "skipped"]  # docs/proofs.md explains each
    finding: Failure


def as_written(id: str, value: Value) -> str:
    return f"{id}: {value}" if isinstance(value, str) else f"{id}: {value:g}"
