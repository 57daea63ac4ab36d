"""Stage 2 on Jaekel's surrogates, and the profiles that name them."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pydantic import ValidationError

from corridor import load
from corridor.formats.profile import find_profile, shipped_profiles
from corridor.model.journey import Stop
from corridor.model.profile import Profile
from corridor.physics.optimal import Bound
from corridor.pipeline.solving import solve
from corridor.planning.events import event_graph
from corridor.planning.paths import surrogate_method
from corridor.planning.paths.critical_points import plan_on_surrogates
from corridor.planning.paths.surrogate_method import optimal_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.paths.timetable_penalty import squared_conditions
from corridor.planning.paths.variants import nonlinear_program
from corridor.planning.workspace import Workspace
from corridor.surrogates.cache import TableCache
from corridor.surrogates.variants import fitted
from tests.builders import instance, journey, train_type
from tests.conftest import ROOT

BICUBIC = Profile(running_times="bicubic", energy="kriging")
HALT = Stop("Halt", 1500.0, arrival=185.0, departure=205.0, min_dwell=20.0)
QUEUE = instance(
    journey("A", due=190.0, end=3000.0), journey("B", 75.0, due=325.0, end=3000.0, stops=(HALT,))
)


def plan(case, profile, workspace=None):
    return optimal_paths(Tables(case, event_graph(case), profile, workspace or Workspace()))


@pytest.fixture(scope="module")
def best():
    return solve(QUEUE)


@pytest.mark.parametrize("name", sorted(shipped_profiles().keys() - {"default", "direct"}))
def test_each_shipped_variant_verifies_without_rescue(name, best):
    found = solve(QUEUE, profile=name)
    assert found.verified
    assert found.figures.notes == ()
    assert found.figures.surrogate.energy_error_kwh.rms > 0
    loss = 1.6 if find_profile(name).energy == "linear" else 1.03
    assert 0.99 < found.figures.cost / best.figures.cost < loss


def test_the_shipped_profiles_cover_every_model_variant():
    profiles = [find_profile(name) for name in shipped_profiles()]
    for key in ("running_times", "energy", "samples", "events", "timetable_penalty"):
        choices = Profile.model_fields[key].annotation.__args__
        assert {getattr(profile, key) for profile in profiles} == set(choices)
    assert {profile.window_objective for profile in profiles} == {"sum", "sqrt"}
    assert max(profile.starts for profile in profiles) > 1


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"energy": "kriging"}, "energy"),
        ({"running_times": "bilinear"}, "needs energy"),
        ({"samples": "latin-hypercube"}, "samples"),
        ({"starts": 3}, "starts"),
        ({"timetable_penalty": "quadratic"}, "timetable_penalty"),
        ({"method": "direct", "events": "all"}, "events"),
        ({"running_times": "bicubic", "energy": "linear", "seed": 4}, "seed"),
    ],
)
def test_a_key_that_would_have_no_effect_is_refused(keys, named):
    with pytest.raises(ValidationError, match=f"{named} = "):
        Profile(**keys)


def test_the_surfaces_predict_the_exact_energy(best):
    _, predicted = plan(QUEUE, BICUBIC)
    assert predicted.programmed_arcs > 0
    assert predicted.energy_kwh == pytest.approx(best.energy_kwh, rel=0.05)
    assert predicted.undrivable_s < 0.5


def test_the_fitted_energy_decides_how_time_is_shared(tmp_path, monkeypatch):
    def only_the_leader_cares(profile, grids, leg):
        fit = fit_energy(profile, grids, leg)
        scale = 1.0 if leg.train[0] > 3e5 else 0.01
        return replace(fit, line=fit.line * scale, weights=fit.weights * scale)

    fit_energy = fitted._fit_energy
    monkeypatch.setattr(surrogate_method, "renegotiated", lambda found, *_: found)
    leader = journey("A", due=600.0, end=3000.0, train=train_type(mass=300e3))
    case = instance(leader, journey("B", 100.0, due=380.0, end=2000.0))
    true, _ = plan(case, BICUBIC)
    monkeypatch.setattr(fitted, "_fit_energy", only_the_leader_cares)
    misled, _ = plan(case, BICUBIC, Workspace(TableCache(tmp_path)))
    assert misled.runs["A"].arrival_at(2120.0) > true.runs["A"].arrival_at(2120.0) + 10


def test_times_that_the_train_cannot_drive_are_reported(tmp_path, monkeypatch):
    def hopeful(kind, leg):
        fit = fit_times(kind, leg)
        return replace(fit, least_time=fit.least_time - 12.0)

    fit_times = fitted.fit_times
    monkeypatch.setattr(fitted, "fit_times", hopeful)
    _, predicted = plan(instance(journey("A", due=100.0)), BICUBIC, Workspace(TableCache(tmp_path)))
    assert predicted.undrivable_s == pytest.approx(12.0, abs=0.2)
    assert predicted.time_error_s.worst == pytest.approx(-12.0, abs=0.01)


def test_a_program_that_does_not_converge_is_reported(monkeypatch):
    monkeypatch.setitem(nonlinear_program._IPOPT, "max_iter", 2)
    paths, _ = plan(instance(journey("A", due=400.0)), BICUBIC)
    assert paths.notes == ("the program on the surrogates did not converge for A",)


def test_multistart_keeps_the_best_of_seeded_starts(monkeypatch):
    def recorded(model, starts):
        tried.append((starts, list(solve_from(model, starts))))
        return tried[-1][1]

    tried, solve_from = [], nonlinear_program._Model.solve
    monkeypatch.setattr(nonlinear_program._Model, "solve", recorded)
    monkeypatch.setitem(nonlinear_program._IPOPT, "max_iter", 0)
    case = instance(journey("A", due=100.0))
    found = [plan(case, BICUBIC.model_copy(update={"starts": 4, "seed": s})) for s in (1, 1, 2)]
    (first, outcomes), (again, _), (other, _) = tried
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
    best, *_, worst = sorted(outcomes, key=lambda outcome: outcome.cost)
    assert found[0][1].energy_kwh == pytest.approx(best.cost - 5 * best.unknowns[-1], abs=0.1)
    assert worst.cost > best.cost + 1


@pytest.mark.parametrize("deviation", [-64.0, -1.0, 0.0, 2.0, 12.0, 256.0])
def test_the_exact_runs_pay_the_square_of_a_deviation(deviation):
    paid = sum(
        c.price * max((400 + deviation - c.time) * (1 if c.bound == Bound.LATEST else -1), 0)
        for c in squared_conditions(journey("A", due=400.0), 5.0)
        if c.position > 0
    )
    assert 5 * deviation**2 <= paid <= 1.125 * 5 * deviation**2


def test_the_quadratic_penalty_shares_a_deviation_between_trains():
    """B can only be on time if A is early, which the linear penalty does not mind."""
    case = instance(journey("A", due=300.0, end=2000.0), journey("B", due=300.0, end=2000.0))
    linear, _ = plan(case, BICUBIC)
    squared, _ = plan(case, BICUBIC.model_copy(update={"timetable_penalty": "quadratic"}))
    assert linear.runs["B"].time[-1] == pytest.approx(300.0, abs=0.1)
    assert squared.runs["A"].time[-1] < 290 and squared.runs["B"].time[-1] > 310


def test_the_default_loads_no_library_of_the_variants():
    code = (
        "import sys, corridor; from tests.builders import instance, journey;"
        "corridor.solve(instance(journey('A', due=400.0)));"
        "print(sorted({'casadi', 'sklearn', 'threadpoolctl'} & sys.modules.keys()))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert done.stdout.strip() == "[]", done.stderr


def test_a_variant_heeds_stepped_brakes_and_auxiliary_power():
    """With time to spare, only the auxiliaries keep the train from crawling."""
    kind = train_type(deceleration=0.8, deceleration_steps=((10.0, 0.4),), auxiliary_power=300e3)
    case = instance(journey("A", due=700.0, end=3000.0, train=kind))
    found, direct = solve(case, profile="bicubic"), solve(case, method="direct")
    assert found.verified
    assert found.trajectories["A"].time[-1] < 300
    assert found.figures.cost == pytest.approx(direct.figures.cost, rel=0.03)


@pytest.mark.parametrize("penalty", ["linear", "quadratic"])
def test_each_train_is_given_its_own_part_of_the_cost(penalty):
    """Both are due before they can arrive, B long before."""
    case = instance(journey("A", due=100.0, end=3000.0), journey("B", 900.0, due=950.0, end=3000.0))
    profile = BICUBIC.model_copy(update={"timetable_penalty": penalty})
    rough = plan_on_surrogates(Tables(case, event_graph(case), profile, Workspace()))
    for name, due in (("A", 100.0), ("B", 950.0)):
        path, power = rough.paths[name], 2 if penalty == "quadratic" else 1
        assert path.arrival[-1] > due + 10
        expected = path.energy + 5 * (path.arrival[-1] - due) ** power
        assert path.cost == pytest.approx(expected, rel=1e-4)


def test_exact_runs_bring_bicubic_near_direct_and_the_summary_says_how_far(monkeypatch):
    case, direct = load(ROOT / "instances" / "iron-ore"), 3349.4
    checked = solve(case, profile="bicubic").figures
    monkeypatch.setattr(surrogate_method, "renegotiated", lambda found, *_: found)
    plain = solve(case, profile="bicubic").figures
    assert checked.verified and checked.notes == ()
    assert checked.cost < 1.002 * direct
    assert plain.surrogate.saved_on_exact_runs == 0 < checked.surrogate.saved_on_exact_runs
    assert plain.cost - checked.cost == pytest.approx(
        checked.surrogate.saved_on_exact_runs, abs=0.1
    )
