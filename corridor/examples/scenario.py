"""What an example is made of, in the units of railML: metres, km/h, per mille, tonnes."""

from __future__ import annotations

from dataclasses import dataclass, field

from corridor.formats.stock_writer import Stock


@dataclass
class Track:
    """A track under construction. Places are metres along the line, from `begin` to `end`."""

    id: str
    begin: int
    end: int
    directions: tuple[str, ...]
    """The directions it is signalled for: `up`, `down` or both."""
    speeds: list[tuple[int, int]]
    """(from, km/h) by rising place."""
    joins: dict[str, str] = field(default_factory=dict)
    """The switch at its `begin` and at its `end`; an end without one is open."""
    switches: list[tuple[str, int, str]] = field(default_factory=list)
    """(id, place, `outgoing` or `incoming`)."""
    signals: list[tuple[int, str, str]] = field(default_factory=list)
    """(place, direction, type)."""
    detectors: set[int] = field(default_factory=set)
    stop_posts: list[tuple[int, str, str]] = field(default_factory=list)
    """(place, direction, station)."""


@dataclass(frozen=True)
class TimetableStop:
    """A stop in the timetable. Times are seconds since midnight."""

    station: str
    arrival: int | None = None
    departure: int | None = None
    min_dwell: int = 0
    reverses: bool = False


@dataclass(frozen=True)
class Service:
    """One train. Until it is timed, only its first call has a time: the departure it asks for."""

    id: str
    stock: Stock
    calls: tuple[TimetableStop, ...]
    delay: int = 0
    """Seconds by which it is late at its start."""
    rank: int = 0
    """The timetable is built around the trains of the lowest rank."""


@dataclass(frozen=True)
class Scenario:
    """A railway and the trains on it."""

    summary: str
    tracks: tuple[Track, ...]
    gradients: tuple[tuple[int, float], ...]
    """(from, per mille) along the line; all tracks side by side share them."""
    stations: tuple[str, ...]
    services: tuple[Service, ...]
    supplement: float
    """The share by which the timetable's running times exceed the least ones."""
    leeway: float = 0.0
    """Seconds by which the timetable may put off a departure to find a better path."""
    explained: bool = False
    """Whether the files explain themselves in comments."""
