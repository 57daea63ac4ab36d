"""The integrators against closed forms, and their orders of convergence."""

import math

import numpy as np
import pytest

from corridor.calculator.closed_form import Law, advance
from corridor.calculator.flat_out import drive
from corridor.calculator.integrators import (
    INTEGRATORS,
    hermite_prediction,
    integrator_named,
    runge_kutta_step,
)
from corridor.calculator.motion import MotionState
from corridor.calculator.trip import Trip
from corridor.model.errors import InputError
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit
from corridor.physics.course import Course
from tests.builders import train_type
from tests.calculator.support import FRICTIONLESS, run, screen, track_file, train_file, write

CONSTANT_POWER = train_type(
    mass=500e3,
    rotation_factor=1.0,
    top_speed=64.0,
    davis=(0.0, 0.0, 0.0),
    effort=ForceLimit(((0.0, 250e3),), 250e3),
)
"""From 1 m/s on, v² grows by 1 each second, and the distance is 2v³/3."""


def error(name, step):
    """Of the time from 16 to 48 m/s."""
    course = Course(CONSTANT_POWER, Line(((0.0, 64.0),)), Physics(mass_model="point"))
    trip = Trip(0.0, 2 * (48**3 - 16**3) / 3, 16.0, None)
    driven = drive(course, trip, integrator_named(name, step), rows=False)
    return abs(driven.run.time[-1] - (48**2 - 16**2))


def order(steps, errors):
    return np.polyfit(np.log(steps), np.log(errors), 1)[0]


def test_the_default_is_exact_for_500_t_at_250_kw(tmp_path):
    power = {"mass": (500, "t"), "max traction power": (250, "kW"), "max traction force": None}
    track = track_file(tmp_path, (0, 25_000), ((0, 108),))
    first = run(track, train_file(tmp_path, FRICTIONLESS | power), "--from-kmh", 3.6)["regimes"][0]
    assert (first["to_kmh"], first["to_s"], first["to_m"]) == (108, 899, 17999.333)
    assert first["energy_kwh"] == pytest.approx(250 * 899 / 3600, abs=1e-4)


def test_so_it_is_from_an_fzr_table_of_that_effort(tmp_path):
    table = (f"{k / 10:.6f} {250e3 / max(k / 10, 0.1):.6f}" for k in range(400))
    train = write(tmp_path, "train.txt", "\n".join(["500000", "0 0 0", *table]))
    path = write(tmp_path, "path.txt", "0\n3.6\n1\n25000 0 108 -0.4 0 0 0 open_line\n")
    first = run(path, train)["regimes"][0]
    assert (first["to_s"], first["to_m"]) == pytest.approx((899, 17999.333), abs=1e-3)


@pytest.mark.parametrize(
    ("name", "steps", "expected"),
    [
        ("euler", (8, 4, 2), 1),
        ("hermite", (64, 32, 16), 4),
        ("simpson", (4, 2, 1), 4),
        ("gauss-legendre", (8, 4, 2), 6),
        ("closed-form", (4, 2, 1), 4),
    ],
)
def test_order_of_convergence(name, steps, expected):
    measure = error_with_drag if name in ("simpson", "gauss-legendre") else error
    assert order(steps, [measure(name, step) for step in steps]) == pytest.approx(
        expected, abs=0.35
    )


def error_with_drag(name, step):
    """Quadrature is exact at constant power, so here dv/dt = 0.5 (1 − (v/60)²), up to 32 m/s."""
    effort = ForceLimit(((0.0, 105e3),))
    train = train_type(davis=(0.0, 0.0, 105e3 / 60**2), effort=effort, top_speed=32.0)
    course = Course(train, Line(((0.0, 32.0),)), Physics(mass_model="point"))
    driven = drive(course, Trip(0.0, 3000.0, 0.0, None), integrator_named(name, step), rows=False)
    time, distance = 120 * math.atanh(32 / 60), -3600 * math.log(1 - (32 / 60) ** 2)
    return abs(driven.run.time[-1] - time - (3000 - distance) / 32)


def test_a_runge_kutta_step_is_of_order_four():
    def after(count):
        state = MotionState(0.0, 0.0, 1.0)
        for _ in range(count):
            state = runge_kutta_step(
                lambda v: 1 - v * v / 9, state, 1 - state.speed**2 / 9, 4 / count
            )
        return abs(state.speed - 3 * math.tanh(4 / 3 + math.atanh(1 / 3)))

    assert -order((8, 16, 32), [after(n) for n in (8, 16, 32)]) == pytest.approx(4, abs=0.2)


def test_step_control_keeps_the_error_in_step_with_the_tolerance():
    errors = [error("runge-kutta", tolerance) for tolerance in (1e-7, 1e-9, 1e-11)]
    assert errors[0] > 10 * errors[1] > 100 * errors[2]
    assert errors[1] < 1e-7


def test_the_hermite_predictor_is_exact_for_a_quartic():
    assert hermite_prediction(2.0**4, (4.0, 12.0), (4 * 2.0**3, 12 * 2.0**2), 1.0) == 3.0**4


@pytest.mark.parametrize(
    ("law", "time", "distance"),
    [
        (Law(1.0, 0.0, -0.01), 10 * math.atanh(0.5), -50 * math.log(0.75)),
        (Law(1.0, 0.0, 0.01), 10 * math.atan(0.5), 50 * math.log(1.25)),
        (Law(1.0, -0.1, 0.0), 10 * math.log(2), 100 * math.log(2) - 50),
        (Law(1.0, -0.2, 0.01), 10.0, 100 - 100 * math.log(2)),
    ],
    ids=["two roots", "no root", "linear", "double root"],
)
def test_the_closed_form_from_rest_to_5_ms(law, time, distance):
    assert advance(law, MotionState(0.0, 0.0, 0.0), 5.0, 1.0) == pytest.approx(
        (time, distance, 5.0)
    )


@pytest.fixture
def hilly(tmp_path):
    """The train falls to its balancing speed on the ramp."""
    limits, gradients = ((0, 100), (3000, 60), (3500, 160)), ((0, 5), (4000, 35), (9000, -10))
    return track_file(tmp_path, (0, 12_000), limits, gradients), train_file(tmp_path)


@pytest.mark.parametrize("name", INTEGRATORS)
def test_each_integrator_drives_a_whole_line(hilly, name):
    exact = run(*hilly, "--stop", 2000)
    found = run(*hilly, "--stop", 2000, "--integrator", name)
    assert found["integrator"] == name
    assert found["time_s"] == pytest.approx(exact["time_s"], abs=1.5 if name == "euler" else 0.05)
    assert [p["regime"] for p in found["regimes"]] == [p["regime"] for p in exact["regimes"]]


def test_the_comparison_shows_error_and_cost(hilly):
    found = run(*hilly, "--compare-integrators")
    for name in INTEGRATORS:
        coarse, _, fine = (trial for trial in found["integrators"] if trial["integrator"] == name)
        assert abs(fine["error_s"]) < abs(coarse["error_s"])
        assert fine["steps"] > coarse["steps"]
        assert fine["time_s"] - fine["error_s"] == pytest.approx(found["time_s"], abs=1e-4)
    assert "gauss-legendre" in screen(*hilly, "--compare-integrators")


def test_an_unknown_integrator_is_refused(hilly):
    with pytest.raises(InputError, match="Choose from closed-form, euler"):
        run(*hilly, "--integrator", "heun")
