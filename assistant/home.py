"""Where the shipped protocols and the user's own files live."""

import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path


@cache
def shipped_protocols() -> Path:
    """The protocols inside the installed package, or beside it in a checkout."""
    package = Path(__file__).parent
    inside = package / "protocols"
    return inside if (inside / "case-entry.yaml").exists() else package.parent / "protocols"


def user_folder() -> Path:
    """Holds the settings, the default store, and the user's agencies, cards and scenarios."""
    if chosen := os.environ.get("EMD_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("emd-assistant", appauthor=False)


def protocol_file(name: str, roots: Sequence[Path] = ()) -> Path:
    """The last root that has the file. By default the roots are the shipped protocols and the user's folder."""
    roots = roots or (shipped_protocols(), user_folder())
    return next((root / name for root in reversed(roots) if (root / name).exists()), roots[0] / name)
