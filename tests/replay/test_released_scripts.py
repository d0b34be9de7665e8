"""The 391 scripts of the first release still pass unchanged, but for those whose result has been corrected."""

import tarfile
from pathlib import Path

from assistant.replay.runner import find_scripts, run_script
from assistant.replay.script import load_script

CORRECTED = {
    "childbirth-baby-not-breathing": "it checked a limp newborn's breathing three times before the first puff",
}


def test_the_released_scripts_pass(tmp_path):
    with tarfile.open(Path(__file__).parent / "fixtures" / "format-1-scripts.tar.gz") as archive:
        archive.extractall(tmp_path, filter="data")
    paths = find_scripts([tmp_path / "transcripts"])
    failures = {path.stem: failure for path in paths if (failure := run_script(load_script(path)).failure)}
    assert len(paths) == 391
    assert {name: failure for name, failure in failures.items() if name not in CORRECTED} == {}
    assert failures.keys() == CORRECTED.keys()
