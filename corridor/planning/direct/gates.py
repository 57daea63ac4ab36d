"""Signals that hold a train back, and where their release points lie.

A train may not commit itself to passing a signal before it clears. With a release point *p* that
becomes two smooth rows: be at *p* no earlier than the signal clears, and be no faster there than
the braking model leaves unhindered. While the search for *p* goes on, the program may shift that
moment by up to `play` seconds, over which the braking reach is taken to advance at `rate`.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from corridor.model.tolerances import SAME_NODE
from corridor.model.trajectory import Trajectory
from corridor.physics.braking import Braking
from corridor.planning.direct.layout import Layout
from corridor.signalling import slack
from corridor.signalling.claims import HELD_AT_START
from corridor.signalling.headways import Headway

_SHORT_OF_SIGNAL = 0.01
"""Distance [m] kept between the braking reach and a closed signal."""
_PROBE = 0.01
"""Speed [m/s] over which the slope of the braking reach is taken."""
_LEAST_RATE = 0.05
"""Share of the train's speed below which the reach is never taken to advance."""


@dataclass(frozen=True)
class Gate:
    """One signal for one train, with those of its headways that are in the program."""

    train: str
    signal: float
    headways: tuple[Headway, ...]
    play: float
    point: float = 0.0
    rate: float = 0.0
    unhindered: float = 0.0
    """The greatest kinetic energy [J/kg] at the point."""
    slope: float = 0.0
    """Metres of braking reach for each J/kg, near `unhindered`."""
    bulge: float = 0.0
    """Metres by which the reach lies further between two nodes than the speed there says."""
    shift: float = 0.0
    """How much of the play the last solve used [s]."""
    pinned: bool = False
    """Whether it speaks of the train's start or entry, whatever the speed there."""
    timed_only: bool = False
    """Whether its point is fixed, and holds for any speed."""

    @property
    def key(self) -> tuple[str, float]:
        return self.train, self.signal


def shortfall(headway: Headway, runs: Mapping[str, Trajectory], follower: Layout) -> float:
    """Seconds by which the follower commits itself too early; negative if it has time to spare."""
    if (point := follower.fixed_point(headway.signal)) is not None:
        passed = float(runs[headway.follower].departure_from(point))
        return slack.free_at(headway, runs[headway.leader]) - passed
    if headway.signal != HELD_AT_START and follower.holds_outside(headway.signal):
        headway = replace(headway, signal=0.0)
    pair = runs[headway.leader], runs[headway.follower]
    return -slack.slack(headway, *pair, follower.course.braking, follower.journey.start_time)


def caution(headway: Headway, runs: Mapping[str, Trajectory]) -> float:
    return slack.caution(headway, runs[headway.leader], runs[headway.follower])


def total_caution(headways: Iterable[Headway], runs: Mapping[str, Trajectory]) -> float:
    """Seconds of caution, each signal counted once for each train."""
    worst: dict[tuple[str, float], float] = {}
    for headway in headways:
        key = headway.follower, headway.signal
        worst[key] = max(worst.get(key, 0.0), caution(headway, runs))
    return sum(worst.values())


def placed(gate: Gate, runs: Mapping[str, Trajectory], follower: Layout) -> Gate:
    """The gate with its point where the runs have it; time to spare goes half to each row."""
    if gate.signal == HELD_AT_START or follower.holds_outside(gate.signal):
        return replace(gate, play=0.0, pinned=True)
    if (fixed := follower.fixed_point(gate.signal)) is not None:
        return replace(gate, play=0.0, point=fixed, timed_only=True)
    run, braking = runs[gate.train], follower.course.braking
    point = float(braking.release_point(run, gate.signal))
    time = float(run.departure_from(point))
    spare = time - max(slack.free_at(headway, runs[headway.leader]) for headway in gate.headways)
    if spare > 0.01:
        time -= min(spare / 2, 10.0)
        point = min(point, float(run.state_at(time)[0]))
    span = min(max(gate.play / 2, 0.5), 5.0)
    behind, ahead = braking.reach(*run.state_at([time - span, time + span]))
    least = _LEAST_RATE * max(float(run.speed_at(point)), 1.0)
    rate = max(float(ahead - behind) / (2 * span), least)
    return _with_speed_bound(replace(gate, point=point, rate=rate), run, braking)


def _with_speed_bound(gate: Gate, run: Trajectory, braking: Braking) -> Gate:
    """The bound is exact for any braking model; only its slope is that of a tangent.

    The headway rule takes the reach as linear between two nodes. Where the deceleration changes
    between them, that can be further than the reach at the point, so the difference is kept free.
    """
    point = gate.point
    linear = np.interp(point, run.position, braking.reach(run.position, run.speed))
    bulge = float(linear - braking.reach(point, run.speed_at(point)))
    bulge = bulge if bulge > SAME_NODE else 0.0
    limit = gate.signal - min((gate.signal - point) / 100, _SHORT_OF_SIGNAL) - bulge
    speed = float(braking.unhindered_speed(point, limit))
    near, far = braking.reach(point, np.array([speed, speed + _PROBE]))
    slope = max((far - near) / (_PROBE * (speed + _PROBE / 2)), 1 / braking.deceleration(speed))
    return replace(gate, unhindered=speed**2 / 2, slope=float(slope), bulge=bulge)
