"""Stage 2 on small synthetic cases whose answers can be reasoned out."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from corridor.model.instance import Instance
from corridor.model.journey import Connection, SectionPass, Stop
from corridor.model.line import Line
from corridor.model.profile import Profile
from corridor.model.train import ForceLimit
from corridor.physics.braking import Braking
from corridor.pipeline.solving import solve
from corridor.planning.events import event_graph
from corridor.planning.paths import models, surrogate_method
from corridor.planning.paths.exact import Assignment, drive_alone
from corridor.planning.paths.mending import Mender
from corridor.planning.paths.surrogate_method import optimal_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Workspace
from corridor.surrogates.cache import TableCache
from corridor.surrogates.table import build_table
from tests.builders import LEVEL, instance, journey, train_type

MARGIN = 15.0


def plan(case, workspace=None):
    graph = event_graph(case)
    paths, summary = optimal_paths(Tables(case, graph, Profile(), workspace or Workspace()))
    assert not Mender(case, graph, Profile(), Workspace()).missed(paths)
    return paths, summary


def operational_stops(paths, train):
    return [stop.position for stop in paths.journeys[train].stops if not stop.commercial]


def blocker(name, section, start):
    """A train that crosses one section of the line, leaving its own start at `start`."""
    crossing = (SectionPass(f"{name}0", -200.0, 20.0), SectionPass(section, 20.0, 1020.0))
    return journey(name, start, due=start + 90, end=1000.0, sections=crossing)


def test_a_train_alone_uses_its_whole_timetable():
    stop = Stop("Halt", 3000.0, arrival=200.0, departure=240.0, min_dwell=30.0)
    paths, summary = plan(instance(journey("A", due=450.0, stops=(stop,))))
    run = paths.runs["A"]
    assert run.arrival_at(3000.0) == pytest.approx(200.0, abs=0.01)
    assert run.departure_from(3000.0) == pytest.approx(240.0, abs=0.01)
    assert run.time[-1] == pytest.approx(450.0, abs=0.01)
    assert summary.programmed_arcs == 0


@pytest.mark.parametrize(("hop", "longest"), [(600.0, 20.0), (1800.0, 40.0), (6000.0, 60.0)])
def test_close_stops_shorten_the_cells_of_a_run(hop, longest):
    case = instance(journey("A", due=hop / 8, end=hop))
    run = drive_alone(Assignment(case.journeys["A"], case.settings, 60.0)).run
    assert 0.8 * longest < np.diff(run.position).max() <= longest + 1e-6


def test_a_leader_hurries_for_a_follower_that_would_be_late():
    alone, _ = plan(instance(journey("A", due=600.0)))
    paths, summary = plan(instance(journey("A", due=600.0), journey("B", 100.0, due=420.0)))
    assert paths.runs["B"].time[-1] == pytest.approx(420.0, abs=0.05)
    assert paths.runs["A"].arrival_at(5120.0) < alone.runs["A"].arrival_at(5120.0) - 100
    assert 0 < summary.programmed_arcs < summary.arcs
    assert summary.legs > 2


def test_the_surrogates_share_out_time_and_exact_runs_correct_them(tmp_path, monkeypatch):
    def only_the_leader_cares(leg):
        table = build_table(leg)
        return table if leg.train[0] > 3e5 else replace(table, energy=table.energy * 0.01)

    leader = journey("A", due=900.0, train=train_type(mass=300e3))
    case = instance(leader, journey("B", 100.0, due=600.0, end=5000.0))
    true, _ = plan(case)
    monkeypatch.setattr(models, "build_table", only_the_leader_cares)
    corrected, _ = plan(case, Workspace(TableCache(tmp_path)))
    assert abs(corrected.runs["A"].arrival_at(5120.0) - true.runs["A"].arrival_at(5120.0)) < 5
    monkeypatch.setattr(surrogate_method, "renegotiated", lambda found, *_: found)
    misled, _ = plan(case, Workspace(TableCache(tmp_path)))
    assert misled.runs["A"].arrival_at(5120.0) > true.runs["A"].arrival_at(5120.0) + 20


def test_a_short_wait_becomes_a_flying_crossing():
    runner = journey("A", due=400.0, start_speed=30.0)
    runner = replace(runner, stops=runner.stops[1:])
    paths, _ = plan(instance(blocker("X", "S4", 100.0), runner))
    run, clears = paths.runs["A"], paths.runs["X"].time[-1] + MARGIN
    assert operational_stops(paths, "A") == []
    assert run.speed[:-12].min() > 20 / 3.6
    assert Braking([(0.0, 0.6)]).release_time(run, 3020.0) >= clears - 0.01


def test_a_long_wait_stays_a_stop_at_the_signal():
    runner = journey("A", due=400.0, start_speed=30.0)
    runner = replace(runner, stops=runner.stops[1:])
    paths, _ = plan(instance(blocker("X", "S4", 1500.0), runner))
    assert operational_stops(paths, "A") == [3018.0]


def test_a_train_is_never_stopped_where_it_cannot_restart():
    heavy = train_type(mass=2000e3, effort=ForceLimit(((0.0, 300e3),)), length=300.0)
    ramp = Line(LEVEL.limits, ((0.0, 0.0), (2600.0, 0.02), (3100.0, 0.0)))
    runner = journey("A", due=600.0, start_speed=20.0, train=heavy, line=ramp)
    runner = replace(runner, stops=runner.stops[1:])
    paths, _ = plan(instance(blocker("X", "S4", 1500.0), runner))
    assert operational_stops(paths, "A") == [2018.0]


@pytest.mark.parametrize(("area", "stop"), [((2950.0, 3000.0), 2018.0), ((0.0, 3100.0), 3018.0)])
def test_a_train_waits_in_a_non_stopping_area_only_for_want_of_another_place(area, stop):
    line = replace(LEVEL, non_stopping_areas=(area,))
    runner = journey("A", due=400.0, start_speed=30.0, line=line)
    result = solve(instance(blocker("X", "S4", 1500.0), replace(runner, stops=runner.stops[1:])))
    run = result.trajectories["A"]
    assert set(run.position[run.speed == 0].tolist()) == {stop, 6000.0}
    assert any("non-stopping area" in note for note in result.figures.notes) == (stop == 3018.0)


def test_a_train_stops_to_free_the_line_behind_it():
    """Crawling would do for A itself, but would make B late."""
    behind = journey("B", 60.0, due=330.0, end=2000.0)
    runner = journey("A", due=2000.0)
    paths, _ = plan(instance(blocker("X", "S4", 700.0), runner, behind))
    assert operational_stops(paths, "A") == [3018.0]
    assert paths.runs["B"].time[-1] == pytest.approx(330.0, abs=0.05)


def test_a_connection_holds_the_departure():
    feeder, onward = journey("A", due=400.0), journey("B", 100.0, due=900.0)
    case = Instance(
        {"A": feeder, "B": onward}, {}, connections=(Connection("A", 6000, "B", 0, 60),)
    )
    paths, _ = plan(case)
    assert paths.runs["B"].time[0] == pytest.approx(paths.runs["A"].time[-1] + 60, abs=0.05)


def test_a_distant_signal_is_passed_clear_when_there_is_time():
    runner = journey("A", due=700.0)
    signals = tuple(replace(s, distant=s.position - 900) for s in runner.signals[1:])
    runner = replace(runner, signals=(runner.signals[0], *signals))
    sighting = 3020.0 - 900 - 6 * 30
    passed = {}
    for system in ("lineside", "cab"):
        case = instance(blocker("X", "S4", 300.0), runner, signalling={"system": system})
        paths, _ = plan(case)
        clears = paths.runs["X"].time[-1] + MARGIN
        passed[system] = paths.runs["A"].arrival_at(sighting) - clears
    assert passed["lineside"] >= -0.01
    assert passed["cab"] < -30


@pytest.mark.parametrize("seed", range(4))
def test_random_queues_end_free_of_conflicts(seed):
    random = np.random.default_rng(seed)
    line = Line(LEVEL.limits, tuple((700.0 * k, random.uniform(-0.012, 0.012)) for k in range(9)))
    trains = []
    for k, start in enumerate(np.cumsum(random.uniform(20, 140, 5)).tolist()):
        halt = Stop("Halt", 3000.0, start + 170, start + 200, 25.0)
        kind = train_type(top_speed=random.choice([18.0, 40.0]))
        stops = (halt,) if random.random() < 0.5 else ()
        due = start + random.uniform(260, 520)
        trains.append(journey(f"T{k}", start, due, stops=stops, train=kind, line=line))
    paths, _ = plan(instance(*trains))
    for leader, follower in pairwise(trains):
        for section in follower.sections[1:]:
            free = paths.runs[leader.id].arrival_at(min(section.exit + 100, 6000)) + MARGIN
            position, speed = paths.runs[follower.id].state_at(free - 0.02)
            assert position + speed**2 / 1.2 <= section.entry + 0.01
