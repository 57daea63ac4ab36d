"""Large groups are solved in parts, whatever does the work."""

from dataclasses import replace

import pytest

from corridor.model.profile import Profile
from corridor.planning.events import event_graph
from corridor.planning.paths import draft
from corridor.planning.paths.critical_points import plan_on_surrogates
from corridor.planning.paths.program import Program
from corridor.planning.paths.surrogate_method import optimal_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Workspace
from corridor.runtime.parallel import in_waves, serial_map, thread_map
from tests.congested_cases import long_queue

SMALL = 8


def noting(mapper, waves):
    """A mapper that notes the trains of the path programs that it gets at once."""

    def mapped(function, items):
        work = list(items)
        waves.append([set(item.trains) for item in work if isinstance(item, Program)])
        return mapper(function, work)

    return mapped


def tables_of(case, mapper=serial_map):
    return Tables(case, event_graph(case), Profile(), replace(Workspace(), mapper=mapper))


def test_the_parts_of_a_queue_reach_the_optimum_of_the_whole(monkeypatch):
    case, whole, parts = long_queue(), [], []
    monkeypatch.setattr(draft, "LARGEST", len(case.journeys))
    best = plan_on_surrogates(tables_of(case, noting(serial_map, whole)))
    monkeypatch.setattr(draft, "LARGEST", SMALL)
    tables = tables_of(case, noting(serial_map, parts))
    found = plan_on_surrogates(tables)
    assert max(len(trains) for wave in whole for trains in wave) > 2 * SMALL
    assert max(len(trains) for wave in parts for trains in wave) == SMALL
    times = {name: path.event_times for name, path in found.paths.items()}
    assert tables.graph.slack(times).min() > -0.02
    costs = [sum(path.cost for path in plan.paths.values()) for plan in (found, best)]
    assert costs[0] == pytest.approx(costs[1], rel=2e-3)


def test_threads_change_no_run(monkeypatch):
    monkeypatch.setattr(draft, "LARGEST", SMALL)
    one, many = (optimal_paths(tables_of(long_queue(), m))[0] for m in (serial_map, thread_map))
    for name, run in one.runs.items():
        assert run.time.tolist() == many.runs[name].time.tolist()


def test_waves_give_what_doing_all_in_order_gives():
    def smoothed(waves):
        values = [float(k * k) for k in range(12)]
        for wave in waves:
            for k, mean in [(k, (values[k - 1] + values[k + 1]) / 2) for k in wave]:
                values[k] = mean
        return values

    order = [3, 9, 4, 1, 8, 2, 10, 3, 6, 5, 7]
    waves = in_waves(order, lambda k: ([k], [k - 1, k, k + 1]))
    assert len(waves) <= 3
    assert smoothed(waves) == smoothed([k] for k in order) != smoothed([order])
