"""Which of the speeds along a route hold for a train."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from corridor.model.line import Limit
from corridor.model.network import CATEGORY, SpeedChange


class InForce(NamedTuple):
    """The speed of each profile from a distance on, and the change that stands there, if any."""

    distance: float
    speeds: Mapping[str, float | None]
    change: SpeedChange | None


def limits_of(
    rows: Iterable[InForce], own: tuple[str, ...], raising: Mapping[str, bool]
) -> Iterator[Limit]:
    """The limits of a train with the profiles `own`. They overlap, and the lowest holds."""
    begun: dict[str, Limit] = {}
    for k, (at, group) in enumerate(groupby(rows, key=lambda row: round(row.distance, 6))):
        here = list(group)
        speeds = _layers(here[-1].speeds, own, raising)
        changes = (row.change for row in here if row.change)
        parts = {"" if raising.get(c.profile) else c.profile: c.part for c in changes}
        for name in {**begun, **speeds}:
            old, new, part = begun.get(name), speeds.get(name, math.inf), parts.get(name)
            before = old.speed if old else math.inf
            if new == before:
                continue
            if old and old.speed < math.inf:
                ends_for = part if new > before and part is not None else 1.0
                yield old._replace(end=at, end_part=ends_for)
            begins_for = part if new < before and part is not None else 0.0
            begun[name] = Limit(at if k else -math.inf, math.inf, new, begins_for)
    yield from (limit for limit in begun.values() if limit.speed < math.inf)


def _layers(
    in_force: Mapping[str, float | None], own: tuple[str, ...], raising: Mapping[str, bool]
) -> dict[str, float]:
    """Without a name, the highest of the line speed and the train's raising profiles; by name,
    its lowering ones.

    A train that names no profile gets all lowering ones, and one without a category the speeds of
    all. Where there is neither a line speed nor one of its own, it gets the lowest of the others.
    """
    speeds = {name: speed for name, speed in in_force.items() if speed is not None}
    high = [v for name, v in speeds.items() if not name or (raising.get(name) and name in own)]
    categories = [name for name in own if name.startswith(CATEGORY)]
    by_category = categories and (high or all(name in speeds for name in categories))
    names_profiles = len(own) > len(categories)
    layers = {
        name: speed
        for name, speed in speeds.items()
        if name
        and not raising.get(name)
        and (name in own or not (names_profiles if name in raising else by_category))
    }
    others = [v for name, v in speeds.items() if raising.get(name)]
    return layers | {"": max(high) if high else min(others, default=math.inf)}


def profiles_of(
    named: tuple[str, ...], permitted: Sequence[tuple[str, ...]], raising: Mapping[str, bool]
) -> tuple[str, ...]:
    """The profiles of a train, from those that its timetable and each of its formations name.

    A formation's raising profile counts only if all formations have it, and it does not free the
    train from lowering ones. A category counts only if every formation has one.
    """
    every = list(dict.fromkeys(name for own in permitted for name in own))
    lowering = [name for name, raises in raising.items() if not raises]
    high = [n for n in every if raising.get(n) and all(n in own for own in permitted)]
    low = [name for name in every if name in lowering]
    if not named and not all(set(own) & set(lowering) for own in permitted):
        low = lowering if high else []
    known = all(any(name.startswith(CATEGORY) for name in own) for own in permitted)
    return (*named, *high, *low, *(name for name in every if known and name.startswith(CATEGORY)))
