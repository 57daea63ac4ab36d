"""Which train of a plan each reported state belongs to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from corridor.model.plan import Plan, TrainState
from corridor.model.timetable import Timetable


def states_by_train(
    timetable: Timetable, plan: Plan, states: Mapping[str, TrainState], warnings: list[str]
) -> tuple[dict[str, TrainState], list[TrainState]]:
    """The states of the plan's trains, and the others. A state may name its train by id
    where the plan uses the number, and the reverse."""
    found = {train: states[train] for train in plan.trains if train in states}
    others = []
    if len(found) < len(states):
        other_names = {
            name: train
            for service in timetable.services.values()
            for train, name in ((service.id, service.number), (service.number, service.id))
            if train in plan.trains
        }
        for name, state in states.items():
            if name in plan.trains:
                continue
            if name not in other_names:
                others.append(state)
            elif found.setdefault(other_names[name], state) is not state:
                where = f"{state.source}: " if state.source else ""
                warnings.append(
                    f"{where}train {name} also has a state as {other_names[name]}, which counts"
                )
    for train, state in found.items():
        planned = next((one.start for one in plan.trains[train] if one.start is not None), None)
        if state.undated and planned is not None:
            time = plan.clock.nearest_day(state.time, planned)
            found[train] = replace(state, time=time, undated=False)
    return found, others
