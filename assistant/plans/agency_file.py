"""Writes agency files: a new one to edit, or an imported plan. None is put in place before it has loaded."""

import os
import re
import secrets
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from assistant.agency.load import Agency, agency_files, load_agency
from assistant.agency.plan import ELSEWHERE
from assistant.agency.response import Response, Unit
from assistant.codes import Code
from assistant.errors import EmdError
from assistant.home import user_folder
from assistant.plans.importing import Import
from assistant.plans.listing import descriptors
from assistant.plans.schema import write_schemas
from assistant.plans.sheet import EVERY_CARD, WHOLE_LEVEL, ranges
from assistant.protocol.deck import Deck


def as_id(text: str) -> str:
    return re.sub("[^a-z0-9_]+", "-", text.lower()).strip("-_")[:60]


def destination(deck: Deck, id: str, output: Path | None, force: bool) -> Path:
    if not id or id != as_id(id):
        raise EmdError(f"An id is lower-case letters, digits and hyphens, such as {as_id(id) or 'my-county'}.")
    taken = agency_files(deck).get(id)
    if taken and taken.is_relative_to(deck.roots[0]):
        raise EmdError(f"The id '{id}' belongs to a shipped agency. Choose another.")
    path = output or taken or user_folder() / "agencies" / f"{id}.yaml"
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise EmdError("An agency file's name ends in .yaml.", str(path))
    if taken and path.resolve() != taken.resolve() and path.resolve().parent == taken.resolve().parent:
        raise EmdError(f"The id '{id}' is taken by {taken}. Choose another.")
    if path.exists() and not force:
        raise EmdError("This file exists. Give --force to replace it.", str(path))
    return path


def not_its_own_base(path: Path, ancestors: list[Path]) -> None:
    if path.resolve() in map(Path.resolve, ancestors):
        raise EmdError("An agency cannot replace a file that it extends.", str(path))


def as_option(id: str, output: Path | None) -> str:
    """How a command names the new agency."""
    return f'--agency "{output}"' if output else f"--agency {id}"


def save(deck: Deck, path: Path, text: str) -> Agency:
    """The first line points an editor to the schema."""
    schema = write_schemas()["agency"].resolve()
    beside = path.resolve().parent == (user_folder() / "agencies").resolve()
    pointer = f"../{schema.parent.name}/{schema.name}" if beside else schema.as_uri()
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".emd-{secrets.token_hex(6)}.yaml")
    try:
        draft.write_text(f"# yaml-language-server: $schema={pointer}\n{text}", encoding="utf-8", newline="\n")
        try:
            agency = load_agency(str(draft), deck)
        except EmdError as error:
            raise EmdError(f"Nothing was written, since the plan would not load. {error.message}") from None
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
    return agency


def _flow(value: Any) -> str:
    return yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6)[1:-2]


def _keys(fields: Mapping[str, Any]) -> str:
    return "".join(f"{key}: {_flow(value)}\n" for key, value in fields.items() if value)


def _reference(base: Agency) -> str:
    return base.id if agency_files(base.deck).get(base.id) == base.path else str(base.path)


def starter(id: str, name: str, base: Agency) -> str:
    """A file that changes nothing yet, with an example of each common change."""
    plan = base.plan
    named = {key: found for key, found in plan.named.items() if key != "fullest"} or plan.named
    fullest = max(named, key=lambda key: named[key].fullness)
    responses = "".join(f"# - {_flow(key)}: {_flow(found.summary)}\n" for key, found in named.items())
    code = next(iter(descriptors(base.deck.card(base.deck.numbers[0]), plan.edition)))
    criterion, stated = next(
        (item for item in base.rules.criteria.items() if item[1].item.value in (("yes",), ("no",))),
        next(iter(base.rules.criteria.items())),
    )
    return f"""\
# Until you change them here, the rows, criteria and rules are those of the agency under 'extends'.
# Remove the '# ' before an example to use it, then run 'emd check'. The manual is docs/agencies.md.

{_keys({"id": id, "name": name, "policy": f"{name} policy", "extends": _reference(base)})}
# responses:
#   bls_cold:
#     summary: BLS ambulance, no lights or siren
#     units: [{{kind: ambulance, service: BLS, mode: cold}}]

# Codes are in the {plan.edition} edition. A row can send a response from above, or one of these:
{responses}
# rows:
#   - {{card: {code.card}, codes: {_local(code)}, send: {_flow(fullest)}, cite: section 1}}
#   - {{card: {code.card}, codes: A, send: bls_cold, cite: section 2}}

# criteria:
#   {criterion}:
#     value: [{", ".join(stated.item.value)}]
#     cite: section 3
"""


def imported(fields: Mapping[str, str], result: Import, base: Agency | None) -> str:
    """`fields` are the id, name, policy and edition. `base` lends its criteria and rules, but never a row."""
    wanted = (
        name for rule in (base.rules.rules if base else ()) for name in (rule.item.send_early, rule.item.if_nobody)
    )
    responses = {name: base.plan.named[name] for name in wanted if base and name not in ("", "fullest")}
    names: dict[tuple[tuple[Unit, ...], str], str] = {}
    grouped: dict[tuple[Any, ...], list[tuple[Code, int]]] = {}
    for code, entry in result.rows.items():
        response = entry.response
        if (response.units, response.summary) not in names:
            name = names[response.units, response.summary] = _name(response, responses)
            responses[name] = response
        number = None if response.citation else code.number  # a row that is cited by its place stands alone
        grouped.setdefault((code.card, code.level, number, response), []).append((code, entry.row))
    head: dict[str, Any] = {
        **fields,
        **({"extends": _reference(base), "inherit": ["criteria", "rules"]} if base else {}),
        "extra_codes": sorted({*result.extra_codes, *(base.extra_codes if base else ())}),
    }
    lines = [_keys(head), "responses:"]
    for name, response in responses.items():
        units = [{key: value for key, value in unit._asdict().items() if value} for unit in response.units]
        lines += [f"  {name}:", f"    summary: {_flow(response.summary)}", f"    units: {_flow(units)}"]
    own = max(names.values(), key=lambda name: responses[name].fullness)
    lines += [f"fullest: {own}", "", "rows:"]
    for (card, _, _, response), found in grouped.items():
        codes = [_local(code) for code, _ in found]
        row = {
            "card": card if card != EVERY_CARD else None,
            "codes": codes if len(codes) > 1 else codes[0],
            "send": names[response.units, response.summary],
            "cite": _cite(response.citation, fields["policy"], [row for _, row in found]),
            "basis": response.basis if response.basis != "policy" else None,
            "note": response.note,
        }
        lines.append(f"  - {_flow({key: value for key, value in row.items() if value})}")
    return "\n".join(lines) + "\n"


def _local(code: Code) -> str:
    return code.level.letter if code.number == WHOLE_LEVEL else str(code).partition("-")[2]


def _name(response: Response, taken: Mapping[str, Response]) -> str:
    words = (word for unit in response.units for word in (unit.service, unit.kind, unit.mode) if word)
    name = "_".join(words).lower()[:80] or "nobody"
    return next(each for n in range(1, len(taken) + 2) if (each := name if n == 1 else f"{name}_{n}") not in taken)


def _cite(citation: str, policy: str, rows: list[int]) -> str:
    if not citation:
        return f"row {rows[0]}" if len(set(rows)) == 1 else f"rows {ranges(set(rows))}"
    rest = citation.removeprefix(f"{policy} ")
    return rest if rest != citation and not rest.startswith(ELSEWHERE) else ELSEWHERE + citation
