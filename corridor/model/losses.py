"""What a drive loses between the supply and the wheel, by force and speed."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

LEAST_EFFICIENCY = 0.01
"""An efficiency of zero in traction would draw without bound."""


@dataclass(frozen=True)
class LossMap:
    """Lost power [W], or efficiency, on a grid; linear between its points.

    Beyond the speeds or forces an efficiency stays as it is at the edge. A lost power stays as it
    is beyond the speeds, and goes on along its last slope beyond the forces. Raises ValueError for
    a grid that makes no sense.
    """

    speeds: tuple[float, ...]
    """m/s, rising."""
    forces: tuple[float, ...]
    """At the wheel [N], rising; positive for braking too."""
    values: tuple[tuple[float, ...], ...]
    """One row for each speed, with one value for each force."""
    is_efficiency: bool = False

    def __post_init__(self) -> None:
        for name, axis in (("speeds", self.speeds), ("forces", self.forces)):
            if not axis or not all(0 <= value < math.inf for value in axis):
                raise ValueError(f"the {name} must be one or more numbers, none below zero")
            if any(a >= b for a, b in pairwise(axis)):
                raise ValueError(f"the {name} must rise")
        if [len(row) for row in self.values] != [len(self.forces)] * len(self.speeds):
            raise ValueError(
                f"the table needs {len(self.speeds)} rows, one for each speed, of "
                f"{len(self.forces)} values, one for each force"
            )
        for value in (value for row in self.values for value in row):
            if self.is_efficiency and not 0 <= value <= 1:
                raise ValueError(f"an efficiency of {value:g} is not between 0 and 1")
            if not 0 <= value < math.inf:
                raise ValueError("a loss must be a number that is not below zero")

    @classmethod
    def by_speed(cls, rows: Iterable[tuple[float, float]]) -> LossMap:
        """From rows of speed [m/s] and efficiency, which holds at every force."""
        speeds, values = zip(*rows, strict=True)
        return cls(speeds, (0.0,), tuple((value,) for value in values), is_efficiency=True)

    def times(self, count: float) -> LossMap:
        """The map of several such drives that share the force evenly."""
        factor = 1.0 if self.is_efficiency else count
        return replace(
            self,
            forces=tuple(count * force for force in self.forces),
            values=tuple(tuple(factor * value for value in row) for row in self.values),
        )


@dataclass(frozen=True)
class LossTable:
    """A map replaces the train's constant efficiency for that direction of the power.

    What `traction` loses at no force is lost whenever the train moves, also when it coasts.
    """

    traction: LossMap | None = None
    regeneration: LossMap | None = None

    def __post_init__(self) -> None:
        pulling = self.traction
        if pulling and pulling.is_efficiency and min(map(min, pulling.values)) < LEAST_EFFICIENCY:
            raise ValueError(
                f"an efficiency in traction must be at least {LEAST_EFFICIENCY:g}; leave out the "
                "points at no force or no speed"
            )

    def times(self, count: float) -> LossTable:
        """The table of several such drives that share the force evenly."""
        return LossTable(*(m and m.times(count) for m in (self.traction, self.regeneration)))
