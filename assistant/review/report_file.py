"""A report as HTML or CSV, and written to a file."""

from pathlib import Path

from assistant.errors import EmdError
from assistant.files.text import write_whole
from assistant.records.describe import counted, one_line
from assistant.review.period import Period
from assistant.review.report import Report


def file_stem(period: Period) -> str:
    return f"report-{period.first:%Y-%m}" if period.is_month else f"report-{period.first}-to-{period.last}"


def render(report: Report, form: str) -> str:
    if form == "csv":
        from assistant.review.sheet import as_csv

        return as_csv(report)
    from assistant.review.page import as_html

    return as_html(report)


def write_report(report: Report, form: str, path: Path) -> str:
    """Returns what to tell the user."""
    try:
        write_whole(path, [render(report, form)], "utf-8-sig" if form == "csv" else "utf-8")  # Excel needs the mark
    except OSError as error:
        raise EmdError(f"Cannot write the report: {error.strerror}.", str(path)) from None
    calls = sum(figures.whole.calls for figures in report.kinds.values())
    return one_line(f"Wrote the report on {counted(calls, 'call')}, {report.period}, to {path}.")
