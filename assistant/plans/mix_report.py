"""A call mix under each agency, as findings for a program and as text for a person."""

from collections import Counter
from collections.abc import Iterator, Sequence

from assistant.agency.load import Agency
from assistant.plans.importer import Finding
from assistant.plans.mix import MEASURES, REASONS, Mix, measured
from assistant.plans.report import column_lines, filled
from assistant.plans.sheet import ranges

_NAMED = 8  # values that are shown for each reason for leaving calls out


def mix_findings(mix: Mix, agencies: Sequence[Agency], edition: str = "current") -> Iterator[Finding]:
    compared = mix.codes.total()
    counts = {"rows": mix.rows, "headings": mix.headings, "calls": mix.calls, "compared": compared}
    left_out = {reason: values.total() for reason, values in mix.left_out.items()}
    unseen = {"hidden": mix.hidden, "hidden_rows": mix.hidden_rows, "struck_rows": mix.struck_rows}
    yield {"type": "mix", "columns": mix.columns, **counts, "left_out": left_out, **unseen}
    for agency in agencies:
        result = measured(mix, agency.plan, edition)
        shares = {name: round(calls / compared, 6) if compared else None for name, calls in result.items()}
        yield {"type": "agency", "agency": agency.id, "calls": result, "shares": shares}
    for reason, values in mix.left_out.items():
        for value, calls in _commonest(values):
            yield {"type": "left_out", "reason": reason, "value": value, "calls": calls}
    for total in mix.totals:
        yield {"type": "total_row", **total._asdict()}


def _commonest(values: Counter[str]) -> list[tuple[str, int]]:
    return sorted(values.items(), key=lambda item: (-item[1], item[0]))


def mix_lines(mix: Mix, agencies: Sequence[Agency], edition: str = "current") -> Iterator[str]:
    yield from column_lines(mix.columns, mix.hidden)
    headings = f" Rows that are a heading or a total: {mix.headings:,}." * bool(mix.headings)
    yield f"{mix.rows:,} rows, {mix.calls:,} calls.{headings}"
    if mix.totals:
        named = "; ".join(f"row {total.row} ({total.label})" for total in mix.totals[:_NAMED])
        yield from filled(f"Left out as totals: {named}{_more(len(mix.totals))}.")
    for what, rows in (("Hidden", mix.hidden_rows), ("Struck-through", mix.struck_rows)):
        if rows:
            shown = ranges(rows).split(", ")
            yield from filled(f"{what} rows were counted too: {', '.join(shown[:_NAMED])}{_more(len(shown))}.")
    yield f"{mix.codes.total():>9,}  compared"
    for reason, values in mix.left_out.items():
        if values:
            named = ", ".join(f"{value}\xa0({calls:,})" for value, calls in _commonest(values)[:_NAMED])
            first, *rest = (
                line.replace("\xa0", " ") for line in filled(f"{REASONS[reason]}: {named}{_more(len(values))}", 11)
            )
            yield from (f"{values.total():>9,}  {first.lstrip()}", *rest)
    if mix.codes.total():
        yield from _shares(mix.codes.total(), {agency.id: measured(mix, agency.plan, edition) for agency in agencies})


def _more(count: int) -> str:
    return f", and {count - _NAMED:,} more (--json lists them)" * (count > _NAMED)


def _shares(compared: int, results: dict[str, dict[str, int]]) -> Iterator[str]:
    yield from ("", f"Shares of the {compared:,} calls compared")
    width = max(map(len, results))
    unused = [name for name in ("other_ambulance", "fire") if not any(result[name] for result in results.values())]
    names = [name for name in MEASURES if name not in ("mode_not_given", *unused)]
    for line in (0, 1):
        yield " " * width + "".join(f"{MEASURES[name][0][line]:>{_wide(name)}}" for name in names)
    for id, result in results.items():
        yield f"{id:{width}}" + "".join(f"{_share(name, result, compared):>{_wide(name)}}" for name in names)
    if any(_share("lights_and_siren", result, compared) == "-" for result in results.values()):
        yield "A dash is a plan that does not say whether units use lights and siren."


def _wide(name: str) -> int:
    return max(6, *map(len, MEASURES[name][0])) + 1


def _share(name: str, result: dict[str, int], compared: int) -> str:
    if name == "lights_and_siren" and not result[name] and result["mode_not_given"] * 2 > compared:
        return "-"
    return f"{result[name] / compared:.1%}"
