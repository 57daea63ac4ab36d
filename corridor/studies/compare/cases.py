"""One instance under other settings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.settings import Settings


def with_settings(instance: Instance, changes: Mapping[str, Mapping[str, Any]]) -> Instance:
    """The instance with some settings changed, given by table and key as in `corridor.toml`."""
    own = instance.settings.model_dump()
    merged = {table: {**keys, **changes.get(table, {})} for table, keys in own.items()}
    return replace(instance, settings=Settings.model_validate(merged))


def with_lateness_weight(instance: Instance, weight: float) -> Instance:
    try:
        return with_settings(instance, {"objective": {"lateness_weight": weight}})
    except ValidationError as error:
        raise InputError(
            f"{weight:g} cannot be a lateness weight", remedy=f"{error.errors()[0]['msg']}."
        ) from None
