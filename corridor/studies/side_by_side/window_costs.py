"""What it costs a train to pass a window at its earliest or its latest time.

The train is optimised alone, for energy and lateness, inside the time bounds of all its windows:
once as they are, and once with one of them shrunk to that time. Speed bounds are not imposed.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.tolerances import AT_STOP, CONDITION_KEPT, FOREIGN_TIME, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.physics.optimal import Bound, Condition
from corridor.pipeline.summarising import energy_and_lateness
from corridor.planning.paths.exact import Assignment, drive_alone
from corridor.runtime.parallel import check_stop
from corridor.studies.side_by_side.places import Spot

_Span = tuple[float, float]


class Extra(NamedTuple):
    """Over the best run inside the windows. A run that ends later may save energy."""

    energy_kwh: float
    lateness_s: float


class WindowCost(NamedTuple):
    """None where no run was found that keeps this time and the other windows."""

    earliest: Extra | None
    latest: Extra | None


@dataclass(frozen=True)
class Pricing:
    spots: tuple[Spot, ...]
    journey: Journey
    settings: Settings


def window_costs(job: Pricing) -> list[WindowCost]:
    """One for each window of a train."""
    journey, settings, spots = _as_planned(job.journey, job.spots), job.settings, job.spots
    spans = [(spot.window.time_min, spot.window.time_max) for spot in spots]
    if (best := _within(spans, spots, journey, settings)) is None:
        return [WindowCost(None, None)] * len(spots)
    energy, lateness = energy_and_lateness(journey, settings, best)

    def extra(k: int, time: float) -> Extra | None:
        check_stop()
        if abs(_passes(best, spots[k], journey) - time) <= CONDITION_KEPT:
            return Extra(0.0, 0.0)
        run = _within([*spans[:k], (time, time), *spans[k + 1 :]], spots, journey, settings)
        if run is None:
            return None
        kwh, late = energy_and_lateness(journey, settings, run)
        return Extra(round(kwh - energy, 3) + 0.0, round(late - lateness, 2) + 0.0)

    return [WindowCost(extra(k, first), extra(k, last)) for k, (first, last) in enumerate(spans)]


def run_through(spots: Sequence[Spot], journey: Journey, settings: Settings) -> Trajectory | None:
    """The least-energy run through the windows' optimal times, if there is one."""
    spans = [(spot.window.time_opt,) * 2 for spot in spots]
    return _within(spans, spots, _as_planned(journey, spots), settings)


def _as_planned(journey: Journey, spots: Sequence[Spot]) -> Journey:
    """With the stops at signals, the start and the aim that the windows were planned for."""
    stops = list(journey.stops)
    for spot in spots:
        at = spot.window.position
        if spot.event == "arrival" and all(abs(s.position - at) > AT_STOP for s in stops):
            stops.append(Stop(spot.landmark, min(at, journey.end), commercial=False))
    first, last = spots[0].window, spots[-1].window
    if journey.under_way and first.position <= WRITTEN_PLACE:
        journey = replace(journey, start_time=first.time_opt)
    timed = any(at >= journey.end for at, _ in journey.deadlines)
    if not timed and last.position >= journey.end - WRITTEN_PLACE:
        journey = replace(journey, end_aim=last.time_opt)
    return replace(journey, stops=tuple(sorted(stops, key=lambda stop: stop.position)))


def _position(spot: Spot, journey: Journey) -> float:
    at = min(spot.window.position, journey.end)
    if spot.event == "pass":
        return at
    return min((stop.position for stop in journey.stops), key=lambda p: abs(p - at), default=at)


def _passes(run: Trajectory, spot: Spot, journey: Journey) -> float:
    at = _position(spot, journey)
    return float(run.departure_from(at) if spot.event == "departure" else run.arrival_at(at))


def _within(
    spans: Sequence[_Span], spots: Sequence[Spot], journey: Journey, settings: Settings
) -> Trajectory | None:
    conditions = []
    for spot, (first, last) in zip(spots, spans, strict=True):
        at = _position(spot, journey)
        if at > 0 or not journey.under_way:
            conditions += [
                Condition(Bound.EARLIEST, at, first, other_side=spot.event == "arrival"),
                Condition(Bound.LATEST, at, last, other_side=spot.event == "departure"),
            ]
    try:
        run = drive_alone(Assignment(journey, settings, Profile().step_m, tuple(conditions))).run
    except NoSolutionError:
        return None
    kept = all(
        first - FOREIGN_TIME <= _passes(run, spot, journey) <= last + FOREIGN_TIME
        for spot, (first, last) in zip(spots, spans, strict=True)
    )
    return run if kept else None
