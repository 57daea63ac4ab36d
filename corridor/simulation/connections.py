"""Connections that would hold a train for longer than the timetable allows."""

from __future__ import annotations

from dataclasses import replace

from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.tolerances import SAME_INSTANT


def without_missed_connections(instance: Instance) -> Instance:
    """The instance without the connections that, with all trains flat out, would keep a train
    beyond their `latest` time. A warning names each."""
    limited = [one for one in instance.connections if one.latest is not None]
    if not limited:
        return instance
    from corridor.simulation.simulator import simulate

    kept = [one for one in instance.connections if one.latest is None]
    notes = []
    try:
        runs = simulate(replace(instance, connections=tuple(kept))).runs
        for one in sorted(limited, key=lambda one: one.latest or 0.0):
            ready = runs[one.feeder].trajectory.arrival_at(one.feeder_position) + one.transfer_time
            leaves = float(runs[one.train].trajectory.departure_from(one.position))
            if (over := ready - max(one.latest or 0.0, leaves)) > SAME_INSTANT:
                notes.append(
                    f"train {one.train} does not wait for {one.feeder} at {one.name}: the "
                    f"connection would take {over:.0f} s longer than its maxConnTime allows, and "
                    "is given up"
                )
                continue
            kept.append(one)
            if ready > leaves:
                runs = simulate(replace(instance, connections=tuple(kept))).runs
    except NoSolutionError:
        return instance  # Whoever runs the instance meets the same fault, and explains it.
    connections = tuple(one for one in instance.connections if one in kept)
    return replace(instance, connections=connections, warnings=(*instance.warnings, *notes))
