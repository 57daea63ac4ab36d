"""Jaekel's surrogates against closed forms and SciPy's splines."""

import math

import casadi
import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.train import ForceLimit
from corridor.planning.paths.layout import layout_of
from corridor.runtime.parallel import thread_map
from corridor.surrogates.array_file import unpacked
from corridor.surrogates.cache import TableCache
from corridor.surrogates.reach import reach, undrivable_time
from corridor.surrogates.table import Table
from corridor.surrogates.variants.basis import Basis, interpolate
from corridor.surrogates.variants.energy import fit_kriging, fit_line, predict_energy
from corridor.surrogates.variants.fitted import fit_errors, fitted_tables
from corridor.surrogates.variants.running_times import BASES
from corridor.surrogates.variants.samples import Samples, factorial_shares, latin_hypercube
from tests.builders import journey, train_type

RANDOM = np.random.default_rng(0).random((40, 3))


def middle_leg(**changes):
    """From 2,020 m to 4,020 m of a 6 km journey: both speeds are free."""
    layout = layout_of(journey("A", **changes), Settings())
    nodes = layout.cut_near(layout.cut_near(layout.fixed_nodes, 2020.0), 4020.0)
    return layout.legs(nodes)[1]


def rms(errors):
    return math.sqrt(np.mean(errors**2))


def frictionless():
    """0.5 m/s² either way."""
    effort = ForceLimit(((0.0, 100e3),))
    kind = train_type(davis=(0, 0, 0), rotation_factor=1.0, effort=effort, deceleration=0.5)
    return middle_leg(train=kind)


def test_reach_agrees_with_constant_acceleration():
    exit_level, least, greatest = reach(frictionless(), 20**2 / 2, 10**2 / 2)
    crawl = 20 / 3.6
    crawled = 2000 - (20**2 - crawl**2) - (10**2 - crawl**2)
    assert exit_level == pytest.approx(50.0)
    assert least == pytest.approx(20 + 40 + (2000 - 500 - 800) / 30, abs=0.1)
    assert greatest == pytest.approx(2 * (30 - 2 * crawl) + crawled / crawl, rel=0.02)


def test_a_time_too_short_or_too_long_is_not_drivable():
    leg, top = frictionless(), [450.0, 450.0]
    assert undrivable_time([leg], top, [60.0]) == pytest.approx(2000 / 30 - 60, abs=0.01)
    assert undrivable_time([leg], top, [100.0]) == 0
    assert undrivable_time([leg], top, [1000.0]) > 700


def test_the_bicubic_basis_is_the_spline_with_end_derivatives():
    basis, knots = Basis.clamped_spline(7, step=1e-5), np.linspace(0, 1, 7)
    found = basis.weights(casadi.DM(RANDOM[:, 0])).full() @ np.exp(3 * basis.points)
    clamped = CubicSpline(knots, np.exp(3 * knots), bc_type=((1, 3.0), (1, 3 * math.e**3)))
    free = CubicSpline(knots, np.exp(3 * knots))
    assert found == pytest.approx(clamped(RANDOM[:, 0]), abs=1e-4)
    assert found != pytest.approx(free(RANDOM[:, 0]), abs=1e-3)


@pytest.mark.parametrize(("kind", "degree"), [("bilinear", 1), ("biquadratic", 2), ("bicubic", 3)])
def test_a_surface_is_exact_up_to_its_degree_and_no_further(kind, degree):
    basis, (a, b, _) = BASES[kind], RANDOM.T
    weights = [basis.weights(casadi.DM(share)) for share in (a, b)]

    def error(power):
        values = np.outer(basis.points**power, 2 - basis.points**degree)
        found = interpolate(np.array([values] * len(a)), weights).full().ravel()
        return np.abs(found - a**power * (2 - b**degree)).max()

    assert error(degree) < 1e-8 < error(degree + 1)


def known_energy(function, shares):
    """Runs from 10 + 10 × entry to 10 + 10 × exit m/s."""
    level = (10 + 10 * shares[:, :2]) ** 2 / 2
    return Samples(shares, Table(level, level, function(*shares.T), np.zeros(0)))


def predicted(surface):
    shares, gain = [casadi.DM(s) for s in RANDOM.T], casadi.DM(10 * (RANDOM[:, 1] - RANDOM[:, 0]))
    return predict_energy([surface] * len(RANDOM), shares, gain).full().ravel()


def test_kriging_follows_a_curved_surface_and_the_line_only_the_speed_difference():
    def curved(entry, leaving, ease):
        return 7 + 30 * (leaving - entry) + 5 * np.exp(-3 * ease) * (1 + entry * leaving)

    samples = known_energy(curved, factorial_shares(middle_leg()))
    assert predicted(fit_kriging(samples)) == pytest.approx(curved(*RANDOM.T), abs=0.03)
    assert fit_line(samples).line[1] == pytest.approx(3.0)
    assert rms(predicted(fit_line(samples)) - curved(*RANDOM.T)) > 1


def test_a_latin_hypercube_has_one_run_in_each_stratum():
    layout = layout_of(journey("A"), Settings())
    leg = layout.legs(layout.cut_near(layout.fixed_nodes, 1020.0))[0]
    shares, runs = latin_hypercube(leg, seed=1)
    assert len(shares) == len(factorial_shares(leg))
    for column in shares.T[1:]:
        assert sorted((column * len(shares)).astype(int)) == list(range(len(shares)))
    assert np.corrcoef(shares[:, 1], np.sqrt(runs.exit))[0, 1] > 0.9999
    assert not np.array_equal(shares, latin_hypercube(leg, seed=2).shares)


def test_finer_models_fit_unseen_runs_better():
    def error(running_times, energy):
        profile = Profile(running_times=running_times, energy=energy)
        return fit_errors(profile, [middle_leg()], TableCache(), thread_map)[0]

    cubic, square, linear = (error(k, "kriging") for k in ("bicubic", "biquadratic", "bilinear"))
    assert 0 < rms(cubic.time) < 0.05 < rms(square.time) < rms(linear.time)
    assert rms(cubic.energy) < rms(error("bicubic", "linear").energy) / 4


def test_fits_are_cached_apart_and_without_pickles(tmp_path):
    def fit(**keys):
        cache, profile = TableCache(tmp_path), Profile(running_times="bilinear", **keys)
        return fitted_tables(profile, [middle_leg()], cache, thread_map)[0].energies, cache.use

    (cold, _), (warm, use) = fit(energy="kriging"), fit(energy="kriging")
    assert (use.built, use.read) == (0, 3)
    assert np.array_equal(cold.weights, warm.weights)
    assert fit(energy="linear")[1].built == 1
    files = {path.stem: bytearray(path.read_bytes()) for path in tmp_path.rglob("*.arrays")}
    kinds = {a.dtype.kind for name, held in files.items() for a in unpacked(name, held).values()}
    assert kinds == {"f", "i"}
