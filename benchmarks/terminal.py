"""A program in a real pseudo-terminal of 80x24."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
import time
import tty
from typing import Self


class Terminal:
    def __init__(self, command: list[str], typed_ahead: str = "") -> None:
        self._near, far = pty.openpty()
        fcntl.ioctl(far, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        if typed_ahead:  # with no echo, which would pass for the program's own paint
            tty.setraw(far)
            os.write(self._near, typed_ahead.encode())
        self.began, self.output = time.perf_counter(), b""
        environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
        self.process = subprocess.Popen(
            command, stdin=far, stdout=far, stderr=far, env=environment, start_new_session=True
        )
        os.close(far)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self._near)

    def type(self, keys: str) -> None:
        self.began, self.output = time.perf_counter(), b""
        os.write(self._near, keys.encode())

    def wait_for(self, text: str) -> float:
        """Seconds from the start, or from the last keys, until `text` is painted."""
        while text.encode() not in self.output:
            if time.perf_counter() - self.began > 60 or not self._read(60):  # a ticking clock is output too
                raise RuntimeError(f"{text!r} was never painted. The last output: {self.output[-600:]!r}")
        return time.perf_counter() - self.began

    def idle(self, seconds: float) -> None:
        until = time.perf_counter() + seconds
        while (left := until - time.perf_counter()) > 0 and (self._read(left) or self.process.poll() is None):
            pass

    def _read(self, patience: float) -> bool:
        if not select.select([self._near], [], [], patience)[0]:
            return False
        try:
            chunk = os.read(self._near, 65536)
        except OSError:  # the program has gone
            return False
        self.output += chunk
        return bool(chunk)
