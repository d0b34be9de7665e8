import pytest

from assistant.errors import EmdError
from assistant.files.model import load
from assistant.files.text import printable
from assistant.files.yaml import MAX_BYTES, parse_yaml, read_yaml
from assistant.protocol.models import Card

TEXT = "name: Peñasco – north\nitems:\n  - one\n"

pytestmark = pytest.mark.lowest


def test_values_stay_as_written():
    assert parse_yaml("a: yes\nb: no\nc: 10:30\nd: 010\nno: 1e3", "f") == {
        "a": "yes",
        "b": "no",
        "c": "10:30",
        "d": "010",
        "no": "1e3",
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "f.yaml"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert read_yaml(path) == {"name": "Peñasco – north", "items": ["one"]}


@pytest.mark.parametrize("raw", ["a: é\nb: ".encode() + b"\xff", "a: b\nb: Скорая".encode("cp1251")])
def test_text_that_would_be_garbled_is_refused(tmp_path, raw):
    path = tmp_path / "f.yaml"
    path.write_bytes(raw)
    with pytest.raises(EmdError, match=r"f.yaml:2: .*Save it as UTF-8"):
        read_yaml(path)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: The key 'a' is given twice"),
        ("a:\n\t- 1", "f:2: .*not tabs"),
        ("a: 1\nb: {he} is\n", "f:2: This is not valid YAML"),
        ("", "The file is empty"),
        ("a: 1\n---\nb: 2", "f:3: A second document"),
        ("a: &a [*a]", "No anchor"),
        ("[" * 5000, "limit of 40 levels"),
        (BOMB, "limit of 200,000 values"),
        ("a: \x00", "control characters"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused_with_its_line(text, message):
    with pytest.raises(EmdError, match=message):
        parse_yaml(text, "f")


def test_a_huge_file_is_refused(tmp_path):
    path = tmp_path / "f.yaml"
    path.write_bytes(b"#" * (MAX_BYTES + 1))
    with pytest.raises(EmdError, match="over the limit"):
        read_yaml(path)


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("id: a\n    lable: A", r"c.yaml:5: Unknown key 'lable'. Did you mean 'label'\?"),
        ("id: a\n    label: A\n    ask: B\n    kind: nubmer", r"c.yaml:7: .*Did you mean 'number'\?"),
        ("id: a\n    label: A\n    ask: B\n    safety: maybe", "c.yaml:7: safety: Expected yes or no"),
        ("id: a\n    label: A", "c.yaml:4: .*'ask' is missing"),
    ],
)
def test_a_model_error_names_the_line_and_the_nearest_word(tmp_path, question, message):
    path = tmp_path / "c.yaml"
    path.write_text(f"Card: 090\nNAME: Test\nquestions:\n  - {question}\n")
    with pytest.raises(EmdError, match=message):
        load(Card, path)


def test_control_characters_cannot_reach_the_terminal():
    assert printable("a\x1b[2Jb\x9b[/b] 日本") == "a\\x1b[2Jb\\x9b[/b] 日本"
