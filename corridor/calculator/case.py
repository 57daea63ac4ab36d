"""From a line, a train and a request to the course and the trip that the calculator drives."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from corridor.calculator.effort_spline import Parabola, effort_spline, with_effort
from corridor.calculator.gradients import simplify_gradients
from corridor.calculator.request import Request
from corridor.calculator.trip import Trip
from corridor.model.coupling import least_steps
from corridor.model.errors import InputError, Source
from corridor.model.line import Line
from corridor.model.run_case import LONGEST_LINE, Place, RunTrack, RunTrain, RunWindow
from corridor.model.settings import Physics
from corridor.model.tolerances import TRACK_END, WRITTEN_PLACE
from corridor.model.train import SpeedSteps, TrainType
from corridor.model.units import KMH, PERMILLE
from corridor.physics.course import Changes, Course

_SHORTEST_RUN = 0.1


@dataclass(frozen=True)
class Case:
    track: str
    course: Course
    trip: Trip
    windows: tuple[RunWindow, ...]
    places: tuple[Place, ...]
    """Those on the trip, by the position of the head."""
    spline: tuple[Parabola, ...]
    warnings: tuple[str, ...]


def build_case(track: RunTrack, stock: RunTrain, request: Request) -> Case:
    warnings: list[str] = []
    train = _train(track, stock, request, warnings)
    spline = effort_spline(train, request.effort_spline) if request.effort_spline else ()
    places = sorted(
        (replace(p, position=_near(p.head(train), track.start, track.end)) for p in track.places),
        key=lambda place: place.position,
    )
    track = replace(track, places=tuple(places))
    trip, windows = _trip(track, request)
    if not (request.decelerations or request.is_timed or train.etcs):
        trip = replace(trip, decelerations=track.decelerations)
    course = Course(
        with_effort(train, spline) if spline else train,
        _as_met(_simplified(track, request), stock, request.tunnel_factor or stock.tunnel_factor),
        _physics(track, stock, request, warnings),
        _changes(stock, request),
    )
    on_trip = tuple(place for place in places if trip.start <= place.position <= trip.end)
    return Case(track.name, course, trip, windows, on_trip, spline, tuple(warnings))


def _train(track: RunTrack, stock: RunTrain, request: Request, warnings: list[str]) -> TrainType:
    train = _equipped(stock.train, request)
    steps = request.decelerations or _decelerations(track, stock, request, warnings)
    if request.adhesion_factor is None and not stock.limited_by_adhesion:
        train = replace(train, adhesive_mass=None)
    elif request.adhesion_factor is not None and train.adhesive_mass is None:
        raise InputError(
            f"train {train.name} gives no mass on driven axles, so adhesion cannot limit it",
            remedy="Leave out --adhesion-factor, or use a railML or railtoolkit train with one.",
        )
    return replace(train, deceleration=steps[0][1], deceleration_steps=steps[1:])


def _equipped(train: TrainType, request: Request) -> TrainType:
    power = train.auxiliary_power if request.auxiliary_kw is None else 1e3 * request.auxiliary_kw
    return replace(train, auxiliary_power=power, etcs=request.etcs or train.etcs)


def _decelerations(
    track: RunTrack, stock: RunTrain, request: Request, warnings: list[str]
) -> SpeedSteps:
    """The gentlest of the line; or else, at each speed, the gentlest of the train's formations."""
    train, by_line = stock.train, {value for _, value in track.decelerations}
    if not by_line and math.isnan(train.deceleration):
        raise InputError(
            f"neither train {train.name} nor the line gives a service deceleration",
            remedy="Give it with --deceleration.",
        )
    if not by_line:
        return least_steps([train.decelerations, *(new.decelerations for _, new in stock.changes)])
    if len(by_line) > 1 and (request.is_timed or request.etcs or train.etcs):
        run = "the run of least energy" if request.is_timed else "a run under ETCS"
        warnings.append(
            f"the line gives several decelerations; {run} brakes with the "
            f"gentlest, {min(by_line):g} m/s², everywhere"
        )
    if not math.isnan(train.deceleration):
        warnings.append("the train brakes with the line's decelerations, not with its own")
    return ((0.0, min(by_line)),)


def _changes(stock: RunTrain, request: Request) -> Changes:
    if stock.changes and request.effort_spline:
        raise InputError(
            f"train {stock.train.name} changes its formation, so it has no one tractive effort",
            remedy="Leave out --effort-spline.",
        )
    return tuple((at, _equipped(new, request)) for at, new in stock.changes)


def _physics(track: RunTrack, stock: RunTrain, request: Request, warnings: list[str]) -> Physics:
    train = stock.train
    wanted = used = request.mass_model or stock.mass_model
    if train.length == 0:
        used = "point"
    elif wanted == "uneven" and not train.vehicles:
        used = "band"
    if used != wanted:
        lacking = "length" if used == "point" else "single vehicles"
        warnings.append(f"train {train.name} gives no {lacking}, so the mass model is {used}")
    asked = {
        "mass_model": used,
        "head_wind_kmh": request.head_wind_kmh,
        "adhesion_factor": request.adhesion_factor,
    }
    return track.physics.model_copy(update={k: v for k, v in asked.items() if v is not None})


