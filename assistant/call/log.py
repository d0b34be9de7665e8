"""A call's events as they are made, with the state that they add up to."""

from collections.abc import Sequence
from typing import cast

from assistant.call.clock import Clock
from assistant.call.events import Data, Event, Stamped
from assistant.call.state import CallState


class Log:
    def __init__(self, clock: Clock, earlier: Sequence[Event]) -> None:
        self.clock, self.events, self.state = clock, list(earlier), CallState.rebuild(earlier)
        self.offset = earlier[-1].offset if earlier else 0.0
        self._stamp = clock.stamp(self.offset)

    def move_to(self, offset: float) -> None:
        if offset != self.offset:
            self.offset = round(offset, 3)
            self._stamp = self.clock.stamp(self.offset)

    def emit(self, kind: type[Stamped[Data]], data: Data) -> None:
        event = cast(Event, kind(len(self.events) + 1, self._stamp, self.offset, data))
        self.events.append(event)
        self.state.apply(event)
