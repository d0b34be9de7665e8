"""Runs a job on another core while this process does something else."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

Result = TypeVar("Result")


@contextmanager
def alongside(job: Callable[[], Result], worthwhile: bool = True) -> Iterator[Callable[[], Result]]:
    """Gives a function that returns the job's result.

    The job runs in a copy of this process, which has the deck already. Where such a copy is unsafe or no help, and
    where it fails for any reason, the function runs the job here, so that an error is raised in the usual way.
    """
    if not worthwhile or sys.platform != "linux" or threading.active_count() > 1 or (os.cpu_count() or 1) < 2:
        yield job
        return
    context = multiprocessing.get_context("fork")
    receiving, sending = context.Pipe(duplex=False)
    process = context.Process(target=_run, args=(job, sending), daemon=True)
    process.start()
    sending.close()

    def result() -> Any:
        try:
            return receiving.recv()
        except EOFError:
            return job()

    try:
        yield result
    finally:
        process.kill()
        process.join()
        receiving.close()


def _run(job: Callable[[], object], sending: Connection) -> None:
    with suppress(Exception, KeyboardInterrupt):
        sending.send(job())
