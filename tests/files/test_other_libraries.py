"""What must hold whichever build of a library, or whichever system, the program runs on."""

import errno
import json
import subprocess
import sys

import pytest
import yaml

from assistant.cli import main
from assistant.errors import EmdError
from assistant.files import yaml as reader
from assistant.settings import Settings
from tests.calls import ENTRY, ROOT, WELL, emd, objects

pytestmark = pytest.mark.lowest


@pytest.mark.parametrize("folder", ["protocols", "transcripts"])
def test_every_shipped_file_reads_the_same_without_libyaml(folder, monkeypatch):
    paths = sorted((ROOT / folder).rglob("*.yaml"))
    with_libyaml = [reader.read_yaml(path) for path in paths]
    monkeypatch.setattr(reader, "_Loader", yaml.BaseLoader)
    faults = []
    for path, expected in zip(paths, with_libyaml, strict=True):
        try:
            faults += [f"{path} differs"] * (reader.read_yaml(path) != expected)
        except EmdError as error:
            faults.append(str(error))
    assert paths and not faults, "Quote text that has ? or : inside [ ] or { }.\n" + "\n".join(faults)


def test_a_call_is_taken_recorded_and_verified(tmp_path):
    store = ("--store", tmp_path / "calls.sqlite")
    command = [sys.executable, "-m", "assistant", "call", "--json", *store]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        answers, sent = ENTRY | WELL | {"alert": "no"}, None
        while (line := json.loads(process.stdout.readline()))["type"] != "closed":
            sent = line["code"] if line["type"] == "dispatch" else sent
            if line["type"] == "prompt":
                reply = {"do": "close"} if sent else {"answer": answers.get(line["id"], "unknown")}
                print(json.dumps(reply), file=process.stdin, flush=True)
        process.communicate()
    assert [call["code"] for call in objects(emd("calls", "--json", *store).stdout)] == ["10-D-1"]
    assert emd("verify", *store).returncode == 0


def test_a_merge_key_takes_in_other_tables_and_own_keys_win():
    text = "a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {X: 0, <<: [*a, *b]}\nd: {<<: *b}\ne: {'<<': text}\n"
    found = reader.parse_yaml(text, "f")
    assert [found[key] for key in "cde"] == [{"X": "0", "y": "2", "z": "4"}, {"y": "3", "z": "4"}, {"<<": "text"}]
    with pytest.raises(EmdError, match="f:2: '<<' takes the alias"):
        reader.parse_yaml("a: 1\n<<: text\n", "f")


@pytest.mark.parametrize("text", ["[" * 25_000 + "]" * 25_000, '{"agency": ' + "9" * 9_000 + "}"], ids=["deep", "long"])
def test_settings_that_python_cannot_read_name_their_file(home, text):
    (home / "settings.json").write_text(text, encoding="utf-8")
    with pytest.raises(EmdError, match=r"settings\.json: Expected an object"):
        Settings.load()


@pytest.mark.parametrize(("name", "said"), [(None, ""), ("a?.csv", "emd: a?.csv: Invalid argument.\n")])
def test_a_pipe_closed_on_windows_ends_quietly_but_a_bad_file_name_does_not(monkeypatch, capfd, name, said):
    def fail(argv):
        monkeypatch.setattr(sys, "platform", "win32")
        raise OSError(errno.EINVAL, "Invalid argument", name)

    monkeypatch.setattr("assistant.cli._run", fail)
    status = main(["lookup", "10D2"])
    monkeypatch.undo()
    assert (status, capfd.readouterr().err) == (1, said)
