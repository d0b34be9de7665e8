import re

from pydantic import BaseModel

from assistant.agency import models
from assistant.agency.load import load_agency
from tests.calls import ROOT

MANUAL = "".join((ROOT / "docs" / page).read_text(encoding="utf-8") for page in ("agencies.md", "agency-rules.md"))


def test_the_manual_names_every_key():
    own = [each for each in vars(models).values() if getattr(each, "__module__", "") == models.__name__]
    keys = {key for each in own if isinstance(each, type) and issubclass(each, BaseModel) for key in each.model_fields}
    quoted = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", MANUAL))))
    assert "default_after" in keys and keys - quoted - {"where"} == set()


def test_its_examples_make_one_working_agency(tmp_path):
    path = tmp_path / "example.yaml"
    path.write_text("".join(re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)), encoding="utf-8")
    agency = load_agency(str(path))
    assert agency.plan.lookup("17A2G").response.citation == "Example County 100 section 4"
    assert agency.rules.requests[0].item.says == "Only from the scene."
