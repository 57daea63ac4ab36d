"""What the advice is asked with, and what it answers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import StrEnum

from corridor.model.envelope import Window
from corridor.model.errors import InputError
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH


class Action(StrEnum):
    ACCELERATE = "accelerate"
    HOLD = "hold"
    COAST = "coast"
    BRAKE = "brake"
    WAIT = "wait"
    EMERGENCY_BRAKE = "emergency-brake"


def require_range(name: str, value: float, least: float, most: float, unit: str) -> None:
    if not least <= value <= most:
        raise InputError(
            f"{name} cannot be {value:g} {unit}".rstrip(),
            remedy=f"Give a value from {least:g} to {most:g}.",
        )


@dataclass(frozen=True)
class AdviceRules:
    """What makes advice easy to follow. Speed limits and windows come before these rules."""

    speed_step_kmh: float = 5.0
    """Advised speeds are multiples of this, or the speed limit."""
    least_time_s: float = 20.0
    """The least time for which a speed is held, or the train coasts."""
    most_changes: int = 30
    """The most changes of advice up to the next stop."""
    emergency_deceleration_ms2: float = 2.0
    """Of emergency braking, unless service braking is harder."""
    coast_between_steps: bool = False
    """Whether the driver may be told to coast before the train has reached its advised step."""

    def __post_init__(self) -> None:
        require_range("the speed step", self.speed_step_kmh, 1, 50, "km/h")
        require_range("the least time at a speed", self.least_time_s, 0, 600, "s")
        require_range("the limit on changes", self.most_changes, 0, 10_000, "")
        require_range("emergency deceleration", self.emergency_deceleration_ms2, 0.1, 10, "m/s²")


@dataclass(frozen=True)
class State:
    """Where the head is [m along the train's path], how fast [m/s], and when [s]."""

    position: float
    speed: float
    time: float

    def __post_init__(self) -> None:
        require_range("the speed", self.speed / KMH, 0, 1000, "km/h")
        if not math.isfinite(self.position + self.time):
            raise InputError("position and time must be finite", remedy="Give two numbers.")


@dataclass(frozen=True)
class Instruction:
    """One thing to do, from `start` to `end`."""

    action: Action
    speed: float
    """The speed [m/s] to reach or to hold; when coasting, the speed that will result."""
    start: State
    end: State

    @property
    def duration(self) -> float:
        return self.end.time - self.start.time


@dataclass(frozen=True)
class Emergency:
    """A target that service braking cannot hold. Speeds [m/s] are those at the danger point."""

    target: str
    position: float
    allowed_speed: float
    service_speed: float
    emergency_speed: float

    @property
    def holds(self) -> bool:
        """Whether emergency braking holds the target."""
        return self.emergency_speed <= self.allowed_speed

    def __str__(self) -> str:
        verdict = "only emergency braking holds" if self.holds else "no braking holds"
        return (
            f"{verdict} {self.target} at {self.position:.0f} m: the train gets there at "
            f"{self.service_speed / KMH:.1f} km/h under service braking, and at "
            f"{self.emergency_speed / KMH:.1f} km/h under emergency braking"
        )


@dataclass(frozen=True)
class Miss:
    """By how much a train is outside a window: positive is late or fast, negative early or slow."""

    window: Window
    seconds: float
    speed: float

    def __str__(self) -> str:
        faults = []
        if self.seconds:
            faults.append(f"{abs(self.seconds):.1f} s {'late' if self.seconds > 0 else 'early'}")
        if self.speed:
            way = "fast" if self.speed > 0 else "slow"
            faults.append(f"{abs(self.speed) / KMH:.1f} km/h too {way}")
        return f"{' and '.join(faults)} for the window at {self.window.position:.0f} m"


@dataclass(frozen=True)
class Advice:
    """What to do from `state` up to the next stop; no instructions once the journey is over."""

    state: State
    """With the position corrected, if a section entry is known."""
    instructions: tuple[Instruction, ...]
    run: Trajectory | None = None
    """The run that the instructions lead to, from where they were planned."""
    left_envelope: Miss | None = None
    """The window that the train has just missed, or the first that no driving can meet."""
    emergency: Emergency | None = None
    notes: tuple[str, ...] = ()
    replanned: bool = True
    """False if this is the rest of the advice given before."""
