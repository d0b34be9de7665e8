"""At 80x24, whatever the call, the whole prompt and all of its answers are in view."""

from random import Random
from types import SimpleNamespace

import pytest

from assistant.call.inputs import answer
from assistant.session import Session
from assistant.ui.call import panels
from assistant.ui.call.console import Console
from assistant.ui.call.frame import Frame
from tests.calls import AGENCIES, start

TYPED = {"number": ["1", "2", "60"], "age": ["3 months", "6", "30", "80"], "duration": ["10 minutes", "2 days"]}


@pytest.mark.parametrize("card", [*range(1, 35), 37, 38])
def test_every_prompt_fits(card):
    random = Random(card)
    for agency in random.sample(AGENCIES, 3):
        call = start(agency, card=card, party=None)
        console = Console(Session(call, SimpleNamespace(warning=None)))
        for _ in range(35):
            prompt = call.prompt
            console.follow()
            rows = ["".join(piece.text for piece in line) for line in panels.whole(console, Frame(80, 24))]
            assert [len(row) for row in rows] == [80] * 24
            shown = " ".join(" ".join(row.strip("│") for row in rows).split())
            for text in (prompt.text, *(label for _, label in prompt.choices if prompt.id != "card")):
                assert text in shown, (agency, prompt.id)
            if sent := call.state.sent:
                for text in (sent["response"]["summary"], sent["response"]["citation"], sent["because"][0]):
                    assert text in shown, (agency, prompt.id)
            if prompt.section == "open":
                break
            console.conversation.turn()
            call.take(answer(random.choice(TYPED.get(prompt.kind) or [*dict(prompt.choices), "unknown"])))
