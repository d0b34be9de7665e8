"""Keeps Python's garbage collector from walking the deck again and again in a command that keeps it to the end."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

atexit.register(gc.freeze)  # or it is all walked once more, just before the process ends


@contextmanager
def collecting_after(objects: int) -> Iterator[None]:
    """Collects only when this many more objects have been made than freed. With 0, it never does."""
    usual = gc.get_threshold()
    gc.set_threshold(objects)
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # the two together make all that is here old, so that no collection is due
            gc.freeze()
            gc.unfreeze()
        gc.set_threshold(*usual)
