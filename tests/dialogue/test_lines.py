import os

import pytest

from assistant.dialogue.lines import read_lines


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("size", [1, 7, 1000])
def test_each_line_is_decoded_however_the_bytes_arrive(encoding, size, monkeypatch):
    lines = ["plain ascii", "Peña", "it’s José", "José"]
    raw = "\r\n".join(lines).encode(encoding)
    chunks = iter([raw[at : at + size] for at in range(0, len(raw), size)])
    with monkeypatch.context() as patch:
        patch.setattr(os, "read", lambda *_: next(chunks, b""))
        assert list(read_lines(0)) == lines
