"""The gradebook and the training record as lines of text, for the command line and the screens."""

from collections.abc import Iterator, Sequence

from rich.cells import cell_len, set_cell_size

from assistant.classroom.gradebook import Gradebook
from assistant.classroom.standing import Standing
from assistant.classroom.training_record import NOT_A_CERTIFICATION, TrainingRecord
from assistant.classroom.wording import NOTHING, call_outcome, hours_words, mark_words, share_words, time_words
from assistant.records.describe import one_line

Line = tuple[str, str]  # heading, columns, row, right, wrong, note or text; and the words. A row must not be wrapped.
GAP: Line = ("text", "")
_MOST_TROUBLES = 5


def table(rows: Sequence[Sequence[str]], words: int = 1, widest: int = 40) -> list[str]:
    """The first `words` columns hold words, and the rest figures."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [min(max(map(cell_len, column)), widest) for column in zip(*cells, strict=True)]

    def fit(cell: str, place: int) -> str:
        width = widths[place]
        if cell_len(cell) > width:
            return set_cell_size(cell, width - 1) + "…"
        return set_cell_size(cell, width) if place < words else cell.rjust(width)

    return ["  ".join(fit(cell, place) for place, cell in enumerate(row)).rstrip() for row in cells]


def _tabled(rows: Sequence[Sequence[str]], words: int = 1) -> list[Line]:
    head, *body = table(rows, words)
    return [("columns", head), *(("row", line) for line in body)]


def grade_cells(book: Gradebook) -> list[list[str]]:
    """The headings, then a row for each trainee."""
    assignment, lessons = book.assignment, len(book.assignment.lessons)
    of_calls = bool(assignment.calls)
    rows = [
        ["Trainee", "Result", "Mark", *["Lessons"] * bool(lessons), *["Tries", "Right", "Under", "To send"] * of_calls]
    ]
    for item in book.standings:
        tries = f"{item.attempts_made}/{assignment.attempts}"
        calls = [
            tries,
            share_words(item.coded_right),
            str(item.under_triaged),
            time_words(item.median_seconds("dispatch")),
        ]
        done = [f"{lessons - len(item.lessons_left)}/{lessons}"] * bool(lessons)
        rows.append([item.name, item.status.capitalize(), mark_words(item.mark), *done, *calls * of_calls])
    return rows


def gradebook_lines(book: Gradebook) -> Iterator[Line]:
    yield "heading", f"{book.assignment.name}: {book.assignment.work}; {book.assignment.terms}."
    yield "text", book.headline
    if book.standings:
        yield from (GAP, *_tabled(grade_cells(book), words=2))
    if remarks := [f"{item.name}: {remark}" for item in book.standings for remark in book.remarks(item)]:
        yield from (GAP, *(("note", remark) for remark in remarks))
    for heading, troubles in book.troubles.items():
        rows = [(item.title, str(item.trainees), str(len(item.calls))) for item in troubles[:_MOST_TROUBLES]]
        yield from (GAP, *_tabled([(heading, "Trainees", "Calls"), *rows]))


def trainee_lines(book: Gradebook, standing: Standing) -> Iterator[Line]:
    """Every call of every attempt, with the id that opens it."""
    yield "heading", f"{standing.name}, {book.assignment.name}: {standing.status}."
    yield from (("note", remark) for remark in book.remarks(standing))
    for id in book.assignment.lessons:
        yield "text", f"Lesson {id}: best check {mark_words(standing.best_check(id))}."
    for attempt in standing.attempts:
        yield from (GAP, ("heading", f"{book.attempt_title(attempt)}."))
        for call in attempt.calls:
            yield "text", f"{call.number:>3}  {call.row.call}  {int(call.mark):>3}  {call_outcome(call)}"


def record_lines(record: TrainingRecord) -> Iterator[Line]:
    yield "heading", f"Training record of {record.name}, {record.period.first} through {record.period.last}"
    yield "text", f"{hours_words(record.seconds).capitalize()} of training: {record.summary}."
    yield from (("note", NOT_A_CERTIFICATION), GAP, ("text", record.requirement_words))
    for goal in record.goals:
        verdict = "met" if goal.met else f"{hours_words(goal.left)} to go"
        yield (
            "right" if goal.met else "wrong",
            f"{goal.title}: {hours_words(goal.seconds)} of {hours_words(goal.required)}, {verdict}.",
        )
    if record.lessons:
        rows = [
            (line.title, hours_words(line.seconds), mark_words(line.best_check), str(line.passed_on or NOTHING))
            for line in record.lessons
        ]
        yield from (GAP, *_tabled([("Lesson", "Time", "Best check", "Passed on"), *rows]))
    if record.assignments:
        rows = [
            (
                item.assignment.name,
                item.status.capitalize(),
                mark_words(item.mark),
                str(record.passed_on(item) or NOTHING),
            )
            for item in record.assignments
        ]
        yield from (GAP, *_tabled([("Assignment", "Result", "Mark", "Passed on"), *rows], words=2))
    for title, groups in (("Month", record.by_month()), ("Topic", record.by_topic())) if record.spells else ():
        yield from (
            GAP,
            *_tabled([(title, "Time"), *((name, hours_words(sum(kinds.values()))) for name, kinds in groups)]),
        )


def requirement_verdict(record: TrainingRecord) -> str:
    short = [f"{goal.title}: {hours_words(goal.left)} to go" for goal in record.goals if not goal.met]
    return "; ".join(short) or ("Met" if record.goals else "None set")


def people_lines(records: Sequence[TrainingRecord]) -> list[Line]:
    rows = [(record.name, requirement_verdict(record), hours_words(record.seconds)) for record in records]
    return _tabled([("Person", "Requirement", "Time"), *rows], words=2)
