"""One replan of a planner with a clock: take the reports, carry forward, solve what has to be."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace

from corridor.assembly import Assembler
from corridor.live.horizon import within_horizon
from corridor.live.incremental import solve_keeping
from corridor.live.intake import Intake
from corridor.live.present import Present, instance_of
from corridor.live.railway import Given, Railway, Routes
from corridor.live.releases import with_releases, without_releases
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import TrainState
from corridor.model.profile import Profile
from corridor.pipeline.job import Job
from corridor.pipeline.least_width import with_least_width
from corridor.pipeline.partial import Trouble, solve_partly
from corridor.pipeline.preparing import Prepared, prepare
from corridor.pipeline.restricting import within_restrictions
from corridor.pipeline.result import Result
from corridor.planning.workspace import Workspace


def brought_up_to_date(
    railway: Railway,
    routes: Routes,
    assembler: Assembler,
    reports: Iterable[TrainState],
    now: float | None,
    warnings: list[str],
) -> tuple[Instance, dict[str, Trouble]]:
    """Take the reports into the railway. Gives its instance by now, with the `warnings`."""
    intake = Intake(railway, routes, warnings)
    intake.take(reports, now)
    if railway.now is not None:
        Present(railway, routes, intake.heard, warnings).advance()
    instance, troubles = instance_of(railway, routes, assembler)
    return replace(instance, warnings=(*instance.warnings, *warnings)), troubles


def solve_now(
    railway: Railway,
    instance: Instance,
    troubles: Mapping[str, Trouble],
    workspace: Workspace,
    profile: Profile,
    given: Mapping[str, Given],
    afresh: Callable[[Prepared], Result],
) -> Result:
    """The `given` envelopes are kept as far as they hold. Failing that, solve `afresh`."""

    def keeping(prepared: Prepared) -> Result:
        return solve_keeping(Job(workspace, prepared, profile), given)

    def solve(part: Instance) -> Result:
        prepared = prepare(workspace, with_releases(part, railway.left))
        if given:
            with suppress(NoSolutionError):
                result = within_restrictions(prepared, lambda own: with_least_width(keeping, own))
                if result.verified:
                    return without_releases(result, part)
        return without_releases(afresh(prepared), part)

    now = math.inf if railway.now is None else railway.now
    near, later = within_horizon(instance, now + instance.settings.live.horizon_s)
    result = solve_partly(near, solve, profile, troubles)[1]
    later = tuple(train for train in later if train not in result.withheld)
    return result.with_figures(now_s=railway.now, silent=railway.silent, beyond_horizon=later)
