"""One instance under another weight of lateness, or with other windows."""

from __future__ import annotations

from collections.abc import Sequence

from corridor.model.errors import InputError
from corridor.model.instance import Instance

WEIGHTS = (0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 5.0, 50.0)
LEAST_WIDTHS = (2.0, 5.0, 10.0, 20.0, 30.0)
"""The lateness weights, and the seconds, of a whole curve."""
_KINDS = ("time-speed", "time-only")


def with_lateness_weight(instance: Instance, weight: float) -> Instance:
    try:
        return instance.with_settings({"objective.lateness_weight": weight})
    except InputError as error:
        raise InputError(f"{weight:g} cannot be a lateness weight", remedy=error.remedy) from None


def of_both_kinds(instance: Instance) -> dict[str, Instance]:
    return {kind: instance.with_settings({"windows.kind": kind}) for kind in _KINDS}


def with_least_widths(
    instance: Instance, widths: Sequence[float], both_kinds: bool
) -> dict[str, Instance]:
    """Each kind begins with no least width, against which the others are quoted."""
    kinds = of_both_kinds(instance) if both_kinds else {"": instance}
    return {
        f"{kind}, {width:g} s".removeprefix(", "): _with_least_width(one, width)
        for kind, one in kinds.items()
        for width in (sorted({0.0, *widths}) if widths else ())
    }


def _with_least_width(instance: Instance, width: float) -> Instance:
    try:
        return instance.with_settings({"windows.least_width_s": width})
    except InputError as error:
        raise InputError(f"{width:g} s cannot be a least width", remedy=error.remedy) from None
