"""Losses and auxiliary power against closed forms. All drives here are synthetic."""

import math
from dataclasses import replace

import numpy as np
import pytest

from corridor.model.losses import LossMap, LossTable
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH
from corridor.physics import energy, extremes
from corridor.physics.balance import balance_of
from corridor.physics.course import course_of
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.surrogates.dynamic_program import priced_runs
from tests.builders import LEVEL, REGIONAL, train_type

INERTIA, GAIN, BRAKING = 210e3, 0.5, 0.6
IDEAL = train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, GAIN * INERTIA),)))
RAMPS = 1 / (2 * GAIN) + 1 / (2 * BRAKING)
"""At a top speed v, an ideal train takes length / v + RAMPS × v from stop to stop."""


def lost_power(law):
    speeds, forces = np.linspace(0, 40, 9).tolist(), np.linspace(0, 300e3, 121).tolist()
    rows = tuple(tuple(law(force, speed) for force in forces) for speed in speeds)
    return LossMap(tuple(speeds), tuple(forces), rows)


COPPER = lost_power(lambda force, speed: 15e3 + 500 * speed + 4e-5 * force**2)
LOSSY = replace(REGIONAL, losses=LossTable(COPPER, COPPER))


def on_level(train):
    return course_of(train, LEVEL, Physics())


def drawn(train, run):
    course = on_level(train)
    return energy.along(course.packed, course.mesh(run.position).cells, run)[-1]


def due(length, time, **more):
    arrival = Condition(Bound.LATEST, length, time)
    return Task("T", 0.0, length, dwells={0.0: 0.0, length: 0.0}, conditions=[arrival], **more)


def test_with_time_to_spare_auxiliary_power_sets_the_speed():
    length, power = 3000.0, 400e3
    # The least of inertia × v²/2 + power × time.
    speed = max(np.roots([INERTIA, power * RAMPS, 0.0, -power * length]).real)
    time = length / speed + RAMPS * speed
    found = least_energy(
        on_level(replace(IDEAL, auxiliary_power=power)), due(length, 900.0, step=10.0)
    )
    assert found.converged
    assert found.run.time[-1] == pytest.approx(time, abs=0.2)
    assert found.energy == pytest.approx(INERTIA * speed**2 / 2 + power * time, abs=0.1 * KWH)


def test_auxiliaries_run_during_a_dwell_but_not_before_the_departure():
    conditions = [Condition(Bound.EARLIEST, 0.0, 500.0), Condition(Bound.LATEST, 4000.0, 850.0)]
    task = Task("T", 0.0, 4000.0, dwells={0: 0.0, 2000: 60.0, 4000: 0.0}, conditions=conditions)
    task, train = replace(task, step=10.0), replace(IDEAL, auxiliary_power=50e3)
    speed = (145 - math.sqrt(145**2 - 4 * RAMPS * 2000)) / (2 * RAMPS)
    expected = INERTIA * speed**2 + 50e3 * 350
    assert least_energy(on_level(train), task).energy == pytest.approx(expected, abs=0.1 * KWH)
    waiting = least_energy(on_level(train), replace(task, under_way=True))
    assert waiting.energy == pytest.approx(expected + 50e3 * 500, abs=0.1 * KWH)


def test_at_a_steady_speed_the_table_is_read_at_the_resistance():
    position = np.linspace(0.0, 2000.0, 41)
    run = Trajectory(position / 20, position, np.full(41, 20.0))
    train = replace(LOSSY, davis=(10e3, 0.0, 0.0))
    assert drawn(train, run) == pytest.approx(10e3 * 2000 + (25e3 + 4e-5 * 10e3**2) * 100)


