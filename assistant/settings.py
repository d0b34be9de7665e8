"""What a console remembers between runs."""

import json
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from assistant.errors import EmdError, not_known
from assistant.files.text import read_text, write_whole
from assistant.home import user_folder


@dataclass
class Settings:
    dispatcher: str = ""
    agency: str = ""  # an id or a path; empty for the default agency
    center: str = ""  # a center's PostgreSQL URL
    time_zone: str = ""  # the center's, such as America/Los_Angeles; empty for this computer's
    theme: str = ""  # dark, light or high-contrast; empty for dark

    @classmethod
    def load(cls) -> "Settings":
        path = _path()
        if not path.exists():
            return cls()
        try:
            saved = json.loads(read_text(path, 100_000))
        except json.JSONDecodeError as error:
            raise EmdError(f"This is not valid JSON: {error.msg}.", f"{path}:{error.lineno}") from None
        except (RecursionError, ValueError):  # nested too deeply, or a number too long, for Python to read
            saved = None
        if not isinstance(saved, dict) or not all(isinstance(value, str) for value in saved.values()):
            raise EmdError('Expected an object of texts, such as {"agency": "merced"}.', str(path))
        known = [field.name for field in fields(cls)]
        for name in saved.keys() - known:
            raise not_known("setting", name, known, str(path))
        return cls(**saved)

    def save(self) -> None:
        path = _path()
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(path, [json.dumps(asdict(self), indent=2)])


def _path() -> Path:
    return user_folder() / "settings.json"
