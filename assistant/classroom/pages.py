"""The gradebook and the training record as pages that print, and as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from assistant.classroom import wording
from assistant.classroom.gradebook import COLUMNS, Gradebook
from assistant.classroom.training_record import NOT_A_CERTIFICATION, TrainingRecord
from assistant.errors import EmdError
from assistant.files.text import printable, write_whole
from assistant.review.sheet import csv_cell

RECORD_COLUMNS = ("trainee", "since", "until", "by", "name", "hours", "required_hours", "met", "mark", "status")


def write_gradebook(book: Gradebook, path: Path) -> None:
    _write(
        path, _gradebook_csv(book) if _is_csv(path) else _page("gradebook.html", book=book, assignment=book.assignment)
    )


def write_records(records: Sequence[TrainingRecord], path: Path) -> None:
    """On a page, each person starts a new sheet."""
    if _is_csv(path):
        _write(path, _csv(RECORD_COLUMNS, (row for record in records for row in record_rows(record))))
    else:
        _write(path, _page("record.html", records=records, not_a_certification=NOT_A_CERTIFICATION))


def _is_csv(path: Path) -> bool:
    return path.suffix.lower() == ".csv"


def _write(path: Path, text: str) -> None:
    try:
        write_whole(path, [text], "utf-8-sig" if _is_csv(path) else "utf-8")  # Excel needs the mark
    except OSError as error:
        raise EmdError(f"Cannot write the file: {error.strerror}.", str(path)) from None


def _page(template: str, **given: Any) -> str:
    from assistant.review.page import page_templates

    templates = page_templates("assistant.classroom")
    templates.filters |= {"share": wording.share_words, "time": wording.time_words, "mark": wording.mark_words}
    templates.filters |= {"hours": wording.hours_words, "outcome": wording.call_outcome}
    return printable(templates.get_template(template).render(**given)) + "\n"


def _csv(columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows({name: csv_cell(value) for name, value in row.items()} for row in rows)
    return text.getvalue()


def _gradebook_csv(book: Gradebook) -> str:
    """A row for each trainee under one row of headings, as a learning system's import expects."""
    rows = (book.row(standing) for standing in book.standings)
    return _csv(COLUMNS, (row | {"remarks": " ".join(row["remarks"])} for row in rows))


def record_rows(record: TrainingRecord) -> Iterator[dict[str, Any]]:
    whose = {"trainee": record.name, "since": str(record.period.first), "until": str(record.period.last)}

    def row(by: str, name: str, seconds: float | None, **more: Any) -> dict[str, Any]:
        return whose | {"by": by, "name": name, "hours": None if seconds is None else _hours(seconds)} | more

    yield row("all", "", record.seconds, status="not a certification")
    for goal in record.goals:
        yield row("requirement", goal.title, goal.seconds, required_hours=_hours(goal.required), met=goal.met)
    for by, groups in (("topic", record.by_topic()), ("month", record.by_month())):
        yield from (row(by, name, sum(kinds.values())) for name, kinds in groups)
    for line in record.lessons:
        yield row(
            "lesson",
            line.title,
            line.seconds,
            mark=line.best_check,
            status="passed" if line.passed_on else "not passed yet",
        )
    for standing in record.assignments:
        yield row("assignment", standing.assignment.name, None, mark=standing.mark, status=standing.status)


def _hours(seconds: float) -> float:
    return int(seconds / 36) / 100
