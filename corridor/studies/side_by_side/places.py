"""Where a window is, in terms that hold from one result to another.

Positions count from each train's own start, and along its own route. A place is therefore a
landmark, which is a stop or the entry of a section, and the metres beyond it.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from corridor.model.envelope import Window
from corridor.model.journey import Journey
from corridor.model.tolerances import AT_STOP, NAMED_PLACE, WRITTEN_PLACE

Event = Literal["arrival", "departure", "pass"]
APART = 2 * NAMED_PLACE
"""Two landmarks that are found from names in whole metres differ beyond this."""
_BEYOND = re.compile(r"(.+)\+([0-9]{1,9})", re.DOTALL)


@dataclass(frozen=True)
class Spot:
    """A window, and its place."""

    window: Window
    event: Event
    landmark: str
    beyond: float

    @property
    def width(self) -> float:
        return self.window.time_max - self.window.time_min


@dataclass
class Landmark:
    name: str
    position: float
    reach: float | None = None
    """For a section, how far it is known to go."""


def named_spots(windows: Sequence[Window]) -> tuple[Spot, ...]:
    """For windows from `solve`, whose names are their places: `Middle`, `S04`, `S04+120`."""
    spots = []
    for k, window in enumerate(windows):
        found = _BEYOND.fullmatch(window.position_id)
        name, beyond = (found[1], float(found[2])) if found else (window.position_id, 0.0)
        event = _at_rest(windows, k) if window.vel_max == 0 else "pass"
        spots.append(Spot(window, event, name, beyond))
    return tuple(spots)


def spots_on(windows: Sequence[Window], journey: Journey) -> tuple[Spot, ...]:
    """For windows with positions and any names: the places that `solve` would name."""
    spots = []
    for k, window in enumerate(windows):
        at, rests = window.position, window.vel_max == 0 or window.vel_opt == 0
        reach = AT_STOP if rests else WRITTEN_PLACE
        near = (stop for stop in journey.stops if abs(stop.position - at) <= reach)
        stop = None if window.vel_min > 0 or window.vel_opt > 0 else next(near, None)
        name, beyond = (stop.ocp or stop.name, 0.0) if stop else _place(journey, at, rests)
        event = _at_rest(windows, k) if rests or stop else "pass"
        spots.append(Spot(window, event, name, beyond))
    return tuple(spots)


def landmarks_of(spots: Sequence[Spot], journey: Journey | None) -> list[Landmark]:
    """In running order: those that the windows name, and all of the journey."""
    found: dict[str, list[Landmark]] = {}
    for passage in journey.sections if journey else ():
        mark = Landmark(passage.section, passage.entry, passage.exit)
        found.setdefault(mark.name, []).append(mark)
    if journey and journey.last_pass:
        found.setdefault(journey.last_pass.name, []).append(Landmark(*journey.last_pass[:2]))
    for spot in spots:
        at, alike = spot.window.position - spot.beyond, found.setdefault(spot.landmark, [])
        known = next((one for one in alike if abs(one.position - at) <= APART), None)
        if known is None:
            alike.append(known := Landmark(spot.landmark, at))
        if not journey and (spot.beyond or spot.event == "pass"):
            known.reach = spot.window.position
    return sorted((one for alike in found.values() for one in alike), key=lambda m: m.position)


def lie_on(spots: Sequence[Spot], journey: Journey) -> bool:
    """Whether the journey has each section that a passing window names, and at that place."""
    marks = [(one.name, one.position) for one in landmarks_of((), journey)]
    return not journey.sections or all(
        any(
            name == spot.landmark and abs(at + spot.beyond - spot.window.position) <= APART
            for name, at in marks
        )
        for spot in spots
        if spot.event == "pass"
    )


def _at_rest(windows: Sequence[Window], k: int) -> Event:
    before = windows[k - 1].position if k else 0.0
    return "arrival" if windows[k].position > before + WRITTEN_PLACE else "departure"


def _place(journey: Journey, at: float, rests: bool) -> tuple[str, float]:
    if journey.last_pass and abs(journey.last_pass.position - at) <= NAMED_PLACE:
        return journey.last_pass.name, 0.0
    for signal in journey.signals if rests and at > 0 else ():
        if -NAMED_PLACE <= signal.position - at <= AT_STOP + NAMED_PLACE:
            return signal.id, 0.0
    i = bisect_right(journey.sections, at + NAMED_PLACE / 2, key=lambda one: one.entry) - 1
    if i < 0:
        return f"{at:.0f}", 0.0
    return journey.sections[i].section, at - journey.sections[i].entry
