"""The published timetable.

Its times are what a station clock shows, in seconds since midnight of the day on which the train
sets out; assembly puts them on the plan's `Clock`.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from corridor.model.errors import Source

ConnectionKind = Literal["connection", "turnaround", "join", "split"]
"""What passes from the feeder to the other train: passengers; all its vehicles, as a new train;
all its vehicles, coupled to a train that is there; or some of them, as a new train."""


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
    guaranteed_pass: bool = False
    """Whether the train must not be planned to stop here."""


@dataclass(frozen=True)
class Use:
    """How a formation differs from its description when it runs as a certain train."""

    mass: float | None = None
    length: float | None = None
    top_speed: float | None = None
    reversed: bool = False
    condition: str = ""
    """Names one of the formation's `conditional_efforts`."""


@dataclass(frozen=True)
class FormationChange:
    """From the call with the index `call` on, the train consists of these formations."""

    call: int
    formations: tuple[str, ...]
    uses: tuple[Use, ...] = ()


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
    changes: tuple[FormationChange, ...] = ()
    """In running order. `formations` and `uses` hold up to the first."""
    day: date | None = None
    """The day on which it sets out, if the files or the user give one."""
    lapsed_profiles: tuple[str, ...] = ()
    """The speed profiles that hold for others, but not at the time when this train runs."""


@dataclass(frozen=True)
class Transfer:
    """`train` waits at `ocp` until `duration` [s] after `feeder` has arrived at `feeder_ocp`."""

    feeder: str
    feeder_ocp: str
    train: str
    ocp: str
    duration: float
    source: Source | None = field(default=None, compare=False)
    kind: ConnectionKind = "connection"
    longest: float | None = None
    """railML's `maxConnTime` [s]: a connection that would take longer is given up."""


@dataclass(frozen=True)
class Timetable:
    services: Mapping[str, Service]
    """By id."""
    transfers: tuple[Transfer, ...] = ()
    not_running: Mapping[str, str] = field(default_factory=dict)
    """By id and by number, why a train is left out: "is cancelled", "does not run on ..."."""
