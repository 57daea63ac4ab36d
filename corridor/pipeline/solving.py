"""The main job: tables, paths, windows, verification."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from corridor.formats.profile import find_profile
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.model.summary import SurrogateSummary
from corridor.pipeline.job import Job
from corridor.pipeline.least_width import with_least_width
from corridor.pipeline.mending import on_finer_cells, without_conflicts
from corridor.pipeline.partial import solve_partly
from corridor.pipeline.preparing import Prepared, prepare
from corridor.pipeline.restricting import meets_more, within_restrictions
from corridor.pipeline.result import Result
from corridor.planning.outcome import Paths
from corridor.planning.paths.surrogate_method import optimal_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Workspace
from corridor.runtime.parallel import Mapper, thread_map
from corridor.surrogates.cache import TableCache

COMPILED_CALLS = Path(__file__).with_name("compiled_calls.json")
"""What a solve compiles. `scripts/compiled_calls.py` writes it."""


def solve(
    instance: Instance,
    *,
    method: str | None = None,
    profile: str | os.PathLike[str] = "default",
    cache: str | os.PathLike[str] | None = None,
    progress: Callable[[str], None] | None = None,
    partial: bool = False,
) -> Result:
    """Find drivable, energy-optimal paths and their envelopes, and verify them.

    `profile` is the name of a shipped solver profile or the path of one; `method`, "surrogate" or
    "direct", overrides the profile's. Tables are kept in the folder `cache`, by default the
    user's. `progress` is told of each stage. Check the result's `verified`. With `partial`, trains
    that cannot be planned are named in the result's `withheld`, and the others get envelopes.

    Raises NoSolutionError for a deadlock, or a train that cannot make its journey.
    """
    workspace, chosen = new_workspace(cache, progress), find_profile(profile, method)
    if partial:
        return solve_partly(instance, lambda part: solve_in(workspace, part, chosen), chosen)[1]
    return solve_in(workspace, instance, chosen)


def new_workspace(
    cache: str | os.PathLike[str] | None,
    progress: Callable[[str], None] | None = None,
    mapper: Mapper = thread_map,
) -> Workspace:
    workspace = Workspace(TableCache() if cache is None else TableCache(Path(cache)), mapper)
    return replace(workspace, progress=progress) if progress else workspace


def solve_in(workspace: Workspace, instance: Instance, profile: Profile) -> Result:
    return solve_prepared(workspace, prepare(workspace, instance), profile)


def solve_prepared(
    workspace: Workspace,
    prepared: Prepared,
    profile: Profile,
    previous: Mapping[str, Envelope] | None = None,
) -> Result:
    """`previous` are envelopes that drivers already have."""

    def solved(prepared: Prepared) -> Result:
        return three_stages(Job(workspace, prepared, profile), previous)

    return within_restrictions(prepared, lambda laid: with_least_width(solved, laid))


def three_stages(job: Job, previous: Mapping[str, Envelope] | None) -> Result:
    """The method."""
    workspace, prepared, profile = job.workspace, job.prepared, job.profile
    if profile.method == "direct":
        paths, surrogate = job.direct_paths(), None
    else:
        tables = Tables(prepared.instance, prepared.graph, profile, workspace)  # Stage 1
        paths, surrogate = optimal_paths(tables)  # Stage 2
    while True:
        paths = without_conflicts(job, paths)
        envelopes = job.windows(paths, previous)  # Stage 3
        verdict = job.verify(paths, envelopes)
        in_vain = meets_more(prepared.instance, envelopes)
        finer = None if in_vain else on_finer_cells(job, paths, verdict.trains)
        if finer is None:
            return job.result(paths, envelopes, verdict, surrogate)
        paths = finer


def finish(
    workspace: Workspace,
    prepared: Prepared,
    profile: Profile,
    paths: Paths,
    surrogate: SurrogateSummary | None = None,
    previous: Mapping[str, Envelope] | None = None,
) -> Result:
    """Stage 3 and verification alone, for paths from elsewhere."""
    job = Job(workspace, prepared, profile)
    envelopes = job.windows(paths, previous)
    return job.result(paths, envelopes, job.verify(paths, envelopes), surrogate)
