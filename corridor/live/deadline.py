"""Solving against the clock: a plan that is always there first, then better ones."""

from __future__ import annotations

import math
import time
from collections.abc import Mapping
from contextlib import suppress

from corridor.model.envelope import Envelope
from corridor.model.errors import NoSolutionError
from corridor.model.profile import Profile
from corridor.model.summary import Quality
from corridor.model.trajectory import Trajectory
from corridor.pipeline.preparing import Prepared
from corridor.pipeline.restricting import within_restrictions
from corridor.pipeline.result import Result
from corridor.pipeline.solving import finish, solve_prepared
from corridor.pipeline.summarising import energy_and_lateness
from corridor.planning.outcome import Paths
from corridor.planning.paths.exact import Assignment, drive_alone
from corridor.planning.paths.mending import simulated_paths
from corridor.planning.workspace import OutOfTime, Workspace
from corridor.simulation.simulator import Driver, simulate

_MISSED = "the deadline was missed by"
_RESERVE = 25.0
"""Windows and verification take about so many times as long as the flat-out simulation."""


def solve_by(
    seconds: float,
    workspace: Workspace,
    prepared: Prepared,
    profile: Profile,
    previous: Mapping[str, Envelope] | None,
) -> Result:
    """The best verified plan that can be found `seconds` after the preparation began.

    The search is cut short, but windows and verification never are: a deadline too short for them
    is missed, and a note says so. So is one for a plan that cannot be driven flat out.
    """
    instance, end = prepared.instance, prepared.began + seconds
    reserve = min(_RESERVE * workspace.timing["flat_out"], seconds / 2)
    alone: dict[str, Trajectory] = {}
    result = None
    with workspace.until(end - reserve if prepared.flat_out else math.inf), suppress(OutOfTime):
        alone = _each_alone(workspace, prepared, profile)
        result = solve_prepared(workspace, prepared, profile, previous)
    finished = result is not None and result.verified
    if result is None or (not result.verified and prepared.flat_out):
        why = "the optimum did not verify" if result else "the time ran out"
        result = within_restrictions(
            prepared,
            lambda own: finish(workspace, own, profile, _stopgap(own, alone, why), None, previous),
        )
    least = round(_cost(prepared, alone), 3) if len(alone) == len(instance.journeys) else None
    gap = round(100 * (result.figures.cost / least - 1), 2) if least and least > 0 else None
    quality = Quality(deadline_s=seconds, finished=finished, cost_alone=least, gap_percent=gap)
    return timed(result.with_figures(quality=quality), prepared.began, seconds)


def timed(result: Result, began: float, seconds: float | None) -> Result:
    """The result with the time taken since `began`, and with what became of a deadline."""
    figures, taken = result.figures, time.perf_counter() - began
    result = result.with_figures(timing_s={**figures.timing_s, "total": round(taken, 4)})
    if seconds is None:
        return result
    unsearched = Quality(deadline_s=seconds, finished=True, cost_alone=None, gap_percent=None)
    notes = [note for note in figures.notes if not note.startswith(_MISSED)]
    notes += [f"{_MISSED} {taken - seconds:.2f} s"] if taken > seconds else []
    return result.with_figures(quality=figures.quality or unsearched, notes=tuple(notes))


def _each_alone(
    workspace: Workspace, prepared: Prepared, profile: Profile
) -> dict[str, Trajectory]:
    instance = prepared.instance
    work = [Assignment(j, instance.settings, profile.step_m) for j in instance.journeys.values()]
    with workspace.stage("alone"):
        found = workspace.remembered(drive_alone, dict(zip(work, work, strict=True)))
    return {name: one.run for name, one in zip(instance.journeys, found, strict=True)}


def _stopgap(prepared: Prepared, alone: Mapping[str, Trajectory], why: str) -> Paths:
    """The cheaper of flat out, and of each train's own optimum as far as the signals let it."""
    assert prepared.flat_out
    ways = {"all trains drive flat out": prepared.flat_out}
    with suppress(NoSolutionError):
        if alone:
            drivers = {name: Driver.following(run) for name, run in alone.items()}
            seen = simulate(prepared.instance, drivers)
            ways["each train drives its own optimum, and waits at signals"] = seen
    way = min(ways, key=lambda way: _cost(prepared, ways[way].trajectories))
    return simulated_paths(prepared.instance, ways[way], f"{way}: {why}")


def _cost(prepared: Prepared, runs: Mapping[str, Trajectory]) -> float:
    journeys, settings = prepared.instance.journeys, prepared.instance.settings
    return sum(
        settings.objective.cost(*energy_and_lateness(journeys[name], settings, run))
        for name, run in runs.items()
    )
