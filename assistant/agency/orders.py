"""What the units are told when a response changes."""

from enum import Enum
from typing import NamedTuple

from assistant.agency.response import MODES, Response, Unit
from assistant.codes import Level

_NAMES = {"fire": "The fire unit", "law": "Law enforcement", "poison_control": "Poison control"}


class Direction(Enum):
    UP = "up"  # nobody is canceled
    DOWN = "down"  # only the new response's units go on
    SAME = "same"  # such as staging, or a new suffix: units left from an upgrade go on


class Orders(NamedTuple):
    told: list[str]
    continuing: tuple[Unit, ...]  # sent before an upgrade and still going, though the response does not list them


def direction_of(before: Response, was: Level | None, after: Response, now: Level | None) -> Direction:
    """A change is an upgrade when it brings more help, or raises the level."""
    if after.fullness > before.fullness:
        return Direction.UP
    if was is None or now is None or was == now:
        return Direction.SAME
    return Direction.UP if now > was else Direction.DOWN


def orders(before: Response, after: Response, direction: Direction, continuing: tuple[Unit, ...] = ()) -> Orders:
    """`continuing` is what the last orders left going."""
    told: list[str] = []
    kept: list[Unit] = []
    going = (*before.units, *continuing)
    for kind in dict.fromkeys(unit.kind for unit in (*going, *after.units)):
        old, new = ([unit for unit in units if unit.kind == kind] for units in (going, after.units))
        name, surplus = kind.replace("_", " "), old[len(new) :]
        listed = sum(unit.kind == kind for unit in before.units)
        if surplus and (direction is Direction.UP or (direction is Direction.SAME and listed <= len(new))):
            kept += surplus
            if listed > len(new):
                told.append(f"{f'The additional {name}' if new else _NAMES.get(kind, f'The {name}')} continues")
        elif len(old) != len(new):
            told.append(f"{'Cancel' if surplus else 'Send'} {'the additional' if old and new else 'the'} {name}")
        if old and new and old[0] != new[0]:
            more = after._replace(units=(new[0],)).fullness >= before._replace(units=(old[0],)).fullness
            how = new[0].service if old[0].mode == new[0].mode else MODES.get(new[0].mode or "", "its own mode")
            told.append(f"{'Upgrade' if more else 'Downgrade'} the {name} to {how}")
    return Orders(told, tuple(kept))


def canceled_by_change(
    before: tuple[Unit, ...], was: Level | None, after: tuple[Unit, ...], now: Level | None
) -> list[str]:
    """The orders to cancel, when a call's answers change its units from one set to the other."""
    old, new = (Response(units, "", "", "") for units in (before, after))
    return [order for order in orders(old, new, direction_of(old, was, new, now)).told if order.startswith("Cancel")]
