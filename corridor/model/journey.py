"""One train on its route. Positions are metres from its head at the start."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from corridor.model.errors import Source
from corridor.model.hashing import hashed_once
from corridor.model.line import Line
from corridor.model.restrictions import SlowZone
from corridor.model.timetable import ConnectionKind
from corridor.model.train import TrainType


@dataclass(frozen=True)
class Stop:
    """A place where the head comes to rest. Times are the timetable's."""

    name: str
    position: float
    arrival: float | None = None
    departure: float | None = None
    min_dwell: float = 0.0
    commercial: bool = True
    """False for a stop that the planner adds in front of a signal."""
    ocp: str = ""
    """The railML id of the station."""


@dataclass(frozen=True, slots=True)
class Signal:
    """A main signal that applies to the train."""

    id: str
    position: float
    distant: float | None = None
    """Position of the distant or combined signal that announces it."""


@dataclass(frozen=True)
class TrackPass:
    """The stretch from `entry` to `exit` runs on one railML track."""

    track: str
    up: bool
    entry: float
    exit: float
    track_entry: float
    """The track's own position at `entry`."""

    def on_track(self, position: float) -> float:
        """The track's own position for one along the journey."""
        return self.track_entry + (position - self.entry) * (1 if self.up else -1)


@dataclass(frozen=True, slots=True)
class SectionPass:
    """The head is in a track detection section from `entry` to `exit`."""

    section: str
    entry: float
    exit: float
    source: Source | None = field(default=None, compare=False)


class TimedPass(NamedTuple):
    """The timetable has the head at `position` at `time`, without a stop."""

    name: str
    position: float
    time: float


@hashed_once
@dataclass(frozen=True)
class Journey:
    """A train, its route, its timetable and its state at the start.

    A journey that starts at rest has a first stop at position 0. One that ends at rest has a
    last stop at `end`; otherwise it leaves at speed.
    """

    id: str
    train: TrainType
    line: Line
    start_time: float
    start_speed: float
    end: float
    stops: tuple[Stop, ...] = ()
    signals: tuple[Signal, ...] = field(default=(), hash=False)
    sections: tuple[SectionPass, ...] = field(default=(), hash=False)
    """In running order, from the first that the train has not yet cleared."""
    tracks: tuple[TrackPass, ...] = field(default=(), hash=False)
    end_aim: float | None = None
    """When the planner aims to be at `end` if the timetable gives no arrival there."""
    start: Literal["first stop", "on the line", "edge"] = "first stop"
    """Where it is at `start_time`. At an edge it is still outside: it enters at `start_speed`, at
    that time or later, and the first row of its trajectory is its entry."""
    last_pass: TimedPass | None = None
    """Where and when a train that leaves at an edge is due."""
    changes: tuple[tuple[float, TrainType], ...] = ()
    """(position of a stop, what the train is from its departure there); `train` holds before."""
    forms: str = ""
    """The later train that it turns into or joins. Its track stays held until that has left."""
    slow_zones: frozenset[SlowZone] = frozenset()
    """The temporary restrictions that are part of `line`."""
    unrestricted: tuple[Line, float | None] | None = field(default=None, compare=False, repr=False)
    """Without them: the line, and the speed at the start if they have lowered it."""

    @property
    def enters(self) -> bool:
        return self.start == "edge"

    @property
    def under_way(self) -> bool:
        """Whether it is moving in the network at its start, and so cannot put that off."""
        return self.start_speed > 0 and not self.enters

    @property
    def holds_track_at_start(self) -> bool:
        """Whether it holds the sections under it from `start_time` on, not from its departure."""
        return self.start == "on the line" or self.under_way

    def train_at(self, position: float) -> TrainType:
        """The train as it arrives at a position."""
        return next((new for at, new in reversed(self.changes) if at < position), self.train)

    def clearing_point(self, border: float) -> float:
        """Where the head is when the tail has passed a position for good, or the journey's end."""
        found = border + self.train.length
        for at, train in self.changes:
            if at < max(found, border + train.length):
                found = max(border + train.length, at)
        return min(found, self.end)

    @property
    def timed_arrivals(self) -> list[tuple[float, float]]:
        """(position, time) of all that counts towards its lateness."""
        timed = [(s.position, s.arrival) for s in self.stops if s.position > 0]
        timed += [self.last_pass[1:]] if self.last_pass else []
        return [(position, time) for position, time in timed if time is not None]

    @property
    def deadlines(self) -> list[tuple[float, float]]:
        """(position, time) that the planner prices like lateness: the timed arrivals, in time for
        the departure at a stop with no other time, and `end_aim`. Only the first count as late."""
        found = [] if self.end_aim is None else [(self.end, self.end_aim)]
        found += [self.last_pass[1:]] if self.last_pass else []
        for stop in self.stops:
            if stop.position > 0 and stop.arrival is not None:
                found.append((stop.position, stop.arrival))
            elif 0 < stop.position < self.end and stop.departure is not None:
                found.append((stop.position, stop.departure - stop.min_dwell))
        return found

    @property
    def ends_at_rest(self) -> bool:
        return bool(self.stops) and self.stops[-1].position >= self.end


@dataclass(frozen=True)
class Connection:
    """`train` leaves its stop at `position` no sooner than `transfer_time` after `feeder` has
    arrived at `feeder_position`."""

    feeder: str
    feeder_position: float
    train: str
    position: float
    transfer_time: float
    name: str = ""
    kind: ConnectionKind = "connection"
    latest: float | None = None
    """The connection is given up if it would keep the train beyond this time."""
