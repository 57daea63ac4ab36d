"""One solve: its steps, each timed and announced."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from corridor.checking.verification.verdict import Verdict, verify
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.model.summary import SurrogateSummary
from corridor.pipeline.preparing import Prepared
from corridor.pipeline.result import Result
from corridor.pipeline.summarising import summarise
from corridor.planning.outcome import Paths
from corridor.planning.solvers import find_solver
from corridor.planning.windows import build_envelopes
from corridor.planning.workspace import Workspace


@dataclass(frozen=True)
class Job:
    workspace: Workspace
    prepared: Prepared
    profile: Profile
    refined: list[list[str]] = field(default_factory=list)
    """The trains that were solved again on finer cells, each time that some were."""

    def __post_init__(self) -> None:
        if self.profile.solver:
            find_solver(self.profile.solver)

    def direct_paths(self, trains: Iterable[str] = ()) -> Paths:
        """Stage 2 without tables, for some trains or else for all."""
        from corridor.planning.direct import solve_direct

        instance, seen = self.prepared.instance, self.prepared.flat_out
        own = {name: instance.journeys[name] for name in trains or instance.journeys}
        part = replace(
            instance,
            journeys=own,
            orders={s: tuple(t for t in order if t in own) for s, order in instance.orders.items()},
            connections=tuple(
                c for c in instance.connections if c.feeder in own and c.train in own
            ),
        )
        flat_out = {name: seen.runs[name].trajectory for name in own} if seen else None

        def progress(message: str) -> None:
            self.workspace.check_time()
            self.workspace.progress(message)

        with self.workspace.stage("paths"):
            return solve_direct(part, self.profile, flat_out, progress, self.prepared.graph.reserve)

    def windows(self, paths: Paths, previous: Mapping[str, Envelope] | None) -> dict[str, Envelope]:
        workspace, planned, graph = self.workspace, self._planned(paths), self.prepared.graph
        workspace.progress("Windows")
        with workspace.stage("windows"), workspace.until(math.inf):
            return build_envelopes(planned, graph, paths.runs, self.profile, workspace, previous)

    def verify(self, paths: Paths, envelopes: Mapping[str, Envelope]) -> Verdict:
        self.workspace.progress("Verifying in the simulator")
        with self.workspace.stage("verification"):
            return verify(self._planned(paths), paths.runs, envelopes)

    def result(
        self,
        paths: Paths,
        envelopes: dict[str, Envelope],
        verdict: Verdict,
        surrogate: SurrogateSummary | None,
    ) -> Result:
        instance = self.prepared.instance
        timing = {**self.workspace.timing, "total": time.perf_counter() - self.prepared.began}
        figures = summarise(
            instance.settings, self.profile, paths, envelopes, verdict, surrogate, timing
        )
        return Result(envelopes, dict(paths.runs), figures).with_warnings(instance.warnings)

    def _planned(self, paths: Paths) -> Instance:
        return replace(self.prepared.instance, journeys=paths.journeys)
