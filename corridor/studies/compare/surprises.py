"""Trains that plan for themselves, are surprised by signals, and then plan again.

The simulator takes all drivers in advance, so it is run repeatedly. Each round, a train that has
fallen behind its plan gets a new one from the place where it could go on. A new plan changes
nothing before it was made, so the runs settle from the earliest surprise to the last.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from corridor.advice.terms import State
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.simulation.outcome import Simulation, TrainRun
from corridor.simulation.simulator import Delay, Driver, Simulator
from corridor.studies.compare.alone import start_of

Way = Callable[[Journey, Settings, State], Trajectory]

_BEHIND = 2.0
"""Seconds behind its plan at which a train makes a new one."""
_OCCASION_TIME, _OCCASION_PLACE = 0.5, 15.0
"""Seconds and metres by which an occasion may move between rounds and still keep its plan."""
_MOST_IDLE = 50
"""Rounds in which the earliest surprise may fail to move on."""
_CLEAR = 1.0
"""Metres that keep a new plan's standstill out of the target: it is the signal's doing."""


class _Plan(NamedTuple):
    made: State
    run: Trajectory


class _Surprise(NamedTuple):
    state: State
    waited_for: str


def drive_unadvised(
    instance: Instance, way: Way, delays: Iterable[Delay] = (), most_rounds: float = math.inf
) -> Simulation:
    """All trains together, each planning in the given way.

    Raises as `simulate` does, and NoSolutionError if the runs do not settle in `most_rounds`.
    """
    simulator, delays = Simulator(instance), list(delays)
    trains = {name: _Train(j, instance.settings, way) for name, j in instance.journeys.items()}
    settled_until, rounds, idle = -math.inf, 0, 0
    while rounds < most_rounds and idle < _MOST_IDLE:
        seen = simulator.run({name: train.driver for name, train in trains.items()}, delays=delays)
        drivers = [train.driver for train in trains.values()]
        new = {name: train.review(seen.runs[name]) for name, train in trains.items()}
        since = {name: surprise.state.time for name, surprise in new.items() if surprise}
        for name, surprise in new.items():
            if surprise and since.get(surprise.waited_for, math.inf) >= since[name]:
                trains[name].plan_again(surprise.state)
        if all(train.driver is old for train, old in zip(trains.values(), drivers, strict=True)):
            return seen
        earliest = min(since.values(), default=-math.inf)
        rounds, idle = rounds + 1, 0 if earliest > settled_until + _OCCASION_TIME else idle + 1
        settled_until = earliest if idle == 0 else settled_until
    raise NoSolutionError(f"the trains' reactions to signals do not settle in {rounds} rounds")


class _Train:
    _settled: Floats | None
    """The times of the last run for which its plans needed no change."""

    def __init__(self, journey: Journey, settings: Settings, way: Way) -> None:
        self._journey, self._settings, self._way = journey, settings, way
        start = start_of(journey)
        self._keep([_Plan(start, way(journey, settings, start))])

    def review(self, run: TrainRun) -> _Surprise | None:
        """Drop the plans whose occasion is gone, and give the first surprise without a plan."""
        if self._settled is not None and np.array_equal(self._settled, run.trajectory.time):
            return None
        valid, found = 1, None
        for surprise in self._occasions(run):
            now = surprise.state
            if valid < len(self._plans) and _same(self._plans[valid].made, now):
                valid += 1
            elif now.time > self._plans[valid - 1].run.departure_from(now.position) + _BEHIND:
                found = surprise
                break
        if valid < len(self._plans):
            self._keep(self._plans[:valid])
        elif found is None:
            self._settled = run.trajectory.time.copy()
        return found

    def plan_again(self, now: State) -> None:
        try:
            run = self._way(self._journey, self._settings, now)
        except NoSolutionError:  # On a braking curve, the planner's mesh can find it too fast.
            run = self._plans[-1].run
        self._keep([*self._plans, _Plan(now, run)])

    def _occasions(self, run: TrainRun) -> list[_Surprise]:
        """Whenever a signal lets the train go on, it enters, or it leaves a stop."""
        position, speed = run.trajectory.state_at([hold.end for hold in run.holds])
        found = [
            _Surprise(State(at, moving, hold.end), hold.waited_for)
            for hold, at, moving in zip(run.holds, position.tolist(), speed.tolist(), strict=True)
        ]
        found += [_Surprise(State(c.stop.position, 0.0, c.departure), "") for c in run.calls]
        if self._journey.enters and not any(hold.signal == 0 for hold in run.holds):
            entry = State(0.0, self._journey.start_speed, float(run.trajectory.time[0]))
            found.append(_Surprise(entry, ""))
        ahead = [one for one in found if one.state.position < self._journey.end - _OCCASION_PLACE]
        return sorted(ahead, key=lambda one: (one.state.time, not one.waited_for))

    def _keep(self, plans: list[_Plan]) -> None:
        self._plans = plans
        self._settled = None
        position, speed = plans[0].run.position, plans[0].run.speed
        for made, run in plans[1:]:
            before, after = position < made.position, run.position > made.position + _CLEAR
            joint = np.sqrt(np.interp(made.position, position, speed**2))
            position = np.concatenate([position[before], [made.position], run.position[after]])
            speed = np.concatenate([speed[before], [joint], run.speed[after]])
        self.driver = Driver(position, speed)


def _same(one: State, other: State) -> bool:
    near = abs(one.position - other.position) < _OCCASION_PLACE
    return near and abs(one.time - other.time) < _OCCASION_TIME