def _as_met(line: Line, stock: RunTrain, tunnel_factor: float | None) -> Line:
    """With the train's own tunnel factor, and without neutral sections if it needs no wire."""
    return replace(
        line,
        tunnels=tuple((at, 1.0 if f == 1 else tunnel_factor or f) for at, f in line.tunnels),
        neutral_sections=line.neutral_sections if stock.electric else (),
        reversals=tuple((at, _as_met(part, stock, tunnel_factor)) for at, part in line.reversals),
    )


def _simplified(track: RunTrack, request: Request) -> Line:
    if not (request.gradient_length or request.gradient_difference):
        return track.line
    if track.line.reversals:
        raise InputError(
            "gradients are not simplified on a route with a reversal",
            remedy="Leave out --gradient-length and --gradient-difference.",
        )
    least = request.gradient_length, request.gradient_difference * PERMILLE
    return simplify_gradients(track.line, track.start, track.end, *least)


def _trip(track: RunTrack, request: Request) -> tuple[Trip, tuple[RunWindow, ...]]:
    start = _locate(track, request.origin, "--from") if request.origin else track.start
    end = _locate(track, request.destination, "--to") if request.destination else track.end
    if not _SHORTEST_RUN <= end - start <= LONGEST_LINE:
        raise InputError(
            f"the run would lead from {start:g} m to {end:g} m",
            remedy=f"Let it end from {_SHORTEST_RUN} m to {LONGEST_LINE / 1e3:,.0f} km further on.",
        )
    dwells = _dwells(track, request, start, end)
    windows = _placed(request.windows, start, end, dwells)
    for window in windows:
        if window.speed_max == 0:
            dwells.setdefault(window.position, 0.0)
    start_speed = track.start_speed if start == track.start else 0.0
    start_speed = start_speed if request.from_kmh is None else request.from_kmh * KMH
    end_speed = 0.0 if track.ends_at_rest or end < track.end or end in dwells else None
    if request.open_end or any(w.position == end and 0 < w.speed_max < math.inf for w in windows):
        end_speed = None
    if any(w.position == end and w.speed_min > 0 for w in windows):
        end_speed = None
    trip = Trip(
        start,
        end,
        start_speed,
        end_speed if request.to_kmh is None else request.to_kmh * KMH,
        {at: dwell for at, dwell in sorted(dwells.items()) if start < at < end},
        start_time=request.start_time,
    )
    return trip, windows


def _dwells(track: RunTrack, request: Request, start: float, end: float) -> dict[float, float]:
    dwells = {place.position: place.dwell for place in track.places if place.dwell is not None}
    for place in track.places if request.all_stops else ():
        if place.station:
            dwells.setdefault(place.position, request.dwell)
    for stop in request.stops:
        where, dwell = stop, request.dwell
        if "=" in stop and not any(place.name == stop for place in track.places):
            where, _, seconds = stop.rpartition("=")
            dwell = _number(seconds)
        if not 0 <= dwell <= 1e6:
            raise InputError(f"--stop {stop} has no valid dwell", remedy="Write it like 2500=30.")
        at = _on_run(_locate(track, where, "--stop"), start, end, f"--stop {where}", None)
        dwells[_near(at, *dwells)] = dwell
    return dwells


def _placed(
    windows: tuple[RunWindow, ...], start: float, end: float, dwells: dict[float, float]
) -> tuple[RunWindow, ...]:
    """The windows on the run. Of two at one stop, the second is for the departure."""
    placed: list[RunWindow] = []
    for window in sorted(windows, key=lambda window: window.position):
        at = _on_run(window.position, start, end, "the window", window.source)
        at = _near(at, *dwells) if window.speed_max == 0 else at
        again = bool(placed) and at - placed[-1].position < WRITTEN_PLACE
        at = placed[-1].position if again else at
        placed.append(replace(window, position=at, leaving=again or at == start))
    return tuple(placed)


def _locate(track: RunTrack, place: str, option: str) -> float:
    """The position that a name or a number of metres stands for."""
    for known in track.places:
        if known.name.casefold() == place.strip().casefold():
            return _on_run(known.position, track.start, track.end, f"{option} {place}", None)
    if math.isnan(at := _number(place)):
        names = ", ".join(known.name for known in track.places[:12])
        raise InputError(
            f"{option} {place}: the line has no such place",
            remedy=f"Give a position in metres{f', or a name: {names}' if names else ''}.",
        )
    return _on_run(at, track.start, track.end, f"{option} {place}", None)


def _on_run(at: float, start: float, end: float, what: str, source: Source | None) -> float:
    if not start - TRACK_END <= at <= end + TRACK_END:
        raise InputError(
            f"{what} lies at {at:g} m", source, f"Give a position from {start:g} to {end:g} m."
        )
    return start if at < start + WRITTEN_PLACE else end if at > end - WRITTEN_PLACE else at


def _near(at: float, *known: float) -> float:
    """The known position that a rounded one means, or that one itself."""
    nearest = min(known, key=lambda one: abs(one - at), default=at)
    return nearest if abs(nearest - at) <= TRACK_END else at


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
