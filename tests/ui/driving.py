"""Drives the screens as a fast typist would."""

import re

from textual import events
from textual.keys import _character_to_key

_NAMES = {"\r": "enter", " ": "space", "\x1b": "escape", "\t": "tab"}
_ONE_KEY = re.compile(r"f\d|(ctrl|alt|shift)\+.+|left|right|up|down|home|end|delete|backspace|page(up|down)")


async def burst(pilot, *parts):
    """Every key at once, with no paint between them. A part such as 'f2' or 'left' is one key."""
    for part in parts:
        for key in [part] if _ONE_KEY.fullmatch(part) else part:
            name = _NAMES.get(key) or (_character_to_key(key) if len(key) == 1 else key)
            pilot.app.post_message(events.Key(name, key if len(key) == 1 else None))
    with pilot.app.batch_update():
        await pilot.app.keys_handled()
    await pilot.app.keys_handled()
    await pilot.pause()


def screen_text(app):
    return "\n".join(strip.text for strip in app.screen._compositor.render_strips())


async def click(pilot, text):
    """On the last place where these words are shown."""
    assert text in screen_text(pilot.app), screen_text(pilot.app)
    y, line = [(y, line) for y, line in enumerate(screen_text(pilot.app).splitlines()) if text in line][-1]
    await pilot.click(offset=(line.index(text), y))
    await burst(pilot)
