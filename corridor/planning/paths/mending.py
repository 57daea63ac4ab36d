"""Mending paths where they fail, while the other trains keep their runs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.tolerances import HEADWAY_KEPT
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.planning.events import EventGraph, coupled_groups
from corridor.planning.outcome import Paths
from corridor.planning.paths.exact import Handover, all_event_times, settled
from corridor.planning.workspace import Workspace
from corridor.simulation.outcome import Simulation
from corridor.simulation.simulator import Driver, simulate

FINE_STEP = 20.0
"""The longest cell of a run that is solved again."""
_NEAR_MISS = 5.0
"""A follower is asked to wait longer by what it missed, but by no more seconds than this."""
_COUPLED = 30.0
"""Seconds of slack below which two trains in conflict drag a third into their group."""


@dataclass(frozen=True)
class Mender:
    instance: Instance
    graph: EventGraph
    profile: Profile
    workspace: Workspace

    def missed(self, paths: Paths) -> dict[int, float]:
        """Seconds by which the runs miss each headway that they do miss, by the arc's index."""
        slack = self._slack(paths)
        short = np.flatnonzero(slack < -HEADWAY_KEPT).tolist()
        return {k: -float(slack[k]) for k in short if not self.graph.arcs[k].soft}

    def groups_in_conflict(self, paths: Paths) -> list[tuple[str, ...]]:
        arcs = self.graph.arcs
        hindered = {arcs[k].headway.follower for k in self.missed(paths)}
        if not hindered:
            return []
        tight = (arcs[k] for k in np.flatnonzero(self._slack(paths) < _COUPLED))
        return [g for g in coupled_groups(self.instance.journeys, tight) if hindered & set(g)]

    def on_fine_cells(self, paths: Paths, trains: Iterable[str]) -> Paths:
        return self._again(paths, trains, self._handover(paths))

    def in_pairs(self, paths: Paths) -> Paths:
        """Solve the follower of each missed headway again, and failing that its leader."""
        for role in ("follower", "leader"):
            missed = self.missed(paths)
            if not missed:
                break
            handover, trains = self._handover(paths), []
            for k, seconds in missed.items():
                arc = self.graph.arcs[k]
                trains.append(getattr(arc.headway, role))
                if role == "follower":
                    handover.later[k] = min(seconds, _NEAR_MISS)
                else:
                    cleared = handover.times[arc.headway.leader][arc.leader_event]
                    promised = handover.promised[arc.headway.leader]
                    promised[arc.leader_event] = min(promised[arc.leader_event], cleared - seconds)
            mended = self._again(paths, trains, handover)
            if sum(self.missed(mended).values()) < sum(missed.values()) - HEADWAY_KEPT:
                names = ", ".join(dict.fromkeys(trains))
                note = f"solved again on its own to keep a headway: {names}"
                paths = replace(mended, notes=(*mended.notes, note))
        return paths

    def by_waiting(self, paths: Paths) -> Paths:
        """A follower in conflict drives its run as far as the signals let it, and is later."""
        missed = self.missed(paths)
        if not missed:
            return paths
        drivers = {name: Driver.following(run) for name, run in paths.runs.items()}
        try:
            seen = simulate(replace(self.instance, journeys=paths.journeys), drivers).trajectories
        except NoSolutionError:
            return paths
        held: dict[str, Trajectory] = {}
        while missed:
            headways = [self.graph.arcs[k].headway for k in missed]
            new = [h.leader if h.follower in held else h.follower for h in headways]
            if held.keys() >= set(new):
                return paths
            held.update({name: seen[name] for name in new})
            journeys = {n: with_rests_of(paths.journeys[n], run) for n, run in held.items()}
            waiting = Paths({**paths.journeys, **journeys}, {**paths.runs, **held})
            missed = self.missed(waiting)
        note = f"held at signals in place of an optimal run, being in conflict: {', '.join(held)}"
        return replace(waiting, notes=(*paths.notes, note))

    def _slack(self, paths: Paths) -> Floats:
        return self.graph.slack(self._times(paths))

    def _times(self, paths: Paths) -> dict[str, Floats]:
        planned = replace(self.instance, journeys=paths.journeys)
        return all_event_times(planned, paths.runs, self.graph)

    def _handover(self, paths: Paths) -> Handover:
        """Every promise is as dear as it can be, so that the other trains need not change."""
        times = self._times(paths)
        prices, settings = np.full(len(self.graph.arcs), np.inf), self.instance.settings
        return Handover(paths.journeys, times, prices, self.graph, settings, self.profile)

    def _again(self, paths: Paths, trains: Iterable[str], handover: Handover) -> Paths:
        step = min(self.profile.step_m, FINE_STEP)
        return settled(paths, list(dict.fromkeys(trains)), handover, step, self.workspace)


def simulated_paths(instance: Instance, seen: Simulation, note: str) -> Paths:
    """The simulator's runs as a plan: wasteful where signals hold trains, but free of conflicts."""
    runs = seen.trajectories
    journeys = {name: with_rests_of(j, runs[name]) for name, j in instance.journeys.items()}
    return Paths(journeys, runs, (note,))


def with_rests_of(journey: Journey, run: Trajectory) -> Journey:
    """The journey with an operational stop wherever else a simulated run stands."""
    signals = {signal.position: signal.id for signal in journey.signals}
    held = set(run.position[run.speed == 0].tolist()) - {stop.position for stop in journey.stops}
    added = [Stop(signals.get(at, f"{at:.0f} m"), at, commercial=False) for at in held]
    return replace(journey, stops=tuple(sorted([*journey.stops, *added], key=lambda s: s.position)))
