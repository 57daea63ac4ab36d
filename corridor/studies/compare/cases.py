"""One instance under another weight of lateness."""

from __future__ import annotations

from corridor.model.errors import InputError
from corridor.model.instance import Instance


def with_lateness_weight(instance: Instance, weight: float) -> Instance:
    try:
        return instance.with_settings({"objective.lateness_weight": weight})
    except InputError as error:
        raise InputError(f"{weight:g} cannot be a lateness weight", remedy=error.remedy) from None
