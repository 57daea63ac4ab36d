"""The line as one train meets it along its path."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from corridor.assembly.faults import BrokenRouteError
from corridor.assembly.odometry import DirectedRun, Odometry
from corridor.assembly.speeds import profiles_of
from corridor.model.line import Limit, Line, Steps
from corridor.model.units import KMH

_VOLTAGE_TOLERANCE = 0.2


@dataclass(frozen=True)
class TrainData:
    """Those properties of a train on which its line depends."""

    profiles: tuple[str, ...]
    tunnel_factor: float
    electric: bool
    """Whether any of its formations draws power from the line."""
    permitted: tuple[tuple[str, ...], ...] = ()
    """The speed profiles and the category of each of its formations."""
    top_speed: float = 0.0
    """The highest that it has on its way."""
    length: float = 0.0
    """The greatest that it has on its way."""
    turned_speed: float = math.inf
    """Its top speed once it has changed ends."""
    voltages: tuple[float, ...] = ()
    """Those that it is built for; none if they are not known."""
    lapsed: tuple[str, ...] = ()
    """The speed profiles that do not hold when it runs."""
    unknown_traction: str = ""
    """The name of its formation, if that is only assumed to be electric."""


def line_of(odometry: Odometry, train_data: TrainData, warnings: list[str]) -> Line:
    """Raises BrokenRouteError if the path leads over track that is out of use."""
    lines = []
    for k, run in enumerate(odometry.runs):
        ahead = run.begin, min(run.end, odometry.end)
        _check_open(run, *ahead)
        warnings += _other_voltages(run, train_data, *ahead)
        line = _line(odometry, run, train_data, warnings)
        lines.append(
            (run.position(run.begin), _capped(line, train_data.turned_speed) if k % 2 else line)
        )
    return replace(lines[0][1], reversals=tuple(lines[1:]))


def _line(odometry: Odometry, run: DirectedRun, train_data: TrainData, warnings: list[str]) -> Line:
    raising = run.stretch.topology.network.speed_profiles
    profiles = profiles_of(train_data.profiles, train_data.permitted, raising)
    whole = run.stretch.line(
        profiles,
        train_data.tunnel_factor,
        train_data.electric,
        train_data.lapsed,
        train_data.voltages,
    )
    if train_data.unknown_traction and whole.unwired:
        if any(a < min(run.end, odometry.end) and b > run.begin for a, b in whole.unwired):
            warnings.append(
                f"formation {train_data.unknown_traction} does not say whether it is electric; "
                "it is taken to run under its own power where there is no catenary"
            )
        neutral = tuple(gap for gap in whole.neutral_sections if gap not in whole.unwired)
        whole = replace(whole, neutral_sections=neutral, unwired=())
    top_speed = max(odometry.train.top_speed, train_data.top_speed)
    tail, end = (
        run.begin - max(odometry.train.length, train_data.length),
        min(run.end, odometry.end),
    )

    def met(steps: Steps) -> Steps:
        """The rows that the train meets, from its tail at the start on."""
        behind = [(tail, value) for at, value in steps if at <= tail][-1:]
        rows = [*behind, *(row for row in steps if tail < row[0] < end)] or steps[:1]
        return tuple((run.position(at), value) for at, value in rows)

    def moved(gaps: Steps) -> Steps:
        return tuple((run.position(a), run.position(b)) for a, b in gaps)

    limits = met(whole.limits)
    for at in [at for at, speed in limits if math.isnan(speed)][:1]:
        place = run.stretch.place_at(at + run.shift)
        warnings.append(
            f"no speed limit is known on track {place.track} running "
            f"{'up' if place.up else 'down'}; the train's top speed of "
            f"{top_speed / KMH:.0f} km/h is assumed"
        )
    return Line(
        tuple((at, v if math.isfinite(v) else top_speed) for at, v in limits),
        met(whole.gradients),
        met(whole.curves),
        met(whole.tunnels),
        moved(whole.neutral_sections),
        unwired=moved(whole.unwired),
        non_stopping_areas=moved(whole.non_stopping_areas),
        exact_limits=tuple(
            one._replace(begin=run.position(one.begin), end=run.position(one.end))
            for one in whole.exact_limits
            if one.end > tail and one.begin < end
        ),
    )


def _capped(line: Line, speed: float) -> Line:
    everywhere = (Limit(-math.inf, math.inf, speed),) if line.exact_limits else ()
    return replace(
        line,
        limits=tuple((at, min(limit, speed)) for at, limit in line.limits),
        exact_limits=(*line.exact_limits, *everywhere),
    )


def _check_open(run: DirectedRun, begin: float, end: float) -> None:
    for one in run.stretch.laid:
        for near, far in (one.clip(*ends) for ends in one.track.closed):
            if max(near, begin) < min(far, end):
                raise BrokenRouteError(
                    f"the route leads over track {one.track.id}, which is out of use",
                    one.track.source,
                    "Route the train another way, or remove the track's state.",
                )


def _other_voltages(run: DirectedRun, train_data: TrainData, begin: float, end: float) -> list[str]:
    supplies = run.stretch.supplies() if train_data.voltages else []
    met = {
        s.voltage
        for s in supplies
        if s.voltage and not s.exclusive and s.begin < end and s.end > begin
    }
    return [
        f"a train built for {' and '.join(f'{own:g}' for own in train_data.voltages)} V runs under "
        f"{voltage:g} V; it is taken to have its full power there"
        for voltage in sorted(met)
        if all(abs(own / voltage - 1) > _VOLTAGE_TOLERANCE for own in train_data.voltages)
    ]
