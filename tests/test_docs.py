"""Every `emd` command and Python example in the manual runs, page by page, in a scratch folder, and links hold."""

import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import time
from datetime import UTC, datetime
from pathlib import Path

import pytest

from assistant.agency.load import load_agency
from assistant.cli import main
from assistant.records.store import open_store
from assistant.review import demo_store
from tests.calls import ROOT
from tests.plans.sheets import look_again
from tests.records.conftest import PASSWORD, server
from tests.review.calls import taken

__all__ = ["server"]

EXAMPLE_HOST = "db.example.org"
CALL = f"{1:016x}"
FILES = {
    "cad-export.csv": "time,type\n2026-03-01 08:00,10D01\n2026-03-01 09:00,17A04\n2026-03-01 10:00,ALARM\n",
    "lincoln-run-sheet.csv": "Code,Medic Unit,Non-Medic Unit\n10-D-1,Code 3,Code 3\n17-A-4,,Code 1\n",
    "draft/cards/10-chest-pain.yaml": (ROOT / "protocols/cards/10-chest-pain.yaml").read_text(encoding="utf-8"),
}


def examples(text):
    """Each Python block, and each line of a shell block that runs `emd`. In a console block, those after `$ `."""
    for language, block in re.findall(r"^ *```(\w*)\n(.*?)^ *```", text, re.DOTALL | re.MULTILINE):
        if language == "python":
            yield "python", block
        elif language in ("sh", "console"):
            for line in map(str.strip, block.replace("\\\n", " ").splitlines()):
                command = line.removeprefix("$ ")
                if (language == "sh" or command != line) and "emd" in shlex.split(command, comments=True):
                    yield "sh", command


MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PAGES = {page.name: found for page in MANUAL if (found := list(examples(page.read_text(encoding="utf-8"))))}


def test_examples_are_found_in_either_form():
    text = (
        "```sh\nmake test  # not emd\nemd calls \\\n  --json\n$ emd verify\n```\n```text\nemd no\n```\n"
        "```console\n$ emd sync\nemd says so\n```\n```python\npass\n```\n"
    )
    found = [" ".join(example.split()) for _, example in examples(text)]
    assert found == ["emd calls --json", "emd verify", "emd sync", "pass"]
    assert {"README.md", "agencies.md", "center.md", "records.md", "review.md"} <= PAGES.keys()


@pytest.fixture
def folder(home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PGPASSWORD", PASSWORD)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setattr(demo_store, "_CALLS", 12)  # in place of hundreds
    for name, text in FILES.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    calls = [taken(1, datetime.now(UTC)), taken(2, "2020-01-06T09:00Z"), taken(3, mode="training")]
    for location in (None, "calls.sqlite"):
        with open_store(location, create=True) as store:
            store.add_calls(calls)


def bring_named_files(example):
    """Those of the repository's that it names. A folder of transcripts gets one, since the suite replays them all."""
    for name in re.findall(r"\b(?:transcripts|protocols)\b[\w./-]*", example):
        source = ROOT / name
        if source.is_dir() and name.startswith("protocols"):
            shutil.copytree(source, name, dirs_exist_ok=True)
        elif source.exists():
            source = source if source.is_file() else min(source.rglob("10-*.yaml"), default=min(source.rglob("*.yaml")))
            source.relative_to(ROOT).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, source.relative_to(ROOT))


@pytest.fixture(scope="module")
def center_host(server):
    import psycopg

    with psycopg.connect(server.url("postgres"), autocommit=True) as connection:
        connection.execute("CREATE DATABASE emd")
    return f"127.0.0.1:{server.port}"


