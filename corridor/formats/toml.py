"""Reads a TOML file into a pydantic model, with the line of whatever is wrong."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from corridor.formats.text import quote, read_text
from corridor.model.errors import InputError, Source, nearest

MAX_TOML_BYTES = 4 * 2**20
Model = TypeVar("Model", bound=BaseModel)


def read_toml(path: Path, model: type[Model], warnings: list[str] | None = None) -> Model:
    """The file as `model`. The names of its fields may be in any letter case."""
    text = read_text(path, warnings, MAX_TOML_BYTES)
    try:
        return model.model_validate(_lowered(parse_toml(text, str(path)), model))
    except ValidationError as error:
        first = error.errors()[0]
        keys = [str(key) for key in first["loc"] if isinstance(key, str)]
        source, name = Source(str(path), _line(text, keys)), ".".join(keys) or "the file"
        if first["type"] == "extra_forbidden":
            raise InputError(f"{name} is not a setting", source, _offer(model, keys)) from None
        if first["type"] == "missing":
            raise InputError(f"{name} lacks a value", source, "Add it.") from None
        wanted = first["msg"].removeprefix("Value error, ").replace("Input should", "It should")
        if first["type"] in ("model_type", "dict_type"):
            wanted = f"It should be a table: [{name}]"
        given, wanted = first["input"], f"{wanted[:1].upper()}{wanted[1:].rstrip('.')}."
        if isinstance(given, dict) and first["type"] == "value_error" and keys:
            raise InputError(f"[{name}] cannot be used", source, wanted) from None
        shown = quote(given) if isinstance(given, str) else str(given)[:60]
        raise InputError(f"{name} is {shown}", source, wanted) from None


def setting_source(path: Path, *keys: str) -> Source:
    """Where a file sets a key, such as "physics", "tunnel_factor"."""
    return Source(str(path), _line(read_text(path, None, MAX_TOML_BYTES), keys))


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text.replace("\u00a0", " "))
    except (ValueError, RecursionError) as error:
        found = re.fullmatch(r"(.*) \(at line (\d+), column \d+\)", str(error), re.DOTALL)
        cause, line = (found[1], int(found[2])) if found else (str(error)[:200], None)
        cause = "nested too deeply" if isinstance(error, RecursionError) else cause
        comma = line and re.search(r"=\s*\d+,\d", text.split("\n")[line - 1])
        raise InputError(
            f"not valid TOML: {cause}",
            Source(name, line),
            "Write a decimal point, not a comma."
            if comma
            else 'Write each setting as name = 1.5 or name = "text", with straight quotes.',
        ) from None


def _inner(model: type[BaseModel], key: str) -> tuple[type[BaseModel] | None, bool]:
    """The model of a field, and whether the field holds several of them by name."""
    kind = model.model_fields[key].annotation if key in model.model_fields else None
    for one in (kind, *get_args(kind)):
        if isinstance(one, type) and not get_args(one) and issubclass(one, BaseModel):
            return one, get_args(kind)[:1] == (str,)
    return None, False


def _lowered(data: Any, model: type[BaseModel] | None) -> Any:
    """With the names of fields in lower case, and with true as text, lest it pass for 1."""
    if isinstance(data, bool):
        return str(data).lower()
    if isinstance(data, list):
        return [_lowered(one, None) for one in data]
    if model is None or not isinstance(data, dict):
        return data
    found: dict[str, Any] = {}
    for written, value in data.items():
        key = written.lower() if written.lower() not in {*data, *found} else written
        inner, by_name = _inner(model, key)
        if by_name and isinstance(value, dict):
            found[key] = {name: _lowered(one, inner) for name, one in value.items()}
        else:
            found[key] = _lowered(value, inner)
    return found


def _offer(model: type[BaseModel], keys: Sequence[str]) -> str:
    """Where an unknown key belongs, or which keys there are."""
    for table, inner in _tables(model):
        if keys[-1] in inner.model_fields:
            return f"It belongs under [{table}]."
    owner = model
    for key in keys[:-1]:
        owner = _inner(owner, key)[0] or owner
    return f"{nearest(keys[-1], owner.model_fields)}Known here: {', '.join(owner.model_fields)}."


def _tables(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, type[BaseModel]]]:
    for key in model.model_fields:
        inner, by_name = _inner(model, key)
        if inner:
            name = prefix + key + ".ID" * by_name
            yield name, inner
            yield from _tables(inner, f"{name}.")


def _line(text: str, keys: Sequence[str]) -> int | None:
    """The first line that sets as much of a dotted key as any does."""
    wanted = [part for key in keys for part in key.lower().split(".")]
    table: list[str] = []
    best, best_line = 0, None
    for number, line in enumerate(text.lower().split("\n"), 1):
        head = line.strip().startswith("[") and "]" in line
        written = line.partition("]" if head else "=")[0]
        parts = [part.strip(" \t[\"'") for part in written.split(".")]
        table = parts if head else table
        path = parts if head else [*table, *parts]
        if len(path) > best and path == wanted[: len(path)]:
            best, best_line = len(path), number
    return best_line