def test_a_flat_table_is_a_constant_efficiency():
    flat = LossTable(LossMap.by_speed([(0.0, 0.85)]), LossMap.by_speed([(0.0, 0.6)]))
    plain = replace(REGIONAL, traction_efficiency=0.85, regenerative_efficiency=0.6)
    one, other = (
        least_energy(on_level(train), due(5000.0, 280.0))
        for train in (plain, replace(REGIONAL, losses=flat))
    )
    assert one.converged
    assert other.converged
    assert other.energy == pytest.approx(one.energy, rel=1e-3)


def test_losses_in_the_square_of_the_force_give_a_parabola_of_speed():
    # All work comes back, so the energy is c ∫ F² dt. Its least is 12 c m² L² / T³.
    square = lost_power(lambda force, _: 1e-6 * force**2)
    train = replace(IDEAL, losses=LossTable(square, square))
    found = least_energy(on_level(train), due(2000.0, 170.0, step=20.0))
    assert found.converged
    assert found.energy == pytest.approx(12e-6 * INERTIA**2 * 2000**2 / 170**3, rel=0.03)
    assert found.run.speed.max() == pytest.approx(1.5 * 2000 / 170, rel=0.03)


@pytest.mark.parametrize("time", [270.0, 330.0])
def test_a_run_optimised_with_the_table_beats_one_optimised_without(time):
    aware, unaware = (least_energy(on_level(t), due(5000.0, time)) for t in (LOSSY, REGIONAL))
    assert aware.converged
    assert aware.run.time[-1] <= time + 0.01
    assert aware.energy == pytest.approx(drawn(LOSSY, aware.run))
    assert aware.energy < 0.98 * drawn(LOSSY, unaware.run)


def test_the_dynamic_program_agrees_with_the_interior_point_method():
    course, price = on_level(LOSSY), 2.0
    task = due(4000.0, 0.0)
    paid = Condition(Bound.LATEST, 4000.0, 0.0, price * INERTIA / KWH)
    best = least_energy(course, replace(task, conditions=[paid])).run
    mesh = course.mesh(best.position)
    ceiling = np.append(mesh.ceiling[:-1], 0.0)
    fastest = extremes.fastest(course, mesh._replace(ceiling=ceiling), 0.0, "T")
    band = course.packed, mesh.cells, fastest / 100, fastest
    kinetic = priced_runs(*band, np.zeros(1), 0.0, np.array([price + 15e3 / INERTIA]))[0, 0]
    run = Trajectory(
        extremes.node_times(mesh.position, kinetic), mesh.position, np.sqrt(2 * kinetic)
    )
    least, tabled = (drawn(LOSSY, one) + price * INERTIA * one.time[-1] for one in (best, run))
    assert 0.999 * least < tabled < 1.01 * least


def test_the_balance_shows_losses_and_auxiliaries():
    train = replace(LOSSY, auxiliary_power=80e3)
    found = least_energy(on_level(train), due(5000.0, 270.0))
    balance = balance_of(on_level(train), found.run)
    assert balance.auxiliaries == pytest.approx(80e3 * np.ptp(found.run.time))
    assert balance.traction_losses > 15e3 * np.ptp(found.run.time)
    assert 0 < balance.regeneration_losses < balance.regenerated <= balance.brakes * (1 + 1e-9)
    assert balance.drawn - balance.fed_back == pytest.approx(found.energy)


@pytest.mark.parametrize("seed", range(12))
def test_the_optimiser_converges_on_random_tables(seed):
    random = np.random.default_rng(seed)
    values = random.uniform(0.6, 0.92, (2, 3, 3)).tolist()
    maps = [
        LossMap((2.0, 15.0, 30.0), (10e3, 60e3, 150e3), tuple(map(tuple, rows)), is_efficiency=True)
        for rows in values
    ]
    train, task = replace(REGIONAL, losses=LossTable(*maps)), due(4000.0, random.uniform(230, 320))
    found = least_energy(on_level(train), task)
    assert found.converged
    assert found.missed[0] < 0.01
    assert found.energy < drawn(train, least_energy(on_level(REGIONAL), task).run) + 0.1 * KWH
