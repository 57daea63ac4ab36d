"""Changing formations, mixed units, missing catenary and overspeed, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.model.errors import InputError, NoSolutionError
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.model.trajectory import Trajectory
from corridor.physics import extremes, forces
from corridor.physics.balance import balance_of
from corridor.physics.braking_points import braking_points
from corridor.physics.course import course_of, journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.surrogates import dynamic_program
from tests.builders import journey


def force(newtons, **more):
    return ForceLimit(((0.0, newtons),), **more)


LINE = Line(((0.0, 20.0),))
LIGHT = TrainType("light", 200e3, 100.0, 40.0, 1.0, 0.5, (0.0, 0.0, 0.0), force(100e3))
HEAVY = replace(LIGHT, name="heavy", mass=800e3, length=400.0)
ELECTRIC = replace(
    LIGHT, effort=force(60e3), regenerative_brake=force(10e3), regenerative_efficiency=0.8
)
DIESEL = replace(LIGHT, effort=force(60e3, power=4e5), traction_efficiency=0.3)
SUMMED = tuple((v, 60e3 + min(60e3, 4e5 / max(v, 1.0))) for v in np.arange(0, 41, 0.25).tolist())
MIXED = replace(
    LIGHT, effort=ForceLimit(SUMMED), regenerative_brake=force(10e3), units=(ELECTRIC, DIESEL)
)


def changing(new=HEAVY, **more):
    more = {"train": LIGHT, "line": LINE, "changes": ((4000.0, new),)} | more
    return journey("T", end=8000.0, stops=(Stop("M", 4000.0),), **more)


def flat_out(one):
    course, rests = journey_course(one, Physics()), [stop.position for stop in one.stops]
    mesh = extremes.with_rests(course.mesh(course.grid(0.0, one.end, 10.0, rests)), rests)
    level = extremes.fastest(course, mesh, one.start_speed**2 / 2, one.id)
    time = extremes.node_times(mesh.position, level)
    return course, Trajectory(time, mesh.position, np.sqrt(2 * level))


def moving(speed, line=LINE, end=4000.0):
    one = journey("T", end=end, train=LIGHT, line=line, start_speed=speed)
    return replace(one, stops=one.stops[1:])


def test_each_leg_is_run_by_its_own_formation():
    course, run = flat_out(changing(replace(HEAVY, traction_efficiency=0.5)))
    assert run.arrival_at([4000.0, 8000.0]) == pytest.approx([240.0, 240.0 + 300.0], abs=0.01)
    assert course.energy(run)[-1] == pytest.approx((200e3 + 800e3 / 0.5) * 200.0)


def test_the_new_length_holds_for_limits_and_gradients():
    line = Line(((0.0, 10.0), (5000.0, 20.0)), gradients=((0.0, 0.0), (7800.0, 0.01)))
    course, run = flat_out(changing(line=line))
    assert course.limit_at([5399.0, 5401.0]).tolist() == [10.0, 20.0]
    rise = 0.01 * 200.0**2 / 2 / 400.0
    assert balance_of(course, run).height == pytest.approx(800e3 * 9.81 * rise)


def test_the_new_top_speed_holds_and_the_weakest_brakes_hold_throughout():
    course, run = flat_out(changing(replace(LIGHT, top_speed=10.0, deceleration=0.25)))
    assert course.train.deceleration == 0.25
    assert run.arrival_at([4000.0, 8000.0]) == pytest.approx([260.0, 260.0 + 430.0], abs=0.01)


def test_spare_time_goes_to_the_heavier_leg_as_the_closed_form_says():
    times = np.linspace(241.0, 395.0, 5000)

    def energy(mass, time):
        ramps = mass / 100e3 / 2 + 1.0
        return mass * ((time - np.sqrt(time**2 - 4 * ramps * 4000.0)) / (2 * ramps)) ** 2 / 2

    best = (energy(200e3, times) + energy(800e3, 700.0 - times)).min()
    due, stops = [Condition(Bound.LATEST, 8000.0, 700.0)], dict.fromkeys([0.0, 4000.0, 8000.0], 0.0)
    task = Task("T", 0.0, 8000.0, dwells=stops, conditions=due, step=10.0)
    found = least_energy(journey_course(changing(), Physics()), task)
    assert found.converged
    assert found.energy == pytest.approx(best, rel=1e-3)


def test_mixed_units_draw_and_feed_back_by_their_own_forces():
    course, run = flat_out(journey("T", end=4000.0, train=MIXED, line=LINE))
    speed = np.linspace(1e-6, 20.0, 20001)
    diesel = np.minimum(60e3, 4e5 / speed)
    drawn = np.trapezoid(200e3 * speed * (60e3 + diesel / 0.3) / (60e3 + diesel), speed)
    assert course.energy(run)[-1] == pytest.approx(drawn - 0.8 * 10e3 * 400.0, rel=1e-3)


def test_the_optimiser_prices_time_by_the_energy_of_mixed_units():
    course = course_of(replace(MIXED, davis=(2e3, 0.0, 8.0)), LINE, Physics())

    def run(time):
        due = [Condition(Bound.LATEST, 4000.0, time)]
        stops = {0.0: 0.0, 4000.0: 0.0}
        return least_energy(course, Task("T", 0.0, 4000.0, dwells=stops, conditions=due))

    found, slope = run(300.0), (run(299.0).energy - run(301.0).energy) / 2 / 3.6e6
    assert found.converged
    assert found.prices[0] == pytest.approx(slope, rel=0.01)


def test_off_the_wire_only_the_off_wire_effort_pulls_and_nothing_is_fed_back():
    line = replace(LINE, neutral_sections=((-500.0, 5000.0),))
    units = ELECTRIC, replace(DIESEL, off_wire_effort=force(50e3))
    train = replace(MIXED, units=units, off_wire_effort=force(50e3))
    course, run = flat_out(journey("T", end=4000.0, train=train, line=line))
    assert run.time[-1] == pytest.approx(200.0 + 40.0 + 20.0, abs=0.01)
    assert course.energy(run)[-1] == pytest.approx(200e3 * 200.0 / 0.3)


def test_a_train_that_cannot_restart_is_told_why():
    line = replace(LINE, neutral_sections=((3900.0, 4100.0),))
    with pytest.raises(NoSolutionError, match="cannot restart at 4000 m: it is in a neutral"):
        flat_out(changing(line=line))


def test_a_train_above_the_limit_brakes_to_it():
    course, run = flat_out(moving(23.0))
    assert run.speed_at([0.0, 64.5, 129.0, 500.0]) == pytest.approx([23, 464.5**0.5, 20, 20])
    assert run.time[-1] == pytest.approx(6.0 + (4000.0 - 129.0) / 20.0 + 20.0, abs=0.01)
    assert course.posted_limit_at(0.0) == 20.0


def test_a_train_above_the_curve_to_a_lower_limit_brakes_at_once():
    one = moving(20.0, Line(((0.0, 20.0), (100.0, 10.0))))
    task = Task("T", 0.0, 4000.0, 0.0, 20.0, {4000.0: 0.0})
    found = least_energy(journey_course(one, Physics()), task)
    assert found.converged
    assert found.run.arrival_at(300.0) == pytest.approx(20.0, abs=0.01)
    assert found.run.speed[found.run.position >= 300.0].max() <= 10.0 + 1e-6


def test_overrunning_a_stop_stays_an_error():
    with pytest.raises(NoSolutionError, match="too fast for the stop"):
        flat_out(moving(23.0, end=450.0))


def test_a_leg_tabulated_in_parts_gives_the_same_runs(monkeypatch):
    course, run = flat_out(journey("T", end=2000.0, train=MIXED, line=LINE))
    fastest, cells = run.speed**2 / 2, course.mesh(run.position).cells
    band = course.packed, cells, fastest / 10, fastest, np.zeros(1), 0.0, np.geomspace(0.1, 9, 5)
    whole = dynamic_program.priced_runs(*band)
    monkeypatch.setattr(dynamic_program, "_MOST_VALUES", 2 * 56 * len(fastest))
    assert np.array_equal(dynamic_program.priced_runs(*band), whole)


def test_a_leg_past_the_limit_is_refused():
    cells, level = np.array([[2e6, 0.0, 0.0, 0.0, forces.UNDER_WIRE]]), np.ones(2)
    train = course_of(LIGHT, LINE, Physics()).packed
    with pytest.raises(InputError, match="2,000 km without a stop"):
        dynamic_program.priced_runs(train, cells, level, level, level, 1.0, level)


def test_braking_points_lie_one_braking_distance_before_limits_and_stops():
    course = course_of(LIGHT, Line(((0.0, 20.0), (2010.0, 10.0))), Physics())
    mesh = extremes.with_rests(course.mesh(course.grid(0.0, 4000.0, 70.0)), [4000.0])
    assert braking_points(course, mesh) == pytest.approx([2010.0 - 300.0, 4000.0 - 100.0])
