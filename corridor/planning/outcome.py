"""The outcome of planning the paths, whatever the method."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from corridor.model.journey import Journey
from corridor.model.trajectory import Trajectory


@dataclass(frozen=True)
class Paths:
    """One drivable run for each train; together they keep every headway."""

    journeys: Mapping[str, Journey]
    """By train, with the operational stops that stay as `Stop(commercial=False)`."""
    runs: Mapping[str, Trajectory]
    notes: tuple[str, ...] = ()
    """What a user should know about how the paths came about."""
