import json
import subprocess
import sys

from tests.calls import ENTRY, ROOT, emd, objects

OPENING = [{"answer": text} for text in ENTRY.values()]


def test_a_call_over_json_lines(home):
    lines = [*OPENING, {"answer": "yes"}, {"answer": "no"}, {"answer": "no", "at": 40}, {"do": "close"}]
    done = emd("call", "--json", "--agency", "san-joaquin-2011", lines=lines)
    out = objects(done.stdout)
    assert (done.returncode, done.stderr) == (0, "")
    assert [item["id"] for item in out if item["type"] == "prompt"][:10] == list(ENTRY)
    (dispatch,) = (item for item in out if item["type"] == "dispatch")
    assert (dispatch["code"], dispatch["response"]["summary"]) == ("10-D-2", "Ambulance and EMR, Code 3")
    closed, following = out[-2:]
    assert (closed["type"], closed["code"], following["id"]) == ("closed", "10-D-2", "location")
    listed = objects(emd("calls", "--json").stdout)
    assert [(row["call"], row["status"], row["mode"]) for row in listed] == [(closed["call"], "closed", "scripted")]


def test_a_refused_line_gets_an_error_and_the_same_prompt(home):
    bad = [
        "not json",
        "",
        "[1]",
        "[" * 50_000,
        "x" * 200_000,
        '{"answer": "a", "answer": "b"}',
        {"answer": None},
        {"do": "dance"},
        {"do": "override"},
        {"do": "wait", "at": -1},
        '{"do": "wait", "at": NaN}',
        {"do": "set", "origin": "mars"},
        {"do": "request", "action": "cancel", "source": "ghost"},
        {"answer": "x", "extra": 1},
    ]
    done = emd("call", "--json", lines=[OPENING[0], *bad])
    out = objects(done.stdout)[2:]
    assert (done.returncode, done.stderr) == (0, "")
    assert [(item["type"], item.get("id")) for item in out] == [("error", None), ("prompt", "callback")] * len(bad)


def test_a_call_with_no_input_is_not_recorded(home):
    assert [item["id"] for item in objects(emd("call", "--json").stdout)] == ["location"]
    assert emd("calls", "--json").stdout == ""


def test_an_unfinished_call_is_interrupted_and_resumes(home):
    emd("call", "--json", lines=OPENING)
    (row,) = objects(emd("calls", "--json").stdout)
    out = objects(emd("call", "--json", "--resume", row["call"], lines=[{"answer": "no"}, {"do": "close"}]).stdout)
    assert (row["status"], out[0]["id"]) == ("interrupted", "alert")
    assert [(item["call"], item["code"]) for item in out if item["type"] == "closed"] == [(row["call"], "10-D-1")]


def test_the_default_fires_with_no_input(home, tmp_path):
    agency = tmp_path / "quick.yaml"
    agency.write_text(
        "id: quick\nname: Quick\npolicy: Quick\nextends: merced\n"
        "rules: [{id: default, says: Time is up., default_after: 0.2, default_level: D}]"
    )
    command = [sys.executable, "-m", "assistant", "call", "--json", "--agency", agency]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        print(json.dumps(OPENING[0]), file=process.stdin, flush=True)
        seen = [json.loads(process.stdout.readline()) for _ in range(4)]
    assert [item["type"] for item in seen] == ["prompt", "prompt", "rule", "dispatch"]
    assert seen[-1]["code"] == "32-D-0"


def test_input_from_windows_reads_the_same(home):
    text = "".join(json.dumps(line) + "\r\n" for line in [*OPENING, {"answer": "no"}])
    command = [sys.executable, "-m", "assistant", "call", "--json"]
    out = subprocess.run(command, input=text.encode("utf-16"), capture_output=True).stdout.decode()
    assert [item["code"] for item in objects(out) if item["type"] in ("dispatch", "error")] == ["10-D-1"]


def test_a_closed_pipe_loses_nothing_and_prints_no_traceback(home):
    command = [sys.executable, "-m", "assistant", "call", "--json"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(command, text=True, cwd=ROOT, **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        print(json.dumps(OPENING[0]), file=process.stdin, flush=True)
        assert process.stderr.read() == ""
    (row,) = objects(emd("calls", "--json").stdout)
    assert "12 Example St" in emd("show", row["call"]).stdout


def test_a_plain_dialogue(home):
    lines = ["12 \x1b[2J St", "555-0142", "chest pain", "", "2", "yeah", "1", "nope", "one", "about eighty", "2"]
    lines += ["/request cancel bystander", "no", "/note a dog is barking", "/oops", "/close"]
    done = emd("call", "--plain", "--agency", "merced", lines=lines)
    assert done.returncode == 0
    asked = ("Heard Chest pain: Yes", "Is the patient awake", "80 years", "Sent 10-D-1")
    for text in (*asked, "refused", "a dog is barking", "Unknown command 'oops'"):
        assert text in done.stdout
    assert "\x1b" not in done.stdout
