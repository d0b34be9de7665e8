"""`emd replay`."""

import time
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from assistant.agency.load import load_agency
from assistant.call.inputs import Input
from assistant.cli import options
from assistant.cli.collector import collecting_after
from assistant.errors import EmdError
from assistant.files.text import printable
from assistant.records.describe import describe
from assistant.records.recorder import Recorder
from assistant.replay.runner import find_scripts, run_script
from assistant.replay.script import load_script


class Result(NamedTuple):
    path: Path
    code: str | None
    failure: str | None
    seconds: float


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="scripts, or folders of them")
    options.add_agency(parser)
    parser.add_argument("--store", metavar="FILE", help="record the calls here; by default they are not recorded")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="write a JUnit XML report")
    parser.add_argument("--show", action="store_true", help="print each call's transcript")
    options.add_json(parser)


@collecting_after(200_000)
def run(args: Namespace) -> int:
    agency = load_agency(args.agency) if args.agency else None
    recorder = Recorder(args.store) if args.store else None
    if recorder:
        recorder.warm()
    results = []
    for path in find_scripts(args.paths):
        began, code = time.perf_counter(), None
        try:
            call, failure = run_script(load_script(path), agency)
        except EmdError as error:
            failure = str(error)
        else:
            code = call.state.sent["code"] if call.state.sent else None
            if recorder:
                if not call.closed:
                    call.take(Input("close"))
                recorder.record(call.id, call.events)
            for event in call.events if args.show and not args.json else ():
                print(f"{event.offset:7.1f}  {printable(describe(event))}")
        results.append(Result(path, code, failure, time.perf_counter() - began))
        if args.json:
            options.print_json({"script": str(path), "passed": not failure, "code": code, "failure": failure})
        else:
            print(printable(f"FAIL {failure}" if failure else f"ok   {path}  {code or ''}".rstrip()))
    failed = sum(result.failure is not None for result in results)
    if args.junit:
        _write_junit(args.junit, results, failed)
    if not args.json:
        print(f"{len(results) - failed} passed, {failed} failed")
    if recorder:
        recorder.close()
        if recorder.warning:
            raise EmdError(recorder.warning)
    return 1 if failed else 0


def _write_junit(path: Path, results: list[Result], failed: int) -> None:
    counts = {"tests": str(len(results)), "failures": str(failed), "errors": "0"}
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", counts, name="emd replay")
    for result in results:
        name = printable(str(result.path))
        case = ElementTree.SubElement(suite, "testcase", classname="replay", name=name, time=f"{result.seconds:.3f}")
        if result.failure:
            message = printable(result.failure)
            ElementTree.SubElement(case, "failure", message=message).text = message
    path.parent.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(suites).write(path, encoding="utf-8", xml_declaration=True)
