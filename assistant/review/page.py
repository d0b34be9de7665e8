"""The report as one HTML page that needs no other file."""

from collections import Counter

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from assistant.files.text import printable
from assistant.records.describe import counted
from assistant.review import charts, names
from assistant.review.figures import Figures, Share, measures
from assistant.review.report import Report
from assistant.scoring import LEVELS, SECTIONS, SEVERITIES


def page_templates(*packages: str) -> Environment:
    """The report's templates and style, and those of the packages named."""
    templates = Environment(
        loader=ChoiceLoader([PackageLoader(package) for package in (*packages, "assistant.review")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"percent": _percent, "seconds": _seconds, "number": "{:,}".format, "counted": counted}
    return templates


def as_html(report: Report) -> str:
    templates = page_templates()
    templates.globals |= {"LEVELS": LEVELS, "SECTIONS": SECTIONS, "SEVERITIES": SEVERITIES, "Share": Share}
    templates.globals |= {"names": names, "charts": charts, "measures": measures, "by_section": _by_section}
    return printable(templates.get_template("report.html").render(report=report)) + "\n"


def _percent(value: float | None) -> str:
    return "–" if value is None else f"{value:.1f}%"


def _seconds(value: float | None) -> str:
    return "–" if value is None else f"{value:,.1f} s"


def _by_section(figures: Figures) -> Counter[tuple[str, str]]:
    found: Counter[tuple[str, str]] = Counter()
    for (_, section, severity), count in figures.deviations.items():
        found[section, severity] += count
    return found
