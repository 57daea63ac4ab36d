"""The direct method on cases whose answers can be reasoned out, and on the shared instances."""

import json
from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Connection, SectionPass, Stop
from corridor.model.line import Line
from corridor.model.profile import Profile
from corridor.model.train import ForceLimit
from corridor.physics.course import journey_course
from corridor.planning import ipopt
from corridor.planning.direct import solve_direct
from corridor.simulation.simulator import Driver, simulate
from tests.builders import LEVEL, instance, journey, train_type
from tests.checker import check

MARGIN = 15.0


def plan(case):
    """The paths, once the simulator has repeated them with nothing holding any train."""
    paths = solve_direct(case, Profile(), None)
    drivers = {name: Driver.following(run) for name, run in paths.runs.items()}
    seen = simulate(replace(case, journeys=paths.journeys), drivers)
    for name, run in paths.runs.items():
        assert seen.runs[name].final_arrival_s == pytest.approx(run.time[-1], abs=0.2)
        assert seen.runs[name].held_s < 0.3
    assert paths.notes == ()
    return paths


def operational_stops(paths, train):
    return [stop.position for stop in paths.journeys[train].stops if not stop.commercial]


def blocker(section, start):
    """A train that crosses one section of the line."""
    crossing = (SectionPass("X0", -200.0, 20.0), SectionPass(section, 20.0, 1020.0))
    return journey("X", start, due=start + 90, end=1000.0, sections=crossing)


def under_way(due, speed, **changes):
    made = journey("A", due=due, start_speed=speed, **changes)
    return replace(made, stops=made.stops[1:])


def test_least_energy_without_resistance_is_the_closed_form():
    """Accelerate at a, coast, brake at b: the time is s/v + v/2a + v/2b, the energy m v²/2."""
    kind = train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, 105e3),)))
    case = instance(journey("A", due=6000 / 20 + 20 / 1.0 + 20 / 1.2, train=kind))
    run = plan(case).runs["A"]
    energy = journey_course(case.journeys["A"], case.settings.physics).energy(run)[-1]
    assert energy == pytest.approx(210e3 * 20**2 / 2, rel=1e-3)


def test_dwell_departure_and_the_aim_of_an_end_at_speed_are_kept():
    made = journey("A", stops=(Stop("Halt", 3000.0, departure=260.0, min_dwell=30.0),))
    run = plan(instance(replace(made, stops=made.stops[:-1], end_aim=450.0))).runs["A"]
    assert run.arrival_at(3000.0) == pytest.approx(230.0, abs=0.01)
    assert run.departure_from(3000.0) == pytest.approx(260.0, abs=0.01)
    assert run.time[-1] == pytest.approx(450.0, abs=0.01)
    assert run.speed[-1] > 10


def test_a_leader_hurries_for_a_follower_that_would_be_late():
    paths = plan(instance(journey("A", due=600.0), journey("B", 100.0, due=420.0)))
    assert paths.runs["B"].time[-1] == pytest.approx(420.0, abs=0.05)
    assert paths.runs["A"].arrival_at(5120.0) < 400


@pytest.mark.parametrize(("start", "stops"), [(100.0, []), (1500.0, [3018.0])])
def test_a_short_wait_is_flown_and_a_long_one_is_a_stop(start, stops):
    paths = plan(instance(blocker("S4", start), under_way(400.0, 30.0)))
    assert operational_stops(paths, "A") == stops
    assert paths.runs["A"].release_time(3020.0, 0.6) >= paths.runs["X"].time[-1] + MARGIN - 0.01


def test_one_signal_may_wait_for_two_sections():
    runner = under_way(400.0, 30.0)
    runner = replace(runner, signals=runner.signals[:4])
    other = replace(blocker("S5", 130.0), id="Y")
    other = replace(other, sections=other.sections[1:])
    paths = plan(instance(blocker("S4", 100.0), other, runner))
    assert paths.runs["A"].release_time(3020.0, 0.6) >= paths.runs["Y"].time[-1] + MARGIN - 0.01


def test_a_train_is_never_stopped_where_it_cannot_restart():
    heavy = train_type(mass=2000e3, effort=ForceLimit(((0.0, 300e3),)), length=300.0)
    ramp = Line(LEVEL.limits, ((0.0, 0.0), (2600.0, 0.02), (3100.0, 0.0)))
    paths = plan(instance(blocker("S4", 1500.0), under_way(600.0, 20.0, train=heavy, line=ramp)))
    assert operational_stops(paths, "A") == [2018.0]


