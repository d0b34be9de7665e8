"""The steps that the tasks share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from assistant.records.transfer import output_path
from assistant.ui.shell import FilePicker, Page, Progress, Reading, Report


def run(page: Page[Any], title: str, job: Callable[[Report], str]) -> None:
    """Behind a progress bar. What the job returns is then shown."""
    page.open(Progress(title, job), lambda told: page.open(Reading(title, [told])))


def save(page: Page[Any], title: str, name: str, write: Callable[[Path, Report], str]) -> None:
    """`name` is the file's usual one, and gives its kind."""

    def chosen(path: Path) -> None:
        run(page, title, lambda report: write(output_path(str(path)), report))

    page.open(FilePicker(f"{title}: save as", (Path(name).suffix,), name, saving=True), chosen)
