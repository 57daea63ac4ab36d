"""One row of a comparison: a job that can run in any process, and what the simulator measured."""

from __future__ import annotations

import time
from dataclasses import dataclass, field
from pathlib import Path

from corridor.assembly.slow_zones import as_solved
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.model.summary import SurrogateSummary
from corridor.model.tolerances import VERIFIED_TIME
from corridor.physics.course import journey_course
from corridor.pipeline.result import Result
from corridor.pipeline.solving import new_workspace, solve_in
from corridor.simulation.simulator import Driver, Simulation, simulate
from corridor.studies.compare.baselines import baseline
from corridor.studies.compare.steady_effort import with_steady_effort


@dataclass(frozen=True)
class Trial:
    instance: Instance
    way: str | Profile
    """The name of a baseline, or the profile that makes the envelopes."""
    cache: Path | None = None


@dataclass(frozen=True)
class Costs:
    """Of one train, or of all."""

    energy_kwh: float
    lateness_s: float
    signal_stops: int
    """Stands at a signal away from a commercial stop, whether planned or not."""
    cautions: int
    by_train: dict[str, Costs] = field(default_factory=dict)


@dataclass(frozen=True)
class Measured:
    costs: Costs | None
    """None if the trains cannot be driven to their ends in this way; `error` says why."""
    solve_time_s: float
    """Without the tables, which only the first solve to need them has to build."""
    table_time_s: float = 0.0
    result: Result | None = None
    error: str = ""

    @property
    def surrogate(self) -> SurrogateSummary | None:
        return self.result.figures.surrogate if self.result else None


def run_trial(trial: Trial) -> Measured:
    began = time.perf_counter()
    try:
        if isinstance(trial.way, Profile):
            return _inside_envelopes(trial.instance, trial.way, trial.cache)
        return Measured(_costs(baseline(trial.instance, trial.way)), time.perf_counter() - began)
    except NoSolutionError as error:
        return Measured(None, time.perf_counter() - began, error=error.cause)


def _inside_envelopes(instance: Instance, profile: Profile, cache: Path | None) -> Measured:
    """Drivers follow the optimal paths, under the instance's signals as in the baselines."""
    result = solve_in(new_workspace(cache), instance, profile)
    instance, drivers = as_solved(instance, result.envelopes), {}
    for name, run in result.trajectories.items():
        course = journey_course(instance.journeys[name], instance.settings.physics)
        drivers[name] = Driver.following(with_steady_effort(course, run))
    planned = {name: own.operational_stops for name, own in result.figures.trains.items()}
    timing = result.figures.timing_s
    tables = timing.get("tables", 0.0)
    costs = _costs(simulate(instance, drivers), planned)
    return Measured(costs, timing["total"] - tables, tables, result)


def _costs(seen: Simulation, planned_stops: dict[str, int] | None = None) -> Costs:
    """The simulator does not count a stop that the driver makes unasked, so those are given."""
    trains = {
        name: Costs(
            run.energy_kwh,
            run.lateness_s,
            run.signal_stops + (planned_stops or {}).get(name, 0),
            sum(caution.early > VERIFIED_TIME for caution in run.cautions),
        )
        for name, run in seen.runs.items()
    }
    stops = sum(own.signal_stops for own in trains.values())
    cautions = sum(own.cautions for own in trains.values())
    return Costs(seen.energy_kwh, seen.lateness_s, stops, cautions, trains)
