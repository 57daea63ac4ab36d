"""The infrastructure. Positions are metres along a track; `up` is towards rising positions."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from corridor.model.errors import InputError, Source
from corridor.model.line import Steps
from corridor.model.tolerances import TRACK_END
from corridor.model.train import Consist


@dataclass(frozen=True)
class SpeedChange:
    """From `position` on, in the running direction, a speed profile allows `speed` [m/s]."""

    position: float
    up: bool
    speed: float | None
    """None ends a restriction."""
    profile: str = ""
    """Empty for the line speed that holds for all trains."""
    part: float | None = None
    """The part of the train for which it counts: 0 the head, 0.5 the middle, 1 the tail. By
    default a lower speed counts for the head and a higher one for the tail."""


CATEGORY = "category "
"""Before the name of a train category, makes the name of its speed profile."""


@dataclass(frozen=True)
class Supply:
    """The catenary or conductor rail between two positions, or that there is none."""

    begin: float
    end: float
    wired: bool = True
    speed: float = math.inf
    """The limit [m/s] for electric trains."""
    voltage: float | None = None
    exclusive: bool = False
    """Whether a train that is built for other voltages has no power from it."""

    def feeds(self, voltages: tuple[float, ...]) -> bool:
        """Whether a train that is built for these voltages, or for unknown ones, has power."""
        return self.wired and not (self.exclusive and voltages and self.voltage not in voltages)


@dataclass(frozen=True)
class TrackSignal:
    """A signal for train movements. A combined signal is a main and a distant signal in one."""

    id: str
    position: float
    up: bool
    kind: Literal["main", "distant", "combined"] = "main"


@dataclass(frozen=True)
class Detector:
    """A place where one track detection section may end and the next begin."""

    id: str
    position: float


@dataclass(frozen=True)
class StoppingPlace:
    """Where trains stop that call at the station `ocp`."""

    id: str
    ocp: str
    position: float
    up: bool | None = None
    """None if it serves both directions."""
    kind: Literal["stop post", "platform", "station centre"] = "stop post"
    alignment: float = 0.0
    """The part of the train that stands at `position`: 0 the head, 0.5 the middle, 1 the tail."""
    train_length: float = math.inf
    """The longest train that it is meant for."""
    wagons: float = math.inf
    """The most wagons of a train that it is meant for."""
    axles: float = math.inf
    freight: bool | None = None
    """Whether it is only for freight trains or only for passenger trains."""

    def misfit(self, train: Consist) -> tuple[bool, float, float, float]:
        """Sorts first the places that are meant for a train, and of those the tightest."""
        sizes = (train.length, train.wagons, train.axles)
        bounds = (self.train_length, self.wagons, self.axles)
        spare = [math.inf if n is None else b - n for b, n in zip(bounds, sizes, strict=True)]
        other_kind = {self.freight, train.freight} == {True, False}
        return other_kind or min(spare) < 0, abs(spare[0]), abs(spare[1]), abs(spare[2])


@dataclass(frozen=True)
class Tunnel:
    begin: float
    end: float
    factor: float | None = None
    """On air resistance; None leaves it to the settings."""


@dataclass(frozen=True)
class Track:
    """One track. What lies on it is sorted by position."""

    id: str
    begin: float
    end: float
    speed_changes: tuple[SpeedChange, ...] = ()
    gradients: Steps = ()
    """Rise over distance, for a train that runs up."""
    curves: Steps = ()
    """Radius [m]; zero is straight."""
    tunnels: tuple[Tunnel, ...] = ()
    neutral_sections: tuple[tuple[float, float], ...] = ()
    signals: tuple[TrackSignal, ...] = ()
    detectors: tuple[Detector, ...] = ()
    stopping_places: tuple[StoppingPlace, ...] = ()
    begin_ids: tuple[str, ...] = ()
    """The ids by which a section may name this end as its border, the usual one first."""
    end_ids: tuple[str, ...] = ()
    buffer_stops: tuple[float, ...] = ()
    name: str = ""
    source: Source | None = field(default=None, compare=False)
    main_up: bool | None = None
    """The direction in which trains usually run on it; None if it is used both ways alike."""
    supplies: tuple[Supply, ...] = ()
    """Where none is given, electric trains have power."""
    mandatory_stops: tuple[tuple[float, bool], ...] = ()
    """(position, up): every train in that direction comes to rest there."""
    closed: tuple[tuple[float, float], ...] = ()
    """(from, to): out of use."""
    non_stopping_areas: tuple[tuple[float, float], ...] = ()
    one_way_neutral_sections: tuple[tuple[float, float, bool], ...] = ()
    """(from, to, up): neutral sections that hold for one running direction only."""


def on_track(track: Track, position: float, what: str, source: Source | None) -> float:
    """A position on a track; one just beyond an end means that end.

    >>> on_track(Track("a", 0.0, 282.9867), 282.99, "the stop", None)
    282.9867
    """
    if not track.begin - TRACK_END <= position <= track.end + TRACK_END:
        raise InputError(
            f"{what} is at {position:.10g} m, off track {track.id}, which runs from "
            f"{track.begin:.10g} to {track.end:.10g} m",
            source,
            "Correct the position.",
        )
    return min(max(position, track.begin), track.end)


@dataclass(frozen=True)
class Link:
    """A train on `track` in the direction `up` may change at `position` to another track."""

    track: str
    up: bool
    position: float
    to_track: str
    to_up: bool
    to_position: float
    speed: float = math.inf
    """The limit [m/s] on the diverging branch."""
    limited: tuple[float, float] = (0.0, 0.0)
    """How far [m] before and beyond the link that limit holds, if the switch has a length."""

    def reverse(self) -> Link:
        """The same link for a train that runs the other way."""
        before, beyond = self.limited
        back = (self.to_track, not self.to_up, self.to_position)
        return Link(*back, self.track, not self.up, self.position, self.speed, (beyond, before))


@dataclass(frozen=True)
class Network:
    """Tracks, and the ways from one to another through switches, crossings and joined ends."""

    tracks: Mapping[str, Track]
    links: tuple[Link, ...] = ()
    """Both directions are listed."""
    contacts: tuple[Link, ...] = ()
    """Where tracks meet but no train can change, as on a plain crossing."""
    ocps: Mapping[str, str] = field(default_factory=dict)
    """The names of stations and other operational points by id."""
    speed_profiles: Mapping[str, bool] = field(default_factory=dict)
    """For each overlaid profile, whether it raises the speed rather than lowers it."""
    switches: tuple[str, ...] = ()
    crossings: tuple[str, ...] = ()
    location_codes: Mapping[str, str] = field(default_factory=dict)
    """The TAF/TAP primary location codes by the id of the point, such as CH03000."""


@dataclass(frozen=True)
class Section:
    """A track detection section, given by the ids of the detectors and track ends around it."""

    id: str
    borders: tuple[str, ...]
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Leg:
    """A run along one track, from the position `entry` to the position `exit`."""

    track: str
    up: bool
    entry: float
    exit: float

    @property
    def length(self) -> float:
        return abs(self.exit - self.entry)


Route = tuple[Leg, ...]
"""Legs in running order. Where a train reverses, a leg ends at or beyond the stopping place and
the next leg leads back from that same position."""
