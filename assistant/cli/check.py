"""`emd check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from assistant.agency.load import all_agencies, load_agency
from assistant.cli import options
from assistant.cli.collector import collecting_after
from assistant.errors import EmdError
from assistant.files.model import load
from assistant.files.text import printable
from assistant.files.yaml import read_yaml
from assistant.lessons.check import check_lessons
from assistant.lessons.lesson import course
from assistant.proof.alongside import alongside
from assistant.proof.deck import prove
from assistant.proof.extra_codes import prove_extra_codes, with_every_extra_code
from assistant.proof.failure import Failure
from assistant.proof.hearing import check_hearing
from assistant.proof.outcomes import Graphs
from assistant.protocol.deck import Deck, default_deck, yaml_files
from assistant.protocol.models import Card
from assistant.replay.script import load_script
from assistant.scoring import rubric_for
from assistant.training.check import check_replies, check_scenarios
from assistant.training.scenario import scenario_files

# A file's kind is told by the first of these keys that it has.
_KINDS = {
    "pages": "lesson",
    "truth": "scenario",
    "determinants": "card",
    "shunts": "card",
    "source": "instructions",
    "steps": "script",
    "card": "card",
    "policy": "agency",
    "extends": "agency",
    "rows": "agency",
}
_FOLDERS = (
    "hearing",
    "cards",
    "agencies",
    "questions",
    "instructions",
    "scenarios",
    "replies",
    "extra-codes",
    "lessons",
)


def configure(parser: ArgumentParser) -> None:
    paths = "cards, agency files, scenarios, lessons, scripts, or folders of them; by default, the whole deck"
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help=paths)
    parser.add_argument(
        "--notes", action="store_true", help="list where a worse answer gets less by no fault of a card"
    )
    options.add_agency(parser)
    options.add_json(parser)


@collecting_after(0)  # the proofs keep nearly all that they make
def run(args: Namespace) -> int:
    roots, files = _sort(args.paths)
    deck = default_deck()
    extra = {kind: files[kind] for kind in ("card", "instructions")}
    added = [root for root in roots if root.resolve() not in map(Path.resolve, deck.roots)]
    if added or any(extra.values()):
        deck = Deck(*deck.roots, *added, cards=extra["card"], scripts=extra["instructions"])
    misheard = list(check_hearing(deck))
    named = [load_agency(name, deck) for name in (*map(str, files["agency"]), *filter(None, [args.agency]))]
    agencies = list(dict.fromkeys([*named, *all_agencies(deck)]))
    for agency in agencies:
        rubric_for(agency)
    whole = bool(roots or files["agency"] or not args.paths)
    cards = deck.numbers if whole else [load(Card, path).card for path in files["card"]]
    scenarios = files["scenario"] + (list(scenario_files(deck).values()) if roots or not args.paths else [])
    lessons = files["lesson"] + [item.path for item in course(deck) if not args.paths or item.path.parents[1] in roots]

    def play() -> list[Failure]:
        return check_scenarios(deck, scenarios) + check_lessons(deck, lessons, agencies)

    with alongside(play, bool(cards and scenarios)) as scenario_failures:
        graphs = Graphs()
        proof = prove(deck, agencies, cards, scripts=whole or bool(files["instructions"]), graphs=graphs)
        extended = with_every_extra_code(deck)
        proof.failures = proof.failures or prove_extra_codes(extended, cards, graphs).failures
        if not proof.failures:  # a broken card would fail every scenario on it too
            replies = [] if args.paths else check_replies(extended.deck)
            proof.failures += scenario_failures() + replies
    proof.failures += misheard
    for path in files["script"]:
        try:
            load_script(path)
        except EmdError as error:
            proof.failures.append(Failure(error.where, error.message))

    counts = {name: count for name, count in vars(proof).items() if isinstance(count, int)}
    own = {str(agency.path) for agency in named}
    pressing = [note for note in proof.notes if note.kind == "order" or note.finding.where in own]
    notes = proof.notes if args.notes else [] if args.json else pressing
    counts |= {
        "agencies": len(agencies) if cards or lessons else 0,
        "scenarios": len(scenarios),
        "scripts": len(files["script"]),
    }
    counts["lessons"] = len(lessons)
    if args.json:
        for note in notes:
            options.print_json({"note": note.kind, **note.finding._asdict()})
        for failure in proof.failures:
            options.print_json(failure._asdict())
        options.print_json({"ok": not proof.failures, **counts, "notes": len(proof.notes)})
    else:
        for note in notes:
            print(printable(f"Note: {note.finding}"))
        if unseen := len(proof.notes) - len(notes):
            print(f"Notes that --notes would list: {unseen}.")
        for failure in proof.failures:
            print(printable(str(failure)))
        done = ", ".join(f"{name} {count:,}" for name, count in counts.items() if count)
        print(
            f"{len(proof.failures)} failed. Checked: {done or 'nothing else'}."
            if proof.failures
            else f"Passed: {done}."
        )
    return 1 if proof.failures else 0


def _sort(paths: list[Path]) -> tuple[list[Path], dict[str, list[Path]]]:
    """Folders laid out like protocols/, and single files by kind."""
    roots: list[Path] = []
    files: dict[str, list[Path]] = {kind: [] for kind in _KINDS.values()}
    for path in paths:
        inside = [file for name in _FOLDERS for file in yaml_files(path / name)]
        if inside and not any(_kind(file) == "script" for file in inside):
            roots.append(path)
            continue
        found = [file for folder in (path, *sorted(path.rglob("*"))) for file in yaml_files(folder)]
        if path.is_dir() and not found:
            raise EmdError("There is no YAML file in this folder.", str(path))
        for file in found or [path]:
            if (kind := _kind(file)) is None:
                raise EmdError("This is not a card, an agency file, a scenario, a lesson or a script.", str(file))
            files[kind].append(file)
    return roots, files


def _kind(path: Path) -> str | None:
    data = read_yaml(path)
    keys = [key.lower() for key in data] if isinstance(data, dict) else []
    return next((kind for key, kind in _KINDS.items() if key in keys), None)
