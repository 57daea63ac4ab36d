"""The direct method with stepped brakes, auxiliary power and a table of losses. All synthetic."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import corridor
from corridor.model.losses import LossMap, LossTable
from corridor.model.train import ForceLimit
from corridor.model.units import KWH
from corridor.physics import energy
from corridor.physics.course import journey_course
from tests.builders import instance, journey, train_type
from tests.planning.direct.test_direct import MARGIN, blocker, plan, under_way

INERTIA = 210e3
IDEAL = train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, INERTIA / 2),)))
"""It accelerates at 0.5 m/s², and nothing resists it."""
STEPS = pytest.mark.parametrize(("low", "high"), [(0.8, 0.4), (0.4, 0.8)])


def stepped(kind, low, high):
    """It brakes at `low` up to 15 m/s, and at `high` above."""
    return replace(kind, deceleration=low, deceleration_steps=((15.0, high),))


def stopping_distance(speed, low, high):
    return np.minimum(speed, 15) ** 2 / (2 * low) + np.maximum(speed**2 - 225, 0) / (2 * high)


def energy_of(case, run):
    course = journey_course(case.journeys["A"], case.settings.physics)
    return energy.along(course.packed, course.mesh(run.position).cells, run)[-1]


@STEPS
def test_the_least_time_with_stepped_brakes_is_the_closed_form(low, high):
    run = plan(instance(journey("A", due=0.0, train=stepped(IDEAL, low, high)))).runs["A"]
    cruising = (6000 - 900 - stopping_distance(30.0, low, high)) / 30
    assert run.time[-1] == pytest.approx(60 + cruising + 15 / high + 15 / low, abs=0.2)
    assert np.diff(run.position + stopping_distance(run.speed, low, high)).min() > -1e-3


@STEPS
def test_a_train_that_starts_on_its_stepped_curve_stops(low, high):
    end = float(stopping_distance(25.0, low, high)) + 0.5
    case = instance(under_way(0.0, 25.0, end=end, train=stepped(IDEAL, low, high)))
    assert plan(case).runs["A"].time[-1] == pytest.approx(10 / high + 15 / low, abs=0.2)


@STEPS
@pytest.mark.parametrize("start", [40.0, 100.0, 160.0])
def test_a_signal_is_kept_with_stepped_brakes(low, high, start):
    runner = under_way(250.0, 30.0, train=stepped(train_type(), low, high))
    runs = plan(instance(blocker("S4", start), runner)).runs
    position, speed = runs["A"].state_at(runs["X"].time[-1] + MARGIN - 0.01)
    assert 3020 - 30 < position + stopping_distance(speed, low, high) <= 3020.1


def test_auxiliary_power_buys_speed_as_the_closed_form_says():
    """With time to spare, it minimises m v²/2 + P (s/v + v/2a + v/2b)."""
    power = 300e3
    best = minimize_scalar(
        lambda v: INERTIA * v**2 / 2 + power * (6000 / v + v / 1.0 + v / 1.2), bounds=(5, 30)
    )
    case = instance(journey("A", due=900.0, train=replace(IDEAL, auxiliary_power=power)))
    run = plan(case).runs["A"]
    assert run.speed.max() == pytest.approx(best.x, abs=0.3)
    assert energy_of(case, run) == pytest.approx(best.fun, abs=0.1 * KWH)


def test_a_table_of_losses_changes_the_driving_as_in_the_default_method():
    """Losses that grow with the square of the force make full effort wasteful."""
    forces = tuple(np.linspace(0.0, 180e3, 10))
    lost = LossMap((0.0,), forces, (tuple(10e3 + 5e-5 * force**2 for force in forces),))
    table = LossTable(lost, LossMap.by_speed([(0.0, 0.3), (15.0, 0.8)]))
    kind = train_type(losses=table, regenerative_brake=ForceLimit(((0.0, 60e3),), 1e6))
    case = instance(journey("A", due=330.0, train=kind))
    direct, default = (corridor.solve(case, method=method) for method in ("direct", "surrogate"))
    assert direct.verified
    assert direct.figures.cost == pytest.approx(default.figures.cost, rel=0.005)
    unaware = plan(instance(journey("A", due=330.0))).runs["A"]
    assert direct.energy_kwh < 0.95 * energy_of(case, unaware) / KWH
