"""Signals that hold a train back, and where their release points lie.

A train may not commit itself to passing a signal before it clears. With a release point *p* that
becomes two smooth rows: be at *p* no earlier than the signal clears, and be able to stop from
there. While the search for *p* goes on, the program may shift that moment by up to `play`
seconds, over which the braking reach is taken to advance at the speed `rate`.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from corridor.model.trajectory import Trajectory, braking_reach
from corridor.planning.direct.layout import Layout
from corridor.signalling.headways import HELD_AT_START, Headway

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
    shift: float = 0.0
    """How much of the play the last solve used [s]."""
    pinned: bool = False
    """Whether it speaks of the train's start or entry, whatever the speed there."""

    @property
    def key(self) -> tuple[str, float]:
        return self.train, self.signal


def free_at(headway: Headway, runs: Mapping[str, Trajectory]) -> float:
    """When the section is free for the follower."""
    return float(runs[headway.leader].arrival_at(headway.clearing_point)) + headway.margin


def shortfall(headway: Headway, runs: Mapping[str, Trajectory], follower: Layout) -> float:
    """Seconds by which the follower commits itself too early; negative if it has time to spare."""
    if headway.signal == HELD_AT_START:
        return free_at(headway, runs) - follower.journey.start_time
    signal = 0.0 if follower.holds_outside(headway.signal) else headway.signal
    released = runs[headway.follower].release_time(signal, follower.course.train.deceleration)
    return free_at(headway, runs) - float(released)


def caution(headway: Headway, runs: Mapping[str, Trajectory]) -> float:
    """Seconds by which the follower sights the distant signal before it clears."""
    if headway.sighting_point is None:
        return 0.0
    sighted = runs[headway.follower].departure_from(headway.sighting_point)
    return max(free_at(headway, runs) - float(sighted), 0.0)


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
    run, deceleration = runs[gate.train], follower.course.train.deceleration
    point = float(run.release_point(gate.signal, deceleration))
    time = float(run.departure_from(point))
    spare = time - max(free_at(headway, runs) for headway in gate.headways)
    if spare > 0.01:
        time -= min(spare / 2, 10.0)
        point = min(point, float(run.state_at(time)[0]))
    span = min(max(gate.play / 2, 0.5), 5.0)
    (behind, ahead), (before, after) = run.state_at([time - span, time + span])
    gain = braking_reach(ahead, after, deceleration) - braking_reach(behind, before, deceleration)
    least = _LEAST_RATE * max(float(run.speed_at(point)), 1.0)
    return replace(gate, point=point, rate=max(float(gain) / (2 * span), least))