def test_a_connection_holds_the_departure():
    trains = {"A": journey("A", due=400.0), "B": journey("B", 100.0, due=900.0)}
    paths = plan(Instance(trains, {}, connections=(Connection("A", 6000, "B", 0, 60),)))
    assert paths.runs["B"].time[0] == pytest.approx(paths.runs["A"].time[-1] + 60, abs=0.05)


def test_a_distant_signal_is_passed_clear_when_there_is_time():
    runner = journey("A", due=700.0)
    signals = tuple(replace(s, distant=s.position - 900) for s in runner.signals[1:])
    runner = replace(runner, signals=(runner.signals[0], *signals))
    paths = plan(instance(blocker("S4", 300.0), runner))
    sighted = paths.runs["A"].arrival_at(3020.0 - 900 - 6 * 30)
    assert sighted >= paths.runs["X"].time[-1] + MARGIN - 0.01


def test_moving_block_lets_a_follower_arrive_sooner():
    trains = journey("A", due=200.0, end=3000.0), journey("B", 10.0, due=150.0, end=3000.0)
    fixed, moving = (
        plan(instance(*trains, signalling={"rule": rule})).runs["B"].time[-1]
        for rule in ("fixed-block", "moving-block")
    )
    assert moving < fixed - 15


def test_a_train_stops_to_reverse_and_keeps_the_new_limit():
    line = replace(LEVEL, reversals=((3000.0, Line(((0.0, 15.0),))),))
    run = plan(instance(journey("A", due=380.0, line=line))).runs["A"]
    assert run.speed_at(3000.0) == 0
    assert run.speed[run.position > 3000].max() == pytest.approx(15.0, abs=0.01)


def test_the_whole_force_model_gives_the_energy_of_the_default_method():
    kind = train_type(
        brake=ForceLimit(((0.0, 150e3), (40.0, 90e3))),
        regenerative_brake=ForceLimit(((0.0, 60e3),), 1e6),
        traction_efficiency=0.85,
        regenerative_efficiency=0.7,
        adhesive_mass=50e3,
    )
    line = Line(
        LEVEL.limits,
        gradients=((0.0, 0.008), (2500.0, -0.01), (4500.0, 0.0)),
        curves=((0.0, 0.0), (1500.0, 400.0), (1900.0, 0.0)),
        tunnels=((0.0, 1.0), (3500.0, 2.0), (4500.0, 1.0)),
        neutral_sections=((400.0, 600.0),),
    )
    case = instance(journey("A", due=330.0, train=kind, line=line), physics={"head_wind_kmh": 20})
    direct, default = (corridor.solve(case, method=method) for method in ("direct", "surrogate"))
    assert direct.verified
    assert direct.figures.cost == pytest.approx(default.figures.cost, rel=0.005)


def test_a_failed_program_is_reported(monkeypatch):
    def fail(*_):
        raise ipopt.NotConverged("IPOPT ended with Restoration_Failed")

    case = instance(journey("A", due=400.0))
    flat_out = simulate(case).trajectories
    monkeypatch.setattr(ipopt.NonlinearProgram, "solve", fail)
    paths = solve_direct(case, Profile(), flat_out)
    assert paths.runs["A"] is flat_out["A"]
    assert "Restoration_Failed" in paths.notes[0]
    with pytest.raises(NoSolutionError, match="no paths for A"):
        solve_direct(case, Profile(), None)


def test_it_is_silent_and_repeats_itself(capfd):
    case = instance(blocker("S4", 100.0), under_way(400.0, 30.0))
    first, second = (solve_direct(case, Profile(), None).runs["A"] for _ in range(2))
    assert np.array_equal(first.time, second.time)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("name", ["single-track", "main-line", "munich-trunk"])
def test_shared_instances_reach_the_reference(shared, tmp_path, name):
    folder = shared / "instances" / name
    result = corridor.solve(corridor.load(folder), method="direct")
    result.write(tmp_path)
    faults, figures = check(shared, folder, tmp_path)
    assert faults == []
    reference = json.loads((shared / "references.json").read_text())["plans"][name]
    cost, known = (one["energy_kwh"] + 5 * one["lateness_s"] for one in (figures, reference))
    assert result.verified
    assert result.energy_kwh == pytest.approx(figures["energy_kwh"], rel=0.01)
    assert cost <= 1.01 * known
