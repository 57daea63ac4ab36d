"""The published timetable.

Its times are what a station clock shows, in seconds since midnight of the day on which the train
sets out; assembly puts them on the plan's `Clock`.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.errors import Source


@dataclass(frozen=True)
class Call:
    """A train stops at, or passes, the operational point `ocp`."""

    ocp: str
    stops: bool = True
    arrival: float | None = None
    departure: float | None = None
    min_dwell: float = 0.0
    commercial: bool = True
    """False for an operational stop, which the planner may do without."""
    reverses: bool = False
    track: str = ""
    """The track or stop post that the timetable names; the plan's route overrules it."""
    alignment: float | None = None
    """The part of the train at the station centre: 0 the head, 0.5 the middle, 1 the tail."""
    offset: float = 0.0
    """Metres beyond the station centre, in the running direction."""
    utc_offsets: tuple[float | None, float | None] = (None, None)
    """Seconds ahead of UTC of the arrival and of the departure, where the file says so."""
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Use:
    """How a formation differs from its description when it runs as a certain train."""

    mass: float | None = None
    length: float | None = None
    top_speed: float | None = None
    reversed: bool = False


@dataclass(frozen=True)
class Service:
    """One train of the timetable."""

    id: str
    number: str = ""
    formations: tuple[str, ...] = ()
    """The ids of the formations that run coupled as this train, from head to tail."""
    calls: tuple[Call, ...] = ()
    speed_profiles: tuple[str, ...] = ()
    source: Source | None = field(default=None, compare=False)
    uses: tuple[Use, ...] = ()
    """One for each formation, or none."""


@dataclass(frozen=True)
class Transfer:
    """`train` waits at `ocp` until `duration` [s] after `feeder` has arrived at `feeder_ocp`."""

    feeder: str
    feeder_ocp: str
    train: str
    ocp: str
    duration: float
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Timetable:
    services: Mapping[str, Service]
    """By id."""
    transfers: tuple[Transfer, ...] = ()
