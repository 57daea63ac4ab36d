"""Deceleration in steps over speed, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.model.trajectory import Trajectory
from corridor.physics import braking as kernels
from corridor.physics import extremes
from corridor.physics.braking import Braking
from corridor.physics.braking_points import braking_points
from corridor.physics.course import journey_course
from tests.builders import journey

STEPS = Braking([(0.0, 1.0), (10.0, 0.5), (20.0, 0.25)])
PULL = ForceLimit(((0.0, 100e3),))
TRAIN = TrainType("stepped", 200e3, 100.0, 40.0, 1.0, 1.0, (0.0, 0.0, 0.0), PULL)
TRAIN = replace(TRAIN, deceleration_steps=STEPS.steps[1:])


def flat_out(one):
    """On the coarsest mesh that the planner uses."""
    course, rests = journey_course(one, Physics()), [stop.position for stop in one.stops]
    grid = course.grid(0.0, one.end, 100.0, rests)
    grid = np.union1d(grid, braking_points(course, extremes.with_rests(course.mesh(grid), rests)))
    mesh = extremes.with_rests(course.mesh(grid), rests)
    kinetic = extremes.fastest(course, mesh, one.start_speed**2 / 2, one.id)
    return course, Trajectory(extremes.node_times(grid, kinetic), grid, np.sqrt(2 * kinetic))


def test_distance_speed_and_time_add_up_over_the_steps():
    assert STEPS.distance(30.0) == pytest.approx(50 + 300 + 1000)
    assert STEPS.distance(30.0, 15.0) == pytest.approx(175 + 1000)
    assert STEPS.speed(1175.0, 15.0) == pytest.approx(30.0)
    assert STEPS.speed_after(1175.0, 30.0) == pytest.approx(15.0)
    assert STEPS.time(30.0) == pytest.approx(10 + 20 + 40)


def test_the_kernels_agree_with_the_class():
    for speed in np.linspace(0.0, 35.0, 36):
        reach = kernels.reach(STEPS.packed, 70.0, speed**2 / 2)
        assert reach == pytest.approx(STEPS.reach(70.0, speed))
        assert kernels.unhindered_kinetic(STEPS.packed, 70.0, reach) == pytest.approx(speed**2 / 2)


def test_a_run_to_a_stop_has_the_time_and_energy_of_its_closed_form():
    course, run = flat_out(
        journey("T", end=6030.0, train=replace(TRAIN, regenerative_efficiency=0.5))
    )
    assert run.time[-1] == pytest.approx(60 + (6030 - 900 - 1350) / 30 + 70, abs=0.02)
    assert course.energy(run)[-1] / 3.6e6 == pytest.approx(25.0 / 2, abs=0.01)


def test_braking_for_a_lower_limit_has_the_time_of_its_closed_form():
    line = Line(((0.0, 30.0), (4010.0, 15.0)))
    _, run = flat_out(journey("T", train=TRAIN, line=line))
    assert run.arrival_at(4010.0) == pytest.approx(60 + (4010 - 900 - 1175) / 30 + 50, abs=0.02)


def test_the_release_point_is_exact_between_rows_that_span_steps():
    run = Trajectory(np.array([0.0, 60.0]), np.array([0.0, 900.0]), np.array([0.0, 30.0]))
    assert STEPS.release_point(run, [150.0, 750.0, 1600.0]) == pytest.approx([100, 400, 683.3333])
    assert STEPS.release_point(run, 150.0) == pytest.approx(100.0)
    assert STEPS.release_point(run, [-5.0, 9000.0]) == pytest.approx([0.0, 900.0])


def test_an_overspeed_is_braked_off_in_steps():
    one = journey("T", train=TRAIN, line=Line(((0.0, 15.0),)), start_speed=30.0)
    course = journey_course(replace(one, stops=one.stops[1:]), Physics())
    assert course.limit_at([1000.0, 1175.0, 1500.0]) == pytest.approx([20.0, 15.0, 15.0])
    assert np.isclose(course.breaks, 1175.0).any()


def test_changing_formations_brake_at_the_least_of_each_speed():
    other = replace(TRAIN, deceleration=0.4, deceleration_steps=())
    one = journey("T", train=TRAIN, stops=(Stop("M", 3000.0),), changes=((3000.0, other),))
    rates = journey_course(one, Physics()).braking.deceleration([5.0, 15.0, 25.0])
    assert rates == pytest.approx([0.4, 0.4, 0.25])


def test_a_weak_brake_lowers_only_the_steps_that_it_cannot_achieve():
    weak = replace(TRAIN, brake=ForceLimit(((0.0, 160e3),), power=1.8e6))
    rates = journey_course(journey("T", train=weak), Physics()).braking.deceleration([5, 15, 25])
    assert rates == pytest.approx([0.8, 0.45, 0.25], abs=1e-3)
