"""Keeping the windows that a driver already has, and measuring how far they move."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from corridor.model.envelope import Envelope, Window
from corridor.model.units import Floats
from corridor.planning.windows.frames import Frame

_STILL_INSIDE = 0.05
"""Seconds by which a new path may lie outside an envelope that is kept."""


def counterparts(places: Sequence[tuple[str, float]], before: Envelope) -> list[Window | None]:
    """For each (name, position) of a train's windows, its earlier window at that place.

    Positions count from wherever the train was at the time, so they are compared from the end.
    """
    earlier = dict(zip(_keys(places_of(before)), before.windows, strict=True))
    return [earlier.get(key) for key in _keys(places)]


def places_of(envelope: Envelope) -> list[tuple[str, float]]:
    return [(window.position_id, window.position) for window in envelope.windows]


def kept_limits(frame: Frame, before: Envelope | None) -> Floats | None:
    """The rooms [side, window] of the earlier envelope; None if it does not hold the new path."""
    if before is None:
        return None
    earlier = counterparts([(place.name, place.position) for place in frame.places], before)
    bounds = np.array([(w.time_max, w.time_min) if w else (np.inf, -np.inf) for w in earlier]).T
    rooms = (bounds - frame.time) * [[1.0], [-1.0]]
    return rooms.clip(min=0) if any(earlier) and rooms.min() >= -_STILL_INSIDE else None


def _keys(places: Sequence[tuple[str, float]]) -> Iterable[tuple[str, int, bool]]:
    """A departure is told from an arrival by being the last window at its position."""
    following = [position for _, position in places[1:]] + [np.inf]
    for (name, position), after in zip(places, following, strict=True):
        yield name, round((places[-1][1] - position) / 10), after > position
