"""A response: who goes, how, and what that stands on."""

from typing import Any, NamedTuple


class Unit(NamedTuple):
    kind: str
    service: str | None = None
    mode: str | None = None

    @property
    def name(self) -> str:
        words = self.kind.replace("_", " ")
        return f"{self.service} {words}" if self.service in ("ALS", "BLS") else words


class Response(NamedTuple):
    units: tuple[Unit, ...]
    summary: str
    basis: str  # policy, assumed or fallback
    citation: str
    note: str = ""

    @property
    def ambulance(self) -> Unit | None:
        return next((unit for unit in self.units if unit.kind == "ambulance"), None)

    @property
    def fullness(self) -> tuple[int, ...]:
        """Orders responses by how much help they bring, the ambulance first."""
        ambulance, kinds = self.ambulance, [unit.kind for unit in self.units]
        return (
            ambulance is not None,
            ambulance is not None and ambulance.mode == "hot",
            ambulance is not None and ambulance.service != "BLS",
            sum(unit.mode == "hot" for unit in self.units),
            len(kinds) - kinds.count("poison_control"),
            kinds.count("first_responder"),
        )

    def resting_on(self, basis: str, note: str) -> "Response":
        """This response, with a further step that can only weaken its basis."""
        weakest = max(basis, self.basis, key=("policy", "assumed", "fallback").index)
        return self._replace(basis=weakest, note=f"{note} {self.note}".strip())

    def as_json(self) -> dict[str, Any]:
        fields = {"summary": self.summary, "basis": self.basis, "citation": self.citation}
        units = [{"kind": kind, "service": service, "mode": mode} for kind, service, mode in self.units]
        return {"units": units, **fields, **({"note": self.note} if self.note else {})}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Response":
        units = tuple(Unit(**unit) for unit in data["units"])
        return cls(units, data["summary"], data["basis"], data["citation"], data.get("note", ""))


MODES = {"hot": "lights and siren", "cold": "no lights or siren"}


def in_plain_words(units: tuple[Unit, ...]) -> str:
    text = "; ".join(f"{unit.name}, {MODES[unit.mode]}" if unit.mode else unit.name for unit in units)
    return text[:1].upper() + text[1:] if text else "No response"
