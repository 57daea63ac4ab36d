"""Where a window lies along its train's path, if the file gives only a `position_id`.

The first window is the start. Any other lies at the next stop, last pass, signal or detector with
its id, or at the entry of that section. Failing that, the longest id that it begins with counts,
and ID+120 is 120 m further on. A `nonCommercialStop` lies 2 m short of its signal.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace

import numpy as np

from corridor.model.envelope import Window
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.network import Network
from corridor.model.settings import Physics
from corridor.model.tolerances import NAMED_PLACE, SAME_PLACE, WRITTEN_PLACE
from corridor.physics.course import journey_course
from corridor.signalling.claims import STAND_OFF

_SLOW = 5.0
"""Below this speed [m/s], half a metre takes more than a tenth of a second."""
_WRITTEN_ZERO = 0.01
"""A speed [m/s] that is zero but for rounding. A crawl just short of a stop is not the stop."""
_METRES = re.compile(r"\+[0-9]{1,9}(\.[0-9]+)?")


def plan_names(instance: Instance, besides: Container[str] = ()) -> dict[str, str]:
    """The plan's name for each train, by its id and by its number. The trains `besides` go by the
    plan's name alone."""
    names = {}
    for service in instance.timetable.services.values() if instance.timetable else ():
        for own, other in ((service.id, service.number), (service.number, service.id)):
            if own in instance.journeys and own not in besides:
                names[other] = own
    return names | {name: name for name in instance.journeys}


def placed(
    windows: tuple[Window, ...], journey: Journey, network: Network | None, physics: Physics
) -> list[Window]:
    """The windows with their positions; NaN stays where the id names nothing on the path.

    The first window is the start. Any other is at the next stop, last pass, signal or detector of
    its id, or at the entry of the section of its id. Failing that, the longest such id that it
    begins with counts, and `ID+120` is 120 m further on. An operational stop lies just short of its
    signal.
    """
    places = _places(journey, network) if any(math.isnan(w.position) for w in windows) else {}
    found: list[Window] = []
    reached, signals = 0.0, {signal.id for signal in journey.signals}
    for window in windows:
        position = window.position
        if math.isnan(position):
            own = _named(window.position_id, places) if found else [0.0]
            if found and window.non_commercial_stop and window.position_id in signals:
                braking = journey_course(journey, physics).braking.distance(journey.start_speed)
                own = [at - STAND_OFF if at - STAND_OFF > braking else at for at in own]
            ahead = (max(at, reached) for at in own if at >= reached - NAMED_PLACE)
            position = next(ahead, max(own[-1], 0.0) if own else math.nan)
        reached = reached if math.isnan(position) else position
        found.append(replace(window, position=position))
    _refine(found, {k for k, window in enumerate(windows) if math.isnan(window.position)})
    return _snapped(found, {0.0, journey.end, *(stop.position for stop in journey.stops)})


def _refine(windows: list[Window], named: set[int]) -> None:
    """An id gives whole metres, which is too coarse near a standstill. There, the optimal path's
    times and speeds tell the place, as long as they agree with the id."""
    for order in (range(len(windows)), reversed(range(len(windows)))):
        sure: Window | None = None
        for k in order:
            window = windows[k]
            if window.vel_opt == 0:
                sure = window
            elif sure and k in named and window.vel_opt < _SLOW:
                run = (window.time_opt - sure.time_opt) * (window.vel_opt + sure.vel_opt) / 2
                if abs(sure.position + run - window.position) <= NAMED_PLACE / 2 + WRITTEN_PLACE:
                    windows[k] = sure = replace(window, position=sure.position + run)
                    named.remove(k)
            else:
                sure = None


def _snapped(windows: list[Window], places: set[float]) -> list[Window]:
    """The windows nearest to each of the places, if near enough, are exactly there."""
    at = np.array([window.position for window in windows])
    for place in places:
        apart = np.nan_to_num(np.abs(at - place), nan=math.inf)
        reach = min(apart.min() + WRITTEN_PLACE, NAMED_PLACE)
        for k in np.flatnonzero(apart <= reach):
            if apart[k] <= WRITTEN_PLACE or not windows[k].vel_opt > _WRITTEN_ZERO:
                windows[k] = replace(windows[k], position=place)
    return windows


def _named(name: str, places: dict[str, list[float]]) -> list[float]:
    for length in range(len(name), 0, -1):
        splits_a_number = name[length - 1 : length + 1].isdigit() and length < len(name)
        if name[:length] in places and not splits_a_number:
            beyond = _METRES.fullmatch(name, length)
            return [at + float(beyond[0] if beyond else 0) for at in places[name[:length]]]
    return []


def _places(journey: Journey, network: Network | None) -> dict[str, list[float]]:
    named = [
        *((name, stop.position) for stop in journey.stops for name in (stop.name, stop.ocp)),
        *([journey.last_pass[:2]] if journey.last_pass else ()),
        *((signal.id, signal.position) for signal in journey.signals),
        *((passage.section, passage.entry) for passage in journey.sections),
        *(_detectors(journey, network) if network else ()),
    ]
    places = defaultdict(list)
    for name, position in sorted(set(named), key=lambda item: item[1]):
        places[name].append(position)
    return places


def _detectors(journey: Journey, network: Network) -> Iterator[tuple[str, float]]:
    for leg in journey.tracks:
        for detector in network.tracks[leg.track].detectors:
            position = leg.entry + (detector.position - leg.track_entry) * (1 if leg.up else -1)
            if leg.entry - SAME_PLACE <= position <= leg.exit + SAME_PLACE:
                yield detector.id, position
