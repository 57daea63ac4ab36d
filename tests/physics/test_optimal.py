"""The least-energy run against closed forms and its own optimality conditions."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corridor.model.errors import NoSolutionError
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit
from corridor.physics.course import course_of
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from tests.builders import LEVEL, REGIONAL, train_type

COURSE = course_of(REGIONAL, LEVEL, Physics())


def stop_to_stop(length, *conditions, **more):
    return Task("T", 0.0, length, dwells={0.0: 0.0, length: 0.0}, conditions=conditions, **more)


def test_without_resistance_the_energy_is_that_of_the_lowest_sufficient_speed():
    train = train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, 105e3),)))
    length, time, ramps = 4000.0, 260.0, 1 / (2 * 0.5) + 1 / (2 * 0.6)
    speed = (time - math.sqrt(time**2 - 4 * ramps * length)) / (2 * ramps)
    task = stop_to_stop(length, Condition(Bound.LATEST, length, time), step=10.0)
    found = least_energy(course_of(train, LEVEL, Physics()), task)
    assert found.converged
    assert found.run.time[-1] == pytest.approx(time, abs=0.01)
    assert found.energy == pytest.approx(210e3 * speed**2 / 2, rel=5e-4)


def test_the_price_of_a_deadline_is_the_slope_of_energy_over_time():
    def run(time):
        return least_energy(COURSE, stop_to_stop(6000.0, Condition(Bound.LATEST, 6000.0, time)))

    slope = (run(299.0).energy - run(301.0).energy) / 2 / 3.6e6
    assert run(300.0).prices[0] == pytest.approx(slope, rel=0.01)


def test_a_deadline_out_of_reach_is_reported_as_missed():
    found = least_energy(COURSE, stop_to_stop(6000.0, Condition(Bound.LATEST, 6000.0, 100.0)))
    assert found.run.speed.max() == pytest.approx(30.0, abs=1e-3)
    assert found.missed[0] == pytest.approx(found.run.time[-1] - 100.0)
    assert found.missed[0] > 6000 / 30 - 100


def test_a_speed_out_of_reach_is_refused():
    with pytest.raises(NoSolutionError, match="cannot run at 108"):
        least_energy(COURSE, Task("T", 0.0, 100.0, speeds={100.0: (30.0, 30.0)}))


def test_a_start_on_the_braking_curve_leaves_one_way_to_run():
    task = Task("T", 0.0, 750.0, start_speed=30.0, dwells={750.0: 0.0})
    assert least_energy(COURSE, task).run.time[-1] == pytest.approx(30 / 0.6, abs=0.01)


@settings(max_examples=25, deadline=None, derandomize=True, database=None)
@given(
    slopes=st.lists(st.floats(-0.02, 0.02), min_size=6, max_size=6),
    signal=st.floats(1500, 5500),
    clears=st.floats(50, 400),
    due=st.floats(250, 600),
)
def test_the_train_can_stop_at_a_signal_until_it_clears(slopes, signal, clears, due):
    line = Line(LEVEL.limits, tuple((1000.0 * k, slope) for k, slope in enumerate(slopes)))
    task = stop_to_stop(
        6000.0,
        Condition(Bound.RELEASE, signal, clears),
        Condition(Bound.LATEST, 6000.0, due, price=5.0),
        minimum_speed=5.0,
    )
    run = least_energy(course_of(REGIONAL, line, Physics()), task).run
    position, speed = run.state_at(clears - 0.01)
    assert position + speed**2 / (2 * 0.6) <= signal + 0.01
    assert (np.diff(run.speed) / np.diff(run.time)).min() >= -0.6 - 1e-4
    assert run.speed[(run.position > 300) & (run.position < 5700)].min() >= 5.0 - 1e-3


def test_a_search_that_circles_round_a_release_point_still_ends_and_keeps_it():
    random, circled = np.random.default_rng(0), 0
    for _ in range(40):
        signal, clears = random.uniform(1500, 5500), random.uniform(150, 300)
        held = Condition(Bound.RELEASE, signal, clears)
        hurried = Condition(Bound.LATEST, 6000.0, clears + random.uniform(0, 150), price=5.0)
        found = least_energy(COURSE, stop_to_stop(6000.0, held, hurried))
        position, speed = found.run.state_at(clears - 0.01)
        assert found.converged and position + speed**2 / (2 * 0.6) <= signal + 0.01
        circled += found.circled
    assert circled
