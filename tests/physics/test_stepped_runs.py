"""Least-energy runs of trains whose deceleration changes with speed, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from corridor.model.settings import Physics
from corridor.model.train import ForceLimit
from corridor.model.units import KWH
from corridor.physics.course import course_of
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.physics.regimes import effort_shares
from tests.builders import LEVEL, REGIONAL, train_type

INERTIA, GAIN, STEP = 210e3, 0.5, 12.0
IDEAL = train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, GAIN * INERTIA),)))
BRAKES = pytest.mark.parametrize(("low", "high"), [(0.9, 0.4), (0.4, 0.9)])


def stepped(train, low, high):
    train = replace(train, deceleration=low, deceleration_steps=((STEP, high),))
    return course_of(train, LEVEL, Physics())


def stopping(speed, low, high):
    """Metres and seconds to rest."""
    slow, fast = np.minimum(speed, STEP), np.maximum(speed, STEP)
    return slow**2 / (2 * low) + (fast**2 - STEP**2) / (2 * high), slow / low + (fast - STEP) / high


def running_time(length, speed, low, high):
    metres, seconds = stopping(speed, low, high)
    return speed / GAIN + (length - speed**2 / (2 * GAIN) - metres) / speed + seconds


def stop_to_stop(length, *conditions, step=10.0):
    return Task("T", 0.0, length, dwells={0.0: 0.0, length: 0.0}, conditions=conditions, step=step)


@BRAKES
def test_the_energy_is_that_of_the_lowest_sufficient_speed(low, high):
    speed = brentq(lambda v: running_time(4000.0, v, low, high) - 230.0, STEP, 30.0)
    task = stop_to_stop(4000.0, Condition(Bound.LATEST, 4000.0, 230.0))
    found = least_energy(stepped(IDEAL, low, high), task)
    assert found.converged
    assert found.run.time[-1] == pytest.approx(230.0, abs=0.2)
    assert found.energy == pytest.approx(INERTIA * speed**2 / 2, abs=0.1 * KWH)


@BRAKES
def test_a_late_train_brakes_along_the_stepped_curve(low, high):
    course = stepped(IDEAL, low, high)
    run = least_energy(course, stop_to_stop(4000.0, Condition(Bound.LATEST, 4000.0, 0.0))).run
    assert run.time[-1] == pytest.approx(running_time(4000.0, 30.0, low, high), abs=0.2)
    braking = run.position[:-1] > 4000.0 - stopping(30.0, low, high)[0]
    assert effort_shares(course, run)[braking] == pytest.approx(-1.0, abs=1e-3)


@BRAKES
def test_a_train_can_stop_at_a_signal_until_it_clears(low, high):
    conditions = Condition(Bound.RELEASE, 3000.0, 170.0), Condition(Bound.LATEST, 6000.0, 340.0)
    found = least_energy(stepped(REGIONAL, low, high), stop_to_stop(6000.0, *conditions))
    assert found.converged
    assert found.prices[0] > 0.001
    position, speed = found.run.state_at(170.0)
    assert position + stopping(speed, low, high)[0] == pytest.approx(3000.0, abs=0.5)


@pytest.mark.parametrize("seed", range(20))
def test_no_run_brakes_harder_than_its_steps_allow(seed):
    random = np.random.default_rng(seed)
    low, high = random.uniform(0.3, 1.1, 2)
    task = stop_to_stop(3000.0, Condition(Bound.LATEST, 3000.0, random.uniform(170, 300)), step=50)
    found = least_energy(stepped(REGIONAL, low, high), task)
    assert found.converged
    assert np.diff(found.run.position + stopping(found.run.speed, low, high)[0]).min() > -1e-3
