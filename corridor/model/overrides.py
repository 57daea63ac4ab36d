"""Settings with some of them given anew."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from corridor.model.errors import InputError, nearest
from corridor.model.settings import FormationSettings, Settings


def overridden(settings: Settings, changes: Mapping[str, Any]) -> Settings:
    """`changes` are nested as in `corridor.toml`, or have dotted keys.

    >>> overridden(Settings(), {"signalling.buffer_s": 1}).signalling.margin
    10.0
    """
    if not isinstance(changes, Mapping):
        raise InputError("the settings are no mapping", remedy='Write {"table": {"key": value}}.')
    data = settings.model_dump()
    for key, value in changes.items():
        first, *inner = str(key).split(".")
        for name in reversed(inner):
            value = {name: value}
        data = _merged(data, {first: value})
    try:
        return Settings.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        keys = [key for key in fault["loc"] if isinstance(key, str)]
        if fault["type"] == "extra_forbidden":
            raise InputError(f"{'.'.join(keys)} is not a setting", remedy=_offer(keys)) from None
        wanted = fault["msg"].removeprefix("Value error, ").replace("Input should", "It should")
        cause = f"{'.'.join(keys)} is {str(fault['input'])[:60]}"
        raise InputError(cause, remedy=f"{wanted.rstrip('.')}.") from None


def _merged(old: Any, new: Any) -> Any:
    if not (isinstance(old, Mapping) and isinstance(new, Mapping)):
        return new
    return {**old, **{key: _merged(old.get(key), value) for key, value in new.items()}}


def _offer(keys: list[str]) -> str:
    tables = Settings().model_dump() | {"formations": FormationSettings.model_fields}
    for table, known in tables.items():
        if keys[-1] in known:
            return f"It belongs under {table}{'.ID' * (table == 'formations')}."
    known = tables.get(keys[0], tables) if len(keys) > 1 else tables
    return f"{nearest(keys[-1], known)}Known here: {', '.join(known)}."
