"""What the calculator is asked to drive."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.model.line import Steps


@dataclass(frozen=True)
class Trip:
    """Where a train runs, and where it stops."""

    start: float
    end: float
    start_speed: float = 0.0
    end_speed: float | None = 0.0
    """None leaves it free."""
    dwells: Mapping[float, float] = field(default_factory=dict)
    """Seconds for each position between start and end where the train stops."""
    decelerations: Steps = ()
    """Service deceleration by position, where the line sets it and not the train."""
    start_time: float = 0.0
