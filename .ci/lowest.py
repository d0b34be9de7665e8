"""Prints pip constraints that hold each library to the lowest version that pyproject.toml allows."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = [needs for name, needs in project["optional-dependencies"].items() if name != "dev"]
for requirement in (each for needs in (project["dependencies"], *extras) for each in needs):
    wanted, _, marker = requirement.partition(";")
    found = re.match(r"([\w.-]+).*?(?:>=|==|~=) *([\w.]+)", wanted)
    if not found:
        sys.exit(f"pyproject.toml: {requirement} needs a lower bound.")
    print(f"{found[1]}=={found[2]}" + f" ;{marker}" * bool(marker))
