"""Keeping the windows that a driver already has, and measuring how far they move."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from corridor.model.envelope import Envelope, Window
from corridor.model.summary import Movement
from corridor.planning.windows.frames import Frame
from corridor.planning.windows.half_widths import Growth
from corridor.planning.windows.speeds import EARLY

_STILL_INSIDE = 0.05
"""Seconds by which a new path may lie outside an envelope that is kept."""
_MOVED = 0.5


def counterparts(places: Sequence[tuple[str, float]], before: Envelope) -> list[Window | None]:
    """For each (name, position) of a train's windows, its earlier window at that place.

    Positions count from wherever the train was at the time, so they are compared from the end.
    """
    earlier = dict(zip(_keys(_places_of(before)), before.windows, strict=True))
    return [earlier.get(key) for key in _keys(places)]


def passing_places(before: Envelope | None, end: float) -> tuple[float, ...]:
    """An earlier envelope's passing windows, as positions on a journey with this end."""
    windows = before.windows if before else ()
    places = (round(end - windows[-1].position + w.position, 6) for w in windows if w.vel_max > 0)
    return tuple(at for at in places if 0 < at < end)


def kept_frame(frame: Frame, before: Envelope | None) -> Frame:
    """The frame limited to an earlier envelope if that holds the new path, else as it is.

    A bound that the train can no longer get to stays, since moving it would help nobody.
    """
    if before is None:
        return frame
    earlier = counterparts([(place.name, place.position) for place in frame.places], before)
    bounds = np.array([(w.time_max, w.time_min) if w else (np.nan, np.nan) for w in earlier]).T
    given = (bounds - frame.time) * [[1.0], [-1.0]]
    if not any(earlier) or np.nanmin(given) < -_STILL_INSIDE:
        return frame
    alone = Growth.of([frame]).widest(frame.limit.ravel())[0]
    limit = np.where(np.isnan(given), alone.reshape(2, -1), given.clip(0, frame.limit))
    in_order = np.full_like(frame.most_growth, np.inf)
    in_order[EARLY, :-1] = np.diff(frame.time)
    return replace(frame, limit=limit, most_growth=in_order, earlier=earlier)


def movement(before: Mapping[str, Envelope], after: Mapping[str, Envelope]) -> Movement:
    """The first window of a train under way is left out: it only says where the train is."""
    moves = [
        max(abs(new.time_min - old.time_min), abs(new.time_max - old.time_max))
        for train, envelope in after.items()
        if train in before
        for new, old in zip(
            envelope.windows, counterparts(_places_of(envelope), before[train]), strict=True
        )
        if old and (new.position > 0 or new.vel_max == 0 or new.time_min < new.time_max)
    ]
    return Movement(
        compared=len(moves),
        moved=sum(move > _MOVED for move in moves),
        mean_s=round(sum(moves) / max(len(moves), 1), 3),
        largest_s=round(max(moves, default=0.0), 3),
    )


def _places_of(envelope: Envelope) -> list[tuple[str, float]]:
    return [(window.position_id, window.position) for window in envelope.windows]


def _keys(places: Sequence[tuple[str, float]]) -> Iterable[tuple[str, int, bool]]:
    """A departure is told from an arrival by being the last window at its position."""
    following = [position for _, position in places[1:]] + [np.inf]
    for (name, position), after in zip(places, following, strict=True):
        yield name, round((places[-1][1] - position) / 10), after > position
