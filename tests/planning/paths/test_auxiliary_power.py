"""Auxiliary power is a price on time, from departure to final arrival."""

from dataclasses import replace

import pytest

import corridor
from corridor.model.journey import Stop
from corridor.model.profile import Profile
from corridor.planning.events import event_graph
from corridor.planning.paths.critical_points import plan_on_surrogates
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Workspace
from tests.builders import instance, journey, train_type

KILOWATTS = 300.0


def rough(case):
    return plan_on_surrogates(Tables(case, event_graph(case), Profile(), Workspace())).paths


def test_the_energy_counts_the_dwell_but_not_the_wait_before_departure():
    """The timetable is too tight for any choice, so both trains drive alike."""
    stops = (
        Stop("Start", 0.0, departure=500.0),
        Stop("Halt", 3000.0, arrival=510.0, departure=900.0, min_dwell=30.0),
        Stop("End", 6000.0, arrival=910.0),
    )
    results = []
    for power in (0.0, KILOWATTS * 1e3):
        one = replace(journey("A", train=train_type(auxiliary_power=power)), stops=stops)
        results.append(corridor.solve(instance(one)).figures)
    without, drawing = results
    hours = (drawing.trains["A"].final_arrival_s - 500.0) / 3600
    assert drawing.verified
    assert drawing.energy_kwh - without.energy_kwh == pytest.approx(KILOWATTS * hours, abs=0.1)
    predicted = drawing.surrogate.energy_kwh - without.surrogate.energy_kwh
    assert predicted == pytest.approx(KILOWATTS * hours, abs=0.1)


def test_with_time_to_spare_a_train_cruises_at_the_speed_of_least_energy():
    """Energy a metre is R(v) + P / v. With R = a + c v² it is least at v³ = P / 2c."""
    kind = train_type(davis=(2500.0, 0.0, 25.0), auxiliary_power=KILOWATTS * 1e3)
    case = instance(journey("A", due=2500.0, end=14000.0, train=kind))
    best = (KILOWATTS * 1e3 / (2 * 25.0)) ** (1 / 3)
    result, path = corridor.solve(case), rough(case)["A"]
    run = result.trajectories["A"]
    assert result.verified
    assert run.state_at(run.arrival_at(5000.0))[1] == pytest.approx(best, rel=0.01)
    assert path.arrival[-1] == pytest.approx(run.time[-1], rel=0.03)
    assert path.energy == pytest.approx(result.energy_kwh, rel=0.01)


def test_a_leader_hurries_for_a_follower_whose_auxiliaries_run_while_it_waits():
    cleared = []
    for power in (0.0, 1e6):
        moving = journey(
            "B", 150.0, 2500.0, start_speed=10.0, train=train_type(auxiliary_power=power)
        )
        case = instance(journey("A", due=800.0), replace(moving, stops=moving.stops[1:]))
        result = corridor.solve(case)
        assert result.verified and result.lateness_s == 0
        cleared.append(result.trajectories["A"].time[-1])
    assert cleared[0] == pytest.approx(800.0, abs=0.1)
    assert cleared[1] < 500.0
