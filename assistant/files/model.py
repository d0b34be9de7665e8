"""The base of every file format, and validation errors that name the file and the line."""

from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic.json_schema import SkipJsonSchema

from assistant.errors import EmdError, not_known
from assistant.files.yaml import read_yaml, where_of


def lowered(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _lowered_keys(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    result = {}
    for key, item in value.items():
        if lowered(key) in result:
            raise EmdError(f"The key '{key}' is given twice.", where_of(key))
        result[lowered(key)] = item
    return result


Lower = BeforeValidator(lowered)
LowerKeys = BeforeValidator(_lowered_keys)
Id = Annotated[str, Lower]
Ids = Annotated[tuple[Id, ...], BeforeValidator(listed, json_schema_input_type=str | list[str])]


class FileModel(BaseModel):
    """Frozen, strict about key names but not their case, and aware of its line."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    where: SkipJsonSchema[str] = ""

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = _keys_of(cls)
        for key in data:
            if lowered(key) not in known:
                raise not_known("key", key, sorted(known), where_of(key))
        fields = {key: value for key, value in _lowered_keys(data).items() if value is not None}
        return {**fields, "where": where_of(data)}


@cache
def _keys_of(model: type[BaseModel]) -> frozenset[str]:
    return frozenset(field.alias or name for name, field in model.model_fields.items()) - {"where"}


Model = TypeVar("Model", bound=BaseModel)


def load(model: type[Model], path: Path) -> Model:
    return validate(model, read_yaml(path), str(path))


def validate(model: type[Model], data: Any, name: str) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        error = failure.errors()[0]
    where, key = _locate(data, error["loc"], name)
    if error["type"] == "missing":
        raise EmdError(f"'{error['loc'][-1]}' is missing.", where)
    if error["type"] in ("literal_error", "enum"):
        valid = error["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        raise not_known(key, error["input"], valid, where)
    cause = _CAUSES.get(error["type"]) or error["msg"].removeprefix("Value error, ")
    raise EmdError(f"{key}: {cause}" if key else cause, where)


_CAUSES = {
    "model_type": "Expected lines of the form 'key: value'.",
    "dict_type": "Expected lines of the form 'key: value'.",
    "tuple_type": "Expected a list, each line starting with '- '.",
    "string_type": "Expected text. Put quotes around text that starts with '{' or '[', or has ': ' in it.",
    "string_pattern_mismatch": "Use plain letters here; an id may also have digits and hyphens.",
    "bool_parsing": "Expected yes or no.",
    "int_parsing": "Expected a whole number.",
    "float_parsing": "Expected a number.",
}


def _locate(data: Any, path: tuple[int | str, ...], name: str) -> tuple[str, str]:
    """Follow a pydantic error's path as far as the file has it: the line, and the last key passed."""
    where, key = where_of(data, name), ""
    for part in path:
        if isinstance(data, dict):
            found = next((word for word in data if lowered(word) == lowered(part)), None)
            if found is None:
                break
            data, key, where = data[found], str(part), where_of(found, where)
        elif isinstance(data, list) and isinstance(part, int) and part < len(data):
            data = data[part]
            where = where_of(data, where)
    return where, key
