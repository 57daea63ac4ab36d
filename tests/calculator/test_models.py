"""The effort spline, gradient simplification, mass models and saw-tooth driving."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from corridor.calculator.effort_spline import fit_parabola
from corridor.calculator.gradients import simplify_gradients
from corridor.model.line import Line
from tests.calculator.support import FRICTIONLESS, run, screen, stock_file, track_file, train_file


def test_a_parabola_has_the_least_square_error_among_those_through_both_ends():
    def squares(bow):
        return quad(lambda v: (120 / v - (16 - 0.4 * v) - bow * (v - 10) * (v - 30)) ** 2, 10, 30)[
            0
        ]

    best, fitted = minimize_scalar(squares), fit_parabola(lambda v: 120 / v, 10.0, 30.0)
    assert (fitted(10), fitted(30), fitted.coefficients[2]) == pytest.approx((12, 4, best.x))
    assert fitted.rms_error == pytest.approx(math.sqrt(best.fun / 20))


def test_the_spline_is_continuous_and_approaches_the_true_effort(tmp_path):
    files = track_file(tmp_path), train_file(tmp_path)
    exact, coarse, fine = (
        run(*files, *o) for o in ((), *(("--effort-spline", n) for n in (1, 12)))
    )
    assert [piece["to_kmh"] for piece in coarse["effort_spline"]] == [43.2, 160]
    for below, above in pairwise(fine["effort_spline"]):
        forces = [
            np.polyval(p["coefficients"][::-1], below["to_kmh"] / 3.6) for p in (below, above)
        ]
        assert forces[0] == pytest.approx(forces[1], rel=1e-5)
    assert abs(fine["time_s"] - exact["time_s"]) < 0.01 < abs(coarse["time_s"] - exact["time_s"])
    assert "RMS error" in screen(*files, "--effort-spline", 2)


def heights(line, positions):
    at, slope = np.transpose(line.gradients)
    at = np.append(at, positions[-1])
    return np.interp(positions, at, np.concatenate([[0], np.cumsum(slope * np.diff(at))]))


@pytest.mark.parametrize("seed", range(5))
def test_simplified_gradients_keep_both_rules_and_the_heights(seed):
    random = np.random.default_rng(seed)
    at = np.concatenate([[0], np.sort(random.uniform(0, 5000, 200))])
    line = Line((), tuple(zip(at, random.normal(0, 0.005, 201), strict=True)))
    simple = simplify_gradients(line, 0.0, 5000.0, 100.0, 0.001)
    borders, slopes = np.transpose(simple.gradients)
    borders = np.append(borders, 5000)
    assert len(slopes) > 5
    assert np.diff(borders).min() >= 100
    assert np.abs(np.diff(slopes)).min() >= 0.001
    assert heights(simple, borders) == pytest.approx(heights(line, borders))


def test_the_command_simplifies_by_length_and_by_difference(tmp_path):
    gradients = ((0, 2), (3000, 2.4), (6000, 20), (6050, -5))
    files = track_file(tmp_path, gradients=gradients), train_file(tmp_path)
    options = (
        (),
        ("--gradient-length", 100),
        ("--gradient-difference", 1),
        ("--gradient-length", "inf"),
    )
    runs = [run(*files, *option) for option in options]
    assert [found["gradient_sections"] for found in runs] == [4, 3, 3, 1]
    height = 200e3 * 9.81 * (6 + 7.2 + 1 - 19.75) / 3.6e6
    assert [found["balance_kwh"]["height"] for found in runs] == pytest.approx(
        [height] * 4, abs=1e-4
    )


@pytest.mark.parametrize(
    ("mass_model", "behind_head"),
    [("point", 0), ("band", 200), ("uneven", (80 * 10 + 380 * 210) / 460)],
)
def test_the_train_is_lifted_by_its_centre_of_mass(tmp_path, mass_model, behind_head):
    track = track_file(tmp_path, (0, 3000), gradients=((0, 0), (1000, 10)))
    found = run(track, stock_file(tmp_path), "--mass-model", mass_model)
    lifted = 0.01 * (2000 - behind_head)
    assert found["mass_model"] == mass_model
    assert found["balance_kwh"]["height"] == pytest.approx(460e3 * 9.81 * lifted / 3.6e6, rel=1e-6)


def test_a_mass_model_that_the_train_has_no_data_for_is_reported(tmp_path):
    found = run(track_file(tmp_path), train_file(tmp_path), "--mass-model", "uneven")
    assert found["mass_model"] == "point"
    assert found["warnings"] == ["train T1 gives no length, so the mass model is point"]


def test_saw_teeth_alternate_between_coasting_and_full_effort(tmp_path):
    steady = {"rolling resistance r0": (20, "kN"), "max traction power": None}
    files = track_file(tmp_path, limits=((0, 72),)), train_file(tmp_path, FRICTIONLESS | steady)
    found = run(*files, "--saw-tooth-kmh", 7.2)
    teeth = found["regimes"][1:-2]
    assert len(teeth) > 20
    for coast, power in zip(teeth[::2], teeth[1::2], strict=False):
        assert (coast["regime"], coast["from_kmh"], coast["to_kmh"]) == ("coast", 72, 64.8)
        assert (power["regime"], power["to_kmh"], power["effort_share"]) == ("accelerate", 72, 1)
        assert coast["to_s"] - coast["from_s"] == pytest.approx(2 / 0.1, abs=2e-3)
        assert power["to_s"] - power["from_s"] == pytest.approx(2 / 0.9, abs=2e-3)
    assert (found["driving"], found["end_speed_kmh"]) == ("saw-tooth", 0)


def test_saw_teeth_hold_the_limit_where_coasting_gains_speed(tmp_path):
    files = track_file(tmp_path, gradients=((0, -15),)), train_file(tmp_path)
    assert run(*files, "--saw-tooth-kmh", 10)["time_s"] == run(*files)["time_s"]
