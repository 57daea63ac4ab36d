"""Before the stages: refuse what no driving can keep, and give every journey an aim."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace

from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.planning.events import EventGraph, event_graph
from corridor.planning.workspace import Workspace
from corridor.signalling.headways import HELD_AT_START
from corridor.signalling.order_faults import order_faults
from corridor.simulation.outcome import DeadlockError, Simulation
from corridor.simulation.simulator import simulate

_CHECK_STATES = "Check the two trains' states and their order on the section."
_COASTING = 1.5
"""After its last timed pass, a train may take so many times its flat-out running time."""


@dataclass(frozen=True)
class Prepared:
    """An instance whose journeys all have an aim for their end, and its flat-out simulation."""

    instance: Instance
    graph: EventGraph
    flat_out: Simulation | None
    """None if, driven flat out, a train is held by a signal where it cannot restart."""
    began: float


def prepare(workspace: Workspace, instance: Instance) -> Prepared:
    """Simulate flat out, which reveals the plans that no way of driving can keep."""
    began = time.perf_counter()
    if not instance.journeys:
        raise InputError("the plan has no trains", remedy="Give it at least one.")
    if faults := order_faults(instance):
        more = f" (and {len(faults) - 1} more such faults)" if len(faults) > 1 else ""
        raise NoSolutionError(
            faults[0].message + more,
            remedy="Change the order on that section; `corridor validate` lists all findings.",
        )
    workspace.start_over()
    workspace.progress(f"Driving {len(instance.journeys)} trains flat out")
    with workspace.stage("flat_out"):
        flat_out: Simulation | None
        try:
            flat_out = simulate(instance)
        except DeadlockError:
            raise
        except NoSolutionError:
            flat_out = None
        for seen in flat_out.passed_at_danger if flat_out else ():
            if seen.signal == HELD_AT_START:
                raise NoSolutionError(seen.as_danger(), remedy=_CHECK_STATES)
            raise NoSolutionError(
                f"train {seen.train} starts too close to the signal at {seen.signal:.0f} m to stop "
                f"there, but {seen.waited_for} holds {seen.section} for {seen.early:.0f} s more",
                remedy=_CHECK_STATES,
            )
        journeys = {n: _with_aim(j, instance, flat_out) for n, j in instance.journeys.items()}
    with workspace.stage("paths"):
        graph = event_graph(instance)
    return Prepared(replace(instance, journeys=journeys), graph, flat_out, began)


def _with_aim(journey: Journey, instance: Instance, flat_out: Simulation | None) -> Journey:
    """With no time to keep at its end, the cheapest way for a train would be to crawl.

    After a last timed pass it gets time enough to coast, so that it need not hurry for the end.
    """
    if journey.ends_at_rest and journey.stops[-1].arrival is not None:
        return journey
    if flat_out is None:
        alone = replace(instance, journeys={journey.id: journey}, orders={}, connections=())
        flat_out = simulate(alone)
    run = flat_out.runs[journey.id].trajectory
    stretch = 1 + instance.settings.driving.untimed_supplement_percent / 100
    last = max((stop.position for stop in journey.stops if stop.position < journey.end), default=0)
    left = float(run.departure_from(last))
    if journey.last_pass is None or journey.last_pass.position < last:
        return replace(journey, end_aim=left + float(run.time[-1] - left) * stretch)
    _, position, due = journey.last_pass
    if position >= journey.end:
        return journey
    passed = float(run.arrival_at(position))
    after = float(run.time[-1] - passed) * max(stretch, _COASTING)
    return replace(journey, end_aim=max(due, passed) + after)
