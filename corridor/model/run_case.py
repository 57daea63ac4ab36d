"""One line and one train for the calculator, each with the conventions of its file format."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Literal

from corridor.model.errors import Source
from corridor.model.line import Line, Steps
from corridor.model.settings import Physics
from corridor.model.train import TrainType

MassModel = Literal["band", "point", "uneven"]
LONGEST_LINE = 2e6
"""Metres."""


@dataclass(frozen=True)
class Place:
    """A named position on a line."""

    name: str
    position: float
    station: bool = True
    """False for a point that is only timed."""
    alignment: float = 0.0
    """The part of the train that is meant: 0 the head, 0.5 the middle, 1 the tail."""
    dwell: float | None = None
    """Seconds, if the file itself asks for a stop."""

    def head(self, train: TrainType) -> float:
        return self.position + self.alignment * train.length


@dataclass(frozen=True)
class RunTrack:
    name: str
    line: Line
    start: float
    end: float
    places: tuple[Place, ...] = ()
    start_speed: float = 0.0
    ends_at_rest: bool = True
    decelerations: Steps = ()
    """Service deceleration [m/s²] by position, where the line sets it and not the train."""
    physics: Physics = field(default_factory=Physics)


@dataclass(frozen=True)
class RunTrain:
    train: TrainType
    """Its deceleration is NaN if the file leaves that to the line."""
    mass_model: MassModel = "point"
    limited_by_adhesion: bool = True
    """False where the format takes the tractive effort as it stands."""
    electric: bool = True
    """False for a train that neutral sections do not affect."""
    tunnel_factor: float | None = None
    """The train's own; None leaves it to the line."""
    speed_profiles: tuple[str, ...] = ()
    """Those of a railML line that it may use."""
    changes: tuple[tuple[float, TrainType], ...] = ()
    """As `Journey.changes`."""
    voltages: tuple[float, ...] = ()
    """Those that it is built for; none if they are not known."""


@dataclass(frozen=True)
class RunWindow:
    """When [s] and how fast [m/s] the head is to be at a position [m].

    At a stop, a window is for the arrival unless it is `leaving`.
    """

    position: float
    time_min: float = -math.inf
    time_max: float = math.inf
    speed_min: float = 0.0
    speed_max: float = math.inf
    leaving: bool = False
    source: Source | None = field(default=None, compare=False)
