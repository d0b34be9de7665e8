"""JSON Schemas for editors, generated from the models that read the files."""

import json
from importlib import import_module
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic.json_schema import GenerateJsonSchema

from assistant.files.model import listed
from assistant.home import user_folder

MODELS = {
    "agency": ("assistant.agency.models", "AgencyFile"),
    "card": ("assistant.protocol.models", "Card"),
    "instructions": ("assistant.protocol.script_models", "Script"),
    "replay": ("assistant.replay.script", "ScriptFile"),
    "scenario": ("assistant.training.scenario", "Scenario"),
}
_TEXT = ["string", "number", "boolean"]
_YES_OR_NO = [
    form(word) for word in ("yes", "no", "true", "false", "on", "off") for form in (str, str.title, str.upper)
]


class _AsEditorsRead(GenerateJsonSchema):
    """To us every value is text. An editor's parser may make `yes` a boolean or a string, and `10` a number."""

    def str_schema(self, schema: Any) -> Any:
        return {**super().str_schema(schema), "type": _TEXT}

    def time_schema(self, schema: Any) -> Any:
        return {"type": _TEXT}

    def bool_schema(self, schema: Any) -> Any:
        return {"enum": [*_YES_OR_NO, True, False]}

    def int_schema(self, schema: Any) -> Any:
        return {**super().int_schema(schema), "type": ["integer", "string"], "pattern": "^[0-9]+$"}

    def float_schema(self, schema: Any) -> Any:
        return {**super().float_schema(schema), "type": ["number", "string"], "pattern": "^-?[0-9.]+$"}

    def function_before_schema(self, schema: Any) -> Any:
        if schema["function"]["function"] is not listed:
            return super().function_before_schema(schema)
        many = self.generate_inner(schema["schema"])
        return {"anyOf": [many.get("items", {}), many]}

    def default_schema(self, schema: Any) -> Any:
        """A key with nothing after it takes its default."""
        found = super().default_schema(schema)
        found.pop("default", None)
        return self.get_flattened_anyof([found, {"type": "null"}]) if found.keys() - {"description"} else found

    def model_schema(self, schema: Any) -> Any:
        found = super().model_schema(schema)
        try:
            schema["cls"].model_validate("text")
        except ValidationError:
            return found
        return {**found, "type": ["object", *_TEXT]}  # one that may be written as its label alone

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_text(kind: str) -> str:
    module, name = MODELS[kind]
    model: type[BaseModel] = getattr(import_module(module), name)
    schema = model.model_json_schema(schema_generator=_AsEditorsRead)
    return json.dumps({"$schema": _AsEditorsRead.schema_dialect, **schema}, indent=1) + "\n"


def write_schemas() -> dict[str, Path]:
    """Into the user's folder, where the comment at the top of a file can point."""
    user_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    paths = {kind: user_folder() / "schemas" / f"{kind}.json" for kind in MODELS}
    for kind, path in paths.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(schema_text(kind), encoding="utf-8")
    return paths
