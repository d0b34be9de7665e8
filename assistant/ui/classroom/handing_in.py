"""The instructor's dialog for taking in hand-ins."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from assistant.agency.load import Agency
from assistant.classroom.assignment import Assignment
from assistant.classroom.hand_in import SUFFIX, Intake, hand_in_files, take_in
from assistant.classroom.marks import Marker
from assistant.records.describe import counted
from assistant.records.store import open_store
from assistant.ui.look import BAD, NOTICE, plain
from assistant.ui.shell import FilePicker, Page, Pick, Progress, Reading, Report


def take_hand_ins(
    page: Page[Any], agency: Agency, location: str | None, assignment: Assignment | None, then: Callable[[], None]
) -> None:
    def chosen(path: Path) -> None:
        beside = hand_in_files(path.parent)
        if set(beside) <= {path}:
            take([path])
        else:
            items = [(beside, f"All {counted(len(beside), 'hand-in')} in that folder"), ([path], f"Only {path.name}")]
            page.open(Pick("Take in which?", items), take)

    def take(paths: list[Path]) -> None:
        def job(progress: Report) -> Intake:
            with open_store(location, create=True) as store:
                return take_in(Marker(store, agency), assignment, paths, progress)

        page.open(Progress("Verifying and scoring each call", job), tell, then)

    def tell(intake: Intake) -> None:
        refused = [
            plain(str(item._replace(file=Path(item.file).name)), NOTICE if item.kind == "doubled" else BAD)
            for item in intake.refused
        ]
        page.open(Reading("Hand-ins", [f"Took {counted(len(intake.taken), 'hand-in')}.", *refused]), otherwise=then)

    page.open(FilePicker("Choose any one of the hand-ins", (SUFFIX, ".jsonl")), chosen)