def on_a_screen(words):
    """Until it paints, and then Ctrl+Q."""
    pytest.importorskip("termios", reason="a screen needs a pseudo-terminal")
    from benchmarks.terminal import Terminal

    with Terminal([sys.executable, "-m", "assistant", *words]) as terminal:
        terminal.wait_for("\x1b[?1049h")
        deadline = time.monotonic() + 60
        while not re.search(rb"[a-z]{4}", re.sub(rb"\x1b\[[^a-zA-Z]*.", b"", terminal.output)):
            assert time.monotonic() < deadline, "Nothing was painted."
            terminal.idle(0.05)
        terminal.type("\x11")
        while terminal.process.poll() is None and time.monotonic() < deadline:
            terminal.idle(0.05)
        return terminal.process.poll(), terminal.output.decode(errors="replace")[-600:]


def run(command, capsys, monkeypatch):
    """The status and the messages. A plain command runs in this process, which saves loading the deck each time."""
    program, *words = shlex.split(command, comments=True)
    if "--assignment" in words:  # an attempt that is left at once gives the later examples something to hand in
        command, words = shlex.join([program, *words, "--plain"]), ["<"]
    if words == ["check"]:  # tests/proof runs it on the whole deck
        words.append("draft/cards/10-chest-pain.yaml")
    if program != "emd" or {"|", "<", ">", "&&"} & set(words):
        done = subprocess.run(command, shell=True, input="", capture_output=True, encoding="utf-8", timeout=120)
        return done.returncode, done.stderr
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(PASSWORD.encode() * ("center" in words))))
    look_again()
    try:
        status = main(words)
    except SystemExit as end:
        status = end.code
    out, err = capsys.readouterr()
    return on_a_screen(words) if "needs a terminal" in err else (status, out[-600:] + err)


@pytest.mark.parametrize("page", PAGES)
def test_the_examples_run(page, folder, request, capsys, monkeypatch):
    failures = []
    for language, example in PAGES[page]:
        bring_named_files(example)
        if language == "python":
            exec(compile(example, page, "exec"), {})
            continue
        command = re.sub(r"\bCALL\b", CALL, example)
        hosts = re.findall(r"://(?:\S*@)?([^/\s]*)", command)
        assert set(hosts) <= {EXAMPLE_HOST}, f"The only host in an example is {EXAMPLE_HOST}: {example}"
        if hosts:
            command = command.replace(EXAMPLE_HOST, request.getfixturevalue("center_host"))
        status, said = run(command, capsys, monkeypatch)
        if status != 0:
            failures.append(f"{example}\nended with {status}: {said}")
    assert not failures, "\n\n".join(failures)


def test_the_manual_lists_each_cards_red_flags():
    rows = re.findall(r"^\| ([\d, ]+) \| .* \| `(\w+)` \|", (ROOT / "docs/red-flags.md").read_text("utf-8"), re.M)
    listed = {(int(card), id) for cards, id in rows for card in cards.split(",")}
    deck = load_agency().deck
    cards = [deck.card(number) for number in deck.numbers]
    shipped = {(card.card, flag.id) for card in cards for flag in card.red_flags}
    shipped |= {(card.card, shunt.red_flag) for card in cards for shunt in card.shunts if shunt.red_flag}
    assert listed == shipped


def prose(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE)


def links(page):
    """Each relative link or picture, as the path that it names and its anchor."""
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def broken_links(page):
    def anchors(path):
        headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    return [
        f"{page.name}: {path.name}#{anchor}"
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]


def test_a_broken_link_is_found(tmp_path):
    page = tmp_path / "a.md"
    page.write_text("# It's here\n[a](#its-here) [b](a.md#gone) ![c](c.svg)\n```sh\n# Gone\n```\n", encoding="utf-8")
    assert broken_links(page) == ["a.md: a.md#gone", "a.md: c.svg#"]


def test_every_link_anchor_and_picture_exists():
    assert [link for page in MANUAL for link in broken_links(page)] == []


def test_every_page_and_picture_is_linked_to():
    linked = {path for page in MANUAL for path, _ in links(page) if path != page}
    assert {*(ROOT / "docs").glob("*.md"), *(ROOT / "docs/images").iterdir()} - linked == set()
