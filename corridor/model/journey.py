"""One train on its route. Positions are metres from its head at the start."""

from __future__ import annotations

from dataclasses import dataclass, field

from corridor.errors import Source
from corridor.model.line import Line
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


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class SectionPass:
    """The head is in a track detection section from `entry` to `exit`."""

    section: str
    entry: float
    exit: float
    source: Source | None = field(default=None, compare=False)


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
    signals: tuple[Signal, ...] = ()
    sections: tuple[SectionPass, ...] = ()
    """In running order, from the first that the train has not yet cleared."""
    tracks: tuple[TrackPass, ...] = ()
    end_aim: float | None = None
    """When the planner aims to be at `end` if the timetable gives no arrival there."""

    @property
    def deadlines(self) -> list[tuple[float, float]]:
        """(position, time) that the planner prices like lateness: the timed arrivals, in time for
        the departure at a stop with no other time, and `end_aim`. Only the first count as late."""
        found = [] if self.end_aim is None else [(self.end, self.end_aim)]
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
