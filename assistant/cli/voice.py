"""`--voice`, for practice and for assignments. Without the flag, nothing of voice is imported."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from assistant.dialogue.lines import Lines
from assistant.dialogue.plain import take_call
from assistant.session import Session

if TYPE_CHECKING:
    from assistant.voice.headset import Headset


def start_headset(wanted: bool) -> "Headset | None":
    if not wanted:
        return None
    from assistant.voice.headset import Headset

    return Headset()


def call_taker(headset: "Headset | None") -> Callable[[Session, Lines], bool]:
    """For the plain dialogue. With a headset, it first says what works."""
    if not headset:
        return take_call
    from assistant.voice import plain

    print("\n".join(plain.introduction(headset)))
    return partial(plain.take_call, headset=headset)
