"""The tasks on response plans and cards."""

import re
from pathlib import Path
from typing import Any

from assistant.agency.load import all_agencies, forget_agencies
from assistant.errors import EmdError
from assistant.files.text import write_whole
from assistant.plans.agency_file import as_id
from assistant.plans.exporting import as_csv
from assistant.plans.importer import ImportRequest, import_plan
from assistant.plans.mix import read_mix
from assistant.plans.mix_report import mix_lines
from assistant.plans.printing import guide_cards
from assistant.plans.report import import_lines
from assistant.ui.shell import Check, Choice, FilePicker, Form, Reading, Report, Text
from assistant.ui.tasks.screen import TasksScreen
from assistant.ui.tasks.steps import run, save

_SHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_NEXT_PAIR = re.compile(";(?=[^;=]*=)")  # a meaning may have semicolons of its own
_EDITIONS = (("current", "Current"), ("legacy", "Legacy, the older numbering"))


def guide(page: TasksScreen) -> None:
    agency = page.agency

    def read(values: dict[str, Any]) -> dict[str, Any]:
        numbers = values["cards"].replace(",", " ").split()
        for number in numbers:
            if number not in map(str, agency.deck.numbers):
                raise EmdError(f"There is no card {number[:20]}. Give numbers, such as 9 10 17.")
        return values | {"cards": list(map(int, numbers))}

    def asked(values: dict[str, Any]) -> None:
        def write(path: Path, progress: Report) -> str:
            progress(0, None, "Laying out the cards…")
            write_whole(path, [guide_cards(agency, values["cards"], values["full"])])
            return f"Wrote {path}. Open it in a web browser, and print it on both sides of the paper."

        save(page, "Guide cards", f"guide-cards-{agency.id}.html", write)

    fields = (
        Text("cards", "Which cards?", hint="Such as 9 10 17. Leave it empty for all."),
        Check("full", "Give every condition in full, for a medical director"),
    )
    page.open(Form("Guide cards", fields, read, "Go on", f"They show the responses of {agency.name}."), asked)


def read_in(page: TasksScreen) -> None:
    def ask(path: Path) -> None:
        def submit(values: dict[str, Any]) -> str:
            if not as_id(values["name"]):
                raise EmdError("Give the agency a name, with at least one letter from A to Z or a digit.")
            words, units = (
                [part.strip() for part in _NEXT_PAIR.split(values[id]) if part.strip()] for id in ("words", "units")
            )
            columns = {id: values[id] or None for id in ("code", "sheet")}
            request = ImportRequest(
                path,
                as_id(values["name"]),
                values["name"],
                extends=values["extends"],
                force=values["force"],
                columns=columns,
                words=words,
                units=units,
            )
            done = import_plan(request)
            forget_agencies()
            return "\n".join([*import_lines(done), "", "To use it here, press A on the home screen."])

        fields = (
            Text("name", "What is the agency called?", path.stem.replace("_", " ").replace("-", " ").title()),
            Choice(
                "extends",
                "Whose criteria and rules does it follow?",
                [(None, "The usual ones"), *((item.id, item.name) for item in all_agencies())],
            ),
            Text("words", "Words of your own (--word)", hint="If asked. Such as: Code 3=hot; M=ALS"),
            Text("code", "The column of codes (--code)", hint="If asked. Its letter or its heading."),
            Text("units", "A column for each unit (--unit)", hint="Such as: ALS ambulance=Medic"),
            Text("sheet", "The sheet of a workbook (--sheet)", hint="If asked. Its name."),
            Check("force", "Replace an agency of that name (--force)"),
        )
        form = Form(f"Import {path.name}", fields, submit, "Import")
        page.open(form, lambda told: page.open(Reading("What was imported, and what to check", [told])))

    page.open(FilePicker("Import a plan", _SHEETS), ask)


def write_out(page: TasksScreen) -> None:
    def write(path: Path, progress: Report) -> str:
        write_whole(path, [as_csv(page.agency.plan)], "utf-8-sig")  # Excel needs the mark
        return f"Wrote the plan of {page.agency.name} to {path}."

    save(page, "Export the plan", f"plan-{page.agency.id}.csv", write)


def compare(page: TasksScreen) -> None:
    def asked(path: Path, edition: str) -> None:
        def job(progress: Report) -> str:
            mix = read_mix(path, page.agency.deck, edition, progress=lambda _, rows: progress(rows))
            return "\n".join(mix_lines(mix, all_agencies(), edition))

        run(page, f"Each agency on {path.name}", job)

    def ask(path: Path) -> None:
        fields = [Choice("edition", "Which numbering do its codes use?", _EDITIONS)]
        page.open(Form("Compare agencies", fields, verb="Compare"), lambda values: asked(path, values["edition"]))

    page.open(FilePicker("Your calls, as a table with a column of codes", _SHEETS), ask)
